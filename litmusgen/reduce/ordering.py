"""Which of two tests is the smaller. Shrinking only ever goes down in this order, so it ends."""

from __future__ import annotations

from typing import NamedTuple

from litmusgen.assembly.rewriting import instructions_of, strength
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.c.primitives import UPDATES, OperationKind
from litmusgen.c.respelling import Use
from litmusgen.c.rewriting import constant
from litmusgen.c.words import INTEGER_TYPES, OPAQUE_INTEGERS
from litmusgen.generate.features import size
from litmusgen.ir.program import Order

STRENGTH = {
    Order.PLAIN: 0,
    Order.RELAXED: 0,
    Order.CONSUME: 1,
    Order.LOAD_STORE: 1,
    Order.LOAD_LOAD: 1,
    Order.ACQUIRE: 2,
    Order.RELEASE: 2,
    Order.ACQ_REL: 3,
    Order.SEQ_CST: 4,
    Order.FULL: 4,
}
_OTHER_INTEGERS = INTEGER_TYPES.keys() - OPAQUE_INTEGERS.keys() - {"int", "atomic_int"}


class Weight(NamedTuple):
    """An earlier field outweighs all the later ones."""

    threads: int
    statements: int
    intricacy: int  # of the primitives, and of the ways to their locations
    strength: int  # of the memory orders
    nodes: int
    places: int  # that a state shows
    widths: int  # integer types other than int
    values: int


def weight(test: tree.Test) -> Weight:
    nodes = tree.walk(test.structs, test.initial, test.helpers, test.threads, test.filter)
    uses = [use for node in nodes if type(node) is tree.Call and (use := Use.of(node))]
    names = list(map(type, nodes)).count(tree.Name)  # twice, so that a constant is simpler than a variable
    marks = sum(node.marked for node in nodes if type(node) is tree.Declaration or type(node) is tree.Function)
    return Weight(
        len(test.threads),
        size(test),
        sum(map(_intricacy, uses)) + sum(map(_indirection, tree.code_nodes(test))),
        sum(STRENGTH[use.order] + STRENGTH[use.failure] for use in uses) + _strength_of_instructions(test),
        len(nodes) + names + marks + sum(helper.extern for helper in test.helpers),
        len(test.locations),
        len(unusual_integers(nodes)),
        sum(node.value for node in nodes if type(node) is tree.Number) + 3 * sum(map(_stores_zero, uses)),
    )


def unusual_integers(nodes: list[tree.Node]) -> list[tree.NamedType]:
    return [each for each in nodes if type(each) is tree.NamedType and each.name in _OTHER_INTEGERS]


def _strength_of_instructions(test: tree.Test) -> int:
    if not isinstance(test, AssemblyTest):
        return 0
    return sum(strength(test.language, instruction) for _, _, instruction in instructions_of(test))


def _intricacy(use: Use) -> int:
    primitive = use.primitive
    if primitive.kind not in UPDATES:
        return ("dependent-release" in primitive.tags) - ("object" in use.arguments)
    if primitive.kind is OperationKind.MODIFY:
        return {"=": 3, "+": 4}.get(primitive.operator, 5) - 3 * use.idempotent
    return 6 + primitive.weak


def _stores_zero(use: Use) -> bool:
    """That is hard to tell from the initial value, so 1 and 2 count as smaller."""
    stores = use.primitive.kind is OperationKind.STORE or use.primitive.operator == "="
    return stores and constant(use.arguments.get("value")) == 0


def _indirection(node: tree.Node) -> int:
    """One for a field or an element, and one for a plain access: an lvalue that no `&` or primitive takes."""
    if type(node) is not tree.Unary:
        return 2 if type(node) is tree.Member or type(node) is tree.Index else 0
    match node:
        case tree.Unary("*"):
            return 1
        case tree.Unary("&", tree.Member() | tree.Index() | tree.Unary("*")):
            return -1
    return 0
