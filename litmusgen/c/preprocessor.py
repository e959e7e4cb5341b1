"""Runs pcpp, a C99 preprocessor, and turns what it gives into the parser's tokens.

Each token keeps its place in the user's files. One that comes from the body of a macro has the place where the macro
is used. The standard headers are the small ones in `include/`; the system's are never read.
"""

from __future__ import annotations

import io
import itertools
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NoReturn

import pcpp

from litmusgen import limits
from litmusgen.c.frame import FINAL_WORDS
from litmusgen.c.if_directives import holds
from litmusgen.c.tokens import Token, Tokens
from litmusgen.errors import LitmusgenError, printable
from litmusgen.source import Source, Span, read_source

_HEADERS = Path(__file__).parent / "include"
# The checker knows what these declare, or names it as unsupported where it is used.
_EMPTY_HEADERS = frozenset(
    f"{name}.h"
    for name in (
        *("stddef", "stdalign", "string", "strings", "unistd", "sched", "time", "math", "ctype", "stdarg"),
        *("setjmp", "signal", "semaphore", "malloc", "memory", "alloca", "float", "fcntl", "err", "genmc", "lkmm"),
        *("sys/types", "sys/time", "sys/param", "sys/stat", "sys/mman", "sys/wait"),
    )
)
_DEFINE = re.compile(r"([A-Za-z_]\w*(?:\([\w ,.]*\))?)(?:=([^\n]*))?", re.ASCII)
_NAME = re.compile(r"[A-Za-z_]\w*", re.ASCII)
_SYMBOL = re.compile(r"::|\.\.\.?|->|\+\+|--|&&|\|\||<<=?|>>=?|[-+*/%&|^<>=!]=?|[(){}\[\];,.:?~]")
_SPLIT_SYMBOLS = ("::", "^=", "..", "...")  # pcpp gives these in parts
_BLANK = ("CPP_WS", "CPP_LINECONT", "CPP_COMMENT1", "CPP_COMMENT2")
_LINE_BREAKS = re.compile("[\v\f\x1c-\x1e\x85\u2028\u2029]")  # to pcpp, and to no editor


def preprocessed(source: Source) -> Tokens:
    tokens, whole = _Preprocessor(source).run(source.text)
    return Tokens(whole, 0, 0, [*tokens, Token("end", "", source.span_at(len(source.text)))])


def with_macros_expanded(test: Tokens) -> Tokens:
    """Of a litmus test. Only its code is C, so the comments and the final condition are kept from the preprocessor."""
    depth, end = 0, len(test.all) - 1
    for position, token in enumerate(test.all):
        depth += {"{": 1, "(": 1, "}": -1, ")": -1}.get(token.text, 0)
        if depth == 0 and token.text in FINAL_WORDS:
            end = position
            break
    text = io.StringIO()
    line, column = 1, 1
    for _, word, span in test.all[:end]:
        if span.line > line:
            text.write("\n" * (span.line - line))
            column = 1
        text.write(" " * (span.column - column) + word)
        line, column = span.line + word.count("\n"), span.column + len(word)
    tokens, whole = _Preprocessor(test.source).run(text.getvalue())
    expanded = Tokens(whole, 0, 0, tokens + test.all[end:])
    expanded.comments = test.comments
    return expanded


def _with_whole_numbers(line: list[Any]) -> list[Any]:
    """pcpp reads `1LL` as `1L` and `L`, which no condition could hold. The two types are alike here."""
    kept = line[:1]
    for before, raw in itertools.pairwise(line):
        if before.type != "CPP_INTEGER" or before.value[-1] not in "lL" or raw.value.lower() not in ("l", "lu"):
            kept.append(raw)
        else:
            before.value += raw.value[1:]
    return kept


class _Preprocessor(pcpp.Preprocessor):  # type: ignore[misc]
    def __init__(self, source: Source) -> None:
        self._source, self._handled = source, 0
        super().__init__()
        self.rewrite_paths: list[object] = []
        self._own_path = os.path.abspath(source.name)
        self._included: dict[str, Source] = {}  # by absolute path
        self._place = Span(1, 1)  # of the latest line that it has read in a file of the user's
        self.path = [*map(os.path.abspath, source.include_folders), str(_HEADERS)]

    def run(self, text: str) -> tuple[list[Token], Source]:
        for name in ("__DATE__", "__TIME__"):  # an answer must not depend on them
            self.define(f'{name} ""')
        for line in (_HEADERS / "predefined.h").read_text(encoding="ascii").splitlines():
            if line.startswith("#define "):
                self.define(line.removeprefix("#define "))
        for definition in self._source.defines:
            if not (match := _DEFINE.fullmatch(definition)):
                raise LitmusgenError(printable(f"-D: expected NAME or NAME=VALUE, found '{definition}'"))
            self.define(f"{match[1]} {'1' if match[2] is None else match[2]}")
        self.parse(_LINE_BREAKS.sub(" ", text), self._own_path)
        try:
            return self._tokens(), self._whole()
        except RecursionError:
            self._fail(self._place, "macros are nested too deeply")
        except (
            LookupError,
            AttributeError,
            TypeError,
            ValueError,
            AssertionError,
            ArithmeticError,
            pcpp.OutputDirective,
        ):
            self._fail(self._place, "the preprocessor cannot read this")  # pcpp checks little of a directive

    def _whole(self) -> Source:
        return self._source._replace(included=tuple(self._included.values()))

    def _fail(self, span: Span, message: str) -> NoReturn:
        raise self._whole().error(span, message) from None

    def _file(self, path: str | None) -> str:
        return self._included[path].name if path in self._included and path != self._own_path else ""

    def _tokens(self) -> list[Token]:
        tokens: list[Token] = []
        adjacent = False
        while (raw := self.token()) is not None:
            if raw.type in _BLANK:
                adjacent = False
                continue
            text, span = raw.value, self._span(raw)
            last = tokens[-1] if adjacent else None
            if last and (
                last.text + text in _SPLIT_SYMBOLS
                or (last.kind == "number" and last.text[0] != "'" and (text[0].isalnum() or text[0] in "._"))
                or (last.text == "." and text[0].isdigit())
            ):
                text, span = tokens.pop().text + text, last.span._replace(length=last.span.length + len(text))
            tokens.append(Token(self._kind(text, span), text, span))
            adjacent = True
            if len(tokens) > limits.TOKENS:
                self._fail(span, f"more words and symbols than the limit of {limits.TOKENS}")
        return tokens

    def _kind(self, text: str, span: Span) -> str:
        if _NAME.fullmatch(text):
            return "name"
        if _SYMBOL.fullmatch(text):
            return "symbol"
        if len(text) > 1 and text[0] == '"':
            return "string"
        if not (text.isascii() and (text.lstrip(".")[:1].isdigit() or (len(text) > 1 and text[0] == "'"))):
            self._fail(span, f"unexpected character {next((each for each in text if not each.isascii()), text[0])!r}")
        return "number"

    def _span(self, raw: Any) -> Span:
        own: Span | None = getattr(raw, "span", None)
        if own is not None:
            return own
        file, macro = self._file(raw.source), (getattr(raw, "expanded_from", None) or [""])[-1]
        used = re.search(rf"\b{macro}\b", self._whole().line(raw.lineno, file))
        return Span(raw.lineno, used.start() + 1 if used else 1, len(macro) or 1, file)

    # pcpp's hooks

    def group_lines(self, text: str, path: str | None) -> Iterator[list[Any]]:
        file, is_users = self._file(path), path == self._own_path or path in self._included
        conditions: list[Span] = []
        start = 0  # of the current line, in what pcpp reads
        for line in super().group_lines(text, path):
            words = [each for each in line if each.type not in _BLANK]
            is_directive = bool(words) and words[0].value == "#"
            for raw in line if is_users else ():
                span = Span(raw.lineno, raw.lexpos - start + 1, len(raw.value), file)
                if not is_directive:
                    raw.span = span
                if words and raw is words[0]:
                    self._place = span
                if raw.type == "CPP_LINECONT":
                    start = raw.lexpos + len(raw.value) + 2
                elif "\n" in raw.value:
                    start = raw.lexpos + raw.value.rindex("\n") + 1
            if is_directive and len(words) > 1:
                if words[1].value in ("if", "ifdef", "ifndef"):
                    conditions.append(self._place)
                elif words[1].value == "endif":
                    del conditions[-1:]
            yield _with_whole_numbers(line)
        if conditions:
            self._fail(conditions[-1], "this has no #endif")

    def expand_macros(self, tokens: list[Any], expanding_from: list[str] | None = None) -> Any:
        self._handled += len(tokens) + 1
        if self._handled > limits.EXPANSION:
            self._fail(self._place, f"the macros expand to more than the limit of {limits.EXPANSION} tokens")
        return super().expand_macros(tokens, expanding_from or [])

    def on_file_open(self, is_system: bool, path: str) -> io.StringIO:
        if self.include_depth > limits.INCLUDE_DEPTH:
            self._fail(self._place, f"includes are nested deeper than the limit of {limits.INCLUDE_DEPTH}")
        if Path(path).is_relative_to(_HEADERS):
            is_empty = Path(path).relative_to(_HEADERS).as_posix() in _EMPTY_HEADERS
            return io.StringIO("" if is_empty else Path(path).read_text(encoding="ascii"))
        if not os.path.isfile(path):
            raise FileNotFoundError(path)
        if path not in self._included:
            self._included[path] = read_source(path if os.path.isabs(self._source.name) else os.path.relpath(path))
        return io.StringIO(_LINE_BREAKS.sub(" ", self._included[path].text))

    def evalexpr(self, tokens: list[Any]) -> tuple[bool, None]:
        """pcpp only expands the macros."""
        expanded: list[Any] = []

        def keep(given: list[Any], **_: object) -> Any:
            expanded.extend(given)
            return pcpp.evaluator.Value(0)

        self.evaluator, place = keep, self._place
        if tokens:
            super().evalexpr(tokens)
        words = (each.value for each in expanded if each.type not in _BLANK)
        return holds(self._whole(), (Token(self._kind(word, place), word, place) for word in words), place), None

    def on_include_not_found(self, is_malformed: bool, is_system: bool, folder: str, name: str) -> NoReturn:
        missing = f"cannot find '{name}'; -I names a folder to look in"
        self._fail(self._place, 'expected #include "FILE" or #include <FILE>' if is_malformed else missing)

    def on_error(self, path: str, line: int, message: str) -> NoReturn:
        self._fail(Span(line, 1, 1, self._file(path)), message[:1].lower() + message[1:200])

    def on_directive_unknown(self, directive: Any, tokens: list[Any], *_: object) -> bool:
        text = "".join(each.value for each in tokens).strip()
        if directive.value == "error":
            self._fail(self._place, f"#error {text[:200]}")
        if directive.value not in ("pragma", "warning", "line", "ident") or text.startswith("pack"):
            self._fail(self._place, f"unknown directive '#{directive.value[:40]} {text[:40]}'")
        return True
