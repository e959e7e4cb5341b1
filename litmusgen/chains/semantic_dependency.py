"""Can two values of the head give two different values of a term, under some branch conditions?

It compares two runs of the path. Loads that owe nothing to the head read the same in both. A load through
the chain reads the same if its address is the same, and a load of what the thread stored reads that.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

from litmusgen.c.lowering.values import Value
from litmusgen.chains.hops import Graph
from litmusgen.ir import smtlib, terms
from litmusgen.ir.possible_values import GroundedValues
from litmusgen.ir.program import Action, Assumption, Program
from litmusgen.ir.smtlib import Session, is_sat
from litmusgen.ir.terms import Read, Term

Conditions = tuple[Assumption, ...]

_Z3 = Session()
_GUESSES = (0, 1, 2, -1, 0x12340, 0x7654321)


class SemanticDependency:
    def __init__(self, graph: Graph, head: Action, knows_program: bool, all_loads: bool = False) -> None:
        """With `all_loads`, the two runs may differ in every load."""
        self._graph, self._head = graph, head
        self._loadable = _grounded_values(graph.program) if knows_program else None
        held = self._loadable.held if self._loadable else ()
        self._held = {cell.address: values for cell, values in zip(graph.program.memory.cells, held, strict=False)}
        self._forwarded: dict[int, Term] = {}
        self._addresses: dict[int, Term] = {}  # of the loads through the chain
        self._moving = sum(1 << each for each in graph.read) if all_loads else 1 << head.id
        self._answers: dict[tuple[Term, tuple[Term, ...]], bool] = {}
        for action in graph.accesses.values():
            if action.reads and action is not head:
                store = graph.own_store.get(action.id)
                if store and self._moves(written := self._plain(store.written or 0)):
                    self._forwarded[action.id] = written
                elif self._moves(address := self._plain(action.address or 0)):
                    self._addresses[action.id] = address
                    self._moving |= 1 << action.id

    @cached_property
    def among_all_loads(self) -> SemanticDependency:
        return SemanticDependency(self._graph, self._head, self._loadable is not None, all_loads=True)

    def varies(self, term: Term, conditions: Conditions = ()) -> bool:
        term = self._plain(term)
        if not self._moves(term):
            return False
        facts = tuple(fact for each in conditions if not isinstance(fact := self._plain(each.term), int))
        facts = tuple(each for each in facts if not self._excludes_unknown(each, facts))
        if (term, facts) not in self._answers:
            reads = self._reads_behind([term, *facts])
            self._answers[term, facts] = self._seen_to_vary(term, facts, reads) or _satisfiable(
                "".join(self._script(term, facts, reads))
            )
        return self._answers[term, facts]

    def culprit(self, term: Term, conditions: Conditions) -> Value | None:
        """The branch after which the term has only one value; None if it never had more, or still has."""
        if not self.varies(term) or self.varies(term, conditions):
            return None
        branch: Value = next(
            each.origin for last, each in enumerate(conditions, 1) if not self.varies(term, conditions[:last])
        )
        return branch

    def _excludes_unknown(self, fact: Term, facts: tuple[Term, ...]) -> bool:
        """`p != q` rules out no particular value of p, unless q has only one."""
        if not (isinstance(fact, terms.Operation) and fact.operator == "!=" and self._moves(fact)):
            return False
        others = (each for each in fact.operands if not isinstance(each, int) and not self._moves(each))
        own = tuple(Assumption(each, 0) for each in facts if not self._moves(each))
        return any(self.among_all_loads.varies(each, own) for each in others)

    def _plain(self, term: Term) -> Term:
        return terms.substitute(term, self._forwarded) if self._forwarded else term

    def _moves(self, term: Term) -> bool:
        return bool(terms.reads_of(term) & self._moving)

    def _reads_behind(self, roots: Iterable[Term]) -> list[Action]:
        """The loads in the terms and in the addresses of those loads, in path order."""
        wanted = 0
        for root in roots:
            wanted |= terms.reads_of(root)
        for action, address in reversed(self._addresses.items()):
            if wanted >> action & 1:
                wanted |= terms.reads_of(address)
        return [action for action in self._graph.accesses.values() if wanted >> action.id & 1]

    def _choices(self, read: Action) -> frozenset[int] | None:
        if self._loadable is None or read.cell is None:
            return None
        return self._loadable.loadable(read, [read.cell], read.id in self._graph.own_store)

    def _seen_to_vary(self, term: Term, facts: tuple[Term, ...], reads: list[Action]) -> bool:
        """Trying a few values settles most questions, with no need to load z3."""
        results = set()
        for guess in self._choices(self._head) or _GUESSES:
            values = self._run(guess, reads)
            if values is not None and all(terms.evaluate(fact, values) for fact in facts):
                results.add(terms.evaluate(term, values))
                if len(results) > 1:
                    return True
        return False

    def _run(self, guess: int, reads: list[Action]) -> dict[int, int] | None:
        values: dict[int, int] = {}
        for read in reads:
            choices, anything = self._choices(read), 1
            if read is self._head:
                choices, anything = None, guess
            elif read.id in self._addresses:
                anything = terms.evaluate(self._addresses[read.id], values)
                choices = self._held.get(anything, frozenset()) if self._loadable else None
            if choices is not None and not choices:
                return None
            values[read.id] = read.int_type.wrap(max(choices) if choices else anything)
        return values

    def _script(self, term: Term, facts: tuple[Term, ...], reads: list[Action]) -> Iterator[str]:
        # Names go by position, so that like questions about different tests have the same text.
        numbers = {read.id: number for number, read in enumerate(reads)}
        width = smtlib.width_of([term, *facts, *self._addresses.values()], [read.int_type for read in reads])

        def name(action: int, run: int) -> str:
            return f"r{numbers[action]}_{run if self._moving >> action & 1 else 0}"

        def text(of: Term, run: int) -> str:
            return smtlib.value_text(
                of, lambda read: smtlib.extended(name(read.action, run), read.int_type, width), width
            )

        def one_of(read: Action, choices: Iterable[int] | None, run: int) -> str:
            if choices is None:
                return "true"
            loaded = text(Read(read.id, read.int_type), run)
            return f"(or false {' '.join(f'(= {loaded} {text(read.int_type.wrap(each), 0)})' for each in choices)})"

        for read in reads:
            address = self._addresses.get(read.id)
            for run in range(1 + (self._moving >> read.id & 1)):
                yield f"(declare-const {name(read.id, run)} (_ BitVec {read.int_type.bits}))"
                if address is None:
                    yield f"(assert {one_of(read, self._choices(read), run)})"
                elif self._loadable:
                    cells = (
                        f"(and (= {text(address, run)} {text(place, 0)}) {one_of(read, held, run)})"
                        for place, held in self._held.items()
                    )
                    yield f"(assert (or false {' '.join(cells)}))"
            if address is not None:
                same_place = f"(= {text(address, 0)} {text(address, 1)})"
                yield f"(assert (=> {same_place} (= {name(read.id, 0)} {name(read.id, 1)})))"
        yield from (f"(assert (distinct {text(fact, run)} {text(0, 0)}))" for fact in facts for run in (0, 1))
        yield f"(assert (distinct {text(term, 0)} {text(term, 1)}))"


@lru_cache(maxsize=1)
def _grounded_values(program: Program) -> GroundedValues:
    return GroundedValues(program.memory, program.threads)


@lru_cache(maxsize=4096)
def _satisfiable(script: str) -> bool:
    return is_sat(_Z3.send(f"(push){script}(check-sat)(pop)"))
