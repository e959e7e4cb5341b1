"""litmusgen gen"""

from pathlib import Path

import click

from litmusgen.cli import exhaustive
from litmusgen.cli import options as shared
from litmusgen.console.process import INTERRUPTED
from litmusgen.errors import printable

_MINIMAL = "minimal"
_EXAMPLES = """\b
Built-in templates:
  cycles         critical cycles in C11: SB, MP, LB, IRIW...
  kernel-cycles  the same with the Linux kernel's primitives
  chains         dependency chains that start at a consume load
  rcu            rings of RCU readers and grace periods
  thin-air       load buffering and untaken branches
  aarch64-cycles, riscv-cycles, ppc-cycles, x86-cycles
                 critical cycles in each architecture's assembly
  operations     every atomic operation, type and order, for compilers
  plain          plain accesses in loops and branches, for optimizers
  minimal        every minimal test that --oracle forbids, up to --events

\b
Examples:
  litmusgen gen cycles --out t --count 30 --seed 1
  litmusgen gen chains --out programs --count 100 --emit c
  litmusgen gen rcu --name LB+o-sr-o+rlk-o-o-rulk --out t
  litmusgen gen minimal --oracle rc11 --events 4 --out t
  litmusgen gen my-links.yaml --out t
"""


@click.command("gen", epilog=_EXAMPLES)
@click.argument("template")
@click.option("--out", "folder", type=click.Path(path_type=Path), metavar="DIR", help="The folder to write to.")
@click.option(
    "--count", type=click.IntRange(1, 1_000_000), metavar="N", help="How many tests; the template has a default."
)
@click.option("--seed", type=int, default=0, metavar="S", help="The same seed gives the same files. Default: 0.")
@click.option("--emit", type=click.Choice(["litmus", "c"]), default="litmus", help="c writes standalone programs.")
@click.option("--name", "names", multiple=True, help="With rcu, the test of this name; without --out it is printed.")
@click.option("--force", is_flag=True, help="Replace different files of the same names.")
@click.option(
    "--oracle",
    "-o",
    "model",
    metavar="MODEL",
    shell_complete=shared.complete_oracle,
    help="With minimal, the model or a .cat file.",
)
@exhaustive.events("With minimal, the most accesses and fences in a test.")
@exhaustive.without
@shared.jobs
def command(
    template: str,
    folder: Path | None,
    count: int | None,
    seed: int,
    emit: str,
    names: tuple[str, ...],
    force: bool,
    model: str | None,
    events: int | None,
    without: tuple[str, ...],
    jobs: int | None,
) -> None:
    """Write tests from TEMPLATE: a built-in name, or a YAML file."""
    from litmusgen.files import write_files
    from litmusgen.generate.files import file_text, uniquely_named
    from litmusgen.generate.stream import sample
    from litmusgen.generate.templates import load_template
    from litmusgen.report.layout import counted

    if template == _MINIMAL:
        if not (model and events and folder) or names:
            raise click.UsageError("minimal needs --oracle MODEL, --events N and --out DIR, and takes no --name.")
        _write_minimal(model, events, without, count, folder, emit, force, jobs)
        return
    if model or events or without:
        raise click.UsageError("--oracle, --events and --without go only with `gen minimal`.")
    loaded = load_template(template)
    if names and count:
        raise click.UsageError("--name says which tests to write, so it does not go with --count.")
    tests = [loaded.family.named(name) for name in names] or sample(loaded, count, seed)
    if folder is None:
        if len(names) != 1:
            raise click.UsageError("Missing option '--out'.")
        click.echo(file_text(next(iter(tests)), emit), nl=False)
        return
    texts = {f"{test.name}.{emit}": file_text(test, emit) for test in uniquely_named(tests)}
    write_files(folder, texts, force)
    written = len(texts)
    shortfall = f"; the template gave no more, though {count} were asked for" if count and written < count else ""
    click.echo(printable(f"Wrote {counted(written, 'test')} to {folder}{shortfall}"))


def _write_minimal(
    model: str,
    events: int,
    without: tuple[str, ...],
    count: int | None,
    folder: Path,
    emit: str,
    force: bool,
    jobs: int | None,
) -> None:
    """Interrupted, it writes the sizes that it finished."""
    from litmusgen.console.printing import Progress
    from litmusgen.console.streams import tell
    from litmusgen.files import write_files
    from litmusgen.generate.files import file_text, uniquely_named
    from litmusgen.generate.minimal.synthesis import minimal_space
    from litmusgen.languages import parse_text
    from litmusgen.report.layout import counted
    from litmusgen.report.search import axiom_lines, space_lines
    from litmusgen.runner.pool import Pool
    from litmusgen.search.exhausting import minimal_sources

    model = shared.one_oracle([model], "model")
    space, progress, found, finished, interrupted = minimal_space(model, without), Progress(), list[str](), 0, False
    write_files(folder, {}, force)  # a file in the folder's place is reported before the search
    try:
        with Pool(jobs) as pool:
            while finished < events and not (count and len(found) >= count):
                found += minimal_sources(pool, model, finished + 1, without, progress.show)
                finished += 1
    except KeyboardInterrupt:
        interrupted = True
    finally:
        progress.clear()
    tests = uniquely_named(map(parse_text, found[:count]))
    write_files(folder, {f"{test.name}.{emit}": file_text(test, emit) for test in tests}, force)
    click.echo(
        printable("\n".join([f"Wrote {counted(len(found[:count]), 'test')} to {folder}", *axiom_lines(found[:count])]))
    )
    if finished:
        share = f"the first of {len(found)}" if len(found[:count]) < len(found) else "all the"
        tell(f"These are {share} minimal tests of {model} in this space:", *space_lines(space, finished))
    if interrupted:
        tell(f"Interrupted after it finished {counted(finished, 'event')}.")
        raise click.exceptions.Exit(INTERRUPTED)
