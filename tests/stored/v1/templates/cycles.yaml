version: 1
generator: cycles
description: Critical cycles in C11, with orders, fences, dependencies and read-modify-writes
count: 200

# A list makes its options equally likely; a mapping gives each a weight.
dialect: c11
threads: {2: 16, 3: 4, 4: 1}
edges: [Rfe, Fre, Coe, PodRR, PodRW, PodWR, PodWW, PosRR, PosRW]

orders: {relaxed: 4, consume: 1, acquire: 3, release: 3, acq_rel: 1, seq_cst: 3}
fences: {acquire: 2, release: 2, acq_rel: 1, seq_cst: 3}
dependencies: [addr, data, ctrl]

# What orders a thread's two accesses.
between: {nothing: 1, orders: 6, fence: 6, dependency: 1, idempotent: 3, forward: 1}

# What stands for a load and for a store of the cycle.
loads: {load: 14, idempotent: 1, cas: 1}
stores: {store: 14, exchange: 5, cas: 5, fetch: 1}

percent:
  fitting: 75   # tests with just the ordering that each pair of accesses needs
  uniform: 55   # tests whose threads all use the same option of `between`
  unused: 70    # read-modify-writes whose result is dropped
  sign-bit: 12  # tests whose values are all negative
