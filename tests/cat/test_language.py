import contextlib
import os
from pathlib import Path

import pytest

from litmusgen.cat.analysis import exact_recursions, guarantees
from litmusgen.engines.axiomatic.definitions import read_model
from litmusgen.engines.options import Options
from litmusgen.errors import LitmusgenError
from litmusgen.languages import parse_text
from litmusgen.oracles.registry import resolve
from litmusgen.resources import data_folder
from tests.mutating import damaged
from tests.sample_tests import SB
from tests.support import answer, litmus

SC_STATES = {(0, 1), (1, 0), (1, 1)}
ENGINES = ["enum:", "smt:"]
WAYS_TO_SAY_SC = [
    'SC "A title"\ninclude "cos.cat"\nacyclic po | rf | co | fr as sc\nshow fr, rf as reads\nunshow po',
    "let order = (po | rf | co | (rf^-1 ; co))+\nirreflexive order",
    "let join(a, b) = a | b\nlet plus r = r ; r*\nempty plus(join(po, join(rf, join(co, fr)))) & id",
    "let twice = fun f -> f(f(po | fr))\nlet square(r) = r | (r ; r)\nirreflexive twice(square)",
    "let rec before = po | fr | (before ; before)\nirreflexive before",
    "let rec odd = po | fr | (even ; odd) and even = odd ; odd\nirreflexive odd | even",
    "let rec Late = IW | range([Late] ; (loc | po))\nempty M \\ Late\nacyclic po | fr",
    "let r = let a = po and b = fr in a | b\nacyclic r",
    "let r = try missing with po\nacyclic r | fr | 0 | {}",
    "procedure never(r) = acyclic r as loop end\ncall never(po | fr)",
    'if "variant" empty po else acyclic (if "other" then 0 else po) | fr end',
    "acyclic ((W * R) & po) | ([~W] ; fr) // a comment\n# another\n~empty po",
    "with S from linearisations(M \\ IW, po)\nempty fr & S^-1",
    "with before from subsets(loc & ext)\nempty fr \\ before\nacyclic before | po",
    # The least solution lacks (x, x), although a larger one could hold it.
    "let rec reach = po | fr | (reach ; reach)\nlet Safe = M \\ domain(reach & id)\nempty M \\ Safe",
]


@pytest.fixture
def model(tmp_path):
    def write(text, name="model.cat"):
        (tmp_path / name).write_text(text)
        return str(tmp_path / name)

    return write


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("text", WAYS_TO_SAY_SC, ids=range(len(WAYS_TO_SAY_SC)))
def test_each_construct(model, engine, text):
    assert answer(engine + model(text), parse_text(SB)).states == SC_STATES


@pytest.mark.parametrize("engine", ENGINES)
def test_a_flag_sees_the_least_solution_of_a_recursion(model, engine):
    rules = "let rec reach = po | fr | (reach ; reach)\nflag ~irreflexive reach as cycle\n"
    assert answer(engine + model(rules), parse_text(SB)).flags == {"cycle"}
    assert answer(engine + model(rules + "acyclic po | fr", "sc.cat"), parse_text(SB)).flags == set()


@pytest.mark.parametrize("engine", ENGINES)
def test_undefined_unless(model, engine):
    result = answer(
        engine + model("undefined_unless empty rfe \\ (IW * R) as Dr\nflag empty rf as silent"), parse_text(SB)
    )
    assert (result.flags, result.undefined) == ({"data-race"}, True)


@pytest.mark.parametrize("engine", ENGINES)
def test_a_bell_file_and_includes_are_read_once(model, engine):
    model(
        "enum Fences = 'mb || 'never-used\ninstructions F[Fences]\nlet strong = fencerel(Mb | Never-used)", "model.bell"
    )
    model('include "model.cat"\nlet com = rf | co | fr', "parts.cat")
    oracle = engine + model('include "parts.cat"\ninclude "lock.cat"\nacyclic strong | com')
    for fence, observation in (("smp_mb();", "never"), ("smp_wmb();", "sometimes")):
        threads = (f"WRITE_ONCE(*{a}, 1); {fence} int r = READ_ONCE(*{b});" for a, b in ("xy", "yx"))
        assert answer(oracle, litmus(*threads, condition="0:r=0 /\\ 1:r=0")).observation == observation


@pytest.mark.parametrize("engine", ENGINES)
def test_nothing_is_pruned_that_the_model_allows(model, engine):
    test = litmus(
        "store(x, 1, relaxed); int r = load(x, relaxed);", "atomic_fetch_add(x, 2);", condition="0:r=0 /\\ x=2"
    )
    assert answer(engine + model("acyclic rf"), test).observation == "sometimes"
    assert answer(engine + model("acyclic po-loc | rf | co | fr", "coherent.cat"), test).observation == "never"


@pytest.mark.parametrize(
    ("text", "split_rmw", "expected"),
    [
        ("acyclic po-loc | rf | co | fr", False, (True, True)),
        ("acyclic po-loc | rf | co | fr", True, (True, False)),
        ("acyclic po | rf | co | fr\nempty rmw & (fre ; coe)", True, (True, True)),
        (
            "let eco = (rf | co | ((rf^-1 ; co) \\ id))+\nirreflexive po ; eco\nirreflexive [RMW] ; eco",
            False,
            (True, True),
        ),
        ("acyclic po-loc | rf | co", True, (False, False)),
        ("acyclic (po-loc \\ (R * R)) | rf | co | fr", True, (False, False)),
        ("acyclic po-loc | rfe | co | fr", True, (False, False)),
        ("flag acyclic po-loc | rf | co | fr as fine", True, (False, False)),
    ],
)
def test_what_a_model_is_seen_to_guarantee(model, text, split_rmw, expected):
    assert guarantees(read_model(model(text)), split_rmw)[:2] == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "let a = po\nacyclic a | rfee",
            "model.cat:2:13: unknown name 'rfee'; did you mean 'rfe'?\n  acyclic a | rfee",
        ),
        ("acyclic R", "1:9: expected a relation, found a set; [S] is the identity on a set S"),
        ("empty po | W", "1:12: expected a relation, found a set"),
        ("empty [po]", "1:8: expected a set, found a relation"),
        ("empty fencerel", "1:7: expected a set or a relation, found a function"),
        ("empty fencerel(R, W)", "expected 1 argument(s), found 2"),
        ("let a = po\nacyclc a", "expected an operator before this"),
        ("let a = (po", "expected ')', found the end of the file"),
        ("flag ~empty po", "expected 'as' and the flag's name"),
        ('include "coherense.cat"', "1:9: cannot find 'coherense.cat' beside this file or among litmusgen's; did you"),
        ("let f x = match x with || {} -> 0 end", "1:11: 'match' is outside the subset of cat"),
        ("let a = po ++ rf", "1:12: '++' is outside the subset of cat"),
        ("let a = {po}", "1:9: a set of listed members is outside the subset"),
        ("let rec f(x) = f(x)", "1:9: a recursive function is outside the subset"),
        ("with x from cross(po)", "1:13: litmusgen can choose only from linearisations(S, r) or subsets(r)"),
        ("(* open", "1:1: this comment is never closed"),
        ("empty " + "(" * 5000, "nested deeper than the limit"),
        ("let a = po\n" + "let a = a ; rf\n" * 400, "defined through more than 150 operations"),
        ("let f(x) = x\n" + "let f(x) = f(x) | f(x)\n" * 20 + "empty f(po)", "expands to more than 20000 operations"),
        ("let f(g) = g(g)\nempty f(f)", "nest deeper than the limit"),
    ],
    ids=lambda value: value[:25],
)
def test_error_messages(model, text, message):
    with pytest.raises(LitmusgenError) as caught:
        resolve(model(text))
    assert message in str(caught.value)


@pytest.mark.parametrize("engine", ENGINES)
def test_a_recursion_that_never_settles_is_an_error(model, engine):
    result = resolve(engine + model("let rec a = po \\ a\nempty a")).run(parse_text(SB))
    assert (result.status, result.message) == ("error", "the model's recursive definition of 'a' never settles")


def test_damaged_models_give_an_answer_or_a_clear_error(model):
    texts = [*WAYS_TO_SAY_SC, (data_folder("oracles") / "models" / "rc11.cat").read_text()]
    answered = 0
    for number, text in enumerate(damaged(texts, count=300, seed=1)):
        with contextlib.suppress(LitmusgenError):
            path = model(text, f"{number}.cat")
            first, second = (resolve(engine + path).run(parse_text(SB), Options()) for engine in ENGINES)
            assert "a bug in litmusgen" not in first.message + second.message
            if first.ok:
                assert (first.states, first.flags) == (second.states, second.flags), text
                answered += 1
    assert answered > 30


@pytest.mark.parametrize("engine", ENGINES)
def test_the_kernels_own_model_gives_our_answers(reference, engine):
    path = Path(os.environ.get("LITMUSGEN_LKMM", "")) / "linux-kernel.cat"
    if not path.is_file():
        pytest.skip("LITMUSGEN_LKMM does not name a kernel's tools/memory-model")
    for file in sorted((reference / "kernel-mix").glob("*.litmus"))[::5]:
        test = parse_text(file.read_text())
        theirs, ours = answer(f"{engine}{path}", test), answer("lkmm", test)
        assert (theirs.states, theirs.flags) == (ours.states, ours.flags), file


def test_a_monotone_recursion_may_use_one_that_is_not():
    exact = exact_recursions(resolve("lkmm").definition)
    assert [each.variables[0].name for each in exact] == ["rcu-section"]
