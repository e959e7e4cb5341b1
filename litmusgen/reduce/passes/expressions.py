"""Simpler expressions: an operand in place of its operator, or a constant in place of an operand."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.primitives import OperationKind
from litmusgen.c.respelling import Use
from litmusgen.c.rewriting import constant, in_code, spliced
from litmusgen.records import replace

_PASS_ON = (OperationKind.IDENTITY, OperationKind.KILL, OperationKind.DEPENDENCY)
_CONSTANTS = (tree.Number(1), tree.Number(2), tree.Number(0))


def propose(test: tree.Test) -> Iterator[tree.Test]:
    yield from in_code(test, _constants)
    yield from in_code(test, _operands)


def _constants(node: tree.Node) -> Iterator[tree.Node]:
    """Only where a value is stored or picks an element: a constant for an address would be a crash."""
    use = Use.of(node)
    match node:
        case tree.Call(function, arguments) if use and "value" in use.arguments:
            position = use.primitive.parameters.index("value")
            if constant(arguments[position]) is None:
                yield from (tree.Call(function, spliced(arguments, position, each)) for each in _CONSTANTS)
        case tree.Assign(value=value) if constant(value) is None:
            yield from (replace(node, value=each) for each in _CONSTANTS)
        case tree.Index(index=index) if constant(index) is None:
            yield from (replace(node, index=each) for each in _CONSTANTS)


def _operands(node: tree.Node) -> Iterator[tree.Expr]:
    use = Use.of(node)
    match node:
        case tree.Binary(_, left, right) | tree.Conditional(_, left, right):
            yield from (left, right)
            if isinstance(node, tree.Conditional):
                yield node.condition
        case tree.Cast(_, operand) | tree.Unary("-" | "+" | "!" | "~", operand):
            yield operand
        case tree.Unary("&", tree.Member(base, _, True)):
            yield base
        case tree.Call(function, arguments) if use:
            if use.primitive.kind in _PASS_ON:
                yield arguments[0]
            elif use.primitive.kind is OperationKind.POINTER_COMPARE:
                yield tree.Binary(use.primitive.operator, arguments[0], arguments[1])
            elif "marks" in use.arguments:
                yield tree.Call(function, arguments[:-1])
