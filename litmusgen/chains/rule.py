"""A dependency rule, and the walk that follows one consume load's chain along one path by asking it.

The walk goes backward from a value over the hops of `hops.Graph`, and remembers each answer. A value is a `Link` if
some hop into it comes from a link and the rule does not end the chain there. A refusal is a sentence that cites the
rule's section, so that `explain` and `lint` can quote it.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import NamedTuple

from litmusgen.c.lowering.values import Value
from litmusgen.chains.hops import Graph, Hop, Via
from litmusgen.chains.semantic_dependency import Conditions, SemanticDependency
from litmusgen.ir.program import Action
from litmusgen.ir.terms import Term, reads_of
from litmusgen.records import entity
from litmusgen.source import Span

Trail = tuple[int, ...]  # what a rule remembers of the way from the head to a value


class Rule(ABC):
    name: str  # as `chains` spells it in the table of models

    @abstractmethod
    def ends(self, hop: Hop, walk: Walk) -> str | None:
        """Why a chain that has reached the hop's operand does not reach its result."""

    def refuses_head(self, loaded: Value) -> str | None:
        """Why a consume load of this value starts no chain."""
        return None

    def consumes(self, loaded: Value) -> bool:
        """Whether the load itself is dependency-ordered after the release, with or without a chain."""
        return True

    def trail(self, hop: Hop, so_far: Trail, walk: Walk) -> Trail:
        return so_far

    def leaves_unordered(self, access: Action, link: Link, walk: Walk) -> str | None:
        """Why an access that the chain reaches is not ordered even so."""
        return None

    def promotes(self, hop: Hop) -> bool:
        """Whether a chain that takes this hop turns its head into an acquire load."""
        return False

    def relays(self, stored: Value) -> bool:
        """Whether a chain that is stored as this value goes on in another thread's consume load."""
        return False

    def published(self, graph: Graph, store: Action) -> list[Action]:
        """The earlier accesses that a store_dependent_release releases, for a model that asks."""
        return []


class SemanticRule(Rule):
    """A rule whose chains also end where only one value is possible."""

    narrowing: str  # the section that says so
    knows_program = False  # the head can load only what the program stores, rather than anything

    def conditions(self, graph: Graph, head: Action, access: Action) -> Conditions:
        """The branch conditions that a compiler may use against this access: here, those before it."""
        position = graph.positions[access.id]
        return tuple(each for each in graph.path.assumptions if each.origin and each.position <= position)


@entity
class Link:
    """A value that is in the chain."""

    value: Value
    sources: tuple[tuple[Hop, Link], ...]  # none for the head
    origins: int  # a bit for the head, and for each reload, that reaches it with no further step through memory
    trail: Trail = ()

    def upstream(self) -> Iterator[Hop]:
        """Each hop on a way from the head to here."""
        seen, stack = {self}, [self]
        while stack:
            for hop, source in stack.pop().sources:
                yield hop
                if source not in seen:
                    seen.add(source)
                    stack.append(source)


class End(NamedTuple):
    """Where and why a chain stopped short of a value."""

    span: Span
    sentence: str
    hop: Hop | None = None


Reach = Link | End | None  # None for a value that owes nothing to the head


class Walk:
    """With a `dependency`, values must also be able to vary under the conditions."""

    def __init__(
        self,
        rule: Rule,
        graph: Graph,
        head: Action,
        dependency: SemanticDependency | None = None,
        conditions: Conditions = (),
    ) -> None:
        self.rule, self.graph, self.head = rule, graph, head
        self._dependency, self._conditions = dependency, conditions
        loaded = graph.read[head.id]
        refusal = rule.refuses_head(loaded)
        end = End(head.span, refusal) if refusal else self._narrowed(loaded.term, head.span)
        self._known: dict[Value, Reach] = {loaded: end or Link(loaded, (), 1 << head.id)}

    def follow(self, value: Value) -> Reach:
        """Not recursive, since a value can be thousands of assignments old."""
        known, wanted = self._known, self.graph.node(value)
        stack = [wanted]
        while stack:
            if stack[-1] in known:
                stack.pop()
                continue
            hops = self.graph.hops_into(stack[-1])
            if missing := [hop.operand for hop in hops if hop.operand not in known]:
                stack += missing
            else:
                known[stack.pop()] = self._arrive(hops)
        return known[wanted]

    def _arrive(self, hops: list[Hop]) -> Reach:
        sources, ends = [], []
        for hop in hops:
            before = self._known[hop.operand]
            if isinstance(before, Link):
                before = self._stops(hop) or before
            if isinstance(before, Link):
                sources.append((hop, before))
            elif before:
                ends.append(before)
        if not sources:
            return ends[0] if ends else None
        origins = 0
        for hop, source in sources:
            origins |= reads_of(hop.result.term) if hop.via is Via.RELOAD else source.origins
        trail = max(self.rule.trail(hop, source.trail, self) for hop, source in sources)
        return Link(hops[0].result, tuple(sources), origins, trail)

    def _stops(self, hop: Hop) -> End | None:
        span, rule = hop.result.node.span, self.rule
        if sentence := rule.ends(hop, self):
            return End(span, sentence, hop)
        if self._dependency is None or not isinstance(rule, SemanticRule):
            return None
        if self.graph.indexes_one_element(hop):
            return End(span, "an index into an array of one element can only be zero (P0098R1 7.1, figure 14)", hop)
        return None if hop.result.term == hop.operand.term else self._narrowed(hop.result.term, span)

    def varies(self, term: Term) -> bool:
        """Whether the head can change the term, whatever the conditions."""
        return self._dependency is None or self._dependency.varies(term)

    def _narrowed(self, term: Term, span: Span) -> End | None:
        rule, dependency = self.rule, self._dependency
        if dependency is None or not isinstance(rule, SemanticRule) or dependency.varies(term, self._conditions):
            return None
        others_vary = dependency.among_all_loads.varies(term, self._conditions)
        if branch := dependency.culprit(term, self._conditions):
            effect = "lets other loads settle the value" if others_vary else "leaves only one possible value"
            return End(branch.node.span, f"this condition {effect} ({rule.narrowing})")
        supposing = "of all that this program can load" if rule.knows_program else "whatever the head loads"
        effect = "other loads alone settle the result" if others_vary else "only one result is possible"
        return End(span, f"{supposing}, {effect} here ({rule.narrowing})")


class Chain:
    """What a rule makes of one consume load on one path."""

    def __init__(self, rule: Rule, graph: Graph, head: Action) -> None:
        self.rule, self.graph, self.head = rule, graph, head
        self._dependency = (
            SemanticDependency(graph, head, rule.knows_program) if isinstance(rule, SemanticRule) else None
        )
        self._walks: dict[Conditions, Walk] = {}

    def later_accesses(self) -> list[Action]:
        later = self.graph.path.actions[self.graph.positions[self.head.id] + 1 :]
        return [each for each in later if each.id in self.graph.accesses and each.thread == self.head.thread]

    def walk(self, access: Action) -> Walk:
        rule = self.rule
        conditions = rule.conditions(self.graph, self.head, access) if isinstance(rule, SemanticRule) else ()
        if conditions not in self._walks:
            self._walks[conditions] = Walk(rule, self.graph, self.head, self._dependency, conditions)
        return self._walks[conditions]

    def reach(self, access: Action) -> list[Link] | End | None:
        """The links that order the access: its address, what it stores, what it reads back."""
        walk, graph = self.walk(access), self.graph
        barrier = graph.barriers.get(self.head.id)
        nodes = (access.origin.address, graph.stored.get(access.id), graph.read.get(access.id))
        found = [walk.follow(node) for node in nodes if node is not None]
        for position, link in enumerate(found):
            if isinstance(link, Link) and (sentence := self.rule.leaves_unordered(access, link, walk)):
                found[position] = End(access.span, sentence)
            elif isinstance(link, Link) and barrier and not access.before >> barrier.id & 1:
                found[position] = End(access.span, "this comes before smp_read_barrier_depends (P0098R1 4.1.2)")
        return [each for each in found if isinstance(each, Link)] or next(
            (each for each in found if isinstance(each, End)), None
        )

    def promotion(self) -> Hop | None:
        """The hop on this path that makes the head an acquire load."""
        hops = (hop for value in self.graph.record.handovers for hop in self.graph.hops_into(value))
        promoting = (hop for hop in hops if self.rule.promotes(hop))
        return next((hop for hop in promoting if isinstance(self.walk(self.head).follow(hop.operand), Link)), None)
