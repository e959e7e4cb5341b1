import contextlib

import pytest
from hypothesis import given, settings

from litmusgen import limits
from litmusgen.c import tree
from litmusgen.c.printer import print_expression
from litmusgen.errors import LitmusgenError
from litmusgen.generate import strategies
from litmusgen.languages import parse_file, parse_text, print_test
from litmusgen.oracles.registry import resolve
from litmusgen.source import SourceError
from tests.mutating import damaged
from tests.support import answer, litmus, litmus_text

LOOSE = """

C loose.litmus
"A line in quotes"
Cycle=Rfe PodRR Fre
Any other line (of text)
(* A comment that quotes READ_ONCE(*x) (* and nests *) (*twice*) *)
{
  [x] = 1; y = x; int *p = &x; 0:r3 = x; int * 1:r9;
  atomic_t v = ATOMIC_INIT(2)
}
P0(int *x, volatile int** p) {
  (* between statements, with a smile :-) *)
  r1 = (*x);  // undeclared
  int r2 = READ_ONCE(*(int **)p); (* after one *)
  if (r1) r4 = (* r3) + 1; else ;
}
P1(atomic_t *v) { int r0, *r5; /* two at once */ (void)atomic_inc_return(v); }
locations [v; 0:r4;]
filter (~0:r1=7)
~exists (0:r2=x /\\ not ([y]!=x \\/ 0:r1=0:r4) /\\ true);
"""

GROWN = """C grown
{
  struct node { atomic_int a; _Carries_dependency struct node *next; unsigned char tags[2]; };
  struct node nodes[] = { { 1, &nodes[1] }, { .next = NULL, { 3, 4 } } };
  struct node *_Atomic head = &nodes[0];
  std::atomic<long> total;
  _Atomic(unsigned) small = 0x80000000;
}
extern [[carries_dependency]] struct node *step(struct node *n [[carries_dependency]]) { return n->next; }
static void drop(struct node *n) { n->tags[0] = 0; }
P0(struct node *_Atomic *head, atomic_long *total) {
  std::rcu_reader guard;
  value_dep_preserving struct node *p = head->load(std::memory_order::consume);
  for (int i [[carries_dependency]] = 0, j = 2; i < j && p; i++, j -= 0) {
    if (!p) break; else if (i == 5) continue;
    total->fetch_add(- -p->tags[1] * (1 + sizeof(struct node) % 3) >> 1, std::memory_order_relaxed);
    p = i ? p : step(kill_dependency(p));
  }
  do { ; } while (0);
}
forall (total=2 => nodes[1].tags[0]=3 /\\ head=&nodes[0])
"""


def error_of(text):
    with pytest.raises(SourceError) as caught:
        parse_text(text, "t.litmus")
    return str(caught.value)


def test_the_looseness_of_existing_files():
    test = parse_text(LOOSE)
    assert (test.name, test.quantifier) == ("loose", "~exists")
    assert test.metadata == ('"A line in quotes"', "Cycle=Rfe PodRR Fre", "Any other line (of text)")
    result = answer("lkmm", test)
    assert [dict(zip(result.keys, state, strict=True)) for state in result.states] == [
        {"0:r1": 1, "0:r2": "x", "0:r4": 2, "v": 3, "y": "x"}
    ]
    assert result.observation == "always"


def test_the_extensions():
    result = answer("c++26", parse_text(GROWN))
    assert result.keys == ("head", "nodes[1].tags[0]", "total")
    assert result.states == {("nodes", 3, 2)}  # 0 from the first node, and 4 * (1 + 24 % 3) >> 1 from the second


@pytest.mark.parametrize("text", [LOOSE, GROWN])
def test_printing_round_trips(text):
    test = parse_text(text)
    printed = print_test(test)
    assert parse_text(printed) == test
    assert print_test(parse_text(printed)) == printed


@settings(max_examples=60)
@given(strategies.mutations(strategies.cycles() | strategies.chains() | strategies.kernel_cycles()))
def test_generated_tests_round_trip(test):
    assert parse_text(print_test(test)) == test


def test_reference_tests_round_trip(reference):
    for path in sorted(path for name in ("kernel", "c11", "chains") for path in reference.glob(f"{name}/**/*.litmus"))[
        ::5
    ]:
        test = parse_file(path)
        assert parse_text(print_test(test)) == test, path


def expression(text):
    return litmus(f"{text};").threads[0].body.statements[0].expression


@pytest.mark.parametrize(
    ("text", "bracketed"),
    [
        ("a + b * c", "a + (b * c)"),
        ("a - b - c", "(a - b) - c"),
        ("a & b == c", "a & (b == c)"),
        ("a || b && c | d ^ e", "a || (b && (c | (d ^ e)))"),
        ("a << b + c < d", "(a << (b + c)) < d"),
        ("a = b ? c : d ? e : f", "a = (b ? c : (d ? e : f))"),
        ("*p->q++", "*((p->q)++)"),
        ("(long)a + b", "((long)a) + b"),
        ("a - (b - c)", "a - (b - c)"),
    ],
)
def test_precedence_is_that_of_c(text, bracketed):
    assert expression(text) == expression(bracketed) == expression(print_expression(expression(text)))


@pytest.mark.parametrize(
    ("cpp", "c"),
    [
        ("x->load(std::memory_order::consume)", "atomic_load_explicit(x, memory_order_consume)"),
        ("x->store(1)", "atomic_store(x, 1)"),
        ("p->a.exchange(2, std::memory_order_release)", "atomic_exchange_explicit(&p->a, 2, memory_order_release)"),
        (
            "x->compare_exchange_weak(e, 1, std::memory_order::acq_rel)",
            "atomic_compare_exchange_weak_explicit(x, &e, 1, memory_order_acq_rel, memory_order_acquire)",
        ),
        ("x->test_and_set(std::memory_order_acquire)", "atomic_flag_test_and_set_explicit(x, memory_order_acquire)"),
        ("x->clear()", "atomic_flag_clear(x)"),
        ("static_cast<struct node *>(v)->a", "((struct node *)v)->a"),
        ("std::dependency(p, gp)", "atomic_dependency(p, gp)"),
        ("rcu_dereference(h->first, p->a)", "atomic_load_explicit(&h->first, memory_order_consume, p->a)"),
        ("x->fetch_and_add_release(1)", "fetch_and_add_release(x, 1)"),
    ],
)
def test_cpp_spellings(cpp, c):
    assert expression(cpp) == expression(c)


@pytest.mark.parametrize(
    "spelling", ["[[carries_dependency]]", "_Carries_dependency", "value_dep_preserving", "dependence_propagate"]
)
@pytest.mark.parametrize("place", ["{} int *p;", "int *{} p;", "int *p {};"])
def test_one_mark_has_four_spellings(spelling, place):
    pointer = tree.PointerType(tree.NamedType("int"))
    assert litmus(place.format(spelling)).threads[0].body.statements == (tree.Declaration("p", pointer, marked=True),)


def test_a_comment_cannot_end_early_when_printed():
    test = parse_text("C t\n/* ends *) P9() {} (* starts */\n{}\nP0() {}\n")
    assert parse_text(print_test(test)) == test


def test_an_error_says_where_what_and_shows_the_line():
    assert error_of("C t\n{}\nP0(int *x)\n{\n\tint r = READ_ONCE(*x)\n}\n") == (
        "t.litmus:6:1: expected ';', found '}'\n  }\n  ^"
    )
    assert error_of("C t\n{}\nP0(int *x) {\n\tatomic_itn r;\n}\n") == (
        "t.litmus:4:2: unknown type 'atomic_itn'; did you mean 'atomic_int'?\n  \tatomic_itn r;\n  \t^^^^^^^^^^"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "1:1: expected 'C' or an architecture, and the test's name, on the first line"),
        ("Aarch64 MP\n{}", "on the first line; did you mean 'AArch64'?"),
        ("C t\nP0() {}", "2:1: expected '{' to open the initial block, found 'P0'"),
        ("C t\n{}\n", "expected the first thread, P0, found the end of the file"),
        ("C t\n{}\nP1() {}", "3:1: expected thread P0, found P1"),
        ("C t\n(* open\n{}", "2:1: this comment is never closed"),
        ("C t\n{}\n#include <x.h>", "3:1: cannot find 'x.h'"),
        ("C t\n{}\nP0() {\n", "expected '}' to close the block of line 3, found the end of the file"),
        ("C t\n{}\nP0() { goto 1; }", "3:13: expected a label"),
        ("C t\n{}\nP0() { r = 09; }", "3:12: expected an integer, found '09'"),
        ("C t\n{}\nP0() { r = " + "9" * 40 + "; }", "3:12: this number does not fit in 128 bits"),
        ("C t\n{}\nP0(int *x) { x->lod(); }", "3:17: unknown method 'lod'; did you mean 'load'?"),
        ("C t\n{}\nP0() {}\nexist (x=1)", "found 'exist'; did you mean 'exists'?"),
        ("C t\n{}\nP0() {}\nexists (3:r=1)", "4:9: there is no thread P3"),
        ("C t\n{}\nP0() {}\nexists (x=1) (y=1)", "4:14: expected '/\\', '\\/' or the end of the file, found '('"),
    ],
)
def test_error_messages(text, message):
    assert message in error_of(text)


@pytest.mark.parametrize(
    "body",
    [
        "r = " + "(" * 5000 + "1" + ")" * 5000 + ";",
        "r = " + "1 + " * 5000 + "1;",
        "r = " + "!" * 5000 + "1;",
        "r = " + "x[0]" + "[0]" * 5000 + ";",
        "r = " + "r = " * 5000 + "1;",
        "int " + "*" * 5000 + "p;",
        "if (r) " * 5000 + ";",
        "{" * 5000 + "}" * 5000,
    ],
    ids=range(8),
)
def test_deep_nesting_is_refused(body):
    assert f"nested deeper than the limit of {limits.NESTING}" in error_of(litmus_text(body))


@pytest.mark.parametrize(
    "body",
    [
        "r = " + "(" * 90 + "1" + ")" * 90 + ";",
        "r = " + "0 + " * 90 + "1;",
        "if (1) " * 90 + "r = 1;",
        "{" * 90 + "r = 1;" + "}" * 90,
    ],
    ids=range(4),
)
def test_nesting_within_the_limit_works_in_every_pass(body):
    test = litmus(body, condition="0:r=1")
    assert answer("sc", test).observation == "always"
    assert print_test(test).count("r =") == 1


@pytest.mark.parametrize(
    "text",
    [litmus_text("r = 1;" * 20_000), "C t\n" + "line\n" * 40_000, litmus_text("r = (*(*(* x)));" * 50_000)],
    ids=["code", "header", "brackets"],
)
def test_too_many_words_are_refused(text):
    assert f"more words and symbols than the limit of {limits.TOKENS}" in error_of(text)


def test_damaged_tests_give_an_answer_or_a_clear_error():
    answered = 0
    for text in damaged([LOOSE, GROWN], count=1500, seed=1):
        with contextlib.suppress(LitmusgenError):
            test = parse_text(text)
            assert parse_text(print_test(test)) == test, text
            answered += resolve("sc").run(test).ok
    assert answered > 100
