"""What a disagreement is put down to: the unusual things that its smallest test still needs.

One fault shows in many shapes, which share only the operation at fault. Shrinking removes all that is not needed,
so what is left beyond the everyday means of ordering names the cause.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from litmusgen import limits
from litmusgen.assembly.rewriting import instructions_of, is_barrier, strength
from litmusgen.assembly.tree import AssemblyTest, Instruction
from litmusgen.c import tree
from litmusgen.c.primitives import UPDATES, OperationKind
from litmusgen.c.respelling import Use, resolved
from litmusgen.c.rewriting import constant
from litmusgen.ir.program import Order
from litmusgen.memo import by_identity


class Rank(IntEnum):
    EVERYDAY = 0  # nearly every test needs some of these
    ORDERING = 1
    PARTICULAR = 2


class Ingredient(NamedTuple):
    rank: Rank
    name: str
    detail: str = ""  # shrinking may change this, as it weakens an order

    def __str__(self) -> str:
        return f"{self.name} ({self.detail})" if self.detail else self.name


Ingredients = frozenset[Ingredient]

_MARK = Ingredient(Rank.PARTICULAR, "dependency mark")
_UPDATE = "read-modify-write"
_OF_PRIMITIVE = {
    **dict.fromkeys((OperationKind.LOCK, OperationKind.TRYLOCK, OperationKind.IS_LOCKED), "lock"),
    **dict.fromkeys((OperationKind.RCU_LOCK, OperationKind.RCU_UNLOCK), "RCU reader"),
    **dict.fromkeys((OperationKind.SYNCHRONIZE, OperationKind.RETIRE), "grace period"),
    OperationKind.SRCU_SYNCHRONIZE: "SRCU",
    OperationKind.KILL: "kill_dependency",
    OperationKind.DEPENDENCY: "atomic_dependency",
    OperationKind.POINTER_COMPARE: "pointer_cmp",
}
_OF_OPERATOR = {
    **dict.fromkeys(("==", "!=", "<", "<=", ">", ">="), "comparison"),
    **dict.fromkeys(("&&", "||", "!", ","), "logical operator"),
}
_OF_NODE: dict[type, str] = {tree.If: "branch", tree.Loop: "loop", tree.Conditional: "?:", tree.Index: "array"}


def ingredients(test: tree.Test) -> Ingredients:
    if isinstance(test, AssemblyTest):
        return frozenset(_of_instruction(test.language, each) for _, _, each in instructions_of(test))
    test = resolved(test)
    found = frozenset[Ingredient]().union(*map(_of_function, (*test.helpers, *test.threads)))
    declarations = (*test.initial, *(field for struct in test.structs for field in struct.fields))
    return found | {_MARK} if any(each.marked for each in declarations) else found


def cause(found: Ingredients) -> Ingredients:
    """Of a shrunk test, given its ingredients: those of the highest rank."""
    rank = max((each.rank for each in found), default=Rank.EVERYDAY)
    return frozenset(each for each in found if each.rank == rank)


def cause_text(found: Ingredients) -> str:
    return ", ".join(sorted(map(str, found))) or "relaxed or plain accesses alone"


def could_shrink_to(found: Ingredients, known_cause: Ingredients) -> bool:
    """Shrinking changes orders and simplifies updates, but brings in nothing else."""
    return {each.name for each in known_cause if each.rank is Rank.PARTICULAR} <= {each.name for each in found}


def _of_instruction(language: str, instruction: Instruction) -> Ingredient:
    if is_barrier(instruction):
        return Ingredient(Rank.ORDERING, "fence", str(instruction).lower())
    return Ingredient(Rank.ORDERING if strength(language, instruction) else Rank.EVERYDAY, instruction.mnemonic.lower())


@by_identity(limits.THREADS_KEPT)
def _of_function(function: tree.Function) -> set[Ingredient]:
    found = {Ingredient(Rank.PARTICULAR, "call", "extern" if function.extern else "")} if function.returns else set()
    names = set()
    for node in tree.nodes_of(function):
        if type(node) is tree.Call:
            found.update(_of_use(use) if (use := Use.of(node)) else ())
        elif type(node) is tree.Declaration or type(node) is tree.Function:
            found.update((_MARK,) if node.marked else ())
        elif type(node) is tree.Binary or (type(node) is tree.Unary and node.operator in ("!", "~")):
            names.add(_OF_OPERATOR.get(node.operator, "arithmetic"))
        elif type(node) in _OF_NODE:
            names.add(_OF_NODE[type(node)])
    return found.union(Ingredient(Rank.PARTICULAR, name) for name in names)


def _of_use(use: Use) -> Iterator[Ingredient]:
    primitive, order = use.primitive, use.order
    if (constant(use.arguments.get("value")) or 0) < 0 and primitive.operator != "&":
        yield Ingredient(Rank.PARTICULAR, "negative value")
    if primitive.kind in UPDATES:
        failure = f", failing {use.failure}" if use.failure is not Order.RELAXED else ""
        yield Ingredient(Rank.PARTICULAR, _UPDATE, f"{_update_name(use)}, {order}{failure}")
    elif primitive.kind in _OF_PRIMITIVE:
        yield Ingredient(Rank.PARTICULAR, _OF_PRIMITIVE[primitive.kind])
    elif "dependent-release" in primitive.tags:
        yield Ingredient(Rank.PARTICULAR, "store_dependent_release")
    elif primitive.kind is OperationKind.FENCE:
        yield Ingredient(Rank.ORDERING, "fence", ", ".join(sorted(primitive.tags - {"kernel"})) or order)
    elif order in (Order.ACQUIRE, Order.RELEASE):
        yield Ingredient(Rank.EVERYDAY, "release or acquire")
    elif order not in (Order.RELAXED, Order.PLAIN):
        yield Ingredient(Rank.ORDERING, f"{order} access")


def _update_name(use: Use) -> str:
    if use.primitive.kind is not OperationKind.MODIFY:
        return ("weak " if use.primitive.weak else "") + "compare-exchange"
    if use.primitive.operator == "=":
        return "exchange"
    return "idempotent" if use.idempotent else "arithmetic"
