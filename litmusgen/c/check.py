"""Checks a whole test: its shared objects and initial values, its functions, and what its condition observes."""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection
from functools import partial
from typing import TypeGuard

from litmusgen import limits
from litmusgen.c import implied, tree, typed, types
from litmusgen.c.checker import Checker
from litmusgen.c.conditions import places_in, proposition_term
from litmusgen.c.declarations import designated
from litmusgen.c.primitives import CONSTANTS, PRIMITIVES
from litmusgen.c.printer import print_place
from litmusgen.c.scopes import Scopes
from litmusgen.c.threads import check_thread, parameter_type, reusable
from litmusgen.c.types import Pointer, Scalar, Type
from litmusgen.errors import LitmusgenError, UnsupportedError, printable, suggestion
from litmusgen.ir import terms
from litmusgen.ir.program import Observed
from litmusgen.ir.terms import Term
from litmusgen.memo import by_identity
from litmusgen.records import replace
from litmusgen.source import NOWHERE, Span

_OCTAL = re.compile(r"0(?<!\w0)0*[1-7][0-7]+")  # and not the same number in decimal
_WIDEST = types.Integer(terms.WIDEST)
_MOST_LISTED = 20  # of the unsupported constructs


@by_identity(limits.TESTS_KEPT)  # several oracles and passes ask about one test in turn
def check(test: tree.Test) -> typed.Test:
    """Raises `LitmusgenError`."""
    if type(test) not in (tree.Test, tree.TranslationUnit):
        raise UnsupportedError("this takes tests in C, and not in assembly")
    return _TestChecker(test).test


def value_on_its_own(expression: tree.Expr) -> int | None:
    """Of a constant expression that names nothing of its test; None for any other."""
    empty = _TestChecker(tree.NO_TEST)
    try:
        value = empty.constants.constant(expression)
    except LitmusgenError:
        return None
    return None if empty.test.structs or empty.test.unsupported else value  # it has no struct's definition


def _listed(unsupported: dict[Span, str]) -> str:
    places: dict[str, list[str]] = {}
    for span, what in sorted(unsupported.items(), key=lambda item: (item[0].file, item[0])):
        places.setdefault(what, []).append(span.where)
    parts = [f"{', '.join(list(dict.fromkeys(lines))[:_MOST_LISTED])}: {what}" for what, lines in places.items()]
    return "; ".join(parts)


@by_identity(limits.THREADS_KEPT)
def _has_statics(function: tree.Function) -> bool:
    return any(node.storage for node in tree.nodes_of(function) if type(node) is tree.Declaration)


def _parameter(scopes: Scopes, parameter: tree.Declaration, type_: Type) -> typed.Variable:
    if isinstance(type_, Scalar):
        variable = scopes.declare(parameter.name, types.value_type(type_), parameter.marked, may_hide=True)
    else:
        variable = scopes.declare_copy(parameter.name, type_)
    variable.assigned = True
    return variable


class _TestChecker:
    def __init__(self, syntax: tree.Test) -> None:
        self.test = typed.Test.blank(syntax)
        self.syntax, self.source, self.memory = syntax, syntax.source, self.test.layout.memory
        self._sizes_given: dict[str, set[int]] = {}  # to a location, by the threads' parameters
        self.constants = Checker(self.test, None, Scopes({}))
        self.declarations = self.constants.declarations
        self._most_cells = self.declarations.most_cells
        try:
            self._check()
        except LitmusgenError:
            if not self.test.unsupported:  # otherwise it may only follow from that
                raise
        if self.test.unsupported:
            raise UnsupportedError(printable(_listed(self.test.unsupported)))

    def _check(self) -> None:
        syntax = self.syntax
        for struct in syntax.structs:
            if misplaced := next((each for each in struct.fields if each.storage), None):
                raise self.source.error(misplaced.span, f"a field cannot be {misplaced.storage}")
            self.declarations.define(struct)
        asked = tree.walk(syntax.locations, syntax.condition)
        filtered = tree.walk(syntax.filter)
        self._add_objects(asked + filtered)
        self._add_statics()
        for declaration in syntax.initial:
            self._initialize(declaration)
        shown = places_in(asked)
        places = shown | places_in(filtered)
        self._check_functions(places.values())
        for declaration in self.test.static_definitions.values():
            self._initialize(declaration)
        if self.test.is_program:
            self.test.threads.append(self._main())
        else:
            self._loosen()
        layout = self.test.layout
        layout.observed, layout.shown = tuple(itertools.starmap(self._observed, places.items())), len(shown)
        self._positions = {key: position for position, key in enumerate(places)}
        layout.condition = proposition_term(syntax.condition, self._equality)
        layout.filter = 1 if syntax.filter is None else proposition_term(syntax.filter, self._equality)
        if self.test.uses_services:
            self._warn_of_reuse()
        if not self.test.is_program and _OCTAL.search(self.source.text):
            self._warn_of_octal()
        self.test.warnings.sort()

    def _warn_of_octal(self) -> None:
        for node in tree.walk(self.syntax):
            if isinstance(node, tree.Number) and node.hexadecimal:
                line = self.source.line(node.span.line, node.span.file)
                if digits := _OCTAL.match(line, node.span.column - 1):
                    self._warn(node.span, f"{digits[0]} is octal, so it is {node.value}; herd7 reads {int(digits[0])}")

    def _warn_of_reuse(self) -> None:
        from litmusgen.c.reuse import comparison_open_to_reuse

        if span := comparison_open_to_reuse(self.test):
            message = "litmusgen never reuses a freed address, so it would miss an ABA problem in this comparison"
            self._warn(span, f"{message}; to look for one, recycle objects through a free list of your own")

    def _main(self) -> typed.Function:
        """It runs with no arguments on its command line."""
        main = self.test.helpers["main"]
        arguments: list[typed.Expr] = [typed.Constant(main.syntax, types.INT, 1)]
        if len(main.parameters) > 1:
            self._add(
                tree.Name("__argv"), vector := types.Array(Pointer(types.Integer(terms.signed(1))), 2), declared=True
            )
            shared = self.test.globals["__argv"]
            self.memory.initial[self.memory.cell_at[shared.address]] = self.constants.integer(tree.String(b""))
            arguments.append(typed.GlobalAddress(main.syntax, Pointer(vector), shared.address, "__argv"))
        return implied.thread(main, arguments[: len(main.parameters)])

    def _warn(self, span: Span, message: str) -> None:
        self.test.warnings.append(self.source.warning(span, message))

    def _add_objects(self, condition: list[tree.Node]) -> None:
        syntax = self.syntax
        for declaration in syntax.initial:
            if declaration.thread is None and declaration.type is not None:
                if declaration.name in self.test.globals:
                    raise self.source.error(declaration.span, f"'{declaration.name}' is declared twice")
                self._add_declared(declaration)
        # Threads often disagree about the type of a location, so it takes the widest.
        widest: dict[str, tuple[tree.Declaration, Type, int]] = {}
        for parameter in [each for thread in syntax.threads for each in thread.parameters]:
            type_ = parameter_type(self.declarations, parameter).target
            self._sizes_given.setdefault(parameter.name, set()).add(size := types.size_of(type_))
            if type(type_) is types.Void or not size:
                type_, size = types.LONG, terms.LONG.size
            if parameter.name not in widest or size > widest[parameter.name][2]:
                widest[parameter.name] = parameter, type_, size
        for parameter, type_, _ in widest.values():
            self._add(parameter, type_)
            if self.test.globals[parameter.name].per_thread:
                raise self.source.error(parameter.span, f"'{parameter.name}' is thread-local; use it with no parameter")
        self._add_function_addresses()
        if self.test.is_program:
            return
        # herd7 makes a location of any other name that the initial block or the condition uses.
        set_here = {each.name for each in syntax.initial if each.thread is None}
        for declaration in syntax.initial:
            if declaration.thread is None:
                self._add(declaration, types.LONG)
            value = declaration.initializer
            named = value.operand if isinstance(value, tree.Unary) and value.operator == "&" else value
            if isinstance(named, tree.Name) and self._is_unknown(named):
                if named is value and isinstance(declaration.type, tree.NamedType) and named.name not in set_here:
                    self._warn_of_location(named)
                self._add(named, types.LONG)
        for node in condition:
            if type(node) is tree.Call:
                raise self.source.error(node.span, "a condition cannot call a function")
            if type(node) is tree.Place:
                side: tree.Node | None = node.path if node.thread is None else None
            else:
                side = node.right if type(node) is tree.Equation else None
            if type(side) is tree.Name and self._is_unknown(side):
                self._warn_of_location(side)
                self._add(side, types.LONG)

    def _add_declared(self, declaration: tree.Declaration) -> None:
        type_, per_thread = self.declarations.of_object(declaration), declaration.storage == "thread_local"
        if per_thread and not self.test.is_program:
            type_ = types.Array(type_, len(self.syntax.threads))
            if types.size_of(type_) > 8 * limits.CELLS:
                raise self.source.error(declaration.span, f"larger than the limit of {8 * limits.CELLS} bytes")
        self._add(declaration, type_, declaration.marked, declared=True)
        self.test.globals[declaration.name] = self.test.globals[declaration.name]._replace(per_thread=per_thread)

    def _add_statics(self) -> None:
        """Each static local is a global, named after its function too."""
        for function in filter(_has_statics, (*self.syntax.helpers, *self.syntax.threads)):
            for node in tree.walk(function.body):
                if isinstance(node, tree.Declaration) and node.storage not in ("", "extern"):
                    names = (f"{function.name}_{node.name}{number or ''}" for number in itertools.count())
                    name = self.test.statics[id(node)] = next(each for each in names if each not in self.test.globals)
                    self._add_declared(replace(node, name=name))

    def _add_function_addresses(self) -> None:
        """A helper whose address is taken is an object that nothing accesses, so that states can show its name."""
        syntax = self.syntax
        if not syntax.helpers:
            return
        nodes = [*tree.walk(syntax.initial), *tree.code_nodes(syntax), *tree.walk(syntax.condition)]
        callbacks = {
            id(argument)
            for node in nodes
            if isinstance(node, tree.Call) and node.function in PRIMITIVES
            for role, argument in zip(PRIMITIVES[node.function].parameters, node.arguments, strict=False)
            if role.startswith("callback")
        }
        named = {node.name: node for node in nodes if isinstance(node, tree.Name) and id(node) not in callbacks}
        registers = {
            node.target.name for node in nodes if isinstance(node, tree.Assign) and isinstance(node.target, tree.Name)
        }
        for helper in syntax.helpers:
            if helper.name in named and (helper.name not in registers or self.test.is_program):
                returns = self.declarations.resolve(helper.returns) if helper.returns else types.VOID
                self._add(named[helper.name], types.Signature(returns, len(helper.parameters)), declared=True)

    def _is_unknown(self, name: tree.Name) -> bool:
        return name.name not in CONSTANTS and name.name not in self.test.globals

    def _warn_of_location(self, name: tree.Name) -> None:
        hint = suggestion(name.name, self.test.globals)
        self._warn(name.span, f"nothing declares or sets '{name.name}', so it is a new location that holds 0{hint}")

    def _add(
        self, node: tree.Declaration | tree.Name, type_: Type, marked: bool = False, declared: bool = False
    ) -> None:
        name, memory = node.name, self.memory
        if name in self.test.globals:
            return
        address = memory.next_address
        self.test.globals[name] = typed.Global(type_, address, marked, declared)
        memory.add(name, types.size_of(type_), types.cells_of(name, type_, address))
        if marked or type(type_) is not types.Integer:
            self.test.marked_cells.update(
                memory.cell_at[address + each.offset] for each in types.parts_of(type_, marked) if each.marked
            )
        if len(memory.cells) > self._most_cells:
            raise self.source.error(node.span, f"more shared locations than the limit of {self._most_cells}")

    def _initialize(self, declaration: tree.Declaration) -> None:
        if declaration.thread is not None:
            if declaration.thread >= len(self.syntax.threads) or declaration.part:
                problem = (
                    "expected the plain name of a register"
                    if declaration.part
                    else f"there is no thread P{declaration.thread}"
                )
                raise self.source.error(declaration.span, problem)
            return
        shared, given = self.test.globals[declaration.name], declaration.initializer
        if (
            (type(given) is tree.Number or self._names_address(given))
            and isinstance(shared.type, Scalar)
            and not declaration.part
        ):
            number = self._integer(given)
            value = types.converted(number, _WIDEST, shared.type)
            self.memory.initial[self.memory.cell_at[shared.address]] = shared.type.int_type.wrap(
                terms.evaluate(value, ())
            )
            return
        whole: tree.Expr = tree.Name(declaration.name, span=declaration.span)
        if isinstance(declaration.initializer, tree.Unsupported):
            self.constants.value(declaration.initializer)
            return
        if self.test.globals[declaration.name].per_thread and not declaration.part and not self.test.is_program:
            for thread in range(len(self.syntax.threads)):
                self._initialize(replace(declaration, part=tree.Index(whole, tree.Number(thread), span=whole.span)))
            return
        target = self.constants.lvalue(declaration.part or whole)
        assert isinstance(target, typed.Indirect)
        memory, is_c = self.memory, self.test.is_program or declaration.name in self.test.statics.values()
        for path, (_, expression) in self.declarations.given(target.object_type, declaration.initializer).items():
            part = self.constants.lvalue(designated(declaration.part or whole, path)) if path else target
            assert isinstance(part, typed.Indirect)
            address, int_type = typed.constant_value(part.address) or 0, part.location.type.int_type
            if not memory.covering(address, 1) or memory.object_near(address) != memory.objects[declaration.name]:
                raise self.source.error(declaration.span, f"this lies outside '{declaration.name}'")
            # In C, a name is not its address.
            number = self.constants.integer(expression) if is_c else self._integer(expression)
            value = types.converted(number, _WIDEST, part.type)
            if part.bits:
                value = part.bits.inserted(
                    terms.evaluate(memory.contents(address, int_type), memory.initial), int_type, value
                )
            for cell, held in memory.overwritten(address, int_type.size, value, memory.initial.__getitem__).items():
                memory.initial[cell] = terms.evaluate(held, ())

    def _loosen(self) -> None:
        """herd7's tests give one location several types. Only a cast means to narrow an access."""
        narrow, objects = self.test.narrow_sizes, self.memory.objects
        for name, shared in self.test.globals.items():
            _, _, size, cells = objects[name]
            if len(cells) == 1 and (type(shared.type) is types.Integer or types.is_regular(shared.type)):
                sizes = self._sizes_given.get(name, set()) | ({4, 8} if size <= 8 else set())
                self.memory.loose_sizes[cells[0]] = (
                    {each for each in sizes if each > size or each not in narrow} if narrow else sizes
                )

    def _constant(self, node: tree.Expr) -> tree.Expr:
        """As in herd7, the bare name of a location stands for its address."""
        return (
            tree.Unary("&", node, span=node.span)
            if isinstance(node, tree.Name) and node.name in self.test.globals
            else node
        )

    def _integer(self, node: tree.Expr) -> int:
        if type(node) is tree.Number:
            return node.value
        if self._names_address(node):
            return self.test.globals[node.name].address
        return self.constants.integer(self._constant(node))

    def _names_address(self, node: object) -> TypeGuard[tree.Name]:
        """Not so in C itself, which is what a program and the initializer of a static local are."""
        return (
            type(node) is tree.Name
            and node.name in self.test.globals
            and not (self.test.is_program or self.test.statics)
        )

    def _check_functions(self, places: Collection[tree.Place]) -> None:
        for helper in self.syntax.helpers:
            returns = self.declarations.resolve(helper.returns) if helper.returns else types.VOID
            self.test.helpers[helper.name] = typed.Function(
                helper,
                types.value_type(returns) if isinstance(returns, Scalar) else None,
                parameter_types=tuple(map(self._helper_parameter_type, helper.parameters)),
                returned_struct=returns if isinstance(returns, types.Struct) else None,
            )
        for function in list(self.test.helpers.values()):  # checking may add a deleter
            checker, struct = Checker(self.test, function, Scopes({})), function.returned_struct
            function.parameters = (
                *([checker.scopes.temporary("result", Pointer(struct))] if struct else []),
                *map(partial(_parameter, checker.scopes), function.syntax.parameters, function.parameter_types),
            )
            function.body = tuple(checker.statements(function.syntax.body.statements))
            function.variables = checker.scopes.variables
            checker.check_labels()
            for variable in function.variables if self.test.is_program and function.has_labels else ():
                variable.starts_unset |= isinstance(variable.type, Scalar)  # a jump may pass its initializer
            self._warn_about(function, checker)
        observed: list[dict[str, Span]] = [{} for _ in self.syntax.threads]
        for place in places:
            if place.thread is not None and place.thread < len(observed) and type(place.path) is tree.Name:
                observed[place.thread][place.path.name] = place.span
        self.test.threads += itertools.starmap(self._thread, enumerate(observed))

    def _helper_parameter_type(self, parameter: tree.Declaration) -> Type:
        type_ = self.declarations.of_parameter(parameter)
        return type_ if isinstance(type_, Scalar) else self.declarations.of_object(parameter)

    def _thread(self, number: int, observed: dict[str, Span]) -> typed.Function:
        test, syntax = self.test, self.syntax.threads[number]
        presets = [each for each in self.syntax.initial if each.thread == number]
        known = (
            None
            if presets or test.structs or test.helpers or test.statics
            else reusable(syntax, test.globals, (*observed,))
        )
        if known is None:
            function, checker = check_thread(
                test, syntax, observed, lambda scopes: [self._preset(scopes, each) for each in presets]
            )
            self._warn_about(function, checker)
            return function
        test.has_chains |= known.has_chains
        test.has_loops |= known.has_loops
        test.narrow_sizes |= known.narrow_sizes
        self._warn_of_races(known.plain_atomics)
        return known.function

    def _preset(self, scopes: Scopes, declaration: tree.Declaration) -> typed.Statement:
        """A register that the initial block sets, or only gives a type."""
        node = self._constant(
            self.declarations.initializers(types.LONG, declaration.initializer).get(0, tree.Number(0))
        )
        self.constants.integer(node)
        value = self.constants.value(node)
        if declaration.type and isinstance(type_ := self.declarations.resolve(declaration.type), Scalar):
            value = typed.Cast(node, types.value_type(type_), value, written=False)
        variable, type_ = scopes.undeclared(declaration.name, value)
        variable.assigned |= declaration.initializer is not None
        variable.marked |= declaration.marked
        return typed.Assign(declaration, type_, typed.Local(declaration, type_, variable), value)

    def _warn_about(self, function: typed.Function, checker: Checker) -> None:
        for span, message in checker.warnings:
            self._warn(span, message)
        for call in checker.unknown_results.values():
            self._warn(call.span, f"{call.function} prints nothing here, and gives 0")
        for variable in function.never_set():
            hint = suggestion(
                variable.name, [*(each.name for each in function.variables if each.assigned), *self.test.globals]
            )
            if variable.name in self.test.globals:
                hint = f"; to reach the location {variable.name}, make it a parameter"
            effect = "" if self.test.is_program else ", so it is 0"
            message = f"nothing in {function.syntax.name} sets '{variable.name}'{effect}{hint}"
            self._warn(variable.first_read or NOWHERE, message)
        self._warn_of_races(checker.plain_atomics)

    def _warn_of_races(self, plain_atomics: list[tuple[Span, str]]) -> None:
        for span, name in plain_atomics:
            advice = "use atomic_load or atomic_store, or name an atomic global"
            message = f"as in herd7, this access through the parameter '{name}' is plain, so it can race; {advice}"
            self.test.race_warnings.append(self.source.warning(span, message))

    def _observed(self, key: str, place: tree.Place) -> Observed:
        if place.thread is not None:
            name = key.partition(":")[2]
            type_ = types.value_type(self.test.threads[place.thread].registers[name].type)
            return Observed(key, place.thread, name, 0, type_.int_type)
        shared = self.test.globals.get(key)
        if shared and isinstance(shared.type, Scalar):
            int_type = shared.type.int_type
            return Observed(key, None, "", terms.Read(self.memory.cell_at[shared.address], int_type), int_type)
        found = self.constants.lvalue(place.path)
        address = typed.constant_value(found.address) if isinstance(found, typed.Indirect) else None
        if not (
            isinstance(found, typed.Indirect)
            and isinstance(found.object_type, Scalar)
            and address
            and self.memory.covering(address, 1)
        ):
            hint = suggestion(key, (each.name for each in self.memory.cells))
            raise self.source.error(place.span, f"'{key}' is not a single location{hint}")
        contents = self.memory.contents(address, int_type := found.object_type.int_type)
        return Observed(
            key, None, "", found.bits.extracted(contents, int_type) if found.bits else contents, found.type.int_type
        )

    def _address(self, path: tree.Expr) -> int:
        return self._integer(tree.Unary("&", path, span=path.span))

    def _equality(self, equation: tree.Equation) -> Term:
        """As signed longs, so that -1 equals the largest unsigned long, unless something is wider."""
        observed, wide = self.test.layout.observed, False
        sides: list[Term] = []
        for side in (equation.left, equation.right):
            if isinstance(side, tree.Place):
                sides.append(terms.Read(position := self._positions[print_place(side)], observed[position].int_type))
                wide |= observed[position].int_type.bits > 64
            else:  # states show an address as `nodes[1]`, so a condition may too
                is_path = type(side) is tree.Member or type(side) is tree.Index
                sides.append(number := self._address(side) if is_path else self._integer(side))
                wide |= number >> 64 > 0
        return terms.apply("==", sides[0], sides[1], terms.WIDEST if wide else terms.LONG)
