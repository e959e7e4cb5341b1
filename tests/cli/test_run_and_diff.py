import json
import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from litmusgen.cli import main
from litmusgen.cli.options import complete_oracle
from litmusgen.oracles.herd7 import KERNEL_FOLDER
from tests import fake_oracles
from tests.fake_oracles import source
from tests.sample_tests import KERNEL, SB, THIN_AIR, with_result
from tests.support import litmus_text, litmusgen

BOTH_ZERO = {"0:r0": 0, "1:r0": 0}


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    fake_oracles.install(monkeypatch, tmp_path / "log")
    monkeypatch.chdir(tmp_path)
    Path("SB.litmus").write_text(SB)
    Path("bad.litmus").write_text(SB.replace("exists", "exits"))
    for name in ("odd", "unsupported"):
        Path(f"{name}.litmus").write_text(source(name).text)


def cli(line, *more):
    return CliRunner().invoke(main, [*line.split(), *more])


def records(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_run_json():
    done = cli("run SB.litmus --oracle sc --format json")
    states = [{"0:r0": 0, "1:r0": 1}, {"0:r0": 1, "1:r0": 0}, {"0:r0": 1, "1:r0": 1}]
    answer = {"status": "ok", "coverage": "exhaustive", "observation": "never", "states": states, "flags": []}
    assert records(done) == [{"file": "SB.litmus", "test": "sample", "oracle": "sc", **answer}]
    assert (done.exit_code, done.stderr) == (0, "")


def test_counts_that_may_not_be_herd7s_come_with_a_warning():
    Path("cas.litmus").write_text("AArch64 cas\n{ 0:X1=x; }\nP0 ;\nCASAL W2,W3,[X1] ;\nexists (x=0)\n")
    assert "cas.litmus:4:1: warning: with CAS, the counts" in cli("run cas.litmus --format herd").stderr
    assert "warning" not in cli("run cas.litmus").output + cli("run SB.litmus -o sc --format herd").output


def test_a_test_that_is_refused_as_it_is_read_is_named_once():
    Path("mips.litmus").write_text("MIPS other\n{}\n")
    done = cli("run mips.litmus --oracle sc --oracle rc11")
    assert done.stdout.count("mips.litmus: unsupported: litmusgen reads no MIPS tests") == 1 and done.exit_code == 0


def test_fail_on_refuses_a_flag_that_is_only_ever_a_note():
    Path("assuming.cat").write_text("flag ~empty po as Assuming-much\n")
    done = cli("run SB.litmus --oracle assuming.cat --fail-on Assuming-much")
    assert done.exit_code == 2 and "never report 'Assuming-much'" in done.stderr


def test_a_bad_file_is_reported_once_and_stops_nothing():
    done = cli("run bad.litmus SB.litmus --oracle sc --oracle rc11 --format json")
    assert [record["status"] for record in records(done)] == ["error", "error", "ok", "ok"]
    assert (done.exit_code, done.stderr.count("bad.litmus:12:1:")) == (2, 1)


def test_a_missing_oracle_stops_the_run_except_in_json():
    done = cli("run SB.litmus --oracle fake:absent --oracle fake:steady")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "install the absent package" in done.stderr
    done = cli("run SB.litmus --oracle fake:absent --oracle fake:steady --format json")
    assert (done.exit_code, [record["status"] for record in records(done)]) == (2, ["error", "ok"])


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("diff SB.litmus -o sc -o rc11", 1, "differs: rc11 is weaker"),
        ("diff SB.litmus -o sc -o rc11 --verdict-only", 1, "the condition can hold under rc11, but not under sc"),
        ("diff SB.litmus -o sc -o sim:x86", 1, "How sim:x86 reaches 0:r0=0; 1:r0=0;"),
        ("diff SB.litmus -o rc11 -o sim:x86", 0, "agree"),
        ("diff SB.litmus bad.litmus -o sc -o rc11", 2, "differs"),
        ("diff unsupported.litmus odd.litmus -o fake:steady -o fake:moody", 0, "inconclusive, unsupported: 1"),
        ("diff unsupported.litmus -o fake:steady -o fake:moody", 2, "nothing could be compared"),
        ("diff SB.litmus -o sc -o sc", 2, "at least 2 different oracles"),
        ("run SB.litmus -o rc12", 2, "did you mean 'rc11'"),
        ("run SB.litmus -o sc --timeout nan", 2, "--timeout"),
        ("run SB.litmus -o sc --check-result", 2, "nothing could be checked"),
        ("run unsupported.litmus -o fake:moody", 0, "unsupported: not this one"),
    ],
)
def test_exit_statuses(line, status, words):
    done = cli(line)
    assert done.exit_code == status
    assert words in done.output


def test_diff_json():
    (record,) = records(cli("diff SB.litmus -o sc -o rc11 --format json"))
    wanted = {"file": "SB.litmus", "left": "sc", "right": "rc11", "kind": "differs", "weaker": "rc11"}
    assert record.items() >= (wanted | {"only_left": [], "only_right": [BOTH_ZERO]}).items()


def test_a_violation_comes_with_counts_evidence_notes_and_tools():
    text = cli("diff odd.litmus -o fake:even -o fake:hardware").stdout
    for words in ("x=45;", "fake:hardware (7 of 1,007 runs)", "ruled out by fake:even", "mov <x>, 45", "cc 1.0 -O2"):
        assert words in text
    assert "It ran on two cores." in text
    (record,) = records(cli("diff odd.litmus -o fake:even -o fake:hardware --format json"))
    assert record["evidence"] == [{"state": {"x": 45}, "text": "mov <x>, 45"}]
    assert record["right_result"]["histogram"][1] == {"state": {"x": 45}, "count": 7}
    assert record["right_result"]["tools"] == {"cc": "cc 1.0 -O2"}


def test_many_tests_and_oracles_stay_short():
    text = cli("diff -j 1 -o sc -o sim:sc -o rc11 -o c11", *["SB.litmus"] * 30).stdout
    assert text.count("ruled out by") == 10
    assert text.count("SB.litmus: differs") == 20
    assert "No test separates rc11, c11" in text
    assert ["3", "rc11", "+1", "30", ".", "-"] in [line.split() for line in text.splitlines()]
    assert "30 tests, 30 with a disagreement; 180 pairs: 60 differs, 120 agree" in text


def test_thin_air_and_deadlock_are_said_in_words():
    Path("air.litmus").write_text(THIN_AIR)
    Path("stuck.litmus").write_text(KERNEL["DEADLOCK"])
    assert re.search("0:r0=42; +out of thin air", cli("run air.litmus -o c11").stdout)
    assert "the test deadlocks" in cli("run stuck.litmus -o lkmm").stdout


@pytest.mark.parametrize("form", ["text", "json", "herd", "junit"])
def test_check_result(form):
    Path("right.litmus").write_text(with_result(SB, "Never"))
    Path("wrong.litmus").write_text(with_result(SB, "Sometimes"))
    assert cli(f"run right.litmus SB.litmus -o sc --check-result --format {form}").exit_code == 0
    done = cli(f"run right.litmus wrong.litmus -o sc --check-result --format {form}")
    assert done.exit_code == 1
    assert ('"check": "mismatch"' if form == "json" else "expected Sometimes, but found Never") in done.output


def test_herd_format():
    Path("t.litmus").write_text(KERNEL["Sometimes"])
    lines = cli("run t.litmus -o lkmm --format herd").stdout.splitlines()
    assert lines[:-2] == [
        "Test sample Forbidden",
        "States 2",
        "[x]=1;",
        "[x]=2;",
        "No",
        "Witnesses",
        "Positive: 1 Negative: 1",
        "Condition ~exists ([x]=1)",
        "Observation sample Sometimes 1 1",
    ]


@pytest.mark.parametrize("verdict", KERNEL)
def test_the_kernels_script_accepts_the_herd_format(verdict):
    script = Path(os.environ.get(KERNEL_FOLDER, ""), "scripts", "judgelitmus.sh")
    if not script.is_file():
        pytest.skip(f"{KERNEL_FOLDER} does not name a kernel's tools/memory-model")
    for comment in KERNEL:
        Path("t.litmus").write_text(with_result(KERNEL[verdict], comment))
        Path("t.litmus.out").write_text(cli("run t.litmus -o lkmm --format herd").stdout)
        judged = subprocess.run(["sh", script, "t.litmus"], env=os.environ | {"LKMM_DESTDIR": "."}, capture_output=True)
        assert (judged.returncode == 0) == (comment == verdict)


def test_junit_counts_and_keeps_names_as_text():
    name = 'a<b>&"\x1b[2J\udcff.litmus'
    Path(name).write_text(SB.replace("sample", "]]><x>"))
    done = cli("diff bad.litmus -o sc -o rc11 -o c11 --format junit", name)
    suite = ElementTree.fromstring(done.stdout).find("testsuite")
    assert [suite.get(count) for count in ("tests", "failures", "errors", "skipped")] == ["6", "2", "3", "0"]
    assert suite[3].get("name") == 'a<b>&"\\x1b[2J\\udcff.litmus'
    assert "]]><x>" in suite[3].find("failure").text
    assert "\x1b" not in cli("diff -o sc -o rc11", name).output


def test_oracles_lists_what_can_run():
    listed = {record["oracle"]: record for record in records(cli("oracles --format json"))}
    assert (listed["sc"]["kind"], listed["sc"]["available"]) == ("model", True)
    assert (listed["sim:x86"]["kind"], listed["fake:absent"]["available"]) == ("implementation", False)
    assert "install the absent package" in cli("oracles fake:absent").stdout


def test_oracle_names_complete():
    assert complete_oracle(None, None, "sim:x") == ["sim:x86"]
    assert complete_oracle(None, None, "smt:rc1") == ["smt:rc11"]
    assert complete_oracle(None, None, "none:") == []


def test_progress_shows_on_a_terminal():
    screen, terminal = os.openpty()
    command = [sys.executable, fake_oracles.__file__, "run", "odd.litmus", "-o", "fake:steady"]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=terminal)
    assert b"0/1 tests" in os.read(screen, 4096)
    assert b"0/1" not in done.stdout
    os.close(screen)
    os.close(terminal)


RACY = litmus_text("*x = 1;", "int r = *x + SPARE;", parameters="int *x", condition="1:r=2")


@pytest.mark.parametrize(
    ("text", "event", "status"),
    [
        (RACY, "data-race", 1),
        (RACY, "any", 1),
        (RACY, "undefined", 1),
        (RACY, "null-dereference", 0),
        (RACY, "data-rcae", 2),
        (litmus_text("mtx_lock(x); mtx_lock(x);"), "hang", 1),
        (litmus_text("mtx_lock(x); mtx_unlock(x);"), "hang", 0),
    ],
)
def test_fail_on(tmp_path, text, event, status):
    (tmp_path / "t.litmus").write_text(text)
    assert litmusgen("run", tmp_path / "t.litmus", "-o", "c++20", "--fail-on", event).returncode == status


def test_a_timeout_says_what_to_try_and_can_fail_the_run(tmp_path):
    (tmp_path / "t.litmus").write_text(
        litmus_text(*["store(x, 1, relaxed); int r = load(y, relaxed); store(y, r + 1, relaxed);"] * 12)
    )
    done = litmusgen("run", tmp_path / "t.litmus", "-o", "enum:c11", "--timeout", "0.001", "--fail-on", "timeout")
    assert (done.returncode, "try --verdict-only" in done.stdout) == (1, True)


@pytest.mark.parametrize(("more", "unwanted"), [("", []), ("-o sc", ["litmusgen.runner.processes"])])
def test_one_question_starts_no_worker_and_loads_no_solver(more, unwanted):
    watched = ["litmusgen.runner.processes", "z3", "jinja2", "yaml", "sqlite3"]
    script = (
        "import atexit, sys; from litmusgen.cli import main\n"
        f"atexit.register(lambda: print([name for name in {watched} if name in sys.modules])); main()"
    )
    command = [sys.executable, "-c", script, *f"run SB.litmus -o c11 {more}".split()]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    assert any("c11: sometimes" in line for line in lines)
    assert lines[-1] == str(unwanted)


# With a value out of thin air, z3 has to factor the product of two large primes.
FACTORING = """C factoring
{}
P0(atomic_long *x, atomic_long *y) {
    long r = atomic_load_explicit(x, memory_order_relaxed);
    if ((r >> 32) * (r & 0xffffffff) == 4611685975477714963) atomic_store_explicit(y, r, memory_order_relaxed);
}
P1(atomic_long *x, atomic_long *y) {
    atomic_store_explicit(x, atomic_load_explicit(y, memory_order_relaxed), memory_order_relaxed);
}
exists (0:r=1)
"""


def test_one_question_ends_at_its_timeout_while_z3_is_busy():
    Path("hard.litmus").write_text(FACTORING)
    done = litmusgen("run", "hard.litmus", "-o", "c11", "--timeout", 2)
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "1 test: 1 timeout")


def test_ctrl_c_ends_one_question_while_z3_is_busy():
    Path("hard.litmus").write_text(FACTORING)
    script = (
        "import os, signal, threading, z3; from litmusgen.cli import main\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "threading.Timer(2, os.kill, (os.getpid(), signal.SIGINT)).start(); main()"
    )
    done = subprocess.run([sys.executable, "-c", script, "run", "hard.litmus", "-o", "c11"], capture_output=True)
    assert (done.returncode, done.stdout) == (130, b"")


def test_undefined_behaviour_comes_first_and_warnings_go_to_stderr(tmp_path):
    (file := tmp_path / "t.litmus").write_text(RACY)
    ran, explained = (litmusgen(name, file, "-o", "c++20") for name in ("run", "explain"))
    assert "  c++20: undefined (data-race); otherwise never" in ran.stdout
    assert explained.stdout.splitlines()[1].startswith("c++20 finds the program undefined (data-race).")
    assert explained.stdout.splitlines()[3].startswith("An allowed execution raises the flag data-race")
    assert ran.stderr == explained.stderr == f"{file}:10:14: warning: nothing in P1 sets 'SPARE', so it is 0\n"
    (warning,) = json.loads(litmusgen("run", file, "-o", "c++20", "--format", "json").stdout)["warnings"]
    assert (warning["line"], warning["column"]) == (10, 14)


def test_the_list_of_oracles_says_when_the_kernel_is_missing():
    done = litmusgen("oracles", "sc", env=os.environ | {"LITMUSGEN_KERNEL": "/nonexistent"})
    assert done.returncode == 0
    assert "litmusgen is slower here: its C kernel is not built" in done.stderr


def test_fail_on_fails_the_case_in_junit():
    Path("racy.litmus").write_text(RACY)
    done = cli("run racy.litmus SB.litmus -o c++20 --fail-on any --format junit -j1")
    assert [each.get("message") for each in ElementTree.fromstring(done.stdout).iter("failure")] == ["data-race"]


def test_fail_on_does_not_pass_a_run_without_answers():
    done = cli("run SB.litmus -o armv8 --fail-on any -j1")
    assert (done.exit_code, done.stderr) == (2, "nothing could be checked: no oracle gave an answer\n")
