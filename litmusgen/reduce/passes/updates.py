"""Simpler read-modify-writes: a store, a load, an exchange, an addition, or a strong compare-exchange."""

from collections.abc import Iterator
from functools import partial

from litmusgen.c import tree
from litmusgen.c.primitives import UPDATES, OperationKind, Primitive
from litmusgen.c.respelling import Use, respelled
from litmusgen.c.rewriting import declared_names, fresh_registers, in_code, rewritten, used_names
from litmusgen.ir.program import Order
from litmusgen.records import replace

_STORE_ORDERS = {Order.ACQUIRE: Order.RELAXED, Order.ACQ_REL: Order.RELEASE, Order.FULL: Order.RELEASE}
_LOAD_ORDERS = {Order.RELEASE: Order.RELAXED, Order.ACQ_REL: Order.ACQUIRE, Order.FULL: Order.ACQUIRE}


def propose(test: tree.Test) -> Iterator[tree.Test]:
    # What an update's result told, a final value can tell of a store, and the other way round for a load.
    register = next(fresh_registers(test))
    places = [tree.Place(number, tree.Name(register)) for number in range(len(test.threads))]
    if not test.structs and not any(isinstance(each.type, tree.ArrayType) for each in test.initial):
        updated = (use.pointer for use in map(_update, tree.walk(test.threads)) if use)
        shared = used_names(*updated) & declared_names(*(thread.parameters for thread in test.threads))
        places += [tree.Place(None, tree.Name(name)) for name in sorted(shared)]
    yield from in_code(replace(test, locations=(*test.locations, *places)), partial(_to_access, register))
    yield from in_code(test, _to_simpler)


def _update(node: tree.Node) -> Use | None:
    use = Use.of(node)
    return use if use and use.primitive.kind in UPDATES else None


def _like(use: Use, kind: OperationKind, operator: str = "") -> Primitive:
    return Primitive(
        kind,
        (),
        tags=use.primitive.tags & {"kernel"},
        operator=operator,
        result="none" if kind is OperationKind.STORE else "old",
    )


def _to_access(register: str, node: tree.Node) -> Iterator[tree.Statement]:
    match node:
        case (
            tree.Declaration(initializer=tree.Call() as call)
            | tree.ExpressionStatement(tree.Call() as call)
            | tree.ExpressionStatement(tree.Assign("=", tree.Name(), tree.Call() as call))
        ) if use := _update(call):
            if store := respelled(call, _STORE_ORDERS.get(use.order, use.order), _like(use, OperationKind.STORE)):
                yield tree.ExpressionStatement(store)
            if load := _load(call, use):
                yield tree.Declaration(register, tree.NamedType("int"), load)


def _load(call: tree.Call, use: Use) -> tree.Call | None:
    return respelled(call, _LOAD_ORDERS.get(use.order, use.order), _like(use, OperationKind.LOAD))


def _to_simpler(node: tree.Node) -> Iterator[tree.Call]:
    use = _update(node)
    if not isinstance(node, tree.Call) or use is None:
        return
    addition = respelled(node, use.order, _like(use, OperationKind.MODIFY, "+"))
    value = use.arguments.get("value")
    options = (
        _load(node, use),
        respelled(node, use.order, _like(use, OperationKind.MODIFY, "=")),
        rewritten(addition, lambda each: tree.Number(0) if each == value else each),
        addition,
        respelled(node, use.order, use.primitive._replace(weak=False)),
    )
    yield from filter(None, options)
