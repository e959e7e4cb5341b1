"""Parses C by recursive descent: type names, expressions, declarations and statements.

Other spellings of a construct, C++'s among them, become the usual C one here. So do the names that only abbreviate:
a typedef name becomes its type, and a member of an enumeration its value. Every level of the tree is counted, so no
later pass can overflow.
"""

import itertools
from functools import partial
from typing import Literal

from litmusgen import limits
from litmusgen.c import literals, macros, tree, words
from litmusgen.c.aliases import Aliases, Constant, Typedef
from litmusgen.c.phrases import Phrases
from litmusgen.c.rewriting import constant, rewritten
from litmusgen.c.tokens import Token, Tokens
from litmusgen.errors import suggestion
from litmusgen.ir.terms import INT
from litmusgen.records import entity, replace
from litmusgen.source import Span

_TYPE_STARTS = (
    words.TYPE_NAMES
    | words.INTEGER_WORDS
    | words.QUALIFIERS
    | words.MARKS
    | words.IGNORED_SPECIFIERS
    | words.STORAGE_CLASSES
    | words.TYPEOF
    | words.ATTRIBUTES
    | {*words.AGGREGATES, "enum", "__auto_type"}
)
_TYPE_ALIASES = {"__auto_type": words.AUTO}
_MARK_STARTS = words.MARKS | words.ATTRIBUTES | {"["}
# GCC's attributes that change what a program does. The others only advise the compiler.
_MEANINGFUL_ATTRIBUTES = frozenset({"packed", "cleanup", "constructor", "destructor", "mode", "vector_size", "alias"})
_IDLE_INSTRUCTIONS = (b"", b"nop", b"pause", b"yield", b"rep; nop", b"rep;nop", b"rep nop")


@entity
class Specified:
    type: tree.TypeName
    marked: bool
    classes: frozenset[str] = frozenset()  # of storage
    alignment: tree.Expr | None = None


_PREFIX_OPERATORS = frozenset({"-", "+", "!", "~", "*", "&", "++", "--"})
_CASTS = frozenset({"static_cast", "const_cast", "reinterpret_cast"})
_IN_STD = {"dependency": "atomic_dependency"}  # P0098R1 7.7
_MEASURES = frozenset({"sizeof", "_Alignof", "alignof", "__alignof__"})


_STATEMENTS: Phrases[tuple[tree.Statement, ...]] = Phrases(
    r"(?![^;\n]*\bif\b)[\w*][^;{}\n]*;", 1024
)  # no `else` counts
_PARAMETERS: Phrases[tree.Declaration] = Phrases(r"\w[\w ]*\*+ ?\w+(?=[,)])", 256)


class CParser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.structs: list[tree.StructDefinition] = []
        self.declared_helpers: set[str] = set()  # a test's own function hides a macro of that name
        self._function_pointers: set[str] = set()  # and so does a pointer to one, which may also hide a method
        self.aliases = Aliases()
        self.latest_parameters: tuple[tree.Declaration, ...] = ()  # of the function that was last declared by name
        self._alignment: tree.Expr | None = None  # what `mark` has passed over since the last declarator
        self.definitions = 0  # of structs, and of attributes that are refused

    @property
    def is_plain(self) -> bool:
        aliases = self.aliases
        return not (
            aliases.meanings or aliases.tags or self.declared_helpers or self._function_pointers or self._alignment
        )

    def at_type(self, ahead: int = 0) -> bool:
        tokens = self.tokens
        text = tokens.peek(ahead).text if ahead else tokens.current.text
        if text in self.aliases.meanings:
            return isinstance(self.aliases.meanings[text], Typedef)
        if text == "std" and tokens.peek(ahead + 1).text == "::":
            return self.at_type(ahead + 2) if tokens.peek(ahead + 2).text != "std" else False
        if text == "mutex":
            return ahead >= 2 and tokens.peek(ahead - 1).text == "::"
        if text in ("[", "atomic"):
            return tokens.peek(ahead + 1).text == ("[" if text == "[" else "<")
        return text in _TYPE_STARTS

    def _bracketed_type(self) -> tree.TypeName:
        self.tokens.expect("(")
        type_name = self._type_name()
        self.tokens.expect(")")
        return type_name

    def _type_name(self) -> tree.TypeName:
        return self._declared(self.specifiers(), named=False)[0].type

    def _declared(self, specified: Specified, named: bool) -> tuple[Specified, Token | None]:
        """A declarator, such as `*(*name[2])(int)`: the whole type, and the name if there is one."""
        tokens, specified = self.tokens, self.pointers(specified)
        if tokens.current.text == "(" and (tokens.peek().text == "*" or (named and not self.at_type(1))):
            tokens.advance()
            tokens.descend()
            placeholder = tree.NamedType("")  # what follows the brackets in the text is innermost in the tree
            outer, name = self._declared(replace(specified, type=placeholder), named)
            tokens.expect(")")
            inner = self._suffixes(specified.type, tokens.current.span, is_direct=outer.type is placeholder)
            tokens.ascend()
            return replace(outer, type=rewritten(outer.type, lambda _: inner, only=[placeholder])), name
        name = None
        if named or tokens.current.kind == "name":
            text = tokens.current.text
            reserved = text in _TYPE_STARTS and text not in words.LIBRARY_TYPES
            if reserved or text in words.STATEMENT_WORDS:
                raise tokens.unexpected("a name to declare")
            name = tokens.expect_name("a name to declare")
        if tokens.current.text in ("[", "("):
            span = (name or tokens.current).span
            specified = replace(specified, type=self._suffixes(specified.type, span, is_direct=True))
        return specified, name

    def _suffixes(self, type_name: tree.TypeName, span: Span, is_direct: bool) -> tree.TypeName:
        tokens = self.tokens
        if tokens.current.text != "(" or not (tokens.peek().text == ")" or self.at_type(1)):
            return self._arrays(type_name, span)
        tokens.descend()
        with self.aliases.scope():
            parameters = self.parameters(named=False)
        tokens.ascend()
        if is_direct:
            self.latest_parameters = parameters
        return tree.FunctionType(type_name, tuple(each.type for each in parameters if each.type), span=span)

    def parameters(self, named: bool) -> tuple[tree.Declaration, ...]:
        """With their brackets. Each is declared in the current scope."""
        tokens, found = self.tokens, list[tree.Declaration]()
        tokens.expect("(")
        if tokens.current.text == "void" and tokens.peek().text == ")":
            tokens.advance()
        while not tokens.accept(")"):
            if found and not tokens.accept(","):
                raise tokens.unexpected("',' or ')'")
            parse = partial(self._parameter, named, len(found))
            found.append(_PARAMETERS.parsed(self, parse) if named else parse())
        return tuple(found)

    def _parameter(self, named: bool, position: int) -> tree.Declaration:
        span = self.tokens.current.span
        if self.tokens.accept("..."):
            return tree.Declaration("...", tree.NamedType("va_list", span=span), span=span)
        specified, name = self._declared(self.specifiers(), named)
        type_name, text = specified.type, name.text if name else f"{words.ANONYMOUS}{position}"
        type_name = tree.PointerType(type_name) if isinstance(type_name, tree.FunctionType) else type_name
        self._note_function_pointer(text, type_name)
        marked = self.mark() or specified.marked
        parameter = tree.Declaration(text, type_name, None, marked, span=name.span if name else span)
        self.aliases.declare(parameter)
        return parameter

    def _note_function_pointer(self, name: str, type_name: tree.TypeName) -> None:
        if isinstance(type_name, tree.FunctionType):
            return
        while isinstance(type_name, tree.PointerType | tree.ArrayType):
            type_name = type_name.target if isinstance(type_name, tree.PointerType) else type_name.element
        if isinstance(type_name, tree.FunctionType):
            self._function_pointers.add(name)

    def mark(self) -> bool:
        """Skip any dependency marks and attributes, and say whether there was a mark."""
        tokens = self.tokens
        marked = False
        while (text := tokens.current.text) in _MARK_STARTS and (text != "[" or tokens.peek().text == "["):
            if text in words.ATTRIBUTES:
                self._attribute()
                continue
            if tokens.advance().text == "[":
                tokens.advance()
                if tokens.current.text not in words.MARK_ATTRIBUTES | words.ADVICE:
                    raise tokens.unexpected("'carries_dependency'")
                text = tokens.advance().text
                tokens.expect("]")
                tokens.expect("]")
            marked |= text not in words.ADVICE
        return marked

    def _attribute(self) -> None:
        tokens = self.tokens
        if "attribute" not in (keyword := tokens.advance()).text:
            is_type = self.at_type(1)
            self._align(tree.SizeOf(self._bracketed_type(), True, span=keyword.span) if is_type else self._condition())
            return
        tokens.expect("(")
        tokens.expect("(")
        while not tokens.accept(")"):
            name = tokens.expect_name("an attribute")
            word = name.text.strip("_")
            if word == "aligned":
                self._align(self._condition() if tokens.current.text == "(" else tree.Number(16))
            elif tokens.current.text == "(":
                self._bracketed()
            if word in _MEANINGFUL_ATTRIBUTES:
                self.definitions += 1
                self.aliases.refused.append(tree.Unsupported(f"the attribute '{word}'", span=name.span))
            tokens.accept(",")
        tokens.expect(")")

    def _bracketed(self) -> list[Token]:
        """Skips a pair of round brackets, and gives what is between them."""
        tokens, inside, depth = self.tokens, list[Token](), 1
        tokens.expect("(")
        while depth := depth + {"(": 1, ")": -1}.get(tokens.current.text, 0):
            if tokens.current.kind == "end":
                raise tokens.unexpected("')'")
            inside.append(tokens.advance())
        tokens.advance()
        return inside

    def _align(self, asked: tree.Expr | None) -> None:
        """The strictest of several counts."""
        if asked and (other := self._alignment):
            asked = tree.Conditional(tree.Binary("<", asked, other), other, asked)
            self._limit(asked)
        self._alignment = asked or self._alignment

    def _take_alignment(self, *others: tree.Expr | None) -> tree.Expr | None:
        for each in others:
            self._align(each)
        alignment, self._alignment = self._alignment, None
        return alignment

    def specifiers(self) -> Specified:
        """What stands before the stars of a declaration."""
        tokens = self.tokens
        span = tokens.current.span
        qualifiers: set[str] = set()
        classes: frozenset[str] = frozenset()
        alignment = None
        integer_words: list[str] = []
        base: tree.TypeName | None = None
        marked = False
        while True:
            marked |= self.mark()
            if self._alignment:
                alignment = self._take_alignment(alignment)
            if tokens.current.kind != "name":
                break
            text, following = tokens.current.text, tokens.peek().text
            unnamed = base is None and not integer_words
            if unnamed and (text, following) in (("_Atomic", "("), ("atomic", "<")):
                base = self._atomic_argument()
                qualifiers.add("_Atomic")
                continue
            if text in self.aliases.meanings:
                meaning = self.aliases.meanings[text]
                if not (unnamed and isinstance(meaning, Typedef)):
                    break
                base, marked, alignment = (
                    meaning.type,
                    marked or meaning.marked,
                    self._take_alignment(alignment, meaning.alignment),
                )
                base = replace(base, span=span)
            elif text in words.QUALIFIERS:
                qualifiers.add(text)
            elif text in words.STORAGE_CLASSES:
                classes |= {text}
            elif text in ("double", "_Complex"):  # these combine with other words
                base, integer_words = tree.NamedType(text, span=span), []
            elif unnamed and text in words.TYPEOF:
                tokens.advance()
                base = self._bracketed_type() if self.at_type(1) else tree.TypeOf(self._condition(), span=span)
                continue
            elif unnamed and text == "enum":
                base = tree.NamedType(self._enumeration(), span=span)
                continue
            elif unnamed and text == "mutex":
                base = tree.NamedType("mtx_t", span=span)
            elif text in words.INTEGER_WORDS and base is None:
                integer_words.append(text)
            elif unnamed and text in words.AGGREGATES:
                base = tree.NamedType(self._struct(), span=span)
                continue
            elif unnamed and _TYPE_ALIASES.get(text, text) in words.TYPE_NAMES:
                if text != words.AUTO or not self.at_type(1):  # `auto int` is only a storage class
                    base = tree.NamedType(_TYPE_ALIASES.get(text, text), span=span)
            elif unnamed and (text, following) == ("std", "::"):
                tokens.advance()
            elif text not in words.IGNORED_SPECIFIERS:
                break
            tokens.advance()
        if integer_words:
            base = tree.NamedType(_integer_name(integer_words), span=span)
        if base is None:
            known = [*words.TYPE_NAMES, *self.aliases.meanings]
            raise tokens.unexpected("a type", suggestion(tokens.current.text, known))
        return Specified(_qualified(base, qualifiers) if qualifiers else base, marked, classes, alignment)

    def at_definition(self) -> bool:
        tokens = self.tokens
        return tokens.current.text in ("typedef", "enum", *words.AGGREGATES) and (
            tokens.current.text == "typedef" or not {"{", ";"}.isdisjoint((tokens.peek().text, tokens.peek(2).text))
        )

    def _enumeration(self) -> str:
        """The name of its type, which as in GCC is unsigned unless a member is negative."""
        tokens = self.tokens
        tokens.advance()
        self.mark()
        tag = f"enum {tokens.advance().text}" if tokens.current.kind == "name" else ""
        if not tokens.accept("{"):
            return self.aliases.tags.get(tag, "unsigned int")
        start: tree.Expr = tree.Number(0)
        first: int | None = 0  # the value of `start`, unless it takes the test's own types to tell
        offset, numbers, may_be_negative = 0, dict[str, int](), False
        while not tokens.accept("}"):
            member = tokens.expect_name("the name of a constant")
            if tokens.accept("="):
                start, offset = self.assignment(), 0
                self._limit(start)
                first = _value_of(start)
            if first is None:
                may_be_negative |= any(getattr(each, "operator", "") in ("-", "~") for each in tree.walk(start))
                value = tree.Binary("+", start, tree.Number(offset)) if offset else start
                self.aliases.define(member.text, Constant(tree.Cast(tree.NamedType("int"), value)))
            else:
                number = numbers[member.text] = first + offset
                self.aliases.define(member.text, _enumerator(number, _enumeration_type([number])))
            offset += 1
            if tokens.current.text != "}" and not tokens.accept(","):
                raise tokens.unexpected("',' or '}'")
        name = self.aliases.tags[tag] = _enumeration_type([*numbers.values(), -1 if may_be_negative else 0])
        for text, number in numbers.items():
            self.aliases.define(text, _enumerator(number, name))
        return name

    def _limit(self, node: tree.Node) -> None:
        """What a name abbreviates is copied to each use, so a chain of such names must not grow without end."""
        if any(itertools.islice(tree.walk(node), limits.NESTING, None)):
            raise self.tokens.source.error(
                self.tokens.current.span, f"this definition has more parts than the limit of {limits.NESTING}"
            )

    def _struct(self) -> str:
        """The name of the type. Its definition, if it has one here, is the whole test's."""
        tokens = self.tokens
        keyword = tokens.advance()
        self.mark()
        alignment = self._take_alignment()
        name = tokens.current if tokens.current.text == "{" else tokens.expect_name(f"a {keyword.text} name")
        self.definitions += tokens.current.text in (";", "{")
        if tokens.current.text == ";":  # in a block, this hides an outer definition
            self.aliases.new_tag(name.text, {each.name for each in self.structs})
        if not tokens.accept("{"):
            return f"{keyword.text} {self.aliases.tags.get(name.text, name.text)}"
        tag = self.aliases.new_tag(name.text, {each.name for each in self.structs}) if name.kind == "name" else ""
        tokens.descend()
        fields: list[tree.Declaration] = []
        while not tokens.accept("}"):
            if not tokens.accept(";"):
                fields += self.declarations(position=len(fields))
                tokens.expect(";")
        tokens.ascend()
        if tokens.current.text in words.ATTRIBUTES:
            self._attribute()
        if (alignment := self._take_alignment(alignment)) and fields:  # a struct is aligned as its fields are
            fields[0] = replace(fields[0], alignment=self._take_alignment(alignment, fields[0].alignment))
        taken = {each.name for each in self.structs}
        tags = (f"{words.ANONYMOUS}{number}" for number in itertools.count(len(self.structs)))
        tag = tag or next(each for each in tags if each not in taken)
        self.structs.append(tree.StructDefinition(tag, tuple(fields), keyword.text, span=name.span))
        return self.structs[-1].type_name

    def _field(self, specified: Specified, position: int) -> tree.Declaration:
        tokens = self.tokens
        if tokens.current.text in (":", ";"):
            field = tree.Declaration(f"{words.ANONYMOUS}{position}", specified.type, span=tokens.current.span)
        else:
            field = self.declarator(specified, is_field=True)
        return replace(field, width=self._binary(0)) if tokens.accept(":") else field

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
        if tokens.current.text != "*":
            return specified
        type_name, marked, stars = specified.type, specified.marked, 0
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
        return Specified(type_name, marked, specified.classes, specified.alignment)

    # Expressions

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
            then = self._optional_expression(":")
            otherwise = self.assignment()
            result = (
                tree.Conditional(result, then, otherwise, span=operator.span)
                if then
                else macros.or_else(result, otherwise, operator.span)
            )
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
        if not (is_cast or token.text in _PREFIX_OPERATORS or token.text in _MEASURES):
            return self._postfix(self._primary())
        tokens.descend()
        result: tree.Expr
        if is_cast:
            type_name = self._bracketed_type()
            if tokens.current.text == "{":
                result = self._postfix(tree.CompoundLiteral(type_name, self._braces(), span=token.span))
            else:
                result = tree.Cast(type_name, self.unary(), span=token.span)
        elif tokens.advance().text not in _MEASURES:
            result = tree.Unary(token.text, self.unary(), span=token.span)
        else:
            measured = self._bracketed_type() if tokens.current.text == "(" and self.at_type(1) else self.unary()
            result = tree.SizeOf(measured, token.text != "sizeof", span=token.span)
        tokens.ascend()
        return result

    def _primary(self) -> tree.Expr:
        tokens = self.tokens
        token = tokens.current
        if token.kind == "number":
            return literals.number(tokens)
        if token.kind == "string":
            return literals.string(tokens)
        if tokens.accept("("):
            inner = (
                tree.StatementExpression(self.block(), span=token.span)
                if tokens.current.text == "{"
                else self.expression()
            )
            tokens.expect(")")
            return inner
        if token.kind != "name" or token.text in words.STATEMENT_WORDS or self.at_type():
            raise tokens.unexpected("an expression")
        name = tokens.advance().text
        if isinstance(meaning := self.aliases.meanings.get(name), Constant):
            return replace(meaning.value, span=token.span)
        if name == "_Generic":
            self._bracketed()
            return tree.Unsupported("_Generic", span=token.span)
        while tokens.accept("::"):
            part = tokens.expect_name("a name after '::'").text
            name = _IN_STD.get(part, part) if name == "std" else f"{name}_{part}"
        if name in _CASTS and tokens.accept("<"):
            type_name = self._type_name()
            tokens.expect(">")
            if tokens.current.text != "(":
                raise tokens.unexpected("'('")
            return tree.Cast(type_name, self._primary(), span=token.span)
        if tokens.current.text != "(" or (name in self._function_pointers and name not in self.declared_helpers):
            return tree.Name(macros.ORDER_NAMES.get(name, name), span=token.span)
        if name in self.declared_helpers:
            return tree.Call(name, self._arguments(), span=token.span)
        if name in ("offsetof", "__builtin_offsetof", "container_of"):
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

    def _arguments(self) -> tuple[tree.Expr, ...]:
        tokens = self.tokens
        tokens.expect("(")
        arguments: list[tree.Expr] = []
        while not tokens.accept(")"):
            if arguments and not tokens.accept(","):
                raise tokens.unexpected("',' or ')'")
            if tokens.source.is_program and self.at_type():  # as in va_arg
                span = tokens.current.span
                self._type_name()
                arguments.append(tree.Unsupported("a type as an argument", span=span))
            else:
                arguments.append(self.assignment())
        return tuple(arguments)

    def _postfix(self, base: tree.Expr) -> tree.Expr:
        tokens = self.tokens
        length = 0
        while (token := tokens.current).text in ("[", "(", ".", "->", "++", "--"):
            tokens.descend()
            length += 1
            if token.text == "(":
                base = tree.IndirectCall(base, self._arguments(), span=base.span)
                continue
            tokens.advance()
            if token.text == "[":
                base = tree.Index(base, self.expression(), span=token.span)
                tokens.expect("]")
            elif token.text in ("++", "--"):
                base = tree.Postfix(token.text, base, span=token.span)
            else:
                member = tokens.expect_name("a field name")
                is_method = member.text not in self._function_pointers and not tokens.source.is_program
                if tokens.current.text == "(" and is_method:
                    receiver = base if token.text == "->" else tree.Unary("&", base, span=token.span)
                    call = tree.Call(member.text, (receiver, *self._arguments()), span=member.span)
                    base = macros.method(call, tokens.source)
                else:
                    base = tree.Member(base, member.text, token.text == "->", span=member.span)
        tokens.ascend(length)
        return base

    # Declarations and statements

    def declarations(self, in_initial_block: bool = False, position: int | None = None) -> list[tree.Declaration]:
        """`int a, *b = 0`, without the semicolon. `position` is that of the first, if they are fields."""
        tokens, structs = self.tokens, len(self.structs)
        names_tag = self.tokens.current.text in ("enum", *words.AGGREGATES)
        specified = self.specifiers()
        if tokens.current.text in (";", "}"):
            is_member = (
                position is not None and len(self.structs) > structs and words.ANONYMOUS in self.structs[-1].name
            )
            if (names_tag or len(self.structs) > structs) and not is_member:
                return []
            if not is_member:
                raise tokens.unexpected("a name to declare")
        found: list[tree.Declaration] = []
        while not found or tokens.accept(","):
            found.append(
                self.declarator(specified, in_initial_block)
                if position is None
                else self._field(specified, position + len(found))
            )
        classes = specified.classes
        if "typedef" in classes:
            return []
        is_extern = "extern" in classes and not in_initial_block
        if is_extern and not tokens.source.is_program:
            raise tokens.source.error(found[0].span, "declare an extern variable in the initial block")
        if position is None:
            found = [each for each in found if not isinstance(each.type, tree.FunctionType)]
        if is_extern:
            return [replace(each, storage="extern") for each in found]
        storage: Literal["static", "thread_local"] = "thread_local" if classes & words.THREAD_LOCAL else "static"
        if not classes or (in_initial_block and storage == "static"):
            return found
        return [replace(each, storage=storage) for each in found]

    def declarator(
        self, specified: Specified, in_initial_block: bool = False, is_field: bool = False
    ) -> tree.Declaration:
        tokens, specified = self.tokens, self.pointers(specified)
        thread = self.thread_prefix() if in_initial_block else None
        specified, name = self._declared(specified, named=True)
        assert name is not None
        type_name, marked = specified.type, self.mark() or specified.marked
        alignment = self._take_alignment(specified.alignment) if self._alignment else specified.alignment
        declaration = tree.Declaration(
            name.text, type_name, None, marked, thread, alignment=alignment if is_field else None, span=name.span
        )
        if "typedef" in specified.classes:
            self._limit(type_name)
            self.aliases.define(name.text, Typedef(type_name, marked, alignment))
            return declaration
        self._note_function_pointer(name.text, type_name)
        if not is_field:
            self.aliases.declare(declaration)
        initializer = None
        if tokens.accept("=") or (tokens.current.text == "{" and not isinstance(type_name, tree.FunctionType)):
            initializer = self.initializer()
        elif tokens.current.text == "(":  # C++'s `atomic<int> x(0)`
            initializer = self._primary()
        if initializer is None:
            return declaration
        if isinstance(initializer, tree.String) and isinstance(type_name, tree.ArrayType):
            initializer = macros.characters(initializer, constant(type_name.length))
        declaration = replace(declaration, initializer=initializer)
        self.aliases.initialize(declaration)
        return declaration

    def _arrays(self, element: tree.TypeName, span: Span) -> tree.TypeName:
        tokens = self.tokens
        lengths: list[tree.Expr | None] = []
        while tokens.current.text == "[" and tokens.peek().text != "[":
            tokens.advance()
            tokens.descend()
            while tokens.current.text in ("static", "const", "restrict"):  # of a parameter
                tokens.advance()
            lengths.append(None if tokens.current.text == "]" else self.aliases.folded(self.assignment()))
            tokens.expect("]")
        tokens.ascend(len(lengths))
        for length in reversed(lengths):
            element = tree.ArrayType(element, length, span=span)
        return element

    def thread_prefix(self) -> int | None:
        """The `0:` or `P0:` before a register's name."""
        tokens = self.tokens
        digits = tokens.current.text.removeprefix("P")
        if not (digits.isdigit() and len(digits) < 10 and tokens.peek().text == ":"):
            return None
        tokens.advance()
        tokens.advance()
        return int(digits)

    def initializer(self) -> tree.Expr | tree.InitializerList:
        return self._braces() if self.tokens.current.text == "{" else self.assignment()

    def _braces(self) -> tree.InitializerList:
        tokens = self.tokens
        span = tokens.expect("{").span
        tokens.descend()
        items = []
        while not tokens.accept("}"):
            designators: list[str | tree.Expr] = []
            while tokens.current.text in (".", "["):
                if tokens.advance().text == ".":
                    designators.append(tokens.expect_name("a field name").text)
                else:
                    designators.append(self.assignment())
                    tokens.expect("]")
            if designators:
                tokens.expect("=")
            items.append((tuple(designators) or None, self.initializer()))
            if tokens.current.text != "}" and not tokens.accept(","):
                raise tokens.unexpected("',' or '}'")
        tokens.ascend()
        return tree.InitializerList(tuple(items), span=span)

    def block(self) -> tree.Block:
        tokens = self.tokens
        span = tokens.expect("{").span
        statements: list[tree.Statement] = []
        with self.aliases.scope():
            while not tokens.accept("}"):
                if tokens.current.kind == "end":
                    raise tokens.unexpected(f"'}}' to close the block of {span.where}")
                statements += _STATEMENTS.parsed(self, self._statements)
        return tree.Block(tuple(statements), span=span)

    def _body(self) -> tree.Block:
        span = self.tokens.current.span
        statements = _STATEMENTS.parsed(self, self._statements)
        if len(statements) == 1 and isinstance(statements[0], tree.Block):
            return statements[0]
        return tree.Block(statements, span=span)

    def _statements(self) -> tuple[tree.Statement, ...]:
        """One statement of the text: `;` gives no node, and `int a, b;` gives two."""
        tokens = self.tokens
        tokens.descend()
        found: list[tree.Statement] = []
        while tokens.current.text == "case" or (tokens.current.kind == "name" and tokens.peek().text == ":"):
            _, word, span = tokens.advance()
            value = self._binary(0) if word == "case" else None
            if tokens.accept("..."):
                value = tree.Unsupported("a range of cases", span=self._binary(0).span)
            found.append(tree.Case(value, span=span) if word in ("case", "default") else tree.Label(word, span=span))
            tokens.expect(":")
        if tokens.current.text == "{":
            found.append(self.block())
        elif tokens.current.text == "for":
            with self.aliases.scope():
                found.append(self._control())
        elif tokens.current.text in words.STATEMENT_WORDS:
            found.append(self._control())
        elif not (found and tokens.current.text == "}"):
            found += self._simple()
        tokens.ascend()
        return tuple(found)

    def _simple(self) -> list[tree.Declaration | tree.ExpressionStatement]:
        tokens = self.tokens
        found: list[tree.Declaration | tree.ExpressionStatement] = []
        if tokens.current.text.startswith("__attribute"):  # such as fallthrough
            self._attribute()
        first = tokens.current
        if first.text in words.ASM:
            found.append(tree.ExpressionStatement(self._asm(), span=first.span))
        elif first.text == "[" and tokens.peek(2).text == "fallthrough":
            self.mark()
        elif self.at_type():
            found += self.declarations()
        elif first.kind == "name" and tokens.peek().kind == "name" and first.text not in _MEASURES:
            hint = suggestion(first.text, [*words.TYPE_NAMES, *words.STATEMENT_WORDS, *self.aliases.meanings])
            raise tokens.source.error(first.span, f"unknown type '{first.text}'{hint}")
        elif first.text != ";":
            found.append(tree.ExpressionStatement(self.expression(), span=first.span))
        tokens.expect(";")
        return found

    def _asm(self) -> tree.Expr:
        """One that has no operands and does nothing is at most a compiler barrier."""
        tokens = self.tokens
        span = tokens.advance().span
        while tokens.current.kind == "name":
            tokens.advance()
        inside = self._bracketed()
        code = b"".join(
            literals.unescaped(each.text) for each in itertools.takewhile(lambda t: t.kind == "string", inside)
        )
        if code.strip() not in _IDLE_INSTRUCTIONS or any(each.text == "(" for each in inside):
            return tree.Unsupported("inline assembly", span=span)
        if all(each.text != '"memory"' for each in inside):
            return tree.Number(0, span=span)
        return tree.Call("atomic_signal_fence", (tree.Name("memory_order_seq_cst", span=span),), span=span)

    def _control(self) -> tree.Statement:
        tokens = self.tokens
        if tokens.current.text in ("else", "default"):
            raise tokens.unexpected("a statement")
        _, keyword, span = tokens.advance()
        if keyword == "switch":
            return tree.Switch(self._condition(), self._body(), span=span)
        if keyword == "if":
            condition, then = self._condition(), self._body()
            return tree.If(condition, then, self._body() if tokens.accept("else") else None, span=span)
        if keyword == "while":
            return tree.Loop("while", self._condition(), self._body(), span=span)
        if keyword == "for":
            tokens.expect("(")
            start = tuple(self._simple())
            test, step = self._optional_expression(";"), self._optional_expression(")")
            return tree.Loop("for", test, self._body(), start, step, span=span)
        if keyword == "return":
            return tree.Jump("return", self._optional_expression(";"), span=span)
        statement: tree.Statement
        if keyword == "do":
            body = self._body()
            tokens.expect("while")
            statement = tree.Loop("do", self._condition(), body, span=span)
        elif keyword == "goto" and tokens.current.text == "*":
            self.expression()
            statement = tree.ExpressionStatement(tree.Unsupported("a computed goto", span=span), span=span)
        elif keyword == "goto":
            statement = tree.Goto(tokens.expect_name("a label").text, span=span)
        else:
            statement = tree.Jump("break" if keyword == "break" else "continue", span=span)
        tokens.expect(";")
        return statement

    def _condition(self) -> tree.Expr:
        self.tokens.expect("(")
        condition = self.expression()
        self.tokens.expect(")")
        return condition

    def _optional_expression(self, closing: str) -> tree.Expr | None:
        expression = None if self.tokens.current.text == closing else self.expression()
        self.tokens.expect(closing)
        return expression


def _value_of(expression: tree.Expr) -> int | None:
    from litmusgen.c.check import value_on_its_own  # an assembly test needs no checker

    return expression.value if isinstance(expression, tree.Number) else value_on_its_own(expression)


def _enumeration_type(numbers: list[int]) -> str:
    if min(numbers) >= 0:
        return "unsigned long" if max(numbers) >> 32 else "unsigned int"
    return "int" if all(INT.wrap(each) == each for each in numbers) else "long"


def _enumerator(number: int, enumeration: str) -> Constant:
    """An int if that holds it, and otherwise of its enumeration's type."""
    is_int = INT.wrap(number) == number
    if number >= 0 and is_int:
        return Constant(tree.Number(number))
    value = tree.Number(number) if number >= 0 else tree.Unary("-", tree.Number(-number))
    return Constant(tree.Cast(tree.NamedType("int" if is_int else enumeration), value))


def _qualified(type_name: tree.TypeName, qualifiers: set[str]) -> tree.TypeName:
    if isinstance(type_name, tree.ArrayType):
        return replace(type_name, element=_qualified(type_name.element, qualifiers))
    return replace(type_name, qualifiers=tuple(sorted(qualifiers.union(type_name.qualifiers))))


def _integer_name(parts: list[str]) -> str:
    size = (
        "long long"
        if parts.count("long") > 1
        else next((p for p in parts if p in ("char", "short", "long", "__int128")), "int")
    )
    if "unsigned" in parts:
        return f"unsigned {size}"
    return "signed char" if size == "char" and "signed" in parts else size
