"""The typed tree: a test with every name, type and primitive resolved. `check.check` makes it, once.

Lowering, printing for compilers, rewriting and lint all read this tree, and none of them decides again what a name or
an operator means. Blocks are gone, since each use of a name has its `Variable`. A conversion that C implies has no
node: whatever takes a value converts it to the type that it wants. Each node keeps the syntax that it came from.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from litmusgen.c import tree, types
from litmusgen.c.library import Service
from litmusgen.c.primitives import OperationKind, Primitive
from litmusgen.c.types import Arithmetic, BitField, Scalar, Struct, Type
from litmusgen.ir.memory import Memory
from litmusgen.ir.program import Order, Program
from litmusgen.ir.terms import Term
from litmusgen.records import entity, field, fields_of, replace
from litmusgen.source import SourceWarning, Span


@entity
class Variable:
    name: str
    type: Type
    marked: bool = False  # carries a dependency
    escapes: bool = False  # its address is taken
    assigned: bool = False
    first_read: Span | None = None
    atomic: bool = False  # it is declared so, though `type` is that of its value
    starts_unset: bool = False  # in a program, it may be read before it has a value; in a litmus test that gives 0

    @property
    def object_type(self) -> Type:
        return self.type._replace(atomic=True) if self.atomic and isinstance(self.type, Scalar) else self.type

    @property
    def in_memory(self) -> bool:
        return self.escapes or not (type(self.type) is types.Integer or type(self.type) is types.Pointer)


class Global(NamedTuple):
    type: Type
    address: int
    marked: bool
    declared: bool  # with a type, in the initial block
    # Thread-local. In a litmus test `type` is an array, with an element for each thread; in a program see `OwnCopy`.
    per_thread: bool = False


@entity
class Expr:
    syntax: tree.Node
    type: Scalar


@entity
class Constant(Expr):
    value: int


@entity
class GlobalAddress(Constant):
    name: str


@entity
class ThreadNumber(Expr):
    """Picks the running thread's copy of a thread-local object."""


@entity
class OwnCopy(Expr):
    """The address of the running thread's copy of a thread-local object, in a program."""

    name: str


@entity
class LocalAddress(Expr):
    variable: Variable


@entity
class FieldAddress(Expr):
    base: Expr
    name: str
    offset: int


@entity
class Local(Expr):
    """An lvalue. Its type is the variable's, unless that is one of herd7's registers and holds several types."""

    variable: Variable
    discarded: bool = False  # as in `(void)unused`, so it need not have a value


@entity
class Indirect(Expr):
    """The lvalue at an address. As an operand, an lvalue is read."""

    address: Expr
    object_type: Type
    marked: bool = False
    order: Order = Order.PLAIN  # of an operator on it: seq_cst on an atomic object, relaxed in ACCESS_ONCE
    bits: BitField | None = None  # then `object_type` and `address` are those of its location
    copied: bool = False  # it is read only as part of something larger, so it need not have a value yet

    @property
    def location(self) -> Indirect:
        return replace(self, type=types.value_type(self.object_type), bits=None, copied=True)


Lvalue = Local | Indirect


@entity
class Cast(Expr):
    operand: Expr
    written: bool = True  # not so where an array turns into a pointer


@entity
class Unary(Expr):
    operator: str  # - + ! ~
    operand: Expr


@entity
class Binary(Expr):
    """Also the address of an element, if its syntax is an index."""

    arithmetic: Arithmetic
    left: Expr
    right: Expr


@entity
class Logical(Expr):
    operator: str  # && ||
    left: Expr
    right: Expr


@entity
class Comma(Expr):
    left: Expr
    right: Expr


@entity
class Conditional(Expr):
    condition: Expr
    then: Expr
    otherwise: Expr


@entity
class Assign(Expr):
    """Also `++` and `--`, and the declaration of a scalar."""

    target: Lvalue
    value: Expr
    arithmetic: Arithmetic | None = None  # of a compound assignment
    postfix: bool = False


@entity
class Call(Expr):
    function: Function
    arguments: tuple[Expr, ...]
    element: Type | None = None  # what the caller takes the result to point to, in case the function allocates it
    discarded: bool = False  # so the function need not return a value


@entity
class ServiceCall(Expr):
    service: Service
    arguments: tuple[Expr, ...]
    element: Type | None = None  # of an allocation


@entity
class PrimitiveCall(Expr):
    name: str
    primitive: Primitive  # with the orders that the arguments give
    value: Expr  # a constant, if no argument gives it
    target: Indirect | None = None
    expected: Expr | None = None  # for C's compare-exchange, the lvalue that holds it
    arithmetic: Arithmetic | None = None
    callback: Function | None = None
    by_reference: bool = False  # the argument is the target itself, where a pointer is usual
    named: tuple[Expr, ...] = field(default=(), compare=False)  # its head or its marks, which are not evaluated


@entity
class StatementExpression(Expr):
    body: Block
    value: Expr


@entity
class Initialize:
    """The declaration of a struct or an array, or of a scalar that starts with no value."""

    syntax: tree.Node
    variable: Variable
    offsets: tuple[int, ...]  # of the scalars that are not just 0
    values: tuple[Expr, ...]


@entity
class If:
    condition: Expr
    then: Block
    otherwise: Block


@entity
class Loop:
    syntax: tree.Loop
    condition: Expr | None
    body: Block
    step: Expr | None


@entity
class Jump:
    syntax: tree.Jump
    value: Expr | None
    cleanup: tuple[Expr, ...]  # leaves the RCU readers whose scopes end


@entity
class Label:
    """Also a case of a switch, which is a row of tests that each go to one."""

    syntax: tree.Node


@entity
class Goto:
    label: Label = field(compare=False)


Statement = Expr | Initialize | If | Loop | Jump | Label | Goto
Block = tuple[Statement, ...]


@entity
class Function:
    syntax: tree.Function
    returns: Scalar | None
    parameters: tuple[Variable, ...] = ()  # a thread has none: its body starts by setting them
    variables: Sequence[Variable] = ()
    body: Block = ()
    registers: Mapping[str, Variable] = field(default_factory=dict)  # those that the condition names
    nested_assignments: bool = False  # some expression assigns inside an operand
    # A struct is passed as a pointer to a copy, and returned through a pointer that comes before the other arguments.
    parameter_types: tuple[Type, ...] = ()  # as declared
    returned_struct: Struct | None = None
    has_labels: bool = False

    def never_set(self) -> list[Variable]:
        """Those that are read all the same."""
        return [each for each in self.variables if each.first_read and not each.assigned]


@entity
class Test:
    __test__ = False  # not a pytest class

    syntax: tree.Test
    layout: Program  # with no threads
    structs: dict[str, Struct]
    globals: dict[str, Global]
    helpers: dict[str, Function]
    threads: list[Function]
    marked_cells: set[int]
    warnings: list[SourceWarning]
    race_warnings: list[SourceWarning]  # worth giving only if there is a race
    has_chains: bool  # a consume load, or a store that releases only what depends on it
    statics: dict[int, str] = field(default_factory=dict)  # the global of each static local, by its declaration's id
    static_definitions: dict[str, tree.Declaration] = field(default_factory=dict)  # of those, in terms of globals
    narrow_sizes: set[int] = field(default_factory=set)  # to which a cast narrows what a pointer points to
    unsupported: dict[Span, str] = field(default_factory=dict)  # while it is being checked
    uses_services: bool = False
    has_loops: bool = False
    runtime: Any = None  # in the copy that is a lowered program's origin: what it makes while it runs, if anything
    is_program: bool = False  # then its one thread calls `main`

    @staticmethod
    def blank(syntax: tree.Test) -> Test:
        test = Test(syntax, Program(syntax.source, Memory(), (), 0, 1, 1), {}, {}, {}, [], set(), [], [], False)
        test.is_program = test.layout.asks_about_assertions = type(syntax) is tree.TranslationUnit
        return test

    def nodes(self) -> Iterator[Statement]:
        return walk(*(each.body for each in (*self.helpers.values(), *self.threads)))


@cache
def _own_fields(kind: type) -> list[str]:
    return [name for name, each in fields_of(kind).items() if each.compare and name not in ("syntax", "type")]


def children(parent: Statement) -> list[Statement]:
    found = []
    kind: type = type(parent)
    for name in _own_fields(kind):
        if type(value := getattr(parent, name)) is tuple:
            found += [each for each in value if isinstance(each, Statement)]
        elif isinstance(value, Statement):
            found.append(value)
    return found


ABSENT = Constant(tree.Node(), types.INT, 0)  # an operand that a primitive lacks


def operands(node: Expr) -> Sequence[Expr]:
    """The expressions whose values it takes. For an lvalue that it does not just read, that is the address."""
    if type(node) is Assign:
        return (node.value, node.target.address) if type(node.target) is Indirect else (node.value,)
    if type(node) is PrimitiveCall:
        third = node.expected or ABSENT
        if node.expected and node.primitive.kind is OperationKind.COMPARE_EXCHANGE:
            (third,) = operands(third)
        return node.value, node.target.address if node.target else ABSENT, third
    if type(node) is Indirect:
        return (node.address,)
    if type(node) is Binary:
        return node.left, node.right
    if type(node) is Cast:
        return (node.operand,)
    return () if type(node) is StatementExpression else [each for each in children(node) if isinstance(each, Expr)]


def walk(*blocks: Sequence[Statement]) -> Iterator[Statement]:
    stack = [each for block in reversed(blocks) for each in reversed(block)]
    while stack:
        yield (current := stack.pop())
        stack += reversed(children(current))


def root_variable(lvalue: Lvalue) -> Variable | None:
    """The local that the lvalue is, or names a field or an element of."""
    if isinstance(lvalue, Local):
        return lvalue.variable
    part = lvalue.address
    while type(part) is FieldAddress or type(part) is Cast or type(part) is Binary:
        part = part.base if isinstance(part, FieldAddress) else part.operand if isinstance(part, Cast) else part.left
    return part.variable if type(part) is LocalAddress else None


def constant_value(expression: Expr) -> int | None:
    """None if it is no constant, or is undefined."""
    if isinstance(expression, Constant):
        return expression.value
    result: Term | None = None
    match expression:
        case FieldAddress(base=base) if (start := constant_value(base)) is not None:
            result = start + expression.offset
        case Cast(operand=operand) if (value := constant_value(operand)) is not None:
            result = types.converted(value, operand.type, expression.type)
        case Unary(operand=operand) if (value := constant_value(operand)) is not None:
            result = types.unary(expression.operator, value, expression.type)
        case Binary(arithmetic=arithmetic):
            left, right = constant_value(expression.left), constant_value(expression.right)
            if left is not None and right is not None and not any(bad for bad, _ in arithmetic.hazards(left, right)):
                result = arithmetic.apply(left, right)
        case Logical(left=first) if (value := constant_value(first)) is not None:
            decided = value if bool(value) == (expression.operator == "||") else constant_value(expression.right)
            result = None if decided is None else int(bool(decided))
        case Conditional(condition=condition) if (value := constant_value(condition)) is not None:
            result = constant_value(
                Cast(expression.syntax, expression.type, expression.then if value else expression.otherwise)
            )
    return result if isinstance(result, int) else None
