"""Checks one thread of a litmus test, and reuses the work for later tests that have the same thread."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence

from litmusgen import limits
from litmusgen.c import tree, typed
from litmusgen.c.checker import Checker
from litmusgen.c.declarations import Declarations
from litmusgen.c.scopes import Scopes
from litmusgen.c.types import Pointer, Scalar
from litmusgen.errors import LitmusgenError
from litmusgen.memo import Recent, by_identity
from litmusgen.records import entity
from litmusgen.source import NOWHERE, Span

Presets = Callable[[Scopes], Sequence[typed.Statement]]  # sets the registers that the initial block gives a value


@entity
class Reusable:
    """A thread that needs nothing of its test but some globals, and that gives no warning."""

    function: typed.Function
    plain_atomics: list[tuple[Span, str]]
    has_chains: bool
    has_loops: bool
    narrow_sizes: set[int]


_known: Recent[Hashable, tuple[tree.Function, Reusable | None]] = Recent(limits.THREADS_KEPT)


def parameter_type(declarations: Declarations, parameter: tree.Declaration) -> Pointer:
    """To herd7 a thread's parameter is the address of its location, star or no star."""
    type_ = declarations.of_parameter(parameter)
    if type(type_) is not Pointer:
        return Pointer(type_)
    return Pointer(type_.target) if type_.atomic else type_


def check_thread(
    test: typed.Test, syntax: tree.Function, observed: Mapping[str, Span], presets: Presets = lambda _: ()
) -> tuple[typed.Function, Checker]:
    """`observed` has the registers that the condition names."""
    register_types: dict[str, Scalar | None] = dict.fromkeys(observed)
    while True:
        function, scopes = typed.Function(syntax, None), Scopes(register_types)
        checker = Checker(test, function, scopes, is_thread=True)
        start, declarations = list(presets(scopes)), checker.declarations
        for parameter in syntax.parameters:
            name, type_ = parameter.name, parameter_type(declarations, parameter)
            variable = scopes.declare(name, type_, parameter.marked, True)
            variable.assigned = True
            checker.thread_parameters.add(variable)
            address = typed.GlobalAddress(parameter, type_, test.globals[name].address, name)
            start.append(typed.Assign(parameter, type_, typed.Local(parameter, type_, variable), address))
        function.body = (*start, *checker.statements(syntax.body.statements))
        if scopes.settled:
            break
    for name, span in observed.items():
        register = scopes.registers.get(name) or scopes.undeclared(name)[0]
        register.first_read = register.first_read or span
    function.registers = {name: scopes.registers[name] for name in observed}
    function.variables = scopes.variables
    checker.check_labels()
    return function, checker


def reusable(syntax: tree.Function, shared: Mapping[str, typed.Global], observed: tuple[str, ...]) -> Reusable | None:
    """For a test with no struct, helper or static local. None if the thread must be checked within its test."""
    names = _names(syntax)
    key = id(syntax), observed, tuple(map(shared.get, names))
    if known := _known.renew(key):
        return known[1]
    visible = {name: shared[name] for name in names if name in shared}
    return _known.keep(key, (syntax, _on_its_own(syntax, visible, observed)))[1]


@by_identity(limits.THREADS_KEPT)
def _names(syntax: tree.Function) -> set[str]:
    return {node.name for node in tree.nodes_of(syntax) if type(node) is tree.Name or type(node) is tree.Declaration}


def _on_its_own(syntax: tree.Function, shared: dict[str, typed.Global], observed: tuple[str, ...]) -> Reusable | None:
    """Within a test that has nothing else, so that the result cannot depend on more than its key."""
    test = typed.Test.blank(tree.NO_TEST)
    test.globals.update(shared)
    try:
        function, checker = check_thread(test, syntax, dict.fromkeys(observed, NOWHERE))
    except LitmusgenError:
        return None
    adds_to_test = (
        test.structs or test.helpers or test.unsupported or test.uses_services or len(test.globals) > len(shared)
    )
    if adds_to_test or checker.warnings or checker.unknown_results or function.never_set():
        return None
    return Reusable(function, checker.plain_atomics, test.has_chains, test.has_loops, test.narrow_sizes)
