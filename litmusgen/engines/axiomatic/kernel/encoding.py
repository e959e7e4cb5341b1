"""A model and a program as the flat arrays that kernel.c reads. Each field is one unsigned word."""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain

from litmusgen.cat.graph import Check, Model, Op, Recursion, Sort, Vertex, reachable
from litmusgen.engines.axiomatic.events import EventStructure, PreExecution
from litmusgen.ir import terms
from litmusgen.ir.finals import register_term
from litmusgen.ir.program import Observed
from litmusgen.ir.terms import Read, Term

_BASES = ("po", "rf", "co", "fr", "loc", "int", "ext", "event-order", "different-values", "FW")  # the kernel's own
_TESTS = {"acyclic": 0, "irreflexive": 1, "empty": 2}
_CONSTANT, READ, _FINAL, OBSERVED = range(4)
_OPERATORS = {
    name: code
    for code, name in enumerate(("cast", terms.SELECT, *"+-*/%&|^", "<<", ">>", "==", "!=", "<", "<="), OBSERVED + 1)
}
_OPERATORS[terms.PHI] = _OPERATORS[terms.SELECT]
_OF_PATHS, _OF_CANDIDATE, _OF_CHOICE = range(3)
_WORD = (1 << 64) - 1


def counted(items: Iterable[int]) -> list[int]:
    found = list(items)
    return [len(found), *found]


class FlatModel:
    def __init__(self, model: Model) -> None:
        reached = list(reachable(*model.roots))
        recursions = list(dict.fromkeys(each.recursion for each in reached if each.recursion))
        reached += (variable for each in recursions for variable in each.variables)
        self.numbers = {vertex: number for number, vertex in enumerate(dict.fromkeys(reached))}
        bases = [each for each in self.numbers if each.op is Op.BASE and each.name not in _BASES]
        self._bases = {
            name: number for number, name in enumerate(dict.fromkeys([*_BASES, *(each.name for each in bases)]))
        }
        self.sets = {each.name: self._bases[each.name] for each in bases if each.sort is Sort.SET}
        self.relations = {each.name: self._bases[each.name] for each in bases if each.sort is not Sort.SET}
        self._checks: dict[tuple[Check, ...], list[int]] = {}
        chosen: set[Vertex] = set()
        for vertex in sorted(self.numbers, key=lambda each: each.depth):
            if vertex.op is Op.CHOICE or not chosen.isdisjoint(vertex.inputs):
                chosen.add(vertex)
        words = [len(self._bases), len(self.numbers)]
        for vertex in self.numbers:
            level = _OF_CHOICE if vertex in chosen else _OF_PATHS if vertex.static else _OF_CANDIDATE
            words += (vertex.op, level, vertex.sort is Sort.SET, bool(vertex.free), *self._operands(vertex, recursions))
        self.words = array("Q", [*words, len(recursions), *chain.from_iterable(map(self._recursion, recursions))])

    def _operands(self, vertex: Vertex, recursions: list[Recursion]) -> list[int]:
        if vertex.recursion:
            names = [each.name for each in vertex.recursion.variables]
            return [recursions.index(vertex.recursion), names.index(vertex.name)]
        found = [self._bases[vertex.name]] if vertex.op is Op.BASE else [self.numbers[each] for each in vertex.operands]
        return [*found, 0, 0][:2]

    def _recursion(self, recursion: Recursion) -> Iterable[int]:
        solutions = (each for each in self.numbers if each.op is Op.SOLUTION and each.recursion is recursion)
        dependents = (each for each in self.numbers if recursion in each.free and each.op is not Op.VARIABLE)
        for vertices in (recursion.variables, recursion.bodies, solutions, dependents):
            yield from counted(map(self.numbers.__getitem__, vertices))

    def checks(self, checks: tuple[Check, ...]) -> list[int]:
        if (words := self._checks.get(checks)) is None:
            words = self._checks[checks] = [len(checks)]
            for check in checks:
                words += (self.numbers[check.node], _TESTS[check.test], check.negated, check.undefined)
        return words

    def members(self, structure: EventStructure) -> list[int]:
        words = [0]
        for name, events in structure.members.items():
            if name in self.sets:
                words += (self.sets[name], len(events), *events)
                words[0] += 1
        return words

    def relations_of(self, pre_execution: PreExecution) -> array[int]:
        words: list[int] = []
        for name in self.relations.keys() - pre_execution.empty:
            if pairs := pre_execution.pairs(name):
                words += (self.relations[name], len(pairs))
                words += chain.from_iterable(pairs)
        return array("Q", [*words, 0])


flat_model = lru_cache(maxsize=64)(FlatModel)


class FlatProgram:
    """The same for every model that sees these events."""

    def __init__(self, structure: EventStructure) -> None:
        self.term_words: list[int] = []
        self._terms: dict[int, dict[Term, int]] = {READ: {}, _FINAL: {}, OBSERVED: {}}  # by what a Read stands for
        self._program = program = structure.program
        self._cells = {cell: number for number, cell in enumerate(structure.initial)}
        self.paths = [each for paths in structure.threads for each in paths]
        words, room = [program.action_count, len(structure.events)], dict.fromkeys(self._cells, 0)
        for thread, cell, _, _ in structure.events:
            words += (0 if thread is None else thread + 1, 0 if cell is None else cell + 1)
            if cell in room:
                room[cell] += 1
        words.append(len(self._cells))
        for cell, event in structure.initial.items():
            words += (room[cell], event, self.term(program.memory.initial[cell]), cell in structure.observed_cells)
        words.append(len(program.observed))
        registers: list[list[Observed]] = [[] for _ in structure.threads]
        for each in program.observed:
            if each.thread is None:
                words += (0, self.term(each.contents, _FINAL))
            else:
                words += (each.thread + 1, len(registers[each.thread]))
                registers[each.thread].append(each)
        words += (self.term(program.condition, OBSERVED), self.term(program.filter, OBSERVED), len(self.paths))
        for paths, observed in zip(structure.threads, registers, strict=True):
            for pre_execution in paths:
                self._add_path(words, pre_execution, observed)
        self.words = array("Q", words)

    def _add_path(self, words: list[int], pre_execution: PreExecution, observed: list[Observed]) -> None:
        path, parts, term, cells = pre_execution.path, pre_execution.parts, self.term, self._cells
        reads, writes, shifts = pre_execution.read, pre_execution.write, range(0, self._program.action_count, 64)
        words += (complete := path.complete, len(path.actions))
        for action in path.actions:
            number, written = action.id, action.written
            events = parts[number]
            words += (
                number,
                events[0] if events else 0,
                len(events),
                cells.get(action.cell or 0, 0),
                reads.get(number, -1) + 1,
                writes.get(number, -1) + 1,
                0 if written is None else term(written),
                *action.int_type,
            )
            words += [action.before >> shift & _WORD for shift in shifts] if len(shifts) > 1 else (action.before,)
        facts = [term(each.term) for each in path.assumptions if each.term != 1] if path.assumptions else ()
        registers = [term(register_term(each, path)) for each in observed] if complete and observed else ()
        words += (len(facts), *facts, len(registers), *registers)

    def term(self, term: Term, leaves: int = READ) -> int:
        """Its number. `leaves` says what the reads in it stand for."""
        known = self._terms[leaves]
        if (number := known.get(term)) is not None:
            return number
        if isinstance(term, int):
            words = (_CONSTANT, 0, 0, term & _WORD, term >> 64 & _WORD, 0)
        elif isinstance(term, Read):
            if leaves == _FINAL and term.action not in self._cells:
                return self.term(term.int_type.wrap(self._program.memory.initial[term.action]))
            words = (leaves, *term.int_type, self._cells[term.action] if leaves == _FINAL else term.action, 0, 0)
        else:
            for part in terms.operations(term)[:-1] if term.is_large else ():  # so that the recursion stays shallow
                if part not in known:
                    self._add(part, leaves, self._operation(part, leaves))
            return self._add(term, leaves, self._operation(term, leaves))
        return self._add(term, leaves, words)

    def _operation(self, term: terms.Operation, leaves: int) -> tuple[int, ...]:
        operands = [0, 0, 0]
        for position, each in enumerate(term.operands):
            operands[position] = self.term(each, leaves)
        return (_OPERATORS[term.operator], *term.int_type, *operands)

    def _add(self, term: Term, leaves: int, words: tuple[int, ...]) -> int:
        number = self._terms[leaves][term] = len(self.term_words) // 6
        self.term_words += words
        return number


def flat_program(structure: EventStructure) -> FlatProgram:
    flat: FlatProgram = structure.encoded or FlatProgram(structure)
    structure.encoded = flat
    return flat
