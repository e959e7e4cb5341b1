"""Finds every minimal test of a model, after Lustig, Wright, Papakonstantinou and Giroux (ASPLOS 2017).

A test is minimal if the model finds nothing wrong with its program and forbids its outcome, but allows the outcome
after any one weakening. A weakening takes out an access, a fence or a dependency, or makes an operation one step
weaker. A program with a race allows everything, and a load whose store is gone may return anything.

The formula has a copy of the model for each weakening, with an execution of its own to find. So each solution is a
minimal test, and the solver is asked until it has no more.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import cache

from litmusgen.c import tree
from litmusgen.cat.graph import Check, Model
from litmusgen.engines.axiomatic.definitions import CARRIED_NAMES, CHAIN_NAMES
from litmusgen.engines.axiomatic.smt.circuit import FALSE, TRUE
from litmusgen.engines.axiomatic.solve import solve
from litmusgen.engines.options import Options
from litmusgen.engines.results import Observation, Result
from litmusgen.errors import LitmusgenError, printable
from litmusgen.generate.exhaustive.executions import INITIAL, SEMANTIC, Execution, canonical
from litmusgen.generate.exhaustive.judging import Judge
from litmusgen.generate.exhaustive.operations import LANGUAGES, Operation
from litmusgen.generate.exhaustive.queries import OUTCOME, ROUNDS, Query, Universe
from litmusgen.generate.exhaustive.spaces import Space, ThreadSizes, space_of
from litmusgen.generate.exhaustive.symbolic import Decisions, SymbolicProgram, alternative
from litmusgen.generate.exhaustive.views import View, model_named, model_view, reads_source
from litmusgen.generate.exhaustive.writing import written
from litmusgen.languages import print_test
from litmusgen.oracles.models import ModelOracle
from litmusgen.records import replace

AXIOM = "Axiom="  # starts the line of a test's header that says what forbids it


def minimal_space(model: str, without: Collection[str] = ()) -> Space:
    """A lock is left out, since taking out an unlock gives a deadlock and not a weaker test.

    So is consume, unless the model follows its chains: otherwise it is one more spelling of another order.
    """
    oracle = model_named(model)
    follows_chains = not reads_source(oracle) and oracle.definition.mentions & (CHAIN_NAMES | CARRIED_NAMES)
    left_out = {*without, "locks", *(() if follows_chains else ["consume"])}
    space = space_of(LANGUAGES[oracle.dialect or "c11"], [_view(oracle)], left_out, variants=False)
    if not space.operations:
        raise LitmusgenError(printable(f"{model} supports none of the operations that tests are built from"))
    return space


def _view(oracle: ModelOracle) -> View:
    return model_view(oracle, oracle.dialect or "c11")


def minimal_texts(model: str, shape: ThreadSizes, without: Collection[str] = ()) -> list[str]:
    """The minimal tests of one shape, the simplest first."""
    oracle = model_named(model)
    return [print_test(_labelled(oracle, each)) for each in minimal_executions(model, shape, without)]


def minimal_executions(model: str, shape: ThreadSizes, without: Collection[str] = ()) -> list[Execution]:
    oracle, space = model_named(model), minimal_space(model, without)
    view, universe = _view(oracle), Universe(space, [shape])
    verdict = universe.verdict(view, view.model)
    if verdict.surely_allows == TRUE:
        return []
    goal = universe.gates.all_of([-verdict.surely_allows, *_weakenings_allowed(universe, view)])
    query = Query(universe, view, view.model, dict.fromkeys([OUTCOME, *verdict.flags], TRUE), goal)
    # For these the formula only narrows the field.
    unrolled = verdict.allows != verdict.surely_allows
    inexact = unrolled or SEMANTIC in space.dependencies or view.model.unconstrained is not None
    found = {}
    while execution := query.find():
        query.exclude(execution)
        execution = canonical(execution)
        if not inexact or is_minimal(oracle, space, execution):
            found[repr(execution.outcome)] = execution
    return sorted(found.values(), key=lambda each: each.outcome)


def _weakenings_allowed(universe: Universe, view: View) -> Iterator[int]:
    gates = universe.gates
    for applies, program in _symbolic_weakenings(universe.program):
        rival = alternative(universe.execution, Decisions.open(program), program)
        verdict = Judge(view, rival.execution, ROUNDS).verdict(view.model)
        shown = gates.any_of([rival.same_outcome, verdict.undefined, *verdict.unconstrained])
        yield gates.either(-applies, gates.all_of([rival.valid, verdict.allows, shown]))


def _symbolic_weakenings(original: SymbolicProgram) -> Iterator[tuple[int, SymbolicProgram]]:
    """Each with when it applies. A slot's first weakening is the first of whichever operation it has, and so on."""
    gates, space = original.gates, original.space
    spelled = {key: each for key, each in original.dependencies.items() if key[0] != SEMANTIC}
    program = replace(original, dependencies=spelled)
    for key, literal in spelled.items():
        yield literal, replace(program, dependencies=spelled | {key: FALSE})
    weaker = {each: space.weaker(each) for each in space.operations}
    for slot, choices in enumerate(program.operations):
        replacements: list[dict[Operation, int]] = [{} for _ in range(max(map(len, weaker.values())))]
        for operation, literal in choices.items():
            for below, replacement in zip(weaker[operation], replacements, strict=False):
                replacement[below] = gates.either(replacement.get(below, FALSE), literal)
        for replacement in ({}, *replacements):
            operations = [*program.operations[:slot], replacement, *program.operations[slot + 1 :]]
            yield gates.any_of(replacement.values()) if replacement else TRUE, program.with_operations(operations)


def is_minimal(oracle: ModelOracle, space: Space, execution: Execution) -> bool:
    """The definition itself, by the ordinary engines."""
    result = oracle.answer(written(execution), Options())
    if result.flags or _allows(result):
        return False
    weaker = (each for each in weakenings(space, execution) if each.events)
    return all(_allows(oracle.answer(written(each), Options(verdict_only=True))) for each in weaker)


def _allows(result: Result) -> bool:
    return result.undefined or result.observation is not Observation.NEVER


def weakenings(space: Space, execution: Execution) -> Iterator[Execution]:
    events = execution.events
    for at, event in enumerate(events):
        for dependency in (each for each in event.dependencies if each[0] != SEMANTIC):
            fewer = event._replace(dependencies=tuple(each for each in event.dependencies if each != dependency))
            yield execution._replace(events=(*events[:at], fewer, *events[at + 1 :]))
        yield from (_with_operation(execution, at, each) for each in (None, *space.weaker(event.operation)))


def _with_operation(execution: Execution, at: int, operation: Operation | None) -> Execution:
    events, old = list(execution.events), execution.events[at]
    if operation:
        kept = tuple(each for each in old.dependencies if operation.takes(each[0]))
        events[at] = old._replace(
            operation=operation, dependencies=kept, source=old.source if operation.reads else INITIAL
        )
    elif at + 1 < len(events) and events[at + 1].thread == old.thread:
        branches = tuple(each for each in old.dependencies if each[0].startswith("ctrl"))
        events[at + 1] = events[at + 1]._replace(dependencies=branches + events[at + 1].dependencies)
    if not (operation and operation.is_source):
        events = [
            each._replace(dependencies=tuple(one for one in each.dependencies if one[1] != at)) for each in events
        ]
    opened = execution.open_locations
    if not (operation and operation.writes):
        events = [each._replace(source=None) if each.source == at else each for each in events]
        opened |= {old.location} if at in execution.last_stores else set()
    threads = [[each for each in thread if operation or each != at] for thread in execution.threads]
    return Execution(execution.language, tuple(events), opened).rearranged(threads)


def _labelled(oracle: ModelOracle, execution: Execution) -> tree.Test:
    """With the axioms that it needs to be forbidden; or if no one is needed, with those that are each enough."""
    test, model = written(execution), oracle.definition
    structure = oracle.structure(test, Options())

    def allowed_by(axioms: Sequence[Check]) -> bool:
        return _allows(solve(structure, _with_axioms(model, tuple(axioms)), Options(verdict_only=True)))

    if allowed_by(model.axioms):
        raise AssertionError(f"the search and the engine disagree about\n{print_test(test)}")
    needed = [axiom for axiom in model.axioms if allowed_by([each for each in model.axioms if each is not axiom])]
    axioms = needed or [axiom for axiom in model.axioms if not allowed_by([axiom])] or model.axioms
    return replace(test, metadata=(AXIOM + ", ".join(dict.fromkeys(axiom.name for axiom in axioms)),))


@cache
def _with_axioms(model: Model, axioms: tuple[Check, ...]) -> Model:
    return Model(axioms, (), model.names)
