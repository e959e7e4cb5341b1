"""A key that is the same for tests that differ only in the names of threads, locations and registers.

The key is a digest of one renaming of the test, so tests that share a key are always the same program.
"""

import hashlib
from collections.abc import Collection
from functools import partial
from typing import Any, NamedTuple

from litmusgen import limits
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.c.primitives import CONSTANTS, ORDERS
from litmusgen.languages import print_test
from litmusgen.memo import by_identity
from litmusgen.records import replace

_TIES = 24  # orders of threads kept at once; a test with more symmetry than this may get several keys
_FIXED = frozenset({*ORDERS, *CONSTANTS})
_PLAIN = frozenset({int, bool, type(None)})


class _Naming(NamedTuple):
    order: tuple[int, ...]  # of the threads placed so far
    locations: dict[str, str]
    registers: dict[int | None, dict[str, str]]


def canonical_key(test: tree.Test) -> str:
    """An assembly test keeps its names, which are fixed by the order of its threads where it is generated."""
    is_assembly = isinstance(test, AssemblyTest)
    text = print_test(replace(test, name="test", metadata=(), comments=())) if is_assembly else _Canonical(test).text()
    return hashlib.blake2b(text.encode(), digest_size=16).hexdigest()


class _Form:
    """The text of a tree, with a gap for each word that a renaming may change."""

    def __init__(self, root: object, fixed: Collection[str]) -> None:
        self._fixed, self._words = fixed, list[str]()
        self.variables: dict[str, str] = {}  # in the order that they come, each with its gap
        self._add(root)
        self.text = " ".join(self._words)

    def _name(self, name: str) -> str:
        return name if name in self._fixed else self.variables.setdefault(name, f"{{{len(self.variables)}}}")

    def _add(self, item: Any) -> None:
        kind, words = type(item), self._words
        if kind is tree.Name:
            words.append(self._name(item.name))
        elif kind is tuple:
            words.append(f"({len(item)}")
            for each in item:
                self._add(each)
        elif kind is tree.Declaration:
            words += ("let", self._name(item.name))
            self._add(
                (item.type, item.initializer, item.marked) if item.part is None else (item.part, item.initializer)
            )
        elif kind is str or kind is bytes:
            words.append(repr(item).replace("{", "{{").replace("}", "}}"))
        elif kind in _PLAIN:
            words.append(repr(item))
        else:
            words.append(kind.__name__)
            for name in kind.compared:
                self._add(getattr(item, name))


@by_identity(limits.THREADS_KEPT)
def _forms_of(thread: tree.Function) -> tuple[_Form, list[_Form]]:
    """Its body and its parameters, in a test with no helpers."""
    return _thread_forms(thread, _FIXED)


def _thread_forms(thread: tree.Function, fixed: Collection[str]) -> tuple[_Form, list[_Form]]:
    return _Form(thread.body, fixed), [_Form(each, fixed) for each in thread.parameters]


class _Canonical:
    def __init__(self, test: tree.Test) -> None:
        self.test = test
        self.fixed = _FIXED.union(helper.name for helper in test.helpers) if test.helpers else _FIXED
        self.threads = [_thread_forms(each, self.fixed) if test.helpers else _forms_of(each) for each in test.threads]
        self.locations = {each.name for thread in test.threads for each in thread.parameters}
        self.locations |= {each.name for each in test.initial if each.thread is None}

    def text(self) -> str:
        """Place the thread whose text is least, given the names so far; where several tie, follow each."""
        namings, parts = [_Naming((), {}, {})], []
        for _ in self.threads:
            options = []
            for naming in namings:
                for thread, (body, _) in enumerate(self.threads):
                    if thread not in naming.order:
                        grown = _Naming(
                            (*naming.order, thread), dict(naming.locations), naming.registers | {thread: {}}
                        )
                        options.append((self._renamed(body, grown, thread), grown))
            parts.append(min([text for text, _ in options]))
            namings = [naming for text, naming in options if text == parts[-1]][:_TIES]
        return "\n".join([*parts, min(map(self._rest, namings))])

    def _renamed(self, form: _Form, naming: _Naming, thread: int | None) -> str:
        names = []
        for word in form.variables:
            if thread is None or word in self.locations:
                names.append(naming.locations.setdefault(word, f"@{len(naming.locations)}"))
            else:
                registers = naming.registers[thread]
                names.append(registers.setdefault(word, f"%{len(registers)}"))
        return form.text.format(*names)

    def _shown(self, naming: _Naming, item: object, thread: int | None = None) -> str:
        owner = "" if thread is None else f"{naming.order.index(thread)}:"
        return owner + self._renamed(_Form(item, self.fixed), naming, thread)

    def _claim(self, naming: _Naming, item: tree.Proposition | tree.Place | tree.Expr | None) -> str:
        if type(item) is tree.Place:
            return f"[{self._shown(naming, item.path, item.thread)}]"
        if type(item) is tree.Equation:
            return f"{self._claim(naming, item.left)} {item.equal} {self._claim(naming, item.right)}"
        if type(item) is tree.Junction:
            return f"{item.operator}{sorted([self._claim(naming, each) for each in item.operands])}"
        if type(item) is tree.Negation:
            return f"not({self._claim(naming, item.operand)})"
        return self._shown(naming, item)

    def _rest(self, naming: _Naming) -> str:
        """Everything but the threads' bodies. Sorted wherever order means nothing."""
        test, claim, show = self.test, partial(self._claim, naming), partial(self._shown, naming)
        parts = [show(test.helpers), repr(test.structs), test.quantifier, claim(test.condition), claim(test.filter)]
        parts += sorted(map(claim, test.locations))
        for thread in naming.order:
            parts.append(repr(sorted([self._renamed(each, naming, None) for each in self.threads[thread][1]])))
        parts += sorted([show(each, each.thread if each.thread in naming.order else None) for each in test.initial])
        return "\n".join(parts)
