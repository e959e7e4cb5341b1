import shutil
from pathlib import Path

import pytest

from litmusgen import prebuilt
from litmusgen.cat.graph import fingerprint, reachable
from litmusgen.engines.axiomatic import definitions
from litmusgen.oracles.model_table import model_table, prebuild
from litmusgen.resources import data_path


@pytest.fixture
def oracles(tmp_path, monkeypatch):
    """A copy of the folder, on which the models count as having been built."""
    shutil.copytree(data_path("oracles"), tmp_path / "oracles")
    monkeypatch.setattr(prebuilt, "FOLDER", str(tmp_path / "prebuilt"))
    monkeypatch.setattr(prebuilt, "data_path", lambda *parts: str(tmp_path.joinpath(*parts)))
    monkeypatch.setattr(prebuilt, "_edition", prebuilt._edition.__wrapped__)
    prebuild()
    return tmp_path / "oracles"


def built(file):
    return prebuilt.prebuilt(definitions.prebuilt_name(file))


def details(model):
    vertices = reachable(*model.roots, *model.names.values())
    described = [(each.op, each.sort, each.label, each.static, len(each.free), each.depth) for each in vertices]
    return fingerprint(model), list(model.names), described, [each._replace(node=None) for each in model.flags]


def test_each_model_is_what_its_file_says(oracles):
    for file in {row.file for row in model_table().values()}:
        assert details(built(file)) == details(definitions.read_model(data_path("oracles", "models", file))), file


@pytest.mark.parametrize("file", ["models/sc.cat", "models/sc.bell", "library/prelude.cat", "models.toml"])
def test_a_changed_or_new_file_outdates_them(oracles, file):
    assert built("sc.cat")
    with (oracles / file).open("a") as changed:
        changed.write("# more\n")
    assert built("sc.cat") is None


def test_a_new_name_of_the_engines_outdates_them(oracles, monkeypatch):
    monkeypatch.setitem(definitions._SUPPLIED, "new-name", definitions.Sort.SET)
    assert built("sc.cat") is None


def test_one_that_was_cut_short_is_passed_over(oracles):
    (file,) = Path(prebuilt.FOLDER).glob("sc.cat-*")
    file.write_bytes(file.read_bytes()[:100])
    assert built("sc.cat") is None
    assert definitions.builtin_model.__wrapped__("sc.cat").axioms
