"""The locations and registers of an assembly test, and what its condition observes.

As in herd7, whatever has no declared type is shown as an `int`.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from litmusgen import limits
from litmusgen.assembly.sets import instruction_set
from litmusgen.assembly.tree import AssemblyTest, Instruction
from litmusgen.c import tree, types
from litmusgen.c.conditions import places_in, proposition_term
from litmusgen.c.declarations import Declarations
from litmusgen.c.printer import print_place
from litmusgen.c.rewriting import constant
from litmusgen.errors import suggestion
from litmusgen.ir import terms
from litmusgen.ir.memory import FIRST_ADDRESS, STRIDE, Memory
from litmusgen.ir.program import Observed, Program
from litmusgen.ir.terms import INT, IntType, Term
from litmusgen.memo import by_identity
from litmusgen.source import SourceWarning


class Layout:
    def __init__(self, test: AssemblyTest) -> None:
        self.test, self.instructions = test, instruction_set(test.language)
        self.warnings: list[SourceWarning] = []
        self._types: dict[tuple[int | None, str], types.Type] = {}
        self._asked = tree.walk(test.locations, test.condition)
        self._filtered = tree.walk(test.filter)
        self.addresses = {name: FIRST_ADDRESS + STRIDE * at for at, name in enumerate(dict.fromkeys(self._names()))}
        self._add_unknown()
        given: dict[object, object] = {}
        for each in test.initial:
            if each.thread is not None and each.thread >= len(test.threads):
                raise test.source.error(each.span, f"there is no thread P{each.thread}")
            if (
                each.initializer
                and given.setdefault((each.thread, each.name, each.part), each.initializer) != each.initializer
            ):
                raise test.source.error(each.span, f"'{each.name}' has another initial value already")
            if each.type is not None:
                self._types[each.thread, each.name] = self._declarations.of_object(each)

    @property
    def _declarations(self) -> Declarations:
        return Declarations(self.test.source, {}, self._value)

    def _names(self) -> Iterator[str]:
        for each in self.test.initial:
            if each.thread is None and not each.name.startswith("%"):
                yield each.name
            yield from (node.name for node in tree.walk(each.initializer) if isinstance(node, tree.Name))
        if locations := self.instructions.locations:
            for thread in self.test.threads:
                for line in thread.code:
                    yield from locations(line.operands) if isinstance(line, Instruction) else ()

    def _add_unknown(self) -> None:
        nodes = self._asked + self._filtered
        registers = {id(each.path) for each in nodes if isinstance(each, tree.Place) and each.thread is not None}
        for node in nodes:
            if isinstance(node, tree.Name) and id(node) not in registers and node.name not in self.addresses:
                message = f"nothing declares or uses '{node.name}', so it is a new location that holds 0"
                self.warnings.append(
                    self.test.source.warning(node.span, message + suggestion(node.name, self.addresses))
                )
                self.addresses[node.name] = FIRST_ADDRESS + STRIDE * len(self.addresses)

    def _value(self, node: tree.Expr) -> int:
        if type(node) is tree.Name:
            return self.addresses[node.name]
        if (value := constant(node)) is not None:
            return value
        match node:
            case tree.Unary("&", tree.Name(name)):
                return self.addresses[name]
            case tree.Binary("+", left, right):
                return self._value(left) + self._value(right)
            case tree.Index() | tree.Unary("&", tree.Index()):
                return self._located(node.operand if isinstance(node, tree.Unary) else node)[0]
        raise self.test.source.error(node.span, "expected a number or the name of a location")

    def _located(self, path: tree.Expr) -> tuple[int, types.Type | None]:
        if isinstance(path, tree.Name):
            return self.addresses[path.name], self._types.get((None, path.name))
        if isinstance(path, tree.Index):
            (start, array), index = self._located(path.base), self._value(path.index)
            if isinstance(array, types.Array) and 0 <= index < array.length:
                return start + index * types.size_of(array.element), array.element
        raise self.test.source.error(path.span, "expected a location, or an element of an array that the test declares")

    def registers(self, thread: int) -> dict[str, int]:
        """Those that the initial block sets."""
        given = [each for each in self.test.initial if each.thread == thread or each.name[0] == "%"]
        declarations = self._declarations
        return {
            each.name: terms.ADDRESS.wrap(self._value(value))
            for each in given
            for value in declarations.initializers(types.LONG, each.initializer).values()
        }

    def program(self, widths: Mapping[str, int]) -> Program:
        """With no threads. `widths` has the sizes of those locations that have no type, and need more than an `int`."""
        memory, test = Memory(self.instructions.big_endian), self.test
        for name, address in self.addresses.items():
            type_ = self._types.get((None, name)) or types.Integer(terms.signed(widths.get(name, INT.size)))
            memory.add(name, types.size_of(type_), types.cells_of(name, type_, address))
            if len(memory.cells) > limits.CELLS:
                raise test.source.error(test.span, f"more shared locations than the limit of {limits.CELLS}")
        for each in test.initial:
            if each.thread is None and each.name in self.addresses:
                start, declared = self._located(each.part or tree.Name(each.name))
                for offset, value in self._declarations.initializers(declared or types.LONG, each.initializer).items():
                    cell = memory.cell_at[start + offset]
                    memory.initial[cell] = memory.cells[cell].int_type.wrap(self._value(value))
        order = self.instructions.order
        shown = places_in(self._elements(self._asked) if test.locations else self._asked, order)
        places = shown | places_in(self._filtered, order) if self._filtered else shown
        observed = {key: self._observed(key, place, memory) for key, place in places.items()}
        condition, keep = self._proposition(test.condition, observed), self._proposition(test.filter, observed)
        return Program(test.source, memory, tuple(observed.values()), len(shown), condition, keep)

    def _elements(self, nodes: list[tree.Node]) -> Iterator[tree.Node]:
        """To show an array is to show each element."""
        for node in nodes:
            if (
                isinstance(node, tree.Place)
                and node.thread is None
                and node in self.test.locations
                and isinstance(array := self._located(node.path)[1], types.Array)
            ):
                yield from (tree.Place(None, tree.Index(node.path, tree.Number(at))) for at in range(array.length))
            else:
                yield node

    def _observed(self, key: str, place: tree.Place, memory: Memory) -> Observed:
        if place.thread is not None:
            name = key.partition(":")[2]
            return Observed(key, place.thread, name, 0, self._shown_as(self._types.get((place.thread, name)), place))
        address, declared = self._located(place.path)
        int_type, cell = self._shown_as(declared, place), memory.cell_at[address]
        return Observed(key, None, "", terms.cast(terms.Read(cell, memory.cells[cell].int_type), int_type), int_type)

    def _shown_as(self, declared: types.Type | None, place: tree.Place) -> IntType:
        if declared is not None and not isinstance(declared, types.Scalar):
            raise self.test.source.error(place.span, f"'{print_place(place)}' is an array; name one of its elements")
        return INT if declared is None else declared.int_type

    def _proposition(self, proposition: tree.Proposition | None, observed: Mapping[str, Observed]) -> Term:
        if proposition is None:
            return 1
        reads = {key: terms.Read(position, each.int_type) for position, (key, each) in enumerate(observed.items())}

        def equation(node: tree.Equation) -> Term:
            left = reads[print_place(node.left)]
            if isinstance(node.right, tree.Place):
                return terms.apply("==", left, reads[print_place(node.right)], terms.LONG)
            return terms.apply("==", left, self._value(node.right), left.int_type)

        return proposition_term(proposition, equation)


@by_identity(limits.TESTS_KEPT)  # several oracles ask about the same test in turn
def layout_for(test: AssemblyTest) -> Layout:
    return Layout(test)
