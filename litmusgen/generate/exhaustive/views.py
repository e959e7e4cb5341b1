"""What each operation looks like to a model: its events, their sets, and the relations that its code fixes.

None of this is written down a second time. A probe puts the operation in a small test, after one load for each kind of
dependency and before a last store, and reads the answer off the event structure that the ordinary engines would get.
So a search sees a new mapping or a new vocabulary as they do.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from litmusgen.c import tree
from litmusgen.cat.graph import DYNAMIC, Model, Op, Sort, reachable
from litmusgen.chains.rules.c11 import C11
from litmusgen.engines.axiomatic.definitions import CHAIN_NAMES, SDEP_NAMES
from litmusgen.engines.axiomatic.events import EventStructure, PreExecution
from litmusgen.engines.options import Options
from litmusgen.errors import LitmusgenError, UnsupportedError, printable
from litmusgen.generate.exhaustive.executions import Event, Execution
from litmusgen.generate.exhaustive.operations import LANGUAGES, Language, Operation
from litmusgen.generate.exhaustive.writing import written
from litmusgen.ir import terms
from litmusgen.oracles.models import ModelOracle
from litmusgen.oracles.registry import resolve

LATER = 99  # in place of a part: every event that follows the operation in its thread
_NOT_PROBED = DYNAMIC | CHAIN_NAMES | SDEP_NAMES | {"loc", "int", "ext", "event-order", "reader"}


class Edge(NamedTuple):
    relation: str
    start: int | str  # a part of the operation; or a kind of dependency, for the load that this comes from
    end: int


class Pattern(NamedTuple):
    """An operation may be several events, its parts. Part 0 is its first access, so a fence before that is part -1."""

    parts: tuple[tuple[int, frozenset[str]], ...]  # each with the sets that the model can tell it to be in
    edges: frozenset[Edge]
    heads_chain: bool


class View:
    def __init__(
        self,
        model: Model,
        language: Language,
        structure: Callable[[tree.Test], EventStructure],
        is_mapped: bool = False,
    ) -> None:
        """`is_mapped` says that the model sees the instructions that a mapping makes of the test."""
        self.is_mapped = is_mapped
        self.model, self._language, self._structure = model, language, structure
        nodes = list(reachable(*model.roots))
        relations = {node.name for node in nodes if node.op is Op.BASE and node.sort is Sort.RELATION}
        self._relations = sorted((relations | {"po"}) - _NOT_PROBED)
        self._patterns: dict[Operation, Pattern | None] = {}
        # Two models that are nearly the same can share a choice, if it goes by the name that they wrote.
        names = sorted({node.name for node in nodes if node.op is Op.CHOICE})
        stems = [name.partition("#")[0] for name in names]
        self.choices = {name: f"{stems[at]} {stems[:at].count(stems[at])}" for at, name in enumerate(names)}

    def pattern(self, operation: Operation) -> Pattern | None:
        """None if the model does not support the operation."""
        if operation not in self._patterns:
            try:
                self._patterns[operation] = self._probe(operation)
            except UnsupportedError:
                self._patterns[operation] = None
        return self._patterns[operation]

    def _probe(self, operation: Operation) -> Pattern:
        kinds = [kind for kind in self._language.dependencies if operation.takes(kind)]
        structure = self._structure(written(self._probing(operation, kinds)))
        path = max(filter(_taken_on_zeros, structure.threads[0]), key=lambda each: len(each.events))
        *own, last = path.events[len(kinds) :]
        sets = [structure.events[event].sets for event in own]
        first = next((at for at, each in enumerate(sets) if "M" in each), 0)
        ends = {event: at - first for at, event in enumerate(own)}
        starts: dict[int, int | str] = {**ends, **dict(zip(path.events, kinds, strict=False))}

        def edges(name: str) -> Iterator[Edge]:
            for start, end in path.pairs(name):
                inside = start in ends and end in ends
                if inside or (name != "po" and start in starts and (end in ends or end == last)):
                    yield Edge(name, starts[start], ends.get(end, LATER))

        known = self.model.mentions | {"R", "W", "F"}
        return Pattern(
            tuple((at - first, each & known) for at, each in enumerate(sets)),
            frozenset(edge for name in self._relations for edge in edges(name)),
            any(start in ends for start, _ in path.pairs("chain")),
        )

    def _probing(self, operation: Operation, kinds: list[str]) -> Execution:
        load, store = (next(each for each in self._language.operations if each.letter == letter) for letter in "RW")
        probed = Event(
            operation, 0, 0 if operation.target else None, dependencies=tuple(zip(kinds, range(9), strict=False))
        )
        # With a second thread, the front end does not work out what the loads return.
        events = (*[Event(load, 0, 1)] * len(kinds), probed, Event(store, 0, 2), Event(load, 1, 2))
        return Execution(self._language, events)


_views: dict[tuple[Model, str | None, str], View] = {}


def model_view(oracle: ModelOracle, dialect: str) -> View:
    key = oracle.definition, oracle.chain_rule, dialect
    if key not in _views:
        _views[key] = View(oracle.definition, LANGUAGES[dialect], lambda test: oracle.structure(test, Options()))
    return _views[key]


def reads_source(oracle: ModelOracle) -> bool:
    """Whether its consume loads follow a proposal's rule. Such a rule looks at the code, which no execution has."""
    return oracle.chain_rule != C11.name


def model_named(name: str) -> ModelOracle:
    oracle = resolve(name)
    if not isinstance(oracle, ModelOracle):
        raise LitmusgenError(printable(f"{name} has no cat file for litmusgen to search; name a model, such as rc11"))
    return oracle


def _taken_on_zeros(candidate: PreExecution) -> bool:
    zeros: dict[int, terms.Term] = {action.id: 0 for action in candidate.path.actions}
    return all(terms.substitute(each.term, zeros) != 0 for each in candidate.path.assumptions)
