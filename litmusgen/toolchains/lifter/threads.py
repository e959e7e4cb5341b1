"""Follows one thread's machine code from its entry to its return, along one path."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from litmusgen import limits
from litmusgen.assembly.core import Core
from litmusgen.assembly.data import Datum
from litmusgen.assembly.ordering import RULES
from litmusgen.c.emit.target import SERVICE, Target
from litmusgen.errors import UnsupportedError, printable
from litmusgen.ir import terms
from litmusgen.ir.program import Action, Path, Program, Stop
from litmusgen.ir.symbolic import PathEnded, Redundant
from litmusgen.ir.waiting import polled
from litmusgen.source import NOWHERE
from litmusgen.toolchains.lifter import image
from litmusgen.toolchains.lifter.accesses import Accesses
from litmusgen.toolchains.lifter.atomics import AtomicUnit
from litmusgen.toolchains.lifter.data import EFFECT
from litmusgen.toolchains.lifter.decoding import Decoded, Decoder
from litmusgen.toolchains.lifter.instructions import Atomic, Barrier
from litmusgen.toolchains.lifter.processor import PcodeRun, Processor
from litmusgen.toolchains.lifter.ranges import RangedState
from litmusgen.toolchains.lifter.retries import Retries, Site, Snapshot, Turn
from litmusgen.toolchains.lifter.services import Services

_BLOCKED = "litmus_blocked"  # see prelude.h
_CALL_DEPTH = 18
_PRIVATE_TURNS = 4 * limits.UNROLL


class TakesLock(UnsupportedError):
    """A library does an atomic operation under a lock of the C library's."""


class Thread(NamedTuple):
    """What all its paths share."""

    decoder: Decoder
    program: Program
    turns: int  # how often one instruction may access shared memory, or branch on it
    retries: Retries
    target: Target
    may_wait: bool = False  # in the source; only then are paths that wait kept
    watch: Callable[[ThreadRun, Site, Site], None] | None = None  # hears of each instruction, and of the next


class ThreadRun:
    def __init__(self, thread: Thread, state: RangedState) -> None:
        self.thread, self.image, self.state = thread, thread.decoder.image, state
        architecture = self.image.architecture
        rules = RULES[architecture.name]._replace(status_from_load=architecture.status_from_load)
        self.accesses = Accesses(self.image, Core(state, rules))
        self.processor = Processor(self.accesses)
        self.atomics = AtomicUnit(self.processor)
        self.services = Services(self.processor, thread.target)
        self.prologue = 0  # how many uses of registers and stack come before its first instruction
        self._returns: tuple[int, ...] = ()
        self._visits: defaultdict[Site, int] = defaultdict(int)
        self._shared_visits: defaultdict[Site, int] = defaultdict(int)
        self._snapshots: dict[Site, Snapshot] = {}  # from the latest visit that made an action
        self._chosen: dict[int, int] = {}  # among `Image.alternatives`

    def copy(self) -> ThreadRun:
        """Only one that has not started is ever copied."""
        return ThreadRun(self.thread, self.state.copy())

    def path(self) -> Path:
        results = {
            each.register: terms.cast(
                self.accesses.private.read(result_address(at), each.int_type.size).term, each.int_type
            )
            for at, each in enumerate(self.thread.program.observed)
            if each.thread == self.state.thread
        }
        self.accesses.private.uses.append(EFFECT)
        return self.state.path(results)

    def advance(self) -> bool:
        address = entry = self.image.entries[self.state.thread]
        architecture, processor = self.processor.architecture, self.processor
        stack = image.STACK_TOP - 0x100  # POWER saves registers in its caller's frame
        processor.set(architecture.link_register, Datum(image.EXIT))
        processor.set(architecture.entry_register, Datum(entry))
        if architecture.link_register is None:
            stack -= 8
            self.accesses.private.write(stack, 8, Datum(image.EXIT))
        processor.set(architecture.stack_pointer, Datum(stack))
        self.prologue = len(self.accesses.private.uses)
        while address != image.EXIT:
            site = (address, *self._returns)
            address = self._step(site)
            if address in self._returns:
                self._returns = self._returns[self._returns.index(address) + 1 :]
            if address in self.image.alternatives:
                address = self._either(address)
            if self.thread.watch:
                self.thread.watch(self, site, (address, *self._returns))
        return True

    def _either(self, function: int) -> int:
        if function not in self._chosen:
            first, *others = self.image.alternatives[function]
            self._chosen[function] = others[0] if others and not self.state.choose() else first
        return self._chosen[function]

    def _step(self, site: Site) -> int:
        """Returns the address of the next instruction."""
        state, address, retries = self.state, site[0], self.thread.retries
        if address in self.image.outside:
            if (function := self.image.outside[address]) == SERVICE:
                return self.services.run()
            if function == _BLOCKED and self.thread.may_wait:
                raise self._waiting([next(each for each in reversed(state.actions) if each.reads)])
            raise _leaving(function)
        state.numbering.step()
        instruction, uses = self.thread.decoder.at(address), self.accesses.private.uses
        self.accesses.move_to(address)
        now, actions, used = self._snapshot() if instruction.may_act else None, len(state.actions), len(uses)
        earlier = self._snapshots.get(site) if now else None
        if now and earlier:
            self._end_turn(Turn(site, earlier, now, state.actions, state.assumptions, uses, state.loadable))
        self._visits[site] += 1
        too_deep = self._visits[site] > _PRIVATE_TURNS or len(self._returns) > _CALL_DEPTH
        if too_deep or self._shared_visits[site] >= self.thread.turns:
            cuts = [path.retries for path in self.thread.program.threads[state.thread] if path.cut]
            raise PathEnded(self.accesses.core.span, retries=bool(cuts) and all(cuts))
        target, forked = self._perform(instruction, address)
        if now and len(state.actions) > actions:
            self._snapshots[site] = now
            retries.visit(site, uses, used)
        self._shared_visits[site] += forked or len(state.actions) > actions
        return address + instruction.length if target is None else target

    def _end_turn(self, turn: Turn) -> None:
        """Ends the path if the turn was idle or a retry."""
        state, retries = self.state, self.thread.retries
        if self.thread.may_wait and (idle := retries.wait_in(turn)) != 0:
            before = turn._replace(assumptions=state.assumptions[:])
            if state.suppose(idle):
                retries.waits(before)
                causes = [cause for position, cause in state.failures if position >= turn.before.actions]
                if not state.suppose(terms.joined("&", causes)):
                    raise Redundant
                raise self._waiting([each for each in state.actions[turn.before.actions :] if each.reads])
        if retries.drops(turn):
            raise Redundant

    def _waiting(self, reads: Sequence[Action]) -> PathEnded:
        """At the place in the source that waits for the same location, if there is one."""
        addresses, places = {each.address for each in reads}, [NOWHERE]
        for path in self.thread.program.threads[self.state.thread]:
            candidates = polled(path) + [each for each in path.actions if "blocks" in each.tags]
            places += [each.span for each in candidates if each.address in addresses or len(places) == 1]
        return PathEnded(places[-1], stop=Stop.WAITS, polled=sum(1 << each.id for each in reads))

    def _perform(self, instruction: Decoded, address: int) -> tuple[int | None, bool]:
        """Returns where it jumps to, and whether that was in doubt."""
        if isinstance(instruction.own, Atomic):
            self.atomics.run(instruction.own)
        elif isinstance(instruction.own, Barrier):
            if instruction.own.tags:
                self.accesses.core.fence(instruction.own.tags)
            if instruction.own.clears_reservation:
                self.accesses.core.reservation = None
        elif instruction.pair and self.atomics.is_one_access(instruction.pair):
            self.atomics.run(instruction.pair)
        else:
            execution = PcodeRun(self.processor, instruction)
            target = execution.run()
            if execution.calls:
                self._returns = (address + instruction.length, *self._returns)
            return target, execution.forked
        return None, False

    def _snapshot(self) -> Snapshot:
        state, storage = self.state, self.processor.registers.pieces | self.accesses.private.pieces
        return Snapshot(
            storage, self.accesses.core.reservation, state.control, len(state.actions), len(state.assumptions)
        )


def result_address(position: int) -> int:
    """Of an observed register, given its position among all that is observed."""
    return image.RESULTS + image.RESULT_SIZE * position


def _leaving(function: str) -> Exception:
    if function == _BLOCKED:  # the path on which the lock is free covers this one
        return Redundant()
    if function == "pthread_mutex_lock":
        return TakesLock("libatomic does an operation of this test under a lock: it calls pthread_mutex_lock")
    return UnsupportedError(printable(f"the machine code calls {function}, which is not part of the test"))
