"""Facts about a model that let an engine do less. Each errs toward "not known", which only costs time."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from litmusgen.cat.graph import Check, Model, Op, Recursion, Vertex, reachable

Word = tuple[str, ...]  # a path of base relations between accesses of one location

_INCOHERENT: tuple[Word, ...] = (("po", "co"), ("po", "rf"), ("po", "fr"), ("po", "co", "rf"), ("po", "fr", "rf"))
_AT_RMW = "RMW"  # not a step: says that the path is at a read-modify-write


class Guarantees(NamedTuple):
    coherence: bool  # each location by itself is sequentially consistent
    atomicity: bool  # and a read-modify-write reads the write just before its own
    reads_earlier: bool  # or at least one that is before its own


@cache
def guarantees(model: Model, split_rmw: bool, rmw_in_po: bool = True) -> Guarantees:
    """`split_rmw` says that a read-modify-write is a read event and a write event, not one event."""
    axioms = [axiom for axiom in model.axioms if not axiom.negated]

    def forbidden(cycle: Word) -> bool:
        turns = [cycle[start:] + cycle[:start] for start in range(len(cycle))]
        return any(_forbids(axiom, turn) for axiom in axioms for turn in turns)

    def forbidden_at_rmw(cycle: Word) -> bool:
        return forbidden(cycle) or forbidden((_AT_RMW, *cycle))

    coherence = all(map(forbidden, _INCOHERENT)) and (split_rmw or forbidden_at_rmw(("co", "rf")))
    atomicity = any(map(_is_atomicity, axioms)) if split_rmw else forbidden_at_rmw(("fr", "co"))
    reads_earlier = coherence and (rmw_in_po or forbidden(("rmw", "co", "rf")))
    return Guarantees(coherence, reads_earlier and atomicity, reads_earlier)


def is_guaranteed(axiom: Check, given: Guarantees) -> bool:
    """Whether every candidate that has these guarantees passes the axiom."""
    if axiom.negated:
        return False
    if axiom.test == "empty":
        return given.atomicity and _is_atomicity(axiom) and _only_atomicity(axiom.node)
    return given.atomicity and all(
        _base_name(each) in ("rf", "co", "fr", "po&loc", "rmw") for each in _alternatives(axiom.node)
    )


def _alternatives(node: Vertex) -> list[Vertex]:
    return [each for part in node.operands for each in _alternatives(part)] if node.op is Op.UNION else [node]


def _base_name(node: Vertex) -> str:
    if node.op is Op.INTERSECTION and all(each.op is Op.BASE for each in node.operands):
        return "&".join(each.name for each in node.operands)
    return node.name if node.op is Op.BASE else "?"


def _only_atomicity(node: Vertex) -> bool:
    paths = [each for each in node.operands if each.op is Op.COMPOSE]
    steps = [_base_name(each).removesuffix("&ext") for path in paths for each in path.operands]
    return steps == ["fr", "co"] and "rmw" in map(_base_name, node.operands)


def _is_atomicity(axiom: Check) -> bool:
    # Given coherence, a write between the halves of a read-modify-write is another thread's.
    if axiom.test != "empty" or axiom.node.op is not Op.INTERSECTION:
        return False
    left, right = axiom.node.operands
    return any(
        _includes(pair, ("rmw",)) and _includes(path, ("fre", "coe")) for pair, path in ((left, right), (right, left))
    )


def _forbids(axiom: Check, cycle: Word) -> bool:
    return _repeats(axiom.node, cycle) if axiom.test == "acyclic" else _includes(axiom.node, cycle)


def _repeats(node: Vertex, word: Word) -> bool:
    rests = ((word[:cut], word[cut:]) for cut in range(1, len(word)))
    return _includes(node, word) or any(_includes(node, head) and _repeats(node, tail) for head, tail in rests)


@cache
def _includes(node: Vertex, word: Word) -> bool:
    """Whether the node relates the ends of every such path."""
    operands = node.operands
    match node.op:
        case Op.BASE if node.name == "ext":
            return word in (("fre",), ("coe",))
        case Op.BASE:
            return node.name == "loc" or word in ((node.name,), (node.name + "e",))
        case Op.UNION:
            return any(_includes(each, word) for each in operands)
        case Op.INTERSECTION:
            return all(_includes(each, word) for each in operands)
        case Op.DIFFERENCE:
            distinct_ends = len(word) == 1 and word != (_AT_RMW,)
            return operands[1].op is Op.IDENTITY and distinct_ends and _includes(operands[0], word)
        case Op.IDENTITY:
            return (operands[0].name == "_" and not word) or (operands[0].name == "RMW" and word == (_AT_RMW,))
        case Op.FROM:
            return operands[0].name == "RMW" and word[:1] == (_AT_RMW,) and _includes(operands[1], word[1:])
        case Op.CLOSURE:
            return _repeats(operands[0], word)
        case Op.COMPOSE:
            left, right = operands
            if word in (("fr",), ("fre",)) and left.op is Op.INVERSE:
                return _includes(left.operands[0], ("rf",)) and _includes(right, ("co",))
            return any(_includes(left, word[:cut]) and _includes(right, word[cut:]) for cut in range(len(word) + 1))
    return False


@cache
def exact_recursions(model: Model) -> frozenset[Recursion]:
    """The recursive definitions for which a solver may not settle for any superset of the least solution.

    A solver looks for an execution that passes the axioms and perhaps one flag. Where all of those want a
    relation small, it is free to pick the least one, and a larger one can never help it.
    """
    exact = {node.recursion for node, large in _polarities(root_polarities(model)) if large and node.op is Op.SOLUTION}
    for node in reachable(*model.roots):
        if node.op is Op.SOLUTION and node.recursion:
            uses = _polarities([(body, False) for body in node.recursion.bodies])
            is_monotone = not any(flipped and each in node.recursion.variables for each, flipped in uses)
            if node.static or node.free or not is_monotone:
                exact.add(node.recursion)
    # Whatever an exact definition is built from must be exact too.
    inner = reachable(*(body for recursion in exact if recursion for body in recursion.bodies))
    return frozenset(each for each in exact | {node.recursion for node in inner} if each)


def root_polarities(model: Model) -> list[tuple[Vertex, bool]]:
    """Each root, with whether a larger value of it helps an execution to pass."""
    roots = [(check.node, check.negated) for check in model.axioms + model.flags]
    if model.unconstrained:
        roots += [(model.unconstrained, False), (model.unconstrained, True)]
    return roots


def input_polarities(node: Vertex, polarity: bool) -> Iterator[tuple[Vertex, bool]]:
    for position, each in enumerate(node.inputs):
        yield each, polarity != (node.op is Op.DIFFERENCE and position == 1)
        if node.op is Op.CHOICE:
            yield each, not polarity


def _polarities(roots: list[tuple[Vertex, bool]]) -> set[tuple[Vertex, bool]]:
    seen: set[tuple[Vertex, bool]] = set()
    while roots:
        if (item := roots.pop()) not in seen:
            seen.add(item)
            roots += input_polarities(*item)
    return seen
