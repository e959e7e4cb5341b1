"""Runs `explain` from a file to printed text or graphs."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import closing
from functools import partial

from litmusgen.campaign.scheduler import Plan, Scheduler, Step
from litmusgen.compare.explain import Explanation, explain
from litmusgen.compare.question import asking
from litmusgen.engines.axiomatic.oracles import ModelOracle
from litmusgen.engines.oracle import Options
from litmusgen.engines.registry import resolve
from litmusgen.engines.results import Result
from litmusgen.errors import LitmusgenError, printable
from litmusgen.report.explain_text import explanation_text
from litmusgen.report.graphs.dot import dot_text
from litmusgen.report.graphs.drawing import drawings
from litmusgen.report.graphs.svg import svg_text
from litmusgen.source import Source, read_source
from litmusgen.syntax.parser import parse_source


def print_explanations(file: str, oracles: Sequence[str], state: str | None, options: Options, form: str) -> bool:
    """Returns whether every oracle gave one."""
    source = read_source(file)
    asking(parse_source(source), state)  # a mistake is reported once, not by each oracle
    for name in oracles if form != "text" else ():
        if not isinstance(resolve(name), ModelOracle):
            raise LitmusgenError(printable(f"{name} has no execution graph; use --format text, or name a model"))
    explanations: list[Explanation] = []
    with closing(Scheduler(1)) as scheduler:
        for name in oracles:
            task = scheduler.submit(partial(_plan, name, source, state, options))
            while not task.done:
                scheduler.advance()
            if isinstance(task.value, Result):
                print(printable(f"{file}: {name}: {task.value.status}: {task.value.message}"), file=sys.stderr)
                continue
            if form == "text":
                print("\n" * bool(explanations) + explanation_text(task.value), flush=True)
            explanations.append(task.value)
    if form != "text" and explanations:
        pictures = [drawing for each in explanations for drawing in drawings(each)]
        sys.stdout.buffer.write((svg_text if form == "svg" else dot_text)(pictures).encode())
    return len(explanations) == len(oracles)


def _plan(name: str, source: Source, state: str | None, options: Options) -> Plan[Explanation | Result]:
    (reply,) = yield [Step(partial(explain, name, source, state, options), options.timeout)]
    value: Explanation | Result = reply.value
    return value
