"""Parses C expressions, and the type names that casts and declarations hold."""

import re
from dataclasses import replace
from typing import NamedTuple

from litmusgen.errors import suggestion
from litmusgen.syntax import macros, tree, words
from litmusgen.syntax.tokens import Token, Tokens

_NUMBER = re.compile(r"(0x[0-9a-f]{1,32}|0b[01]{1,128}|0[0-7]{0,43}|[1-9][0-9]{0,39})(u?l{0,2}|l{1,2}u)")
_TYPE_STARTS = (
    words.TYPE_NAMES | words.INTEGER_WORDS | words.QUALIFIERS | words.MARKS | words.IGNORED_SPECIFIERS | {"struct"}
)
_PREFIX_OPERATORS = frozenset({"-", "+", "!", "~", "*", "&", "++", "--"})
# std::atomic's members, with how many arguments each takes before its memory order.
_METHODS = {
    "load": 0,
    "store": 1,
    "exchange": 1,
    "compare_exchange_strong": 2,
    "compare_exchange_weak": 2,
    **{f"fetch_{operation}": 1 for operation in ("add", "sub", "and", "or", "xor")},
    "test_and_set": 0,
    "clear": 0,
}
_FLAG_METHODS = frozenset({"test_and_set", "clear"})
_CASTS = frozenset({"static_cast", "const_cast"})
_IN_STD = {"dependency": "atomic_dependency"}  # P0098R1 7.7


class Specified(NamedTuple):
    type: tree.TypeName
    marked: bool


class ExpressionParser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.declared_helpers: set[str] = set()  # a test's own function hides a macro of that name

    def expression(self) -> tree.Expr:
        tokens = self.tokens
        left, commas = self.assignment(), 0
        while tokens.current.text == ",":
            span = tokens.advance().span
            tokens.descend()
            left, commas = tree.Binary(",", left, self.assignment(), span=span), commas + 1
        tokens.ascend(commas)
        return left

    def assignment(self) -> tree.Expr:
        tokens = self.tokens
        tokens.descend()
        result = self._binary(0)
        operator = tokens.current
        if operator.text in words.ASSIGNMENTS:
            tokens.advance()
            result = tree.Assign(operator.text, result, self.assignment(), span=operator.span)
        elif tokens.accept("?"):
            then = self.expression()
            tokens.expect(":")
            result = tree.Conditional(result, then, self.assignment(), span=operator.span)
        tokens.ascend()
        return result

    def _binary(self, weakest: int) -> tree.Expr:
        tokens = self.tokens
        left, length = self.unary(), 0
        while (level := words.PRECEDENCE.get(tokens.current.text, -1)) >= weakest:
            operator = tokens.advance()
            tokens.descend()
            left, length = tree.Binary(operator.text, left, self._binary(level + 1), span=operator.span), length + 1
        tokens.ascend(length)
        return left

    def unary(self) -> tree.Expr:
        tokens = self.tokens
        token = tokens.current
        is_cast = token.text == "(" and self.at_type(1)
        if not (is_cast or token.text in _PREFIX_OPERATORS or token.text == "sizeof"):
            return self._postfix(self._primary())
        tokens.descend()
        result: tree.Expr
        if is_cast:
            result = tree.Cast(self._bracketed_type(), self.unary(), span=token.span)
        elif tokens.advance().text != "sizeof":
            result = tree.Unary(token.text, self.unary(), span=token.span)
        elif tokens.current.text == "(" and self.at_type(1):
            result = tree.SizeOf(self._bracketed_type(), span=token.span)
        else:
            result = tree.SizeOf(self.unary(), span=token.span)
        tokens.ascend()
        return result

    def _primary(self) -> tree.Expr:
        tokens = self.tokens
        token = tokens.current
        if token.kind == "number":
            return self.number()
        if tokens.accept("("):
            inner = self.expression()
            tokens.expect(")")
            return inner
        if token.kind != "name" or token.text in words.STATEMENT_WORDS or self.at_type():
            raise tokens.unexpected("an expression")
        name = tokens.advance().text
        while tokens.accept("::"):
            part = tokens.expect_name("a name after '::'").text
            name = _IN_STD.get(part, part) if name == "std" else f"{name}_{part}"
        if name in _CASTS and tokens.accept("<"):
            type_name = self._type_name()
            tokens.expect(">")
            if tokens.current.text != "(":
                raise tokens.unexpected("'('")
            return tree.Cast(type_name, self._primary(), span=token.span)
        if tokens.current.text != "(":
            return tree.Name(name, span=token.span)
        if name in self.declared_helpers:
            return tree.Call(name, self._arguments(), span=token.span)
        if name in ("offsetof", "container_of"):
            return self._field_macro(token)
        return macros.expand(tree.Call(name, self._arguments(), span=token.span))

    def _field_macro(self, macro: Token) -> tree.Expr:
        tokens = self.tokens
        tokens.expect("(")
        pointer = None
        if macro.text == "container_of":
            pointer = self.assignment()
            tokens.expect(",")
        struct = self._type_name()
        tokens.expect(",")
        fields: list[str] = []
        while not fields or tokens.accept("."):
            tokens.descend()
            fields.append(tokens.expect_name("a field name").text)
        tokens.ascend(len(fields))
        tokens.expect(")")
        if pointer is None:
            return macros.offset_of(struct, fields, macro.span)
        return macros.container_of(pointer, struct, fields, macro.span)

    def number(self) -> tree.Number:
        token = self.tokens.current
        match = _NUMBER.fullmatch(token.text.lower())
        if not match:
            raise self.tokens.unexpected("an integer")
        digits, suffix = match.groups()
        value = int(digits, 8 if digits.isdigit() and digits[0] == "0" else 0)
        if value >> 64:
            raise self.tokens.source.error(token.span, "this number does not fit in 64 bits")
        self.tokens.advance()
        suffix = "u" * ("u" in suffix) + "l" * ("l" in suffix)
        return tree.Number(value, suffix, len(digits) > 1 and digits[0] == "0", span=token.span)

    def _arguments(self) -> tuple[tree.Expr, ...]:
        tokens = self.tokens
        tokens.expect("(")
        arguments: list[tree.Expr] = []
        while not tokens.accept(")"):
            if arguments and not tokens.accept(","):
                raise tokens.unexpected("',' or ')'")
            arguments.append(self.assignment())
        return tuple(arguments)

    def _postfix(self, base: tree.Expr) -> tree.Expr:
        tokens = self.tokens
        length = 0
        while (token := tokens.current).text in ("[", ".", "->", "++", "--"):
            tokens.descend()
            tokens.advance()
            length += 1
            if token.text == "[":
                base = tree.Index(base, self.expression(), span=token.span)
                tokens.expect("]")
            elif token.text in ("++", "--"):
                base = tree.Postfix(token.text, base, span=token.span)
            else:
                member = tokens.expect_name("a field name")
                if tokens.current.text == "(":
                    base = self._method(base if token.text == "->" else tree.Unary("&", base, span=token.span), member)
                else:
                    base = tree.Member(base, member.text, token.text == "->", span=member.span)
        tokens.ascend(length)
        return base

    def _method(self, receiver: tree.Expr, method: Token) -> tree.Call:
        """Rewrite `x->load(order)` and its kin as C, so that later passes know one spelling."""
        name, arguments = method.text, self._arguments()
        if name.startswith(("load_", "store_", "fetch_and_add_")):  # N2237's and N2260's x.load_raw()
            return tree.Call(name, (receiver, *arguments), span=method.span)
        if name not in _METHODS:
            raise self.tokens.source.error(method.span, f"unknown method '{name}'{suggestion(name, _METHODS)}")
        if name.startswith("compare_exchange") and arguments:
            arguments = (tree.Unary("&", arguments[0], span=arguments[0].span), *arguments[1:])
            if len(arguments) == 3:
                arguments = (*arguments, _failure_order(arguments[2]))
        suffix = "_explicit" if len(arguments) > _METHODS[name] else ""
        prefix = "atomic_flag" if name in _FLAG_METHODS else "atomic"
        return tree.Call(f"{prefix}_{name}{suffix}", (receiver, *arguments), span=method.span)

    def at_type(self, ahead: int = 0) -> bool:
        tokens = self.tokens
        text = tokens.peek(ahead).text
        if text == "std" and tokens.peek(ahead + 1).text == "::":
            return self.at_type(ahead + 2) if tokens.peek(ahead + 2).text != "std" else False
        if text in ("[", "atomic"):
            return tokens.peek(ahead + 1).text == ("[" if text == "[" else "<")
        return text in _TYPE_STARTS

    def _bracketed_type(self) -> tree.TypeName:
        self.tokens.expect("(")
        type_name = self._type_name()
        self.tokens.expect(")")
        return type_name

    def _type_name(self) -> tree.TypeName:
        return self.pointers(self.specifiers()).type

    def mark(self) -> bool:
        """Skip any dependency marks, and say whether there was one."""
        tokens = self.tokens
        marked = False
        while tokens.current.text in words.MARKS or (tokens.current.text == "[" and tokens.peek().text == "["):
            marked = True
            if tokens.advance().text == "[":
                tokens.advance()
                if tokens.current.text not in words.MARK_ATTRIBUTES:
                    raise tokens.unexpected("'carries_dependency'")
                tokens.advance()
                tokens.expect("]")
                tokens.expect("]")
        return marked

    def specifiers(self) -> Specified:
        """What stands before the stars of a declaration."""
        tokens = self.tokens
        span = tokens.current.span
        qualifiers: set[str] = set()
        integer_words: list[str] = []
        base: tree.TypeName | None = None
        marked = False
        while True:
            marked |= self.mark()
            text, following = tokens.current.text, tokens.peek().text
            unnamed = base is None and not integer_words
            if unnamed and (text, following) in (("_Atomic", "("), ("atomic", "<")):
                base = self._atomic_argument()
                qualifiers.add("_Atomic")
                continue
            if text in words.QUALIFIERS:
                qualifiers.add(text)
            elif text in words.INTEGER_WORDS and base is None:
                integer_words.append(text)
            elif unnamed and text == "struct":
                tokens.advance()
                base = tree.NamedType("struct " + tokens.expect_name("a struct name").text, span=span)
                continue
            elif unnamed and text in words.TYPE_NAMES:
                base = tree.NamedType(text, span=span)
            elif unnamed and (text, following) == ("std", "::"):
                tokens.advance()
            elif text not in words.IGNORED_SPECIFIERS:
                break
            tokens.advance()
        if integer_words:
            base = tree.NamedType(_integer_name(integer_words), span=span)
        if base is None:
            raise tokens.unexpected("a type", suggestion(tokens.current.text, words.TYPE_NAMES))
        if qualifiers and not isinstance(base, tree.ArrayType):
            base = replace(base, qualifiers=tuple(sorted(qualifiers.union(base.qualifiers))))
        return Specified(base, marked)

    def _atomic_argument(self) -> tree.TypeName:
        tokens = self.tokens
        tokens.advance()
        closing = ")" if tokens.advance().text == "(" else ">"
        tokens.descend()
        inner = self._type_name()
        tokens.ascend()
        tokens.expect(closing)
        return inner

    def pointers(self, specified: Specified) -> Specified:
        tokens = self.tokens
        type_name, marked = specified
        stars = 0
        while tokens.current.text == "*":
            span = tokens.advance().span
            tokens.descend()
            stars += 1
            qualifiers = set()
            marked |= self.mark()
            while tokens.current.text in words.QUALIFIERS or tokens.current.text in words.IGNORED_SPECIFIERS:
                qualifiers.add(tokens.advance().text)
                marked |= self.mark()
            type_name = tree.PointerType(type_name, tuple(sorted(qualifiers & words.QUALIFIERS)), span=span)
        tokens.ascend(stars)
        return Specified(type_name, marked)


def _integer_name(parts: list[str]) -> str:
    size = "long long" if parts.count("long") > 1 else next((p for p in parts if p in ("char", "short", "long")), "int")
    if "unsigned" in parts:
        return f"unsigned {size}"
    return "signed char" if size == "char" and "signed" in parts else size


def _failure_order(success: tree.Expr) -> tree.Expr:
    """C++ derives the failure order of a compare-exchange by dropping the release half."""
    weaker = {"memory_order_acq_rel": "memory_order_acquire", "memory_order_release": "memory_order_relaxed"}
    if isinstance(success, tree.Name):
        return replace(success, name=weaker.get(success.name, success.name))
    return success
