"""The outcome that a user asks about, as the condition of a test."""

from __future__ import annotations

import re

from litmusgen.assembly.litmus import AssemblyFrame
from litmusgen.assembly.rewriting import registers_in
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.c.check import check
from litmusgen.c.frame import FrameParser
from litmusgen.c.primitives import CONSTANTS
from litmusgen.c.printer import print_place
from litmusgen.c.tokens import Tokens
from litmusgen.errors import LitmusgenError, suggestion
from litmusgen.ir.memory import Memory
from litmusgen.languages import layout_of
from litmusgen.records import replace
from litmusgen.source import Source, SourceError, source_from_text

_OPTION = "--state"


def asking(test: tree.Test, state: str | None) -> tree.Test:
    """The test with `exists` of the state. By default that is its condition, or what would refute its `forall`."""
    layout_of(test)
    if state is not None and isinstance(test, tree.TranslationUnit):
        raise LitmusgenError(f"{_OPTION}: a C program has no states to ask about; write an assertion")
    if state is not None:
        condition = _proposition(test, state)
    elif test.quantifier == "forall" and test.condition != tree.TRUE:
        condition = tree.Negation(test.condition)
    else:
        return test
    # The old condition's places stay, so that states look as they do in `run`, and compilers see the same code.
    places = tuple(node for node in tree.walk(test.condition) if isinstance(node, tree.Place))
    return replace(test, quantifier="exists", condition=condition, locations=test.locations + places)


def _proposition(test: tree.Test, state: str) -> tree.Proposition:
    parts = [part.strip() for part in " ".join(source_from_text(state, _OPTION).text.split()).split(";")]
    parts = [_without_offset(part, layout_of(test).memory) for part in parts if part]
    text = " /\\ ".join(f"({part})" if len(parts) > 1 and re.search(r"\\/|=>", part) else part for part in parts)
    source = Source(_OPTION, f"exists\n{text}")
    try:
        tokens = Tokens(source, 0, len(source.text))
        frame = AssemblyFrame(tokens, test.language, source) if isinstance(test, AssemblyTest) else FrameParser(tokens)
        condition = frame.final_part(len(test.threads)).condition
        _check_names(test, source, condition)
        layout_of(replace(test, condition=condition, source=source))
    except SourceError as error:  # its line number is that of the wrapping
        raise SourceError(re.sub(rf"^{_OPTION}:\d+:\d+", _OPTION, str(error))) from None
    return condition


def _registers(test: tree.Test) -> set[str]:
    if isinstance(test, AssemblyTest):
        used = {f"{number}:{each}" for number in range(len(test.threads)) for each in registers_in(test, number)}
        return used | {each.key for each in layout_of(test).observed}
    return {f"{number}:{each.name}" for number, thread in enumerate(check(test).threads) for each in thread.variables}


def _without_offset(part: str, memory: Memory) -> str:
    """States show a tagged pointer as `node+1`, which a condition has no way to spell."""
    match = re.fullmatch(r"([^=]+=) ?([A-Za-z_][\w.\[\]]*[+-]\d+)", part)
    value = match and memory.value_of(match[2])
    return f"{match[1]}{value}" if match and value is not None else part


def _check_names(test: tree.Test, source: Source, condition: tree.Proposition) -> None:
    """In a test, an unknown name is a new location or register. Here it can only be a slip."""
    registers, known = _registers(test), [*layout_of(test).memory.objects, *CONSTANTS]
    places = [node for node in tree.walk(condition) if isinstance(node, tree.Place) and node.thread is not None]
    for place in places:
        if (key := print_place(place)) not in registers:
            raise source.error(place.span, f"the test has no register {key}{suggestion(key, sorted(registers))}")
    for node in tree.walk(condition):
        if isinstance(node, tree.Name) and node.name not in known and not any(node is each.path for each in places):
            raise source.error(node.span, f"the test has no location '{node.name}'{suggestion(node.name, known)}")
