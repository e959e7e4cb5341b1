"""A machine loaded with one path of each thread: its states, and the steps between them."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from litmusgen.engines.machines.instructions import Code, Instruction, Op, mask_of
from litmusgen.engines.machines.machine import Machine
from litmusgen.engines.machines.readers import Readers, rivals_of
from litmusgen.engines.machines.storage import Values, replaced
from litmusgen.engines.tally import Finals
from litmusgen.program import terms
from litmusgen.program.paths import Program


class Snapshot(NamedTuple):
    done: int  # the steps performed so far
    values: Values
    contents: Hashable
    readers: Readers


class Run(NamedTuple):
    """The steps that lead to a state, last first."""

    state: Snapshot
    step: Instruction | None = None
    value: int = 0  # that the step loaded
    earlier: Run | None = None

    def history(self) -> list[Run]:
        """The run after each of its steps, first to last."""
        runs, run = [], self
        while run.earlier is not None:
            runs.append(run)
            run = run.earlier
        return runs[::-1]


class System:
    def __init__(self, program: Program, machine: Machine, codes: Sequence[Code]) -> None:
        self.program, self.machine, self.codes = program, machine, codes
        self.steps = [each for code in codes for each in code.instructions.values() if each.form.op is not Op.FENCE]
        self.everything = mask_of(self.steps)
        self.storage = machine.storage(self.steps, program.memory.initial)
        self._rivals = {step.index: rivals_of(step, self.steps) for step in self.steps}

    def start(self) -> Run:
        return Run(Snapshot(0, (0,) * self.program.action_count, self.storage.start(), Readers()))

    def ready(self, done: int) -> list[Instruction]:
        pending = self.everything & ~done
        return [step for step in self.steps if step.bit & pending and not step.waits & pending]

    def conflicts(self, step: Instruction) -> int:
        """The steps that this one cannot be moved ahead of. A grace period only gains by starting early."""
        rivals = 0 if step.form.op is Op.GRACE_START else self._rivals[step.index]
        return self.storage.conflicts(step) | rivals

    def perform(self, run: Run, step: Instruction) -> Iterator[Run]:
        """Each way to take a ready step now. A load takes only values that keep its thread on the chosen path."""
        before, values, contents, readers = run.state
        if not step.reads and not step.written:
            changed = readers.after(step, self._rivals[step.index])
            if changed is None:
                return
            readers = changed
        done = before | step.bit
        for value, after in self.storage.perform(step, before, values, contents):
            known = replaced(values, step.action.id, value) if step.kept or step.guards else values
            if not step.guards or all(loads & ~done or holds(known) for loads, holds in step.guards):
                yield Run(Snapshot(done, known if step.kept else values, after, readers), step, value, run)

    def finals(self, state: Snapshot) -> Finals:
        finals = []
        for _, thread, register, cell in self.program.observed:
            if cell is not None:
                finals.append(self.storage.final(state.contents, cell))
            else:
                assert thread is not None
                finals.append(terms.evaluate(self.codes[thread].path.registers.get(register, 0), state.values))
        return tuple(finals)
