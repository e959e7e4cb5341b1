"""Flags that every model gets for a test that allocates: for accesses before an object has a value or after its end.

The end of an object is a store to all of it. An access that is not ordered before that store can read from it or follow
it in coherence order, in a model that has no data race to report.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache

from litmusgen.cat.graph import Builder, Check, Model, Op, Sort
from litmusgen.engines.axiomatic.vocabularies import Sets
from litmusgen.ir.memory import Memory
from litmusgen.ir.program import Action, Fault

_UNSET, _COPY = "<unset>", "<copy>"  # no model can spell these sets
_SETS = {"free": "<free>", "expire": "<expire>", "copy": _COPY, "unset": _UNSET}
_TAGS = frozenset(_SETS)
_FLAGS = {"<free>": Fault.USE_AFTER_FREE, "<expire>": Fault.DANGLING, _UNSET: Fault.UNINITIALIZED}
LIFETIME_FLAGS = frozenset(_FLAGS.values())
_INITIAL = frozenset({"W", "M", "IW", "NA"})


def initial_sets(memory: Memory, cell: int) -> Sets:
    return _INITIAL | {_UNSET} if memory.uninitialized and memory.is_uninitialized(cell) else _INITIAL


def with_lifetime(action: Action, sets: Sets) -> Sets:
    return sets if action.tags.isdisjoint(_TAGS) else sets.union(_SETS[tag] for tag in action.tags & _TAGS)


def with_lifetime_flags(model: Model, present: Collection[str]) -> Model:
    """`present` has the names of the sets that are not empty."""
    names = tuple([name for name in _FLAGS if name in present and name not in model.mentions])
    return _extended(model, names) if names else model


@lru_cache(maxsize=64)
def _extended(model: Model, names: tuple[str, ...]) -> Model:
    build = Builder()
    rf, co = (build.base(name, Sort.RELATION) for name in ("rf", "co"))
    used = build.relation(Op.TO, build.complement(build.base(_COPY, Sort.SET)), rf)
    flags = []
    for name in names:
        late = build.relation(
            Op.FROM, build.base(name, Sort.SET), used if name == _UNSET else build.combine(Op.UNION, rf, co)
        )
        flags.append(Check(_FLAGS[name].value, "empty", late, negated=True, undefined=True))
    return Model(model.axioms, (*model.flags, *flags), model.names, model.files, model.warnings)
