"""The interface that every engine implements."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from litmusgen import limits
from litmusgen.engines.results import Result, State, Status
from litmusgen.errors import LitmusgenError, UnsupportedError

if TYPE_CHECKING:
    from litmusgen.syntax import tree


@dataclass(frozen=True, slots=True)
class Options:
    timeout: float = 60.0  # seconds for one test. The scheduler enforces it; engines pass it on to outside tools
    unroll: int = limits.DEFAULT_UNROLL
    verdict_only: bool = False
    samples: int | None = None  # simulators explore at random; the host runs this many instances
    seed: int = 0
    count: bool = False  # count every execution, as herd7's log does
    evidence: bool = False  # keep a trace or a disassembly for each state


class Oracle(ABC):
    """Made by `registry.resolve`, which is cheap: an oracle loads its engine on first use."""

    name: str
    description: str = ""
    model: str | None = None  # which axiomatic model this is, whatever the engine; None for an implementation
    exclusive: bool = False  # needs the machine's cores to itself while it answers
    batch_size: int = 1  # how many tests `prepare` would like at once

    def missing(self) -> str | None:
        """Why this oracle cannot run on this machine, with what to install; None if it can."""
        return None

    def prepare(self, tests: Sequence[tree.Test], options: Options) -> None:  # noqa: B027
        """Do work that is cheaper for many tests at once. Optional, and never raises for a bad test."""

    @abstractmethod
    def answer(self, test: tree.Test, options: Options) -> Result:
        """May raise `UnsupportedError` or another `LitmusgenError`."""

    def allowed(self, test: tree.Test, states: Collection[State], options: Options) -> set[State]:
        """Which of these states the oracle allows. Needed only where a result is `endless`."""
        return set(states) & (self.answer(test, options).states or frozenset())

    def run(self, test: tree.Test, options: Options | None = None) -> Result:
        try:
            return self.answer(test, options or Options())
        except UnsupportedError as error:
            return Result(Status.UNSUPPORTED, str(error))
        except LitmusgenError as error:
            return Result(Status.ERROR, str(error))
