"""The command line. A command is a module here that defines `command`, and imports its work only when run."""

from __future__ import annotations

import importlib
from functools import partial

import click

from litmusgen.console.process import exit_status
from litmusgen.errors import printable, suggestion

_COMMANDS = (
    "run",
    "diff",
    "gen",
    "fuzz",
    "shrink",
    "distinguish",
    "explain",
    "emit",
    "lint",
    "corpus",
    "report",
    "oracles",
)
_EXAMPLES = """\b
Examples:
  litmusgen gen cycles --out tests --count 30
  litmusgen diff tests --oracle c++20 --oracle sim:x86 --oracle host:gcc

\b
Exit status: 0 nothing found, 1 disagreements found, 2 trouble.
Completion: eval "$(_LITMUSGEN_COMPLETE=bash_source litmusgen)", or zsh_source or fish_source.
"""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in _COMMANDS:
            command: click.Command = importlib.import_module(f"litmusgen.cli.{cmd_name}").command
            return command
        if not ctx.resilient_parsing and not cmd_name.startswith("-"):
            ctx.fail(printable(f"unknown command '{cmd_name}'{suggestion(cmd_name, _COMMANDS)}"))
        return None

    def invoke(self, ctx: click.Context) -> object:
        ctx.exit(exit_status(partial(self._invoked, ctx)))

    def _invoked(self, ctx: click.Context) -> int:
        try:
            super().invoke(ctx)
        except click.exceptions.Exit as end:
            return end.exit_code
        except click.ClickException as error:
            error.show()
            return error.exit_code
        return 0


@click.group("litmusgen", cls=_Commands, epilog=_EXAMPLES, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="litmusgen")
def main() -> None:
    """Generate litmus tests, ask several oracles about them, and report where they disagree."""
