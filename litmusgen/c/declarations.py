"""What declarations mean: the types that they name, and the scalars that their initializers set."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple, Protocol

from litmusgen import limits
from litmusgen.c import tree, typed, types, words
from litmusgen.c.macros import characters
from litmusgen.c.types import Array, BitField, Field, Integer, Pointer, Scalar, Struct, Type
from litmusgen.errors import UnsupportedError, suggestion
from litmusgen.ir import terms
from litmusgen.ir.memory import LARGEST_ACCESS, NULL_PAGE
from litmusgen.ir.terms import IntType
from litmusgen.records import entity, replace
from litmusgen.source import Source, SourceError, Span

Initializer = tree.Expr | tree.InitializerList

_INTEGERS = {
    name: Integer(IntType(*each), name in words.C_ATOMIC_INTEGERS) for name, each in words.INTEGER_TYPES.items()
}


Designators = tuple[str | int, ...]


class Given(NamedTuple):
    offset: int
    value: tree.Expr


@entity
class _Cursor:
    """The member of an object that the next initializer is for. A scalar is its own only member."""

    type: Type
    offset: int
    path: Designators = ()
    position: int = 0

    @property
    def names(self) -> list[str]:
        """A bit-field with no name takes no initializer."""
        fields = self.type.fields if isinstance(self.type, Struct) else {}
        return [name for name, each in fields.items() if not (each.bits and name.startswith(words.ANONYMOUS))]

    @property
    def count(self) -> int:
        return self.type.length if isinstance(self.type, Array) else len(self.names) or 1

    @property
    def is_union(self) -> bool:
        return isinstance(self.type, Struct) and self.type.keyword == "union"

    def member(self) -> _Cursor:
        if isinstance(self.type, Array):
            offset = self.offset + self.position * types.size_of(self.type.element)
            return _Cursor(self.type.element, offset, (*self.path, self.position))
        if isinstance(self.type, Struct) and self.names:
            member = self.type.fields[name := self.names[self.position]]
            return _Cursor(member.type, self.offset + member.offset, (*self.path, name))
        return _Cursor(self.type if isinstance(self.type, Scalar) else types.INT, self.offset, self.path)

    def advance(self) -> None:
        self.position = self.count if self.is_union else self.position + 1


def designated(whole: tree.Expr, path: Designators) -> tree.Expr:
    for step in path:
        span = whole.span
        whole = (
            tree.Member(whole, step, False, span=span)
            if isinstance(step, str)
            else tree.Index(whole, tree.Number(step), span=span)
        )
    return whole


class Expressions(Protocol):
    """What checks the expressions inside a declaration."""

    test: typed.Test

    def constant(self, node: tree.Expr) -> int | None: ...
    def type_of(self, measured: tree.Expr) -> Type: ...


class Declarations:
    def __init__(
        self,
        source: Source,
        structs: dict[str, Struct],
        constant: Callable[[tree.Expr], int],
        code: Expressions | None = None,
    ) -> None:
        """An assembly test has no `code`."""
        self._error, self._structs, self._constant, self._code = source.error, structs, constant, code

    def _refuse(self, span: Span, what: str) -> Type:
        if self._code is None:
            raise UnsupportedError(f"{span.where}: {what}")
        self._code.test.unsupported[span] = what
        return types.LONG

    def define(self, definition: tree.StructDefinition) -> None:
        """The layout is that of the System V ABIs."""
        struct = self._struct(definition.type_name, definition.span)
        if struct.fields or not definition.fields:
            raise self._error(
                definition.span, f"{definition.type_name} {'is defined twice' if struct.fields else 'has no fields'}"
            )
        fields: dict[str, Field] = {}
        position = end = 0  # in bits
        for member in definition.fields:
            if member.name in fields:
                raise self._error(member.span, f"{definition.type_name} has two fields '{member.name}'")
            if member.initializer is not None:
                raise self._error(member.span, "a field cannot have an initializer; give it to each object")
            type_, unnamed = self._of_field(member), member.name.startswith(words.ANONYMOUS)
            width, unit = self._width(member, type_), 8 * types.alignment_of(type_)
            if member.alignment and (asked := self._constant(member.alignment)):
                if asked.bit_count() != 1 or not 0 < asked <= NULL_PAGE:
                    raise self._error(member.span, f"an alignment must be a power of two, up to {NULL_PAGE}")
                struct.alignments[member.name], unit = asked, max(unit, 8 * asked)
            if struct.keyword == "union":
                position = 0
            if member.width is None or not width or position % unit + width > unit:
                position += -position % unit
            bits = BitField(type_, position, width) if member.width and isinstance(type_, Integer) else None
            fields[member.name] = Field(type_, position // 8, member.marked, bits)
            position += width
            end = max(end, position)
            struct.alignment = max(struct.alignment, 1 if bits and unnamed else unit // 8)
            struct.regular &= struct.keyword == "struct" and not bits and not unnamed and types.is_regular(type_)
            if isinstance(inner := types.innermost(type_), Struct):
                struct.depth = max(struct.depth, inner.depth + 1)
        if struct.depth > limits.NESTING:
            raise self._error(definition.span, f"nested deeper than the limit of {limits.NESTING}")
        struct.fields, struct.size = _with_locations(fields), (end + -end % (8 * struct.alignment)) // 8
        if any(each.bits and types.size_of(each.type) > LARGEST_ACCESS for each in struct.fields.values()):
            raise UnsupportedError(f"{definition.span.where}: adjacent bit-fields of more than {LARGEST_ACCESS} bytes")

    def _of_field(self, member: tree.Declaration) -> Type:
        if isinstance(member.type, tree.ArrayType) and member.type.length in (None, tree.Number(0)):  # a flexible one
            return Array(self.of_object(replace(member, type=member.type.element)), 0)
        return self.of_object(member)

    def _width(self, member: tree.Declaration, type_: Type) -> int:
        if member.width is None:
            return 8 * types.size_of(type_)
        if not isinstance(type_, Integer) or type_.atomic:
            raise self._error(member.span, "a bit-field must be an integer, and not atomic")
        width, least = self._constant(member.width), int(not member.name.startswith(words.ANONYMOUS))
        if not least <= width <= type_.int_type.bits:
            raise self._error(member.width.span, f"the width must be from {least} to {type_.int_type.bits}")
        return width

    def _struct(self, type_name: str, span: Span) -> Struct:
        keyword, tag = type_name.split()
        struct = self._structs.setdefault(tag, Struct(tag, keyword=keyword))
        if struct.keyword != keyword:
            raise self._error(span, f"'{tag}' is a {struct.keyword}")
        return struct

    def resolve(self, name: tree.TypeName) -> Type:
        if type(name) is tree.NamedType and (integer := _INTEGERS.get(name.name)):
            return Integer(integer.int_type, True) if "_Atomic" in name.qualifiers else integer
        if isinstance(name, tree.PointerType):
            return Pointer(self.resolve(name.target), terms.ADDRESS, "_Atomic" in name.qualifiers)
        if isinstance(name, tree.FunctionType):
            return types.Signature(self.resolve(name.returns), len(name.parameters))
        if isinstance(name, tree.TypeOf):
            type_ = self._code.type_of(name.operand) if self._code else self._refuse(name.span, "typeof")
            return type_._replace(atomic=True) if isinstance(type_, Scalar) and "_Atomic" in name.qualifiers else type_
        if isinstance(name, tree.NamedType):
            if name.name in words.UNSUPPORTED_TYPES:
                return self._refuse(name.span, f"the type {name.name}")
            if "_Atomic" in name.qualifiers and name.name.startswith(words.AGGREGATES):
                self._refuse(name.span, "an atomic struct or union")
            if name.name == words.AUTO:
                raise self._error(name.span, "'auto' needs a local variable with an initializer")
            return self._struct(name.name, name.span) if name.name.partition(" ")[0] in words.AGGREGATES else types.VOID
        if name.length is None:
            raise self._error(name.span, "this array needs a length or an initializer")
        length = (
            self._code.constant(name.length)
            if self._code and self._code.test.is_program
            else self._constant(name.length)
        )
        if length is None:
            return Array(self._refuse(name.span, "an array of variable length"), 1)
        if not 0 < length <= self.most_cells:
            raise self._error(name.span, f"an array's length must be from 1 to {self.most_cells}")
        return Array(self.resolve(name.element), length)

    @property
    def most_cells(self) -> int:
        return limits.PROGRAM_CELLS if self._code and self._code.test.is_program else limits.CELLS

    def of_parameter(self, parameter: tree.Declaration) -> Type:
        if parameter.name == "...":
            return self._refuse(parameter.span, "a function with a variable number of arguments")
        if isinstance(parameter.type, tree.ArrayType):
            return Pointer(self.resolve(parameter.type.element))
        return self.resolve(parameter.type) if parameter.type else types.LONG

    def of_object(self, declaration: tree.Declaration) -> Type:
        """The type of something that takes up memory, so must be complete."""
        name, initializer = declaration.type, declaration.initializer
        if isinstance(name, tree.ArrayType) and name.length is None and isinstance(initializer, tree.InitializerList):
            element = self.of_object(replace(declaration, type=name.element, initializer=None))
            length = self._fill(_Cursor(Array(element, limits.CELLS), 0), initializer, {})
            name = tree.ArrayType(name.element, tree.Number(length), span=name.span)
        type_ = self.resolve(name) if name else types.LONG
        if type(type_) is Integer or type(type_) is Pointer:
            return type_
        inner = types.innermost(type_)
        if isinstance(inner, Struct) and not inner.fields:
            hint = suggestion(inner.name, (tag for tag, struct in self._structs.items() if struct.fields))
            raise self._error(declaration.span, f"{inner.keyword} {inner.name} is not defined{hint}")
        if isinstance(inner, types.Void):
            raise self._error(declaration.span, f"'{declaration.name}' cannot have type void")
        if isinstance(inner, types.Signature):
            raise self._error(declaration.span, f"'{declaration.name}' cannot be a function here")
        if types.size_of(type_) > 8 * self.most_cells:
            raise self._error(declaration.span, f"larger than the limit of {8 * self.most_cells} bytes")
        return type_

    def initializers(self, type_: Type, initializer: Initializer | None) -> dict[int, tree.Expr]:
        """By the offset of each scalar that is set, in a regular type. The others are 0."""
        if isinstance(type_, Scalar) and not isinstance(initializer, tree.InitializerList):
            return {0: initializer} if initializer else {}
        return dict(self.given(type_, initializer).values())

    def given(self, type_: Type, initializer: Initializer | None) -> dict[Designators, Given]:
        found: dict[Designators, Given] = {}
        initializer = self._as_list(type_, initializer) if initializer else None
        if isinstance(initializer, tree.InitializerList):
            self._fill(_Cursor(type_, 0), initializer, found)
        elif initializer is not None and (isinstance(type_, Scalar) or self.is_struct(initializer, type_)):
            found[()] = Given(0, initializer)
        elif initializer not in (None, tree.Number(0)):
            raise self._error(initializer.span, "expected '{': this initializes an array or a struct")
        return found

    def is_struct(self, value: tree.Expr, wanted: Type | None = None) -> bool:
        """Whether the value is a whole struct, and if one is wanted, that one."""
        if isinstance(value, tree.Number | tree.Binary | tree.Cast) or not isinstance(wanted, Struct | None):
            return False
        if not self._structs or self._code is None:
            return False
        with suppress(SourceError):  # as in herd7, it may name what is not declared
            found = self._code.type_of(value)
            return found is wanted if wanted else isinstance(found, Struct)
        return False

    def _as_list(self, type_: Type, initializer: Initializer) -> Initializer:
        if isinstance(initializer, tree.CompoundLiteral) and self.is_struct(initializer, type_):
            return initializer.initializer
        if isinstance(initializer, tree.String) and isinstance(type_, Array) and types.size_of(type_.element) == 1:
            return characters(initializer, type_.length)
        return initializer

    def _fill(self, whole: _Cursor, braces: tree.InitializerList, found: dict[Designators, Given]) -> int:
        """C11 6.7.9p17 to p20. Returns how many members the list spans."""
        stack, spanned = [whole], 0  # an inner cursor stands for braces that were left out
        for designators, item in braces.items:
            for depth, designator in enumerate(designators or ()):
                stack = [*stack, stack[-1].member()] if depth else [whole]
                for inner, position in enumerate(self._positions(stack[-1], designator, item.span)):
                    if inner:
                        stack.append(stack[-1].member())
                    stack[-1].position = stack[-1].names.index(position) if isinstance(position, str) else position
            while stack[-1].position == stack[-1].count:
                if stack.pop() is whole:
                    raise self._error(
                        item.span, f"too many initializers: there is room for {1 if whole.is_union else whole.count}"
                    )
                stack[-1].advance()
            member = stack[-1].member()
            while not isinstance(item := self._as_list(member.type, item), tree.InitializerList):
                if isinstance(member.type, Scalar) or self.is_struct(item, member.type):
                    break
                if not types.size_of(member.type):
                    raise self._error(item.span, "a flexible array cannot have an initializer")
                stack.append(member)
                member = member.member()
            for union in (each for each in stack if each.is_union):
                _forget(found, union.path, kept=union.member().path)
            if isinstance(item, tree.InitializerList):
                _forget(found, member.path)
                self._fill(member, item, found)
            else:
                found[member.path] = Given(member.offset, item)
            spanned = max(spanned, whole.position + 1)
            stack[-1].advance()
        return spanned

    def _positions(self, cursor: _Cursor, designator: str | tree.Expr, span: Span) -> Sequence[str | int]:
        if isinstance(designator, str):
            path = cursor.type.path_to(designator) if isinstance(cursor.type, Struct) else []
            if not path or path[0] not in cursor.names:
                raise self._error(span, f"there is no field '{designator}'{suggestion(designator, cursor.names)}")
            return path
        index = self._constant(designator)
        if not isinstance(cursor.type, Array) or not 0 <= index < cursor.count:
            raise self._error(designator.span, f"there is no element {index}")
        return [index]


def _with_locations(fields: dict[str, Field]) -> dict[str, Field]:
    """Gives each run of bit-fields, whose `low` counts from the start of the struct, one location."""
    placed = {}
    for in_run, group in itertools.groupby(fields.items(), lambda item: bool(item[1].bits and item[1].bits.width)):
        members = dict(group)
        start = min(each.offset for each in members.values())
        end = max(each.bits.low + each.bits.width if each.bits else 0 for each in members.values())
        location = Integer(terms.unsigned((end + 7) // 8 - start if in_run else 0))
        for name, each in members.items():
            bits = each.bits and replace(each.bits, low=each.bits.low - 8 * start)
            placed[name] = Field(location, start, each.marked, bits) if bits else each
    return placed


def _forget(found: dict[Designators, Given], part: Designators, kept: Designators | None = None) -> None:
    """A later initializer overrides what was given for this part."""
    for path in [each for each in found if each[: len(part)] == part and (kept is None or each[: len(kept)] != kept)]:
        del found[path]
