"""Smaller constants. One value is changed everywhere at once first, since comparisons must go on matching."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import constant, rewritten, spliced, variants
from litmusgen.records import replace

_SMALL = (0, 1, 2)


def propose(test: tree.Test) -> Iterator[tree.Test]:
    # A negative constant becomes one node, so that its digits do not count as another value.
    signed = rewritten(test, lambda node: node if (value := constant(node)) is None else _number(node, value))
    values = sorted({node.value for node in tree.walk(signed) if isinstance(node, tree.Number)})
    negative = [value for value in values if value < 0]
    yield _mapped(signed, {value: rank for rank, value in enumerate(negative)})
    yield _mapped(signed, {value: rank - len(negative) for rank, value in enumerate(negative)})
    for value in reversed(values):
        yield from (_mapped(signed, {value: small}) for small in _SMALL if not 0 <= value <= small)
    yield from variants(test, _smaller)
    for position, each in enumerate(test.initial):
        if constant(each.initializer) == 0:
            yield replace(test, initial=spliced(test.initial, position))


def _number(node: tree.Node, value: int) -> tree.Node:
    return node if isinstance(node, tree.Number) else tree.Number(value)


def _mapped(signed: tree.Test, changes: dict[int, int]) -> tree.Test:
    def change(node: tree.Node) -> tree.Node:
        if not isinstance(node, tree.Number):
            return node
        value = changes.get(node.value, node.value)
        return tree.Unary("-", tree.Number(-value)) if value < 0 else replace(node, value=value)

    return rewritten(signed, change)


def _smaller(node: tree.Node) -> Iterator[tree.Number]:
    if (value := constant(node)) is not None:
        yield from (tree.Number(small) for small in _SMALL if small != value)
