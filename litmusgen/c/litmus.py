"""Parses a litmus test in C: its functions, within the frame that all tests have."""

import re

from litmusgen import limits
from litmusgen.c import tree
from litmusgen.c.frame import FINAL_WORDS, FrameParser
from litmusgen.c.phrases import Phrases
from litmusgen.c.tokens import Header, Tokens
from litmusgen.errors import suggestion
from litmusgen.records import replace
from litmusgen.source import Source

_THREAD_NAME = re.compile(r"P[0-9]+")
# A thread that an earlier test had at the same place is the same object, so later passes can skip it too.
_THREADS: Phrases[tuple[tree.Function, ...]] = Phrases(
    r"P[0-9]+\([\w *,]*\)\s*\{(?:.*\n)+?\}(?=\s*(?:P[0-9]|exists|locations|filter|forall|~))", limits.THREADS_KEPT
)


def parse_c(source: Source, header: Header) -> tree.Test:
    tokens = Tokens(source, header.end, len(source.text))
    if source.defines or ("#" in source.text and any(each.kind == "directive" for each in tokens.all)):
        from litmusgen.c.preprocessor import with_macros_expanded

        tokens = with_macros_expanded(tokens)
    return _TestParser(tokens).test(header)


class _TestParser(FrameParser):
    def __init__(self, tokens: Tokens) -> None:
        super().__init__(tokens)
        self.helpers: list[tree.Function] = []
        self.threads: list[tree.Function] = []
        self.prototypes: dict[str, tree.Function] = {}

    def test(self, header: Header) -> tree.Test:
        tokens = self.tokens
        self.initial_block()
        while tokens.current.kind != "end" and tokens.current.text not in FINAL_WORDS:
            if self.code.at_definition():
                self.initial += self.initial_item()
                tokens.expect(";")
            elif not tokens.accept(";"):
                place = len(self.threads), tokens.current.span
                self.threads += _THREADS.parsed(self.code, self._function_in_scope, place)
        if not self.threads:
            raise tokens.unexpected("the first thread, P0")
        return tree.Test(
            header.title,
            tuple(self.code.structs),
            (*self.initial, *self.code.aliases.refusals()),
            (*self.helpers, *self._opaque_helpers()),
            tuple(self.threads),
            *self.final_part(len(self.threads)),
            header.metadata,
            (*header.comments, *tokens.comments),
            tokens.source,
        )

    def _opaque_helpers(self) -> list[tree.Function]:
        """`extern void use(struct node *p);` with no definition takes its arguments and touches no location."""
        defined = {helper.name for helper in self.helpers}
        undefined = (each for each in self.prototypes.values() if each.name not in defined)
        return [each for each in undefined if each.extern and each.returns == tree.NamedType("void")]

    def _function_in_scope(self) -> tuple[tree.Function, ...]:
        with self.code.aliases.scope():
            return self._function()

    def _function(self) -> tuple[tree.Function, ...]:
        """Gives a thread, and keeps a helper."""
        tokens = self.tokens
        marked, extern = self.code.mark(), False
        while tokens.current.text in ("static", "extern", "inline"):
            extern |= tokens.advance().text == "extern"
        returns = None
        if self.code.at_type():
            specified = self.code.pointers(self.code.specifiers())
            returns, marked = specified.type, marked or specified.marked
        elif not _THREAD_NAME.fullmatch(tokens.current.text):
            wanted = f"thread P{len(self.threads)}, a helper function or the final condition"
            raise tokens.unexpected(wanted, suggestion(tokens.current.text, FINAL_WORDS))
        name = tokens.expect_name("a function name")
        marked |= self.code.mark()
        parameters = self.code.parameters(named=bool(_THREAD_NAME.fullmatch(name.text)))
        marked |= self.code.mark()
        if _THREAD_NAME.fullmatch(name.text):
            if name.text != f"P{len(self.threads)}":
                raise tokens.source.error(name.span, f"expected thread P{len(self.threads)}, found {name.text}")
            if len(self.threads) == limits.THREADS:
                raise tokens.source.error(name.span, f"more threads than the limit of {limits.THREADS}")
            return (tree.Function(name.text, parameters, self.code.block(), span=name.span),)
        self.code.declared_helpers.add(name.text)
        if prototype := self.prototypes.get(name.text):
            marked, extern = marked or prototype.marked, extern or prototype.extern
            positions = {position for position, each in enumerate(prototype.parameters) if each.marked}
            parameters = tuple(
                replace(each, marked=each.marked or at in positions) for at, each in enumerate(parameters)
            )
        if tokens.accept(";"):
            self.prototypes[name.text] = tree.Function(
                name.text, parameters, tree.Block(), returns, marked, extern, span=name.span
            )
        elif any(helper.name == name.text for helper in self.helpers):
            raise tokens.source.error(name.span, f"'{name.text}' is defined twice")
        else:
            body = self.code.block()
            self.helpers.append(tree.Function(name.text, parameters, body, returns, marked, extern, span=name.span))
        return ()
