"""Adds explanations and graphs to a page's entries, within a budget, since a diff may dispute thousands of tests."""

from __future__ import annotations

import os
import time
from contextlib import closing
from functools import partial
from typing import NamedTuple

from litmusgen.compare.diff import Kind
from litmusgen.compare.explain import explain, telling_state
from litmusgen.compare.plans import Answers
from litmusgen.console.printing import Progress
from litmusgen.engines.options import Options
from litmusgen.engines.results import State
from litmusgen.errors import Failure, LitmusgenError, printable
from litmusgen.oracles.registry import resolve, split_cat_name
from litmusgen.report.explain_text import explanation_text
from litmusgen.report.explain_words import verdict
from litmusgen.report.graphs.drawing import drawings
from litmusgen.report.graphs.svg import svg_text
from litmusgen.report.html.entries import PageEntry, Split, gravest
from litmusgen.report.layout import one_line
from litmusgen.runner.scheduler import Scheduler
from litmusgen.runner.steps import Plan, Step, Task
from litmusgen.source import Source

MOST_ILLUSTRATED = 100
_SECONDS = 20.0  # after which no further test is started


class _Request(NamedTuple):
    entry: PageEntry
    source: Source
    oracles: list[str]
    keys: tuple[str, ...]
    states: frozenset[State]


class Illustrator:
    """Tests that divide the oracles in a new way go first, so that each kind of finding has a graph."""

    def __init__(self, options: Options, folder: str = "") -> None:
        """The oracles' cat files are named from `folder`."""
        self._options, self._folder = options, folder
        self._novel: dict[tuple[Split, ...], _Request] = {}
        self._others: list[_Request] = []

    def consider(self, entry: PageEntry, answers: Answers) -> None:
        pair = gravest(answers)
        if not pair.disagrees:
            return
        both = [side for side in answers.sides if side.oracle in (pair.left, pair.right)]
        # A violation has its evidence already, and a trace can only show how a state is reached.
        asked = [
            side.oracle
            for side in sorted(both, key=lambda side: side.oracle in pair.beyond)
            if not side.result.evidence and (shows := self._shows(side.oracle))
            if shows != "trace" or side.oracle in pair.beyond
        ]
        request = _Request(entry, answers.source, asked, both[0].result.keys, pair.disputed)
        if entry.splits not in self._novel:
            self._novel[entry.splits] = request
        elif len(self._others) < MOST_ILLUSTRATED:
            self._others.append(request)

    def run(self, jobs: int) -> None:
        novel = sorted(self._novel.values(), key=lambda request: list(Kind).index(request.entry.kind))
        waiting = [*novel, *self._others][:MOST_ILLUSTRATED][::-1]
        deadline, progress, running = time.monotonic() + _SECONDS, Progress(), list[Task[None]]()
        with closing(Scheduler(jobs)) as scheduler:
            while (running := [task for task in running if not task.done]) or waiting:
                if time.monotonic() > deadline:
                    waiting.clear()
                if waiting and len(running) < jobs:
                    running.append(scheduler.submit(partial(self._plan, waiting.pop())))
                elif running:
                    progress.show(f"drawing graphs, {len(waiting)} to go")
                    scheduler.advance()
        progress.clear()

    def _shows(self, oracle: str) -> str | None:
        try:
            return resolve(self._anchored(oracle)).shows
        except LitmusgenError:  # a campaign's cat file may be gone, which the page will say
            return "graph"

    def _anchored(self, oracle: str) -> str:
        prefix, path = split_cat_name(oracle)
        return prefix + os.path.join(self._folder, path) if path else oracle

    def _plan(self, request: _Request) -> Plan[None]:
        entry, source, oracles, keys, states = request
        names, options = list(map(self._anchored, oracles)), self._options
        replies = yield [
            Step(partial(_illustrate, name, source, keys, states, options), options.timeout) for name in names
        ]
        entry.detail["explanations"] = [
            {"title": one_line(f"{name} gave no explanation: {value.message}")} if isinstance(value, Failure) else value
            for name, (value, _) in zip(oracles, replies, strict=True)
        ]


def _illustrate(
    oracle: str, source: Source, keys: tuple[str, ...], states: frozenset[State], options: Options
) -> dict[str, str]:
    explanation = explain(oracle, source, telling_state(source, keys, states), options)
    graph = {"svg": svg_text(drawings(explanation))} if explanation.figures else {}
    text = explanation_text(explanation).split("\n\n", 1)[-1]  # the page has its own heading
    return {"title": printable(verdict(explanation)), "text": text, **graph}
