"""Reads a cat file with its bell file and includes, and builds the model's graph."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping
from functools import partial, reduce
from pathlib import Path
from typing import TypeVar

from litmusgen import limits
from litmusgen.cat.graph import Builder, Check, Model, Op, Recursion, Sort, Vertex, set_name
from litmusgen.cat.parser import Expression, Statement, parse_cat
from litmusgen.cat.stand_ins import INCLUDED_FIRST, STAND_INS, is_edited, needs_stand_in
from litmusgen.errors import suggestion
from litmusgen.records import entity, replace
from litmusgen.resources import data_folder
from litmusgen.source import Source, SourceError, SourceWarning, Span, read_source

_COMBINATIONS = {"|": Op.UNION, "&": Op.INTERSECTION, "\\": Op.DIFFERENCE}
_RELATION = Sort.RELATION
T = TypeVar("T")


@entity
class Closure:
    parameters: tuple[str, ...]
    body: Expression | tuple[Statement, ...]  # statements make it a procedure
    scope: Scope
    source: Source


@entity
class Builtin:
    parameters: tuple[Sort, ...]
    build: Callable[..., Vertex]


Scope = dict[str, Vertex | Closure | Builtin]


class _UnknownName(SourceError):
    """What `try ... with` catches."""


def load_model(path: Path, base: Mapping[str, Sort]) -> Model:
    """`base` has the names that the engine supplies. A `.bell` file beside the model is read first."""
    loader = _Loader(base)
    scope = loader.initial_scope()
    bell = path.with_suffix(".bell")
    for file in (data_folder("oracles") / "library" / "prelude.cat", *([bell] if loader.finds(bell) else []), path):
        loader.read(file, scope)
    names = {name: value for name, value in scope.items() if isinstance(value, Vertex)}
    if (
        "unconstrained-reads" in names
        and names["unconstrained-reads"].sort is _RELATION
        and names["unconstrained-reads"].op is not Op.EMPTY
    ):
        raise loader.source.error(Span(), "unconstrained-reads must be a set")
    if not loader.axioms and not loader.flags:
        raise loader.source.error(
            Span(), "this model has no axiom and no flag, so it allows everything; to mean that, write `empty 0`"
        )
    for name in [each for each in loader.unused if each != "unconstrained-reads"]:
        loader.warn_of_unused(name)
    return Model(tuple(loader.axioms), tuple(loader.flags), names, loader.files, loader.warnings)


def text_if_present(path: Path) -> str | None:
    try:
        return read_source(path).text
    except (SourceError, ValueError):
        return None


class _Loader:
    def __init__(self, base: Mapping[str, Sort]) -> None:
        self.base, self.build = base, Builder()
        self.axioms: list[Check] = []
        self.flags: list[Check] = []
        self.variants: set[str] = set()
        self.source = Source("", "")
        self.files: dict[Path, str | None] = {}
        self.warnings: list[SourceWarning] = []
        self.unused: dict[str, Span] = {}  # the names that the model's own file defines after an include
        self._read: set[str] = set()
        self._after_include = False
        self._steps = self._depth = 0

    def initial_scope(self) -> Scope:
        build = self.build
        different = build.base("different-values", _RELATION)
        return {
            **{name: build.base(name, sort) for name, sort in self.base.items()},
            "_": build.events,
            "id": build.id,
            "domain": Builtin((_RELATION,), lambda r: build.node(Op.DOMAIN, Sort.SET, r)),
            "range": Builtin((_RELATION,), lambda r: build.node(Op.DOMAIN, Sort.SET, build.relation(Op.INVERSE, r))),
            "different-values": Builtin((_RELATION,), lambda r: build.combine(Op.INTERSECTION, r, different)),
        }

    def finds(self, path: Path) -> bool:
        if path.is_relative_to(data_folder("oracles")):
            return path.is_file()
        self.files[path] = text_if_present(path)
        return self.files[path] is not None or os.path.isfile(path)

    def warn_of_unused(self, name: str) -> None:
        message = f"nothing uses this '{name}'; the axioms of a file that was included earlier do not see it"
        self.warnings.append(self.source.warning(self.unused.pop(name), message))

    def read(self, path: Path, scope: Scope) -> None:
        if (real := os.path.realpath(path)) not in self._read:  # as in herd7, a second include does nothing
            self._read.add(real)
            source = read_source(path)
            self.finds(path)
            if re.search(r"'ONCE\b", source.text):  # only the kernel's newer bell file has this tag
                self.variants.add("lkmmv2")
            self._after_include &= self._depth > 0
            self._within(source, Span(1, 1), partial(self._run, parse_cat(source, self.variants), scope))

    def _within(self, source: Source, span: Span, work: Callable[[], T]) -> T:
        outer, self.source = self.source, source
        self._depth += 1
        try:
            if self._depth > limits.NESTING // 4:
                raise source.error(span, f"includes and calls nest deeper than the limit of {limits.NESTING // 4}")
            return work()
        except RecursionError:
            raise source.error(span, "functions and brackets are nested too deeply") from None
        finally:
            self._depth -= 1
            self.source = outer if self._depth else source

    def _run(self, statements: tuple[Statement, ...], scope: Scope) -> None:
        for statement in statements:
            form, span, names, values = statement.form, statement.span, statement.names, statement.values
            if form in ("let", "rec"):
                scope.update(self._bindings(statement, scope))
                for name in names if self._depth == 1 and self._after_include else ():
                    if name in self.unused:
                        self.warn_of_unused(name)
                    self.unused[name] = span
                if form == "rec" and len(names) > 1:  # they use one another
                    self.unused = {name: each for name, each in self.unused.items() if name not in names}
            elif form == "show":
                for shown in values:
                    self.unused.pop(shown.names[0] if shown.names else "", None)
            elif form == "include":
                self._after_include = True
                self._include(names[0], span, scope)
            elif form == "catdep":
                self.read(data_folder("oracles") / "library" / "arm-system.cat", scope)
            elif form == "enum":
                scope.update({set_name(tag): self.build.base(set_name(tag), Sort.SET) for tag in names})
            elif form == "with":
                scope[names[0]] = self._choice(names[0], values[0], scope)
            elif form == "procedure":
                scope[names[0]] = Closure(names[1:], statement.body, dict(scope), self.source)
            elif form == "call":
                if values[0].form != "apply" or self._apply(values[0], scope) is not None:
                    raise self.source.error(span, "expected a procedure and its arguments after 'call'")
            else:
                self._check(statement, scope)

    def _include(self, name: str, span: Span, scope: Scope) -> None:
        oracles, folder = data_folder("oracles"), Path(self.source.name).parent
        text = (self.files.get(folder / name) or "") if self.finds(folder / name) else None
        if name in STAND_INS and (text is None or needs_stand_in(text)):
            if text and is_edited(name, Source(name, text)):
                message = f"litmusgen reads its own {name}, which is as herdtools7 7.58's; it ignores your changes"
                self.warnings.append(self.source.warning(span, message))
            if name in INCLUDED_FIRST:
                self._include(INCLUDED_FIRST[name], span, scope)
            if STAND_INS[name]:
                self.read(oracles / "library" / STAND_INS[name], scope)
            return
        folders = (folder, oracles / "models", oracles / "library")
        try:
            found = next(each / name for each in folders if self.finds(each / name))
        except (StopIteration, OSError, ValueError):
            hint = suggestion(name, [*STAND_INS, *(file.name for each in folders for file in each.glob("*.cat"))])
            raise self.source.error(span, f"cannot find '{name}' beside this file or among litmusgen's{hint}") from None
        self.read(found, scope)

    def _check(self, statement: Statement, scope: Scope) -> None:
        node = self._node(statement.values[0], scope, None if statement.test == "empty" else _RELATION)
        name = statement.names[0] if statement.names else f"{statement.test} on line {statement.span.line}"
        check = Check(name, statement.test, node, statement.negated)
        if statement.form == "require":
            self.axioms.append(check)
        elif statement.form == "flag":
            self.flags.append(check._replace(undefined=name == "data-race", is_flag=True))
        elif statement.form == "assert":
            self.flags.append(check._replace(negated=not check.negated, is_flag=True))
        else:  # herd7's C models call a data race Dr
            name = "data-race" if name == "Dr" else name
            self.flags.append(check._replace(name=name, negated=not check.negated, undefined=True))

    def _choice(self, name: str, source: Expression, scope: Scope) -> Vertex:
        build = self.build
        function = source.parts[0].names if source.form == "apply" else ()
        unique = f"{name}#{self._steps}"
        if function and isinstance(maker := scope.get(function[0]), Closure):  # one that stands for a choice
            arguments = [self._value(each, scope) for each in self._given(source, len(maker.parameters))]
            if isinstance(maker.body, Expression):
                inner = maker.scope | dict(zip(maker.parameters, arguments, strict=True))
                return self._within(maker.source, Span(), partial(self._choice, name, maker.body, inner))
        if function == ("subsets",):
            (relation,) = self._arguments(source, (_RELATION,), scope)
            if relation.op is Op.EMPTY:
                return relation
            return _labelled(build.node(Op.CHOICE, _RELATION, relation, name=unique), name)
        if function != ("linearisations",):
            raise self.source.error(source.span, "litmusgen can choose only from linearisations(S, r) or subsets(r)")
        events, relation = self._arguments(source, (Sort.SET, _RELATION), scope)
        pairs = build.relation(Op.PRODUCT, events, events)
        forced = build.combine(Op.INTERSECTION, build.relation(Op.CLOSURE, relation), pairs)
        # Each pair that is still open is met once, in the engine's own order of events, and is kept or reversed.
        open_pairs = build.combine(Op.INTERSECTION, build.base("event-order", _RELATION), pairs)
        for settled in (forced, build.relation(Op.INVERSE, forced)):
            open_pairs = build.combine(Op.DIFFERENCE, open_pairs, settled)
        kept = build.node(Op.CHOICE, _RELATION, open_pairs, name=unique)
        reversed_pairs = build.relation(Op.INVERSE, build.combine(Op.DIFFERENCE, open_pairs, kept))
        order = reduce(partial(build.combine, Op.UNION), (forced, kept, reversed_pairs))
        self.axioms.append(Check(f"{name} is an order", "acyclic", order))
        return _labelled(order, name)

    def _bindings(self, statement: Statement, scope: Scope) -> Scope:
        pairs = list(zip(statement.names, statement.values, strict=True))
        if statement.form == "let":
            values = {name: self._value(value, scope) for name, value in pairs}
            return {name: _labelled(each, name) if isinstance(each, Vertex) else each for name, each in values.items()}
        for _, value in pairs:
            if value.form == "fun":
                raise self.source.error(value.span, "a recursive function is outside the subset that litmusgen reads")
        if len(pairs) == 1 and (steps := _without_transitivity(*pairs[0])):
            closure = self.build.relation(Op.CLOSURE, self._node(steps, scope, _RELATION))
            return {statement.names[0]: _labelled(closure, statement.names[0])}
        sorts = [Sort.EITHER] * len(pairs)
        while True:  # each round learns the sort of at least one more name
            recursion = Recursion()
            recursion.variables = tuple(
                Vertex(Op.VARIABLE, sort, (), name, recursion, free=frozenset({recursion}), label=name)
                for name, sort in zip(statement.names, sorts, strict=True)
            )
            inner = scope | dict(zip(statement.names, recursion.variables, strict=True))
            wanted = [None if sort is Sort.EITHER else sort for sort in sorts]
            bodies = [self._node(value, inner, sort) for value, sort in zip(statement.values, wanted, strict=True)]
            if Sort.EITHER not in sorts:
                break
            found = [
                sort or (Sort.EITHER if body.op is Op.EMPTY else body.sort)
                for sort, body in zip(wanted, bodies, strict=True)
            ]
            sorts = found if found != sorts else [sort or _RELATION for sort in wanted]
        recursion.bodies = tuple(bodies)
        free = frozenset[Recursion]().union(*(body.free for body in bodies)) - {recursion}
        static, depth = all(body.static for body in bodies), max(body.depth for body in bodies) + 2
        return {
            each.name: replace(each, op=Op.SOLUTION, static=static, free=free, depth=depth)
            for each in recursion.variables
        }

    def _node(self, expression: Expression, scope: Scope, sort: Sort | None = None) -> Vertex:
        value = self._value(expression, scope)
        if not isinstance(value, Vertex):
            raise self.source.error(expression.span, "expected a set or a relation, found a function")
        if sort not in (None, Sort.EITHER, value.sort) and value.sort is not Sort.EITHER and value.op is not Op.EMPTY:
            hint = "; [S] is the identity on a set S" if sort is _RELATION else ""
            raise self.source.error(expression.span, f"expected {sort and sort.value}, found {value.sort.value}{hint}")
        if value.depth > limits.MODEL_DEPTH:
            raise self.source.error(
                expression.span, f"defined through more than {limits.MODEL_DEPTH} operations in a row"
            )
        return value

    def _value(self, expression: Expression, scope: Scope) -> Vertex | Closure | Builtin:
        form, span, parts, names, let = (
            expression.form,
            expression.span,
            expression.parts,
            expression.names,
            expression.let,
        )
        self._steps += 1
        if self._steps > limits.MODEL_STEPS:
            raise self.source.error(span, f"the model expands to more than {limits.MODEL_STEPS} operations")
        if form == "name":
            if names[0] not in scope:
                raise _UnknownName(self.source.error(span, f"unknown name '{names[0]}'{suggestion(names[0], scope)}"))
            self.unused.pop(names[0], None)
            return scope[names[0]]
        if form == "fun":
            return Closure(names, parts[0], dict(scope), self.source)
        if let is not None:
            return self._value(parts[0], scope | self._bindings(let, scope))
        if form == "try":
            try:
                return self._value(parts[0], scope)
            except _UnknownName:
                return self._value(parts[1], scope)
        result = self._apply(expression, scope) if form == "apply" else self._operation(expression, scope)
        if result is None:
            raise self.source.error(span, "expected a set or a relation")
        return result

    def _operation(self, expression: Expression, scope: Scope) -> Vertex | None:
        build, form, parts = self.build, expression.form, expression.parts
        if form in ("0", "{}", "tuple"):
            return None if form == "tuple" else build.node(Op.EMPTY, _RELATION if form == "0" else Sort.SET)
        if form in _COMBINATIONS:
            operands: list[Vertex] = []
            for part in parts:
                known = next(
                    (each.sort for each in operands if each.sort is not Sort.EITHER and each.op is not Op.EMPTY), None
                )
                operands.append(self._node(part, scope, known))
            return reduce(partial(build.combine, _COMBINATIONS[form]), operands)
        if form == "~":
            return build.complement(self._node(parts[0], scope))
        if form in ("product", "identity"):
            return build.relation(Op[form.upper()], *(self._node(part, scope, Sort.SET) for part in parts))
        result = reduce(build.compose, [self._node(part, scope, _RELATION) for part in parts])
        if form in ("+", "*", "^-1"):
            result = build.relation(Op.INVERSE if form == "^-1" else Op.CLOSURE, result)
        return build.optional(result) if form in ("*", "?") else result

    def _given(self, call: Expression, count: int) -> tuple[Expression, ...]:
        given = call.parts[1].parts if call.parts[1].form == "tuple" else call.parts[1:]
        if len(given) != count:
            raise self.source.error(call.span, f"expected {count} argument(s), found {len(given)}")
        return given

    def _arguments(self, call: Expression, sorts: tuple[Sort, ...], scope: Scope) -> list[Vertex]:
        return [self._node(each, scope, sort) for each, sort in zip(self._given(call, len(sorts)), sorts, strict=True)]

    def _apply(self, call: Expression, scope: Scope) -> Vertex | None:
        """None after running a procedure."""
        function = self._value(call.parts[0], scope)
        if isinstance(function, Vertex):
            raise self.source.error(call.parts[1].span, "expected an operator before this")
        if isinstance(function, Builtin):
            return function.build(*self._arguments(call, function.parameters, scope))
        arguments = [self._value(each, scope) for each in self._given(call, len(function.parameters))]
        inner, body = function.scope | dict(zip(function.parameters, arguments, strict=True)), function.body
        work: Callable[[], Vertex | None]
        work = partial(self._node, body, inner) if isinstance(body, Expression) else partial(self._run, body, inner)
        return self._within(function.source, call.span if function.source is self.source else Span(), work)


def _without_transitivity(name: str, body: Expression) -> Expression | None:
    """The `a | b` of `let rec r = a | b | r ; r`, whose closure is far cheaper than a recursion."""

    def uses(part: Expression) -> bool:
        return name in part.names or part.let is not None or any(map(uses, part.parts))

    squares = [part for part in body.parts if uses(part)]
    is_square = [[(each.form, each.names) for each in part.parts] for part in squares if part.form == ";"]
    if body.form != "|" or len(squares) != 1 or is_square != [[("name", (name,))] * 2]:
        return None
    return replace(body, parts=tuple(part for part in body.parts if not uses(part)))


def _labelled(node: Vertex, name: str) -> Vertex:
    node.label = node.label or name
    return node
