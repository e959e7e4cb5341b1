import json
from xml.etree import ElementTree

import pytest
import yaml

from tests.small_corpus import corpus_command


def check(folder, model, oracle, *arguments):
    return corpus_command("check", folder, "--model", model, "--oracle", oracle, "-j1", *arguments)


def records(done):
    return {
        each["file"].rpartition("/")[2].removesuffix(".litmus"): each
        for each in map(json.loads, done.stdout.splitlines())
    }


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_what_was_not_compared_is_counted(small):
    done = check(small, "c11", "sim:x86")
    summary, undefined, unsupported = done.stdout.splitlines()
    assert (done.exit_code, summary) == (0, "sim:x86 held to c11 on 5 tests: 1 inconclusive, 4 agree")
    assert undefined.startswith("  agree only because c11 leaves the program undefined: 1, such as ")
    assert unsupported.startswith("  inconclusive, unsupported by c11: 1, such as ")
    assert "unsupported by rc11: 1" in check(small, "sc", "rc11").stdout


def test_a_violation_comes_with_its_state_and_a_trace(small):
    done = check(small, "sc", "sim:x86")
    assert done.exit_code == 1
    assert "How sim:x86 reaches 0:r0=0; 1:r0=0;" in done.stdout
    found = records(check(small, "sc", "sim:x86", "--format=json"))
    assert {name for name, each in found.items() if each["kind"] != "agree"} == {"SB"}
    assert (found["SB"]["kind"], found["SB"]["disputed"]) == ("violation", [{"0:r0": 0, "1:r0": 0}])


def test_junit_has_a_case_for_each_test(small):
    suite = ElementTree.fromstring(check(small, "sc", "rc11", "--format=junit").stdout)[0]
    assert [suite.get(count) for count in ("tests", "failures", "skipped", "errors")] == ["5", "2", "1", "0"]


def test_the_answers_are_the_manifests(small):
    edit(small / "manifest.yaml", "[[0, 1], [1, 0], [1, 1]]", "[[0, 1], [1, 0]]")
    assert records(check(small, "sc", "sim:sc", "--format=json"))["SB"]["disputed"] == [{"0:r0": 1, "1:r0": 1}]


def test_a_manifest_may_list_the_keys_in_another_order(small):
    manifest = yaml.safe_load((small / "manifest.yaml").read_text())
    (entry,) = (each for each in manifest["tests"] if each["file"].endswith("MP.litmus"))
    entry["keys"].reverse()
    for answer in entry["answers"]:
        answer["states"] = [state[::-1] for state in answer["states"]]
    (small / "manifest.yaml").write_text(yaml.safe_dump(manifest))
    assert records(check(small, "sc", "sim:sc", "--format=json"))["MP"]["kind"] == "agree"


def test_another_model_may_be_stronger_but_the_same_model_may_not(small):
    assert check(small, "rc11", "sc").exit_code == 0
    edit(small / "manifest.yaml", "[[0, 1], [1, 0], [1, 1]]", "[[0, 1], [1, 0], [1, 1], [2, 2]]")
    found = records(check(small, "sc", "sc", "--format=json"))["SB"]
    assert (found["kind"], found["weaker"]) == ("inconsistent", "manifest:sc")


def test_an_endless_family_is_held_only_to_its_verdict(small):
    assert records(check(small, "c11", "c++20", "--format=json"))["copies"]["reason"] == "endless"
    edit(small / "manifest.yaml", "sometimes\n    states: [[0]]\n    endless", "never\n    states: [[0]]\n    endless")
    assert records(check(small, "c11", "c++20", "--format=json"))["copies"]["kind"] == "violation"


def test_nothing_compared_is_trouble(small):
    done = check(small, "c11", "sim:x86", "--only", "*grace*")
    assert (done.exit_code, done.stderr) == (2, "nothing could be compared: every pair is inconclusive\n")


def test_a_test_that_the_manifest_lacks_is_mentioned(small):
    (small / "new.litmus").write_text("")
    assert "new.litmus: not in the manifest" in check(small, "sc", "sim:sc").stderr


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda folder: edit(folder / "tests/MP.litmus", "acquire", "relaxed"), "MP.litmus: changed since"),
        (lambda folder: (folder / "tests/MP.litmus").unlink(), "MP.litmus: in the manifest, but missing"),
        (lambda folder: (folder / "manifest.yaml").unlink(), "no manifest.yaml is in this folder"),
        (lambda folder: edit(folder / "manifest.yaml", "version: 2", "version: 3"), "version 2, not 3; upgrade it"),
        (lambda folder: edit(folder / "manifest.yaml", "sc", "tso"), "no answers of the model 'sc'; it has tso, c11"),
        (lambda folder: edit(folder / "manifest.yaml", "1:r1", "1:r2"), "but the manifest has the keys [1:r0 1:r2]"),
    ],
)
def test_a_damaged_corpus_is_trouble(small, damage, message):
    damage(small)
    done = check(small, "sc", "sim:sc")
    assert done.exit_code == 2
    assert message in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["--only=SB"], "no test of the corpus matches 'SB'"), (["--oracle=sim:x86"], "give one oracle, not 2")],
)
def test_bad_arguments_are_trouble(small, arguments, message):
    done = check(small, "sc", "sim:sc", *arguments)
    assert done.exit_code == 2
    assert message in done.stderr


def test_no_implementation_is_accused_of_an_interleaving():
    """The plain read may see only the initial value, which coherence forbids, so the model never takes the branch."""
    arguments = ["check", "--model=c++20", "--only=mutants/c11/Wx.RxRx+rel+con-ctrl-na.litmus", "-j1"]
    assert "c++20 rules out an interleaving" in corpus_command(*arguments, "--oracle=sim:x86").stdout
    assert corpus_command(*arguments, "--oracle=sc").exit_code == 1


def test_no_implementation_is_held_to_cs_reading_of_a_kernel_fence():
    """Linux's smp_rmb does not order the read of an atomic_add, and C's acquire fence would."""
    only = "--only=mutants/kernel/WxWy.UyRx+o-rel+add-rmb-o.litmus"
    done = corpus_command("check", "--model=c++20", only, "--oracle=sim:armv8", "-j1")
    assert "1 inconclusive" in done.stdout and "Linux's own order less" in done.stdout
