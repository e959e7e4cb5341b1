"""Machine code is lifted and judged once, and never taken for other code."""

import itertools

import pytest

from litmusgen.generate.stream import stream
from litmusgen.memo import Recent
from litmusgen.toolchains.lifter import checking, lifting
from tests.compilers import results
from tests.support import answer, litmus

ORACLE = "asm:aarch64/clang"


@pytest.fixture
def work(monkeypatch):
    """Counts the threads that are lifted and the programs that are judged, from empty caches."""
    done = {"_paths": 0, "run_on_model": 0}

    def counted(name, function):
        def call(*arguments):
            done[name] += 1
            return function(*arguments)

        return call

    for module, name, cache in ((lifting, "_paths", "_known"), (checking, "run_on_model", "_answered")):
        monkeypatch.setattr(module, name, counted(name, getattr(module, name)))
        monkeypatch.setattr(module, cache, Recent(100))
    return done


def buffering(store, load, condition="0:r0=0 /\\ 1:r0=0"):
    return litmus(
        *(f"store({a}, 1, {store}); int r0 = load({b}, {load});" for a, b in ("xy", "yx")), condition=condition
    )


def test_sources_with_the_same_code_are_lifted_and_judged_once(work):
    """On Armv8.0 a release and a seq_cst store are both STLR, and STLR is ordered before LDAR."""
    tests = [buffering("release", "seq_cst"), buffering("seq_cst", "seq_cst")]
    assert [each.observation for each in results(ORACLE, tests)] == ["never", "never"]
    assert work == {"_paths": 2, "run_on_model": 1}


def test_the_same_code_is_judged_again_for_another_question(work):
    tests = [buffering("seq_cst", "seq_cst"), buffering("seq_cst", "seq_cst", "0:r0=1 /\\ 1:r0=0")]
    assert [each.observation for each in results(ORACLE, tests)] == ["never", "sometimes"]
    assert work == {"_paths": 2, "run_on_model": 2}


def test_the_same_code_sees_each_test_s_initial_values():
    tests = [litmus("int r0 = load(x, relaxed);", initial=f"x = {value};", condition="0:r0=1") for value in (1, 2)]
    assert [each.states for each in results(ORACLE, tests)] == [{(1,)}, {(2,)}]


def test_a_thread_that_calls_a_helper_gets_each_test_s_helper():
    """The helper is linked after the first thread, so the bytes of the second are the same in both tests."""
    helper = "extern int give(void) {{ return {}; }}"
    tests = [
        litmus("int r0 = give();", "int r0 = give();", helpers=helper.format(value), condition="0:r0=1 /\\ 1:r0=1")
        for value in (1, 2)
    ]
    assert [each.states for each in results(ORACLE, tests)] == [answer("sc", test).states for test in tests]


@pytest.mark.parametrize("template", ["cycles", "chains"])
def test_remembering_changes_no_answer(template, monkeypatch):
    tests = list(itertools.islice(stream([template]), 60))
    remembered = [(each.states, each.flags, set(each.sequences)) for each in results(ORACLE, tests)]
    monkeypatch.setattr(Recent, "renew", lambda *_: None)
    assert [(each.states, each.flags, set(each.sequences)) for each in results(ORACLE, tests)] == remembered
    assert all(states for states, _, _ in remembered)
