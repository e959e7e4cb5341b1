"""P0098R1 7.2: as 7.3, but a chain ends where only one value is possible, though the head could load anything."""

from litmusgen.chains.rule import SemanticRule
from litmusgen.chains.rules.typed import Typed


class TypedSemantic(Typed, SemanticRule):
    name = "p0098-typed-semantic"
    section = narrowing = "P0098R1 7.2"
