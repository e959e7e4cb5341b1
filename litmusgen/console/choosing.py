"""The oracles that a command works with."""

from __future__ import annotations

from collections.abc import Sequence

from litmusgen.console.streams import tell
from litmusgen.errors import LitmusgenError
from litmusgen.oracles.inputs import choose_oracles
from litmusgen.oracles.registry import resolve


def chosen_oracles(patterns: Sequence[str], keep_missing: bool = False) -> list[str]:
    """The names that --oracle stands for. One that cannot run here is an error, or with `keep_missing` a warning."""
    choice = choose_oracles(patterns)
    tell(*(f"skipped: {message}" for message in choice.skipped))
    tell(*(str(warning) for name in choice.names for warning in resolve(name).warnings))
    if choice.missing and not keep_missing:
        raise LitmusgenError("\n".join(choice.missing))
    tell(*choice.missing)
    return choice.names
