"""How an architecture describes itself.

P-code says nothing of ordering, and is wrong about the width of several atomic instructions. So each
architecture decodes its barriers and atomic instructions itself, into the forms here.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from enum import Enum, auto
from typing import NamedTuple


class Barrier(NamedTuple):
    tags: frozenset[str]  # with none, the instruction does nothing that a model sees
    text: str = ""  # in place of the disassembler's
    clears_reservation: bool = False


class AtomicKind(Enum):
    LOAD = auto()
    STORE = auto()
    LOAD_EXCLUSIVE = auto()
    STORE_EXCLUSIVE = auto()
    MODIFY = auto()
    COMPARE_AND_SWAP = auto()


Registers = tuple[str | None, ...]  # by their P-code names; None is the zero register


class Atomic(NamedTuple):
    """A pair of registers holds one value, with its low half first."""

    form: AtomicKind
    size: int
    tags: frozenset[str]
    address: Registers  # summed
    source: Registers = ()  # what is stored or added
    result: Registers = ()  # takes the old value, or the status of a store-exclusive; is compared by a swap
    operator: str = ""  # of MODIFY, as for `Core.modify`
    sign_extends: bool = False
    offset: int = 0


class Relocation(NamedTuple):
    target: int  # symbol plus addend
    place: int
    word: int  # what is at the place
    targets: Mapping[int, int]  # of all the relocations of the section, by place


class Patch(NamedTuple):
    size: int
    compute: Callable[[Relocation], int]


class Architecture(NamedTuple):
    """The patterns match whole mnemonics, in lower case."""

    language: str  # pypcode's names for it, which have changed between releases; the first that exists is used
    name: str  # as `assembly` has it
    model: str
    stack_pointer: str
    link_register: str | None  # None if a call pushes its return address
    own_instruction: Callable[[bytes], Barrier | Atomic | None]
    accesses: str  # the other instructions that may touch memory. They order nothing, unless P-code locks them
    idle: str  # the instructions that may have no P-code
    branches: str
    full_barrier: frozenset[str]
    relocations: Mapping[int, Patch]  # by their numbers in the ELF ABI
    load_barrier: frozenset[str] = frozenset()  # the weakest that keeps earlier loads before all later accesses
    selects: str = ""  # instructions whose condition is only a pick dependency
    zero_extended: tuple[str, ...] = ()  # the registers whose upper half a write to the lower one clears
    condition_flags: tuple[str, ...] = ()
    exclusive_status: tuple[int, int] = (0, 1)  # after success, and after failure
    status_from_load: bool = False  # beyond the rules of herd7, what depends on that status waits for the load
    entry_register: str | None = None  # holds a function's address as it starts
    pair_instruction: Callable[[bytes], Atomic | None] = lambda _: None  # what it is with `Image.atomic_pairs`
    has_atomic_pairs: str = "(?!)"  # matches a compiler's flags if they promise that


def field(word: int, low: int, width: int) -> int:
    return word >> low & (1 << width) - 1


def with_field(word: int, low: int, width: int, value: int) -> int:
    mask = (1 << width) - 1 << low
    return word & ~mask | value << low & mask


def absolute(size: int) -> Patch:
    return Patch(size, lambda each: each.target)


def relative(size: int) -> Patch:
    return Patch(size, lambda each: each.target - each.place)
