"""The options that several commands share, as decorators."""

from __future__ import annotations

import functools
import math
import os
import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NoReturn

import click

from litmusgen import limits
from litmusgen.console.process import status_of
from litmusgen.errors import LitmusgenError, printable

if TYPE_CHECKING:
    from litmusgen.report.totals import Totals

_Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]
_UNITS = {"s": 1, "m": 60, "h": 3600, "d": 86400}


def complete_oracle(_context: click.Context, _parameter: click.Parameter, incomplete: str) -> list[str]:
    from litmusgen.oracles.registry import expand, known_names

    try:
        names = expand([f"{incomplete}*"]) if ":" in incomplete else known_names()
    except LitmusgenError:
        return []
    return [name for name in names if name.startswith(incomplete)]


def _finite(_context: click.Context, _parameter: click.Parameter, seconds: float) -> float:
    if not math.isfinite(seconds):
        raise click.BadParameter("it must be a finite number of seconds")
    return seconds


paths = click.argument("paths", metavar="FILE|DIR...", nargs=-1, required=True, type=click.Path(readable=False))


def _use_table(_context: click.Context, _parameter: click.Parameter, path: str | None) -> None:
    """Through the environment, which the workers inherit."""
    if path is not None:
        from litmusgen.toolchains.table import TABLE_VARIABLE

        os.environ[TABLE_VARIABLE] = os.path.abspath(path)


toolchains = click.option(
    "--toolchains",
    metavar="FILE",
    type=click.Path(exists=True, dir_okay=False),
    callback=_use_table,
    expose_value=False,
    help="A table of compilers, in place of your usual toolchains.toml.",
)


def oracles(command: Callable[..., Any], required: bool = True) -> Callable[..., Any]:
    option = click.option(
        "--oracle",
        "-o",
        "patterns",
        metavar="NAME",
        multiple=True,
        required=required,
        shell_complete=complete_oracle,
        help="An oracle, a pattern such as 'p0098-*', or a .cat file. May be repeated.",
    )
    return option(toolchains(command))


optional_oracles = functools.partial(oracles, required=False)


jobs = click.option(
    "--jobs", "-j", type=click.IntRange(min=1), metavar="N", help="Worker processes.  [default: all cores]"
)


def _timeout(default: float) -> _Decorator:
    return click.option(
        "--timeout",
        type=click.FloatRange(min=0, min_open=True),
        callback=_finite,
        default=default,
        show_default=True,
        metavar="SECONDS",
        help="For one test under one oracle.",
    )


timeout = _timeout(60.0)
verdict_only = click.option(
    "--verdict-only", is_flag=True, help="Ask only whether the condition holds. Faster; may leave out states and flags."
)
unroll = click.option(
    "--unroll",
    type=click.IntRange(0, limits.UNROLL),
    default=limits.DEFAULT_UNROLL,
    show_default=True,
    metavar="N",
    help="The most iterations of a loop to explore.",
)
samples = click.option(
    "--samples",
    type=click.IntRange(min=1),
    metavar="N",
    help="Runs of each test on the host. Makes simulators explore at random too.",
)
seed = click.option("--seed", type=int, default=0, show_default=True, metavar="S", help="For random choices.")


def preprocessor_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds -D and -I, and passes `defines` and `folders`."""
    defines = click.option(
        "-D", "defines", multiple=True, metavar="NAME[=VALUE]", help="Define a macro. May be repeated."
    )
    folders = click.option(
        "-I", "folders", multiple=True, metavar="DIR", help="Look for headers here. May be repeated."
    )
    return defines(folders(command))


def output_format(*choices: str) -> _Decorator:
    """Passes `form`. The first choice is the default."""
    return click.option(
        "--format", "form", type=click.Choice(choices), default=choices[0], show_default=True, help="Of the output."
    )


def _seconds(_context: click.Context, _parameter: click.Parameter, text: str | None) -> float | None:
    if text is None:
        return None
    part = r"(\d{1,9}(?:\.\d+)?)([smhd]|$)"
    parts = re.findall(part, text) if re.fullmatch(f"(?:{part})+", text) else []
    seconds = sum(float(number) * _UNITS[unit or "s"] for number, unit in parts)
    if not seconds:
        raise click.BadParameter(printable(f"expected a time such as 90s, 4m or 1h30m, found '{text}'"))
    return seconds


def duration(default: str | None, purpose: str) -> _Decorator:
    """Adds --time, and passes `seconds`."""
    return click.option(
        "--time", "seconds", callback=_seconds, default=default, show_default=True, metavar="TIME", help=purpose
    )


def test_origins(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds --template and --mutate, and passes `templates` and `own_tests`."""
    templates = click.option(
        "--template",
        "templates",
        multiple=True,
        metavar="T",
        help="A built-in name or a YAML file. May be repeated.  [default: all that the oracles support]",
    )
    own_tests = click.option(
        "--mutate",
        "own_tests",
        multiple=True,
        metavar="FILE|DIR",
        help="Tests of your own, to run and to mutate as well. May be repeated.",
    )
    return templates(own_tests(command))


def _with_options(command: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(command)
    def gathered(*arguments: Any, **keywords: Any) -> Any:
        from litmusgen.engines.options import Options

        names = keywords.keys() & {"timeout", "verdict_only", "unroll", "samples", "seed"}
        options = Options(**{name: keywords.pop(name) for name in names})
        return command(*arguments, options=options, **keywords)

    return unroll(samples(seed(gathered)))


def engine_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds --timeout, --verdict-only, --unroll, --samples and --seed, and passes them as one `options`."""
    return timeout(verdict_only(_with_options(command)))


def search_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """The same for a search, which compares whole sets of states and does better to leave a slow test early."""
    return _timeout(10.0)(_with_options(command))


def usable_oracles(patterns: Sequence[str], at_least: int = 1) -> list[str]:
    from litmusgen.console.choosing import chosen_oracles

    if len(names := chosen_oracles(patterns)) < at_least:
        raise click.UsageError(f"give at least {at_least} different oracles, each with --oracle")
    return names


def one_oracle(patterns: Sequence[str], noun: str = "oracle") -> str:
    name, *others = usable_oracles(patterns)
    if others:
        raise click.UsageError(f"give one {noun}, not {len(others) + 1}")
    return name


def two_oracles(patterns: Sequence[str]) -> list[str]:
    names = usable_oracles(patterns, at_least=2)
    if len(names) > 2:
        raise click.UsageError(printable(f"give exactly 2 oracles, not {len(names)}: {', '.join(names)}"))
    return names


def finish(totals: Totals) -> NoReturn:
    raise click.exceptions.Exit(status_of(totals))
