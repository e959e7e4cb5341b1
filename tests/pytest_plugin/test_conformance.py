import subprocess
import sys

import pytest

from tests.small_corpus import build_small


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """A user's project, with a corpus and a test of its own."""
    root = tmp_path_factory.mktemp("project")
    assert build_small(root).exit_code == 0
    (root / "test_own.py").write_text(
        "import sys\n\n\ndef test_little_is_loaded():\n"
        "    loaded = {name for name in sys.modules if name.startswith('litmusgen')}\n"
        "    assert loaded == {'litmusgen', 'litmusgen.pytest_plugin'}\n"
    )
    return root


def run_pytest(folder, *arguments, model=None, oracle="sim:x86"):
    held = [f"--litmusgen-model={model}", f"--litmusgen-oracle={oracle}"] if model else []
    command = [sys.executable, "-m", "pytest", "-ra", "-p", "no:hypothesispytest", *held, *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_without_its_options_it_loads_and_collects_nothing(project):
    done = run_pytest(project)
    assert done.returncode == 0, done.stdout
    assert "collected 1 item" in done.stdout


def test_a_violation_fails_under_xdist(project):
    done = run_pytest(project, "corpus", "-n", "2", model="sc")
    assert done.returncode == 1
    assert "FAILED corpus/manifest.yaml::tests/SB" in done.stdout
    assert "How sim:x86 reaches 0:r0=0; 1:r0=0;" in done.stdout
    assert "1 failed, 4 passed" in done.stdout


def test_an_inconclusive_test_is_skipped_with_its_reason(project):
    done = run_pytest(project, "corpus", model="c11")
    assert done.returncode == 0
    assert "inconclusive (unsupported): c11: " in done.stdout
    assert "4 passed, 1 skipped" in done.stdout


def test_skipping_everything_is_no_success(project):
    done = run_pytest(project, "corpus/manifest.yaml::tests/grace", model="c11")
    assert done.returncode == pytest.ExitCode.NO_TESTS_COLLECTED
    assert "nothing could be compared" in done.stdout


def test_with_no_path_the_corpus_is_the_one_that_ships(project):
    done = run_pytest(project, "-n", "1", "-k", "corners/release-sequence", model="c++20")
    assert done.returncode == 0, done.stdout
    assert " 3 passed" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--litmusgen-model=sc"], "give both --litmusgen-model and --litmusgen-oracle"),
        (["corpus", "--litmusgen-model=c12", "--litmusgen-oracle=sim:sc"], "no answers of the model 'c12'"),
        (["corpus", "--litmusgen-model=sc", "--litmusgen-oracle=sim:x68"], "unknown oracle 'sim:x68'"),
        (["own", "--litmusgen-model=sc", "--litmusgen-oracle=sim:sc"], "no manifest.yaml is in this folder"),
    ],
)
def test_mistakes_are_usage_errors(project, arguments, message):
    done = run_pytest(project, *arguments)
    assert done.returncode == pytest.ExitCode.USAGE_ERROR
    assert message in done.stderr
