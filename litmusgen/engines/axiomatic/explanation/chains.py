"""The dependency chains of an execution, as marks to draw on the source."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from litmusgen.chains.account import Account, accounts
from litmusgen.engines.axiomatic.events import Track
from litmusgen.engines.axiomatic.explanation.describing import thread_name
from litmusgen.engines.axiomatic.explanation.figures import Chain, Mark
from litmusgen.program.paths import Path, Program


def chains_along(rule: str, program: Program, tracks: Sequence[Track]) -> tuple[Chain, ...]:
    """A loop passes the same load several times; chains that look the same are given once."""
    chains = (
        Chain(thread_name(thread, account.head), tuple(dict.fromkeys(_marks(program, track.path, account))))
        for thread, track in enumerate(tracks)
        for account in accounts(rule, program, track.path)
    )
    return tuple(dict.fromkeys(chains))


def _marks(program: Program, path: Path, account: Account) -> Iterator[Mark]:
    actions = {action.id: action for action in path.actions}

    def access(number: int) -> str:
        action = actions[number]
        cell = "" if action.cell is None else f" of {program.memory.cells[action.cell].name}"
        return f"this {action.kind.value}{cell}"

    yield Mark(account.head.span, "head", "the head of the chain")
    if account.promoted_at:
        yield Mark(account.promoted_at, "end", "this makes the head an acquire load, which orders all that follows")
    for number, spans in account.ordered.items():
        yield from (Mark(span, "link") for span in spans[1:-1])
        yield Mark(actions[number].span, "ordered", f"the chain orders {access(number)}")
    for number, end in account.ended.items():
        yield Mark(end.span, "end", f"the chain ends here: {end.sentence}")
        yield Mark(actions[number].span, "unordered", f"the chain does not order {access(number)}")
