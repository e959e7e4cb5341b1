"""Plain-text tables and phrases that the text reports share."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from litmusgen.engines.results import Result, State, state_order
from litmusgen.errors import printable


class HasWarnings:
    """A format that gives the warnings about each test itself, so that they need not go to stderr."""


def table(rows: Sequence[Sequence[str]], indent: str = "  ", numbers: bool = False) -> list[str]:
    """With `numbers`, every column but the first is set to the right."""
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    aligns = ["<"] + [">" if numbers else "<"] * (len(widths) - 1)
    pattern = indent + "  ".join(f"{{:{align}{width}}}" for align, width in zip(aligns, widths, strict=True))
    return [pattern.format(*row).rstrip() for row in cells]


def wrapped(text: str, indent: str = "  ") -> list[str]:
    import textwrap

    return textwrap.wrap(
        text,
        116,
        initial_indent=indent,
        subsequent_indent=indent + "  ",
        break_on_hyphens=False,
        break_long_words=False,
    )


def one_line(text: str) -> str:
    """A name must not be able to pass for a line of the report."""
    return printable(text).replace("\n", "\\n")


def paragraph(lines: Iterable[str]) -> str:
    return printable("\n".join(lines)) + "\n\n"


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' if number != 1 else ''}"


def remarks(result: Result) -> list[str]:
    """What a list of states does not say."""
    sentences = {
        "No execution finishes: the test deadlocks, or nothing passes its filter.": result.deadlock,
        "The program is undefined, so it may do anything.": result.undefined,
        "Some states need a value out of thin air.": bool(result.thin_air) and not result.endless,
        "Values out of thin air make the states endless; those listed are examples.": result.endless,
        "Some execution ran into the loop bound, so states may be missing; --unroll raises it.": result.loop_bound,
    }
    waits = [f"{thread} waits at {file}:{line} for {what}." for thread, file, line, what in result.waits]
    hang = ["An execution hangs:", *(f"  {each}" for each in waits)] if waits else []
    return [*(sentence for sentence, holds in sentences.items() if holds), *hang, *result.notes]


def tool_lines(result: Result) -> list[str]:
    return [f"{tool}: {version}" for tool, version in result.tools.items()]


def in_order(states: Collection[State]) -> list[State]:
    """Sorted by `state_order`, which is slow, and matters only where a number meets an address."""
    try:
        return sorted(states)
    except TypeError:
        return sorted(states, key=state_order)
