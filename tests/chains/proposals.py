"""Short names for sets of proposals, for writing down which ones order an access."""

from litmusgen.chains.rules import RULES

ALL = {name.removeprefix("p0098-") for name in RULES}
C11 = {"c11", "rcu"}  # these differ only after rcu_read_unlock
TYPED = {"typed", "typed-semantic"}
MARKED = TYPED | {"marked-locals", "storage-class"}
POINTERS = {"restricted", "wording"}
SEMANTIC = POINTERS | {"typed-semantic", "whole-program"}
UNLISTED = ALL - {"tail", "head"}  # all that need no argument to say where the chain goes
UNMARKED = UNLISTED - MARKED


def oracle(short):
    return short if short in RULES else f"p0098-{short}"
