"""RCU and SRCU: a grace period ends only when the readers that were inside at its start have left.

Nothing after an entry is performed before it, and nothing before an exit after it. An entry waits for nothing
and nothing waits for an exit, so readers order no accesses unless a grace period meets them.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from litmusgen.engines.machines.instructions import Form, Instruction, Op, mask_of
from litmusgen.errors import UnsupportedError
from litmusgen.program.paths import Action, Kind

RCU = -1  # the domain of plain RCU; that of SRCU is a cell

ENTER, EXIT = Form(Op.ENTER, acquire=True), Form(Op.EXIT, release=True)
GRACE_START = Form(Op.GRACE_START, acquire=True, release=True)
GRACE_END = Form(Op.GRACE_END, acquire=True, release=True)


class Sections(NamedTuple):
    entries: set[int]  # action ids
    exits: dict[int, int]  # from the action that leaves a section to the one that entered it


def critical_sections(actions: Sequence[Action]) -> Sections:
    """The outermost RCU sections of a path, and its SRCU sections, which their indices match up."""
    sections = Sections(set(), {})
    depth: Counter[int] = Counter()
    outermost: dict[int, int] = {}
    srcu_locks: list[Action] = []
    for action in actions:
        if action.kind is Kind.RCU_LOCK:
            if not depth[action.thread]:
                outermost[action.thread] = action.id
                sections.entries.add(action.id)
            depth[action.thread] += 1
        elif action.kind is Kind.RCU_UNLOCK and depth[action.thread]:
            depth[action.thread] -= 1
            if not depth[action.thread]:
                sections.exits[action.id] = outermost[action.thread]
        elif "srcu-lock" in action.tags:
            srcu_locks.append(action)
            sections.entries.add(action.id)
        elif "srcu-unlock" in action.tags:
            locks = [lock for lock in srcu_locks if lock.cell == action.cell and action.data_loads >> lock.id & 1]
            if len(locks) != 1:
                raise UnsupportedError(
                    f"line {action.span.line}: the simulators need the index given to {action.primitive} "
                    "to come from one SRCU lock of the same thread, through local variables"
                )
            sections.exits[action.id] = locks[0].id
    return sections


class Readers(NamedTuple):
    inside: int = 0  # the ENTER of each reader that has not left
    awaited: tuple[tuple[int, int], ...] = ()  # each GRACE_START whose end still waits, and for which readers

    def after(self, step: Instruction, rivals: int) -> Readers | None:
        """None if the step cannot be taken now. `rivals` is what `rivals_of` gives for it."""
        op = step.form.op
        if op is Op.ENTER:
            return Readers(self.inside | step.bit, self.awaited)
        if op is Op.EXIT:
            left = ((start, readers & ~step.partner) for start, readers in self.awaited)
            return Readers(self.inside & ~step.partner, tuple(pair for pair in left if pair[1]))
        if op is Op.GRACE_START and self.inside & rivals:
            return Readers(self.inside, tuple(sorted((*self.awaited, (step.bit, self.inside & rivals)))))
        if op is Op.GRACE_END and any(start == step.partner for start, _ in self.awaited):
            return None
        return self


_RIVALS = {Op.ENTER: Op.GRACE_START, Op.GRACE_START: Op.ENTER, Op.GRACE_END: Op.EXIT}


def rivals_of(step: Instruction, steps: Sequence[Instruction]) -> int:
    """The steps whose order with this one decides whether a grace period waits."""
    rival = _RIVALS.get(step.form.op)
    return mask_of(each for each in steps if each.form.op is rival and each.cell == step.cell) if rival else 0
