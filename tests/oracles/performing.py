"""N2237 sections 2 and 3 as a machine, which shares nothing with the cat model and so can check it.

A step performs one operation with respect to one thread. Sets A and C are read off the clock, as the paper
defines them, where the cat model has to infer them from an execution graph.
"""

from functools import cache
from typing import NamedTuple


class Operation(NamedTuple):
    thread: int
    kind: str  # load, store or fence
    order: str  # raw, acquire, release or ordered
    location: str = ""


class Guarantee(NamedTuple):
    stores: frozenset[int]  # are performed before set C
    holds_loads: bool


class Moment(NamedTuple):
    done: frozenset[int] = frozenset()  # performed with respect to their own thread
    history: tuple[int, ...] = ()  # the stores, in an order that is their total order at each location
    arrived: frozenset[tuple[int, int]] = frozenset()  # a store and a thread
    waits: frozenset[tuple[int, int]] = frozenset()  # a store, and one that must reach each thread first
    issued: frozenset[tuple[int, Guarantee]] = frozenset()  # an operation, and what it promises its set C
    carried: frozenset[tuple[int, Guarantee]] = frozenset()  # a store in the set C of a guarantee
    observed: frozenset[tuple[int, Guarantee]] = frozenset()  # a thread that has read such a store


def outcomes(program):
    """Each final state, as pairs of a key and a value. Operation n stores n + 1, or loads into rn."""

    @cache
    def futures(now):
        waiting = [index for index in range(len(program)) if index not in now.done]
        if not waiting:
            return {frozenset({program[store].location: store + 1 for store in now.history}.items())}
        # A thread that has finished reads nothing, so every store counts as performed with respect to it.
        running = {program[index].thread for index in waiting}
        found = {state for later in _arrivals(now, running) for state in futures(later)}
        for index in waiting:
            if step := _execute(program, now, index, running):
                later, loaded = step
                found.update(state.union(loaded) for state in futures(_without_finished(program, later)))
        return found

    return futures(Moment())


def _without_finished(program, now):
    running = {each.thread for index, each in enumerate(program) if index not in now.done}
    return now._replace(
        arrived=frozenset(each for each in now.arrived if each[1] in running),
        issued=frozenset(each for each in now.issued if program[each[0]].thread in running),
        observed=frozenset(each for each in now.observed if each[0] in running),
    )


def _arrivals(now, running):
    for store in now.history:
        first = [earlier for later, earlier in now.waits if later == store]
        for thread in running:
            if (store, thread) not in now.arrived and all((each, thread) in now.arrived for each in first):
                yield now._replace(arrived=now.arrived | {(store, thread)})


def _held_back(program, first, second):
    """Whether program order makes the second operation wait for the first."""
    one, two = program[first], program[second]
    fences = [each.order for each in program[first + 1 : second] if each.kind == "fence"]
    return (
        one.location == two.location != ""
        or two.order in ("release", "ordered")
        or one.order == "ordered"
        or (one.kind == "load" and (one.order == "acquire" or "acquire" in fences))
        or ((one.kind, one.order) == ("fence", "release") and two.kind == "store")
    )


def _execute(program, now, index, running):
    """The next moment and what was loaded, or None if the operation must wait."""
    thread, kind, order, location = program[index]
    earlier = [each for each in range(index) if program[each].thread == thread]
    if index in now.done or any(each not in now.done and _held_back(program, each, index) for each in earlier):
        return None
    here = [store for store in now.history if (store, thread) in now.arrived]
    set_a = frozenset(store for store in here if store in earlier or program[store].thread != thread)
    binding = {each for source, each in now.issued if source in earlier}
    binding |= {each for observer, each in now.observed if observer == thread}
    first = {store for each in binding if each.holds_loads or kind == "store" for store in each.stores}
    first |= set_a if order in ("release", "ordered") else set()
    now = now._replace(done=now.done | {index})
    if kind == "fence":
        promised = {(index, Guarantee(set_a, order == "ordered"))} if order != "acquire" else set()
        return now._replace(issued=now.issued | promised), ()
    if kind == "load":
        if any((store, each) not in now.arrived for store in first for each in running):
            return None
        source = max((each for each in here if program[each].location == location), key=here.index, default=-1)
        learnt = {(thread, each) for store, each in now.carried if store == source and program[store].thread != thread}
        return now._replace(observed=now.observed | learnt), [(f"{thread}:r{index}", source + 1)]
    first |= {store for store in now.history if program[store].location == location}
    if not first <= set(here):
        return None
    return now._replace(
        history=tuple(sorted((*now.history, index), key=lambda store: program[store].location)),
        arrived=now.arrived | {(index, thread)},
        waits=now.waits | {(index, store) for store in first},
        carried=now.carried | {(index, each) for each in binding},
        issued=now.issued | ({(index, Guarantee(frozenset({index}), True))} if order == "ordered" else set()),
    ), ()
