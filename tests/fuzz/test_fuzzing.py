import json
import math
import os
import shlex
import subprocess
import sys
from collections import Counter
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import pytest

from ci import broken_models
from litmusgen.compare.plans import OraclePool
from litmusgen.engines.options import Options
from litmusgen.fuzz import exploring, guide, recipes
from litmusgen.fuzz.settings import Settings
from litmusgen.fuzz.store import Outcome, temporary_store
from litmusgen.fuzz.summary import read_campaign
from litmusgen.fuzz.support import Supported, supported_templates
from litmusgen.languages import parse_file
from litmusgen.oracles.registry import resolve
from litmusgen.report.campaign_text import summary_junit
from litmusgen.runner.pool import Pool
from tests import fake_oracles
from tests.fuzz.campaigns import AGREEING, DIFFERING, fuzz, invoke, query
from tests.support import litmus_text

LOAD_BUFFERING = litmus_text(
    "int r = load(x, relaxed); store(y, 9, relaxed);",
    "int r = load(y, relaxed); store(x, 9, relaxed);",
    condition="0:r=9 /\\ 1:r=9",
)


@pytest.fixture(scope="module")
def night(tmp_path_factory):
    folder = tmp_path_factory.mktemp("a night's <campaign>")
    assert fuzz(folder, *DIFFERING, "--count", 60).exit_code == 1
    return folder


@pytest.fixture(scope="module")
def pool():
    with OraclePool(1) as pool:
        yield pool


def test_many_failures_end_in_few_findings(night):
    summary = read_campaign(night)
    failures = sum(pair.tests for pair in summary.pairs if pair.kind == "differs")
    assert len(summary.findings) <= 3 < failures <= sum(finding.count for finding in summary.findings)
    assert sorted(path.name for path in (night / "findings").iterdir()) == [f"00{f.number}" for f in summary.findings]


def test_a_finding_replays_from_its_folder_alone(night):
    record = json.loads((night / "findings/001/finding.json").read_text())
    assert (record["version"], record["seed"], record["kind"], record["weaker"]) == (1, 0, "differs", "c11")
    assert [len(record[side]["states"]) for side in ("left_result", "right_result")] == [4, 3]
    assert {"litmusgen", "python"} <= record["versions"].keys()
    assert record["replay"] in (night / "findings/001/finding.txt").read_text()
    replay = invoke(*shlex.split(record["replay"])[1:], "--format", "json")
    assert replay.exit_code == 1
    assert json.loads(replay.stdout)["disputed"] == record["disputed"]


def test_a_replay_finds_a_cat_file_from_anywhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    model = Path(broken_models.write_broken("c++20-no-coherence", tmp_path)).name
    assert fuzz("out", "-o", "c++20", "-o", f"enum:{model}", "--template", "cycles", "--count", 7).exit_code == 1
    line = json.loads(Path("out/findings/001/finding.json").read_text())["replay"]
    monkeypatch.chdir("/")
    assert invoke(*shlex.split(line)[1:]).exit_code == 1


def test_a_spent_budget_only_prints_in_any_format(night):
    before = query(night, "SELECT * FROM draws")
    record = json.loads(fuzz(night, *DIFFERING, "--count", 60, "--format", "json").stdout)
    suite = ElementTree.fromstring(fuzz(night, *DIFFERING, "--time", "0.01s", "--format", "junit").stdout)
    assert record["tests"] == 60
    assert [failure.get("message") for failure in suite.iter("failure")] == [f["replay"] for f in record["findings"]]
    assert query(night, "SELECT * FROM draws") == before


def test_only_findings_beyond_the_baseline_fail(night, tmp_path):
    (tmp_path / "old.litmus").write_text(LOAD_BUFFERING)
    sequence = "store(x, 1, relaxed); store(y, 1, release); store(y, 2, relaxed);"
    reader = "int r0 = load(y, acquire); int r1 = load(x, relaxed);"
    (tmp_path / "new.litmus").write_text(
        litmus_text(sequence, reader, "store(y, 3, relaxed);", condition="1:r0=2 /\\ 1:r1=0 /\\ y=2")
    )
    for name, status in (("old", 0), ("new", 1)):
        arguments = "--mutate", tmp_path / f"{name}.litmus", "--count", 1, "--baseline", night, "--format", "junit"
        result = fuzz(tmp_path / name, *DIFFERING, *arguments)
        suite = ElementTree.fromstring(result.stdout)[0]
        assert (result.exit_code, suite.get("failures"), suite.get("skipped")) == (status, str(status), str(1 - status))


def test_the_users_tests_are_mutated(tmp_path):
    """With an acquire and a release, the test as it stands separates nothing."""
    ordered = LOAD_BUFFERING.replace("load_explicit(x, memory_order_relaxed", "load_explicit(x, memory_order_acquire")
    (tmp_path / "own.litmus").write_text(ordered.replace("(x, 9, memory_order_relaxed", "(x, 9, memory_order_release"))
    (tmp_path / "none.yaml").write_text("version: 1\nextends: cycles\nthreads: 2\nedges: [Fre, PodWR]\n")
    arguments = "--template", tmp_path / "none.yaml", "--mutate", tmp_path / "own.litmus", "--count", 25
    assert fuzz(tmp_path / "out", "-o", "c11", "-o", "rc11", *arguments).exit_code == 1
    assert any(each.original.startswith("C sample+mutated") for each in read_campaign(tmp_path / "out").findings)


@pytest.mark.parametrize(
    ("oracles", "templates"),
    [
        (["p1239", "p1239-literal"], ["chains", "cycles", "thin-air"]),
        (["c11", "rc11"], ["chains", "cycles", "thin-air"]),
        (["p0868-split", "sc"], ["chains", "cycles", "rcu", "thin-air"]),
        (["lkmm", "sc"], ["chains", "kernel-cycles", "rcu", "thin-air"]),
    ],
)
def test_the_default_templates_suit_all_the_oracles(pool, oracles, templates):
    chosen = dict(supported_templates(pool, Settings.load(oracles, [], [], Options()), math.inf))
    assert list(chosen) == templates
    assert chosen["chains"] == ()
    assert ("placed-before" in chosen["thin-air"]) == ("p1239" not in oracles)


def test_the_guide_favours_the_origin_that_shows_new_behaviour():
    with temporary_store() as store:
        for number in range(900):
            store.add_draw(number, number % 3, (Outcome.REPEAT, Outcome.FAMILIAR, Outcome.NOVEL)[number % 3])
        chooser = guide.Guide(store, Settings([], [], [], Options()), [*map(Supported, ("rcu", "chains", "cycles"))])
        drawn = Counter(recipe.origin for start in (1280, 1344) for recipe in chooser.plan(start))
    assert drawn[2] > 2 * drawn[1] > 10 * drawn[0]


def test_the_guide_leaves_an_origin_that_is_running_out():
    with temporary_store() as store:
        for number in range(1000):
            store.add_draw(number, number % 2, Outcome.REPEAT if number % 2 and number % 10 != 1 else Outcome.FAMILIAR)
        chooser = guide.Guide(store, Settings([], [], [], Options()), [*map(Supported, ("cycles", "thin-air"))])
        drawn = Counter(recipe.origin for start in range(1344, 1984, 64) for recipe in chooser.plan(start))
    assert 0 < drawn[1] < drawn[0] / 30  # four in five of its draws were repeats


def test_only_a_small_mutant_is_mutated_again():
    (small,) = recipes.made([lambda: recipes.from_test(LOAD_BUFFERING, "", 0)])
    large = small._replace(statements=12)
    mutant, generated = guide.Recipe(0, guide._MUTANTS, None), guide.Recipe(0, 0, None)
    assert guide.may_be_parent(mutant, small) and guide.may_be_parent(generated, large)
    assert not guide.may_be_parent(mutant, large)


def test_a_campaign_ends_when_it_draws_only_repeats(tmp_path, monkeypatch):
    monkeypatch.setattr(exploring, "_DRY", 20)
    (tmp_path / "one.yaml").write_text(
        "version: 1\nextends: rcu\nclasses: LB\nthreads: 2\nprocesses: [o-o]\n",
    )
    result = fuzz(tmp_path, "-o", "sc", "-o", "sim:sc", "--template", tmp_path / "one.yaml")
    assert (result.exit_code, result.stderr) == (0, "The templates give no other test.\n")
    assert read_campaign(tmp_path).tests == 1


def test_nothing_compared_is_trouble_and_leaves_an_example(tmp_path):
    (tmp_path / "waits.yaml").write_text("version: 1\nextends: rcu\nprocesses: [o-sr-o]\n")
    result = fuzz(tmp_path, "-o", "c11", "-o", "sc", "--template", tmp_path / "waits.yaml", "--count", 3)
    assert (result.exit_code, result.stderr) == (2, "nothing could be compared: every pair is inconclusive\n")
    assert "Inconclusive, unsupported: 3, such as c11:" in result.stdout
    assert 'name="inconclusive (unsupported)"' in summary_junit(read_campaign(tmp_path))
    assert resolve("c11").run(parse_file(tmp_path / "inconclusive/unsupported.litmus")).status == "unsupported"


def test_the_time_budget_does_not_wait_for_a_slow_test(tmp_path, monkeypatch):
    fake_oracles.install(monkeypatch, tmp_path / "log")
    (tmp_path / "hang.litmus").write_text(fake_oracles.source("hang").text)
    arguments = "--template", "rcu", "--mutate", tmp_path / "hang.litmus", "--time", "1s", "--timeout", 10**6
    result = fuzz(tmp_path, "-o", "fake:moody", "-o", "fake:steady", *arguments)
    assert result.stderr == "nothing could be compared: time ran out before any test had run\n"


def test_progress_shows_on_a_terminal(tmp_path):
    reader, writer = os.openpty()
    command = [sys.executable, "-m", "litmusgen", "fuzz", *AGREEING, "--out", tmp_path, "--jobs", "1"]
    with subprocess.Popen(command, stderr=writer) as process, open(reader, "rb", 0) as terminal:
        os.close(writer)
        line = terminal.read(200).decode()
        process.kill()
    assert " a second, 0 findings" in line


@pytest.mark.parametrize("name", sorted(broken_models.BREAKAGES.keys() - {"lkmm-no-propagation"}))
def test_a_broken_model_is_caught(pool, tmp_path, name):
    """The one left out takes several hundred tests; ci/broken_models.py runs it."""
    oracles = [broken_models.BREAKAGES[name].model, broken_models.write_broken(name, tmp_path)]
    assert broken_models.tests_until_caught(pool, oracles, seed=1, seconds=math.inf, most=1000)


def test_the_nightly_script_keeps_a_report_and_honours_known_findings(tmp_path, night):
    (tmp_path / "nightly/known").mkdir(parents=True)
    (tmp_path / "nightly/known/first").symlink_to(night)
    program = str(Path(sys.executable).with_name("litmusgen"))
    script = Path(broken_models.__file__).with_name("nightly")
    environment = os.environ | {"LITMUSGEN": program, "NIGHTLY_SEED": "0"}
    run = subprocess.run([script, *DIFFERING, "--count", "8"], cwd=tmp_path, env=environment, capture_output=True)
    assert run.returncode == 0, run.stderr
    assert b"1 finding (1 known)" in run.stdout
    assert ElementTree.parse(tmp_path / "nightly/0/junit.xml").getroot().get("failures") == "0"
    assert "rc11" in (tmp_path / "nightly/0/report.html").read_text()


def test_a_finding_that_may_hang_is_stored_and_read_again(tmp_path):
    threads = "store(x, 1, relaxed); r0 = load(y, relaxed);", "store(y, 1, relaxed); while (load(x, relaxed)) {}"
    (tmp_path / "own.litmus").write_text(litmus_text(*threads, condition="0:r0=0"))
    assert fuzz(tmp_path / "out", "-o", "sc", "-o", "rc11", "--mutate", tmp_path / "own.litmus", "--count", 1).exit_code
    (finding,) = read_campaign(tmp_path / "out").findings
    assert finding.example.left.result.waits[0].thread == "P1"


def test_a_c_program_is_not_mutated(tmp_path):
    (tmp_path / "own.c").write_text("int main(void) { return 0; }")
    result = fuzz(tmp_path / "out", "-o", "sc", "-o", "rc11", "--mutate", tmp_path / "own.c")
    assert result.exit_code == 2 and "only litmus tests" in result.stderr


def test_a_draw_that_fails_does_not_cost_the_others_of_its_batch():
    makers = [partial(recipes.from_test, text, "", 0) for text in (LOAD_BUFFERING, "C broken")]
    with Pool(1) as pool:
        good, bad = pool.stream(makers, exploring._make_all, 2, math.inf)
    assert (good.threads, bad.status) == (2, "error")
