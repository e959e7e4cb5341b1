"""The oracles log:FILE, on logs that are damaged or that are not of the test."""

import re

import pytest

from litmusgen import limits
from litmusgen.errors import LitmusgenError
from litmusgen.languages import parse_text
from litmusgen.oracles.registry import resolve
from tests.mutating import damaged
from tests.sample_tests import SB, THIN_AIR
from tests.support import litmus, litmusgen

# What herd7 7.58 prints for RACE under rc11.cat.
HERD7 = """Test sample Allowed
States 2
1:r0=0;
1:r0=1;
Undef
Witnesses
Positive: 1 Negative: 1
Flag *undef*
Condition exists (1:r0=1)
Observation sample Sometimes 1 1
"""
BOARD = "Test sample Allowed\nHistogram (2 states)\n990 :>1:r0=0;\n10  *>1:r0=1;\nOk\n"
ONE_STATE = HERD7.replace("States 2\n1:r0=0;", "States 1")


def race(condition="1:r0=1"):
    return litmus("*x = 1;", "int r0 = *x;", condition=condition, parameters="int *x")


@pytest.fixture
def oracle(tmp_path):
    def of_text(text):
        (file := tmp_path / f"{len(list(tmp_path.iterdir()))}.log").write_text(text)
        return resolve(f"log:{file}")

    return of_text


def test_a_log_that_is_cut_anywhere_loses_no_race(oracle):
    for length in range(len(HERD7)):
        try:
            result = oracle(HERD7[:length]).run(race())
        except LitmusgenError:
            continue
        assert (result.states, result.flags) == ({(0,), (1,)}, {"data-race"})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HERD7.replace("States 2", "States 1"), ".log:4:1: sample has more states than the 1"),
        (BOARD.replace("(2 ", "(1 "), ".log:4:1: sample has more states than the 1"),
        (HERD7.partition("Flag")[0], ".log:5:1: expected the verdict, the flags and the condition"),
        (HERD7 + BOARD, "both litmus7 and herd7"),
        pytest.param(HERD7.replace("1:r0=0;", " " * 1_000_000 + "="), ".log:3:1: expected one of", id="long line"),
    ],
)
def test_errors(oracle, text, message):
    with pytest.raises(LitmusgenError, match=re.escape(message)):
        oracle(text)


def test_the_limit_on_size(oracle, monkeypatch):
    monkeypatch.setattr(limits, "LOG_BYTES", 50)
    with pytest.raises(LitmusgenError, match="larger than the limit of 50 bytes"):
        oracle(HERD7)


def test_samples_add_up_and_the_answers_of_two_models_do_not(oracle):
    assert oracle(BOARD * 2).run(race()).histogram == {(0,): 1980, (1,): 20}
    assert oracle(HERD7 * 2).run(race()).states == {(0,), (1,)}
    assert oracle(HERD7 + ONE_STATE).run(race()).status == "unsupported"


def test_the_verdict_is_on_the_tests_own_condition(oracle):
    assert oracle(HERD7).run(race("1:r0=2")).observation == "never"


def test_any_text_gives_a_result_or_a_located_error(oracle):
    seen, test = set(), race()
    for text in damaged([HERD7, BOARD, HERD7 + HERD7.replace("sample", "other")], 500, seed=1):
        try:
            seen.add(oracle(text).run(test).status)
        except LitmusgenError as error:
            assert re.search(r"\.log(:\d+:\d+: |: this is no log)", str(error)), text
            seen.add("located")
    assert seen == {"ok", "unsupported", "located"}


def logged_by(oracle, tmp_path, text, *arguments):
    (file := tmp_path / "t.litmus").write_text(text)
    return oracle(litmusgen("run", file, "--format", "herd", *arguments).stdout).run(parse_text(text))


def test_a_sample_in_the_herd_format_is_read_back_as_a_sample(oracle, tmp_path):
    assert logged_by(oracle, tmp_path, SB, "-o", "sim:x86", "--samples", 1).coverage == "sampled"
    assert logged_by(oracle, tmp_path, SB, "-o", "sim:x86").coverage == "exhaustive"


def test_examples_of_endless_states_are_not_read_back_as_all_of_them(oracle, tmp_path):
    result = logged_by(oracle, tmp_path, THIN_AIR, "-o", "c11")
    assert (result.status, "only examples" in result.message) == ("unsupported", True)
