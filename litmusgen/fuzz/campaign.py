"""The campaign: explore, triage, and commit as it goes."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from litmusgen.compare.plans import OraclePool
from litmusgen.fuzz.exploring import Explorer
from litmusgen.fuzz.records import Finding
from litmusgen.fuzz.settings import Budget, Settings
from litmusgen.fuzz.store import Store
from litmusgen.fuzz.summary import Summary, summarize
from litmusgen.fuzz.triage import Triage
from litmusgen.reduce.reducer import Reducer

_COMMIT_SECONDS = 1.0


Listener = Callable[[Summary], None]  # hears only of what is committed


class Campaign:
    def __init__(
        self, store: Store, folder: Path, settings: Settings, on_progress: Listener, on_findings: Listener
    ) -> None:
        """`on_findings` hears when a finding is new, has another test, or has merged with an earlier one."""
        self._store, self._folder, self._settings = store, folder, settings
        self._on_progress, self._on_findings = on_progress, on_findings
        if earlier := store.fact("command"):
            settings.check_resumes(earlier, store.fact("identities", {}), folder)
        with store.change():
            options = {name: getattr(settings.options, name) for name in ("timeout", "unroll", "samples", "seed")}
            store.set_facts(command=settings.command(), options=options, started_in=os.getcwd())
            store.set_facts(identities=settings.identities())
        store.commit()
        self._committed_at = time.monotonic()
        self._began = self._committed_at - store.fact("seconds", 0.0)  # as if it had never been stopped
        self.used_up = False

    def summary(self) -> Summary:
        return summarize(self._store, self._folder)

    def run(self, pool: OraclePool, budget: Budget, baseline: Sequence[Finding] = ()) -> None:
        store, until = self._store, self._began + (budget.seconds or math.inf)
        explorer = Explorer(store, pool, self._settings)
        reducer = Reducer(pool, self._settings.options, tick=self._tick, beside_a_search=True)
        triage = Triage(store, reducer, baseline, self._announce)
        try:
            triage.shrink(explorer.tests, max(until, time.monotonic()))
            for trial in explorer.trials(budget.tests, until):
                with store.change():
                    explorer.record(trial)
                    triage.note(trial, explorer.tests)
                triage.shrink(explorer.tests, until)
                self._tick()
        except KeyboardInterrupt:
            self._commit()
            raise
        self._commit()
        self.used_up = explorer.used_up

    def _tick(self) -> None:
        if time.monotonic() - self._committed_at >= _COMMIT_SECONDS:
            self._commit()
            self._on_progress(self.summary())

    def _commit(self) -> None:
        self._committed_at = time.monotonic()
        with self._store.change():
            self._store.set_facts(seconds=self._committed_at - self._began)
        self._store.commit()

    def _announce(self) -> None:
        self._on_findings(self.summary())
