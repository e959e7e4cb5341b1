"""Which variable a name stands for: C's scopes, and in a thread herd7's registers as well.

herd7 has no scopes and no types. So in a thread, a name that C could not resolve is a register: one variable for the
whole thread, which starts at 0. So is a name that the condition observes, wherever it is declared. A register has one
type that holds everything assigned to it. A later statement can show that a name is a register, or widen its type;
`settled` then turns false, and the function is checked again with what was learned.
"""

from __future__ import annotations

from litmusgen.c import typed, types
from litmusgen.c.typed import Variable
from litmusgen.c.types import Pointer, Scalar, Type
from litmusgen.records import entity


@entity
class Binding:
    variable: Variable
    declared: Type | None  # None for a register that no visible declaration gives a type
    static: str = ""  # the global that a static local is


class Scopes:
    def __init__(self, register_types: dict[str, Scalar | None]) -> None:
        """`register_types` has the names that are known to be registers. It lasts from one check to the next."""
        self.variables: list[Variable] = []
        self.registers: dict[str, Variable] = {}
        self.settled = True
        self._types = register_types
        self._scopes: list[dict[str, Binding]] = [{}]  # the innermost first
        self._closed: set[str] = set()
        self._latest: dict[str, Scalar] = {}  # the type of what was last assigned, as the text runs

    def open(self) -> None:
        self._scopes.insert(0, {})

    def close(self) -> None:
        self._closed.update(self._scopes.pop(0))

    def find(self, name: str) -> Binding | None:
        for scope in self._scopes:
            if name in scope:
                return scope[name]
        return None

    def is_register(self, name: str) -> bool:
        return name in self._types

    def hides_outer(self, name: str) -> bool:
        return name not in self._scopes[0] and (outer := self.find(name)) is not None and outer.declared is not None

    def declare(self, name: str, type_: Type, marked: bool, may_hide: bool) -> Variable:
        """A new variable, or the register of that name. With `may_hide`, it is new wherever the name is visible."""
        visible = self.find(name)
        is_register = visible.variable is self.registers.get(name) and not may_hide if visible else name in self._types
        if is_register and isinstance(type_, Scalar):
            variable = self._register(name, type_)
            variable.marked |= marked
        else:
            self.variables.append(variable := Variable(name, type_, marked))
        self._scopes[0][name] = Binding(variable, type_)
        return variable

    def declare_copy(self, name: str, struct: Type) -> Variable:
        """A struct that is a parameter. The variable points to it."""
        self.variables.append(variable := Variable(name, Pointer(struct)))
        self._scopes[0][name] = Binding(variable, struct)
        return variable

    def temporary(self, name: str, type_: Type) -> Variable:
        """It is marked, so that no chain ends in it."""
        self.variables.append(variable := Variable(name, type_, marked=True, assigned=True))
        return variable

    def declare_static(self, name: str, shared: str) -> None:
        self._scopes[0][name] = Binding(Variable(name, types.VOID), types.VOID, shared)

    def undeclared(self, name: str, assigned: typed.Expr | None = None) -> tuple[Variable, Scalar]:
        """The register, and the type that it has at this use."""
        self.settled &= name in self._types or name not in self._closed
        # A small constant fits every type, and says nothing of whether the register is a pointer.
        small = isinstance(assigned, typed.Constant) and 0 <= assigned.value < 128
        type_ = None
        if assigned is not None:
            type_ = assigned.type if isinstance(assigned.type, Pointer) else types.promoted(assigned.type)
            if typed.constant_value(assigned) != 0:
                self._latest[name] = type_
        variable = self._register(name, None if small else type_)
        self._scopes[-1].setdefault(name, Binding(variable, None))
        held = types.value_type(variable.type)
        latest = self._latest.get(name, held)
        if assigned is not None or not (isinstance(held, Pointer) or isinstance(latest, Pointer)):
            return variable, held
        return variable, latest if isinstance(latest, Pointer) else types.LONG

    def _register(self, name: str, type_: Scalar | None) -> Variable:
        known = self._types.get(name)
        if known is None or (type_ is not None and known == Pointer(types.VOID) and isinstance(type_, Pointer)):
            known = type_
        elif type_ is not None and type_ != known and not (isinstance(known, Pointer) and isinstance(type_, Pointer)):
            known = max(types.LONG, known, type_, key=types.size_of)
        self._types[name] = known
        if name not in self.registers:
            self.registers[name] = Variable(name, known or types.INT)
            self.variables.append(self.registers[name])
        self.settled &= self.registers[name].type == (known or types.INT)
        return self.registers[name]
