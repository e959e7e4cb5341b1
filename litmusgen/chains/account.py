"""A path's dependency chains in terms of the source, for people to read."""

from __future__ import annotations

from typing import NamedTuple

from litmusgen.chains.hops import Graph
from litmusgen.chains.relations import promotions
from litmusgen.chains.rules import rule_named
from litmusgen.chains.walk import Chain, End, Link
from litmusgen.program.paths import Action, Path, Program
from litmusgen.source import Span


class Account(NamedTuple):
    """The dictionaries are by action id. A chain through memory holds only if the load reads that store."""

    head: Action
    ordered: dict[int, tuple[Span, ...]]  # the chain in order, from the head to the access
    ended: dict[int, End]  # for each access that is computed from the head but not ordered: `span` and `sentence`
    promoted_at: Span | None  # what makes the head an acquire load, which orders everything after it


def accounts(rule: str, program: Program, path: Path) -> list[Account]:
    """One for each consume load on the path. `rule` is the `chains` entry of a model's row."""
    chosen, graph, found = rule_named(rule), Graph(program, path), []
    promoted = promotions(chosen, program)
    for head in graph.heads:
        chain, account = Chain(chosen, graph, head), Account(head, {}, {}, promoted.get((head.thread, head.span)))
        for access in chain.later_accesses():
            reach = chain.reach(access)
            if isinstance(reach, list):
                account.ordered[access.id] = _spans(reach[0], access)
            elif reach and account.promoted_at is None:
                account.ended[access.id] = reach
        found.append(account)
    return found


def _spans(link: Link, access: Action) -> tuple[Span, ...]:
    backwards = [access.span, link.value.node.span]
    while link.sources:
        _, link = link.sources[0]
        backwards.append(link.value.node.span)
    return tuple(dict.fromkeys(reversed(backwards)))
