"""Compiles a test, lifts it, and asks the architecture's model."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Hashable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from litmusgen.c import tree
from litmusgen.c.emit.unit import Unit
from litmusgen.engines.axiomatic.definitions import builtin_model
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.axiomatic.solve import solve
from litmusgen.engines.axiomatic.vocabularies import machine_vocabulary
from litmusgen.engines.hangs import with_hangs
from litmusgen.engines.options import Options
from litmusgen.engines.results import Coverage, Observation, Result, State, state_order
from litmusgen.ir.program import Program
from litmusgen.memo import Recent
from litmusgen.records import replace
from litmusgen.toolchains.blame import Blame
from litmusgen.toolchains.compilers import Toolchain
from litmusgen.toolchains.lifter.accesses import instruction_of
from litmusgen.toolchains.lifter.blaming import blame
from litmusgen.toolchains.lifter.compiling import Compiler
from litmusgen.toolchains.lifter.evidence import Barriers
from litmusgen.toolchains.lifter.image import Image
from litmusgen.toolchains.lifter.lifting import Lifted, lift
from litmusgen.toolchains.lifter.listing import listing, with_lines
from litmusgen.toolchains.lifter.threads import TakesLock

_LOCKED = "This is for processors on which libatomic needs no lock. On the oldest it takes one, and is not checked."
_BLAMED_STATES = 4
_answered: Recent[Hashable, Result] = Recent(512)


def run_on_model(code: Image, options: Options, program: Program) -> Result:
    model = builtin_model(code.model)
    return solve(EventStructure(program, machine_vocabulary(code.architecture.name), model.mentions), model, options)


def _answer(code: Image, program: Program, options: Options) -> Result:
    """Tests that compile to the same code have the very same paths, and need only one answer."""
    if program.asks_about_assertions or program.origin.runtime:
        return run_on_model(code, options, program)
    memory = program.memory
    layout = (*memory.objects.values(), *memory.cells, *memory.initial)
    key = (
        code.model,
        options,
        program.threads,
        layout,
        program.observed,
        program.shown,
        program.condition,
        program.filter,
    )
    return _answered.renew(key) or _answered.keep(key, run_on_model(code, options, program))


class Checked(NamedTuple):
    """A test on one processor."""

    lifted: Lifted
    result: Result

    def barriers(self, options: Options) -> Barriers:
        return Barriers(self.lifted, partial(run_on_model, self.lifted.image, options))


class CompiledChecker:
    def __init__(self, toolchains: Sequence[Toolchain]) -> None:
        self.compiler = Compiler(toolchains)

    def on_each_processor(self, unit: Unit, options: Options) -> list[Checked]:
        found: list[Checked] = []
        for code in self.compiler.images(unit, options):
            try:
                lifted = lift(unit, code, options.unroll)
            except TakesLock:
                if not found:
                    raise
                return [each._replace(result=replace(each.result, notes=(_LOCKED,))) for each in found]
            result = with_hangs(lifted.program, options, partial(_answer, code))
            found.append(Checked(lifted, result))
        return found

    def check(self, test: tree.Test, options: Options) -> Result:
        unit = self.compiler.unit(test, options)
        found = self.on_each_processor(unit, options)
        evidence: dict[State, str] = {}
        for each in found if options.evidence else ():
            barriers, shown = each.barriers(options), cache(partial(listing, with_lines(unit.program), each.lifted))
            evidence |= {
                state: shown(barriers.needed(state)) for state in each.result.states or () if state not in evidence
            }
        sequences = tuple({each for checked in found for each in _sequences(checked.lifted)})
        return replace(_united([each.result for each in found]), evidence=evidence, sequences=sequences)

    def blame(self, test: tree.Test, states: Collection[State], options: Options) -> frozenset[Blame]:
        """For the simplest of these states."""
        unit = self.compiler.unit(test, options)
        found = self.on_each_processor(unit, options)
        checked = next((each for each in found if not set(states).isdisjoint(each.result.states or ())), found[0])
        shown = sorted(set(states) & (checked.result.states or set()), key=state_order)[:_BLAMED_STATES]
        barriers, marked = checked.barriers(options), {}
        if shown:
            state = min(shown, key=lambda each: len(barriers.needed(each)))
            needed = barriers.needed(state)
            marked = {place: barriers.passes_only_loads(state, needed, place) for place in needed}
        return blame(with_lines(unit.program), checked.lifted, marked)


def _united(results: Sequence[Result]) -> Result:
    first, *others = results
    for other in others:
        positive, negative = first.positive + other.positive, first.negative + other.negative
        first = replace(
            first,
            coverage=first.coverage if other.coverage is Coverage.EXHAUSTIVE else other.coverage,
            observation=Observation.of(positive, negative),
            states=None if first.states is None or other.states is None else first.states | other.states,
            flags=first.flags | other.flags,
            undefined=first.undefined or other.undefined,
            loop_bound=first.loop_bound or other.loop_bound,
            only_retries_cut=first.only_retries_cut or other.only_retries_cut,
            waits=first.waits or other.waits,
            positive=positive,
            negative=negative,
        )
    return first


def _sequences(lifted: Lifted) -> Iterator[str]:
    """Each instruction, and each two in a row of those that a model sees."""
    for paths, instructions in zip((lifted.program.uncut or lifted.program).threads, lifted.listings, strict=True):
        yield from (each.mnemonic for each in instructions.values())
        for path in paths:
            names = (f"{instructions[instruction_of(each)].name}/{each.int_type.size}" for each in path.actions)
            yield from map(" ".join, itertools.pairwise(names))
