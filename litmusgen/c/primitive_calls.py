"""Checks a call of a primitive against its entry in the table: the role of each argument, the orders and the result."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from functools import cache
from typing import Protocol

from litmusgen.c import implied, library, macros, tree, typed, types
from litmusgen.c.primitives import (
    BY_REFERENCE,
    C_NAMESAKES,
    C_ORDERS,
    CONSTANTS,
    EXTREMES,
    ORDERS,
    PRIMITIVES,
    OperationKind,
    Primitive,
)
from litmusgen.c.typed import Expr, Indirect, Lvalue
from litmusgen.c.types import Arithmetic, Integer, Pointer, Scalar, Struct, Type
from litmusgen.errors import UnsupportedError, suggestion
from litmusgen.ir.program import Order
from litmusgen.source import Span

_NUMBERED_ORDERS = [ORDERS[name] for name in macros.ORDER_NAMES.values()]
_PASSING_ON = (OperationKind.KILL, OperationKind.DEPENDENCY)


class Arguments(Protocol):
    """What checks the function around the call."""

    test: typed.Test
    warnings: list[tuple[Span, str]]

    def value(self, node: tree.Expr) -> Expr: ...
    def constant(self, node: tree.Expr) -> int | None: ...
    def integer(self, node: tree.Expr) -> int: ...
    def type_of(self, measured: tree.Expr) -> Type: ...
    def unevaluated(self, node: tree.Expr) -> Expr | None: ...
    def lvalue(self, node: tree.Expr) -> Lvalue: ...
    def shared(self, node: tree.Expr, call: tree.Node) -> Indirect: ...
    def scalar(self, lvalue: Lvalue) -> Lvalue: ...
    def address(self, lvalue: Lvalue) -> Expr: ...
    def read(self, lvalue: Lvalue) -> Expr: ...
    def count_arguments(self, call: tree.Call, required: Sequence[str], most: float) -> None: ...
    def refuse(self, span: Span, what: str) -> Expr: ...


class PrimitiveChecker:
    def __init__(self, code: Arguments) -> None:
        self.code, self.test, self.error = code, code.test, code.test.syntax.source.error

    def check(self, call: tree.Call) -> Expr:
        name, arguments = call.function, call.arguments
        primitive = PRIMITIVES.get(name)
        if primitive is None:
            hint = suggestion(name, [*PRIMITIVES, *library.PARAMETERS, *self.test.helpers])
            if self.test.is_program:
                return self.code.refuse(call.span, f"the function {name}, which is not defined{hint.replace(';', ':')}")
            raise self.error(call.span, f"unknown primitive or helper '{name}'{hint}")
        roles = primitive.parameters
        if len(arguments) != len(roles):
            required = [role for role in roles if role not in ("callback?", "marks")]
            self.code.count_arguments(call, required, math.inf if "marks" in roles else len(roles))
        if self.test.is_program and (choice := self._with_computed_order(call, primitive)):
            return self.code.value(choice)
        if primitive.kind is OperationKind.IDENTITY:
            return self.code.value(arguments[0])
        first = self.code.value(arguments[0]) if name in C_NAMESAKES else None
        if first and isinstance(first.type, Pointer):
            primitive = C_NAMESAKES[name]
        checked = typed.PrimitiveCall(
            call, types.INT, name, primitive, typed.Constant(call, types.INT, primitive.value)
        )
        for role, argument in zip(primitive.parameters, arguments, strict=False):
            self._argument(checked, role, argument, first)
            first = None
        if roles and roles[-1] in ("head", "marks"):
            checked.named = tuple(filter(None, map(self.code.unevaluated, arguments[len(roles) - 1 :])))
        if "reduction" in primitive.tags:
            self._check_reduction(checked)
        if "callback" in primitive.tags and checked.callback is None:
            checked.callback = self._deleter(checked)
        self._result(checked)
        self.test.has_chains |= _heads_chain(checked.primitive)
        return checked

    def _with_computed_order(self, call: tree.Call, primitive: Primitive) -> tree.Expr | None:
        """A choice among calls, if one of the orders is no constant."""
        for position, (role, argument) in enumerate(zip(primitive.parameters, call.arguments, strict=False)):
            is_named = isinstance(argument, tree.Name) and argument.name in ORDERS
            if role in ("order", "failure") and not is_named and self.code.constant(argument) is None:
                kind = OperationKind.LOAD if role == "failure" else primitive.kind
                return macros.in_each_order(call, position, C_ORDERS.get(kind, _NUMBERED_ORDERS))
        return None

    def _argument(self, call: typed.PrimitiveCall, role: str, node: tree.Expr, value: Expr | None) -> None:
        """`value` is the argument, if it is checked already."""
        word = node.name if type(node) is tree.Name else ""
        if role == "object":
            call.target = self.code.shared(node, call.syntax)
        elif role == "pointer" and call.name in BY_REFERENCE and is_lvalue(node):
            self._object_or_pointer(call, node)
        elif role == "pointer" and call.name == "atomic_load_explicit" and self._is_the_object(node):
            self.code.warnings.append(
                (node.span, "this lacks an '&'; as in P0098R1, it is the pointer itself that is loaded")
            )
            call.by_reference, call.target = True, self._pointed_to(node, self.code.address(self.code.lvalue(node)))
        elif role == "pointer":
            call.target = self._pointed_to(node, value)
        elif role == "value":
            call.value = value or self.code.value(node)
        elif role == "expected":
            call.expected = (
                self._pointed_to(node)
                if call.primitive.kind is OperationKind.COMPARE_EXCHANGE
                else self.code.value(node)
            )
        elif role in ("order", "failure"):
            numbered = word not in ORDERS and (isinstance(node, tree.Number) or self.test.is_program)
            order = dict(enumerate(_NUMBERED_ORDERS)).get(self.code.integer(node)) if numbered else ORDERS.get(word)
            if order is None:
                raise self.error(node.span, f"expected a memory order{suggestion(word, ORDERS)}")
            call.primitive = _with_order(call.primitive, role, order)
        elif role.startswith("callback"):
            call.callback = self.test.helpers.get(word)
            if call.callback is None or len(call.callback.syntax.parameters) > 1:
                hint = suggestion(word, self.test.helpers)
                raise self.error(node.span, f"expected the name of a helper with one parameter{hint}")

    def _is_the_object(self, node: tree.Expr) -> bool:
        """Whether it is a field that points to nothing that could be loaded."""
        type_ = self.code.type_of(node) if isinstance(node, tree.Member) else None
        return isinstance(type_, Pointer) and isinstance(type_.target, Struct | types.Void)

    def _object_or_pointer(self, call: typed.PrimitiveCall, node: tree.Expr) -> None:
        """An atomic pointer is the object, unless it points to an atomic. A local integer may hold a pointer."""
        found = self.code.lvalue(node)
        type_ = found.object_type if isinstance(found, Indirect) else None
        call.by_reference = isinstance(type_, Integer) or (
            isinstance(type_, Pointer)
            and type_.atomic
            and not (isinstance(type_.target, Scalar) and type_.target.atomic)
        )
        call.target = self._pointed_to(node, self.code.address(found) if call.by_reference else self.code.read(found))

    def _check_reduction(self, call: typed.PrimitiveCall) -> None:
        order = call.primitive.order
        if order not in C_ORDERS[OperationKind.STORE]:
            raise self.error(call.syntax.span, f"the order of {call.name} must be relaxed, release or seq_cst")
        if order is not Order.SEQ_CST:  # a seq_cst one acquires, so a machine must wait for the old value
            call.primitive = call.primitive._replace(tags=call.primitive.tags | {"noreturn"})

    def _deleter(self, call: typed.PrimitiveCall) -> typed.Function | None:
        if typed.constant_value(call.value) == 0:
            return None
        pointer = call.value.type
        if not isinstance(pointer, Pointer) or not (
            isinstance(pointer.target, Scalar) or types.is_aggregate(pointer.target)
        ):
            raise UnsupportedError(f"{call.syntax.span.where}: with no helper, {call.name} needs a typed pointer")
        name = next(each for n in itertools.count() if (each := f"delete{n or ''}") not in self.test.helpers)
        self.test.helpers[name] = implied.deleter(name, pointer, call.syntax)
        return self.test.helpers[name]

    def _pointed_to(self, node: tree.Expr, pointer: Expr | None = None) -> Indirect:
        pointer = pointer or self.code.value(node)
        type_ = types.pointee(pointer.type)
        self.code.scalar(lvalue := Indirect(node, types.value_type(type_), pointer, type_))
        return lvalue

    def _result(self, call: typed.PrimitiveCall) -> None:
        primitive, target = call.primitive, call.target
        operator = "+" if primitive.kind is OperationKind.ADD_UNLESS else primitive.operator
        if target is not None and operator in EXTREMES:
            call.arithmetic = Arithmetic.of("<" if operator == "min" else ">", target.type, target.type)
        elif target is not None and operator not in ("", "="):
            if isinstance(call.value.type, Pointer):  # the operand is a number, whatever is passed
                call.value = typed.Cast(call.syntax, types.LONG, call.value, written=False)
            if operator == "&~":
                call.value = typed.Unary(call.syntax, types.promoted(call.value.type), "~", call.value)
            type_ = types.SIZE if primitive.in_bytes and isinstance(target.type, Pointer) else target.type
            call.arithmetic = Arithmetic.of(operator.strip("~"), type_, call.value.type)
        elif call.expected is not None and primitive.kind is OperationKind.POINTER_COMPARE:
            call.arithmetic = Arithmetic.of(operator, call.value.type, call.expected.type)
        if primitive.kind in _PASSING_ON:
            call.type = call.value.type
        elif target is not None and primitive.result in ("old", "new"):
            call.type = target.type


@cache
def _with_order(primitive: Primitive, role: str, order: Order) -> Primitive:
    return primitive._replace(order=order) if role == "order" else primitive._replace(failure=order)


@cache
def _heads_chain(primitive: Primitive) -> bool:
    return Order.CONSUME in (primitive.order, primitive.failure) or bool(
        primitive.tags & {"read-depends", "dependent-release"}
    )


def is_lvalue(node: tree.Expr) -> bool:
    if isinstance(node, tree.Name):
        return node.name not in CONSTANTS
    if isinstance(node, tree.Unary):
        return node.operator == "*"
    return isinstance(node, tree.Member | tree.Index | tree.String | tree.CompoundLiteral)
