"""The SMT engine: asks z3 for one new final state after another, then for each flag."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterator, Sequence

from litmusgen.cat.graph import Model
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.axiomatic.smt.circuit import TRUE
from litmusgen.engines.axiomatic.smt.encoding import Encoding
from litmusgen.engines.options import Options
from litmusgen.engines.outcomes import OutcomeSet
from litmusgen.engines.results import Coverage, Result, State
from litmusgen.ir.finals import Finals, typed_finals
from litmusgen.records import replace

_MOST_THIN_AIR = 40  # more such states than this count as an endless family
_EXAMPLES = 3  # of an endless family


def solve_executions(structure: EventStructure, model: Model, options: Options) -> Result:
    search = _SolverSearch(structure, model)
    outcomes, condition = search.outcomes, search.encoding.holds(structure.program.condition)
    search.find_flags()
    if options.verdict_only:
        for wanted in (condition, -condition):
            for finals in itertools.islice(search.states(wanted), 1):
                outcomes.add(finals)
        return replace(outcomes.result(), states=None)
    for finals in search.states(search.encoding.grounded()):
        outcomes.add(finals)
    grounded = set(map(outcomes.state, outcomes.counts))
    # First one state for each side of the condition, so that the observation is exact.
    cyclic = [finals for wanted in (condition, -condition) for finals in itertools.islice(search.states(wanted), 1)]
    if cyclic:
        cyclic += itertools.islice(search.states(TRUE), _MOST_THIN_AIR)
    endless = len(cyclic) > _MOST_THIN_AIR
    for finals in cyclic[:_EXAMPLES] if endless else cyclic:
        outcomes.add(finals)
    result = outcomes.result()
    result = replace(result, thin_air=frozenset(map(outcomes.state, outcomes.counts)) - grounded)
    return replace(result, coverage=Coverage.BOUNDED, endless=True) if endless else result


def allowed_states(structure: EventStructure, model: Model, states: Collection[State]) -> set[State]:
    search, allowed = _SolverSearch(structure, model), set()
    for state in states:
        values = [value for value in map(structure.program.memory.value_of, state) if value is not None]
        if len(values) == len(state) and search.circuit.satisfiable(search.finished, search.shows(values)):
            allowed.add(state)
    return allowed


class _SolverSearch:
    def __init__(self, structure: EventStructure, model: Model) -> None:
        self.program, self.model = structure.program, model
        self.encoding = Encoding(structure, model, remembers=True)
        self.circuit, self.outcomes = self.encoding.circuit, OutcomeSet(self.program)
        self.incomplete = self.encoding.takes(lambda path: not path.complete)
        self.finished = self.circuit.both(-self.incomplete, self.encoding.holds(self.program.filter))
        self._unseen = self.circuit.fresh()  # when true, the states found so far are ruled out

    def find_flags(self) -> None:
        circuit, encoding = self.circuit, self.encoding
        for flag in self.model.flags:
            # A race is real even if the execution is cut short later; an unmatched lock is not.
            counted = circuit.either(self.finished, self.incomplete) if flag.undefined else self.finished
            if circuit.satisfiable(counted, encoding.passes(flag)):
                self.outcomes.flags.add(flag.name)
                self.outcomes.undefined |= flag.undefined
        endings = {each.path.ending: each.path for each in encoding.taken if each.path.ending}
        for ending, example in endings.items():
            if circuit.satisfiable(encoding.takes(lambda path: path.ending == ending)):  # noqa: B023
                self.outcomes.add_incomplete([example])

    def shows(self, values: Sequence[int]) -> int:
        equations = (
            f"(= {name} {self.encoding.text(value)})" for name, value in zip(self.encoding.finals, values, strict=False)
        )
        return self.circuit.all_of(map(self.circuit.atom, equations))

    def states(self, assumption: int) -> Iterator[Finals]:
        """Final values whose state no earlier call has given."""
        while self.circuit.satisfiable(self.finished, self._unseen, assumption):
            finals = typed_finals(self.program, self.circuit.values(self.encoding.finals))
            self.circuit.require(-self._unseen, -self.shows(finals[: self.program.shown]))
            yield finals
