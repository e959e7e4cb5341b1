"""The registers and the stack, which are read in other pieces than they were written in."""

from __future__ import annotations

from litmusgen.assembly.data import ZERO, Datum, derived
from litmusgen.ir.bits import bytes_of, from_bytes

Pieces = dict[int, tuple[int, Datum]]  # start: size and contents
# A start, a size, and whether it is a write. Each read feeds the next write. Registers lie far below any address.
Use = tuple[int, int, bool]
EFFECT: Use = (0, 0, True)  # in place of a write: what was just read decides an access or a branch


def part_of(datum: Datum, start: int, size: int, whole: int) -> Datum:
    return datum if datum.known is None else Datum(bytes_of(datum.known, start, size, whole), *datum[1:])


def joined(pieces: list[tuple[int, Datum]], size: int) -> Datum:
    """From data that do not overlap, each with its offset."""
    known = [(offset, piece.known) for offset, piece in pieces if piece.known is not None]
    return derived(from_bytes(known, size) if len(known) == len(pieces) else None, *(piece for _, piece in pieces))


class Bytes:
    """Storage that can be read in other pieces than it was written in. It starts as zeros."""

    def __init__(self, uses: list[Use] | None = None, pieces: Pieces | None = None) -> None:
        """Each read and write is appended to `uses`."""
        self.pieces: Pieces = pieces or {}
        self.uses = [] if uses is None else uses

    def _overlapping(self, start: int, size: int) -> list[tuple[int, int, Datum]]:
        pieces = self.pieces
        nearby = filter(pieces.__contains__, range(start - 15, start + size)) if pieces else ()
        return [(at, *pieces[at]) for at in nearby if at + pieces[at][0] > start]

    def read(self, start: int, size: int) -> Datum:
        self.uses.append((start, size, False))
        length, datum = self.pieces.get(start, (0, ZERO))
        if length >= size:
            return datum if length == size else part_of(datum, 0, size, length)
        parts = []
        for at, length, datum in self._overlapping(start, size):
            first, end = max(at, start), min(at + length, start + size)
            parts.append((first - start, part_of(datum, first - at, end - first, length)))
        return joined(parts, size)

    def write(self, start: int, size: int, datum: Datum) -> None:
        self.uses.append((start, size, True))
        if self.pieces.get(start, (0,))[0] != size:
            end = start + size
            for at, length, old in self._overlapping(start, size):
                del self.pieces[at]
                if at < start:
                    self.pieces[at] = start - at, part_of(old, 0, start - at, length)
                if at + length > end:
                    self.pieces[end] = at + length - end, part_of(old, end - at, at + length - end, length)
        self.pieces[start] = size, datum
