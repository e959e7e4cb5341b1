"""The oracles MODEL, smt:MODEL and enum:MODEL, for the rows of the model table and for users' cat files."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, TypeVar

from litmusgen.assembly.sets import instruction_set, model_for
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.cat.analysis import guarantees
from litmusgen.cat.graph import Model, fingerprint
from litmusgen.engines.axiomatic.definitions import (
    CARRIED_NAMES,
    CHAIN_NAMES,
    SDEP_NAMES,
    builtin_model,
    is_reported,
    read_model,
)
from litmusgen.engines.axiomatic.events import Annotator, EventStructure, shared_structure
from litmusgen.engines.axiomatic.kernel import native
from litmusgen.engines.axiomatic.kernel.encoding import flat_program
from litmusgen.engines.axiomatic.solve import Engine, solve
from litmusgen.engines.axiomatic.vocabularies import KERNEL_SETS, architectures_of, is_for_c, vocabulary_for
from litmusgen.engines.hangs import with_hangs
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, State
from litmusgen.errors import LitmusgenError, UnsupportedError
from litmusgen.oracles import caveats
from litmusgen.oracles.model_table import Row, model_table
from litmusgen.oracles.oracle import MEANING, Oracle
from litmusgen.oracles.registry import split_cat_name
from litmusgen.records import replace
from litmusgen.source import SourceWarning

if TYPE_CHECKING:
    from litmusgen.engines.exploration.search import Exploration
    from litmusgen.ir.program import Program
    from litmusgen.sdep.relations import SemanticDependencies

T = TypeVar("T")
U = TypeVar("U")
_SECONDS_AHEAD = 0.2  # no further test is begun after this
_SMALL_THREADS, _SMALL_NODES, _SMALL_COLUMN = 10, 80, 16
_prepared: dict[str, list[object]] = {}  # by oracle. The cache of each stage finds what is held here
_FEW_PATHS = 100  # choices of a path for each thread


class ModelOracle(Oracle):
    shows, is_self_contained = "graph", True

    def __init__(self, name: str, engine: Engine, model: str, row: Row) -> None:
        self.name, self.model, self.description = name, model, row.description
        self.engine: Engine = engine
        other = f"enum:{model}" if engine == "smt" else f"smt:{model}"
        self.when_slow = f"--verdict-only, a smaller --unroll, the other engine ({other}) or a longer --timeout"
        self.row, self.chain_rule = row, row.chains

    @cached_property
    def dialect(self) -> str | None:
        of_c, of_kernel = (bool(self.definition.mentions & sets) for sets in ({"ACQ", "REL", "SC"}, KERNEL_SETS))
        if not (of_c or of_kernel):
            return next(iter(self._architectures), None)
        return None if of_c == of_kernel else "c11" if of_c else "kernel"

    @cached_property
    def definition(self) -> Model:
        return (builtin_model if self.model in model_table() else read_model)(self.row.file)

    @cached_property
    def _architectures(self) -> list[str]:
        return architectures_of(self.definition)

    @cached_property
    def _has_dependencies(self) -> bool:
        return not self.definition.mentions.isdisjoint(SDEP_NAMES)

    @property
    def warnings(self) -> Sequence[SourceWarning]:
        return () if self.model in model_table() else self.definition.warnings

    @property
    def flags(self) -> Collection[str]:
        return {*(super().flags or ()), *(flag.name for flag in self.definition.flags if is_reported(flag))}

    def identity(self) -> Mapping[str, str]:
        """A user's files by their names, and then what the model comes to, whichever files it is read from."""
        from litmusgen.files import digest

        files = {f"file {path.name}": digest(text) for path, text in self.definition.files.items() if text is not None}
        return files | {MEANING: fingerprint(self.definition)}

    def structure(self, test: tree.Test, options: Options) -> EventStructure:
        program, chains = self.lowered(test, options)
        return self.events(program, chains, self.dependencies(program))

    def lowered(self, test: tree.Test, options: Options) -> tuple[Program, Annotator | None]:
        """With the relations of its dependency chains, if the model follows any."""
        model, architectures = self.definition, self._architectures
        if not isinstance(test, AssemblyTest):
            if architectures and not is_for_c(model):
                raise UnsupportedError("this model is for assembly tests; the sim: and asm: oracles run tests in C")
            return self._lowered_c(test, options)
        from litmusgen.assembly.lowering import lower_assembly

        architecture = instruction_set(test.language).architecture
        if architecture not in architectures and (architectures or is_for_c(model)):
            raise UnsupportedError(
                f"this model does not define {test.language} instructions; {model_for(test.language)} does"
            )
        return lower_assembly(test, options.unroll), None

    def _lowered_c(self, test: tree.Test, options: Options) -> tuple[Program, Annotator | None]:
        from litmusgen.c.check import check
        from litmusgen.c.lowering.lower import lower
        from litmusgen.c.lowering.values import Detail

        model, checked = self.definition, check(test)
        every_load = bool(model.mentions & CARRIED_NAMES)
        follows_chains = every_load or (checked.has_chains and bool(model.mentions & CHAIN_NAMES))
        detail = Detail.DEPENDENCIES if model.mentions & {"addr", "data"} else Detail.VALUES
        coherent = (
            len(checked.threads) > 1 or self.model in model_table() or guarantees(model, split_rmw=True).coherence
        )
        detail = Detail.PROVENANCE if follows_chains else detail
        program = lower(
            checked, options.unroll, detail, coherent, model.unconstrained is not None, "other-pieces" in model.mentions
        )
        chains = None
        if follows_chains:
            from litmusgen.chains.relations import ChainRelations
            from litmusgen.chains.rules import rule_named

            chains = ChainRelations(rule_named(self.row.chains), program, every_load, "implied-ctrl" in model.mentions)
        return program, chains

    def dependencies(self, program: Program, calculate: bool = True) -> SemanticDependencies | None:
        if not self._has_dependencies:
            return None
        from litmusgen.sdep.relations import SemanticDependencies

        return SemanticDependencies(program, calculate=calculate)

    def events(self, program: Program, chains: Annotator | None, sdep: SemanticDependencies | None) -> EventStructure:
        model, annotate = self.definition, chains
        if sdep:
            program, annotate = sdep.program, lambda path: {**sdep(path), **(chains(path) if chains else {})}
        vocabulary = vocabulary_for(model, program)
        if annotate is None:
            return shared_structure(program, vocabulary, model.mentions)
        return EventStructure(program, vocabulary, model.mentions, annotate)

    def prepare(self, tests: Sequence[tree.Test], options: Options) -> None:
        """One stage for all the tests, and then the next. Its code then stays in the processor's caches."""
        _prepared[self.name], until = [], time.monotonic() + _SECONDS_AHEAD
        small = list(filter(_is_small, tests))
        ready: list[tree.Test] = [each for each in small if isinstance(each, AssemblyTest)]
        if in_c := [each for each in small if type(each) is tree.Test]:
            from litmusgen.c.check import check

            ready += [each.syntax for each in _each_that_works(check, in_c, until) if not each.has_loops]
        lowered = _each_that_works(partial(self.lowered, options=options), ready, until)
        programs = [program for program, chains in lowered if chains is None and not self._has_dependencies]
        structures = _each_that_works(partial(self.events, chains=None, sdep=None), programs, until)
        if self.engine != "smt" and native.library():
            _each_that_works(flat_program, structures, until)
        _prepared[self.name] = [*lowered, *structures]

    def answer(self, test: tree.Test, options: Options) -> Result:
        if explored := self.explored(test, options):
            return self._with_fences_noted(explored.result, test)
        program, chains = self.lowered(test, options)
        result = with_hangs(program, options, partial(self._solved, chains))
        return self._with_fences_noted(self._with_race_noted(result, program, chains, options), test)

    def run(self, test: tree.Test, options: Options | None = None) -> Result:
        result = super().run(test, options)
        if options and options.count and result.ok and (warning := caveats.about_counts(test)):
            return replace(result, warnings=(*result.warnings, warning))
        return result

    def _with_race_noted(self, result: Result, program: Program, chains: Annotator | None, options: Options) -> Result:
        if not result.undefined and (lenient := caveats.without_visibility(self.definition, program)):
            structure = self.events(program, chains, self.dependencies(program, calculate=False))
            if "data-race" in solve(structure, lenient, replace(options, verdict_only=True, count=False)).flags:
                result = replace(result, hides_race=True, notes=(*result.notes, caveats.HIDDEN_RACE))
        return result

    def _with_fences_noted(self, result: Result, test: tree.Test) -> Result:
        if self.dialect == "c11" and caveats.has_weak_kernel_fence(test):
            return replace(result, overstates_fences=True, notes=(*result.notes, caveats.KERNEL_FENCES))
        return result

    def explored(self, test: tree.Test, options: Options) -> Exploration | None:
        """Event by event, if that suits the test and the model. A small litmus test never does."""
        if self.engine != "auto" or isinstance(test, AssemblyTest):
            return None
        from litmusgen.c.check import check

        if not (checked := check(test)).is_program and not (checked.has_loops and self._has_many_paths(test, options)):
            return None
        from litmusgen.oracles.exploring import explored

        return explored(checked, self.definition, options)

    def _has_many_paths(self, test: tree.Test, options: Options) -> bool:
        try:
            return math.prod(map(len, self.lowered(test, options)[0].threads)) > _FEW_PATHS
        except UnsupportedError:
            return True

    def _solved(self, chains: Annotator | None, program: Program, options: Options) -> Result:
        if rough := self.dependencies(program, calculate=False):
            from litmusgen.oracles.semantic import solve_with_dependencies

            events = partial(self.events, program, chains)
            return solve_with_dependencies(rough, events, self.definition, options, self.engine)
        return solve(self.events(program, chains, None), self.definition, options, self.engine)

    def allowed(self, test: tree.Test, states: Collection[State], options: Options) -> set[State]:
        from litmusgen.engines.axiomatic.smt.search import allowed_states

        structure = self.structure(test, options)
        if any(path.retries for paths in structure.program.threads for path in paths):
            structure = self.structure(test, self.settled(test, options)[1])
        return allowed_states(structure, self.definition, states)


def _is_small(test: tree.Test) -> bool:
    """Too small to have many paths. Work on any other must count toward its own timeout."""
    if test.helpers or len(test.threads) > _SMALL_THREADS:
        return False
    if isinstance(test, AssemblyTest):
        return all(len(each.code) <= _SMALL_COLUMN for each in test.threads)
    return all(len(tree.nodes_of(each)) <= _SMALL_NODES for each in test.threads)


def _each_that_works(stage: Callable[[T], U], items: Iterable[T], until: float) -> list[U]:
    """For work that is done ahead, until `time.monotonic` says so. An error shows when the work is asked for."""
    done = []
    for item in items:
        if time.monotonic() >= until:
            break
        try:
            done.append(stage(item))
        except LitmusgenError:
            continue
    return done


def names() -> list[str]:
    return list(model_table())


def create(name: str) -> Oracle | None:
    engine: Engine = "smt" if name.startswith("smt:") else "enum" if name.startswith("enum:") else "auto"
    model = name if engine == "auto" else name.partition(":")[2]
    if model in model_table():
        return ModelOracle(name, engine, model, model_table()[model])
    if not split_cat_name(name)[1]:
        return None
    oracle = ModelOracle(name, engine, os.path.realpath(model), Row(model, "A cat file of your own"))
    oracle.definition  # noqa: B018  (a mistake in it is reported once, before any test runs)
    return oracle
