"""From an assembly test to a program, by following each thread's instructions along every path."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import lru_cache, partial

from litmusgen import limits
from litmusgen.assembly.core import Core
from litmusgen.assembly.cpu import Cpu, InstructionSet, Jump, OperandError, Semantics
from litmusgen.assembly.data import Datum
from litmusgen.assembly.layout import Layout, layout_for
from litmusgen.assembly.litmus import unsupported
from litmusgen.assembly.ordering import RULES
from litmusgen.assembly.tree import AssemblyTest, Column, Instruction, Label
from litmusgen.errors import UnsupportedError
from litmusgen.ir.addresses import Overlaps, resolve_addresses
from litmusgen.ir.idling import Head, end_if_idle
from litmusgen.ir.program import Path, Program, all_actions
from litmusgen.ir.symbolic import Numbering, PathEnded, SymbolicState, each_path
from litmusgen.ir.terms import Term
from litmusgen.ir.waiting import with_rewrites_checked
from litmusgen.memo import while_alive
from litmusgen.records import replace, shallow_copy

_CODE = 0x3B370000  # the address of a thread's first instruction; each takes four bytes
_CERTAIN_TURNS = 4 * limits.UNROLL


@lru_cache(maxsize=4096)  # tests repeat a few instructions endlessly
def _step(instructions: InstructionSet, mnemonic: str, operands: tuple[str, ...]) -> Semantics | str | None:
    """Or else the feature that it belongs to. None for an unknown mnemonic."""
    builder = _builder(instructions, mnemonic.lower())
    try:
        return builder(operands) if builder else _feature(instructions, mnemonic, operands)
    except (ValueError, TypeError, IndexError) as error:
        if feature := _feature(instructions, mnemonic, operands):
            return feature
        if isinstance(error, OperandError):
            raise
        raise OperandError(f"these operands do not fit {mnemonic}") from None


@lru_cache(maxsize=1024)
def _builder(instructions: InstructionSet, mnemonic: str) -> Callable[[Sequence[str]], Semantics] | None:
    for pattern, build in instructions.builders:
        if match := re.fullmatch(pattern, mnemonic):
            return partial(build, match)
    return None


def _feature(instructions: InstructionSet, mnemonic: str, operands: tuple[str, ...]) -> str | None:
    text = f"{mnemonic} {','.join(operands)}".lower().strip()
    return next((name for pattern, name in instructions.refused.items() if re.match(pattern, text)), None)


class _Code:
    def __init__(self, layout: Layout, thread: Column) -> None:
        self.layout, self.source = layout, layout.test.source
        self.instructions: list[Instruction] = []
        self.addresses = dict(layout.addresses)
        labels: set[str] = set()
        for line in thread.code:
            if isinstance(line, Label):
                if line.name in labels:
                    raise self.source.error(line.span, f"{thread.name} has two labels '{line.name}'")
                labels.add(line.name)
                self.addresses[line.name] = _CODE + 4 * len(self.instructions)
            else:
                self.instructions.append(line)
        self.steps = [self._compiled(each) for each in self.instructions]

    def _compiled(self, line: Instruction) -> Semantics:
        try:
            step = _step(self.layout.instructions, line.mnemonic, line.operands)
        except OperandError as error:
            raise self.source.error(line.span, str(error)) from None
        if step is None:
            raise self.source.error(
                line.span, f"litmusgen knows no {self.layout.test.language} instruction '{line.mnemonic}'"
            )
        if isinstance(step, str):
            raise unsupported(line.span.line, f"{step} ({line})")
        return step


class _ThreadRun:
    def __init__(self, code: _Code, numbering: Numbering, number: int, unroll: int) -> None:
        self.code, self.state, self.unroll = code, SymbolicState(numbering, number), unroll
        registers = {name: Datum(value) for name, value in code.layout.registers(number).items()}
        self.cpu = Cpu(Core(self.state, RULES[code.layout.instructions.architecture]), code.addresses, registers)
        self._position = 0
        self._turns: dict[tuple[int, bool], int] = {}  # of each backward jump, and whether the turn was in doubt
        self._uncertainty: dict[int, int] = {}  # of the state, when each instruction last ran
        self._heads: Mapping[int, Head] = {}  # after each backward jump, when it was last taken

    def copy(self) -> _ThreadRun:
        twin, cpu = shallow_copy(self), self.cpu
        twin.cpu = Cpu(cpu.core.copy(), cpu.addresses, dict(cpu.registers), dict(cpu.flags))
        twin.state, twin._turns, twin._uncertainty = twin.cpu.core.state, dict(self._turns), dict(self._uncertainty)
        return twin

    def path(self) -> Path:
        return self.state.path({name: each.term for name, each in self.cpu.registers.items()})

    def advance(self) -> bool:
        code, cpu, state = self.code, self.cpu, self.state
        while (position := self._position) < len(code.steps) and not state.decided:
            state.numbering.step()
            span = code.instructions[position].span
            self._uncertainty[position] = state.uncertainty
            self._position += 1
            cpu.core.span, cpu.following = span, _CODE + 4 * self._position
            try:
                jump = code.steps[position](cpu)
            except OperandError as error:
                raise code.source.error(span, str(error)) from None
            if jump is not None:
                self._take(jump, position)
        return self._position >= len(code.steps)

    def _take(self, jump: Jump, position: int) -> None:
        core, target = self.cpu.core, jump.target.term
        core.branch_on(jump.condition)
        core.branch_on(jump.target)
        if not isinstance(target, int) or not (target == 0 or 0 <= target - _CODE <= 4 * len(self.code.steps)):
            raise UnsupportedError(f"{core.span.where}: a jump to an address that is not one of the thread's labels")
        destination = (target - _CODE) // 4 if target else len(self.code.steps)  # a return with no call ends it
        if destination == self._position or not self.state.decide(jump.condition.term):
            return
        if destination <= position:
            # A loop that only counts runs to its end.
            in_doubt = self._uncertainty.get(destination, self.state.uncertainty) != self.state.uncertainty
            last, self._heads = self._heads.get(position), {**self._heads, position: self._head()}
            retries = last is None or end_if_idle(self.state, last, self._heads[position], core.span)
            self._turns[position, in_doubt] = self._turns.get((position, in_doubt), 0) + 1
            if self._turns[position, in_doubt] > (self.unroll if in_doubt else _CERTAIN_TURNS):
                raise PathEnded(core.span, retries=retries and in_doubt)
        self._position = destination

    def _head(self) -> Head:
        """Every register counts as live, so it takes two equal turns to show that the second is idle."""
        cpu = self.cpu
        values: dict[Hashable, Term | None] = {name: each.known for name, each in cpu.registers.items()}
        for name, flags in cpu.flags.items():
            bits = ("lt", "gt", "eq") if self.code.layout.instructions.architecture == "power" else "NZCV"
            values |= {(name, bit): flags.flag(bit) for bit in bits}
        reserved = cpu.core.reservation
        values["reservation"] = reserved.address if reserved else 0
        return Head(len(self.state.actions), values)


def lower_assembly(test: AssemblyTest, unroll: int = limits.DEFAULT_UNROLL) -> Program:
    return _lower(layout_for(test), unroll)


@while_alive(1)
def _lower(layout: Layout, unroll: int) -> Program:
    architecture = layout.instructions.architecture
    numbering = Numbering(len(layout.test.threads))
    threads = [
        tuple(each_path(partial(_ThreadRun, _Code(layout, thread), numbering, number, unroll)))
        for number, thread in enumerate(layout.test.threads)
    ]
    for action in all_actions(threads):
        if isinstance(action.address, int) and 0 <= action.address - _CODE <= 4 * limits.TOKENS:
            raise unsupported(action.span.line, "instruction fetch, which an access to code needs")
    program = layout.program(_widths(layout, threads))
    program = replace(program, threads=tuple(threads), architecture=architecture, action_count=numbering.count)
    return with_rewrites_checked(resolve_addresses(program, Overlaps.ALIGNED))


def _widths(layout: Layout, threads: Sequence[Sequence[Path]]) -> dict[str, int]:
    """A location with no type is as wide as its widest access, or with none, as any access through a loaded pointer."""
    widest: dict[object, int] = {}
    for action in all_actions(threads):
        if action.address is not None:
            key = action.address if isinstance(action.address, int) else None
            widest[key] = max(widest.get(key, 4), action.int_type.size)
    return {name: widest.get(address) or widest.get(None, 4) for name, address in layout.addresses.items()}
