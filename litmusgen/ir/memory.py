"""The shared objects of a test, the cells inside them, and their addresses."""

from __future__ import annotations

import copy
import itertools
import re
from collections.abc import Callable, Collection, Iterable
from operator import attrgetter
from typing import NamedTuple

from litmusgen.ir import terms
from litmusgen.ir.bits import bytes_of, from_bytes, with_bytes
from litmusgen.ir.terms import IntType, Read, Term, unsigned

# Addresses fit in 31 bits, because herd7's tests keep pointers in `int` variables. They start at a value
# that no test would choose as data, and objects lie far apart, so running off one never reaches the next.
FIRST_ADDRESS = 0x5B370000
STRIDE = 0x10000
NULL_PAGE = 4096
LARGEST_ACCESS = 16  # in bytes
_MARGIN = 8  # an address this near an object is shown by the object's name
_ADDRESS = attrgetter("address")


class SharedObject(NamedTuple):
    name: str
    address: int
    size: int
    cells: range  # positions in Memory.cells, as it was declared


class Cell(NamedTuple):
    """A memory location in the sense of the memory model."""

    name: str  # "x", "nodes[1].next"
    address: int
    int_type: IntType
    label: str  # the largest thing that starts here, such as "nodes[1]"

    @property
    def end(self) -> int:
        return self.address + self.int_type.size


class Memory:
    def __init__(self, big_endian: bool = False) -> None:
        self.big_endian = big_endian
        self._uncut: Memory | None = None
        self.objects: dict[str, SharedObject] = {}
        self.cells: list[Cell] = []
        self.initial: list[int] = []  # by cell
        self.cell_at: dict[int, int] = {}  # by address
        self.loose_sizes: dict[int, set[int]] = {}  # by cell: an access of such a size stands for all of it
        self.uninitialized: set[int] = set()  # the addresses of the objects that start with no value
        self._in_order: list[SharedObject] = []  # a large one comes several times

    def copy(self) -> Memory:
        """One to which objects can be added."""
        twin = Memory()
        vars(twin).update({name: copy.copy(value) for name, value in vars(self).items()})
        return twin

    @property
    def declared(self) -> Memory:
        """As it was before any cell was cut."""
        return self._uncut or self

    @property
    def next_address(self) -> int:
        return FIRST_ADDRESS + STRIDE * len(self._in_order)

    def is_uninitialized(self, cell: int) -> bool:
        owner = self.object_near(self.cells[cell].address) if self.uninitialized else None
        return owner is not None and owner.address in self.uninitialized

    def add(self, name: str, size: int, cells: Iterable[Cell]) -> None:
        """An object at `next_address`."""
        first = len(self.cells)
        for cell in sorted(cells, key=_ADDRESS):
            self.cell_at[cell.address] = len(self.cells)
            self.cells.append(cell)
            self.initial.append(0)
        self.objects[name] = SharedObject(name, self.next_address, size, range(first, len(self.cells)))
        self._in_order += [self.objects[name]] * (1 + (size + 2 * NULL_PAGE) // STRIDE)

    def object_near(self, address: int) -> SharedObject | None:
        """The object that an address was derived from, even if it now lies a little outside."""
        index = (address - FIRST_ADDRESS + NULL_PAGE) // STRIDE
        return self._in_order[index] if 0 <= index < len(self._in_order) else None

    def covering(self, address: int, size: int) -> list[int]:
        """The cells that have some of these bytes, in rising order."""
        nearby = map(self.cell_at.get, range(address - LARGEST_ACCESS + 1, address + size))
        return [cell for cell in nearby if cell is not None and self.cells[cell].end > address]

    def _shift(self, whole: int, offset: int, size: int) -> int:
        return whole - offset - size if self.big_endian else offset

    def part(self, value: Term, whole: int, offset: int, int_type: IntType) -> Term:
        """Of a value that has `whole` bytes in memory."""
        start = self._shift(whole, offset, int_type.size)
        return terms.cast(bytes_of(value, start, int_type.size, whole), int_type)

    def contents(self, address: int, int_type: IntType) -> Term:
        """The value at this address, where Read(i) is what cell i holds."""
        size, parts = int_type.size, []
        for number in self.covering(address, size):
            cell = self.cells[number]
            if (cell.address, cell.int_type.size) == (address, size):
                return Read(number, int_type)
            first, end = max(address, cell.address), min(address + size, cell.end)
            held = Read(number, unsigned(cell.int_type.size))
            part = self.part(held, cell.int_type.size, first - cell.address, unsigned(end - first))
            parts.append((self._shift(size, first - address, end - first), part))
        return terms.cast(from_bytes(parts, size), int_type)

    def overwritten(self, address: int, size: int, value: Term, held: Callable[[int], Term]) -> dict[int, Term]:
        """What the cells there hold after a store, given what they held."""
        found = {}
        for number in self.covering(address, size):
            cell = self.cells[number]
            first, end, whole = max(address, cell.address), min(address + size, cell.end), cell.int_type.size
            part = self.part(value, size, first - address, unsigned(end - first))
            start = self._shift(whole, first - cell.address, end - first)
            found[number] = terms.cast(with_bytes(held(number), whole, start, end - first, part), cell.int_type)
        return found

    def cut(self, extents: Collection[tuple[int, int]]) -> Memory:
        """A copy in which each address and size covers whole cells. A cell's first piece keeps its number."""
        memory = copy.copy(self)
        memory._uncut = self.declared
        memory.cells, memory.initial, memory.cell_at = self.cells[:], self.initial[:], dict(self.cell_at)
        accessed = {each for address, size in extents for each in range(address, address + size)}
        touched = {cell for extent in extents for cell in self.covering(*extent)}
        edges = {edge for address, size in extents for edge in (address, address + size)}
        edges.update(edge for cell in touched for edge in (self.cells[cell].address, self.cells[cell].end))
        for start, end in itertools.pairwise(sorted(edges)):
            int_type, owners = unsigned(end - start), self.covering(start, 1)
            if owners and owners[0] in touched:
                owner = self.cells[owners[0]]
                if (owner.address, owner.end) == (start, end):
                    continue
                name, held = f"{owner.name}+{start - owner.address}", self.initial[owners[0]]
                value = terms.evaluate(self.part(held, owner.int_type.size, start - owner.address, int_type), ())
            elif start in accessed:
                name, value = str(self.show(start)), 0  # padding
            else:
                continue
            number = memory.cell_at.setdefault(start, len(memory.cells))
            memory.cells[number : number + 1] = [Cell(name, start, int_type, name)]
            memory.initial[number : number + 1] = [value]
        return memory

    def show(self, value: int) -> int | str:
        """A value as a state shows it: an address is the name of the largest thing that starts there."""
        owner = self.object_near(value)
        if owner is None or not -_MARGIN <= value - owner.address <= owner.size + _MARGIN:
            return value
        if not 0 <= value - owner.address < owner.size:
            return f"{owner.name}{value - owner.address:+}"
        declared = self.declared if owner.address in self.declared.cell_at else self
        start = next((each for each in range(value, owner.address - 1, -1) if each in declared.cell_at), None)
        if start is None:
            return f"{owner.name}{value - owner.address:+}"
        cell = declared.cells[declared.cell_at[start]]
        return cell.label if value == start else f"{cell.name}{value - start:+}"

    def value_of(self, shown: int | str) -> int | None:
        """The inverse of `show`; None for a name that this test does not have."""
        if isinstance(shown, int):
            return shown
        owner = self.objects.get(re.split(r"[-+.\[]", shown)[0])
        nearby = range(owner.address - _MARGIN, owner.address + owner.size + _MARGIN + 1) if owner else ()
        return next((address for address in nearby if self.show(address) == shown), None)
