"""All the candidate executions of a program as one formula: paths, reads-from, coherence and values.

Each thread takes exactly one path, and an event is present if a taken path has it. Each present read has exactly one
source, whose value it equals. Coherence is a strict total order on each cell's present writes. The model's graph is
then evaluated over these Boolean relations, lazily, so only the pairs that an axiom asks about get a formula.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable

from litmusgen.cat.analysis import exact_recursions, guarantees
from litmusgen.cat.evaluate import Evaluator
from litmusgen.cat.graph import Check, Model, Sort, Vertex
from litmusgen.engines.axiomatic.events import EventStructure, Pair, PreExecution
from litmusgen.engines.axiomatic.smt.circuit import FALSE, TRUE, Circuit
from litmusgen.engines.axiomatic.smt.relations import FormulaOperations, Relation
from litmusgen.ir import smtlib, terms
from litmusgen.ir.finals import register_term
from litmusgen.ir.program import Path
from litmusgen.ir.terms import Read, Term


class Encoding(FormulaOperations):
    """After this is built, each solution of the circuit is an execution that the model allows."""

    def __init__(self, structure: EventStructure, model: Model, remembers: bool = False) -> None:
        super().__init__(Circuit(remembers), len(structure.events), exact_recursions(model))
        self.structure, self.program = structure, structure.program
        self.width = smtlib.width_for(self.program)
        self.taken: dict[PreExecution, int] = {}
        for pre_executions in structure.threads:
            self.taken.update(
                {
                    pre_execution: self.circuit.fresh() if len(pre_executions) > 1 else TRUE
                    for pre_execution in pre_executions
                }
            )
            self.circuit.exactly_one([self.taken[pre_execution] for pre_execution in pre_executions])
        on_paths = self._on_paths(lambda pre_execution: [(event, event) for event in pre_execution.events])
        self.present = [on_paths.get((event, event), TRUE) for event in range(self.size)]
        self._writes = {cell: self._in_cell("W", cell) for cell in structure.initial}
        self._po = self._on_paths(lambda pre_execution: pre_execution.pairs("po"))
        self._coherent = guarantees(model, structure.vocabulary.split_rmw).coherence
        self.co, self.rf = self._coherence(), self._reads_from()
        for action in range(self.program.action_count):
            self.circuit.number(f"r{action}", self.width)
        self._values = self._event_values()
        self.evaluator = Evaluator[Relation](self)
        unconstrained = model.unconstrained and self.evaluator.value(model.unconstrained)
        self._unconstrained = (
            {event: literal for (event, _), literal in unconstrained.entries()} if unconstrained else {}
        )
        self._connect_values()
        self._cells = {cell: self._final_of_cell(cell) for cell in structure.observed_cells}
        self.finals = [self._final(position) for position in range(len(self.program.observed))]
        for axiom in model.axioms:
            self.circuit.require(self.passes(axiom))

    def _read_text(self, read: Read) -> str:
        return smtlib.wrapped(f"r{read.action}", read.int_type, self.width)

    def text(self, term: Term) -> str:
        return smtlib.value_text(term, self._read_text, self.width)

    def passes(self, check: Check) -> int:
        value, failed = self.evaluator.value(check.node), FALSE
        if value is not None and check.test == "acyclic":
            failed = self.has_cycle(value)
        elif value is not None and check.test == "irreflexive":
            failed = self.circuit.any_of(value.at(event, event) for event in range(self.size))
        elif value is not None:
            failed = self.circuit.any_of(literal for _, literal in value.entries())
        self.finish()
        return failed if check.negated else -failed

    def takes(self, wanted: Callable[[Path], bool]) -> int:
        """Some thread takes such a path."""
        return self.circuit.any_of(
            literal for pre_execution, literal in self.taken.items() if wanted(pre_execution.path)
        )

    def holds(self, proposition: Term) -> int:
        return self.circuit.atom(smtlib.truth_text(proposition, lambda read: self.finals[read.action], self.width))

    def grounded(self) -> int:
        """No value is computed from itself, or comes from nowhere."""
        flows = self._on_paths(
            lambda pre_execution: [
                (pre_execution.read[read], pre_execution.write[action.id])
                for action in pre_execution.path.actions
                if action.written is not None
                for read in terms.bits_of(terms.reads_of(action.written))
                if pre_execution.read[read] != pre_execution.write[action.id]
                and not pre_execution.is_sibling(read, action)
            ]
        )
        for pair, literal in self.rf.items():
            flows[pair] = self.circuit.either(flows.get(pair, FALSE), literal)
        graph = self.listed(flows)
        return -self.circuit.any_of([self.has_cycle(graph) if graph else FALSE, *self._unconstrained.values()])

    def base(self, node: Vertex) -> Relation | None:
        name, both, present, events = node.name, self.circuit.both, self.present, self.structure.events
        if name == "FW":
            cells = self.structure.observed_cells
            return self.listed(
                {(each, each): self._last(each) for cell in cells for each in self._writes.get(cell, ())}
            )
        if node.sort is Sort.SET:
            return self.listed({(event, event): present[event] for event in self.structure.members.get(name, ())})
        if name in ("rf", "co", "po"):
            return self.listed({"rf": self.rf, "co": self.co, "po": self._po}[name])
        if name == "fr":
            rf, co = self.listed(self.rf), self.listed(self.co)
            overwritten = rf and co and self.compose(self.inverse(rf), co)
            return overwritten and self.listed(
                {pair: each for pair, each in overwritten.entries() if pair[0] != pair[1]}
            )
        if name == "different-values":
            values, members = self._values, sum(1 << event for event in self._values)
            return Relation(
                [members if event in values else 0 for event in range(self.size)],
                lambda i, j: both(
                    both(present[i], present[j]), self.circuit.atom(f"(distinct {values[i]} {values[j]})")
                ),
            )
        related: dict[str, Callable[[int, int], bool]] = {
            "loc": lambda i, j: events[i].cell is not None and events[i].cell == events[j].cell,
            "int": lambda i, j: events[i].thread is not None and events[i].thread == events[j].thread,
            "ext": lambda i, j: i != j and not related["int"](i, j),
            "event-order": lambda i, j: i < j,
        }
        if name not in related:
            return self.listed(self._on_paths(lambda pre_execution: pre_execution.pairs(name)))
        rows = [sum(1 << j for j in range(self.size) if related[name](i, j)) for i in range(self.size)]
        return Relation(rows, lambda i, j: both(present[i], present[j])) if any(rows) else None

    def _on_paths(self, pairs_of: Callable[[PreExecution], Iterable[Pair]]) -> dict[Pair, int]:
        result = {}
        for pre_executions in self.structure.threads:
            having: dict[Pair, dict[int, None]] = {}
            for pre_execution in pre_executions:
                for pair in pairs_of(pre_execution):
                    having.setdefault(pair, {})[self.taken[pre_execution]] = None
            for pair, literals in having.items():
                result[pair] = TRUE if len(literals) == len(pre_executions) else self.circuit.any_of(literals)
        return result

    def _in_cell(self, name: str, cell: int) -> list[int]:
        return [event for event in self.structure.members.get(name, ()) if self.structure.events[event].cell == cell]

    def _precedes(self, first: int, second: int) -> bool:
        """Whether coherence puts the first access before the second, whenever both are present."""
        if self.structure.events[first].thread is None:
            return True
        ordered = self._po.get((first, second), FALSE)
        return self._coherent and ordered in (self.present[first], self.present[second])

    def _coherence(self) -> dict[Pair, int]:
        circuit, co = self.circuit, {}
        for writes in self._writes.values():
            for first, second in itertools.combinations(writes, 2):
                forward = (
                    TRUE
                    if self._precedes(first, second)
                    else FALSE
                    if self._precedes(second, first)
                    else circuit.fresh()
                )
                present = circuit.both(self.present[first], self.present[second])
                co[first, second], co[second, first] = circuit.both(present, forward), circuit.both(present, -forward)
            for first, second, third in itertools.combinations(writes, 3):
                circuit.require(-co[first, second], -co[second, third], -co[third, first])
                circuit.require(-co[second, first], -co[third, second], -co[first, third])
        return co

    def _reads_from(self) -> dict[Pair, int]:
        rf = {}
        for cell, writes in self._writes.items():
            for read in self._in_cell("R", cell):
                sources = [write for write in writes if write != read and not self._precedes(read, write)]
                sources = [write for write in sources if not self._same_action(write, read)]
                for write in sources:
                    rf[write, read] = self.circuit.fresh() if len(sources) > 1 else self.present[read]
                    self.circuit.require(-rf[write, read], self.present[write])
                self.circuit.exactly_one([rf[write, read] for write in sources], self.present[read])
        return rf

    def _same_action(self, first: int, second: int) -> bool:
        return self.structure.events[first].action is self.structure.events[second].action

    def _event_values(self) -> dict[int, str]:
        """The text of what each event writes, or else reads."""
        values = {event: self.text(self.program.memory.initial[cell]) for cell, event in self.structure.initial.items()}
        written: dict[int, dict[Term, list[int]]] = {}
        for pre_execution, taken in self.taken.items():
            for action in pre_execution.path.actions:
                if action.reads:
                    values[pre_execution.read[action.id]] = self.text(Read(action.id, action.int_type))
                if action.written is not None:
                    written.setdefault(pre_execution.write[action.id], {}).setdefault(action.written, []).append(taken)
            for assumption in pre_execution.path.assumptions:
                self.circuit.require(
                    -taken, self.circuit.atom(smtlib.truth_text(assumption.term, self._read_text, self.width))
                )
        for event, alternatives in written.items():
            cases = [(self.circuit.any_of(each), self.text(term)) for term, each in alternatives.items()]
            values[event] = cases[0][1] if len(cases) == 1 else self._by_cases(f"w{event}", cases)
        return values

    def _by_cases(self, name: str, cases: Iterable[tuple[int, str]]) -> str:
        self.circuit.number(name, self.width)
        for literal, value in cases:
            self.circuit.require(-literal, self.circuit.atom(f"(= {name} {value})"))
        return name

    def _connect_values(self) -> None:
        for (write, read), literal in self.rf.items():
            action = self.structure.events[read].action
            assert action is not None
            sides = (
                smtlib.truncated(each, action.int_type, self.width) for each in (f"r{action.id}", self._values[write])
            )
            self.circuit.require(
                -literal, self._unconstrained.get(read, FALSE), self.circuit.atom(f"(= {' '.join(sides)})")
            )

    def _last(self, write: int) -> int:
        later = (literal for (first, _), literal in self.co.items() if first == write)
        return self.circuit.both(self.present[write], -self.circuit.any_of(later))

    def _final_of_cell(self, cell: int) -> str:
        if cell not in self._writes:
            return self.text(self.program.memory.initial[cell])
        return self._by_cases(f"c{cell}", [(self._last(write), self._values[write]) for write in self._writes[cell]])

    def _final(self, position: int) -> str:
        observed = self.program.observed[position]
        if observed.thread is None:
            value = smtlib.value_text(
                observed.contents,
                lambda read: smtlib.wrapped(self._cells[read.action], read.int_type, self.width),
                self.width,
            )
            return self._by_cases(f"o{position}", [(TRUE, value)])
        ways = self.structure.threads[observed.thread]
        cases = [(self.taken[each], self.text(register_term(observed, each.path))) for each in ways]
        return self._by_cases(f"o{position}", cases)
