"""The syntax tree of an assembly test. Its initial block and its condition are as in a C test."""

from __future__ import annotations

from litmusgen.c import tree
from litmusgen.records import field, record


@record
class Instruction(tree.Node):
    mnemonic: str  # with any prefix, as in "lock add"
    operands: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.mnemonic} {','.join(self.operands)}".rstrip()


@record
class Label(tree.Node):
    name: str

    def __str__(self) -> str:
        return f"{self.name}:"


Code = tuple[Instruction | Label, ...]


@record
class Column(tree.Function):
    """A thread. It has code in place of parameters and a body."""

    code: Code = ()


def column(number: int, code: Code) -> Column:
    return Column(f"P{number}", (), tree.Block(), code=code)


@record
class AssemblyTest(tree.Test):
    threads: tuple[Column, ...]
    language: str = field(default="", kw_only=True)  # the first word of the file
