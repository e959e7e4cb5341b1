"""What the oracles that run a compiler share."""

from __future__ import annotations

import shlex
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, State
from litmusgen.errors import Status
from litmusgen.oracles.oracle import Oracle
from litmusgen.records import replace
from litmusgen.toolchains.blame import CompilerFailure
from litmusgen.toolchains.compilers import CompileError, Toolchain
from litmusgen.toolchains.table import table_text

if TYPE_CHECKING:
    from litmusgen.c import tree

OWN_TABLE = "toolchains.toml"  # among the exhibits, if the user's table has a part in the oracle


class CompilingOracle(Oracle):
    compiles, batch_size = True, 32
    toolchains: Sequence[Toolchain]

    @property
    def toolchain(self) -> Toolchain:
        """The one that compiles the threads."""
        return self.toolchains[0]

    @abstractmethod
    def compiled_answer(self, test: tree.Test, options: Options) -> Result: ...

    @abstractmethod
    def source_text(self, test: tree.Test, options: Options) -> str:
        """The C that the compiler gets."""

    def exhibits(self, test: tree.Test, state: State | None, options: Options) -> dict[str, str]:
        name = f"reproducer{self.toolchain.suffix}"
        commands = (shlex.join([*each.command, *self._arguments(name)]) for each in self.toolchains)
        files = {name: self.source_text(test, options), "command.txt": "".join(f"{each}\n" for each in commands)}
        rows = [each.own_rows for each in self.toolchains if each.own_rows]
        if rows:
            merged = {
                section: {name: row for each in rows for name, row in each[section].items()} for section in rows[0]
            }
            files[OWN_TABLE] = table_text(merged)
        return files

    def _arguments(self, file: str) -> list[str]:
        return ["-S", file]

    @property
    def has_min_max(self) -> bool:
        from litmusgen.c.emit.unit import translation_unit

        text = translation_unit("/* atomic_fetch_min */\n#ifdef LITMUS_EXTREME\n#error\n#endif")
        try:
            return not any(each.compile(text, 60, "-fsyntax-only") for each in self.toolchains)
        except CompileError:
            return False

    def missing(self) -> str | None:
        return next(filter(None, (each.missing() for each in self.toolchains)), None)

    def identity(self) -> Mapping[str, str]:
        for toolchain in self.toolchains:
            toolchain.probe()
        return self._of_each("identity")

    def _of_each(self, facts: str) -> dict[str, str]:
        return {
            f"{'second ' if position else ''}{name}": text
            for position, toolchain in enumerate(self.toolchains)
            for name, text in getattr(toolchain, facts).items()
        }

    def answer(self, test: tree.Test, options: Options) -> Result:
        try:
            result = self.compiled_answer(test, options)
        except CompileError as error:
            if not error.toolchain.is_at_fault(error):
                return Result(Status.TIMEOUT if error.failure is CompilerFailure.HANG else Status.ERROR, str(error))
            result = Result(Status.ERROR, str(error), compiler_failure=error.failure.value)
        return replace(result, tools=self._of_each("tools"))
