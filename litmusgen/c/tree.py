"""The syntax tree of a litmus test. Nodes are immutable, and equality ignores where they came from."""

from __future__ import annotations

from functools import cache
from typing import Any, Literal

from litmusgen import limits
from litmusgen.memo import by_identity
from litmusgen.records import Record, field, record
from litmusgen.source import NOWHERE, Source, Span


@record
class Node(Record):
    span: Span = field(default=NOWHERE, compare=False, kw_only=True)


# Types, as written. `qualifiers` is sorted, and drawn from `_Atomic`, `const` and `volatile`.


@record
class NamedType(Node):
    name: str  # "int", "unsigned long", "atomic_int", "struct node"
    qualifiers: tuple[str, ...] = ()


@record
class PointerType(Node):
    target: TypeName
    qualifiers: tuple[str, ...] = ()


@record
class ArrayType(Node):
    element: TypeName
    length: Expr | None


@record
class FunctionType(Node):
    returns: TypeName
    parameters: tuple[TypeName, ...]
    qualifiers: tuple[str, ...] = ()


@record
class TypeOf(Node):
    operand: Expr
    qualifiers: tuple[str, ...] = ()


# The parser replaces a typedef name by its type, an enumeration by an integer type, and its members by their values.
TypeName = NamedType | PointerType | ArrayType | FunctionType | TypeOf

# Expressions. The parser turns C++ spellings into calls of their C equivalents.


@record
class Number(Node):
    value: int
    suffix: str = ""  # "", "u", "l" or "ul"
    hexadecimal: bool = False  # C gives 0x80000000 and 2147483648 different types


@record
class Name(Node):
    name: str


@record
class Unary(Node):
    operator: str  # - + ! ~ * & ++ --
    operand: Expr


@record
class Postfix(Node):
    operator: str  # ++ --
    operand: Expr


@record
class Binary(Node):
    operator: str  # with && || and the comma
    left: Expr
    right: Expr


@record
class Assign(Node):
    operator: str  # = += -= ...
    target: Expr
    value: Expr


@record
class Conditional(Node):
    condition: Expr
    then: Expr
    otherwise: Expr


@record
class Call(Node):
    function: str
    arguments: tuple[Expr, ...]


@record
class IndirectCall(Node):
    pointer: Expr
    arguments: tuple[Expr, ...]


@record
class Member(Node):
    base: Expr
    name: str
    arrow: bool


@record
class Index(Node):
    base: Expr
    index: Expr


@record
class Cast(Node):
    type: TypeName
    operand: Expr


@record
class SizeOf(Node):
    operand: TypeName | Expr
    alignment: bool = False  # `_Alignof`


@record
class String(Node):
    data: bytes  # without the final zero


@record
class CompoundLiteral(Node):
    type: TypeName
    initializer: InitializerList


@record
class Unsupported(Node):
    """Valid C that has no meaning here. The checker reports all of these together."""

    what: str


@record
class StatementExpression(Node):
    """GNU C's `({ ...; value; })`."""

    body: Block


Expr = (
    StatementExpression
    | Number
    | Name
    | Unary
    | Postfix
    | Binary
    | Assign
    | Conditional
    | Call
    | IndirectCall
    | Member
    | Index
    | Cast
    | SizeOf
    | String
    | CompoundLiteral
    | Unsupported
)


@record
class InitializerList(Node):
    """`{ 1, .pair[1] = 2 }`: each item with its designators, if it has any."""

    items: tuple[tuple[tuple[str | Expr, ...] | None, Expr | InitializerList], ...]


# Statements


@record
class Declaration(Node):
    """A local, parameter, field or global. Only the initial block may omit the type or name a thread."""

    name: str
    type: TypeName | None
    initializer: Expr | InitializerList | None = None
    marked: bool = False  # carries a dependency, under any of the four spellings
    thread: int | None = None
    part: Expr | None = None  # the `a[0]` of `[a[0]] = 1`, which sets only that
    storage: Literal["", "static", "thread_local", "extern"] = ""  # a global is neither "static" nor "extern"
    width: Expr | None = None  # of a bit-field
    alignment: Expr | None = None  # of a field; every whole object is aligned to a page anyway


@record
class ExpressionStatement(Node):
    expression: Expr


@record
class Block(Node):
    statements: tuple[Statement, ...] = ()


@record
class If(Node):
    condition: Expr
    then: Block
    otherwise: Block | None = None


@record
class Loop(Node):
    kind: Literal["while", "do", "for"]
    condition: Expr | None
    body: Block
    start: tuple[Declaration | ExpressionStatement, ...] = ()
    step: Expr | None = None


@record
class Jump(Node):
    kind: Literal["break", "continue", "return"]
    value: Expr | None = None


@record
class Switch(Node):
    value: Expr
    body: Block


@record
class Case(Node):
    """Like a label, it is a statement of its own, before the one that it marks."""

    value: Expr | None  # None for `default`


@record
class Label(Node):
    name: str


@record
class Goto(Node):
    label: str


Statement = Declaration | ExpressionStatement | Block | If | Loop | Jump | Switch | Case | Label | Goto


@record
class StructDefinition(Node):
    name: str  # without the keyword
    fields: tuple[Declaration, ...]
    keyword: str = "struct"  # or "union"

    @property
    def type_name(self) -> str:
        return f"{self.keyword} {self.name}"


@record
class Function(Node):
    """A helper, or a thread. A thread has no return type, and each parameter points to the global of its name."""

    name: str
    parameters: tuple[Declaration, ...]
    body: Block
    returns: TypeName | None = None
    marked: bool = False  # the return value carries a dependency
    extern: bool = False  # stands for another translation unit


# The final condition


@record
class Place(Node):
    """What a state can show: a thread's register, or with no thread a location such as `x` or `nodes[1].a`."""

    thread: int | None
    path: Expr


@record
class Equation(Node):
    """On the right, a bare name stands for the address of that location."""

    left: Place
    right: Place | Expr
    equal: bool = True


@record
class Negation(Node):
    operand: Proposition


@record
class Junction(Node):
    """With no operands, `and` is true and `or` is false."""

    operator: Literal["and", "or"]
    operands: tuple[Proposition, ...]


Proposition = Equation | Negation | Junction
TRUE = Junction("and", ())
Quantifier = Literal["exists", "~exists", "forall"]


@record
class Test(Node):
    __test__ = False  # not a pytest class

    name: str
    structs: tuple[StructDefinition, ...]
    initial: tuple[Declaration, ...]
    helpers: tuple[Function, ...]
    threads: tuple[Function, ...]
    quantifier: Quantifier
    condition: Proposition
    filter: Proposition | None = None
    locations: tuple[Place, ...] = ()
    metadata: tuple[str, ...] = ()  # the header's lines after the title
    comments: tuple[str, ...] = field(default=(), compare=False)  # those outside functions
    source: Source = field(default=Source("<test>", ""), compare=False)


@record
class TranslationUnit(Test):
    """A `.c` file, as far as `main` reaches. Every function is a helper, and the question is about its assertions."""


NO_TEST = Test("", (), (), (), (), "exists", TRUE)
_LEAF_TYPES = ("str", "int", "bool", "bytes", "Literal", "Quantifier", "tuple[str, ...]")


def walk(*roots: object) -> list[Node]:
    """Every node at or under the roots, parents first and in the order of their fields."""
    found: list[Node] = []
    _gather(roots, found)
    return found


@by_identity(limits.THREADS_KEPT)
def nodes_of(function: Function) -> list[Node]:
    """As `walk`. Tests share functions, and so do the variants of one test."""
    return [function, *walk(function.parameters, function.body, function.returns)]


def code_nodes(test: Test) -> list[Node]:
    """Those of the helpers and threads."""
    return walk(test.helpers, test.threads)


def functions_called(test: Test) -> set[str]:
    """By the helpers and threads."""
    return set().union(*map(_called_by, (*test.helpers, *test.threads)))


@by_identity(limits.THREADS_KEPT)
def _called_by(function: Function) -> set[str]:
    return {node.function for node in nodes_of(function) if type(node) is Call}


@cache
def branches(kind: Any) -> tuple[str, ...]:
    """The fields that can hold nodes."""
    written = {name: each for base in reversed(kind.__mro__[:-1]) for name, each in base.__annotations__.items()}
    return tuple([name for name in kind.compared if not written[name].startswith(_LEAF_TYPES)])


def _gather(item: Any, found: list[Node]) -> None:
    kind: type = type(item)
    if kind is tuple:
        for each in item:
            _gather(each, found)
    elif kind is Name or kind is Number or kind is NamedType:
        found.append(item)
    elif kind is Function:
        found += nodes_of(item)
    elif isinstance(item, Node):
        found.append(item)
        for name in branches(kind):
            if child := getattr(item, name):
                _gather(child, found)
