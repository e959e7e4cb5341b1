"""From machine code to the same kind of program that the C front end makes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from litmusgen import limits
from litmusgen.c.emit.unit import Unit
from litmusgen.ir.addresses import Overlaps, resolve_addresses
from litmusgen.ir.program import Path, Program
from litmusgen.ir.symbolic import Numbering, TooManyPaths, each_path
from litmusgen.ir.waiting import hang_question
from litmusgen.toolchains.lifter.decoding import Decoded, Decoder
from litmusgen.toolchains.lifter.image import Image
from litmusgen.toolchains.lifter.ranges import RangedState, Ranges, exceeded, has_wide_extreme, ranges_of
from litmusgen.toolchains.lifter.retries import Retries, Site
from litmusgen.toolchains.lifter.threads import Thread, ThreadRun

_FEW_PATHS = 4  # of one thread

Watch = Callable[[ThreadRun, Site, Site], None]


class Lifted(NamedTuple):
    program: Program
    listings: list[dict[int, Decoded]]  # for each thread, the instructions that it can reach, by address
    image: Image


def lift(unit: Unit, code: Image, unroll: int, watch: Watch | None = None) -> Lifted:
    """The source gives the objects, the condition and the loop bounds, but none of the actions.

    Unless a loop of the source makes many paths, it follows all of the code, so that a listing has no gaps.
    """
    is_hard = has_wide_extreme(unit.program)
    if watch or not (is_hard or unit.target.test.has_loops):
        return _lift(unit, code, unroll, watch, {}, limits.PATHS)
    with suppress(TooManyPaths):
        return _lift(unit, code, unroll, watch, {}, 0 if is_hard else _FEW_PATHS)
    ranges = ranges_of(unit.program)
    while True:
        lifted = _lift(unit, code, unroll, watch, ranges, limits.PATHS)
        if not (wrong := set(exceeded(ranges, lifted.program.uncut or lifted.program))):
            return lifted
        ranges = {extent: values for extent, values in ranges.items() if extent not in wrong}


def _lift(unit: Unit, code: Image, unroll: int, watch: Watch | None, ranges: Ranges, most_paths: int) -> Lifted:
    source = unit.program
    numbering = Numbering(len(source.threads))
    may_wait = hang_question(source) is not None
    threads = [
        Thread(Decoder(code), source, _turns(paths, unroll), Retries(), unit.target, may_wait, watch)
        for paths in source.threads
    ]
    paths = tuple(_paths(thread, RangedState(numbering, at, ranges), most_paths) for at, thread in enumerate(threads))
    program = replace(unit.target.layout, threads=paths, action_count=numbering.count, origin=source.origin)
    return Lifted(resolve_addresses(program, Overlaps.MACHINE), [each.decoder.decoded for each in threads], code)


def _paths(thread: Thread, start: RangedState, most: int) -> tuple[Path, ...]:
    while True:
        paths = each_path(ThreadRun(thread, start), most)
        if thread.retries.were_right():
            return tuple(paths)


def _turns(source: tuple[Path, ...], unroll: int) -> int:
    """A loop that counts runs to its end in the source, as does a recursion, so the machine code may turn as often."""
    repeats = (Counter((action.span, action.kind) for action in path.actions) for path in source)
    return max([unroll + 1, *(count for each in repeats for count in each.values())])
