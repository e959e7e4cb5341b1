"""Fewer statements: drop one or two, or keep only the inside of a branch, a loop or a block."""

import itertools
from collections.abc import Iterator

from litmusgen.c import tree
from litmusgen.c.primitives import OperationKind
from litmusgen.c.respelling import Use
from litmusgen.c.rewriting import Statements, in_blocks, spliced, used_names
from litmusgen.records import replace


def propose(test: tree.Test) -> Iterator[tree.Test]:
    for edit in (_drop, _unwrap, _drop_section):
        yield from in_blocks(test, edit)


def _drop(statements: Statements) -> Iterator[Statements]:
    """From the end, since a later statement may need an earlier one."""
    for position, statement in reversed(list(enumerate(statements))):
        yield spliced(statements, position)
        if isinstance(statement, tree.Declaration) and statement.name in used_names(statements):
            yield spliced(statements, position, replace(statement, initializer=tree.Number(0)))


def _unwrap(statements: Statements) -> Iterator[Statements]:
    for position, statement in enumerate(statements):
        match statement:
            case tree.Block(inner):
                yield spliced(statements, position, *inner)
            case tree.Loop(body=body, start=start):
                yield spliced(statements, position, *start, *body.statements)
            case tree.Switch(body=body):
                rest = (
                    each for each in body.statements if not isinstance(each, tree.Case) and each != tree.Jump("break")
                )
                yield spliced(statements, position, *rest)
            case tree.If(condition, then, otherwise):
                yield spliced(statements, position, *then.statements)
                if otherwise is not None:
                    yield spliced(statements, position, *otherwise.statements)
                    yield spliced(statements, position, tree.If(condition, then))


def _drop_section(statements: Statements) -> Iterator[Statements]:
    """Both ends of a critical section, since neither can go alone."""
    ends = [position for position, statement in enumerate(statements) if any(map(_is_end, tree.walk(statement)))]
    for first, second in itertools.combinations(ends, 2):
        yield spliced(spliced(statements, second), first)


def _is_end(node: tree.Node) -> bool:
    use = Use.of(node)
    if use is None:
        return False
    locking = not use.primitive.tags.isdisjoint(("lock", "unlock", "srcu-lock", "srcu-unlock"))
    return locking or use.primitive.kind in (OperationKind.RCU_LOCK, OperationKind.RCU_UNLOCK)
