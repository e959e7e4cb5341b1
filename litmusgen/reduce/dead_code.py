"""Dead-code removal: a shrinking test keeps nothing unused, and has a list of places where its condition was.

Oracles are compared on whole sets of states, so only the places that a condition names matter, and not its values.
"""

from __future__ import annotations

import re

from litmusgen import limits
from litmusgen.assembly.rewriting import with_code, words_in
from litmusgen.assembly.tree import AssemblyTest, Label
from litmusgen.c import tree
from litmusgen.c.primitives import CONSTANTS, ORDERS
from litmusgen.c.rewriting import declared_names, reachable_names, used_names
from litmusgen.engines.results import State
from litmusgen.languages import print_test
from litmusgen.memo import by_identity
from litmusgen.records import replace


def remove_dead_code(test: tree.Test) -> tree.Test:
    if isinstance(test, AssemblyTest):
        return _without_dead_assembly(test)
    if isinstance(test, tree.TranslationUnit):
        from litmusgen.c.translation_unit import pruned

        return pruned(test)
    threads = tuple(map(_without_spare_parameters, test.threads))
    registers = list(map(_names_in_body, threads))
    shared = reachable_names(test, threads, test.filter)

    def exists(name: str, thread: int | None) -> bool:
        return name in (shared if thread is None else registers[thread] if thread < len(threads) else ())

    places = (node for node in tree.walk(test.locations, test.condition) if isinstance(node, tree.Place))
    return tree.Test(
        "shrunk",
        tuple(struct for struct in test.structs if struct.type_name in shared),
        tuple(each for each in test.initial if exists(each.name, each.thread)),
        tuple(helper for helper in test.helpers if helper.name in shared),
        threads,
        "exists",
        tree.TRUE,
        test.filter,
        tuple(dict.fromkeys(p for p in places if all(exists(name, p.thread) for name in used_names(p.path)))),
    )


def _without_dead_assembly(test: AssemblyTest) -> AssemblyTest:
    """Some instructions use registers that they do not name, so the initial block is left to a pass."""
    for number, thread in enumerate(test.threads):
        named = words_in(thread.code)
        test = with_code(
            test, number, tuple(each for each in thread.code if not isinstance(each, Label) or each.name in named)
        )
    places = (node for node in tree.walk(test.locations, test.condition) if isinstance(node, tree.Place))
    places = (each for each in places if each.thread is None or each.thread < len(test.threads))
    blank = replace(test, name="shrunk", metadata=(), comments=(), quantifier="exists", condition=tree.TRUE)
    return replace(blank, locations=tuple(dict.fromkeys(places)))


@by_identity(limits.THREADS_KEPT)  # a proposal changes one thread
def _without_spare_parameters(thread: tree.Function) -> tree.Function:
    used = used_names(thread.body)
    needed = {parameter.name: parameter for parameter in thread.parameters if parameter.name in used}
    return thread if len(needed) == len(thread.parameters) else replace(thread, parameters=tuple(needed.values()))


@by_identity(limits.THREADS_KEPT)
def _names_in_body(thread: tree.Function) -> set[str]:
    return used_names(thread.body) | declared_names(thread.body)


def undeclared(test: tree.Test) -> set[str]:
    """The test language lets a register go undeclared, but a small test should not be a sloppy one."""
    known = {*ORDERS, *CONSTANTS, *declared_names(test.initial), *(helper.name for helper in test.helpers)}
    functions = (*test.helpers, *test.threads)
    return {name for function in functions for name in used_names(function) - declared_names(function)} - known


def _as_constant(value: int | str) -> str:
    """A state counts the bytes past an object, where C would count elements."""
    return re.sub(r"(.+)([-+]\d+)$", r"((long)&\1 \2)", value) if isinstance(value, str) else str(value)


def asking_for(test: tree.Test, keys: tuple[str, ...], state: State) -> str:
    """The text of such a test, with a condition that holds in just this state."""
    condition = " /\\ ".join(f"{key}={_as_constant(value)}" for key, value in zip(keys, state, strict=True))
    program = print_test(replace(test, locations=())).removesuffix("exists (true)\n")
    return f"{program}exists ({condition or 'true'})\n"
