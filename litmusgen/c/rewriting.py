"""Changed copies of a syntax tree."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping
from operator import is_
from typing import Any, TypeVar, cast

from litmusgen.c import tree
from litmusgen.records import replace

T = TypeVar("T")
Statements = tuple[tree.Statement, ...]


def rewritten(root: T, change: Callable[[Any], Any], only: Iterable[tree.Node] | None = None) -> T:
    """With `change` applied to every node, or to just those nodes, children first. What does not change is shared."""
    return cast(T, _rewritten(root, change, None if only is None else set(map(id, only))))


def _rewritten(item: Any, change: Callable[[Any], Any], chosen: set[int] | None) -> Any:
    kind: type = type(item)
    if kind is tuple:
        items = tuple([_rewritten(each, change, chosen) for each in item])
        return item if all(map(is_, items, item)) else items
    if not isinstance(item, tree.Node):
        return item
    node = item
    for name in tree.branches(kind):
        if (old := getattr(item, name)) and (new := _rewritten(old, change, chosen)) is not old:
            node = replace(node, **{name: new})
    return change(node) if chosen is None or id(item) in chosen else node


def variants(root: Any, options: Callable[[Any], Iterable[Any]]) -> Iterator[Any]:
    """The root with one node replaced, for each node and each of its options."""
    if type(root) is tuple:
        for position, item in enumerate(root):
            yield from ((*root[:position], each, *root[position + 1 :]) for each in variants(item, options))
    elif isinstance(root, tree.Node):
        yield from options(root)
        kind: type = type(root)
        for name in tree.branches(kind):
            yield from (replace(root, **{name: each}) for each in variants(getattr(root, name), options))


def in_code(test: tree.Test, options: Callable[[Any], Iterable[Any]]) -> Iterator[tree.Test]:
    """The variants of the threads and helpers."""
    for threads, helpers in variants((test.threads, test.helpers), options):
        yield replace(test, threads=threads, helpers=helpers)


def in_blocks(root: T, options: Callable[[Statements], Iterable[Statements]]) -> Iterator[T]:
    """The variants in which one block has other statements."""
    return variants(root, lambda node: map(tree.Block, options(node.statements)) if type(node) is tree.Block else ())


def spliced(items: tuple[T, ...], position: int, *new: T) -> tuple[T, ...]:
    return (*items[:position], *new, *items[position + 1 :])


def renamed(root: T, names: Mapping[str, str]) -> T:
    def rename(node: tree.Node) -> tree.Node:
        if isinstance(node, tree.Name | tree.Declaration) and node.name in names:
            return replace(node, name=names[node.name])
        return node

    return rewritten(root, rename)


def substituted(root: T, values: Mapping[str, tree.Expr]) -> T:
    return rewritten(root, lambda node: values.get(node.name, node) if isinstance(node, tree.Name) else node)


def used_names(*roots: object) -> set[str]:
    return {node.name for node in tree.walk(*roots) if type(node) is tree.Name}


def reachable_names(test: tree.Test, *roots: object) -> set[str]:
    """The names that the roots need, directly or through an initializer, a helper or a type."""
    definitions: list[tuple[str, tree.Node]] = [(each.name, each) for each in test.initial]
    definitions += [(helper.name, helper) for helper in test.helpers]
    definitions += [(struct.type_name, struct) for struct in test.structs]
    found: set[str] = set()
    while roots:
        nodes = tree.walk(*roots)
        new = {node.name for node in nodes if type(node) is tree.Name or type(node) is tree.NamedType}
        new = (new | {node.function for node in nodes if type(node) is tree.Call}) - found
        found |= new
        roots = tuple(definition for name, definition in definitions if name in new)
    return found


def declared_names(*roots: object) -> set[str]:
    return {node.name for node in tree.walk(*roots) if type(node) is tree.Declaration}


def fresh_registers(test: tree.Test) -> Iterator[str]:
    taken = used_names(test) | declared_names(test)
    return (name for number in itertools.count() if (name := f"r{number}") not in taken)


def constant(node: object) -> int | None:
    if type(node) is tree.Unary and node.operator == "-" and type(node.operand) is tree.Number:
        return -node.operand.value
    return node.value if type(node) is tree.Number else None


def applied(operator: str, operand: tree.Expr) -> tree.Expr:
    """`*` or `&`, each of which undoes the other."""
    if isinstance(operand, tree.Unary) and {operator, operand.operator} == {"*", "&"}:
        return operand.operand
    return tree.Unary(operator, operand, span=operand.span)
