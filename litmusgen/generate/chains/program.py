"""Writes the program for one choice of publisher, head, links and tail.

Every step must keep this true: if the head saw the published value, the chain leads to the payload that the
publisher wrote; and whatever it saw, the chain leads to some payload. The condition then says that the chain
was followed and the payload's store was missed.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from litmusgen.c import tree
from litmusgen.generate.family import Thread, assemble
from litmusgen.generate.fragments import Carrier, Fragment
from litmusgen.generate.snippets import Snippet

_MARK = "_Carries_dependency"
_WORD = re.compile(r"(?<![\w.])(?<!->)[A-Za-z_]\w*")
_DECLARED = re.compile(r"\w+(?=\W*$)")


class ChainPlan(NamedTuple):
    kind: str  # of the value that is published
    atomic: bool  # the payload is
    publisher: Fragment
    steps: Sequence[Fragment]  # the head, the links and the tail
    marks: Sequence[bool]  # for each of the steps

    def name(self) -> str:
        marks = "".join("m" if mark else "u" for mark in self.marks)
        marking = {"m": "marked", "u": "unmarked"}[marks[0]] if len(set(marks)) == 1 else marks
        start = f"{self.kind}{'' if self.atomic else '.plain'}"
        return "+".join([start, self.publisher.name, *(step.name for step in self.steps), marking])


class ChainProgram:
    def __init__(self, chain: ChainPlan, kinds: Mapping[str, Carrier], shared: Mapping[str, Snippet]) -> None:
        """`shared` has the template's own `fields` and `globals`."""
        self.chain, self.kinds = chain, kinds
        self.kind, self.target, self.value = kinds[chain.kind], "fresh", ""
        self.head = ""  # the variable that holds what the current thread loaded first
        self.parts: defaultdict[str, list[str]] = defaultdict(list)
        self.readers: list[list[str]] = [[]]
        self.closers: list[str] = []
        self.facts: list[str] = []
        general = self._variables(0, chain.marks[0])
        self.parts.update({key: [snippet.render(general)] for key, snippet in shared.items()})
        self.publication = self._render(chain.publisher, general)["code"]
        for number, (step, marked) in enumerate(zip(chain.steps, chain.marks, strict=True), start=1):
            self._add(step, number, marked if step.marked is None else step.marked)
        self._finish()

    def _variables(self, number: int, marked: bool) -> dict[str, Hashable]:
        given: dict[str, Hashable] = {
            "atomic": self.chain.atomic,
            "mark": _MARK if marked else "",
            "n": number,
            "target": self.target,
        }
        given |= {"head": self.head, "value": self.value, "result": f"v{number}"}
        described = {key: snippet.render(given) for key, snippet in self.kind.snippets.items()}
        payload = described["payload"]
        read = f"atomic_load_explicit(&{payload}, memory_order_relaxed)" if self.chain.atomic else payload
        return {**given, **described, "read": read}

    def _render(self, step: Fragment, variables: Mapping[str, Hashable]) -> dict[str, str]:
        texts = {key: snippet.render(variables) for key, snippet in step.snippets.items()}
        for key in ("fields", "globals", "helpers", "prepare", "bystander"):
            if texts.get(key) and texts[key] not in self.parts[key]:
                self.parts[key].append(texts[key])
        return texts

    def _add(self, step: Fragment, number: int, marked: bool) -> None:
        variables = self._variables(number, marked)
        texts = self._render(step, variables)
        self.readers[-1].append(texts.get("code", ""))
        if step.thread:
            self._end_thread()
            self.readers.append([])
        if "value" in texts:
            self.value, self.target = f"v{number}", step.target or self.target
            self.kind = self.kinds[step.gives or self.kind.name]
            if step.gives or step.target:
                variables = self._variables(number, marked)
            self.readers[-1].append(f"{variables['mark']} {variables['type']} {self.value} = {texts['value']};")
            if number == 1 or step.thread:
                self.head = self.value
                self.facts.append(f"{len(self.readers)}:{self.value}={variables['published']}")
        self.readers[-1].append(texts.get("after", ""))
        self.closers.append(texts.get("close", ""))

    def _end_thread(self) -> None:
        self.readers[-1] += reversed(self.closers)
        self.closers = []

    def _finish(self) -> None:
        self._end_thread()
        self.value = self.target
        variables = self._variables(0, False)
        place = str(variables["place"])
        # In a thread, the name of an object is a pointer to it.
        field = re.sub(r"^(\w+)\.", r"\1->", place)
        store = f"atomic_store_explicit(&{field}, 1, memory_order_relaxed);" if self.chain.atomic else f"{field} = 1;"
        self.parts["prepare"].append(store)
        if self.chain.steps[-1].stores:
            self.facts.append(f"{place}=1")
        else:
            self.readers[-1].insert(0, "int r = -1;")
            self.facts.append(f"{len(self.readers)}:r=0")

    def test(self) -> tree.Test:
        parts = self.parts
        bodies = [[*parts["prepare"], self.publication], *self.readers, *([each] for each in parts["bystander"])]
        declarations = {
            _declared(line): line for text in parts["globals"] for line in text.splitlines() if line.strip()
        }
        threads, wanted = [], set(_WORD.findall(" ".join([*self.facts, *parts["helpers"]])))
        for body in bodies:
            words = set(_WORD.findall("\n".join(body)))
            parameters = [_parameter(name, line) for name, line in declarations.items() if name in words]
            threads.append(Thread(parameters, [line.strip() for line in body if line]))
            wanted |= words
        initial: list[str] = []
        for name, line in reversed(declarations.items()):
            if name in wanted:
                wanted.update(_WORD.findall(line))
                initial.insert(0, line)
        if "node" in wanted:
            initial.insert(0, f"struct node {{ {' '.join(parts['fields'])} }};")
        return assemble(self.chain.name(), initial, threads, self.facts, parts["helpers"])


@lru_cache(maxsize=256)
def _declarator(line: str) -> str:
    return re.split(r"[\[=;]", line.replace(_MARK, ""))[0].strip()


@lru_cache(maxsize=256)
def _declared(line: str) -> str:
    found = _DECLARED.search(_declarator(line))
    return found.group() if found else line


def _parameter(name: str, line: str) -> str:
    return f"{_declarator(line).removesuffix(name)}*{name}"
