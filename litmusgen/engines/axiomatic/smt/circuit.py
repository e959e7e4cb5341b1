"""Builds Boolean formulas as SMT-LIB text, and talks to z3 in the same.

A literal is an integer: its negation is its negative, 1 is true and -1 is false. Equal gates are shared.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Sequence

from litmusgen.ir.smtlib import Session, is_sat, sort
from litmusgen.memo import Recent

TRUE, FALSE = 1, -1
_VALUE = re.compile(r"\(\w+\s+(true|false|#x[0-9a-f]+)\)")


_Z3 = Session()
_answers: Recent[bytes, str] = Recent(8192)  # by a digest of all that was asked since the reset
_LONGEST_KEPT = 200  # characters


def text(literal: int) -> str:
    return f"b{literal}" if literal > 0 else f"(not b{-literal})"


class Circuit:
    """One at a time in a process: making another resets the solver."""

    def __init__(self, remembers: bool = False) -> None:
        """One that `remembers` may be asked for values only once a solution, since z3 may find another next time."""
        self._remembers = remembers
        self._pending = ["(reset)(set-logic QF_BV)(define-const b1 Bool true)(push)"]
        self._gates: dict[tuple[int, ...] | str, int] = {}
        self._count = TRUE
        self._history = hashlib.blake2b(digest_size=20)
        self._unsent: list[str] = []  # scripts whose answers were known

    def fresh(self) -> int:
        self._count += 1
        self._pending.append(f"(declare-const b{self._count} Bool)")
        return self._count

    def number(self, name: str, width: int) -> str:
        self._pending.append(f"(declare-const {name} {sort(width)})")
        return name

    def atom(self, formula: str) -> int:
        """A literal for a formula about numbers."""
        if formula in ("true", "false"):
            return TRUE if formula == "true" else FALSE
        if formula not in self._gates:
            self._gates[formula] = literal = self.fresh()
            self._pending.append(f"(assert (= b{literal} {formula}))")
        return self._gates[formula]

    def both(self, first: int, second: int) -> int:
        if first in (TRUE, second):
            return second
        if second == TRUE:
            return first
        if first == FALSE or second == FALSE or first == -second:
            return FALSE
        return self._gate((first, second) if first < second else (second, first))

    def either(self, first: int, second: int) -> int:
        return -self.both(-first, -second)

    def any_of(self, literals: Iterable[int]) -> int:
        """Stops reading the literals at the first that is true."""
        inputs = set()
        for literal in literals:
            if literal == TRUE or literal in inputs:
                return TRUE
            inputs.add(-literal)
        inputs.discard(TRUE)
        return -(self._gate(tuple(sorted(inputs))) if len(inputs) > 1 else inputs.pop() if inputs else TRUE)

    def all_of(self, literals: Iterable[int]) -> int:
        return -self.any_of(-literal for literal in literals)

    def _gate(self, inputs: tuple[int, ...]) -> int:
        gate = self._gates.get(inputs)
        if gate is None:
            self._count += 1
            gate = self._gates[inputs] = self._count
            self._pending.append(f"(define-const b{gate} Bool (and {' '.join(map(text, inputs))}))")
        return gate

    def require(self, *alternatives: int) -> None:
        if TRUE not in alternatives:
            self._pending.append(f"(assert (or false {' '.join(map(text, alternatives))}))")

    def exactly_one(self, literals: Sequence[int], when: int = TRUE) -> None:
        """One is true if `when` is, and none otherwise."""
        earlier = FALSE
        for literal in literals:
            self.require(-earlier, -literal)
            earlier = self.either(earlier, literal)
        self.require(-when, earlier)
        self.require(when, -earlier)

    def satisfiable(self, *assumptions: int) -> bool:
        if FALSE in assumptions:
            return False
        wanted = [text(self._variable_for(each)) for each in assumptions if each != TRUE]
        return is_sat(self._ask(f"(check-sat-assuming ({' '.join(wanted)}))"))

    def _variable_for(self, literal: int) -> int:
        # z3 assumes only declared names, and a gate is a macro.
        return self.atom(text(literal))

    def values(self, names: Sequence[str]) -> list[int]:
        """After `satisfiable` said yes. Numbers come back unsigned."""
        found = _VALUE.findall(self._ask(f"(get-value ({' '.join(names)}))")) if names else []
        return [int(each[2:], 16) if each[0] == "#" else int(each == "true") for each in found]

    def _ask(self, command: str) -> str:
        """Tests that differ only in their orders often give one formula. z3 catches up at the first new question."""
        script, self._pending = "\n".join([*self._pending, command]), []
        if not self._remembers:
            return _Z3.send(script)
        self._history.update(script.encode())
        self._unsent.append(script)
        if (answer := _answers.renew(key := self._history.digest())) is None:
            unsent, self._unsent = self._unsent, []
            *_, answer = map(_Z3.send, unsent)
            if len(answer) <= _LONGEST_KEPT and "unknown" not in answer:
                _answers.keep(key, answer)
        return answer
