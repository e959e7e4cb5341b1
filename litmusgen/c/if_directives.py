"""The condition of an `#if`, in which every integer is as wide as a long (C11 6.10.1p4).

pcpp's own arithmetic is not C's: it takes 0xffffffffffffffff for -1, and divides in floating point.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from litmusgen.c import tree
from litmusgen.c.check import value_on_its_own
from litmusgen.c.macros import ORDER_NUMBERS
from litmusgen.c.parser import CParser
from litmusgen.c.rewriting import rewritten
from litmusgen.c.tokens import Token, Tokens
from litmusgen.limits import NESTING
from litmusgen.records import replace
from litmusgen.source import Source, SourceError, Span

_TRUTHS = frozenset({"==", "!=", "<", "<=", ">", ">=", "&&", "||", "!"})
_NODES = (tree.Number, tree.Unary, tree.Binary, tree.Conditional)


def holds(source: Source, condition: Iterable[Token], place: Span) -> bool:
    """Its macros are expanded already."""
    tokens = Tokens(source, 0, 0, [*_without_names(condition), Token("end", "", place)])
    with suppress(SourceError):
        expression = CParser(tokens).expression()
        is_whole = tokens.current.kind == "end" and all(isinstance(node, _NODES) for node in tree.walk(expression))
        if is_whole and (value := value_on_its_own(rewritten(expression, _widened))) is not None:
            return bool(value)
    raise source.error(place, f"expected an integer constant with a defined value, nested at most {NESTING} deep")


def _without_names(condition: Iterable[Token]) -> Iterator[Token]:
    """An unknown name is 0, and so is a question such as `__has_feature(x)`. `__ATOMIC_SEQ_CST` has become a name."""
    depth, follows_name = 0, False
    for token in condition:
        if depth or (follows_name and token.text == "("):
            depth += {"(": 1, ")": -1}.get(token.text, 0)
        elif token.kind == "name":
            yield Token("number", str(ORDER_NUMBERS.get(token.text, 0)), token.span)
        else:
            yield token
        follows_name = token.kind == "name"


def _widened(node: tree.Expr) -> tree.Expr:
    if isinstance(node, tree.Number):
        return replace(node, suffix="ul" if "u" in node.suffix or node.value >> 63 else "l")
    gives_int = isinstance(node, tree.Unary | tree.Binary) and node.operator in _TRUTHS
    return tree.Cast(tree.NamedType("long"), node) if gives_int else node
