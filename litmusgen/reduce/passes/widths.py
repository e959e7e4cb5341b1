"""`int` in place of another integer type, so that a width which stays is one that matters."""

from collections.abc import Iterator
from functools import partial

from litmusgen.c import tree
from litmusgen.c.rewriting import rewritten
from litmusgen.records import replace
from litmusgen.reduce.ordering import unusual_integers


def propose(test: tree.Test) -> Iterator[tree.Test]:
    found = unusual_integers(tree.walk(test))
    for name in dict.fromkeys(each.name for each in found):
        simpler = partial(replace, name="atomic_int" if name.startswith("atomic_") else "int")
        yield rewritten(test, simpler, only=[each for each in found if each.name == name])
