"""The enumeration engine: puts each candidate execution to the model, and gathers those that it allows.

A candidate whose final values were allowed before is skipped, unless it could raise a new flag or executions
are being counted. No outcome is ever dropped: where the model allows a cycle of values, or would be far quicker to
solve, the engine raises `NeedsSolver`. That choice counts steps, so it does not depend on the machine's load.
"""

from __future__ import annotations

from litmusgen.cat.graph import Model
from litmusgen.engines.axiomatic.enumeration.interface import Enumeration
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.axiomatic.kernel import native
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result
from litmusgen.ir import terms
from litmusgen.ir.program import all_paths
from litmusgen.records import replace


def _enumeration(structure: EventStructure, model: Model, options: Options, patient: bool) -> Enumeration:
    if native.library() and (fast := native.NativeEnumeration(structure, model, options, patient)).fits:
        return fast
    from litmusgen.engines.axiomatic.enumeration.batched import BatchedEnumeration

    return BatchedEnumeration(structure, model, options, patient)


def enumerate_executions(structure: EventStructure, model: Model, options: Options, patient: bool = True) -> Result:
    """Raises `NeedsSolver` rather than drop a cycle of values; unless `patient`, also when z3 would be faster."""
    search = _enumeration(structure, model, options, patient)
    if model.unconstrained is not None:
        search.rule_out_unconstrained_reads()
    program, outcomes = structure.program, search.outcomes
    if not options.verdict_only or not all(path.complete for path in all_paths(program.threads)):
        search.run(program.filter)
        return outcomes.result()
    for wanted in (True, False):
        if wanted not in map(outcomes.satisfies, outcomes.counts):
            goal = terms.is_true(program.condition) if wanted else terms.is_false(program.condition)
            search.run(terms.apply("&", goal, program.filter, terms.BOOL), until=wanted)
    if not outcomes.undefined:
        search.look_for_undefined()
    return replace(outcomes.result(), states=None)
