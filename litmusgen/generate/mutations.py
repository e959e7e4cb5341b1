"""Small changes to a test, generated or a user's, that leave it a valid program in its own dialect.

A mutation looks at one statement and proposes what could stand in its place. The condition is kept, so it
still names what to observe, though it may no longer describe a cycle.
"""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.c.primitives import (
    C_ORDERS,
    ORDERS,
    PRIMITIVES,
    UPDATE_ORDERS,
    OperationKind,
    order_name,
)
from litmusgen.c.respelling import Use, resolved, respelled
from litmusgen.c.rewriting import rewritten, used_names
from litmusgen.generate.assembly.mutations import mutate_assembly
from litmusgen.generate.choices import Choices
from litmusgen.generate.dialects import C11, KERNEL
from litmusgen.ir.program import Order
from litmusgen.languages import parse_text, print_test
from litmusgen.records import replace

_SUFFIX = "+mutated"
_KERNEL_ORDERS = (Order.RELAXED, Order.ACQUIRE, Order.RELEASE, Order.SEQ_CST, Order.FULL)
_UNUSED, _WIDTH = "unused", "width"
_INTEGERS = ("int", "atomic_int")
_WIDTHS = (
    "signed char",
    "unsigned char",
    "short",
    "unsigned short",
    "unsigned int",
    "long",
    "unsigned long",
    "__int128",
)
_OPERATORS = ("add", "sub", "and", "or", "xor", "min", "max")
_FAILURES = (Order.RELAXED, Order.ACQUIRE, Order.SEQ_CST)  # since C++17, whatever the order on success
_BOUNDARIES = (0x7F, 0x80, 0x7FFF, 0x8000, 0x7FFFFFFF)

Statements = tuple[tree.Statement, ...]


class _Site(NamedTuple):
    statement: tree.Statement
    following: tree.Statement | None
    call: tree.Call | None  # the primitive, if the statement only calls one and perhaps keeps its result
    integer: bool  # that call acts on a location that is an int, named directly
    kernel: bool
    block: tree.Block
    position: int

    def calling(self, call: tree.Call) -> Statements:
        match self.statement:
            case tree.Declaration():
                return (replace(self.statement, initializer=call),)
            case tree.ExpressionStatement(tree.Assign() as assignment):
                return (tree.ExpressionStatement(replace(assignment, value=call)),)
        return (tree.ExpressionStatement(call),)

    @property
    def kind(self) -> OperationKind | None:
        """Locks and SRCU come in pairs, so they are left alone."""
        primitive = PRIMITIVES[self.call.function] if self.call else None
        return (
            primitive.kind if primitive and primitive.tags.isdisjoint(("unlock", "srcu-lock", "srcu-unlock")) else None
        )


def mutate(test: tree.Test, choices: Choices) -> tree.Test:
    """One change; the test itself if none applies."""
    changed = mutate_tree(test, choices)
    return test if changed is test else parse_text(print_test(changed), f"{changed.name}.litmus")


def mutate_tree(test: tree.Test, choices: Choices) -> tree.Test:
    """The same, for a caller that prints the test anyway: its nodes have no lines for an error to quote."""
    if isinstance(test, AssemblyTest):
        return mutate_assembly(test, choices)
    original, test = test, resolved(test)
    kernel = any("kernel" in PRIMITIVES[name].tags for name in tree.functions_called(test) & PRIMITIVES.keys())
    helpers = {helper.name for helper in test.helpers}
    # Where an integer may be an index or an offset, a new value could lead out of bounds.
    indexed = bool(test.structs) or any(isinstance(each.type, tree.ArrayType) for each in test.initial)
    sites: list[_Site] = []
    for thread in test.threads:
        integers = {each.name for each in thread.parameters if _points_to_integer(each.type) and not indexed}
        sites += _sites(thread.body, integers, helpers, kernel)

    def changes(name: str) -> Iterator[tuple[_Site, Statements]]:
        return ((site, change) for site in sites for change in _MUTATIONS[name](site))

    weights = {name: 3 if name == "order" else 1 for name in _MUTATIONS if any(changes(name))}
    retypable = [] if kernel or indexed else _atomic_integers(test)
    weights |= {_WIDTH: 1} if retypable else {}
    if not weights:
        return original
    # A comment or a `Result:` line would speak of the old program.
    test = replace(test, name=test.name.removesuffix(_SUFFIX) + _SUFFIX, metadata=(), comments=())
    if (name := choices.weighted(weights)) == _WIDTH:
        return _retyped(test, choices.pick(retypable), choices.pick(_WIDTHS))
    site, change = choices.pick(list(changes(name)))
    old = site.block.statements
    new = tree.Block(old[: site.position] + change + old[site.position + (2 if name == "swap" else 1) :])
    thread = next(each for each in test.threads if id(site.block) in map(id, tree.nodes_of(each)))
    changed = rewritten(thread, lambda _: new, only=[site.block])
    return replace(test, threads=tuple([changed if each is thread else each for each in test.threads]))


def _atomic_integers(test: tree.Test) -> list[str]:
    """Locations that are only ever the object of a load, a store or an update, and so may have any width."""
    parameters = [each for thread in test.threads for each in thread.parameters]
    names = Counter(node.name for node in tree.code_nodes(test) if type(node) is tree.Name)
    for use in filter(None, map(Use.of, tree.walk(test.threads))):
        if isinstance(use.pointer, tree.Name) and "order" in use.arguments and "expected" not in use.arguments:
            names[use.pointer.name] -= 1
    excluded = {each.name for each in parameters if not _points_to_integer(each.type)}
    excluded |= {each.name for each in test.initial if each.type} | used_names(test.initial)
    return sorted({each.name for each in parameters if not names[each.name]} & used_names(test.threads) - excluded)


def _retyped(test: tree.Test, name: str, width: str) -> tree.Test:
    pointer = tree.PointerType(tree.NamedType(width, ("_Atomic",)))
    parameters = [each for thread in test.threads for each in thread.parameters if each.name == name]
    return rewritten(test, lambda each: replace(each, type=pointer), only=parameters)


def _points_to_integer(kind: tree.TypeName | None) -> bool:
    target = kind.target if isinstance(kind, tree.PointerType) else None
    return isinstance(target, tree.NamedType) and target.name in _INTEGERS


def _sites(block: tree.Block, integers: set[str], helpers: set[str], kernel: bool) -> Iterator[_Site]:
    for position, (statement, following) in enumerate(itertools.pairwise((*block.statements, None))):
        assert statement is not None
        call = _call_in(statement)
        call = call if call and call.function in PRIMITIVES and call.function not in helpers else None
        first = call.arguments[0] if call and call.arguments else None
        first = first.operand if isinstance(first, tree.Unary) and first.operator == "*" else first
        yield _Site(
            statement, following, call, isinstance(first, tree.Name) and first.name in integers, kernel, block, position
        )
        for field in ("then", "otherwise", "body"):
            if isinstance(inner := getattr(statement, field, None), tree.Block):
                yield from _sites(inner, integers, helpers, kernel)


def _call_in(statement: tree.Statement | None) -> tree.Call | None:
    match statement:
        case (
            tree.Declaration(initializer=tree.Call() as call)
            | tree.ExpressionStatement(tree.Call() as call)
            | tree.ExpressionStatement(tree.Assign("=", tree.Name(), tree.Call() as call))
        ):
            return call
    return None


def _order(site: _Site) -> Iterator[Statements]:
    if site.call and site.kind:
        yield from map(site.calling, _in_other_orders(site.call))


@lru_cache(maxsize=512)  # by equality, since a mutant's nodes need no lines
def _in_other_orders(call: tree.Call) -> list[tree.Call]:
    use = Use.of(call)
    assert use is not None
    orders = _KERNEL_ORDERS if use.kernel else C_ORDERS.get(use.primitive.kind, UPDATE_ORDERS)
    spellings = (
        respelled(call, order, failure=failure)
        for order in orders
        if order not in (Order.LOAD_STORE, Order.LOAD_LOAD)
        for failure in (_FAILURES if "failure" in use.arguments else [None])
    )
    return [each for each in spellings if each is not None and each != call]


def _fence(site: _Site) -> Iterator[Statements]:
    if site.kind and site.kind is not OperationKind.FENCE and site.following:
        kernel = [tree.Call(f"smp_{fence}", ()) for fence in KERNEL.fences]
        for call in kernel if site.kernel else [tree.Call("atomic_thread_fence", (order_name(o),)) for o in C11.fences]:
            yield site.statement, tree.ExpressionStatement(call)


def _update(site: _Site) -> Iterator[Statements]:
    """A store becomes an exchange whose result is dropped, and a load an addition of zero."""
    match site.call if site.integer else None:
        case tree.Call("atomic_store_explicit", arguments):
            yield site.calling(tree.Call("atomic_exchange_explicit", arguments))
        case tree.Call("atomic_load_explicit", (pointer, tree.Name(order) as named)):
            if ORDERS.get(order) in C11.update_orders:
                yield site.calling(tree.Call("atomic_fetch_add_explicit", (pointer, tree.Number(0), named)))
        case tree.Call("WRITE_ONCE", (tree.Unary("*", pointer), value)):
            yield _dropping(tree.Call("xchg_relaxed", (pointer, value)), site)
        case tree.Call("smp_store_release", arguments):
            yield _dropping(tree.Call("xchg_release", arguments), site)


def _drop_result(site: _Site) -> Iterator[Statements]:
    """A register that was declared here stays, since the condition may name it."""
    if (
        site.call
        and site.integer
        and site.kind in (OperationKind.MODIFY, OperationKind.COMPARE_EXCHANGE, OperationKind.CMPXCHG)
    ):
        match site.statement:
            case tree.Declaration(name) if name != _UNUSED:
                yield replace(site.statement, initializer=tree.Number(0)), *_dropping(site.call, site)
            case tree.ExpressionStatement(tree.Assign()):
                yield _dropping(site.call, site)


def _dropping(call: tree.Call, site: _Site) -> Statements:
    """As `Dialect.dropping` spells it."""
    if site.kernel:
        return (tree.Block((tree.Declaration(_UNUSED, tree.NamedType("int"), call),)),)
    return (tree.ExpressionStatement(call),)


def _stored_constant(site: _Site) -> Iterator[tuple[tree.Call, int]]:
    if site.call and site.integer and site.kind in (OperationKind.STORE, OperationKind.MODIFY):
        match site.call.arguments:
            case (_, tree.Number(value), *_):
                yield site.call, value


def _with_value(call: tree.Call, value: tree.Expr) -> tree.Call:
    return tree.Call(call.function, (call.arguments[0], value, *call.arguments[2:]))


def _sign_bit(site: _Site) -> Iterator[Statements]:
    for call, value in _stored_constant(site):
        yield site.calling(_with_value(call, tree.Unary("-", tree.Number(value or 1))))


def _boundary(site: _Site) -> Iterator[Statements]:
    for call, _ in _stored_constant(site):
        yield from (site.calling(_with_value(call, tree.Number(each))) for each in _BOUNDARIES)


def _operator(site: _Site) -> Iterator[Statements]:
    """Another kind of arithmetic, or a weak compare-exchange for a strong one."""
    name = site.call.function if site.call and not site.kernel else ""
    if site.call and site.integer and re.fullmatch(r"atomic_(exchange|fetch_\w+)_explicit", name):
        others = (f"atomic_fetch_{word}_explicit" for word in _OPERATORS)
        yield from (site.calling(replace(site.call, function=each)) for each in others if each != name)
    elif site.call and "_strong" in name:
        yield site.calling(replace(site.call, function=name.replace("_strong", "_weak")))


def _store_again(site: _Site) -> Iterator[Statements]:
    """A second store to the location, which may continue a release sequence."""
    for call, value in _stored_constant(site):
        again = _with_value(call, tree.Number(value + 2))
        yield site.statement, tree.ExpressionStatement((not site.kernel and respelled(again, Order.RELAXED)) or again)


def _delete(site: _Site) -> Iterator[Statements]:
    if site.kind in (OperationKind.FENCE, OperationKind.SYNCHRONIZE):
        yield ()


def _swap(site: _Site) -> Iterator[Statements]:
    """Only statements that share no register, so that each still finds the values that it uses."""
    other = _call_in(site.following)
    movable = (
        OperationKind.LOAD,
        OperationKind.STORE,
        OperationKind.MODIFY,
        OperationKind.FENCE,
        OperationKind.SYNCHRONIZE,
    )
    if site.following and other and other.function in PRIMITIVES and site.kind in movable:
        next_site = site._replace(statement=site.following, call=other)
        if next_site.kind in movable and _variables(site.statement).isdisjoint(_variables(site.following)):
            yield site.following, site.statement


def _variables(statement: tree.Statement) -> set[str]:
    return {node.name for node in tree.walk(statement) if isinstance(node, tree.Name | tree.Declaration)} - set(ORDERS)


def _mark(site: _Site) -> Iterator[Statements]:
    statement = site.statement
    if site.kernel or not isinstance(statement, tree.Declaration):
        return
    if statement.marked or isinstance(statement.type, tree.PointerType):
        yield (replace(statement, marked=not statement.marked),)


_MUTATIONS: dict[str, Callable[[_Site], Iterator[Statements]]] = {
    "order": _order,
    "fence": _fence,
    "update": _update,
    "drop-result": _drop_result,
    "sign-bit": _sign_bit,
    "boundary": _boundary,
    "operator": _operator,
    "store-again": _store_again,
    "delete": _delete,
    "swap": _swap,
    "mark": _mark,
}
