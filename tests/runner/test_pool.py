import itertools
import math
import os
import signal
import subprocess
import sys
import tempfile
import time
from functools import partial

import pytest

from litmusgen.compare.plans import OraclePool
from litmusgen.engines.options import Options
from litmusgen.oracles.inputs import choose_oracles, find_tests
from litmusgen.runner import scheduler
from litmusgen.runner.steps import Step
from litmusgen.source import Source
from tests import fake_oracles
from tests.fake_oracles import eventually, is_running, logged, source

needs_proc = pytest.mark.skipif(not os.path.isdir("/proc/self"), reason="looks for processes in /proc")


@pytest.fixture
def log(tmp_path, monkeypatch):
    fake_oracles.install(monkeypatch, tmp_path / "log")
    return tmp_path / "log"


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    folder = tmp_path / "scratch"
    folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def pool(log, scratch):
    with OraclePool(2) as pool:
        yield pool
    assert not list(scratch.iterdir())


def statuses(answers):
    return [[side.result.status for side in each.sides] for each in answers]


def worker_of(answers):
    return int(answers.results["fake:steady"].notes[0])


def test_answers_come_in_order_from_all_workers(pool):
    names = ["slow", *(f"t{number}" for number in range(20))]
    answers = list(pool.run(map(source, names), ["fake:moody", "fake:steady"]))
    assert [each.name for each in answers] == names
    assert len(set(map(worker_of, answers)) - {os.getpid()}) == 2


@pytest.mark.parametrize(
    ("name", "status", "words"),
    [
        ("hang", "timeout", "within 1 s"),
        ("crash", "error", "crashed: Killed"),
        ("bug", "error", "a bug in litmusgen: KeyError"),
        ("unsupported", "unsupported", "not this one"),
    ],
)
def test_a_failure_costs_one_result(pool, name, status, words):
    tests = map(source, ["before", name, "after"])
    answers = list(pool.run(tests, ["fake:batching", "fake:moody", "fake:steady"], Options(timeout=1)))
    assert statuses(answers) == [["ok"] * 3, ["ok", status, "ok"], ["ok"] * 3]
    assert words in answers[1].results["fake:moody"].message


@needs_proc
def test_a_timeout_ends_children_and_removes_files_at_once(pool, log):
    list(pool.run([source("hang")], ["fake:moody"], Options(timeout=1)))
    ((worker, child, file),) = logged(log)
    assert eventually(lambda: not is_running(worker) and not is_running(child))
    assert not os.path.exists(file)


@needs_proc
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
def test_nothing_outlives_the_parent(tmp_path, log, scratch, number):
    file = tmp_path / "hang.litmus"
    file.write_text(source("hang").text)
    command = [sys.executable, fake_oracles.__file__, "run", file, file, "--oracle", "fake:moody", "--jobs", "2"]
    with subprocess.Popen(command, process_group=0) as parent:
        started = eventually(lambda: len(logged(log)) == 2)
        os.killpg(parent.pid, number if started else signal.SIGKILL)
    assert started
    assert parent.returncode == (130 if number == signal.SIGINT else -number)
    assert eventually(lambda: not any(is_running(pid) for line in logged(log) for pid in line[:2]))
    assert eventually(lambda: not list(scratch.iterdir()))


def test_bad_files_do_not_stop_the_others(pool, tmp_path):
    (tmp_path / "empty").mkdir()
    tests = [Source("bad.litmus", "C bad\n{\nP0("), tmp_path / "absent.litmus", tmp_path / "empty", source("good")]
    answers = list(pool.run(tests, ["fake:batching", "fake:steady"]))
    assert statuses(answers) == [["error"] * 2] * 3 + [["ok"] * 2]
    messages = [each.results["fake:steady"].message for each in answers]
    assert messages[0].startswith("bad.litmus:3:")
    assert "cannot read it" in messages[1]
    assert "no .litmus file" in messages[2]


def test_the_worker_that_prepares_answers_on_the_same_objects(pool):
    answers = list(pool.run([source(f"t{number}") for number in range(8)], ["fake:batching"]))
    assert {(each.sides[0].result.states, each.sides[0].result.notes) for each in answers} == {
        (frozenset({(1,)}), ("4",))
    }


def test_a_new_worker_prepares_again(pool):
    answers = pool.run(map(source, ["crash", "b", "c", "d"]), ["fake:moody", "fake:batching"])
    assert [each.results["fake:batching"].states for each in answers] == [{(1,)}] * 4


def test_a_failure_to_prepare_costs_no_result(pool):
    assert statuses(pool.run(map(source, ["a", "spoiler", "c"]), ["fake:batching"])) == [["ok"]] * 3


def test_nothing_runs_beside_an_exclusive_oracle(pool, log):
    list(pool.run([source(f"t{number}") for number in range(14)], ["fake:exclusive", "fake:timed"]))
    spans = [(name, float(start), float(end)) for name, start, end in logged(log)]
    overlapping = {
        (first[0], second[0])
        for first, second in itertools.combinations(spans, 2)
        if first[1] < second[2] and second[1] < first[2]
    }
    assert len(spans) == 28
    assert overlapping == {("fake:timed", "fake:timed")}


def test_an_endless_stream_is_drawn_lazily_and_may_be_dropped(pool):
    numbers = itertools.count()
    stream = pool.run((source(f"t{number}") for number in numbers), ["fake:steady"])
    assert [each.name for each in itertools.islice(stream, 3)] == ["t0", "t1", "t2"]
    stream.close()
    assert next(numbers) < 1000
    assert statuses(pool.run([source("again")], ["fake:steady"])) == [["ok"]]


def test_streams_nest(pool):
    outer = pool.run(map(source, "abcdef"), ["fake:exclusive"])
    pairs = [each.name + inner.name for each in outer for inner in pool.run(map(source, "xy"), ["fake:steady"])]
    assert pairs == [first + second for first in "abcdef" for second in "xy"]


def test_a_stream_goes_on_with_the_worker_that_a_nested_one_leaves_idle(pool, tmp_path):
    def tests():
        yield from (source(f"t{number}") for number in range(400))
        (tmp_path / "reached").touch()

    outer = pool.run(tests(), ["fake:steady"])
    assert next(outer).name == "t0"
    assert list(pool.call([partial(eventually, (tmp_path / "reached").exists)])) == [True]
    assert [each.name for each in outer] == [f"t{number}" for number in range(1, 400)]


def test_workers_are_kept_and_in_time_replaced(log, monkeypatch):
    monkeypatch.setattr(scheduler, "STEPS_PER_WORKER", 6)  # two steps a test
    with OraclePool(1) as pool:
        workers = [worker_of(*pool.run([source("t")], ["fake:steady"])) for _ in range(6)]
    assert [len(list(same)) for _, same in itertools.groupby(workers)] == [3, 3]


@needs_proc
def test_a_worker_that_dies_while_idle_costs_nothing(pool):
    worker = worker_of(*pool.run([source("a")], ["fake:steady"]))
    os.kill(worker, signal.SIGKILL)
    assert eventually(lambda: not is_running(worker))
    (answers,) = pool.run([source("b")], ["fake:steady"])
    assert (answers.name, answers.sides[0].result.status) == ("b", "ok")


def test_an_endless_side_is_asked_about_the_states_of_the_other(pool):
    tests = map(source, ["even", "odd", "hang"])
    even, odd, hang = pool.diff(tests, ["fake:even", "fake:hardware"], Options(timeout=1), evidence=True)
    assert (even.comparisons[0].kind, even.comparisons[0].only_right) == ("agree", set())
    assert (odd.comparisons[0].kind, odd.comparisons[0].disputed) == ("violation", {(45,)})
    assert (hang.comparisons[0].kind, hang.comparisons[0].reason) == ("inconclusive", "timeout")
    assert [bool(each.results["fake:hardware"].evidence) for each in (even, odd)] == [False, True]


def test_folders_are_searched_recursively_in_order(tmp_path):
    for name in ["b/2.litmus", "b/1.litmus", "a.litmus", "c/d/e.litmus", "notes.txt"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    found = [os.path.relpath(file, tmp_path) for file in find_tests([tmp_path / "notes.txt", tmp_path])]
    assert found == ["notes.txt", "a.litmus", "b/1.litmus", "b/2.litmus", "c/d/e.litmus"]


def test_a_pattern_skips_what_cannot_run_but_a_name_does_not(log):
    message = ["fake:absent cannot run here: install the absent package"]
    assert choose_oracles(["fake:[as][bt]*"]) == (["fake:steady"], [], message)
    assert choose_oracles(["fake:absent", "fake:steady"]) == (["fake:absent", "fake:steady"], message, [])


def test_replies_that_outgrow_the_pipe_wait_for_a_busy_caller(pool):
    replies = pool.call([partial(bytes, 1 << 20)] * 8, limit=0.5)
    sizes = [len(next(replies))]
    time.sleep(0.7)
    assert [*sizes, *map(len, replies)] == [1 << 20] * 8


def test_a_short_limit_holds_after_a_step_with_a_long_one(pool, monkeypatch):
    monkeypatch.setattr(scheduler, "_LONGEST_WAIT", 30)

    def plan(_):
        return (yield [Step(int, 60), Step(partial(time.sleep, 10), 0.05)])

    assert [getattr(each.value, "status", "ok") for each in pool.stream([0], plan, 1, math.inf)] == ["ok", "timeout"]
