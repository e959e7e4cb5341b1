"""Fewer fields: one that nothing names leaves its struct, and the initializers of that struct's objects."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import spliced
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    named = {node.name for node in tree.walk(test) if isinstance(node, tree.Member)}
    for number, struct in enumerate(test.structs):
        for position, field in enumerate(struct.fields):
            if field.name not in named and len(struct.fields) > 1:
                smaller = replace(struct, fields=spliced(struct.fields, position))
                initial = tuple(_without(each, struct, position) for each in test.initial)
                yield replace(test, structs=spliced(test.structs, number, smaller), initial=initial)


def _without(declaration: tree.Declaration, struct: tree.StructDefinition, position: int) -> tree.Declaration:
    match declaration:
        case tree.Declaration(_, tree.NamedType(name), tree.InitializerList(items)) if name == struct.type_name:
            gone = struct.fields[position].name
            kept = tuple(item for at, item in enumerate(items) if item[0] != (gone,) and (item[0] or at != position))
            return replace(declaration, initializer=tree.InitializerList(kept) if kept else None)
    return declaration
