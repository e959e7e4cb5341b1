"""Fewer calls: a helper that only returns an expression is written out where it is called."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.rewriting import in_code, substituted
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    helpers = {helper.name: helper for helper in test.helpers}

    def simplify(node: tree.Node) -> Iterator[tree.Node]:
        if isinstance(node, tree.Function) and node.extern:
            yield replace(node, extern=False)
        if isinstance(node, tree.Call) and (helper := helpers.get(node.function)):
            match helper.body.statements:
                case (tree.Jump("return", value),) if value is not None:
                    names = (parameter.name for parameter in helper.parameters)
                    yield substituted(value, dict(zip(names, node.arguments, strict=False)))

    return in_code(test, simplify)
