"""Reading users' files, and pointing at a place in one. Tests, templates and cat files all come through here."""

import codecs
import os
import re
from collections.abc import Iterable
from typing import NamedTuple

from litmusgen import limits
from litmusgen.errors import LitmusgenError, printable

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_SPACES = "[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]"
_INVISIBLE = "[\u00ad\u200b\u2060\ufeff]"
_QUOTED_WIDTH = 160


class Span(NamedTuple):
    """A place in a source, counted from 1. Line 0 marks a node that was built, not parsed."""

    line: int = 0
    column: int = 0
    length: int = 1
    file: str = ""  # an included one; empty for the source itself

    @property
    def where(self) -> str:
        return f"line {self.line} of {self.file}" if self.file else f"line {self.line}"


NOWHERE = Span()


class SourceError(LitmusgenError):
    """Bad input, with file, line and column, and the line itself."""


class SourceWarning(NamedTuple):
    file: str
    line: int
    column: int
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}:{self.column}" if self.line else self.file
        return printable(f"{place}: warning: {self.message}")


class Source(NamedTuple):
    name: str
    text: str
    # What the preprocessor is given, and the files that it read.
    defines: tuple[str, ...] = ()  # NAME or NAME=VALUE
    include_folders: tuple[str, ...] = ()
    included: tuple["Source", ...] = ()

    @property
    def is_program(self) -> bool:
        """Whether it is an ordinary C file, and not a litmus test."""
        return self.name.lower().endswith(".c")

    def line(self, number: int, file: str = "") -> str:
        lines = next((each for each in self.included if each.name == file), self).text.split("\n")
        return lines[number - 1] if 1 <= number <= len(lines) else ""

    def span_at(self, offset: int, length: int = 1) -> Span:
        return Span(self.text.count("\n", 0, offset) + 1, offset - self.text.rfind("\n", 0, offset), length)

    def locate(self, span: Span) -> str:
        return f"{span.file or self.name}:{span.line}:{span.column}" if span.line else self.name

    def quote(self, span: Span) -> str:
        """The line of the span with a caret under it."""
        start = max(0, span.column - _QUOTED_WIDTH + 20)
        line = self.line(span.line, span.file)[start : start + _QUOTED_WIDTH]
        column = span.column - 1 - start
        indent = re.sub(r"[^\t]", " ", printable(line[:column]))
        return f"  {printable(line)}\n  {indent}{'^' * max(1, min(span.length, len(line) - column))}"

    def warning(self, span: Span, message: str) -> SourceWarning:
        return SourceWarning(span.file or self.name, span.line, span.column, message)

    def error(self, span: Span, message: str) -> SourceError:
        heading = printable(f"{self.locate(span)}: {message}")
        return SourceError(f"{heading}\n{self.quote(span)}" if span.line and self.text else heading)


def source_from_text(text: str, name: str = "<text>", limit: int = limits.FILE_BYTES) -> Source:
    """Undo what editors and papers do to text: other line ends, unusual spaces, invisible characters."""
    if len(text) > limit:
        raise _too_large(name, limit)
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    if not text.isascii():
        text = re.sub(_INVISIBLE, "", re.sub(_ODD_SPACES, " ", text))
    return Source(name, text)


def read_source(path: str | os.PathLike[str], limit: int = limits.FILE_BYTES) -> Source:
    name = os.fspath(path)
    try:
        with open(name, "rb") as file:
            data = file.read(min(os.fstat(file.fileno()).st_size or limit, limit) + 1)  # a pipe has no size
    except OSError as error:
        raise SourceError(printable(f"{name}: cannot read it: {error.strerror}")) from None
    if len(data) > limit:
        raise _too_large(name, limit)
    return source_from_text(_decode(data), name, limit)


def read_test(path: str | os.PathLike[str], defines: Iterable[str] = (), folders: Iterable[str] = ()) -> Source:
    """With what the preprocessor is to be given."""
    return read_source(path)._replace(defines=tuple(defines), include_folders=tuple(folders))


def _too_large(name: str, limit: int) -> SourceError:
    return SourceError(printable(f"{name}: larger than the limit of {limit} bytes"))


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    # These languages are nearly all ASCII, so unmarked UTF-16 has a zero in every other byte.
    for zeros, encoding in ((data[1::2], "utf-16-le"), (data[::2], "utf-16-be")):
        if zeros.count(0) * 2 > len(zeros):
            return data.decode(encoding, errors="replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # Only names and comments can hold such bytes, so a wrong guess of code page changes no answer.
        return data.decode("cp1252", errors="replace")
