"""The threads and objects that a test makes while it runs. All paths of all threads share one `Runtime`.

Each is known by who makes it and how many that thread has made before, so it has the same number or address on every
path, and an execution that does not make it simply never touches it.

A local is private, and makes no actions, until a run finds that another thread could reach it or that it has an atomic
operation. That raises `Escaped`, and everything is run again with the variable as a shared object.
"""

from __future__ import annotations

import itertools
from collections.abc import Hashable

from litmusgen import limits
from litmusgen.c import implied, typed, types
from litmusgen.c.primitives import OperationKind
from litmusgen.c.types import Array, Field, Integer, Struct, Type
from litmusgen.errors import UnsupportedError
from litmusgen.ir import terms
from litmusgen.ir.program import Program
from litmusgen.records import entity, replace
from litmusgen.source import Span

_MAILBOX = Struct(
    "thread",
    {
        "started": Field(types.INT, 0, False),
        "ended": Field(types.INT, 4, False),
        "argument": Field(types.SIZE, 8, False),
        "result": Field(types.SIZE, 16, False),
    },
    size=24,
)


NEVER_STARTED = 2  # in a mailbox, where the creator stores 1


class Escaped(Exception):
    def __init__(self, variable: typed.Variable) -> None:
        self.variable = variable


@entity
class Thread:
    code: typed.Function
    argument: int | None = None  # None if it is passed through memory
    mailbox: int = 0  # the address of the object through which it is started and joined

    def field(self, name: str) -> tuple[int, Integer]:
        type_, offset, *_ = _MAILBOX.fields[name]
        assert isinstance(type_, Integer)
        return self.mailbox + offset, type_


class Runtime:
    def __init__(self, test: typed.Test, shared: frozenset[typed.Variable] = frozenset()) -> None:
        self.shared = shared
        self.threads = [Thread(each) for each in test.threads]
        self.heap: list[int] = []  # the addresses that `free` takes
        self.listed: tuple[int, int] | None = None  # how many of both there were when a path first forked over them
        self.test = test
        if shared or test.uses_services or test.is_program:
            layout = replace(test.layout, memory=test.layout.memory.copy())
            self.test = replace(test, layout=layout, globals=dict(test.globals), marked_cells=set(test.marked_cells))
            self.test.runtime = self
        self._made: dict[Hashable, int] = {}
        self._by_size: dict[tuple[int, int, int], int] = {}
        self._hidden_locks: bool | None = None

    @property
    def layout(self) -> Program:
        return self.test.layout

    @property
    def hidden_locks(self) -> bool:
        """Whether no thread can ask if a lock is taken."""
        if self._hidden_locks is None:
            kinds = {each.primitive.kind for each in self.test.nodes() if isinstance(each, typed.PrimitiveCall)}
            self._hidden_locks = kinds.isdisjoint((OperationKind.TRYLOCK, OperationKind.IS_LOCKED))
        return self._hidden_locks

    def note_listing(self) -> None:
        self.listed = self.listed or (len(self.heap), len(self.threads))

    def listed_too_few(self) -> bool:
        """Then the paths must be made again."""
        listed, self.listed = self.listed, None
        return listed not in (None, (len(self.heap), len(self.threads)))

    def object(self, key: Hashable, name: str, type_: Type, span: Span, size: int = 0, marked: bool = False) -> int:
        """Its address. `size` is for one that is larger than its type."""
        if key not in self._made:
            memory, size = self.layout.memory, size or types.size_of(type_)
            name = next(
                each for n in itertools.count(1) if (each := f"{name}_{n}" if n > 1 else name) not in memory.objects
            )
            address = self._made[key] = memory.next_address
            self.test.globals[name] = typed.Global(type_, address, marked, declared=False)
            memory.add(name, size, types.cells_of(name, type_, address))
            parts = types.parts_of(type_, marked)
            self.test.marked_cells.update(memory.cell_at[address + each.offset] for each in parts if each.marked)
            if len(memory.cells) > limits.PROGRAM_CELLS or len(self._made) > limits.OBJECTS:
                most = f"{limits.OBJECTS} objects, or {limits.PROGRAM_CELLS} scalars"
                raise UnsupportedError(f"{span.where}: the test makes more than the limit of {most}")
        return self._made[key]

    def local(self, thread: int, number: int, variable: typed.Variable, span: Span) -> int:
        name = f"P{thread}_{variable.name.strip('<>')}"
        address = self.object((thread, number, variable), name, variable.type, span, marked=variable.marked)
        self._by_size.setdefault((thread, number, types.size_of(variable.type)), address)
        if variable.starts_unset:
            self.layout.memory.uninitialized.add(address)
        return address

    def find_object(self, thread: int, number: int, size: int) -> int | None:
        return self._by_size.get((thread, number, size))

    def find_thread(self, parent: int, number: int, function: typed.Function, argument: int | None) -> int | None:
        return self._made.get((parent, number, function, argument)) or self._made.get((parent, number, function, None))

    def functions(self) -> dict[int, typed.Function]:
        """Those whose address is taken, by that."""
        named = self.test.globals.items()
        return {each.address: self.test.helpers[name] for name, each in named if isinstance(each.type, types.Signature)}

    def own_copy(self, thread: int, name: str, span: Span) -> int:
        """Of a thread-local object."""
        if (thread, name) not in self._made:
            memory = self.layout.memory
            self.object((thread, name), f"P{thread}_{name}", self.test.globals[name].type, span)
            for cell in memory.objects[name].cells:
                offset = memory.declared.cells[cell].address - memory.objects[name].address
                memory.initial[memory.cell_at[self._made[thread, name] + offset]] = memory.declared.initial[cell]
        return self._made[thread, name]

    def allocate(self, thread: int, number: int, size: int, element: Type | None, zeroed: bool, span: Span) -> int:
        if size > 8 * limits.PROGRAM_CELLS:
            raise UnsupportedError(
                f"{span.where}: an allocation larger than the limit of {8 * limits.PROGRAM_CELLS} bytes"
            )
        key = thread, number, size, element, zeroed
        if key not in self._made:
            self.heap.append(self.object(key, f"P{thread}_malloc{number}", _layout(size, element), span, size))
            self._by_size.setdefault((thread, number, size), self.heap[-1])
            if not zeroed:
                self.layout.memory.uninitialized.add(self.heap[-1])
        return self._made[key]

    def create(self, parent: int, number: int, function: typed.Function, argument: int | None, span: Span) -> int:
        """The number of the thread."""
        key = parent, number, function, argument
        if key not in self._made:
            if len(self.threads) == limits.THREADS:
                raise UnsupportedError(f"{span.where}: more threads than the limit of {limits.THREADS}")
            mailbox = self.object((*key, "mailbox"), f"P{len(self.threads)}", _MAILBOX, span)
            self._made[key] = len(self.threads)
            self.threads.append(Thread(implied.thread(function), argument, mailbox))
        return self._made[key]


def _layout(size: int, element: Type | None) -> Type:
    """Where the locations of new memory are taken to be. If its accesses show otherwise, it is cut to fit them."""
    each = types.size_of(element) if isinstance(element, types.Scalar | Array | Struct) else 0
    if element is None or each < 2 or each > size:
        width = next(each for each in (8, 4, 2, 1) if size % each == 0)
        return Array(Integer(terms.unsigned(width)), size // width)
    if isinstance(element, Struct):
        name, last = next(reversed(element.fields.items()))
        if isinstance(last.type, Array) and not last.type.length and (step := types.size_of(last.type.element)):
            flexible = last._replace(type=Array(last.type.element, (size - last.offset) // step))
            return replace(element, fields=element.fields | {name: flexible}, size=size)
    return Array(element, size // each) if size > each and size % each == 0 else element
