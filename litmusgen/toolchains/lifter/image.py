"""The linked code and constants of one test, and where everything lies."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from litmusgen.toolchains.lifter.instructions import Architecture

# The test's own objects keep the addresses that ir/memory.py gives them. Like those, these are
# values that no test would choose as data, and all are within reach of a 32-bit displacement.
CODE = 0x3B370000
TOC = CODE
OUTSIDE = 0x3C370000  # functions that the object file does not define
EXIT = 0x3D370000  # where a thread returns to
RESULTS, RESULT_SIZE = 0x6E370000, 16  # each observed register ends up in a place of its own
STACK_TOP, STACK_SIZE = 0x7B470000, 0x100000


@dataclass(slots=True)
class Image:
    architecture: Architecture
    contents: bytearray = field(default_factory=bytearray)  # from CODE on
    entries: list[int] = field(default_factory=list)  # of the threads
    outside: dict[int, str] = field(default_factory=dict)
    alternatives: dict[int, tuple[int, ...]] = field(default_factory=dict)  # what a call of a function may run
    model: str = ""  # the cat file
    atomic_pairs: bool = False  # an aligned load or store of two registers is one access
    asks_processor: bool = False  # a library in it chooses its code when the program starts
    looked_at: set[int] = field(default_factory=set)  # the first and the last address of each read

    def at(self, address: int, size: int) -> bytes:
        if CODE <= address < OUTSIDE:
            self.looked_at.update((address, address + size - 1))
        return bytes(self.contents[address - CODE : address - CODE + size]) if address >= CODE else b""
