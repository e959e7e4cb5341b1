"""Reads the logs of herd7 and litmus7."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from litmusgen.engines.outcomes import OutcomeSet
from litmusgen.engines.results import Coverage, Observation, Result, State, with_assumptions_noted
from litmusgen.errors import UnsupportedError
from litmusgen.ir.program import Observed, Program
from litmusgen.source import Source, SourceError, Span

# Possessive, so that a long line of a damaged log takes linear time.
_HEADING = re.compile(r"^Test[ \t]++(\S++).*+\n\s*+(States|Histogram)[ \t]++\(?(\d{1,9})\b.*$", re.MULTILINE)
_STATE = re.compile(r"\s*+(?:(\d{1,30})\s*+[:*]>)?((?:\s*+[^\s=;]++\s*+=[^;]*+;)*+)\s*+")
_ITEM = re.compile(r"([^\s=;]++)\s*+=([^;]*+);")
_AFTER_FLAGS = re.compile(r"^(Condition |Observation |Time |Hash=)", re.MULTILINE)
_EXECUTIONS = re.compile(r"^Observation \S+ \w+ (\d{1,30}) (\d{1,30})", re.MULTILINE)


class Block(NamedTuple):
    """What a log says of one run of one test."""

    name: str
    sampled: bool
    states: list[tuple[int, str]]  # each with how often it was seen
    rest: str  # the lines after them


def read_blocks(source: Source) -> Iterator[Block]:
    headings = list(_HEADING.finditer(source.text))
    for heading, end in zip(headings, [*(each.start() for each in headings[1:]), len(source.text)], strict=False):
        yield _block(source, heading, source.text[heading.end() + 1 : end].split("\n"))


def _block(source: Source, heading: re.Match[str], lines: list[str]) -> Block:
    def error(at: int, message: str) -> SourceError:
        return source.error(Span(source.span_at(heading.end()).line + at + 1, 1), message)

    name, sampled, count = heading[1], heading[2] == "Histogram", int(heading[3])
    states = []
    for at, line in enumerate(lines[:count]):
        state = _STATE.fullmatch(line)
        if not state or bool(state[1]) != sampled or at + 1 == len(lines):
            raise error(at, f"expected one of the {count} states of {name}; is the log cut short?")
        states.append((int(state[1] or 1), state[2]))
    rest = "\n".join(lines[count:]).strip()
    if rest and _STATE.fullmatch(rest.partition("\n")[0]):
        raise error(count, f"{name} has more states than the {count} that its heading gives")
    if not sampled and not _AFTER_FLAGS.search(rest):  # a race could be missing
        raise error(count, f"expected the verdict, the flags and the condition of {name}; is the log cut short?")
    return Block(name, sampled or "Coverage=sampled" in rest.split(), states, rest)


def logged_result(
    blocks: list[Block], layout: Program, register_name: Callable[[str], str], tool: str, same_condition: bool = False
) -> Result:
    """Raises `UnsupportedError` if the log shows other places than the test does.

    The verdict follows from the states, unless the log is known to be of the `same_condition` as the test has.
    """
    if any("Coverage=examples" in block.rest.split() for block in blocks):
        raise UnsupportedError(f"{tool} has only examples of the endless states of this test")
    shown, histogram = layout.observed[: layout.shown], dict[State, int]()
    outcomes, counts = OutcomeSet(layout), [0, 0]
    for count, text in (each for block in blocks for each in block.states):
        values = dict(_items(text, register_name))
        if values.keys() != set(outcomes.keys):
            raise UnsupportedError(f"{tool} shows {' '.join(values)}, where the test shows {' '.join(outcomes.keys)}")
        finals = tuple(_value(values[each.key], each, layout, tool) for each in shown)
        state = outcomes.state(finals)
        histogram[state] = histogram.get(state, 0) + count
        counts[outcomes.satisfies(finals)] += count
    sampled, rest = any(block.sampled for block in blocks), blocks[-1].rest
    if not sampled and (executions := _EXECUTIONS.search(rest)):
        if not histogram and executions.groups() != ("0", "0"):
            raise UnsupportedError(f"{tool} has only a verdict, and no states")
        logged = [int(executions[2]), int(executions[1])]
        if same_condition or list(map(bool, logged)) == list(map(bool, counts)):
            counts = logged
    # The C models leave a program undefined only for a race, and herd7 does not say which flag it was.
    flags = frozenset(
        "data-race" if each == "*undef*" else each for each in re.findall(r"^Flag (\S+)", rest, re.MULTILINE)
    )
    loops, undefined = rest.startswith("Loop"), bool(re.match(r"(Loop )?Undef", rest))
    result = Result(
        coverage=Coverage.SAMPLED if sampled else Coverage.BOUNDED if loops else Coverage.EXHAUSTIVE,
        observation=Observation.of(counts[True], counts[False]),
        keys=outcomes.keys,
        states=frozenset(histogram),
        flags=flags,
        undefined=undefined or "data-race" in flags,
        loop_bound=loops,
        merely_flagged=not undefined and "data-race" in flags,
        drops_thin_air=not sampled,
        positive=counts[True],
        negative=counts[False],
        histogram=histogram if sampled else {},
    )
    return with_assumptions_noted(result)


def _items(text: str, register_name: Callable[[str], str]) -> Iterator[tuple[str, str]]:
    for key, spaced in _ITEM.findall(text):
        value = spaced.strip()
        thread, colon, name = re.sub(r"^\[(.*)\]$", r"\1", key).rpartition(":")
        if value.startswith("{"):
            yield from ((f"{name}[{at}]", each.strip()) for at, each in enumerate(value.strip("{}").split(",")))
        else:
            yield f"{thread.removeprefix('P')}:{register_name(name)}" if colon else name, value


def _value(text: str, observed: Observed, layout: Program, tool: str) -> int:
    if re.fullmatch(r"-?(\d{1,40}|0x[0-9a-fA-F]{1,32})", text):
        return observed.int_type.wrap(int(text, 16 if "x" in text else 10))
    match = re.fullmatch(r"(\w+)([-+]\d{1,9})", text)
    if match and (owner := layout.memory.objects.get(match[1])):
        return owner.address + int(match[2])
    if (value := layout.memory.value_of(text)) is None:
        raise UnsupportedError(f"{tool} has no value for {observed.key}, and prints the placeholder {text}")
    return value
