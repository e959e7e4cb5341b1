"""Explains a model's answer about a test's condition."""

from __future__ import annotations

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.chains.account import chains_along
from litmusgen.engines.axiomatic.explanation.derivation import choice_name
from litmusgen.engines.axiomatic.explanation.describing import describe
from litmusgen.engines.axiomatic.explanation.executions import Execution
from litmusgen.engines.axiomatic.explanation.figures import Culprit, Figure, MarkedChain, leaves
from litmusgen.engines.axiomatic.explanation.search import Refutation, WitnessSearch
from litmusgen.engines.axiomatic.lifetimes import with_lifetime_flags
from litmusgen.engines.options import Options
from litmusgen.engines.results import Observation, Result
from litmusgen.ir.program import Fault
from litmusgen.oracles.models import ModelOracle
from litmusgen.records import replace
from litmusgen.sdep.account import why_dependent

_FEW_READS = 12  # up to here all states are cheap to list, and only that finds every flag that is not a race


class ModelExplanation:
    """The verdict is the oracle's own, from its own engine. The rest illustrates it."""

    def __init__(self, oracle: ModelOracle, test: tree.Test, options: Options) -> None:
        self.figures: list[Figure] = []
        self.notes: list[str] = []
        self.chains: tuple[MarkedChain, ...] = ()
        if explored := oracle.explored(test, options):
            from litmusgen.engines.exploration.witnesses import figures

            self.result: Result = explored.result
            self.figures += figures(explored)
            return
        self._prepare(oracle, test, options)
        many = len(self._structure.members.get("R", ())) > _FEW_READS
        races_only = len(self._model.flags) <= 1 + bool(self._dependencies) and all(
            flag.undefined for flag in self._model.flags
        )
        self.result, settled = oracle.settled(test, replace(options, verdict_only=many or races_only))
        if settled.unroll != options.unroll:
            self._prepare(oracle, test, settled)
        self._search = WitnessSearch(self._structure, self._model)
        shown = None
        if not self._structure.program.asks_about_assertions:
            shown = self._forbid() if self.result.observation is Observation.NEVER else self._allow()
        flags = list(self._flags())
        self.figures = flags + self.figures if self.result.undefined else self.figures + flags
        if (
            shown
            and "chain" in self._model.mentions
            and self._structure.program.origin
            and self._structure.program.origin.has_chains
        ):
            self.chains = chains_along(oracle.row.chains, self._structure.program, shown.candidate.pre_executions)

    def _prepare(self, oracle: ModelOracle, test: tree.Test, options: Options) -> None:
        program, chains = oracle.lowered(test, options)
        self._dependencies = oracle.dependencies(program)
        self._structure = oracle.events(program, chains, self._dependencies)
        self._model = with_lifetime_flags(oracle.definition, self._structure.members)

    def _allow(self) -> Execution:
        witness = self._search.witness(self._search.outcome)
        assert witness is not None, "the engine allows an outcome that has no execution"
        shown = witness._replace(grounded=True) if self._dependencies else witness
        self.figures.append(describe(self._structure, shown, "witness"))
        return witness

    def _forbid(self) -> Execution | None:
        reasons, complete = self._search.reasons()
        if not reasons:
            self.notes.append(self._without_candidates())
            return None
        self.figures += map(self._forbidden, reasons)
        if len(reasons) > 1 or not complete:
            partial = " Only some of the ways are shown." if not complete else ""
            self.notes.append(f"Several candidate executions give this outcome, and each breaks an axiom.{partial}")
        if names := sorted({choice_name(node) for reason in reasons for node, _ in reason.execution.choices}):
            self.notes.append(f"The model may choose {' and '.join(names)}, and an axiom fails for every choice.")
        return reasons[0].execution

    def _forbidden(self, reason: Refutation) -> Figure:
        notes = (f"This candidate also breaks {', '.join(reason.also)}.",) if reason.also else ()
        return describe(self._structure, reason.execution, "forbidden", reason.culprit, (*self._real(reason), *notes))

    def _real(self, reason: Refutation) -> Iterator[str]:
        """Why each semantic dependency on the cycle is one."""
        if self._dependencies is None:
            return
        pairs = [(edge.source, edge.target) for edge in leaves(reason.culprit.path) if edge.names[-1:] == ("sdep",)]
        for thread, taken in enumerate(reason.execution.candidate.pre_executions):
            actions = {event: action for action in taken.path.actions for event in taken.parts[action.id]}
            for load, store in ((actions[first], actions[second]) for first, second in pairs if first in actions):
                why = why_dependent(self._dependencies, thread, taken.path, load, store, reason.execution.values)
                yield f"The store on {store.span.where} depends on the load on {load.span.where}: {why}."

    def _without_candidates(self) -> str:
        executions = self._search.executions
        if executions.circuit.satisfiable(-executions.incomplete, executions.holds(self._structure.program.condition)):
            return "No axiom is needed: the test's filter rejects every candidate execution that gives this outcome."
        return "No axiom is needed: no candidate execution gives this outcome, whichever writes the reads read from."

    def _flags(self) -> Iterator[Figure]:
        left = set(self.result.flags)
        for flag in self._model.flags:
            if flag.name in left and (raised := self._search.raising(flag)):
                left.remove(flag.name)
                yield describe(self._structure, raised[0], "flag", raised[1])
        for fault in Fault:
            goal = self._search.executions.takes(lambda path: path.fault is fault)  # noqa: B023
            if fault in left and (execution := self._search.witness(goal)):
                yield describe(self._structure, execution, "flag", Culprit(fault.value, ""))
