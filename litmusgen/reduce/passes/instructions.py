"""For assembly tests: fewer threads, fewer and weaker instructions, and a shorter initial block."""

import itertools
from collections.abc import Iterator

from litmusgen.assembly.rewriting import instructions_of, weaker, with_code, with_lines
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.c.rewriting import spliced
from litmusgen.records import replace
from litmusgen.reduce.passes.threads import without_thread

_LONGEST_RUN = 3  # a dependency takes about as many instructions, which must go together


def propose(test: tree.Test) -> Iterator[tree.Test]:
    assert isinstance(test, AssemblyTest)
    if len(test.threads) > 1:
        yield from (without_thread(test, number) for number in range(len(test.threads)))
    for length, (thread, at, _) in itertools.product(range(_LONGEST_RUN, 0, -1), instructions_of(test)):
        code = test.threads[thread].code
        yield with_code(test, thread, code[:at] + code[at + length :])
    for thread, at, instruction in instructions_of(test):
        yield from (with_lines(test, thread, at, each) for each in weaker(test.language, instruction))
    yield from (replace(test, initial=spliced(test.initial, at)) for at in range(len(test.initial)))
