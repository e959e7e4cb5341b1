import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from litmusgen import prebuilt
from litmusgen.cli import main
from litmusgen.cli.run import command
from litmusgen.console.quick import plain_run
from litmusgen.engines.options import Options
from litmusgen.records import fields_of
from tests.sample_tests import SB
from tests.support import litmusgen


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("SB.litmus").write_text(SB)
    Path("bad.litmus").write_text(SB.replace("exists", "exits"))
    Path("x86.litmus").write_text("X86 one\n{}\nP0 ;\nMOV [x],$1 ;\nexists (x=1)\n")


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("run SB.litmus -o rc11", 0),
        ("run --format json --oracle sc SB.litmus -o rc11 bad.litmus", 2),
        ("run x86.litmus --format json --jobs 1", 0),
        ("run SB.litmus", 2),
        ("run SB.litmus -o rc12", 2),
        ("run SB.litmus -o --help", 2),
    ],
)
def test_a_plain_run_does_what_click_would_have_it_do(line, status):
    assert plain_run(line.split())
    quick, usual = litmusgen(*line.split()), CliRunner().invoke(main, line.split())
    assert (quick.returncode, quick.stdout, quick.stderr) == (status, usual.stdout, usual.stderr)
    assert usual.exit_code == status


@pytest.mark.parametrize(
    "line",
    [
        "",
        "run",
        "diff SB.litmus -o sc -o rc11",
        "run -o sc",
        "run SB.litmus -o",
        "run SB.litmus -o sc --format",
        "run SB.litmus -o sc --format xml",
        "run SB.litmus -o sc --unroll 3",
        "run SB.litmus -o sc -j 0",
        "run SB.litmus -o sc --help",
        "run missing.litmus -o sc",
    ],
)
def test_all_else_is_left_to_click(line):
    assert plain_run(line.split()) is None


def test_the_options_of_a_plain_run_are_the_commands_defaults():
    given = command.make_context("run", ["SB.litmus"]).params
    assert Options(**{name: given[name] for name in fields_of(Options) if name in given}) == Options()


def test_a_plain_run_loads_nothing_that_is_slow_to_load():
    if not prebuilt.prebuilt("models.toml"):
        pytest.skip("the models have changed since litmusgen was installed")
    slow = ["click", "dataclasses", "inspect", "litmusgen.cat.parser", "litmusgen.runner.processes", "tomllib", "z3"]
    command = [sys.executable, "-X", "importtime", "-m", "litmusgen", "run", "SB.litmus", "-o", "c11"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = [line.rpartition("|")[2].strip() for line in done.stderr.splitlines()]
    assert "c11: sometimes" in done.stdout and set(slow).isdisjoint(loaded[loaded.index("litmusgen") :])
