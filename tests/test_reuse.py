"""A test gets the same tree and the same answer whatever came before it."""

import dataclasses
import itertools
import pickle
import random
import re

import pytest

from litmusgen.c import check, tree
from litmusgen.c.lowering import lower
from litmusgen.c.phrases import Phrases
from litmusgen.engines.axiomatic.events import EventStructure
from litmusgen.engines.axiomatic.smt import circuit
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result
from litmusgen.errors import LitmusgenError
from litmusgen.generate.choices import SeededChoices
from litmusgen.generate.mutations import mutate
from litmusgen.generate.stream import stream
from litmusgen.languages import parse_text, print_test
from litmusgen.memo import Recent
from litmusgen.oracles import models
from litmusgen.oracles.registry import resolve
from litmusgen.records import Record, field, record
from tests.explaining import why
from tests.support import answer, litmus, litmus_text

MODELS = {
    "cycles": ("c11", "rc11"),
    "kernel-cycles": ("lkmm", "rc11"),
    "chains": ("c11", "p0098-typed"),
    "rcu": ("lkmm", "p0868-synchronizes"),
    "aarch64-cycles": ("armv8",),
}
# Each changes what a later phrase means, or where it is.
INSERTIONS = (
    *("\n", "  ", "(* note *)", "(*", "*)", "/* ; */", "//", "{", "}", "else r0 = 2;", "if (r0)", "l:"),
    *("typedef char r0;", "enum { r1 = 3 };", "static int r1;", "struct node;", "int (*smp_mb)(void);"),
    *("*(char *)x = 1;", "int q = 010;", "int *own = &r0;", "r9 = y;"),
)


def forget(monkeypatch):
    monkeypatch.setattr(Phrases, "parsed", lambda self, parser, parse, context=None: parse())
    monkeypatch.setattr(check, "reusable", lambda *_: None)
    monkeypatch.setattr(lower, "_on_its_own", lambda *_: None)
    monkeypatch.setattr(models, "shared_structure", EventStructure)


def family(template):
    """Texts that have much in common."""
    chance, choices = random.Random(template), SeededChoices(template)
    for test in itertools.islice(stream([template]), 40):
        yield (text := print_test(test))
        yield print_test(mutate(test, choices))
        lines = text.splitlines(keepends=True)
        for at in chance.sample(range(1, len(lines)), 3):
            yield "".join([*lines[:at], chance.choice(INSERTIONS), *lines[at:]])


def observed(texts, oracles):
    trees, tests = [], []
    for text in texts:
        try:
            tests.append(test := parse_text(text))
            trees.append((test, test.comments, [node.span for node in tree.walk(test)]))
        except LitmusgenError as error:
            trees.append(str(error))
    return trees, [resolve(name).run(test) for test in tests for name in oracles]


@pytest.mark.parametrize("template", MODELS)
def test_remembering_changes_no_tree_place_or_answer(template, monkeypatch):
    texts = list(family(template))
    remembered = observed(texts, MODELS[template])
    forget(monkeypatch)
    assert observed(texts, MODELS[template]) == remembered
    assert sum(result.ok for result in remembered[1]) > len(texts) // 3


@pytest.mark.parametrize("template", MODELS)
def test_a_prepared_batch_gets_the_answers_that_its_tests_get_alone(template):
    texts = list(dict.fromkeys(map(print_test, itertools.islice(stream([template]), 24))))
    oracles = [resolve(name) for name in MODELS[template]]
    alone = [oracle.run(parse_text(text)) for text in texts for oracle in oracles]
    tests = list(map(parse_text, texts))
    for oracle in oracles:
        oracle.prepare([litmus("r0 = nothing(1);"), *tests], Options())
    assert [oracle.run(test) for test in tests for oracle in oracles] == alone


def test_a_line_is_not_remembered_with_what_followed_it():
    def initial(block):
        return [each.name for each in parse_text(f"C t\n{block}\nP0() {{}}\nexists (true)").initial]

    blocks = "{ later=7; }", "{ first=7; later=7 }", "{ first=7; }"
    assert list(map(initial, blocks)) == [["later"], ["first", "later"], ["first"]]


def test_a_thread_at_the_same_place_is_parsed_checked_and_lowered_once():
    first, second = (litmus("store(x, 1, relaxed);", other) for other in ("store(y, 1, relaxed);", "*y = 2;"))
    assert first.threads[0] is second.threads[0]
    assert check.check(first).threads[0] is check.check(second).threads[0]
    assert lower.lower(check.check(first)).threads[0][0] is lower.lower(check.check(second)).threads[0][0]


def test_the_models_of_a_diff_share_their_events():
    test = litmus("store(x, 1, release);", "int r0 = load(x, acquire);")
    assert resolve("c11").structure(test, Options()) is resolve("rc11").structure(test, Options())


def test_a_model_that_sees_other_events_gets_its_own():
    test = litmus("rcu_read_lock(); store(x, 1, relaxed); rcu_read_unlock();")
    assert [
        len(resolve(name).structure(test, Options()).events) for name in ("c++20", "p0868-synchronizes", "c++20")
    ] == [2, 4, 2]


@pytest.mark.parametrize(
    ("initial", "value"),
    [
        ("", 0),
        ("enum { N = 3 };", 3),
        ("int N = 5;", 5),
        ("long first; int N = 6;", 6),
        ("0:N = 7;", 7),
        ("", 0),
    ],
)
def test_one_thread_means_what_each_test_says(initial, value):
    assert answer("sc", litmus("int r0 = N;", initial=initial, condition="0:r0=0")).states == {(value,)}


def test_a_shared_access_has_the_cell_that_each_test_gives_it():
    for initial in ("int a[2]; int x;", "int a[3]; int x;", "int a[2]; int x;"):
        test = litmus("*x = 4;", initial=initial, parameters="int *x", condition="x=4 /\\ a[1]=0")
        assert answer("sc", test).states == {(0, 4)}


def test_an_else_on_the_next_line_joins_an_if_that_had_none():
    for rest, value in (("", 0), ("\nelse r0 = 2;", 2)):
        test = litmus(f"int r0 = 0;\nif (r0) r0 = 1;{rest}", condition="0:r0=0")
        assert answer("sc", test).states == {(value,)}


def test_a_warning_about_a_known_statement_has_its_new_place():
    for blank in range(3):
        (warning,) = answer("sc", litmus("\n" * blank + " " * blank + "int r0 = r7;")).warnings
        assert (warning.line, warning.column) == (6 + blank, 10 + blank)


def test_a_known_equation_still_needs_its_thread():
    litmus("", "int r0 = 0;", condition="1:r0=0")
    with pytest.raises(LitmusgenError, match="there is no thread P1"):
        litmus("", condition="1:r0=0")


def test_z3_catches_up_after_questions_whose_answers_were_known(monkeypatch):
    monkeypatch.setattr(circuit, "_answers", Recent(100))
    for last, value in (("(= n #x07)", 7), ("(= n #x09)", 9)):
        gates = circuit.Circuit(remembers=True)
        gates.number("n", 8)
        gates.require(gates.atom("(bvugt n #x05)"))
        assert not gates.satisfiable(gates.atom("(= n #x02)"))
        assert gates.satisfiable(gates.atom(last)) and gates.values(["n"]) == [value]
    assert len(circuit._answers) == 5


def test_a_cache_keeps_what_is_in_use_and_stays_small():
    recent = Recent(16)
    recent.keep("used", 1)
    for number in range(100):
        recent.keep(number, number)
        assert recent.renew("used") == 1 and len(recent) <= 16
    assert 99 in recent and 0 not in recent


def test_a_result_is_a_dataclass_to_its_users():
    result = dataclasses.replace(Result(), message="other")
    assert dataclasses.asdict(result)["message"] == "other" and result != Result() == Result()


def test_a_tree_is_a_dataclass_to_its_users():
    test = parse_text(litmus_text("store(x, 1, relaxed);"))
    renamed = dataclasses.replace(test, name="other")
    assert (renamed.name, renamed.threads, renamed.source) == ("other", test.threads, test.source)
    assert "threads" in [each.name for each in dataclasses.fields(test)]
    assert pickle.loads(pickle.dumps(test)) == test != renamed


def test_a_comment_that_is_kept_is_kept_every_time():
    text = "C t\n{}\nP0(int *x) _Carries_dependency {\n*x = /* note */ 1;\n}\nexists (x=1)\n"
    assert [parse_text(text).comments for _ in range(2)] == [(" note ",)] * 2


def test_the_limit_of_tokens_falls_at_one_place(monkeypatch):
    def message():
        with pytest.raises(LitmusgenError, match="more words") as error:
            litmus("*x = 1;\n" * 6100)
        return str(error.value)

    remembered = message()
    forget(monkeypatch)
    assert message() == remembered


def test_an_explanation_takes_its_edges_and_values_from_one_execution():
    text = litmus_text(
        "store(x, 1, relaxed); store(x, 3, relaxed); int r2 = atomic_exchange_explicit(x, 5, relaxed);",
        "int r0 = atomic_exchange_explicit(x, 2, relaxed); int r1 = load(x, relaxed);",
        condition="x!=0",
    )
    for oracle in ("c++20", "rc11", "c11", "c++26", "sc", "p1780"):
        figures = why(oracle, text).figures
        edges = [(each, edge) for each in figures for edge in each.edges if edge.names == ("rf",)]
        assert edges
        for source, read in ((each.events[edge.source].text, each.events[edge.target].text) for each, edge in edges):
            assert re.findall(r"\d+", source)[-1] == re.findall(r"\d+", read)[0], (oracle, source, read)


def test_a_test_that_may_have_many_paths_is_not_prepared():
    branches = "".join(f"if (READ_ONCE(*y) == {each}) WRITE_ONCE(*x, {each});" for each in range(13))
    resolve("sc").prepare([litmus(branches, parameters="int *x, int *y")], Options())
    assert models._prepared["sc"] == []


def test_a_record_takes_its_fields_as_a_dataclass_does():
    @record
    class Sample(Record):
        last: int = field(default=9, kw_only=True)
        first: int
        made: list = field(default_factory=list)
        usual: str = "u"

    assert repr(Sample(1)) == "Sample(last=9, first=1, made=[], usual='u')"
    assert repr(Sample(1, [2], usual="v", last=3)) == "Sample(last=3, first=1, made=[2], usual='v')"
    assert Sample(1).made is not Sample(1).made
    for wrong in ((), (1, [], "v", 3)):
        with pytest.raises(TypeError):
            Sample(*wrong)
