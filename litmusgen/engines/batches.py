"""Compiles many tests in one call, since starting a compiler costs more than a test does."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from litmusgen.engines.toolchains import CompileError
from litmusgen.errors import LitmusgenError
from litmusgen.syntax import tree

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
    """A test that crashes the compiler must not cost the others their batch."""
    try:
        if len(items) > 1:
            build(items)
    except CompileError:
        build_in_halves(items[: len(items) // 2], build)
        build_in_halves(items[len(items) // 2 :], build)
