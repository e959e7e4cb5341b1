"""Symbolic integers: constants, the values that loads return, and operators over them.

A term's value is a Python integer within the range of its type. Addresses are integers too. Terms are simplified
as they are built, so `r ^ r` is 0; dependencies are tracked apart from them and survive that.

Equal operations are one object, so a term is a graph in which a part may be used many times. Every walk over a
large term goes through `fold` or `operations`, which visit each part once and do not recurse.
"""

from __future__ import annotations

import operator as python
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple, TypeVar

from litmusgen.records import Referable, entity


class IntType(NamedTuple):
    bits: int
    signed: bool

    @property
    def size(self) -> int:
        """In bytes."""
        return (self.bits + 7) // 8

    def wrap(self, value: int) -> int:
        half = self.signed << (self.bits - 1)
        return ((value + half) & ((1 << self.bits) - 1)) - half

    def holds(self, other: IntType) -> bool:
        """Whether every value of the other type is one of this type."""
        return self.signed >= other.signed and self.bits >= other.bits + (self.signed > other.signed)


BOOL, INT, LONG, ADDRESS = IntType(1, False), IntType(32, True), IntType(64, True), IntType(64, False)
WIDEST = IntType(128, True)


@cache
def unsigned(size: int) -> IntType:
    return IntType(8 * size, False)


@cache
def signed(size: int) -> IntType:
    return IntType(8 * size, True)


class Read(NamedTuple):
    """What the action with this id reads: the value of the write it reads from, wrapped to this type."""

    action: int
    int_type: IntType


@entity
class Operation(Referable):
    """Build these with `apply`. A comparison's type is that of its operands, and it gives 0 or 1."""

    operator: str  # + - * / % & | ^ << >> == != < <= or "cast"; with three operands, SELECT or PHI
    operands: tuple[Term, ...]
    int_type: IntType
    reads: int = 0  # a bit for the id of each Read inside
    size: int = 1  # of the term as a tree, until that passes _SMALL
    has_phi: bool = False

    def __repr__(self) -> str:
        return f"Operation({self.operator!r}, {self.operands}, {self.int_type})"

    @property
    def is_large(self) -> bool:
        return self.size > _SMALL


Term = int | Read | Operation
ReadValues = Sequence[int] | Mapping[int, int]  # by action id

T = TypeVar("T")

# Both choose between two values. A PHI stands for a branch that was merged, so its condition is no data dependency.
SELECT, PHI = "?", "phi"
_SMALL = 100  # up to this size, plain recursion is the quicker walk
_OPERATIONS: weakref.WeakValueDictionary[object, Operation] = weakref.WeakValueDictionary()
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
    **dict.fromkeys((SELECT, PHI), lambda condition, then, otherwise: then if condition else otherwise),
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


def operations(term: Term) -> list[Operation]:
    """Each once, after its operands."""
    found: dict[Operation, None] = {}
    stack = [term] if isinstance(term, Operation) else []
    while stack:
        if waiting := [each for each in stack[-1].operands if isinstance(each, Operation) and each not in found]:
            stack += waiting
        else:
            found[stack.pop()] = None
    return list(found)


def fold(term: Term, leaf: Callable[[int | Read], T], combine: Callable[[Operation, list[T]], T]) -> T:
    if not isinstance(term, Operation):
        return leaf(term)
    if term.size <= _SMALL:
        return combine(term, [fold(each, leaf, combine) for each in term.operands])
    done: dict[Operation, T] = {}
    for part in operations(term):
        done[part] = combine(
            part, [done[each] if isinstance(each, Operation) else leaf(each) for each in part.operands]
        )
    return done[term]


def constants(term: Term) -> list[int]:
    if isinstance(term, int):
        return [term]
    return [each for part in operations(term) for each in part.operands if isinstance(each, int)]


def conjuncts(term: Term) -> list[Term]:
    """Split a proposition into parts that must all hold."""
    if isinstance(term, Operation) and term.int_type == BOOL:
        if term.operator == "&":
            return [each for part in term.operands for each in conjuncts(part)]
        inner = term.operands[0]
        if term.operator == "!=" and term.operands[1] == 0:
            return conjuncts(inner)
        if term.operator == "==" and term.operands[1] == 0 and isinstance(inner, Operation) and inner.operator == "|":
            return [each for part in inner.operands for each in conjuncts(is_false(part))]
    return [] if term == 1 else [term]


def joined(operator: str, propositions: Sequence[Term]) -> Term:
    """With & or |. Halves keep the term shallow."""
    if len(propositions) < 2:
        return propositions[0] if propositions else int(operator == "&")
    middle = len(propositions) // 2
    return apply(operator, joined(operator, propositions[:middle]), joined(operator, propositions[middle:]), BOOL)


def cast(term: Term, int_type: IntType) -> Term:
    """Keep the low bits. C's conversion to bool is `is_true` instead."""
    if isinstance(term, int):
        return int_type.wrap(term)
    source = BOOL if isinstance(term, Operation) and term.operator in COMPARISONS else term.int_type
    if int_type.holds(source):
        return term
    if isinstance(term, Operation) and term.operator == "cast" and int_type.bits <= source.bits:
        return cast(term.operands[0], int_type)
    return _operation("cast", (term,), int_type)


@lru_cache(maxsize=2048)  # tests compute the same few things
def apply(operator: str, left: Term, right: Term, int_type: IntType) -> Term:
    """`left operator right`, with both cast to the type first. A shift counts modulo the width."""
    if operator in (">", ">="):
        operator, left, right = operator.replace(">", "<"), right, left
    left, right = cast(left, int_type), cast(right, int_type)
    if operator in ("<<", ">>"):
        right = apply("&", right, int_type.bits - 1, int_type)
    if isinstance(left, int):
        if isinstance(right, int):
            result = _FUNCTIONS[operator](left, right)
            return int(result) if operator in COMPARISONS else int_type.wrap(result)
        if operator in ("+", "*", "&", "|", "^", "==", "!="):
            left, right = right, left
    simpler = _simplified(operator, left, right, int_type)
    return _operation(operator, (left, right), int_type) if simpler is None else simpler


def _simplified(operator: str, left: Term, right: Term, int_type: IntType) -> Term | None:
    if not isinstance(right, int):
        same: dict[str, Term] = {"-": 0, "^": 0, "!=": 0, "<": 0, "==": 1, "<=": 1, "&": left, "|": left}
        return same.get(operator) if left == right else None
    if (right == 0 and operator in ("*", "&")) or (right == 1 and operator == "%"):
        return 0
    if (right == 0 and operator in ("+", "-", "|", "^", "<<", ">>")) or (right == 1 and operator in ("*", "/")):
        return left
    if operator == "-":
        return apply("+", left, -right, int_type)
    if not isinstance(left, Operation):
        return None
    if operator == left.operator == "+" and left.int_type == int_type and isinstance(left.operands[1], int):
        return apply("+", left.operands[0], left.operands[1] + right, int_type)
    if right == 0 and left.operator in COMPARISONS and operator in ("==", "!="):
        first, second = left.operands
        opposite = {"==": "!=", "!=": "==", "<": ">=", "<=": ">"}[left.operator]
        return left if operator == "!=" else apply(opposite, first, second, left.int_type)
    return None


def select(condition: Term, then: Term, otherwise: Term, int_type: IntType, operator: str = SELECT) -> Term:
    then, otherwise = cast(then, int_type), cast(otherwise, int_type)
    if isinstance(condition, int) or then == otherwise:
        return then if condition else otherwise
    return _operation(operator, (condition, then, otherwise), int_type)


def is_true(term: Term) -> Term:
    return int(term != 0) if isinstance(term, int) else apply("!=", term, 0, term.int_type)


def is_false(term: Term) -> Term:
    return int(term == 0) if isinstance(term, int) else apply("==", term, 0, term.int_type)


def _operation(operator: str, operands: tuple[Term, ...], int_type: IntType) -> Operation:
    made = _OPERATIONS.get(key := (operator, operands, int_type))
    if made is None:
        made = _OPERATIONS[key] = Operation(operator, operands, int_type, has_phi=operator == PHI)
        for operand in operands:
            made.reads |= reads_of(operand)
            if isinstance(operand, Operation):
                made.size = min(made.size + operand.size, _SMALL + 1)
                made.has_phi |= operand.has_phi
    return made


def rebuilt(operation: Operation, operands: Sequence[Term]) -> Term:
    """The operation on other operands, simplified."""
    if operation.operator == "cast":
        return cast(operands[0], operation.int_type)
    if len(operands) == 3:
        return select(operands[0], operands[1], operands[2], operation.int_type, operation.operator)
    return apply(operation.operator, operands[0], operands[1], operation.int_type)


def substitute(term: Term, replacements: Mapping[int, Term]) -> Term:
    """Replace the reads of the given action ids, and simplify."""

    def replaced(leaf: int | Read) -> Term:
        return (
            cast(replacements[leaf.action], leaf.int_type)
            if isinstance(leaf, Read) and leaf.action in replacements
            else leaf
        )

    return fold(term, replaced, rebuilt)


def evaluate(term: Term, values: ReadValues) -> int:
    """`values` holds what each action read, already wrapped to that action's type."""
    if not isinstance(term, Operation):
        return term if isinstance(term, int) else values[term.action]
    return fold(term, lambda leaf: leaf if isinstance(leaf, int) else values[leaf.action], computed)


def computed(operation: Operation, operands: list[int]) -> int:
    result = _FUNCTIONS[operation.operator](*operands)
    return int(result) if operation.operator in COMPARISONS else operation.int_type.wrap(result)


def evaluator(term: Term) -> Callable[[ReadValues], int]:
    """`evaluate` as a closure, for a term that is evaluated many times."""
    if isinstance(term, int):
        return lambda _: term
    if isinstance(term, Read):
        return python.itemgetter(term.action)
    if term.size > _SMALL:
        return partial(evaluate, term)
    function, wrap = _FUNCTIONS[term.operator], term.int_type.wrap
    parts = [evaluator(operand) for operand in term.operands]
    if len(parts) != 2:
        return lambda values: wrap(function(*[part(values) for part in parts]))
    left, right = parts
    # A test's condition is made of these two forms, and is evaluated for every final state.
    if term.int_type == BOOL and term.operator == "&":
        return lambda values: left(values) and right(values)
    if term.operator == "==" and isinstance(constant := term.operands[1], int):
        return lambda values: 1 if left(values) == constant else 0
    if term.operator in COMPARISONS:
        return lambda values: 1 if function(left(values), right(values)) else 0
    return lambda values: wrap(function(left(values), right(values)))
