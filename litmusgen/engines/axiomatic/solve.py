"""Runs a model on a program, on the engine that is asked for or that suits it."""

from __future__ import annotations

from typing import Literal

from litmusgen.cat.graph import Model
from litmusgen.engines.axiomatic.enumerating import enumerate_executions
from litmusgen.engines.axiomatic.enumeration.interface import NeedsSolver
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.axiomatic.lifetimes import LIFETIME_FLAGS, with_lifetime_flags
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, with_assumptions_noted
from litmusgen.ir.program import Fault
from litmusgen.records import replace

Engine = Literal["auto", "enum", "smt"]


def solve(structure: EventStructure, model: Model, options: Options, engine: Engine = "auto") -> Result:
    model = with_lifetime_flags(model, structure.members)
    return without_consequences(with_assumptions_noted(_search(structure, model, options, engine)), model)


def without_consequences(result: Result, model: Model) -> Result:
    """A load that races, or reads memory that has no value, returns nothing meaningful.

    So a fault that may follow from one would be a false alarm.
    """
    if not result.flags:
        return result
    undefined = [flag for flag in model.flags if flag.undefined and flag.name in result.flags]
    causes = {flag.name for flag in undefined} & {"data-race", *LIFETIME_FLAGS}
    if not causes:
        return result
    kept = {Fault.ASSERTION, Fault.USE_AFTER_FREE} | (set() if "data-race" in causes else causes)
    dropped = set(Fault) - kept
    notes = tuple(each for each in result.notes if each.partition(":")[0] not in dropped)
    return replace(
        result, flags=result.flags - dropped, notes=notes, merely_flagged=all(flag.is_flag for flag in undefined)
    )


def _search(structure: EventStructure, model: Model, options: Options, engine: Engine) -> Result:
    """Enumeration is far faster on most tests, so `auto` starts there and turns to z3 when it gives up."""
    if engine != "smt":
        try:
            return enumerate_executions(structure, model, options, patient=engine == "enum")
        except NeedsSolver:
            if engine == "enum":
                raise
    from litmusgen.engines.axiomatic.smt.search import solve_executions

    return solve_executions(structure, model, options)
