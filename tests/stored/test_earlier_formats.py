"""What users stored with a release must keep opening. Each folder here was written by one, and is never edited."""

import contextlib
import json
import sqlite3
from pathlib import Path

import pytest

from tests.support import litmusgen

VERSIONS = sorted(Path(__file__).parent.glob("v*"))
pytestmark = pytest.mark.parametrize("stored", VERSIONS, ids=lambda folder: folder.name)


def test_a_campaign_is_reported_and_resumed(stored, tmp_path):
    with contextlib.closing(sqlite3.connect(tmp_path / "campaign.sqlite")) as store:
        store.executescript((stored / "campaign.sql").read_text())
    assert litmusgen("report", tmp_path).returncode == 0
    assert "shrunk-5411d8" in (tmp_path / "report.html").read_text()
    resumed = litmusgen(
        *("fuzz", "-o", "sc", "-o", "rc11", "--template", "cycles"),
        *("--count", 5, "--format", "json", "--out", tmp_path),
    )
    summary = json.loads(resumed.stdout)
    assert (summary["tests"], summary["findings"][0]["number"]) == (5, 1)


@pytest.mark.parametrize(("model", "status"), [("rc11", 0), ("sc", 1)])
def test_a_corpus_is_checked(stored, model, status):
    assert litmusgen("corpus", "check", stored / "corpus", "--model", model, "-o", "sim:x86").returncode == status


def test_each_template_writes_tests(stored, tmp_path):
    for template in (stored / "templates").glob("*.yaml"):
        litmusgen("gen", template, "--count", 3, "--out", tmp_path)
    assert len(list(tmp_path.glob("*.litmus"))) == 3 * len(list((stored / "templates").iterdir()))
