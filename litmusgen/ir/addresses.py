"""Gives every access a concrete cell, splitting a path wherever an address is computed from loads.

Each new path assumes that the address is that of its cell. An address outside every object ends the path with a fault.
To keep the paths few, only the addresses that `PossibleValues` leaves are tried.
"""

from __future__ import annotations

import itertools
import weakref
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import Enum, auto
from functools import partial
from operator import is_

from litmusgen import limits
from litmusgen.ir import terms
from litmusgen.ir.memory import LARGEST_ACCESS, NULL_PAGE, Memory
from litmusgen.ir.pieces import in_pieces
from litmusgen.ir.possible_values import IN_PART, PossibleValues, Reads, Threads, Values, bounded_values_of, narrow
from litmusgen.ir.program import Action, Assumption, Fault, Path, Program, all_actions
from litmusgen.ir.symbolic import too_many_paths
from litmusgen.ir.terms import ADDRESS, Operation, Term
from litmusgen.records import replace


class Overlaps(Enum):
    """What becomes of an access that does not cover exactly one cell."""

    REFUSED = auto()
    CUT = auto()
    MACHINE = auto()  # cut too; but no size is loose, and an access may run into the padding after an object
    ALIGNED = auto()  # the same, but one that is not aligned is refused

    @property
    def is_exact(self) -> bool:
        return self in (Overlaps.MACHINE, Overlaps.ALIGNED)


def resolve_addresses(program: Program, overlaps: Overlaps, any_value: bool = False) -> Program:
    """`any_value` is for a model that lets a load return a value that nothing stored."""
    resolver = _Resolver(program.memory, program.threads, overlaps, any_value)
    resolved = []
    for thread, paths in enumerate(program.threads):
        pieces: list[Path] = []
        for path in paths:
            pieces += resolver.pieces(path, limits.PATHS + 1)
            if len(pieces) > limits.PATHS:
                raise too_many_paths(thread)
        resolved.append(tuple(pieces))
    program = replace(program, threads=tuple(resolved))
    return in_pieces(program) if resolver.needs_cutting else program


def base_and_offset(address: Term) -> tuple[Term, int]:
    if isinstance(address, Operation) and address.operator == "+" and address.int_type == ADDRESS:
        base, offset = address.operands
        if isinstance(offset, int):
            return base, offset
    return address, 0


class _Resolver:
    def __init__(self, memory: Memory, threads: Threads, overlaps: Overlaps, any_value: bool) -> None:
        self.memory, self.threads, self.overlaps = memory, threads, overlaps
        self.needs_cutting = False
        self._stored: set[int] | None = None
        self._computing = {
            path
            for paths in threads
            for path in paths
            for action in path.actions
            if action.address is not None and type(action.address) is not int
        }
        if self._computing:
            self._only_scalars = all(cell.name in memory.objects for cell in memory.cells)
            cells_of = partial(
                _Resolver._cells, weakref.proxy(self)
            )  # a cycle would keep every path until a collection
            self._values = (
                PossibleValues(memory, (), rounds=0) if any_value else PossibleValues(memory, threads, cells_of)
            )

    def _cells(self, action: Action, reads: Reads) -> list[int]:
        found = {} if action.address is None else self._targets(action, action.address, reads)
        return [cell for each, fault in found.items() if not fault for cell in self._touched(action, each)]

    def _touched(self, action: Action, address: int) -> list[int]:
        cell = self._whole_cell(action, address)
        return [IN_PART, *self.memory.covering(address, action.int_type.size)] if cell is None else [cell]

    def _targets(self, action: Action, address: Term, reads: Mapping[int, Values]) -> dict[int, Fault | None]:
        """If it could be anything: any cell of an object whose address is ever stored, and any part of one it names."""
        known = bounded_values_of(address, reads)
        if known is not None:
            return {each: self._fault(action, each) for each in sorted(known)}
        if self._stored is None:
            written = (action.written for action in all_actions(self.threads) if action.written is not None)
            self._stored = {each for term in written for each in terms.constants(term)}
            self._stored.update(self.memory.initial)
        named = set(filter(None, map(self.memory.object_near, terms.constants(address))))
        found: dict[int, Fault | None] = {}
        for owner in named.union(filter(None, map(self.memory.object_near, self._stored))):
            starts = [self.memory.cells[cell].address for cell in owner.cells]
            whole = [each for each in starts if self._whole_cell(action, each) is not None]
            found |= dict.fromkeys(starts, Fault.MIXED_SIZE) | dict.fromkeys(whole)
            if owner in named and (not whole or action.int_type.size == 1):
                parts = range(owner.address, owner.address + owner.size, action.int_type.size)
                found |= {each: self._fault(action, each) for each in parts}
        return dict(sorted(found.items()))

    def _whole_cell(self, action: Action, address: int) -> int | None:
        cell, size = self.memory.cell_at.get(address), action.int_type.size
        if cell is None or size == self.memory.cells[cell].int_type.size or not (action.reads or action.writes):
            return cell
        # herd7 ignores the width of an access to a lone location, and its tests rely on that. A test with
        # structs or arrays is not one of them, and there widths keep a loaded pointer from aliasing everything.
        loose = size in self.memory.loose_sizes.get(cell, ()) and (type(action.address) is int or self._only_scalars)
        return cell if loose and not self.overlaps.is_exact else None

    def _fault(self, action: Action, address: int) -> Fault | None:
        owner = self.memory.object_near(address)
        if owner is None or not 0 <= address - owner.address < owner.size:
            return Fault.NULL if 0 <= address < NULL_PAGE else Fault.BOUNDS
        if self._whole_cell(action, address) is not None:
            return None
        room = owner.size + -owner.size % LARGEST_ACCESS if self.overlaps.is_exact else owner.size
        fits = address - owner.address + action.int_type.size <= room and (action.reads or action.writes)
        if self.overlaps is Overlaps.ALIGNED and address % action.int_type.size:
            return Fault.MIXED_SIZE
        return None if fits and self.overlaps is not Overlaps.REFUSED else Fault.MIXED_SIZE

    def pieces(self, path: Path, most: int) -> Iterable[Path]:
        return (
            itertools.islice(self._split(path), most)
            if path in self._computing
            else (self._with_constant_addresses(path),)
        )

    def _split(self, path: Path) -> Iterator[Path]:
        stack: list[tuple[list[Action], list[Assumption], Reads, dict[Term, int]]] = [([], [], {}, {})]
        while stack:
            actions, assumptions, reads, bases = stack.pop()
            position = len(actions)
            met = [each for each in path.assumptions if each.position == position]
            if not all(narrow(reads, each.term) for each in met):
                continue
            assumptions = assumptions + met
            if position == len(path.actions):
                yield replace(path, actions=tuple(actions), assumptions=tuple(assumptions))
                continue
            action = path.actions[position]
            if action.address is None:
                stack.append(([*actions, action], assumptions, reads, bases))
                continue
            base, offset = base_and_offset(action.address)
            address = ADDRESS.wrap(bases[base] + offset) if base in bases else terms.cast(action.address, ADDRESS)
            for target, fact, fault in self._cases(action, address, reads):
                facts = assumptions if fact == 1 else [*assumptions, Assumption(fact, position)]
                if fault:
                    yield _faulted(path, actions, facts, fault)
                    continue
                placed, narrowed = self._placed(action, target), dict(reads)
                narrow(narrowed, fact)
                if action.reads:
                    narrowed[action.id] = self._values.loadable(action, self._touched(action, target))
                stack.append(([*actions, placed], facts, narrowed, {**bases, base: target - offset}))

    def _cases(
        self, action: Action, address: Term, reads: Mapping[int, Values]
    ) -> Iterator[tuple[int, Term, Fault | None]]:
        """Each address that the term can have, with the assumption that says so; faults of a kind go together."""
        targets = self._targets(action, address, reads)
        facts = {target: terms.apply("==", address, target, ADDRESS) for target in targets}
        faults: dict[Fault, list[Term]] = {}
        for target, fact in facts.items():
            if fault := targets[target]:
                faults.setdefault(fault, []).append(fact)
            else:
                yield target, fact, None
        if bounded_values_of(address, reads) is None:
            null = terms.apply("<", address, NULL_PAGE, ADDRESS)
            faults[Fault.NULL], faults[Fault.BOUNDS] = (
                [null],
                [terms.is_false(terms.joined("|", [null, *facts.values()]))],
            )
        for fault, alternatives in faults.items():
            yield 0, terms.joined("|", alternatives), fault

    def _with_constant_addresses(self, path: Path) -> Path:
        actions, cell_at, cells = list(path.actions), self.memory.cell_at, self.memory.cells
        for position, action in enumerate(actions):
            if type(address := action.address) is not int:
                continue
            cell = cell_at.get(address)
            if cell is None or cells[cell].int_type.bits != action.int_type.bits:
                if fault := self._fault(action, address):
                    assumptions = tuple(each for each in path.assumptions if each.position <= position)
                    return _faulted(path, actions[:position], assumptions, fault)
                cell = self._whole_cell(action, address)
            # Other tests may share the action, so it is only ever filled in, and never changed.
            if cell is None or action.cell not in (None, cell):
                actions[position] = self._placed(action, address)
            else:
                action.cell = cell
        return path if all(map(is_, actions, path.actions)) else replace(path, actions=tuple(actions))

    def _placed(self, action: Action, address: int) -> Action:
        placed = replace(action, cell=self._whole_cell(action, address))
        if placed.cell is None:
            placed.start, self.needs_cutting = address, True
        return placed


def _faulted(path: Path, actions: Sequence[Action], assumptions: Sequence[Assumption], fault: Fault) -> Path:
    """The path up to the access that follows these actions."""
    return Path(
        tuple(actions), tuple(assumptions), fault=fault, end=path.actions[len(actions)].span, origin=path.origin
    )
