"""The campaign: explore, triage, and commit as it goes."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from litmusgen.campaign.exploring import Explorer
from litmusgen.campaign.pool import Pool
from litmusgen.campaign.records import Finding
from litmusgen.campaign.settings import Budget, Settings
from litmusgen.campaign.shrinking import Reducer
from litmusgen.campaign.store import Store
from litmusgen.campaign.summary import Summary, summarize
from litmusgen.campaign.triage import Triage

_COMMIT_SECONDS = 1.0


class Listener(Protocol):
    """Hears only of what is committed."""

    def progress(self, summary: Summary) -> None: ...

    def findings_changed(self, summary: Summary) -> None:
        """A finding is new, has another test, or has turned out to be one with an earlier finding and is gone."""


class Campaign:
    def __init__(self, store: Store, folder: Path, settings: Settings, listener: Listener) -> None:
        self._store, self._folder, self._settings, self._listener = store, folder, settings, listener
        if earlier := store.fact("command"):
            settings.check_resumes(earlier, folder)
        with store.change():
            options = {name: getattr(settings.options, name) for name in ("timeout", "unroll", "samples", "seed")}
            store.set_facts(command=settings.command(), options=options, started_in=os.getcwd())
        store.commit()
        self._committed_at = time.monotonic()
        self._began = self._committed_at - store.fact("seconds", 0.0)  # as if it had never been stopped
        self.used_up = False

    def summary(self) -> Summary:
        return summarize(self._store, self._folder)

    def run(self, pool: Pool, budget: Budget, baseline: Sequence[Finding] = ()) -> None:
        store, until = self._store, self._began + (budget.seconds or math.inf)
        explorer = Explorer(store, pool, self._settings)
        triage = Triage(store, Reducer(pool, self._settings.options, tick=self._tick), baseline, self._announce)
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
            self._listener.progress(self.summary())

    def _commit(self) -> None:
        self._committed_at = time.monotonic()
        with self._store.change():
            self._store.set_facts(seconds=self._committed_at - self._began)
        self._store.commit()

    def _announce(self) -> None:
        self._listener.findings_changed(self.summary())
