"""Parses the cat language. docs/reference/cat.md lists the subset."""

from __future__ import annotations

from collections.abc import Collection

from litmusgen import limits
from litmusgen.cat.tokens import OUTSIDE, STARTERS, TESTS, CatToken, read_tokens
from litmusgen.errors import suggestion
from litmusgen.records import entity
from litmusgen.source import Source, SourceError, Span

_INFIX = {"|": 0, ";": 1, "\\": 2, "&": 3}  # from the loosest


@entity
class Expression:
    """`form` is an operator, or one of: name, 0, {}, identity, apply, tuple, fun, let, try."""

    form: str
    span: Span
    parts: tuple[Expression, ...] = ()
    names: tuple[str, ...] = ()  # the name, or a function's parameters
    let: Statement | None = None


@entity
class Statement:
    """`form` is its keyword, or rec for `let rec`, or require for an axiom."""

    form: str
    span: Span
    names: tuple[str, ...] = ()
    values: tuple[Expression, ...] = ()
    test: str = ""  # acyclic, irreflexive or empty
    negated: bool = False
    body: tuple[Statement, ...] = ()


def parse_cat(source: Source, variants: Collection[str] = ()) -> tuple[Statement, ...]:
    return _Parser(source, variants).file()


class _Parser:
    def __init__(self, source: Source, variants: Collection[str]) -> None:
        self.variants = variants
        self.source, self.tokens, self.position, self.depth = source, read_tokens(source), 0, 0
        self.current = self.tokens[0]

    def advance(self) -> CatToken:
        self.position += 1
        token, self.current = self.current, self.tokens[self.position]
        return token

    def accept(self, text: str) -> bool:
        if self.current.text != text:
            return False
        self.advance()
        return True

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.unexpected(f"'{text}'")

    def take(self, kind: str) -> str:
        if self.current.kind != kind:
            raise self.unexpected(f"a {kind}")
        return self.advance().text

    def unexpected(self, wanted: str, hint: str = "") -> SourceError:
        kind, text, span = self.current
        if text in OUTSIDE:
            return self.source.error(span, f"'{text}' is outside the subset of cat that litmusgen reads")
        found = "the end of the file" if kind == "end" else f"'{text[:40]}'"
        return self.source.error(span, f"expected {wanted}, found {found}{hint}")

    def descend(self) -> None:
        self.depth += 1
        if self.depth > limits.NESTING // 2:
            raise self.source.error(self.current.span, f"nested deeper than the limit of {limits.NESTING // 2}")

    def file(self) -> tuple[Statement, ...]:
        for _ in range(3):  # an architecture and a title
            if self.current.kind in ("name", "string"):
                self.advance()
        return self.statements(("",))

    def statements(self, closers: tuple[str, ...]) -> tuple[Statement, ...]:
        self.descend()
        found: list[Statement] = []
        while self.current.text not in closers:
            found += self.statement()
        self.depth -= 1
        return tuple(found)

    def statement(self) -> tuple[Statement, ...]:
        _, word, span = self.current
        if word in TESTS or word == "~":
            return (self.check("require"),)
        if word not in STARTERS:
            raise self.unexpected("a statement such as 'let' or 'acyclic'", suggestion(word, STARTERS))
        self.advance()
        if word == "let":
            return (self.let(span),)
        if word in ("flag", "undefined_unless", "assert"):
            return (self.check(word),)
        if word == "catdep":
            return (Statement(word, span),)
        if word == "include":
            return (Statement(word, self.current.span, (self.take("string")[1:-1],)),)
        if word == "with":
            name = self.take("name")
            self.expect("from")
            return (Statement(word, span, (name,), (self.expression(),)),)
        if word == "enum":
            return (Statement(word, span, self.tags()),)
        if word == "procedure":
            names = (self.take("name"), *self.parameters())
            self.expect("=")
            body = self.statements(("end",))
            self.advance()
            return (Statement(word, span, names, body=body),)
        if word == "call":
            call = self.expression()
            return (Statement(word, span, self.label(), (call,)),)
        if word == "if":
            return self.variant()
        return (Statement("show", span, values=self.shown(word)),)

    def tags(self) -> tuple[str, ...]:
        self.take("name")
        self.expect("=")
        self.accept("||")
        tags = [self.take("tag")[1:]]
        while self.accept("||"):
            tags.append(self.take("tag")[1:])
        return tuple(tags)

    def variant(self) -> tuple[Statement, ...]:
        holds = self.variant_condition()
        then = self.statements(("else", "end"))
        otherwise = self.statements(("end",)) if self.accept("else") else ()
        self.advance()
        return then if holds else otherwise

    def variant_condition(self) -> bool:
        alternatives = [[self.variant_test()]]
        while self.current.text in ("&&", "||"):
            if self.advance().text == "||":
                alternatives.append([])
            alternatives[-1].append(self.variant_test())
        return any(map(all, alternatives))

    def variant_test(self) -> bool:
        self.descend()
        if self.accept("not"):
            holds = not self.variant_test()
        elif self.accept("("):
            holds = self.variant_condition()
            self.expect(")")
        else:
            self.accept("variant")
            holds = self.take("string")[1:-1] in self.variants
        self.depth -= 1
        return holds

    def shown(self, word: str) -> tuple[Expression, ...]:
        """`show`, `unshow` and `instructions` do not change what a model allows."""
        if word == "instructions":
            while not self.accept("]"):
                if self.current.kind in ("end", "keyword"):
                    raise self.unexpected("']'")
                self.advance()
            return ()
        values = [self.expression()]
        while self.accept(","):
            values.append(self.expression())
        self.label()
        return tuple(values)

    def label(self) -> tuple[str, ...]:
        return (self.take("name"),) if self.accept("as") else ()

    def check(self, form: str) -> Statement:
        negated = self.accept("~")
        _, test, span = self.current
        if test not in TESTS:
            raise self.unexpected("'acyclic', 'irreflexive' or 'empty'", suggestion(test, TESTS))
        self.advance()
        value = self.expression()
        if form == "flag" and self.current.text != "as":
            raise self.unexpected("'as' and the flag's name")
        return Statement(form, span, self.label(), (value,), test, negated)

    def let(self, span: Span) -> Statement:
        form = "rec" if self.accept("rec") else "let"
        names: list[str] = []
        values = []
        while not names or self.accept("and"):
            at = self.current.span
            names.append(self.take("name"))
            parameters = None if self.current.text == "=" else self.parameters()
            self.expect("=")
            value = self.expression()
            values.append(value if parameters is None else Expression("fun", at, (value,), parameters))
        return Statement(form, span, tuple(names), tuple(values))

    def parameters(self) -> tuple[str, ...]:
        if not self.accept("("):
            if self.current.kind != "name":
                raise self.unexpected("'=' or parameters")
            return (self.advance().text,)
        names: list[str] = []
        while not self.accept(")"):
            if names:
                self.expect(",")
            names.append(self.take("name"))
        return tuple(names)

    def expression(self) -> Expression:
        self.descend()
        span = self.current.span
        if self.accept("let"):
            let = self.let(span)
            self.expect("in")
            result = Expression("let", span, (self.expression(),), let=let)
        elif self.accept("fun"):
            parameters = self.parameters()
            self.expect("->")
            result = Expression("fun", span, (self.expression(),), parameters)
        elif self.accept("try"):
            attempt = self.expression()
            self.expect("with")
            result = Expression("try", span, (attempt, self.expression()))
        elif self.accept("if"):
            holds = self.variant_condition()
            self.expect("then")
            then = self.expression()
            self.expect("else")
            otherwise = self.expression()
            result = then if holds else otherwise
        else:
            result = self.infix(0)
        self.depth -= 1
        return result

    def infix(self, loosest: int) -> Expression:
        result, span = self.unary(), self.current.span
        if self.accept("*"):
            result = Expression("product", span, (result, self.unary()))
        while (level := _INFIX.get(self.current.text, -1)) >= loosest:
            _, operator, span = self.current
            parts = [result]
            while self.accept(operator):
                parts.append(self.infix(level + 1))
            result = Expression(operator, span, tuple(parts))
        return result

    def starts_operand(self, ahead: int) -> bool:
        kind, text, _ = self.tokens[self.position + ahead]
        if text == "~":  # unless it begins the next statement
            return self.tokens[self.position + ahead + 1].text not in TESTS
        return kind == "name" or text in ("(", "[", "{", "0")

    def unary(self) -> Expression:
        depth, span = self.depth, self.current.span
        if self.accept("~"):
            self.descend()
            result = Expression("~", span, (self.unary(),))
        else:
            result = self.atom()
            while self.current.text != "~" and self.starts_operand(0):
                self.descend()
                result = Expression("apply", span, (result, self.atom()))
            while self.current.text in ("+", "?", "^-1", "^+", "^*", "*"):
                if self.current.text == "*" and self.starts_operand(1):
                    break
                self.descend()
                _, operator, span = self.advance()
                result = Expression(operator if operator == "^-1" else operator[-1], span, (result,))
        self.depth = depth
        return result

    def atom(self) -> Expression:
        kind, text, span = self.current
        if kind == "name":
            return Expression("name", span, names=(self.advance().text,))
        if self.accept("0"):
            return Expression("0", span)
        if self.accept("{"):
            if not self.accept("}"):
                raise self.source.error(
                    span, "a set of listed members is outside the subset of cat that litmusgen reads"
                )
            return Expression("{}", span)
        if self.accept("["):
            inner = self.expression()
            self.expect("]")
            return Expression("identity", span, (inner,))
        if text != "(":
            raise self.unexpected("a set or a relation")
        self.advance()
        parts: list[Expression] = []
        while not self.accept(")"):
            if parts and not self.accept(","):
                raise self.unexpected("')'")
            parts.append(self.expression())
        return parts[0] if len(parts) == 1 else Expression("tuple", span, tuple(parts))
