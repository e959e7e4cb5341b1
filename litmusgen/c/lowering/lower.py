"""From a typed tree to a program."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial

from litmusgen import limits
from litmusgen.c import tree, typed
from litmusgen.c.lowering import cfg
from litmusgen.c.lowering.interpreter import ThreadInterpreter
from litmusgen.c.lowering.memory import ThreadMemory
from litmusgen.c.lowering.runtime import Escaped, Runtime
from litmusgen.c.lowering.values import Detail
from litmusgen.errors import UnsupportedError
from litmusgen.ir.addresses import Overlaps, resolve_addresses
from litmusgen.ir.pieces import overlapping
from litmusgen.ir.program import Action, Order, Path, Program, all_paths
from litmusgen.ir.sequential import NotSequential
from litmusgen.ir.symbolic import Numbering, SymbolicState, Used, each_path
from litmusgen.ir.waiting import held_locks, with_lock_waits, with_rewrites_checked
from litmusgen.memo import while_alive
from litmusgen.records import replace
from litmusgen.source import Span

_LONGEST_LIST = 8
_NO_RUNTIME = Runtime(typed.Test.blank(tree.NO_TEST))  # so that a thread cannot depend on its test unnoticed


def lower(
    test: typed.Test,
    unroll: int = limits.DEFAULT_UNROLL,
    detail: Detail = Detail.VALUES,
    coherent: bool = True,
    any_value: bool = False,
    atomics_overlap: bool = True,
) -> Program:
    """`coherent` promises that each location by itself is sequentially consistent. See `resolve_addresses` too.

    Without `atomics_overlap`, only plain accesses may be cut into pieces.
    """
    program = _program(test, unroll, detail, coherent, any_value, True)
    return (
        program if atomics_overlap or not program.uncut else _program(test, unroll, detail, coherent, any_value, False)
    )


@while_alive(8)  # several oracles ask for the same test in turn
def _program(
    test: typed.Test, unroll: int, detail: Detail, coherent: bool, any_value: bool, atomics_overlap: bool
) -> Program:
    lowered = partial(_lower, test, cfg.FlowGraphs(test.is_program), detail, any_value, atomics_overlap)
    try:
        if (
            coherent
            and detail is not Detail.PROVENANCE
            and len(test.threads) == 1
            and not any(getattr(node, "callback", None) for node in test.nodes())
        ):
            with suppress(NotSequential):
                return _to_ends_of_lists(partial(lowered, True), unroll)
        return _to_ends_of_lists(partial(lowered, False), unroll)
    except RecursionError:
        raise UnsupportedError("helper calls and the branches in them are nested too deeply") from None


def _to_ends_of_lists(lowered: Callable[[int], Program], unroll: int) -> Program:
    """A walk along a list waits for nothing, so it goes past the bound if that takes every walk to its end."""
    program = longer = lowered(unroll)
    with suppress(UnsupportedError):
        for bound in range(unroll + 1, _LONGEST_LIST + 1):
            if not (cut := _cut_paths(longer)) or not all(map(_follows_links, cut)):
                break
            longer = lowered(bound)
    return program if _cut_paths(longer) else longer


def _cut_paths(program: Program) -> list[Path]:
    return [path for path in all_paths(program.threads) if path.cut]


def _follows_links(path: Path) -> bool:
    """Whether some load gives the address for its own next turn, and never comes back to a location."""
    turns: dict[Span, list[Action]] = {}
    for action in path.actions:
        if action.reads:
            turns.setdefault(action.span, []).append(action)
    return any(
        loads[-1].address_loads >> loads[-2].id & 1 and len({each.cell for each in loads}) == len(loads)
        for loads in turns.values()
        if len(loads) > 1
    )


def _lower(
    test: typed.Test,
    graphs: cfg.FlowGraphs,
    detail: Detail,
    any_value: bool,
    atomics_overlap: bool,
    alone: bool,
    unroll: int,
) -> Program:
    runtime, unresolved = Runtime(test), None
    while unresolved is None or runtime.listed_too_few():
        try:
            unresolved = _paths(runtime, graphs, detail, alone, unroll)
        except Escaped as escaped:
            runtime, unresolved = Runtime(test, runtime.shared | {escaped.variable}), None
    program = resolve_addresses(unresolved, Overlaps.CUT, any_value)
    if program.memory is not unresolved.memory and any(
        detail is Detail.PROVENANCE or not (atomics_overlap or each.order is Order.PLAIN)
        for each in overlapping(program)
    ):
        program = resolve_addresses(unresolved, Overlaps.REFUSED, any_value)
    program = with_rewrites_checked(program)
    # A thread that stops with a lock leaves the others no complete path, but what it reached still counts.
    stops_with_lock = any(not path.complete and held_locks(path) for path in all_paths(program.threads))
    return with_lock_waits(program) if stops_with_lock else program


def _paths(runtime: Runtime, graphs: cfg.FlowGraphs, detail: Detail, alone: bool, unroll: int) -> Program:
    test, layout = runtime.test, runtime.layout
    numbering = Numbering(limits.THREADS if test.is_program else len(runtime.threads))
    stand_apart = not (alone or test.runtime or test.helpers or test.has_loops)
    threads = []
    for number, thread in enumerate(runtime.threads):  # the list grows as threads create others
        if stand_apart and (known := _on_its_own(thread.code, number, numbering.count, detail)):
            numbering.follow(known[1])
            threads.append(known[0])
        else:
            memory = ThreadMemory(SymbolicState(numbering, number), runtime, detail, layout.memory if alone else None)
            threads.append(tuple(each_path(ThreadInterpreter(graphs, thread.code, memory, unroll).copy)))
    return replace(layout, threads=tuple(threads), action_count=numbering.count, origin=runtime.test)


@lru_cache(maxsize=limits.THREADS_KEPT)  # tests share many of their threads
def _on_its_own(
    thread: typed.Function, number: int, first_id: int, detail: Detail
) -> tuple[tuple[Path, ...], Used] | None:
    """The paths of a thread that has no loop and calls no helper. None if it starts another, for a callback."""
    numbering = Numbering(0, first_id)
    graphs = cfg.FlowGraphs()

    def start() -> ThreadInterpreter:
        return ThreadInterpreter(graphs, thread, ThreadMemory(SymbolicState(numbering, number), _NO_RUNTIME, detail), 0)

    paths = tuple(each_path(start))
    return None if numbering.callbacks else (paths, numbering.used)
