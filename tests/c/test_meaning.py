"""Scopes, sequencing, atomic operators, merged branches and warnings. Expected answers follow from C11."""

import pytest

from litmusgen.c.check import check
from litmusgen.c.lowering.lower import lower
from litmusgen.errors import suggestion
from tests.compilers import results
from tests.support import answer, litmus

EVERY_ENGINE = ["enum:sc", "smt:sc", "sim:sc"]
COUNTER = "static int next(int *p) { *p = *p + 1; return *p; } static int twice(int v) { return 2 * v; }"


def values(code, oracle="sc", **parts):
    result = answer(oracle, litmus(code, condition="0:r=0", **{"parameters": "int *x, int *y", **parts}))
    assert not result.flags
    return {value for (value,) in result.states}


@pytest.mark.parametrize(
    ("code", "value"),
    [
        ("{ int g = 1; } int r = g;", 5),
        ("for (int g = 0; g < 2; g++) { } g++; int r = g;", 6),
        ("int r = 7; for (int r = 0; r < 2; r++) ;", 7),
        ("int r = 0; for (int i = 0; i < 500; i++) r += i;", 124750),
        ("{ int t = 3; } r = t;", 3),  # herd7's registers outlive their blocks
        ("r = -1; if (*x) r = 1u; r = r < 0;", 1),
        ("r = 1; s = r + 1; r = x; r = s;", 2),
        ("auto c = (char)200; __auto_type w = 1l << 40; int r = sizeof c + sizeof w + c;", -47),
        ("int a{4}; int b(2); int r = a * b + 'a';", 105),
        ("int r = ({ int t = g; t * 2; }) + likely(g) + __builtin_expect(g, 0);", 16),
    ],
)
def test_names_and_types(code, value):
    assert values(code, initial="int g = 5;") == {value}


@pytest.mark.parametrize("oracle", EVERY_ENGINE)
def test_a_final_value_has_the_type_of_its_location(oracle):
    test = litmus("*x = 511;", initial="signed char x;", parameters="unsigned *x", condition="x=-1")
    assert answer(oracle, test).states == {(-1,)}


@pytest.mark.parametrize("oracle", [*EVERY_ENGINE, "c++20"])
@pytest.mark.parametrize(
    ("code", "possible"),
    [
        ("int r = 10 * next(x) + next(x);", {12, 21}),
        ("int r = 10 * next(x) + *x;", {10, 11}),
        ("int r = 100 * next(x) + 10 * next(x) + next(x);", {123, 132, 213, 231, 312, 321}),
        ("int r = (next(x) && next(x) == 3) + 10 * next(x);", {30, 21, 11}),
        ("int n = 0; int r = 10 * next(&n) + n;", {10, 11}),
        ("*x += next(x); int r = *x;", {2}),  # 6.5.16.2p3: one evaluation, after the call
        ("int r = 0; for (int i = 0; i < 40; i++) r += twice(i) + twice(1);", {1640}),
    ],
)
def test_calls_are_indeterminately_sequenced(oracle, code, possible):
    assert values(code, oracle, helpers=COUNTER) == possible


@pytest.mark.parametrize("oracle", [*EVERY_ENGINE, "c11", "lkmm"])
@pytest.mark.parametrize(
    ("code", "flag"),
    [
        ("int i = 0; i = i++;", "unsequenced-side-effect"),
        ("int i = 0, a[2]; a[i] = i++;", "unsequenced-side-effect"),
        ("int r = (*x)++ + *x;", "unsequenced-side-effect"),
        ("int *p = x; *p = (*x)++;", "unsequenced-side-effect"),
        ("int i = 0; i += (i++, 1);", "unsequenced-side-effect"),
        ("int r = (-2147483647 - 1 + *x) / (*y - 1);", "division-overflow"),
        ("long r = (1l << 63) % (*y - 1);", "division-overflow"),
        ("int r = 1 << (32 + *x);", "shift-out-of-range"),
        ("int r = 1 >> (*x - 1);", "shift-out-of-range"),
        ("int r = *escape();", "dangling-pointer"),
        ("int i = 0; i = (i++, 1); i = twice(i++); i = i++ ? i : 0; *x = *y = i++ && i++; *x = (*y)++;", None),
        ("int i = 0; int r = (*x && i++) + i;", None),
    ],
)
def test_undefined_behaviour(oracle, code, flag):
    helpers = COUNTER + "static int *escape(void) { int own = 1; return &own; }"
    result = answer(oracle, litmus(code, helpers=helpers, parameters="int *x, int *y"))
    assert (result.flags, result.undefined) == ({flag} if flag else set(), bool(flag))


ATOMICS = "struct s { atomic_int a; }; struct s g; std::atomic<int> n{1}; _Atomic int table[2];"
BUMP = "static void bump(atomic_int *p) { *p += 1; }"
UPDATES = [("n++;", "n", 3), ("n *= 3;", "n", 9), ("++g.a;", "g.a", 2), ("bump(&table[1]);", "table[1]", 2)]


@pytest.mark.parametrize("oracle", ["c++20", "smt:c++20", "sim:power", "asm:aarch64/zig", "asm:riscv64/zig"])
@pytest.mark.parametrize(("update", "place", "total"), UPDATES)
def test_an_operator_on_an_atomic_object_is_atomic(oracle, update, place, total):
    test = litmus(update, update, initial=ATOMICS, helpers=BUMP, parameters="", condition=f"{place}={total}")
    (result,) = results(oracle, [test])
    assert (result.states, result.flags) == ({(total,)}, set())


def test_an_operator_on_an_atomic_object_is_seq_cst():
    test = litmus("n = 2; int r = g.a;", "g.a = 1; int r = n;", initial=ATOMICS, condition="0:r=0 /\\ 1:r=1")
    assert answer("c++20", test).observation == "never"


def test_a_parameter_stays_plain_and_a_race_says_so():
    result = answer("c++20", litmus("*x = 1;", "load(x, relaxed);"))
    (warning,) = result.warnings
    assert result.flags == {"data-race"}
    assert (warning.line, "through the parameter 'x' is plain" in warning.message) == (6, True)
    assert not answer("c++20", litmus("*x = 1;")).warnings


@pytest.mark.parametrize("oracle", [*EVERY_ENGINE, "lkmm", "sim:armv8"])
@pytest.mark.parametrize(
    "branch",
    [
        "if (v) s++;",
        "s += v ? 1 : 0;",
        "s += v && one;",
        "if (v > 0) { if (one) s = s + 1; } else s *= one;",
        "s = step(s, v);",
    ],
)
def test_branches_without_accesses_do_not_multiply_paths(oracle, branch):
    helpers = "static int step(int s, int v) { if (!v) return s; return s + 1; }"
    counter = "int s = 0, one = 1, v;" + f"v = READ_ONCE(*x); {branch}" * 14 + "WRITE_ONCE(*y, s);"
    test = litmus(counter, "WRITE_ONCE(*x, 1);", helpers=helpers, parameters="int *x, int *y", condition="y=0")
    assert len(lower(check(test)).threads[0]) <= 8
    if oracle != "lkmm" or "&&" not in branch:  # there the kernel's dependencies differ on each path
        assert answer(oracle, test).states == {(count,) for count in range(15)}


@pytest.mark.parametrize(("arm", "observation"), [("v = r;", "never"), ("v = 1;", "sometimes")])
@pytest.mark.parametrize("repeats", [1, 6])
def test_merging_keeps_dependencies_exact(arm, observation, repeats):
    """To the kernel's model, a constant that a branch chose carries no dependency."""
    first = "int r = READ_ONCE(*x), v = 0;" + "".join(f"if (r == {n + 1}) {arm}" for n in range(repeats))
    second = "int r = smp_load_acquire(y); WRITE_ONCE(*x, 1);"
    test = litmus(f"{first} WRITE_ONCE(*y, v);", second, parameters="int *x, int *y", condition="0:r=1 /\\ 1:r=1")
    assert answer("lkmm", test).observation == observation


@pytest.mark.parametrize(
    ("code", "parts", "message"),
    [
        ("int bad = 1;", {"condition": "0:bda=1"}, "nothing in P0 sets 'bda', so it is 0; did you mean 'bad'?"),
        ("int r = ITEMS;", {}, "nothing in P0 sets 'ITEMS', so it is 0"),
        ("int t[2]; int r = t[0];", {}, "nothing in P0 sets 't', so it is 0"),
        ("r = z;", {"initial": "z = 1;"}, "to reach the location z, make it a parameter"),
        ("", {"condition": "flga=1", "initial": "int flag;"}, "a new location that holds 0; did you mean 'flag'?"),
        ("int r = 1;", {"condition": "0:r=DONE"}, "nothing declares or sets 'DONE'"),
        ("", {"initial": "int n = LIMIT;"}, "nothing declares or sets 'LIMIT'"),
        ("int r = 1; { int r = 2; }", {"condition": "0:r=1"}, "this declares no new 'r'"),
        ("int r = 017;", {}, "017 is octal, so it is 15; herd7 reads 17"),
        ("", {"initial": "x = 010;"}, "010 is octal, so it is 8; herd7 reads 10"),
        ("int r = 007 + 0x010 + 1010; /* 010 */", {}, None),
        ("int e; atomic_compare_exchange_strong(x, &e, 1); int t; r = sizeof t + e;", {}, None),
    ],
)
def test_warnings(code, parts, message):
    found = [each.message for each in answer("sc", litmus(code, **parts)).warnings]
    assert [message in each for each in found] == ([True] if message else [])


def test_only_a_likely_typo_is_suggested():

    assert suggestion("cpu_rest", ["xchg_relaxed", "cpu_relax"]) == ""
    assert suggestion("READ_OCNE", ["READ_ONCE"]) == "; did you mean 'READ_ONCE'?"
