"""Runs a model that uses semantic dependency; see oracles/library/sdep.cat."""

from __future__ import annotations

from collections.abc import Callable

from litmusgen.cat.graph import Model
from litmusgen.engines.axiomatic.definitions import UNDECIDED
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.axiomatic.solve import Engine, solve
from litmusgen.engines.options import Options
from litmusgen.engines.results import Observation, Result
from litmusgen.ir.solver import Undecided
from litmusgen.records import replace
from litmusgen.sdep.relations import SemanticDependencies

_FEW_PATHS = 32  # up to here, calculating every dependency is quicker than asking whether any matters
_SCHEDULE = (
    "Only the values that {} can store make a dependency real here. P2850R0 would also let a compiler that controls"
    " the schedule rule those values out (JCTC9), and that may allow the outcome."
)


def solve_with_dependencies(
    rough: SemanticDependencies,
    events: Callable[[SemanticDependencies], EventStructure],
    model: Model,
    options: Options,
    engine: Engine,
) -> Result:
    """`rough` leaves every dependency undecided."""
    program = rough.program
    if sum(map(len, program.threads)) > _FEW_PATHS and any(flag.name == UNDECIDED for flag in model.flags):
        result = solve(events(rough), model, options, engine)
        if UNDECIDED not in result.flags:
            return result
    result = solve(events(SemanticDependencies(program)), model, options, engine)
    if UNDECIDED in result.flags:
        raise Undecided
    if rough.bystanders and result.observation is Observation.NEVER:
        verdict = replace(options, verdict_only=True)
        hopeful = solve(events(SemanticDependencies(program, rough.bystanders)), model, verdict)
        if hopeful.observation is not Observation.NEVER and UNDECIDED not in hopeful.flags:
            threads = ", ".join(f"P{each}" for each in rough.bystanders)
            result = replace(result, notes=(*result.notes, _SCHEDULE.format(threads)))
    return replace(result, thin_air=frozenset())  # a cycle of values that is left has a false dependency on it
