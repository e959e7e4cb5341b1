"""Writes the tables of docs/reference that the code decides: python ci/reference_tables.py"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

import click

from litmusgen.cli import main
from litmusgen.generate.templates import builtin_names, load_template
from litmusgen.oracles.model_table import model_table
from litmusgen.toolchains.table import builtin_table

FOLDER = Path(__file__).resolve().parents[1] / "docs" / "reference"
MARKED = re.compile(r"(<!-- table: (\w+), by python ci/reference_tables.py -->\n).*?(<!-- end of table -->)", re.S)
_MANY = 3  # an option that this many commands describe alike is explained once, as a shared one

Rows = list[list[str]]  # the first is the heading


def all_commands(group: click.Group = main, prefix: str = "") -> Iterator[tuple[str, click.Command]]:
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        if isinstance(command, click.Group):
            yield from all_commands(command, f"{name} ")
        elif command:
            yield prefix + name, command


def _options(command: click.Command) -> Iterator[click.Option]:
    return (each for each in command.params if isinstance(each, click.Option))


def _flag(option: click.Option) -> str:
    return max(option.opts, key=len)


def _shared() -> dict[str, list[tuple[str, click.Option]]]:
    """By flag, the commands that take it. One whose choices vary, as --format's do, is each command's own."""
    uses = defaultdict(list)
    for name, command in all_commands():
        for option in _options(command):
            if not isinstance(option.type, click.Choice):
                uses[_flag(option), option.help].append((name, option))
    return {flag: users for (flag, _), users in uses.items() if len(users) >= _MANY}


def _spelled(option: click.Option) -> str:
    return f"`{_flag(option)} {option.metavar}`" if option.metavar else f"`{_flag(option)}`"


def commands() -> Rows:
    rows, shared = [["Command", "Does", "Options besides the shared ones"]], _shared()
    for name, command in all_commands():
        own = []
        for option in _options(command):
            if isinstance(option.type, click.Choice):
                own.append(f"`{_flag(option)} {'|'.join(option.type.choices)}`")
            elif _flag(option) not in shared:
                own.append(f"`{_flag(option)}`")
        summary = " ".join(str(command.help).partition("\n\n")[0].split())
        rows.append([f"`{name}`", summary.removesuffix("."), ", ".join(own)])
    return rows


def _defaults(users: list[tuple[str, click.Option]]) -> str:
    """The usual default, and then each exception with its commands."""
    by_value = defaultdict(list)
    for name, option in users:
        if option.show_default and type(option.default) in (int, float):
            by_value[option.default].append(f"`{name}`")
    values = sorted(by_value, key=lambda value: -len(by_value[value]))
    exceptions = [f"{value:g} in {', '.join(by_value[value])}" for value in values[1:]]
    return f" Default: {'; '.join([f'{values[0]:g}', *exceptions])}." if values else ""


def options() -> Rows:
    rows = [["Option", "Meaning"]]
    for users in _shared().values():
        option = users[0][1]
        short = [f"`{each}`" for each in option.opts if each != _flag(option)]
        meaning = re.sub(r"\s*\[default: (.*)\]", r" Default: \1.", str(option.help))
        rows.append([", ".join([*short, _spelled(option)]), meaning + _defaults(users)])
    return rows


def models() -> Rows:
    return [["Model", "Definition"], *([f"`{name}`", row.description] for name, row in model_table().items())]


def architectures() -> Rows:
    """Without the flags that only switch things off for the lifter."""
    rows = [["`ARCH`", "Target"]]
    for name, row in builtin_table()["architectures"].items():
        targets = [f"`{each}`" for each in row["flags"] if each.startswith(("-march=", "-mcpu=", "-mcx16"))]
        rows.append([f"`{name}`", " ".join(targets) or "The compiler's default"])
    return rows


def templates() -> Rows:
    return [["Template", "Tests"], *([f"`{name}`", load_template(name).description] for name in builtin_names())]


TABLES: dict[str, Callable[[], Rows]] = {
    each.__name__: each for each in (commands, options, models, architectures, templates)
}


def _markdown(rows: Rows) -> str:
    heading, *body = ([cell.replace("|", r"\|") for cell in row] for row in rows)
    return "".join(f"| {' | '.join(row)} |\n" for row in (heading, ["---"] * len(heading), *body))


def with_tables(page: str) -> str:
    return MARKED.sub(lambda match: match[1] + _markdown(TABLES[match[2]]()) + match[3], page)


if __name__ == "__main__":
    for path in FOLDER.glob("*.md"):
        path.write_text(with_tables(path.read_text(encoding="utf-8")), encoding="utf-8")
