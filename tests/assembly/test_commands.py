"""The commands on assembly tests, and on logs."""

import json
import shutil
import subprocess

import pytest

import litmusgen as api
from litmusgen.errors import LitmusgenError
from litmusgen.languages import print_test
from litmusgen.oracles.registry import resolve
from tests.assembly.samples import assembly
from tests.assembly.test_models import CASES, ORACLES
from tests.support import litmus_text, litmusgen

BOARD = """Test sample Allowed
Histogram (2 states)
990 :>1:x5=0; 1:x6=0;
10  *>1:x5=1; 1:x6={};
Ok
"""


def saved(folder, test):
    (file := folder / "sample.litmus").write_text(test if isinstance(test, str) else print_test(test))
    return file


def test_explain_quotes_one_instruction_for_each_event(tmp_path):
    text = litmusgen("explain", saved(tmp_path, CASES["acquire"][0]), "-o", "armv8").stdout
    rows = [line for line in text.splitlines() if " line " in line]
    assert "armv8 forbids" in text and len(rows) == 4 and not any("|" in row for row in rows)
    assert [row.split()[-2] for row in rows] == ["STR", "STLR", "LDAR", "LDR"]


def test_with_no_oracle_each_test_gets_its_architectures_model(tmp_path):
    names = sorted(CASES)  # which mixes the architectures
    for name in names:
        (tmp_path / f"{name}.litmus").write_text(print_test(CASES[name][0]))
    done = litmusgen("run", *(f"{name}.litmus" for name in names), "--format", "json", "-j", 2, cwd=tmp_path)
    found = [(each["oracle"], each["observation"]) for each in map(json.loads, done.stdout.splitlines())]
    assert found == [(ORACLES[CASES[name][0].language][0], CASES[name][1]) for name in names]
    assert (done.returncode, done.stderr) == (0, "")


def test_with_no_oracle_a_pipe_is_read_and_a_bad_file_stops_nothing():
    done = litmusgen("run", "absent.litmus", "/dev/stdin", input=print_test(CASES["branch"][0]))
    assert "armv8: sometimes" in done.stdout and "absent.litmus: cannot read it" in done.stderr
    assert done.returncode == 2


def test_a_test_in_c_needs_an_oracle(tmp_path):
    (tmp_path / "z.litmus").write_text(litmus_text("*x = 1;", parameters="int *x"))
    saved(tmp_path, CASES["branch"][0])
    done = litmusgen("run", tmp_path)
    assert (done.returncode, done.stdout) == (2, "") and "z.litmus: name an oracle with --oracle" in done.stderr


def test_shrink_keeps_only_store_buffering(tmp_path):
    threads = ("movl $1,(x); movl $2,(z); movl (y),%eax; movl (z),%ebx", "movl $1,(y); movl (x),%eax", "movl $3,(z)")
    file = saved(tmp_path, assembly("X86_64", *threads, condition=r"0:rax=0 /\ 1:rax=0"))
    small = api.parse(litmusgen("shrink", file, "-o", "sc", "-o", "x86-tso", "-j", 1).stdout)
    assert [len(thread.code) for thread in small.threads] == [2, 2]
    assert api.diff(small, "sc", "x86-tso").weaker == "x86-tso"


def test_a_campaign_draws_tests_of_its_oracles_architecture(tmp_path):
    done = litmusgen("fuzz", "-o", "rvwmo", "-o", "sim:riscv", "--count", 40, "--out", tmp_path, "--format", "json")
    summary = json.loads(done.stdout)
    assert (done.returncode, [pair["kind"] for pair in summary["pairs"]]) == (0, ["agree"])
    assert "riscv-cycles" in summary["templates"]


@pytest.mark.parametrize(
    ("log", "kind", "words"),
    [
        (BOARD.format(1), "agree", ""),
        (BOARD.format(0), "violation", "shows 1 state that rvwmo rules out"),
        (BOARD.format(0).replace("x6", "x7"), "inconclusive", "shows 1:x5 1:x7, where the test shows 1:x5 1:x6"),
        (BOARD.format(0).replace("sample", "other"), "inconclusive", "the log has no test sample"),
    ],
)
def test_a_boards_log_is_held_to_the_model(tmp_path, log, kind, words):
    (tmp_path / "board.log").write_text(log)
    comparison = api.diff(CASES["riscv-fence"][0], "rvwmo", f"log:{tmp_path / 'board.log'}")
    assert comparison.kind == kind and words in comparison.message


def test_our_own_herd_format_is_an_exhaustive_log(tmp_path):
    file = saved(tmp_path, CASES["riscv-plain"][0])
    (tmp_path / "sc.log").write_text(litmusgen("run", file, "-o", "sc", "--format", "herd").stdout)
    comparison = api.diff(file, "rvwmo", f"log:{tmp_path / 'sc.log'}")
    assert (comparison.kind, comparison.weaker, comparison.disputed) == ("differs", "rvwmo", {(1, 0)})


def test_a_log_that_is_cut_short_says_where(tmp_path):
    (tmp_path / "cut.log").write_text(BOARD[: BOARD.index("10  ")])
    with pytest.raises(LitmusgenError, match=r"cut\.log:4:1: expected one of the 2 states of sample"):
        resolve(f"log:{tmp_path / 'cut.log'}")


@pytest.mark.skipif(not shutil.which("mcompare7"), reason="mcompare7 is not on PATH")
@pytest.mark.parametrize("options", [(), ("--verdict-only",)])
def test_mcompare7_reads_our_logs(tmp_path, options):
    text = litmus_text(
        "a[1] = 1; s.f = 2;", initial="int a[2]; struct t { int f; } s;", parameters="", condition=r"a[1]=1 /\ s.f=2"
    )
    (tmp_path / "ours.log").write_text(
        litmusgen("run", saved(tmp_path, text), "-o", "sc", "--format", "herd", *options).stdout
    )
    done = subprocess.run(
        ["mcompare7", "-nohash", "ours.log", "ours.log"], cwd=tmp_path, capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "") and "sample" in done.stdout
