"""The instructions that the machines run. Sets of them are integers, with a bit for each index."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from enum import Enum, auto
from typing import NamedTuple

from litmusgen.ir.program import Action, Path
from litmusgen.ir.terms import ReadValues, bits_of
from litmusgen.records import entity, field

Computation = Callable[[ReadValues], int]


class Opcode(Enum):
    LOAD = auto()
    STORE = auto()
    UPDATE = auto()  # loads and stores in one step
    FENCE = auto()  # takes no step: it only makes later accesses wait for earlier ones
    SYNC = auto()  # a full fence that takes a step, because the storage has work to do for it
    ENTER = auto()  # a read-side critical section
    EXIT = auto()
    GRACE_START = auto()
    GRACE_END = auto()


class Form(NamedTuple):
    """An instruction without its operands."""

    op: Opcode
    orders: tuple[str, ...] = ()  # of a fence: "RW" orders earlier loads before later stores, and so on
    acquire: bool = False  # comes before all that follows
    release: bool = False  # comes after all that precedes
    exclusive: bool = False  # half of a read-modify-write: no other store may come between the halves


def fence(orders: str) -> Form:
    return Form(Opcode.FENCE, tuple(orders.split()))


FULL_FENCE = fence("RR RW WR WW")


@entity
class Instruction:
    form: Form
    action: Action
    index: int
    bit: int
    before: int  # the instructions that precede this one in program order
    cell: int = -1  # that it accesses, or the SRCU domain of a reader or a grace period
    reads: bool = False
    written: Computation | None = None
    address: int = 0  # the loads that its address depends on
    data: int = 0  # the loads that the stored value depends on
    control: int = 0  # what an earlier branch tests
    addressing: int = 0  # the loads that the address of this or any earlier access depends on
    guesses: int = 0  # the loads that only picked its address or value, so that it can go ahead on a guess
    together: int = 0  # the pieces of its access, if there are several; no other step comes between them
    same_cell: int = 0  # the earlier accesses to its cell
    forward: Instruction | None = None  # the last earlier store to its cell, which a load may read early
    twins: int = 0  # the earlier loads of its cell with no store in between
    partner: int = 0  # the bit of its exclusive load, its ENTER or its GRACE_START
    waits: int = 0  # the instructions that must be performed first
    ancestors: int = 0  # the transitive closure of `waits`
    cumulative: int = 0  # the accesses whose stores, written or read, become visible before this one does
    guards: list[tuple[int, Computation]] = field(default_factory=list)  # a path's assumptions, with their loads
    kept: bool = False  # whether anything needs the loaded value after this step


@entity
class ThreadCode:
    """One path of one thread, translated for a machine."""

    path: Path
    instructions: dict[int, Instruction] = field(default_factory=dict)  # by index, in program order
    loads: int = 0
    stores: int = 0
    fences: int = 0
    acquires: int = 0
    releases: int = 0

    def each(self, mask: int) -> Iterable[Instruction]:
        return map(self.instructions.__getitem__, bits_of(mask))

    def add(self, instruction: Instruction) -> None:
        self.instructions[instruction.index] = instruction
        form, bit = instruction.form, instruction.bit
        self.loads |= bit if instruction.reads else 0
        self.stores |= bit if instruction.written is not None else 0
        self.fences |= bit if form.op is Opcode.FENCE else 0
        self.acquires |= bit if form.acquire else 0
        self.releases |= bit if form.release else 0


def mask_of(instructions: Iterable[Instruction]) -> int:
    return sum(instruction.bit for instruction in instructions)
