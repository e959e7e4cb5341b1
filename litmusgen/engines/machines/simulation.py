"""Runs a program on a machine, over every choice of paths, and gathers the result."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence

from litmusgen.engines.machines.assembler import assemble
from litmusgen.engines.machines.choices import PathChoices
from litmusgen.engines.machines.machine import Machine
from litmusgen.engines.machines.sampling import Sampler
from litmusgen.engines.machines.search import StateBudget, complete_runs
from litmusgen.engines.machines.system import Run, System
from litmusgen.engines.machines.traces import trace
from litmusgen.engines.options import Options
from litmusgen.engines.outcomes import FAILED, OutcomeSet
from litmusgen.engines.results import Result, State
from litmusgen.ir import terms
from litmusgen.ir.program import Path, Program
from litmusgen.records import replace

_PROBES = 8  # random runs that look for a verdict's witness before a search does

Runs = Iterator[tuple[System, Run]]


def simulate(program: Program, machine: Machine, options: Options) -> Result:
    return _Simulation(program, machine, options).result()


class _Simulation:
    def __init__(self, program: Program, machine: Machine, options: Options) -> None:
        self.program, self.machine, self.options = program, machine, options
        self.choices, self.budget, self.outcomes = PathChoices(program), StateBudget(), OutcomeSet(program)
        self.evidence: dict[State, str] = {}
        self.verdicts: set[bool] = set()

    def result(self) -> Result:
        program, samples = self.program, self.options.samples
        if samples is not None:
            # A random run would mostly stop in a loop that waits, and show nothing.
            paths = [[path for path in each if path.stop is None] or each for each in self.choices.every()]
            blocked = samples - self._record(self._sample(paths, samples))
            notes = (f"{blocked} of {samples} random runs did not finish, because a thread could not go on",)
            result = self.outcomes.result(sampled=True)
            return replace(result, evidence=self.evidence, notes=result.notes + (notes if blocked else ()))
        self._record(self._early_endings())
        if not self.options.verdict_only:
            self._record(self._search(self.choices.finishing(program.filter)))
            return replace(self.outcomes.result(), evidence=self.evidence)
        for verdict, demand in ((True, program.condition), (False, terms.is_false(program.condition))):
            paths = self.choices.finishing(program.filter, demand)
            runs = itertools.chain(self._sample(paths, 0 if verdict else _PROBES), self._search(paths))
            while verdict not in self.verdicts and (found := next(runs, None)):
                self._record([found])
        return replace(self.outcomes.result(), states=None, evidence=self.evidence)

    def _record(self, runs: Iterable[tuple[System, Run]]) -> int:
        """Returns how many runs there were."""
        outcomes, count = self.outcomes, 0
        for system, run in runs:
            count += 1
            paths = [code.path for code in system.codes]
            if not all(path.complete for path in paths):
                outcomes.add_incomplete(paths)
                if FAILED in outcomes.counts and self.program.asks_about_assertions and self.options.evidence:
                    self.evidence.setdefault(outcomes.state(FAILED), trace(system, run))
                continue
            finals = system.finals(run.state)
            is_new = finals not in outcomes.counts
            if is_new or self.options.samples is not None:
                outcomes.add(finals)
            if is_new and finals in outcomes.counts:
                self.verdicts.add(outcomes.satisfies(finals))
                if self.options.evidence:
                    self.evidence[outcomes.state(finals)] = trace(system, run)
        return count

    def _sample(self, paths: Sequence[Sequence[Path]], samples: int) -> Runs:
        threads = assemble(self.program, self.machine, paths)
        yield from Sampler(self.program, self.machine, threads, self.options.seed).runs(samples)

    def _search(self, paths: Sequence[Sequence[Path]]) -> Runs:
        for codes in itertools.product(*assemble(self.program, self.machine, paths)):
            system = System(self.program, self.machine, codes)
            for run in complete_runs(system, self.budget):
                yield system, run

    def _early_endings(self) -> Runs:
        """One run for the loop bound and for each kind of fault, where it can be reached."""
        paths = self.choices.every()
        unreached = {path.ending for path in itertools.chain(*paths) if path.ending}
        for codes in itertools.product(*assemble(self.program, self.machine, paths)) if unreached else ():
            self.budget.spend()
            endings = {code.path.ending for code in codes if code.path.ending}
            if endings & unreached:
                system = System(self.program, self.machine, codes)
                for run in complete_runs(system, self.budget)[:1]:
                    unreached -= endings
                    yield system, run
            if not unreached:
                return
