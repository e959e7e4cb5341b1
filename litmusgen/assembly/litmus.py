"""Parses an assembly test: the table of instructions, between an initial block and a condition like those of C."""

from __future__ import annotations

import re
from functools import lru_cache

from litmusgen import limits
from litmusgen.assembly.sets import instruction_set
from litmusgen.assembly.tree import AssemblyTest, Instruction, Label, column
from litmusgen.c import tree
from litmusgen.c.frame import FrameParser
from litmusgen.c.tokens import Header, Tokens, without_comments
from litmusgen.errors import UnsupportedError
from litmusgen.source import Source, Span

_END_OF_CODE = re.compile(r"\s*(?:\Z|<<|~\s*exists|(?:exists|forall|final|locations|filter|not\s+exists)\b(?!\s*:))")
_TRAILER = re.compile(r"<<|(?<=;)\s*with\b")  # notes for older tools
_LEADING_ZEROS = re.compile(r"0(?<![\w.]0)0*(?=[0-9])")  # 010 is ten, as in herd7 and in the instructions
_CELL = re.compile(r"(?i:\s*lock\s*;)?[^|;]*")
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
_SUSPECT = re.compile("|".join(_FEATURES).replace(r"\b", ""))  # matches more, in a third of the time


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
    is_suspect = _SUSPECT.search(" ".join(text[header.end :].split()))  # most of a table is padding
    if is_suspect and (found := re.compile(_ANY_FEATURE).search(text, header.end)) and found.lastindex:
        raise unsupported(source.span_at(found.start()).line, list(_FEATURES.values())[found.lastindex - 1])


def _end_of_braces(text: str, start: int) -> int:
    depth = 0
    for brace in re.compile(r"[{}]").finditer(text, start):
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
def _instruction(text: str) -> tuple[str, tuple[str, ...]] | None:
    """Its mnemonic and its operands."""
    match = _INSTRUCTION.match(text)
    if not match or "\n" in text:
        return None
    operands = tuple(" ".join(each.split()) for each in _OPERAND.findall(match[2].strip()))
    return " ".join(match[1].replace(";", " ").split()), operands


class _Table:
    def __init__(self, source: Source, text: str) -> None:
        self._source, self._text = source, text
        self._counted, self._line = 0, 1

    def _span(self, start: int, length: int) -> Span:
        """Offsets only grow, so each line is counted once."""
        self._counted, self._line = start, self._line + self._text.count("\n", self._counted, start)
        return Span(self._line, start - self._text.rfind("\n", 0, start), length)

    def _row(self, offset: int) -> tuple[list[re.Match[str]], int]:
        cells = []
        while cell := _CELL.match(self._text, offset):
            cells.append(cell)
            offset = cell.end() + 1
            if self._text[cell.end() : offset] != "|":
                break
        if offset > len(self._text):
            start = cells[0].end() - len(cells[0][0].lstrip())
            raise self._source.error(self._source.span_at(start), "expected ';' at the end of this row")
        return cells, offset

    def _place(self, cell: re.Match[str]) -> Span:
        return self._span(cell.end() - len(cell[0].lstrip()), len(cell[0].strip()))

    def columns(self, offset: int) -> tuple[list[list[Instruction | Label]], int]:
        names, offset = self._row(offset + len(re.split(r"[^\s;]", self._text[offset : offset + 200])[0]))
        for number, name in enumerate(names):
            if name[0].strip().upper() not in (f"P{number}", str(number)) or number == limits.THREADS:
                problem = (
                    f"expected thread P{number}"
                    if number < limits.THREADS
                    else f"more threads than the limit of {number}"
                )
                raise self._source.error(self._place(name), problem)
        columns: list[list[Instruction | Label]] = [[] for _ in names]
        while not _END_OF_CODE.match(self._text, offset):
            cells, offset = self._row(offset)
            if len(cells) != len(names) and any(cell[0].strip() for cell in cells):
                problem = f"expected {len(names)} cells in this row, found {len(cells)}; is a ';' or a '|' missing?"
                raise self._source.error(self._place(cells[0]), problem)
            for code, cell in zip(columns, cells, strict=False):
                code += self._cell(cell.start(), cell.end())
            if sum(map(len, columns)) > limits.TOKENS:
                raise self._source.error(self._place(cells[-1]), f"more instructions than the limit of {limits.TOKENS}")
        return columns, offset

    def _cell(self, start: int, end: int) -> list[Instruction | Label]:
        text, found = self._text, list[Instruction | Label]()
        while text.find(":", start, end) >= 0 and (label := _LABEL.match(text, start, end)):
            found.append(Label(label[1], span=self._span(label.start(1), len(label[1]))))
            start = label.end()
        if rest := text[start:end].strip():
            span, parts = self._span(text.index(rest[0], start), len(rest)), _instruction(rest)
            if not parts:
                raise self._source.error(span, "expected one instruction or label, and then '|' or ';'")
            found.append(Instruction(*parts, span=span))
        return found
