"""Values with their provenance: how each was computed, for the dependency rules to read."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum, IntEnum, auto

from litmusgen.c import tree, typed, types
from litmusgen.c.types import Arithmetic, Scalar
from litmusgen.ir.terms import Term
from litmusgen.records import entity


class Detail(IntEnum):
    """What the user of a program will look at. The less it is, the more branches can stay merged."""

    VALUES = auto()
    DEPENDENCIES = auto()  # exactly which loads each access depends on
    PROVENANCE = auto()  # and how each value was computed


class Provenance(Enum):
    """The last step that made a value. Each comment gives the operands, and what `name` holds."""

    CONSTANT = auto()  # (): a literal, the address of a named object, a thread's parameter
    UNSET = auto()  # (): what a local holds before it has a value. Only the copy of a struct passes it on
    LOAD = auto()  # (address,): what `action` read. `marked` is the mark of the field or global as spelled
    LOCAL = auto()  # (value,), or (value, address) for a local reached through a pointer; the variable
    PARAMETER = auto()  # (argument,); the parameter. `function` is the helper
    RETURN = auto()  # (value,). `function` is the helper
    PASSED_IN = auto()  # (value,) of a caller's local that `function` reads; its parameter that leads there
    PASSED_OUT = auto()  # the same, for one that `function` wrote before it returned
    UNARY = auto()  # (operand,); - + ! ~
    BINARY = auto()  # (left, right); the operator, also for compound assignment, ++ and --
    CAST = auto()  # (operand,). Only written casts: other steps convert without a step of their own
    MEMBER = auto()  # (address of the struct,): the address of a field; the field
    INDEX = auto()  # (base, index): the address of an element
    SELECT = auto()  # (chosen operand, condition) of ?:
    LOGICAL = auto()  # (left,) if that decided, or (left, right); && or ||
    COMMA = auto()  # (right, left)
    KILL = auto()  # (value,) of kill_dependency
    DEPENDENCY = auto()  # (value,) of atomic_dependency
    POINTER_COMPARE = auto()  # (left, right) of pointer_cmp_*_dep; the operator
    MERGE = auto()  # (): either arm of a branch. Never made where a dependency rule will look
    SUCCESS = auto()  # (loaded value, other inputs...): whether a conditional primitive succeeded


@entity
class Value:
    term: Term
    type: Scalar
    step: Provenance
    node: tree.Node  # the syntax of this step
    operands: tuple[Value, ...] = ()
    loads: int = 0  # a bit for each load that the value has a syntactic data dependency on, as hardware sees it
    name: str = ""
    marked: bool = False  # the local, parameter, return value, field or global carries a dependency
    action: int | None = None
    function: typed.Function | None = None


@entity
class Operands:
    """The `origin` of an access."""

    address: Value
    values: tuple[Value, ...] = ()  # what is stored or added, then what is compared
    call: typed.PrimitiveCall | None = None


@entity
class Naming:
    """A call that has a head or marks, with the locals that give those their meaning."""

    call: typed.PrimitiveCall
    result: Value
    position: int  # how many actions precede the call's end
    variables: Mapping[typed.Variable, Value]  # the value of each, or its address if it is in memory
    held: Mapping[int, Value]  # by address, for those in memory


@entity
class PathRecord:
    """The `origin` of a path: what dependency rules must know though no access shows it."""

    handovers: tuple[Value, ...] = ()  # the LOCAL, PARAMETER, RETURN and DEPENDENCY steps that took a loaded value
    boundaries: tuple[int, ...] = ()  # how many actions precede each unmarked call or return
    comparisons: tuple[tuple[int, Value], ...] = ()  # and each comparison of a loaded pointer
    namings: tuple[Naming, ...] = ()
    steps_pointer: bool = False  # by some number of elements that may not be 0


_CONSTANT, LOCAL = Provenance.CONSTANT, Provenance.LOCAL  # naming a member of an enumeration is slow


def constant(value: Term, type_: Scalar, node: tree.Node) -> Value:
    return Value(value, type_, _CONSTANT, node)


def unset(type_: Scalar, node: tree.Node) -> Value:
    return Value(0, type_, Provenance.UNSET, node)


def converted(value: Value, type_: Scalar) -> Term:
    return value.term if value.type is type_ else types.converted(value.term, value.type, type_)


def passed(
    value: Value, type_: Scalar, step: Provenance, node: tree.Node, name: str = "", marked: bool = False
) -> Value:
    """The same value one step later, converted to the type."""
    term = value.term if value.type is type_ else types.converted(value.term, value.type, type_)
    return Value(term, type_, step, node, (value,), value.loads, name, marked)


def computed(
    arithmetic: Arithmetic, left: Value, right: Value, node: tree.Node, step: Provenance = Provenance.BINARY
) -> Value:
    term = arithmetic.apply(left.term, right.term)
    return Value(term, arithmetic.type, step, node, (left, right), left.loads | right.loads, arithmetic.operator)
