"""The registers of a thread of an assembly test, and the pieces that instructions are built from."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from litmusgen.assembly.core import Core
from litmusgen.assembly.data import ZERO, Datum, derived
from litmusgen.ir import terms
from litmusgen.ir.bits import bytes_of, with_bytes
from litmusgen.ir.terms import Term, apply, signed, unsigned
from litmusgen.records import Record, entity, field, record


class Flags(NamedTuple):
    """Each is computed when an instruction asks for it."""

    flag: Callable[[str], Term] = lambda _: 0
    source: Datum = ZERO  # what they depend on


@entity
class Cpu:
    core: Core
    addresses: Mapping[str, int]  # of the locations and of the thread's labels
    registers: dict[str, Datum]
    flags: dict[str, Flags] = field(default_factory=dict)
    following: int = 0  # the address of the next instruction


Operand = Callable[[Cpu], Datum]


class Jump(NamedTuple):
    target: Datum
    condition: Datum = Datum(1)


Semantics = Callable[[Cpu], Jump | None]  # of one instruction


class OperandError(ValueError):
    """The text is the whole message. A plain ValueError from an instruction means too many or too few operands."""


@record
class Register(Record):
    name: str  # as a state shows it; empty for the zero register
    size: int = 8
    offset: int = 0
    merges: bool = False  # a write keeps the other bytes

    def __call__(self, cpu: Cpu) -> Datum:
        held = cpu.registers.get(self.name, ZERO)
        return held if self.size == 8 else Datum(bytes_of(held.term, self.offset, self.size, 8), held.loads, held.picks)

    def write(self, cpu: Cpu, value: Datum) -> None:
        if self.merges:
            held = cpu.registers.get(self.name, ZERO)
            cpu.registers[self.name] = derived(
                with_bytes(held.term, 8, self.offset, self.size, value.term), held, value
            )
        elif self.name:
            cpu.registers[self.name] = Datum(terms.cast(value.term, unsigned(self.size)), value.loads, value.picks)

    def takes(self, operand: Operand) -> Semantics:
        return lambda cpu: self.write(cpu, operand(cpu))


def number(text: str) -> int:
    """With or without the mark of an immediate operand."""
    digits = text.lstrip("#$").strip()
    if not re.fullmatch(r"[-+]?(0[xX][0-9a-fA-F]{1,32}|0[bB][01]{1,128}|[0-9]{1,39})", digits):
        raise OperandError(f"expected a number, found '{text}'")
    return int(digits, 0 if re.search("[xXbB]", digits) else 10)


def is_number(text: str) -> bool:
    return bool(re.match(r"[#$]|[-+]?[0-9]", text))


def constant(value: int) -> Operand:
    datum = Datum(terms.ADDRESS.wrap(value))
    return lambda _: datum


def named(name: str) -> Operand:
    """The address of a location or a label."""
    if not re.fullmatch(r"[A-Za-z_.][\w.]*", name):
        raise OperandError(f"expected a name, found '{name}'")

    def address(cpu: Cpu) -> Datum:
        if name not in cpu.addresses:
            raise OperandError(f"this thread has no label '{name}'")
        return Datum(cpu.addresses[name])

    return address


def computed(function: Callable[..., Term], *operands: Operand) -> Operand:
    def compute(cpu: Cpu) -> Datum:
        data = [operand(cpu) for operand in operands]
        return derived(function(*[each.term for each in data]), *data)

    return compute


def binary(operator: str, size: int, left: Operand, right: Operand) -> Operand:
    return computed(lambda first, second: operation(operator, first, second, size), left, right)


def summed(left: Operand, right: Operand) -> Operand:
    return binary("+", 8, left, right)


def extended(operand: Operand, size: int, is_signed: object) -> Operand:
    return computed(lambda term: terms.cast(term, signed(size) if is_signed else unsigned(size)), operand)


def sign_extended(value: Datum, size: int) -> Datum:
    return derived(terms.cast(value.term, signed(size)), value)


@lru_cache(maxsize=1024)
def operation(operator: str, left: Term, right: Term, size: int) -> Term:
    """A term's operator, with "s" in front if it is signed, or "~" after it to invert the right side; or "rotate"."""
    if operator == "rotate":
        back = apply("-", 0, right, unsigned(size))
        return apply("|", operation(">>", left, right, size), operation("<<", left, back, size), unsigned(size))
    if operator.endswith("~"):
        operator, right = operator[:-1], apply("^", right, -1, unsigned(size))
    return apply(operator.removeprefix("s"), left, right, signed(size) if operator[0] == "s" else unsigned(size))


def quotient(operator: str, size: int, left: Operand, right: Operand, by_zero: Operand) -> Operand:
    def divide(dividend: Term, divisor: Term, otherwise: Term) -> Term:
        nonzero = terms.is_true(terms.cast(divisor, unsigned(size)))
        return terms.select(nonzero, operation(operator, dividend, divisor, size), otherwise, signed(size))

    return computed(divide, left, right, by_zero)


def high_product(size: int, left: Operand, right: Operand) -> Operand:
    """Of operands that are extended already."""
    return computed(lambda first, second: operation(">>", operation("*", first, second, 16), 8 * size, 16), left, right)


def reversed_units(term: Term, size: int, bits: int) -> Term:
    """With the bytes, or the bits, in the opposite order."""
    result: Term = 0
    for low in range(0, 8 * size, bits):
        unit = operation("&", operation(">>", term, low, size), (1 << bits) - 1, size)
        result = operation("|", result, operation("<<", unit, 8 * size - bits - low, size), size)
    return result


def arithmetic(
    operator: str, size: int, left: Term, right: Term, carry: Term = 0
) -> tuple[Term, Callable[[str], Term]]:
    """The result, and its flags N, Z, C and V. After a subtraction, C says that it borrowed."""
    result = operation(operator, left, right, size)
    result = result if carry == 0 else operation(operator, result, carry, size)
    low, high = (result, left) if operator == "+" else (left, right)

    def flag(name: str) -> Term:
        if name == "Z":
            return (
                operation("==", left, right, size)
                if operator == "-" and carry == 0
                else operation("==", result, 0, size)
            )
        if name == "N":
            return operation("s<", result, 0, size)
        if operator not in "+-":
            return 0
        if name == "C":
            return terms.select(carry, operation("<=", low, high, size), operation("<", low, high, size), terms.BOOL)
        other = operation("^", right, result if operator == "+" else left, size)
        return operation("s<", operation("&", operation("^", left, result, size), other, size), 0, size)

    return result, flag


def comparison(name: str, flag: Callable[[str], Term], borrowed: Term) -> Term:
    """One of the conditions that Arm and x86 share: eq, mi, vs, lo, ls, lt or le."""
    if name in ("eq", "mi", "vs", "lo"):
        return borrowed if name == "lo" else flag({"eq": "Z", "mi": "N", "vs": "V"}[name])
    less = borrowed if name == "ls" else apply("!=", flag("N"), flag("V"), terms.INT)
    return less if name == "lt" else apply("|", less, flag("Z"), terms.BOOL)


def jump(target: Operand, condition: Operand = constant(1)) -> Semantics:  # noqa: B008
    return lambda cpu: Jump(target(cpu), condition(cpu))


def call(link: Register, target: Operand) -> Semantics:
    def step(cpu: Cpu) -> Jump:
        destination = target(cpu)
        link.write(cpu, Datum(cpu.following))
        return Jump(destination)

    return step


def fence(tags: frozenset[str]) -> Semantics:
    return lambda cpu: cpu.core.fence(tags) if tags else None


def nothing(_: Cpu) -> None:
    return None


# From the mnemonic's match, in lower case, and the operands.
Builder = Callable[[re.Match[str], Sequence[str]], Semantics]


@entity
class InstructionSet:
    architecture: str
    registers: Mapping[str, Register]  # by every spelling in lower case, in the order that states show them
    refused: Mapping[str, str]  # patterns for the start of an instruction, each with the feature that it belongs to
    locations: Callable[[Sequence[str]], list[str]] | None = None  # those that these operands name
    big_endian: bool = False
    builders: list[tuple[str, Builder]] = field(default_factory=list)  # each with a pattern for its mnemonics

    @cached_property
    def order(self) -> dict[str, int]:
        """Of the registers in a state."""
        return {name: at for at, name in enumerate(dict.fromkeys(each.name for each in self.registers.values()))}

    def defines(self, pattern: str) -> Callable[[Builder], Builder]:
        def add(builder: Builder) -> Builder:
            self.builders.append((pattern, builder))
            return builder

        return add

    def register(self, text: str) -> Register:
        if found := self.registers.get(text.lower()):
            return found
        if re.fullmatch(r"%\w+", text):  # herd7 chooses a register for such a name
            return Register(text)
        raise OperandError(f"expected a register, found '{text}'")
