# Written by `litmusgen corpus build`. An answer without `models` is that of all the remaining models.
version: 1
unroll: 2
models: [sc, c11, c++20, rc11, lkmm, n2195, n2260, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-whole-program,
  p0098-locals, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class,
  c++26, p1239, p1239-literal, n2237, n2237-control, p0868-synchronizes, p0868-happens-before, p0868-split]
tests:
- file: papers/consume/n2237-cast.litmus
  digest: sha256:a542b3c85af2ed50
  origin: {file: templates/papers/consume/n2237-cast.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-field-array.litmus
  digest: sha256:3932fe0590ff5347
  origin: {file: templates/papers/consume/n2237-field-array.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-field-list.litmus
  digest: sha256:d3c61ebc316a2a54
  origin: {file: templates/papers/consume/n2237-field-list.litmus}
  keys: ['1:r']
  answers:
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-field.litmus
  digest: sha256:a4ea00cb7b1a040a
  origin: {file: templates/papers/consume/n2237-field.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-hash-table.litmus
  digest: sha256:2b9473d794ed6b5e
  origin: {file: templates/papers/consume/n2237-hash-table.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [1]]
  - observation: never
    states: [[1]]
- file: papers/consume/n2237-lock.litmus
  digest: sha256:b165ffa5e92906dd
  origin: {file: templates/papers/consume/n2237-lock.litmus}
  keys: ['1:p', added.lock]
  answers:
  - models: [lkmm]
    observation: never
    states: [[added, 1], [spare, 0]]
    flags: [lock-final, mixed-lock-accesses]
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[added, 0], [added, 1], [spare, 0]]
  - observation: never
    states: [[added, 1], [spare, 0]]
- file: papers/consume/n2237-refcnt.litmus
  digest: sha256:7dc693683739da7c
  origin: {file: templates/papers/consume/n2237-refcnt.litmus}
  keys: ['1:p', added.references]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[added, 1], [added, 2], [spare, 1]]
  - observation: never
    states: [[added, 2], [spare, 1]]
- file: papers/consume/n2260-example1.litmus
  digest: sha256:1c3ece160bfe9bd4
  origin: {file: templates/papers/consume/n2260-example1.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2260-example2.litmus
  digest: sha256:5e292b1068a40c97
  origin: {file: templates/papers/consume/n2260-example2.litmus}
  keys: ['1:r', '1:seen']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: papers/consume/n2260-example3-prime.litmus
  digest: sha256:7d6b0e2f14c91f47
  origin: {file: templates/papers/consume/n2260-example3-prime.litmus}
  keys: ['1:seen', data]
  answers:
  - models: [n2195, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 1], [1, 3]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 3]]
- file: papers/consume/n2260-example3.litmus
  digest: sha256:19167c181870cd51
  origin: {file: templates/papers/consume/n2260-example3.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2260-example4.litmus
  digest: sha256:3085f0694dc24701
  origin: {file: templates/papers/consume/n2260-example4.litmus}
  keys: ['1:r', '1:seen']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/consume/n2260-example5.litmus
  digest: sha256:547ac01e305ede11
  origin: {file: templates/papers/consume/n2260-example5.litmus}
  keys: ['1:r', '1:seen']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[-1, 0], [0, 0], [1, 1]]
  - observation: sometimes
    states: [[-1, 0], [0, 0], [0, 1], [1, 1]]
- file: papers/consume/n2260-example6.litmus
  digest: sha256:22f19cc22848bcc9
  origin: {file: templates/papers/consume/n2260-example6.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2260-example7.litmus
  digest: sha256:1b44088a28bf11bb
  origin: {file: templates/papers/consume/n2260-example7.litmus}
  keys: ['1:p', '1:r']
  answers:
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals,
      p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[added, 0], [added, 1], [spare, 0], [spare, 1]]
  - observation: never
    states: [[added, 1], [spare, 0], [spare, 1]]
- file: papers/consume/p0098-fig05-head.litmus
  digest: sha256:6d28cbcb7fb418cc
  origin: {file: templates/papers/consume/p0098-fig05-head.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig05-marked.litmus
  digest: sha256:3594ec060785e5a9
  origin: {file: templates/papers/consume/p0098-fig05-marked.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig05-tail.litmus
  digest: sha256:b00a4c9e5185cf90
  origin: {file: templates/papers/consume/p0098-fig05-tail.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig05.litmus
  digest: sha256:8995cf35670ed7a9
  origin: {file: templates/papers/consume/p0098-fig05.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig06.litmus
  digest: sha256:9382cf2b500eff4f
  origin: {file: templates/papers/consume/p0098-fig06.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig11.litmus
  digest: sha256:80302bcfc33ef46f
  origin: {file: templates/papers/consume/p0098-fig11.litmus}
  keys: ['1:r']
  answers:
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig12.litmus
  digest: sha256:c6fe56b417e5a685
  origin: {file: templates/papers/consume/p0098-fig12.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig13.litmus
  digest: sha256:f5505a72e4a54b60
  origin: {file: templates/papers/consume/p0098-fig13.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig14-two.litmus
  digest: sha256:c2a20bc1184933a0
  origin: {file: templates/papers/consume/p0098-fig14-two.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[-1], [0], [1]]
  - observation: never
    states: [[-1], [1]]
- file: papers/consume/p0098-fig14.litmus
  digest: sha256:fa55d7d54a28b7c0
  origin: {file: templates/papers/consume/p0098-fig14.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording,
      p0098-storage-class]
    observation: sometimes
    states: [[-1], [0], [1]]
  - observation: never
    states: [[-1], [1]]
- file: papers/consume/p0098-fig15.litmus
  digest: sha256:89cdb1de6271f9ed
  origin: {file: templates/papers/consume/p0098-fig15.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig16.litmus
  digest: sha256:4fcee65311e65c1c
  origin: {file: templates/papers/consume/p0098-fig16.litmus}
  keys: ['1:r', s.top]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, pushed], [1, 0], [1, bottom], [7, 0], [7, pushed]]
  - observation: never
    states: [[0, pushed], [1, bottom], [7, 0], [7, pushed]]
- file: papers/consume/p0098-fig17.litmus
  digest: sha256:bdb91fbf92205ec2
  origin: {file: templates/papers/consume/p0098-fig17.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig18.litmus
  digest: sha256:081ff82f96b9a026
  origin: {file: templates/papers/consume/p0098-fig18.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig19.litmus
  digest: sha256:0b6c44ac7f2dcad6
  origin: {file: templates/papers/consume/p0098-fig19.litmus}
  keys: ['1:r', s.top]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, pushed], [1, 0], [1, bottom], [7, 0], [7, pushed]]
  - observation: never
    states: [[0, pushed], [1, bottom], [7, 0], [7, pushed]]
- file: papers/consume/p0098-fig20.litmus
  digest: sha256:8e67d49293a0663c
  origin: {file: templates/papers/consume/p0098-fig20.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, n2260, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig21.litmus
  digest: sha256:8f9766edb763786d
  origin: {file: templates/papers/consume/p0098-fig21.litmus}
  keys: ['1:r', s.top]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, pushed], [1, 0], [1, bottom], [7, 0], [7, pushed]]
  - observation: never
    states: [[0, pushed], [1, bottom], [7, 0], [7, pushed]]
- file: papers/consume/p0098-fig22.litmus
  digest: sha256:e4c19d45449b8631
  origin: {file: templates/papers/consume/p0098-fig22.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig23.litmus
  digest: sha256:a176cbe13974ba68
  origin: {file: templates/papers/consume/p0098-fig23.litmus}
  keys: ['1:r', s.top]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, pushed], [1, 0], [1, bottom], [7, 0], [7, pushed]]
  - observation: never
    states: [[0, pushed], [1, bottom], [7, 0], [7, pushed]]
- file: papers/consume/p0098-fig24.litmus
  digest: sha256:7584d6836c9e113b
  origin: {file: templates/papers/consume/p0098-fig24.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig25.litmus
  digest: sha256:4ba15b21ef342c59
  origin: {file: templates/papers/consume/p0098-fig25.litmus}
  keys: ['1:r', s.top]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, pushed], [1, 0], [1, bottom], [7, 0], [7, pushed]]
  - observation: never
    states: [[0, pushed], [1, bottom], [7, 0], [7, pushed]]
- file: papers/consume/p0098-fig26.litmus
  digest: sha256:85b6bc928fb484ef
  origin: {file: templates/papers/consume/p0098-fig26.litmus}
  keys: ['1:r']
  answers:
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[-1], [0], [1]]
  - observation: never
    states: [[-1], [1]]
- file: papers/consume/p0098-fig27.litmus
  digest: sha256:75a859dd5379db11
  origin: {file: templates/papers/consume/p0098-fig27.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig28.litmus
  digest: sha256:0c1170156a9a5f81
  origin: {file: templates/papers/consume/p0098-fig28.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig29.litmus
  digest: sha256:d5db54e3942a9f1b
  origin: {file: templates/papers/consume/p0098-fig29.litmus}
  keys: ['1:r', s.top]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, pushed], [1, 0], [1, bottom], [7, 0], [7, pushed]]
  - observation: never
    states: [[0, pushed], [1, bottom], [7, 0], [7, pushed]]
- file: papers/consume/p0098-fig30-unlisted.litmus
  digest: sha256:f259ab0a151cfe53
  origin: {file: templates/papers/consume/p0098-fig30-unlisted.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig30.litmus
  digest: sha256:626fe995cf408ced
  origin: {file: templates/papers/consume/p0098-fig30.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig31.litmus
  digest: sha256:f9e80167f77de778
  origin: {file: templates/papers/consume/p0098-fig31.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig32.litmus
  digest: sha256:df341141f34d3d27
  origin: {file: templates/papers/consume/p0098-fig32.litmus}
  keys: ['1:r', s.top]
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0, pushed], [1, 0], [1, bottom], [7, 0], [7, pushed]]
  - observation: never
    states: [[0, pushed], [1, bottom], [7, 0], [7, pushed]]
- file: papers/consume/p0098-fig33.litmus
  digest: sha256:c3938b568ddfc4c0
  origin: {file: templates/papers/consume/p0098-fig33.litmus}
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-wording]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig34.litmus
  digest: sha256:3e6e577336caf11e
  origin: {file: templates/papers/consume/p0098-fig34.litmus}
  keys: ['1:p', added.key]
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[added, 1], [added, 5], [spare, 1]]
  - observation: never
    states: [[added, 5], [spare, 1]]
- file: papers/consume/p0098-fig35-barrier.litmus
  digest: sha256:53659777a0a3fdf0
  origin: {file: templates/papers/consume/p0098-fig35-barrier.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [3], [7]]
  - observation: never
    states: [[3], [7]]
- file: papers/consume/p0098-fig35.litmus
  digest: sha256:108c1596d309a288
  origin: {file: templates/papers/consume/p0098-fig35.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [3], [7]]
  - observation: never
    states: [[3], [7]]
- file: papers/consume/p0098-fig36.litmus
  digest: sha256:478eec53d2679742
  origin: {file: templates/papers/consume/p0098-fig36.litmus}
  keys: ['1:r']
  answers:
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [1], [3]]
  - observation: never
    states: [[1], [3]]
- file: papers/consume/p0098-fig37.litmus
  digest: sha256:01db9743231b3dbf
  origin: {file: templates/papers/consume/p0098-fig37.litmus}
  keys: ['1:r']
  answers:
  - models: [sc, rc11, lkmm, n2195, c++26, n2237-control]
    observation: never
    states: [[1], [7]]
  - observation: sometimes
    states: [[0], [1], [7]]
- file: papers/ibm/acquire-alone.litmus
  digest: sha256:aff359a9eefe3e57
  origin: {file: templates/papers/ibm/acquire-alone.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11, lkmm, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/cumulative-a.litmus
  digest: sha256:fe8391d7f5fdf8fc
  origin: {file: templates/papers/ibm/cumulative-a.litmus}
  keys: ['1:r', '2:r1', '2:r2']
  answers:
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
- file: papers/ibm/cumulative-c-release-store.litmus
  digest: sha256:df8922a3ad136a38
  origin: {file: templates/papers/ibm/cumulative-c-release-store.litmus}
  keys: ['1:r', '2:r1', '2:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: papers/ibm/cumulative-c.litmus
  digest: sha256:4712534fa557974e
  origin: {file: templates/papers/ibm/cumulative-c.litmus}
  keys: ['1:r', '2:r1', '2:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: papers/ibm/dependent-address.litmus
  digest: sha256:130b8f4d3b616be9
  origin: {file: templates/papers/ibm/dependent-address.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[a, 0], [stale, 0]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[a, 1], [stale, 0]]
- file: papers/ibm/dependent-cancelled.litmus
  digest: sha256:dbc9fa2984178591
  origin: {file: templates/papers/ibm/dependent-cancelled.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: papers/ibm/dependent-control-call.litmus
  digest: sha256:cda498c257f749ba
  origin: {file: templates/papers/ibm/dependent-control-call.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[0, -1], [0, 0], [1, 1]]
  - observation: sometimes
    states: [[0, -1], [0, 0], [1, 0], [1, 1]]
- file: papers/ibm/dependent-control.litmus
  digest: sha256:9427448caf6ca94a
  origin: {file: templates/papers/ibm/dependent-control.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/dependent-either-arm.litmus
  digest: sha256:22ecdf4245561d11
  origin: {file: templates/papers/ibm/dependent-either-arm.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 1]]
- file: papers/ibm/dependent-guessed.litmus
  digest: sha256:15ae03ed8ce63204
  origin: {file: templates/papers/ibm/dependent-guessed.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, rc11, c++26]
    observation: never
    states: [[a, 1], [stale, 0]]
  - observation: sometimes
    states: [[a, 0], [a, 1], [stale, 0]]
- file: papers/ibm/dependent-one-element.litmus
  digest: sha256:00b58fb5694ac788
  origin: {file: templates/papers/ibm/dependent-one-element.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail,
      p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: papers/ibm/dependent-value.litmus
  digest: sha256:bbf1550f79334ecb
  origin: {file: templates/papers/ibm/dependent-value.litmus}
  keys: ['1:r1', a]
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [0, 2], [1, 1], [1, 2]]
  - observation: never
    states: [[0, 0], [0, 2], [1, 1]]
- file: papers/ibm/independent-reads-acquire.litmus
  digest: sha256:3b2b5b76dea65ac7
  origin: {file: templates/papers/ibm/independent-reads-acquire.litmus}
  keys: ['2:r1', '2:r2', '3:r1', '3:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: papers/ibm/independent-reads-ordered.litmus
  digest: sha256:0b5c11908a27135e
  origin: {file: templates/papers/ibm/independent-reads-ordered.litmus}
  keys: ['2:r1', '2:r2', '3:r1', '3:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a store with memory_order_seq_cst'
  - observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
- file: papers/ibm/last-reference.litmus
  digest: sha256:3793e860eb3f880b
  origin: {file: templates/papers/ibm/last-reference.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a fence with memory_order_acquire'
  - observation: never
    states: [[1, 1]]
- file: papers/ibm/mailboxes.litmus
  digest: sha256:3521a5366811bdb0
  origin: {file: templates/papers/ibm/mailboxes.litmus}
  keys: ['1:done']
  answers:
  - models: [lkmm]
    unsupported: 'line 19: this model does not define a fence with memory_order_acquire'
  - observation: never
    states: [[-1], [5]]
- file: papers/ibm/ordered-store-then-raw.litmus
  digest: sha256:251399ff9f23671d
  origin: {file: templates/papers/ibm/ordered-store-then-raw.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a store with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/release-alone.litmus
  digest: sha256:1281321c86c8c0b0
  origin: {file: templates/papers/ibm/release-alone.litmus}
  keys: [x, 'y']
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: papers/ibm/release-then-acquire.litmus
  digest: sha256:3b7335714d08518d
  origin: {file: templates/papers/ibm/release-then-acquire.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/split-counter.litmus
  digest: sha256:00a3ebf4b23e124f
  origin: {file: templates/papers/ibm/split-counter.litmus}
  keys: ['2:first', '2:second', '3:first', '3:second']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 700], [0, 0, 0, 1100], [0, 0, 0, 1800], [0, 0, 700, 700], [0, 0, 700, 1800],
      [0, 0, 1100, 1100], [0, 0, 1100, 1800], [0, 0, 1800, 1800], [0, 700, 0, 0], [0, 700, 0, 700], [0, 700, 0,
        1100], [0, 700, 0, 1800], [0, 700, 700, 700], [0, 700, 700, 1800], [0, 700, 1100, 1800], [0, 700, 1800,
        1800], [0, 1100, 0, 0], [0, 1100, 0, 700], [0, 1100, 0, 1100], [0, 1100, 0, 1800], [0, 1100, 700, 700],
      [0, 1100, 700, 1800], [0, 1100, 1100, 1100], [0, 1100, 1100, 1800], [0, 1100, 1800, 1800], [0, 1800, 0, 0],
      [0, 1800, 0, 700], [0, 1800, 0, 1100], [0, 1800, 0, 1800], [0, 1800, 700, 700], [0, 1800, 700, 1800], [0,
        1800, 1100, 1100], [0, 1800, 1100, 1800], [0, 1800, 1800, 1800], [700, 700, 0, 0], [700, 700, 0, 700], [
        700, 700, 0, 1100], [700, 700, 0, 1800], [700, 700, 700, 700], [700, 700, 700, 1800], [700, 700, 1100, 1800],
      [700, 700, 1800, 1800], [700, 1800, 0, 0], [700, 1800, 0, 700], [700, 1800, 0, 1100], [700, 1800, 0, 1800],
      [700, 1800, 700, 700], [700, 1800, 700, 1800], [700, 1800, 1100, 1800], [700, 1800, 1800, 1800], [1100, 1100,
        0, 0], [1100, 1100, 0, 1100], [1100, 1100, 0, 1800], [1100, 1100, 1100, 1100], [1100, 1100, 1100, 1800],
      [1100, 1100, 1800, 1800], [1100, 1800, 0, 0], [1100, 1800, 0, 700], [1100, 1800, 0, 1100], [1100, 1800, 0,
        1800], [1100, 1800, 700, 700], [1100, 1800, 700, 1800], [1100, 1800, 1100, 1100], [1100, 1800, 1100, 1800],
      [1100, 1800, 1800, 1800], [1800, 1800, 0, 0], [1800, 1800, 0, 700], [1800, 1800, 0, 1100], [1800, 1800, 0,
        1800], [1800, 1800, 700, 700], [1800, 1800, 700, 1800], [1800, 1800, 1100, 1100], [1800, 1800, 1100, 1800],
      [1800, 1800, 1800, 1800]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 700], [0, 0, 0, 1100], [0, 0, 0, 1800], [0, 0, 700, 700], [0, 0, 700, 1800],
      [0, 0, 1100, 1100], [0, 0, 1100, 1800], [0, 0, 1800, 1800], [0, 700, 0, 0], [0, 700, 0, 700], [0, 700, 0,
        1100], [0, 700, 0, 1800], [0, 700, 700, 700], [0, 700, 700, 1800], [0, 700, 1100, 1100], [0, 700, 1100,
        1800], [0, 700, 1800, 1800], [0, 1100, 0, 0], [0, 1100, 0, 700], [0, 1100, 0, 1100], [0, 1100, 0, 1800],
      [0, 1100, 700, 700], [0, 1100, 700, 1800], [0, 1100, 1100, 1100], [0, 1100, 1100, 1800], [0, 1100, 1800, 1800],
      [0, 1800, 0, 0], [0, 1800, 0, 700], [0, 1800, 0, 1100], [0, 1800, 0, 1800], [0, 1800, 700, 700], [0, 1800,
        700, 1800], [0, 1800, 1100, 1100], [0, 1800, 1100, 1800], [0, 1800, 1800, 1800], [700, 700, 0, 0], [700,
        700, 0, 700], [700, 700, 0, 1100], [700, 700, 0, 1800], [700, 700, 700, 700], [700, 700, 700, 1800], [700,
        700, 1100, 1100], [700, 700, 1100, 1800], [700, 700, 1800, 1800], [700, 1800, 0, 0], [700, 1800, 0, 700],
      [700, 1800, 0, 1100], [700, 1800, 0, 1800], [700, 1800, 700, 700], [700, 1800, 700, 1800], [700, 1800, 1100,
        1100], [700, 1800, 1100, 1800], [700, 1800, 1800, 1800], [1100, 1100, 0, 0], [1100, 1100, 0, 700], [1100,
        1100, 0, 1100], [1100, 1100, 0, 1800], [1100, 1100, 700, 700], [1100, 1100, 700, 1800], [1100, 1100, 1100,
        1100], [1100, 1100, 1100, 1800], [1100, 1100, 1800, 1800], [1100, 1800, 0, 0], [1100, 1800, 0, 700], [1100,
        1800, 0, 1100], [1100, 1800, 0, 1800], [1100, 1800, 700, 700], [1100, 1800, 700, 1800], [1100, 1800, 1100,
        1100], [1100, 1800, 1100, 1800], [1100, 1800, 1800, 1800], [1800, 1800, 0, 0], [1800, 1800, 0, 700], [1800,
        1800, 0, 1100], [1800, 1800, 0, 1800], [1800, 1800, 700, 700], [1800, 1800, 700, 1800], [1800, 1800, 1100,
        1100], [1800, 1800, 1100, 1800], [1800, 1800, 1800, 1800]]
- file: papers/ibm/two-locks-any-order.litmus
  digest: sha256:5da758c1b9e39df6
  origin: {file: templates/papers/ibm/two-locks-any-order.litmus}
  keys: ['1:a', '1:b']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_release'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/two-locks.litmus
  digest: sha256:61b37b3d6a45e0cf
  origin: {file: templates/papers/ibm/two-locks.litmus}
  keys: ['1:r', '2:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[-1, -1], [-1, 1], [1, -1], [1, 1]]
- file: papers/rcu/deleter.litmus
  digest: sha256:f4b09f789537c13d
  origin: {file: templates/papers/rcu/deleter.litmus}
  keys: ['1:r']
  answers:
  - models: [sc, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[1]]
  - {unsupported: 'line 17: this model does not define rcu_retire'}
- file: papers/rcu/grace-periods-alone.litmus
  digest: sha256:d55b1b90af1efb54
  origin: {file: templates/papers/rcu/grace-periods-alone.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 11: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-2-1.litmus
  digest: sha256:1f084b22d8292350
  origin: {file: templates/papers/rcu/listing-2-1.litmus}
  keys: ['1:p', '1:r']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[fresh, 0], [old, 0]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-1.litmus
  digest: sha256:c5294e30ede14b61
  origin: {file: templates/papers/rcu/listing-3-1.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - {unsupported: 'line 11: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-2.litmus
  digest: sha256:dae365a4fdefcc88
  origin: {file: templates/papers/rcu/listing-3-2.litmus}
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-3.litmus
  digest: sha256:c095b4eb919f4b42
  origin: {file: templates/papers/rcu/listing-3-3.litmus}
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-4.litmus
  digest: sha256:ff9818b8d7edbc03
  origin: {file: templates/papers/rcu/listing-3-4.litmus}
  keys: ['0:r', '1:r', '2:r', '3:r']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 13: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-5.litmus
  digest: sha256:caaf14f49ef8c653
  origin: {file: templates/papers/rcu/listing-3-5.litmus}
  keys: ['0:r', '1:r', '2:r', '3:r', '4:r', '5:r']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1,
        1, 1]]
  - {unsupported: 'line 15: this model does not define synchronize_rcu'}
- file: papers/rcu/merely-happens-before.litmus
  digest: sha256:d4240da4c75f4ff0
  origin: {file: templates/papers/rcu/merely-happens-before.litmus}
  keys: ['1:r1', '1:r2', '2:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a store with memory_order_seq_cst'
  - models: [p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - models: [sc, c++26, p0868-synchronizes, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 13: this model does not define synchronize_rcu'}
- file: papers/rcu/nested-readers.litmus
  digest: sha256:6137eadbf0638d3e
  origin: {file: templates/papers/rcu/nested-readers.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - {unsupported: 'line 11: this model does not define synchronize_rcu'}
- file: papers/rcu/readers-alone.litmus
  digest: sha256:ad776ff2556ec9ba
  origin: {file: templates/papers/rcu/readers-alone.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/rcu/store-buffering.litmus
  digest: sha256:fbcc705c36b89fe4
  origin: {file: templates/papers/rcu/store-buffering.litmus}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 11: this model does not define rcu_synchronize'}
- file: papers/rcu/synchronize-in-reader.litmus
  digest: sha256:baedecf3deb48f97
  origin: {file: templates/papers/rcu/synchronize-in-reader.litmus}
  keys: [x]
  answers:
  - models: [sc, lkmm]
    observation: never
    states: []
  - models: [c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: always
    states: [[1]]
    flags: [synchronize-in-reader]
    undefined: true
  - {unsupported: 'line 10: this model does not define synchronize_rcu'}
- file: papers/rcu/too-few-grace-periods.litmus
  digest: sha256:bd77c4bd6182361a
  origin: {file: templates/papers/rcu/too-few-grace-periods.litmus}
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/thin-air/constants-release.litmus
  digest: sha256:2780c3f5992d33cb
  origin: {file: templates/papers/thin-air/constants-release.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [sc, rc11, lkmm, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: papers/thin-air/copies-acquire.litmus
  digest: sha256:b713a2f01c06723a
  origin: {file: templates/papers/thin-air/copies-acquire.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [sc, rc11, lkmm, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: papers/thin-air/copies-load-store.litmus
  digest: sha256:c1a9ddbc7dda1dfa
  origin: {file: templates/papers/thin-air/copies-load-store.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a load with memory_order_load_store'
  - models: [p1239-literal]
    observation: sometimes
    states: [[0, 0]]
    endless: true
  - models: [sc, p1239]
    observation: never
    states: [[0, 0]]
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/copies-no-solution.litmus
  digest: sha256:2a184c73f1962704
  origin: {file: templates/papers/thin-air/copies-no-solution.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, -1], [0, 0]]
    flags: [unspecified-value]
    endless: true
  - observation: never
    states: [[0, -1], [0, 0]]
- file: papers/thin-air/copies-one-placed.litmus
  digest: sha256:c0148c7eedf6344c
  origin: {file: templates/papers/thin-air/copies-one-placed.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0]]
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a load with memory_order_load_store'
  - models: [p1239, p1239-literal]
    observation: sometimes
    states: [[0, 0]]
    endless: true
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/copies-one-solution.litmus
  digest: sha256:57320c0cea902654
  origin: {file: templates/papers/thin-air/copies-one-solution.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, -42], [0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, -42], [0, 0]]
  - observation: sometimes
    states: [[0, -42], [0, 0], [42, 42]]
    thin_air: [[42, 42]]
- file: papers/thin-air/copies-release.litmus
  digest: sha256:d0f38903a7957453
  origin: {file: templates/papers/thin-air/copies-release.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [sc, rc11, lkmm, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: papers/thin-air/copies.litmus
  digest: sha256:c51fccaf9e2bec38
  origin: {file: templates/papers/thin-air/copies.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: papers/thin-air/guarded-stores.litmus
  digest: sha256:5df4dfa422d07f20
  origin: {file: templates/papers/thin-air/guarded-stores.litmus}
  keys: ['0:r1', '1:r2']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 42]]
- file: papers/thin-air/histogram.litmus
  digest: sha256:507cb137094bf557
  origin: {file: templates/papers/thin-air/histogram.litmus}
  keys: ['buckets[0]', 'buckets[1]']
  answers:
  - observation: always
    states: [[1, 3]]
- file: papers/thin-air/message-load-load.litmus
  digest: sha256:5a4cbbbc9c51ea72
  origin: {file: templates/papers/thin-air/message-load-load.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a load with memory_order_load_load'
  - models: [sc, p1239, p1239-literal]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - {unsupported: 'line 16: this model does not define memory_order_load_load'}
- file: papers/thin-air/message-load-store.litmus
  digest: sha256:e663ac14f08ac62a
  origin: {file: templates/papers/thin-air/message-load-store.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a load with memory_order_load_store'
  - models: [p1239, p1239-literal]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 16: this model does not define memory_order_load_store'}
- file: papers/thin-air/message-no-release.litmus
  digest: sha256:2eac22258dba578b
  origin: {file: templates/papers/thin-air/message-no-release.litmus}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/thin-air/untaken-branch-both-placed.litmus
  digest: sha256:e24e7e8836228e59
  origin: {file: templates/papers/thin-air/untaken-branch-both-placed.litmus}
  keys: ['1:untaken']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a load with memory_order_load_store'
  - models: [p1239-literal]
    observation: sometimes
    states: [[0], [1]]
    thin_air: [[1]]
  - models: [sc, p1239]
    observation: never
    states: [[0]]
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/untaken-branch-one-placed.litmus
  digest: sha256:c828e26d9df19217
  origin: {file: templates/papers/thin-air/untaken-branch-one-placed.litmus}
  keys: ['1:untaken']
  answers:
  - models: [sc]
    observation: never
    states: [[0]]
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a load with memory_order_load_store'
  - models: [p1239, p1239-literal]
    observation: sometimes
    states: [[0], [1]]
    thin_air: [[1]]
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/untaken-branch.litmus
  digest: sha256:3bc3c4f884c3e494
  origin: {file: templates/papers/thin-air/untaken-branch.litmus}
  keys: ['1:untaken']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0], [1]]
    flags: [unspecified-value]
    thin_air: [[1]]
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0]]
  - observation: sometimes
    states: [[0], [1]]
    thin_air: [[1]]
- file: corners/lock-exclusion.litmus
  digest: sha256:efb64ba7a2280e3a
  origin: {file: templates/corners/lock-exclusion.litmus}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [1, 1]]
- file: corners/lock-handover.litmus
  digest: sha256:a285755ef5965888
  origin: {file: templates/corners/lock-handover.litmus}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: corners/plain-unordered.litmus
  digest: sha256:65205353ef5e8b2e
  origin: {file: templates/corners/plain-unordered.litmus}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, -1], [1, 1]]
  - models: [rc11, lkmm, n2237, n2237-control]
    observation: sometimes
    states: [[0, -1], [1, 0], [1, 1]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, -1], [1, 0]]
    flags: [data-race]
    undefined: true
- file: corners/reader-never-left.litmus
  digest: sha256:94752c4a31e761bf
  origin: {file: templates/corners/reader-never-left.litmus}
  keys: ['0:r0']
  answers:
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0], [1]]
    flags: [unmatched-rcu-lock]
  - observation: sometimes
    states: [[0], [1]]
- file: corners/release-sequence-consume.litmus
  digest: sha256:f97475f6373a8155
  origin: {file: templates/corners/release-sequence-consume.litmus}
  keys: ['2:r0', '2:r1']
  answers:
  - models: [sc, c11, rc11, lkmm, n2260, p0098-rcu, c++26, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 0], [1, 1], [2, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1], [2, 0], [2, 1]]
- file: corners/release-sequence-store.litmus
  digest: sha256:e974e0f188b74393
  origin: {file: templates/corners/release-sequence-store.litmus}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [c++20, lkmm, c++26, p1239, p1239-literal, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 1], [2, 0], [2, 1]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 1], [2, 1]]
- file: corners/release-sequence-update.litmus
  digest: sha256:a78b2d1e38c0c26d
  origin: {file: templates/corners/release-sequence-update.litmus}
  keys: ['2:r0', '2:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 0], [1, 1], [2, 1]]
- file: corners/seq-cst-beside-release.litmus
  digest: sha256:cf709fbf251d5b22
  origin: {file: templates/corners/seq-cst-beside-release.litmus}
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a store with memory_order_seq_cst'
  - models: [c++20, rc11, c++26, p1239, p1239-literal, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 1, 0], [0, 1, 1], [0, 3, 0], [0, 3, 1], [1, 2, 0], [1, 2, 1], [1, 3, 0], [1, 3, 1], [3, 1, 0],
      [3, 1, 1], [3, 4, 0], [3, 4, 1]]
  - observation: never
    states: [[0, 1, 0], [0, 1, 1], [0, 3, 0], [0, 3, 1], [1, 2, 0], [1, 2, 1], [1, 3, 1], [3, 1, 0], [3, 1, 1],
      [3, 4, 0], [3, 4, 1]]
- file: corners/seq-cst-fences-readers.litmus
  digest: sha256:a69e3723bacaf78a
  origin: {file: templates/corners/seq-cst-fences-readers.litmus}
  keys: ['2:r0', '2:r1', '3:r0', '3:r1']
  answers:
  - models: [sc, c++20, rc11, lkmm, c++26, p1239, p1239-literal, n2237, n2237-control, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: corners/sleepable-reader.litmus
  digest: sha256:6e09a3c36c8ab36f
  origin: {file: templates/corners/sleepable-reader.litmus}
  keys: ['0:r0', '0:r1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_srcu'}
- file: cycles/2+2W+rlx-rel+rlx-rel.litmus
  digest: sha256:3284eb8e66796719
  origin: {template: cycles, seed: 0, number: 1}
  keys: [x, 'y']
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: cycles/SB.litmus
  digest: sha256:cd0497bab15551d1
  origin: {template: cycles, seed: 0, number: 2}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/MP+rlx-_xor.rel+acq-rlx.litmus
  digest: sha256:9159b85bc08c134e
  origin: {template: cycles, seed: 0, number: 3}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/2+2W+cas.rlx-f.acq-rlx+rlx-rel.litmus
  digest: sha256:1d6dc00bcc915ec6
  origin: {template: cycles, seed: 0, number: 4}
  keys: ['0:r0', x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_acquire'
  - observation: never
    states: [[0, 1, 1], [0, 1, 2], [1, 2, 1]]
- file: cycles/MP.litmus
  digest: sha256:6d182623f2bc5146
  origin: {template: cycles, seed: 0, number: 5}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/R+_xchg.acq-cas.rlx+rlx-acq.litmus
  digest: sha256:ce61e73311f5e4e9
  origin: {template: cycles, seed: 0, number: 6}
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 2], [0, 1, 2], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 2], [0, 1, 2], [1, 0, 2], [1, 1, 2]]
- file: cycles/2+2W+rlx-f.rel-_and0.rlx-f.acq-rlx+rlx-f.rel-_and0.rlx-f.acq-rlx.litmus
  digest: sha256:d9189ab7b3e0e3b2
  origin: {template: cycles, seed: 0, number: 7}
  keys: [x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[1, 1], [1, 2], [2, 1]]
- file: cycles/LB.litmus
  digest: sha256:c83f82bc5409f5fa
  origin: {template: cycles, seed: 0, number: 8}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/CoRR+_xchg.rlx+rlx-f.acq-rlx.litmus
  digest: sha256:3cb3a49085c43f8a
  origin: {template: cycles, seed: 0, number: 9}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a fence with memory_order_acquire'
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/CoRR+_xchg.rlx+rlx-f.rel-_add0.rlx-f.acq-rlx.litmus
  digest: sha256:74b08a8a14d59b15
  origin: {template: cycles, seed: 0, number: 10}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/S.litmus
  digest: sha256:31a73ae269191c2b
  origin: {template: cycles, seed: 0, number: 11}
  keys: ['1:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 2], [1, 1]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: cycles/SB+rlx-_and0.ar-rlx+_xchg.rlx-f.rel-_and0.rlx-f.acq-rlx.litmus
  digest: sha256:df19524513fb44a7
  origin: {template: cycles, seed: 0, number: 12}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 1], [1, 0], [1, 1]]
- file: cycles/W+RR+WR+WW+rlx+rlx-f.acq-rlx+rlx-f.sc-rlx+rlx-f.rel-_xchg.rlx.litmus
  digest: sha256:94023d0a9ec84dc4
  origin: {template: cycles, seed: 0, number: 13}
  keys: ['1:r0', '1:r1', '2:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1, 1, 1], [1, 1, 1, 2], [2, 0,
        0, 1], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1], [2, 1, 1, 2]]
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a fence with memory_order_acquire'
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2],
      [2, 1, 1, 1], [2, 1, 1, 2]]
- file: cycles/R.litmus
  digest: sha256:61a6c683da7517a8
  origin: {template: cycles, seed: 0, number: 14}
  keys: ['1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 1], [1, 2]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: cycles/WRR+2W+rlx+acq-rlx+rlx-f.rel-_xchg.rlx.litmus
  digest: sha256:44adb52d206db630
  origin: {template: cycles, seed: 0, number: 15}
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 20: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 1, 1], [2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 0, 2], [2, 1, 1],
      [2, 1, 2]]
- file: cycles/ISA2+rlx-f.rel-rlx+rlx-f.rel-rlx+acq-rlx.litmus
  digest: sha256:3f4ba2df8517868b
  origin: {template: cycles, seed: 0, number: 16}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/2+2W.litmus
  digest: sha256:a1e8dc7fbabf7cb8
  origin: {template: cycles, seed: 0, number: 17}
  keys: [x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: cycles/Z6.1+rlx-f.rel-rlx+rlx-f.rel-rlx+cas0.rlx-f.acq-rlx.litmus
  digest: sha256:0c6420221cf2eb0b
  origin: {template: cycles, seed: 0, number: 18}
  keys: ['2:r0', x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 9: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: cycles/MP+_xchg.acq-_xor.rlx+acq-sc.litmus
  digest: sha256:ac82f3a0c2fe00c7
  origin: {template: cycles, seed: 0, number: 19}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a load with memory_order_seq_cst'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/WRC.litmus
  digest: sha256:a86517dd3cfbb122
  origin: {template: cycles, seed: 0, number: 20}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/SB+add.acq-rlx+rlx-f.sc-rlx.litmus
  digest: sha256:f587f8601fc9e66b
  origin: {template: cycles, seed: 0, number: 21}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1]]
- file: cycles/LB+and0.rlx-f.sc-rlx+rlx-sub.acq+neg.litmus
  digest: sha256:5c37e7f2d33ef863
  origin: {template: cycles, seed: 0, number: 22}
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[-4, -4, -4], [-4, -3, -4], [-3, -4, -4]]
  - observation: sometimes
    states: [[-4, -4, -4], [-4, -3, -4], [-3, -4, -4], [-3, -3, -4]]
- file: cycles/RWC.litmus
  digest: sha256:d80c74afca9c0a04
  origin: {template: cycles, seed: 0, number: 23}
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/MP+rlx-_xchg.rel+rlx-f.rel-_or0.rlx-f.acq-rlx.litmus
  digest: sha256:b3302c103520ba6b
  origin: {template: cycles, seed: 0, number: 24}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/MP+rlx-_xchg.rel+rlx-f.acq-rlx.litmus
  digest: sha256:0b5e3b1081b1a503
  origin: {template: cycles, seed: 0, number: 25}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a fence with memory_order_acquire'
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/ISA2.litmus
  digest: sha256:3aefc1dbe8666f28
  origin: {template: cycles, seed: 0, number: 26}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/R+rlx-rel+xchg.rlx-_add0.ar-rlx.litmus
  digest: sha256:fbd5850bd3f0119e
  origin: {template: cycles, seed: 0, number: 27}
  keys: ['1:r0', '1:r1', 'y']
  answers:
  - models: [sc, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 1, 1], [1, 0, 2], [1, 1, 2]]
- file: cycles/2+2W+cas.acq-_xchg.acq+_xchg.acq-rel.litmus
  digest: sha256:1b20c949b742fbcb
  origin: {template: cycles, seed: 0, number: 28}
  keys: ['0:r0', x, 'y']
  answers:
  - observation: never
    states: [[0, 1, 1], [0, 1, 2], [1, 2, 1]]
- file: cycles/IRIW.litmus
  digest: sha256:b67f6c53703ce959
  origin: {template: cycles, seed: 0, number: 29}
  keys: ['1:r0', '1:r1', '3:r0', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: cycles/R+sc-f.acq-_and0.rel-f.sc-cas.acq+cas.rel-f.sc-_or0.rel-f.ar-cas0.rel.litmus
  digest: sha256:c4a4fb473a91d4f0
  origin: {template: cycles, seed: 0, number: 30}
  keys: ['0:r0', '1:r0', '1:r1', 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 11: this model does not define a store with memory_order_seq_cst'
  - observation: never
    states: [[1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 1, 2]]
- file: cycles/SB+sc-f.ar-_and0.sc-f.sc-rlx+_xchg.rel-f.sc-_add0.rel-f.rel-rlx.litmus
  digest: sha256:3b59ad1affc75a8b
  origin: {template: cycles, seed: 0, number: 31}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a store with memory_order_seq_cst'
  - observation: never
    states: [[0, 1], [1, 0], [1, 1]]
- file: cycles/CoRR.litmus
  digest: sha256:a11851e6d5695881
  origin: {template: cycles, seed: 0, number: 32}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/SB+rlx-f.ar-rlx+sc-f.rel-acq+neg.litmus
  digest: sha256:6938a6d869649baa
  origin: {template: cycles, seed: 0, number: 33}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[-2147483646, -2147483645], [-2147483645, -2147483646], [-2147483645, -2147483645]]
  - models: [lkmm]
    unsupported: 'line 11: this model does not define a fence with memory_order_acq_rel'
  - observation: sometimes
    states: [[-2147483646, -2147483646], [-2147483646, -2147483645], [-2147483645, -2147483646], [-2147483645, -2147483645]]
- file: cycles/LB+acq-rlx+acq-_cas.rlx.litmus
  digest: sha256:05bf9a7a3ead385a
  origin: {template: cycles, seed: 0, number: 34}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11, lkmm, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/CoRW.litmus
  digest: sha256:e9a1c92adf34c7fc
  origin: {template: cycles, seed: 0, number: 35}
  keys: ['1:r0', x]
  answers:
  - observation: never
    states: [[0, 1], [0, 2], [2, 1]]
- file: cycles/3.2W+rel-f.sc-sc+rel-f.sc-_xchg.sc+cas.sc.sc-f.sc-_xchg.rel.litmus
  digest: sha256:26a84b80c711fec2
  origin: {template: cycles, seed: 0, number: 36}
  keys: ['2:r0', x, 'y', z]
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a store with memory_order_seq_cst'
  - observation: never
    states: [[0, 1, 1, 1], [0, 1, 2, 1], [0, 2, 1, 1], [0, 2, 2, 1], [1, 1, 1, 2], [1, 1, 2, 2], [1, 2, 1, 2]]
- file: cycles/W+RR+WR+WR+rlx+acq-rlx+_cas.rlx-f.acq-rlx+rlx-f.sc-rlx.litmus
  digest: sha256:0a6521e441462e68
  origin: {template: cycles, seed: 0, number: 37}
  keys: ['1:r0', '1:r1', '2:r0', '3:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - models: [lkmm]
    unsupported: 'line 23: this model does not define a fence with memory_order_acquire'
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: cycles/WWC.litmus
  digest: sha256:cb81d8671b86c22f
  origin: {template: cycles, seed: 0, number: 38}
  keys: ['1:r0', '2:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [2, 0, 1], [2, 0, 2], [2, 1, 1]]
  - models: [rc11]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [2, 0, 1], [2, 0, 2], [2, 1, 1],
      [2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1],
      [2, 0, 2], [2, 1, 1], [2, 1, 2]]
- file: cycles/Z6.5+sc-f.acq-sc+_xchg.sc-f.rel-rel+cas.acq-f.sc-acq+neg.litmus
  digest: sha256:686a552fff8192d6
  origin: {template: cycles, seed: 0, number: 39}
  keys: ['2:r0', '2:r1', 'y', z]
  answers:
  - models: [lkmm]
    unsupported: 'line 11: this model does not define a store with memory_order_seq_cst'
  - observation: never
    states: [[0, -2147483646, -2147483645, -2147483645], [0, -2147483646, -2147483644, -2147483645], [0, -2147483645,
        -2147483645, -2147483645], [0, -2147483645, -2147483644, -2147483645], [1, -2147483646, -2147483645, -2147483644],
      [1, -2147483645, -2147483645, -2147483644], [1, -2147483645, -2147483644, -2147483644]]
- file: cycles/MP+rlx-f.rel-rlx+rlx-f.acq-add0.rlx.litmus
  digest: sha256:39cdcd1c8ceb7c1a
  origin: {template: cycles, seed: 0, number: 40}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/W+RWC.litmus
  digest: sha256:93bfd66db76d3413
  origin: {template: cycles, seed: 0, number: 41}
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/LB+rlx-f.rel-_xchg.rlx+rlx-f.rel-rlx.litmus
  digest: sha256:486775b0ffb901be
  origin: {template: cycles, seed: 0, number: 42}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a fence with memory_order_release'
  - models: [sc, rc11, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/Z6.1+rlx-f.rel-_xchg.rlx+rlx-f.rel-rlx+rlx-f.acq-rlx.litmus
  digest: sha256:7946cf08c7bdd825
  origin: {template: cycles, seed: 0, number: 43}
  keys: ['2:r0', x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: cycles/3.SB.litmus
  digest: sha256:e2b7540e0ff6132e
  origin: {template: cycles, seed: 0, number: 44}
  keys: ['0:r0', '1:r0', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/W+RR+WW+RR+rlx+acq-rlx+_cas.rlx-f.rel-_or0.rlx-f.acq-rlx+acq-rlx+neg.litmus
  digest: sha256:7a0546fecf8a466e
  origin: {template: cycles, seed: 0, number: 45}
  keys: ['1:r0', '1:r1', '3:r0', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[-4, -4, -4, -4], [-4, -4, -4, -3], [-4, -4, -3, -4], [-4, -4, -3, -3], [-4, -3, -4, -4], [-4, -3,
        -4, -3], [-4, -3, -3, -4], [-4, -3, -3, -3], [-3, -4, -4, -4], [-3, -4, -4, -3], [-3, -4, -3, -3], [-3,
        -3, -4, -4], [-3, -3, -4, -3], [-3, -3, -3, -4], [-3, -3, -3, -3]]
  - models: [lkmm]
    unsupported: 'line 25: this model does not define a fence with memory_order_release'
  - observation: sometimes
    states: [[-4, -4, -4, -4], [-4, -4, -4, -3], [-4, -4, -3, -4], [-4, -4, -3, -3], [-4, -3, -4, -4], [-4, -3,
        -4, -3], [-4, -3, -3, -4], [-4, -3, -3, -3], [-3, -4, -4, -4], [-3, -4, -4, -3], [-3, -4, -3, -4], [-3,
        -4, -3, -3], [-3, -3, -4, -4], [-3, -3, -4, -3], [-3, -3, -3, -4], [-3, -3, -3, -3]]
- file: cycles/WRR+2W+rlx+rlx-f.acq-rlx+_cas.rlx-f.rel-rlx.litmus
  digest: sha256:90d207fa63d0aeab
  origin: {template: cycles, seed: 0, number: 46}
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a fence with memory_order_acquire'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 1, 1], [2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 0, 2], [2, 1, 1],
      [2, 1, 2]]
- file: cycles/3.LB.litmus
  digest: sha256:a2b823570c00b022
  origin: {template: cycles, seed: 0, number: 47}
  keys: ['0:r0', '1:r0', '2:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/Z6.1.litmus
  digest: sha256:09a69a25718c9583
  origin: {template: cycles, seed: 0, number: 48}
  keys: ['2:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: cycles/WW+WW+WW+WR+rlx-rel+rlx-f.rel-_add0.rlx-f.acq-rlx+rlx-add0.ar-rlx+rlx-f.rel-_add0.rlx-f.acq-rlx.litmus
  digest: sha256:e82bb49708814b5a
  origin: {template: cycles, seed: 0, number: 49}
  keys: ['2:r0', '3:r0', a, 'y', z]
  answers:
  - models: [lkmm]
    unsupported: 'line 13: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1, 1, 1], [0, 0, 1, 1, 2], [0, 0, 1, 2, 1], [0, 0, 1, 2, 2], [0, 0, 2, 1, 1], [0, 0, 2, 1, 2],
      [0, 0, 2, 2, 1], [0, 1, 1, 1, 1], [0, 1, 1, 1, 2], [0, 1, 1, 2, 1], [0, 1, 1, 2, 2], [0, 1, 2, 1, 1], [0,
        1, 2, 1, 2], [0, 1, 2, 2, 1], [0, 1, 2, 2, 2]]
  - observation: sometimes
    states: [[0, 0, 1, 1, 1], [0, 0, 1, 1, 2], [0, 0, 1, 2, 1], [0, 0, 1, 2, 2], [0, 0, 2, 1, 1], [0, 0, 2, 1, 2],
      [0, 0, 2, 2, 1], [0, 0, 2, 2, 2], [0, 1, 1, 1, 1], [0, 1, 1, 1, 2], [0, 1, 1, 2, 1], [0, 1, 1, 2, 2], [0,
        1, 2, 1, 1], [0, 1, 2, 1, 2], [0, 1, 2, 2, 1], [0, 1, 2, 2, 2]]
- file: cycles/3.2W.litmus
  digest: sha256:11e596d6ac281acc
  origin: {template: cycles, seed: 0, number: 50}
  keys: [x, 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2], [2, 1, 1], [2, 1, 2], [2, 2, 1]]
  - observation: sometimes
    states: [[1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2], [2, 1, 1], [2, 1, 2], [2, 2, 1], [2, 2, 2]]
- file: cycles/Z6.4+rlx-rlx-ctrl-rlx+cas.acq-rlx+rlx-f.sc-rlx.litmus
  digest: sha256:7fea1215ff068526
  origin: {template: cycles, seed: 0, number: 51}
  keys: ['0:r0', '1:r0', '1:r1', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 0, 0, 0, 1], [1, 0, 0, 1, 1], [1, 0, 1, 0, 1], [1, 0, 1, 1, 1], [1, 1, 0, 1, 2], [1, 1, 1, 0, 2],
      [1, 1, 1, 1, 2]]
  - observation: sometimes
    states: [[1, 0, 0, 0, 1], [1, 0, 0, 1, 1], [1, 0, 1, 0, 1], [1, 0, 1, 1, 1], [1, 1, 0, 0, 2], [1, 1, 0, 1, 2],
      [1, 1, 1, 0, 2], [1, 1, 1, 1, 2]]
- file: cycles/CoRR+rlx+acq-addr-acq.litmus
  digest: sha256:6b8d39910e815f71
  origin: {template: cycles, seed: 0, number: 52}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/Z6.0.litmus
  digest: sha256:3628c7176d74a1ab
  origin: {template: cycles, seed: 0, number: 53}
  keys: ['1:r0', '2:r0', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/LB+acq-cas.rlx+acq-rlx.litmus
  digest: sha256:c9ef9018f386c85e
  origin: {template: cycles, seed: 0, number: 54}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc, rc11, lkmm, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 1, 0], [0, 1, 1], [1, 1, 0]]
  - observation: sometimes
    states: [[0, 1, 0], [0, 1, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/R+sub.sc-f.sc-rlx+rlx-f.ar-acq.litmus
  digest: sha256:108da815d2d87482
  origin: {template: cycles, seed: 0, number: 55}
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 1], [0, 1, 2]]
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a fence with memory_order_acq_rel'
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2]]
- file: cycles/Z6.2.litmus
  digest: sha256:6945fa53c6294315
  origin: {template: cycles, seed: 0, number: 56}
  keys: ['1:r0', '2:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/WRC+rlx+acq-rlx+acq-rlx.litmus
  digest: sha256:fcd4962e063fd800
  origin: {template: cycles, seed: 0, number: 57}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/2+2W+rlx-cas.rel+rlx-rel.litmus
  digest: sha256:93db4a0caea9c62d
  origin: {template: cycles, seed: 0, number: 58}
  keys: ['0:r0', x, 'y']
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1, 2], [0, 2, 2], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 1, 2], [0, 2, 2], [1, 1, 2], [1, 2, 2]]
- file: cycles/Z6.3.litmus
  digest: sha256:7c1bd7bd91ca4f93
  origin: {template: cycles, seed: 0, number: 59}
  keys: ['2:r0', '2:r1', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/W+RW+RR+WR+rlx+and0.rlx-f.acq-rlx+con-addr-rlx+rlx-rlx-addr-rlx.litmus
  digest: sha256:33f01ea2e6ef3dcb
  origin: {template: cycles, seed: 0, number: 60}
  keys: ['1:r0', '2:r0', '2:r1', '3:r0', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1],
      [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1,
        1, 0, 1, 1], [1, 1, 1, 1, 0], [1, 1, 1, 1, 1]]
  - models: [lkmm]
    unsupported: 'line 13: this model does not define a fence with memory_order_acquire'
  - observation: sometimes
    states: [[0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1],
      [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1,
        1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 1, 0], [1, 1, 1, 1, 1]]
- file: cycles/2+2W+rlx-f.rel-_or0.rlx-f.acq-rlx+rlx-f.rel-_or0.rlx-f.acq-rlx.litmus
  digest: sha256:3e8ad607181cbd2a
  origin: {template: cycles, seed: 0, number: 61}
  keys: [x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[1, 1], [1, 2], [2, 1]]
- file: cycles/Z6.4.litmus
  digest: sha256:5cf7f40f948ddb0a
  origin: {template: cycles, seed: 0, number: 62}
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/2+2W+po+rlx-rlx-addr-rlx.litmus
  digest: sha256:db3b2eeac252c3ef
  origin: {template: cycles, seed: 0, number: 63}
  keys: ['1:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1, 1], [2, 1, 1], [2, 1, 2], [2, 2, 1]]
  - observation: sometimes
    states: [[1, 1, 1], [1, 2, 1], [2, 1, 1], [2, 1, 2], [2, 2, 1], [2, 2, 2]]
- file: cycles/S+rlx-f.rel-_cas.rlx+rlx-f.rel-rlx.litmus
  digest: sha256:d28bacb438631ac2
  origin: {template: cycles, seed: 0, number: 64}
  keys: ['1:r0', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 9: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1], [0, 2], [1, 1]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: cycles/Z6.5.litmus
  digest: sha256:87f35a08ce9b42cd
  origin: {template: cycles, seed: 0, number: 65}
  keys: ['2:r0', 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: cycles/SB+rlx-rlx-addr-rlx+_xchg.acq-rlx.litmus
  digest: sha256:193e3f4c78782bc2
  origin: {template: cycles, seed: 0, number: 66}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/MP+rel-f.acq-rlx+po.litmus
  digest: sha256:15a4438262c29839
  origin: {template: cycles, seed: 0, number: 67}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_acquire'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/WRW+2W.litmus
  digest: sha256:913c7a460ceab7dd
  origin: {template: cycles, seed: 0, number: 68}
  keys: ['1:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 2, 1], [2, 1, 1], [2, 1, 2], [2, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2], [2, 1, 1],
      [2, 1, 2], [2, 2, 1], [2, 2, 2]]
- file: cycles/2+2W+rlx-rel+rlx-f.rel-cas.rlx.litmus
  digest: sha256:29b19a4ef4fb9f8f
  origin: {template: cycles, seed: 0, number: 69}
  keys: ['1:r0', x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 2, 1], [0, 2, 2], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 2, 1], [0, 2, 2], [1, 2, 1], [1, 2, 2]]
- file: cycles/3.LB+rlx-f.rel-_and0.rlx-f.acq-rlx+rlx-f.rel-_or0.rlx-f.acq-rlx+rlx-f.rel-_or0.rlx-f.acq-rlx.litmus
  digest: sha256:4721eb476039e3db
  origin: {template: cycles, seed: 0, number: 70}
  keys: ['0:r0', '1:r0', '2:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
- file: cycles/WRR+2W.litmus
  digest: sha256:04e0821244630f24
  origin: {template: cycles, seed: 0, number: 71}
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 1, 1], [2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1],
      [2, 0, 2], [2, 1, 1], [2, 1, 2]]
- file: cycles/Z6.3+rlx-f.rel-_and0.rlx-f.acq-_xchg.rlx+rlx-f.rel-rlx+rlx-f.acq-rlx.litmus
  digest: sha256:2a4cc62fc2867b04
  origin: {template: cycles, seed: 0, number: 72}
  keys: ['2:r0', '2:r1', 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/Z6.3+rlx-add0.ar-rlx+rlx-f.rel-and0.rlx-f.acq-rlx+rlx-and0.ar-rlx.litmus
  digest: sha256:2b2aeb2c9f07290f
  origin: {template: cycles, seed: 0, number: 73}
  keys: ['0:r0', '1:r0', '2:r0', '2:r1', '2:r2', 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 0, 2], [0, 0, 0, 0, 1, 1], [0, 0, 0, 0, 1, 2], [0, 0, 1, 0, 0, 1],
      [0, 0, 1, 0, 1, 1], [0, 0, 1, 0, 1, 2]]
- file: cycles/WRW+WR.litmus
  digest: sha256:32dfb403deac4dba
  origin: {template: cycles, seed: 0, number: 74}
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/SB+sc-sc+sc-cas0.sc.sc+neg.litmus
  digest: sha256:c753a45fdc37a2bf
  origin: {template: cycles, seed: 0, number: 75}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 11: this model does not define a store with memory_order_seq_cst'
  - observation: never
    states: [[-4, -3], [-3, -4], [-3, -3]]
- file: cycles/Z6.3+rlx-f.sc-_add0.rel-f.ar-cas.sc+xchg.rlx-rlx+sc-f.acq-rlx.litmus
  digest: sha256:15ad6f184a499316
  origin: {template: cycles, seed: 0, number: 76}
  keys: ['0:r0', '1:r0', '2:r0', '2:r1', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 2], [0, 0, 0, 1, 2], [0, 0, 1, 0, 2], [0, 0, 1, 1, 2], [1, 1, 0, 0, 2], [1, 1, 0, 1, 2],
      [1, 1, 1, 1, 2]]
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a fence with memory_order_acq_rel'
  - observation: sometimes
    states: [[0, 0, 0, 0, 2], [0, 0, 0, 1, 2], [0, 0, 1, 0, 2], [0, 0, 1, 1, 2], [1, 1, 0, 0, 2], [1, 1, 0, 1, 2],
      [1, 1, 1, 0, 2], [1, 1, 1, 1, 2]]
- file: cycles/IRRWIW.litmus
  digest: sha256:cc98c9f51ebfda94
  origin: {template: cycles, seed: 0, number: 77}
  keys: ['1:r0', '1:r1', '3:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1, 1, 1], [1, 1, 1, 2], [2, 0,
        0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1], [2, 1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2],
      [2, 1, 1, 1], [2, 1, 1, 2]]
- file: cycles/MP+rlx-rlx-data-rlx+sc-f.acq-sc+neg.litmus
  digest: sha256:03f0a16a0c2d123a
  origin: {template: cycles, seed: 0, number: 78}
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[-2147483645, -2147483646, -2147483646], [-2147483645, -2147483646, -2147483645], [-2147483645, -2147483645,
        -2147483645]]
  - models: [lkmm]
    unsupported: 'line 19: this model does not define a load with memory_order_seq_cst'
  - observation: sometimes
    states: [[-2147483645, -2147483646, -2147483646], [-2147483645, -2147483646, -2147483645], [-2147483645, -2147483645,
        -2147483646], [-2147483645, -2147483645, -2147483645]]
- file: cycles/Z6.5+po+_xchg.rlx-rlx+po.litmus
  digest: sha256:0b2247945ac01c74
  origin: {template: cycles, seed: 0, number: 79}
  keys: ['2:r0', 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: cycles/IRWIW.litmus
  digest: sha256:79b1949f721e817d
  origin: {template: cycles, seed: 0, number: 80}
  keys: ['1:r0', '3:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [0, 2, 1, 1], [0, 2, 1, 2], [0, 2, 2, 1], [0, 2, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0,
        2, 1], [1, 0, 2, 2], [1, 2, 1, 1], [1, 2, 2, 1], [2, 0, 1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2],
      [2, 1, 1, 1], [2, 1, 1, 2], [2, 2, 1, 1], [2, 2, 1, 2], [2, 2, 2, 1]]
  - models: [rc11]
    observation: sometimes
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [0, 2, 1, 1], [0, 2, 1, 2], [0, 2, 2, 1], [0, 2, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0,
        2, 1], [1, 0, 2, 2], [1, 2, 1, 1], [1, 2, 1, 2], [1, 2, 2, 1], [1, 2, 2, 2], [2, 0, 1, 1], [2, 0, 1, 2],
      [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1], [2, 1, 2, 2], [2, 2, 1, 1], [2, 2, 1,
        2], [2, 2, 2, 1], [2, 2, 2, 2]]
  - observation: sometimes
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [0, 2, 1, 1], [0, 2, 1, 2], [0, 2, 2, 1], [0, 2, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0,
        2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 1, 2, 2], [1, 2, 1, 1], [1, 2, 1, 2],
      [1, 2, 2, 1], [1, 2, 2, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1,
        2], [2, 1, 2, 1], [2, 1, 2, 2], [2, 2, 1, 1], [2, 2, 1, 2], [2, 2, 2, 1], [2, 2, 2, 2]]
- file: cycles/S+rlx-_and0.ar-rlx+rlx-f.rel-_add0.rlx-f.acq-rlx.litmus
  digest: sha256:bd967d3e8b6f60c5
  origin: {template: cycles, seed: 0, number: 81}
  keys: ['1:r0', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 1], [0, 2], [1, 1]]
- file: cycles/R+cas.acq-rlx+sc-sc.litmus
  digest: sha256:aa81adf22f52cd48
  origin: {template: cycles, seed: 0, number: 82}
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a store with memory_order_seq_cst'
  - observation: sometimes
    states: [[1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/4.SB.litmus
  digest: sha256:cf655cf85dae1195
  origin: {template: cycles, seed: 0, number: 83}
  keys: ['0:r0', '1:r0', '2:r0', '3:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1], [
        1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: cycles/MP+rlx-f.sc-xor.rel+rlx-f.sc-and0.rlx.litmus
  digest: sha256:7358abda05a90c6b
  origin: {template: cycles, seed: 0, number: 84}
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 1]]
- file: cycles/2+2W+rlx-f.rel-rlx+cas.rlx-rel.litmus
  digest: sha256:40ab89bcd501f516
  origin: {template: cycles, seed: 0, number: 85}
  keys: ['1:r0', x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 9: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1, 1], [0, 2, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 2, 1], [1, 1, 2], [1, 2, 2]]
- file: cycles/4.LB.litmus
  digest: sha256:0b578232e513edbf
  origin: {template: cycles, seed: 0, number: 86}
  keys: ['0:r0', '1:r0', '2:r0', '3:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: cycles/WRC+rlx+con-ctrl-_cas.rlx+con-ctrl-rlx.litmus
  digest: sha256:3e1c1ec18106e130
  origin: {template: cycles, seed: 0, number: 87}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [1, 0, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]]
- file: cycles/LB+rlx-f.acq-_and0.rlx-f.ar-cas.acq.acq+po.litmus
  digest: sha256:cb63b824fccc405d
  origin: {template: cycles, seed: 0, number: 88}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 11: this model does not define a fence with memory_order_acquire'
  - models: [sc, rc11]
    observation: never
    states: [[0, 1, 0], [0, 1, 1], [1, 1, 0]]
  - observation: sometimes
    states: [[0, 1, 0], [0, 1, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/4.2W.litmus
  digest: sha256:962f9c43694d0777
  origin: {template: cycles, seed: 0, number: 89}
  keys: [a, x, 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 1, 2, 2], [1, 2, 1, 1], [1, 2, 1, 2], [1, 2, 2, 1], [
        1, 2, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1], [2, 1, 2, 2], [2, 2, 1, 1], [2, 2, 1, 2], [2, 2,
        2, 1]]
  - observation: sometimes
    states: [[1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 1, 2, 2], [1, 2, 1, 1], [1, 2, 1, 2], [1, 2, 2, 1], [
        1, 2, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1], [2, 1, 2, 2], [2, 2, 1, 1], [2, 2, 1, 2], [2, 2,
        2, 1], [2, 2, 2, 2]]
- file: cycles/R+xchg.rlx-f.rel-rlx+sc-sc.litmus
  digest: sha256:3b9e021b5ce6d886
  origin: {template: cycles, seed: 0, number: 90}
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 1, 1], [0, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2]]
- file: cycles/SB+_xchg.rlx-f.acq-rlx+rlx-f.sc-rlx+neg.litmus
  digest: sha256:5dd85886ca084de6
  origin: {template: cycles, seed: 0, number: 91}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[-2147483646, -2147483645], [-2147483645, -2147483646], [-2147483645, -2147483645]]
  - models: [lkmm]
    unsupported: 'line 11: this model does not define a fence with memory_order_acquire'
  - observation: sometimes
    states: [[-2147483646, -2147483646], [-2147483646, -2147483645], [-2147483645, -2147483646], [-2147483645, -2147483645]]
- file: cycles/W+RW+WW+WW.litmus
  digest: sha256:e4330abe2cac95fc
  origin: {template: cycles, seed: 0, number: 92}
  keys: ['1:r0', x, 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [0, 1, 2, 2], [0, 2, 1, 1], [0, 2, 1, 2], [0, 2, 2, 1], [
        0, 2, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 2, 1, 1], [1, 2, 1, 2], [1, 2, 2, 1], [2, 1,
        1, 1], [2, 1, 1, 2], [2, 1, 2, 1], [2, 1, 2, 2], [2, 2, 1, 1], [2, 2, 1, 2], [2, 2, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [0, 1, 2, 2], [0, 2, 1, 1], [0, 2, 1, 2], [0, 2, 2, 1], [
        0, 2, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 1, 2, 2], [1, 2, 1, 1], [1, 2, 1, 2], [1, 2,
        2, 1], [1, 2, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1], [2, 1, 2, 2], [2, 2, 1, 1], [2, 2, 1, 2],
      [2, 2, 2, 1], [2, 2, 2, 2]]
- file: cycles/SB+_xchg.rlx-f.acq-rlx+rlx-f.sc-rlx.litmus
  digest: sha256:044c61fc0efcb922
  origin: {template: cycles, seed: 0, number: 93}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a fence with memory_order_acquire'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/LB+rlx-f.rel-_cas.rlx+rlx-f.acq-rlx.litmus
  digest: sha256:50ef8e7460954364
  origin: {template: cycles, seed: 0, number: 94}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0], [0, 1], [1, 0]]
- file: cycles/W+RW+WW+WR.litmus
  digest: sha256:f3a27f383113f04f
  origin: {template: cycles, seed: 0, number: 95}
  keys: ['1:r0', '3:r0', 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 1,
        2, 2]]
  - observation: sometimes
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1,
        2, 1], [1, 1, 2, 2]]
- file: cycles/SB+rlx-f.sc-rlx+_xchg.rlx-f.rel-_and0.rlx-f.acq-rlx.litmus
  digest: sha256:e5baa5110c2a345a
  origin: {template: cycles, seed: 0, number: 96}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a fence with memory_order_release'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/LB+rlx-f.rel-xchg.rlx+rlx-f.rel-rlx.litmus
  digest: sha256:4b5f90fe53f43d84
  origin: {template: cycles, seed: 0, number: 97}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 9: this model does not define a fence with memory_order_release'
  - models: [sc, rc11, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0], [1, 0, 1]]
- file: cycles/W+RW+WW+RW.litmus
  digest: sha256:1251aac761f03faa
  origin: {template: cycles, seed: 0, number: 98}
  keys: ['1:r0', '3:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 2, 1], [2, 0,
        1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1]]
  - observation: sometimes
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1,
        2, 1], [1, 1, 2, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2],
      [2, 1, 2, 1], [2, 1, 2, 2]]
- file: cycles/WRR+2W+rlx+con-addr-rlx+rlx-_xchg.rel.litmus
  digest: sha256:a525bf67ec6c79cb
  origin: {template: cycles, seed: 0, number: 99}
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 1, 1], [2, 1, 2]]
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail,
      p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1],
      [2, 0, 2], [2, 1, 1], [2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 0, 2], [2, 1, 1],
      [2, 1, 2]]
- file: cycles/S+rlx-f.rel-_or0.rlx-f.acq-rlx+rlx-f.acq-rlx+neg.litmus
  digest: sha256:aa7edcb54fd81f14
  origin: {template: cycles, seed: 0, number: 100}
  keys: ['1:r0', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[-2147483646, -2147483645], [-2147483646, -2147483644], [-2147483645, -2147483645]]
- file: cycles/W+RW+WW+RR.litmus
  digest: sha256:68d0bd13d9ecc1d4
  origin: {template: cycles, seed: 0, number: 101}
  keys: ['1:r0', '3:r0', '3:r1', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 1, 1], [1, 1,
        1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2]]
- file: cycles/2+2W+sc-_xchg.sc+sc-rlx.litmus
  digest: sha256:6d66388c00b314bc
  origin: {template: cycles, seed: 0, number: 102}
  keys: [x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a store with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: cycles/LB+sc-xchg.rel+rlx-f.ar-rlx.litmus
  digest: sha256:dce2268f47d4e5a9
  origin: {template: cycles, seed: 0, number: 103}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a load with memory_order_seq_cst'
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
- file: cycles/W+RW+WR+WW.litmus
  digest: sha256:48a21cceeb7f90e4
  origin: {template: cycles, seed: 0, number: 104}
  keys: ['1:r0', '2:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 2, 1], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 1, 2, 2], [2, 0,
        1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1], [2, 1, 2, 2]]
  - observation: sometimes
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1,
        2, 1], [1, 1, 2, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2],
      [2, 1, 2, 1], [2, 1, 2, 2]]
- file: cycles/SB+sc-and0.rlx+sub.acq-sc.litmus
  digest: sha256:28c1926882fe5f5a
  origin: {template: cycles, seed: 0, number: 105}
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a store with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [1, 0, 0], [1, 0, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0], [1, 0, 1]]
- file: cycles/MP+rlx-f.rel-_cas.rlx+rlx-f.acq-rlx.litmus
  digest: sha256:b5c48cd676a3ac1c
  origin: {template: cycles, seed: 0, number: 106}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 9: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/W+RW+WR+WR.litmus
  digest: sha256:2f9349b3963046d8
  origin: {template: cycles, seed: 0, number: 107}
  keys: ['1:r0', '2:r0', '3:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1, 1, 1], [1, 1,
        1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2]]
- file: cycles/WRC+rlx+rlx-f.rel-_add0.rlx-f.acq-rlx+rlx-_add0.ar-rlx+neg.litmus
  digest: sha256:c066b847d73b1715
  origin: {template: cycles, seed: 0, number: 108}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[-4, -4, -4], [-4, -4, -3], [-4, -3, -4], [-4, -3, -3], [-3, -4, -4], [-3, -4, -3], [-3, -3, -3]]
- file: cycles/R+rlx-f.rel-cas.rlx+rlx-f.sc-rlx.litmus
  digest: sha256:5636af0f661c0f97
  origin: {template: cycles, seed: 0, number: 109}
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 2], [0, 1, 2], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 2], [0, 1, 2], [1, 0, 2], [1, 1, 2]]
- file: cycles/W+RW+RW+WW.litmus
  digest: sha256:ce98e082f19020ef
  origin: {template: cycles, seed: 0, number: 110}
  keys: ['1:r0', '2:r0', x, z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 2, 1], [2, 0,
        1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1]]
  - observation: sometimes
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1,
        2, 1], [1, 1, 2, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2],
      [2, 1, 2, 1], [2, 1, 2, 2]]
- file: cycles/SB+sc-sc+sc-sc.litmus
  digest: sha256:bd2884ff40f89b8c
  origin: {template: cycles, seed: 0, number: 111}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a store with memory_order_seq_cst'
  - observation: never
    states: [[0, 1], [1, 0], [1, 1]]
- file: cycles/LB+acq-add0.sc-rlx+acq-f.rel-rel.litmus
  digest: sha256:9f927003fd05b87f
  origin: {template: cycles, seed: 0, number: 112}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 17: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
- file: cycles/W+RW+RW+WR.litmus
  digest: sha256:639364496a728eb1
  origin: {template: cycles, seed: 0, number: 113}
  keys: ['1:r0', '2:r0', '3:r0', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 1, 1], [1, 1,
        1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2]]
- file: cycles/CoRR+_xchg.rlx+con-addr-rlx.litmus
  digest: sha256:3773c366fe4b32f2
  origin: {template: cycles, seed: 0, number: 114}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/CoRR+_xchg.rlx+acq-rlx.litmus
  digest: sha256:d9d1863e09d7fa9e
  origin: {template: cycles, seed: 0, number: 115}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/W+RW+RW+RW.litmus
  digest: sha256:ce4f0cc6c7e0e537
  origin: {template: cycles, seed: 0, number: 116}
  keys: ['1:r0', '2:r0', '3:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [2, 0,
        0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1]]
  - models: [rc11]
    observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [2, 0,
        0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1], [2, 1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2],
      [2, 1, 1, 1], [2, 1, 1, 2]]
- file: cycles/2+2W+rlx-f.rel-rlx+rlx-f.rel-rlx+neg.litmus
  digest: sha256:72880f6b238d4a9b
  origin: {template: cycles, seed: 0, number: 117}
  keys: [x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[-2147483645, -2147483645], [-2147483645, -2147483644], [-2147483644, -2147483645]]
  - observation: sometimes
    states: [[-2147483645, -2147483645], [-2147483645, -2147483644], [-2147483644, -2147483645], [-2147483644, -2147483644]]
- file: cycles/2+2W+rlx-rel+rlx-f.rel-_or0.rlx-f.acq-cas.rlx+neg.litmus
  digest: sha256:3de56b4d7661337e
  origin: {template: cycles, seed: 0, number: 118}
  keys: ['1:r0', x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 18: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, -2, -3], [0, -2, -2], [1, -2, -3]]
  - observation: sometimes
    states: [[0, -2, -3], [0, -2, -2], [1, -2, -3], [1, -2, -2]]
- file: cycles/W+RW+RW+RR.litmus
  digest: sha256:0168394880e2340a
  origin: {template: cycles, seed: 0, number: 119}
  keys: ['1:r0', '2:r0', '3:r0', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: cycles/R+xchg.rlx-rlx+po.litmus
  digest: sha256:36efcce8a76b780f
  origin: {template: cycles, seed: 0, number: 120}
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 1], [0, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2]]
- file: cycles/LB+rlx-_add0.ar-rlx+acq-_xchg.rlx.litmus
  digest: sha256:ed9c56ad46cbcfb8
  origin: {template: cycles, seed: 0, number: 121}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/W+RW+RR+WW.litmus
  digest: sha256:73b112b28527709c
  origin: {template: cycles, seed: 0, number: 122}
  keys: ['1:r0', '2:r0', '2:r1', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 1, 1], [1, 1, 1, 2], [2, 0,
        0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 1, 1], [2, 1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2],
      [2, 1, 1, 1], [2, 1, 1, 2]]
- file: cycles/S+cas.rlx-f.acq-rlx+rlx-f.rel-rlx.litmus
  digest: sha256:b079dfe13cf2bf66
  origin: {template: cycles, seed: 0, number: 123}
  keys: ['0:r0', '1:r0', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_acquire'
  - observation: never
    states: [[0, 0, 1], [0, 1, 1], [1, 0, 2]]
- file: cycles/Z6.1+rlx-rel+rlx-cas.rel+acq-rlx.litmus
  digest: sha256:07cdd5029f7c303e
  origin: {template: cycles, seed: 0, number: 124}
  keys: ['1:r0', '2:r0', x, 'y']
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1]]
  - observation: sometimes
    states: [[1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [
        1, 1, 2, 2]]
- file: cycles/W+RW+RR+WR.litmus
  digest: sha256:488315a039168eb9
  origin: {template: cycles, seed: 0, number: 125}
  keys: ['1:r0', '2:r0', '2:r1', '3:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: cycles/LB+con-f.sc-cas.ar.acq+sc-f.acq-xchg.ar.litmus
  digest: sha256:04703b5d5500ef3d
  origin: {template: cycles, seed: 0, number: 126}
  keys: ['0:r0', '0:r1', '1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 19: this model does not define a load with memory_order_seq_cst'
  - observation: never
    states: [[0, 1, 0, 0], [0, 1, 1, 0], [1, 1, 0, 0]]
- file: cycles/WWC+rlx+rlx-f.acq-rlx+rlx-f.acq-cas.rlx.litmus
  digest: sha256:e12d1bf3045c4aa6
  origin: {template: cycles, seed: 0, number: 127}
  keys: ['1:r0', '2:r0', '2:r1', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a fence with memory_order_acquire'
  - models: [rc11, p1239]
    observation: sometimes
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 1, 0, 2], [0, 1, 1, 2], [1, 0, 1, 2], [2, 0, 0, 2], [2, 0, 1, 2], [
        2, 1, 0, 2], [2, 1, 1, 2]]
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 1, 0, 2], [0, 1, 1, 2], [1, 0, 1, 2], [2, 0, 0, 2], [2, 0, 1, 2], [
        2, 1, 0, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 1, 0, 2], [0, 1, 1, 2], [1, 0, 1, 2], [1, 1, 1, 2], [2, 0, 0, 2], [
        2, 0, 1, 2], [2, 1, 0, 2], [2, 1, 1, 2]]
- file: cycles/W+RR+WW+WW.litmus
  digest: sha256:db43002afe80348b
  origin: {template: cycles, seed: 0, number: 128}
  keys: ['1:r0', '1:r1', x, z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 2, 1], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1, 2, 1], [1, 1, 2, 2], [2, 0,
        1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 1, 1, 1], [2, 1, 1, 2], [2, 1, 2, 1], [2, 1, 2, 2]]
  - observation: sometimes
    states: [[0, 0, 1, 1], [0, 0, 1, 2], [0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 1, 1], [0, 1, 1, 2], [0, 1, 2, 1], [
        0, 1, 2, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 2], [1, 1,
        2, 1], [1, 1, 2, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 0, 2, 1], [2, 0, 2, 2], [2, 1, 1, 1], [2, 1, 1, 2],
      [2, 1, 2, 1], [2, 1, 2, 2]]
- file: cycles/W+RWC+rlx-xchg.rel+acq-rlx+sc-sc.litmus
  digest: sha256:9984c81765ced101
  origin: {template: cycles, seed: 0, number: 129}
  keys: ['0:r0', '1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1]]
  - models: [lkmm]
    unsupported: 'line 22: this model does not define a store with memory_order_seq_cst'
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1]]
- file: cycles/Z6.1+rlx-_xchg.rlx+sc-f.acq-rlx+sc-cas.rel.litmus
  digest: sha256:cab22ff4578e4135
  origin: {template: cycles, seed: 0, number: 130}
  keys: ['2:r0', '2:r1', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 2, 1], [0, 1, 2, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 2, 1]]
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a store with memory_order_seq_cst'
  - observation: sometimes
    states: [[0, 0, 2, 1], [0, 0, 2, 2], [0, 1, 2, 1], [0, 1, 2, 2], [1, 0, 2, 1], [1, 0, 2, 2], [1, 1, 2, 1], [
        1, 1, 2, 2]]
- file: cycles/W+RR+WW+WR.litmus
  digest: sha256:70567b522fcafd51
  origin: {template: cycles, seed: 0, number: 131}
  keys: ['1:r0', '1:r1', '3:r0', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1, 1, 1], [1, 1,
        1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2]]
- file: cycles/Z6.5+rlx-_add0.ar-rlx+rlx-rlx-data-cas.rlx+rlx-f.rel-_add0.rlx-f.acq-rlx.litmus
  digest: sha256:2c33c6f251a8bcf2
  origin: {template: cycles, seed: 0, number: 132}
  keys: ['1:r0', '1:r1', '2:r0', 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[1, 0, 0, 1, 2], [1, 0, 1, 1, 2], [1, 1, 1, 1, 2], [2, 0, 0, 1, 2], [2, 0, 0, 2, 2], [2, 0, 1, 1, 2],
      [2, 0, 1, 2, 2], [2, 1, 0, 1, 2], [2, 1, 1, 1, 2], [2, 1, 1, 2, 2]]
  - models: [lkmm]
    unsupported: 'line 26: this model does not define a fence with memory_order_release'
  - observation: sometimes
    states: [[1, 0, 0, 1, 2], [1, 0, 1, 1, 2], [1, 1, 0, 1, 2], [1, 1, 1, 1, 2], [2, 0, 0, 1, 2], [2, 0, 0, 2, 2],
      [2, 0, 1, 1, 2], [2, 0, 1, 2, 2], [2, 1, 0, 1, 2], [2, 1, 0, 2, 2], [2, 1, 1, 1, 2], [2, 1, 1, 2, 2]]
- file: cycles/R+rlx-rel+cas.acq-rlx.litmus
  digest: sha256:facd4a8742011640
  origin: {template: cycles, seed: 0, number: 133}
  keys: ['1:r0', '1:r1', 'y']
  answers:
  - observation: never
    states: [[0, 0, 1], [0, 1, 1], [1, 1, 2]]
- file: cycles/W+RR+WW+RW.litmus
  digest: sha256:187de995476c63cf
  origin: {template: cycles, seed: 0, number: 134}
  keys: ['1:r0', '1:r1', '3:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1, 1, 1], [1, 1, 1, 2], [2, 0,
        0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1], [2, 1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2],
      [2, 1, 1, 1], [2, 1, 1, 2]]
- file: cycles/SB+rlx-f.rel-add0.rlx-f.acq-rlx+rlx-f.rel-and0.rlx-f.acq-rlx.litmus
  digest: sha256:58c30e8770a54d88
  origin: {template: cycles, seed: 0, number: 135}
  keys: ['0:r0', '0:r1', '1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 9: this model does not define a fence with memory_order_release'
  - observation: never
    states: [[0, 0, 0, 1], [0, 1, 0, 0], [0, 1, 0, 1]]
- file: cycles/S+po+acq-rel.litmus
  digest: sha256:e3fcd6805e847b6c
  origin: {template: cycles, seed: 0, number: 136}
  keys: ['1:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 2], [1, 1]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: cycles/W+RR+WW+RR.litmus
  digest: sha256:82f36df74e49c823
  origin: {template: cycles, seed: 0, number: 137}
  keys: ['1:r0', '1:r1', '3:r0', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: cycles/WRW+WR+rlx+acq-rlx+rlx-f.sc-rlx.litmus
  digest: sha256:4b731d653fcc786b
  origin: {template: cycles, seed: 0, number: 138}
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: cycles/CoRR+_sub.rlx+acq-rlx.litmus
  digest: sha256:cd2ebbc33066367d
  origin: {template: cycles, seed: 0, number: 139}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/W+RR+WR+WW.litmus
  digest: sha256:6ca2d5286fa2d184
  origin: {template: cycles, seed: 0, number: 140}
  keys: ['1:r0', '1:r1', '2:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1, 1, 1], [1, 1, 1, 2], [2, 0,
        0, 1], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1], [2, 1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2],
      [2, 1, 1, 1], [2, 1, 1, 2]]
- file: kernel-cycles/2+2W+rlx-rel+rlx-rel.litmus
  digest: sha256:32b4dd01b186da80
  origin: {template: kernel-cycles, seed: 0, number: 1}
  keys: [x, 'y']
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: kernel-cycles/SB.litmus
  digest: sha256:93c22230179459d1
  origin: {template: kernel-cycles, seed: 0, number: 2}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/MP+rlx-_sub.rel+acq-rlx.litmus
  digest: sha256:907eef36ad2f093a
  origin: {template: kernel-cycles, seed: 0, number: 3}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: kernel-cycles/2+2W+cas.rlx-rlx+rlx-rel.litmus
  digest: sha256:2f1c596b8eeccbfd
  origin: {template: kernel-cycles, seed: 0, number: 4}
  keys: ['0:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: kernel-cycles/MP.litmus
  digest: sha256:29329568d3cbceb2
  origin: {template: kernel-cycles, seed: 0, number: 5}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/MP+rlx-_cas.rlx+rlx-rmb-rlx.litmus
  digest: sha256:53fc2344d0e50723
  origin: {template: kernel-cycles, seed: 0, number: 6}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/LB+rlx-wmb-rlx+rlx-ctrl-_xchg.rlx+neg.litmus
  digest: sha256:de6f79344f236681
  origin: {template: kernel-cycles, seed: 0, number: 7}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[-2147483646, -2147483646], [-2147483646, -2147483645]]
  - observation: sometimes
    states: [[-2147483646, -2147483646], [-2147483646, -2147483645], [-2147483645, -2147483645]]
- file: kernel-cycles/LB.litmus
  digest: sha256:789ad3d5f1e5cafd
  origin: {template: kernel-cycles, seed: 0, number: 8}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/WW+RW+WW+RW+rlx-wmb-rlx+rlx-rmb-rlx+rlx-rel+rlx-data-cas.rlx.litmus
  digest: sha256:6545478bcc26b976
  origin: {template: kernel-cycles, seed: 0, number: 9}
  keys: ['1:r0', '3:r0', '3:r1', x, z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 2, 1], [0, 0, 0, 2, 2], [0, 0, 2, 2, 1], [0, 0, 2, 2, 2], [0, 1, 0, 2, 1], [0, 1, 0, 2, 2],
      [0, 1, 2, 2, 1], [0, 1, 2, 2, 2], [1, 0, 0, 2, 1], [1, 0, 0, 2, 2], [1, 0, 2, 2, 1], [1, 0, 2, 2, 2], [1,
        1, 0, 2, 1], [1, 1, 2, 2, 1], [1, 1, 2, 2, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 2, 1], [0, 0, 0, 2, 2], [0, 0, 2, 2, 1], [0, 0, 2, 2, 2], [0, 1, 0, 2, 1], [0, 1, 0, 2, 2],
      [0, 1, 2, 2, 1], [0, 1, 2, 2, 2], [1, 0, 0, 2, 1], [1, 0, 0, 2, 2], [1, 0, 2, 2, 1], [1, 0, 2, 2, 2], [1,
        1, 0, 2, 1], [1, 1, 0, 2, 2], [1, 1, 2, 2, 1], [1, 1, 2, 2, 2]]
- file: kernel-cycles/CoRR+_xchg.rlx+rlx-addr-rlx.litmus
  digest: sha256:53dcfb0a5b90fda1
  origin: {template: kernel-cycles, seed: 0, number: 10}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: kernel-cycles/S.litmus
  digest: sha256:a9e001d98e352c29
  origin: {template: kernel-cycles, seed: 0, number: 11}
  keys: ['1:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 2], [1, 1]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: kernel-cycles/2+2W+cas.rlx-wmb-rlx+po.litmus
  digest: sha256:85cf757cfeca3f9c
  origin: {template: kernel-cycles, seed: 0, number: 12}
  keys: ['0:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: kernel-cycles/SB+po+_xchg.rlx-rlx+neg.litmus
  digest: sha256:ca6a8c9f5279db08
  origin: {template: kernel-cycles, seed: 0, number: 13}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[-4, -3], [-3, -4], [-3, -3]]
  - observation: sometimes
    states: [[-4, -4], [-4, -3], [-3, -4], [-3, -3]]
- file: kernel-cycles/R.litmus
  digest: sha256:dec5b316b3adaeff
  origin: {template: kernel-cycles, seed: 0, number: 14}
  keys: ['1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 1], [1, 2]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: kernel-cycles/R+_sub.rlx-rlx+po.litmus
  digest: sha256:5328aeca737144b2
  origin: {template: kernel-cycles, seed: 0, number: 15}
  keys: ['1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 1], [1, 2]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: kernel-cycles/MP+rlx-_cas.rlx+acq-rlx+neg.litmus
  digest: sha256:481c6ce526b2e958
  origin: {template: kernel-cycles, seed: 0, number: 16}
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[-4, -4], [-4, -3], [-3, -3]]
  - observation: sometimes
    states: [[-4, -4], [-4, -3], [-3, -4], [-3, -3]]
- file: kernel-cycles/2+2W.litmus
  digest: sha256:a9fc8a8ee3f8221c
  origin: {template: kernel-cycles, seed: 0, number: 17}
  keys: [x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: kernel-cycles/S+rlx-rel+rlx-cas.rel.litmus
  digest: sha256:0f66086e8b147505
  origin: {template: kernel-cycles, seed: 0, number: 18}
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc, lkmm, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0, 2], [0, 2, 2], [1, 2, 2]]
  - observation: sometimes
    states: [[0, 0, 2], [0, 2, 2], [1, 0, 2], [1, 2, 2]]
- file: kernel-cycles/Z6.2+rlx-wmb-rlx+rlx-rmb-cas.rlx+rlx-wmb-rlx.litmus
  digest: sha256:16ff9177405a1ea9
  origin: {template: kernel-cycles, seed: 0, number: 19}
  keys: ['1:r0', '1:r1', '2:r0', x]
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [
        1, 0, 1, 2]]
- file: kernel-cycles/WRC.litmus
  digest: sha256:3bf17e0a615b45a3
  origin: {template: kernel-cycles, seed: 0, number: 20}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/CoRR+rel+acq-ctrl-add0.sc.litmus
  digest: sha256:d79b7a48418804fd
  origin: {template: kernel-cycles, seed: 0, number: 21}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [1, 1]]
- file: kernel-cycles/SB+add.acq-rlx+po.litmus
  digest: sha256:f3f4e27d7075237a
  origin: {template: kernel-cycles, seed: 0, number: 22}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1]]
- file: kernel-cycles/RWC.litmus
  digest: sha256:e2b5855b129dc8a8
  origin: {template: kernel-cycles, seed: 0, number: 23}
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/LB+sub0.rlx-mb-rlx+rlx-rmb-add.rlx.litmus
  digest: sha256:8d5602e0d5ec81c3
  origin: {template: kernel-cycles, seed: 0, number: 24}
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0, 0], [0, 1, 0], [1, 0, 0]]
- file: kernel-cycles/3.2W+cas.sc-rel+rel-rlx+xchg.sc-rlx.litmus
  digest: sha256:6b46d97806142a3d
  origin: {template: kernel-cycles, seed: 0, number: 25}
  keys: ['0:r0', '2:r0', x, 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 1, 1], [0, 0, 1, 2, 1], [0, 1, 1, 1, 2], [0, 1, 1, 2, 2], [1, 0, 2, 1, 1], [1, 0, 2, 2, 1],
      [1, 1, 2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1, 1, 1], [0, 0, 1, 2, 1], [0, 1, 1, 1, 2], [0, 1, 1, 2, 2], [1, 0, 2, 1, 1], [1, 0, 2, 2, 1],
      [1, 1, 2, 1, 2], [1, 1, 2, 2, 2]]
- file: kernel-cycles/ISA2.litmus
  digest: sha256:0e9f7dcc5716d91e
  origin: {template: kernel-cycles, seed: 0, number: 26}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/LB+rlx-addr-rlx+rlx-data-_xchg.rlx.litmus
  digest: sha256:57bf9c7619a5b278
  origin: {template: kernel-cycles, seed: 0, number: 27}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/WWC+cas.rlx+rlx-_add0.sc-rlx+rlx-data-rlx.litmus
  digest: sha256:45c731134d7a5211
  origin: {template: kernel-cycles, seed: 0, number: 28}
  keys: ['0:r0', '1:r0', '2:r0', x]
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 1], [0, 1, 0, 1], [1, 0, 0, 2], [1, 0, 1, 2], [1, 1, 0, 2], [1, 2, 0, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 1, 1], [0, 1, 0, 1], [0, 1, 1, 1], [1, 0, 0, 2], [1, 0, 1, 2], [1, 1, 0, 2], [
        1, 1, 1, 2], [1, 2, 0, 2], [1, 2, 1, 2]]
- file: kernel-cycles/IRIW.litmus
  digest: sha256:deb560628ac7908c
  origin: {template: kernel-cycles, seed: 0, number: 29}
  keys: ['1:r0', '1:r1', '3:r0', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: kernel-cycles/CoRR+rlx+rlx-acq.litmus
  digest: sha256:1a8edc6c3465b492
  origin: {template: kernel-cycles, seed: 0, number: 30}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: kernel-cycles/2+2W+_xchg.rel-cas.rel+rel-rlx.litmus
  digest: sha256:0a68a4b9f9377dd7
  origin: {template: kernel-cycles, seed: 0, number: 31}
  keys: ['0:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 2], [2, 1, 2], [2, 2, 2]]
  - observation: sometimes
    states: [[0, 1, 2], [0, 2, 2], [2, 1, 2], [2, 2, 2]]
- file: kernel-cycles/CoRR.litmus
  digest: sha256:3beed0dec89d8df6
  origin: {template: kernel-cycles, seed: 0, number: 32}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: kernel-cycles/S+rlx-cas.rlx+rlx-data-rlx.litmus
  digest: sha256:ad49574c2d1bcd7b
  origin: {template: kernel-cycles, seed: 0, number: 33}
  keys: ['0:r0', '1:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2]]
- file: kernel-cycles/W+RR+WR+WW+rlx+rlx-ctrl-acq+rel-rlx+_cas.rlx-rel.litmus
  digest: sha256:479b91d36b58210f
  origin: {template: kernel-cycles, seed: 0, number: 34}
  keys: ['1:r0', '1:r1', '2:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [
        1, 0, 1, 2], [2, 0, 0, 1], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1], [2, 1,
        1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [
        1, 0, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1,
        1, 1], [2, 1, 1, 2]]
- file: kernel-cycles/CoRW.litmus
  digest: sha256:88f8f69c1c12e750
  origin: {template: kernel-cycles, seed: 0, number: 35}
  keys: ['1:r0', x]
  answers:
  - observation: never
    states: [[0, 1], [0, 2], [2, 1]]
- file: kernel-cycles/3.LB+po+sub0.acq-mb-_sub0.sc-rmb-rlx+rlx-mb-rel.litmus
  digest: sha256:48dd94fe7b8a97c3
  origin: {template: kernel-cycles, seed: 0, number: 36}
  keys: ['0:r0', '1:r0', '2:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/2+2W+rlx-wmb-rlx+cas.rlx-rmb-rlx.litmus
  digest: sha256:d1d490f1f1780111
  origin: {template: kernel-cycles, seed: 0, number: 37}
  keys: ['1:r0', x, 'y']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 1, 1], [0, 2, 1], [1, 1, 2], [1, 2, 2]]
  - observation: never
    states: [[0, 1, 1], [0, 2, 1], [1, 1, 2]]
- file: kernel-cycles/WWC.litmus
  digest: sha256:e5ef174ce86e32ba
  origin: {template: kernel-cycles, seed: 0, number: 38}
  keys: ['1:r0', '2:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [2, 0, 1], [2, 0, 2], [2, 1, 1]]
  - models: [rc11]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [2, 0, 1], [2, 0, 2], [2, 1, 1],
      [2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1],
      [2, 0, 2], [2, 1, 1], [2, 1, 2]]
- file: kernel-cycles/Z6.4+rlx-wmb-rlx+rlx-mb-rlx+_cas.rlx-rmb-rlx.litmus
  digest: sha256:28528cf1ba8897e4
  origin: {template: kernel-cycles, seed: 0, number: 39}
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/WW+RW+RW+WR+po+rlx-addr-_cas.rlx+rlx-data-rlx+po.litmus
  digest: sha256:470d2d76afdcb395
  origin: {template: kernel-cycles, seed: 0, number: 40}
  keys: ['1:r0', '2:r0', '3:r0', a]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 1, 1], [1, 1,
        1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2]]
- file: kernel-cycles/W+RWC.litmus
  digest: sha256:c1df0fae90890744
  origin: {template: kernel-cycles, seed: 0, number: 41}
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/2+2W+po+rlx-add0.rel-xchg.rlx.litmus
  digest: sha256:0eed4c21d6fc281d
  origin: {template: kernel-cycles, seed: 0, number: 42}
  keys: ['1:r0', '1:r1', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 2, 1], [0, 2, 1, 1], [0, 2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 2, 1], [0, 0, 2, 2], [0, 2, 1, 1], [0, 2, 1, 2]]
- file: kernel-cycles/RWC+rlx+acq-rlx+rlx-cas0.sc.litmus
  digest: sha256:d0f8636fcc8344b0
  origin: {template: kernel-cycles, seed: 0, number: 43}
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/3.SB.litmus
  digest: sha256:7fa64da19b32480c
  origin: {template: kernel-cycles, seed: 0, number: 44}
  keys: ['0:r0', '1:r0', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/SB+xchg.rlx-rlx-ctrl-rlx+rlx-rlx-ctrl-rlx.litmus
  digest: sha256:f8e07fa2cbd11a57
  origin: {template: kernel-cycles, seed: 0, number: 45}
  keys: ['0:r0', '0:r1', '0:r2', '1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 0, 1, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1]]
  - observation: sometimes
    states: [[0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1]]
- file: kernel-cycles/WRW+WR+rlx+acq-data-rlx+_xchg.rel-rlx.litmus
  digest: sha256:bba916a444759c28
  origin: {template: kernel-cycles, seed: 0, number: 46}
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/3.LB.litmus
  digest: sha256:7d21a4f188e9e145
  origin: {template: kernel-cycles, seed: 0, number: 47}
  keys: ['0:r0', '1:r0', '2:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/2+2W+rlx-mb-cas.acq+rlx-mb-rel.litmus
  digest: sha256:21f292b331b25d84
  origin: {template: kernel-cycles, seed: 0, number: 48}
  keys: ['0:r0', x, 'y']
  answers:
  - observation: never
    states: [[0, 1, 2], [2, 1, 2], [2, 2, 2]]
- file: kernel-cycles/S+rlx-wmb-rlx+rlx-wmb-cas.rlx.litmus
  digest: sha256:e9fc8d4e7d18245a
  origin: {template: kernel-cycles, seed: 0, number: 49}
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 2], [0, 2, 2], [1, 2, 2]]
  - observation: sometimes
    states: [[0, 0, 2], [0, 2, 2], [1, 0, 2], [1, 2, 2]]
- file: kernel-cycles/3.2W.litmus
  digest: sha256:178ec31687eed5e3
  origin: {template: kernel-cycles, seed: 0, number: 50}
  keys: [x, 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2], [2, 1, 1], [2, 1, 2], [2, 2, 1]]
  - observation: sometimes
    states: [[1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2], [2, 1, 1], [2, 1, 2], [2, 2, 1], [2, 2, 2]]
- file: kernel-cycles/S+po+sub0.rlx-rmb-rlx.litmus
  digest: sha256:2ba62e1047f6e1f6
  origin: {template: kernel-cycles, seed: 0, number: 51}
  keys: ['1:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 2], [1, 1]]
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: kernel-cycles/SB+cas.rlx-rmb-rlx+rlx-mb-rlx.litmus
  digest: sha256:b51c47c2e1f96775
  origin: {template: kernel-cycles, seed: 0, number: 52}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1]]
- file: kernel-cycles/Z6.0.litmus
  digest: sha256:f3b354e5cfe87d6d
  origin: {template: kernel-cycles, seed: 0, number: 53}
  keys: ['1:r0', '2:r0', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/ISA2+xchg.rlx-rel+po+rlx-rmb-rlx+neg.litmus
  digest: sha256:555c16b35e79f069
  origin: {template: kernel-cycles, seed: 0, number: 54}
  keys: ['0:r0', '1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[-4, -4, -4, -4], [-4, -4, -4, -3], [-4, -4, -3, -4], [-4, -4, -3, -3], [-4, -3, -4, -4], [-4, -3,
        -4, -3], [-4, -3, -3, -3]]
  - observation: sometimes
    states: [[-4, -4, -4, -4], [-4, -4, -4, -3], [-4, -4, -3, -4], [-4, -4, -3, -3], [-4, -3, -4, -4], [-4, -3,
        -4, -3], [-4, -3, -3, -4], [-4, -3, -3, -3]]
- file: kernel-cycles/Z6.4+rlx-rlx-ctrl-rlx+cas.acq-rlx+rlx-mb-rlx.litmus
  digest: sha256:2d5c1fe50afeb1f4
  origin: {template: kernel-cycles, seed: 0, number: 55}
  keys: ['0:r0', '1:r0', '1:r1', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 0, 0, 0, 1], [1, 0, 0, 1, 1], [1, 0, 1, 0, 1], [1, 0, 1, 1, 1], [1, 1, 0, 1, 2], [1, 1, 1, 0, 2],
      [1, 1, 1, 1, 2]]
  - observation: sometimes
    states: [[1, 0, 0, 0, 1], [1, 0, 0, 1, 1], [1, 0, 1, 0, 1], [1, 0, 1, 1, 1], [1, 1, 0, 0, 2], [1, 1, 0, 1, 2],
      [1, 1, 1, 0, 2], [1, 1, 1, 1, 2]]
- file: kernel-cycles/Z6.1.litmus
  digest: sha256:259f15c6e3311cdb
  origin: {template: kernel-cycles, seed: 0, number: 56}
  keys: ['2:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: kernel-cycles/CoRR+rlx+acq-addr-acq.litmus
  digest: sha256:7f9fa79baf4a5173
  origin: {template: kernel-cycles, seed: 0, number: 57}
  keys: ['1:r0', '1:r1']
  answers:
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: kernel-cycles/LB+acq-cas.rlx+acq-rlx.litmus
  digest: sha256:3e5307ea14dee582
  origin: {template: kernel-cycles, seed: 0, number: 58}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc, rc11, lkmm, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0], [1, 0, 1]]
- file: kernel-cycles/Z6.2.litmus
  digest: sha256:03c3537d918537a8
  origin: {template: kernel-cycles, seed: 0, number: 59}
  keys: ['1:r0', '2:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/R+add.sc-mb-rlx+rlx-mb-acq.litmus
  digest: sha256:0f269b7fa9456ec1
  origin: {template: kernel-cycles, seed: 0, number: 60}
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - observation: never
    states: [[0, 0, 1], [0, 1, 1], [0, 1, 2]]
- file: kernel-cycles/WRC+rlx+acq-rlx+acq-rlx.litmus
  digest: sha256:e5897c4f9986c85f
  origin: {template: kernel-cycles, seed: 0, number: 61}
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/Z6.3.litmus
  digest: sha256:f5a0d74fec8327f5
  origin: {template: kernel-cycles, seed: 0, number: 62}
  keys: ['2:r0', '2:r1', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/2+2W+rlx-wmb-cas.rlx+rlx-wmb-rlx.litmus
  digest: sha256:25087833520cfa1e
  origin: {template: kernel-cycles, seed: 0, number: 63}
  keys: ['0:r0', x, 'y']
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1, 2], [2, 1, 2], [2, 2, 2]]
  - observation: sometimes
    states: [[0, 1, 2], [0, 2, 2], [2, 1, 2], [2, 2, 2]]
- file: kernel-cycles/W+RW+RR+WR+rlx+sub0.rlx-rmb-rlx+rlx-addr-rlx+rlx-rlx-addr-rlx.litmus
  digest: sha256:ef9904d4599d4f80
  origin: {template: kernel-cycles, seed: 0, number: 64}
  keys: ['1:r0', '2:r0', '2:r1', '3:r0', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1],
      [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1,
        1, 0, 1, 1], [1, 1, 1, 1, 0], [1, 1, 1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1],
      [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1,
        1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 1, 0], [1, 1, 1, 1, 1]]
- file: kernel-cycles/Z6.4.litmus
  digest: sha256:b9d54b0f93873611
  origin: {template: kernel-cycles, seed: 0, number: 65}
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/2+2W+rlx-_xchg.rlx+po.litmus
  digest: sha256:3018f72f8a72a920
  origin: {template: kernel-cycles, seed: 0, number: 66}
  keys: [x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: kernel-cycles/Z6.0+rlx-wmb-rlx+acq-wmb-_xchg.acq+rlx-rmb-acq.litmus
  digest: sha256:67a3fdaddc89972d
  origin: {template: kernel-cycles, seed: 0, number: 67}
  keys: ['1:r0', '2:r0', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/Z6.5.litmus
  digest: sha256:10f061a35bb4842b
  origin: {template: kernel-cycles, seed: 0, number: 68}
  keys: ['2:r0', 'y', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]
- file: kernel-cycles/R+xchg.rlx-xchg.acq+rlx-mb-rlx.litmus
  digest: sha256:98ba54bc70038a33
  origin: {template: kernel-cycles, seed: 0, number: 69}
  keys: ['0:r0', '0:r1', '1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 2], [0, 2, 0, 1], [0, 2, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 2, 0, 1], [0, 2, 1, 1]]
- file: kernel-cycles/SB+rel-rlx+rel-mb-add0.rel.litmus
  digest: sha256:75ff197f47f186af
  origin: {template: kernel-cycles, seed: 0, number: 70}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/WRW+2W.litmus
  digest: sha256:a2ddc15fb667c802
  origin: {template: kernel-cycles, seed: 0, number: 71}
  keys: ['1:r0', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 2, 1], [2, 1, 1], [2, 1, 2], [2, 2, 1]]
  - observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2], [2, 1, 1],
      [2, 1, 2], [2, 2, 1], [2, 2, 2]]
- file: kernel-cycles/2+2W+po+_xchg.rlx-rlx.litmus
  digest: sha256:21269ec7baf8401a
  origin: {template: kernel-cycles, seed: 0, number: 72}
  keys: [x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: kernel-cycles/MP+rlx-cas.rlx+rlx-addr-rlx+neg.litmus
  digest: sha256:7fb38b0694f29dba
  origin: {template: kernel-cycles, seed: 0, number: 73}
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[-2147483646, -2147483646, -2147483646], [-2147483646, -2147483646, -2147483645], [-2147483646, -2147483645,
        -2147483645]]
  - observation: sometimes
    states: [[-2147483646, -2147483646, -2147483646], [-2147483646, -2147483646, -2147483645], [-2147483646, -2147483645,
        -2147483646], [-2147483646, -2147483645, -2147483645]]
- file: kernel-cycles/WRR+2W.litmus
  digest: sha256:45fd5931e037a326
  origin: {template: kernel-cycles, seed: 0, number: 74}
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1], [2, 1, 1], [2, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2], [2, 0, 1],
      [2, 0, 2], [2, 1, 1], [2, 1, 2]]
- file: kernel-cycles/R+rlx-rel+_xchg.acq-rlx.litmus
  digest: sha256:8f8df25e535209f5
  origin: {template: kernel-cycles, seed: 0, number: 75}
  keys: ['1:r0', 'y']
  answers:
  - observation: never
    states: [[0, 1], [1, 1], [1, 2]]
- file: kernel-cycles/RWC+_xchg.rlx+acq-ctrl-sub0.rlx+rlx-acq.litmus
  digest: sha256:8ec470091eeb527e
  origin: {template: kernel-cycles, seed: 0, number: 76}
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/WRW+WR.litmus
  digest: sha256:42c12d4e5981fb52
  origin: {template: kernel-cycles, seed: 0, number: 77}
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 0, 2], [1, 1, 1], [1, 1, 2]]
- file: kernel-cycles/LB+rlx-xchg.rel+acq-rlx.litmus
  digest: sha256:994059a7ddd77e1e
  origin: {template: kernel-cycles, seed: 0, number: 78}
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
- file: kernel-cycles/LB+cas0.rlx-ctrl-rlx+rlx-data-rlx.litmus
  digest: sha256:56df87778988f450
  origin: {template: kernel-cycles, seed: 0, number: 79}
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [1, 0], [1, 1]]
- file: kernel-cycles/IRRWIW.litmus
  digest: sha256:124e4aeed5dd37f7
  origin: {template: kernel-cycles, seed: 0, number: 80}
  keys: ['1:r0', '1:r1', '3:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1, 1, 1], [1, 1, 1, 2], [2, 0,
        0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 1, 0, 1], [2, 1, 0, 2], [2, 1, 1, 1], [2, 1, 1, 2]]
  - observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 0, 2], [0, 0, 1, 1], [0, 0, 1, 2], [0, 1, 0, 1], [0, 1, 0, 2], [0, 1, 1, 1], [
        0, 1, 1, 2], [1, 0, 0, 1], [1, 0, 0, 2], [1, 0, 1, 1], [1, 0, 1, 2], [1, 1, 0, 1], [1, 1, 0, 2], [1, 1,
        1, 1], [1, 1, 1, 2], [2, 0, 0, 1], [2, 0, 0, 2], [2, 0, 1, 1], [2, 0, 1, 2], [2, 1, 0, 1], [2, 1, 0, 2],
      [2, 1, 1, 1], [2, 1, 1, 2]]
- file: chains/index+release+rcu-nested+copy+load+marked.litmus
  digest: sha256:4a206187535fb1e9
  origin: {template: chains, seed: 0, number: 1}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+consume+load+marked.litmus
  digest: sha256:2a58467ae19f5423
  origin: {template: chains, seed: 0, number: 2}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+rcu+unmarked-parameter+integer-offset+load+marked.litmus
  digest: sha256:fe0fb3b08d17d93b
  origin: {template: chains, seed: 0, number: 3}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+dependent-release+listed+callee+marked.litmus
  digest: sha256:aba1be9ede8133fb
  origin: {template: chains, seed: 0, number: 4}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+load+marked.litmus
  digest: sha256:92c9c9feee7e85a7
  origin: {template: chains, seed: 0, number: 5}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+consume+if-equal-dep+load+unmarked.litmus
  digest: sha256:7e50bd4dd9ebe1de
  origin: {template: chains, seed: 0, number: 6}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+dependent-release+consume+update+marked.litmus
  digest: sha256:5f35f227c71af0e1
  origin: {template: chains, seed: 0, number: 7}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+load+unmarked.litmus
  digest: sha256:f9af446251803aae
  origin: {template: chains, seed: 0, number: 8}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+listed+equal-afterwards+extern-callee+unmarked.litmus
  digest: sha256:3afff05b66d5797c
  origin: {template: chains, seed: 0, number: 9}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-restricted, p0098-wording,
      p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index.plain+release+relaxed+ternary-operand+add+load+mmmu.litmus
  digest: sha256:a8b2e99350a9dc1c
  origin: {template: chains, seed: 0, number: 10}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - models: [lkmm]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
    flags: [data-race]
    undefined: true
  - models: [rc11, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 0], [0, 1]]
    flags: [data-race]
    undefined: true
- file: chains/index+release+consume+load+unmarked.litmus
  digest: sha256:551a73e0806c526b
  origin: {template: chains, seed: 0, number: 11}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+unlisted+unmarked-return+cast+equal-afterwards+load+mummm.litmus
  digest: sha256:e3c93ebe52cb2a04
  origin: {template: chains, seed: 0, number: 12}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+if-unequal+lock+unmarked.litmus
  digest: sha256:dea071c9ee32a683
  origin: {template: chains, seed: 0, number: 13}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+release+listed+load+marked.litmus
  digest: sha256:d60b261b7e36f923
  origin: {template: chains, seed: 0, number: 14}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+returned+unmarked-parameter+if-nonzero+callee+marked.litmus
  digest: sha256:d76e92ec02c94cd9
  origin: {template: chains, seed: 0, number: 15}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+dependent-release+consume+extern-call+cancel+index-mask+load+ummmm.litmus
  digest: sha256:75b14b07298a1fb7
  origin: {template: chains, seed: 0, number: 16}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/pointer+release+listed+load+unmarked.litmus
  digest: sha256:a0cb8a3ec93d97c4
  origin: {template: chains, seed: 0, number: 17}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+not-not+extern-call+load+unmarked.litmus
  digest: sha256:2026c4dfaeab3c51
  origin: {template: chains, seed: 0, number: 18}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer.plain+release+rcu-ended+integer-offset+equal-afterwards+load+unmarked.litmus
  digest: sha256:3b2f759e2f718466
  origin: {template: chains, seed: 0, number: 19}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [7, old]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+unlisted+load+marked.litmus
  digest: sha256:a136937f2cb57d17
  origin: {template: chains, seed: 0, number: 20}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+returned+if-equal+extern-callee+marked.litmus
  digest: sha256:f9e8478864b3b7f5
  origin: {template: chains, seed: 0, number: 21}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+release+rcu-ended+compare+copy+relay+load+unmarked.litmus
  digest: sha256:c2302f86a4a25bd2
  origin: {template: chains, seed: 0, number: 22}
  keys: ['1:v1', '2:r', '2:v4']
  answers:
  - models: [sc]
    observation: never
    states: [[fresh, 1, 1], [fresh, 7, 0], [old, 7, 0]]
  - observation: sometimes
    states: [[fresh, 0, 1], [fresh, 1, 1], [fresh, 7, 0], [old, 7, 0]]
- file: chains/pointer+release+unlisted+load+unmarked.litmus
  digest: sha256:0808417d804a0b24
  origin: {template: chains, seed: 0, number: 23}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer.plain+release+consume+mask+compare+unused-bit+load+marked.litmus
  digest: sha256:c5ab5fc3066837b6
  origin: {template: chains, seed: 0, number: 24}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, old], [1, fresh], [1, old]]
  - models: [rc11, lkmm, n2237, n2237-control]
    observation: never
    states: [[0, old], [1, fresh], [1, old]]
    flags: [data-race]
    undefined: true
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [0, old]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[0, old], [1, fresh]]
    flags: [data-race]
    undefined: true
- file: chains/pointer+release+consume+unmark+load+uum.litmus
  digest: sha256:fc71ffa3d4337d75
  origin: {template: chains, seed: 0, number: 25}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+returned+load+marked.litmus
  digest: sha256:85ff3f73a6bc0f2b
  origin: {template: chains, seed: 0, number: 26}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer.plain+release+listed+char-offset+cancel-pointer+load+marked.litmus
  digest: sha256:ab341ac21afee518
  origin: {template: chains, seed: 0, number: 27}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, old], [1, fresh], [1, old]]
  - models: [rc11, lkmm, n2237, n2237-control]
    observation: never
    states: [[0, old], [1, fresh], [1, old]]
    flags: [data-race]
    undefined: true
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [0, old]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[0, old], [1, fresh]]
    flags: [data-race]
    undefined: true
- file: chains/pointer+release+rcu-nested+mark+load+uum.litmus
  digest: sha256:8a4f4ddc100601e9
  origin: {template: chains, seed: 0, number: 28}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+returned+load+marked.litmus
  digest: sha256:70e123f25ce5bd73
  origin: {template: chains, seed: 0, number: 29}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer.plain+dependent-release+consume+if-unequal+field-address+store+marked.litmus
  digest: sha256:b1090afdbef939ba
  origin: {template: chains, seed: 0, number: 30}
  keys: ['1:v1', fresh.a]
  answers:
  - models: [p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[fresh, 2], [old, 1]]
- file: chains/pointer.plain+release+consume+integer-offset+store+marked.litmus
  digest: sha256:31881af3d7336c75
  origin: {template: chains, seed: 0, number: 31}
  keys: ['1:v1', fresh.a]
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[fresh, 2], [old, 1]]
- file: chains/pointer+release+returned+load+unmarked.litmus
  digest: sha256:63c5b5c7bf8b094e
  origin: {template: chains, seed: 0, number: 32}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+if-unequal+field-address+load+unmarked.litmus
  digest: sha256:c0b1f4181197ff51
  origin: {template: chains, seed: 0, number: 33}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/index+release+consume+extern-call+load+unmarked.litmus
  digest: sha256:742625a93b442423
  origin: {template: chains, seed: 0, number: 34}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/index+release+returned+load+unmarked.litmus
  digest: sha256:33209640f6a1bce1
  origin: {template: chains, seed: 0, number: 35}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+consume+next+load+marked.litmus
  digest: sha256:fee903da104e271a
  origin: {template: chains, seed: 0, number: 36}
  keys: ['1:r', '1:v1']
  answers:
  - models: [lkmm, n2195, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+rcu-ended+unmarked-return+lock+mum.litmus
  digest: sha256:62717c694fff89aa
  origin: {template: chains, seed: 0, number: 37}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2260, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+rcu+load+marked.litmus
  digest: sha256:e027833723747e39
  origin: {template: chains, seed: 0, number: 38}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer.plain+release+listed+if-between+load+unmarked.litmus
  digest: sha256:58721582e3ebaa74
  origin: {template: chains, seed: 0, number: 39}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[-1, old], [0, fresh]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+release+rcu+kill+ternary-condition+load+muum.litmus
  digest: sha256:58fc3ca8adbc12fb
  origin: {template: chains, seed: 0, number: 40}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, c++26]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/index+release+rcu+load+marked.litmus
  digest: sha256:0c8f8411c1f41260
  origin: {template: chains, seed: 0, number: 41}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+consume+dependency+char-offset+store+unmarked.litmus
  digest: sha256:a17d2ebc36712194
  origin: {template: chains, seed: 0, number: 42}
  keys: ['1:v1', fresh.a]
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1]]
  - observation: never
    states: [[fresh, 2], [old, 1]]
- file: chains/pointer.plain+fence+unlisted+unmarked-parameter+load+unmarked.litmus
  digest: sha256:c0b3d86e9e51919b
  origin: {template: chains, seed: 0, number: 43}
  keys: ['1:r', '1:v1']
  answers:
  - models: [lkmm]
    unsupported: 'line 18: this model does not define a fence with memory_order_release'
  - models: [sc, rc11, c++26, n2237, n2237-control]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [7, old]]
    flags: [data-race]
    undefined: true
- file: chains/pointer+release+rcu+load+unmarked.litmus
  digest: sha256:04ecbe5d5c017334
  origin: {template: chains, seed: 0, number: 44}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+listed+call+field-address+load+marked.litmus
  digest: sha256:cd1e7e21cd7cef29
  origin: {template: chains, seed: 0, number: 45}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+fence+consume+field-address+load+marked.litmus
  digest: sha256:4f0ba6215d0c9552
  origin: {template: chains, seed: 0, number: 46}
  keys: ['1:r', '1:v1']
  answers:
  - models: [lkmm]
    unsupported: 'line 13: this model does not define a fence with memory_order_release'
  - models: [sc, rc11, c++26, n2237, n2237-control]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/index+release+rcu+load+unmarked.litmus
  digest: sha256:3edadc792ea6982d
  origin: {template: chains, seed: 0, number: 47}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+relaxed+cancel-pointer+extern-call+store+unmarked.litmus
  digest: sha256:a67dfe2e68dfa7fe
  origin: {template: chains, seed: 0, number: 48}
  keys: ['1:v1', fresh.a]
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[fresh, 2], [old, 1], [old, 2]]
  - observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1], [old, 2]]
- file: chains/index+updated+consume+equal-afterwards+times-zero+update+marked.litmus
  digest: sha256:4f842a998a468c27
  origin: {template: chains, seed: 0, number: 49}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, c11, rc11, lkmm, n2260, p0098-rcu, p0098-typed, c++26, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: chains/pointer+release+rcu-ended+load+marked.litmus
  digest: sha256:7bdc149decb1420a
  origin: {template: chains, seed: 0, number: 50}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-rcu, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+if-equal+not-not+load+marked.litmus
  digest: sha256:c20e46ccc47633f9
  origin: {template: chains, seed: 0, number: 51}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[-1, 0], [0, 1], [1, 1]]
  - observation: never
    states: [[-1, 0], [1, 1]]
- file: chains/index+dependent-release+consume+ternary-condition+ternary-operand+extern-call+update+unmarked.litmus
  digest: sha256:cf7cb4cf3ab336dc
  origin: {template: chains, seed: 0, number: 52}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, c++26]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: chains/index+release+rcu-ended+load+marked.litmus
  digest: sha256:6c317d51f386bb0d
  origin: {template: chains, seed: 0, number: 53}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-rcu, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/index.plain+release+relaxed+relay+compare+load+marked.litmus
  digest: sha256:7dd2dad9252bb3c4
  origin: {template: chains, seed: 0, number: 54}
  keys: ['1:v1', '2:r', '2:v2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 7, 0], [1, 1, 1], [1, 7, 0]]
  - models: [rc11, lkmm, n2237, n2237-control]
    observation: sometimes
    states: [[0, 7, 0], [1, 0, 1], [1, 1, 1], [1, 7, 0]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 7, 0], [1, 0, 1], [1, 7, 0]]
    flags: [data-race]
    undefined: true
- file: chains/pointer+release+rcu+next+next+lock+unmarked.litmus
  digest: sha256:077895fb190dee3b
  origin: {template: chains, seed: 0, number: 55}
  keys: ['1:r', '1:v1']
  answers:
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+rcu-ended+load+unmarked.litmus
  digest: sha256:fa27920009e097ab
  origin: {template: chains, seed: 0, number: 56}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+if-equal+load+umm.litmus
  digest: sha256:1ce87d11a0f8f79b
  origin: {template: chains, seed: 0, number: 57}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[-1, 0], [0, 1], [1, 1]]
  - observation: never
    states: [[-1, 0], [1, 1]]
- file: chains/index+updated+consume+cancel+load+marked.litmus
  digest: sha256:385a9996e43ab723
  origin: {template: chains, seed: 0, number: 58}
  keys: ['1:r', '1:v1']
  answers:
  - models: [c++20, n2195, p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/index+release+rcu-ended+load+unmarked.litmus
  digest: sha256:0352994add414bb2
  origin: {template: chains, seed: 0, number: 59}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/index+updated+consume+equal-afterwards+load+marked.litmus
  digest: sha256:988ad5bc5a923c47
  origin: {template: chains, seed: 0, number: 60}
  keys: ['1:r', '1:v1']
  answers:
  - models: [c++20, n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class, p0868-synchronizes,
      p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/index.plain+release+consume+if-nonzero+load+unmarked.litmus
  digest: sha256:4ebaeb5b4a2a1c7a
  origin: {template: chains, seed: 0, number: 61}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[-1, 0], [0, 1]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[-1, 0], [1, 1]]
- file: chains/pointer+release+rcu-nested+load+marked.litmus
  digest: sha256:952e8614fcb54277
  origin: {template: chains, seed: 0, number: 62}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+republish+consume+ternary-condition+if-equal+lock+unmarked.litmus
  digest: sha256:ec0cd2b2757c1a24
  origin: {template: chains, seed: 0, number: 63}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[-1, old], [1, fresh]]
  - observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
- file: chains/pointer+release+listed+cast+ternary-operand+integer-offset+load+marked.litmus
  digest: sha256:6f25f10a0400ae1e
  origin: {template: chains, seed: 0, number: 64}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+rcu-nested+load+marked.litmus
  digest: sha256:937a39818069ba1b
  origin: {template: chains, seed: 0, number: 65}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/index+dependent-release+consume+not-not+one-element+update+marked.litmus
  digest: sha256:fc16ec2d97d5474c
  origin: {template: chains, seed: 0, number: 66}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/index+release+consume+ternary-operand+load+marked.litmus
  digest: sha256:521ba5679fe35839
  origin: {template: chains, seed: 0, number: 67}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/pointer+release+rcu-nested+load+unmarked.litmus
  digest: sha256:5812dcb573fdf6de
  origin: {template: chains, seed: 0, number: 68}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+returned+compare+if-between+load+marked.litmus
  digest: sha256:f806bd9f16270d93
  origin: {template: chains, seed: 0, number: 69}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/index+release+consume+kill+load+umm.litmus
  digest: sha256:11117ceeafe68727
  origin: {template: chains, seed: 0, number: 70}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, lkmm, p0098-whole-program, c++26]
    observation: never
    states: [[1, 1], [7, 0]]
  - observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
- file: chains/index+release+rcu-nested+load+unmarked.litmus
  digest: sha256:1a9cffb2970cfc4d
  origin: {template: chains, seed: 0, number: 71}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+consume+mark+ternary-condition+memory+load+marked.litmus
  digest: sha256:3a283fba787da50f
  origin: {template: chains, seed: 0, number: 72}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, c++26]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/index.plain+release+consume+cancel+store+marked.litmus
  digest: sha256:264daa12f0bde24b
  origin: {template: chains, seed: 0, number: 73}
  keys: ['1:v1', 'table[1]']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 2], [1, 2]]
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording,
      p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[0, 1], [0, 2], [1, 2]]
    flags: [data-race]
    undefined: true
- file: chains/pointer+release+relaxed+load+marked.litmus
  digest: sha256:4704e465abf7e4b4
  origin: {template: chains, seed: 0, number: 74}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/index+release+consume+add+store+unmarked.litmus
  digest: sha256:2c78b739fd5dc063
  origin: {template: chains, seed: 0, number: 75}
  keys: ['1:v1', 'table[1]']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [1, 2]]
  - observation: never
    states: [[0, 1], [1, 2]]
- file: chains/pointer+release+unlisted+unmarked-return+store+marked.litmus
  digest: sha256:077b6063dfcaf729
  origin: {template: chains, seed: 0, number: 76}
  keys: ['1:v1', fresh.a]
  answers:
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1]]
  - observation: never
    states: [[fresh, 2], [old, 1]]
- file: chains/index+release+relaxed+load+marked.litmus
  digest: sha256:18c889f0ee87f754
  origin: {template: chains, seed: 0, number: 77}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[1, 1], [7, 0]]
  - observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
- file: chains/pointer+release+consume+if-nonzero+update+unmarked.litmus
  digest: sha256:fcc49523a0b9c21a
  origin: {template: chains, seed: 0, number: 78}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+relaxed+unmark+load+marked.litmus
  digest: sha256:68dd0c4a70f524b1
  origin: {template: chains, seed: 0, number: 79}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/pointer+release+relaxed+load+unmarked.litmus
  digest: sha256:0403b1fa25bfd22e
  origin: {template: chains, seed: 0, number: 80}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/index+release+returned+ternary-operand+load+marked.litmus
  digest: sha256:fcbc86b1c590f683
  origin: {template: chains, seed: 0, number: 81}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/pointer.plain+dependent-release+consume+dependency+load+marked.litmus
  digest: sha256:762e5ede2b6fca32
  origin: {template: chains, seed: 0, number: 82}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-head]
    observation: sometimes
    states: [[0, fresh], [7, old]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+relaxed+load+unmarked.litmus
  digest: sha256:d0f247929a2e7a51
  origin: {template: chains, seed: 0, number: 83}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[1, 1], [7, 0]]
  - observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
- file: chains/index+release+returned+ternary-operand+load+unmarked.litmus
  digest: sha256:7f88103210447b9a
  origin: {template: chains, seed: 0, number: 84}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail,
      p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/pointer.plain+release+consume+char-offset+if-unequal+load+marked.litmus
  digest: sha256:64cd7f719c782c66
  origin: {template: chains, seed: 0, number: 85}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[-1, old], [0, fresh]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+release+consume+copy+load+marked.litmus
  digest: sha256:c960cea06bec029b
  origin: {template: chains, seed: 0, number: 86}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+fence+consume+integer-cast+memory+update+marked.litmus
  digest: sha256:437764059d38cd74
  origin: {template: chains, seed: 0, number: 87}
  keys: ['1:r', '1:v1']
  answers:
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a fence with memory_order_release'
  - models: [sc, rc11, c++26, n2237, n2237-control]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/index+release+consume+cancel+logical+load+marked.litmus
  digest: sha256:6437bf63e47e1b96
  origin: {template: chains, seed: 0, number: 88}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, lkmm, n2260, c++26]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: chains/index+release+consume+copy+load+marked.litmus
  digest: sha256:b38a37aa56b99bc4
  origin: {template: chains, seed: 0, number: 89}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer.plain+release+consume+field-address+ternary-condition+load+unmarked.litmus
  digest: sha256:181e9d0b3f3543e4
  origin: {template: chains, seed: 0, number: 90}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, c++26]
    observation: never
    states: [[1, fresh], [7, old]]
  - models: [lkmm, n2237, n2237-control]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, fresh], [7, old]]
    flags: [data-race]
    undefined: true
- file: chains/pointer+dependent-release+consume+mark+update+marked.litmus
  digest: sha256:5d5a177b1ad729c6
  origin: {template: chains, seed: 0, number: 91}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+copy+load+unmarked.litmus
  digest: sha256:3e25ffc1dd1f0bbf
  origin: {template: chains, seed: 0, number: 92}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+republish+consume+dependency+mask+load+marked.litmus
  digest: sha256:871b639c23ca8a20
  origin: {template: chains, seed: 0, number: 93}
  keys: ['1:r', '1:v1']
  answers:
  - models: [c++20, lkmm, n2195, p0098-head, p0098-wording, c++26, p1239, p1239-literal, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+integer-offset+store+marked.litmus
  digest: sha256:6dc18b4b2ed11564
  origin: {template: chains, seed: 0, number: 94}
  keys: ['1:v1', fresh.a]
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1]]
  - observation: never
    states: [[fresh, 2], [old, 1]]
- file: chains/pointer+release+consume+mark+load+unmarked.litmus
  digest: sha256:ed277bcb3329a950
  origin: {template: chains, seed: 0, number: 95}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+store+marked.litmus
  digest: sha256:121a4a888a3d7799
  origin: {template: chains, seed: 0, number: 96}
  keys: ['1:v1', fresh.a]
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1]]
  - observation: never
    states: [[fresh, 2], [old, 1]]
- file: chains/index.plain+release+returned+index-mask+if-equal+index-mask+load+marked.litmus
  digest: sha256:7f81a1f202df15b1
  origin: {template: chains, seed: 0, number: 97}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording,
      p0098-storage-class]
    observation: sometimes
    states: [[-1, 0], [0, 1]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[-1, 0], [1, 1]]
- file: chains/index+release+consume+mark+load+unmarked.litmus
  digest: sha256:141a6c4be7fab15d
  origin: {template: chains, seed: 0, number: 98}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/index+republish+rcu-nested+one-element+select+load+unmarked.litmus
  digest: sha256:c3fd94f652d0d0f0
  origin: {template: chains, seed: 0, number: 99}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: chains/pointer+release+listed+cancel-pointer+if-equal-dep+char-offset+load+marked.litmus
  digest: sha256:771d6643c54781ff
  origin: {template: chains, seed: 0, number: 100}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [0, old], [1, fresh], [1, old]]
  - observation: never
    states: [[0, old], [1, fresh], [1, old]]
- file: chains/pointer+release+consume+unmark+load+marked.litmus
  digest: sha256:c643526b806001f0
  origin: {template: chains, seed: 0, number: 101}
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+call+unmark+load+marked.litmus
  digest: sha256:6a15efd346be5bec
  origin: {template: chains, seed: 0, number: 102}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+dependent-release+consume+char-offset+unmark+load+ummm.litmus
  digest: sha256:9304a34df06417c1
  origin: {template: chains, seed: 0, number: 103}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+unmark+load+marked.litmus
  digest: sha256:625ccedaf16f64e3
  origin: {template: chains, seed: 0, number: 104}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/index+release+consume+logical+update+unmarked.litmus
  digest: sha256:5d206ede61311f32
  origin: {template: chains, seed: 0, number: 105}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, lkmm, n2260, c++26]
    observation: never
    states: [[1, 1], [7, 0]]
  - observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
- file: chains/pointer+release+consume+mask+call+integer-cast+load+unmarked.litmus
  digest: sha256:20cca13e4a6b293c
  origin: {template: chains, seed: 0, number: 106}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-wording,
      p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+kill+load+marked.litmus
  digest: sha256:1360d401e53713cd
  origin: {template: chains, seed: 0, number: 107}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, lkmm, n2195, p0098-whole-program, c++26]
    observation: never
    states: [[1, fresh], [7, old]]
  - observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
- file: chains/index+release+consume+ternary-operand+one-element+load+marked.litmus
  digest: sha256:662955586fd0bf99
  origin: {template: chains, seed: 0, number: 108}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/pointer+release+consume+mask+load+marked.litmus
  digest: sha256:41361bba7121c2c7
  origin: {template: chains, seed: 0, number: 109}
  keys: ['1:r', '1:v1']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-wording]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+kill+load+marked.litmus
  digest: sha256:316a4dedd533c86d
  origin: {template: chains, seed: 0, number: 110}
  keys: ['1:r', '1:v1']
  answers:
  - models: [sc, rc11, lkmm, p0098-whole-program, c++26]
    observation: never
    states: [[1, 1], [7, 0]]
  - observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
- file: rcu/LB+o-mb-o+o-sr-o+o-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:270d9f14387530ba
  origin: {template: rcu, seed: 0, number: 1}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+o-sr-o.litmus
  digest: sha256:547894fcc0b4746b
  origin: {template: rcu, seed: 0, number: 2}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:b886eebd041a316d
  origin: {template: rcu, seed: 0, number: 3}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-rulk-o+o-sr-o+o-sr-o+o-sr-o.litmus
  digest: sha256:46a510bb5fab3a5c
  origin: {template: rcu, seed: 0, number: 4}
  keys: ['1:r1', '2:r1', '3:r1', '3:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/LB+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:d628e0ceb91c9760
  origin: {template: rcu, seed: 0, number: 5}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+rlk-o-o-rulk+rlk-o-rulk-o.litmus
  digest: sha256:727a44d2f0993c3e
  origin: {template: rcu, seed: 0, number: 6}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+o-sr-o+o-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:696aaa8a58aff246
  origin: {template: rcu, seed: 0, number: 7}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+o-sr-o.litmus
  digest: sha256:f64d5b489b61cacb
  origin: {template: rcu, seed: 0, number: 8}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+o-sr-o+rlk-o-o-rulk+rlk-rlk-o-rulk-o-rulk.litmus
  digest: sha256:427601c255e18661
  origin: {template: rcu, seed: 0, number: 9}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1], [
        1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:c025378dd249b128
  origin: {template: rcu, seed: 0, number: 10}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:bb2b36843e2388a5
  origin: {template: rcu, seed: 0, number: 11}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-o+o-sr-sr-o+rlk-o-rlk-o-rulk-rulk.litmus
  digest: sha256:c0e52496189b18fb
  origin: {template: rcu, seed: 0, number: 12}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 15: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-o-rulk+a-r+rlk-rlk-o-rulk-o-rulk+rlk-o-o-rulk+o-sr-o.litmus
  digest: sha256:9504fe72fb4ebfc8
  origin: {template: rcu, seed: 0, number: 13}
  keys: ['1:r1', '2:r1', '3:r1', '4:r1', '4:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 44: this model does not define synchronize_rcu'}
- file: rcu/SB+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:e0cadfc21c6d8f70
  origin: {template: rcu, seed: 0, number: 14}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/SB+o-sr-o+o-sr-o+o-sr-sr-o+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:f8f84c51a5be7a43
  origin: {template: rcu, seed: 0, number: 15}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1', '5:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0], [0, 0, 0, 1, 0, 1],
      [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0, 1, 0, 1, 0], [0, 0,
        1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1, 1, 1], [0, 1, 0, 0,
        0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0], [0, 1, 0, 1, 0, 1],
      [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1, 1, 0, 1, 0], [0, 1,
        1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1, 1, 1], [1, 0, 0, 0,
        0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0], [1, 0, 0, 1, 0, 1],
      [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0], [1, 0,
        1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1, 1, 1], [1, 1, 0, 0,
        0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0], [1, 1, 0, 1, 0, 1],
      [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1, 1, 0, 1, 0], [1, 1,
        1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1, 1, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1,
        1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+o-mb-o+o-rlk-o-rulk+o-sr-o+rlk-rlk-o-rulk-o-rulk.litmus
  digest: sha256:167f6d5392856a27
  origin: {template: rcu, seed: 0, number: 16}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 25: this model does not define synchronize_rcu'}
- file: rcu/MP+o-sr-o+o-sr-o.litmus
  digest: sha256:74636e8b9fc466f3
  origin: {template: rcu, seed: 0, number: 17}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-rulk-o+rlk-rlk-o-rulk-o-rulk.litmus
  digest: sha256:dbc0c125f5e8eae4
  origin: {template: rcu, seed: 0, number: 18}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+o-sr-sr-o.litmus
  digest: sha256:cffc7b3f35906ec9
  origin: {template: rcu, seed: 0, number: 19}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:627d4b3e7a9bbbf8
  origin: {template: rcu, seed: 0, number: 20}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: rcu/LB+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-rulk-rlk-o-rulk.litmus
  digest: sha256:018365aa4dbaefb8
  origin: {template: rcu, seed: 0, number: 21}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: rcu/LB+rlk-o-o-rulk+rlk-o-rlk-o-rulk-rulk+rlk-o-o-rulk+rlk-o-rulk-o.litmus
  digest: sha256:36c6ed6ed79bc0fa
  origin: {template: rcu, seed: 0, number: 22}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: rcu/MP+rlk-o-o-rulk+o-sr-o.litmus
  digest: sha256:5df62fc5d19a2b64
  origin: {template: rcu, seed: 0, number: 23}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - {unsupported: 'line 17: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-rlk-o-rulk-rulk.litmus
  digest: sha256:d0211dc53f819000
  origin: {template: rcu, seed: 0, number: 24}
  keys: ['1:r1', '2:r1', '3:r1', '4:r1', '5:r1', '5:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1,
        1, 1]]
- file: rcu/MP+o-mb-o+rlk-o-rulk-o.litmus
  digest: sha256:ebc49d84f4028dae
  origin: {template: rcu, seed: 0, number: 25}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/MP+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:75badecd80baee42
  origin: {template: rcu, seed: 0, number: 26}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+a-r+o-sr-o.litmus
  digest: sha256:7e83d4c02b7ab8a4
  origin: {template: rcu, seed: 0, number: 27}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 15: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+o-sr-sr-o+rlk-o-o-rulk+rlk-o-rulk-o.litmus
  digest: sha256:0761f367c40ee551
  origin: {template: rcu, seed: 0, number: 28}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+o-sr-o+o-sr-o.litmus
  digest: sha256:ef4c2a57b5e46341
  origin: {template: rcu, seed: 0, number: 29}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+o-sr-o+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:ed6653283a9e72c0
  origin: {template: rcu, seed: 0, number: 30}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-rlk-o-rulk-o-rulk+rlk-rlk-o-rulk-o-rulk.litmus
  digest: sha256:106c726726ed5b20
  origin: {template: rcu, seed: 0, number: 31}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+o-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:ecba109b07fc0b2b
  origin: {template: rcu, seed: 0, number: 32}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-rlk-o-rulk+rlk-o-o-rulk+o-sr-o+rlk-o-rlk-o-rulk-rulk.litmus
  digest: sha256:cd8bcfff3bd7cdb8
  origin: {template: rcu, seed: 0, number: 33}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1], [
        1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 26: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-o-rulk+o-o.litmus
  digest: sha256:4454d19226fbdd6e
  origin: {template: rcu, seed: 0, number: 34}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+o-sr-o+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:63ad8ed1ec35d78d
  origin: {template: rcu, seed: 0, number: 35}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-o-rulk+o-sr-o+a-r+rlk-o-o-rulk+rlk-o-o-rulk+o-rlk-o-rulk.litmus
  digest: sha256:fcbaeea837260b70
  origin: {template: rcu, seed: 0, number: 36}
  keys: ['1:r1', '2:r1', '3:r1', '4:r1', '5:r1', '5:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1,
        1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/LB+o-mb-o+rlk-o-o-rulk+o-sr-o.litmus
  digest: sha256:4864c27f9aed47fe
  origin: {template: rcu, seed: 0, number: 37}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 25: this model does not define synchronize_rcu'}
- file: rcu/LB+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:f74585f9417e619c
  origin: {template: rcu, seed: 0, number: 38}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: rcu/SB+o-sr-o+o-sr-o+o-sr-o.litmus
  digest: sha256:6082dee18aba3964
  origin: {template: rcu, seed: 0, number: 39}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+a-r+a-r+o-sr-o+o-sr-o+o-sr-o.litmus
  digest: sha256:64072dc664f10d79
  origin: {template: rcu, seed: 0, number: 40}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 22: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:73373b5c717c0cee
  origin: {template: rcu, seed: 0, number: 41}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+rlk-o-o-rulk+rlk-o-rulk-rlk-o-rulk.litmus
  digest: sha256:07b7e7ed572d28ba
  origin: {template: rcu, seed: 0, number: 42}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+o-mb-o+o-sr-o+rlk-o-o-rulk+o-sr-o+o-sr-o.litmus
  digest: sha256:7a962fd066ac2e96
  origin: {template: rcu, seed: 0, number: 43}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/SB+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:04d946d1c771f26a
  origin: {template: rcu, seed: 0, number: 44}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: rcu/LB+a-r+o-sr-o+rlk-o-rulk-rlk-o-rulk.litmus
  digest: sha256:f8969dc9515d7c8d
  origin: {template: rcu, seed: 0, number: 45}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 15: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+o-sr-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:4326ac71ff955708
  origin: {template: rcu, seed: 0, number: 46}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1], [
        1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+o-sr-o+o-sr-o+o-sr-o.litmus
  digest: sha256:e2283404c9f97faf
  origin: {template: rcu, seed: 0, number: 47}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: rcu/MP+o-sr-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:4e4ee58cf8624466
  origin: {template: rcu, seed: 0, number: 48}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+o-sr-o+o-sr-sr-o.litmus
  digest: sha256:c33f34cdc7e3bb63
  origin: {template: rcu, seed: 0, number: 49}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+o-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:cdc02a597e1f3e45
  origin: {template: rcu, seed: 0, number: 50}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+o-sr-o+o-sr-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:0bcca2bbe2211f4e
  origin: {template: rcu, seed: 0, number: 51}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1], [
        1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+rlk-o-o-rulk+o-sr-o+rlk-o-rulk-o.litmus
  digest: sha256:92e6e8fe90c6f4da
  origin: {template: rcu, seed: 0, number: 52}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+o-sr-o+rlk-o-o-rulk+o-sr-o.litmus
  digest: sha256:c355c22e225993ad
  origin: {template: rcu, seed: 0, number: 53}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: rcu/LB+o-rlk-o-rulk+rlk-o-o-rulk+o-sr-o+rlk-o-o-rulk+o-sr-o.litmus
  digest: sha256:74f44985e901548c
  origin: {template: rcu, seed: 0, number: 54}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 26: this model does not define synchronize_rcu'}
- file: rcu/SB+o-o+rlk-o-o-rulk.litmus
  digest: sha256:06745de7f1f57b2d
  origin: {template: rcu, seed: 0, number: 55}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/MP+rlk-o-o-rulk+o-sr-o+o-sr-o.litmus
  digest: sha256:418a49d247af01be
  origin: {template: rcu, seed: 0, number: 56}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-o-rulk+rlk-o-rulk-o.litmus
  digest: sha256:c76e01dcbb940efd
  origin: {template: rcu, seed: 0, number: 57}
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+o-mb-o+o-o+o-sr-o+rlk-rlk-o-rulk-o-rulk.litmus
  digest: sha256:3474ce16ee5119b1
  origin: {template: rcu, seed: 0, number: 58}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 23: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-o-rulk+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:ab0973b41d708600
  origin: {template: rcu, seed: 0, number: 59}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+o-sr-sr-o+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:f3e50b211e28102b
  origin: {template: rcu, seed: 0, number: 60}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1', '5:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1,
        1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-rulk-rlk-o-rulk.litmus
  digest: sha256:2da69e518e9941aa
  origin: {template: rcu, seed: 0, number: 61}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: rcu/MP+rlk-o-o-rulk+rlk-o-o-rulk+o-sr-o.litmus
  digest: sha256:a087934027782d47
  origin: {template: rcu, seed: 0, number: 62}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 26: this model does not define synchronize_rcu'}
- file: rcu/SB+o-rlk-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-rulk-rlk-o-rulk+rlk-o-o-rulk+o-sr-o.litmus
  digest: sha256:fe9c2fd1af98e427
  origin: {template: rcu, seed: 0, number: 63}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1', '5:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0], [0, 0, 0, 1, 0, 1],
      [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0, 1, 0, 1, 0], [0, 0,
        1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1, 1, 1], [0, 1, 0, 0,
        0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0], [0, 1, 0, 1, 0, 1],
      [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1, 1, 0, 1, 0], [0, 1,
        1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1, 1, 1], [1, 0, 0, 0,
        0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0], [1, 0, 0, 1, 0, 1],
      [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0, 1, 0, 1, 0], [1, 0,
        1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1, 1, 1], [1, 1, 0, 0,
        0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0], [1, 1, 0, 1, 0, 1],
      [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1, 1, 0, 1, 0], [1, 1,
        1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1, 1, 1]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 1], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 1], [0, 0, 0, 1, 1, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 0, 1], [0, 0,
        1, 0, 1, 0], [0, 0, 1, 0, 1, 1], [0, 0, 1, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 0, 1, 1, 1, 0], [0, 0, 1, 1,
        1, 1], [0, 1, 0, 0, 0, 0], [0, 1, 0, 0, 0, 1], [0, 1, 0, 0, 1, 0], [0, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 0],
      [0, 1, 0, 1, 0, 1], [0, 1, 0, 1, 1, 0], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 0, 0], [0, 1, 1, 0, 0, 1], [0, 1,
        1, 0, 1, 0], [0, 1, 1, 0, 1, 1], [0, 1, 1, 1, 0, 0], [0, 1, 1, 1, 0, 1], [0, 1, 1, 1, 1, 0], [0, 1, 1, 1,
        1, 1], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 1], [1, 0, 0, 1, 0, 0],
      [1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0], [1, 0, 1, 0, 0, 1], [1, 0,
        1, 0, 1, 0], [1, 0, 1, 0, 1, 1], [1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [1, 0, 1, 1,
        1, 1], [1, 1, 0, 0, 0, 0], [1, 1, 0, 0, 0, 1], [1, 1, 0, 0, 1, 0], [1, 1, 0, 0, 1, 1], [1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1], [1, 1, 0, 1, 1, 0], [1, 1, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 1], [1, 1,
        1, 0, 1, 0], [1, 1, 1, 0, 1, 1], [1, 1, 1, 1, 0, 0], [1, 1, 1, 1, 0, 1], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1,
        1, 1]]
  - {unsupported: 'line 55: this model does not define synchronize_rcu'}
- file: rcu/SB+o-sr-o+o-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:761030cab8b955fc
  origin: {template: rcu, seed: 0, number: 64}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1], [
        1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:472ee9ab42289b0c
  origin: {template: rcu, seed: 0, number: 65}
  keys: ['1:r1', '2:r1', '2:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: rcu/LB+o-sr-o+o-sr-o+rlk-o-o-rulk+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:859d3f817345cd74
  origin: {template: rcu, seed: 0, number: 66}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+a-r+rlk-o-o-rulk.litmus
  digest: sha256:f3f171b8dafa6cc4
  origin: {template: rcu, seed: 0, number: 67}
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+o-sr-o+o-sr-o+o-sr-o+o-sr-o.litmus
  digest: sha256:cf092ac3fa6cced1
  origin: {template: rcu, seed: 0, number: 68}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/SB+o-rlk-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:581fb68ed4eb8f3f
  origin: {template: rcu, seed: 0, number: 69}
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: rcu/LB+o-o+o-sr-o+rlk-o-o-rulk+rlk-o-rlk-o-rulk-rulk+o-sr-o.litmus
  digest: sha256:391fd24928c22889
  origin: {template: rcu, seed: 0, number: 70}
  keys: ['0:r1', '1:r1', '2:r1', '3:r1', '4:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0]]
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 0, 1, 0, 1],
      [0, 0, 1, 1, 0], [0, 0, 1, 1, 1], [0, 1, 0, 0, 0], [0, 1, 0, 0, 1], [0, 1, 0, 1, 0], [0, 1, 0, 1, 1], [0,
        1, 1, 0, 0], [0, 1, 1, 0, 1], [0, 1, 1, 1, 0], [0, 1, 1, 1, 1], [1, 0, 0, 0, 0], [1, 0, 0, 0, 1], [1, 0,
        0, 1, 0], [1, 0, 0, 1, 1], [1, 0, 1, 0, 0], [1, 0, 1, 0, 1], [1, 0, 1, 1, 0], [1, 0, 1, 1, 1], [1, 1, 0,
        0, 0], [1, 1, 0, 0, 1], [1, 1, 0, 1, 0], [1, 1, 0, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 0, 1], [1, 1, 1, 1,
        0], [1, 1, 1, 1, 1]]
  - {unsupported: 'line 15: this model does not define synchronize_rcu'}
- file: thin-air/LB+constant.sc.rlx+data+data.litmus
  digest: sha256:20f66a796f8aff80
  origin: {template: thin-air, seed: 0, number: 1}
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_seq_cst'
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 42, 0], [0, 42, 42]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 42, 0], [0, 42, 42], [42, 42, 42]]
- file: thin-air/LB+data+data.litmus
  digest: sha256:9fe0cad062342dd8
  origin: {template: thin-air, seed: 0, number: 2}
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: thin-air/LB+flipped+data.sc.rlx.litmus
  digest: sha256:192f29cb11edb655
  origin: {template: thin-air, seed: 0, number: 3}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a load with memory_order_seq_cst'
  - observation: never
    states: [[0, 0], [0, 1]]
- file: thin-air/LB+data.ls.rlx+both-branches.litmus
  digest: sha256:f95a7c11ddb82605
  origin: {template: thin-air, seed: 0, number: 4}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [42, 0]]
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_load_store'
  - models: [p1239, p1239-literal]
    observation: sometimes
    states: [[0, 0], [42, 0], [42, 42]]
    thin_air: [[42, 42]]
  - {unsupported: 'line 6: this model does not define memory_order_load_store'}
- file: thin-air/LB+constant+constant.litmus
  digest: sha256:29d968d0f3b704f3
  origin: {template: thin-air, seed: 0, number: 5}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: thin-air/LB+both-branches+cancelled.rlx.rel.litmus
  digest: sha256:abca478e2d5b3778
  origin: {template: thin-air, seed: 0, number: 6}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: thin-air/LB+both-branches+constant.litmus
  digest: sha256:5970d8bdabada379
  origin: {template: thin-air, seed: 0, number: 7}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: thin-air/LB+data+constant.litmus
  digest: sha256:d3d1130af2383507
  origin: {template: thin-air, seed: 0, number: 8}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 0], [42, 42]]
- file: thin-air/LB+fenced.con.rel+reloaded.rlx.sc.litmus
  digest: sha256:bb6ea18536496f39
  origin: {template: thin-air, seed: 0, number: 9}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a fence with memory_order_acq_rel'
  - observation: never
    states: [[0, 0]]
- file: thin-air/LB+data.ls.sc+control.con.rlx.litmus
  digest: sha256:b4b357c73d990612
  origin: {template: thin-air, seed: 0, number: 10}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0]]
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_load_store'
  - models: [p1239, p1239-literal]
    observation: sometimes
    states: [[0, 0], [42, 42]]
  - {unsupported: 'line 6: this model does not define memory_order_load_store'}
- file: thin-air/LB+control+control.litmus
  digest: sha256:a663a0dcf8a55f63
  origin: {template: thin-air, seed: 0, number: 11}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 42]]
- file: thin-air/LB+untaken+reloaded.acq.rlx.litmus
  digest: sha256:75685a06d43a7ab6
  origin: {template: thin-air, seed: 0, number: 12}
  keys: ['0:untaken', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [0, 42], [1, 0], [1, 42]]
    flags: [unspecified-value]
    thin_air: [[1, 0], [1, 42]]
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 42]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [1, 0], [1, 42]]
    thin_air: [[1, 0], [1, 42]]
- file: thin-air/LB+reloaded.ls.rlx+untaken.ls.rel.litmus
  digest: sha256:0b9b181aaa656ace
  origin: {template: thin-air, seed: 0, number: 13}
  keys: ['0:r', '1:untaken']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [42, 0]]
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_load_store'
  - models: [p1239, p1239-literal]
    observation: never
    states: [[0, 0], [0, 1], [42, 0]]
    thin_air: [[0, 1]]
  - {unsupported: 'line 6: this model does not define memory_order_load_store'}
- file: thin-air/LB+data+control.litmus
  digest: sha256:5448e321614c0009
  origin: {template: thin-air, seed: 0, number: 14}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 42]]
- file: thin-air/LB+cancelled+both-branches.acq.rlx.litmus
  digest: sha256:1454b9d6350852c1
  origin: {template: thin-air, seed: 0, number: 15}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: thin-air/LB+cancelled.con.rlx+flipped.rlx.rel.litmus
  digest: sha256:4dca973090d935dc
  origin: {template: thin-air, seed: 0, number: 16}
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, c11, c++20, rc11, lkmm, n2260, p0098-rcu, c++26, p1239, p1239-literal, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: never
    states: [[0, 0], [0, 42], [1, 0]]
  - observation: never
    states: [[0, 0], [0, 42], [1, 0], [43, 42]]
- file: thin-air/LB+untaken+untaken.litmus
  digest: sha256:6e4384fa31a61ac5
  origin: {template: thin-air, seed: 0, number: 17}
  keys: ['0:untaken', '1:untaken']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
    flags: [unspecified-value]
    thin_air: [[1, 1]]
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
    thin_air: [[1, 1]]
- file: thin-air/LB+untaken.ls.rlx+control.ls.rel.litmus
  digest: sha256:e117baa5f035ecef
  origin: {template: thin-air, seed: 0, number: 18}
  keys: ['0:untaken', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_load_store'
  - models: [sc, p1239, p1239-literal]
    observation: never
    states: [[0, 0], [0, 42]]
  - {unsupported: 'line 6: this model does not define memory_order_load_store'}
- file: thin-air/LB+flipped+constant.sc.rlx+both-branches.litmus
  digest: sha256:2713009e4ee63e29
  origin: {template: thin-air, seed: 0, number: 19}
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a load with memory_order_seq_cst'
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 0, 42], [0, 1, 0], [0, 1, 42], [42, 0, 0], [42, 0, 42], [42, 43, 0]]
  - observation: never
    states: [[0, 0, 0], [0, 0, 42], [0, 1, 0], [0, 1, 42], [42, 0, 0], [42, 0, 42], [42, 43, 0], [42, 43, 42]]
- file: thin-air/LB+data+untaken.litmus
  digest: sha256:c22ccb38523c422d
  origin: {template: thin-air, seed: 0, number: 20}
  keys: ['0:r', '1:untaken']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [42, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 0], [42, 1]]
    thin_air: [[42, 1]]
- file: thin-air/LB+flipped+untaken.sc.rel.litmus
  digest: sha256:603fda3193baf87e
  origin: {template: thin-air, seed: 0, number: 21}
  keys: ['0:r', '1:untaken']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a load with memory_order_seq_cst'
  - observation: never
    states: [[0, 0], [42, 0]]
- file: thin-air/LB+masked+reloaded.litmus
  digest: sha256:73c11a7249e6a277
  origin: {template: thin-air, seed: 0, number: 22}
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [2, 0], [2, 2], [8, 0], [8, 8], [10, 0], [10, 10], [32, 0], [32, 32], [34, 0], [34, 34], [
        40, 0], [40, 40], [42, 0], [42, 42]]
    thin_air: [[2, 0], [2, 2], [8, 0], [8, 8], [10, 0], [10, 10], [32, 0], [32, 32], [34, 0], [34, 34], [40, 0],
      [40, 40], [42, 0], [42, 42]]
- file: thin-air/LB+both-branches+both-branches.litmus
  digest: sha256:8a943fe0c86faaf4
  origin: {template: thin-air, seed: 0, number: 23}
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
    flags: [unspecified-value]
    thin_air: [[42, 42]]
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
    thin_air: [[42, 42]]
- file: thin-air/LB+untaken.ls.rlx+data.ls.rlx.litmus
  digest: sha256:374548ca4430076c
  origin: {template: thin-air, seed: 0, number: 24}
  keys: ['0:untaken', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_load_store'
  - models: [p1239-literal]
    observation: sometimes
    states: [[0, 0], [0, 42], [1, 42]]
    thin_air: [[1, 42]]
  - models: [sc, p1239]
    observation: never
    states: [[0, 0], [0, 42]]
  - {unsupported: 'line 6: this model does not define memory_order_load_store'}
- file: thin-air/LB+data+constant.acq.sc+control.rlx.sc.litmus
  digest: sha256:d96614cdc04163c7
  origin: {template: thin-air, seed: 0, number: 25}
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 13: this model does not define a store with memory_order_seq_cst'
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [0, 0, 42], [42, 0, 42]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 42], [42, 0, 42], [42, 42, 42]]
- file: thin-air/LB+data+both-branches.litmus
  digest: sha256:1e247f70b3a53756
  origin: {template: thin-air, seed: 0, number: 26}
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [42, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 0], [42, 42]]
    thin_air: [[42, 42]]
- file: thin-air/LB+reloaded+data.sc.rlx.litmus
  digest: sha256:89bed25f6a67e568
  origin: {template: thin-air, seed: 0, number: 27}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 13: this model does not define a load with memory_order_seq_cst'
  - models: [sc, rc11]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: thin-air/LB+data.acq.rlx+data.sc.sc.litmus
  digest: sha256:12f230c71d137d60
  origin: {template: thin-air, seed: 0, number: 28}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a load with memory_order_seq_cst'
  - observation: never
    states: [[0, 0]]
- file: thin-air/LB+cancelled+cancelled.litmus
  digest: sha256:ac6f78b6ca7b32f0
  origin: {template: thin-air, seed: 0, number: 29}
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [0, 42], [42, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: thin-air/LB+untaken.acq.rlx+control.litmus
  digest: sha256:b1d9ff9157d699ce
  origin: {template: thin-air, seed: 0, number: 30}
  keys: ['0:untaken', '1:r']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 42]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [1, 42]]
- file: thin-air/LB+control.sc.rlx+data.rlx.sc.litmus
  digest: sha256:e3e80f6f07bdbddf
  origin: {template: thin-air, seed: 0, number: 31}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_seq_cst'
  - observation: never
    states: [[0, 0]]
- file: thin-air/LB+data+cancelled.litmus
  digest: sha256:e5d09cc1db112d35
  origin: {template: thin-air, seed: 0, number: 32}
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [42, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 0], [42, 42]]
- file: thin-air/LB+untaken.sc.rlx+masked.litmus
  digest: sha256:0d98c9b2b3a7fb0c
  origin: {template: thin-air, seed: 0, number: 33}
  keys: ['0:untaken', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_seq_cst'
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 42]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [1, 42]]
    thin_air: [[1, 42]]
- file: thin-air/LB+cancelled.rlx.sc+data.con.rlx.litmus
  digest: sha256:21c0fd98f276b5ac
  origin: {template: thin-air, seed: 0, number: 34}
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a store with memory_order_seq_cst'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [0, 42], [42, 42]]
  - observation: never
    states: [[0, 0], [0, 42]]
- file: thin-air/LB+masked+masked.litmus
  digest: sha256:1ceb0c579c796222
  origin: {template: thin-air, seed: 0, number: 35}
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [2, 2], [8, 8], [10, 10], [32, 32], [34, 34], [40, 40], [42, 42]]
    thin_air: [[2, 2], [8, 8], [10, 10], [32, 32], [34, 34], [40, 40], [42, 42]]
