"""What the two ways to enumerate share: the kernel in C, and the batches in numpy."""

from __future__ import annotations

from abc import ABC, abstractmethod
from functools import lru_cache

from litmusgen.cat.analysis import Guarantees, guarantees, is_guaranteed
from litmusgen.cat.graph import Check, Model
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.options import Options
from litmusgen.engines.outcomes import OutcomeSet
from litmusgen.errors import UnsupportedError
from litmusgen.ir.terms import Term

VALUE_CYCLE = "the model allows a cycle of values, which only z3 can solve; try smt:MODEL"
ANY_VALUE = "the model lets a load return any value here; z3 can answer this test"


class NeedsSolver(UnsupportedError):
    """Enumeration cannot answer this test, or would take far longer than z3."""


@lru_cache(maxsize=256)
def _open_axioms(model: Model, given: Guarantees, has_exclusives: bool) -> tuple[Check, ...]:
    """Those that a candidate can still break."""
    return tuple(
        each for each in model.axioms if not is_guaranteed(each, given) or (has_exclusives and each.test == "empty")
    )


class Enumeration(ABC):
    """Unless `patient`, it raises `NeedsSolver` where z3 would be faster."""

    def __init__(self, structure: EventStructure, model: Model, options: Options, patient: bool) -> None:
        self.structure, self.model, self.options, self.patient = structure, model, options, patient
        self.outcomes = OutcomeSet(structure.program)
        self.given = guarantees(model, structure.vocabulary.split_rmw, structure.vocabulary.rmw_in_po)
        self.axioms = _open_axioms(model, self.given, structure.has_exclusives)
        self.flags = list(model.flags)  # those not raised yet

    @property
    def unconstrained_flag(self) -> Check:
        assert self.model.unconstrained is not None
        return Check("", "empty", self.model.unconstrained, negated=True)

    def raise_flag(self, flag: Check) -> None:
        self.outcomes.flags.add(flag.name)
        self.outcomes.undefined |= flag.undefined
        self.flags.remove(flag)

    @abstractmethod
    def run(self, goal: Term, until: bool | None = None) -> None:
        """Executions that fail the goal may be left out. With `until`, stop once the condition has had that value."""

    @abstractmethod
    def look_for_undefined(self) -> None:
        """Raise any flag that makes the program undefined."""

    @abstractmethod
    def rule_out_unconstrained_reads(self) -> None:
        """Such reads can return values that enumeration never tries."""
