"""Parses an assembly test: the table of instructions, between an initial block and a condition like those of C."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

from litmusgen import limits
from litmusgen.assembly.sets import instruction_set
from litmusgen.assembly.tree import AssemblyTest, Instruction, Label, column
from litmusgen.c import tree
from litmusgen.c.frame import FrameParser
from litmusgen.c.tokens import Header, Tokens, without_comments
from litmusgen.errors import UnsupportedError
from litmusgen.source import Source, SourceError, Span

_END_OF_CODE = re.compile(r"\s*(?:\Z|<<|~\s*exists|(?:exists|forall|final|locations|filter|not\s+exists)\b(?!\s*:))")
_TRAILER = re.compile(r"<<|(?<=;)\s*with\b")  # notes for older tools
_LEADING_ZEROS = re.compile(r"0(?<![\w.]0)0*(?=[0-9])")  # 010 is ten, as in herd7 and in the instructions
_CELL = re.compile(r"(?i:\s*lock\s*;)?[^|;]*")
_FIRST_WORD = re.compile(r"[^\s;]")
_BRACE = re.compile(r"[{}]")
_LABEL = re.compile(r"\s*([A-Za-z_.][\w.]*)\s*:")
_INSTRUCTION = re.compile(r"\s*((?i:lock\b[\s;]*)?[A-Za-z][\w.]*[-+]?(?=[\s\[(#$%]|\Z))(.*)", re.DOTALL)
_OPERAND = re.compile(r"(?:\[[^\]]*\]|\([^)]*\)|\{[^}]*\}|[^,])+")
_FEATURES = {
    r"\b(?:pte_|phy_|PTE\(|PA\(|TTD\(|pteval_t|parel1_t)|"
    r"\(\s*(?:oa|valid|af|db|dbm|el0|attrs)\s*:|=\s*(?:vmsa|kvm)": "page tables",
    r"=\s*\"?P?[0-9]+:[A-Za-z]\w*\"?\s*[;}]|\bins_t\b|instr:|=\s*(?:ifetch|self)\b|=\s*NOP\b": "instruction fetch",
    r":(?:green|red|blue|black|white|cyan|yellow|magenta)\b|\btag\(|=\s*(?:memtag|mte)": "memory tagging (MTE)",
    r"\b[Ff]ault\s*\(|\bP[0-9]+\.F\b": "faults and their handlers",
    r"[0-9]:\s*[VZQ][0-9]+\b|=\s*(?:neon|sve|sme)\b": "vectors and floating point",
}
_ANY_FEATURE = "|".join(f"({each})" for each in _FEATURES)
# One of these is in every match of those, and they are far quicker to look for.
_TELLING_WORDS = ("pte", "phy_", "PTE", "PA(", "TTD", "parel1", "ins_t", "instr:", "tag(", "ault", ".F")
_TELLING_SIGNS = (
    re.compile(r"=\s*(?:[a-z]{3}|NOP|\"?P?[0-9]+:[A-Za-z])"),
    re.compile(r":(?:[a-z]{3}|\s*[VZQ])"),
    re.compile(r"\(\s*[a-z]\w*\s*:"),
)

_Piece = tuple[int, int, Any, tuple[Any, ...]]  # its start and length in its cell, its class or None, and its fields


def parse_assembly(source: Source, header: Header) -> AssemblyTest:
    text = without_comments(source, header.end)
    _refuse_features(source, header, text)
    start = _end_of_braces(text, header.end)
    decimal = source._replace(text=_LEADING_ZEROS.sub(lambda zeros: " " * len(zeros[0]), source.text))
    frame = AssemblyFrame(Tokens(decimal, header.end, start), header.language, source)
    frame.initial_block()
    columns, end = _Table(source, text).columns(start)
    trailer = _TRAILER.search(text, end)
    rest = Tokens(decimal, end, trailer.start() if trailer else len(text))
    final = AssemblyFrame(rest, header.language, source).final_part(len(columns))
    return AssemblyTest(
        header.title,
        (),
        tuple(frame.initial),
        (),
        tuple([column(number, tuple(code)) for number, code in enumerate(columns)]),
        *final,
        header.metadata,
        header.comments,
        source,
        language=header.language,
    )


def unsupported(line: int, feature: str) -> UnsupportedError:
    return UnsupportedError(f"line {line}: litmusgen has no model of {feature}")


def _refuse_features(source: Source, header: Header, text: str) -> None:
    variants = [
        each
        for line in header.metadata
        if line.lower().startswith("variant")
        for each in re.findall(r"[=,]\s*([^\s,]+)", line)
    ]
    for variant in variants:
        if variant not in ("mixed", "lse", "lse2"):
            known = re.match(_ANY_FEATURE, f"={variant}")
            feature = (
                list(_FEATURES.values())[known.lastindex - 1]
                if known and known.lastindex
                else f"the variant '{variant}'"
            )
            raise unsupported(source.span_at(source.text.find(variant)).line, feature)
    if (
        _is_suspect(text[header.end :])
        and (found := re.compile(_ANY_FEATURE).search(text, header.end))
        and found.lastindex
    ):
        raise unsupported(source.span_at(found.start()).line, list(_FEATURES.values())[found.lastindex - 1])


def _is_suspect(text: str) -> bool:
    return any(map(text.__contains__, _TELLING_WORDS)) or any(each.search(text) for each in _TELLING_SIGNS)


def _end_of_braces(text: str, start: int) -> int:
    depth = 0
    for brace in _BRACE.finditer(text, start):
        depth += 1 if brace[0] == "{" else -1
        if depth <= 0:
            return brace.end()
    return start + len(text[start:].partition("|")[0])  # the parser says what is missing


class AssemblyFrame(FrameParser):
    def __init__(self, tokens: Tokens, language: str, source: Source) -> None:
        """Errors quote `source`."""
        super().__init__(tokens)
        self.language, self._source = language, source

    def initial_item(self) -> tuple[tree.Declaration, ...]:
        span = self.tokens.current.span
        if not self.tokens.accept("%"):
            return super().initial_item()
        name = self.tokens.expect_name("the name of a register").text
        self.tokens.expect("=")
        return (tree.Declaration(f"%{name}", None, self.code.initializer(), span=span),)

    def register(self, name: str, span: Span) -> str:
        """W1 is X1, and a0 is x10."""
        found = instruction_set(self.language).registers.get(name.lower())
        if found is None:
            raise self._source.error(span, f"{self.language} has no register '{name}'")
        return found.name or name


@lru_cache(maxsize=4096)  # tests repeat a few instructions endlessly
def _contents(cell: str) -> tuple[_Piece, ...]:
    """Its labels, and then its instruction."""
    found, start = list[_Piece](), 0
    while label := _LABEL.match(cell, start):
        found.append((label.start(1), len(label[1]), Label, (label[1],)))
        start = label.end()
    if rest := cell[start:].strip():
        start, match = cell.index(rest[0], start), _INSTRUCTION.match(rest)
        if not match or "\n" in rest:
            return (*found, (start, len(rest), None, ()))
        operands = tuple([" ".join(each.split()) for each in _OPERAND.findall(match[2].strip())])
        found.append((start, len(rest), Instruction, (" ".join(match[1].replace(";", " ").split()), operands)))
    return tuple(found)


class _Table:
    def __init__(self, source: Source, text: str) -> None:
        self._source, self._text = source, text

    def _row(self, offset: int) -> tuple[list[str], int]:
        """Its cells, and where it ends."""
        text = self._text
        end = text.find(";", offset)
        if end >= 0 and not text[offset:end].rstrip().lower().endswith("lock"):
            return text[offset:end].split("|"), end + 1
        cells, start = list[str](), offset
        while cell := _CELL.match(text, offset):  # x86's `lock;` ends no row
            cells.append(cell[0])
            offset = cell.end() + 1
            if text[cell.end() : offset] != "|":
                break
        if offset > len(text):
            place = self._source.span_at(start + len(cells[0]) - len(cells[0].lstrip()))
            raise self._source.error(place, "expected ';' at the end of this row")
        return cells, offset

    def _error(self, cells: list[str], number: int, end: int, problem: str) -> SourceError:
        """At one cell of the row that ends there."""
        start = end - sum(len(each) + 1 for each in cells[number + 1 :]) - 1 - len(cells[number].lstrip())
        return self._source.error(self._source.span_at(start, len(cells[number].strip())), problem)

    def _threads(self, offset: int) -> tuple[int, int]:
        """How many the first row names, and where it ends."""
        names, end = self._row(offset + len(_FIRST_WORD.split(self._text[offset : offset + 200], 1)[0]))
        for number, name in enumerate(names):
            if number == limits.THREADS:
                raise self._error(names, number, end, f"more threads than the limit of {number}")
            if name.strip().upper() not in (f"P{number}", str(number)):
                raise self._error(names, number, end, f"expected thread P{number}")
        return len(names), end

    def columns(self, offset: int) -> tuple[list[list[Instruction | Label]], int]:
        threads, offset = self._threads(offset)
        columns: list[list[Instruction | Label]] = [[] for _ in range(threads)]
        text, counted, line, total = self._text, 0, 1, 0
        while not _END_OF_CODE.match(text, offset):
            cells, end = self._row(offset)
            if len(cells) != threads and "".join(cells).strip():
                problem = f"expected {threads} cells in this row, found {len(cells)}; is a ';' or a '|' missing?"
                raise self._error(cells, 0, end, problem)
            for code, cell in zip(columns, cells, strict=False):
                for start, length, kind, fields in _contents(cell):
                    start += offset
                    counted, line, total = start, line + text.count("\n", counted, start), total + 1
                    span = tuple.__new__(Span, (line, start - text.rfind("\n", 0, start), length, ""))
                    if kind is None:
                        raise self._source.error(span, "expected one instruction or label, and then '|' or ';'")
                    code.append(kind(*fields, span=span))
                offset += len(cell) + 1
            if total > limits.TOKENS:
                raise self._error(cells, len(cells) - 1, end, f"more instructions than the limit of {limits.TOKENS}")
            offset = end
        return columns, offset
