"""Asks an engine whether a program can hang, and says who waits for what."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, Wait, state_order
from litmusgen.errors import UnsupportedError
from litmusgen.ir.program import Action, Program
from litmusgen.ir.waiting import hang_question, polled
from litmusgen.records import replace
from litmusgen.source import NOWHERE, Span


def with_hangs(program: Program, options: Options, answer: Callable[[Program, Options], Result]) -> Result:
    """The engine's result, with the waits of an execution that hangs."""
    result = answer(program, options)
    question = None if options.samples is not None and result.coverage == "sampled" else hang_question(program)
    if question is None:
        return result
    try:
        states = answer(question.program, replace(options, verdict_only=False, count=False, evidence=False)).states
    except UnsupportedError as error:
        return replace(result, notes=(*result.notes, f"Whether an execution can hang is not known: {error}"))
    if not states:
        return result
    state, waits = min(states, key=state_order), []
    for thread, (number, paths) in enumerate(zip(state, question.waiting, strict=False)):
        if isinstance(number, int) and number:
            path = paths[number - 1]
            reads = [(read, state[question.place_of(read)]) for read in polled(path)]
            is_period = not reads and path in question.periods
            if not (len(path.actions) == 1 and "gate" in path.actions[0].tags and thread):  # or it is not created yet
                waits.append(wait_of(program.uncut or program, thread, path.end or NOWHERE, reads, is_period))
    return replace(result, waits=tuple(waits))


def wait_of(
    program: Program, thread: int, span: Span, reads: Iterable[tuple[Action, int | str]], is_period: bool = False
) -> Wait:
    """`reads` are those of its last turn, each with the value as a state would show it."""
    memory, values, what = program.memory, dict[str, int | str](), ""
    for read, value in reads:
        name = str(memory.show(read.start or 0)) if read.cell is None else memory.cells[read.cell].name
        values[name] = value
        if "gate" in read.tags:
            what = f"{name.partition('.')[0]} to end"
        elif "lock-failed" in read.tags:
            what = f"the lock {name}"
    if not what and values:
        stay = "stays" if len(values) == 1 else "stay"
        what = f"a change of {' or '.join(values)}, which {stay} {' and '.join(map(str, values.values()))}"
    what = what or ("a grace period, which a reader holds up" if is_period else "nothing: the loop reads no location")
    return Wait(f"P{thread}", span.file or program.source.name, span.line, what)
