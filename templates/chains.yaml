version: 1
generator: chains
description: Dependency chains from a consume load to the access that it should order
count: 2000

length: {0: 1, 1: 6, 2: 6, 3: 2}   # links in a chain
starts: {pointer: 5, index: 2}
payloads: {atomic: 4, plain: 1}
markings: {marked: 3, unmarked: 2, mixed: 1}

# The fields of struct node, and the shared objects. A program declares only those objects that it uses.
fields: "{{ 'atomic_int' if atomic else 'int' }} a; {{ mark }} struct node *next;"
globals: |
  struct node leaf = { 0, &leaf };
  struct node old = { 7, &old };
  struct node fresh = { 0, &leaf };
  struct node *_Atomic gp = &old;
  {{ 'atomic_int' if atomic else 'int' }} table[2] = { 7, 0 };
  atomic_int gi = 0;

kinds:
  pointer:
    type: struct node *
    root: gp
    published: "{{ target }}"
    payload: "{{ value }}->a"
    place: "{{ target }}.a"
  index:
    type: int
    root: gi
    published: "1"
    payload: "table[{{ value }}]"
    place: table[1]

publishers:
  release:
    weight: 16
    code: atomic_store_explicit({{ root }}, {{ published }}, memory_order_release);
  dependent-release:
    code: store_dependent_release({{ root }}, {{ published }});
  fence:
    weight: 1
    code: |
      atomic_thread_fence(memory_order_release);
      atomic_store_explicit({{ root }}, {{ published }}, memory_order_relaxed);
  # Two release sequences: one goes on in the same thread, and one through another's read-modify-write.
  republish:
    weight: 1
    code: |
      atomic_store_explicit({{ root }}, {{ published }}, memory_order_release);
      atomic_store_explicit({{ root }}, {{ published }}, memory_order_relaxed);
  updated:
    takes: index
    code: atomic_store_explicit(gi, 1, memory_order_release);
    bystander: |
      int expected = 1;
      atomic_compare_exchange_strong_explicit(gi, &expected, 1, memory_order_relaxed, memory_order_relaxed);

heads:
  consume:
    weight: 16
    value: atomic_load_explicit({{ root }}, memory_order_consume)
  listed:
    takes: pointer
    weight: 3
    value: atomic_load_explicit(gp, memory_order_consume, {{ result }}->a)
  unlisted:
    takes: pointer
    weight: 1
    value: atomic_load_explicit(gp, memory_order_consume, {{ result }}->next)
  returned:
    helpers: |
      static {{ mark }} {{ type }} first({{ type }} _Atomic *head)
      { return atomic_load_explicit(head, memory_order_consume); }
    value: first({{ root }})
  rcu:
    code: rcu_read_lock();
    value: atomic_load_explicit({{ root }}, memory_order_consume)
    close: rcu_read_unlock();
  rcu-ended:
    weight: 1
    code: rcu_read_lock();
    value: atomic_load_explicit({{ root }}, memory_order_consume)
    after: rcu_read_unlock();
  rcu-nested:
    weight: 1
    code: rcu_read_lock(); rcu_read_lock();
    value: atomic_load_explicit({{ root }}, memory_order_consume)
    after: rcu_read_unlock();
    close: rcu_read_unlock();
  relaxed:
    weight: 1
    value: atomic_load_explicit({{ root }}, memory_order_relaxed)

links:
  # Variables and marks
  copy: {value: "{{ value }}"}
  mark: {value: "{{ value }}", marked: true}
  unmark: {value: "{{ value }}", marked: false}
  kill: {value: "kill_dependency({{ value }})"}
  dependency: {value: "atomic_dependency({{ value }}, {{ head }})", weight: 3}

  # Pointers
  cast: {takes: pointer, value: "(struct node *)(void *){{ value }}"}
  integer-cast: {takes: pointer, value: "(struct node *)(uintptr_t){{ value }}"}
  offset: {takes: pointer, value: "({{ value }} + 1) - 1"}
  char-offset: {takes: pointer, value: "(struct node *)(((char *){{ value }} + 4) - 4)"}
  integer-offset: {takes: pointer, value: "(struct node *)(((uintptr_t){{ value }} + 4) - 4)"}
  field-address: {takes: pointer, value: "(struct node *)&{{ value }}->a"}
  mask:
    takes: pointer
    code: "{{ mark }} uintptr_t bits{{ n }} = (uintptr_t){{ value }} | 1;"
    value: (struct node *)(bits{{ n }} & ~(uintptr_t)3)
  cancel-pointer:
    takes: pointer
    value: "{{ target }} + ((uintptr_t){{ value }} - (uintptr_t){{ value }})"
  next: {takes: pointer, value: "{{ value }}->next", target: leaf, weight: 3}

  # Indexes: 0 is the old one and 1 is the published one
  add: {takes: index, value: "({{ value }} + 3) - 3"}
  multiply: {takes: index, value: "({{ value }} * 4) / 4"}
  index-mask: {takes: index, value: "{{ value }} & 1"}
  cancel: {takes: index, value: "({{ value }} - {{ value }}) + 1"}
  times-zero: {takes: index, value: "({{ value }} * 0) + 1", weight: 1}
  one-element: {takes: index, value: "({{ value }} % 1) + 1"}
  # Constant over the values that are stored, but not over all values.
  unused-bit: {takes: index, value: "(({{ value }} >> 1) & 1) ^ 1"}
  logical: {takes: index, value: "{{ value }} && 1"}
  not-not: {takes: index, value: "!!{{ value }}", weight: 1}

  # From one kind to the other
  compare: {gives: index, value: "{{ value }} == {{ published }}"}
  compare-dep: {takes: pointer, gives: index, value: "pointer_cmp_eq_dep({{ value }}, {{ target }})", weight: 1}
  index-offset: {takes: index, gives: pointer, value: "{{ target }} + ({{ value }} >> 1)"}
  select: {takes: index, gives: pointer, value: "{{ value }} ? {{ target }} : old"}

  # Conditions
  ternary-operand: {value: "{{ value }} ? {{ value }} : {{ published }}"}
  ternary-condition: {value: "{{ value }} == {{ published }} ? {{ published }} : {{ value }}", weight: 1}
  if-nonzero: {code: "if ({{ value }}) {", close: "}"}
  if-equal: {code: "if ({{ value }} == {{ published }}) {", close: "}"}
  if-unequal: {takes: pointer, code: "if ({{ value }} != old) {", close: "}"}
  if-equal-dep: {takes: pointer, code: "if (pointer_cmp_eq_dep({{ value }}, {{ target }})) {", close: "}"}
  if-unequal-dep: {takes: pointer, code: "if (pointer_cmp_ne_dep({{ value }}, old)) {", close: "}", weight: 1}
  if-between:
    code: if ((uintptr_t){{ value }} >= (uintptr_t){{ published }}) { if ((uintptr_t){{ value }} <= (uintptr_t){{ published }}) {
    close: "} }"
  control: {code: "if ({{ value }} == {{ published }}) {", value: "{{ published }}", close: "}", weight: 1}
  equal-afterwards:
    globals: int found{{ n }} = 0;
    code: ""
    close: if ({{ value }} == {{ published }}) { *found{{ n }} = 1; }

  # Calls
  call:
    helpers: static {{ mark }} {{ type }} pass{{ n }}({{ mark }} {{ type }} p) { return p; }
    value: pass{{ n }}({{ value }})
  unmarked-parameter:
    weight: 1
    helpers: static {{ mark }} {{ type }} take{{ n }}({{ type }} p) { return p; }
    value: take{{ n }}({{ value }})
  unmarked-return:
    weight: 1
    helpers: static {{ type }} give{{ n }}({{ mark }} {{ type }} p) { return p; }
    value: give{{ n }}({{ value }})
  extern-call:
    helpers: extern {{ mark }} {{ type }} far{{ n }}({{ mark }} {{ type }} p) { return p; }
    value: far{{ n }}({{ value }})

  # Memory, and other threads
  memory:
    weight: 3
    globals: "{{ mark }} {{ type }} slot{{ n }} = {{ '&old' if root == 'gp' else 0 }};"
    code: "*slot{{ n }} = {{ value }};"
    value: "*slot{{ n }}"
  relay:
    thread: true
    globals: "{{ type }} _Atomic relay{{ n }} = {{ '&old' if root == 'gp' else 0 }};"
    code: atomic_store_explicit(relay{{ n }}, {{ value }}, memory_order_relaxed);
    value: atomic_load_explicit(relay{{ n }}, memory_order_consume)

tails:
  load:
    weight: 10
    code: r = {{ read }};
  store:
    stores: true
    code: >-
      {% if atomic %}atomic_store_explicit(&{{ payload }}, 2, memory_order_relaxed);
      {% else %}{{ payload }} = 2;{% endif %}
  update:
    atomic: true
    code: r = atomic_exchange_explicit(&{{ payload }}, 2, memory_order_relaxed);
  lock:
    takes: pointer
    weight: 1
    fields: mtx_t lock;
    code: |
      mtx_lock(&{{ value }}->lock);
      r = {{ read }};
      mtx_unlock(&{{ value }}->lock);
  callee:
    takes: pointer
    helpers: static int get({{ mark }} struct node *{{ value }}) { return {{ read }}; }
    code: r = get({{ value }});
  extern-callee:
    takes: pointer
    weight: 1
    helpers: extern int get({{ mark }} struct node *{{ value }}) { return {{ read }}; }
    code: r = get({{ value }});
