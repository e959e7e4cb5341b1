"""Fewer threads: drop one, close the ring over it, or run two as one."""

import itertools
from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import declared_names, fresh_registers, renamed, rewritten, spliced, used_names
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    if len(test.threads) < 2:
        return
    for number, thread in enumerate(test.threads):
        rest = without_thread(test, number)
        yield rest
        for old, new in itertools.permutations([parameter.name for parameter in thread.parameters], 2):
            initial = tuple(each for each in rest.initial if each.thread is not None or each.name != old)
            yield renamed(replace(rest, initial=initial), {old: new})
    for first, second in itertools.permutations(range(len(test.threads)), 2):
        if declared_names(test.threads[first].parameters) & declared_names(test.threads[second].parameters):
            yield _joined(test, first, second)


def without_thread(test: tree.Test, number: int) -> tree.Test:
    def renumber(node: tree.Node) -> tree.Node:
        if isinstance(node, tree.Place | tree.Declaration) and node.thread is not None and node.thread > number:
            return replace(node, thread=node.thread - 1)
        return node

    filtered = any(isinstance(node, tree.Place) and node.thread == number for node in tree.walk(test.filter))
    rest = replace(
        test,
        threads=tuple(replace(each, name=f"P{at}") for at, each in enumerate(spliced(test.threads, number))),
        initial=tuple(each for each in test.initial if each.thread != number),
        locations=tuple(place for place in test.locations if place.thread != number),
        condition=tree.TRUE,
        filter=None if filtered else test.filter,
    )
    return rewritten(rest, renumber)


def _joined(test: tree.Test, first: int, second: int) -> tree.Test:
    """The second thread's statements follow the first's, with other names for registers that both have."""
    head, tail = test.threads[first], test.threads[second]
    shared = declared_names(head.parameters, tail.parameters, tuple(e for e in test.initial if e.thread is None))
    clashes = (_registers(head) & _registers(tail)) - shared
    names = dict(zip(sorted(clashes), fresh_registers(test), strict=False))

    def move(node: tree.Node) -> tree.Node:
        if isinstance(node, tree.Place | tree.Declaration) and node.thread == second:
            return replace(renamed(node, names), thread=first)
        return node

    body = tree.Block(head.body.statements + renamed(tail.body.statements, names))
    both = replace(head, parameters=head.parameters + tail.parameters, body=body)
    return without_thread(rewritten(replace(test, threads=spliced(test.threads, first, both)), move), second)


def _registers(thread: tree.Function) -> set[str]:
    assigned = tuple(node.target for node in tree.walk(thread.body) if isinstance(node, tree.Assign))
    return declared_names(thread.body) | used_names(assigned)
