"""The outcomes of each test, for a person."""

from __future__ import annotations

from litmusgen.compare.expected import Agreement, Judgement, judge
from litmusgen.compare.plans import Answers
from litmusgen.compare.sides import Side
from litmusgen.engines.results import ASSERTIONS, Result, state_text
from litmusgen.errors import Status
from litmusgen.records import replace
from litmusgen.report.layout import counted, in_order, one_line, paragraph, remarks, table, tool_lines
from litmusgen.report.totals import Totals


class RunText:
    def __init__(self, totals: Totals) -> None:
        self._totals = totals

    def add(self, answers: Answers) -> str:
        if answers.heading is None:  # an error has gone to stderr
            results = (side.result for side in answers.sides if side.result.status is not Status.ERROR)
            refusals = dict.fromkeys(one_line(f"{answers.file}: {each.status}: {each.message}") for each in results)
            return paragraph(list(refusals)) if refusals else ""
        lines = title(answers)
        for side in answers.sides:
            lines += side_lines(side)
            if self._totals.check_result:
                lines.append(f"    {judgement_text(judge(answers.source.text, side))}")
        return paragraph(lines)

    def end(self) -> str:
        totals = self._totals
        statuses = ", ".join(f"{totals.statuses[status]} {status}" for status in Status if totals.statuses[status])
        lines = [f"{counted(totals.tests, 'test')}: {statuses}"]
        if totals.check_result:
            lines.append("Result: comments: " + ", ".join(f"{totals.checks[check]} {check}" for check in Agreement))
        return "\n".join(lines) + "\n"


def title(answers: Answers) -> list[str]:
    assert answers.heading is not None
    name, quantifier, condition = answers.heading
    if answers.source.is_program:
        return [one_line(f"{answers.file}: can an assertion fail?")]
    return [one_line(f"{answers.file}: {name}"), f"  {quantifier} ({condition})"]


def judgement_text(judgement: Judgement) -> str:
    if judgement.check is Agreement.UNCHECKED:
        return f"unchecked: {judgement.message}"
    if judgement.check is Agreement.MATCH:
        return f"matches Result: {judgement.expected}"
    return f"MISMATCH: expected {judgement.expected}, but {judgement.message}"


def side_lines(side: Side) -> list[str]:
    result = side.result
    if not result.ok:
        first_line = result.message.partition("\n")[0]
        return [f"  {side.oracle}: {result.status}: {first_line}"]
    if result.keys == (ASSERTIONS,):  # its states say no more than the observation
        result = replace(result, states=None)
    states = "" if result.states is None else f", {counted(len(result.states), 'state')}"
    facts, flags = f"{result.observation}{states}, {result.coverage}", ", ".join(sorted(result.flags))
    if result.undefined:
        facts = f"undefined ({flags}); otherwise {facts}"
    heading = f"  {side.oracle}: {facts}" + (f"; flags: {flags}" if flags and not result.undefined else "")
    heading += "; may hang" if result.may_hang else ""
    return [heading, *_state_lines(result), *(f"    {line}" for line in remarks(result) + tool_lines(result))]


def _state_lines(result: Result) -> list[str]:
    rows = []
    for state in in_order(result.states or ()):
        notes = [f"seen {counted(result.histogram[state], 'time')}"] if state in result.histogram else []
        notes += ["out of thin air"] if state in result.thin_air else []
        rows.append([state_text(result.keys, state) or "(nothing is observed)", ", ".join(notes)])
    return table(rows, "    ") if rows else []
