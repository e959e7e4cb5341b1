"""A corpus of a few tests whose answers are well known."""

from click.testing import CliRunner

from litmusgen.cli import main
from tests.support import litmus_text

TESTS = {
    "SB": litmus_text(
        "store(x, 1, relaxed); int r0 = load(y, relaxed);",
        "store(y, 1, relaxed); int r0 = load(x, relaxed);",
        condition="0:r0=0 /\\ 1:r0=0",
    ),
    "MP": litmus_text(
        "store(x, 1, relaxed); store(y, 1, release);",
        "int r0 = load(y, acquire); int r1 = load(x, relaxed);",
        condition="1:r0=1 /\\ 1:r1=0",
    ),
    "copies": litmus_text(
        "int r0 = load(x, relaxed); store(y, r0, relaxed);",
        "int r0 = load(y, relaxed); store(x, r0, relaxed);",
        condition="0:r0=42",
    ),
    "race": litmus_text("*x = 1;", "int r0 = *x;", condition="1:r0=1", parameters="int *x"),
    "grace": litmus_text("store(x, 1, relaxed); synchronize_rcu();", condition="x=1"),
}


def corpus_command(*arguments):
    return CliRunner().invoke(main, ["corpus", *map(str, arguments)])


def build_small(root, *arguments, tests=TESTS, models=("sc", "c11", "rc11")):
    """Writes root/own, and builds root/corpus from it."""
    (root / "own").mkdir(exist_ok=True)
    for name, text in tests.items():
        (root / "own" / f"{name}.litmus").write_text(text)
    files = [f"--test={root / 'own' / name}.litmus" for name in tests]
    options = [f"--model={model}" for model in models]
    return corpus_command("build", "--out", root / "corpus", "-j1", *files, *options, *arguments)


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
