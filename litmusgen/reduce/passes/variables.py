"""Fewer variables, and so fewer links in a chain of values."""

from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.primitives import ORDERS
from litmusgen.c.respelling import Use
from litmusgen.c.rewriting import Statements, constant, in_blocks, spliced, substituted, used_names
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    for edit in (_bypass, _declare_where_assigned, _drop_result):
        yield from in_blocks(test, edit)


def _bypass(statements: Statements) -> Iterator[Statements]:
    """Later statements use an earlier variable in place of this one, or else its whole initializer."""
    for position, statement in enumerate(statements):
        if not isinstance(statement, tree.Declaration) or not isinstance(statement.initializer, tree.Expr):
            continue
        before, after = statements[:position], statements[position + 1 :]
        if statement.name in _assigned(after):
            continue
        earlier = {each.name for each in before if isinstance(each, tree.Declaration) and each.type == statement.type}
        values: list[tree.Expr] = [*map(tree.Name, sorted(earlier | used_names(statement.initializer) - set(ORDERS)))]
        if not any(map(Use.of, tree.walk(statement.initializer))):  # an access stays a statement of its own
            values.append(statement.initializer)
        yield from (before + substituted(after, {statement.name: value}) for value in values)


def _assigned(statements: Statements) -> set[str]:
    targets = (node.target for node in tree.walk(statements) if isinstance(node, tree.Assign))
    return {target.name for target in targets if isinstance(target, tree.Name)}


def _declare_where_assigned(statements: Statements) -> Iterator[Statements]:
    for position, statement in enumerate(statements):
        if isinstance(statement, tree.Declaration) and constant(statement.initializer or tree.Number(0)) is not None:
            rest = spliced(statements, position)
            first = next((at for at, each in enumerate(rest) if statement.name in used_names(each)), None)
            match None if first is None else rest[first]:
                case tree.ExpressionStatement(tree.Assign("=", tree.Name(statement.name), value)) if first is not None:
                    if statement.name not in used_names(value):
                        yield spliced(rest, first, replace(statement, initializer=value))


def _drop_result(statements: Statements) -> Iterator[Statements]:
    for position, statement in enumerate(statements):
        match statement:
            case tree.Declaration(initializer=tree.Call() as call) | tree.ExpressionStatement(
                tree.Assign("=", tree.Name(), tree.Call() as call)
            ) if not ((use := Use.of(call)) and use.kernel):  # herd7 needs a kernel macro's value to go somewhere
                yield spliced(statements, position, tree.ExpressionStatement(call))
