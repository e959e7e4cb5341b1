version: 1
generator: thin-air
description: Load buffering with real, false and control dependencies, and untaken branches
count: 200

threads: {2: 6, 3: 1}
value: 42
loads: {relaxed: 8, consume: 1, acquire: 1, seq_cst: 1, load_store: 8, load_load: 3}
stores: {relaxed: 8, release: 2, seq_cst: 1}
percent:
  placed-before: 25   # tests that may use load_store and load_load; 0 leaves those orders out

# A thread loads `r` from its source, and then runs one of these.
bodies:
  data:
    weight: 6
    code: atomic_store_explicit({{ target }}, r, {{ store_order }});
  constant:
    code: atomic_store_explicit({{ target }}, {{ value }}, {{ store_order }});
  control:
    weight: 3
    code: if (r == {{ value }}) { atomic_store_explicit({{ target }}, {{ value }}, {{ store_order }}); }
  # Reading from an untaken branch (P1239R0 7.3): only the branch that does not run makes the value.
  untaken:
    weight: 3
    code: |
      int untaken = 1;
      if (r != {{ value }}) { untaken = 0; r = {{ value }}; }
      atomic_store_explicit({{ target }}, r, {{ store_order }});
    shows: untaken=1
  both-branches:
    code: |
      if (r == {{ value }}) { atomic_store_explicit({{ target }}, r, {{ store_order }}); }
      else { atomic_store_explicit({{ target }}, {{ value }}, {{ store_order }}); }
  cancelled:
    code: atomic_store_explicit({{ target }}, (r ^ r) + {{ value }}, {{ store_order }});
  masked:
    weight: 1
    code: atomic_store_explicit({{ target }}, r & {{ value }}, {{ store_order }});
  # Around a ring of dependent stores, this leaves the values no solution.
  flipped:
    weight: 1
    code: atomic_store_explicit({{ target }}, r ^ 1, {{ store_order }});
  reloaded:
    weight: 1
    code: |
      int again = atomic_load_explicit({{ source }}, memory_order_relaxed);
      atomic_store_explicit({{ target }}, again, {{ store_order }});
  fenced:
    weight: 1
    code: |
      atomic_thread_fence(memory_order_acq_rel);
      atomic_store_explicit({{ target }}, r, {{ store_order }});
