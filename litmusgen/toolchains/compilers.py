"""Finds and runs the compilers of the table, and tells a compiler's own failure from a bad set-up."""

from __future__ import annotations

import importlib.util
import os
import re
import shlex
import shutil
import signal
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from litmusgen.errors import LitmusgenError, printable, suggestion
from litmusgen.files import digest
from litmusgen.records import Record, record
from litmusgen.toolchains.blame import CompilerFailure
from litmusgen.toolchains.table import Table, builtin_table, table
from litmusgen.toolchains.tools import run_tool

if TYPE_CHECKING:
    from litmusgen.c import tree

CROSS_EXTRA = "pip install 'litmusgen[cross]'"
SHARE_FOR_COMPILER = 0.8  # of the time for a test, so that a hang is still reported as one
_LEVELS = ("O0", "O1", "O2", "O3", "Os", "Og", "Oz", "Ofast")
_PROBE = "void probe(_Atomic(int) *p) { atomic_fetch_add_explicit(p, 1, memory_order_seq_cst); }\n"
_PROBE_SECONDS = 60.0
_CRASH = re.compile(r"internal compiler error|PLEASE submit a bug|frontend command failed|(?i:segmentation fault)")
_SET_UP = re.compile(r"(?i)no space left|quota exceeded|cannot allocate|out of memory|killed|cannot (find|open) ")
_HASHED_BYTES = 1 << 25


class CompileError(LitmusgenError):
    """The compiler gave no code. Whether it is to blame is for `Toolchain.is_at_fault` to say."""

    def __init__(self, toolchain: Toolchain, message: str, failure: CompilerFailure, text: str, seconds: float) -> None:
        super().__init__(printable(message))
        self.toolchain, self.failure, self.text, self.seconds = toolchain, failure, text, seconds


@cache
def _zig() -> str:
    """The program inside the ziglang wheel, which starts faster than `python -m ziglang`."""
    spec = importlib.util.find_spec("ziglang")
    return str(Path(spec.origin).with_name("zig")) if spec and spec.origin else "zig"


@record
class Toolchain(Record):
    compiler: str  # a row of the table
    version: str  # "-19" in clang-19
    architecture: str | None  # None for the host
    level: str
    plain: bool

    @property
    def cplusplus(self) -> bool:
        return self.compiler.endswith("++")

    @property
    def suffix(self) -> str:
        return ".cc" if self.cplusplus else ".c"

    def _rows(self, whole: Table) -> Table:
        named = {"compilers": self.compiler, "architectures": self.architecture}
        rows = {section: {name: whole[section].get(name, {})} if name else {} for section, name in named.items()}
        return {"flags": whole["flags"], **rows}

    @property
    def own_rows(self) -> Table | None:
        """Its rows of the table, unless the user's table has no part in them."""
        return rows if (rows := self._rows(table())) != self._rows(builtin_table()) else None

    @property
    def _row(self) -> dict[str, Any]:
        row: dict[str, Any] = table()["compilers"][self.compiler]
        return row

    def _filled(self, text: str) -> str:
        triple = table()["architectures"][self.architecture]["triple"] if self.architecture else ""
        text = text.replace("{triple}", triple).replace("{version}", self.version)
        return text.replace("{zig}", _zig()) if "{zig}" in text else text

    def _words(self, compiler: str) -> list[str]:
        row = table()["compilers"].get(compiler, {})
        words = row.get("cross" if self.architecture else "host", [])
        return [self._filled(word) for word in (*words, *row.get("flags", ()))] if words else []

    @cached_property
    def _program(self) -> list[str] | None:
        candidates = [self.compiler] if self.version else [self.compiler, self._row.get("fallback", "")]
        return next((words for words in map(self._words, candidates) if words and shutil.which(words[0])), None)

    def missing(self) -> str | None:
        if self._program:
            return None
        words = self._words(self.compiler)
        if not words:
            return (
                f"the toolchain table gives '{self.compiler}' no `{'cross' if self.architecture else 'host'}` command"
            )
        package = self._row.get("cross_package" if self.architecture else "package") or self._row.get("package")
        hints = [f"install the Debian package {self._filled(package).replace('_', '-')}"] if package else []
        hints += [CROSS_EXTRA] if not self.version and "zig" in (self.compiler, self._row.get("fallback")) else []
        return f"{words[0]} is not on PATH" + ("; " if hints else "") + ", or ".join(hints)

    @cached_property
    def command(self) -> list[str]:
        """The compiler with all its flags. The row's own come last, so that they win."""
        if self._program is None:
            raise LitmusgenError(self.missing())
        flags = table()["flags"]
        specific = flags["host"]
        if self.architecture:
            specific = [*flags["asm"], *table()["architectures"][self.architecture].get("flags", ())]
            specific += self._header_flags(self._program)
        own = len(self._program) - len(self._row.get("flags", ()))
        common = [f"-{self.level}", *flags["all"], *specific]
        if self.cplusplus:
            common = ["-std=gnu++17" if re.fullmatch(r"-std=(c|gnu)\w\w", each) else each for each in common]
        return [*self._program[:own], *common, *self._program[own:]]

    def _header_flags(self, program: Sequence[str]) -> list[str]:
        """<stdatomic.h> comes with the compiler, so C needs no C library for the target."""
        if self.cplusplus:
            return []
        bare = program[0] == _zig() and os.path.isabs(program[0])  # it does not find its own headers
        return ["-ffreestanding", *(["-isystem", str(Path(program[0]).parent / "lib" / "include")] if bare else [])]

    @cached_property
    def tools(self) -> dict[str, str]:
        """What a result records."""
        version = self.run(["--version"], _PROBE_SECONDS).partition("\n")[0]
        return {"compiler": version, "command": shlex.join([os.path.basename(self.command[0]), *self.command[1:]])}

    @cached_property
    def identity(self) -> dict[str, str]:
        """With the program's own bytes, since a compiler that is built every night keeps its version."""
        program = Path(shutil.which(self.command[0]) or self.command[0])
        size = program.stat().st_size
        contents = digest(program.read_bytes()) if size < _HASHED_BYTES else f"{size} bytes"
        flags = shlex.join(word for word in self.command[1:] if not word.startswith(os.path.dirname(_zig()) or "\0"))
        return {"version": self.tools["compiler"], "flags": flags, "program": contents}

    def run(self, arguments: Sequence[str], timeout: float, folder: str | None = None, text: str = "") -> str:
        """`text` is the C that it is given, for an error to keep."""
        command = [*self.command, *arguments]
        done = run_tool(command, timeout, folder)
        if done is None:
            raise CompileError(self, f"{command[0]} took more than {timeout:g} s", CompilerFailure.HANG, text, timeout)
        if done.returncode:
            lines = done.stderr.strip().splitlines()
            ending = signal.strsignal(-done.returncode) if done.returncode < 0 else f"exit status {done.returncode}"
            errors = [line for line in lines if "error" in line] or lines or [str(ending)]
            crashed = not 0 < done.returncode < 128 or _CRASH.search(done.stderr)
            failure = CompilerFailure.CRASH if crashed else CompilerFailure.REJECTION
            raise CompileError(self, f"{command[0]} failed: {' / '.join(errors[:3])}", failure, text, timeout)
        return done.stdout

    def compile(self, text: str, timeout: float, action: str = "-c") -> bytes:
        """The object file."""
        try:
            with tempfile.TemporaryDirectory(prefix="litmusgen-") as folder:
                Path(folder, f"tests{self.suffix}").write_text(text, encoding="utf-8")
                self.run([action, f"tests{self.suffix}", "-o", "tests.o"], timeout, folder, text)
                return Path(folder, "tests.o").read_bytes() if action == "-c" else b""
        except OSError as error:
            raise LitmusgenError(f"cannot compile in {tempfile.gettempdir()}: {error}") from None

    @cached_property
    def _probed(self) -> tuple[bytes, float] | str:
        from litmusgen.c.emit.unit import translation_unit

        start = time.monotonic()
        try:
            return self.compile(translation_unit(_PROBE), _PROBE_SECONDS), time.monotonic() - start
        except CompileError as error:
            return str(error)

    def probe(self) -> tuple[bytes, float]:
        """The object of a trivial program, and the seconds that it took. Raises if the set-up is bad."""
        if isinstance(self._probed, str):
            raise LitmusgenError(self._probed)
        return self._probed

    def is_at_fault(self, error: CompileError) -> bool:
        """A hang must be far beyond this machine's pace, and rejected C must be good enough for another compiler."""
        seconds = self.probe()[1]
        if error.failure is CompilerFailure.HANG:
            return error.seconds >= max(1.0, 10 * seconds)
        if _SET_UP.search(str(error)):
            return False
        return bool(error.text) and (error.failure is CompilerFailure.CRASH or self._is_valid(error.text))

    def _is_valid(self, text: str) -> bool:
        for name in ("g++", "clang++") if self.cplusplus else ("gcc", "clang"):
            witness = Toolchain(name, "", None, "O0", plain=False)
            try:
                if not witness.missing() and witness.command != self.command:
                    return not witness.compile(text, _PROBE_SECONDS, "-fsyntax-only")
            except CompileError:
                continue
        return False

    @cached_property
    def libraries(self) -> list[Path]:
        """The archives that have the functions which this compiler calls on its own."""
        questions = ("-print-libgcc-file-name", "-print-file-name=libatomic.a")
        answers = (run_tool([*self.command, each], _PROBE_SECONDS) for each in questions)
        return [path for done in answers if done and (path := Path(done.stdout.strip())).is_file()]


def parse_toolchain(text: str, architecture: str | None) -> Toolchain:
    """From `CC[/OPT][+plain]`."""
    name, slash, level = text.removesuffix("+plain").partition("/")
    compilers, version = table()["compilers"], ""
    numbered = re.fullmatch(r"(.+)(-[0-9]+)", name)
    if name not in compilers and numbered and "{version}" in str(compilers.get(numbered[1])):
        name, version = numbered.groups()
    if name not in compilers:
        hint = suggestion(name, [*compilers, *(f"{each}+plain" for each in compilers)])
        raise LitmusgenError(printable(f"unknown compiler '{name}'{hint or '; there are ' + ', '.join(compilers)}"))
    if slash and level not in _LEVELS:
        raise LitmusgenError(printable(f"unknown optimization level '{level}'; there are {', '.join(_LEVELS)}"))
    return Toolchain(name, version, architecture, level or "O2", text.endswith("+plain"))


_Printed = TypeVar("_Printed")


def printable_tests(tests: Iterable[tree.Test], print_one: Callable[[tree.Test], _Printed]) -> list[_Printed]:
    """Leaves out the bad tests; each gets its own error when it is asked about."""
    printed = []
    for test in tests:
        try:
            printed.append(print_one(test))
        except LitmusgenError:
            continue
    return printed


def build_in_halves(items: Sequence[_Printed], build: Callable[[Sequence[_Printed]], None]) -> None:
    """A test that crashes the compiler must not cost the others their batch. What is left is built when asked for."""
    try:
        if len(items) > 1:
            build(items)
    except CompileError as error:
        if error.failure is not CompilerFailure.HANG:  # each half would take as long again
            error.toolchain.probe()
            build_in_halves(items[: len(items) // 2], build)
            build_in_halves(items[len(items) // 2 :], build)
