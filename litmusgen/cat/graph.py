"""A model as a graph of set and relation operations, with functions inlined and equal nodes shared."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from enum import Enum, IntEnum, auto
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from litmusgen.errors import LitmusgenError
from litmusgen.records import Referable, entity, field
from litmusgen.source import SourceWarning

if TYPE_CHECKING:
    from pathlib import Path


class Sort(Enum):
    SET = "a set"
    RELATION = "a relation"
    EITHER = "empty"  # a recursive name whose sort is not known yet


class Op(IntEnum):  # an IntEnum hashes in C, and the evaluator looks operators up all the time
    EMPTY = auto()
    BASE = auto()  # supplied by the engine under `name`
    UNION = auto()
    INTERSECTION = auto()
    DIFFERENCE = auto()
    COMPOSE = auto()
    FROM = auto()  # [set] ; relation
    TO = auto()  # relation ; [set], with the set first among the operands
    PRODUCT = auto()
    IDENTITY = auto()
    INVERSE = auto()
    CLOSURE = auto()  # transitive
    DOMAIN = auto()
    CHOICE = auto()  # any subset of its operand: an execution is consistent if some choice makes it so
    VARIABLE = auto()  # a name of `recursion`, inside its definition
    SOLUTION = auto()  # the same name outside it


# These base names differ between executions that take the same paths.
DYNAMIC = frozenset({"rf", "co", "fr", "FW", "different-values"})


@entity
class Recursion:
    variables: tuple[Vertex, ...] = ()
    bodies: tuple[Vertex, ...] = ()


@entity
class Vertex:
    op: Op
    sort: Sort
    operands: tuple[Vertex, ...] = ()
    name: str = ""
    recursion: Recursion | None = None
    static: bool = True  # fixed by the paths alone
    free: frozenset[Recursion] = frozenset()  # the definitions whose variables it mentions
    depth: int = 0
    label: str = ""  # the first name that the model gave it

    @property
    def inputs(self) -> tuple[Vertex, ...]:
        return self.recursion.bodies if self.op is Op.SOLUTION and self.recursion else self.operands


class Check(NamedTuple):
    """As an axiom, an execution must pass it. As a flag, an execution that passes it raises the flag."""

    name: str
    test: str  # acyclic, irreflexive or empty
    node: Vertex
    negated: bool = False
    undefined: bool = False  # the flag makes the program undefined
    is_flag: bool = False  # written as one, and not with undefined_unless


@entity
class Model(Referable):
    axioms: tuple[Check, ...]
    flags: tuple[Check, ...]
    names: Mapping[str, Vertex]  # the last definition of each name
    files: Mapping[Path, str | None] = field(default_factory=dict)  # the user's own, and those looked for in vain
    warnings: Sequence[SourceWarning] = ()

    @cached_property
    def mentions(self) -> frozenset[str]:
        """The base names that it depends on."""
        return frozenset(node.name for node in reachable(*self.roots) if node.op is Op.BASE)

    @property
    def unconstrained(self) -> Vertex | None:
        """The reads that may return anything, if the model defines them."""
        return self.names.get("unconstrained-reads")

    @property
    def roots(self) -> list[Vertex]:
        nodes = [check.node for check in self.axioms + self.flags]
        return [*nodes, self.unconstrained] if self.unconstrained else nodes


def set_name(tag: str) -> str:
    """The set of the events with a tag, as herd7 names it: `rcu-lock` gives `Rcu-lock`."""
    return tag[:1].upper() + tag[1:]


def reachable(*roots: Vertex) -> Iterator[Vertex]:
    seen, stack = set(roots), list(dict.fromkeys(roots))
    while stack:
        node = stack.pop()
        yield node
        for each in node.inputs:
            if each not in seen:
                seen.add(each)
                stack.append(each)


def fingerprint(model: Model) -> str:
    """The same for two models that are the same graph."""
    from litmusgen.files import digest  # hashlib is slow to load, and a run needs none

    numbers = {node: number for number, node in enumerate(reachable(*model.roots))}
    nodes = [(node.op.name, node.name, [numbers[each] for each in node.inputs]) for node in numbers]
    checks = [(each.name, each.test, numbers[each.node], each.negated) for each in model.axioms + model.flags]
    return digest(repr([nodes, checks]))


class Builder:
    """Makes nodes, rewriting them into forms that are cheaper to evaluate."""

    def __init__(self) -> None:
        self._nodes: dict[tuple[Op, Sort, tuple[Vertex, ...], str], Vertex] = {}
        self.events = self.base("_", Sort.SET)
        self.id = self.node(Op.IDENTITY, Sort.RELATION, self.events)

    def node(self, op: Op, sort: Sort, *operands: Vertex, name: str = "") -> Vertex:
        found = self._nodes.get((op, sort, operands, name))
        if found is None:
            found = self._nodes[op, sort, operands, name] = Vertex(op, sort, operands, name)
            found.static = op is not Op.CHOICE and name not in DYNAMIC
            for operand in operands:
                found.static &= operand.static
                found.free |= operand.free
                found.depth = max(found.depth, operand.depth + 1)
        return found

    def base(self, name: str, sort: Sort) -> Vertex:
        return self.node(Op.BASE, sort, name=name)

    def combine(self, op: Op, left: Vertex, right: Vertex) -> Vertex:
        """Union, intersection or difference."""
        sort = (
            right.sort if left.sort is Sort.EITHER or (left.op is Op.EMPTY and right.op is not Op.EMPTY) else left.sort
        )
        if op is Op.UNION and (left is right or Op.EMPTY in (left.op, right.op)):
            return right if left.op is Op.EMPTY else left
        if left.op is Op.EMPTY or (right.op is Op.EMPTY if op is Op.INTERSECTION else left is right):
            return self.node(Op.EMPTY, sort)
        if right.op is Op.EMPTY or left is right:
            return left
        if op is Op.INTERSECTION:
            for relation, product in ((left, right), (right, left)):
                if product.op is Op.PRODUCT:
                    sources, targets = product.operands
                    return self._restrict(Op.TO, targets, self._restrict(Op.FROM, sources, relation))
        return self.node(op, sort, left, right)

    def complement(self, node: Vertex) -> Vertex:
        everything = self.events if node.sort is Sort.SET else self.relation(Op.PRODUCT, self.events, self.events)
        return self.combine(Op.DIFFERENCE, everything, node)

    def relation(self, op: Op, *operands: Vertex) -> Vertex:
        if any(each.op is Op.EMPTY for each in operands):
            return self.node(Op.EMPTY, Sort.RELATION)
        return self.node(op, Sort.RELATION, *operands)

    def optional(self, node: Vertex) -> Vertex:
        return self.combine(Op.UNION, self.id, node)

    def compose(self, left: Vertex, right: Vertex) -> Vertex:
        if left.op is Op.IDENTITY:
            return self._restrict(Op.FROM, left.operands[0], right)
        if right.op is Op.IDENTITY:
            return self._restrict(Op.TO, right.operands[0], left)
        # r? is mostly met with r empty or sparse, and the identity would hide that.
        if right.op is Op.UNION and right.operands[0] is self.id:
            return self.combine(Op.UNION, left, self.compose(left, right.operands[1]))
        if left.op is Op.UNION and left.operands[0] is self.id:
            return self.combine(Op.UNION, right, self.compose(left.operands[1], right))
        return self.relation(Op.COMPOSE, left, right)

    def _restrict(self, op: Op, events: Vertex, relation: Vertex) -> Vertex:
        return relation if events is self.events else self.relation(op, events, relation)


def never_settles(*names: str) -> LitmusgenError:
    return LitmusgenError(f"the model's recursive definition of {' or '.join(map(repr, names))} never settles")
