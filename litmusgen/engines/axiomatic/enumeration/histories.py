"""The histories of one cell: a coherence order of its writes, and a write for each read to read from."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from litmusgen.cat.analysis import Guarantees
from litmusgen.program.terms import Shape, Term


class Access(NamedTuple):
    """An action on the cell, or its initial write. A missing event is -1."""

    bit: int  # 1 << the action's id
    before: int
    read: int
    write: int
    written: Term
    shape: Shape


class History:
    __slots__ = ("copies", "known", "known_mask", "order", "sources")

    def __init__(self, order: tuple[Access, ...], sources: Sequence[tuple[Access, int]]) -> None:
        self.order = order  # the writes, the initial one first
        self.sources = sources  # each read, with the position in `order` that it reads from
        self.known: list[tuple[int, int]] = []  # reads of constants: action id and value
        self.known_mask = 0
        self.copies: list[tuple[int, Term, Shape]] = []  # the other reads
        for read, position in sources:
            action, written = read.bit.bit_length() - 1, order[position].written
            if isinstance(written, int):
                self.known.append((action, read.shape.wrap(written)))
                self.known_mask |= read.bit
            else:
                self.copies.append((action, written, read.shape))

    def pairs(self, name: str) -> list[tuple[int, int]]:
        order = self.order
        if name == "rf":
            return [(order[position].write, read.read) for read, position in self.sources]
        if name == "co":
            return list(itertools.combinations([each.write for each in order], 2))
        later = ((read.read, each.write) for read, position in self.sources for each in order[position + 1 :])
        return [(read, write) for read, write in later if read != write]


def histories(
    initial: Access, accesses: Sequence[Access], given: Guarantees, may_read: Callable[[Access, Access], bool]
) -> Iterator[History]:
    """All but those that `may_read` or the model's guarantees rule out. Accesses come in program order."""
    writes = [each for each in accesses if each.write >= 0]
    reads = [each for each in accesses if each.read >= 0]
    allowed = {
        (read.read, write.write)
        for read in reads
        for write in (initial, *writes)
        if write is not read and may_read(read, write)
    }

    def orders(placed: tuple[Access, ...], rest: list[Access], waiting: int) -> Iterator[tuple[Access, ...]]:
        if not rest:
            yield placed
        for write in rest:
            if given.coherence and write.before & waiting:
                continue
            if given.atomicity and write.read >= 0 and (write.read, placed[-1].write) not in allowed:
                continue
            yield from orders((*placed, write), [each for each in rest if each is not write], waiting ^ write.bit)

    earlier_reads = [[index for index, each in enumerate(reads) if read.before & each.bit] for read in reads]
    for order in orders((initial,), writes, sum(each.bit for each in writes)):
        choices = [
            [position for position in _positions(read, order, given) if (read.read, order[position].write) in allowed]
            for read in reads
        ]
        picks = _rising(choices, earlier_reads, ()) if given.coherence else itertools.product(*choices)
        for pick in picks:
            yield History(order, list(zip(reads, pick, strict=True)))


def _positions(read: Access, order: tuple[Access, ...], given: Guarantees) -> range:
    """Not before the thread's last write, and before its next."""
    first, stop = 0, len(order)
    if given.coherence:
        for position, write in enumerate(order):
            if read.before & write.bit:
                first = position
            elif write is read or write.before & read.bit:
                if write is read and given.atomicity:
                    first = position - 1
                stop = position
                break
    return range(first, stop)


def _rising(choices: list[list[int]], earlier: list[list[int]], picked: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
    """A read never reads from before what an earlier read of its thread read."""
    if len(picked) == len(choices):
        yield picked
        return
    least = max([picked[index] for index in earlier[len(picked)]], default=0)
    for position in choices[len(picked)]:
        if position >= least:
            yield from _rising(choices, earlier, (*picked, position))
