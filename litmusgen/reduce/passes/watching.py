"""Looks at a register itself, so that the statements through which a test only showed its value can go."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import used_names
from litmusgen.records import replace
from litmusgen.reduce.passes import expressions, statements


def propose(test: tree.Test) -> Iterator[tree.Test]:
    registers = (
        tree.Place(number, tree.Name(statement.name))
        for number, thread in enumerate(test.threads)
        for statement in thread.body.statements
        if isinstance(statement, tree.Declaration) and statement.name in used_names(thread.body)
    )
    if hidden := tuple(place for place in registers if place not in test.locations):
        watched = replace(test, locations=test.locations + hidden)
        yield from statements.propose(watched)
        yield from expressions.propose(watched)
