"""The one evaluator of a model's graph. An engine supplies the algebra: bit arrays, or solver formulas."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Generic, Protocol, TypeVar

from litmusgen.cat.graph import Op, Recursion, Vertex, never_settles

T = TypeVar("T")
Body = Callable[[Sequence[T | None], int], T | None]  # the body of one recursive name, given all their values


class Algebra(Protocol[T]):
    """Sets and relations of type T. None is the empty one; the evaluator never passes it as an operand."""

    def base(self, node: Vertex) -> T | None: ...
    def union(self, left: T, right: T) -> T: ...
    def intersection(self, left: T, right: T) -> T | None: ...
    def difference(self, left: T, right: T) -> T | None: ...
    def compose(self, left: T, right: T) -> T | None: ...
    def restrict_from(self, events: T, relation: T) -> T | None: ...
    def restrict_to(self, events: T, relation: T) -> T | None: ...
    def product(self, sources: T, targets: T) -> T: ...
    def identity(self, events: T) -> T: ...
    def inverse(self, relation: T) -> T: ...
    def closure(self, relation: T) -> T: ...
    def domain(self, relation: T) -> T | None: ...
    def choice(self, node: Vertex, relation: T) -> T | None: ...
    def solve(self, recursion: Recursion, step: Body[T]) -> Sequence[T | None]: ...


class Evaluator(Generic[T]):
    """Evaluates on demand, so that an empty operand spares all the work behind its partner."""

    def __init__(self, algebra: Algebra[T]) -> None:
        self.algebra = algebra
        self._closed: dict[Vertex, T | None] = {}
        self._open: dict[Vertex, T | None] = {}  # nodes that mention a recursive name, for its current value
        self._bound: dict[Vertex, T | None] = {}
        self._unary = {
            Op.IDENTITY: algebra.identity,
            Op.INVERSE: algebra.inverse,
            Op.CLOSURE: algebra.closure,
            Op.DOMAIN: algebra.domain,
        }
        self._strict = {
            Op.INTERSECTION: algebra.intersection,
            Op.COMPOSE: algebra.compose,
            Op.FROM: algebra.restrict_from,
            Op.TO: algebra.restrict_to,
            Op.PRODUCT: algebra.product,
        }
        self._empty: dict[Vertex, bool] = {}
        self._solved: dict[Recursion, Sequence[T | None]] = {}

    def value(self, node: Vertex) -> T | None:
        memo = self._open if node.free else self._closed
        if node in memo:
            return memo[node]
        op, result = node.op, None
        if op is Op.UNION:
            left, right = self.value(node.operands[0]), self.value(node.operands[1])
            result = right if left is None else left if right is None else self.algebra.union(left, right)
        elif strict := self._strict.get(op):
            first, second = node.operands
            if not (second.static and not second.free and self.value(second) is None):
                left = self.value(first)
                if left is not None and (right := self.value(second)) is not None:
                    result = strict(left, right)
        elif op is Op.BASE:
            result = self.algebra.base(node)
        elif node.operands:
            if (left := self.value(node.operands[0])) is not None:
                result = self._from_operand(node, left)
        elif node.recursion is not None:
            result = self._bound[node] if op is Op.VARIABLE else self._solution(node, node.recursion)
        memo[node] = result
        return result

    def _from_operand(self, node: Vertex, first: T) -> T | None:
        if node.op is Op.DIFFERENCE:
            second = self.value(node.operands[1])
            return first if second is None else self.algebra.difference(first, second)
        return self.algebra.choice(node, first) if node.op is Op.CHOICE else self._unary[node.op](first)

    def _solution(self, node: Vertex, recursion: Recursion) -> T | None:
        def step(values: Sequence[T | None], index: int) -> T | None:
            outer = self._open, self._bound
            self._open, self._bound = {}, self._bound | dict(zip(recursion.variables, values, strict=True))
            result = self.value(recursion.bodies[index])
            self._open, self._bound = outer
            return result

        if node.free or recursion not in self._solved:
            self._solved[recursion] = self.algebra.solve(recursion, step)
        return self._solved[recursion][[each.name for each in recursion.variables].index(node.name)]

    def surely_empty(self, node: Vertex) -> bool:
        """Whether the paths alone make the node empty, whatever the reads read from."""
        if node not in self._empty:
            if node.static:
                self._empty[node] = self.value(node) is None
            else:
                operands = map(self.surely_empty, node.operands[:1] if node.op is Op.DIFFERENCE else node.operands)
                self._empty[node] = all(operands) if node.op is Op.UNION else any(operands)
        return self._empty[node]


def iterate(
    recursion: Recursion, step: Body[T], same: Callable[[T | None, T | None], bool], events: int
) -> list[T | None]:
    """Update the names in turn, from empty, until none changes. herd7 does so too, monotone or not."""
    values: list[T | None] = [None] * len(recursion.bodies)
    for _ in range(len(values) * events * events + 2):
        changed = False
        for index, old in enumerate(values):
            values[index] = step(values, index)
            changed = changed or not same(old, values[index])
        if not changed:
            return values
    raise never_settles(recursion.variables[0].name)
