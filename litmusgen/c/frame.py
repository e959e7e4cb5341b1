"""Parses what tests in C and in assembly share: the initial block and the final condition."""

from typing import Literal, NamedTuple

from litmusgen.c import tree
from litmusgen.c.parser import CParser
from litmusgen.c.phrases import Phrases
from litmusgen.c.tokens import Tokens
from litmusgen.errors import suggestion
from litmusgen.records import replace
from litmusgen.source import Span

FINAL_WORDS = ("exists", "forall", "~", "not", "locations", "filter")

_LINES: Phrases[tuple[tree.Declaration, ...]] = Phrases(r"[\w%][\w :=*&;-]*;", 512)
_ITEMS: Phrases[tuple[tree.Declaration, ...]] = Phrases(r"[\w%][\w :=*&-]*\w(?= *[;}])", 512)
_CONDITIONS: Phrases[tree.Proposition] = Phrases(r"\([\w\[\]:= /\\()~-]*\)(?=\s*\Z)", 256)
_EQUATIONS: Phrases[tree.Proposition] = Phrases(r"[\w\[][\w:\]]* ?= ?-?\w+(?=\s*(?:\)|/\\|\\/))", 512)


class FinalPart(NamedTuple):
    quantifier: tree.Quantifier
    condition: tree.Proposition
    filter: tree.Proposition | None
    locations: tuple[tree.Place, ...]


class FrameParser:
    language = "C"

    def __init__(self, tokens: Tokens) -> None:
        self.tokens, self.code = tokens, CParser(tokens)
        self.initial: list[tree.Declaration] = []
        self._threads = 0

    def initial_block(self) -> None:
        if not self.tokens.accept("{"):
            raise self.tokens.unexpected("'{' to open the initial block")
        while not self.tokens.accept("}"):
            self.initial += _LINES.parsed(self.code, self._initial_line, self.language)

    def _initial_line(self) -> tuple[tree.Declaration, ...]:
        tokens, items = self.tokens, list[tree.Declaration]()
        line = tokens.current.span.line
        while tokens.current.span.line == line and tokens.current.text != "}":
            items += _ITEMS.parsed(self.code, self.initial_item, self.language)
            if tokens.current.text != "}":
                tokens.expect(";")
        return tuple(items)

    def initial_item(self) -> tuple[tree.Declaration, ...]:
        """Without its semicolon."""
        tokens = self.tokens
        if self.code.at_type() or (tokens.current.kind == "name" and tokens.peek().kind == "name"):
            return tuple(map(self._with_usual_name, self.code.declarations(in_initial_block=True)))
        if tokens.current.text == ";":
            return ()
        thread = self.code.thread_prefix()
        bracketed = tokens.accept("[")
        if tokens.current.kind != "name":
            raise tokens.unexpected("a declaration or '}'")
        name = tokens.current
        path = self.code.unary()
        if bracketed:
            tokens.expect("]")
        value = self.code.initializer() if tokens.accept("=") else None
        part = None if isinstance(path, tree.Name) else path
        return (
            self._with_usual_name(tree.Declaration(name.text, None, value, thread=thread, part=part, span=name.span)),
        )

    def register(self, name: str, span: Span) -> str:
        """As a state shows it."""
        return name

    def _with_usual_name(self, item: tree.Declaration) -> tree.Declaration:
        return item if item.thread is None else replace(item, name=self.register(item.name, item.span))

    def final_part(self, threads: int) -> FinalPart:
        tokens, self._threads = self.tokens, threads
        locations: list[tree.Place] = []
        keep = None
        while tokens.current.text == "locations" or (tokens.current.text == "filter" and keep is None):
            if tokens.advance().text == "locations":
                locations += self._locations()
            else:
                keep = self._proposition()
            tokens.accept(";")
        return FinalPart(*self._final_condition(), keep, tuple(locations))

    def _locations(self) -> list[tree.Place]:
        tokens = self.tokens
        tokens.expect("[")
        places = []
        while not tokens.accept("]"):
            places.append(self._place())
            if tokens.current.text != "]" and not (tokens.accept(";") or tokens.accept(",")):
                raise tokens.unexpected("';' or ']'")
        return places

    def _final_condition(self) -> tuple[tree.Quantifier, tree.Proposition]:
        tokens = self.tokens
        if tokens.current.kind == "end":
            return "forall", tree.TRUE
        quantifier: tree.Quantifier
        if tokens.accept("~") or tokens.accept("not"):
            tokens.expect("exists")
            quantifier = "~exists"
        elif tokens.accept("exists") or tokens.accept("final"):
            quantifier = "exists"
        elif tokens.accept("forall"):
            quantifier = "forall"
        else:
            raise tokens.unexpected("'exists', '~exists' or 'forall'", suggestion(tokens.current.text, FINAL_WORDS))
        condition = _CONDITIONS.parsed(self.code, self._proposition, (self.language, self._threads))
        tokens.accept(";")
        if tokens.current.kind != "end":
            raise tokens.unexpected("'/\\', '\\/' or the end of the file")
        return quantifier, condition

    def _proposition(self) -> tree.Proposition:
        self.tokens.descend()
        result = self._junction("or")
        if self.tokens.accept("=>"):
            result = tree.Junction("or", (tree.Negation(result), self._proposition()))
        self.tokens.ascend()
        return result

    def _junction(self, operator: Literal["and", "or"]) -> tree.Proposition:
        operands: list[tree.Proposition] = []
        context = self.language, self._threads
        while not operands or self.tokens.accept("\\/" if operator == "or" else "/\\"):
            operands.append(
                self._junction("and") if operator == "or" else _EQUATIONS.parsed(self.code, self._atom, context)
            )
        return operands[0] if len(operands) == 1 else tree.Junction(operator, tuple(operands))

    def _atom(self) -> tree.Proposition:
        tokens = self.tokens
        if tokens.accept("~") or tokens.accept("not"):
            tokens.descend()
            negated = tree.Negation(self._atom())
            tokens.ascend()
            return negated
        if tokens.accept("("):
            inner = self._proposition()
            tokens.expect(")")
            return inner
        if tokens.current.text in ("true", "false"):
            return tree.Junction("and" if tokens.advance().text == "true" else "or", ())
        return self._equation()

    def _equation(self) -> tree.Equation:
        tokens, left = self.tokens, self._place()
        if tokens.current.text not in ("=", "==", "!="):
            raise tokens.unexpected("'=' or '!='")
        equal = tokens.advance().text != "!="
        right = self._place() if tokens.peek().text == ":" or tokens.current.text == "[" else self.code.unary()
        return tree.Equation(left, right, equal, span=left.span)

    def _place(self) -> tree.Place:
        tokens = self.tokens
        span = tokens.current.span
        thread = self.code.thread_prefix()
        if thread is not None and thread >= self._threads:
            raise tokens.source.error(span, f"there is no thread P{thread}")
        bracketed = tokens.accept("[")
        if tokens.current.kind != "name":
            raise tokens.unexpected("a register such as 0:r1, or a location")
        path = self.code.unary()
        if thread is not None and not isinstance(path, tree.Name):
            raise tokens.source.error(path.span, "expected the plain name of a register")
        if thread is not None and isinstance(path, tree.Name):
            path = tree.Name(self.register(path.name, span), span=path.span)
        if bracketed:
            tokens.expect("]")
        return tree.Place(thread, path, span=span)
