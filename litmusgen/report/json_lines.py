"""Results and comparisons as JSON, one object a line."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import Any

from litmusgen.compare.diff import Comparison, Kind
from litmusgen.compare.expected import judge
from litmusgen.compare.plans import Answers
from litmusgen.compare.sides import Side
from litmusgen.engines.results import Result, State
from litmusgen.report.layout import HasWarnings, in_order

Record = dict[str, object]


def _states(keys: tuple[str, ...], states: Collection[State]) -> list[dict[str, int | str]]:
    return [dict(zip(keys, state, strict=True)) for state in in_order(states)]


@lru_cache(maxsize=256)
def _state_pattern(keys: tuple[str, ...]) -> str:
    return "{" + ", ".join([f"{json.dumps(key).replace('%', '%%')}: %s" for key in keys]) + "}"


def _states_text(keys: tuple[str, ...], states: Collection[State]) -> str:
    rows: Iterable[State] = in_order(states)
    quoted: dict[Any, Any] = {each: json.dumps(each) for each in set().union(*states) if isinstance(each, str)}
    if quoted:
        rows = [tuple(map(quoted.get, row, row)) for row in rows]
    return ", ".join(map(_state_pattern(keys).__mod__, rows))


def result_record(result: Result, list_states: bool = True) -> Record:
    if not result.ok:
        failure = {"compiler_failure": result.compiler_failure, "tools": dict(result.tools)}
        return {"status": result.status, "message": result.message, **(failure if result.compiler_failure else {})}
    record: Record = {"status": result.status, "coverage": result.coverage, "observation": result.observation}
    if result.states is not None:
        record["states"] = _states(result.keys, result.states if list_states else ())
    record["flags"] = sorted(result.flags)
    optional: Record = {
        "undefined": result.undefined,
        "deadlock": result.deadlock,
        "may_hang": result.may_hang,
        "waits": [each._asdict() for each in result.waits],
        "loop_bound": result.loop_bound,
        "endless": result.endless,
        "thin_air": _states(result.keys, result.thin_air),
        "histogram": [
            {"state": dict(zip(result.keys, state, strict=True)), "count": result.histogram[state]}
            for state in in_order(result.histogram)
        ],
        "warnings": [each._asdict() for each in result.warnings],
        "notes": list(result.notes),
        "tools": dict(result.tools),
    }
    return record | {name: value for name, value in optional.items() if value}


def comparison_record(comparison: Comparison, left: Side, right: Side) -> Record:
    keys = left.result.keys or right.result.keys
    record: Record = {
        "left": comparison.left,
        "right": comparison.right,
        "kind": comparison.kind,
        "only_left": _states(keys, comparison.only_left),
        "only_right": _states(keys, comparison.only_right),
    }
    if comparison.reason:
        record["reason"] = comparison.reason
    if comparison.message:
        record["message"] = comparison.message
    if warnings := dict.fromkeys(left.result.warnings + right.result.warnings):
        record["warnings"] = [each._asdict() for each in warnings]
    if comparison.disagrees:
        record |= {"weaker": comparison.weaker, "disputed": _states(keys, comparison.disputed)}
        record |= {"left_result": result_record(left.result), "right_result": result_record(right.result)}
    if comparison.kind is Kind.VIOLATION:
        evidence = (left if left.model is None else right).result.evidence
        record["evidence"] = [
            {"state": dict(zip(keys, state, strict=True)), "text": evidence[state]}
            for state in in_order(comparison.disputed & evidence.keys())
        ]
    return record


def _lines(answers: Answers, records: Iterable[Record]) -> str:
    test = {"file": answers.file, "test": answers.name}
    return "".join(json.dumps(test | record) + "\n" for record in records)


class RunJson(HasWarnings):
    def __init__(self, check_result: bool = False) -> None:
        self._check_result = check_result

    def add(self, answers: Answers) -> str:
        return "".join([self._line(answers, side) for side in answers.sides])

    def _line(self, answers: Answers, side: Side) -> str:
        """The states are most of it, and `json` is slow to write them."""
        record = {"oracle": side.oracle, **result_record(side.result, list_states=False)}
        if self._check_result:
            judgement = judge(answers.source.text, side)
            record |= {"check": judgement.check, "expected": judgement.expected}
        text = _lines(answers, [record])
        if not side.result.states:
            return text
        # A quote inside a string is escaped, so only the field itself can match.
        return text.replace('"states": []', f'"states": [{_states_text(side.result.keys, side.result.states)}]', 1)

    def end(self) -> str:
        return ""


class DiffJson(HasWarnings):
    def add(self, answers: Answers) -> str:
        sides = {side.oracle: side for side in answers.sides}
        return _lines(
            answers, (comparison_record(pair, sides[pair.left], sides[pair.right]) for pair in answers.comparisons)
        )

    def end(self) -> str:
        return ""
