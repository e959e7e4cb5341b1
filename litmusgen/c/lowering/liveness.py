"""Which slots of a control-flow graph may still be read, by the usual backward analysis. Sets of them are integers."""

from __future__ import annotations

from functools import lru_cache

from litmusgen.c import typed
from litmusgen.c.lowering import cfg
from litmusgen.c.primitives import OperationKind
from litmusgen.records import entity


@entity
class Liveness:
    before: list[int]  # by position. For a variable in memory, the bit stands for its contents
    exposed: int  # the variables that a pointer may reach, which count as live everywhere


@lru_cache(maxsize=256)
def liveness(graph: cfg.FlowGraph) -> Liveness:
    code, slots = graph.instructions, graph.variables
    uses, definitions, exposed = [], [], 0
    for operation, target, operands in code:
        used, defined = sum({1 << each for each in operands}), 1 << target
        if not isinstance(operation, cfg.Footprint):
            # A compare-exchange keeps no pointer to the value that it expects.
            compares = (
                isinstance(operation, typed.PrimitiveCall)
                and operation.primitive.kind is OperationKind.COMPARE_EXCHANGE
            )
            exposed |= sum({1 << each for each in (operands[:2] if compares else operands)})
        if isinstance(operation, typed.Local):
            used |= 1 << slots[operation.variable]
        elif isinstance(operation, typed.Initialize):
            defined |= 1 << slots[operation.variable]
        elif isinstance(operation, typed.Assign) and isinstance(operation.target, typed.Local):
            defined |= 1 << slots[operation.target.variable]
            used |= 1 << slots[operation.target.variable] if operation.arithmetic else 0
        elif isinstance(operation, cfg.Forget):
            defined |= sum(1 << each for each in operation.slots)
        elif isinstance(operation, cfg.Exit):
            used |= sum(1 << slots[each] for each in graph.function.registers.values()) | 1 << graph.result
        uses.append(used)
        definitions.append(defined)
    exposed &= sum(1 << slot for variable, slot in slots.items() if variable.escapes)
    following = [*cfg.successors(code), (len(code), len(code))]
    before, previous = [0] * (len(code) + 1), None
    while before != previous:
        previous = before[:]
        for position, (first, second) in reversed(list(enumerate(following))):
            before[position] = uses[position] | (before[first] | before[second]) & ~definitions[position]
    return Liveness([each | exposed for each in before], exposed)
