"""The tests that a corpus starts from, and further ones in case those leave two models alike."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from litmusgen.conformance.manifest import NO_KILLS, Kills, Origin
from litmusgen.conformance.reading import read_kills, read_large
from litmusgen.errors import LitmusgenError, printable
from litmusgen.generate.files import uniquely_named
from litmusgen.generate.stream import sample
from litmusgen.generate.templates import MOST_TESTS, Template, load_template
from litmusgen.languages import parse_file, print_test
from litmusgen.oracles.inputs import find_tests
from litmusgen.records import replace
from litmusgen.resources import data_folder
from litmusgen.source import Source

MUTANT_TESTS, KILLS = "mutants", "kills.yaml"  # a folder of templates/, and what its tests are there for

# The tests that kill mutants do the work. These few are the ones that a reader looks for first.
_SHIPPED_COUNTS = {"cycles": 12, "kernel-cycles": 6, "chains": 30, "rcu": 6, "thin-air": 6}
_SHIPPED_COUNTS |= dict.fromkeys(("aarch64-cycles", "riscv-cycles", "ppc-cycles", "x86-cycles"), 3)
_SHIPPED_PROGRAMS = {  # folders of templates/, and what their tests are there for
    "papers": "An example of a paper",
    "corners": "A corner that no template reaches",
    MUTANT_TESTS: "Kills mutants",
}
# Each of these takes as long under all the models as dozens of other tests, and no pair of models needs it.
_LEFT_OUT = re.compile(r"jctc(05|08|09|18)|oota4|n2237-hash-table|p0098-fig(16|19|21|23|25|29|32)")


class CorpusRecipe(NamedTuple):
    """With no template and no test, this is the corpus that ships."""

    templates: Sequence[str] = ()
    tests: Sequence[str] = ()  # files and folders
    per_template: int | None = None
    seed: int = 0


class CandidateTest(NamedTuple):
    file: str
    origin: Origin
    source: Source
    purpose: str
    kills: Kills = NO_KILLS


def candidates(recipe: CorpusRecipe) -> tuple[list[CandidateTest], Iterator[CandidateTest]]:
    """Those that the recipe asks for, and then what else its templates give, from each in turn."""
    shipped = not (recipe.templates or recipe.tests)
    first = list(_shipped_programs() if shipped else _programs("tests", _own_files(recipe.tests), "Given with --test"))
    templates = [load_template(name) for name in dict.fromkeys(_SHIPPED_COUNTS if shipped else recipe.templates)]
    folders = ["tests"] if recipe.tests else []
    streams = []
    for template in templates:
        folder = re.sub(r"^[.-]|[^\w.+-]", "_", template.name, flags=re.ASCII).lower()
        if folder in folders:
            raise LitmusgenError(printable(f"two sets of tests would share the folder '{folder}'; rename a template"))
        folders.append(folder)
        streams.append(_generated(folder, template, recipe.seed))
        count = recipe.per_template or (_SHIPPED_COUNTS[template.name] if shipped else template.count)
        first += itertools.islice(streams[-1], count)
    return first, (each for turn in itertools.zip_longest(*streams) for each in turn if each is not None)


def _shipped_programs() -> Iterator[CandidateTest]:
    root = data_folder("templates")
    index = root / MUTANT_TESTS / KILLS
    listed = read_large(Source(str(index), index.read_text(encoding="utf-8")), "list").entries()["kills"]
    kills = {file: read_kills(value) for file, value in listed.entries().items()}
    for name, purpose in _SHIPPED_PROGRAMS.items():
        paths = (path for path in map(Path, find_tests([root / name])) if not _LEFT_OUT.fullmatch(path.stem))
        for parent, group in itertools.groupby(paths, key=lambda path: path.parent):
            folder = parent.relative_to(root).as_posix()
            tests = _programs(folder, {path: f"templates/{folder}/{path.name}" for path in group}, purpose)
            yield from (test._replace(kills=kills.get(test.file, NO_KILLS)) for test in tests)


def _own_files(places: Sequence[str]) -> dict[Path, str]:
    paths = list(map(Path, find_tests(places)))
    for path in paths:
        if path.is_dir():
            raise LitmusgenError(printable(f"{path}: no .litmus file is in this folder"))
        if (source := parse_file(path).source).is_program or source.included:
            raise LitmusgenError(printable(f"{path}: a corpus holds only litmus tests that include no other file"))
    return {path: printable(path.as_posix()) for path in paths}


def _programs(folder: str, origins: Mapping[Path, str], purpose: str) -> Iterator[CandidateTest]:
    """These keep their text, and as far as is safe the names of their files."""
    tests = uniquely_named(replace(parse_file(path), name=path.stem) for path in origins)
    for test, origin in zip(tests, origins.values(), strict=True):
        yield CandidateTest(f"{folder}/{test.name}.litmus", {"file": origin}, test.source, purpose)


def _generated(folder: str, template: Template, seed: int) -> Iterator[CandidateTest]:
    for number, test in enumerate(uniquely_named(sample(template, MOST_TESTS, seed)), 1):
        file = f"{folder}/{test.name}.litmus"
        origin: Origin = {"template": printable(template.name), "seed": seed, "number": number}
        yield CandidateTest(file, origin, Source(file, print_test(test)), "One of the first tests of its template")
