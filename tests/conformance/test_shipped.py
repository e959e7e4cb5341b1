"""The committed corpus is what `litmusgen corpus build` writes today, and it is worth having."""

import pytest
import yaml

from litmusgen import limits
from litmusgen.compare.plans import OraclePool
from litmusgen.conformance.building import alike_models, answers_from, build, comparable
from litmusgen.conformance.candidates import KILLS, MUTANT_TESTS, CorpusRecipe
from litmusgen.conformance.folder import MANIFEST, open_corpus
from litmusgen.conformance.manifest import digest, manifest_text, recorded
from litmusgen.engines.options import Options
from litmusgen.engines.results import Observation
from litmusgen.generate.exhaustive.views import model_named
from litmusgen.generate.features import features
from litmusgen.languages import parse_source
from litmusgen.oracles.model_table import model_table
from litmusgen.oracles.models import names
from litmusgen.resources import data_folder
from litmusgen.search.killers import mutant_oracle
from litmusgen.search.mutants import mutants_of
from tests.support import litmusgen

STALE = "the committed corpus is stale: run `litmusgen corpus build`, and read `git diff corpus` before you commit it"
SHARES = 12  # so that xdist can spread the work
PATIENT = Options(timeout=600)


@pytest.fixture(scope="module")
def corpus():
    return open_corpus()


@pytest.fixture(scope="module")
def pool():
    with OraclePool(jobs=1) as pool:
        yield pool


def models_to_ask(source):
    """Models of one cat file differ only in their chains, so where none starts, one speaks for them all."""
    if "consume" in features(parse_source(source)) or "read_barrier_depends" in source.text:
        return names()
    return list({row.file: name for name, row in model_table().items()}.values())


@pytest.mark.parametrize("share", range(SHARES))
def test_the_answers_are_current(corpus, pool, share):
    changed = []
    for entry in corpus.manifest.entries[share::SHARES]:
        source = corpus.sources[entry.file]
        (answers,) = answers_from(pool, PATIENT, [source], models_to_ask(source))
        by_file = {model_table()[model].file: answer for model, answer in answers.items()}
        current = {model: answers.get(model, by_file[row.file]) for model, row in model_table().items()}
        changed += [f"{entry.file} under {model}" for model in current if current[model] != entry.answers.get(model)]
    assert not changed, STALE


def test_the_files_are_current(corpus, pool):
    """A whole build, except that it takes from the manifest those answers which the test above confirms."""
    known = {entry.digest: entry.answers for entry in corpus.manifest.entries}

    def ask(sources, models):
        for source in sources:
            answers = known.get(digest(source.text)) or next(answers_from(pool, PATIENT, [source], models))
            yield {model: answers[model] for model in models}

    assert corpus.manifest.models == names(), STALE
    manifest, texts, _ = build(CorpusRecipe(), names(), limits.DEFAULT_UNROLL, ask)
    committed = {file: source.text for file, source in corpus.sources.items()} | {
        MANIFEST: (corpus.folder / MANIFEST).read_text()
    }
    built = texts | {MANIFEST: manifest_text(manifest)}
    assert not {file for file, _ in committed.items() ^ built.items()}, STALE
    assert corpus.unlisted() is None


def test_every_two_models_differ_and_every_test_says_why_it_is_there(corpus):
    assert alike_models(comparable(corpus.manifest.models), corpus.manifest.entries) == []
    assert [entry.file for entry in corpus.manifest.entries if not entry.purpose] == []
    assert [
        entry.file for entry in corpus.manifest.entries if entry.file.startswith("mutants/") and not entry.kills
    ] == []


@pytest.mark.parametrize("model", ["sc", "c11", "c++20", "rc11", "lkmm", "armv8", "rvwmo", "power", "x86-tso"])
def test_each_mutant_is_killed_as_the_manifest_says_or_is_a_known_survivor(corpus, model):
    oracle, advice = model_named(model), f"run `python ci/choose_corpus.py {model}`, and then `litmusgen corpus build`"
    alive = {each.name: each for each in mutants_of(oracle.definition)}
    for entry in corpus.manifest.entries:
        if names := entry.kills.get(model):
            assert set(names) <= alive.keys(), advice
            test, expected = parse_source(corpus.sources[entry.file]), entry.answers[model]
            results = {name: recorded(mutant_oracle(oracle, alive.pop(name)).run(test)) for name in names}
            assert [name for name, result in results.items() if result == expected] == [], advice
    index = yaml.load(
        (data_folder("templates") / MUTANT_TESTS / KILLS).read_text(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )
    assert alive.keys() == index["survivors"][model].keys(), advice


# The verdicts of herd7 with c11_orig.cat and the kernel's model, and of C++20's changes to the wording.
@pytest.mark.parametrize(
    ("name", "forbids", "allows"),
    [
        ("release-sequence-store", "c11", "c++20"),
        ("release-sequence-consume", "c11", "c++20"),
        ("seq-cst-beside-release", "c11", "c++20"),
        ("seq-cst-fences-readers", "c++20", "c11"),
        ("lock-handover", "lkmm", "c++20"),
    ],
)
def test_the_corners_show_what_their_comments_say(corpus, name, forbids, allows):
    (answers,) = (entry.answers for entry in corpus.manifest.entries if entry.file == f"corners/{name}.litmus")
    assert (answers[forbids].observation, answers[allows].observation) == (Observation.NEVER, Observation.SOMETIMES)


def test_x86_implements_cpp20_and_not_sequential_consistency(corpus, tmp_path):
    done = litmusgen("corpus", "check", corpus.folder, "--model", "c++20", "--oracle", "sim:x86", "-j1")
    assert (done.returncode, done.stderr) == (0, "")
    assert "violation" not in done.stdout
    done = litmusgen("corpus", "check", "--model", "sc", "-o", "sim:x86", "--only", "cycles/SB*", "-j1", cwd=tmp_path)
    assert done.returncode == 1
    assert "cycles/SB.litmus: SB" in done.stdout
