"""Runs a program on a machine, over every choice of paths, and gathers the result."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from litmusgen.engines.machines.assembler import assemble
from litmusgen.engines.machines.choices import candidate_paths
from litmusgen.engines.machines.instructions import Code
from litmusgen.engines.machines.machine import Machine
from litmusgen.engines.machines.sampling import sampled_runs
from litmusgen.engines.machines.search import Budget, complete_runs
from litmusgen.engines.machines.system import Run, System
from litmusgen.engines.machines.traces import trace
from litmusgen.engines.oracle import Options
from litmusgen.engines.results import Result, State
from litmusgen.engines.tally import Tally
from litmusgen.program.paths import Path, Program


def simulate(program: Program, machine: Machine, options: Options) -> Result:
    threads = assemble(program, machine, candidate_paths(program))
    sampled = options.samples is not None
    if options.samples is None:
        runs = _searched_runs(program, machine, threads)
    else:
        runs = sampled_runs(program, machine, threads, options.samples, options.seed)
    tally = Tally(program)
    evidence: dict[State, str] = {}
    verdicts: set[bool] = set()
    for system, run in runs:
        paths = [code.path for code in system.codes]
        if not all(path.complete for path in paths):
            tally.add_incomplete(paths)
            continue
        finals = system.finals(run.state)
        known = finals in tally.counts
        if sampled or not known:
            tally.add(finals)
        if known or finals not in tally.counts:
            continue
        if options.evidence and tally.state(finals) not in evidence:
            evidence[tally.state(finals)] = trace(system, run)
        verdicts.add(tally.satisfies(finals))
        if options.verdict_only and len(verdicts) == 2 and not sampled:
            return replace(tally.result(), states=None, evidence=evidence)
    return replace(tally.result(sampled), evidence=evidence)


def _searched_runs(
    program: Program, machine: Machine, threads: Sequence[Sequence[Code]]
) -> Iterator[tuple[System, Run]]:
    """First one run for each way to stop early that can be reached, then the runs that finish."""
    budget = Budget()
    unreached = {ending for codes in threads for code in codes if (ending := _ending(code.path))}
    for codes in itertools.product(*threads):
        if not unreached:
            break
        budget.spend()
        endings = {_ending(code.path) for code in codes}
        if endings & unreached:
            system = System(program, machine, codes)
            if run := next(complete_runs(system, budget), None):
                unreached -= endings
                yield system, run
    for codes in itertools.product(*([code for code in codes if code.path.complete] for codes in threads)):
        system = System(program, machine, codes)
        for run in complete_runs(system, budget):
            yield system, run


def _ending(path: Path) -> str | None:
    return "cut" if path.cut else path.fault
