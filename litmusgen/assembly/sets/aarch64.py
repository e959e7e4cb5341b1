"""A64's registers, and its instructions that compute and branch."""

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
    arithmetic,
    binary,
    call,
    comparison,
    computed,
    constant,
    extended,
    high_product,
    is_number,
    jump,
    named,
    nothing,
    number,
    operation,
    quotient,
    reversed_units,
)
from litmusgen.assembly.data import Datum, derived
from litmusgen.ir import terms
from litmusgen.ir.bits import leading_zeros
from litmusgen.ir.terms import Term

AARCH64 = InstructionSet(
    "armv8",
    {
        "sp": Register("SP"),
        "wsp": Register("SP", 4),
        **{
            f"{letter}{each}": Register(f"X{each}", size) for each in range(31) for letter, size in (("x", 8), ("w", 4))
        },
        "fp": Register("X29"),
        "lr": Register("X30"),
        "xzr": Register(""),
        "wzr": Register("", 4),
    },
    {
        r"(tlbi|at)\b": "page tables",
        r"(ic|dc)\b": "instruction fetch and cache maintenance",
        r"(st2?z?gm?|stgp|ldgm?|irg|addg|subg|gmi|subps?)\b": "memory tagging (MTE)",
        r"(msr|mrs|svc|hvc|smc|eret|udf|brk|wf[ie]|sevl?)\b": "system registers and exceptions",
        r"(pac|aut|xpac)\w*\b": "pointer authentication",
        r"smst(art|op)|(cnt|inc)[bhwd]\b|rdvl|addvl|"
        r"\S+ (.*[,{\[ ])?([bhsdqvzp][0-9]+|za\w*)\b": "vectors and floating point",
    },
)
register = AARCH64.register

SIZES = {"b": 1, "h": 2, "w": 4, "x": 8}
_SHIFTS = {"lsl": "<<", "lsr": ">>", "asr": "s>>", "ror": "rotate"}
_OPERATORS = {"add": "+", "sub": "-", "and": "&", "orr": "|", "eor": "^", "bic": "&~", "orn": "|~", "eon": "^~"}
_OPPOSITES = {"ne": "eq", "pl": "mi", "vc": "vs", "cs": "lo", "hs": "lo", "hi": "ls", "ge": "lt", "gt": "le"}
_CONDITIONS = "|".join({*_OPPOSITES, *_OPPOSITES.values(), "cc", "al"})
_NZCV = "NZCV"


def flexible(size: int, operands: Sequence[str]) -> Operand:
    """A number or a register, and perhaps a shift or an extension."""
    first, *rest = operands
    operand = constant(number(first)) if is_number(first) else register(first)
    if not rest:
        return operand
    (modifier,) = rest
    match = re.fullmatch(r"(?:(lsl|lsr|asr|ror)|([su])xt([bhwx]))\s*(.*)", modifier.lower())
    if not match:
        raise OperandError(f"expected a shift or an extension, found '{modifier}'")
    if match[2]:
        operand = extended(operand, SIZES[match[3]], match[2] == "s")
    return binary(_SHIFTS[match[1] or "lsl"], size, operand, constant(number(match[4] or "0")))


def _condition(name: str) -> Operand:
    name = name.lower().replace("cc", "lo")
    if not re.fullmatch(_CONDITIONS, name):
        raise OperandError(f"expected a condition such as EQ, found '{name}'")

    def holds(cpu: Cpu) -> Datum:
        flag, source = cpu.flags.get(_NZCV, Flags())
        plain = _OPPOSITES.get(name, name)
        term = 1 if name == "al" else comparison(plain, flag, terms.is_false(flag("C")) if plain in ("lo", "ls") else 0)
        return derived(terms.is_false(term) if name in _OPPOSITES else term, source)

    return holds


def _setting_flags(
    operator: str, target: Register, left: Operand, right: Operand, carry: Operand | None = None
) -> Semantics:
    def step(cpu: Cpu) -> None:
        data = left(cpu), right(cpu), carry(cpu) if carry else Datum(0)
        result, flag = arithmetic(operator, target.size, *(each.term for each in data))
        value = derived(result, *data)
        target.write(cpu, value)
        cpu.flags[_NZCV] = Flags(
            lambda name: terms.is_false(flag(name)) if operator + name == "-C" else flag(name), value
        )

    return step


@AARCH64.defines(r"(add|sub|and|bic)(s?)|(orr|eor|orn|eon)")
def _two_operands(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, left = map(register, operands[:2])
    operator, right = _OPERATORS[match[1] or match[3]], flexible(target.size, operands[2:])
    if match[2]:
        return _setting_flags(operator, target, left, right)
    return target.takes(binary(operator, target.size, left, right))


@AARCH64.defines(r"(adc|sbc)(s?)")
def _with_carry(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, left, right = map(register, operands)
    operator, carry = ("+", _condition("cs")) if match[1] == "adc" else ("-", _condition("cc"))
    if match[2]:
        return _setting_flags(operator, target, left, right, carry)
    return target.takes(binary(operator, target.size, binary(operator, target.size, left, right), carry))


@AARCH64.defines(r"cmp|cmn|tst")
def _compare(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    first, *rest = operands
    left, operator = register(first), {"cmp": "-", "cmn": "+", "tst": "&"}[match[0]]
    return _setting_flags(operator, Register("", left.size), left, flexible(left.size, rest))


@AARCH64.defines(r"ccm([pn])")
def _conditional_compare(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    left, right, bits, name = operands
    compare = _setting_flags(
        "-" if match[1] == "p" else "+", Register("", register(left).size), register(left), flexible(8, [right])
    )
    condition, given = _condition(name), number(bits)

    def step(cpu: Cpu) -> None:
        holds = condition(cpu)
        if cpu.core.state.decide(holds.term):
            compare(cpu)
        else:
            cpu.flags[_NZCV] = Flags(lambda flag: given >> "VCZN".index(flag) & 1)
        flag, source = cpu.flags[_NZCV]
        cpu.flags[_NZCV] = Flags(flag, source.picked_by(holds))

    return step


@AARCH64.defines(r"movz?|movn|mvn|negs?")
def _move(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    first, *rest = operands
    target = register(first)
    source = flexible(target.size, rest)
    if match[0] == "negs":
        return _setting_flags("-", target, constant(0), source)
    if match[0] in ("mov", "movz"):
        return target.takes(source)
    return target.takes(binary("-" if match[0] == "neg" else "|~", target.size, constant(0), source))


@AARCH64.defines(r"movk")
def _move_keeping(_: re.Match[str], operands: Sequence[str]) -> Semantics:
    first, value, *shift = operands
    kept = binary("&~", 8, register(first), flexible(8, ["0xffff", *shift]))
    return register(first).takes(binary("|", 8, kept, flexible(8, [value, *shift])))


@AARCH64.defines(r"(lsl|lsr|asr|ror)v?")
def _shift(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, source, count = operands
    return register(target).takes(
        binary(_SHIFTS[match[1]], register(target).size, register(source), flexible(8, [count]))
    )


@AARCH64.defines(r"([su]?)(mul|mneg|madd|msub)(l?)")
def _multiply(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, left, right, base = map(register, [*operands, "xzr"] if match[2] in ("mul", "mneg") else operands)
    factors = [extended(each, 4, match[1] == "s") if match[3] else each for each in (left, right)]
    return target.takes(binary("+" if match[2] in ("mul", "madd") else "-", 8, base, binary("*", 8, *factors)))


@AARCH64.defines(r"([su])(mulh|div)")
def _divide(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, left, right = map(register, operands)
    if match[2] == "mulh":
        return target.takes(high_product(8, *(extended(each, 8, match[1] == "s") for each in (left, right))))
    return target.takes(quotient("s/" if match[1] == "s" else "/", target.size, left, right, constant(0)))


@AARCH64.defines(r"([su])xt([bhw])|rev|rbit|clz|abs")
def _one_operand(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, source = map(register, operands)
    size = target.size

    def result(term: Term) -> Term:
        if match[0] == "abs":
            return terms.select(operation("s<", term, 0, size), operation("-", 0, term, size), term, terms.ADDRESS)
        return (
            leading_zeros(term, size)
            if match[0] == "clz"
            else reversed_units(term, size, 8 if match[0] == "rev" else 1)
        )

    return target.takes(extended(source, SIZES[match[2]], match[1] == "s") if match[1] else computed(result, source))


@AARCH64.defines(r"([su]?)bf(m|x|iz|i|xil)")
def _bit_field(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    first, second, *numbers = operands
    target, (low, width) = register(first), map(number, numbers)
    bits, extracts = 8 * target.size, match[2].startswith("x")
    if match[2] == "m":  # a rotation, and the highest bit
        extracts = width >= low
        low, width = (low, width - low + 1) if extracts else (bits - low, width + 1)
    if not (low >= 0 and 0 < width <= bits - low):
        raise OperandError("this bit field does not fit the register")
    source, place = (low, 0) if extracts else (0, low)
    field = binary("<<", target.size, register(second), constant(bits - width - source))
    field = binary("s>>" if match[1] == "s" else ">>", target.size, field, constant(bits - width))
    field = binary("<<", target.size, field, constant(place))
    kept = binary("&~", target.size, target, constant((1 << width) - 1 << place))
    return target.takes(field if match[1] else binary("|", target.size, kept, field))


@AARCH64.defines(r"extr")
def _extract(_: re.Match[str], operands: Sequence[str]) -> Semantics:
    *names, low = operands
    target, upper, lower = map(register, names)
    both = binary("|", 16, binary("<<", 16, upper, constant(8 * target.size)), lower)
    return target.takes(binary(">>", 16, both, constant(number(low))))


@AARCH64.defines(r"cs(el|inc|inv|neg)|cs(et|etm)|c(inc|inv|neg)")
def _select(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    """Only the chosen register is read, and the condition picks it."""
    *names, name = operands
    names = [*names, "xzr", "xzr"] if match[2] else [*names, *names[1:]] if match[3] else names
    target, kept, other = map(register, names)
    kind = match[1] or match[3] or {"et": "inc", "etm": "inv"}[match[2]]
    operator, left = {"el": ("+", 0), "inc": ("+", 1), "inv": ("|~", 0), "neg": ("-", 0)}[kind]
    condition, changed = _condition(name), binary(operator, 8, constant(left), other)
    choices = (changed, kept) if match[1] else (kept, changed)

    def step(cpu: Cpu) -> None:
        holds = condition(cpu)
        target.write(cpu, choices[cpu.core.state.decide(holds.term)](cpu).picked_by(holds))

    return step


@AARCH64.defines(rf"b(?:\.?({_CONDITIONS}))?")
def _branch(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    (label,) = operands
    return jump(named(label), _condition(match[1])) if match[1] else jump(named(label))


@AARCH64.defines(r"([ct])b(n?)z")
def _test_and_branch(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    first, *bit, label = operands
    tested: Operand = register(first)
    if match[1] == "t":
        (position,) = bit
        tested = binary("&", 8, tested, constant(1 << number(position) % 64))
    elif bit:
        raise ValueError
    return jump(named(label), computed(terms.is_true if match[2] else terms.is_false, tested))


@AARCH64.defines(r"bl|blr|br|ret")
def _call(match: re.Match[str], operands: Sequence[str]) -> Semantics:
    (target,) = ["x30"] if match[0] == "ret" and not operands else operands
    operand = named(target) if match[0] == "bl" else register(target)
    return call(register("x30"), operand) if match[0].startswith("bl") else jump(operand)


@AARCH64.defines(r"adr")
def _address(_: re.Match[str], operands: Sequence[str]) -> Semantics:
    target, label = operands
    return register(target).takes(named(label))


@AARCH64.defines(r"nop|yield|prfm")
def _hint(_: re.Match[str], __: Sequence[str]) -> Semantics:
    return nothing
