"""Which dialect the chosen oracles are at home in. Either runs under any model, but only by a rough correspondence."""

from __future__ import annotations

from collections.abc import Iterable

from litmusgen.engines.axiomatic.oracles import ModelOracle, model_table
from litmusgen.engines.axiomatic.vocabularies import KERNEL_SETS
from litmusgen.engines.registry import resolve

_C_ORDERS = frozenset({"ACQ", "REL", "SC"})


def home_dialect(oracles: Iterable[str]) -> str | None:
    """`c11` if there is a C model, or else `kernel` if there is a kernel model; None if no oracle minds."""
    found = set(map(_dialect, oracles))
    return next((dialect for dialect in ("c11", "kernel") if dialect in found), None)


def _dialect(name: str) -> str | None:
    oracle = resolve(name)
    if not isinstance(oracle, ModelOracle):
        return _dialect(oracle.model) if oracle.model is not None and oracle.model in model_table() else None
    of_c, of_kernel = (bool(oracle.definition.mentions & sets) for sets in (_C_ORDERS, KERNEL_SETS))
    return None if of_c == of_kernel else "c11" if of_c else "kernel"
