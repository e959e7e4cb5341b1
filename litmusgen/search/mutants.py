"""The mutants of a model: copies of its graph, each with one small change.

A change replaces one node, wherever that node is used. Only what lies above it is built anew, so a mutant shares the
rest with the model, and an evaluator that has worked out the model has little left to do. The graph has no `r?` or
`r*`: they are unions with the identity, so dropping an alternative can also remove a step or make it compulsory.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, reduce
from typing import NamedTuple

from litmusgen.cat.graph import Builder, Check, Model, Op, Recursion, Sort, Vertex, reachable
from litmusgen.engines.axiomatic.definitions import is_reported
from litmusgen.records import replace
from litmusgen.search.notation import alternatives, cat_text

SMALLER, UNCHANGED, LARGER = -1, 0, 1
Trend = int | None  # how a mutant's node compares with the model's in every execution; None if that varies


class _Change(NamedTuple):
    site: Vertex
    replacement: Vertex
    trend: Trend
    text: str


class Mutant:
    def __init__(self, name: str, original: Model, check: Check | None, new: Check | _Change | None) -> None:
        """It has `new` in place of one check, which None drops; or with no check, it has a change."""
        self.name, self.original, self._check = name, original, check
        self._change = new if isinstance(new, _Change) else None
        self._new_check = new if isinstance(new, Check) else None
        self._rewriting, self._trends = _Rewriting(self._change), _Trends(self._change)

    @cached_property
    def model(self) -> Model:
        def mutated(checks: Sequence[Check]) -> tuple[Check, ...]:
            kept = (self._new_check if each is self._check else each for each in checks)
            return tuple(each._replace(node=self._rewriting.node(each.node)) for each in kept if each)

        original, free = self.original, self.original.unconstrained
        names = {"unconstrained-reads": self._rewriting.node(free)} if free else {}
        model = Model(mutated(original.axioms), mutated(original.flags), names)
        model.mentions |= original.mentions  # the names that a model uses decide how it sees a test
        return model

    @property
    def site(self) -> Vertex | None:
        """The node that it replaces, if it does."""
        return self._change and self._change.site

    @property
    def trend(self) -> Trend:
        """LARGER if it allows all that the model does and raises all its flags; SMALLER if the reverse is so."""
        if self._check:
            return SMALLER if self._check in self.original.flags else LARGER
        if self.original.unconstrained is not None:
            return None
        checks = (*self.original.axioms, *self.original.flags)
        trends = ((self._trends.of(check.node), check.negated) for check in checks)
        return _together(-trend if trend and not negated else trend for trend, negated in trends)

    def changed_nodes(self) -> dict[Vertex, tuple[Vertex, Trend]]:
        """Each node of the model that the mutant has another for, with that one. None is inside a recursion."""
        nodes = ((old, self._rewriting.node(old)) for old in self._closed_nodes())
        return {old: (new, self._trends.of(old)) for old, new in nodes if new is not old}

    def _closed_nodes(self) -> Iterator[Vertex]:
        return (each for each in reachable(*self.original.roots) if not each.free)


def _together(trends: Iterable[Trend]) -> Trend:
    distinct = set(trends) - {UNCHANGED}
    return None if len(distinct) > 1 else distinct.pop() if distinct else UNCHANGED


def mutants_of(model: Model) -> list[Mutant]:
    """In an order, and with names, that only the model decides."""
    checks = [*model.axioms, *(flag for flag in model.flags if is_reported(flag))]
    found: list[tuple[str, Check | None, Check | _Change | None]] = []
    for check in checks:
        found.append((f"without the {'axiom' if check in model.axioms else 'flag'} {check.name}", check, None))
        if check.test == "acyclic" and check in model.axioms and not check.negated:
            found.append((f"{check.name}: irreflexive for acyclic", check, check._replace(test="irreflexive")))
    build = Builder()
    for site, owner in _sites(checks).items():
        distinct = {change.replacement: change for change in _changes(site, build)}
        found += [(f"{owner}: {change.text}", None, change) for change in distinct.values()]
    counts: Counter[str] = Counter()
    mutants = []
    for name, changed, new in found:
        counts[name] += 1
        mutants.append(Mutant(name if counts[name] == 1 else f"{name} ({counts[name]})", model, changed, new))
    return mutants


def _sites(checks: Sequence[Check]) -> dict[Vertex, str]:
    """Each node, with the name of the definition that it is first met in. A chain of unions counts as one node."""
    owners: dict[Vertex, str] = {}

    def visit(node: Vertex, owner: str) -> None:
        if node not in owners and node.inputs:
            owners[node] = owner = node.label or owner
            for each in alternatives(node) if node.op is Op.UNION else node.inputs:
                visit(each, owner)

    for check in checks:
        visit(check.node, check.name)
    return owners


def _changes(site: Vertex, build: Builder) -> Iterator[_Change]:
    def instead(replacement: Vertex, trend: Trend, dropped: str) -> _Change:
        return _Change(site, replacement, trend, f"without {dropped}{place}")

    def joined(parts: Sequence[Vertex]) -> Vertex:
        if site.op is not Op.UNION:
            return build.node(site.op, site.sort, *parts, name=site.name)
        return reduce(lambda left, right: build.node(Op.UNION, site.sort, left, right), parts)

    if site.op is Op.SOLUTION or _is_part_of_base(site):
        return
    parts = alternatives(site) if site.op is Op.UNION else list(site.operands)
    place = "" if site.label else f" in {cat_text(site)}"
    if site.op is Op.UNION:
        for at, part in enumerate(parts):
            yield instead(joined(parts[:at] + parts[at + 1 :]), SMALLER, cat_text(part))
    elif site.op is Op.CLOSURE:
        yield instead(parts[0], SMALLER, "the closure")
    elif site.op in (Op.INTERSECTION, Op.COMPOSE):
        trend, word = (LARGER, "the bound") if site.op is Op.INTERSECTION else (None, "the step")
        yield from (instead(parts[at], trend, f"{word} {cat_text(parts[1 - at])}") for at in (0, 1))
    elif site.op is Op.DIFFERENCE:
        yield instead(parts[0], LARGER, f"the exception {cat_text(parts[1])}")
    elif site.op in (Op.FROM, Op.TO):
        yield instead(parts[1], LARGER, f"the {'first' if site.op is Op.FROM else 'last'} [{cat_text(parts[0])}]")
    for at, part in enumerate(parts):
        for other, size in _near(part, build):
            flipped = site.op is Op.DIFFERENCE and at == 1
            text = f"{cat_text(other)} for {cat_text(part)}{place}"
            yield _Change(site, joined([*parts[:at], other, *parts[at + 1 :]]), -size if flipped else size, text)


def _is_part_of_base(node: Vertex) -> bool:
    """As rfe and po-loc are."""
    names = [each.name for each in node.operands if each.op is Op.BASE]
    return node.op is Op.INTERSECTION and len(names) == 2 and names[1] in ("int", "ext", "loc")


def _near(node: Vertex, build: Builder) -> Iterator[tuple[Vertex, int]]:
    """What one use of a name is easily mistaken for."""
    if _is_part_of_base(node):
        yield node.operands[0], LARGER
    elif node.op is Op.BASE and node.name in ("rf", "co", "fr"):
        yield build.node(Op.INTERSECTION, node.sort, node, build.base("ext", Sort.RELATION)), SMALLER
    elif node.op is Op.BASE and node.name == "M":
        yield from ((build.base(name, Sort.SET), SMALLER) for name in "RW")


class _Rewriting:
    def __init__(self, change: _Change | None) -> None:
        self._change, self._build = change, Builder()
        self._new: dict[Vertex, Vertex] = {}
        self._renewed: dict[Recursion, Recursion] = {}

    def node(self, old: Vertex) -> Vertex:
        if self._change is None:
            return old
        if old not in self._new:
            self._new[old] = self.node(self._change.replacement) if old is self._change.site else self._rebuilt(old)
        return self._new[old]

    def _rebuilt(self, old: Vertex) -> Vertex:
        if old.op is Op.SOLUTION and old.recursion:
            return self._solution(old, old.recursion)
        operands = tuple(map(self.node, old.operands))
        return old if operands == old.operands else self._build.node(old.op, old.sort, *operands, name=old.name)

    def _solution(self, old: Vertex, recursion: Recursion) -> Vertex:
        assert self._change is not None
        if recursion not in self._renewed:
            if old.free.isdisjoint(self._renewed) and self._change.site not in reachable(old):
                return old
            new = self._renewed[recursion] = Recursion()
            new.variables = tuple(replace(each, recursion=new, free=frozenset({new})) for each in recursion.variables)
            self._new |= dict(zip(recursion.variables, new.variables, strict=True))
            new.bodies = tuple(map(self.node, recursion.bodies))
        new = self._renewed[recursion]
        free = frozenset[Recursion]().union(*(body.free for body in new.bodies)) - {new}
        return replace(old, recursion=new, free=free, static=all(body.static for body in new.bodies))


class _Trends:
    """Every operator is monotone, except in the right side of a difference."""

    def __init__(self, change: _Change | None, assumed: dict[Vertex, Trend] | None = None) -> None:
        self._change, self._assumed = change, assumed or {}
        self._known = dict(self._assumed)

    def of(self, node: Vertex) -> Trend:
        if node not in self._known:
            if node.op is Op.SOLUTION and node.recursion:
                self._known[node] = self._of_solution(node.recursion)
            else:
                trends = [self.of(each) for each in node.operands]
                if node.op is Op.DIFFERENCE and trends[1]:
                    trends[1] = -trends[1]
                if self._change and node is self._change.site:
                    trends.append(self._change.trend)
                self._known[node] = _together(trends)
        return self._known[node]

    def _of_solution(self, recursion: Recursion) -> Trend:
        """By induction over the rounds that reach the solution."""
        for guess in (UNCHANGED, SMALLER, LARGER):
            inner = _Trends(self._change, self._assumed | dict.fromkeys(recursion.variables, guess))
            if all(inner.of(body) in (guess, UNCHANGED) for body in recursion.bodies):
                return guess
        return None
