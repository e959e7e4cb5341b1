"""What a test asks of an oracle, and how large it is."""

from litmusgen.assembly.rewriting import instructions_of
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.c.primitives import EXTREMES, PRIMITIVES, OperationKind
from litmusgen.c.respelling import resolved

MIN_MAX = "min-max"
_OF_PRIMITIVE = {
    **dict.fromkeys(
        (OperationKind.MODIFY, OperationKind.COMPARE_EXCHANGE, OperationKind.CMPXCHG, OperationKind.ADD_UNLESS), "rmw"
    ),
    **dict.fromkeys((OperationKind.LOCK, OperationKind.TRYLOCK, OperationKind.IS_LOCKED), "locks"),
    **dict.fromkeys(
        (
            OperationKind.RCU_LOCK,
            OperationKind.RCU_UNLOCK,
            OperationKind.SYNCHRONIZE,
            OperationKind.RETIRE,
            OperationKind.SRCU_SYNCHRONIZE,
        ),
        "rcu",
    ),
}
_OF_ORDER = {
    "memory_order_consume": "consume",
    "memory_order_load_store": "placed-before",
    "memory_order_load_load": "placed-before",
}


def features(test: tree.Test) -> frozenset[str]:
    """Some of: kernel, rcu, locks, rmw, consume, placed-before, min-max, structs, helpers."""
    test = resolved(test)
    found = {"structs" if test.structs else "", "helpers" if test.helpers else ""}
    for node in tree.code_nodes(test):
        if isinstance(node, tree.Name):
            found.add(_OF_ORDER.get(node.name, ""))
        elif isinstance(node, tree.Call) and (primitive := PRIMITIVES.get(node.function)):
            found.add(_OF_PRIMITIVE.get(primitive.kind, ""))
            found.add("consume" if primitive.order == "consume" else "")
            found.add(MIN_MAX if primitive.operator in EXTREMES else "")
            found.add("kernel" if "kernel" in primitive.tags else "")
    return frozenset(found - {""})


def size(test: tree.Test) -> int:
    """The statements that do something: all but blocks, and declarations with at most a constant in them.

    In assembly, the instructions.
    """
    if isinstance(test, AssemblyTest):
        return len(list(instructions_of(test)))
    return sum(_size(function.body) for function in (*test.helpers, *test.threads))


def _size(statement: tree.Statement) -> int:
    if type(statement) is tree.Declaration:
        value = statement.initializer
        return value is not None and type(value.operand if type(value) is tree.Unary else value) is not tree.Number
    if type(statement) is tree.Block:
        return sum(map(_size, statement.statements))
    if type(statement) is tree.If:
        return 1 + _size(statement.then) + (_size(statement.otherwise) if statement.otherwise else 0)
    return 1 + _size(statement.body) if type(statement) is tree.Loop else 1
