"""64-bit POWER's fixed-point instructions. As in herd7, memory is big-endian."""

from __future__ import annotations

import re
from collections.abc import Sequence

from litmusgen.assembly.cpu import (
    Cpu,
    Flags,
    InstructionSet,
    Operand,
    OperandError,
    Register,
    Semantics,
    binary,
    call,
    computed,
    constant,
    extended,
    fence,
    jump,
    named,
    nothing,
    number,
    operation,
    quotient,
    summed,
)
from litmusgen.assembly.data import Datum, derived
from litmusgen.assembly.ordering import ATOMIC
from litmusgen.ir import terms
from litmusgen.ir.bits import leading_zeros

PPC = InstructionSet(
    "power",
    {"lr": Register("LR"), "ctr": Register("CTR")} | {f"r{each}": Register(f"r{each}") for each in range(32)},
    {
        r"tlb|slb|ptesync": "page tables",
        r"icbi|dcb(?!f)": "instruction fetch and cache maintenance",
        r"m[ft](spr|msr|cr|ocrf)|sc\b|rfid|t[wd]i?\b|trap": "system registers and exceptions",
        r"v|x[sxv]|f|(l|st)(f|v|xv)": "vectors and floating point",
        r"(l|st)mw|(add|subf)z?[ec]\b|(l|st)q": "this instruction",
    },
    big_endian=True,
)
register = PPC.register

_SIZES = {"b": 1, "h": 2, "w": 4, "d": 8}
_OPERATORS = {"add": "+", "sub": "-", "subf": "-", "and": "&", "or": "|", "xor": "^", "andc": "&~", "orc": "|~"}
_OPERATORS |= {"eqv": "^~", "nor": "|", "nand": "&", "mull": "*"}
_BITS = {"lt": "s<", "gt": "s>", "eq": "=="}
_OPPOSITES = {"ge": "lt", "nl": "lt", "le": "gt", "ng": "gt", "ne": "eq"}


def _base(text: str) -> Operand:
    """In an address and in `addi`, r0 stands for the number 0."""
    return constant(0) if text.lower() in ("r0", "0") else register(text)


def _compared(left: Datum, right: Datum, size: int, is_signed: bool = True) -> Flags:
    def flag(name: str) -> terms.Term:
        return operation(_BITS[name].removeprefix("" if is_signed else "s"), left.term, right.term, size)

    return Flags(flag, derived(0, left, right))


def _result(target: str, operand: Operand, records: object) -> Semantics:
    """With a dot, an instruction compares its result with 0."""
    written = register(target)

    def recording(cpu: Cpu) -> None:
        written.write(cpu, operand(cpu))
        cpu.flags["cr0"] = _compared(written(cpu), Datum(0), 8)

    return recording if records else written.takes(operand)


def _field(operands: Sequence[str], others: int) -> tuple[str, Sequence[str]]:
    """The condition field may be left out."""
    if len(operands) == others:
        return "cr0", operands
    if not operands or not re.fullmatch(r"(cr)?[0-7]", operands[0].lower()):
        raise ValueError
    return f"cr{operands[0][-1]}", operands[1:]


def _condition(field: str, name: str) -> Operand:
    def holds(cpu: Cpu) -> Datum:
        flag, source = cpu.flags.get(field, Flags())
        return derived(terms.is_false(flag(_OPPOSITES[name])) if name in _OPPOSITES else flag(name), source)

    return holds


@PPC.defines(r"(add|subf?|andc?|orc?|xor|eqv|nor|nand)(\.?)|(mull)([wd]?)(\.?)")
def _compute(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, *sources = operands
    left, right = map(register, sources[::-1] if match[1] == "subf" else sources)
    factors = [extended(each, 4, True) if match[4] == "w" else each for each in (left, right)]
    result = binary(_OPERATORS[match[1] or match[3]], 8, *factors)
    return _result(
        target, binary("^", 8, result, constant(-1)) if match[1] in ("nor", "nand") else result, match[2] or match[5]
    )


@PPC.defines(r"(add|sub|and|or|xor|mull)i(s?)(\.?)")
def _with_immediate(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, source, value = operands
    left, right = (_base if match[1] == "add" else register)(source), constant(number(value) << 16 * len(match[2]))
    return _result(target, binary(_OPERATORS[match[1]], 8, left, right), match[3] or match[1] == "and")


@PPC.defines(r"li(s?)")
def _load_immediate(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, value = operands
    return register(target).takes(constant(terms.INT.wrap(number(value) << 16) if match[1] else number(value)))


@PPC.defines(r"(mr|neg|not|exts([bhw])|cntlz([wd]))(\.?)")
def _one_operand(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, second = operands
    result: Operand = register(second)
    if match[2]:
        result = extended(result, _SIZES[match[2]], True)
    elif match[3]:
        result = computed(lambda term: leading_zeros(term, _SIZES[match[3]]), result)
    elif match[1] != "mr":
        result = binary("-" if match[1] == "neg" else "|~", 8, constant(0), result)
    return _result(target, result, match[4])


@PPC.defines(r"div([wd])(u?)(\.?)")
def _divide(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, left, right = operands
    operator = "/" if match[2] else "s/"
    return _result(target, quotient(operator, _SIZES[match[1]], register(left), register(right), constant(0)), match[3])


@PPC.defines(r"s(l|r|ra)([wd])(i?)(\.?)")
def _shift(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    """The count has one bit more than the width needs, and all of a value can be shifted out."""
    target, source, second = operands
    size, is_signed = _SIZES[match[2]], match[1] == "ra"
    count = binary("&", 8, constant(number(second)) if match[3] else register(second), constant(16 * size - 1))
    shifted = binary(
        {"l": "<<", "r": ">>", "ra": "s>>"}[match[1]], 2 * size, extended(register(source), size, is_signed), count
    )
    return _result(target, extended(shifted, size, is_signed), match[4])


@PPC.defines(r"(rlwinm|rlwimi|rldicl|rldicr|clrl[wd]i|clrr[wd]i)(\.?)")
def _rotate_and_mask(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, source, *texts = operands
    numbers, bits = [number(each) for each in texts], 32 if "w" in match[1] else 64
    if match[1].startswith("clr"):
        (cleared,) = numbers
        numbers = [0, cleared, bits - 1] if match[1][3] == "l" else [0, 0, bits - 1 - cleared]
    elif bits == 64:
        count, edge = numbers
        numbers = [count, edge, 63] if match[1] == "rldicl" else [count, 0, edge]
    count, first, last = numbers  # bit 0 is the highest
    if not 0 <= first <= last < bits:
        raise OperandError("litmusgen needs a mask that does not wrap around")
    mask = constant((1 << last - first + 1) - 1 << bits - 1 - last)
    result = binary("&", 8, binary("rotate", bits // 8, register(source), constant(-count)), mask)
    if match[1] == "rlwimi":
        result = binary("|", 8, result, binary("&~", 8, register(target), mask))
    return _result(target, result, match[2])


@PPC.defines(r"cmp(l?)([wd])(i?)")
def _compare(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    field, (first, second) = _field(operands, 2)
    left, right = register(first), constant(number(second)) if match[3] else register(second)
    return lambda cpu: cpu.flags.update({field: _compared(left(cpu), right(cpu), _SIZES[match[2]], not match[1])})


@PPC.defines(r"isel(lt|gt|eq)?")
def _select(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, then, otherwise, bit = [*operands, str(list(_BITS).index(match[1]))] if match[1] else operands
    if number(bit) % 4 == 3:
        raise OperandError("litmusgen does not keep the summary overflow bit")
    condition = _condition(f"cr{number(bit) // 4}", list(_BITS)[number(bit) % 4])
    chosen = computed(
        lambda *parts: terms.select(parts[0], parts[1], parts[2], terms.ADDRESS),
        condition,
        _base(then),
        register(otherwise),
    )
    return register(target).takes(chosen)


@PPC.defines(rf"b({'|'.join([*_BITS, *_OPPOSITES])})[-+]?")
def _branch(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    field, (label,) = _field(operands, 1)
    return jump(named(label), _condition(field, match[1]))


@PPC.defines(r"b|bl|blr|bdnz")
def _jump(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    if match[0] == "blr":
        return jump(register("lr"))
    (label,) = operands
    counter = register("ctr")

    def counted(cpu: Cpu) -> Datum:
        counter.write(cpu, summed(counter, constant(-1))(cpu))
        return counter(cpu)

    if match[0] == "bl":
        return call(register("lr"), named(label))
    return jump(named(label), counted) if match[0] == "bdnz" else jump(named(label))


@PPC.defines(r"m([ft])(lr|ctr)")
def _move_special(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    (general,) = operands
    target, source = (general, match[2]) if match[1] == "f" else (match[2], general)
    return register(target).takes(register(source))


def _address(operands: Sequence[str], indexed: object, updates: object = False) -> Operand:
    if indexed:
        base, index = operands
        address = summed(_base(base), register(index))
    else:
        match = re.fullmatch(r"([^(),]*)(?:\((.*)\)|,(.*))", ",".join(operands))  # herd7 takes 0,r2 too
        if not match:
            raise OperandError(f"expected an address such as 0(r2), found '{','.join(operands)}'")
        base = (match[2] or match[3] or "").strip()
        address = summed(register(base), constant(number(match[1] or "0")))

    def updating(cpu: Cpu) -> Datum:
        register(base).write(cpu, address(cpu))
        return register(base)(cpu)

    return updating if updates else address


@PPC.defines(r"l(?:([bhw])([za])|d)(u?)(x?)")
def _load(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, *place = operands
    size, address = _SIZES[match[1] or "d"], _address(place, match[4], match[3])
    return register(target).takes(extended(lambda cpu: cpu.core.load(address(cpu), size), size, match[2] == "a"))


@PPC.defines(r"st([bhwd])(u?)(x?)")
def _store(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    first, *place = operands
    source, address = register(first), _address(place, match[3], match[2])

    def step(cpu: Cpu) -> None:
        value = source(cpu)
        cpu.core.store(address(cpu), _SIZES[match[1]], value)

    return step


@PPC.defines(r"l([bhwd])arx")
def _load_and_reserve(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, *place = operands
    address = _address(place[:2] if place[2:] in (["0"], ["1"]) else place, indexed=True)  # a fourth operand is a hint
    return register(target).takes(lambda cpu: cpu.core.load_exclusive(address(cpu), _SIZES[match[1]], ATOMIC))


@PPC.defines(r"st([bhwd])cx\.")
def _store_conditional(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    first, *place = operands
    source, address = register(first), _address(place, indexed=True)

    def step(cpu: Cpu) -> None:
        failed = cpu.core.store_exclusive(address(cpu), _SIZES[match[1]], source(cpu), ATOMIC)
        cpu.flags["cr0"] = Flags(lambda name: int(name == "eq" and not failed.term), failed)

    return step


@PPC.defines(r"(?:hw)?(sync)|lwsync|eieio|isync")
def _barrier(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    name = {(): match[1] or match[0], ("0",): "sync", ("1",): "lwsync"}.get(tuple(operands))
    if name is None or (operands and not match[1]):
        raise ValueError
    return fence(frozenset({name.upper()}))


@PPC.defines(r"nop|dcbf")
def _hint(_: re.Match[str], __: Sequence[str]) -> Semantics:
    return nothing
