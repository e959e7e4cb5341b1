"""Holds a result to the `Result:` comment of a test, by the rules of the kernel's judgelitmus.sh."""

from __future__ import annotations

import re
from enum import StrEnum

from litmusgen.compare.sides import Side
from litmusgen.records import Record, record

_COMMENT = r"(?m)^[ \t]*(?:\(\*|/\*|//|\*)*[ \t]*Result:[ \t]*(.*?)[ \t]*(?:\*[)/].*)?$"
_VERDICTS = ("Never", "Sometimes", "Always", "Maybe", "DEADLOCK")
_RACE = "data-race"


class Agreement(StrEnum):
    MATCH = "match"
    MISMATCH = "mismatch"
    UNCHECKED = "unchecked"


@record
class Judgement(Record):
    check: Agreement
    expected: str | None  # the comment's words
    message: str = ""


def judge(text: str, side: Side) -> Judgement:
    found = re.search(_COMMENT, text)
    if found is None:
        return Judgement(Agreement.UNCHECKED, None, "the test has no Result: comment")
    expected = found[1]
    check, message = _judge(expected, side)
    return Judgement(check, expected, message)


def _judge(expected: str, side: Side) -> tuple[Agreement, str]:
    result, words = side.result, expected.split()
    verdict = words[0] if words and words[0] in _VERDICTS else None
    flags = {*re.findall(r"\bFlag\s+([\w-]+)", expected), *([_RACE] if "DATARACE" in words else [])}
    if verdict is None and not flags:
        return Agreement.UNCHECKED, f"the Result: comment names none of {', '.join(_VERDICTS)}, DATARACE and Flag"
    if not result.ok:
        return Agreement.UNCHECKED, f"no answer ({result.status})"
    if side.model is None:
        return (Agreement.UNCHECKED, "only a model raises flags") if flags else _judge_implementation(verdict, side)
    if _RACE in result.flags - flags:
        return Agreement.MISMATCH, "found a data race"
    if absent := ", ".join(sorted(flags - result.flags)):
        if side.cut or (result.states is None and absent != _RACE):
            return Agreement.UNCHECKED, f"a verdict alone, or the loop bound, may hide {absent}"
        return Agreement.MISMATCH, f"found no {absent}"
    if verdict is None:
        return Agreement.MATCH, ""
    if result.deadlock or verdict == "DEADLOCK":
        matches = (verdict == "DEADLOCK") == (not side.outcomes(verdict_only=True))
        return (Agreement.MATCH, "") if matches else (Agreement.MISMATCH, _found(side))
    if verdict in ("Maybe", result.observation.title()) or _RACE in flags:  # a race forgives the verdict
        return Agreement.MATCH, ""
    if side.cut and not _contradicts(verdict, side):
        return Agreement.UNCHECKED, "the loop bound may hide the expected outcome"
    return Agreement.MISMATCH, _found(side)


def _judge_implementation(verdict: str | None, side: Side) -> tuple[Agreement, str]:
    """An implementation may be stronger than the model, so only what it shows can count against it."""
    return (Agreement.MISMATCH, _found(side)) if _contradicts(verdict, side) else (Agreement.MATCH, "")


def _contradicts(verdict: str | None, side: Side) -> bool:
    """Whether some execution that was found is one that the verdict rules out."""
    ruled_out = {"Never": {(1,)}, "Always": {(0,)}, "DEADLOCK": {(0,), (1,)}}.get(verdict or "", set())
    return bool(side.outcomes(verdict_only=True) & ruled_out)


def _found(side: Side) -> str:
    return "found no execution" if side.result.deadlock else f"found {side.result.observation.title()}"
