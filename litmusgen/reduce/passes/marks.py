"""Fewer marks that say a value carries a dependency: none at all, or one less."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import rewritten, variants
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    yield rewritten(test, lambda node: next(_unmarked(node), node))
    yield from variants(test, _unmarked)


def _unmarked(node: tree.Node) -> Iterator[tree.Node]:
    if isinstance(node, tree.Declaration | tree.Function) and node.marked:
        yield replace(node, marked=False)
