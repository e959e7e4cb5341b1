"""Where a model's answer may mislead, as when it rules out what a correct implementation may show."""

from functools import lru_cache

from litmusgen.assembly.tree import AssemblyTest, Instruction
from litmusgen.c import tree
from litmusgen.c.primitives import PRIMITIVES
from litmusgen.cat.graph import Model
from litmusgen.ir.program import Order, Program, all_actions
from litmusgen.source import SourceWarning

HIDDEN_RACE = (
    "A plain load races with an atomic access. The model's rule of visible side effects leaves out every execution"
    " with that race, so it flags none, and an implementation may show other states."
)
KERNEL_FENCES = (
    "This model reads smp_wmb, smp_rmb and smp_mb__* as C's release, acquire and seq_cst fences."
    " Linux's own order less, so an implementation may show other states."
)
WEAKER_THAN_C = frozenset({"smp_wmb", "smp_rmb", *(name for name in PRIMITIVES if name.startswith("smp_mb__"))})
_PLAIN = Order.PLAIN
_VISIBILITY = "visible-side-effect"  # an axiom


def without_visibility(model: Model, program: Program) -> Model | None:
    """None unless that axiom can hide a race, which takes a location that is read both plainly and atomically."""
    if (lenient := _lenient(model)) is None:
        return None
    loads = [(each.cell, each.order is _PLAIN) for each in all_actions(program.threads) if each.reads]
    plain = {cell for cell, is_plain in loads if is_plain and cell is not None}
    return lenient if plain and any(cell in plain and not is_plain for cell, is_plain in loads) else None


@lru_cache(maxsize=32)
def _lenient(model: Model) -> Model | None:
    others = tuple(each for each in model.axioms if each.name != _VISIBILITY)
    return Model(others, model.flags, model.names) if len(others) < len(model.axioms) else None


def has_weak_kernel_fence(test: tree.Test) -> bool:
    return not WEAKER_THAN_C.isdisjoint(tree.functions_called(test))


def about_counts(test: tree.Test) -> SourceWarning | None:
    """herd7 counts an execution once for each set of dependencies that Arm's CAS may have."""
    if isinstance(test, AssemblyTest):
        for line in (each for thread in test.threads for each in thread.code):
            if isinstance(line, Instruction) and line.mnemonic.lower().startswith("cas"):
                message = "with CAS, the counts of executions may be lower than herd7's; the states are the same"
                return test.source.warning(line.span, message)
    return None
