"""Splits a test into its header and its tokens, and gives the parsers a cursor over them."""

import itertools
import re
from bisect import bisect_left
from collections import deque
from typing import NamedTuple

from litmusgen import limits
from litmusgen.records import entity
from litmusgen.source import Source, SourceError, Span

_TOKEN = re.compile(
    r"""[ \t\f\v]*(\n[ \t\f\v\n]*)?(?:
        (?P<name>[A-Za-z_][A-Za-z0-9_]*)
      | (?P<comment>//[^\n]*|/\*|\(\*(?!(?:[\w *\[\]]*[\w\]])?\)\ ?\())  # not the `(*f)(` of a function pointer
      | (?P<brace>[{}])
      | (?P<symbol>/\\|\\/|=>|->|::|\+\+|--|&&|\|\||<<=?|>>=?|[-+*/%&|^<>=!]=?|[()\[\];,.:?~])
      | (?P<number>[0-9][A-Za-z0-9_]*|'(?:[ -&(-\[\]-~]|\\[\\'\x220nrt])')
      | (?P<string>"(?:[^"\\\n]|\\.)*")
      | (?P<directive>\#(?:\\[ \t]*\n|/\*(?s:.*?)\*/|[^\n])*)
      | (?P<end>\Z)
      | (?P<other>.)
    )""",
    re.VERBOSE,
)
_USUAL = frozenset({"name", "symbol", "number"})
_new = tuple.__new__  # twice as quick as calling Token or Span
_COMMENT_START = re.compile(r"\(\*|/\*|//")
_BLANK = re.compile(rf"\s*({_COMMENT_START.pattern})?")  # up to the next word, or the start of a comment
_TITLE = re.compile(r"(\w+)[ \t]+(\S+)")
_UNCLOSED_NOTES = r"(?m)[^{(]*\(\*(?:(?!\*\))[^{])*(?=^\{)"  # compiled only for assembly
_METADATA = re.compile(r'"[^"]*"|(?!P0\b)\w(?:[^\n{(]|\((?!\*))*')  # herd7 skips any line before the initial block
_REST_OF_TITLE = re.compile(r'[ \t]*(?:\((?!\*)[^\n)]*\)|[^\s{"(/][^\n{"(]*)?')
_COMMENT_BRACKET = re.compile(r"\(\*|\*\)")
_PARENTHESIS = re.compile(r"[()]")
_LOOKAHEAD, _BRACKETS_AHEAD = 2000, 24  # characters and brackets searched to tell a comment from a dereference


class Token(NamedTuple):
    kind: str  # name, number, string, symbol or end; or directive, until the preprocessor has run
    text: str
    span: Span


@entity
class Header:
    language: str  # the first word
    title: str
    metadata: tuple[str, ...]
    comments: tuple[str, ...]
    end: int


def read_header(source: Source) -> Header:
    text, metadata, comments = source.text, list[str](), list[str]()

    def skip_blank(offset: int) -> int:
        while (blank := _BLANK.match(text, offset)) and blank[1]:
            comment, offset = _comment_at(source, blank.start(1))
            comments.append(comment)
        return blank.end() if blank else offset

    offset = skip_blank(0)
    title = _TITLE.match(text, offset)
    if not title:
        raise source.error(
            source.span_at(offset), "expected 'C' or an architecture, and the test's name, on the first line"
        )
    rest = _REST_OF_TITLE.match(text, title.end())
    offset = rest.end() if rest else title.end()
    if title[1] != "C" and (
        notes := re.compile(_UNCLOSED_NOTES).match(text, offset)
    ):  # herd7 does not read them either
        offset = notes.end()
    offset = skip_blank(offset)
    while line := _METADATA.match(text, offset):
        metadata.append(line.group().rstrip())
        if len(metadata) > limits.TOKENS:
            raise _too_long(source, source.span_at(offset))
        offset = skip_blank(line.end())
    return Header(title[1], title[2].removesuffix(".litmus") or title[2], tuple(metadata), tuple(comments), offset)


def _comment_at(source: Source, start: int) -> tuple[str, int]:
    """Its text, and where it ends."""
    text = source.text
    if text.startswith("//", start):
        stop = newline if (newline := text.find("\n", start)) >= 0 else len(text)
        return text[start + 2 : stop], stop
    stop = text.find("*/", start + 2) if text[start] == "/" else _end_of_nested_comment(text, start)
    if stop < 0:
        raise source.error(source.span_at(start, 2), "this comment is never closed")
    return text[start + 2 : stop], stop + 2


def without_comments(source: Source, offset: int) -> str:
    """The text with spaces for the comments from there on, so that all else keeps its place."""
    text = source.text
    parts = [text[:offset]]
    while comment := _COMMENT_START.search(text, offset):
        parts.append(text[offset : comment.start()])
        offset = _comment_at(source, comment.start())[1]
        parts.append(re.sub(r"[^\n]", " ", text[comment.start() : offset]))
    return "".join(parts) + text[offset:]


def _too_long(source: Source, span: Span) -> SourceError:
    return source.error(span, f"more words and symbols than the limit of {limits.TOKENS}")


class Tokens:
    """Reads each token when the parser first asks for it, so that text which it knows already can be passed over."""

    def __init__(self, source: Source, start: int, end: int, given: list[Token] | None = None) -> None:
        """`given` are the tokens, if the preprocessor has made them."""
        self.source = source
        self.comments: list[str] = []  # those outside functions
        self.depth = 0
        self.in_function = False
        self._text, self._offset = source.text[:end], start  # the offset is the end of the last token that was read
        self._line, column, *_ = source.span_at(start)
        self._line_start = start - column
        self._ahead = deque(given or ())  # read, and after the current one
        self._last_text = ""
        self._braces = self._count = 0
        self._odd_comments: list[int] = []  # where each starts that is kept, or is one only by what follows it
        self.current = self._ahead.popleft() if given else self._read()
        self._previous: Token | int = self.current  # or where it ends, if it was passed over

    @property
    def all(self) -> list[Token]:
        """From the current one on."""
        while (self._ahead[-1] if self._ahead else self.current).kind != "end":
            self._ahead.append(self._read())
        return [self.current, *self._ahead]

    def peek(self, ahead: int = 1) -> Token:
        waiting = self._ahead
        while len(waiting) < ahead:
            if (last := waiting[-1] if waiting else self.current).kind == "end":
                return last
            waiting.append(self._read())
        return waiting[ahead - 1] if ahead else self.current

    def advance(self) -> Token:
        token = self.current
        if token.kind != "end":
            self._previous, self.current = token, self._ahead.popleft() if self._ahead else self._read()
        return token

    def accept(self, text: str) -> bool:
        if self.current.text != text:
            return False
        self.advance()
        return True

    def expect(self, text: str) -> Token:
        if self.current.text != text:
            raise self.unexpected(f"'{text}'")
        return self.advance()

    def expect_name(self, what: str) -> Token:
        if self.current.kind != "name":
            raise self.unexpected(what)
        return self.advance()

    def unexpected(self, wanted: str, hint: str = "") -> SourceError:
        found = "the end of the file" if self.current.kind == "end" else f"'{self.current.text[:40]}'"
        return self.source.error(self.current.span, f"expected {wanted}, found {found}{hint}")

    def descend(self) -> None:
        """Count one level of the tree, so that no later pass can overflow the stack."""
        self.depth += 1
        if self.depth > limits.NESTING:
            raise self.source.error(self.current.span, f"nested deeper than the limit of {limits.NESTING}")

    def ascend(self, levels: int = 1) -> None:
        self.depth -= levels

    @property
    def taken(self) -> int:
        """How many tokens precede the current one."""
        return self._count - len(self._ahead) - 1

    def text_ahead(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """What matches from the current token on, unless later ones are read already."""
        return None if self._ahead else pattern.match(self._text, self._offset - len(self.current.text))

    def ends_here(self, ahead: re.Match[str], first: Span) -> bool:
        """Whether the parser has taken just that text, and would get the same tokens from it anywhere."""
        comments = self._odd_comments
        if bisect_left(comments, ahead.start()) < bisect_left(comments, ahead.end()):
            return False
        if isinstance(self._previous, int):
            return self._previous == ahead.end()
        line, column, length, _ = self._previous.span
        width = ahead.end() - self._text.rfind("\n", 0, ahead.end())
        return (line, column + length) == (first.line + ahead[0].count("\n"), width)

    def pass_over(self, ahead: re.Match[str], tokens: int) -> None:
        """Its braces must match, and its last character must be all that matters of its last token."""
        text, self._offset = ahead[0], ahead.end()
        if "\n" in text:
            self._count_lines(ahead.start(), self._offset)
        self._count += tokens - 1
        self._last_text, self._previous = text[-1], self._offset
        self.current = self._read()

    def _count_lines(self, start: int, end: int) -> None:
        if newlines := self._text.count("\n", start, end):
            self._line, self._line_start = self._line + newlines, self._text.rfind("\n", start, end)

    def _read(self) -> Token:
        text = self._text
        while True:
            match = _TOKEN.match(text, self._offset)
            assert match is not None
            kind, word, breaks = match.lastgroup or "", match[match.lastindex or 0], match[1]
            self._offset = end = match.end()
            start = end - len(word)
            if breaks:
                self._line, self._line_start = self._line + breaks.count("\n"), text.rfind("\n", 0, start)
            if kind != "comment":
                break
            if word == "(*" and self.in_function and not _is_comment_in_code(text, start, self._last_text):
                kind, word, self._offset = "symbol", "(", start + 1
                break
            self._skip_comment(start)
        span = _new(Span, (self._line, start - self._line_start, len(word), ""))
        if kind not in _USUAL:
            kind = self._unusual(kind, word, span)
        self._last_text = word
        self._count += 1
        if self._count > limits.TOKENS + (kind == "end"):
            raise _too_long(self.source, span)
        return _new(Token, (kind, word, span))

    def _skip_comment(self, start: int) -> None:
        comment, self._offset = _comment_at(self.source, start)
        if not self.in_function:
            self.comments.append(comment)
        if not self.in_function or self._text[start] == "(":
            self._odd_comments.append(start)
        self._count_lines(start, self._offset)

    def _unusual(self, kind: str, word: str, span: Span) -> str:
        if kind == "brace":
            opens_function = word == "{" and self._braces == 0 and self._last_text in (")", "]")
            self._braces += 1 if word == "{" else -1
            self.in_function = opens_function or (self.in_function and self._braces > 0)
            return "symbol"
        if kind == "other":
            raise self.source.error(span, f"unexpected character {word!r}")
        self._count_lines(self._offset - len(word), self._offset)
        return kind


def _end_of_nested_comment(text: str, start: int) -> int:
    """Comments nest, but one that quotes C such as `READ_ONCE(*x)` has not opened another."""
    depth = 1
    for bracket in itertools.islice(_COMMENT_BRACKET.finditer(text, start + 2), limits.TOKENS):
        if bracket.group() == "*)":
            depth -= 1
            if depth == 0:
                return bracket.start()
        elif text[bracket.end() : bracket.end() + 1].isspace() or _closes_as_comment(text, bracket.start()):
            depth += 1
    return -1


def _closes_as_comment(text: str, start: int) -> bool:
    """No C expression both starts with `(*` and ends with `*)`."""
    depth = 0
    for bracket in itertools.islice(_PARENTHESIS.finditer(text, start, start + _LOOKAHEAD), _BRACKETS_AHEAD):
        depth += 1 if bracket.group() == "(" else -1
        if depth == 0:
            return text[bracket.start() - 1] == "*" and bracket.start() > start + 2
    return False


def _is_comment_in_code(text: str, start: int, previous: str) -> bool:
    if _closes_as_comment(text, start):
        return True
    # A comment may hold unbalanced brackets; take it for one if it stands between statements and holds none.
    if previous not in (";", "{", "}") or not text[start + 2 : start + 3].isspace():
        return False
    end = text.find("*)", start + 2, start + _LOOKAHEAD)
    return end >= 0 and not re.search(r"[;=]|->", text[start:end])
