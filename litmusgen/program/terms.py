"""Symbolic integers: constants, the values that loads return, and C operators over them.

A term's value is a Python integer within the range of its shape. Addresses are integers too. Terms are
simplified as they are built, so `r ^ r` is 0; dependencies are tracked apart from them and survive that.
"""

from __future__ import annotations

import operator as python
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from litmusgen import limits
from litmusgen.errors import UnsupportedError


class Shape(NamedTuple):
    bits: int
    signed: bool

    def wrap(self, value: int) -> int:
        half = self.signed << (self.bits - 1)
        return ((value + half) & ((1 << self.bits) - 1)) - half

    def holds(self, other: Shape) -> bool:
        """Whether every value of the other shape is one of this shape."""
        return self.signed >= other.signed and self.bits >= other.bits + (self.signed > other.signed)


BOOL, INT, LONG, ADDRESS = Shape(1, False), Shape(32, True), Shape(64, True), Shape(64, False)


class Read(NamedTuple):
    """What the action with this id reads: the value of the write it reads from, wrapped to this shape."""

    action: int
    shape: Shape


class Operation(NamedTuple):
    """Build these with `apply`. A comparison's shape is that of its operands, and it gives 0 or 1."""

    operator: str  # + - * / % & | ^ << >> == != < <=, "cast", or "?" with three operands
    operands: tuple[Term, ...]
    shape: Shape
    reads: int  # a bit for the id of each Read inside
    size: int
    depth: int


Term = int | Read | Operation
ReadValues = Sequence[int] | Mapping[int, int]  # by action id

COMPARISONS = frozenset({"==", "!=", "<", "<="})


def _divide(left: int, right: int) -> int:
    # A path that divides has assumed a divisor other than zero, so the 0 here is never observed.
    return 0 if right == 0 else abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


_FUNCTIONS: dict[str, Callable[..., int]] = {
    "+": python.add,
    "-": python.sub,
    "*": python.mul,
    "/": _divide,
    "%": lambda left, right: left - right * _divide(left, right),
    "&": python.and_,
    "|": python.or_,
    "^": python.xor,
    "<<": python.lshift,
    ">>": python.rshift,
    "==": python.eq,
    "!=": python.ne,
    "<": python.lt,
    "<=": python.le,
    "cast": python.pos,
    "?": lambda condition, then, otherwise: then if condition else otherwise,
}


def reads_of(term: Term) -> int:
    if isinstance(term, int):
        return 0
    return term.reads if isinstance(term, Operation) else 1 << term.action


def bits_of(mask: int) -> Iterator[int]:
    """The positions of the set bits, in rising order."""
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def leaves(term: Term) -> Iterator[int | Read]:
    if isinstance(term, Operation):
        for operand in term.operands:
            yield from leaves(operand)
    else:
        yield term


def cast(term: Term, shape: Shape) -> Term:
    """Keep the low bits. C's conversion to bool is `is_true` instead."""
    if isinstance(term, int):
        return shape.wrap(term)
    source = BOOL if isinstance(term, Operation) and term.operator in COMPARISONS else term.shape
    if shape.holds(source):
        return term
    if isinstance(term, Operation) and term.operator == "cast" and shape.bits <= source.bits:
        return cast(term.operands[0], shape)
    return _operation("cast", (term,), shape)


def apply(operator: str, left: Term, right: Term, shape: Shape) -> Term:
    """`left operator right`, with both cast to the shape first. A shift counts modulo the width."""
    if operator in (">", ">="):
        operator, left, right = operator.replace(">", "<"), right, left
    left, right = cast(left, shape), cast(right, shape)
    if operator in ("<<", ">>"):
        right = apply("&", right, shape.bits - 1, shape)
    if isinstance(left, int):
        if isinstance(right, int):
            result = _FUNCTIONS[operator](left, right)
            return int(result) if operator in COMPARISONS else shape.wrap(result)
        if operator in ("+", "*", "&", "|", "^", "==", "!="):
            left, right = right, left
    simpler = _simplified(operator, left, right, shape)
    return _operation(operator, (left, right), shape) if simpler is None else simpler


def _simplified(operator: str, left: Term, right: Term, shape: Shape) -> Term | None:
    if not isinstance(right, int):
        same: dict[str, Term] = {"-": 0, "^": 0, "!=": 0, "<": 0, "==": 1, "<=": 1, "&": left, "|": left}
        return same.get(operator) if left == right else None
    if (right == 0 and operator in ("*", "&")) or (right == 1 and operator == "%"):
        return 0
    if (right == 0 and operator in ("+", "-", "|", "^", "<<", ">>")) or (right == 1 and operator in ("*", "/")):
        return left
    if operator == "-":
        return apply("+", left, -right, shape)
    if not isinstance(left, Operation):
        return None
    if operator == left.operator == "+" and left.shape == shape and isinstance(left.operands[1], int):
        return apply("+", left.operands[0], left.operands[1] + right, shape)
    if right == 0 and left.operator in COMPARISONS and operator in ("==", "!="):
        first, second = left.operands
        opposite = {"==": "!=", "!=": "==", "<": ">=", "<=": ">"}[left.operator]
        return left if operator == "!=" else apply(opposite, first, second, left.shape)
    return None


def select(condition: Term, then: Term, otherwise: Term, shape: Shape) -> Term:
    then, otherwise = cast(then, shape), cast(otherwise, shape)
    if isinstance(condition, int) or then == otherwise:
        return then if condition else otherwise
    return _operation("?", (condition, then, otherwise), shape)


def is_true(term: Term) -> Term:
    return int(term != 0) if isinstance(term, int) else apply("!=", term, 0, term.shape)


def is_false(term: Term) -> Term:
    return int(term == 0) if isinstance(term, int) else apply("==", term, 0, term.shape)


def _operation(operator: str, operands: tuple[Term, ...], shape: Shape) -> Operation:
    reads, size, depth = 0, 1, 0
    for operand in operands:
        reads |= reads_of(operand)
        if isinstance(operand, Operation):
            size, depth = size + operand.size, max(depth, operand.depth)
    if size > limits.TERM_SIZE or depth >= limits.TERM_DEPTH:
        raise UnsupportedError(
            f"one value takes more than {limits.TERM_SIZE} operators, or {limits.TERM_DEPTH} in a row, to compute"
        )
    return Operation(operator, operands, shape, reads, size, depth + 1)


def substitute(term: Term, replacements: Mapping[int, Term]) -> Term:
    """Replace the reads of the given action ids, and simplify."""
    if isinstance(term, int):
        return term
    if isinstance(term, Read):
        return cast(replacements[term.action], term.shape) if term.action in replacements else term
    operands = [substitute(operand, replacements) for operand in term.operands]
    if term.operator == "cast":
        return cast(operands[0], term.shape)
    if term.operator == "?":
        return select(operands[0], operands[1], operands[2], term.shape)
    return apply(term.operator, operands[0], operands[1], term.shape)


def evaluate(term: Term, values: ReadValues) -> int:
    """`values` holds what each action read, already wrapped to that action's shape."""
    if isinstance(term, int):
        return term
    if isinstance(term, Read):
        return values[term.action]
    result = _FUNCTIONS[term.operator](*[evaluate(operand, values) for operand in term.operands])
    return int(result) if term.operator in COMPARISONS else term.shape.wrap(result)


def evaluator(term: Term) -> Callable[[ReadValues], int]:
    """`evaluate` as a closure, for a term that is evaluated many times."""
    if isinstance(term, int):
        return lambda _: term
    if isinstance(term, Read):
        return python.itemgetter(term.action)
    function, wrap = _FUNCTIONS[term.operator], term.shape.wrap
    parts = [evaluator(operand) for operand in term.operands]
    if len(parts) != 2:
        return lambda values: wrap(function(*[part(values) for part in parts]))
    left, right = parts
    # A test's condition is made of these two forms, and is evaluated for every final state.
    if term.shape == BOOL and term.operator == "&":
        return lambda values: left(values) and right(values)
    if term.operator == "==" and isinstance(constant := term.operands[1], int):
        return lambda values: 1 if left(values) == constant else 0
    if term.operator in COMPARISONS:
        return lambda values: 1 if function(left(values), right(values)) else 0
    return lambda values: wrap(function(left(values), right(values)))
