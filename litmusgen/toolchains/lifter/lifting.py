"""From machine code to the same kind of program that the C front end makes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable
from contextlib import suppress
from typing import NamedTuple

from litmusgen import limits
from litmusgen.c.emit.unit import Unit
from litmusgen.ir.addresses import Overlaps, resolve_addresses
from litmusgen.ir.program import Path, Program
from litmusgen.ir.symbolic import Numbering, TooManyPaths, Used, each_path
from litmusgen.ir.waiting import hang_question
from litmusgen.memo import Recent
from litmusgen.records import replace
from litmusgen.toolchains.lifter.decoding import Decoded, Decoder
from litmusgen.toolchains.lifter.image import CODE, Image
from litmusgen.toolchains.lifter.ranges import RangedState, Ranges, exceeded, has_wide_extreme, ranges_of
from litmusgen.toolchains.lifter.retries import Retries, Site
from litmusgen.toolchains.lifter.threads import Thread, ThreadRun

_FEW_PATHS = 4  # of one thread

Watch = Callable[[ThreadRun, Site, Site], None]
_LiftedThread = tuple[tuple[Path, ...], dict[int, Decoded]]
_known: Recent[Hashable, tuple[_LiftedThread, Used]] = Recent(4 * limits.THREADS_KEPT)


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
    stand_apart = not (watch or ranges or may_wait or code.outside or code.alternatives)
    lifted = []
    for number, paths in enumerate(source.threads):
        thread = Thread(Decoder(code), source, _turns(paths, unroll), Retries(), unit.target, may_wait, watch)
        if stand_apart:
            lifted.append(_once(thread, number, numbering, most_paths))
        else:
            lifted.append(_paths(thread, RangedState(numbering, number, ranges), most_paths))
    threads = tuple([paths for paths, _ in lifted])
    program = replace(unit.target.layout, threads=threads, action_count=numbering.count, origin=source.origin)
    return Lifted(resolve_addresses(program, Overlaps.MACHINE), [listing for _, listing in lifted], code)


def _once(thread: Thread, number: int, numbering: Numbering, most: int) -> _LiftedThread:
    """Many threads of a campaign compile to the same bytes. One that reads nothing else is lifted only once."""
    code, source = thread.decoder.image, thread.program
    start = code.entries[number]
    own = range(start, min([CODE + len(code.contents), *(each for each in code.entries if each > start)]))
    results = [(at, each.register, each.int_type) for at, each in enumerate(source.observed) if each.thread == number]
    cuts = [path.retries for path in source.threads[number] if path.cut]
    machine = code.architecture.language, code.atomic_pairs, start, code.at(start, len(own))
    key = machine, number, numbering.count, thread.turns, most, (*results,), (*cuts,)
    if (known := _known.renew(key)) is None:
        code.looked_at.clear()
        apart = Numbering(0, numbering.count)
        known = _paths(thread, RangedState(apart, number, {}), most), apart.used
        if all(each in own for each in code.looked_at):
            _known.keep(key, known)
    numbering.follow(known[1])
    return known[0]


def _paths(thread: Thread, start: RangedState, most: int) -> _LiftedThread:
    while True:
        paths = each_path(ThreadRun(thread, start).copy, most)
        if thread.retries.were_right():
            return tuple(paths), thread.decoder.decoded


def _turns(source: tuple[Path, ...], unroll: int) -> int:
    """A loop that counts runs to its end in the source, as does a recursion, so the machine code may turn as often."""
    long = (path for path in source if len(path.actions) > unroll + 1)
    repeats = (Counter((action.span, action.kind) for action in path.actions) for path in long)
    return max([unroll + 1, *(count for each in repeats for count in each.values())])
