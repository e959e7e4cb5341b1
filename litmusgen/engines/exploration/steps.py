"""Each thread as a tree of steps, which branches on what its loads return. It is grown on demand, and remembered.

A thread does the same whenever it has read the same values, so the interpreter runs once for each branch of the tree,
however many executions pass through it. Going back in an execution is only holding on to an earlier step.

A retry is left out where a shorter way leads to the same place. A failed compare-exchange has only fetched a newer
value, which the load before the loop could have fetched as well. So if the thread reaches the head of a loop in a
state that it also reaches without a stretch of its actions, and nobody can have seen that stretch, it stops there.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence

from litmusgen.ir.concrete import ConcreteProgram, ConcreteState, Question
from litmusgen.ir.program import Action, ActionKind, Order, Path, Stop
from litmusgen.ir.symbolic import Interpreter, Numbering, PathEnded, Redundant
from litmusgen.ir.terms import bits_of
from litmusgen.records import entity, field, replace

_MOST_REMEMBERED = 30_000  # branches; each holds a copy of the interpreter
_LONGEST_RETRY = 24  # actions
_WEAKER = {Order.ACQUIRE: (Order.RELAXED,), Order.SEQ_CST: (Order.RELAXED, Order.ACQUIRE)}


@entity
class Step:
    """An action or a choice of one thread, with all that came before it there."""

    thread: int
    previous: Step | None
    action: Action | None = None  # None for a choice, and before the first step
    value: int = 0  # that it reads
    is_first: bool = True  # of the ways to go on from the same values: false if it fails by chance, say
    # What comes next: exactly one of a step that reads nothing, a question, and the end.
    following: Step | None = None
    question: Question | None = None
    end: Path | None = None
    checkpoint: tuple[Interpreter, list[int]] | None = None  # and the answers that lead from it to the question
    branches: dict[int, list[Step]] = field(default_factory=dict)  # by the value that is read; 0 for a choice
    heads: tuple[Hashable, ...] = ()  # the thread's states at the heads of loops, before it makes another action
    count: int = 0  # of the actions up to here
    label: object = None  # for the engine

    def history(self) -> Iterator[Step]:
        """Last first, without choices."""
        step: Step | None = self
        while step is not None:
            if step.action is not None:
                yield step
            step = step.previous


class Threads:
    def __init__(self, program: ConcreteProgram, races_are_undefined: bool) -> None:
        self.program, self.races_are_undefined = program, races_are_undefined
        self.starts: list[Step] = []
        self._branched: list[Step] = []
        self.add_new()

    def add_new(self) -> None:
        while len(self.starts) < self.program.thread_count:
            self.starts.append(start := Step(len(self.starts), None))
            self._extend(start, *self._run(self.program.start(start.thread), []))

    def branches(self, step: Step, value: int = 0) -> list[Step]:
        """The steps that can answer its question: a read of this value, or each way of the choice."""
        found = step.branches.get(value)
        if found is None:
            if len(self._branched) == _MOST_REMEMBERED:
                while self._branched:
                    self._branched.pop().branches = {}
            assert step.checkpoint is not None and step.question is not None
            interpreter, answers = step.checkpoint
            if step.question.cell is None:
                found = [Step(step.thread, step, count=step.count) for _ in range(2)]
                for way, taken in zip(found, (1, 0), strict=True):
                    self._extend(way, *self._run(interpreter, [*answers, taken]))
            else:
                found = list(self._reads(step, interpreter, [*answers, value], value))
            for other in found[1:]:
                other.is_first = False
            step.branches[value] = found
            self._branched.append(step)
            self.add_new()
        return found

    def _reads(self, step: Step, checkpoint: Interpreter, answers: list[int], value: int) -> Iterator[Step]:
        interpreter, outcome, resumed = self._run(checkpoint, answers)
        actions = interpreter.state.actions
        if len(actions) == step.count and isinstance(outcome, Question):  # whether the attempt fails by chance
            for succeeds in (1, 0):
                yield from self._reads(step, checkpoint, [*answers, succeeds], value)
        elif len(actions) == step.count:  # the limit on events
            self._extend(way := Step(step.thread, step, count=step.count), interpreter, outcome, resumed)
            yield way
        else:
            action = actions[step.count]
            read = Step(step.thread, step, action, action.int_type.wrap(value), count=step.count + 1)
            self._extend(read, interpreter, outcome, resumed)
            yield read

    def _run(
        self, checkpoint: Interpreter, answers: list[int]
    ) -> tuple[Interpreter, Question | Path | None, tuple[Interpreter, list[int]]]:
        """On to the next question or the end, and how to resume there. None is a run that another one repeats."""
        heads: tuple[tuple[int, Hashable], ...] = ()
        while True:
            interpreter = checkpoint.copy()
            state = interpreter.state
            assert isinstance(state, ConcreteState)
            state.decisions, state.decided, state.heads, state.numbering = answers, 0, heads, Numbering(0)
            try:
                if interpreter.advance():
                    return interpreter, interpreter.path(), (checkpoint, answers)
            except Question as question:
                return interpreter, question.with_traceback(None), (checkpoint, answers)
            except PathEnded as end:
                state.ends += (end,)
                return interpreter, interpreter.path(), (checkpoint, answers)
            except Redundant:
                return interpreter, None, (checkpoint, answers)
            checkpoint, answers, heads = interpreter, [], state.heads

    def _extend(
        self,
        step: Step,
        interpreter: Interpreter,
        outcome: Question | Path | None,
        resumed: tuple[Interpreter, list[int]],
    ) -> None:
        """Gives the step what follows it."""
        state = interpreter.state
        assert isinstance(state, ConcreteState)
        while True:
            step.heads = tuple(key for position, key in state.heads if position == step.count)
            if step.heads and self._has_shorter_way(step):
                step.end = Path(tuple(state.actions[: step.count]), (), stop=Stop.REPEATS)
                return
            if step.count == len(state.actions):
                break
            step.following = Step(step.thread, step, state.actions[step.count], count=step.count + 1)
            step = step.following
        if isinstance(outcome, Question):
            step.question, step.checkpoint = outcome, resumed
        else:
            step.end = outcome or replace(interpreter.path(), stop=Stop.REPEATS)

    def _has_shorter_way(self, last: Step) -> bool:
        """Whether an earlier load could have read what the latest failed attempt did, and have led here as well."""
        kept: list[Step] = []
        history = last.history()
        for step in history:
            kept.insert(0, step)
            if step.action is None or not self._is_unseen(step.action) or len(kept) > _LONGEST_RETRY:
                return False
            if "rmw-failed" in step.action.tags:
                break
        else:
            return False
        actions = [each.action for each in kept if each.action]
        overwritten = {each.cell for each in actions if each.writes} - {each.cell for each in actions if each.reads}
        for _, step in zip(range(_LONGEST_RETRY), history, strict=False):
            action = step.action
            if action is None or not self._is_unseen(action) or (action.writes and action.cell not in overwritten):
                return False
            if (
                action.reads
                and action.cell == actions[0].cell
                and step.previous
                and self._leads_to(step.previous, kept)
            ):
                return True
        return False

    def _is_unseen(self, action: Action) -> bool:
        """No other thread can read a plain store before a release, except by a race."""
        if action.kind is ActionKind.STORE:
            return self.races_are_undefined and action.order is Order.PLAIN and not action.tags
        return action.kind in (ActionKind.LOAD, ActionKind.FENCE)

    def _leads_to(self, start: Step, wanted: Sequence[Step]) -> bool:
        """Whether the thread can go on from the start as these steps do, with orders no stronger, to the same state."""
        step: Step | None = start
        for model in wanted:
            assert step is not None and model.action is not None
            if step.question is not None and step.question.cell is not None and step.question.cell == model.action.cell:
                # The branch that is being made is not among them yet.
                step = None if model.previous is step else self.branches(step, model.value)[0]
            else:
                step = step.following
            if step is None or step.action is None or not _stands_for(step.action, model.action):
                return False
        return step is not None and not set(step.heads).isdisjoint(wanted[-1].heads)


def _stands_for(action: Action, other: Action) -> bool:
    same = (action.kind, action.cell, action.written) == (other.kind, other.cell, other.written)
    return same and (action.order is other.order or (action.reads and action.order in _WEAKER.get(other.order, ())))


def earlier_steps(step: Step, ids: int) -> Iterator[Step]:
    """Those whose actions have these ids."""
    first = next(bits_of(ids), None)
    for each in step.history() if first is not None else ():
        if ids >> each.count - 1 & 1:
            yield each
        if each.count - 1 == first:
            return
