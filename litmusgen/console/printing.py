"""Where a streamed report goes: results to stdout; errors, and on a terminal progress, to stderr."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Protocol

from litmusgen.compare.expected import Agreement, judge
from litmusgen.compare.plans import Answers
from litmusgen.console.streams import stdout_error
from litmusgen.errors import Status, printable
from litmusgen.report.layout import HasWarnings, one_line, paragraph
from litmusgen.report.run_text import judgement_text

if TYPE_CHECKING:
    from litmusgen.compare.disagreement import Example

_REDRAW_SECONDS = 0.1
_ERASE = "\r\x1b[K"


class Format(Protocol):
    def add(self, answers: Answers) -> str:
        """The text to print now for this test."""

    def end(self) -> str:
        """The text that closes the report."""


class Progress:
    """One line on stderr, if that is a terminal."""

    def __init__(self) -> None:
        self._wanted = sys.stderr.isatty()
        self._shown = False
        self._drawn_at = 0.0

    def show(self, text: str) -> None:
        if self._wanted and (not self._shown or time.monotonic() - self._drawn_at >= _REDRAW_SECONDS):
            import shutil

            # A line that wraps would pile up.
            print(_ERASE + text[: shutil.get_terminal_size().columns - 1], end="", file=sys.stderr, flush=True)
            self._shown, self._drawn_at = True, time.monotonic()

    def clear(self) -> None:
        if self._shown:
            print(_ERASE, end="", file=sys.stderr, flush=True)
            self._shown = False


def stream(tests: Iterable[Answers], total: int, form: Format, complaints: Iterable[Status] = (Status.ERROR,)) -> None:
    """Print each test as it arrives. Results with a status in `complaints` go to stderr too.

    Once stdout has failed, the remaining tests are left in `tests`.
    """
    progress, start, statuses = Progress(), time.monotonic(), set(complaints)
    try:
        progress.show(f"0/{total} tests")
        for done, answers in enumerate(tests, 1):
            text, messages = form.add(answers), failures(answers, statuses)
            if not isinstance(form, HasWarnings):  # those of an oracle were given at the start
                messages += [str(each) for each in answers.warnings if each.file == answers.file]
            if messages or (text and sys.stdout.isatty()):
                progress.clear()
            for message in messages:
                print(message, file=sys.stderr, flush=True)
            if text:
                sys.stdout.write(text)
                if stdout_error():
                    return
            progress.show(f"{done}/{total} tests, {done / (time.monotonic() - start):.0f} a second")
    finally:
        progress.clear()
    sys.stdout.write(form.end())


def failures(answers: Answers, statuses: set[Status]) -> list[str]:
    """A fault of the file is said once, however many oracles met it."""
    messages = []
    for side in answers.sides:
        for result in (side.result, side.setback):
            if result is not None and result.status in statuses:
                located = result.message.startswith(printable(answers.file) + ":")
                place = "" if located else f"{answers.file}: {side.oracle}: {result.status}: "
                messages.append(printable(place + result.message))
    return list(dict.fromkeys(messages))


def with_mismatches(tests: Iterable[Answers]) -> Iterator[Answers]:
    for answers in tests:
        for side in answers.sides:
            judgement = judge(answers.source.text, side)
            if judgement.check is Agreement.MISMATCH:
                print(one_line(f"{answers.file}: {side.oracle}: {judgement_text(judgement)}"), file=sys.stderr)
        yield answers


def print_example(example: Example) -> None:
    from litmusgen.report.finding_folder import example_detail

    sys.stdout.write(printable(example.text) if sys.stdout.isatty() else example.text)
    sys.stdout.flush()
    sys.stderr.write("\n" + paragraph(example_detail(example, "stdout")))
