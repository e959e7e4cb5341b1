"""Asks any oracle why it allows or forbids an outcome."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from litmusgen.c import tree
from litmusgen.c.printer import print_proposition
from litmusgen.compare.question import asking
from litmusgen.engines.axiomatic.explanation.figures import Figure, MarkedChain
from litmusgen.engines.options import Options
from litmusgen.engines.outcomes import OutcomeSet
from litmusgen.engines.results import FAIL, Observation, Result, State, state_order, state_text
from litmusgen.languages import layout_of, parse_source
from litmusgen.oracles.model_table import model_table
from litmusgen.oracles.models import ModelOracle
from litmusgen.oracles.oracle import Oracle
from litmusgen.oracles.registry import resolve
from litmusgen.records import replace
from litmusgen.source import Source


class Explanation(NamedTuple):
    source: Source
    test: str
    oracle: str
    is_model: bool
    outcome: str  # a proposition
    result: Result  # with the outcome as the test's condition
    figures: tuple[Figure, ...] = ()
    chains: tuple[MarkedChain, ...] = ()
    notes: tuple[str, ...] = ()
    states: tuple[State, ...] = ()  # of an oracle with no figures: those that are the outcome
    evidence: str = ""  # a trace or a disassembly: of the first of those states, if there is one

    @property
    def possible(self) -> bool:
        return self.result.observation is not Observation.NEVER


def explain(name: str, source: Source, state: str | None, options: Options) -> Explanation:
    oracle, test = resolve(name), asking(parse_source(source), state)
    outcome = "a failed assertion" if source.is_program else print_proposition(test.condition)
    blank = Explanation(test.source, test.name, name, oracle.model is not None, outcome, Result())
    if not isinstance(oracle, ModelOracle):
        return _with_evidence(blank, oracle, test, options)
    from litmusgen.oracles.explanations import ModelExplanation

    found = ModelExplanation(oracle, test, options)
    # Nothing shows a model's other states, and there may be very many to send back from a worker.
    result = replace(oracle.warned(test, found.result), states=None, thin_air=frozenset(), endless=False)
    return blank._replace(result=result, figures=tuple(found.figures), chains=found.chains, notes=tuple(found.notes))


def telling_state(source: Source, keys: tuple[str, ...], states: Collection[State]) -> str | None:
    """The one to explain, as text: preferably one that the test itself asks about."""
    if not states or not keys or source.is_program:
        return None
    asked = _matching(asking(parse_source(source), None), states)
    return state_text(keys, asked[0] if asked else min(states, key=state_order))


def _with_evidence(blank: Explanation, oracle: Oracle, test: tree.Test, options: Options) -> Explanation:
    result = oracle.warned(
        test, oracle.settled(test, replace(options, evidence=True, verdict_only=oracle.shows == "trace"))[0]
    )
    states = _matching(test, result.evidence.keys() if result.states is None else result.states)
    evidence = result.evidence.get(states[0], "") if states else ""
    if not states and oracle.shows == "listing":
        evidence = min(result.evidence.values(), key=len, default="")  # the listing with nothing marked
    notes = []
    if oracle.model is not None:
        ours = oracle.model if oracle.model in model_table() else "FILE.cat"
        notes.append(f"herd7 gives only its states. For an execution or a cycle, ask with --oracle {ours}.")
    return blank._replace(result=replace(result, evidence={}), states=states, evidence=evidence, notes=tuple(notes))


def _matching(test: tree.Test, states: Collection[State]) -> tuple[State, ...]:
    layout = layout_of(test)
    if layout.asks_about_assertions:
        return ((FAIL,),) if (FAIL,) in states else ()
    outcomes = OutcomeSet(layout)

    def satisfies(state: State) -> bool:
        return outcomes.satisfies(tuple(layout.memory.value_of(shown) or 0 for shown in state))

    return tuple(sorted(filter(satisfies, states), key=state_order))
