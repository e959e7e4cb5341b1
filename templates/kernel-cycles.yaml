version: 1
extends: cycles
description: Critical cycles with the Linux kernel's primitives

dialect: kernel
# relaxed is READ_ONCE, WRITE_ONCE or _relaxed; seq_cst is a fully ordered read-modify-write.
orders: {relaxed: 4, acquire: 3, release: 3, seq_cst: 2}
fences: {rmb: 1, wmb: 1, mb: 2}
between: {nothing: 1, orders: 4, fence: 6, dependency: 4, idempotent: 1, forward: 1}
