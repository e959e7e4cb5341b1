"""Simpler data: one scalar for a field or an array, and numbers for pointers that nothing follows."""

from collections.abc import Callable, Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import applied, declared_names, rewritten, used_names
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    taken = used_names(test) | declared_names(test.initial, test.helpers, test.threads)
    for field in (field for struct in test.structs for field in struct.fields):
        if field.type is not None and field.name not in taken:
            yield _flattened(test, field.name, field.type, _selects_field)
    for array in test.initial:
        if isinstance(array.type, tree.ArrayType):
            rest = replace(test, initial=tuple(each for each in test.initial if each is not array))
            yield _flattened(rest, array.name, array.type.element, _selects_element)
    if test.structs and not any(isinstance(node, tree.Member) for node in tree.walk(test)):
        yield _numbered(test)


def _selects_field(node: tree.Node, name: str) -> bool:
    return isinstance(node, tree.Member) and node.name == name


def _selects_element(node: tree.Node, name: str) -> bool:
    return isinstance(node, tree.Index) and node.base == tree.Name(name)


def _flattened(test: tree.Test, name: str, kind: tree.TypeName, selects: Callable[[tree.Node, str], bool]) -> tree.Test:
    def change(node: tree.Node) -> tree.Node:
        match node:
            case tree.Unary("&", operand):
                return applied("&", operand)
            case tree.Place(None, tree.Unary("*", path)):
                return tree.Place(None, path)
        return tree.Unary("*", tree.Name(name)) if selects(node, name) else node

    flat, parameter = rewritten(test, change), tree.Declaration(name, tree.PointerType(kind))
    return replace(
        flat, threads=tuple(replace(each, parameters=(*each.parameters, parameter)) for each in flat.threads)
    )


def _numbered(test: tree.Test) -> tree.Test:
    objects = [each.name for each in test.initial if _is_struct(each.type)]

    def change(node: tree.Node) -> tree.Node:
        match node:
            case tree.Name(name) if name in objects:
                return tree.Number(objects.index(name))
            case tree.Unary("&", tree.Number() as number):
                return number
            case tree.PointerType(target, qualifiers) if _is_struct(target):
                return tree.NamedType("atomic_int" if "_Atomic" in qualifiers else "int")
        return node

    return rewritten(test, change)


def _is_struct(kind: tree.TypeName | None) -> bool:
    return isinstance(kind, tree.NamedType) and kind.name.startswith(("struct ", "union "))
