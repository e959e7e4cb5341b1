"""Less to look at: no filter or a shorter one, and fewer places in a state."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import spliced, variants
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    if test.filter is not None:
        places = tuple(node for node in tree.walk(test.filter) if isinstance(node, tree.Place))
        yield replace(test, filter=None, locations=test.locations + places)
        yield from (replace(test, filter=each) for each in variants(test.filter, _shorter))
    yield replace(test, locations=())
    yield from (replace(test, locations=spliced(test.locations, at)) for at in range(len(test.locations)))


def _shorter(node: tree.Node) -> Iterator[tree.Junction]:
    if isinstance(node, tree.Junction):
        yield from (replace(node, operands=spliced(node.operands, at)) for at in range(len(node.operands)))
