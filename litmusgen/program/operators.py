"""C's conversions and arithmetic, on values."""

from litmusgen.program import terms, types
from litmusgen.program.terms import Shape, Term
from litmusgen.program.types import Integer, Pointer, Scalar
from litmusgen.program.values import Step, Value
from litmusgen.syntax import tree

RELATIONAL = frozenset({"==", "!=", "<", "<=", ">", ">="})
_UNSIGNED = Shape(32, False)


def constant(value: Term, type_: Scalar, node: tree.Node) -> Value:
    return Value(value, type_, Step.CONSTANT, node)


def literal(number: tree.Number) -> Value:
    """The first type that holds the number, among those that its spelling allows."""
    for shape in (terms.INT, _UNSIGNED, terms.LONG):
        allowed = ("u" not in number.suffix) if shape.signed else ("u" in number.suffix or number.hexadecimal)
        if allowed and (shape.bits == 64 or "l" not in number.suffix) and shape.wrap(number.value) == number.value:
            return constant(number.value, Integer(shape), number)
    return constant(number.value, types.SIZE, number)


def converted(value: Value, type_: Scalar) -> Term:
    if type_.shape == value.type.shape:
        return value.term
    return terms.is_true(value.term) if type_.shape == terms.BOOL else terms.cast(value.term, type_.shape)


def passed(value: Value, type_: Scalar, step: Step, node: tree.Node, name: str = "", marked: bool = False) -> Value:
    """The same value one step later, converted to the type."""
    return Value(converted(value, type_), type_, step, node, (value,), value.loads, name, marked)


def _promoted(shape: Shape) -> Shape:
    return shape if shape.bits >= 32 else terms.INT


def common_type(left: Scalar, right: Scalar) -> Scalar:
    """C's usual arithmetic conversions; a pointer wins."""
    if isinstance(left, Pointer) or isinstance(right, Pointer):
        return left if isinstance(left, Pointer) else right
    return Integer(max(_promoted(left.shape), _promoted(right.shape), key=lambda shape: (shape.bits, not shape.signed)))


def unary(operator: str, operand: Value, node: tree.Node) -> Value:
    shape = _promoted(operand.type.shape)
    if operator == "!":
        term, shape = terms.is_false(operand.term), terms.INT
    elif operator == "~":
        term = terms.apply("^", operand.term, -1, shape)
    else:
        term = terms.apply(operator, 0, operand.term, shape)
    return Value(term, Integer(shape), Step.UNARY, node, (operand,), operand.loads, operator)


def binary(operator: str, left: Value, right: Value, node: tree.Node, step: Step = Step.BINARY) -> Value:
    type_ = Integer(_promoted(left.type.shape)) if operator in ("<<", ">>") else common_type(left.type, right.type)
    if isinstance(type_, Pointer) and operator in ("+", "-"):
        size = types.size_of(type_.target) or 1
        if isinstance(left.type, Pointer) and isinstance(right.type, Pointer):
            type_ = types.LONG
            term = terms.apply("/", terms.apply(operator, left.term, right.term, terms.LONG), size, terms.LONG)
        else:
            first, second = (
                value.term if isinstance(value.type, Pointer) else terms.apply("*", value.term, size, terms.ADDRESS)
                for value in (left, right)
            )
            term = terms.apply(operator, first, second, terms.ADDRESS)
    else:
        term = terms.apply(operator, left.term, right.term, type_.shape)
    if operator in RELATIONAL:
        type_ = types.INT
    return Value(term, type_, step, node, (left, right), left.loads | right.loads, operator)
