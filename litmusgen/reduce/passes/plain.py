"""Fewer plain accesses: all those of one integer location, field or array become relaxed atomic ones."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.primitives import order_name
from litmusgen.c.rewriting import applied, rewritten
from litmusgen.generate.features import features
from litmusgen.records import replace

_INT, _ATOMIC = tree.NamedType("int"), tree.NamedType("atomic_int")
_LOAD, _RELAXED = "atomic_load_explicit", order_name("relaxed")


def propose(test: tree.Test) -> Iterator[tree.Test]:
    if "kernel" in features(test):
        return
    parameters = (parameter for thread in test.threads for parameter in thread.parameters)
    names = [each.name for each in parameters if each.type == tree.PointerType(_INT)]
    names += [field.name for struct in test.structs for field in struct.fields if field.type == _INT]
    for name in dict.fromkeys(names):
        yield _atomic(test, name)


def _atomic(test: tree.Test, name: str) -> tree.Test:
    def retype(node: tree.Node) -> tree.Node:
        if isinstance(node, tree.Declaration) and node.name == name:
            return replace(node, type=rewritten(node.type, lambda kind: _ATOMIC if kind == _INT else kind))
        return node

    def access(node: tree.Node) -> tree.Node:
        """Children come first, so each use has become a load by the time its parent shows what it is."""
        match node:
            case tree.Unary("*", tree.Name(named)) | tree.Index(tree.Name(named)) | tree.Member(name=named):
                return tree.Call(_LOAD, (applied("&", node), _RELAXED)) if named == name else node
            case tree.Assign("=", tree.Call(_, (pointer, _)), value):
                return tree.Call("atomic_store_explicit", (pointer, value, _RELAXED))
            case tree.Unary("&", tree.Call(_, (pointer, _))):
                return pointer
        return node

    threads, helpers = rewritten((test.threads, test.helpers), access)
    return rewritten(replace(test, threads=threads, helpers=helpers), retype)
