"""Small tests whose answers are textbook, for the tests of commands and reports."""

from tests.support import litmus_text

SB = litmus_text(
    "store(x, 1, relaxed); int r0 = load(y, relaxed);",
    "store(y, 1, relaxed); int r0 = load(x, relaxed);",
    condition="0:r0=0 /\\ 1:r0=0",
)
THIN_AIR = litmus_text(
    "int r0 = load(x, relaxed); store(y, r0, relaxed);",
    "int r0 = load(y, relaxed); store(x, r0, relaxed);",
    condition="0:r0=42",
)


def _kernel(*threads, condition, parameters="int *x, int *y"):
    return litmus_text(*threads, condition=condition, parameters=parameters)


KERNEL = {
    "Never": _kernel(
        "WRITE_ONCE(*x, 1); smp_store_release(y, 1);",
        "int r0 = smp_load_acquire(y); int r1 = READ_ONCE(*x);",
        condition="1:r0=1 /\\ 1:r1=0",
    ),
    "Sometimes": _kernel("WRITE_ONCE(*x, 1);", "WRITE_ONCE(*x, 2);", condition="~exists (x=1)"),
    "Sometimes DATARACE": _kernel("*x = 1;", "int r0 = READ_ONCE(*x);", condition="1:r0=1"),
    "DEADLOCK": _kernel("spin_lock(l); spin_lock(l); *x = 1;", condition="x=1", parameters="spinlock_t *l, int *x"),
}


def with_result(text, comment):
    return text.replace("\n", f"\n(*\n * Result: {comment}\n *)\n", 1)
