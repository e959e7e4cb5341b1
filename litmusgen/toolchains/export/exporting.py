"""Writes a compiled test in herd7's format, and checks that the text has the outcomes of the machine code."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

from litmusgen.assembly.lowering import lower_assembly
from litmusgen.assembly.sets import instruction_set
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c.emit.unit import Unit
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, State
from litmusgen.errors import LitmusgenError, UnsupportedError
from litmusgen.ir import terms
from litmusgen.ir.memory import SharedObject
from litmusgen.ir.program import Observed, Program, all_actions
from litmusgen.ir.terms import IntType, Read, Term
from litmusgen.languages import parse_text, print_test
from litmusgen.records import replace
from litmusgen.toolchains.export.columns import Column
from litmusgen.toolchains.export.flow import Flow
from litmusgen.toolchains.export.syntax import SYNTAXES
from litmusgen.toolchains.lifter.checking import Checked, run_on_model
from litmusgen.toolchains.lifter.image import Image
from litmusgen.toolchains.lifter.lifting import lift
from litmusgen.toolchains.lifter.threads import result_address

_STATUS = "herd7 does not let a branch on the result of stwcx. wait for its lwarx, so it allows more than POWER does."


def export(unit: Unit, checked: Checked, options: Options, oracle: str, state: State | None = None) -> str:
    """Of a mixture, it takes one that has the state, or in which the condition can hold."""
    if unit.target.calls or unit.target.test.is_program:
        raise UnsupportedError("an assembly test has no main, assertion or allocation")
    code, flows = _one_mixture(unit, checked, options, state), [Flow() for _ in unit.program.threads]
    program = lift(unit, code, options.unroll, lambda run, *sites: flows[run.state.thread].watch(run, *sites)).program
    writer = _Writer(program, code, flows)
    comments = [f"The machine code of {oracle}.", *writer.comments]
    wanted = writer.states(program, run_on_model(code, options, program))
    try:
        test = parse_text(writer.text(re.sub(r"\s", "_", unit.target.test.syntax.name)), "the exported test")
        assert isinstance(test, AssemblyTest)
        for unroll in range(options.unroll + 1):  # retries add nothing, and cost much
            exported = lower_assembly(test, unroll)
            if (found := writer.states(exported, run_on_model(code, options, exported))) >= wanted:
                break
    except LitmusgenError as error:
        raise UnsupportedError(f"this machine code cannot be written as an assembly test: {error}") from None
    if found > wanted and code.architecture.status_from_load:
        comments.append(_STATUS)
    elif found != wanted:
        raise UnsupportedError("this machine code cannot be written as an assembly test with the same outcomes")
    return print_test(replace(test, metadata=('"' + " ".join(comments) + '"', *test.metadata)))


def _one_mixture(unit: Unit, checked: Checked, options: Options, state: State | None) -> Image:
    def shows(result: Result) -> bool:
        return result.positive > 0 if state is None else state in (result.states or ())

    code = checked.lifted.image
    for function, (own, *others) in checked.lifted.image.alternatives.items():
        code = replace(code, alternatives=code.alternatives | {function: (own,)})
        if shows(checked.result) and not shows(run_on_model(code, options, lift(unit, code, options.unroll).program)):
            code = replace(code, alternatives=code.alternatives | {function: tuple(others)})
    return code


def _uncast(term: Term) -> Term:
    return term.operands[0] if isinstance(term, terms.Operation) and term.operator == "cast" else term


def _type_name(int_type: IntType) -> str:
    if int_type.bits > 64:
        return "__int128_t" if int_type.signed else "__uint128_t"
    return f"{'' if int_type.signed else 'u'}int{8 * int_type.size}_t"


class _Writer:
    def __init__(self, program: Program, code: Image, flows: list[Flow]) -> None:
        self._program, self._syntax = program.uncut or program, SYNTAXES[code.architecture.name]
        self._memory, self._is_mixed = self._program.memory, program.uncut is not None
        # A 16-byte value takes two registers, the low half first.
        self._keys = [[self._location(each)] if each.thread is None else [] for each in self._program.observed]
        self._columns = []
        for number, flow in enumerate(flows):
            sizes = {at: each.int_type.size for at, each in enumerate(program.observed) if each.thread == number}
            own = [(at, offset) for at, size in sizes.items() for offset in range(0, size, 8)]
            results = [(result_address(at) + offset, min(8, sizes[at])) for at, offset in own]
            self._columns.append(Column(number, flow, code.architecture, self._memory, results))
            for (at, _), register in zip(own, self._columns[-1].results, strict=True):
                self._keys[at].append(f"{number}:{register}")
        renamed = [
            f"{keys[0]} is {each.key}" if len(keys) == 1 else f"{' and '.join(keys)} are the halves of {each.key}"
            for keys, each in zip(self._keys, program.observed, strict=True)
            if keys != [each.key]
        ]
        self.comments = [f"{', '.join(renamed)}."] if renamed else []
        self.comments += ["Its model is RVWMO with Ztso."] if code.model != code.architecture.model else []

    def _name(self, owner: SharedObject) -> str:
        return (
            f"{owner.name}_" if owner.name.lower() in instruction_set(self._syntax.language).registers else owner.name
        )

    def _element(self, owner: SharedObject) -> IntType:
        """An object with several parts is an array of the narrowest, or of bytes if the condition points into one."""
        narrowest = min((self._memory.cells[cell].int_type for cell in owner.cells), default=terms.INT)
        asked = (each for each in terms.constants(self._program.condition) if self._memory.object_near(each) == owner)
        if any((each - owner.address) % narrowest.size for each in asked):
            return terms.unsigned(1)
        return narrowest._replace(bits=8 * narrowest.size)

    def _length(self, owner: SharedObject) -> int:
        """An access of a word may run past a smaller object."""
        ends = (
            each.start + each.int_type.size - owner.address for each in all_actions(self._program.threads) if each.start
        )
        size = max([owner.size, *(end for end in ends if 0 < end <= owner.size + 16)])
        return -(-size // self._element(owner).size)

    def _location(self, observed: Observed) -> str:
        cell = self._memory.cells[observed.contents.action] if isinstance(observed.contents, Read) else None
        owner = cell and self._memory.object_near(cell.address)
        if not cell or not owner or cell.int_type.size != self._element(owner).size:
            raise UnsupportedError(
                f"an assembly test cannot show {observed.key}, since its object has parts of two sizes"
            )
        index = (cell.address - owner.address) // cell.int_type.size
        return self._name(owner) + (f"[{index}]" if self._length(owner) > 1 else "")

    def _value(self, value: int) -> str:
        owner = self._memory.object_near(value)
        if owner is None:
            return str(value)
        index, rest = divmod(value - owner.address, self._element(owner).size)
        if rest or not 0 <= index < self._length(owner):
            return f"{self._name(owner)}+{value - owner.address}"
        return f"&{self._name(owner)}[{index}]" if index else self._name(owner)

    def _declarations(self) -> Iterator[str]:
        memory = self._memory
        for owner in memory.objects.values():
            element, length = self._element(owner), self._length(owner)
            parts = (memory.contents(owner.address + at * element.size, element) for at in range(length))
            values = [self._value(element.wrap(terms.evaluate(each, memory.initial))) for each in parts]
            head = f"{_type_name(element)} {self._name(owner)}"
            yield f"{head}[{length}] = {{{', '.join(values)}}};" if length > 1 else f"{head} = {values[0]};"
        for number, column in enumerate(self._columns):
            for value, register in column.initial.items():
                yield f"{'' if memory.object_near(value) else 'int64_t '}{number}:{register} = {self._value(value)};"
        for at, each in enumerate(self._program.observed):
            if each.thread is not None:
                yield from (f"{_type_name(self._type(at))} {key};" for key in self._keys[at])

    def _type(self, observed: int) -> IntType:
        """Of each of its keys."""
        return self._program.observed[observed].int_type if len(self._keys[observed]) == 1 else terms.unsigned(8)

    def _parts(self, observed: int, value: int) -> list[int]:
        return [value] if len(self._keys[observed]) == 1 else [value % (1 << 64), (value >> 64) % (1 << 64)]

    def _proposition(self, term: Term) -> str:
        if not isinstance(term, terms.Operation):
            return "true" if term else "false"
        if term.operator in "&|":
            return (
                "(" + (" /\\ " if term.operator == "&" else " \\/ ").join(map(self._proposition, term.operands)) + ")"
            )
        left, right = map(_uncast, term.operands)
        if not isinstance(left, Read):
            return ("~" if term.operator == "==" else "") + f"({self._proposition(left)})"
        if isinstance(right, Read):
            others = self._keys[right.action]
        else:
            others = list(map(self._value, self._parts(left.action, terms.evaluate(right, ()))))
        equations = " /\\ ".join(f"{key}={other}" for key, other in zip(self._keys[left.action], others, strict=False))
        return f"{'~' if term.operator == '!=' else ''}({equations})"

    def text(self, name: str) -> str:
        program = self._program
        columns = [[f"P{number}", *column.lines] for number, column in enumerate(self._columns)]
        rows = (" | ".join(row) + " ;" for row in itertools.zip_longest(*columns, fillvalue=""))
        lines = [f"{self._syntax.language} {name}", *(["Variant=mixed"] if self._is_mixed else [])]
        lines += ["{", *self._declarations(), "}", *rows]
        lines.append(f"locations [{'; '.join(itertools.chain(*self._keys[: program.shown]))}]")
        lines += [f"filter {self._proposition(program.filter)}"] if program.filter != 1 else []
        return "\n".join([*lines, f"{program.origin.syntax.quantifier} ({self._proposition(program.condition)})", ""])

    def states(self, program: Program, result: Result) -> set[frozenset[tuple[str, object]]]:
        """In a form that is the same for the machine code and for the text."""
        is_text = program.architecture != ""
        sizes = {key: self._type(at)._replace(signed=False) for at, keys in enumerate(self._keys) for key in keys}

        def plain(key: str, shown: int | str) -> tuple[str, object]:
            value = program.memory.value_of(shown) or 0
            if owner := program.memory.object_near(value) if isinstance(shown, str) else None:
                return key, (owner.name if is_text else self._name(owner), value - owner.address)
            return key, sizes[key].wrap(value)

        def split(state: State) -> Iterator[tuple[str, int | str]]:
            for at, shown in enumerate(state):
                yield from zip(
                    self._keys[at], self._parts(at, shown) if isinstance(shown, int) else [shown], strict=False
                )

        named = (zip(result.keys, each, strict=True) if is_text else split(each) for each in result.states or ())
        return {frozenset(itertools.starmap(plain, each)) for each in named}
