"""C's types on an LP64 machine: their layouts, and the arithmetic on them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from litmusgen.c.words import ANONYMOUS
from litmusgen.ir import terms
from litmusgen.ir.bits import roomy
from litmusgen.ir.memory import Cell
from litmusgen.ir.program import Fault
from litmusgen.ir.terms import IntType, Term
from litmusgen.records import Record, entity, field, record


class Integer(NamedTuple):
    int_type: IntType
    atomic: bool = False  # only the type of an object is, never that of a value


class Pointer(NamedTuple):
    target: Type
    int_type: IntType = terms.ADDRESS
    atomic: bool = False


class Array(NamedTuple):
    element: Type
    length: int


class Void(NamedTuple):
    pass


@record
class BitField(Record):
    """Adjacent bit-fields are one memory location (C11 3.14). This is the place of one of them in it."""

    declared: Integer
    low: int
    width: int

    @property
    def type(self) -> Integer:
        """Of its value."""
        if self.width > INT.int_type.bits or self.declared.int_type == terms.BOOL:
            return self.declared
        return INT if self.width < INT.int_type.bits else Integer(IntType(self.width, self.declared.int_type.signed))

    def fitted(self, value: Term) -> Term:
        return terms.cast(value, IntType(self.width, self.declared.int_type.signed))

    def extracted(self, location: Term, int_type: IntType) -> Term:
        return self.fitted(terms.apply(">>", location, self.low, roomy(int_type.size)))

    def inserted(self, location: Term, int_type: IntType, value: Term) -> Term:
        mask, wide = (1 << self.width) - 1 << self.low, roomy(int_type.size)
        placed = terms.apply("&", terms.apply("<<", value, self.low, wide), mask, wide)
        return terms.cast(terms.apply("|", terms.apply("&", location, ~mask, wide), placed, wide), int_type)


class Field(NamedTuple):
    type: Type  # of a bit-field: that of its location, which is also what `offset` gives
    offset: int
    marked: bool
    bits: BitField | None = None


@entity
class Struct:
    """Compared by identity, since a struct may point to itself. It has no fields until it is defined."""

    name: str
    fields: dict[str, Field] = field(default_factory=dict)
    size: int = 0
    alignment: int = 1
    depth: int = 0
    keyword: str = "struct"
    regular: bool = True  # each scalar in it has a name and a location of its own
    alignments: dict[str, int] = field(default_factory=dict)  # of the fields that ask for one

    def path_to(self, name: str) -> list[str]:
        """The fields that lead to one of this name, through members that have none; empty if there is none."""
        for key, member in self.fields.items():
            if key == name:
                return [name]
            if key.startswith(ANONYMOUS) and isinstance(member.type, Struct) and (inner := member.type.path_to(name)):
                return [key, *inner]
        return []


@record
class Signature(Record):
    """The type of a function."""

    returns: Type
    parameters: int


Scalar = Integer | Pointer
Type = Integer | Pointer | Array | Void | Struct | Signature

INT, LONG, SIZE, VOID = Integer(terms.INT), Integer(terms.LONG), Integer(terms.ADDRESS), Void()
RELATIONAL = frozenset({"==", "!=", "<", "<=", ">", ">="})


def size_of(type_: Type) -> int:
    if type(type_) is Integer or type(type_) is Pointer:
        return (type_.int_type.bits + 7) // 8
    if isinstance(type_, Array):
        return size_of(type_.element) * type_.length
    return type_.size if isinstance(type_, Struct) else 1


def innermost(type_: Type) -> Type:
    return innermost(type_.element) if type(type_) is Array else type_


def alignment_of(type_: Type) -> int:
    inner = innermost(type_)
    return inner.alignment if isinstance(inner, Struct) else size_of(inner)


def is_aggregate(type_: Type) -> bool:
    return type(type_) is Array or (type(type_) is Struct and bool(type_.fields))


def value_type(type_: Type) -> Scalar:
    """Of what is read from such an object. herd7's tests read through `void *` freely, and mean a whole location."""
    if type(type_) is Integer:
        return Integer(type_.int_type) if type_.atomic else type_
    if type(type_) is Pointer:
        return Pointer(type_.target, type_.int_type) if type_.atomic else type_
    return LONG


def pointee(type_: Scalar) -> Type:
    """herd7's tests dereference integers too."""
    return type_.target if isinstance(type_, Pointer) else LONG


@record
class Part(Record):
    """One scalar inside an object."""

    suffix: str  # such as "[1].next"
    offset: int
    type: Scalar
    marked: bool
    label: str  # the suffix of the largest thing that starts here


def parts_of(type_: Type, marked: bool = False, suffix: str = "", offset: int = 0, label: str = "") -> Iterator[Part]:
    if isinstance(type_, Array):
        step = size_of(type_.element)
        members = [(f"[{index}]", Field(type_.element, index * step, marked)) for index in range(type_.length)]
    elif isinstance(type_, Struct):
        members = _locations_in(type_)
    else:
        yield Part(suffix, offset, value_type(type_), marked, label)
        return
    for name, (inner, start, mark, _) in members:
        yield from parts_of(inner, mark, suffix + name, offset + start, suffix + name if start else label)


def cells_of(name: str, type_: Type, address: int) -> list[Cell]:
    if type(type_) is Integer or type(type_) is Pointer:
        return [Cell(name, address, type_.int_type, name)]
    return [
        Cell(name + each.suffix, address + each.offset, each.type.int_type, name + each.label)
        for each in parts_of(type_)
    ]


def _locations_in(struct: Struct) -> list[tuple[str, Field]]:
    """A union has those of its largest member, and one for each byte that this leaves out."""
    members = {
        member.offset if struct.keyword == "struct" else name: (
            "" if name.startswith(ANONYMOUS) else f".{name}",
            member,
        )
        for name, member in reversed(struct.fields.items())
        if size_of(member.type)
    }
    found = (
        list(reversed(members.values()))
        if struct.keyword == "union"
        else sorted(members.values(), key=lambda each: each[1].offset)
    )
    if struct.keyword == "struct" or not found:
        return found
    largest = max(found, key=lambda each: size_of(each[1].type))
    covered = {part.offset + at for part in parts_of(largest[1].type) for at in range(size_of(part.type))}
    byte = Integer(terms.unsigned(1))
    return [largest, *((f"+{at}", Field(byte, at, False)) for at in range(struct.size) if at not in covered)]


def is_regular(type_: Type) -> bool:
    return not isinstance(inner := innermost(type_), Struct) or inner.regular


def converted(term: Term, source: Scalar, target: Scalar) -> Term:
    if target.int_type == source.int_type:
        return term
    return terms.is_true(term) if target.int_type == terms.BOOL else terms.cast(term, target.int_type)


def promoted(type_: Scalar) -> Integer:
    return Integer(type_.int_type) if type_.int_type.bits >= 32 else INT


def common_type(left: Scalar, right: Scalar) -> Scalar:
    """C's usual arithmetic conversions; a pointer wins."""
    if isinstance(left, Pointer) or isinstance(right, Pointer):
        return left if isinstance(left, Pointer) else right
    return max(promoted(left), promoted(right), key=lambda each: (each.int_type.bits, not each.int_type.signed))


class Arithmetic(NamedTuple):
    """What a binary operator does to operands of two given types."""

    operator: str
    operands: Scalar  # the type that it computes in
    type: Scalar  # of the result
    scales: tuple[int, int] = (1, 1)  # of each operand: an integer that offsets a pointer counts elements
    unit: int = 1  # and so does the difference of two pointers

    @classmethod
    def of(cls, operator: str, left: Scalar, right: Scalar) -> Arithmetic:
        common = promoted(left) if operator in ("<<", ">>") else common_type(left, right)
        if not isinstance(common, Pointer) or operator not in ("+", "-"):
            return cls(operator, common, INT if operator in RELATIONAL else common)
        size = size_of(common.target) or 1
        if isinstance(left, Pointer) and isinstance(right, Pointer):
            return cls(operator, LONG, LONG, unit=size)
        return cls(operator, common, common, (1, size) if isinstance(left, Pointer) else (size, 1))

    @property
    def is_scaled(self) -> bool:
        return self.scales != (1, 1) or self.unit != 1

    def apply(self, left: Term, right: Term) -> Term:
        int_type = self.operands.int_type
        if self.scales != (1, 1):
            left, right = (terms.apply("*", *each, int_type) for each in zip((left, right), self.scales, strict=True))
        result = terms.apply(self.operator, left, right, int_type)
        return result if self.unit == 1 else terms.apply("/", result, self.unit, int_type)

    def hazards(self, left: Term, right: Term) -> Iterator[tuple[Term, Fault]]:
        """Each condition under which C leaves the result undefined. Signed overflow wraps, as in herd7 and Linux."""
        int_type = self.operands.int_type
        if self.operator in ("<<", ">>"):
            yield terms.apply(">=", right, int_type.bits, terms.ADDRESS), Fault.SHIFT
        elif self.operator in ("/", "%"):
            yield terms.is_false(right), Fault.DIVISION
            if int_type.signed:
                least = -1 << int_type.bits - 1
                both = [terms.apply("==", left, least, int_type), terms.apply("==", right, -1, int_type)]
                yield terms.joined("&", both), Fault.OVERFLOW


def overflows(arithmetic: Arithmetic, left: Term, right: Term) -> Term:
    """Whether a signed sum, difference or product does not fit its type."""
    operator, int_type = arithmetic.operator, arithmetic.operands.int_type
    if operator not in ("+", "-", "*") or not int_type.signed or arithmetic.is_scaled:
        return 0
    left, right = terms.cast(left, int_type), terms.cast(right, int_type)
    if int_type.bits < terms.LONG.bits or (isinstance(left, int) and isinstance(right, int)):
        wide = IntType(2 * int_type.bits, True)
        return terms.apply("!=", terms.apply(operator, left, right, wide), arithmetic.apply(left, right), wide)
    result = arithmetic.apply(left, right)
    if operator == "*":  # dividing undoes it, but for -1 times the least number
        least = [terms.apply("==", *pair, int_type) for pair in ((left, -1), (right, -1 << int_type.bits - 1))]
        wrong = terms.apply("!=", terms.apply("/", result, left, int_type), right, int_type)
        return terms.joined("|", [terms.joined("&", [terms.is_true(left), wrong]), terms.joined("&", least)])
    signs = (
        terms.apply("^", left, result, int_type),
        terms.apply("^", right, result if operator == "+" else left, int_type),
    )
    return terms.apply("<", terms.apply("&", *signs, int_type), 0, int_type)


def unary(operator: str, operand: Term, result: Scalar) -> Term:
    if operator == "!":
        return terms.is_false(operand)
    return (
        terms.apply("^", operand, -1, result.int_type)
        if operator == "~"
        else terms.apply(operator, 0, operand, result.int_type)
    )
