"""The dependency rules. A new one is a module here and an entry in this list."""

from litmusgen.chains.rule import Rule
from litmusgen.chains.rules.c11 import C11
from litmusgen.chains.rules.head import HeadMarked
from litmusgen.chains.rules.local import Locals
from litmusgen.chains.rules.marked_locals import MarkedLocals
from litmusgen.chains.rules.n2195 import N2195
from litmusgen.chains.rules.n2260 import N2260
from litmusgen.chains.rules.rcu import WithinReader
from litmusgen.chains.rules.restricted import Restricted
from litmusgen.chains.rules.storage_class import StorageClass
from litmusgen.chains.rules.tail import TailMarked
from litmusgen.chains.rules.typed import Typed
from litmusgen.chains.rules.typed_semantic import TypedSemantic
from litmusgen.chains.rules.whole_program import WholeProgram
from litmusgen.chains.rules.wording import Wording
from litmusgen.errors import LitmusgenError, printable, suggestion

RULES: dict[str, Rule] = {
    rule.name: rule
    for rule in (
        C11(),
        N2195(),
        N2260(),
        WithinReader(),
        TypedSemantic(),
        Typed(),
        WholeProgram(),
        Locals(),
        MarkedLocals(),
        TailMarked(),
        HeadMarked(),
        Restricted(),
        Wording(),
        StorageClass(),
    )
}


def rule_named(name: str) -> Rule:
    if name not in RULES:
        raise LitmusgenError(printable(f"unknown dependency rule '{name}'{suggestion(name, RULES)}"))
    return RULES[name]
