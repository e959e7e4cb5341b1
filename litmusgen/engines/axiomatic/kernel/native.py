"""Calls the kernel."""

from __future__ import annotations

import ctypes
import os
from array import array
from collections.abc import Sequence
from enum import IntEnum
from functools import cache
from itertools import compress

from litmusgen.cat.graph import Check, Model, Op, never_settles, reachable
from litmusgen.engines.axiomatic.enumeration.interface import ANY_VALUE, VALUE_CYCLE, Enumeration, NeedsSolver
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.axiomatic.kernel.building import FOLDER, LIBRARY_VARIABLE, library_name
from litmusgen.engines.axiomatic.kernel.encoding import OBSERVED, counted, flat_model, flat_program
from litmusgen.engines.options import Options
from litmusgen.ir import terms
from litmusgen.ir.finals import Finals, goals_on_paths

# With `patient` off, z3 takes over past this many choices, or this many steps and these for each state found.
_FEW_CHOICES, _STEPS, _STEPS_PER_STATE = 14, 20_000_000, 20_000
_MOST_CHOICES = 20
_MOST_TERMS = 20_000  # the kernel recurses through them
_FETCH = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_int)


class _Mode(IntEnum):
    ALL, UNTIL_TRUE, UNTIL_FALSE, ANY_VALUES, UNDEFINED_ONLY = range(5)


class _Status(IntEnum):
    DONE, VALUE_CYCLE, TOO_SLOW, TOO_MANY_CHOICES, UNSETTLED, NO_MEMORY, INTERRUPTED = range(7)


_FOR_THE_SOLVER = {
    _Status.VALUE_CYCLE: VALUE_CYCLE,
    _Status.TOO_SLOW: "there are many candidates for each state",
    _Status.TOO_MANY_CHOICES: f"the model makes more than {_MOST_CHOICES} choices; z3 can answer this test",
}


@cache
def library() -> ctypes.CDLL | None:
    """None if it was not compiled."""
    path = os.environ.get(LIBRARY_VARIABLE) or os.path.join(FOLDER, library_name())
    try:
        loaded = ctypes.CDLL(os.path.abspath(path))
    except OSError:
        return None
    loaded.kernel_run.argtypes = [*[ctypes.c_void_p] * 3, _FETCH, ctypes.py_object, ctypes.c_void_p, ctypes.c_void_p]
    loaded.kernel_free.argtypes, loaded.kernel_free.restype = [ctypes.c_void_p], None
    return loaded


class NativeEnumeration(Enumeration):
    def __init__(self, structure: EventStructure, model: Model, options: Options, patient: bool) -> None:
        super().__init__(structure, model, options, patient)
        self._model = flat_model(model)
        self._program = flat_program(structure)
        self._relations: dict[int, array[int]] = {}  # by path
        self._error: BaseException | None = None

    @property
    def fits(self) -> bool:
        return len(self._program.term_words) <= 6 * _MOST_TERMS

    def run(self, goal: terms.Term, until: bool | None = None) -> None:
        self._record(_Mode.ALL if until is None else _Mode.UNTIL_TRUE if until else _Mode.UNTIL_FALSE, goal)

    def look_for_undefined(self) -> None:
        if any(flag.undefined for flag in self.flags):
            self._record(_Mode.UNDEFINED_ONLY, self.structure.program.filter)

    def rule_out_unconstrained_reads(self) -> None:
        if self._ask(_Mode.ANY_VALUES, 1, (self.unconstrained_flag,))[1]:
            raise NeedsSolver(ANY_VALUE)

    def _record(self, mode: _Mode, goal: terms.Term) -> None:
        flags, paths = tuple(self.flags), self._program.paths
        findings = self._ask(mode, goal, flags)
        start = 1 + len(flags) + len(paths)
        for flag in compress(flags, findings[1 : 1 + len(flags)]):
            self.raise_flag(flag)
        if any(reached := findings[1 + len(flags) : start]):
            self.outcomes.add_incomplete([each.path for each in compress(paths, reached)])
        stride = 2 + 2 * len(self.structure.program.observed)
        counts, verdicts = findings[start::stride], findings[start + 1 :: stride]
        self.outcomes.add_passing(self._finals(findings[start + 2 :], stride, len(counts)), counts, verdicts)

    def _finals(self, words: Sequence[int], stride: int, states: int) -> list[Finals]:
        """The words are signed, and the low half of a value comes first."""
        columns = []
        for position, each in enumerate(self.structure.program.observed):
            low, high = words[2 * position :: stride], words[1 + 2 * position :: stride]
            if (
                each.int_type.bits >= 64
                and not terms.LONG.holds(each.int_type)
                and (any(high) or min(low, default=0) < 0)
            ):
                low = [each.int_type.wrap(a % (1 << 64) | b << 64) for a, b in zip(low, high, strict=True)]
            columns.append(low)
        return list(zip(*columns, strict=True)) if columns else [()] * states

    def _question(self, mode: _Mode, goal: terms.Term, flags: tuple[Check, ...]) -> array[int]:
        structure, model = self.structure, self._model
        limits = (_MOST_CHOICES, 0, 0) if self.patient else (_FEW_CHOICES, _STEPS, _STEPS_PER_STATE)
        words = [mode, *self.given, structure.vocabulary.rmw_in_po, self.options.count, *limits]
        words += (*model.members(structure), *model.checks(self.axioms), *model.checks(flags))
        goals = terms.conjuncts(goal)
        words += self._about_registers(goals) if goals else (0,)
        words.append(len(structure.threads))
        start = 0
        for thread, paths in enumerate(structure.threads):
            usable: Sequence[int] = range(start, start := start + len(paths))
            if goals:
                usable = [
                    at
                    for at, each in zip(usable, paths, strict=True)
                    if 0 not in goals_on_paths(structure.program, goals, {thread: each.path})
                ]
            words += (len(usable), *usable)
        return array("Q", [*words, len(self._program.term_words) // 6, *self._program.term_words])

    def _about_registers(self, goals: list[terms.Term]) -> list[int]:
        registers = sum(1 << at for at, each in enumerate(self.structure.program.observed) if each.thread is not None)
        return counted([self._program.term(each, OBSERVED) for each in goals if not terms.reads_of(each) & ~registers])

    def fetch(self, path: int) -> int | None:
        """An exception cannot pass through C, so it is kept until the kernel has returned."""
        try:
            if path not in self._relations:
                self._relations[path] = self._model.relations_of(self._program.paths[path])
        except BaseException as error:
            self._error = error
            return None
        return self._relations[path].buffer_info()[0]

    def _ask(self, mode: _Mode, goal: terms.Term, flags: tuple[Check, ...]) -> list[int]:
        kernel, question = library(), self._question(mode, goal, flags)
        assert kernel is not None
        findings, words = ctypes.c_void_p(), ctypes.c_size_t()
        arrays = self._model.words.buffer_info()[0], self._program.words.buffer_info()[0], question.buffer_info()[0]
        status = kernel.kernel_run(*arrays, _fetch, self, ctypes.byref(findings), ctypes.byref(words))
        if status:
            raise self._failure(_Status(status))
        found = array("q", ctypes.string_at(findings, 8 * words.value)).tolist()
        kernel.kernel_free(findings)
        return found

    def _failure(self, status: _Status) -> BaseException:
        if status is _Status.UNSETTLED:
            return never_settles(*(each.name for each in reachable(*self.model.roots) if each.op is Op.SOLUTION))
        return NeedsSolver(_FOR_THE_SOLVER[status]) if status in _FOR_THE_SOLVER else self._error or MemoryError()


_fetch = _FETCH(NativeEnumeration.fetch)
