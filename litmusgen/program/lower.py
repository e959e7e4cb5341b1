"""From a syntax tree to a program."""

from functools import partial

from litmusgen import limits
from litmusgen.errors import UnsupportedError
from litmusgen.program.addresses import resolve_addresses
from litmusgen.program.checks import check_test
from litmusgen.program.interpreter import Interpreter
from litmusgen.program.layout import Layout
from litmusgen.program.paths import Program
from litmusgen.program.recorder import Numbering, Recorder, each_path
from litmusgen.program.terms import Term
from litmusgen.syntax import tree

# Several oracles ask for the same test in turn, so the last program is kept.
_last: tuple[int, bool, Program] | None = None


def lower(test: tree.Test, unroll: int = limits.DEFAULT_UNROLL, any_value: bool = False) -> Program:
    """The program must not be changed, since callers share it. See `resolve_addresses` for `any_value`."""
    global _last
    last = _last
    if last is None or last[:2] != (unroll, any_value) or last[2].test is not test:
        try:
            last = _last = unroll, any_value, _lower(test, unroll, any_value)
        except RecursionError:
            raise UnsupportedError("helper calls and the expressions in them are nested too deeply") from None
    return last[2]


def _lower(test: tree.Test, unroll: int, any_value: bool) -> Program:
    check_test(test)
    layout = Layout(test)
    numbering = Numbering(len(test.threads))

    def run(thread: int, recorder: Recorder) -> dict[str, Term]:
        interpreter = Interpreter(test, layout.memory, layout.types, recorder, unroll)
        return interpreter.run_thread(test.threads[thread], layout.presets[thread])

    threads = [list(each_path(numbering, thread, partial(run, thread))) for thread in range(len(test.threads))]
    paths = resolve_addresses(layout.memory, threads, any_value)
    return Program(
        test, layout.memory, paths, len(numbering.ids), layout.observed, layout.shown, layout.condition, layout.filter
    )
