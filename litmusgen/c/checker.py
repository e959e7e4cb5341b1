"""Checks the code of one function, and gives its typed tree. This is where C gets its meaning.

All of a function is checked, so a mistake is reported even where no path reaches. The rules are C11's, loosened only
for what herd7's tests do: integers and pointers mix freely, a thread has registers (see `scopes`), and `*x` on a
thread's parameter is a plain access whatever its type. A program has no threads of that kind, and is not loosened.

A struct is never a value in the typed tree. An expression that has one is an `Indirect` at the address of an object,
and whatever takes it copies it scalar by scalar. What is valid C but unsupported is noted, and checking goes on.
"""

from __future__ import annotations

import itertools
import math
import zlib
from collections.abc import Callable, Iterable, Sequence

from litmusgen import limits
from litmusgen.c import implied, library, macros, tree, typed, types, words
from litmusgen.c.declarations import Declarations, designated
from litmusgen.c.library import Service
from litmusgen.c.primitive_calls import PrimitiveChecker, is_lvalue
from litmusgen.c.primitives import (
    CONSTANTS,
    NULL_POINTERS,
    ORDERS,
)
from litmusgen.c.rewriting import applied, renamed, used_names
from litmusgen.c.scopes import Scopes
from litmusgen.c.typed import Expr, Indirect, Local, Lvalue
from litmusgen.c.types import Arithmetic, Array, Integer, Pointer, Scalar, Struct, Type
from litmusgen.errors import UnsupportedError, suggestion
from litmusgen.ir import terms
from litmusgen.ir.program import Order
from litmusgen.ir.terms import IntType
from litmusgen.records import entity, field, replace
from litmusgen.source import SourceError, Span

_UNSIGNED = IntType(32, False)


@entity
class _Switch:
    type: Scalar
    end: typed.Label
    readers: int  # how many RCU readers are outside it
    cases: dict[int | None, typed.Label] = field(default_factory=dict)


class Checker:
    def __init__(
        self, test: typed.Test, function: typed.Function | None, scopes: Scopes, is_thread: bool = False
    ) -> None:
        """With no function, it checks the constants of the initial block and the condition."""
        self.test, self.function, self.scopes, self.is_thread = test, function, scopes, is_thread
        self.error = test.syntax.source.error
        self.warnings: list[tuple[Span, str]] = []
        self.plain_atomics: list[tuple[Span, str]] = []  # each `*x` on a parameter that points to an atomic
        self.unknown_results: dict[Expr, tree.Call] = {}  # of library calls, unless they are discarded
        self.thread_parameters: set[typed.Variable] = set()
        self._readers: list[Expr] = []  # what leaves each RCU reader in scope
        self._loop_readers: int | None = None  # how many of them are outside the innermost loop
        self._in_expression = False
        self._evaluated = True
        self._switch: _Switch | None = None  # the innermost
        self._breaks_switch = False  # no loop lies inside it
        self._labels: dict[str, typed.Label] = {}  # one that is only jumped to so far has the `goto` as its syntax

    @property
    def _primitives(self) -> PrimitiveChecker:
        return PrimitiveChecker(self)

    @property
    def declarations(self) -> Declarations:
        return Declarations(self.test.syntax.source, self.test.structs, self.integer, self)

    def refuse(self, span: Span, what: str) -> Expr:
        self.test.unsupported.setdefault(span, what)
        return typed.Constant(tree.Node(span=span), types.INT, 1)

    def check_labels(self) -> None:
        for name, label in self._labels.items():
            if isinstance(label.syntax, tree.Goto):
                raise self.error(label.syntax.span, f"there is no label '{name}'{suggestion(name, self._labels)}")

    # Statements

    def statements(self, statements: Iterable[tree.Statement]) -> list[typed.Statement]:
        """In the current scope."""
        outside = len(self._readers)
        checked: list[typed.Statement] = []
        for statement in statements:
            try:
                checked += self._statement(statement)
            except SourceError:
                if not self.test.unsupported:  # otherwise it may only follow from that
                    raise
        checked += reversed(self._readers[outside:])
        del self._readers[outside:]
        return checked

    def _block(self, block: tree.Block | None) -> typed.Block:
        self.scopes.open()
        checked = self.statements(block.statements if block else ())
        self.scopes.close()
        return tuple(checked)

    def _statement(self, statement: tree.Statement) -> Sequence[typed.Statement]:
        if isinstance(statement, tree.ExpressionStatement):
            return (self._whole(statement.expression),)
        if isinstance(statement, tree.Declaration):
            return self._declaration(statement)
        if isinstance(statement, tree.If):
            return (
                typed.If(
                    self.value(statement.condition), self._block(statement.then), self._block(statement.otherwise)
                ),
            )
        if isinstance(statement, tree.Loop):
            return self._loop(statement)
        if isinstance(statement, tree.Block):
            return self._block(statement)
        if isinstance(statement, tree.Jump):
            return self._jump(statement)
        assert self.function is not None
        self.function.has_labels = True
        if isinstance(statement, tree.Switch):
            return self._switch_on(statement)
        return (self._case(statement) if isinstance(statement, tree.Case) else self._label(statement),)

    def _label(self, node: tree.Label | tree.Goto) -> typed.Statement:
        if self._readers:
            return self.refuse(node.span, "a label or a goto in the scope of an rcu_reader")
        if isinstance(node, tree.Goto):
            self.test.has_loops |= node.label in self._labels
            return typed.Goto(self._labels.setdefault(node.label, typed.Label(node)))
        if node.name in self._labels and not isinstance(self._labels[node.name].syntax, tree.Goto):
            raise self.error(node.span, f"the label '{node.name}' is defined twice")
        label = self._labels.setdefault(node.name, typed.Label(node))
        label.syntax = node
        return label

    def _switch_on(self, node: tree.Switch) -> list[typed.Statement]:
        value = self.value(node.value)
        type_ = types.promoted(value.type)
        kept, equal = Local(node, type_, self.scopes.temporary("selector", type_)), Arithmetic.of("==", type_, type_)
        outer = self._switch, self._breaks_switch
        switch = _Switch(type_, typed.Label(node), len(self._readers))
        self._switch, self._breaks_switch = switch, True
        body = self._block(node.body)
        self._switch, self._breaks_switch = outer
        steps: list[typed.Statement] = [typed.Assign(node, type_, kept, value)]
        for number, label in switch.cases.items():
            if number is not None:
                test = typed.Binary(label.syntax, types.INT, equal, kept, typed.Constant(label.syntax, type_, number))
                steps.append(typed.If(test, (typed.Goto(label),), ()))
        return [*steps, typed.Goto(switch.cases.get(None, switch.end)), *body, switch.end]

    def _case(self, node: tree.Case) -> typed.Statement:
        if self._switch is None:
            raise self.error(node.span, f"'{'case' if node.value else 'default'}' is not inside a switch")
        if len(self._readers) > self._switch.readers:
            return self.refuse(node.span, "a case in the scope of an rcu_reader")
        number = self._switch.type.int_type.wrap(self.integer(node.value)) if node.value else None
        if number in self._switch.cases:
            raise self.error(node.span, "the switch has this case already")
        return self._switch.cases.setdefault(number, typed.Label(node))

    def _loop(self, loop: tree.Loop) -> list[typed.Statement]:
        self.scopes.open()
        self.test.has_loops = True
        start: list[typed.Statement] = []
        for each in loop.start:  # herd7 has no `for`, so its declarations are C's
            start += (
                self._declaration(each, may_hide=True) if isinstance(each, tree.Declaration) else self._statement(each)
            )
        outer, self._loop_readers = self._loop_readers, len(self._readers)
        condition = self.value(loop.condition) if loop.condition and loop.kind != "do" else None
        in_switch, self._breaks_switch = self._breaks_switch, False
        body = self._block(loop.body)
        self._breaks_switch = in_switch
        condition = self.value(loop.condition) if loop.condition and loop.kind == "do" else condition
        step = self._whole(loop.step) if loop.step else None
        self._loop_readers = outer
        self.scopes.close()
        return [*start, typed.Loop(loop, condition, body, step)]

    def _jump(self, jump: tree.Jump) -> Sequence[typed.Statement]:
        if jump.kind == "break" and self._switch and self._breaks_switch:
            return (*reversed(self._readers[self._switch.readers :]), typed.Goto(self._switch.end))
        staying = 0 if jump.kind == "return" else self._loop_readers
        if self._in_expression and (staying is None or jump.kind == "return"):
            return (self.refuse(jump.span, "a jump out of a statement expression"),)
        if staying is None:
            raise self.error(jump.span, f"'{jump.kind}' is not inside a loop")
        function, cleanup = self.function, tuple(reversed(self._readers[staying:]))
        assert function is not None
        if jump.value and function.returned_struct:
            place = self._at(jump.value, Local(jump, Pointer(function.returned_struct), function.parameters[0]))
            return self._copy(place, self._operand(jump.value)).address, typed.Jump(jump, None, cleanup)
        value = _taken_as(self.value(jump.value), function.returns) if jump.value else None
        return (typed.Jump(jump, value, cleanup),)

    def _declaration(self, declaration: tree.Declaration, may_hide: bool = False) -> Sequence[typed.Statement]:
        name, span, initializer = declaration.name, declaration.span, declaration.initializer
        if declaration.storage:
            self._declare_static(declaration)
            return ()
        if _is_reader(declaration):
            self._readers.append(self._primitives.check(tree.Call("rcu_read_unlock", (), span=span)))
            return (self._primitives.check(tree.Call("rcu_read_lock", (), span=span)),)
        value = None
        declarations = self.declarations
        if initializer is not None and _is_auto(declaration.type):
            first = declarations.initializers(types.LONG, initializer).get(0, tree.Number(0))
            if declarations.is_struct(first):
                return self._declaration(replace(declaration, type=tree.TypeOf(first), initializer=first))
            value = self.value(first)
        type_ = value.type if value else declarations.of_object(declaration)
        if types.size_of(type_) > 8 * limits.CELLS:
            raise self.error(span, f"larger than the limit of {8 * limits.CELLS} bytes")
        is_atomic = False
        if isinstance(type_, Scalar):
            is_atomic, type_ = type_.atomic, types.value_type(type_)
        visible = self.scopes.find(name)
        hides = visible is not None and self.scopes.hides_outer(name)
        variable = self.scopes.declare(name, type_, declaration.marked, may_hide or self._in_expression)
        variable.assigned |= initializer is not None
        variable.atomic |= is_atomic
        if initializer is None and self.test.is_program:
            variable.starts_unset = True
            return (typed.Initialize(declaration, variable, (), ()),)
        if not isinstance(type_, Scalar) and (
            not types.is_regular(type_)
            or any(declarations.is_struct(each.value) for each in declarations.given(type_, initializer).values())
        ):
            whole, parts = tree.Name(name, span=span), self.declarations.given(type_, initializer).items()
            assignments = (tree.Assign("=", designated(whole, path), each.value, span=span) for path, each in parts)
            return (typed.Initialize(declaration, variable, (), ()), *map(self._whole, assignments))
        given = {} if value else self.declarations.initializers(type_, initializer)
        if not isinstance(type_, Scalar):
            return (typed.Initialize(declaration, variable, tuple(given), tuple(map(self.value, given.values()))),)
        if visible is not None and visible.variable is variable:
            if hides:
                self.warnings.append(
                    (span, f"this declares no new '{name}': the condition names it, so as in herd7 it is the outer one")
                )
            if initializer is None:
                return ()
        value = value or (self.value(given[0]) if given else typed.Constant(declaration, types.INT, 0))
        variable.starts_unset = self.test.is_program and variable.first_read is not None  # as in `int n = n + 1`
        return (typed.Assign(declaration, type_, Local(declaration, type_, variable), _taken_as(value, type_)),)

    def _declare_static(self, declaration: tree.Declaration) -> None:
        """It is a global, so its type and initializer are checked where the function's names are not seen."""
        name, span = declaration.name, declaration.span
        if self.is_thread and self.scopes.is_register(name):
            raise self.error(span, f"'{name}' is {declaration.storage}, so it cannot be a register too")
        if declaration.storage == "extern":
            if name in self.test.globals:
                self.scopes.declare_static(name, name)
            return
        self.scopes.declare_static(name, shared := self.test.statics[id(declaration)])
        local = {each: found.static for each in used_names(declaration) if (found := self.scopes.find(each))}
        if not all(local.values()) or not used_names(declaration.type).isdisjoint(local):
            self.refuse(span, "a static local whose type or value depends on another local")
        else:
            self.test.static_definitions[shared] = replace(renamed(declaration, local), name=shared)

    # Expressions

    def integer(self, node: tree.Expr) -> int:
        value = self.constant(node)
        if value is None:
            raise self.error(node.span, "expected a constant, or an address such as &x")
        return value

    def constant(self, node: tree.Expr) -> int | None:
        return typed.constant_value(self.value(node))

    def _whole(self, node: tree.Expr) -> Expr:
        """An expression that is no operand of another."""
        return self._discarded(self.assignment(node) if isinstance(node, tree.Assign) else self._operand(node))

    def _discarded(self, operand: Expr) -> Expr:
        """What evaluates an operand whose value is not wanted."""
        self.unknown_results.pop(operand, None)
        if type(operand) is typed.PrimitiveCall or type(operand) is typed.Assign:
            return operand
        match operand:
            case typed.Call():
                operand.discarded = True
            case typed.Comma(right=last) | typed.StatementExpression(value=last):
                self._discarded(last)
            case typed.Conditional():
                self._discarded(operand.then)
                self._discarded(operand.otherwise)
        return operand.address if isinstance(operand, Indirect) and _struct_of(operand) else operand

    def value(self, node: tree.Expr) -> Expr:
        value = self._operand(node)
        if type(value) is Indirect and types.is_aggregate(value.object_type):
            raise self.error(node.span, "expected a number or a pointer, found a whole struct")
        return value

    def _operand(self, node: tree.Expr) -> Expr:
        """A value, or a struct."""
        if isinstance(node, tree.Name):  # the usual ones come before the `match`, which is slow
            return self._value_named(node)
        if isinstance(node, tree.Call):
            return self._direct_call(node)
        if isinstance(node, tree.Number):
            if node.value >> 64 and self.function:
                raise self.error(node.span, "this number does not fit in 64 bits")
            return _literal(node)
        match node:
            case tree.Member() | tree.Index() | tree.Unary("*") | tree.String() | tree.CompoundLiteral():
                return self.read(self.lvalue(node))
            case tree.Unsupported(what):
                return self.refuse(node.span, what)
            case tree.IndirectCall(pointer, arguments):
                if (
                    isinstance(pointer, tree.Name)
                    and pointer.name not in self.test.globals
                    and not self.scopes.find(pointer.name)
                ):
                    return self._operand(macros.expand(tree.Call(pointer.name, arguments, span=node.span)))
                return self._indirect_call(node, self.value(pointer), arguments)
            case tree.Assign() | tree.Postfix() | tree.Unary("++" | "--"):
                if self.function:
                    self.function.nested_assignments = True
                return self.assignment(node)
            case tree.Unary("&", operand):
                return self.address(self.lvalue(operand))
            case tree.Unary(operator, operand):
                inner = self.value(operand)
                return typed.Unary(node, types.INT if operator == "!" else types.promoted(inner.type), operator, inner)
            case tree.Binary(",", first, second):
                left, right = self._discarded(self._operand(first)), self._operand(second)
                return self._after(node, right, lambda value: typed.Comma(node, value.type, left, value))
            case tree.Binary(operator, first, second):
                left, right = self.value(first), self.value(second)
                if operator in ("&&", "||"):
                    return typed.Logical(node, types.INT, operator, left, right)
                return _binary(node, operator, left, right)
            case tree.Cast():
                return self._cast(node)
            case tree.Conditional():
                condition, then, otherwise = (
                    self.value(node.condition),
                    *map(self._operand, (node.then, node.otherwise)),
                )
                if _struct_of(then) is not _struct_of(otherwise):
                    raise self.error(node.span, "the two arms have different types")
                if _struct_of(then):
                    then, otherwise = self._start(then), self._start(otherwise)
                    return self._at(node, typed.Conditional(node, then.type, condition, then, otherwise))
                first_type, second_type = sorted(
                    (then.type, otherwise.type), key=lambda each: each == Pointer(types.VOID)
                )
                return typed.Conditional(node, types.common_type(first_type, second_type), condition, then, otherwise)
            case tree.SizeOf(measured, alignment):
                measure = types.alignment_of if alignment else types.size_of
                return typed.Constant(node, types.SIZE, measure(self.type_of(measured)))
            case tree.StatementExpression():
                return self._statement_expression(node)

    def _value_named(self, node: tree.Name) -> Expr:
        name = node.name
        if name in CONSTANTS and not self.scopes.find(name) and name not in self.test.globals:
            return typed.Constant(node, Pointer(types.VOID) if name in NULL_POINTERS else types.INT, CONSTANTS[name])
        if self.test.is_program and name in macros.ORDER_NUMBERS:
            return typed.Constant(node, types.INT, macros.ORDER_NUMBERS[name])
        return self.read(self._named(node, None))

    def _direct_call(self, node: tree.Call) -> Expr:
        name = node.function
        helper, visible = self.test.helpers.get(name), self.scopes.find(name)
        if visible and isinstance(types.pointee(types.value_type(visible.variable.type)), types.Signature):
            return self._indirect_call(node, self.value(tree.Name(name, span=node.span)), node.arguments)
        if helper is not None:
            return self._call(node, helper)
        is_library = name in library.PARAMETERS or name in library.SERVICES
        return self._library(node) if is_library else self._primitives.check(node)

    def lvalue(self, node: tree.Expr, assigned: Expr | None = None) -> Lvalue:
        if type(node) is tree.Name:
            return self._named(node, assigned)
        if type(node) is tree.Unary and node.operator == "*":
            return self._at(node, self.value(node.operand))
        match node:
            case tree.String():
                return self._global(node, self._string(node))
            case tree.CompoundLiteral(type_name, initializer):
                self.scopes.open()
                steps = self._declaration(tree.Declaration("<literal>", type_name, initializer, span=node.span), True)
                start = self.address(self._named(tree.Name("<literal>", span=node.span), None))
                self.scopes.close()
                return self._at(node, typed.StatementExpression(node, start.type, tuple(steps), start))
            case tree.Index(first, second):
                base = self.read(self.lvalue(first), escapes=False) if is_lvalue(first) else self.value(first)
                address = _binary(node, "+", base, self.value(second))
                if not isinstance(address.type, Pointer):
                    raise self.error(node.span, "expected an array or a pointer before '['")
                return self._at(node, address)
            case tree.Member(whole, _, arrow):
                if arrow or is_lvalue(whole) or not isinstance(whole, tree.Call | tree.Conditional | tree.Assign):
                    base = self.value(whole) if arrow else self.address(self.lvalue(whole), escapes=False)
                else:
                    base = self._start(self._operand(whole))
                struct = types.pointee(base.type)
                if not isinstance(struct, Struct):
                    wanted = "a pointer to a struct before '->'" if arrow else "a struct before '.'"
                    raise self.error(node.span, f"expected {wanted}")
                return self._member(node, base, struct)
            case tree.Call("ACCESS_ONCE", (operand,)):
                return replace(self.shared(operand, node), syntax=node, order=Order.RELAXED)
            case tree.Call("atomic_dependency", (operand, head)):  # P0098R1 figure 29 loads from one
                return self._at(node, self._primitives.check(replace(node, arguments=(applied("&", operand), head))))
        raise self.error(node.span, "expected a variable or a location such as *x, p->a or table[i]")

    def _string(self, node: tree.String) -> str:
        """The global that holds it."""
        name, memory = f"__string_{zlib.crc32(node.data):08x}_{len(node.data)}", self.test.layout.memory
        if name not in self.test.globals:
            type_, address = Array(Integer(IntType(8, True)), len(node.data) + 1), memory.next_address
            self.test.globals[name] = typed.Global(type_, address, marked=False, declared=True)
            memory.add(name, type_.length, types.cells_of(name, type_, address))
            memory.initial[-type_.length :] = map(IntType(8, True).wrap, node.data + b"\0")
        return name

    def _start(self, struct: Expr) -> Expr:
        """The address of an operand that must be a struct."""
        if not (isinstance(struct, Indirect) and _struct_of(struct)):
            raise self.error(struct.syntax.span, "expected a struct")
        return self.address(struct)

    def _after(self, node: tree.Expr, operand: Expr, wrapped: Callable[[Expr], Expr]) -> Expr:
        """The operand, as the last step of a larger expression."""
        return self._at(node, wrapped(self._start(operand))) if _struct_of(operand) else wrapped(operand)

    def _copy(self, target: Indirect, source: Expr) -> Indirect:
        if (struct := _struct_of(target)) is not _struct_of(source) or struct is None:
            wanted = f"a {struct.keyword} {struct.name}" if struct else "one of its elements, not a whole array"
            raise self.error(source.syntax.span, f"expected {wanted}")
        self._limit_copy(target.syntax.span, struct)
        return self._at(target.syntax, implied.copy(self._start(target), self._start(source), self.scopes.variables))

    def _limit_copy(self, span: Span, type_: Type) -> None:
        if any(itertools.islice(types.parts_of(type_), limits.CELLS, None)):
            raise self.error(span, f"this copies more scalars than the limit of {limits.CELLS}")

    def _temporary_struct(self, node: tree.Expr, struct: Struct) -> Indirect:
        return self._at(node, typed.LocalAddress(node, Pointer(struct), self.scopes.temporary("struct", struct)))

    def _call(self, node: tree.Call, helper: typed.Function) -> Expr:
        names = [each.name for each in helper.syntax.parameters]
        self.count_arguments(node, names)
        arguments = [
            self._copy(self._temporary_struct(each, type_), self._operand(each)).address
            if isinstance(type_, Struct)
            else _taken_as(self.value(each), type_)
            for each, type_ in zip(node.arguments, helper.parameter_types, strict=True)
        ]
        if helper.returned_struct is None:
            return typed.Call(node, helper.returns or types.INT, helper, tuple(arguments))
        result = self._start(self._temporary_struct(node, helper.returned_struct))
        call = typed.Call(node, types.INT, helper, (result, *arguments))
        return self._at(node, typed.Comma(node, result.type, call, result))

    def _library(self, call: tree.Call) -> Expr:
        name, arguments = call.function, call.arguments
        if service := library.SERVICES.get(name):
            self.test.uses_services = True
            type_: Scalar = types.SIZE if service in (Service.CREATE, Service.JOIN, Service.SELF) else types.INT
            checked = typed.ServiceCall(call, type_, service, tuple(map(self.value, arguments)))
            if service is Service.ALLOCATE:
                sizes = (each.operand for each in tree.walk(arguments[0]) if isinstance(each, tree.SizeOf))
                checked.type, checked.element = Pointer(types.VOID), next(map(self.type_of, sizes), None)
            return checked
        roles = library.PARAMETERS[name]
        self.count_arguments(call, [each for each in roles if each != "..."], math.inf if "..." in roles else 0)
        if name in library.NEEDS_MAIN and not self.test.is_program:
            return self.refuse(call.span, f"{name}, which only a .c file may call")
        if name.lower().endswith("static_assert"):
            if not self.integer(arguments[0]):
                raise self.error(call.span, "this static assertion fails")
            return typed.Constant(call, types.INT, 0)
        result = self._bytewise(call) if name in ("memset", "memcpy") else self.value(library.expanded(call))
        if name in library.COUNTS_OUTPUT:
            self.unknown_results[result] = call
        return result

    def _bytewise(self, call: tree.Call) -> Expr:
        """memset or memcpy, of whole objects of the type that the target points to."""
        target, second, size = (
            self.value(call.arguments[0]),
            self.value(call.arguments[1]),
            self.constant(call.arguments[2]),
        )
        while isinstance(target, typed.Cast) and target.written and isinstance(target.operand.type, Pointer):
            target = target.operand
        element = types.pointee(target.type)
        source = typed.constant_value(second) if call.function == "memset" else second
        each = types.size_of(element) if isinstance(element, Scalar | Array | Struct) else 0
        if size is None or source is None or not each or size % each:
            return self.refuse(call.span, f"{call.function} with a variable size or byte, or of part of an object")
        self._limit_copy(call.span, whole := Array(element, min(size // each, limits.CELLS + 1)))
        done = implied.copy(typed.Cast(call, Pointer(whole), target), source, self.scopes.variables)
        return typed.Cast(call, Pointer(types.VOID), done)

    def _member(self, node: tree.Member, base: Expr, struct: Struct) -> Indirect:
        path = struct.path_to(node.name)
        if not path:
            hint = suggestion(node.name, struct.fields)
            raise self.error(node.span, f"{struct.keyword} {struct.name} has no field '{node.name}'{hint}")
        for name in path:
            type_, offset, marked, bits = struct.fields[name]
            base = typed.FieldAddress(node, Pointer(type_), base, name, offset)
            struct = type_ if isinstance(type_, Struct) else struct
        lvalue = self._at(node, base, marked)
        return replace(lvalue, type=bits.type, bits=bits) if bits else lvalue

    def _cast(self, node: tree.Cast) -> Expr:
        type_ = self.declarations.resolve(node.type)
        is_void = isinstance(type_, types.Void)
        inner = original = (
            self._discarded(self._operand(node.operand)) if is_void else _taken_as(self.value(node.operand), type_)
        )
        if is_void and isinstance(inner, Local):
            inner.discarded = True
        if isinstance(type_, Struct):
            raise self.error(node.span, f"cannot cast to a {type_.keyword}; did you mean a pointer to it?")
        while isinstance(original, typed.Cast) and original.written:
            original = original.operand
        if isinstance(type_, Pointer) and isinstance(type_.target, Integer):
            size, was = types.size_of(type_.target), original.type
            if size < 4 or (
                isinstance(was, Pointer) and isinstance(was.target, Integer) and size < types.size_of(was.target)
            ):
                self.test.narrow_sizes.add(size)
        return typed.Cast(node, types.value_type(type_) if isinstance(type_, Scalar) else inner.type, inner)

    def address(self, lvalue: Lvalue, escapes: bool = True) -> Expr:
        if isinstance(lvalue, Indirect) and lvalue.bits:
            raise self.error(lvalue.syntax.span, "a bit-field has no address")
        if escapes and (variable := typed.root_variable(lvalue)):
            variable.escapes = variable.assigned = True
        if isinstance(lvalue, Indirect):
            if self.plain_atomics and self.plain_atomics[-1][0] is lvalue.syntax.span:
                self.plain_atomics.pop()
            return lvalue.address
        return typed.LocalAddress(lvalue.syntax, Pointer(lvalue.variable.object_type), lvalue.variable)

    def _named(self, node: tree.Name, assigned: Expr | None) -> Lvalue:
        name = node.name
        binding = self.scopes.find(name)
        if binding is not None and binding.static:
            return self._global(node, binding.static)
        if binding is not None and binding.declared is not None:
            if isinstance(binding.declared, Scalar):
                if binding.variable.atomic and binding.variable.name not in self.scopes.registers:
                    variable = binding.variable
                    return self._at(node, self.address(Local(node, binding.declared, variable)))
                return Local(node, binding.declared, binding.variable)
            if binding.variable.type is not binding.declared:  # a struct that is a parameter
                return self._at(node, Local(node, Pointer(binding.declared), binding.variable))
            return self._at(node, typed.LocalAddress(node, Pointer(binding.declared), binding.variable))
        shared = self.test.globals.get(name)
        if binding is None and shared and (shared.declared or not self.is_thread):
            return self._global(node, name)
        if name.startswith("memory_order_"):
            problem = "is not a value" if name in ORDERS else f"is not a memory order{suggestion(name, ORDERS)}"
            raise self.error(node.span, f"'{name}' {problem}")
        if not self.is_thread:
            known = [*self.test.globals, *(each.name for each in self.scopes.variables)]
            raise self.error(node.span, f"'{name}' is not declared{suggestion(name, known)}")
        variable, type_ = self.scopes.undeclared(name, assigned)
        return Local(node, type_, variable)

    def _global(self, node: tree.Expr, name: str) -> Indirect:
        shared = self.test.globals[name]
        address: Expr = typed.GlobalAddress(node, Pointer(shared.type), shared.address, name)
        if shared.per_thread and self.function and self.test.is_program:
            address = typed.OwnCopy(node, address.type, name)
        elif shared.per_thread and self.function and isinstance(shared.type, Array):
            first = typed.Cast(node, Pointer(shared.type.element), address, written=False)
            address = _binary(node, "+", first, typed.ThreadNumber(node, types.INT))
        return self._at(node, address, shared.marked and isinstance(types.pointee(address.type), Scalar))

    def _at(self, node: tree.Node, address: Expr, marked: bool = False) -> Indirect:
        type_ = types.pointee(address.type)
        if not isinstance(address.type, Pointer) and self.test.is_program:
            raise self.error(node.span, "expected a pointer, found an integer")
        lvalue = Indirect(node, types.value_type(type_), address, type_, marked)
        if isinstance(type_, Scalar) and type_.atomic:
            while isinstance(address, typed.Binary):
                address = address.left if isinstance(address.left.type, Pointer) else address.right
            if isinstance(address, Local) and address.variable in self.thread_parameters:
                self.plain_atomics.append((node.span, address.variable.name))
            else:
                lvalue.order = Order.SEQ_CST
        return lvalue

    def read(self, lvalue: Lvalue, escapes: bool = True) -> Expr:
        if type(lvalue) is Indirect and type(array := lvalue.object_type) is Array:
            return typed.Cast(lvalue.syntax, Pointer(array.element), self.address(lvalue, escapes), written=False)
        if type(lvalue) is Indirect and type(lvalue.object_type) is types.Signature:
            return lvalue.address
        variable = typed.root_variable(lvalue)
        if variable and self._evaluated and variable.first_read is None:
            variable.first_read = lvalue.syntax.span
        return lvalue

    def scalar(self, lvalue: Lvalue) -> Lvalue:
        if isinstance(lvalue, Indirect) and types.is_aggregate(lvalue.object_type):
            self.refuse(lvalue.syntax.span, "an operation on a whole struct or array; name a field")
        if isinstance(lvalue, Indirect) and isinstance(lvalue.object_type, types.Signature):
            raise self.error(lvalue.syntax.span, "expected a variable, found a function")
        return lvalue

    def assignment(self, node: tree.Assign | tree.Postfix | tree.Unary) -> Expr:
        if isinstance(node, tree.Assign):
            operator, place = node.operator[:-1], node.target
            value = self.value(node.value) if operator else self._operand(node.value)
        else:
            operator, place, value = node.operator[0], node.operand, typed.Constant(node, types.INT, 1)
        target = self.lvalue(place, None if operator else value)
        if isinstance(target, Indirect) and types.is_aggregate(target.object_type) and not operator:
            return self._copy(target, value)
        if _struct_of(value):
            raise self.error(node.span, "a whole struct can only be assigned to another of its type")
        _taken_as(value, self.scalar(target).type)
        arithmetic = Arithmetic.of(operator, target.type, value.type) if operator else None
        if arithmetic and isinstance(target, Local):  # a register may have to widen
            self.lvalue(place, Expr(node, arithmetic.type))
        if variable := typed.root_variable(target):
            variable.assigned = True
        return typed.Assign(node, target.type, target, value, arithmetic, isinstance(node, tree.Postfix))

    def type_of(self, measured: tree.TypeName | tree.Expr) -> Type:
        if isinstance(measured, tree.TypeName | tree.CompoundLiteral) and not _is_open_array(measured):
            return self.declarations.resolve(measured if isinstance(measured, tree.TypeName) else measured.type)
        if isinstance(measured, tree.TypeName):
            raise self.error(measured.span, "this array needs a length or an initializer")
        evaluated, self._evaluated = self._evaluated, False
        try:
            is_order = isinstance(measured, tree.Name) and measured.name in ORDERS
            found = self.lvalue(measured) if is_lvalue(measured) and not is_order else self._operand(measured)
        finally:
            self._evaluated = evaluated
        return found.object_type if isinstance(found, Indirect) and not found.bits else found.type

    def _statement_expression(self, node: tree.StatementExpression) -> Expr:
        if self.function is None:
            raise self.error(node.span, "expected a constant, or an address such as &x")
        outer = self._in_expression, self._loop_readers, self._switch, self._labels
        self._in_expression, self._loop_readers, self._switch, self._labels = True, None, None, {}
        statements, readers = node.body.statements, len(self._readers)
        last = statements[-1] if statements else None
        self.scopes.open()
        value: Expr = typed.Constant(node, types.INT, 0)
        if not isinstance(last, tree.ExpressionStatement):
            body = self.statements(statements)
        elif any(isinstance(each, tree.Declaration) and _is_reader(each) for each in statements):
            body = [self.refuse(last.span, "an rcu_reader in a statement expression")]
        else:
            body, value = self.statements(statements[:-1]), self._operand(last.expression)
        self.scopes.close()
        del self._readers[readers:]
        for label in self._labels.values():
            if isinstance(label.syntax, tree.Goto):
                self.refuse(label.syntax.span, "a jump out of a statement expression")
        self._in_expression, self._loop_readers, self._switch, self._labels = outer
        return self._after(node, value, lambda each: typed.StatementExpression(node, each.type, tuple(body), each))

    def _indirect_call(self, node: tree.Expr, pointer: Expr, arguments: Sequence[tree.Expr]) -> Expr:
        signature = types.pointee(pointer.type)
        if not isinstance(signature, types.Signature):
            raise self.error(node.span, "expected a function or a pointer to one before '('")
        if len(arguments) != signature.parameters:
            raise self.error(node.span, f"expected {signature.parameters} argument(s), found {len(arguments)}")
        if isinstance(signature.returns, Struct) or any(map(self.declarations.is_struct, arguments)):
            return self.refuse(node.span, "a struct that is passed or returned in a call through a pointer")
        given, calls = tuple(map(self.value, arguments)), []
        for name, shared in self.test.globals.items():
            if isinstance(shared.type, types.Signature) and shared.type.parameters == len(given):
                helper = self.test.helpers[name]
                address = typed.GlobalAddress(node, Pointer(shared.type), shared.address, name)
                calls.append((address, typed.Call(node, helper.returns or types.INT, helper, given)))
        kept = self.scopes.temporary("callee", types.SIZE)
        returns = types.value_type(signature.returns) if isinstance(signature.returns, Scalar) else types.INT
        result = implied.dispatch(pointer, kept, returns, calls)
        # Each helper has the arguments in its own arm, so nested calls multiply.
        if len(calls) > limits.NESTING or any(itertools.islice(typed.walk([result]), limits.TOKENS, None)):
            raise UnsupportedError(f"{node.span.where}: this call through a pointer has too many ways to go")
        return result

    # Arguments

    def count_arguments(self, call: tree.Call, required: Sequence[str], most: float = 0) -> None:
        if not len(required) <= len(call.arguments) <= max(most, len(required)):
            expected = f"{call.function}({', '.join(required)})"
            raise self.error(call.span, f"expected {expected}, found {len(call.arguments)} argument(s)")

    def unevaluated(self, node: tree.Expr) -> Expr | None:
        """A head or a mark. Most proposals ignore these, so a mistake in one is only worth a warning."""
        evaluated, noted, self._evaluated = self._evaluated, len(self.plain_atomics), False
        try:
            return self.lvalue(node) if is_lvalue(node) else self.value(node)
        except SourceError:
            self.warnings.append(
                (node.span, "this names no object that is declared here, so it asks for no dependency")
            )
            return None
        finally:
            self._evaluated = evaluated
            del self.plain_atomics[noted:]

    def shared(self, node: tree.Expr, call: tree.Node) -> Indirect:
        assert isinstance(call, tree.Call)
        found = self.scalar(self.lvalue(node))
        if not isinstance(found, Indirect) and self.test.is_program:
            found = self._at(node, self.address(found))
        if not isinstance(found, Indirect):
            raise self.error(node.span, f"{call.function} takes a shared location, such as *x")
        self.address(found)
        found.order = Order.PLAIN
        return found


def _struct_of(operand: Expr) -> Struct | None:
    type_ = operand.object_type if isinstance(operand, Indirect) else None
    return type_ if isinstance(type_, Struct) and type_.fields else None


def _taken_as(value: Expr, type_: Type | None) -> Expr:
    """The value. If it may be new memory, it learns from the pointer's type where its locations are."""
    if type(type_) is Pointer and not isinstance(type_.target, types.Void):
        call = value.operand if isinstance(value, typed.Cast) else value
        if isinstance(call, typed.Call | typed.ServiceCall) and not isinstance(call.element, Struct):
            call.element = type_.target
    return value


def _is_open_array(node: tree.Node) -> bool:
    name = node.type if isinstance(node, tree.CompoundLiteral) else node
    return isinstance(name, tree.ArrayType) and name.length is None


def _binary(node: tree.Expr, operator: str, left: Expr, right: Expr) -> typed.Binary:
    arithmetic = Arithmetic.of(operator, left.type, right.type)
    return typed.Binary(node, arithmetic.type, arithmetic, left, right)


def _literal(number: tree.Number) -> typed.Constant:
    """The first type that holds the number, among those that its spelling allows."""
    if not number.suffix and 0 <= number.value < 1 << 31:
        return typed.Constant(number, types.INT, number.value)
    for int_type in (terms.INT, _UNSIGNED, terms.LONG):
        allowed = ("u" not in number.suffix) if int_type.signed else ("u" in number.suffix or number.hexadecimal)
        if (
            allowed
            and (int_type.bits == 64 or "l" not in number.suffix)
            and int_type.wrap(number.value) == number.value
        ):
            return typed.Constant(number, Integer(int_type), number.value)
    return typed.Constant(number, Integer(terms.unsigned(16)) if number.value >> 64 else types.SIZE, number.value)


def _is_reader(declaration: tree.Declaration) -> bool:
    type_ = declaration.type
    return type(type_) is tree.NamedType and type_.name == words.RCU_READER and not type_.qualifiers


def _is_auto(name: tree.TypeName | None) -> bool:
    while isinstance(name, tree.PointerType):
        name = name.target
    return isinstance(name, tree.NamedType) and name.name == words.AUTO
