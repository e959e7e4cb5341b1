"""A function as a control-flow graph: a list of three-address instructions over numbered slots.

An instruction is a node of the typed tree whose operands are in slots already, or one of the control operations
here. Variables, constants and temporaries all have slots. A variable in memory has its address in its slot.

Each branch knows its join, its immediate post-dominator. Control dependencies end there, and the arms can merge there.

Operands are unsequenced. Where two of them touch memory, a `Fork` runs them as strands with no program order between
them. A call is indeterminately sequenced with the other strands (C11 6.5.2.2p10), so if there is one, every
instruction that touches memory has a `Yield` before it, at which the strands take turns in each possible order.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import repeat, takewhile
from typing import Any, Literal, NamedTuple

from litmusgen.c import typed, types
from litmusgen.c.library import Service
from litmusgen.c.lowering.sequencing import unsequenced_pairs
from litmusgen.c.lowering.values import LOCAL, Value, constant, passed, unset
from litmusgen.c.primitives import PURE
from litmusgen.c.typed import Expr, Lvalue
from litmusgen.records import entity, replace
from litmusgen.source import Span


@entity
class Label:
    position: int = 0


@entity
class Branch:
    """Goes on if its operand is true, and keeps a copy of it."""

    otherwise: Label
    loop: int | None = None  # the slot of the loop that it is the test of
    join: int = 0


@entity
class Goto:
    label: Label


@entity
class Fork:
    strands: tuple[Label, ...]


@entity
class EndStrand:
    fork: int  # its slot
    after: Label


@entity
class Yield:
    is_call: bool


@entity
class Cycle:
    """A loop, or a label that a later `goto` leads back to."""

    span: Span
    condition: Expr | None = None
    tests_last: bool = False


@entity
class LoopPoint:
    point: Literal["enter", "head", "turn", "leave"]  # the test lies between the head and the turn
    slot: int
    loop: Cycle
    end: Label


@entity
class Footprint:
    """Keeps where an lvalue is. Its operands are the address, and the footprints that it must not overlap."""

    lvalue: Lvalue


@entity
class Forget:
    slots: tuple[int, ...]


@entity
class Exit:
    pass


class Quad(NamedTuple):
    """A three-address instruction."""

    operation: Any
    target: int = 0  # slot 0 takes what nobody wants
    operands: tuple[int, ...] = ()


@entity
class FlowGraph:
    function: typed.Function
    instructions: list[Quad]
    slots: list[Any]  # before anything is assigned
    opening: dict[int, Value]  # by slot: the constants that the function assigns first, with no instruction
    variables: dict[typed.Variable, int]
    result: int
    merged: list[int]  # the slots that can be live at a join
    touches_memory: bool  # any that its caller could see
    in_memory: list[typed.Variable]


Quads = list[Quad]
_LEAVES = {typed.Constant, typed.GlobalAddress, typed.Local}
SILENT_SERVICES = (Service.ALLOCATE, Service.SELF)  # no other operand can tell when one ran


class FlowGraphs:
    def __init__(self, is_program: bool = False) -> None:
        self.is_program = is_program  # then a primitive is a call too, as in C
        self._made: dict[typed.Function, FlowGraph | None] = {}

    def of(self, function: typed.Function) -> FlowGraph:
        graph = self._made.setdefault(function, None)
        if graph is None:
            graph = self._made[function] = _GraphBuilder(self, function).graph()
        return graph

    def touches_memory(self, function: typed.Function) -> bool:
        """A recursive call is taken to, unless it is direct."""
        return (function in self._made and self._made[function] is None) or self.of(function).touches_memory


class _GraphBuilder:
    def __init__(self, graphs: FlowGraphs, function: typed.Function) -> None:
        self.graphs, self.function = graphs, function
        self.slots: list[Any] = [None]
        self.result = self._slot(
            unset(function.returns, function.syntax) if graphs.is_program and function.returns else None
        )
        self.zero = self._slot(constant(0, types.INT, function.syntax))
        self.variables = {each: slot for slot, each in enumerate(function.variables, len(self.slots))}
        self.slots += map(self._on_entry, function.variables)
        self.merged = [self.result, *self.variables.values()]
        self.in_memory = [each for each in function.variables if each.in_memory]
        self.any_escapes = any(each.escapes for each in self.in_memory)
        self.exit = Label()
        self.loops: list[tuple[LoopPoint, Label]] = []  # what leaves each enclosing loop, and where it continues
        self.footprints: dict[Lvalue, tuple[int, list[int]]] = {}  # the slot of each, and those it must not overlap
        self.labels: dict[typed.Label, Label] = defaultdict(Label)
        self.bodies: list[typed.Block] = []  # of the enclosing loops
        self.repeated = _jumped_back_to(function.body) if function.has_labels else set()

    def graph(self) -> FlowGraph:
        instructions: Quads = []
        body = self.function.body
        constants = [] if self.function.parameters else list(takewhile(bool, map(self._constant_assigned, body)))
        for each in [*self._block(body[len(constants) :]), Quad(self.exit), Quad(Exit())]:
            if type(each.operation) is Label:
                each.operation.position = len(instructions)
            else:
                instructions.append(each)
        _find_joins(instructions)
        touches = self.function.syntax.returns is not None and any(map(self._touches_others_memory, instructions))
        return FlowGraph(
            self.function,
            instructions,
            self.slots,
            dict(filter(None, constants)),
            self.variables,
            self.result,
            self.merged,
            touches,
            self.in_memory,
        )

    def _constant_assigned(self, node: typed.Statement) -> tuple[int, Value] | None:
        """A thread starts by setting its parameters and registers so."""
        if type(node) is not typed.Assign or type(node.target) is not typed.Local or node.arithmetic:
            return None
        variable, given, type_ = node.target.variable, node.value, node.target.type
        if not isinstance(given, typed.Constant) or variable.escapes or variable.type != type_:
            return None
        value = constant(given.value, given.type, given.syntax)
        return self.variables[variable], passed(value, type_, LOCAL, node.syntax, variable.name, variable.marked)

    def _slot(self, value: Value | None = None) -> int:
        self.slots.append(value)
        return len(self.slots) - 1

    def _on_entry(self, variable: typed.Variable) -> Value:
        type_, node = types.value_type(variable.type), self.function.syntax
        return unset(type_, node) if variable.starts_unset else constant(0, type_, node)

    def _block(self, block: Sequence[typed.Statement]) -> Quads:
        code: Quads = []
        ends: dict[int, Quads] = {}  # what follows the statement at a position
        for position, statement in enumerate(block):
            if isinstance(statement, Expr) or type(statement) is typed.Initialize:
                self._whole(statement, code)
            elif isinstance(statement, typed.Label):
                code.append(Quad(self.labels[statement]))
                if statement in self.repeated:
                    last = max(
                        [position, *(at for at in range(position, len(block)) if statement in _targets(block[at]))]
                    )
                    ends[last] = self._cycle(statement, code) + ends.get(last, [])
            elif isinstance(statement, typed.Goto):
                self._goto(statement, code)
            elif isinstance(statement, typed.If):
                self._branch(
                    self._whole(statement.condition, code),
                    self._block(statement.then),
                    self._block(statement.otherwise),
                    code,
                )
            elif isinstance(statement, typed.Loop):
                self._loop(statement, code)
            elif isinstance(statement, typed.Jump):
                self._jump(statement, code)
            if ends:
                code += ends.get(position, ())
        return code

    def _cycle(self, label: typed.Label, code: Quads) -> Quads:
        """Starts a loop at the label, to which every later `goto` leads. Returns what ends it."""
        enter, self.labels[label] = LoopPoint("enter", self._slot(), Cycle(label.syntax.span), Label()), Label()
        code += [
            Quad(enter),
            Quad(self.labels[label]),
            Quad(replace(enter, point="head")),
            Quad(replace(enter, point="turn")),
        ]
        return [Quad(replace(enter, point="leave")), Quad(enter.end)]

    def _goto(self, goto: typed.Goto, code: Quads) -> None:
        loops = zip(self.loops, self.bodies, strict=True)
        code += [Quad(leave) for (leave, _), body in loops if goto.label not in typed.walk(body)]
        code.append(Quad(Goto(self.labels[goto.label])))

    def _branch(self, condition: int, then: Quads, otherwise: Quads, code: Quads, copy: int = 0) -> None:
        second, end = Label(), Label()
        code += [Quad(Branch(second), copy, (condition,)), *then]
        code += [Quad(Goto(end)), Quad(second), *otherwise, Quad(end)] if otherwise else [Quad(second)]

    def _loop(self, loop: typed.Loop, code: Quads) -> None:
        head, body, again, leave, end = (Label() for _ in range(5))
        enter = LoopPoint("enter", self._slot(), Cycle(loop.syntax.span, loop.condition, loop.syntax.kind == "do"), end)
        code += [Quad(enter), Quad(head), Quad(replace(enter, point="head"))]
        if loop.syntax.kind == "do":
            code[-2:-2] = [Quad(Goto(body))]
        if loop.condition:
            condition = self._whole(loop.condition, code)
            code.append(Quad(Branch(leave, enter.slot), 0, (condition,)))
        self.loops.append((replace(enter, point="leave"), again))
        self.bodies.append(loop.body)
        code += [Quad(body), Quad(replace(enter, point="turn")), *self._block(loop.body), Quad(again)]
        self.bodies.pop()
        if loop.step:
            self._whole(loop.step, code)
        code += [Quad(Goto(head)), Quad(leave), Quad(self.loops.pop()[0]), Quad(end)]

    def _jump(self, jump: typed.Jump, code: Quads) -> None:
        if jump.value:
            value = self._whole(jump.value, code)
            code.append(Quad(jump, self.result, (value,)))
        code += self._block(jump.cleanup)
        if jump.syntax.kind == "return":
            code += [*(Quad(leave) for leave, _ in self.loops), Quad(Goto(self.exit))]
        else:
            leave, again = self.loops[-1]
            code += [Quad(leave), Quad(Goto(leave.end))] if jump.syntax.kind == "break" else [Quad(Goto(again))]

    def _whole(self, node: Expr | typed.Initialize, code: Quads) -> int:
        """A full expression, or the initializers of an aggregate, which are one each."""
        if isinstance(node, Expr) and not self.function.nested_assignments:
            return self._value(node, code)
        wholes = node.values if isinstance(node, typed.Initialize) else (node,)
        if self.function.nested_assignments:
            noted: dict[Lvalue, tuple[int, list[int]]] = defaultdict(lambda: (self._slot(), []))
            for first, second in (pair for each in wholes for pair in unsequenced_pairs(each)):
                noted[first][1].append(noted[second][0])
                noted[second][1].append(noted[first][0])
            if noted:
                self.footprints |= noted
                code.append(Quad(Forget(tuple(slot for slot, _ in noted.values()))))
        if isinstance(node, Expr):
            return self._value(node, code)
        operands = self._operands(wholes, code)
        code.append(Quad(node, 0, operands))
        return 0

    def _value(self, node: Expr, code: Quads) -> int:
        """Appends what computes it, and returns its slot."""
        operands: tuple[int, ...]
        if node is typed.ABSENT:
            return self.zero
        if type(node) is typed.Constant or type(node) is typed.GlobalAddress:
            return self._slot(constant(node.value, node.type, node.syntax))
        if type(node) is typed.Local:
            if self.footprints:
                self._note(node, (), code)
            if not (node.variable.escapes or node.variable.starts_unset) and node.type == node.variable.type:
                return self.variables[node.variable]
            operands = ()
        elif type(node) is typed.LocalAddress:
            return self.variables[node.variable]
        elif type(node) is typed.Logical or type(node) is typed.Conditional:
            return self._choice(node, code)
        elif type(node) is typed.StatementExpression:
            code += self._block(node.body)
            return self._whole(node.value, code)
        elif type(node) is typed.Comma:
            operands = self._value(node.left, code), self._value(node.right, code)
        else:
            operands = self._operands(typed.operands(node), code)
            if self.footprints and isinstance(node, typed.Assign):
                self._note(node.target, operands[1:], code)
            elif self.footprints and isinstance(node, typed.Indirect):
                self._note(node, operands, code)
        code.append(Quad(node, target := self._slot(), operands))
        return target

    def _note(self, lvalue: Lvalue, address: tuple[int, ...], code: Quads) -> None:
        if lvalue in self.footprints:
            slot, others = self.footprints[lvalue]
            place = (self.variables[lvalue.variable],) if isinstance(lvalue, typed.Local) else address
            code.append(Quad(Footprint(lvalue), slot, (*place, *others)))

    def _choice(self, node: typed.Logical | typed.Conditional, code: Quads) -> int:
        """Its instruction takes the condition, and then the other operand that was evaluated, if one was."""
        copy, target = self._slot(), self._slot()
        self.merged.append(target)

        def arm(operand: Expr | None) -> Quads:
            inner: Quads = []
            operands = (copy, self._value(operand, inner)) if operand else (copy,)
            return [*inner, Quad(node, target, operands)]

        if isinstance(node, typed.Conditional):
            self._branch(self._value(node.condition, code), arm(node.then), arm(node.otherwise), code, copy)
        else:
            arms = [node.right, None] if node.operator == "&&" else [None, node.right]
            self._branch(self._value(node.left, code), arm(arms[0]), arm(arms[1]), code, copy)
        return target

    def _operands(self, nodes: Sequence[Expr], code: Quads) -> tuple[int, ...]:
        inner = 0
        for node in nodes:
            inner += type(node) not in _LEAVES
        if inner < 2 and not self.any_escapes:
            return tuple(map(self._value, nodes, repeat(code)))
        pieces: list[Quads] = [[] for _ in nodes]
        slots = tuple(map(self._value, nodes, pieces))
        strands = [piece for piece in pieces if piece]
        if len(strands) < 2 or sum(any(map(self._touches_memory, piece)) for piece in strands) < 2:
            for piece in strands:
                code += piece
            return slots
        take_turns = any(self._is_call(each) for piece in strands for each in piece)
        labels, fork, after = tuple(Label() for _ in strands), self._slot(), Label()
        code.append(Quad(Fork(labels), fork))
        for label, piece in zip(labels, strands, strict=True):
            code.append(Quad(label))
            for each in piece:
                if take_turns and self._touches_memory(each) and type(code[-1].operation) is not Yield:
                    code.append(Quad(Yield(self._is_call(each))))
                code.append(each)
            code.append(Quad(EndStrand(fork, after)))
        code.append(Quad(after))
        return slots

    def _is_call(self, instruction: Quad) -> bool:
        node = instruction.operation
        if isinstance(node, typed.PrimitiveCall):
            return self.graphs.is_program and node.primitive.kind not in PURE
        if isinstance(node, typed.ServiceCall):
            return node.service not in SILENT_SERVICES
        return isinstance(node, typed.Call) and self.graphs.touches_memory(node.function)

    def _touches_memory(self, instruction: Quad) -> bool:
        """Memory that a helper or another thread could touch too."""
        node = instruction.operation
        node = node.target if isinstance(node, typed.Assign) else node
        if isinstance(node, typed.Local | typed.Indirect):
            variable = typed.root_variable(node)
            return variable is None or variable.escapes
        return node.primitive.kind not in PURE if isinstance(node, typed.PrimitiveCall) else self._is_call(instruction)

    def _touches_others_memory(self, instruction: Quad) -> bool:
        node = instruction.operation
        node = node.target if isinstance(node, typed.Assign) else node
        if isinstance(node, typed.Local | typed.Indirect):
            return typed.root_variable(node) is None
        return not (isinstance(node, typed.Call) and node.function is self.function) and self._touches_memory(
            instruction
        )


def _targets(statement: typed.Statement) -> set[typed.Label]:
    return {each.label for each in typed.walk([statement]) if isinstance(each, typed.Goto)}


def _jumped_back_to(body: typed.Block) -> set[typed.Label]:
    passed, found = set(), set()
    for each in typed.walk(body):
        if isinstance(each, typed.Label):
            passed.add(each)
        elif isinstance(each, typed.Goto) and each.label in passed:
            found.add(each.label)
    return found


def successors(code: Quads, loops_end: bool = False) -> list[tuple[int, int]]:
    """Of all but the last instruction. With `loops_end`, a loop with no test counts as able to end at each turn."""
    found = []
    for position, (operation, _, _) in enumerate(code[:-1]):
        if type(operation) is Branch:
            found.append((position + 1, operation.otherwise.position))
        elif loops_end and type(operation) is LoopPoint and operation.point == "turn" and not operation.loop.condition:
            found.append((position + 1, operation.end.position))
        else:
            following = operation.label.position if type(operation) is Goto else position + 1
            found.append((following, following))
    return found


def _find_joins(code: Quads) -> None:
    branches = [(position, each.operation) for position, each in enumerate(code) if type(each.operation) is Branch]
    if not branches:
        return
    following = successors(code, loops_end=True)
    dominators, previous = [-1] * len(following) + [1 << len(following)], None
    while dominators != previous:
        previous = dominators[:]
        for position, (first, second) in reversed(list(enumerate(following))):
            dominators[position] = dominators[first] & dominators[second] | 1 << position
    for position, branch in branches:
        after = dominators[position] ^ 1 << position
        branch.join = dominators.index(after) if after in dominators else len(following)  # or it never ends
        while getattr(code[branch.join].operation, "point", "") == "leave":  # which still needs the loop's tests
            branch.join += 1
