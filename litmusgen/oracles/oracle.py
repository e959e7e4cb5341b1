"""The interface that every engine implements."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Literal

from litmusgen import limits
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, State
from litmusgen.errors import Failure, LitmusgenError, UnsupportedError
from litmusgen.records import replace
from litmusgen.source import Source, SourceWarning

if TYPE_CHECKING:
    from litmusgen.c import tree
    from litmusgen.toolchains.blame import Blame

MEANING = "definition"  # in the identity of a model


class Oracle(ABC):
    """Made by `registry.resolve`, which is cheap: an oracle loads its engine on first use."""

    name: str
    description: str = ""
    model: str | None = None  # which axiomatic model this is, whatever the engine; None for an implementation
    shows: Literal["graph", "trace", "listing"] | None = None  # what it has to show besides states
    chain_rule: str | None = None  # which accesses a consume load orders
    when_slow = "a longer --timeout"  # what to try
    compiles = False  # it runs a compiler
    is_self_contained = False  # it starts no process and writes no file, so it needs no worker to clean up after it
    exclusive: bool = False  # needs the machine's cores to itself while it answers
    batch_size: int = 1  # how many tests `prepare` would like at once

    @property
    def dialect(self) -> str | None:
        """The one that it is at home in, if it minds: c11, kernel, or an architecture such as armv8."""
        return None

    @property
    def warnings(self) -> Sequence[SourceWarning]:
        """About the oracle itself."""
        return ()

    @property
    def flags(self) -> Collection[str] | None:
        """Those that it can raise; None if that is not known."""
        from litmusgen.ir.program import Fault

        return set(Fault)

    @property
    def has_min_max(self) -> bool:
        """A compiler without them gets a loop of compare-exchanges, which would only show the faults of those again."""
        return True

    def missing(self) -> str | None:
        """Why this oracle cannot run on this machine, with what to install; None if it can."""
        return None

    def identity(self) -> Mapping[str, str]:
        """What its answers depend on besides litmusgen, by name. Raises `LitmusgenError` if it is set up wrongly."""
        return {}

    def blame(self, test: tree.Test, states: Collection[State], options: Options) -> frozenset[Blame]:
        """What a compiler did wrong, if it shows these states and should not."""
        return frozenset()

    def exhibits(self, test: tree.Test, state: State | None, options: Options) -> dict[str, str]:
        """Files for a bug report on a compiler, by their names."""
        return {}

    def prepare(self, tests: Sequence[tree.Test], options: Options) -> None:  # noqa: B027
        """Do work that is cheaper for many tests at once. Optional, and never raises for a bad test."""

    @abstractmethod
    def answer(self, test: tree.Test, options: Options) -> Result:
        """May raise `UnsupportedError` or another `LitmusgenError`."""

    def allowed(self, test: tree.Test, states: Collection[State], options: Options) -> set[State]:
        """Which of these states the oracle allows. Needed only where a result is `endless`."""
        return set(states) & (self.answer(test, options).states or frozenset())

    def warned(self, test: tree.Test, result: Result) -> Result:
        if isinstance(test, AssemblyTest):
            from litmusgen.assembly.layout import layout_for

            warnings = (*self.warnings, *layout_for(test).warnings)
        else:
            from litmusgen.c.check import check

            checked = check(test)
            warnings = (
                *self.warnings,
                *checked.warnings,
                *(checked.race_warnings if "data-race" in result.flags else ()),
            )
        return replace(result, warnings=warnings) if warnings else result

    def settled(self, test: tree.Test, options: Options) -> tuple[Result, Options]:
        """The answer under a loop bound that is raised until no retry is cut, and the options with that bound."""
        first = result = self.answer(test, options)
        if not result.loop_bound:
            return result, options
        deeper = options
        with suppress(UnsupportedError):  # a limit is reached
            while result.only_retries_cut and not result.undefined and deeper.unroll < limits.RETRIES:
                deeper = replace(deeper, unroll=deeper.unroll + 1)
                result = self.answer(test, deeper)
        # Engines of one model must cut the same executions.
        return (first, options) if result.loop_bound and not result.undefined else (result, deeper)

    def advice(self, source: Source) -> str:
        """What to try after a timeout."""
        if source.is_program and self.name != "rc11":
            return "--oracle rc11, which explores large programs, or fewer threads, or a longer --timeout"
        return "fewer threads or operations, or a longer --timeout" if source.is_program else self.when_slow

    def run(self, test: tree.Test, options: Options | None = None) -> Result:
        try:
            return self.warned(test, self.settled(test, options or Options())[0])
        except LitmusgenError as error:
            return Result(*Failure.of(error))


def changed(oracle: str, earlier: Mapping[str, str], now: Mapping[str, str]) -> str | None:
    """How two identities of an oracle differ, in words."""
    for name in {**earlier, **now}:
        if earlier.get(name) != now.get(name):
            was, is_now = (each.get(name, "absent") for each in (earlier, now))
            return f"{oracle} has changed in its {name}, from {was} to {is_now}"
    return None
