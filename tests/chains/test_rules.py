"""What the table of constructs leaves out: other threads, memory, and the finer points of single rules."""

import subprocess
import sys

import pytest

from litmusgen.chains.account import accounts
from litmusgen.chains.rules import RULES, rule_named
from litmusgen.engines.results import Observation
from litmusgen.errors import LitmusgenError
from litmusgen.oracles.model_table import model_table
from tests.chains.readers import INDEX, POINTER, PUBLISH, reader
from tests.support import answer, lowered

READ = "r = load(&p->a, relaxed);"


@pytest.fixture(params=["enum", "smt"])
def ordered(request):
    def ask(model, *threads, **parts):
        return answer(f"{request.param}:{model}", reader(*threads, **parts)).observation is Observation.NEVER

    return ask


def test_a_chain_through_memory_needs_the_load_to_read_that_store(ordered):
    code = f"{POINTER} store(&slot, p, relaxed); struct node *q = load(&slot, relaxed); r = load(&q->a, relaxed);"
    for model in ("c11", "c++20", "p0098-restricted"):
        assert ordered(model, code)
        assert not ordered(model, code, "store(&slot, &fresh, relaxed);", condition="1:p=fresh /\\ 1:r=0")


def test_overwriting_the_slot_ends_the_chain(ordered):
    code = f"{POINTER} slot = p; if (p == &fresh) {{ slot = &fresh; r = load(&slot->a, relaxed); }}"
    assert not ordered("c11", code)


def test_cancellation_is_seen_through_memory(ordered):
    code = f"{INDEX} other = i; r = load(&table[other - i + 1], relaxed);"
    assert ordered("c11", code, condition="1:i=1 /\\ 1:r=0")
    assert not ordered("p0098-whole-program", code, condition="1:i=1 /\\ 1:r=0")


def test_an_exchange_can_head_a_chain(ordered):
    assert ordered("p0098-restricted", f"struct node *p = atomic_exchange_explicit(&gp, &old, consume); {READ}")


@pytest.mark.parametrize(
    ("passing", "order", "expected"),
    [
        ("store(&slot, p, relaxed);", "consume", True),
        ("atomic_exchange_explicit(&slot, p, relaxed);", "consume", True),
        ("store(&slot, p, relaxed);", "relaxed", False),
        ("store(&slot, kill_dependency(p), relaxed);", "consume", False),
        ("if (p == &fresh) store(&slot, p, relaxed);", "consume", False),
    ],
)
def test_passing_values_between_threads(ordered, passing, order, expected):
    last = f"int r; struct node *p = load(&slot, {order}); {READ}"
    assert ordered("p0098-restricted", f"{POINTER} {passing}", last, condition="2:r=0") == expected


def test_the_wording_does_not_order_a_consume_load_of_an_integer(ordered):
    threads = (
        f"{INDEX} store(&other, i, release);",
        "int r = -1; if (load(&other, acquire)) r = load(&fresh.a, relaxed);",
    )
    assert ordered("p0098-restricted", *threads, condition="2:r=0")
    assert not ordered("p0098-wording", *threads, condition="2:r=0")


@pytest.mark.parametrize(("target", "expected"), [("fresh.next->a", True), ("leaf.a", False)])
def test_a_dependent_release_covers_only_accesses_through_its_pointer(ordered, target, expected):
    writer = f"store(&{target}, 1, relaxed); store_dependent_release(&gp, &fresh);"
    code = f"{POINTER} r = load(&p->next->a, relaxed);"
    assert ordered("n2260", code, writer=writer) == expected
    assert ordered("c11", code, writer=writer)


def test_n2260_ends_a_chain_that_enters_a_helper_through_memory(ordered):
    helpers = "static int get(void) { return load(&slot->a, relaxed); }"
    assert not ordered("n2260", f"{POINTER} slot = p; r = get();", helpers=helpers)


@pytest.mark.parametrize(("mark", "expected"), [("", False), ("dependence_propagate", True)])
def test_n2260_ends_a_chain_in_memory_at_any_unmarked_call(ordered, mark, expected):
    code = f"{POINTER} slot = p; same(0); r = load(&slot->a, relaxed);"
    assert ordered("n2260", code, helpers=f"{mark} int same({mark} int n) {{ return n; }}") == expected


def test_a_mark_on_a_prototype_counts(ordered):
    helpers = """int get(struct node *n [[carries_dependency]]);
        int get(struct node *n) { return load(&n->a, relaxed); }"""
    assert ordered("n2260", f"{POINTER} r = get(p);", helpers=helpers)


@pytest.mark.parametrize("model", ["p0098-restricted", "p0098-wording"])
@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (f"int same = p == &fresh; {READ}", False),
        (f"{READ} store(&other, p != &fresh, relaxed);", False),
        (f"{READ} int low = p <= &fresh, high = p >= &fresh;", False),
        (f"{READ} int same = p == &old;", True),
        (f"{READ} int same = pointer_cmp_eq_dep(p, &fresh);", True),
        (f"{READ} barrier(); int same = p == &fresh;", True),
    ],
)
def test_a_comparison_breaks_a_restricted_chain_without_a_branch(ordered, model, code, expected):
    assert ordered(model, f"{POINTER} {code}") == expected


def test_container_of_keeps_a_restricted_chain(ordered):
    assert ordered("p0098-restricted", f"{POINTER} p = container_of(&p->next, struct node, next); {READ}")


def test_an_extern_helper_needs_no_definition_to_promote(ordered):
    code = f"{POINTER} far(p); if (p == &fresh) r = load(&fresh.a, relaxed);"
    assert ordered("p0098-locals", code, helpers="extern void far(struct node *n);")
    assert not ordered("c11", code, helpers="extern void far(struct node *n);")


def test_a_promoted_load_acquires_on_every_path(ordered):
    code = f"{POINTER} if (p == &old) far(p); else r = load(&table[1], relaxed);"
    assert ordered("p0098-locals", code, helpers="extern void far(struct node *n) { }")
    assert not ordered("p0098-locals", code, helpers="static void far(struct node *n) { }")
    assert not ordered("p0098-locals", code.replace("(p)", "(&old)"), helpers="extern void far(struct node *n) { }")


@pytest.mark.parametrize(
    ("third", "expected"),
    [
        ("atomic_fetch_add_explicit(&gi, 1, relaxed);", False),  # 0, 1 or 2, which all give the same index
        ("if (load(&other, relaxed)) store(&gi, 4, relaxed);", False),
        ("store(&gi, 4, relaxed);", True),
    ],
)
def test_the_whole_program_knows_what_can_be_stored(ordered, third, expected):
    code = f"{INDEX} r = load(&table[1 - (i >> 2)], relaxed);"
    writer = PUBLISH + " store(&other, 0, relaxed);"
    # With the fetch_add, a value of 2 can only come after the release.
    condition = f"1:i={2 if 'fetch_add' in third else 1} /\\ 1:r=0"
    assert ordered("p0098-whole-program", code, third, writer=writer, condition=condition) == expected


def test_the_whole_program_sees_two_pointers_lead_to_one_place(ordered):
    code = f"{POINTER} r = load(&p->next->a, relaxed);"
    writer = "store(&leaf.a, 1, relaxed); store(&gp, &fresh, release);"
    assert ordered("p0098-whole-program", code, writer=writer)
    only_fresh = f"{POINTER} if (p != &old) r = load(&p->next->a, relaxed);"
    assert not ordered("p0098-whole-program", only_fresh, writer=writer)


@pytest.mark.parametrize(
    ("marks", "expected"), [("p->next", True), ("p->next->a", True), ("*p", True), ("p->a", False)]
)
def test_head_marks_at_the_second_level(ordered, marks, expected):
    code = f"struct node *p; p = load(&gp, consume, {marks}); r = load(&p->next->a, relaxed);"
    writer = "store(&leaf.a, 1, relaxed); store(&gp, &fresh, release);"
    assert ordered("p0098-head", code, writer=writer) == expected


def test_a_very_long_chain():
    test = reader(f"{POINTER} {'p = p;' * 3000} {READ}")
    assert answer("p0098-restricted", test).observation is Observation.NEVER


def test_a_model_can_ask_for_c11_dependencies_from_every_load(tmp_path):
    (model := tmp_path / "flags.cat").write_text(
        '"flags"\nflag ~empty carried-addr as address\nflag ~empty carried-data as data'
    )

    def flags(code):
        return answer(str(model), reader(f"int i = load(&gi, relaxed); {code}")).flags

    assert flags("r = table[i];") == {"address"}
    assert flags("other = i; r = table[i && 1];") == {"data"}
    assert flags("other = kill_dependency(i);") == set()


def test_an_account_gives_the_chain_and_where_it_ends():
    test = reader(f"\n_Carries_dependency {POINTER}\nstruct node *q = p;\nr = p->a;\nr = q->a;")
    program = lowered(test)
    path = program.threads[1][0]
    head, kept, lost = path.actions
    (account,) = accounts("p0098-typed", program, path)
    assert account.head is head and list(account.ordered) == [kept.id] and list(account.ended) == [lost.id]
    assert [span.line - head.span.line for span in account.ordered[kept.id]] == [0, 0, 2]
    end = account.ended[lost.id]
    assert end.span.line == head.span.line + 1
    assert end.sentence == "the variable 'q' is not marked, which kills the dependency (P0098R1 7.3)"


def test_every_rule_is_an_oracle():
    assert all(model_table()[name].chains == name for name in RULES)
    with pytest.raises(LitmusgenError, match="did you mean 'p0098-tail'"):
        rule_named("p0098-tial")


def test_a_test_without_consume_loads_no_rule():
    script = (
        "import sys; from tests.support import answer, litmus; answer('c11', litmus('store(x, 1, release);'));"
        "sys.exit('litmusgen.chains.rules' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
