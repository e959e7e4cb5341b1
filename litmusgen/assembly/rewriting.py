"""Changed copies of an assembly test."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from litmusgen.assembly.sets import instruction_set
from litmusgen.assembly.tree import AssemblyTest, Code, Instruction, Label
from litmusgen.c.rewriting import spliced
from litmusgen.records import replace

_ARM_UPDATE = r"(casp?|swp|(?:ld|st)(?:add|clr|eor|set|[su]m(?:ax|in)))"
# For each language, the ways to take a little ordering from an instruction.
_WEAKER = {
    "AArch64": (
        (r"ldar", "ldapr"),
        (r"ldap(u?)r", r"ld\1r"),
        (r"(ld)a(x[rp])|(st)l(x[rp]|u?r)", r"\1\2\3\4"),
        (rf"{_ARM_UPDATE}a(?=l?[bh]? )", r"\1"),
        (rf"{_ARM_UPDATE}(a?)l(?=[bh]? )", r"\1\2"),
        (r"dsb", "dmb"),
        *((r"dmb (?:sy|(ish|osh))$", rf"dmb \1{kind}") for kind in ("ld", "st")),
    ),
    "RISCV": (
        (r"(\S+)\.aq\.?(rl)?(?= )", r"\1.\2"),
        (r"(\S+?)\.?rl(?= )", r"\1"),
        (r"fence rw,rw$", "fence.tso"),
        (r"fence\.tso$", "fence r,rw"),
        (r"fence\.tso$", "fence rw,w"),
        *((r"fence (\w+),rw$", rf"fence \1,{kept}") for kept in "rw"),
        *((r"fence rw,", f"fence {kept},") for kept in "rw"),
    ),
    "PPC": ((r"(?:hw)?sync$", "lwsync"), (r"lwsync$", "eieio")),
}
_BARRIER = re.compile(r"(?i)dmb|dsb|isb|fence\S*|(lw|hw|i)?sync|eieio|[mls]fence")


def is_barrier(line: Instruction | Label) -> bool:
    return isinstance(line, Instruction) and bool(_BARRIER.fullmatch(line.mnemonic))


@cache
def weaker(language: str, instruction: Instruction) -> list[Instruction]:
    """Each form of the instruction that is one step less ordered."""
    text, found = str(instruction), []
    for pattern, replacement in _WEAKER.get(language, ()):
        if match := re.match(pattern, text, re.IGNORECASE):
            head = match.expand(replacement).removesuffix(".")
            mnemonic, _, operands = ((head.upper() if text[0].isupper() else head) + text[match.end() :]).partition(" ")
            own = tuple(filter(None, operands.split(","))) if is_barrier(instruction) else instruction.operands
            found.append(Instruction(mnemonic, own))
    return found


def strength(language: str, instruction: Instruction) -> int:
    return max((1 + strength(language, each) for each in weaker(language, instruction)), default=0)


def with_code(test: AssemblyTest, thread: int, code: Code) -> AssemblyTest:
    return replace(test, threads=spliced(test.threads, thread, replace(test.threads[thread], code=code)))


def instructions_of(test: AssemblyTest) -> Iterator[tuple[int, int, Instruction]]:
    """Each with its thread and its position."""
    for number, thread in enumerate(test.threads):
        yield from ((number, at, line) for at, line in enumerate(thread.code) if isinstance(line, Instruction))


def with_lines(test: AssemblyTest, thread: int, position: int, *lines: Instruction) -> AssemblyTest:
    """In place of one."""
    return with_code(test, thread, spliced(test.threads[thread].code, position, *lines))


def words_in(code: Code) -> set[str]:
    """The registers, labels and locations that it names, as it spells them."""
    return {
        word
        for line in code
        if isinstance(line, Instruction)
        for word in re.findall(r"[\w.]+", " ".join(line.operands))
    }


def registers_in(test: AssemblyTest, thread: int) -> set[str]:
    known = instruction_set(test.language).registers
    return {known[word.lower()].name for word in words_in(test.threads[thread].code) if word.lower() in known}
