# Written by `litmusgen corpus build`. An answer without `models` is that of all the remaining models.
version: 2
unroll: 2
models: [sc, c11, c++20, c++20-literal, rc11, lkmm, n2195, n2260, p0098-rcu, p0098-typed-semantic, p0098-typed,
  p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted, p0098-wording,
  p0098-storage-class, c++26, p1239, p1239-literal, p1780, n2237, n2237-control, p0868-synchronizes, p0868-happens-before,
  p0868-split, armv8, rvwmo, power, x86-tso]
tests:
- file: papers/causality/alignment.litmus
  digest: sha256:4c1060006097e4b4
  origin: {file: templates/papers/causality/alignment.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[first, second], [first, third], [third, second]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[first, second], [first, third], [third, second], [third, third]]
- file: papers/causality/coherence-cycle.litmus
  digest: sha256:e888b69626ff1f2f
  origin: {file: templates/papers/causality/coherence-cycle.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b', '1:seen']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[1, 0, 1], [1, 1, 1], [2, 0, 1], [2, 0, 2]]
  - observation: sometimes
    states: [[1, 0, 1], [1, 1, 1], [2, 0, 1], [2, 0, 2], [3, 1, 1], [3, 1, 2]]
- file: papers/causality/division.litmus
  digest: sha256:3ca27c374fa1b537
  origin: {file: templates/papers/causality/division.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [p1239]
    observation: never
    states: [[0, 0], [0, 1]]
    flags: [unspecified-value]
    endless: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1]]
- file: papers/causality/false-control.litmus
  digest: sha256:07b83e6acb9cc311
  origin: {file: templates/papers/causality/false-control.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 1]]
- file: papers/causality/freeze.litmus
  digest: sha256:6d3536f7b9663ad6
  origin: {file: templates/papers/causality/freeze.litmus}
  purpose: An example of a paper
  keys: ['1:a']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0], [1]]
    flags: [unspecified-value]
    thin_air: [[1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0]]
  - observation: sometimes
    states: [[0], [1]]
    thin_air: [[1]]
- file: papers/causality/hidden-store.litmus
  digest: sha256:bec5536a0099ae07
  origin: {file: templates/papers/causality/hidden-store.litmus}
  purpose: An example of a paper
  keys: ['0:b']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0]]
  - observation: sometimes
    states: [[0], [1]]
- file: papers/causality/hotspot.litmus
  digest: sha256:bed9c8c43eb2350a
  origin: {file: templates/papers/causality/hotspot.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0], [1, 0], [1, 1]]
    flags: [unspecified-value]
    thin_air: [[1, 1]]
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [1, 0]]
  - models: [p1780, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [1, 0], [1, 1]]
    thin_air: [[1, 1]]
- file: papers/causality/jctc01.litmus
  digest: sha256:f7df925db74611af
  origin: {file: templates/papers/causality/jctc01.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 1]]
- file: papers/causality/jctc02.litmus
  digest: sha256:b0b67433a6802d18
  origin: {file: templates/papers/causality/jctc02.litmus}
  purpose: An example of a paper
  keys: ['0:a', '0:again', '1:b']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 0], [0, 0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [1, 1, 1]]
- file: papers/causality/jctc03.litmus
  digest: sha256:4ec2d1f98dfb024a
  origin: {file: templates/papers/causality/jctc03.litmus}
  purpose: An example of a paper
  keys: ['0:a', '0:again', '1:b']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 2, 0], [2, 0, 0], [2, 2, 0], [2, 2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 2, 0], [1, 1, 1], [2, 0, 0], [2, 2, 0], [2, 2, 1]]
- file: papers/causality/jctc04.litmus
  digest: sha256:e225fd0275c3dd02
  origin: {file: templates/papers/causality/jctc04.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: papers/causality/jctc06.litmus
  digest: sha256:a50bbcf32715d79b
  origin: {file: templates/papers/causality/jctc06.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [1, 0], [1, 1]]
- file: papers/causality/jctc07.litmus
  digest: sha256:940dd6609329a70e
  origin: {file: templates/papers/causality/jctc07.litmus}
  purpose: An example of a paper
  keys: ['0:a', '0:c', '1:b']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0], [1, 0, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
- file: papers/causality/jctc10.litmus
  digest: sha256:75d414b5039ad6f5
  origin: {file: templates/papers/causality/jctc10.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b', '3:c']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 1], [1, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: papers/causality/jctc11.litmus
  digest: sha256:c21b7a4730cede59
  origin: {file: templates/papers/causality/jctc11.litmus}
  purpose: An example of a paper
  keys: ['0:a', '0:c', '1:b', '1:d']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0, 0, 0], [1, 0, 0, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 0], [1, 0, 0, 0], [1, 0, 1, 0], [1, 1, 1, 0], [1, 1, 1, 1]]
- file: papers/causality/jctc12.litmus
  digest: sha256:8c7d8b4398ba0329
  origin: {file: templates/papers/causality/jctc12.litmus}
  purpose: An example of a paper
  keys: ['0:a', '0:first', '1:b']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0, 0], [1, 1, 1]]
    flags: [unspecified-value]
    endless: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [1, 1, 1]]
- file: papers/causality/jctc13.litmus
  digest: sha256:4d9b6ae6a891996e
  origin: {file: templates/papers/causality/jctc13.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [1, 1]]
- file: papers/causality/load-buffering.litmus
  digest: sha256:89abc2c1cdd09d71
  origin: {file: templates/papers/causality/load-buffering.litmus}
  purpose: An example of a paper
  keys: ['0:a', '1:b']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/consume/n2237-cast.litmus
  digest: sha256:a542b3c85af2ed50
  origin: {file: templates/papers/consume/n2237-cast.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-field-array.litmus
  digest: sha256:3932fe0590ff5347
  origin: {file: templates/papers/consume/n2237-field-array.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-field-list.litmus
  digest: sha256:d3c61ebc316a2a54
  origin: {file: templates/papers/consume/n2237-field-list.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-field.litmus
  digest: sha256:a4ea00cb7b1a040a
  origin: {file: templates/papers/consume/n2237-field.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2237-lock.litmus
  digest: sha256:b165ffa5e92906dd
  origin: {file: templates/papers/consume/n2237-lock.litmus}
  purpose: An example of a paper
  keys: ['1:p', added.lock]
  answers:
  - models: [lkmm]
    observation: never
    states: [[added, 1], [spare, 0]]
    flags: [lock-final, mixed-lock-accesses]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[added, 0], [added, 1], [spare, 0]]
  - observation: never
    states: [[added, 1], [spare, 0]]
- file: papers/consume/n2237-refcnt.litmus
  digest: sha256:7dc693683739da7c
  origin: {file: templates/papers/consume/n2237-refcnt.litmus}
  purpose: An example of a paper
  keys: ['1:p', added.references]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[added, 1], [added, 2], [spare, 1]]
  - observation: never
    states: [[added, 2], [spare, 1]]
- file: papers/consume/n2260-example1.litmus
  digest: sha256:1c3ece160bfe9bd4
  origin: {file: templates/papers/consume/n2260-example1.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2260-example2.litmus
  digest: sha256:5e292b1068a40c97
  origin: {file: templates/papers/consume/n2260-example2.litmus}
  purpose: An example of a paper
  keys: ['1:r', '1:seen']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: papers/consume/n2260-example3-prime.litmus
  digest: sha256:7d6b0e2f14c91f47
  origin: {file: templates/papers/consume/n2260-example3-prime.litmus}
  purpose: An example of a paper
  keys: ['1:seen', data]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 1], [1, 3]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 3]]
- file: papers/consume/n2260-example3.litmus
  digest: sha256:19167c181870cd51
  origin: {file: templates/papers/consume/n2260-example3.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2260-example4.litmus
  digest: sha256:3085f0694dc24701
  origin: {file: templates/papers/consume/n2260-example4.litmus}
  purpose: An example of a paper
  keys: ['1:r', '1:seen']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/consume/n2260-example5.litmus
  digest: sha256:547ac01e305ede11
  origin: {file: templates/papers/consume/n2260-example5.litmus}
  purpose: An example of a paper
  keys: ['1:r', '1:seen']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[-1, 0], [0, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[-1, 0], [0, 0], [0, 1], [1, 1]]
- file: papers/consume/n2260-example6.litmus
  digest: sha256:22f19cc22848bcc9
  origin: {file: templates/papers/consume/n2260-example6.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/n2260-example7.litmus
  digest: sha256:1b44088a28bf11bb
  origin: {file: templates/papers/consume/n2260-example7.litmus}
  purpose: An example of a paper
  keys: ['1:p', '1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals,
      p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[added, 0], [added, 1], [spare, 0], [spare, 1]]
  - observation: never
    states: [[added, 1], [spare, 0], [spare, 1]]
- file: papers/consume/p0098-fig05-head.litmus
  digest: sha256:6d28cbcb7fb418cc
  origin: {file: templates/papers/consume/p0098-fig05-head.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig05-malloc.litmus
  digest: sha256:9c3e4ff13d8189aa
  origin: {file: templates/papers/consume/p0098-fig05-malloc.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [7]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig05-marked.litmus
  digest: sha256:3594ec060785e5a9
  origin: {file: templates/papers/consume/p0098-fig05-marked.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig05-tail.litmus
  digest: sha256:b00a4c9e5185cf90
  origin: {file: templates/papers/consume/p0098-fig05-tail.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig05.litmus
  digest: sha256:8995cf35670ed7a9
  origin: {file: templates/papers/consume/p0098-fig05.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig06.litmus
  digest: sha256:9382cf2b500eff4f
  origin: {file: templates/papers/consume/p0098-fig06.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig11.litmus
  digest: sha256:80302bcfc33ef46f
  origin: {file: templates/papers/consume/p0098-fig11.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig12.litmus
  digest: sha256:c6fe56b417e5a685
  origin: {file: templates/papers/consume/p0098-fig12.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig13.litmus
  digest: sha256:f5505a72e4a54b60
  origin: {file: templates/papers/consume/p0098-fig13.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig14-two.litmus
  digest: sha256:c2a20bc1184933a0
  origin: {file: templates/papers/consume/p0098-fig14-two.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[-1], [0], [1]]
  - observation: never
    states: [[-1], [1]]
- file: papers/consume/p0098-fig14.litmus
  digest: sha256:fa55d7d54a28b7c0
  origin: {file: templates/papers/consume/p0098-fig14.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording,
      p0098-storage-class]
    observation: sometimes
    states: [[-1], [0], [1]]
  - observation: never
    states: [[-1], [1]]
- file: papers/consume/p0098-fig15-malloc.litmus
  digest: sha256:d1bef483437be58b
  origin: {file: templates/papers/consume/p0098-fig15-malloc.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-rcu, p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[-1], [0]]
    flags: [data-race]
    undefined: true
  - observation: never
    states: [[-1], [1]]
- file: papers/consume/p0098-fig15.litmus
  digest: sha256:89cdb1de6271f9ed
  origin: {file: templates/papers/consume/p0098-fig15.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig16-free.litmus
  digest: sha256:962c03f28540b239
  origin: {file: templates/papers/consume/p0098-fig16-free.litmus}
  purpose: An example of a paper
  keys: ['1:r', '2:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[-1, -1], [-1, 1], [1, -1], [1, 1]]
  - {unsupported: 'line 60: this model does not define call_rcu'}
- file: papers/consume/p0098-fig17.litmus
  digest: sha256:bdb91fbf92205ec2
  origin: {file: templates/papers/consume/p0098-fig17.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig18.litmus
  digest: sha256:081ff82f96b9a026
  origin: {file: templates/papers/consume/p0098-fig18.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig20.litmus
  digest: sha256:8e67d49293a0663c
  origin: {file: templates/papers/consume/p0098-fig20.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, n2260, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig22.litmus
  digest: sha256:e4c19d45449b8631
  origin: {file: templates/papers/consume/p0098-fig22.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig24.litmus
  digest: sha256:7584d6836c9e113b
  origin: {file: templates/papers/consume/p0098-fig24.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-rcu, p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [1], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig26.litmus
  digest: sha256:85b6bc928fb484ef
  origin: {file: templates/papers/consume/p0098-fig26.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[-1], [0], [1]]
  - observation: never
    states: [[-1], [1]]
- file: papers/consume/p0098-fig27.litmus
  digest: sha256:75a859dd5379db11
  origin: {file: templates/papers/consume/p0098-fig27.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig28.litmus
  digest: sha256:0c1170156a9a5f81
  origin: {file: templates/papers/consume/p0098-fig28.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig30-unlisted.litmus
  digest: sha256:f259ab0a151cfe53
  origin: {file: templates/papers/consume/p0098-fig30-unlisted.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig30.litmus
  digest: sha256:626fe995cf408ced
  origin: {file: templates/papers/consume/p0098-fig30.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig31.litmus
  digest: sha256:f9e80167f77de778
  origin: {file: templates/papers/consume/p0098-fig31.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-rcu, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0], [1], [7]]
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig33-macros.litmus
  digest: sha256:3f98d71db4415497
  origin: {file: templates/papers/consume/p0098-fig33-macros.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-wording]
    observation: sometimes
    states: [[0], [1], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig33.litmus
  digest: sha256:c3938b568ddfc4c0
  origin: {file: templates/papers/consume/p0098-fig33.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [n2195, p0098-tail, p0098-head, p0098-wording]
    observation: sometimes
    states: [[0], [1], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1], [7]]
- file: papers/consume/p0098-fig34.litmus
  digest: sha256:3e6e577336caf11e
  origin: {file: templates/papers/consume/p0098-fig34.litmus}
  purpose: An example of a paper
  keys: ['1:p', added.key]
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[added, 1], [added, 5], [spare, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[added, 5], [spare, 1]]
- file: papers/consume/p0098-fig35-barrier.litmus
  digest: sha256:53659777a0a3fdf0
  origin: {file: templates/papers/consume/p0098-fig35-barrier.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0], [3], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[3], [7]]
- file: papers/consume/p0098-fig35.litmus
  digest: sha256:108c1596d309a288
  origin: {file: templates/papers/consume/p0098-fig35.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [3], [7]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[3], [7]]
- file: papers/consume/p0098-fig36.litmus
  digest: sha256:478eec53d2679742
  origin: {file: templates/papers/consume/p0098-fig36.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[0], [1], [3]]
  - observation: never
    states: [[1], [3]]
- file: papers/consume/p0098-fig37.litmus
  digest: sha256:01db9743231b3dbf
  origin: {file: templates/papers/consume/p0098-fig37.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, n2195, c++26, n2237-control]
    observation: never
    states: [[1], [7]]
  - observation: sometimes
    states: [[0], [1], [7]]
- file: papers/ibm/acquire-alone.litmus
  digest: sha256:aff359a9eefe3e57
  origin: {file: templates/papers/ibm/acquire-alone.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1239, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/cumulative-a.litmus
  digest: sha256:fe8391d7f5fdf8fc
  origin: {file: templates/papers/ibm/cumulative-a.litmus}
  purpose: An example of a paper
  keys: ['1:r', '2:r1', '2:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
- file: papers/ibm/cumulative-c-release-store.litmus
  digest: sha256:df8922a3ad136a38
  origin: {file: templates/papers/ibm/cumulative-c-release-store.litmus}
  purpose: An example of a paper
  keys: ['1:r', '2:r1', '2:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: papers/ibm/cumulative-c.litmus
  digest: sha256:4712534fa557974e
  origin: {file: templates/papers/ibm/cumulative-c.litmus}
  purpose: An example of a paper
  keys: ['1:r', '2:r1', '2:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: papers/ibm/dependent-address.litmus
  digest: sha256:130b8f4d3b616be9
  origin: {file: templates/papers/ibm/dependent-address.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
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
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: papers/ibm/dependent-control-call.litmus
  digest: sha256:cda498c257f749ba
  origin: {file: templates/papers/ibm/dependent-control-call.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[0, -1], [0, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, -1], [0, 0], [1, 0], [1, 1]]
- file: papers/ibm/dependent-control.litmus
  digest: sha256:9427448caf6ca94a
  origin: {file: templates/papers/ibm/dependent-control.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/dependent-either-arm.litmus
  digest: sha256:22ecdf4245561d11
  origin: {file: templates/papers/ibm/dependent-either-arm.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 1]]
- file: papers/ibm/dependent-guessed.litmus
  digest: sha256:15ae03ed8ce63204
  origin: {file: templates/papers/ibm/dependent-guessed.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc, rc11, c++26]
    observation: never
    states: [[a, 1], [stale, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[a, 0], [a, 1], [stale, 0]]
- file: papers/ibm/dependent-one-element.litmus
  digest: sha256:00b58fb5694ac788
  origin: {file: templates/papers/ibm/dependent-one-element.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail,
      p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: papers/ibm/dependent-value.litmus
  digest: sha256:bbf1550f79334ecb
  origin: {file: templates/papers/ibm/dependent-value.litmus}
  purpose: An example of a paper
  keys: ['1:r1', a]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [0, 2], [1, 1], [1, 2]]
  - observation: never
    states: [[0, 0], [0, 2], [1, 1]]
- file: papers/ibm/independent-reads-acquire.litmus
  digest: sha256:3b2b5b76dea65ac7
  origin: {file: templates/papers/ibm/independent-reads-acquire.litmus}
  purpose: An example of a paper
  keys: ['2:r1', '2:r2', '3:r1', '3:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: papers/ibm/independent-reads-ordered.litmus
  digest: sha256:0b5c11908a27135e
  origin: {file: templates/papers/ibm/independent-reads-ordered.litmus}
  purpose: An example of a paper
  keys: ['2:r1', '2:r2', '3:r1', '3:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
- file: papers/ibm/last-reference.litmus
  digest: sha256:3793e860eb3f880b
  origin: {file: templates/papers/ibm/last-reference.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a fence with memory_order_acquire'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, 1]]
- file: papers/ibm/mailboxes.litmus
  digest: sha256:3521a5366811bdb0
  origin: {file: templates/papers/ibm/mailboxes.litmus}
  purpose: An example of a paper
  keys: ['1:done']
  answers:
  - models: [lkmm]
    unsupported: 'line 19: this model does not define a fence with memory_order_acquire'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[-1], [5]]
- file: papers/ibm/ordered-store-then-raw.litmus
  digest: sha256:251399ff9f23671d
  origin: {file: templates/papers/ibm/ordered-store-then-raw.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a store with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/release-alone.litmus
  digest: sha256:1281321c86c8c0b0
  origin: {file: templates/papers/ibm/release-alone.litmus}
  purpose: An example of a paper
  keys: [x, 'y']
  answers:
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[1, 1], [1, 2], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[1, 1], [1, 2], [2, 1], [2, 2]]
- file: papers/ibm/release-then-acquire.litmus
  digest: sha256:3b7335714d08518d
  origin: {file: templates/papers/ibm/release-then-acquire.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/split-counter.litmus
  digest: sha256:00a3ebf4b23e124f
  origin: {file: templates/papers/ibm/split-counter.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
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
  purpose: An example of a paper
  keys: ['1:a', '1:b']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_release'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/ibm/two-locks.litmus
  digest: sha256:61b37b3d6a45e0cf
  origin: {file: templates/papers/ibm/two-locks.litmus}
  purpose: An example of a paper
  keys: ['1:r', '2:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a fence with memory_order_release'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[-1, -1], [-1, 1], [1, -1], [1, 1]]
- file: papers/rcu/deleter.litmus
  digest: sha256:f4b09f789537c13d
  origin: {file: templates/papers/rcu/deleter.litmus}
  purpose: An example of a paper
  keys: ['1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[1]]
  - {unsupported: 'line 17: this model does not define rcu_retire'}
- file: papers/rcu/grace-periods-alone.litmus
  digest: sha256:d55b1b90af1efb54
  origin: {file: templates/papers/rcu/grace-periods-alone.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 11: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-2-1.litmus
  digest: sha256:1f084b22d8292350
  origin: {file: templates/papers/rcu/listing-2-1.litmus}
  purpose: An example of a paper
  keys: ['1:p', '1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[fresh, 0], [old, 0]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-1.litmus
  digest: sha256:c5294e30ede14b61
  origin: {file: templates/papers/rcu/listing-3-1.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - {unsupported: 'line 11: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-2.litmus
  digest: sha256:dae365a4fdefcc88
  origin: {file: templates/papers/rcu/listing-3-2.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-3.litmus
  digest: sha256:c095b4eb919f4b42
  origin: {file: templates/papers/rcu/listing-3-3.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-4.litmus
  digest: sha256:ff9818b8d7edbc03
  origin: {file: templates/papers/rcu/listing-3-4.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 13: this model does not define synchronize_rcu'}
- file: papers/rcu/listing-3-5.litmus
  digest: sha256:caaf14f49ef8c653
  origin: {file: templates/papers/rcu/listing-3-5.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 15: this model does not define synchronize_rcu'}
- file: papers/rcu/merely-happens-before.litmus
  digest: sha256:d4240da4c75f4ff0
  origin: {file: templates/papers/rcu/merely-happens-before.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 13: this model does not define synchronize_rcu'}
- file: papers/rcu/nested-readers.litmus
  digest: sha256:6137eadbf0638d3e
  origin: {file: templates/papers/rcu/nested-readers.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - {unsupported: 'line 11: this model does not define synchronize_rcu'}
- file: papers/rcu/readers-alone.litmus
  digest: sha256:ad776ff2556ec9ba
  origin: {file: templates/papers/rcu/readers-alone.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/rcu/store-buffering.litmus
  digest: sha256:fbcc705c36b89fe4
  origin: {file: templates/papers/rcu/store-buffering.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - {unsupported: 'line 11: this model does not define rcu_synchronize'}
- file: papers/rcu/synchronize-in-reader.litmus
  digest: sha256:baedecf3deb48f97
  origin: {file: templates/papers/rcu/synchronize-in-reader.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 10: this model does not define synchronize_rcu'}
- file: papers/rcu/too-few-grace-periods.litmus
  digest: sha256:bd77c4bd6182361a
  origin: {file: templates/papers/rcu/too-few-grace-periods.litmus}
  purpose: An example of a paper
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 12: this model does not define synchronize_rcu'}
- file: papers/standard/own-weaker-store.litmus
  digest: sha256:885ffe67bcf87a0f
  origin: {file: templates/papers/standard/own-weaker-store.litmus}
  purpose: An example of a paper
  keys: ['0:a', '0:own', '1:b']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a load with memory_order_seq_cst'
  - models: [sc, c++20-literal, n2237, n2237-control]
    observation: never
    states: [[0, 1, 1], [1, 1, 0], [1, 1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1, 0], [0, 1, 1], [1, 1, 0], [1, 1, 1]]
- file: papers/standard/readers-of-weaker-stores.litmus
  digest: sha256:986e2d33df612d5d
  origin: {file: templates/papers/standard/readers-of-weaker-stores.litmus}
  purpose: An example of a paper
  keys: ['2:a', '2:b', '3:a', '3:b']
  answers:
  - models: [lkmm]
    unsupported: 'line 20: this model does not define a load with memory_order_seq_cst'
  - models: [sc, c++20-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1, 1, 0], [1, 1,
        1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
- file: papers/standard/reduction-after-release.litmus
  digest: sha256:a6245cf871cdf389
  origin: {file: templates/papers/standard/reduction-after-release.litmus}
  purpose: An example of a paper
  keys: ['1:seen', count]
  answers:
  - models: [lkmm]
    unsupported: 'line 18: this model does not define a fence with memory_order_acquire'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [1, 1], [1, 2]]
- file: papers/standard/reduction-between-fences.litmus
  digest: sha256:ca3f915177b3af1e
  origin: {file: templates/papers/standard/reduction-between-fences.litmus}
  purpose: An example of a paper
  keys: ['1:seen', count]
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a fence with memory_order_release'
  - models: [c++26]
    observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [1, 1], [1, 2]]
- file: papers/thin-air/constants-release.litmus
  digest: sha256:2780c3f5992d33cb
  origin: {file: templates/papers/thin-air/constants-release.litmus}
  purpose: An example of a paper
  keys: ['0:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: papers/thin-air/copies-acquire.litmus
  digest: sha256:b713a2f01c06723a
  origin: {file: templates/papers/thin-air/copies-acquire.litmus}
  purpose: An example of a paper
  keys: ['0:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1239, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: papers/thin-air/copies-load-store.litmus
  digest: sha256:c1a9ddbc7dda1dfa
  origin: {file: templates/papers/thin-air/copies-load-store.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/copies-no-solution.litmus
  digest: sha256:2a184c73f1962704
  origin: {file: templates/papers/thin-air/copies-no-solution.litmus}
  purpose: An example of a paper
  keys: ['0:r1', '1:r2']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, -1], [0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, -1], [0, 0]]
- file: papers/thin-air/copies-one-placed.litmus
  digest: sha256:c0148c7eedf6344c
  origin: {file: templates/papers/thin-air/copies-one-placed.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/copies-one-solution.litmus
  digest: sha256:57320c0cea902654
  origin: {file: templates/papers/thin-air/copies-one-solution.litmus}
  purpose: An example of a paper
  keys: ['0:r1', '1:r2']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, -42], [0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0, -42], [0, 0]]
  - observation: sometimes
    states: [[0, -42], [0, 0], [42, 42]]
    thin_air: [[42, 42]]
- file: papers/thin-air/copies-release.litmus
  digest: sha256:d0f38903a7957453
  origin: {file: templates/papers/thin-air/copies-release.litmus}
  purpose: An example of a paper
  keys: ['0:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1239, p1239-literal, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: papers/thin-air/copies.litmus
  digest: sha256:c51fccaf9e2bec38
  origin: {file: templates/papers/thin-air/copies.litmus}
  purpose: An example of a paper
  keys: ['0:r1', '1:r2']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: papers/thin-air/guarded-stores.litmus
  digest: sha256:5df4dfa422d07f20
  origin: {file: templates/papers/thin-air/guarded-stores.litmus}
  purpose: An example of a paper
  keys: ['0:r1', '1:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [42, 42]]
- file: papers/thin-air/histogram.litmus
  digest: sha256:507cb137094bf557
  origin: {file: templates/papers/thin-air/histogram.litmus}
  purpose: An example of a paper
  keys: ['buckets[0]', 'buckets[1]']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[1, 3]]
- file: papers/thin-air/message-load-load.litmus
  digest: sha256:5a4cbbbc9c51ea72
  origin: {file: templates/papers/thin-air/message-load-load.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 16: this model does not define a load with memory_order_load_load'
  - models: [sc, p1239, p1239-literal]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 16: this model does not define memory_order_load_load'}
- file: papers/thin-air/message-load-store.litmus
  digest: sha256:e663ac14f08ac62a
  origin: {file: templates/papers/thin-air/message-load-store.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 16: this model does not define memory_order_load_store'}
- file: papers/thin-air/message-no-release.litmus
  digest: sha256:2eac22258dba578b
  origin: {file: templates/papers/thin-air/message-no-release.litmus}
  purpose: An example of a paper
  keys: ['1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: papers/thin-air/untaken-branch-both-placed.litmus
  digest: sha256:e24e7e8836228e59
  origin: {file: templates/papers/thin-air/untaken-branch-both-placed.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/untaken-branch-one-placed.litmus
  digest: sha256:c828e26d9df19217
  origin: {file: templates/papers/thin-air/untaken-branch-one-placed.litmus}
  purpose: An example of a paper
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 10: this model does not define memory_order_load_store'}
- file: papers/thin-air/untaken-branch.litmus
  digest: sha256:3bc3c4f884c3e494
  origin: {file: templates/papers/thin-air/untaken-branch.litmus}
  purpose: An example of a paper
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
  - models: [p1780, n2237, n2237-control]
    observation: sometimes
    states: [[0], [1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0], [1]]
    thin_air: [[1]]
- file: corners/lock-exclusion.litmus
  digest: sha256:efb64ba7a2280e3a
  origin: {file: templates/corners/lock-exclusion.litmus}
  purpose: A corner that no template reaches
  keys: ['1:r0', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [1, 1]]
- file: corners/lock-handover.litmus
  digest: sha256:a285755ef5965888
  origin: {file: templates/corners/lock-handover.litmus}
  purpose: A corner that no template reaches
  kills:
    lkmm:
    - 'handover: without rf in po | rf'
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: corners/lock-misused.litmus
  digest: sha256:8460f7f66f390edd
  origin: {file: templates/corners/lock-misused.litmus}
  purpose: A corner that no template reaches
  kills:
    lkmm:
    - without the flag lock-final
    - without the flag mixed-lock-accesses
  keys: [s]
  answers:
  - models: [lkmm]
    observation: always
    states: [[0]]
    flags: [lock-final, mixed-lock-accesses]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0]]
- file: corners/lock-queries.litmus
  digest: sha256:fde5027671cc094a
  origin: {file: templates/corners/lock-queries.litmus}
  purpose: A corner that no template reaches
  kills:
    lkmm:
    - 'Lock-access: without LF'
    - 'Lock-access: without RL'
    - 'Lock-access: without RU'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: corners/plain-unordered.litmus
  digest: sha256:65205353ef5e8b2e
  origin: {file: templates/corners/plain-unordered.litmus}
  purpose: A corner that no template reaches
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, -1], [1, 0]]
    flags: [data-race]
    undefined: true
- file: corners/read-barrier-depends.litmus
  digest: sha256:c9de7faf3f936367
  origin: {file: templates/corners/read-barrier-depends.litmus}
  purpose: A corner that no template reaches
  kills:
    c++20:
    - 'behind-barrier: without the step [Releasing] ; ([F] ; po)? ; [A & W] ; rf in [Releasing] ; ([F] ; po) ...
      W] ; rf ; chain-barrier'
    - 'behind-barrier: without the step rf in [Releasing] ; ([F] ; po)? ; [A & W] ; rf'
    - 'release-consume: without behind-barrier in ([Releasing & W] ; rf ; ... ) & ext | behind-barrier'
    c11:
    - 'behind-barrier: without the step [Releasing] ; from-fence? ; [A & W] ; rf in [Releasing] ; from-fence ...
      W] ; rf ; chain-barrier'
    - 'behind-barrier: without the step rf in [Releasing] ; from-fence? ; [A & W] ; rf'
    - 'dob: without behind-barrier in (released ; rf ; [CON & ... ) & ext | behind-barrier'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [p1239, p1239-literal, n2237, n2237-control]
    unsupported: 'line 15: this model does not define smp_read_barrier_depends'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail,
      p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: corners/reader-never-left.litmus
  digest: sha256:94752c4a31e761bf
  origin: {file: templates/corners/reader-never-left.litmus}
  purpose: A corner that no template reaches
  keys: ['0:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0], [1]]
    flags: [unmatched-rcu-lock]
  - observation: sometimes
    states: [[0], [1]]
- file: corners/release-sequence-consume.litmus
  digest: sha256:f97475f6373a8155
  origin: {file: templates/corners/release-sequence-consume.litmus}
  purpose: A corner that no template reaches
  keys: ['2:r0', '2:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c11, rc11, lkmm, n2260, p0098-rcu, c++26, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [1, 0], [1, 1], [2, 1]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1], [2, 0], [2, 1]]
- file: corners/release-sequence-store.litmus
  digest: sha256:e974e0f188b74393
  origin: {file: templates/corners/release-sequence-store.litmus}
  purpose: A corner that no template reaches
  keys: ['1:r0', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, lkmm, c++26, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 1], [2, 0], [2, 1]]
  - observation: never
    states: [[0, 0], [0, 1], [1, 1], [2, 1]]
- file: corners/release-sequence-update.litmus
  digest: sha256:a78b2d1e38c0c26d
  origin: {file: templates/corners/release-sequence-update.litmus}
  purpose: A corner that no template reaches
  keys: ['2:r0', '2:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1], [1, 0], [1, 1], [2, 1]]
- file: corners/seq-cst-beside-release.litmus
  digest: sha256:cf709fbf251d5b22
  origin: {file: templates/corners/seq-cst-beside-release.litmus}
  purpose: A corner that no template reaches
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, rc11, c++26, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 1, 0], [0, 1, 1], [0, 3, 0], [0, 3, 1], [1, 2, 0], [1, 2, 1], [1, 3, 0], [1, 3, 1], [3, 1, 0],
      [3, 1, 1], [3, 4, 0], [3, 4, 1]]
  - observation: never
    states: [[0, 1, 0], [0, 1, 1], [0, 3, 0], [0, 3, 1], [1, 2, 0], [1, 2, 1], [1, 3, 1], [3, 1, 0], [3, 1, 1],
      [3, 4, 0], [3, 4, 1]]
- file: corners/seq-cst-fences-readers.litmus
  digest: sha256:a69e3723bacaf78a
  origin: {file: templates/corners/seq-cst-fences-readers.litmus}
  purpose: A corner that no template reaches
  kills:
    rc11:
    - 'seq-cst: without [Fences] ; (hb ; eco)? ; hb ; [Fences] in ([SC] | [Fences] ; hb) ; ... ; eco)? ; hb ; [Fences]'
    - 'seq-cst: without hb ; eco ; hb in (hb ; eco)? ; hb'
    - 'seq-cst: without the step hb ; eco in hb ; eco ; hb'
    - 'seq-cst: without the step hb in hb ; eco ; hb'
  keys: ['2:r0', '2:r1', '3:r0', '3:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c++20, c++20-literal, rc11, lkmm, c++26, p1239, p1239-literal, p1780, n2237, n2237-control, p0868-synchronizes,
      p0868-happens-before, p0868-split]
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
  purpose: A corner that no template reaches
  kills:
    sc:
    - 'grace-order: without the exception waited in pairs \ waited'
    - 'pairs: without [domain(srcu-reader)] ; loc ; [SRCU_SYNC]'
    - 'period: without [SRCU_SYNC]'
    - 'section: without srcu-reader'
    - 'srcu-reader: without id in (data ; [_ \ SRCU_UNLOCK] ; rf)*'
    - 'srcu-reader: without the step data & loc in [SRCU_LOCK] ; (data ; [_ ... OCK] ; rf)* ; data & loc'
  keys: ['0:r0', '0:r1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 16: this model does not define synchronize_srcu'}
- file: corners/sleepable-wrong-index.litmus
  digest: sha256:6f3b6e6d1712270d
  origin: {file: templates/corners/sleepable-wrong-index.litmus}
  purpose: A corner that no template reaches
  kills:
    lkmm:
    - without the flag srcu-bad-value-match
  keys: ['0:r0']
  answers:
  - models: [lkmm]
    observation: always
    states: [[0]]
    flags: [srcu-bad-value-match]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0]]
- file: mutants/aarch64/2+2W+str-stlr+str-dmb.ishst-str.litmus
  digest: sha256:adee42efcb9a2fcf
  origin: {file: templates/mutants/aarch64/2+2W+str-stlr+str-dmb.ishst-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Store-barrier: without DMB.ISHST'
  keys: [x, 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[1, 2], [4, 2], [4, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/2+2W+swp.wzr-dmb.oshld-str+casa-cas.litmus
  digest: sha256:be0e0114a9976bf7
  origin: {file: templates/mutants/aarch64/2+2W+swp.wzr-dmb.oshld-str+casa-cas.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'barrier-ordered: without the exception NoRet in R \ NoRet'
    - 'barrier-ordered: without the first [R \ NoRet] in [R \ NoRet] ; po ; [Load-barrier] ; po'
    - 'barrier-ordered: without the last [Store-barrier] in po ; [Store-barrier]'
  keys: ['1:X2', '1:X4', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 2], [0, 1, 1, 2], [2, 1, 1, 3]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0, 1, 2], [0, 1, 1, 2], [2, 0, 1, 3], [2, 1, 1, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/LB+ldr-stlr+ldr-dmb.ishld-str.litmus
  digest: sha256:e2f8bc821bab1fab
  origin: {file: templates/mutants/aarch64/LB+ldr-stlr+ldr-dmb.ishld-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Load-barrier: without DMB.ISHLD'
    - 'barrier-ordered: W for M in [M] ; po'
  keys: ['0:X1', '1:X1']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/LB+ldr-stlr+ldr-dmb.st-str.litmus
  digest: sha256:00d38d4b141ecad5
  origin: {file: templates/mutants/aarch64/LB+ldr-stlr+ldr-dmb.st-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'barrier-ordered: without the first [W] in [W] ; po ; [Store-barrier] ; po'
  keys: ['0:X1', '1:X1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-dmb.st-str+ldapr-ldr.litmus
  digest: sha256:8f2279b61d61a19e
  origin: {file: templates/mutants/aarch64/MP+str-dmb.st-str+ldapr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Store-barrier: without DMB.ST'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-dsb.ishst-str+ldapr-ldr.litmus
  digest: sha256:691cbdad92bbf790
  origin: {file: templates/mutants/aarch64/MP+str-dsb.ishst-str+ldapr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Store-sync: without DSB.ISHST'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-dsb.st-str+ldapr-ldr.litmus
  digest: sha256:c48f3d68e54690fd
  origin: {file: templates/mutants/aarch64/MP+str-dsb.st-str+ldapr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Store-sync: without DSB.ST'
    - 'barrier-ordered: R for M in [W] ; po ; [Store-sync] ; po ; [M]'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-dsb.sy-str+ldapr-ldr.litmus
  digest: sha256:73429cd97d931b78
  origin: {file: templates/mutants/aarch64/MP+str-dsb.sy-str+ldapr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Full-barrier: without DSB.SY'
    - 'barrier-ordered: R for M in [M] ; po ; [Full-barrier] ; po ; [M]'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-stlr+ldr-dmb.ish-ldr.litmus
  digest: sha256:af20019a12e1ff59
  origin: {file: templates/mutants/aarch64/MP+str-stlr+ldr-dmb.ish-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Full-barrier: without DMB.ISH'
    - 'barrier-ordered: W for M in [M] ; po ; [Full-barrier] ; po'
    - 'barrier-ordered: W for M in [M] ; po ; [Full-barrier] ; po ; [M]'
    - 'barrier-ordered: without [M] ; po ; [Full-barrier] ; po ; [M]'
    - 'barrier-ordered: without the step po in po ; [Full-barrier] ; po'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-stlr+ldr-dmb.ld-ldr.litmus
  digest: sha256:1d5174cd1494853b
  origin: {file: templates/mutants/aarch64/MP+str-stlr+ldr-dmb.ld-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Load-barrier: without DMB.LD'
    - 'barrier-ordered: W for M in [R \ NoRet] ; po ; [Load-barrier] ; po ; [M]'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-stlr+ldr-dmb.oshld-ldr.litmus
  digest: sha256:4703e13c86ebda81
  origin: {file: templates/mutants/aarch64/MP+str-stlr+ldr-dmb.oshld-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Load-barrier: without DMB.OSHLD'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-stlr+ldr-dsb.ish-ldr.litmus
  digest: sha256:c291dd68932d9aea
  origin: {file: templates/mutants/aarch64/MP+str-stlr+ldr-dsb.ish-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Full-barrier: without DSB.ISH'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/MP+str-stlr+ldr-dsb.ld-ldr.litmus
  digest: sha256:e2374e0da921cc29
  origin: {file: templates/mutants/aarch64/MP+str-stlr+ldr-dsb.ld-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Load-sync: without DSB.LD'
  keys: ['1:X1', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/R+stlr-swpa+swpa-ldr.litmus
  digest: sha256:bbe89011107d5ee9
  origin: {file: templates/mutants/aarch64/R+stlr-swpa+swpa-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'atomic-ordered: without A in A | Q'
    - 'atomic-ordered: without rmw'
  keys: ['0:X3', '1:X2', '1:X4', 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 2, 1, 3], [3, 0, 0, 2], [3, 0, 1, 2]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/R+str-stlr+str-dmb.st-ldr.litmus
  digest: sha256:6f8e7d01b29b9033
  origin: {file: templates/mutants/aarch64/R+str-stlr+str-dmb.st-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'addr: without the step addr'
    - 'barrier-ordered: without the first [A | Q] in [A | Q] ; po'
    - 'barrier-ordered: without the first [domain(([A] ; amo ; [L])^-1)] in [domain(([A] ; amo ; [L])^-1)] ; po'
    - 'barrier-ordered: without the last [Full-barrier] in po ; [Full-barrier]'
    - 'barrier-ordered: without the last [L] in [M] ; po ; [L]'
    - 'barrier-ordered: without the last [Store-sync] in po ; [Store-sync]'
    - 'barrier-ordered: without the last [W] in [W] ; po ; [Store-barrier] ; po ; [W]'
    - 'barrier-ordered: without the step po ; [Full-barrier] in po ; [Full-barrier] ; po'
    - 'barrier-ordered: without the step po ; [Store-sync] in po ; [Store-sync] ; po'
    - 'coherence: po for po-loc in po-loc | rmw | rf | co | fr'
    - 'dependency-ordered: without the step unresolved ; [ISB] in unresolved ; [ISB] ; po'
  keys: ['1:X3', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 2], [0, 3], [1, 2], [1, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/R+swpa-stlr+swpl-ldr.litmus
  digest: sha256:b25b46f57ad1f404
  origin: {file: templates/mutants/aarch64/R+swpa-stlr+swpl-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'barrier-ordered: without the first [A] in [A] ; amo'
    - 'barrier-ordered: without the last [A] in [L] ; po ; [A]'
    - 'hazard-ordered: po for po-loc in [R] ; po-loc'
  keys: ['0:X2', '1:X2', '1:X4', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 2, 1, 3]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 2, 0, 3], [0, 2, 1, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/R+swpa-str+swpal-ldr.litmus
  digest: sha256:5f28c51dbca8f669
  origin: {file: templates/mutants/aarch64/R+swpa-str+swpal-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'barrier-ordered: without the last [L] in [A] ; amo ; [L]'
  keys: ['0:X2', '1:X2', '1:X4', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 2, 1, 3]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 2, 0, 3], [0, 2, 1, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/RxWxWxRxWy.RyWx+ldr-data-str-str-ldr-data-pick-str+ldr-data-pick-str.litmus
  digest: sha256:a3398a6bf671e625
  origin: {file: templates/mutants/aarch64/RxWxWxRxWy.RyWx+ldr-data-str-str-ldr-data-pick-str+ldr-data-pick-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'atomicity: without the bound rmw in rmw & (fre ; coe)'
    - 'coherence: rf & ext for rf in po-loc | rmw | rf | co | fr'
    - 'coherence: without rf in po-loc | rmw | rf | co | fr'
    - 'dependency-ordered: without pick-data-dep in pick-addr-dep | pick-data-dep | unresolved'
    - 'lrs: without the last [R]'
    - 'pick-data-dep: without data-pick in data | data-pick'
    - 'po-loc-adjacent: without the exception lwfs ; po-loc'
    - 'po-loc-adjacent: without the step po-loc in lwfs ; po-loc'
  keys: ['0:X1', '0:X4', '1:X1', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 2, 0, 2], [0, 2, 0, 4], [0, 2, 3, 4], [0, 4, 0, 4], [4, 2, 0, 2]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 2, 0, 2], [0, 2, 0, 4], [0, 2, 3, 2], [0, 2, 3, 4], [0, 4, 0, 4], [4, 2, 0, 2], [4, 2, 3, 2]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/RxWyWy.RyWx+ldr-stlr-str+ldr-stlr.litmus
  digest: sha256:5c4aa2ac7c000638
  origin: {file: templates/mutants/aarch64/RxWyWy.RyWx+ldr-stlr-str+ldr-stlr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'coherence: co & ext for co in po-loc | rmw | rf | co | fr'
    - 'coherence: without co in po-loc | rmw | rf | co | fr'
    - 'locally-ordered: without lwfs'
  keys: ['0:X1', '1:X1', 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0, 2], [0, 1, 2], [0, 2, 2], [3, 0, 2]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/S+str-dmb.oshst-str+ldr-stlr.litmus
  digest: sha256:a2a90e6d12b3e064
  origin: {file: templates/mutants/aarch64/S+str-dmb.oshst-str+ldr-stlr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Store-barrier: without DMB.OSHST'
    - 'barrier-ordered: without [W] ; po ; [Store-barrier] ; po ; [W]'
    - 'barrier-ordered: without the step po in po ; [Store-barrier] ; po'
  keys: ['1:X1', x]
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/S+str-stlr+ldr-dsb.ishld-str.litmus
  digest: sha256:403ed9e0b285fc92
  origin: {file: templates/mutants/aarch64/S+str-stlr+ldr-dsb.ishld-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Load-barrier: without Load-sync'
    - 'Load-sync: without DSB.ISHLD'
    - 'barrier-ordered: R for M in [M] ; po'
    - 'barrier-ordered: R for M in [R \ NoRet] ; po ; [Load-barrier] ; po ; [M]'
    - 'barrier-ordered: without [M] ; po ; [L]'
    - 'barrier-ordered: without [R \ NoRet] ; po ; [Load-barrier] ; po ; [M]'
    - 'barrier-ordered: without the step po in po ; [Load-barrier] ; po'
    - 'observed: without coe'
    - 'observed: without coe in rfe | coe | fre'
    - 'observed: without rfe'
    - 'observed: without rfe in rfe | coe | fre'
  keys: ['1:X1', x]
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/S+str-stlr+ldr-dsb.ishst-str.litmus
  digest: sha256:7879d6ccaca9dfdf
  origin: {file: templates/mutants/aarch64/S+str-stlr+ldr-dsb.ishst-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'barrier-ordered: without the first [W] in [W] ; po ; [Store-sync] ; po'
    - 'barrier-ordered: without the last [Load-barrier] in po ; [Load-barrier]'
    - 'barrier-ordered: without the step po ; [Load-barrier] in po ; [Load-barrier] ; po'
    - 'lwfs: po for po-loc'
    - 'pick-addr-dep: without the step addr | addr-pick'
    - 'unresolved: without the step pick-addr-dep in pick-addr-dep ; po'
  keys: ['1:X1', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 1], [0, 3], [2, 1], [2, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/S+str-stlr+ldr-dsb.oshld-str.litmus
  digest: sha256:b3b42114ffb141ba
  origin: {file: templates/mutants/aarch64/S+str-stlr+ldr-dsb.oshld-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Load-sync: without DSB.OSHLD'
  keys: ['1:X1', x]
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/S+swp-swpa+ldr-stlr.litmus
  digest: sha256:11c0a51fd8d0255e
  origin: {file: templates/mutants/aarch64/S+swp-swpa+ldr-stlr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'atomicity: without the step coe in fre ; coe'
    - 'atomicity: without the step fre in fre ; coe'
    - 'barrier-ordered: without the first [L] in [L] ; po'
    - 'barrier-ordered: without the step po ; [Store-barrier] in po ; [Store-barrier] ; po'
    - 'po-loc-adjacent: po for po-loc'
    - without the axiom atomicity
  keys: ['0:X2', '0:X4', '1:X1', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 3], [0, 0, 2, 3], [3, 0, 0, 1]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0, 0, 3], [0, 0, 2, 3], [3, 0, 0, 1], [3, 0, 2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/SB+stlr-ldar+swpal-ldr.litmus
  digest: sha256:e2f45005cc981b0f
  origin: {file: templates/mutants/aarch64/SB+stlr-ldar+swpal-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'atomicity: without the bound fre ; coe in rmw & (fre ; coe)'
    - 'barrier-ordered: W for M in [domain(([A] ; amo ; [L])^-1)] ; po ; [M]'
    - 'barrier-ordered: without [L] ; po ; [A]'
    - 'barrier-ordered: without [domain(([A] ; amo ; [L])^-1)] ; po ; [M]'
    - 'locally-ordered: without barrier-ordered'
    - 'observed: without fre'
    - 'observed: without fre in rfe | coe | fre'
    - 'ordered-before: irreflexive for acyclic'
    - 'ordered-before: without locally-ordered in observed | locally-order ... ordered | hazard-ordered'
    - 'ordered-before: without observed in observed | locally-order ... ordered | hazard-ordered'
    - without the axiom ordered-before
  keys: ['0:X3', '1:X2', '1:X4']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0, 1], [2, 0, 0], [2, 0, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/SB+str-dmb.osh-ldr+stlr-ldar.litmus
  digest: sha256:be68bea76be3517a
  origin: {file: templates/mutants/aarch64/SB+str-dmb.osh-ldr+stlr-ldar.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Full-barrier: without DMB.OSH'
    - 'barrier-ordered: R for M in [M] ; po ; [Full-barrier] ; po'
  keys: ['0:X3', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/SB+str-dsb.osh-ldr+stlr-ldar.litmus
  digest: sha256:d59e44b26481f30b
  origin: {file: templates/mutants/aarch64/SB+str-dsb.osh-ldr+stlr-ldar.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Full-barrier: without DSB.OSH'
  keys: ['0:X3', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/SB+str-dsb.oshst-ldr+stlr-ldar.litmus
  digest: sha256:40be417c10a0ad73
  origin: {file: templates/mutants/aarch64/SB+str-dsb.oshst-ldr+stlr-ldar.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Store-sync: without DSB.OSHST'
    - 'barrier-ordered: W for M in [W] ; po ; [Store-sync] ; po ; [M]'
    - 'barrier-ordered: without [W] ; po ; [Store-sync] ; po ; [M]'
    - 'barrier-ordered: without the step po in po ; [Store-sync] ; po'
  keys: ['0:X3', '1:X3']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/UxRxRy.UyWx+ldadd-ldr-addr-ldr+casal-str.litmus
  digest: sha256:2205d404383da3a4
  origin: {file: templates/mutants/aarch64/UxRxRy.UyWx+ldadd-ldr-addr-ldr+casal-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'addr: without the step flows'
    - 'barrier-ordered: R for M in [domain(([A] ; amo ; [L])^-1)] ; po ; [M]'
    - 'flows: without (addr | data | lrs)+ in (addr | data | lrs)*'
    - 'flows: without data in addr | data | lrs'
    - 'flows: without lrs in addr | data | lrs'
    - 'flows: without the closure in (addr | data | lrs)+'
  keys: ['0:X2', '0:X3', '0:X6', '1:X2', x]
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1, 0, 0, 4], [0, 1, 2, 0, 4], [0, 4, 2, 0, 4], [4, 5, 2, 0, 5]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/UxRxWy.RyWx+swp-ldr-addr-pick-str+ldapr-str.litmus
  digest: sha256:3a17a27e4a02c4e7
  origin: {file: templates/mutants/aarch64/UxRxWy.RyWx+swp-ldr-addr-pick-str+ldapr-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'atomic-ordered: without the last [A | Q] in rmw ; lrs ; [A | Q]'
    - 'barrier-ordered: R for M in [A | Q] ; po ; [M]'
    - 'dependency-ordered: without (pick-addr-dep | pick-da ... -dep | unresolved) ; [W]'
    - 'dependency-ordered: without pick-addr-dep in pick-addr-dep | pick-data-dep | unresolved'
    - 'hazard-ordered: without the step fre'
    - 'lrs: without the first [W] in [W] ; po-loc-adjacent'
    - 'pick-addr-dep: without addr-pick in addr | addr-pick'
    - 'picks: without id in (addr | data | lrs | addr-pick | data-pick)*'
    - 'picks: without the first [R]'
  keys: ['0:X2', '0:X3', '1:X1', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 0, 3], [0, 1, 2, 3], [0, 3, 0, 3], [3, 1, 0, 1]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 1, 0, 3], [0, 1, 2, 3], [0, 3, 0, 3], [3, 1, 0, 1], [3, 1, 2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/UxRxWy.UyUx+ldadd-ldr-ctrl-pick-str+swp.wzr-ldaddl.litmus
  digest: sha256:e19b667cec9cd517
  origin: {file: templates/mutants/aarch64/UxRxWy.UyUx+ldadd-ldr-ctrl-pick-str+swp.wzr-ldaddl.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'dependency-ordered: without unresolved in pick-addr-dep | pick-data-dep | unresolved'
    - 'pick-ctrl-dep: without ctrl-pick in ctrl | ctrl-pick'
    - 'pick-ctrl-dep: without the step ctrl | ctrl-pick'
    - 'picks: without data in addr | data | lrs | addr-pick | data-pick'
    - 'unresolved: without pick-ctrl-dep'
  keys: ['0:X2', '0:X3', '1:X3', x, 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 1, 1, 9, 2], [0, 1, 1, 9, 4], [0, 9, 1, 9, 2], [8, 9, 0, 9, 2]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.RyRzRx+str-stlr+ldr-addr-pick-ldr-addr-ldr.litmus
  digest: sha256:d95091f6b677773a
  origin: {file: templates/mutants/aarch64/WxWy.RyRzRx+str-stlr+ldr-addr-pick-ldr-addr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'pick-ordered: without the last [W]'
  keys: ['1:X1', '1:X4', '1:X6']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [2, 0, 1]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [2, 0, 0], [2, 0, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.RyWzRx+str-stlr+ldr-ctrl-str-ldr.litmus
  digest: sha256:105a2cc23aebbf06
  origin: {file: templates/mutants/aarch64/WxWy.RyWzRx+str-stlr+ldr-ctrl-str-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'dependency-ordered: without the last [ISB] in unresolved ; [ISB]'
    - 'dependency-ordered: without the last [W] in (pick-addr-dep | pick-da ... -dep | unresolved) ; [W]'
  keys: ['1:X1', '1:X5']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.RyWzRzRaRx+str-dmb.sy-str+ldr-data-pick-str-ldr-addr-ldr-isb-ldr.litmus
  digest: sha256:e3431019a5c5cef4
  origin: {file: templates/mutants/aarch64/WxWy.RyWzRzRaRx+str-dmb.sy-str+ldr-data-pick-str-ldr-addr-ldr-isb-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'pick-addr-dep: without addr in addr | addr-pick'
    - 'pick-addr-dep: without the step picks'
    - 'unresolved: without pick-addr-dep ; po'
    - 'unresolved: without the step po in pick-addr-dep ; po'
  keys: ['1:X1', '1:X5', '1:X7', '1:X9']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 3, 0, 0], [0, 3, 0, 1], [2, 3, 0, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.RyWzRzRx+str-dmb.sy-str+ldr-data-pick-str-ldr-ctrl-isb-ldr.litmus
  digest: sha256:96267bce64a79ac7
  origin: {file: templates/mutants/aarch64/WxWy.RyWzRzRx+str-dmb.sy-str+ldr-data-pick-str-ldr-ctrl-isb-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'Full-barrier: without DMB.SY'
    - 'dependency-ordered: W for M in unresolved ; [ISB] ; po ; [M]'
    - 'dependency-ordered: without the step po in unresolved ; [ISB] ; po'
    - 'dependency-ordered: without unresolved ; [ISB] ; po ; [M]'
    - 'pick-ctrl-dep: without ctrl in ctrl | ctrl-pick'
    - 'pick-ctrl-dep: without the step picks'
  keys: ['1:X1', '1:X5', '1:X7']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 3, 0], [0, 3, 1], [2, 3, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.RyWzRzRx+str-stlr+ldr-data-str-ldapr-ldr.litmus
  digest: sha256:3350e0e8efc673a1
  origin: {file: templates/mutants/aarch64/WxWy.RyWzRzRx+str-stlr+ldr-data-str-ldapr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'dependency-ordered: without (addr | data) ; lrs'
    - 'dependency-ordered: without data in addr | data'
    - 'dependency-ordered: without the step lrs in (addr | data) ; lrs'
  keys: ['1:X1', '1:X5', '1:X7']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 3, 0], [0, 3, 1], [2, 3, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.UyRyRx+str-stlr+swp-ldapr-ldr.litmus
  digest: sha256:fadd21e1302fb1b5
  origin: {file: templates/mutants/aarch64/WxWy.UyRyRx+str-stlr+swp-ldapr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'atomic-ordered: without rmw ; lrs ; [A | Q]'
    - 'atomic-ordered: without the step lrs in rmw ; lrs'
    - 'locally-ordered: without atomic-ordered'
    - 'po-loc-adjacent: without the step lwfs in lwfs ; po-loc'
  keys: ['1:X2', '1:X3', '1:X5', 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 2, 1, 2], [0, 3, 0, 2], [0, 3, 1, 2], [2, 3, 1, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.WyRyRx+str-stlr+str-ldapr-ldr.litmus
  digest: sha256:d2be142908205766
  origin: {file: templates/mutants/aarch64/WxWy.WyRyRx+str-stlr+str-ldapr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'atomic-ordered: without Q in A | Q'
    - 'atomic-ordered: without the step rmw in rmw ; lrs'
    - 'barrier-ordered: W for M in [A | Q] ; po ; [M]'
    - 'barrier-ordered: without [A | Q] ; po ; [M]'
    - 'coherence: fr & ext for fr in po-loc | rmw | rf | co | fr'
    - 'coherence: irreflexive for acyclic'
    - 'coherence: without fr in po-loc | rmw | rf | co | fr'
    - 'coherence: without po-loc in po-loc | rmw | rf | co | fr'
    - 'dependency-ordered: without the step addr | data in (addr | data) ; lrs'
    - 'lwfs: without the last [W]'
    - 'observed: rf for rfe'
    - 'observed: rf for rfe in rfe | coe | fre'
    - without the axiom coherence
  keys: ['1:X2', '1:X4', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[2, 1, 2], [3, 0, 2], [3, 1, 2], [3, 1, 3]]
  - models: [armv8]
    observation: sometimes
    states: [[2, 1, 2], [3, 0, 2], [3, 0, 3], [3, 1, 2], [3, 1, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWy.WyRyRx+str-stlr+str-ldr-addr-ldr.litmus
  digest: sha256:f7c56a9639d61fa3
  origin: {file: templates/mutants/aarch64/WxWy.WyRyRx+str-stlr+str-ldr-addr-ldr.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'dependency-ordered: without addr'
    - 'dependency-ordered: without addr in addr | data'
    - 'flows: without id in (addr | data | lrs)*'
    - 'flows: without the first [R]'
    - 'locally-ordered: without dependency-ordered'
  keys: ['1:X2', '1:X5', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[2, 1, 2], [3, 0, 2], [3, 1, 2], [3, 1, 3]]
  - models: [armv8]
    observation: sometimes
    states: [[2, 1, 2], [3, 0, 2], [3, 0, 3], [3, 1, 2], [3, 1, 3]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/WxWyWz.RzWaRaWy+str-str-stlr+ldr-data-pick-str-ldapr-str.litmus
  digest: sha256:330db2eca2305d5a
  origin: {file: templates/mutants/aarch64/WxWyWz.RzWaRaWy+str-str-stlr+ldr-data-pick-str-ldapr-str.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'ordered-before: without pick-ordered in observed | locally-order ... ordered | hazard-ordered'
    - 'pick-dep: without picks \ same-instance'
    - 'pick-ordered: without the step locally-ordered+ in pick-dep ; locally-ordered+'
    - 'pick-ordered: without the step pick-dep in pick-dep ; locally-ordered+'
    - 'picks: without (addr | data | lrs | addr-pick | data-pick)+ in (addr | data | lrs | addr-pick | data-pick)*'
    - 'picks: without data-pick in addr | data | lrs | addr-pick | data-pick'
    - 'picks: without lrs in addr | data | lrs | addr-pick | data-pick'
    - 'picks: without the closure in (addr | data | lrs | addr-pick | data-pick)+'
  keys: ['1:X1', '1:X5', 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 4, 2], [0, 4, 5], [3, 4, 5]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/aarch64/mixed+Wx.Whi+Wx.3.litmus
  digest: sha256:363f9304b0c5c962
  origin: {file: templates/mutants/aarch64/mixed+Wx.Whi+Wx.3.litmus}
  purpose: Kills mutants
  kills:
    armv8:
    - 'locally-ordered: without the step lwfs in lwfs ; other-pieces'
    - 'observed: without (rfe | coe | fre) ; other-pieces'
    - 'observed: without the step other-pieces in (rfe | coe | fre) ; other-pieces'
    - 'observed: without the step rfe | coe | fre in (rfe | coe | fre) ; other-pieces'
  keys: [x, 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[8589934593, 0], [8589934595, 0], [12884901891, 0]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: mutants/c11/2+2W+rlx-f.sc-rlx+sc-sc.litmus
  digest: sha256:4e8e30cd0dc4dbac
  origin: {file: templates/mutants/c11/2+2W+rlx-f.sc-rlx+sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'S: without from-fence ; mo'
    - 'S: without from-fence ; mo in from-fence? ; mo'
    - 'S: without from-fence? ; mo ; to-fence'
    - 'S: without hb+'
    - 'S: without mo in from-fence? ; mo'
    - 'S: without the step from-fence in from-fence ; mo'
    - 'S: without the step from-fence? ; mo in from-fence? ; mo ; to-fence'
    - 'S: without the step mo in from-fence ; mo'
    - 'S: without the step to-fence in from-fence? ; mo ; to-fence'
    - 'seq-cst: irreflexive for acyclic'
    - without the axiom seq-cst
    rc11:
    - 'before: without co'
    - 'before: without po'
    - 'seq-cst: irreflexive for acyclic'
    - 'seq-cst: without ([SC] | [Fences] ; hb) ; ... ; ([SC] | hb ; [Fences]) in ([SC] | [Fences] ; hb) ; ... ;
      eco)? ; hb ; [Fences]'
    - 'seq-cst: without [Fences] ; hb in [SC] | [Fences] ; hb'
    - 'seq-cst: without [SC] in [SC] | [Fences] ; hb'
    - 'seq-cst: without [SC] in [SC] | hb ; [Fences]'
    - 'seq-cst: without hb ; [Fences] in [SC] | hb ; [Fences]'
    - 'seq-cst: without the step [SC] | [Fences] ; hb in ([SC] | [Fences] ; hb) ; before'
    - 'seq-cst: without the step [SC] | hb ; [Fences] in ([SC] | [Fences] ; hb) ; ... ; ([SC] | hb ; [Fences])'
    - without the axiom seq-cst
  keys: [x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 13: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, 2], [4, 2], [4, 3]]
- file: mutants/c11/F+rlk-rlk-rulk.litmus
  digest: sha256:f74da92874a612e1
  origin: {file: templates/mutants/c11/F+rlk-rlk-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Alone: without Rcu-lock in Rcu-lock | Rcu-unlock'
    - 'Alone: without Rcu-unlock in Rcu-lock | Rcu-unlock'
    - 'Alone: without domain(rcu-section^-1) in domain(rcu-section) | domain(rcu-section^-1)'
    - 'invalid-sleep: without the bound po ; [Sync-srcu] ; po in rcu-section & (po ; [Sync-srcu] ; po)'
    - 'invalid-sleep: without the step po ; [Sync-srcu] in po ; [Sync-srcu] ; po'
    - 'rcu-order: without the step [Sync-rcu] ; (link ; rcu-order)? ; link in [Sync-rcu] ; (link ; rcu ... ; link
      ; rcu-section^-1'
    - 'rcu-section: without [Rcu-lock] ; ([Alone] ; ... [Alone]) ; [Rcu-unlock] in rcu-section | [Rcu-lock] ...
      [Alone]) ; [Rcu-unlock]'
    - 'rcu-section: without rcu-section in rcu-section | [Rcu-lock] ... [Alone]) ; [Rcu-unlock]'
    - 'rcu-section: without the exception [Alone] ; po ; [Alone] ; [Alone] ; po ; [Alone] in ([Alone] ; po ; [Alone])
      ... [Alone] ; po ; [Alone])'
    - 'rcu-section: without the last [Alone] in [Alone] ; po ; [Alone]'
    - 'rcu-section: without the last [Rcu-unlock] in [Rcu-lock] ; ([Alone] ; ... [Alone]) ; [Rcu-unlock]'
    - 'rcu-section: without the step [Alone] ; po ; [Alone] in [Alone] ; po ; [Alone] ; [Alone] ; po ; [Alone]'
    - 'unmatched-rcu-unlock: without the exception domain(rcu-section^-1) in Rcu-unlock \ domain(rcu-section^-1)'
    - without the flag unmatched-rcu-lock
  keys: []
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: always
    states: [[]]
    flags: [unmatched-rcu-lock]
  - observation: always
    states: [[]]
- file: mutants/c11/F+rlk-rulk-rulk.litmus
  digest: sha256:6d66c14a970889fe
  origin: {file: templates/mutants/c11/F+rlk-rulk-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Alone: without domain(rcu-section) in domain(rcu-section) | domain(rcu-section^-1)'
    - 'rcu-section: without the first [Alone] in [Alone] ; po'
    - 'rcu-section: without the first [Rcu-lock] in [Rcu-lock] ; ([Alone] ; ... [Alone] ; po ; [Alone])'
    - 'unmatched-rcu-lock: without the exception domain(rcu-section) in Rcu-lock \ domain(rcu-section)'
    - without the flag unmatched-rcu-unlock
  keys: []
  answers:
  - models: [lkmm]
    observation: always
    states: [[]]
    flags: [unmatched-rcu-unlock]
  - models: [c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: always
    states: [[]]
    flags: [unmatched-rcu-unlock]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[]]
- file: mutants/c11/F+rlk-sr-rulk.litmus
  digest: sha256:a367e1485d01d6a2
  origin: {file: templates/mutants/c11/F+rlk-sr-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'link: without [Sync-rcu | Sync-srcu | ... -lock | Srcu-lock] ; po? in [Sync-rcu | Sync-srcu | ... -lock]
      ; po? ; hb* ; pb*'
    - 'link: without [Sync-rcu | Sync-srcu | ... -lock | Srcu-lock] ; po? in [Sync-rcu | Sync-srcu | ... | Srcu-lock]
      ; po? ; hb*'
    - 'mb: without id in po?'
    - 'prop: without id in (overwrite & ext)?'
    - 'propagates: without cumul-fence* ; [Marked] in cumul-fence* ; [Marked] ; rfe?'
    - 'propagates: without id in cumul-fence*'
    - 'rb: without prop ; rcu-fence in prop ; rcu-fence ; hb*'
    - 'rb: without prop ; rcu-fence in prop ; rcu-fence ; hb* ; pb*'
    - 'rcu-fence: without po ; rcu-order'
    - 'rcu-fence: without the step rcu-order in po ; rcu-order'
    - 'rcu-order: without link in (link ; rcu-order)? ; link'
    - without the axiom rcu
    sc:
    - 'grace-order: without (pairs \ waited)^-1'
    - 'grace-order: without section^-1 ; waited ; period'
    - 'grace-order: without the step section^-1 ; waited in section^-1 ; waited ; period'
    - 'grace-order: without the step section^-1 in section^-1 ; waited'
    - 'grace-order: without the step waited in section^-1 ; waited'
    - 'pairs: without domain(reader) * GRACE_START'
    - 'period: without grace'
    - 'section: without reader'
    - 'sequential-consistency: irreflexive for acyclic'
    - 'sequential-consistency: without grace-order in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: without grace-order in po | rmw | rf | co | fr | grace-order'
    - 'sequential-consistency: without po in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: without po in po | rmw | rf | co | fr | grace-order'
    - without the axiom sequential-consistency
  keys: []
  answers:
  - models: [sc, lkmm]
    observation: never
    states: []
  - models: [c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: always
    states: [[]]
    flags: [synchronize-in-reader]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: mutants/c11/LB+con-rel+con-f.rel-rlx.litmus
  digest: sha256:2fd292c1371c821e
  origin: {file: templates/mutants/c11/LB+con-rel+con-f.rel-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'behind-barrier: without the step chain-barrier in [Releasing] ; ([F] ; po) ... W] ; rf ; chain-barrier'
    - 'release-consume: without the bound Releasing in Releasing & W'
    - 'release-consume: without the first [Releasing & W] in [Releasing & W] ; rf'
    c11:
    - 'behind-barrier: without the step chain-barrier in [Releasing] ; from-fence ... W] ; rf ; chain-barrier'
    - 'released: without the bound Releasing & A in Releasing & A & W'
    - 'released: without the bound Releasing in Releasing & A'
    - 'released: without the first [Releasing & A & W]'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a fence with memory_order_release'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, n2195, n2260, c++26, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
- file: mutants/c11/LB+con-rel+con-rel.litmus
  digest: sha256:ca4da10e2ffc8bc7
  origin: {file: templates/mutants/c11/LB+con-rel+con-rel.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'carries-dependency: without chain-link in (chain-store ; rfi)* ; chain-link'
    - without the axiom happens-before
    c11:
    - without the axiom happens-before
  keys: ['0:r0', '1:r0']
  answers:
  - models: [p0098-wording]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1], [2, 0]]
- file: mutants/c11/LB+rlx-ctrl-f.rel-na+acq-ctrl-rlx.litmus
  digest: sha256:27b9ef4de6210612
  origin: {file: templates/mutants/c11/LB+rlx-ctrl-f.rel-na+acq-ctrl-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'release-acquire: without the bound A in A & W'
    - 'release-acquire: without the last [A & W] in [Releasing] ; ([F] ; po)? ; [A & W]'
    c11:
    - 'sw: without the bound A in A & W'
    - 'sw: without the last [A & W] in [Releasing] ; from-fence? ; [A & W]'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 9: this model does not define a fence with memory_order_release'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, p1239, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [2, 1]]
    flags: [data-race]
    undefined: true
- file: mutants/c11/LB+rlx-rlx+rlx-rlx.litmus
  digest: sha256:0f3814fa0d375f04
  origin: {file: templates/mutants/c11/LB+rlx-rlx+rlx-rlx.litmus}
  purpose: Kills mutants
  kills:
    rc11:
    - 'no-thin-air: irreflexive for acyclic'
    - 'no-thin-air: without po in po | rf'
    - 'no-thin-air: without rf in po | rf'
    - without the axiom no-thin-air
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
- file: mutants/c11/MP+rlx-rel+rlx-acq.litmus
  digest: sha256:9f0667a52ed676d8
  origin: {file: templates/mutants/c11/MP+rlx-rel+rlx-acq.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'release-acquire: without the last [F] in po ; [F]'
    c11:
    - 'to-fence: without the last [F]'
    rc11:
    - 'sw: without the last [F] in po ; [F]'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
- file: mutants/c11/R+rlx-f.sc-rlx+rlx-sc.litmus
  digest: sha256:152742a6ed423e02
  origin: {file: templates/mutants/c11/R+rlx-f.sc-rlx+rlx-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Fences: without the bound F'
    - 'seq-cst: without the last [Fences] in (po | release-acquire)+ ; [Fences]'
    - 'seq-cst: without the last [Fences] in [Fences] ; ((po | releas ... ase-acquire)+ ; [Fences]'
    - 'to-fence: without the last [Fences]'
    rc11:
    - 'Fences: without the bound F'
    - 'seq-cst: without the last [Fences] in [Fences] ; (hb ; eco)? ; hb ; [Fences]'
    - 'seq-cst: without the last [Fences] in hb ; [Fences]'
  keys: ['1:r0', 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a load with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 2], [0, 3], [1, 2], [1, 3]]
- file: mutants/c11/RxWx.RxWx+acq-ctrl-rlx+na-f.sc-rlx.litmus
  digest: sha256:59deedb20ee553d6
  origin: {file: templates/mutants/c11/RxWx.RxWx+acq-ctrl-rlx+na-f.sc-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Releasing: without F in W | F'
    - 'Releasing: without SC & (W | F)'
    - 'conflict: without the bound W * M | M * W in loc & (W * M | M * W)'
    - 'hb: without po ; (release-acquire ; po? | release-consume) in po? ; (release-acquire ; po? | release-consume)'
    - 'hb: without the step po in po ; (release-acquire ; po? | release-consume)'
    - 'release-acquire: without [F] ; po in ([F] ; po)?'
    c11:
    - 'Releasing: without F in W | F'
    - 'Releasing: without SC & (W | F)'
    - 'conflict: without the bound W * M | M * W in loc & (W * M | M * W)'
    - 'hb: without po ; (sw ; po? | dob) in po? ; (sw ; po? | dob)'
    - 'hb: without the step po in po ; (sw ; po? | dob)'
    - 'sw: without from-fence in from-fence?'
    rc11:
    - 'Releasing: without F in W | F'
    - 'Releasing: without SC & (W | F)'
    - 'conflict: without the bound W * M | M * W in loc & (W * M | M * W)'
    - 'sw: without [F] ; po in ([F] ; po)?'
  keys: ['0:r0', '1:r0', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 2], [2, 0, 1]]
- file: mutants/c11/RxWy.RyWxUx+rlx-rel+con-rel-xchg.acq.litmus
  digest: sha256:7d77952e8445f7eb
  origin: {file: templates/mutants/c11/RxWy.RyWxUx+rlx-rel+con-rel-xchg.acq.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'hb: without release-acquire in release-acquire ; po? | release-consume'
    - 'hb: without the closure in (po? ; (release-acquire ... po? | release-consume))+'
    c11:
    - 'sw: without the bound ext'
  keys: ['0:r0', '1:r0', '1:r1', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, p1780, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 2, 3], [0, 1, 2, 3], [2, 0, 2, 3], [2, 1, 2, 3], [3, 0, 2, 3]]
  - models: [sc, rc11, lkmm, c++26, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0, 2, 3], [0, 1, 2, 3], [2, 0, 2, 3], [3, 0, 2, 3]]
  - observation: sometimes
    states: [[0, 0, 2, 3], [0, 1, 2, 3], [2, 0, 2, 3], [2, 1, 2, 3], [3, 0, 2, 3], [3, 1, 2, 3]]
- file: mutants/c11/RxWyWy.RyWx+rlx-rel-ctrl0-na+acq-ctrl-rlx.litmus
  digest: sha256:602c508347b223b7
  origin: {file: templates/mutants/c11/RxWyWy.RyWx+rlx-rel-ctrl0-na+acq-ctrl-rlx.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'mo: without the last [A]'
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 1], [0, 1, 1], [3, 2, 2]]
    flags: [data-race, mixed-accesses]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 1, 1]]
  - observation: sometimes
    states: [[0, 0, 1], [0, 1, 1], [3, 2, 2]]
    flags: [data-race]
    undefined: true
- file: mutants/c11/S+rel-rlx+acq-rlx.litmus
  digest: sha256:023b683fe5aa2648
  origin: {file: templates/mutants/c11/S+rel-rlx+acq-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'release-acquire: without the first [F] in [F] ; po'
    - 'release-acquire: without the step [Releasing] ; ([F] ; po) ... [A & W] ; (rf ; [RMW])* in [Releasing] ; ([F]
      ; po) ... W] ; (rf ; [RMW])* ; rf'
    c11:
    - 'continues: without the bound mo'
    - 'from-fence: without the first [F]'
    - 'sw: without the step [Releasing] ; from-fence ... (mo \ continues ; mo))? in [Releasing] ; from-fence ...
      \ continues ; mo))? ; rf'
    rc11:
    - 'Releasing: without the bound SC in SC & (W | F)'
    - 'release-sequence: po for po-loc in po-loc ; [A & W]'
    - 'sw: without the first [F] in [F] ; po'
    - 'sw: without the first [Releasing] in [Releasing] ; ([F] ; po)?'
    - 'sw: without the step [Releasing] ; ([F] ; po) ... & W] ; release-sequence in [Releasing] ; ([F] ; po) ...
      ; release-sequence ; rf'
    - 'sw: without the step [Releasing] ; ([F] ; po)? ; [A & W] in [Releasing] ; ([F] ; po) ... & W] ; release-sequence'
  keys: ['1:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [0, 3], [2, 1], [2, 3]]
- file: mutants/c11/SB+rlx-f.rel-rlx+sc-sc.litmus
  digest: sha256:839e1a2e26ca143a
  origin: {file: templates/mutants/c11/SB+rlx-f.rel-rlx+sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Fences: without the bound SC'
    rc11:
    - 'Fences: without the bound SC'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [2, 0], [2, 1]]
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a fence with memory_order_release'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
- file: mutants/c11/SB+rlx-f.sc-rlx+sc-rlx.litmus
  digest: sha256:79b936749e27a0e9
  origin: {file: templates/mutants/c11/SB+rlx-f.sc-rlx+sc-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'from-fence: without the first [Fences]'
    - 'seq-cst: without the first [Fences] in [Fences] ; ((po | releas ... (po | release-acquire)+'
    - 'seq-cst: without the first [Fences] in [Fences] ; (po | release-acquire)+'
    rc11:
    - 'seq-cst: without the first [Fences] in [Fences] ; (hb ; eco)? ; hb'
    - 'seq-cst: without the first [Fences] in [Fences] ; hb'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a store with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 1], [2, 0], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
- file: mutants/c11/SB+rlx-f.sc-rlx+sc-sc.litmus
  digest: sha256:c6abca10464061e0
  origin: {file: templates/mutants/c11/SB+rlx-f.sc-rlx+sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'S: without from-fence ; overwritten-by'
    - 'S: without overwritten-by ; to-fence'
    - 'S: without the step from-fence in from-fence ; overwritten-by'
    - 'S: without the step overwritten-by in from-fence ; overwritten-by'
    - 'S: without the step overwritten-by in overwritten-by ; to-fence'
    - 'S: without the step to-fence in overwritten-by ; to-fence'
    - 'hiding: without the bound loc in hb & loc'
    - 'mo: without IW in A | IW'
    - 'overwritten-by: without the step mo in rf^-1 ; mo'
    - 'overwritten-by: without the step rf^-1 in rf^-1 ; mo'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 15: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [2, 0], [2, 1]]
- file: mutants/c11/Ux.RxRx+xchg.ar+acq-ctrl-na.litmus
  digest: sha256:0ce378d21b449e43
  origin: {file: templates/mutants/c11/Ux.RxRx+xchg.ar+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Releasing: without ACQ_REL'
    - 'visible-side-effect: without the exception hb in ([W \ IW] ; rf ; [NA]) \ hb'
    c11:
    - 'Releasing: without ACQ_REL'
    lkmm:
    - 'after-acquire: W for M'
    rc11:
    - 'Releasing: without ACQ_REL'
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 1, 1]]
- file: mutants/c11/Ux.UxRxWy.RyWx+xchg.con+xchg.con-rlx-addr-ctrl0-na+rlx-rel.litmus
  digest: sha256:220b055282d7a84c
  origin: {file: templates/mutants/c11/Ux.UxRxWy.RyWx+xchg.con+xchg.con-rlx-addr-ctrl0-na+rlx-rel.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'carries-dependency: rf for rfi in chain-store ; rfi'
    - 'carries-dependency: without the bound (chain-store ; rfi)* ; chain-link'
    c11:
    - 'carries-dependency: rf for rfi in chain-store ; rfi'
    - 'carries-dependency: without the bound (chain-store ; rfi)* ; chain-link'
  keys: ['0:r0', '1:r0', '1:r1', '2:r0', x]
  answers:
  - models: [lkmm]
    observation: never
    states: [[0, 1, 2, 0, 4], [0, 1, 4, 0, 4], [0, 4, 2, 0, 2], [0, 4, 2, 3, 2], [2, 0, 1, 0, 4], [2, 0, 2, 0, 4],
      [2, 0, 4, 0, 4], [2, 4, 1, 0, 1], [2, 4, 2, 0, 1], [2, 4, 2, 3, 1], [4, 0, 1, 0, 1], [4, 0, 2, 0, 1], [4,
        0, 4, 0, 1], [4, 1, 2, 0, 2]]
    flags: [data-race]
    undefined: true
  - models: [n2237]
    observation: never
    states: [[0, 1, 2, 0, 4], [0, 1, 4, 0, 4], [0, 4, 2, 0, 2], [2, 0, 1, 0, 4], [2, 0, 2, 0, 4], [2, 0, 4, 0, 4],
      [2, 4, 1, 0, 1], [2, 4, 2, 0, 1], [4, 0, 1, 0, 1], [4, 0, 2, 0, 1], [4, 0, 4, 0, 1], [4, 1, 2, 0, 2]]
    flags: [data-race]
    undefined: true
  - models: [sc, rc11, c++26, n2237-control]
    observation: never
    states: [[0, 1, 2, 0, 4], [0, 1, 4, 0, 4], [0, 4, 2, 0, 2], [2, 0, 1, 0, 4], [2, 0, 2, 0, 4], [2, 0, 4, 0, 4],
      [2, 4, 1, 0, 1], [2, 4, 2, 0, 1], [4, 0, 1, 0, 1], [4, 0, 2, 0, 1], [4, 0, 4, 0, 1], [4, 1, 2, 0, 2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c11, c++20, c++20-literal, n2260, p0098-rcu, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 1, 2, 0, 4], [0, 1, 4, 0, 4], [0, 4, 2, 0, 2], [2, 0, 1, 0, 4], [2, 0, 2, 0, 4], [2, 0, 4, 0, 4],
      [2, 4, 1, 0, 1], [2, 4, 1, 3, 1], [2, 4, 2, 0, 1], [4, 0, 1, 0, 1], [4, 0, 2, 0, 1], [4, 0, 4, 0, 1], [4,
        1, 2, 0, 2]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 1, 2, 0, 4], [0, 1, 4, 0, 4], [0, 4, 2, 0, 2], [0, 4, 2, 3, 2], [2, 0, 1, 0, 4], [2, 0, 2, 0, 4],
      [2, 0, 4, 0, 4], [2, 4, 1, 0, 1], [2, 4, 1, 3, 1], [2, 4, 2, 0, 1], [2, 4, 2, 3, 1], [4, 0, 1, 0, 1], [4,
        0, 2, 0, 1], [4, 0, 4, 0, 1], [4, 1, 2, 0, 2]]
    flags: [data-race]
    undefined: true
- file: mutants/c11/WRR+2W+sc+sc-sc+sc-sc.litmus
  digest: sha256:c79d00bfb7fb2904
  origin: {file: templates/mutants/c11/WRR+2W+sc+sc-sc+sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Acquiring: without R in R | F'
    - 'Releasing: without W in W | F'
    - 'before: without (po | release-acquire)+ & loc'
    - 'before: without co'
    - 'before: without fr'
    - 'before: without po'
    - 'seq-cst: irreflexive for acyclic'
    - 'seq-cst: without ([SC] | [Fences] ; (po | ... se-acquire)+ ; [Fences]) in ([SC] | [Fences] ; (po | ... [Fences]
      | around-fences'
    - 'seq-cst: without [SC] in [SC] | (po | release-acquire)+ ; [Fences]'
    - 'seq-cst: without [SC] in [SC] | [Fences] ; (po | release-acquire)+'
    - 'seq-cst: without release-acquire in po | release-acquire'
    - without the axiom seq-cst
    rc11:
    - 'Acquiring: without R in R | F'
    - 'Releasing: without W in W | F'
    - 'before: without fr'
    - 'before: without hb & loc'
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 1], [0, 0, 3], [0, 2, 1], [0, 2, 3], [1, 0, 3], [1, 2, 1], [1, 2, 3], [3, 2, 1], [3, 2, 3]]
- file: mutants/c11/Wx.Rx+rlx+na.litmus
  digest: sha256:9e4d66dd126bc45e
  origin: {file: templates/mutants/c11/Wx.Rx+rlx+na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Accesses: R for M'
    - 'Accesses: W for M'
    - 'visible-side-effect: without the exception IW in W \ IW'
    - 'visible-side-effect: without the first [W \ IW] in [W \ IW] ; rf'
    - without the flag data-race
    c11:
    - 'Accesses: R for M'
    - 'Accesses: W for M'
    - 'hb: without IW * Accesses'
    - 'visible-side-effect: without the exception hb in (rf ; [NA]) \ hb'
    - without the flag data-race
    lkmm:
    - 'Plain: W for M in M \ IW'
    - without the flag data-race
    rc11:
    - 'Accesses: R for M'
    - 'Accesses: W for M'
    - without the flag data-race
  keys: ['1:r0']
  answers:
  - models: [sc]
    observation: sometimes
    states: [[0], [1]]
  - models: [rc11, lkmm, n2237, n2237-control]
    observation: sometimes
    states: [[0], [1]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0]]
    flags: [data-race]
    undefined: true
- file: mutants/c11/Wx.RxRx+rel+con-ctrl-na.litmus
  digest: sha256:f02b2dc7184bbe0a
  origin: {file: templates/mutants/c11/Wx.RxRx+rel+con-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Acquiring: without the bound F in CON & F'
    - 'Acquiring: without the bound SC in SC & (R | F)'
    - 'eco: without rf in rf | co | fr'
    - 'hb: without the step release-acquire ; po? | release-consume in po ; (release-acquire ; po? | release-consume)'
    - 'hb: without the step release-acquire in release-acquire ; po'
    - 'release-acquire: without the last [Acquiring]'
    - without the axiom visible-side-effect
    c11:
    - 'Acquiring: without the bound F in CON & F'
    - 'Acquiring: without the bound SC in SC & (R | F)'
    - 'eco: without rf in rf | co | fr'
    - 'hb: without the step sw ; po? | dob in po ; (sw ; po? | dob)'
    - 'hb: without the step sw in sw ; po'
    - 'sw: without the last [Acquiring] in [Releasing] ; from-fence ... to-fence? ; [Acquiring]'
    - without the axiom visible-side-effect
    rc11:
    - 'sw: without CON in Acquiring | CON'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm, n2237]
    observation: sometimes
    states: [[0, 0], [1, 1]]
    flags: [data-race]
    undefined: true
  - models: [sc, rc11, c++26, n2237-control]
    observation: sometimes
    states: [[0, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0]]
- file: mutants/c11/Wx.RxRx+rel+rlx-f.con-ctrl0-na.litmus
  digest: sha256:0245deb8c2b785a7
  origin: {file: templates/mutants/c11/Wx.RxRx+rel+rlx-f.con-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Acquiring: without CON & F'
    c11:
    - 'Acquiring: without CON & F'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a fence with memory_order_consume'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [1, 1]]
- file: mutants/c11/Wx.RxWx+rel+acq-ctrl-na.litmus
  digest: sha256:3f73463a9d8c51bd
  origin: {file: templates/mutants/c11/Wx.RxWx+rel+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Acquiring: without ACQ'
    - 'Releasing: without REL'
    - 'data-race: without the exception A * A in conflict \ A * A'
    - 'hb: without (po? ; (release-acquire ... po? | release-consume))+'
    - 'hb: without release-acquire ; po in po? ; (release-acquire ; po? | release-consume)'
    - 'hb: without release-acquire ; po in release-acquire ; po? | release-consume'
    - 'hb: without the step po in release-acquire ; po'
    - 'release-acquire: without [Releasing] ; ([F] ; po) ... ; [RMW])* ; rf ; [A & R] in [Releasing] ; ([F] ; po)
      ... ; [A & R] ; (po ; [F])?'
    - 'release-acquire: without [Releasing] ; ([F] ; po)? ; [A & W] in [Releasing] ; ([F] ; po) ... [A & W] ; (rf
      ; [RMW])*'
    - 'release-acquire: without id in ([F] ; po)?'
    - 'release-acquire: without the step rf in [Releasing] ; ([F] ; po) ... W] ; (rf ; [RMW])* ; rf'
    c11:
    - 'Acquiring: without ACQ'
    - 'Releasing: without REL'
    - 'data-race: without the exception A * A in conflict \ A * A'
    - 'hb: without (po? ; (sw ; po? | dob))+'
    - 'hb: without sw ; po in po? ; (sw ; po? | dob)'
    - 'hb: without sw ; po in sw ; po? | dob'
    - 'hb: without the step po in sw ; po'
    - 'sw: without [Releasing] ; from-fence ... s ; mo))? ; rf ; [A & R] in [Releasing] ; from-fence ... rf ; [A
      & R] ; to-fence?'
    - 'sw: without [Releasing] ; from-fence? ; [A & W] in [Releasing] ; from-fence ... (mo \ continues ; mo))?'
    - 'sw: without id in from-fence?'
    - 'sw: without the step rf in [Releasing] ; from-fence ... \ continues ; mo))? ; rf'
    lkmm:
    - 'Plain: without the exception Acquire in M \ IW \ Once \ Acquire'
    - 'after-acquire: R for M'
    - 'any-fence: without fence'
    - 'fence: without general-fence'
    - 'general-fence: without after-acquire'
    - 'mixed-accesses: without the exception Acquire in Marked \ Acquire'
    - 'mixed-accesses: without the first [Marked \ Acquire] in [Marked \ Acquire] ; po-loc'
    rc11:
    - 'Acquiring: without ACQ'
    - 'Releasing: without REL'
    - 'data-race: without the exception A * A in conflict \ A * A'
    - 'hb: without sw in po | sw'
    - 'hb: without the closure'
    - 'release-sequence: without id'
    - 'sw: without Acquiring in Acquiring | CON'
    - 'sw: without [Releasing] ; ([F] ; po) ... -sequence ; rf ; [A & R] in [Releasing] ; ([F] ; po) ... ; [A &
      R] ; (po ; [F])?'
    - 'sw: without id in ([F] ; po)?'
    - 'sw: without the step rf in [Releasing] ; ([F] ; po) ... ; release-sequence ; rf'
  keys: ['1:r0', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [1, 2]]
- file: mutants/c11/Wx.RxWx+rel+rlx-f.rel-ctrl0-na.litmus
  digest: sha256:dc7ed1edf723c0a6
  origin: {file: templates/mutants/c11/Wx.RxWx+rel+rlx-f.rel-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Acquiring: without the bound CON in CON & F'
    c11:
    - 'Acquiring: without the bound CON in CON & F'
    rc11:
    - 'Acquiring: without the bound CON in CON & F'
    - 'Acquiring: without the bound SC in SC & (R | F)'
    - 'sw: without the last [Acquiring | CON]'
  keys: ['1:r0', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 13: this model does not define a fence with memory_order_release'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, p1239, p1239-literal, n2237, n2237-control]
    observation: sometimes
    states: [[0, 1], [1, 2]]
  - observation: sometimes
    states: [[0, 1], [1, 2]]
    flags: [data-race]
    undefined: true
- file: mutants/c11/Wx.RxWx+rel+rlx-f.sc-ctrl0-na.litmus
  digest: sha256:f774ff4b36963631
  origin: {file: templates/mutants/c11/Wx.RxWx+rel+rlx-f.sc-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Acquiring: without F in R | F'
    - 'Acquiring: without SC & (R | F)'
    - 'before: without the bound (po | release-acquire)+ in (po | release-acquire)+ & loc'
    - 'release-acquire: without [Releasing] ; ([F] ; po) ... rf ; [A & R] ; po ; [F] in [Releasing] ; ([F] ; po)
      ... ; [A & R] ; (po ; [F])?'
    - 'release-acquire: without the step [Releasing] ; ([F] ; po) ... ; [RMW])* ; rf ; [A & R] in [Releasing] ;
      ([F] ; po) ... rf ; [A & R] ; po ; [F]'
    - 'release-acquire: without the step po ; [F] in [Releasing] ; ([F] ; po) ... rf ; [A & R] ; po ; [F]'
    - 'seq-cst: without the step ([SC] | [Fences] ; (po | ... ease-acquire)+) ; before in ([SC] | [Fences] ; (po
      | ... se-acquire)+ ; [Fences])'
    - 'seq-cst: without the step before in ([SC] | [Fences] ; (po | ... ease-acquire)+) ; before'
    c11:
    - 'Acquiring: without F in R | F'
    - 'Acquiring: without SC & (R | F)'
    - 'sw: without [Releasing] ; from-fence ... rf ; [A & R] ; to-fence in [Releasing] ; from-fence ... rf ; [A
      & R] ; to-fence?'
    - 'sw: without the step [Releasing] ; from-fence ... s ; mo))? ; rf ; [A & R] in [Releasing] ; from-fence ...
      rf ; [A & R] ; to-fence'
    - 'sw: without the step to-fence in [Releasing] ; from-fence ... rf ; [A & R] ; to-fence'
    lkmm:
    - 'Compiler-barrier: without Mb'
    - 'mb: R for M in [M] ; po ; [Mb] ; po ; [M]'
    - 'mb: without [M] ; po ; [Mb] ; po ; [M]'
    - 'mb: without the step po in [M] ; po ; [Mb] ; po'
    - 'strong-fence: without mb'
    rc11:
    - 'Acquiring: without F in R | F'
    - 'Acquiring: without SC & (R | F)'
    - 'before: without the bound hb in hb & loc'
    - 'seq-cst: without the step ([SC] | [Fences] ; hb) ; before in ([SC] | [Fences] ; hb) ; ... ; ([SC] | hb ;
      [Fences])'
    - 'seq-cst: without the step before in ([SC] | [Fences] ; hb) ; before'
    - 'sw: without [Releasing] ; ([F] ; po) ... rf ; [A & R] ; po ; [F] in [Releasing] ; ([F] ; po) ... ; [A & R]
      ; (po ; [F])?'
    - 'sw: without the step [Releasing] ; ([F] ; po) ... -sequence ; rf ; [A & R] in [Releasing] ; ([F] ; po) ...
      rf ; [A & R] ; po ; [F]'
    - 'sw: without the step po ; [F] in [Releasing] ; ([F] ; po) ... rf ; [A & R] ; po ; [F]'
  keys: ['1:r0', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [1, 2]]
- file: mutants/c11/Wx.RxWxRx+rel+con-addr-rlx-ctrl0-na.litmus
  digest: sha256:e1ebc1be09895ba4
  origin: {file: templates/mutants/c11/Wx.RxWxRx+rel+con-addr-rlx-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'carries-dependency: without (chain-store ; rfi)+ ; chain-link in (chain-store ; rfi)* ; chain-link'
    - 'carries-dependency: without the step (chain-store ; rfi)+ in (chain-store ; rfi)+ ; chain-link'
    - 'carries-dependency: without the step chain-store in chain-store ; rfi'
    - 'carries-dependency: without the step rfi in chain-store ; rfi'
    - 'eco: rf & ext for rf in rf | co | fr'
    - 'hb: without release-consume in po? ; (release-acquire ; po? | release-consume)'
    - 'hb: without release-consume in release-acquire ; po? | release-consume'
    - 'release-consume: without ([Releasing & W] ; rf ; [CON & R]) & ext in ([Releasing & W] ; rf ; ... ) & ext
      | behind-barrier'
    - 'release-consume: without the step carries-dependency'
    c11:
    - 'carries-dependency: without (chain-store ; rfi)+ ; chain-link in (chain-store ; rfi)* ; chain-link'
    - 'carries-dependency: without the step (chain-store ; rfi)+ in (chain-store ; rfi)+ ; chain-link'
    - 'carries-dependency: without the step chain-store in chain-store ; rfi'
    - 'carries-dependency: without the step rfi in chain-store ; rfi'
    - 'dob: without (released ; rf ; [CON & R]) & ext in (released ; rf ; [CON & ... ) & ext | behind-barrier'
    - 'dob: without the step carries-dependency'
    - 'dob: without the step rf in released ; rf'
    - 'eco: rf & ext for rf in rf | co | fr'
    - 'hb: without dob in po? ; (sw ; po? | dob)'
    - 'hb: without dob in sw ; po? | dob'
    - 'release-sequence: without id'
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals,
      p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class, n2237]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [1, 2, 2]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [1, 2, 2]]
- file: mutants/c11/Wx.RxWyRyRx+rel+con-ctrl-rel-con-addr-na.litmus
  digest: sha256:0e33c1561475fd8c
  origin: {file: templates/mutants/c11/Wx.RxWyRyRx+rel+con-ctrl-rel-con-addr-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'release-consume: without the bound ext in ([Releasing & W] ; rf ; [CON & R]) & ext'
    c11:
    - 'dob: without the bound ext in (released ; rf ; [CON & R]) & ext'
    lkmm:
    - 'visible: rf for rfe in cumul-fence+ ; rfe'
  keys: ['1:r0', '1:r1', '1:r2']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 0], [1, 2, 1]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, c++26, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0, 0], [1, 2, 1]]
  - observation: never
    states: [[0, 0, 0]]
- file: mutants/c11/Wx.Ry+na+rlx.litmus
  digest: sha256:a77206000a304a06
  origin: {file: templates/mutants/c11/Wx.Ry+na+rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'conflict: without the bound loc in loc & (W * M | M * W)'
    c11:
    - 'conflict: without the bound loc in loc & (W * M | M * W)'
    rc11:
    - 'conflict: without the bound loc in loc & (W * M | M * W)'
  keys: ['1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0]]
- file: mutants/c11/Wx.UxRx.RxUx+rel+xchg.con-ctrl-na+rlx-ctrl-xchg.ar.litmus
  digest: sha256:f8df3201f4f3b83d
  origin: {file: templates/mutants/c11/Wx.UxRx.RxUx+rel+xchg.con-ctrl-na+rlx-ctrl-xchg.ar.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'hb: without release-acquire in po? ; (release-acquire ; po? | release-consume)'
  keys: ['1:r0', '1:r1', '2:r0', '2:r1', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals,
      p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class, n2237]
    observation: sometimes
    states: [[0, 0, 0, 0, 1], [0, 0, 1, 1, 3], [0, 0, 2, 0, 1], [1, 0, 0, 0, 2], [1, 0, 1, 2, 3], [1, 0, 2, 0, 2],
      [3, 2, 1, 1, 2]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 0, 0, 0, 1], [0, 0, 1, 1, 3], [0, 0, 2, 0, 1], [1, 0, 0, 0, 2], [1, 0, 1, 2, 3], [1, 0, 2, 0, 2],
      [3, 2, 1, 1, 2]]
- file: mutants/c11/Wx.UxRxRx+rel+xchg.rlx-ctrl-acq-na.litmus
  digest: sha256:62c25e96254e526c
  origin: {file: templates/mutants/c11/Wx.UxRxRx+rel+xchg.rlx-ctrl-acq-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'release-acquire: rf & ext for rf in [Releasing] ; ([F] ; po) ... W] ; (rf ; [RMW])* ; rf'
    - 'release-acquire: without [Releasing] ; ([F] ; po) ... [A & W] ; (rf ; [RMW])+ in [Releasing] ; ([F] ; po)
      ... [A & W] ; (rf ; [RMW])*'
    - 'release-acquire: without the step (rf ; [RMW])+ in [Releasing] ; ([F] ; po) ... [A & W] ; (rf ; [RMW])+'
    c11:
    - 'sw: rf & ext for rf in [Releasing] ; from-fence ... \ continues ; mo))? ; rf'
    - 'sw: without [Releasing] ; from-fence ... \ (mo \ continues ; mo) in [Releasing] ; from-fence ... (mo \ continues
      ; mo))?'
    - 'sw: without the step continues \ (mo \ continues ; mo) in [Releasing] ; from-fence ... \ (mo \ continues
      ; mo)'
    lkmm:
    - 'write-read-race: rf & ext for rf in co ; rf'
    rc11:
    - 'eco: fr & ext for fr in rf | co | fr'
    - 'eco: without rf in rf | co | fr'
    - 'release-sequence: without (rf ; [RMW])+'
    - 'sw: rf & ext for rf in [Releasing] ; ([F] ; po) ... ; release-sequence ; rf'
    - 'sw: without the step release-sequence in [Releasing] ; ([F] ; po) ... & W] ; release-sequence'
  keys: ['1:r0', '1:r1', '1:r2', x]
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 0, 1], [1, 2, 2, 2]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 1], [1, 2, 2, 2]]
- file: mutants/c11/Wx.UxRxWx+rel+xchg.con-ctrl-rlx-addr-na.litmus
  digest: sha256:905e215116658f3f
  origin: {file: templates/mutants/c11/Wx.UxRxWx+rel+xchg.con-ctrl-rlx-addr-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'carries-dependency: without the step chain-link in (chain-store ; rfi)+ ; chain-link'
    - 'eco: fr & ext for fr in rf | co | fr'
    c11:
    - 'carries-dependency: without the step chain-link in (chain-store ; rfi)+ ; chain-link'
    - 'eco: fr & ext for fr in rf | co | fr'
    lkmm:
    - 'hb: rf for rfe in ppo | rfe | prop & int \ id'
    - 'ppo: without the step (addr | data) ; [Marked] in (addr | data) ; [Marked] ; rfi'
    - 'propagates: rf for rfe in cumul-fence* ; [Marked] ; rfe'
    - 'visible: rf for rfe in cumul-fence* | cumul-fence* ; rfe'
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 1], [1, 2, 3]]
    flags: [data-race, mixed-accesses]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals, p0098-tail,
      p0098-head, p0098-restricted, p0098-wording, p0098-storage-class, n2237]
    observation: sometimes
    states: [[0, 0, 1], [1, 2, 3]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 0, 1], [1, 2, 3]]
- file: mutants/c11/Wx.UxRxWx+rel+xchg.rlx-ctrl-con-addr-na.litmus
  digest: sha256:9a30700343b53277
  origin: {file: templates/mutants/c11/Wx.UxRxWx+rel+xchg.rlx-ctrl-con-addr-na.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'carries-dependency: without chain-link in (chain-store ; rfi)* ; chain-link'
    - 'continues: without W * RMW in int | W * RMW'
    - 'dob: rf & ext for rf in released ; rf'
    - 'dob: without the step released in released ; rf'
    - 'mo: without A in A | IW'
    - 'release-sequence: without continues \ (mo \ continues ; mo)'
    - 'sw: without the step mo \ continues in mo \ continues ; mo'
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 1], [1, 2, 3]]
    flags: [data-race, mixed-accesses]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c11, rc11, n2260, p0098-rcu, c++26, p1239, p1239-literal, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0, 1], [1, 2, 3]]
  - observation: sometimes
    states: [[0, 0, 1], [1, 2, 3]]
    flags: [data-race]
    undefined: true
- file: mutants/c11/Wx.UxRxWx+rlx+xchg.rlx-acq-ctrl0-na.litmus
  digest: sha256:5ffce7ac0b10e6d4
  origin: {file: templates/mutants/c11/Wx.UxRxWx+rlx+xchg.rlx-acq-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'sw: without the step [Releasing] ; from-fence? ; [A & W] in [Releasing] ; from-fence ... \ (mo \ continues
      ; mo)'
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc, n2237, n2237-control]
    observation: sometimes
    states: [[0, 1, 1], [0, 2, 1], [1, 2, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1, 1], [0, 2, 1], [1, 2, 3]]
    flags: [data-race]
    undefined: true
- file: mutants/c11/Wx.UxUx.UxRx+rel+xchg.rlx-ctrl-xchg.rel+xchg.acq-ctrl-na.litmus
  digest: sha256:c6a7704a8e114a89
  origin: {file: templates/mutants/c11/Wx.UxUx.UxRx+rel+xchg.rlx-ctrl-xchg.rel+xchg.acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'release-acquire: rf & ext for rf in rf ; [RMW]'
    - 'release-acquire: without the closure in (rf ; [RMW])+'
    c11:
    - 'sw: without the exception continues in mo \ continues'
    rc11:
    - 'release-sequence: rf & ext for rf in rf ; [RMW]'
    - 'release-sequence: without the closure in (rf ; [RMW])+'
    sc:
    - 'sequential-consistency: fr & ext for fr in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: fr & ext for fr in po | rmw | rf | co | fr | grace-order'
    - 'sequential-consistency: without fr in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
  keys: ['1:r0', '1:r1', '2:r0', '2:r1', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 1, 0, 4], [0, 0, 2, 0, 1], [1, 2, 0, 0, 3], [1, 2, 3, 4, 4], [1, 4, 2, 0, 3], [4, 0, 0, 0, 1],
      [4, 0, 1, 0, 2]]
- file: mutants/c11/Wx.UxUxRx+rel+xchg.con-ctrl-xchg.con-na.litmus
  digest: sha256:6cc2c452ccb24042
  origin: {file: templates/mutants/c11/Wx.UxUxRx+rel+xchg.con-ctrl-xchg.con-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'carries-dependency: without the closure in (chain-store ; rfi)+'
  keys: ['1:r0', '1:r1', '1:r2', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals,
      p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class, n2237]
    observation: sometimes
    states: [[0, 0, 0, 1], [1, 2, 3, 3]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 0, 0, 1], [1, 2, 3, 3]]
- file: mutants/c11/Wx.UxUxRx+rel+xchg.con-xchg.rlx-ctrl0-na.litmus
  digest: sha256:2a0768bcd53131ac
  origin: {file: templates/mutants/c11/Wx.UxUxRx+rel+xchg.con-xchg.rlx-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'carries-dependency: without the closure in (chain-store ; rfi)+'
  keys: ['1:r0', '1:r1', '1:r2', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-locals, p0098-marked-locals,
      p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class, n2237]
    observation: sometimes
    states: [[0, 1, 0, 3], [0, 2, 0, 1], [1, 2, 3, 3]]
    flags: [data-race]
    undefined: true
  - observation: sometimes
    states: [[0, 1, 0, 3], [0, 2, 0, 1], [1, 2, 3, 3]]
- file: mutants/c11/Wx.UxWx+rel+xchg.ar-ctrl-na.litmus
  digest: sha256:f98159fb674d6fbe
  origin: {file: templates/mutants/c11/Wx.UxWx+rel+xchg.ar-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Acquiring: without ACQ_REL'
    - 'eco: without fr in rf | co | fr'
    - 'eco: without the closure'
    - without the axiom atomicity
    c11:
    - 'Acquiring: without ACQ_REL'
    - 'eco: without fr in rf | co | fr'
    - 'eco: without the closure'
    - without the axiom atomicity
    rc11:
    - 'Acquiring: without ACQ_REL'
    - 'eco: without fr in rf | co | fr'
    - 'eco: without the closure'
    - without the axiom atomicity
  keys: ['1:r0', x]
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 1], [1, 3]]
    flags: [mixed-accesses]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [1, 3]]
- file: mutants/c11/Wx.UxWy.RyRx+rel+xchg.sc-rel+con-sc.litmus
  digest: sha256:70918748a51db41c
  origin: {file: templates/mutants/c11/Wx.UxWy.RyRx+rel+xchg.sc-rel+con-sc.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'excusing: without the first [SC]'
  keys: ['1:r0', '2:r0', '2:r1', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 21: this model does not define a load with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, p0098-wording, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 1], [0, 0, 1, 1], [0, 0, 2, 1], [0, 3, 0, 1], [0, 3, 1, 1], [0, 3, 2, 1], [1, 0, 0, 2], [
        1, 0, 1, 2], [1, 0, 2, 2], [1, 3, 0, 2], [1, 3, 1, 2], [1, 3, 2, 2]]
  - observation: never
    states: [[0, 0, 0, 1], [0, 0, 1, 1], [0, 0, 2, 1], [0, 3, 1, 1], [0, 3, 2, 1], [1, 0, 0, 2], [1, 0, 1, 2], [
        1, 0, 2, 2], [1, 3, 2, 2]]
- file: mutants/c11/WxRy.WyRx+rlx-f.sc-rlx+rlx-f.sc-rlx.litmus
  digest: sha256:d270d2c0844f0715
  origin: {file: templates/mutants/c11/WxRy.WyRx+rlx-f.sc-rlx+rlx-f.sc-rlx.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'S: without from-fence ; overwritten-by ; to-fence'
    - 'S: without the step from-fence ; overwritten-by in from-fence ; overwritten-by ; to-fence'
    - 'S: without the step to-fence in from-fence ; overwritten-by ; to-fence'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [2, 0], [2, 1]]
- file: mutants/c11/WxRy.WyWz.RzWa.RaRx+sc-sc+rlx-rel+con-data-rel+acq-f.sc-rlx.litmus
  digest: sha256:f9bcb84f7476d9f6
  origin: {file: templates/mutants/c11/WxRy.WyWz.RzWa.RaRx+sc-sc+rlx-rel+con-data-rel+acq-f.sc-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'around-fences: without [SC] ; (co | fr) ; to-fence'
    - 'around-fences: without the step [SC] ; (co | fr) in [SC] ; (co | fr) ; to-fence'
    - 'around-fences: without the step to-fence in [SC] ; (co | fr) ; to-fence'
  keys: ['0:r0', '2:r0', '3:r0', '3:r1']
  answers:
  - models: [lkmm]
    unsupported: 'line 7: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c++20, c++20-literal, rc11, c++26, p1239, p1239-literal, p1780, n2237, n2237-control, p0868-synchronizes,
      p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 4, 0], [0, 0, 4, 1], [0, 3, 0, 0], [0, 3, 0, 1], [0, 3, 4, 1], [
        2, 0, 0, 0], [2, 0, 0, 1], [2, 0, 4, 0], [2, 0, 4, 1], [2, 3, 0, 0], [2, 3, 0, 1], [2, 3, 4, 0], [2, 3,
        4, 1]]
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 4, 0], [0, 0, 4, 1], [0, 3, 0, 0], [0, 3, 0, 1], [0, 3, 4, 0], [
        0, 3, 4, 1], [2, 0, 0, 0], [2, 0, 0, 1], [2, 0, 4, 0], [2, 0, 4, 1], [2, 3, 0, 0], [2, 3, 0, 1], [2, 3,
        4, 0], [2, 3, 4, 1]]
- file: mutants/c11/WxRyRx.UxWy+rel-con-sc+xchg.sc-rel.litmus
  digest: sha256:76f03e1717a96fe9
  origin: {file: templates/mutants/c11/WxRyRx.UxWy+rel-con-sc+xchg.sc-rel.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'Acquiring: without R in R | F'
    - 'S: without (hiding \ (mo ; excuses))^-1'
    - 'hb: without sw in po? ; (sw ; po? | dob)'
    - 'hiding: rf & ext for rf in (hb & loc)^-1 ; [W \ SC] ; rf'
    - 'hiding: without the bound W in SC & W'
    - 'hiding: without the first [SC & W]'
    - 'hiding: without the step rf in (hb & loc)^-1 ; [W \ SC] ; rf'
  keys: ['0:r0', '0:r1', '1:r0', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a load with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, p0098-wording, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 1, 0, 1], [0, 1, 1, 2], [0, 2, 1, 2], [3, 1, 0, 1], [3, 1, 1, 2], [3, 2, 1, 2]]
  - observation: never
    states: [[0, 1, 0, 1], [0, 1, 1, 2], [0, 2, 1, 2], [3, 1, 0, 1], [3, 2, 1, 2]]
- file: mutants/c11/WxRyRx.WxWy+sc-con-sc+sc-rel.litmus
  digest: sha256:3e89843571a52e78
  origin: {file: templates/mutants/c11/WxRyRx.WxWy+sc-con-sc+sc-rel.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'S: rf & ext for rf in rf^-1'
    - 'S: without (rf^-1 ; [SC] ; mo) \ id'
    - 'S: without the closure in hb+'
    - 'S: without the step mo in rf^-1 ; [SC] ; mo'
    - 'S: without the step rf^-1 ; [SC] in rf^-1 ; [SC] ; mo'
    - 'hiding: without the step (hb & loc)^-1 ; [W \ SC] in (hb & loc)^-1 ; [W \ SC] ; rf'
  keys: ['0:r0', '0:r1', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, p0098-wording, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 2], [3, 1, 1], [3, 1, 2], [3, 2, 2]]
  - observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 2], [3, 1, 1], [3, 2, 2]]
- file: mutants/c11/WxWx+rlx-na.litmus
  digest: sha256:844c46cd5f704d24
  origin: {file: templates/mutants/c11/WxWx+rlx-na.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Accesses: without the exception IW'
    - 'coherence: without the step eco in hb ; eco'
    - 'coherence: without the step hb in hb ; eco'
    - 'conflict: without the exception id'
    - 'conflict: without the first [Accesses] in [Accesses] ; loc & (W * M | M * W)'
    - 'conflict: without the last [Accesses] in [Accesses] ; loc & (W * M | M * W) ; [Accesses]'
    - 'data-race: without the exception hb in conflict \ A * A \ hb'
    - 'data-race: without the exception hb^-1 in conflict \ A * A \ hb \ hb^-1'
    - 'eco: co & ext for co in rf | co | fr'
    - 'eco: without co in rf | co | fr'
    - 'hb: without po'
    - without the axiom coherence
    c11:
    - 'Accesses: without the exception IW'
    - 'coherence: without the step eco in hb ; eco'
    - 'coherence: without the step hb in hb ; eco'
    - 'conflict: without the exception id'
    - 'data-race: without the exception hb in conflict \ A * A \ hb'
    - 'data-race: without the exception hb^-1 in conflict \ A * A \ hb \ hb^-1'
    - 'eco: co & ext for co in rf | co | fr'
    - 'eco: without co in rf | co | fr'
    - 'hb: without po'
    - 'sw: without the bound [Releasing] ; from-fence ... to-fence? ; [Acquiring]'
    - without the axiom coherence
    lkmm:
    - 'Plain: R for M in M \ IW'
    - 'Plain: without the exception Once in M \ IW \ Once'
    - 'mixed-accesses: without ([Marked \ Acquire] ; po ... [Compiler-barrier] ; po) in ([Plain & W \ Acquire] ;
      ... [Compiler-barrier] ; po)'
    - 'mixed-accesses: without the step po ; [Compiler-barrier] in po ; [Compiler-barrier] ; po'
    - without the flag mixed-accesses
    rc11:
    - 'Accesses: without the exception IW'
    - 'coherence: without hb ; eco in hb ; eco?'
    - 'coherence: without the step eco in hb ; eco'
    - 'coherence: without the step hb in hb ; eco'
    - 'conflict: without the exception id'
    - 'conflict: without the first [Accesses] in [Accesses] ; loc & (W * M | M * W)'
    - 'conflict: without the last [Accesses] in [Accesses] ; loc & (W * M | M * W) ; [Accesses]'
    - 'data-race: without the exception hb in conflict \ A * A \ hb'
    - 'data-race: without the exception hb^-1 in conflict \ A * A \ hb \ hb^-1'
    - 'eco: co & ext for co in rf | co | fr'
    - 'eco: without co in rf | co | fr'
    - 'hb: without po in po | sw'
    - without the axiom coherence
  keys: [x]
  answers:
  - models: [lkmm]
    observation: always
    states: [[2]]
    flags: [mixed-accesses]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[2]]
- file: mutants/c11/WxWx.RxRy.WyRx+sc-rel+acq-sc+sc-sc.litmus
  digest: sha256:be936095a34369c0
  origin: {file: templates/mutants/c11/WxWx.RxRy.WyRx+sc-rel+acq-sc+sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'before: without the step elsewhere in elsewhere ; (po | release-acquire)+'
    - 'elsewhere: without the exception loc'
    rc11:
    - 'before: without the step elsewhere in elsewhere ; hb'
    - 'elsewhere: without the exception loc'
  keys: ['1:r0', '1:r1', '2:r0', x]
  answers:
  - models: [c++20-literal]
    observation: never
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 0, 2, 2], [0, 3, 0, 2], [0, 3, 1, 2], [0, 3, 2, 2], [1, 0, 0, 2], [
        1, 0, 1, 2], [1, 0, 2, 2], [1, 3, 0, 2], [1, 3, 1, 2], [1, 3, 2, 2], [2, 0, 1, 2], [2, 0, 2, 2], [2, 3,
        0, 2], [2, 3, 1, 2], [2, 3, 2, 2]]
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a store with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 0, 2, 2], [0, 3, 0, 2], [0, 3, 1, 2], [0, 3, 2, 2], [1, 0, 1, 2], [
        1, 0, 2, 2], [1, 3, 0, 2], [1, 3, 1, 2], [1, 3, 2, 2], [2, 0, 2, 2], [2, 3, 0, 2], [2, 3, 1, 2], [2, 3,
        2, 2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, rc11, c++26, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 0, 2, 2], [0, 3, 0, 2], [0, 3, 1, 2], [0, 3, 2, 2], [1, 0, 0, 2], [
        1, 0, 1, 2], [1, 0, 2, 2], [1, 3, 0, 2], [1, 3, 1, 2], [1, 3, 2, 2], [2, 0, 0, 2], [2, 0, 1, 2], [2, 0,
        2, 2], [2, 3, 0, 2], [2, 3, 1, 2], [2, 3, 2, 2]]
  - observation: never
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 0, 2, 2], [0, 3, 0, 2], [0, 3, 1, 2], [0, 3, 2, 2], [1, 0, 1, 2], [
        1, 0, 2, 2], [1, 3, 0, 2], [1, 3, 1, 2], [1, 3, 2, 2], [2, 0, 1, 2], [2, 0, 2, 2], [2, 3, 0, 2], [2, 3,
        1, 2], [2, 3, 2, 2]]
- file: mutants/c11/WxWxRy.WyRxRz.WzWx+rlx-sc-sc+sc-sc-sc+sc-sc.litmus
  digest: sha256:453a9fad999ee485
  origin: {file: templates/mutants/c11/WxWxRy.WyRxRz.WzWx+rlx-sc-sc+sc-sc-sc+sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'Releasing: without W in W | F'
    - 'S: without excuses'
    - 'S: without mo'
    - 'S: without the exception mo ; excuses in hiding \ (mo ; excuses)'
    - 'S: without the step excuses in mo ; excuses'
    - 'S: without the step mo in mo ; excuses'
    - 'excusing: without the step hiding in mo^-1 ; hiding'
    - 'excusing: without the step mo^-1 in mo^-1 ; hiding'
  keys: ['0:r0', '1:r0', '1:r1', x]
  answers:
  - models: [lkmm]
    unsupported: 'line 8: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c++20, c++20-literal, rc11, c++26, p1239, p1239-literal, p1780, n2237, n2237-control, p0868-synchronizes,
      p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 2, 0, 5], [0, 2, 4, 2], [0, 2, 4, 5], [0, 5, 4, 5], [3, 0, 0, 2], [3, 0, 0, 5], [3, 0, 4, 2], [
        3, 0, 4, 5], [3, 1, 0, 2], [3, 1, 0, 5], [3, 1, 4, 2], [3, 1, 4, 5], [3, 2, 0, 5], [3, 2, 4, 2], [3, 2,
        4, 5], [3, 5, 4, 2], [3, 5, 4, 5]]
  - observation: never
    states: [[0, 1, 4, 5], [0, 2, 0, 5], [0, 2, 4, 2], [0, 2, 4, 5], [0, 5, 4, 5], [3, 0, 0, 2], [3, 0, 0, 5], [
        3, 0, 4, 2], [3, 0, 4, 5], [3, 1, 0, 2], [3, 1, 0, 5], [3, 1, 4, 2], [3, 1, 4, 5], [3, 2, 0, 5], [3, 2,
        4, 2], [3, 2, 4, 5], [3, 5, 4, 2], [3, 5, 4, 5]]
- file: mutants/c11/WxWy.Rx.RyWx+rlx-rel+acq+con-rel.litmus
  digest: sha256:5b82a6bad02bcbab
  origin: {file: templates/mutants/c11/WxWy.Rx.RyWx+rlx-rel+acq+con-rel.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'hb: without sw in sw ; po? | dob'
    - 'hb: without the closure in (po? ; (sw ; po? | dob))+'
  keys: ['1:r0', '2:r0', x]
  answers:
  - models: [p0098-wording]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 3], [0, 2, 1], [0, 2, 3], [1, 0, 1], [1, 0, 3], [1, 2, 1], [1, 2, 3], [3, 0, 1],
      [3, 0, 3], [3, 2, 1], [3, 2, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, c++26, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0, 1], [0, 0, 3], [0, 2, 3], [1, 0, 1], [1, 0, 3], [1, 2, 3], [3, 0, 1], [3, 0, 3], [3, 2, 3]]
  - observation: never
    states: [[0, 0, 1], [0, 0, 3], [0, 2, 1], [0, 2, 3], [1, 0, 1], [1, 0, 3], [1, 2, 1], [1, 2, 3], [3, 0, 1],
      [3, 0, 3], [3, 2, 3]]
- file: mutants/c11/WxWy.RyRz.WzRx+rlx-f.sc-rel+con-addr-rlx+rlx-f.sc-rlx.litmus
  digest: sha256:a13fe96dbd698c72
  origin: {file: templates/mutants/c11/WxWy.RyRz.WzRx+rlx-f.sc-rel+con-addr-rlx+rlx-f.sc-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'around-fences: without from-fence ; eco ; to-fence'
    - 'around-fences: without the step eco in from-fence ; eco'
    - 'around-fences: without the step from-fence ; eco in from-fence ; eco ; to-fence'
    - 'around-fences: without the step from-fence in from-fence ; eco'
    - 'around-fences: without the step to-fence in from-fence ; eco ; to-fence'
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c++20, c++20-literal, rc11, lkmm, c++26, p1239, p1239-literal, p1780, n2237, n2237-control, p0868-synchronizes,
      p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 1], [2, 3, 0], [2, 3, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 0], [2, 0, 1], [2, 3, 0], [2, 3, 1]]
- file: mutants/c11/WxWy.RyRzWzRx+rlx-f.sc-rel+con-addr-rlx-sc-sc.litmus
  digest: sha256:9f9bcdcacda323c6
  origin: {file: templates/mutants/c11/WxWy.RyRzWzRx+rlx-f.sc-rel+con-addr-rlx-sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'around-fences: fr & ext for fr in co | fr'
    - 'around-fences: without fr in co | fr'
  keys: ['1:r0', '1:r1', '1:r2']
  answers:
  - models: [lkmm]
    unsupported: 'line 18: this model does not define a store with memory_order_seq_cst'
  - models: [p0098-wording]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [2, 0, 0], [2, 0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [2, 0, 1]]
- file: mutants/c11/WxWy.RyWz.RzRa.WaRx+sc-rel+acq-rel+acq-sc+sc-sc.litmus
  digest: sha256:b51308dad5a2e54b
  origin: {file: templates/mutants/c11/WxWy.RyWz.RzRa.WaRx+sc-rel+acq-rel+acq-sc+sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'seq-cst: without po in po | release-acquire'
    - 'seq-cst: without the closure in (po | release-acquire)+'
  keys: ['1:r0', '2:r0', '2:r1', '3:r0']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 4, 0], [0, 0, 4, 1], [0, 3, 0, 0], [0, 3, 0, 1], [0, 3, 4, 0], [
        0, 3, 4, 1], [2, 0, 0, 0], [2, 0, 0, 1], [2, 0, 4, 0], [2, 0, 4, 1], [2, 3, 0, 1], [2, 3, 4, 0], [2, 3,
        4, 1]]
- file: mutants/c11/WxWy.RyWzWzRx+rlx-f.sc-rel+con-addr-rlx-sc-sc.litmus
  digest: sha256:31729247df933b0b
  origin: {file: templates/mutants/c11/WxWy.RyWzWzRx+rlx-f.sc-rel+con-addr-rlx-sc-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'around-fences: co & ext for co in co | fr'
    - 'around-fences: without co in co | fr'
    - 'around-fences: without from-fence ; (co | fr) ; [SC]'
    - 'around-fences: without the step co | fr in from-fence ; (co | fr)'
    - 'around-fences: without the step from-fence in from-fence ; (co | fr)'
    - 'seq-cst: without around-fences in ([SC] | [Fences] ; (po | ... [Fences] | around-fences'
  keys: ['1:r0', '1:r1', z]
  answers:
  - models: [lkmm]
    unsupported: 'line 17: this model does not define a store with memory_order_seq_cst'
  - models: [p0098-wording]
    observation: sometimes
    states: [[0, 0, 4], [0, 1, 4], [2, 0, 4], [2, 1, 4]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 4], [0, 1, 4], [2, 1, 4]]
- file: mutants/c11/WxWy.WyRx.Ry+sc-rel+sc-sc+sc.litmus
  digest: sha256:9e2e7239a25e767e
  origin: {file: templates/mutants/c11/WxWy.WyRx.Ry+sc-rel+sc-sc+sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'before: without the bound loc in (po | release-acquire)+ & loc'
    - 'before: without the step elsewhere in elsewhere ; (po | release-acquire)+ ; elsewhere'
    c11:
    - 'S: without the last [SC] in rf^-1 ; [SC]'
    - 'hiding: without the bound hb in hb & loc'
    rc11:
    - 'before: without the bound loc in hb & loc'
    - 'before: without the step elsewhere in elsewhere ; hb ; elsewhere'
  keys: ['1:r0', '2:r0', 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a store with memory_order_seq_cst'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 2], [0, 2, 2], [0, 3, 2], [1, 0, 2], [1, 0, 3], [1, 2, 2], [1, 2, 3], [1, 3, 2], [1, 3, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 2], [0, 0, 3], [0, 2, 2], [0, 2, 3], [0, 3, 2], [0, 3, 3], [1, 0, 2], [1, 0, 3], [1, 2, 2],
      [1, 2, 3], [1, 3, 2], [1, 3, 3]]
- file: mutants/c11/WxWyWy.UyRyRx+rlx-rel-rlx+xchg.rlx-acq-rlx.litmus
  digest: sha256:0204d78e87781c92
  origin: {file: templates/mutants/c11/WxWyWy.UyRyRx+rlx-rel-rlx+xchg.rlx-acq-rlx.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'release-acquire: without the step [Releasing] ; ([F] ; po)? ; [A & W] in [Releasing] ; ([F] ; po) ... [A
      & W] ; (rf ; [RMW])+'
    rc11:
    - 'release-sequence: without po-loc ; [A & W]'
    - 'release-sequence: without po-loc ; [A & W] ; (rf ; [RMW])+'
    - 'release-sequence: without the step (rf ; [RMW])+ in po-loc ; [A & W] ; (rf ; [RMW])+'
    - 'release-sequence: without the step po-loc ; [A & W] in po-loc ; [A & W] ; (rf ; [RMW])+'
  keys: ['1:r0', '1:r1', '1:r2', 'y']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 2, 1, 3], [0, 3, 0, 3], [0, 3, 1, 3], [0, 4, 0, 3], [0, 4, 1, 3], [2, 3, 1, 3], [2, 4, 0, 3], [
        2, 4, 1, 3], [3, 4, 0, 4], [3, 4, 1, 4]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, c++26, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 2, 1, 3], [0, 3, 0, 3], [0, 3, 1, 3], [0, 4, 0, 3], [0, 4, 1, 3], [2, 3, 0, 3], [2, 3, 1, 3], [
        2, 4, 1, 3], [3, 4, 0, 4], [3, 4, 1, 4]]
  - observation: never
    states: [[0, 2, 1, 3], [0, 3, 1, 3], [0, 4, 0, 3], [0, 4, 1, 3], [2, 3, 1, 3], [2, 4, 1, 3], [3, 4, 1, 4]]
- file: mutants/c11/WxWyWy.Wy.RyRx+rlx-rel-rlx+rlx+acq-rlx.litmus
  digest: sha256:21414c3e97242236
  origin: {file: templates/mutants/c11/WxWyWy.Wy.RyRx+rlx-rel-rlx+rlx+acq-rlx.litmus}
  purpose: Kills mutants
  kills:
    c11:
    - 'continues: without int in int | W * RMW'
    - 'continues: without the bound int | W * RMW'
    - 'mo: co & ext for co in [A | IW] ; co'
    - 'sw: without the exception mo \ continues ; mo in continues \ (mo \ continues ; mo)'
    - 'sw: without the step mo in mo \ continues ; mo'
  keys: ['2:r0', '2:r1', 'y']
  answers:
  - models: [rc11]
    observation: never
    states: [[0, 0, 3], [0, 0, 4], [0, 1, 3], [0, 1, 4], [2, 1, 3], [2, 1, 4], [3, 1, 3], [3, 1, 4], [4, 0, 3],
      [4, 0, 4], [4, 1, 3], [4, 1, 4]]
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[0, 0, 3], [0, 0, 4], [0, 1, 3], [0, 1, 4], [2, 1, 3], [2, 1, 4], [3, 1, 3], [3, 1, 4], [4, 0, 3],
      [4, 1, 3], [4, 1, 4]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [c++20, c++20-literal, lkmm, c++26, p1239, p1239-literal, p1780, p0868-synchronizes, p0868-happens-before,
      p0868-split]
    observation: sometimes
    states: [[0, 0, 3], [0, 0, 4], [0, 1, 3], [0, 1, 4], [2, 1, 3], [2, 1, 4], [3, 0, 3], [3, 0, 4], [3, 1, 3],
      [3, 1, 4], [4, 0, 3], [4, 0, 4], [4, 1, 3], [4, 1, 4]]
  - observation: sometimes
    states: [[0, 0, 3], [0, 0, 4], [0, 1, 3], [0, 1, 4], [2, 1, 3], [2, 1, 4], [3, 0, 3], [3, 1, 3], [3, 1, 4],
      [4, 0, 3], [4, 0, 4], [4, 1, 3], [4, 1, 4]]
- file: mutants/c11/Z6.1+sc-sc+sc-sc+acq-sc.litmus
  digest: sha256:6e18f9cf1dae5c9a
  origin: {file: templates/mutants/c11/Z6.1+sc-sc+sc-sc+acq-sc.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'before: without elsewhere ; (po | release-acquire)+ ; elsewhere'
    - 'before: without the step (po | release-acquire)+ in elsewhere ; (po | release-acquire)+'
    - 'before: without the step elsewhere ; (po | release-acquire)+ in elsewhere ; (po | release-acquire)+ ; elsewhere'
    rc11:
    - 'before: without elsewhere ; hb ; elsewhere'
    - 'before: without the step elsewhere ; hb in elsewhere ; hb ; elsewhere'
    - 'before: without the step hb in elsewhere ; hb'
  keys: ['2:r0', x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1, 2], [0, 1, 3], [0, 5, 2], [0, 5, 3], [4, 1, 2], [4, 5, 2], [4, 5, 3]]
- file: mutants/kernel/Fx+rlk-ssr-rulk.litmus
  digest: sha256:36260a5069c39769
  origin: {file: templates/mutants/kernel/Fx+rlk-ssr-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'invalid-sleep: without the step po in po ; [Sync-srcu] ; po'
    - 'rcu-order: without the first [Sync-rcu] in [Sync-rcu] ; (link ; rcu-order)? ; link'
    - without the flag invalid-sleep
  keys: []
  answers:
  - models: [sc]
    observation: always
    states: [[]]
  - models: [lkmm]
    observation: always
    states: [[]]
    flags: [invalid-sleep]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 7: this model does not define synchronize_srcu'}
- file: mutants/kernel/LB+na-ctrl-rel+na-mb-ctrl0-o.litmus
  digest: sha256:250d87a373643447
  origin: {file: templates/mutants/kernel/LB+na-ctrl-rel+na-mb-ctrl0-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'propagates: without the last [Marked]'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [2, 1]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0]]
- file: mutants/kernel/LB+o-addr-ctrl-na+o-mb-ctrl0-na.litmus
  digest: sha256:83d3d58819aea2ef
  origin: {file: templates/mutants/kernel/LB+o-addr-ctrl-na+o-mb-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'hb: without the first [Marked] in [Marked] ; (ppo | rfe | prop & int \ id)'
    - 'write-reaches: without the step write-ends in write-ends ; visible'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0], [2, 1]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/LB+o-addr-o+o-rel.litmus
  digest: sha256:545f5c5aa53744ce
  origin: {file: templates/mutants/kernel/LB+o-addr-o+o-rel.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'happens-before: irreflexive for acyclic'
    - 'hb: without ppo in ppo | rfe | prop & int \ id'
    - 'mb: W for M in [M] ; po'
    - 'ppo: without (addr | data | ctrl) ; [W]'
    - 'ppo: without addr in addr | data'
    - 'ppo: without addr in addr | data | ctrl'
    - without the axiom happens-before
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
- file: mutants/kernel/LB+o-after-spinlock-o+acq-o.litmus
  digest: sha256:d30041385fb9bf6d
  origin: {file: templates/mutants/kernel/LB+o-after-spinlock-o+acq-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: without the first [LKW] in [LKW] ; po'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1], [2, 0]]
- file: mutants/kernel/LB+o-before-atomic-o+acq-o.litmus
  digest: sha256:7e2cd7abc4d93568
  origin: {file: templates/mutants/kernel/LB+o-before-atomic-o+acq-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: without the last [RMW] in [M] ; po ; [Before-atomic] ; po ; [RMW]'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1], [2, 0]]
- file: mutants/kernel/LB+o-ctrl-data-o+na-ctrl-o.litmus
  digest: sha256:f43c05c04de3a3bd
  origin: {file: templates/mutants/kernel/LB+o-ctrl-data-o+na-ctrl-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'addr: rf for rfi in stored ; rfi'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [2, 1]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0]]
- file: mutants/kernel/LB+o-mb-o+o-rlk-o-rulk+o-sr-o+rlk-rlk-o-rulk-o-rulk.litmus
  digest: sha256:167f6d5392856a27
  origin: {file: templates/mutants/kernel/LB+o-mb-o+o-rlk-o-rulk+o-sr-o+rlk-rlk-o-rulk-o-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'rcu-order: without the step link in link ; rcu-order'
    - 'rcu-order: without the step link in link ; rcu-order ; link'
    - 'rcu-order: without the step link in rcu-order ; link'
    - 'rcu-order: without the step rcu-order in link ; rcu-order'
    - 'rcu-order: without the step rcu-order in rcu-order ; link'
  keys: ['0:r1', '1:r1', '2:r1', '3:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 0], [1, 1, 1, 1]]
  - {unsupported: 'line 25: this model does not define synchronize_rcu'}
- file: mutants/kernel/MP+o-o+o-rbd-addr-o.litmus
  digest: sha256:b02c41ef1f09e9dd
  origin: {file: templates/mutants/kernel/MP+o-o+o-rbd-addr-o.litmus}
  purpose: Kills mutants
  kills:
    c++20:
    - 'Releasing: without the bound SC in SC & (W | F)'
    - 'behind-barrier: without the bound [Releasing] ; ([F] ; po) ... W] ; rf ; chain-barrier'
    - 'behind-barrier: without the step [Releasing] ; ([F] ; po)? ; [A & W] in [Releasing] ; ([F] ; po)? ; [A &
      W] ; rf'
    - 'release-acquire: without the first [Releasing] in [Releasing] ; ([F] ; po)?'
    - 'release-consume: without the bound [Releasing & W] ; rf ; [CON & R] in ([Releasing & W] ; rf ; [CON & R])
      & ext'
    - 'release-consume: without the step ([Releasing & W] ; rf ; ... ) & ext | behind-barrier'
    - 'visible-side-effect: without the last [NA] in [W \ IW] ; rf ; [NA]'
    c11:
    - 'Releasing: without the bound SC in SC & (W | F)'
    - 'behind-barrier: without the bound [Releasing] ; from-fence ... W] ; rf ; chain-barrier'
    - 'behind-barrier: without the step [Releasing] ; from-fence? ; [A & W] in [Releasing] ; from-fence? ; [A &
      W] ; rf'
    - 'dob: without the bound released ; rf ; [CON & R] in (released ; rf ; [CON & R]) & ext'
    - 'dob: without the step (released ; rf ; [CON & ... ) & ext | behind-barrier'
    - 'sw: without the first [Releasing] in [Releasing] ; from-fence?'
    - 'visible-side-effect: without the last [NA] in rf ; [NA]'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [p1239, p1239-literal, n2237, n2237-control]
    unsupported: 'line 13: this model does not define smp_read_barrier_depends'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: mutants/kernel/MP+o-rel+o-after-atomic-o.litmus
  digest: sha256:3e487d04f2a58de0
  origin: {file: templates/mutants/kernel/MP+o-rel+o-after-atomic-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: without the first [RMW] in [RMW] ; po'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1], [2, 1]]
- file: mutants/kernel/RxFxWy+srlk-ssr-data0-srulk.litmus
  digest: sha256:6546a3215d0fddaa
  origin: {file: templates/mutants/kernel/RxFxWy+srlk-ssr-data0-srulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'srcu-section: without the bound loc'
    - without the flag unmatched-srcu-lock
    - without the flag unmatched-srcu-unlock
    sc:
    - 'srcu-reader: data for data & loc in [SRCU_LOCK] ; (data ; [_ ... OCK] ; rf)* ; data & loc'
  keys: ['0:r0']
  answers:
  - models: [sc]
    observation: always
    states: [[0]]
  - models: [lkmm]
    observation: always
    states: [[0]]
    flags: [unmatched-srcu-lock, unmatched-srcu-unlock]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 8: this model does not define synchronize_srcu'}
- file: mutants/kernel/RxFyWx.RyWx+o-ssr-data0-o+srlk-data-o.litmus
  digest: sha256:7b8be1163dab5253
  origin: {file: templates/mutants/kernel/RxFyWx.RyWx+o-ssr-data0-o+srlk-data-o.litmus}
  purpose: Kills mutants
  kills:
    sc:
    - 'atomicity: without the bound rmw in rmw & (fre ; coe)'
    - 'sequential-consistency: rf & ext for rf in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: rf & ext for rf in po | rmw | rf | co | fr | grace-order'
    - 'srcu-reader: without the last [SRCU_UNLOCK]'
  keys: ['0:r0', '1:r0', x]
  answers:
  - models: [sc]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [2, 0, 1]]
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 2], [2, 0, 1]]
    flags: [unmatched-srcu-lock]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 8: this model does not define synchronize_srcu'}
- file: mutants/kernel/RxRyWyWz.RzWx+o-srlk-data-srulk-after-srcu-read-unlock-o+o-mb-o.litmus
  digest: sha256:4bf36d6e3dc6faee
  origin: {file: templates/mutants/kernel/RxRyWyWz.RzWx+o-srlk-data-srulk-after-srcu-read-unlock-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: R for M in [Srcu-unlock] ; po ; [Af ... -read-unlock] ; po ; [M]'
    - 'mb: without [M] ; po? ; [Srcu-unlock ... -read-unlock] ; po ; [M]'
    - 'mb: without the step [M] ; po? in [M] ; po? ; [Srcu-unlock ... -read-unlock] ; po ; [M]'
    - 'mb: without the step po in [Srcu-unlock] ; po ; [Af ... r-srcu-read-unlock] ; po'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0], [0, 0, 1], [2, 0, 0]]
- file: mutants/kernel/RxRyWz.RzWx+na-rmb-o-data-o+acq-ctrl-na.litmus
  digest: sha256:e07b96a9a5eba519
  origin: {file: templates/mutants/kernel/RxRyWz.RzWx+na-rmb-o-data-o+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'read-ends: without [_ \ Noreturn] ; po ; [Rmb] ; po ; [Returning] in (general-fence | [_ \ No ... mb] ; po
      ; [Returning])?'
    - 'read-ends: without the step po in [_ \ Noreturn] ; po ; [Rmb] ; po'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc, lkmm, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/RxRyWzWx.RxRzWaWx.RaFxWb.RbFxWy+srlk-o-o-data0-srulk+srlk-o-o-data0-srulk+o-ssr-o+o-ssr-o.litmus
  digest: sha256:019a60c95cd4ccd5
  origin: {file: templates/mutants/kernel/RxRyWzWx.RxRzWaWx.RaFxWb.RbFxWy+srlk-o-o-data0-srulk+srlk-o-o-data0-srulk+o-ssr-o+o-ssr-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Plain: without the exception Lock-access'
    - 'link: without Srcu-lock in Sync-rcu | Sync-srcu | Rcu-lock | Srcu-lock'
    - 'link: without Sync-srcu in Sync-rcu | Sync-srcu | Rcu-lock | Srcu-lock'
    - 'rcu-order: without ([Sync-srcu] ; (link ; r ... ink ; [Sync-srcu]) & loc in [Sync-rcu | Sync-srcu] | ...
      order ; link ; rcu-order'
    - 'stored: without the exception Srcu-unlock in _ \ Srcu-unlock'
    - 'stored: without the last [_ \ Srcu-unlock]'
    - 'strong-fence: without Sync-srcu in Sync-rcu | Sync-srcu'
  keys: ['0:r0', '0:r1', '1:r0', '1:r1', '2:r0', '3:r0']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 3], [0, 0, 0, 0, 2, 0], [0, 0, 0, 0, 2, 3], [0, 0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0, 3], [0, 0, 0, 1, 2, 0], [0, 0, 0, 1, 2, 3], [0, 4, 0, 0, 0, 0], [0, 4, 0, 0, 0, 3], [0, 4,
        0, 0, 2, 0], [0, 4, 0, 0, 2, 3], [0, 4, 0, 1, 0, 0], [0, 4, 0, 1, 0, 3], [0, 4, 0, 1, 2, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 28: this model does not define synchronize_srcu'}
- file: mutants/kernel/RxUy.RyWx+na-rmb-add+acq-ctrl-na.litmus
  digest: sha256:199a4b1a63590fa3
  origin: {file: templates/mutants/kernel/RxUy.RyWx+na-rmb-add+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'read-ends: without the last [Returning] in [_ \ Noreturn] ; po ; [Rmb] ; po ; [Returning]'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 1]]
    flags: [data-race]
    undefined: true
  - models: [sc, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0], [0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/RxUyWz.RzWx+o-before-atomic-xchg.rlx-o+o-mb-o.litmus
  digest: sha256:54e89f0b767402fd
  origin: {file: templates/mutants/kernel/RxUyWz.RzWx+o-before-atomic-xchg.rlx-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: R for M in [M] ; po ; [Before-atomi ... ; po ; [RMW] ; po? ; [M]'
    - 'mb: without [M] ; po ; [Before-atomi ... ; po ; [RMW] ; po? ; [M]'
    - 'mb: without [M] ; po ; [Before-atomic] ; po ; [RMW] ; po in [M] ; po ; [Before-atomic] ; po ; [RMW] ; po?'
    - 'mb: without the step po in [M] ; po ; [Before-atomic] ; po'
    - 'mb: without the step po in [M] ; po ; [Before-atomic] ; po ; [RMW] ; po'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0], [0, 0, 2], [3, 0, 0]]
- file: mutants/kernel/RxUyWz.RzWx+o-xchg.rlx-after-atomic-o+o-mb-o.litmus
  digest: sha256:4dcf17f5fc64ffcb
  origin: {file: templates/mutants/kernel/RxUyWz.RzWx+o-xchg.rlx-after-atomic-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: R for M in [RMW] ; po ; [After-atomic] ; po ; [M]'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0], [0, 0, 2], [3, 0, 0]]
- file: mutants/kernel/RxUyWzWy.RzWx+o-lock-after-spinlock-o-unlock+o-mb-o.litmus
  digest: sha256:d03620c8f941a632
  origin: {file: templates/mutants/kernel/RxUyWzWy.RzWx+o-lock-after-spinlock-o-unlock+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: R for M in [LKW] ; po ; [After-spinlock] ; po ; [M]'
    - 'mb: W for M in [M] ; po?'
    - 'mb: without [M] ; po? ; [LKW] ; po ; ... ter-spinlock] ; po ; [M]'
    - 'mb: without the step [M] ; po? in [M] ; po? ; [LKW] ; po ; ... ter-spinlock] ; po ; [M]'
    - 'mb: without the step po in [LKW] ; po ; [After-spinlock] ; po'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1], [2, 0]]
- file: mutants/kernel/RxWx+o-barrier-na.litmus
  digest: sha256:07379aec7efb26df
  origin: {file: templates/mutants/kernel/RxWx+o-barrier-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Barrier'
  keys: ['0:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0]]
- file: mutants/kernel/RxWx+o-rmb-na.litmus
  digest: sha256:efb713d8ee9e112a
  origin: {file: templates/mutants/kernel/RxWx+o-rmb-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Rmb'
    - 'coherence: rf & ext for rf in po-loc | rf | co | fr'
    - 'coherence: without rf in po-loc | rf | co | fr'
    - 'plain-coherence: without the bound concurrent in concurrent & fr'
  keys: ['0:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0]]
- file: mutants/kernel/RxWx.RxWx+acq-ctrl-na+na-o.litmus
  digest: sha256:1f9af7309235b669
  origin: {file: templates/mutants/kernel/RxWx.RxWx+acq-ctrl-na+na-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'data-race: without read-write-race in write-write-race | write ... d-race | read-write-race'
    - 'plain-coherence: without the bound write-before-read^-1 in concurrent & fr & write-before-read^-1'
  keys: ['0:r0', '1:r0', x]
  answers:
  - models: [sc]
    observation: sometimes
    states: [[0, 0, 2], [2, 0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 2], [2, 0, 1]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/RxWxWx+srlk-data-srulk-data0-srulk.litmus
  digest: sha256:441495ff211ede2a
  origin: {file: templates/mutants/kernel/RxWxWx+srlk-data-srulk-data0-srulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Lock-access: without Srcu-lock'
    - 'Lock-access: without Srcu-unlock'
    - 'mixed-accesses: without the bound Plain in Plain & W'
    - 'rcu-order: without the last [Sync-srcu] in srcu-section^-1 ; (link ... r)? ; link ; [Sync-srcu]'
    - 'rcu-order: without the step [Sync-srcu] ; (link ; rcu-order)? ; link in [Sync-srcu] ; (link ; rc ... ; link
      ; srcu-section^-1'
    - 'srcu-bad-value-match: without the bound different-values in srcu-section & different-values'
    - 'srcu-section: without id in (stored ; rf)*'
    - 'srcu-section: without the step data in [Srcu-lock] ; (stored ; rf)* ; data'
    - 'unmatched-srcu-lock: without the exception domain(srcu-section) in Srcu-lock \ domain(srcu-section)'
    - 'unmatched-srcu-unlock: without the exception domain(srcu-section^-1) in Srcu-unlock \ domain(srcu-section^-1)'
    - without the flag multiple-srcu-matches
  keys: ['0:r0']
  answers:
  - models: [lkmm]
    observation: always
    states: [[0]]
    flags: [multiple-srcu-matches]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0]]
- file: mutants/kernel/RxWy.RyRzWz.RzWx+o-rel+o-addr-o-o+o-data-o.litmus
  digest: sha256:7a6252256c10d61c
  origin: {file: templates/mutants/kernel/RxWy.RyRzWz.RzWx+o-rel+o-addr-o-o+o-data-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'overwrite: fr & ext for fr'
  keys: ['0:r0', '1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 2], [0, 1, 0, 0], [0, 1, 0, 2], [3, 0, 0, 0], [3, 0, 0, 2], [3, 1, 0, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 2], [0, 1, 0, 0], [0, 1, 0, 2], [3, 0, 0, 0], [3, 0, 0, 2], [3, 1, 0, 0], [
        3, 1, 0, 2]]
- file: mutants/kernel/RxWy.RyWx+o-data-o+acq-ctrl-na.litmus
  digest: sha256:105f176086f6b1fb
  origin: {file: templates/mutants/kernel/RxWy.RyWx+o-data-o+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'data: without data'
    - 'hb: without rfe in ppo | rfe | prop & int \ id'
    - 'plain-coherence: without concurrent & rf & read-before-write^-1 in concurrent & rf & read-b ... & write-before-write^-1'
    - 'ppo: without data in addr | data'
    - 'ppo: without data in addr | data | ctrl'
    - 'read-before-write: without hb in hb | pb | rb'
    - 'read-before-write: without read-ends ; (hb | pb | rb)* ; write-starts'
    - 'read-before-write: without read-ends ; (hb | pb | rb)+ in read-ends ; (hb | pb | rb)*'
    - 'read-before-write: without the closure in (hb | pb | rb)+'
    - 'read-before-write: without the step (hb | pb | rb)+ in read-ends ; (hb | pb | rb)+'
    - 'read-before-write: without the step read-ends ; (hb | pb | rb)* in read-ends ; (hb | pb | rb)* ; write-starts'
    - 'read-before-write: without the step write-starts in read-ends ; (hb | pb | rb)* ; write-starts'
    - 'read-ends: without id in (general-fence | [_ \ No ... mb] ; po ; [Returning])?'
    - 'read-write-race: without the exception read-before-write'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [rc11]
    observation: sometimes
    states: [[0, 0], [0, 1]]
    flags: [data-race]
    undefined: true
  - models: [sc, lkmm]
    observation: sometimes
    states: [[0, 0], [0, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 1]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/RxWy.RyWz.RzWa.RaWx+rlk-o-o-rulk+o-data-o+o-sr-o+o-data-o.litmus
  digest: sha256:3b709bedb494ef3a
  origin: {file: templates/mutants/kernel/RxWy.RyWz.RzWa.RaWx+rlk-o-o-rulk+o-data-o+o-sr-o+o-data-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'link: without [Sync-rcu | Sync-srcu | ... | Srcu-lock] ; po? ; hb+ in [Sync-rcu | Sync-srcu | ... -lock]
      ; po? ; hb* ; pb*'
    - 'link: without [Sync-rcu | Sync-srcu | ... | Srcu-lock] ; po? ; hb+ in [Sync-rcu | Sync-srcu | ... | Srcu-lock]
      ; po? ; hb*'
    - 'link: without the step [Sync-rcu | Sync-srcu | ... -lock | Srcu-lock] ; po? in [Sync-rcu | Sync-srcu | ...
      | Srcu-lock] ; po? ; hb+'
    - 'link: without the step hb+ in [Sync-rcu | Sync-srcu | ... | Srcu-lock] ; po? ; hb+'
    - 'rb: without prop ; rcu-fence ; hb+ in prop ; rcu-fence ; hb*'
    - 'rb: without prop ; rcu-fence ; hb+ in prop ; rcu-fence ; hb* ; pb*'
    - 'rb: without the step hb+ in prop ; rcu-fence ; hb+'
    - 'rb: without the step prop ; rcu-fence in prop ; rcu-fence ; hb+'
  keys: ['0:r0', '1:r0', '2:r0', '3:r0']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 3], [0, 0, 2, 0], [0, 0, 2, 3], [0, 1, 0, 0], [0, 1, 0, 3], [0, 1, 2, 0], [
        0, 1, 2, 3], [4, 0, 0, 0], [4, 0, 0, 3], [4, 0, 2, 0], [4, 0, 2, 3], [4, 1, 0, 0], [4, 1, 0, 3], [4, 1,
        2, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 3], [0, 0, 2, 0], [0, 0, 2, 3], [0, 1, 0, 0], [0, 1, 0, 3], [0, 1, 2, 0], [
        0, 1, 2, 3], [4, 0, 0, 0], [4, 0, 0, 3], [4, 0, 2, 0], [4, 0, 2, 3], [4, 1, 0, 0], [4, 1, 0, 3], [4, 1,
        2, 0], [4, 1, 2, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 24: this model does not define synchronize_rcu'}
- file: mutants/kernel/RxWy.RyWzRzWx+o-rel+o-data-na-na-ctrl-o.litmus
  digest: sha256:071638af1b057a0f
  origin: {file: templates/mutants/kernel/RxWy.RyWzRzWx+o-rel+o-data-na-na-ctrl-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'ctrl: without (stored ; rfi)+ ; ctrl'
    - 'ctrl: without the step (stored ; rfi)+ in (stored ; rfi)+ ; ctrl'
    - 'ctrl: without the step ctrl in (stored ; rfi)+ ; ctrl'
    - 'ppo: without ctrl in addr | data | ctrl'
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 2], [0, 1, 2], [3, 0, 2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 2], [0, 1, 2], [3, 0, 2], [3, 1, 2]]
- file: mutants/kernel/RxWy.RyWzRzWx+o-rel+o-data-na-na-data-o.litmus
  digest: sha256:7953d99d681469f8
  origin: {file: templates/mutants/kernel/RxWy.RyWzRzWx+o-rel+o-data-na-na-data-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'addr: without the step rfi in stored ; rfi'
    - 'addr: without the step stored in stored ; rfi'
    - 'data: without (stored ; rfi)+ ; data'
    - 'data: without the step (stored ; rfi)+ in (stored ; rfi)+ ; data'
    - 'data: without the step data in (stored ; rfi)+ ; data'
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 2], [0, 1, 2], [3, 0, 2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 2], [0, 1, 2], [3, 0, 2], [3, 1, 2]]
- file: mutants/kernel/RxWy.RyWzWx+o-rel+o-addr-na-wmb-o.litmus
  digest: sha256:3bec0c7ac8b2ba6f
  origin: {file: templates/mutants/kernel/RxWy.RyWzWx+o-rel+o-addr-na-wmb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'ppo: without addr ; [Plain] ; wmb'
    - 'ppo: without the step addr ; [Plain] in addr ; [Plain] ; wmb'
    - 'ppo: without the step wmb in addr ; [Plain] ; wmb'
    - 'wmb: without the step po in [W] ; po ; [Wmb] ; po'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0], [0, 1], [3, 0]]
  - observation: sometimes
    states: [[0, 0], [0, 1], [3, 0], [3, 1]]
- file: mutants/kernel/RxWy.RyWzWz.RzWx+o-rel+o-data-o-o+o-data-o.litmus
  digest: sha256:c2b09bfb733c8e61
  origin: {file: templates/mutants/kernel/RxWy.RyWzWz.RzWx+o-rel+o-data-o-o+o-data-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'overwrite: co & ext for co'
    - 'ppo: without overwrite in overwrite | fence | handover'
  keys: ['0:r0', '1:r0', '2:r0', z]
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 0, 3], [0, 0, 2, 3], [0, 0, 3, 3], [0, 1, 0, 3], [0, 1, 2, 3], [0, 1, 3, 3], [4, 0, 0, 3], [
        4, 0, 2, 3], [4, 0, 3, 3], [4, 1, 0, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 3], [0, 0, 2, 3], [0, 0, 3, 3], [0, 1, 0, 3], [0, 1, 2, 3], [0, 1, 3, 3], [4, 0, 0, 3], [
        4, 0, 2, 3], [4, 0, 3, 3], [4, 1, 0, 3], [4, 1, 2, 3], [4, 1, 3, 3]]
- file: mutants/kernel/RxWy.WxWy+rlk-o-ctrl-na-rulk+o-sr-na.litmus
  digest: sha256:d34ae678fe27eaa9
  origin: {file: templates/mutants/kernel/RxWy.WxWy+rlk-o-ctrl-na-rulk+o-sr-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'any-fence: without rcu-fence'
    - 'link: without Rcu-lock in Sync-rcu | Sync-srcu | Rcu-lock | Srcu-lock'
    - 'link: without the step [Sync-rcu | Sync-srcu | ... -lock] ; po? ; hb* ; pb* in [Sync-rcu | Sync-srcu | ...
      ; po? ; hb* ; pb* ; prop'
    - 'link: without the step [Sync-rcu | Sync-srcu | ... ; po? ; hb* ; pb* ; prop'
    - 'link: without the step prop in [Sync-rcu | Sync-srcu | ... ; po? ; hb* ; pb* ; prop'
    - 'mb: without po in po?'
    - 'overwrite: without fr'
    - 'prop: without overwrite & ext in (overwrite & ext)?'
    - 'prop: without the step [Marked] ; (overwrite & ext)?'
    - 'rcu-fence: without po ; rcu-order ; po'
    - 'rcu-fence: without the step po in po ; rcu-order ; po'
    - 'rcu-order: without rcu-section^-1 ; (link ; ... er)? ; link ; [Sync-rcu] in [Sync-rcu | Sync-srcu] | ...
      order ; link ; rcu-order'
    - 'rcu-order: without the step (link ; rcu-order)? ; link in rcu-section^-1 ; (link ; rcu-order)? ; link'
    - 'rcu-order: without the step rcu-section^-1 in rcu-section^-1 ; (link ; rcu-order)? ; link'
    - 'read-before-write: without any-fence'
    - 'write-before-read: without any-fence'
    - 'write-before-write: without any-fence'
    - 'write-write-race: without the exception read-before-write in ([Plain] ; writes) \ read-before-write'
  keys: ['0:r0', 'y']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 3], [2, 3]]
  - {unsupported: 'line 18: this model does not define synchronize_rcu'}
- file: mutants/kernel/RxWyRyFxWy+srlk-data-srulk-srlk-ssr-data2-srulk.litmus
  digest: sha256:6bd50bea4602bd80
  origin: {file: templates/mutants/kernel/RxWyRyFxWy+srlk-data-srulk-srlk-ssr-data2-srulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'rcu-order: without the bound loc in ([Sync-srcu] ; (link ; r ... ink ; [Sync-srcu]) & loc'
    sc:
    - 'srcu-reader: without the exception SRCU_UNLOCK in _ \ SRCU_UNLOCK'
    - 'srcu-reader: without the last [_ \ SRCU_UNLOCK] in data ; [_ \ SRCU_UNLOCK]'
  keys: ['0:r0', '0:r1']
  answers:
  - models: [sc]
    observation: always
    states: [[0, 0]]
  - models: [lkmm]
    observation: always
    states: [[0, 0]]
    flags: [unmatched-srcu-lock, unmatched-srcu-unlock]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 11: this model does not define synchronize_srcu'}
- file: mutants/kernel/RxWyRyWzRzWx+srlk-data-o-o-data-o-o-data-srulk.litmus
  digest: sha256:adc95b2f80f594a9
  origin: {file: templates/mutants/kernel/RxWyRyWzRzWx+srlk-data-o-o-data-o-o-data-srulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'srcu-section: rf & ext for rf in stored ; rf'
    - 'srcu-section: without (stored ; rf)+ in (stored ; rf)*'
    - 'srcu-section: without the closure in (stored ; rf)+'
    - 'srcu-section: without the step [Srcu-lock] ; (stored ; rf)* in [Srcu-lock] ; (stored ; rf)* ; data'
    - 'srcu-section: without the step rf in stored ; rf'
    - 'srcu-section: without the step stored in stored ; rf'
  keys: ['0:r0', '0:r1', '0:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1, 2]]
- file: mutants/kernel/RxWyRzWa.RaWx+na-o-o-data-o+acq-ctrl-na.litmus
  digest: sha256:86f370d260d818ab
  origin: {file: templates/mutants/kernel/RxWyRzWa.RaWx+na-o-o-data-o+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'read-ends: without the last [Rmb] in [_ \ Noreturn] ; po ; [Rmb]'
    - 'read-ends: without the step [_ \ Noreturn] ; po ; [Rmb] in [_ \ Noreturn] ; po ; [Rmb] ; po'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 2]]
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 2], [3, 0, 2]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 2]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/RxWyWxWy+srlk-na-data0-srulk-o.litmus
  digest: sha256:0ff3b8be9be17424
  origin: {file: templates/mutants/kernel/RxWyWxWy+srlk-na-data0-srulk-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Srcu-unlock'
    - 'multiple-srcu-matches: without the exception id in (srcu-section^-1 ; srcu-section) \ id'
    - 'multiple-srcu-matches: without the step srcu-section in srcu-section^-1 ; srcu-section'
    - 'multiple-srcu-matches: without the step srcu-section^-1 in srcu-section^-1 ; srcu-section'
  keys: ['0:r0', 'y']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0, 2]]
- file: mutants/kernel/RxWyWy.RyWx+na-ctrl-rel-o+na-ctrl-rel.litmus
  digest: sha256:c0d1fd97f8a0ccf6
  origin: {file: templates/mutants/kernel/RxWyWy.RyWx+na-ctrl-rel-o+na-ctrl-rel.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'seen: without the last [Marked] in rfe ; [Marked]'
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0, 0], [3, 2, 2]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 0]]
- file: mutants/kernel/S+o-rel+o-addr-ctrl-na.litmus
  digest: sha256:ae1ba139c9b0b926
  origin: {file: templates/mutants/kernel/S+o-rel+o-addr-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'addr: without addr'
    - 'mb: R for M in [M] ; po'
    - 'plain-coherence: without writes & write-before-write^-1 in concurrent & rf & read-b ... & write-before-write^-1'
    - 'read-starts: without addr in (addr | general-fence | ... ; po ; [_ \ Noreturn])?'
    - without the axiom plain-coherence
    - 'write-starts: without addr in (addr | any-fence)?'
  keys: ['1:r0', x]
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 1], [2, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [2, 1], [2, 3]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/S+o-rel+o-wmb-o.litmus
  digest: sha256:2a3b16f40c3c015c
  origin: {file: templates/mutants/kernel/S+o-rel+o-wmb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Plain: without the exception Release in M \ IW \ Once \ Acquire \ Release'
    - 'coherence: po for po-loc in po-loc | rf | co | fr'
    - 'handover: without the step po ; [UL] ; (po | rf) ; [LKR]'
    - 'wmb: without the first [W] in [W] ; po'
  keys: ['1:r0', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - observation: sometimes
    states: [[0, 1], [0, 3], [2, 1], [2, 3]]
- file: mutants/kernel/SB+o-o+o-sr-sr-o+rlk-o-rlk-o-rulk-rulk.litmus
  digest: sha256:c0e52496189b18fb
  origin: {file: templates/mutants/kernel/SB+o-o+o-sr-sr-o+rlk-o-rlk-o-rulk-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Alone: without the exception domain(rcu-section) | domain(rcu-section^-1)'
    - 'rcu-order: without the step rcu-order in rcu-order ; link ; rcu-order'
    - 'rcu-order: without the step rcu-section^-1 in [Sync-rcu] ; (link ; rcu ... ; link ; rcu-section^-1'
  keys: ['0:r1', '1:r1', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: 'line 15: this model does not define synchronize_rcu'}
- file: mutants/kernel/SB+o-sr-o+o-sr-o+o-sr-sr-o+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:f8f84c51a5be7a43
  origin: {file: templates/mutants/kernel/SB+o-sr-o+o-sr-o+o-sr-sr-o+rlk-o-o-rulk+rlk-o-o-rulk+rlk-o-o-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'rcu-order: without link ; rcu-order ; link in (link ; rcu-order)? ; link'
    - 'rcu-order: without the step link ; rcu-order in link ; rcu-order ; link'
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: mutants/kernel/UxUyWyWx+lock-lock-unlock-unlock.litmus
  digest: sha256:a5f24815116ad2a0
  origin: {file: templates/mutants/kernel/UxUyWyWx+lock-lock-unlock-unlock.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'critical: without the step lock-or-unlock in lock-or-unlock ; lock-or-unlock'
    - 'lock-or-unlock: po for po-loc in [LKW | UL] ; po-loc'
    - 'lock-or-unlock: without LKW in LKW | UL'
    - 'lock-or-unlock: without UL in LKW | UL'
    - 'unmatched-unlock: without the exception domain(critical^-1) in UL \ domain(critical^-1)'
  keys: []
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[]]
- file: mutants/kernel/UxWxWx+lock-unlock-unlock.litmus
  digest: sha256:ed6fb18569ef9c68
  origin: {file: templates/mutants/kernel/UxWxWx+lock-unlock-unlock.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Lock-access: without LKR'
    - 'Lock-access: without LKW'
    - 'Lock-access: without UL'
    - 'atomic: without the bound fre ; coe in rmw & (fre ; coe)'
    - 'critical: without the exception lock-or-unlock ; lock-or-unlock in lock-or-unlock \ (lock-o ... unlock ;
      lock-or-unlock)'
    - 'critical: without the first [LKW] in [LKW] ; lock-or-unlock \ ... unlock ; lock-or-unlock)'
    - 'lock-final: without the last [FW] in [Lock-access] ; loc ; [FW]'
    - 'mixed-accesses: without the first [Plain & W \ Acquire] in [Plain & W \ Acquire] ; po-loc'
    - 'mixed-accesses: without the last [Plain & W \ Release] in [Marked \ Acquire] ; po- ... ; [Plain & W \ Release]'
    - 'mixed-lock-accesses: without the exception Lock-access in M \ IW \ Lock-access'
    - 'mixed-lock-accesses: without the first [M \ IW \ Lock-access] in [M \ IW \ Lock-access] ; loc'
    - 'mutual-exclusion: without the bound fre ; coe in ([LKR] ; rmw) & (fre ; coe)'
    - 'prop: without the bound overwrite in overwrite & ext'
    - without the flag unmatched-unlock
  keys: []
  answers:
  - models: [lkmm]
    observation: always
    states: [[]]
    flags: [unmatched-unlock]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[]]
- file: mutants/kernel/UxWyWxRzWa.RaRy+lock-o-unlock-o-o+o-rmb-o.litmus
  digest: sha256:cacd7617b2f7f41e
  origin: {file: templates/mutants/kernel/UxWyWxRzWa.RaRy+lock-o-unlock-o-o+o-rmb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'handover: without the last [LKR] in po ; [UL] ; (po | rf) ; [LKR]'
    - 'wmb: without the last [Wmb] in [W] ; po ; [Wmb]'
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 2, 0], [0, 2, 1]]
- file: mutants/kernel/UxWyWxUxWzRaWx.WaRy+lock-o-unlock-lock-o-o-unlock+o-mb-o.litmus
  digest: sha256:1e12acb0e7d12bd0
  origin: {file: templates/mutants/kernel/UxWyWxUxWzRaWx.WaRy+lock-o-unlock-lock-o-o-unlock+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'hb: without the bound int in prop & int'
    - 'mb: without the last [After-unlock-lock] in [M] ; handover ; [After-unlock-lock]'
    - 'ppo: without the bound int in (overwrite | fence | handover) & int'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [3, 0], [3, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [3, 0], [3, 1]]
- file: mutants/kernel/UxWyWxUxWzWx.WzRy+lock-o-unlock-lock-after-unlock-lock-o-unlock+o-mb-o.litmus
  digest: sha256:9058f15f489e4a91
  origin: {file: templates/mutants/kernel/UxWyWxUxWzWx.WzRy+lock-o-unlock-lock-after-unlock-lock-o-unlock+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: R for M in [M] ; handover'
    - 'mb: R for M in [M] ; handover ; [After-unlock-lock] ; po ; [M]'
    - 'mb: without [M] ; handover ; [After-unlock-lock] ; po ; [M]'
    - 'mb: without the step po in [M] ; handover ; [After-unlock-lock] ; po'
    - 'overwrite: without co'
  keys: ['1:r0', z]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 2], [1, 2], [1, 3]]
- file: mutants/kernel/UxWyWxUzWaWz.RaRy+lock-o-unlock-lock-o-unlock+o-rmb-o.litmus
  digest: sha256:445f34842e6354fb
  origin: {file: templates/mutants/kernel/UxWyWxUzWaWz.RaRy+lock-o-unlock-lock-o-unlock+o-rmb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'cumul-fence: without handover in wmb | handover'
    - 'handover: without po in po | rf'
    - 'handover: without the step po'
    - 'handover: without the step po | rf in po ; [UL] ; (po | rf)'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
- file: mutants/kernel/Wx.RxWx+o+o-rmb-ctrl0-na.litmus
  digest: sha256:52811dad158d0d4d
  origin: {file: templates/mutants/kernel/Wx.RxWx+o+o-rmb-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Marked: without the exception Plain'
    - 'after-acquire: without the first [Acquire] in [Acquire] ; po'
    - 'before-release: without the last [Release]'
    - 'concurrent: without [M \ IW] ; ext ; [Plain]'
    - 'data-race: without write-write-race in write-write-race | write ... d-race | read-write-race'
    - 'mb: without the last [Mb] in [M] ; po ; [Mb]'
    - 'mb: without the step [LKW] ; po ; [After-spinlock] in [LKW] ; po ; [After-spinlock] ; po'
    - 'mb: without the step [M] ; handover ; [After-unlock-lock] in [M] ; handover ; [After-unlock-lock] ; po'
    - 'mb: without the step [M] ; po ; [Before-atomic] ; po ; [RMW] in [M] ; po ; [Before-atomic] ; po ; [RMW] ;
      po'
    - 'mb: without the step [M] ; po ; [Mb] in [M] ; po ; [Mb] ; po'
    - 'mb: without the step [RMW] ; po ; [After-atomic] in [RMW] ; po ; [After-atomic] ; po'
    - 'mb: without the step [Srcu-unlock] ; po ; [After-srcu-read-unlock] in [Srcu-unlock] ; po ; [Af ... r-srcu-read-unlock]
      ; po'
    - 'plain-coherence: without the bound write-before-write^-1 in writes & write-before-write^-1'
    - 'rcu-fence: without the step po ; rcu-order in po ; rcu-order ; po'
    - 'rmb: without the last [Returning]'
    - 'strong-fence: without the last [Sync-rcu | Sync-srcu] in po ; [Sync-rcu | Sync-srcu]'
    - 'strong-fence: without the step po ; [Sync-rcu | Sync-srcu] in po ; [Sync-rcu | Sync-srcu] ; po'
    - 'wmb: without the step [W] ; po ; [Wmb] in [W] ; po ; [Wmb] ; po'
    - 'write-write-race: without writes \ write-before-write'
  keys: ['1:r0', x]
  answers:
  - models: [sc, n2237, n2237-control]
    observation: sometimes
    states: [[0, 1], [1, 2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [1, 2]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/Wx.RxWx+o+o-sr-ctrl0-na.litmus
  digest: sha256:85bf4ba24cbc6b3d
  origin: {file: templates/mutants/kernel/Wx.RxWx+o+o-sr-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Sync-rcu'
    - 'concurrent: without the last [Plain] in [M \ IW] ; ext ; [Plain]'
    - 'executes-before: without id'
    - 'general-fence: without strong-fence'
    - 'read-starts: without general-fence in (addr | general-fence | ... ; po ; [_ \ Noreturn])?'
    - 'strong-fence: without Sync-rcu in Sync-rcu | Sync-srcu'
    - 'strong-fence: without po ; [Sync-rcu | Sync-srcu] ; po'
    - 'strong-fence: without the step po in po ; [Sync-rcu | Sync-srcu] ; po'
    - 'visible: without executes-before & int in any-strong-fence ; [Mark ... | executes-before & int'
    - 'visible: without rfe in cumul-fence* | cumul-fence* ; rfe'
    - 'visible: without the step (cumul-fence* | cumul-fence* ; rfe) ; [Marked]'
    - 'write-before-read: without the step read-starts in write-reaches ; read-starts'
    - 'write-before-read: without the step write-reaches in write-reaches ; read-starts'
    - 'write-before-read: without write-reaches ; read-starts'
    - 'write-before-write: without the step write-reaches in write-reaches ; write-starts'
    - 'write-before-write: without the step write-starts in write-reaches ; write-starts'
    - 'write-before-write: without write-reaches ; write-starts'
    - 'write-ends: without any-fence? ; [Marked]'
    - 'write-ends: without id in any-fence?'
    - 'write-reaches: without the step visible in write-ends ; visible'
    - 'write-reaches: without write-ends ; visible'
    - 'write-starts: without any-fence in (addr | any-fence)?'
    - 'write-write-race: without the exception write-before-read in (writes ; [Plain]) \ write-before-read'
    - 'write-write-race: without the exception write-before-write in writes \ write-before-write'
  keys: ['1:r0', x]
  answers:
  - models: [sc, lkmm]
    observation: sometimes
    states: [[0, 1], [1, 2]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: sometimes
    states: [[0, 1], [1, 2]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 13: this model does not define synchronize_rcu'}
- file: mutants/kernel/Wx.RxWyWx+o+o-ctrl-o-wmb-na.litmus
  digest: sha256:d66f5e895e52ead0
  origin: {file: templates/mutants/kernel/Wx.RxWyWx+o+o-ctrl-o-wmb-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'rmb: without the last [Rmb] in [Returning] ; po ; [Rmb]'
    - 'write-write-race: without (writes ; [Plain]) \ write-before-read'
  keys: ['1:r0', x]
  answers:
  - models: [sc, n2237, n2237-control]
    observation: sometimes
    states: [[0, 1], [1, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [1, 3]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/Wx.UyRxWyUyRzWy.WzRx+o+lock-o-unlock-lock-after-unlock-lock-o-unlock+o-mb-o.litmus
  digest: sha256:374664ae8754f4bd
  origin: {file: templates/mutants/kernel/Wx.UyRxWyUyRzWy.WzRx+o+lock-o-unlock-lock-after-unlock-lock-o-unlock+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: W for M in [M] ; handover'
    - 'mb: W for M in [M] ; handover ; [After-unlock-lock] ; po ; [M]'
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, c++20, c++20-literal, rc11, lkmm, c++26, p1239, p1239-literal, p1780, n2237, n2237-control, p0868-synchronizes,
      p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 2, 0], [0, 2, 1], [1, 0, 1], [1, 2, 0], [1, 2, 1]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 2, 0], [0, 2, 1], [1, 0, 0], [1, 0, 1], [1, 2, 0], [1, 2, 1]]
- file: mutants/kernel/WxFyWx+na-ssr-o.litmus
  digest: sha256:250add7d1dec0d39
  origin: {file: templates/mutants/kernel/WxFyWx+na-ssr-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Sync-srcu'
    - 'invalid-sleep: without the bound rcu-section in rcu-section & (po ; [Sync-srcu] ; po)'
    - 'rcu-fence: without the step po in po ; rcu-order'
  keys: [x]
  answers:
  - models: [sc, lkmm]
    observation: always
    states: [[2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 7: this model does not define synchronize_srcu'}
- file: mutants/kernel/WxRx+na-before-atomic-o.litmus
  digest: sha256:111945521dd2132c
  origin: {file: templates/mutants/kernel/WxRx+na-before-atomic-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Before-atomic'
  keys: ['0:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[1]]
- file: mutants/kernel/WxRy.WyRz.WzRa.WaRb.WbRc.WcRx+rlk-o-o-rulk+o-mb-o+o-mb-o+o-sr-o+o-mb-o+o-mb-o.litmus
  digest: sha256:2b8c394af1f0c780
  origin: {file: templates/mutants/kernel/WxRy.WyRz.WzRa.WaRb.WbRc.WcRx+rlk-o-o-rulk+o-mb-o+o-mb-o+o-sr-o+o-mb-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'link: without [Sync-rcu | Sync-srcu | ... -lock] ; po? ; hb* ; pb+ in [Sync-rcu | Sync-srcu | ... -lock]
      ; po? ; hb* ; pb*'
    - 'link: without the closure in pb+'
    - 'link: without the step [Sync-rcu | Sync-srcu | ... | Srcu-lock] ; po? ; hb* in [Sync-rcu | Sync-srcu | ...
      -lock] ; po? ; hb* ; pb+'
    - 'link: without the step pb+ in [Sync-rcu | Sync-srcu | ... -lock] ; po? ; hb* ; pb+'
    - 'rb: without prop ; rcu-fence ; hb* ; pb+ in prop ; rcu-fence ; hb* ; pb*'
    - 'rb: without the step pb+ in prop ; rcu-fence ; hb* ; pb+'
    - 'rb: without the step prop ; rcu-fence ; hb* in prop ; rcu-fence ; hb* ; pb+'
    - 'rb: without the step prop in prop ; rcu-fence'
  keys: ['0:r0', '1:r0', '2:r0', '3:r0', '4:r0', '5:r0']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 6, 0], [0, 0, 0, 0, 6, 1], [0, 0, 0, 5, 0, 0], [0, 0, 0, 5, 0, 1],
      [0, 0, 0, 5, 6, 0], [0, 0, 0, 5, 6, 1], [0, 0, 4, 0, 0, 0], [0, 0, 4, 0, 0, 1], [0, 0, 4, 0, 6, 0], [0, 0,
        4, 0, 6, 1], [0, 0, 4, 5, 0, 0], [0, 0, 4, 5, 0, 1], [0, 0, 4, 5, 6, 0], [0, 0, 4, 5, 6, 1], [0, 3, 0, 0,
        0, 0], [0, 3, 0, 0, 0, 1], [0, 3, 0, 0, 6, 0], [0, 3, 0, 0, 6, 1], [0, 3, 0, 5, 0, 0], [0, 3, 0, 5, 0, 1],
      [0, 3, 0, 5, 6, 0], [0, 3, 0, 5, 6, 1], [0, 3, 4, 0, 0, 0], [0, 3, 4, 0, 0, 1], [0, 3, 4, 0, 6, 0], [0, 3,
        4, 0, 6, 1], [0, 3, 4, 5, 0, 0], [0, 3, 4, 5, 0, 1], [0, 3, 4, 5, 6, 0], [0, 3, 4, 5, 6, 1], [2, 0, 0, 0,
        0, 0], [2, 0, 0, 0, 0, 1], [2, 0, 0, 0, 6, 0], [2, 0, 0, 0, 6, 1], [2, 0, 0, 5, 0, 0], [2, 0, 0, 5, 0, 1],
      [2, 0, 0, 5, 6, 0], [2, 0, 0, 5, 6, 1], [2, 0, 4, 0, 0, 0], [2, 0, 4, 0, 0, 1], [2, 0, 4, 0, 6, 0], [2, 0,
        4, 0, 6, 1], [2, 0, 4, 5, 0, 0], [2, 0, 4, 5, 0, 1], [2, 0, 4, 5, 6, 0], [2, 0, 4, 5, 6, 1], [2, 3, 0, 0,
        0, 0], [2, 3, 0, 0, 0, 1], [2, 3, 0, 0, 6, 0], [2, 3, 0, 0, 6, 1], [2, 3, 0, 5, 0, 0], [2, 3, 0, 5, 0, 1],
      [2, 3, 0, 5, 6, 0], [2, 3, 0, 5, 6, 1], [2, 3, 4, 0, 0, 0], [2, 3, 4, 0, 0, 1], [2, 3, 4, 0, 6, 0], [2, 3,
        4, 0, 6, 1], [2, 3, 4, 5, 0, 0], [2, 3, 4, 5, 0, 1], [2, 3, 4, 5, 6, 0], [2, 3, 4, 5, 6, 1]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0, 0, 0, 6, 0], [0, 0, 0, 0, 6, 1], [0, 0, 0, 5, 0, 0],
      [0, 0, 0, 5, 0, 1], [0, 0, 0, 5, 6, 0], [0, 0, 0, 5, 6, 1], [0, 0, 4, 0, 0, 0], [0, 0, 4, 0, 0, 1], [0, 0,
        4, 0, 6, 0], [0, 0, 4, 0, 6, 1], [0, 0, 4, 5, 0, 0], [0, 0, 4, 5, 0, 1], [0, 0, 4, 5, 6, 0], [0, 0, 4, 5,
        6, 1], [0, 3, 0, 0, 0, 0], [0, 3, 0, 0, 0, 1], [0, 3, 0, 0, 6, 0], [0, 3, 0, 0, 6, 1], [0, 3, 0, 5, 0, 0],
      [0, 3, 0, 5, 0, 1], [0, 3, 0, 5, 6, 0], [0, 3, 0, 5, 6, 1], [0, 3, 4, 0, 0, 0], [0, 3, 4, 0, 0, 1], [0, 3,
        4, 0, 6, 0], [0, 3, 4, 0, 6, 1], [0, 3, 4, 5, 0, 0], [0, 3, 4, 5, 0, 1], [0, 3, 4, 5, 6, 0], [0, 3, 4, 5,
        6, 1], [2, 0, 0, 0, 0, 0], [2, 0, 0, 0, 0, 1], [2, 0, 0, 0, 6, 0], [2, 0, 0, 0, 6, 1], [2, 0, 0, 5, 0, 0],
      [2, 0, 0, 5, 0, 1], [2, 0, 0, 5, 6, 0], [2, 0, 0, 5, 6, 1], [2, 0, 4, 0, 0, 0], [2, 0, 4, 0, 0, 1], [2, 0,
        4, 0, 6, 0], [2, 0, 4, 0, 6, 1], [2, 0, 4, 5, 0, 0], [2, 0, 4, 5, 0, 1], [2, 0, 4, 5, 6, 0], [2, 0, 4, 5,
        6, 1], [2, 3, 0, 0, 0, 0], [2, 3, 0, 0, 0, 1], [2, 3, 0, 0, 6, 0], [2, 3, 0, 0, 6, 1], [2, 3, 0, 5, 0, 0],
      [2, 3, 0, 5, 0, 1], [2, 3, 0, 5, 6, 0], [2, 3, 0, 5, 6, 1], [2, 3, 4, 0, 0, 0], [2, 3, 4, 0, 0, 1], [2, 3,
        4, 0, 6, 0], [2, 3, 4, 0, 6, 1], [2, 3, 4, 5, 0, 0], [2, 3, 4, 5, 0, 1], [2, 3, 4, 5, 6, 0], [2, 3, 4, 5,
        6, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 33: this model does not define synchronize_rcu'}
- file: mutants/kernel/WxRyWx+o-acq-na.litmus
  digest: sha256:6b71972c46bd8089
  origin: {file: templates/mutants/kernel/WxRyWx+o-acq-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Acquire'
    - 'plain-coherence: without the bound rf in concurrent & rf'
  keys: ['0:r0', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0, 2]]
- file: mutants/kernel/WxRyWxWy+na-srlk-o-data1-srulk.litmus
  digest: sha256:ac06c59a18a31c82
  origin: {file: templates/mutants/kernel/WxRyWxWy+na-srlk-o-data1-srulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Srcu-lock'
  keys: ['0:r0', x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[0, 2]]
- file: mutants/kernel/WxRyWyRz.WzRx+o-srlk-data-srulk-after-srcu-read-unlock-o+o-mb-o.litmus
  digest: sha256:a3f0191e756b2c37
  origin: {file: templates/mutants/kernel/WxRyWyRz.WzRx+o-srlk-data-srulk-after-srcu-read-unlock-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: W for M in [Srcu-unlock] ; po ; [Af ... -read-unlock] ; po ; [M]'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 1], [0, 2, 0], [0, 2, 1]]
- file: mutants/kernel/WxRyWyWzRa.WaRx+o-srlk-data-srulk-o-o+o-mb-o.litmus
  digest: sha256:f952d9dfe4781fbf
  origin: {file: templates/mutants/kernel/WxRyWyWzRa.WaRx+o-srlk-data-srulk-o-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: without the last [After-srcu-read-unlock] in [Srcu-unlock] ; po ; [After-srcu-read-unlock]'
    - 'rcu-order: without the first [Sync-srcu] in [Sync-srcu] ; (link ; rcu-order)? ; link'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 3, 0], [0, 3, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1]]
- file: mutants/kernel/WxUx.RxRx+o-xchg.rlx+o-addr-ctrl-na.litmus
  digest: sha256:4fa197608656aa46
  origin: {file: templates/mutants/kernel/WxUx.RxRx+o-xchg.rlx+o-addr-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'cumul-fence: rf & ext for rf in rf ; rmw'
    - 'cumul-fence: without the step rf in rf ; rmw'
    - 'cumul-fence: without the step rmw in rf ; rmw'
    - 'mixed-accesses: without the bound W in Plain & W'
    - 'write-ends: without any-fence? ; [Marked] ; (rf ; rmw)+'
    - 'write-ends: without the step (rf ; rmw)+ in any-fence? ; [Marked] ; (rf ; rmw)+'
    - 'write-read-race: without the exception write-before-read in concurrent & (co? ; rf) \ write-before-read'
  keys: ['0:r0', '1:r0', '1:r1', x]
  answers:
  - models: [sc, lkmm]
    observation: sometimes
    states: [[1, 0, 0, 2], [1, 1, 0, 2], [1, 2, 2, 2]]
  - models: [rc11, n2237, n2237-control]
    observation: sometimes
    states: [[1, 0, 0, 2], [1, 1, 0, 2], [1, 2, 2, 2]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, 0, 0, 2], [1, 1, 0, 2]]
- file: mutants/kernel/WxUyRz.WzRx+o-before-atomic-xchg.rlx-o+o-mb-o.litmus
  digest: sha256:679eb99bb76e41ee
  origin: {file: templates/mutants/kernel/WxUyRz.WzRx+o-before-atomic-xchg.rlx-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: W for M in [M] ; po ; [Before-atomi ... ; po ; [RMW] ; po? ; [M]'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 1], [0, 3, 0], [0, 3, 1]]
- file: mutants/kernel/WxUyRz.WzRx+o-xchg.rlx-after-atomic-o+o-mb-o.litmus
  digest: sha256:e070c2c14584af54
  origin: {file: templates/mutants/kernel/WxUyRz.WzRx+o-xchg.rlx-after-atomic-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: W for M in [RMW] ; po ; [After-atomic] ; po ; [M]'
    - 'mb: without [M] ; po? ; [RMW] ; po ; ... After-atomic] ; po ; [M]'
    - 'mb: without the step [M] ; po? in [M] ; po? ; [RMW] ; po ; ... After-atomic] ; po ; [M]'
    - 'mb: without the step po in [RMW] ; po ; [After-atomic] ; po'
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 1], [0, 3, 0], [0, 3, 1]]
- file: mutants/kernel/WxUyRzWy.WzRx+o-lock-after-spinlock-o-unlock+o-mb-o.litmus
  digest: sha256:b8779873dfdf2d09
  origin: {file: templates/mutants/kernel/WxUyRzWy.WzRx+o-lock-after-spinlock-o-unlock+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: R for M in [M] ; po?'
    - 'mb: W for M in [LKW] ; po ; [After-spinlock] ; po ; [M]'
    - 'mb: W for M in [M] ; po ; [Mb] ; po ; [M]'
    - 'pb: without prop ; strong-fence in prop ; strong-fence ; hb*'
    - 'pb: without the step prop in prop ; strong-fence'
    - 'propagation: irreflexive for acyclic'
    - without the axiom propagation
  keys: ['0:r0', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [2, 0], [2, 1]]
- file: mutants/kernel/WxWx+na-rel.litmus
  digest: sha256:88b2a524a00519cc
  origin: {file: templates/mutants/kernel/WxWx+na-rel.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Plain: without the exception IW in M \ IW'
    - 'coherence: co & ext for co in po-loc | rf | co | fr'
    - 'coherence: irreflexive for acyclic'
    - 'coherence: without co in po-loc | rf | co | fr'
    - 'coherence: without po-loc in po-loc | rf | co | fr'
    - 'concurrent: without the first [M \ IW] in [M \ IW] ; ext'
    - 'concurrent: without the first [Plain] in [Plain] ; ext'
    - 'hb: without the exception id in prop & int \ id'
    - 'lock-final: without the first [Lock-access] in [Lock-access] ; loc'
    - 'mb: without the step [LKW] ; po ; [After-spinlock] ; po ; [M] in [M] ; po? ; [LKW] ; po ; ... ter-spinlock]
      ; po ; [M]'
    - 'mb: without the step [RMW] ; po ; [After-atomic] ; po ; [M] in [M] ; po? ; [RMW] ; po ; ... After-atomic]
      ; po ; [M]'
    - 'mb: without the step [Srcu-unlock] ; po ; [Af ... -read-unlock] ; po ; [M] in [M] ; po? ; [Srcu-unlock ...
      -read-unlock] ; po ; [M]'
    - 'mixed-accesses: without the exception Release in Marked \ Release'
    - 'mixed-accesses: without the last [Marked \ Release] in [Plain & W \ Acquire] ; ... loc ; [Marked \ Release]'
    - 'mixed-lock-accesses: without the last [Lock-access] in [M \ IW \ Lock-access] ; loc ; [Lock-access]'
    - 'pb: without the step strong-fence in prop ; strong-fence'
    - 'plain-coherence: without the bound concurrent & fr in concurrent & fr & write-before-read^-1'
    - 'plain-coherence: without the bound concurrent & rf in concurrent & rf & read-before-write^-1'
    - 'plain-coherence: without the bound fr in concurrent & fr'
    - 'plain-coherence: without the bound writes in writes & write-before-write^-1'
    - 'ppo: without the bound overwrite | fence | handover in (overwrite | fence | handover) & int'
    - 'rb: without the step rcu-fence in prop ; rcu-fence'
    - 'srcu-bad-value-match: without the bound srcu-section in srcu-section & different-values'
    - 'srcu-section: without the bound [Srcu-lock] ; (stored ; ... * ; data ; [Srcu-unlock]'
    - without the axiom coherence
    - 'write-read-race: without the bound co? ; rf in concurrent & (co? ; rf)'
    - 'writes: without the bound co'
    - 'writes: without the bound concurrent'
  keys: [x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[2]]
- file: mutants/kernel/WxWx+na-rlk-o-rulk.litmus
  digest: sha256:17433cd76556df44
  origin: {file: templates/mutants/kernel/WxWx+na-rlk-o-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Rcu-lock'
    - 'invalid-sleep: without the last [Sync-srcu] in po ; [Sync-srcu]'
    - 'mixed-accesses: po for po-loc in [Plain & W \ Acquire] ; po-loc'
    - 'rcu-order: without the last [Sync-rcu] in rcu-section^-1 ; (link ; ... er)? ; link ; [Sync-rcu]'
  keys: [x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[2]]
- file: mutants/kernel/WxWx+o-after-atomic-na.litmus
  digest: sha256:70bbf9b7a2a46567
  origin: {file: templates/mutants/kernel/WxWx+o-after-atomic-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without After-atomic'
  keys: [x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[2]]
- file: mutants/kernel/WxWx+o-wmb-na.litmus
  digest: sha256:3e37bd7568c8ec4f
  origin: {file: templates/mutants/kernel/WxWx+o-wmb-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Wmb'
    - 'hb: without the bound prop in prop & int'
    - 'mixed-accesses: po for po-loc in [Marked \ Acquire] ; po-loc'
    - 'mixed-accesses: without the exception po ; [Compiler-barrier] ; po in ([Marked \ Acquire] ; po ... [Compiler-barrier]
      ; po)'
    - 'mixed-accesses: without the step po in po ; [Compiler-barrier] ; po'
    - 'rcu-order: without the bound [Sync-srcu] ; (link ; rc ... r)? ; link ; [Sync-srcu] in ([Sync-srcu] ; (link
      ; r ... ink ; [Sync-srcu]) & loc'
  keys: [x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[2]]
- file: mutants/kernel/WxWx+rlk-na-rulk-o.litmus
  digest: sha256:72910c3c29e3c42a
  origin: {file: templates/mutants/kernel/WxWx+rlk-na-rulk-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Rcu-unlock'
  keys: [x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[2]]
- file: mutants/kernel/WxWx.RxRx+o-o+o-addr-ctrl-na.litmus
  digest: sha256:8089a8ff8c8017a5
  origin: {file: templates/mutants/kernel/WxWx.RxRx+o-o+o-addr-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'visible: without the bound int in executes-before & int'
    - 'visible: without the step any-strong-fence ; [Marked] in any-strong-fence ; [Marked] ; (hb | pb | rb)+'
    - 'write-reaches: without the step any-strong-fence in any-strong-fence ; (hb | pb | rb)+'
    - 'write-read-race: co & ext for co in co ; rf'
    - 'write-read-race: without co ; rf in co? ; rf'
    - 'write-read-race: without the step co in co ; rf'
    - 'write-read-race: without the step rf in co ; rf'
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc]
    observation: sometimes
    states: [[0, 0, 2], [1, 0, 2], [2, 2, 2]]
  - models: [rc11, lkmm, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0, 2], [1, 0, 2], [2, 2, 2]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 2], [1, 0, 2]]
- file: mutants/kernel/WxWy.RyRx+na-sr-o+rlk-o-ctrl-na-rulk.litmus
  digest: sha256:09dd606c9dd5a949
  origin: {file: templates/mutants/kernel/WxWy.RyRx+na-sr-o+rlk-o-ctrl-na-rulk.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'link: without Sync-rcu in Sync-rcu | Sync-srcu | Rcu-lock | Srcu-lock'
    - 'link: without the step po'
    - 'plain-coherence: without concurrent & fr & write-before-read^-1 in concurrent & rf & read-b ... & write-before-write^-1'
    - 'rcu-order: without [Sync-rcu] ; (link ; rcu ... ; link ; rcu-section^-1 in [Sync-rcu | Sync-srcu] | ... order
      ; link ; rcu-order'
  keys: ['1:r0', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [2, 1]]
  - {unsupported: 'line 7: this model does not define synchronize_rcu'}
- file: mutants/kernel/WxWy.RyRz.WzRx+o-mb-o+o-addr-o+o-mb-o.litmus
  digest: sha256:0b207f47254d0c6b
  origin: {file: templates/mutants/kernel/WxWy.RyRz.WzRx+o-mb-o+o-addr-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'pb: without prop ; strong-fence ; hb+ in prop ; strong-fence ; hb*'
    - 'pb: without the closure in hb+'
    - 'pb: without the step hb+ in prop ; strong-fence ; hb+'
    - 'ppo: without addr ; [R]'
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 1], [2, 3, 0], [2, 3, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 0], [2, 0, 1], [2, 3, 0], [2, 3, 1]]
- file: mutants/kernel/WxWy.RyUx+na-rel+o-rmb-ctrl0-add.litmus
  digest: sha256:2b2d2aacfa3b7b01
  origin: {file: templates/mutants/kernel/WxWy.RyUx+na-rel+o-rmb-ctrl0-add.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'concurrent: W for M in [Plain] ; ext ; [M]'
    - 'data-race: without write-read-race in write-write-race | write ... d-race | read-write-race'
    - 'mb: without the last [Before-atomic] in [M] ; po ; [Before-atomic]'
    - 'plain-coherence: without the bound read-before-write^-1 in concurrent & rf & read-before-write^-1'
    - 'ppo: without the last [W] in (addr | data | ctrl) ; [W]'
    - 'read-ends: without the exception Noreturn in _ \ Noreturn'
    - 'read-starts: without the last [_ \ Noreturn] in [Returning] ; po ; [Rmb] ; po ; [_ \ Noreturn]'
    - 'visible: without the bound executes-before in executes-before & int'
    - 'write-ends: without the last [Marked] in any-fence? ; [Marked]'
    - 'write-read-race: without rf in co? ; rf'
  keys: ['1:r0', x]
  answers:
  - models: [lkmm]
    observation: never
    states: [[0, 1], [2, 5]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [2, 5]]
- file: mutants/kernel/WxWy.RyWx+na-wmb-o+o-ctrl-o.litmus
  digest: sha256:c9f221b0a3967ea7
  origin: {file: templates/mutants/kernel/WxWy.RyWx+na-wmb-o+o-ctrl-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'concurrent: R for M in [Plain] ; ext ; [M]'
    - 'concurrent: without [Plain] ; ext ; [M]'
    - 'write-write-race: without ([Plain] ; writes) \ read-before-write'
  keys: ['1:r0', x]
  answers:
  - models: [sc]
    observation: sometimes
    states: [[0, 1], [2, 3]]
  - models: [lkmm]
    observation: sometimes
    states: [[0, 1], [2, 3]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [2, 1], [2, 3]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/WxWy.RyWxRx+na-rel+o-ctrl-data-o-o.litmus
  digest: sha256:b9b3a538bcfcef40
  origin: {file: templates/mutants/kernel/WxWy.RyWxRx+na-rel+o-ctrl-data-o-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'executes-before: without (hb | pb | rb)+'
    - 'general-fence: without before-release'
    - 'ppo: without (addr | data) ; [Marked] ; rfi'
    - 'ppo: without the step rfi in (addr | data) ; [Marked] ; rfi'
    - 'read-before-write: without the step read-ends in read-ends ; (hb | pb | rb)+'
    - 'read-ends: without general-fence in (general-fence | [_ \ No ... mb] ; po ; [Returning])?'
    - 'read-starts: without id in (addr | general-fence | ... ; po ; [_ \ Noreturn])?'
    - 'visible: without the step any-strong-fence ; [Mark ... | executes-before & int'
    - 'write-ends: without any-fence in any-fence?'
    - 'write-starts: without id in (addr | any-fence)?'
  keys: ['1:r0', '1:r1', x]
  answers:
  - models: [sc, lkmm]
    observation: sometimes
    states: [[0, 0, 1], [2, 3, 3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 1], [2, 1, 1], [2, 3, 1], [2, 3, 3]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/WxWy.RyWz.RzRx+na-mb-o+o-ctrl-o+o-rmb-ctrl0-na.litmus
  digest: sha256:0e09fb0c1e1003b0
  origin: {file: templates/mutants/kernel/WxWy.RyWz.RzRx+na-mb-o+o-ctrl-o+o-rmb-ctrl0-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'any-strong-fence: without strong-fence'
    - 'ctrl: without ctrl'
    - 'read-starts: without [Returning] ; po ; [Rmb] ; po ; [_ \ Noreturn] in (addr | general-fence | ... ; po ;
      [_ \ Noreturn])?'
    - 'write-reaches: without any-strong-fence ; (hb | pb | rb)+'
    - 'write-reaches: without the step (hb | pb | rb)+ in any-strong-fence ; (hb | pb | rb)+'
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0, 0], [2, 0, 0], [2, 3, 1]]
  - models: [rc11, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0, 0], [2, 0, 0], [2, 3, 0], [2, 3, 1]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [2, 0, 0], [2, 3, 0]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/WxWy.RyWz.RzRx+na-wmb-o+o-ctrl-rel+acq-ctrl-na.litmus
  digest: sha256:81739df3b0215fee
  origin: {file: templates/mutants/kernel/WxWy.RyWz.RzRx+na-wmb-o+o-ctrl-rel+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'fence: without wmb'
    - 'visible: without cumul-fence+ ; rfe in cumul-fence* | cumul-fence* ; rfe'
    - 'visible: without the step cumul-fence+ in cumul-fence+ ; rfe'
    - 'visible: without the step rfe in cumul-fence+ ; rfe'
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [rc11]
    observation: sometimes
    states: [[0, 0, 0], [2, 0, 0], [2, 3, 0], [2, 3, 1]]
    flags: [data-race]
    undefined: true
  - models: [sc, lkmm, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [2, 0, 0], [2, 3, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [2, 0, 0], [2, 3, 0]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/WxWy.RyWz.RzRx+o-wmb-o+o-rel+o-rmb-o.litmus
  digest: sha256:2fa0247b91570a89
  origin: {file: templates/mutants/kernel/WxWy.RyWz.RzRx+o-wmb-o+o-rel+o-rmb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'cumul-fence: without (seen ; (strong-fence | ... | handover)) ; [Marked]'
    - 'cumul-fence: without [Marked] ; (wmb | handover) in seen ; (strong-fence | b ... rked] ; (wmb | handover)'
    - 'cumul-fence: without before-release in strong-fence | before-release'
    - 'cumul-fence: without seen ; (strong-fence | before-release) in seen ; (strong-fence | b ... rked] ; (wmb
      | handover)'
    - 'cumul-fence: without the step seen in seen ; (strong-fence | before-release)'
    - 'cumul-fence: without the step strong-fence | before-release in seen ; (strong-fence | before-release)'
    - 'cumul-fence: without wmb in wmb | handover'
    - 'fence: without rmb'
    - 'hb: without prop & int \ id in ppo | rfe | prop & int \ id'
    - 'ppo: without (overwrite | fence | handover) & int'
    - 'ppo: without fence in overwrite | fence | handover'
    - 'prop: without the step propagates'
    - 'propagates: without cumul-fence* ; [Marked] ; rfe in cumul-fence* ; [Marked] ; rfe?'
    - 'propagates: without cumul-fence+ in cumul-fence*'
    - 'propagates: without the closure in cumul-fence+'
    - 'propagates: without the step cumul-fence* ; [Marked] in cumul-fence* ; [Marked] ; rfe'
    - 'propagates: without the step rfe in cumul-fence* ; [Marked] ; rfe'
    - 'rmb: without the step po in [Returning] ; po ; [Rmb] ; po'
    - 'seen: without rfe ; [Marked] in (rfe ; [Marked])?'
  keys: ['1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc, lkmm, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 0], [2, 0, 1], [2, 3, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 0], [2, 0, 1], [2, 3, 0], [2, 3, 1]]
- file: mutants/kernel/WxWy.RyWz.RzWa.RaRx+na-wmb-o+o-mb-ctrl0-o+o-ctrl-o+acq-ctrl-na.litmus
  digest: sha256:bca46337d8b1bed9
  origin: {file: templates/mutants/kernel/WxWy.RyWz.RzWa.RaRx+na-wmb-o+o-mb-ctrl0-o+o-ctrl-o+acq-ctrl-na.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'visible: without any-strong-fence ; [Marked] ; (hb | pb | rb)+ in any-strong-fence ; [Mark ... | executes-before
      & int'
    - 'visible: without the step (hb | pb | rb)+ in any-strong-fence ; [Marked] ; (hb | pb | rb)+'
  keys: ['1:r0', '2:r0', '3:r0', '3:r1']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 0, 0, 0], [2, 0, 0, 0], [2, 3, 0, 0], [2, 3, 4, 1]]
  - models: [rc11, n2237, n2237-control]
    observation: sometimes
    states: [[0, 0, 0, 0], [2, 0, 0, 0], [2, 3, 0, 0], [2, 3, 4, 0], [2, 3, 4, 1]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 0], [2, 0, 0, 0], [2, 3, 0, 0], [2, 3, 4, 0]]
    flags: [data-race]
    undefined: true
- file: mutants/kernel/WxWy.RyWzRzRx+o-rel+o-addr-na-o-addr-o.litmus
  digest: sha256:58ebbcac3b8203f5
  origin: {file: templates/mutants/kernel/WxWy.RyWzRzRx+o-rel+o-addr-na-o-addr-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'plain-coherence: without the bound concurrent in concurrent & rf'
    - 'ppo: without the last [Marked] in (addr | data) ; [Marked]'
  keys: ['1:r0', '1:r1', '1:r2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 3, 0], [0, 3, 1], [2, 3, 1]]
  - models: [lkmm]
    observation: sometimes
    states: [[0, 3, 0], [0, 3, 1], [2, 3, 0], [2, 3, 1]]
    flags: [mixed-accesses]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 3, 0], [0, 3, 1], [2, 3, 0], [2, 3, 1]]
- file: mutants/kernel/WxWy.RyWzRzWaRaRx+o-rel+o-data-na-na-data-na-na-addr-o.litmus
  digest: sha256:36d79e84ae1d1796
  origin: {file: templates/mutants/kernel/WxWy.RyWzRzWaRaRx+o-rel+o-data-na-na-data-na-na-addr-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'addr: without (stored ; rfi)+ ; addr'
    - 'addr: without the closure in (stored ; rfi)+'
    - 'addr: without the step (stored ; rfi)+ in (stored ; rfi)+ ; addr'
    - 'addr: without the step addr in (stored ; rfi)+ ; addr'
  keys: ['1:r0', '1:r1', '1:r2', '1:r3']
  answers:
  - models: [sc, lkmm]
    observation: never
    states: [[0, 3, 4, 0], [0, 3, 4, 1], [2, 3, 4, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 3, 4, 0], [0, 3, 4, 1], [2, 3, 4, 0], [2, 3, 4, 1]]
- file: mutants/kernel/WxWy.Uy.Uy.RyRx+o-rel+xchg.rlx+xchg.rlx+acq-o.litmus
  digest: sha256:88e8b8905ae992fe
  origin: {file: templates/mutants/kernel/WxWy.Uy.Uy.RyRx+o-rel+xchg.rlx+xchg.rlx+acq-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'atomic: without the bound rmw in rmw & (fre ; coe)'
    - 'cumul-fence: without (seen ; (strong-fence | ... ; [Marked] ; (rf ; rmw)+'
    - 'cumul-fence: without the closure in (rf ; rmw)+'
    - 'cumul-fence: without the step (rf ; rmw)+ in (seen ; (strong-fence | ... ; [Marked] ; (rf ; rmw)+'
    - 'mutual-exclusion: without the bound [LKR] ; rmw in ([LKR] ; rmw) & (fre ; coe)'
    - 'seen: without id in (rfe ; [Marked])?'
  keys: ['1:r0', '2:r0', '3:r0', '3:r1', 'y']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 2, 0, 0, 4], [0, 2, 0, 1, 4], [0, 2, 2, 1, 4], [0, 2, 3, 0, 4], [0, 2, 3, 1, 4], [0, 2, 4, 1, 4],
      [0, 3, 0, 0, 2], [0, 3, 0, 1, 2], [0, 3, 2, 1, 2], [0, 3, 3, 0, 2], [0, 3, 3, 1, 2], [0, 3, 4, 0, 2], [0,
        3, 4, 1, 2], [2, 0, 0, 0, 3], [2, 0, 0, 1, 3], [2, 0, 2, 1, 3], [2, 0, 3, 1, 3], [2, 0, 4, 0, 3], [2, 0,
        4, 1, 3], [2, 3, 0, 0, 4], [2, 3, 0, 1, 4], [2, 3, 2, 1, 4], [2, 3, 3, 1, 4], [2, 3, 4, 1, 4], [4, 0, 0,
        0, 2], [4, 0, 0, 1, 2], [4, 0, 2, 1, 2], [4, 0, 3, 0, 2], [4, 0, 3, 1, 2], [4, 0, 4, 0, 2], [4, 0, 4, 1,
        2], [4, 2, 0, 0, 3], [4, 2, 0, 1, 3], [4, 2, 2, 1, 3], [4, 2, 3, 1, 3], [4, 2, 4, 1, 3]]
- file: mutants/kernel/WxWy.UyRx+o-rel+add-rmb-o.litmus
  digest: sha256:ef3fb825c9148ba8
  origin: {file: templates/mutants/kernel/WxWy.UyRx+o-rel+add-rmb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Plain: without the exception RMW in M \ IW \ Once \ Acquire \ Release \ RMW'
    - 'Returning: without the exception Noreturn'
    - 'mb: without the last [After-atomic] in [RMW] ; po ; [After-atomic]'
    - 'mb: without the step [M] ; po ; [Before-atomic] in [M] ; po ; [Before-atomic] ; po'
    - 'mutual-exclusion: without the step coe in fre ; coe'
    - 'mutual-exclusion: without the step fre in fre ; coe'
    - 'rmb: without the first [Returning] in [Returning] ; po'
    - 'rmb: without the step [Returning] ; po ; [Rmb] in [Returning] ; po ; [Rmb] ; po'
    - without the axiom atomic
  keys: ['1:r0', 'y']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 2], [0, 6], [1, 2], [1, 6]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 2], [1, 2], [1, 6]]
- file: mutants/kernel/WxWyRx+na-o-o.litmus
  digest: sha256:cf4780d3e7b37cef
  origin: {file: templates/mutants/kernel/WxWyRx+na-o-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'coherence: fr & ext for fr in po-loc | rf | co | fr'
    - 'coherence: without fr in po-loc | rf | co | fr'
    - 'mixed-accesses: without ([Plain & W \ Acquire] ; ... [Compiler-barrier] ; po) in ([Plain & W \ Acquire] ;
      ... [Compiler-barrier] ; po)'
    - 'mixed-accesses: without the last [Compiler-barrier] in po ; [Compiler-barrier]'
    - 'write-read-race: without the bound concurrent in concurrent & (co? ; rf)'
  keys: ['0:r0']
  answers:
  - models: [lkmm]
    observation: always
    states: [[1]]
    flags: [mixed-accesses]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[1]]
- file: mutants/kernel/WxWyRz.WzRx+o-o-after-srcu-read-unlock-o+o-mb-o.litmus
  digest: sha256:d5507c85f160c7ff
  origin: {file: templates/mutants/kernel/WxWyRz.WzRx+o-o-after-srcu-read-unlock-o+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'mb: without the first [Srcu-unlock] in [Srcu-unlock] ; po'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [0, 1], [3, 0], [3, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [3, 0], [3, 1]]
- file: mutants/kernel/WxWyUzRaWz.WaRx+o-o-lock-after-unlock-lock-o-unlock+o-mb-o.litmus
  digest: sha256:b9a2e659a3b306b1
  origin: {file: templates/mutants/kernel/WxWyUzRaWz.WaRx+o-o-lock-after-unlock-lock-o-unlock+o-mb-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'handover: without the last [UL] in po ; [UL]'
    - 'handover: without the step po ; [UL] in po ; [UL] ; (po | rf)'
    - 'mb: without the last [After-spinlock] in [LKW] ; po ; [After-spinlock]'
  keys: ['0:r0', '1:r0']
  answers:
  - models: [lkmm]
    observation: sometimes
    states: [[0, 0], [0, 1], [3, 0], [3, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 1], [3, 0], [3, 1]]
- file: mutants/kernel/WxWyWx+na-rel-o.litmus
  digest: sha256:d12340b829cbf1ee
  origin: {file: templates/mutants/kernel/WxWyWx+na-rel-o.litmus}
  purpose: Kills mutants
  kills:
    lkmm:
    - 'Compiler-barrier: without Release'
    - 'mixed-accesses: without the exception po ; [Compiler-barrier] ; po in ([Plain & W \ Acquire] ; ... [Compiler-barrier]
      ; po)'
  keys: [x]
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: always
    states: [[3]]
- file: mutants/ppc/2+2W+stw-stwcx+stw-stwcx.litmus
  digest: sha256:ac7e8be94ecaa80f
  origin: {file: templates/mutants/ppc/2+2W+stw-stwcx+stw-stwcx.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'atomicity: without the bound fre ; coe in rmw & (fre ; coe)'
    - 'atomicity: without the step coe in fre ; coe'
    - 'atomicity: without the step fre in fre ; coe'
    - 'conditional-stores: without the first [X] in [X] ; po'
    - without the axiom atomicity
  keys: ['0:r4', '0:r5', '1:r4', '1:r5', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1, 0, 4, 3], [0, 0, 1, 1, 1, 3], [0, 1, 1, 0, 4, 3], [0, 1, 1, 1, 1, 3], [3, 0, 0, 0, 1, 2],
      [3, 0, 0, 1, 1, 2], [3, 0, 1, 0, 4, 2], [3, 0, 1, 1, 1, 2], [3, 1, 0, 0, 1, 3], [3, 1, 0, 1, 1, 3], [3, 1,
        1, 0, 4, 3], [3, 1, 1, 1, 1, 3]]
  - models: [power]
    observation: sometimes
    states: [[0, 0, 0, 0, 1, 3], [0, 0, 0, 1, 1, 3], [0, 0, 1, 0, 4, 3], [0, 0, 1, 1, 1, 3], [0, 1, 0, 0, 1, 3],
      [0, 1, 0, 1, 1, 3], [0, 1, 1, 0, 4, 3], [0, 1, 1, 1, 1, 3], [3, 0, 0, 0, 1, 2], [3, 0, 0, 1, 1, 2], [3, 0,
        1, 0, 4, 2], [3, 0, 1, 1, 1, 2], [3, 1, 0, 0, 1, 3], [3, 1, 0, 1, 1, 3], [3, 1, 1, 0, 4, 3], [3, 1, 1, 1,
        1, 3]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/2+2W+stwcx-stw+stwcx-stw.litmus
  digest: sha256:cb3862b1b5fb63c0
  origin: {file: templates/mutants/ppc/2+2W+stwcx-stw+stwcx-stw.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'conditional-stores: without the last [X] in [X] ; po ; [X]'
  keys: ['0:r3', '0:r4', '1:r3', '1:r4', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 4, 2], [0, 0, 0, 1, 4, 2], [0, 0, 2, 0, 4, 3], [0, 0, 2, 1, 4, 2], [0, 1, 0, 0, 4, 2],
      [0, 1, 0, 1, 4, 2], [0, 1, 2, 0, 4, 3], [0, 1, 2, 1, 4, 2], [4, 0, 0, 0, 1, 2], [4, 0, 0, 1, 1, 2], [4, 1,
        0, 0, 4, 2], [4, 1, 0, 1, 4, 2]]
  - models: [power]
    observation: sometimes
    states: [[0, 0, 0, 0, 4, 2], [0, 0, 0, 1, 4, 2], [0, 0, 2, 0, 4, 3], [0, 0, 2, 1, 4, 2], [0, 1, 0, 0, 4, 2],
      [0, 1, 0, 1, 4, 2], [0, 1, 2, 0, 4, 3], [0, 1, 2, 1, 4, 2], [4, 0, 0, 0, 1, 2], [4, 0, 0, 1, 1, 2], [4, 0,
        2, 0, 1, 3], [4, 0, 2, 1, 1, 2], [4, 1, 0, 0, 4, 2], [4, 1, 0, 1, 4, 2], [4, 1, 2, 0, 4, 3], [4, 1, 2, 1,
        4, 2]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/2+2W+stwcx-stwcx+stwcx-stwcx.litmus
  digest: sha256:719abfc5cf9638f3
  origin: {file: templates/mutants/ppc/2+2W+stwcx-stwcx+stwcx-stwcx.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'conditional-stores: irreflexive for acyclic'
    - 'conditional-stores: without [X] ; po ; [X] in co | [X] ; po ; [X]'
    - 'conditional-stores: without co in co | [X] ; po ; [X]'
    - without the axiom conditional-stores
  keys: ['0:r3', '0:r4', '0:r6', '0:r7', '1:r3', '1:r4', '1:r6', '1:r7', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0, 1, 0, 1, 1, 2], [0, 0, 0, 0, 0, 1, 1, 0, 4, 2], [0, 0, 0, 0, 0, 1, 1, 1, 1, 2], [0,
        0, 0, 0, 2, 0, 1, 0, 4, 3], [0, 0, 0, 0, 2, 0, 1, 1, 1, 3], [0, 0, 0, 0, 2, 1, 1, 0, 4, 2], [0, 0, 0, 0,
        2, 1, 1, 1, 1, 2], [0, 0, 0, 1, 0, 0, 1, 0, 4, 3], [0, 0, 0, 1, 0, 0, 1, 1, 1, 3], [0, 0, 0, 1, 0, 1, 0,
        1, 1, 0], [0, 0, 0, 1, 0, 1, 1, 0, 4, 0], [0, 0, 0, 1, 0, 1, 1, 1, 1, 0], [0, 0, 3, 0, 0, 0, 0, 1, 1, 2],
      [0, 0, 3, 0, 0, 0, 1, 0, 4, 2], [0, 0, 3, 0, 0, 0, 1, 1, 1, 2], [0, 0, 3, 1, 0, 0, 0, 1, 1, 3], [0, 0, 3,
        1, 0, 0, 1, 0, 4, 3], [0, 0, 3, 1, 0, 0, 1, 1, 1, 3], [0, 1, 0, 0, 0, 1, 0, 0, 4, 2], [0, 1, 0, 0, 0, 1,
        0, 1, 0, 2], [0, 1, 0, 0, 2, 0, 0, 0, 4, 3], [0, 1, 0, 0, 2, 0, 0, 1, 0, 3], [0, 1, 0, 0, 2, 1, 0, 0, 4,
        2], [0, 1, 0, 0, 2, 1, 0, 1, 0, 2], [0, 1, 0, 1, 0, 0, 0, 0, 4, 3], [0, 1, 0, 1, 0, 0, 0, 1, 0, 3], [0,
        1, 0, 1, 0, 1, 0, 0, 4, 0], [0, 1, 0, 1, 0, 1, 0, 1, 0, 0], [0, 1, 3, 0, 0, 0, 0, 0, 4, 2], [0, 1, 3, 0,
        0, 0, 0, 1, 0, 2], [0, 1, 3, 1, 0, 0, 0, 0, 4, 3], [0, 1, 3, 1, 0, 0, 0, 1, 0, 3], [4, 0, 0, 0, 0, 1, 0,
        0, 1, 2], [4, 0, 0, 1, 0, 1, 0, 0, 1, 0], [4, 0, 3, 0, 0, 0, 0, 0, 1, 2], [4, 0, 3, 1, 0, 0, 0, 0, 1, 3],
      [4, 1, 0, 0, 0, 1, 0, 0, 4, 2], [4, 1, 0, 1, 0, 1, 0, 0, 4, 0], [4, 1, 3, 0, 0, 0, 0, 0, 4, 2], [4, 1, 3,
        1, 0, 0, 0, 0, 4, 3]]
  - models: [power]
    observation: never
    states: [[0, 0, 0, 0, 0, 1, 0, 1, 1, 2], [0, 0, 0, 0, 0, 1, 1, 0, 4, 2], [0, 0, 0, 0, 0, 1, 1, 1, 1, 2], [0,
        0, 0, 0, 2, 0, 0, 1, 1, 3], [0, 0, 0, 0, 2, 0, 1, 0, 4, 3], [0, 0, 0, 0, 2, 0, 1, 1, 1, 3], [0, 0, 0, 0,
        2, 1, 0, 1, 1, 2], [0, 0, 0, 0, 2, 1, 1, 0, 4, 2], [0, 0, 0, 0, 2, 1, 1, 1, 1, 2], [0, 0, 0, 1, 0, 0, 0,
        1, 1, 3], [0, 0, 0, 1, 0, 0, 1, 0, 4, 3], [0, 0, 0, 1, 0, 0, 1, 1, 1, 3], [0, 0, 0, 1, 0, 1, 0, 1, 1, 0],
      [0, 0, 0, 1, 0, 1, 1, 0, 4, 0], [0, 0, 0, 1, 0, 1, 1, 1, 1, 0], [0, 0, 3, 0, 0, 0, 0, 1, 1, 2], [0, 0, 3,
        0, 0, 0, 1, 0, 4, 2], [0, 0, 3, 0, 0, 0, 1, 1, 1, 2], [0, 0, 3, 1, 0, 0, 0, 1, 1, 3], [0, 0, 3, 1, 0, 0,
        1, 0, 4, 3], [0, 0, 3, 1, 0, 0, 1, 1, 1, 3], [0, 1, 0, 0, 0, 1, 0, 0, 4, 2], [0, 1, 0, 0, 0, 1, 0, 1, 0,
        2], [0, 1, 0, 0, 2, 0, 0, 0, 4, 3], [0, 1, 0, 0, 2, 0, 0, 1, 0, 3], [0, 1, 0, 0, 2, 1, 0, 0, 4, 2], [0,
        1, 0, 0, 2, 1, 0, 1, 0, 2], [0, 1, 0, 1, 0, 0, 0, 0, 4, 3], [0, 1, 0, 1, 0, 0, 0, 1, 0, 3], [0, 1, 0, 1,
        0, 1, 0, 0, 4, 0], [0, 1, 0, 1, 0, 1, 0, 1, 0, 0], [0, 1, 3, 0, 0, 0, 0, 0, 4, 2], [0, 1, 3, 0, 0, 0, 0,
        1, 0, 2], [0, 1, 3, 1, 0, 0, 0, 0, 4, 3], [0, 1, 3, 1, 0, 0, 0, 1, 0, 3], [4, 0, 0, 0, 0, 1, 0, 0, 1, 2],
      [4, 0, 0, 0, 2, 1, 0, 0, 1, 2], [4, 0, 0, 1, 0, 0, 0, 0, 1, 3], [4, 0, 0, 1, 0, 1, 0, 0, 1, 0], [4, 0, 3,
        0, 0, 0, 0, 0, 1, 2], [4, 0, 3, 1, 0, 0, 0, 0, 1, 3], [4, 1, 0, 0, 0, 1, 0, 0, 4, 2], [4, 1, 0, 0, 2, 0,
        0, 0, 4, 3], [4, 1, 0, 0, 2, 1, 0, 0, 4, 2], [4, 1, 0, 1, 0, 0, 0, 0, 4, 3], [4, 1, 0, 1, 0, 1, 0, 0, 4,
        0], [4, 1, 3, 0, 0, 0, 0, 0, 4, 2], [4, 1, 3, 1, 0, 0, 0, 0, 4, 3]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/LB+eieio+lwsync.litmus
  digest: sha256:6a5a051aee582610
  origin: {file: templates/mutants/ppc/LB+eieio+lwsync.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'coherence: po for po-loc in po-loc | rmw | rf | co | fr'
    - 'committed-in-order: po for po-loc'
    - 'committed-in-order: without the step addr in addr ; po'
    - 'heavy: without the last [SYNC] in po ; [SYNC]'
    - 'heavy: without the step po ; [SYNC] in po ; [SYNC] ; po'
    - 'light: without the first [W] in [W] ; po ; [EIEIO] ; po'
    - 'light: without the last [LWSYNC] in po ; [LWSYNC]'
    - 'light: without the step po ; [LWSYNC] in po ; [LWSYNC] ; po'
    - 'preserved: without the first [R]'
    - 'preserved: without the last [W] in committed-before ; [W]'
    - 'propagated: without the step heavy in (communicated? | communi ... ? ; cumulative+) ; heavy'
    - 'satisfied-after-commit: without the step ctrl ; [ISYNC] in ctrl ; [ISYNC] ; po'
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [power]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/MP+sync+ctrl-isync.litmus
  digest: sha256:e7b1556966eee582
  origin: {file: templates/mutants/ppc/MP+sync+ctrl-isync.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'happens-before: without preserved'
    - 'preserved: without satisfied-before ; [R] in satisfied-before ; [R] | committed-before ; [W]'
    - 'satisfied-after-commit: without ctrl ; [ISYNC] ; po'
    - 'satisfied-after-commit: without the step po in ctrl ; [ISYNC] ; po'
    - 'satisfied-before: without satisfied-after-commit in satisfied-in-order | com ... ; satisfied-after-commit'
  keys: ['1:r1', '1:r3']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/MP+sync+lwsync.litmus
  digest: sha256:ef451cf6855782e3
  origin: {file: templates/mutants/ppc/MP+sync+lwsync.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'fenced: without light'
    - 'fre: without fre'
    - 'happens-before: without fenced'
    - 'happens-before: without rfe'
    - 'heavy: R for M'
    - 'heavy: R for M in [M] ; po ; [SYNC] ; po'
    - 'heavy: without the step po in po ; [SYNC] ; po'
    - 'light: W for M in [M] ; po ; [LWSYNC] ; po'
    - 'light: W for M in [M] ; po ; [LWSYNC] ; po ; [M]'
    - 'light: without ([M] ; po ; [LWSYNC] ; po ; [M]) \ W * R'
    - 'light: without the step po in po ; [LWSYNC] ; po'
    - 'rfe: without rfe'
  keys: ['1:r1', '1:r3']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/RWC+p+sync+sync.litmus
  digest: sha256:93a8b7a3bfd982f4
  origin: {file: templates/mutants/ppc/RWC+p+sync+sync.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'communicated: without (fre | coe) ; rfe'
    - 'communicated: without fre'
    - 'communicated: without fre in fre | coe'
    - 'communicated: without the step fre | coe in (fre | coe) ; rfe'
    - 'communicated: without the step rfe in (fre | coe) ; rfe'
    - 'heavy: W for M in [M] ; po ; [SYNC] ; po'
  keys: ['1:r1', '1:r3', '2:r3']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/RxWxRxWy.RyWx+lwz-stw-lwz-data-stw+lwz-data-stw.litmus
  digest: sha256:356435cdf60423d3
  origin: {file: templates/mutants/ppc/RxWxRxWy.RyWx+lwz-stw-lwz-data-stw+lwz-data-stw.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'atomicity: without the bound rmw in rmw & (fre ; coe)'
    - 'coherence: rf & ext for rf in po-loc | rmw | rf | co | fr'
    - 'coherence: without rf in po-loc | rmw | rf | co | fr'
    - 'committed-in-order: without dependency'
    - 'committed-in-order: without po-loc'
    - 'light: without the last [EIEIO] in po ; [EIEIO]'
    - 'light: without the step po ; [EIEIO] in po ; [EIEIO] ; po'
    - 'satisfied-before: without the closure in committed-in-order+'
  keys: ['0:r2', '0:r4', '1:r2', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 0, 1], [0, 1, 0, 3], [0, 1, 2, 3], [0, 3, 0, 3], [3, 1, 0, 1]]
  - models: [power]
    observation: never
    states: [[0, 1, 0, 1], [0, 1, 0, 3], [0, 1, 2, 1], [0, 1, 2, 3], [0, 3, 0, 3], [3, 1, 0, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/RxWyWz.RzWx+lwz-addr-stw-stw+lwz-data-stw.litmus
  digest: sha256:3710746dcf04944e
  origin: {file: templates/mutants/ppc/RxWyWz.RzWx+lwz-addr-stw-stw+lwz-data-stw.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'committed-in-order: without addr ; po'
    - 'committed-in-order: without the step po in addr ; po'
    - 'dependency: without data'
    - 'no-thin-air: irreflexive for acyclic'
    - without the axiom no-thin-air
  keys: ['0:r2', '1:r2']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0], [0, 2], [3, 0]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/S+stw-eieio-stw+lwz-ctrl-stw.litmus
  digest: sha256:808e2d14a4992806
  origin: {file: templates/mutants/ppc/S+stw-eieio-stw+lwz-ctrl-stw.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'committed-before: without committed-in-order+'
    - 'committed-in-order: without ctrl'
    - 'cumulative: without fenced in rfe? ; fenced'
    - 'cumulative: without rfe? ; fenced ; happens-before+'
    - 'cumulative: without the closure in happens-before+'
    - 'cumulative: without the step happens-before+ in rfe? ; fenced ; happens-before+'
    - 'light: without [W] ; po ; [EIEIO] ; po ; [W]'
    - 'light: without the step po in po ; [EIEIO] ; po'
    - 'preserved: without committed-before ; [W] in satisfied-before ; [R] | committed-before ; [W]'
    - 'propagated: without [W] ; cumulative ; [W]'
    - 'propagation: without co in co ; other-pieces? | propagated'
    - 'propagation: without propagated in co ; other-pieces? | propagated'
  keys: ['1:r2', x]
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/WRC+stw+lwz-lwsync-stw+lwz-addr-lwz.litmus
  digest: sha256:d89dd420ff1935a6
  origin: {file: templates/mutants/ppc/WRC+stw+lwz-lwsync-stw+lwz-addr-lwz.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'cumulative: without rfe ; fenced'
    - 'cumulative: without rfe ; fenced in rfe? ; fenced'
    - 'cumulative: without the step rfe in rfe ; fenced'
    - 'dependency: without addr'
    - 'satisfied-before: without satisfied-in-order in satisfied-in-order | com ... ; satisfied-after-commit'
    - 'satisfied-in-order: without dependency'
  keys: ['1:r2', '2:r2', '2:r5']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 2, 0], [0, 2, 1], [1, 0, 0], [1, 0, 1], [1, 2, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/WWC+stw+lwz-ctrl-stw+lwz-ctrl-stw.litmus
  digest: sha256:968036db1e1ff95b
  origin: {file: templates/mutants/ppc/WWC+stw+lwz-ctrl-stw+lwz-ctrl-stw.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'cumulative: without the step fenced in rfe ; fenced'
    - 'cumulative: without the step rfe? ; fenced in rfe? ; fenced ; happens-before+'
    - 'satisfied-after-commit: without the bound po-loc in po-loc & (coe ; rfe)'
  keys: ['1:r2', '2:r2', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 1], [0, 0, 3], [0, 2, 1], [0, 2, 3], [1, 0, 1], [1, 0, 3], [1, 2, 3], [3, 0, 1], [3, 0, 3]]
  - models: [power]
    observation: sometimes
    states: [[0, 0, 1], [0, 0, 3], [0, 2, 1], [0, 2, 3], [1, 0, 1], [1, 0, 3], [1, 2, 1], [1, 2, 3], [3, 0, 1],
      [3, 0, 3]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/WxWy.RyRz.WzRx+stw-lwsync-stw+lwz-sync-lwz+stw-sync-lwz.litmus
  digest: sha256:2506e2243685d00c
  origin: {file: templates/mutants/ppc/WxWy.RyRz.WzRx+stw-lwsync-stw+lwz-sync-lwz+stw-sync-lwz.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'propagated: without communicated ; cumulative+ in communicated? | communicated? ; cumulative+'
    - 'propagated: without the step communicated in communicated ; cumulative+'
    - 'propagated: without the step cumulative+ in communicated ; cumulative+'
  keys: ['1:r2', '1:r4', '2:r4']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 1], [2, 3, 0], [2, 3, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/WxWy.RyRz.WzRx+stw-sync-stw+lwz-addr-lwz+stw-sync-lwz.litmus
  digest: sha256:7f93f7a9212ca6a1
  origin: {file: templates/mutants/ppc/WxWy.RyRz.WzRx+stw-sync-stw+lwz-addr-lwz+stw-sync-lwz.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'propagated: without (communicated? | communi ... heavy ; happens-before+'
    - 'propagated: without the step happens-before+ in (communicated? | communi ... heavy ; happens-before+'
  keys: ['1:r2', '1:r5', '2:r4']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 3, 0], [0, 3, 1], [2, 0, 1], [2, 3, 0], [2, 3, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/WxWy.RyRzRzRx.Wz+stw-lwsync-stw+lwz-addr-lwz-lwz-addr-lwz+stw.litmus
  digest: sha256:8edf97e2252584fa
  origin: {file: templates/mutants/ppc/WxWy.RyRzRzRx.Wz+stw-lwsync-stw+lwz-addr-lwz-lwz-addr-lwz+stw.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'satisfied-after-commit: without the bound coe ; rfe in po-loc & (coe ; rfe)'
    - 'satisfied-before: without the step satisfied-after-commit in committed-in-order+ ; satisfied-after-commit'
    - 'satisfied-in-order: without po-loc & (fre ; rfe)'
    - 'satisfied-in-order: without the bound fre ; rfe in po-loc & (fre ; rfe)'
    - 'satisfied-in-order: without the step fre in fre ; rfe'
    - 'satisfied-in-order: without the step rfe in fre ; rfe'
  keys: ['1:r2', '1:r5', '1:r7', '1:r9']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 3, 0], [0, 0, 3, 1], [0, 3, 3, 0], [0, 3, 3, 1], [2, 0, 0, 1], [
        2, 0, 3, 1], [2, 3, 3, 1]]
  - models: [power]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 3, 0], [0, 0, 3, 1], [0, 3, 3, 0], [0, 3, 3, 1], [2, 0, 0, 0], [
        2, 0, 0, 1], [2, 0, 3, 1], [2, 3, 3, 0], [2, 3, 3, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/WxWy.RyWzRzRx+stw-eieio-stw+lwz-data-stw-lwz-addr-lwz.litmus
  digest: sha256:0358741508f45ff9
  origin: {file: templates/mutants/ppc/WxWy.RyWzRzRx+stw-eieio-stw+lwz-data-stw-lwz-addr-lwz.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'satisfied-before: without the closure'
    - 'satisfied-in-order: without rfi'
  keys: ['1:r2', '1:r6', '1:r8']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 3, 0], [0, 3, 1], [2, 3, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/WxWy.RyWzRzRx.Wz+stw-lwsync-stw+lwz-ctrl-stw-lwz-addr-lwz+stw.litmus
  digest: sha256:67629fa90f712254
  origin: {file: templates/mutants/ppc/WxWy.RyWzRzRx.Wz+stw-lwsync-stw+lwz-ctrl-stw-lwz-addr-lwz+stw.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'rfe: rf for rfe'
    - 'satisfied-after-commit: without po-loc & (coe ; rfe)'
    - 'satisfied-after-commit: without the last [ISYNC] in ctrl ; [ISYNC]'
    - 'satisfied-after-commit: without the step coe in coe ; rfe'
    - 'satisfied-after-commit: without the step rfe in coe ; rfe'
    - 'satisfied-before: without committed-in-order+ ; satisfied-after-commit in satisfied-in-order | com ... ;
      satisfied-after-commit'
    - 'satisfied-before: without the step committed-in-order+ in committed-in-order+ ; satisfied-after-commit'
  keys: ['1:r2', '1:r5', '1:r8', z]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 3, 0, 3], [0, 3, 0, 4], [0, 3, 1, 3], [0, 3, 1, 4], [0, 4, 0, 4], [0, 4, 1, 4], [2, 3, 1, 3], [
        2, 3, 1, 4], [2, 4, 1, 4]]
  - models: [power]
    observation: never
    states: [[0, 3, 0, 3], [0, 3, 0, 4], [0, 3, 1, 3], [0, 3, 1, 4], [0, 4, 0, 4], [0, 4, 1, 4], [2, 3, 0, 3], [
        2, 3, 0, 4], [2, 3, 1, 3], [2, 3, 1, 4], [2, 4, 1, 4]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/mixed+Wlo.Rx+Wx.litmus
  digest: sha256:5fa0b0553265ff6d
  origin: {file: templates/mutants/ppc/mixed+Wlo.Rx+Wx.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'coe: without coe'
    - 'coherence: fr & ext for fr in po-loc | rmw | rf | co | fr'
    - 'coherence: without fr in po-loc | rmw | rf | co | fr'
    - 'communicated: without coe'
    - 'communicated: without coe in fre | coe'
    - 'fre: without fre ; other-pieces'
    - 'fre: without the step fre in fre ; other-pieces'
    - 'fre: without the step other-pieces in fre ; other-pieces'
    - 'heavy: W for M'
    - 'observation: without fre ; propagated in fre ; propagated ; happens-before*'
    - 'observation: without the step propagated in fre ; propagated'
    - 'propagated: without (communicated? | communi ... ? ; cumulative+) ; heavy'
    - 'propagated: without communicated in communicated? | communicated? ; cumulative+'
    - 'propagated: without the step communicated? | communicated? ; cumulative+ in (communicated? | communi ...
      ? ; cumulative+) ; heavy'
  keys: ['0:r11', x, 'y']
  answers:
  - models: [sc, power]
    observation: never
    states: [[4294967296, 8589934594, 0], [4294967298, 4294967298, 0], [8589934594, 8589934594, 0]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/mixed+Wx.Whi+Wx.2.litmus
  digest: sha256:0268781d3fc6a825
  origin: {file: templates/mutants/ppc/mixed+Wx.Whi+Wx.2.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'coherence: co & ext for co in po-loc | rmw | rf | co | fr'
    - 'coherence: irreflexive for acyclic'
    - 'coherence: without co in po-loc | rmw | rf | co | fr'
    - 'coherence: without po-loc in po-loc | rmw | rf | co | fr'
    - 'propagation: irreflexive for acyclic'
    - 'propagation: without co ; other-pieces in co ; other-pieces? | propagated'
    - 'propagation: without the step co in co ; other-pieces'
    - 'propagation: without the step other-pieces in co ; other-pieces'
    - 'rfe: without the step rfe in rfe ; other-pieces'
    - without the axiom coherence
    - without the axiom propagation
  keys: [x, 'y']
  answers:
  - models: [sc, power]
    observation: never
    states: [[4294967298, 0], [12884901890, 0], [12884901891, 0]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/mixed+Wx.Wlo+Rx.litmus
  digest: sha256:89248e91dc8f132f
  origin: {file: templates/mutants/ppc/mixed+Wx.Wlo+Rx.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'cumulative: without fenced'
    - 'light: R for M in [M] ; po ; [LWSYNC] ; po'
    - 'light: R for M in [M] ; po ; [LWSYNC] ; po ; [M]'
    - 'observation: without fre ; propagated ; happens-before+ in fre ; propagated ; happens-before*'
    - 'observation: without the step fre ; propagated in fre ; propagated ; happens-before+'
    - 'observation: without the step fre in fre ; propagated'
    - 'observation: without the step happens-before+ in fre ; propagated ; happens-before+'
    - 'rfe: without rfe ; other-pieces'
    - 'rfe: without the step other-pieces in rfe ; other-pieces'
    - 'single-copy-atomicity: without the step fr in rf ; other-pieces ; fr'
    - 'single-copy-atomicity: without the step other-pieces in rf ; other-pieces'
    - 'single-copy-atomicity: without the step other-pieces in rf ; other-pieces ; fr ; other-pieces'
    - 'single-copy-atomicity: without the step rf ; other-pieces ; fr in rf ; other-pieces ; fr ; other-pieces'
    - 'single-copy-atomicity: without the step rf ; other-pieces in rf ; other-pieces ; fr'
    - 'single-copy-atomicity: without the step rf in rf ; other-pieces'
    - without the axiom observation
    - without the axiom single-copy-atomicity
  keys: ['1:r10', x, 'y']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 8589934593, 0], [4294967297, 8589934593, 0], [8589934593, 8589934593, 0]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/ppc/mixed+Wx.Wy+Rhi.Rlo.litmus
  digest: sha256:c9c110d392a43448
  origin: {file: templates/mutants/ppc/mixed+Wx.Wy+Rhi.Rlo.litmus}
  purpose: Kills mutants
  kills:
    power:
    - 'propagated: without the last [W] in [W] ; cumulative ; [W]'
    - 'propagated: without the step (communicated? | communi ... ? ; cumulative+) ; heavy in (communicated? | communi
      ... heavy ; happens-before+'
    - 'satisfied-in-order: without the bound po-loc in po-loc & (fre ; rfe)'
  keys: ['1:r10', '1:r11', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 4294967297, 8589934594], [0, 1, 4294967297, 8589934594], [1, 1, 4294967297, 8589934594]]
  - models: [power]
    observation: sometimes
    states: [[0, 0, 4294967297, 8589934594], [0, 1, 4294967297, 8589934594], [1, 0, 4294967297, 8589934594], [1,
        1, 4294967297, 8589934594]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: mutants/riscv/2+2W+lr.w.sc.w-lr.w.aq.sc.w+lr.w.sc.w-lr.w.aq.rl.sc.w.aq.rl.litmus
  digest: sha256:ebcb3ea2100b22f7
  origin: {file: templates/mutants/riscv/2+2W+lr.w.sc.w-lr.w.aq.sc.w+lr.w.sc.w-lr.w.aq.rl.sc.w.aq.rl.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'RCsc: without the bound Acquiring | Releasing'
    - 'rule7: without the first [RCsc] in [RCsc] ; po'
  keys: ['0:x7', '0:x8', '0:x10', '0:x11', '1:x7', '1:x8', '1:x10', '1:x11', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0, 0, 1, 0, 1, 1, 2], [0, 0, 0, 0, 0, 1, 1, 0, 4, 2], [0, 0, 0, 0, 0, 1, 1, 1, 1, 2], [0,
        0, 0, 0, 2, 0, 1, 0, 4, 3], [0, 0, 0, 0, 2, 0, 1, 1, 1, 3], [0, 0, 0, 0, 2, 1, 1, 0, 4, 2], [0, 0, 0, 0,
        2, 1, 1, 1, 1, 2], [0, 0, 0, 1, 0, 0, 1, 0, 4, 3], [0, 0, 0, 1, 0, 0, 1, 1, 1, 3], [0, 0, 0, 1, 0, 1, 0,
        1, 1, 0], [0, 0, 0, 1, 0, 1, 1, 0, 4, 0], [0, 0, 0, 1, 0, 1, 1, 1, 1, 0], [0, 0, 3, 0, 0, 0, 0, 1, 1, 2],
      [0, 0, 3, 0, 0, 0, 1, 0, 4, 2], [0, 0, 3, 0, 0, 0, 1, 1, 1, 2], [0, 0, 3, 1, 0, 0, 0, 1, 1, 3], [0, 0, 3,
        1, 0, 0, 1, 0, 4, 3], [0, 0, 3, 1, 0, 0, 1, 1, 1, 3], [0, 1, 0, 0, 0, 1, 0, 0, 4, 2], [0, 1, 0, 0, 0, 1,
        0, 1, 0, 2], [0, 1, 0, 0, 2, 0, 0, 0, 4, 3], [0, 1, 0, 0, 2, 0, 0, 1, 0, 3], [0, 1, 0, 0, 2, 1, 0, 0, 4,
        2], [0, 1, 0, 0, 2, 1, 0, 1, 0, 2], [0, 1, 0, 1, 0, 0, 0, 0, 4, 3], [0, 1, 0, 1, 0, 0, 0, 1, 0, 3], [0,
        1, 0, 1, 0, 1, 0, 0, 4, 0], [0, 1, 0, 1, 0, 1, 0, 1, 0, 0], [0, 1, 3, 0, 0, 0, 0, 0, 4, 2], [0, 1, 3, 0,
        0, 0, 0, 1, 0, 2], [0, 1, 3, 1, 0, 0, 0, 0, 4, 3], [0, 1, 3, 1, 0, 0, 0, 1, 0, 3], [4, 0, 0, 0, 0, 1, 0,
        0, 1, 2], [4, 0, 0, 1, 0, 1, 0, 0, 1, 0], [4, 0, 3, 0, 0, 0, 0, 0, 1, 2], [4, 0, 3, 1, 0, 0, 0, 0, 1, 3],
      [4, 1, 0, 0, 0, 1, 0, 0, 4, 2], [4, 1, 0, 1, 0, 1, 0, 0, 4, 0], [4, 1, 3, 0, 0, 0, 0, 0, 4, 2], [4, 1, 3,
        1, 0, 0, 0, 0, 4, 3]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0, 0, 0, 0, 1, 0, 1, 1, 2], [0, 0, 0, 0, 0, 1, 1, 0, 4, 2], [0, 0, 0, 0, 0, 1, 1, 1, 1, 2], [0,
        0, 0, 0, 2, 0, 0, 1, 1, 3], [0, 0, 0, 0, 2, 0, 1, 0, 4, 3], [0, 0, 0, 0, 2, 0, 1, 1, 1, 3], [0, 0, 0, 0,
        2, 1, 0, 1, 1, 2], [0, 0, 0, 0, 2, 1, 1, 0, 4, 2], [0, 0, 0, 0, 2, 1, 1, 1, 1, 2], [0, 0, 0, 1, 0, 0, 0,
        1, 1, 3], [0, 0, 0, 1, 0, 0, 1, 0, 4, 3], [0, 0, 0, 1, 0, 0, 1, 1, 1, 3], [0, 0, 0, 1, 0, 1, 0, 1, 1, 0],
      [0, 0, 0, 1, 0, 1, 1, 0, 4, 0], [0, 0, 0, 1, 0, 1, 1, 1, 1, 0], [0, 0, 3, 0, 0, 0, 0, 1, 1, 2], [0, 0, 3,
        0, 0, 0, 1, 0, 4, 2], [0, 0, 3, 0, 0, 0, 1, 1, 1, 2], [0, 0, 3, 1, 0, 0, 0, 1, 1, 3], [0, 0, 3, 1, 0, 0,
        1, 0, 4, 3], [0, 0, 3, 1, 0, 0, 1, 1, 1, 3], [0, 1, 0, 0, 0, 1, 0, 0, 4, 2], [0, 1, 0, 0, 0, 1, 0, 1, 0,
        2], [0, 1, 0, 0, 2, 0, 0, 0, 4, 3], [0, 1, 0, 0, 2, 0, 0, 1, 0, 3], [0, 1, 0, 0, 2, 1, 0, 0, 4, 2], [0,
        1, 0, 0, 2, 1, 0, 1, 0, 2], [0, 1, 0, 1, 0, 0, 0, 0, 4, 3], [0, 1, 0, 1, 0, 0, 0, 1, 0, 3], [0, 1, 0, 1,
        0, 1, 0, 0, 4, 0], [0, 1, 0, 1, 0, 1, 0, 1, 0, 0], [0, 1, 3, 0, 0, 0, 0, 0, 4, 2], [0, 1, 3, 0, 0, 0, 0,
        1, 0, 2], [0, 1, 3, 1, 0, 0, 0, 0, 4, 3], [0, 1, 3, 1, 0, 0, 0, 1, 0, 3], [4, 0, 0, 0, 0, 1, 0, 0, 1, 2],
      [4, 0, 0, 0, 2, 0, 0, 0, 1, 3], [4, 0, 0, 0, 2, 1, 0, 0, 1, 2], [4, 0, 0, 1, 0, 0, 0, 0, 1, 3], [4, 0, 0,
        1, 0, 1, 0, 0, 1, 0], [4, 0, 3, 0, 0, 0, 0, 0, 1, 2], [4, 0, 3, 1, 0, 0, 0, 0, 1, 3], [4, 1, 0, 0, 0, 1,
        0, 0, 4, 2], [4, 1, 0, 0, 2, 0, 0, 0, 4, 3], [4, 1, 0, 0, 2, 1, 0, 0, 4, 2], [4, 1, 0, 1, 0, 0, 0, 0, 4,
        3], [4, 1, 0, 1, 0, 1, 0, 0, 4, 0], [4, 1, 3, 0, 0, 0, 0, 0, 4, 2], [4, 1, 3, 1, 0, 0, 0, 0, 4, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/2+2W+sw-sw.rl+sw-amoswap.w.aq.rl.litmus
  digest: sha256:4f88f4ab6f69afb2
  origin: {file: templates/mutants/riscv/2+2W+sw-sw.rl+sw-amoswap.w.aq.rl.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'Releasing: without AcqRel'
  keys: ['1:x8', x, 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 1, 2], [1, 4, 2], [1, 4, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/2+2W+sw-sw.rl+sw-fence.tso-sw.litmus
  digest: sha256:710856535b04f251
  origin: {file: templates/mutants/riscv/2+2W+sw-sw.rl+sw-fence.tso-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.tso in Fence.w.w | Fence.w.rw | ... Fence.rw.rw | Fence.tso'
    - 'rule4: without [W] ; po ; [Fence.w.w | ... | Fence.tso] ; po ; [W]'
    - 'rule4: without the step po in po ; [Fence.w.w | Fence. ... .rw.rw | Fence.tso] ; po'
  keys: [x, 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[1, 2], [4, 2], [4, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/2+2W+sw-sw.rl+sw-fence.w.rw-sw.litmus
  digest: sha256:5def52d87fe3de3e
  origin: {file: templates/mutants/riscv/2+2W+sw-sw.rl+sw-fence.w.rw-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.w.rw in Fence.w.w | Fence.w.rw | ... Fence.rw.rw | Fence.tso'
  keys: [x, 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[1, 2], [4, 2], [4, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/LB+lw-addr-sw+lw-data-sw.litmus
  digest: sha256:377d42ec6914007a
  origin: {file: templates/mutants/riscv/LB+lw-addr-sw+lw-data-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'preserved: without addr'
    - 'preserved: without data'
  keys: ['0:x6', '1:x6']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/LB+lw-fence.w.w-sw+lw.aq-sw.litmus
  digest: sha256:a7529c4326faf617
  origin: {file: templates/mutants/riscv/LB+lw-fence.w.w-sw+lw.aq-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule13: without the step addr in addr ; po'
    - 'rule1: po for po-loc'
    - 'rule4: without the first [W] in [W] ; po ; [Fence.w.w | ... .rw.rw | Fence.tso] ; po'
    - 'rule4: without the last [Fence.r.w | Fence.r.rw | ... Fence.rw.rw | Fence.tso] in po ; [Fence.r.w | Fence.
      ... Fence.rw.rw | Fence.tso]'
    - 'rule4: without the step po ; [Fence.r.w | Fence. ... Fence.rw.rw | Fence.tso] in po ; [Fence.r.w | Fence.
      ... .rw.rw | Fence.tso] ; po'
  keys: ['0:x6', '1:x6']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/LB+lw-sw.rl+lw-fence.r.r-sw.litmus
  digest: sha256:d22fc90dcf6e3539
  origin: {file: templates/mutants/riscv/LB+lw-sw.rl+lw-fence.r.r-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without the last [R] in [R] ; po ; [Fence.r.r | ... | Fence.tso] ; po ; [R]'
  keys: ['0:x6', '1:x6']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/LB+lw-sw.rl+lw-fence.r.rw-sw.litmus
  digest: sha256:810de5b79d908b51
  origin: {file: templates/mutants/riscv/LB+lw-sw.rl+lw-fence.r.rw-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.r.rw in Fence.r.w | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
    - 'rule6: W for M in [M] ; po'
  keys: ['0:x6', '1:x6']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/LB+lw-sw.rl+lw-fence.rw.rw-sw.litmus
  digest: sha256:7e58b95c33da3b47
  origin: {file: templates/mutants/riscv/LB+lw-sw.rl+lw-fence.rw.rw-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.rw.rw in Fence.r.w | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['0:x6', '1:x6']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 0]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-fence.r.w-sw+lw.aq-lw.litmus
  digest: sha256:361199ca83608f24
  origin: {file: templates/mutants/riscv/MP+sw-fence.r.w-sw+lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without the first [R] in [R] ; po ; [Fence.r.w | ... .rw.rw | Fence.tso] ; po'
    - 'rule4: without the last [Fence.w.w | Fence.w.rw | ... Fence.rw.rw | Fence.tso] in po ; [Fence.w.w | Fence.
      ... Fence.rw.rw | Fence.tso]'
    - 'rule4: without the step po ; [Fence.w.w | Fence. ... Fence.rw.rw | Fence.tso] in po ; [Fence.w.w | Fence.
      ... .rw.rw | Fence.tso] ; po'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-fence.rw.rw-sw+lw.aq-lw.litmus
  digest: sha256:0c6dffd4d6a112f0
  origin: {file: templates/mutants/riscv/MP+sw-fence.rw.rw-sw+lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.rw.rw in Fence.w.w | Fence.w.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-fence.rw.w-sw+lw.aq-lw.litmus
  digest: sha256:6feb114eb156eb9c
  origin: {file: templates/mutants/riscv/MP+sw-fence.rw.w-sw+lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.rw.w in Fence.w.w | Fence.w.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-fence.w.r-sw+lw.aq-lw.litmus
  digest: sha256:bb48877cdc45ef58
  origin: {file: templates/mutants/riscv/MP+sw-fence.w.r-sw+lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without the last [R] in [W] ; po ; [Fence.w.r | ... Fence.rw.rw] ; po ; [R]'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-fence.w.w-sw+lw.aq-lw.litmus
  digest: sha256:e11a08c10f965a41
  origin: {file: templates/mutants/riscv/MP+sw-fence.w.w-sw+lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'Acquiring: without Acq'
    - 'preserved: without rule5'
    - 'rule4: without Fence.w.w in Fence.w.w | Fence.w.rw | ... Fence.rw.rw | Fence.tso'
    - 'rule5: W for M'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-ctrl-lw.litmus
  digest: sha256:00c946da536b13f4
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-ctrl-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule11: without the last [W]'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-fence.r.r-lw.litmus
  digest: sha256:3158485613447b7b
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-fence.r.r-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.r.r in Fence.r.r | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
    - 'rule4: without [R] ; po ; [Fence.r.r | ... | Fence.tso] ; po ; [R]'
    - 'rule4: without the step po in po ; [Fence.r.r | Fence. ... .rw.rw | Fence.tso] ; po'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-fence.r.rw-lw.litmus
  digest: sha256:3614dfb147eac355
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-fence.r.rw-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.r.rw in Fence.r.r | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-fence.r.w-lw.litmus
  digest: sha256:66f9de675d9d022f
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-fence.r.w-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'po-loc-adjacent: po for po-loc'
    - 'rule4: without the last [Fence.r.r | Fence.r.rw | ... Fence.rw.rw | Fence.tso] in po ; [Fence.r.r | Fence.
      ... Fence.rw.rw | Fence.tso]'
    - 'rule4: without the last [W] in [R] ; po ; [Fence.r.w | ... | Fence.tso] ; po ; [W]'
    - 'rule4: without the step po ; [Fence.r.r | Fence. ... Fence.rw.rw | Fence.tso] in po ; [Fence.r.r | Fence.
      ... .rw.rw | Fence.tso] ; po'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-fence.rw.r-lw.litmus
  digest: sha256:7a57493f0974eb59
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-fence.rw.r-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.rw.r in Fence.r.r | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-fence.rw.rw-lw.litmus
  digest: sha256:4ae9e11f371a4d4a
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-fence.rw.rw-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.rw.rw in Fence.r.r | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-fence.tso-lw.litmus
  digest: sha256:f1233adfe20f0aa1
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-fence.tso-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.tso in Fence.r.r | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/MP+sw-sw.rl+lw-fence.w.r-lw.litmus
  digest: sha256:4e3b29e2effbb261
  origin: {file: templates/mutants/riscv/MP+sw-sw.rl+lw-fence.w.r-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without the first [W] in [W] ; po ; [Fence.w.r | ... rw.r | Fence.rw.rw] ; po'
  keys: ['1:x6', '1:x8']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [2, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/R+amoswap.w.rl-sw+amoswap.w.rl-lw.litmus
  digest: sha256:8de4ae22c3fc564f
  origin: {file: templates/mutants/riscv/R+amoswap.w.rl-sw+amoswap.w.rl-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule7: without the last [RCsc]'
  keys: ['0:x7', '1:x7', '1:x9', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 2, 1, 3]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0, 0, 2], [0, 0, 1, 2], [0, 2, 0, 3], [0, 2, 1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/R+sw-sw.rl+amoswap.w.aq.rl-lw.litmus
  digest: sha256:8ce0cde722a9f187
  origin: {file: templates/mutants/riscv/R+sw-sw.rl+amoswap.w.aq.rl-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'Acquiring: without AcqRel'
  keys: ['1:x7', '1:x9', 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0, 2], [0, 1, 2], [2, 1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/R+sw-sw.rl+sw-fence.r.r-lw.litmus
  digest: sha256:d87bcd7f518a7740
  origin: {file: templates/mutants/riscv/R+sw-sw.rl+sw-fence.r.r-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without the first [R] in [R] ; po ; [Fence.r.r | ... .rw.rw | Fence.tso] ; po'
    - 'rule4: without the last [Fence.w.r | Fence.w.rw | ... Fence.rw.r | Fence.rw.rw] in po ; [Fence.w.r | Fence.
      ... ence.rw.r | Fence.rw.rw]'
  keys: ['1:x8', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 2], [0, 3], [1, 2], [1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/R+sw-sw.rl+sw-fence.rw.r-lw.litmus
  digest: sha256:999fed78a70a775f
  origin: {file: templates/mutants/riscv/R+sw-sw.rl+sw-fence.rw.r-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'global-memory-order: without fr in (preserved | rfe | co | fr) ; other-pieces?'
    - 'global-memory-order: without fr in preserved | rfe | co | fr'
    - 'rule4: without Fence.rw.r in Fence.w.r | Fence.w.rw | ... Fence.rw.r | Fence.rw.rw'
    - 'rule4: without [W] ; po ; [Fence.w.r | ... Fence.rw.rw] ; po ; [R]'
    - 'rule4: without the step po in po ; [Fence.w.r | Fence. ... rw.r | Fence.rw.rw] ; po'
  keys: ['1:x8', 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/R+sw-sw.rl+sw-fence.rw.rw-lw.litmus
  digest: sha256:5ca918f0b977346e
  origin: {file: templates/mutants/riscv/R+sw-sw.rl+sw-fence.rw.rw-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.rw.rw in Fence.w.r | Fence.w.rw | ... Fence.rw.r | Fence.rw.rw'
  keys: ['1:x8', 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/R+sw-sw.rl+sw-fence.w.rw-lw.litmus
  digest: sha256:f0a52085511e3a6f
  origin: {file: templates/mutants/riscv/R+sw-sw.rl+sw-fence.w.rw-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.w.rw in Fence.w.r | Fence.w.rw | ... Fence.rw.r | Fence.rw.rw'
  keys: ['1:x8', 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/R+sw-sw.rl+sw-fence.w.w-lw.litmus
  digest: sha256:2a711952feda1930
  origin: {file: templates/mutants/riscv/R+sw-sw.rl+sw-fence.w.w-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without the last [W] in [W] ; po ; [Fence.w.w | ... | Fence.tso] ; po ; [W]'
  keys: ['1:x8', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 2], [0, 3], [1, 2], [1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/RxWy.RyRzWx+lw-addr-sw+lw-addr-lw-sw.litmus
  digest: sha256:2e22cd871d411074
  origin: {file: templates/mutants/riscv/RxWy.RyRzWx+lw-addr-sw+lw-addr-lw-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'preserved: without rule13'
    - 'rule13: without the step po in addr ; po'
  keys: ['0:x6', '1:x6', '1:x9']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0, 0], [0, 1, 0], [2, 0, 0]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/S+amoswap.w.rl-amoswap.w.aq+lw.aq-sw.litmus
  digest: sha256:33b2e4b18b571e79
  origin: {file: templates/mutants/riscv/S+amoswap.w.rl-amoswap.w.aq+lw.aq-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'RCsc: without Acquiring in Acquiring | Releasing'
    - 'RCsc: without Releasing in Acquiring | Releasing'
    - 'preserved: without rule7'
    - 'rule5: R for M'
  keys: ['0:x7', '0:x9', '1:x6', x]
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0, 0, 3], [0, 0, 2, 3], [3, 0, 0, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/S+sw-sw.rl+lw-ctrl-sw.litmus
  digest: sha256:b606c33184f94e8c
  origin: {file: templates/mutants/riscv/S+sw-sw.rl+lw-ctrl-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'preserved: without rule11'
  keys: ['1:x6', x]
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/S+sw-sw.rl+lw-fence.r.w-sw.litmus
  digest: sha256:66b8cc1ed81dafb3
  origin: {file: templates/mutants/riscv/S+sw-sw.rl+lw-fence.r.w-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'Releasing: without Rel'
    - 'global-memory-order: irreflexive for acyclic'
    - 'global-memory-order: without co in (preserved | rfe | co | fr) ; other-pieces?'
    - 'global-memory-order: without co in preserved | rfe | co | fr'
    - 'global-memory-order: without preserved in (preserved | rfe | co | fr) ; other-pieces?'
    - 'global-memory-order: without preserved in preserved | rfe | co | fr'
    - 'global-memory-order: without rfe in (preserved | rfe | co | fr) ; other-pieces?'
    - 'global-memory-order: without rfe in preserved | rfe | co | fr'
    - 'preserved: without rule4'
    - 'preserved: without rule6'
    - 'rule4: without Fence.r.w in Fence.r.w | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
    - 'rule4: without [R] ; po ; [Fence.r.w | ... | Fence.tso] ; po ; [W]'
    - 'rule4: without the step po in po ; [Fence.r.w | Fence. ... .rw.rw | Fence.tso] ; po'
    - 'rule6: R for M in [M] ; po'
    - without the axiom global-memory-order
  keys: ['1:x6', x]
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/S+sw-sw.rl+lw-fence.rw.w-sw.litmus
  digest: sha256:a304169e89159c2f
  origin: {file: templates/mutants/riscv/S+sw-sw.rl+lw-fence.rw.w-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.rw.w in Fence.r.w | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', x]
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/S+sw-sw.rl+lw-fence.tso-sw.litmus
  digest: sha256:9c4f9687ea60eaed
  origin: {file: templates/mutants/riscv/S+sw-sw.rl+lw-fence.tso-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.tso in Fence.r.w | Fence.r.rw | ... Fence.rw.rw | Fence.tso'
  keys: ['1:x6', x]
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 1], [0, 3], [2, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/SB+sw-fence.w.r-lw+amoswap.w.aq-lw.litmus
  digest: sha256:82fbd7d1e80c72b8
  origin: {file: templates/mutants/riscv/SB+sw-fence.w.r-lw+amoswap.w.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule4: without Fence.w.r in Fence.w.r | Fence.w.rw | ... Fence.rw.r | Fence.rw.rw'
  keys: ['0:x8', '1:x7', '1:x9']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0, 1], [2, 0, 0], [2, 0, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/SB+sw.rl-lw.aq+sw.rl-lw.aq.litmus
  digest: sha256:45d9c60ff701fb0c
  origin: {file: templates/mutants/riscv/SB+sw.rl-lw.aq+sw.rl-lw.aq.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'RCsc: without the bound X'
    - 'coherence: po for po-loc in po-loc | rmw | rf | co | fr'
    - 'rule4: without the step po ; [Fence.w.r | Fence. ... ence.rw.r | Fence.rw.rw] in po ; [Fence.w.r | Fence.
      ... rw.r | Fence.rw.rw] ; po'
    - 'rule5: without the first [Acquiring] in [Acquiring] ; po'
    - 'rule6: without the last [Releasing]'
  keys: ['0:x8', '1:x8']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [2, 0], [2, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [2, 0], [2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/UxWy.UyRyWx+lr.w.sc.w-sw.rl+lr.w.sc.w-lr.w.aq-sw.litmus
  digest: sha256:cb377b55ef3471c8
  origin: {file: templates/mutants/riscv/UxWy.UyRyWx+lr.w.sc.w-sw.rl+lr.w.sc.w-lr.w.aq-sw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'atomicity: without the bound fre ; coe in rmw & (fre ; coe)'
    - 'atomicity: without the step coe in fre ; coe'
    - 'atomicity: without the step fre in fre ; coe'
    - 'preserved: without rule3'
    - without the axiom atomicity
  keys: ['0:x7', '0:x8', '1:x7', '1:x8', '1:x9', x, 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0, 0, 0, 2, 4, 2], [0, 0, 0, 0, 3, 4, 2], [0, 0, 0, 1, 0, 4, 2], [0, 0, 0, 1, 2, 4, 2], [0, 0,
        2, 0, 3, 4, 3], [0, 0, 2, 1, 2, 4, 2], [0, 1, 0, 0, 2, 4, 2], [0, 1, 0, 0, 3, 4, 2], [0, 1, 0, 1, 0, 4,
        2], [0, 1, 0, 1, 2, 4, 2], [0, 1, 2, 0, 3, 4, 3], [0, 1, 2, 1, 2, 4, 2], [4, 0, 0, 0, 3, 1, 2], [4, 0, 0,
        1, 0, 1, 2], [4, 1, 0, 0, 3, 4, 2], [4, 1, 0, 1, 0, 4, 2]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/WxWy.RyRzRzRx+sw-sw.rl+lw-addr-lw-lw.aq-lw.litmus
  digest: sha256:23658704b194203f
  origin: {file: templates/mutants/riscv/WxWy.RyRzRzRx+sw-sw.rl+lw-addr-lw-lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule13: without the last [W]'
    - 'rule2: without the exception same-source'
    - 'same-source: without the step rf'
    - 'same-source: without the step rf^-1'
  keys: ['1:x6', '1:x9', '1:x11', '1:x13']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [2, 0, 0, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [2, 0, 0, 0], [2, 0, 0, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/WxWy.RyWyRyRx+sw-sw.rl+lw-addr-sw-lw.aq-lw.litmus
  digest: sha256:9116ab0c613a1966
  origin: {file: templates/mutants/riscv/WxWy.RyWyRyRx+sw-sw.rl+lw-addr-sw-lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'preserved: without rule12'
    - 'rule12: without addr in addr | data'
    - 'rule12: without the step rfi'
  keys: ['1:x6', '1:x10', '1:x12', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 2, 1, 2], [0, 3, 0, 2], [0, 3, 1, 2], [0, 3, 1, 3], [2, 3, 1, 3]]
  - models: [rvwmo]
    observation: never
    states: [[0, 2, 1, 2], [0, 3, 0, 2], [0, 3, 0, 3], [0, 3, 1, 2], [0, 3, 1, 3], [2, 3, 1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/WxWy.RyWyRyRx+sw-sw.rl+lw-data-sw-lw-addr-lw.litmus
  digest: sha256:97ebaa48595e4269
  origin: {file: templates/mutants/riscv/WxWy.RyWyRyRx+sw-sw.rl+lw-data-sw-lw-addr-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'rule12: without data in addr | data'
  keys: ['1:x6', '1:x9', '1:x11', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 2, 1, 2], [0, 3, 0, 2], [0, 3, 1, 2], [0, 3, 1, 3], [2, 3, 1, 3]]
  - models: [rvwmo]
    observation: never
    states: [[0, 2, 1, 2], [0, 3, 0, 2], [0, 3, 0, 3], [0, 3, 1, 2], [0, 3, 1, 3], [2, 3, 1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/WxWy.RyWyRyRx+sw-sw.rl+lw-sw-lw.aq-lw.litmus
  digest: sha256:452176c899fc6315
  origin: {file: templates/mutants/riscv/WxWy.RyWyRyRx+sw-sw.rl+lw-sw-lw.aq-lw.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'atomicity: without the bound rmw in rmw & (fre ; coe)'
    - 'coherence: fr & ext for fr in po-loc | rmw | rf | co | fr'
    - 'coherence: irreflexive for acyclic'
    - 'coherence: rf & ext for rf in po-loc | rmw | rf | co | fr'
    - 'coherence: without fr in po-loc | rmw | rf | co | fr'
    - 'coherence: without po-loc in po-loc | rmw | rf | co | fr'
    - 'coherence: without rf in po-loc | rmw | rf | co | fr'
    - 'global-memory-order: rf for rfe in (preserved | rfe | co | fr) ; other-pieces?'
    - 'global-memory-order: rf for rfe in preserved | rfe | co | fr'
    - 'po-loc-adjacent: without the exception rule1 ; po-loc'
    - 'po-loc-adjacent: without the step po-loc in rule1 ; po-loc'
    - 'rule12: without the step addr | data'
    - 'rule1: without the last [W]'
    - 'rule2: without the first [R] in [R] ; po-loc-adjacent'
    - 'rule3: without the first [X]'
    - without the axiom coherence
  keys: ['1:x6', '1:x8', '1:x10', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 2, 1, 2], [0, 3, 0, 2], [0, 3, 1, 2], [0, 3, 1, 3], [2, 3, 1, 3]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 2, 1, 2], [0, 3, 0, 2], [0, 3, 0, 3], [0, 3, 1, 2], [0, 3, 1, 3], [2, 3, 0, 3], [2, 3, 1, 3]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/riscv/mixed+Wx.Whi+Wx.litmus
  digest: sha256:f14a7d7855254761
  origin: {file: templates/mutants/riscv/mixed+Wx.Whi+Wx.litmus}
  purpose: Kills mutants
  kills:
    rvwmo:
    - 'global-memory-order: without (preserved | rfe | co | fr) ; other-pieces in (preserved | rfe | co | fr) ;
      other-pieces?'
    - 'global-memory-order: without the step other-pieces in (preserved | rfe | co | fr) ; other-pieces'
    - 'global-memory-order: without the step preserved | rfe | co | fr in (preserved | rfe | co | fr) ; other-pieces'
  keys: [x, 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[8589934593, 0], [8589934595, 0], [12884901891, 0]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: mutants/x86_64/R+mov-mov+mov-mfence-mov.litmus
  digest: sha256:5f5d07b49e6654c2
  origin: {file: templates/mutants/x86_64/R+mov-mov+mov-mfence-mov.litmus}
  purpose: Kills mutants
  kills:
    x86-tso:
    - 'buffered: without the last [R \ X]'
    - 'fenced: without the step po in po ; [MFENCE] ; po'
    - 'preserved: R for M in [M] ; po'
    - 'preserved: R for M in [M] ; po ; [M]'
    - 'preserved: without ([M] ; po ; [M]) \ buffered'
    - 'total-store-order: irreflexive for acyclic'
    - 'total-store-order: without co in preserved | fenced | (rf ... co | fr) ; other-pieces?'
    - 'total-store-order: without co in rfe | co | fr'
    - 'total-store-order: without fenced in preserved | fenced | (rf ... co | fr) ; other-pieces?'
    - 'total-store-order: without fr in preserved | fenced | (rf ... co | fr) ; other-pieces?'
    - 'total-store-order: without fr in rfe | co | fr'
    - 'total-store-order: without preserved in preserved | fenced | (rf ... co | fr) ; other-pieces?'
    - without the axiom total-store-order
  keys: ['1:rax', 'y']
  answers:
  - models: [sc, x86-tso]
    observation: never
    states: [[0, 2], [1, 2], [1, 3]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: mutants/x86_64/SB+xchg-mov+xchg-mov.litmus
  digest: sha256:37b3133be16f5324
  origin: {file: templates/mutants/x86_64/SB+xchg-mov+xchg-mov.litmus}
  purpose: Kills mutants
  kills:
    x86-tso:
    - 'buffered: without the exception X in W \ X'
  keys: ['0:rax', '0:rbx', '1:rax', '1:rbx']
  answers:
  - models: [sc, x86-tso]
    observation: never
    states: [[0, 0, 0, 1], [0, 2, 0, 0], [0, 2, 0, 1]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: mutants/x86_64/Wx.RxWx+mov+mov-mov.litmus
  digest: sha256:38d8a9f6a2614a11
  origin: {file: templates/mutants/x86_64/Wx.RxWx+mov+mov-mov.litmus}
  purpose: Kills mutants
  kills:
    x86-tso:
    - 'atomicity: without the bound rmw in rmw & (fre ; coe)'
    - 'coherence: irreflexive for acyclic'
    - 'coherence: rf & ext for rf in po-loc | rmw | rf | co | fr'
    - 'coherence: without po-loc in po-loc | rmw | rf | co | fr'
    - 'coherence: without rf in po-loc | rmw | rf | co | fr'
    - without the axiom coherence
  keys: ['1:rax', x]
  answers:
  - models: [sc, x86-tso]
    observation: sometimes
    states: [[0, 1], [0, 2], [1, 2]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: mutants/x86_64/Wx.Ux+mov+xchg.litmus
  digest: sha256:5aa7001ce5058db6
  origin: {file: templates/mutants/x86_64/Wx.Ux+mov+xchg.litmus}
  purpose: Kills mutants
  kills:
    sc:
    - 'atomicity: without the bound fre ; coe in rmw & (fre ; coe)'
    - 'atomicity: without the step coe in fre ; coe'
    - 'atomicity: without the step fre in fre ; coe'
    - 'sequential-consistency: without co in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: without co in po | rmw | rf | co | fr | grace-order'
    - 'sequential-consistency: without rf in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: without rf in po | rmw | rf | co | fr | grace-order'
    - 'sequential-consistency: without rmw in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: without rmw in po | rmw | rf | co | fr | grace-order'
    - without the axiom atomicity
    x86-tso:
    - 'atomicity: without the bound fre ; coe in rmw & (fre ; coe)'
    - 'atomicity: without the step coe in fre ; coe'
    - 'atomicity: without the step fre in fre ; coe'
    - without the axiom atomicity
  keys: ['1:rax', x]
  answers:
  - models: [sc, x86-tso]
    observation: never
    states: [[0, 1], [1, 2]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: mutants/x86_64/WxWy.WyRyRx+mov-mov+mov-mov-mov.litmus
  digest: sha256:aac7da8b469d8d94
  origin: {file: templates/mutants/x86_64/WxWy.WyRyRx+mov-mov+mov-mov-mov.litmus}
  purpose: Kills mutants
  kills:
    x86-tso:
    - 'buffered: without the first [W \ X] in [W \ X] ; po'
    - 'coherence: fr & ext for fr in po-loc | rmw | rf | co | fr'
    - 'coherence: po for po-loc in po-loc | rmw | rf | co | fr'
    - 'coherence: without fr in po-loc | rmw | rf | co | fr'
    - 'fenced: without the last [MFENCE] in po ; [MFENCE]'
    - 'fenced: without the step po ; [MFENCE] in po ; [MFENCE] ; po'
    - 'preserved: W for M in [M] ; po'
    - 'preserved: W for M in [M] ; po ; [M]'
    - 'preserved: without the exception buffered in ([M] ; po ; [M]) \ buffered'
    - 'total-store-order: rf for rfe in preserved | fenced | (rf ... co | fr) ; other-pieces?'
    - 'total-store-order: rf for rfe in rfe | co | fr'
    - 'total-store-order: without rfe in preserved | fenced | (rf ... co | fr) ; other-pieces?'
    - 'total-store-order: without rfe in rfe | co | fr'
  keys: ['1:rax', '1:rbx', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[2, 1, 2], [3, 0, 2], [3, 1, 2], [3, 1, 3]]
  - models: [x86-tso]
    observation: sometimes
    states: [[2, 1, 2], [3, 0, 2], [3, 0, 3], [3, 1, 2], [3, 1, 3]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: mutants/x86_64/mixed+Wlo.Wx+Rx.litmus
  digest: sha256:d84c7acc119df909
  origin: {file: templates/mutants/x86_64/mixed+Wlo.Wx+Rx.litmus}
  purpose: Kills mutants
  kills:
    sc:
    - 'sequential-consistency: co & ext for co in (po | rmw | rf | co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: co & ext for co in po | rmw | rf | co | fr | grace-order'
    - 'sequential-consistency: without (po | rmw | rf | co | fr ... ce-order) ; other-pieces in (po | rmw | rf |
      co | fr ... e-order) ; other-pieces?'
    - 'sequential-consistency: without fr in po | rmw | rf | co | fr | grace-order'
    - 'sequential-consistency: without the step other-pieces in (po | rmw | rf | co | fr ... ce-order) ; other-pieces'
    - 'sequential-consistency: without the step po | rmw | rf | co | fr | grace-order in (po | rmw | rf | co | fr
      ... ce-order) ; other-pieces'
    x86-tso:
    - 'total-store-order: without (rfe | co | fr) ; other-pieces in preserved | fenced | (rf ... co | fr) ; other-pieces?'
    - 'total-store-order: without the step other-pieces in (rfe | co | fr) ; other-pieces'
    - 'total-store-order: without the step rfe | co | fr in (rfe | co | fr) ; other-pieces'
  keys: ['1:r10', x, 'y']
  answers:
  - models: [sc, x86-tso]
    observation: never
    states: [[0, 8589934594, 0], [1, 8589934594, 0], [8589934594, 8589934594, 0]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: cycles/RWC+rlx+acq-rlx+sc-sc.litmus
  digest: sha256:63b0bec82abefe6a
  origin: {template: cycles, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - models: [lkmm]
    unsupported: 'line 20: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: cycles/SB.litmus
  digest: sha256:cd0497bab15551d1
  origin: {template: cycles, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/LB+rlx-add0.ar-rlx+rlx-_cas.rel.litmus
  digest: sha256:5455af11679b9309
  origin: {template: cycles, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:r0', '0:r1', '1:r0']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, p1239, p1239-literal, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [1, 0, 0], [1, 0, 1]]
- file: cycles/MP+sc-rel+rlx-acq.litmus
  digest: sha256:09fa0078aeba7264
  origin: {template: cycles, seed: 0, number: 4}
  purpose: One of the first tests of its template
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a store with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/MP.litmus
  digest: sha256:6d182623f2bc5146
  origin: {template: cycles, seed: 0, number: 5}
  purpose: One of the first tests of its template
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/R+rlx-rlx-ctrl-rlx+cas.rlx-f.rel-_and0.rlx-f.acq-rlx.litmus
  digest: sha256:507ae09a7b828fde
  origin: {template: cycles, seed: 0, number: 6}
  purpose: One of the first tests of its template
  keys: ['0:r0', '1:r0', '1:r1', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 1, 2]]
  - models: [lkmm]
    unsupported: 'line 21: this model does not define a fence with memory_order_release'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[1, 0, 0, 1], [1, 0, 1, 1], [1, 1, 0, 2], [1, 1, 1, 2]]
- file: cycles/CoRR+_cas.rlx+acq-rlx.litmus
  digest: sha256:876baaa7d257c2c0
  origin: {template: cycles, seed: 0, number: 7}
  purpose: One of the first tests of its template
  keys: ['1:r0', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1], [1, 1]]
- file: cycles/LB.litmus
  digest: sha256:c83f82bc5409f5fa
  origin: {template: cycles, seed: 0, number: 8}
  purpose: One of the first tests of its template
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: cycles/CoRR+_xchg.rlx+acq-rlx+neg.litmus
  digest: sha256:2d0943badf5ebe43
  origin: {template: cycles, seed: 0, number: 9}
  purpose: One of the first tests of its template
  keys: ['1:r0', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[-2147483646, -2147483646], [-2147483646, -2147483645], [-2147483645, -2147483645]]
- file: cycles/Z6.0+rel-f.sc-_xchg.rlx+sc-f.sc-rel+_xchg.rel-f.sc-sc.litmus
  digest: sha256:276f2ee94a105245
  origin: {template: cycles, seed: 0, number: 10}
  purpose: One of the first tests of its template
  keys: ['1:r0', '2:r0', z]
  answers:
  - models: [lkmm]
    unsupported: 'line 14: this model does not define a load with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0, 1], [0, 0, 2], [0, 1, 1], [0, 1, 2], [1, 0, 1], [1, 1, 1], [1, 1, 2]]
- file: cycles/S.litmus
  digest: sha256:31a73ae269191c2b
  origin: {template: cycles, seed: 0, number: 11}
  purpose: One of the first tests of its template
  keys: ['1:r0', x]
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [0, 2], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 1], [0, 2], [1, 1], [1, 2]]
- file: cycles/2+2W+rlx-f.rel-_xchg.rlx+rlx-f.rel-rlx+neg.litmus
  digest: sha256:c3a85ad6f80d05c3
  origin: {template: cycles, seed: 0, number: 12}
  purpose: One of the first tests of its template
  keys: [x, 'y']
  answers:
  - models: [lkmm]
    unsupported: 'line 10: this model does not define a fence with memory_order_release'
  - models: [sc, n2237, n2237-control]
    observation: never
    states: [[-3, -3], [-3, -2], [-2, -3]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[-3, -3], [-3, -2], [-2, -3], [-2, -2]]
- file: kernel-cycles/RWC+rlx+rlx-rmb-rlx+rlx-mb-rlx.litmus
  digest: sha256:3b61a21093ac2ab8
  origin: {template: kernel-cycles, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['1:r0', '1:r1', '2:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]]
- file: kernel-cycles/SB.litmus
  digest: sha256:93c22230179459d1
  origin: {template: kernel-cycles, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:r0', '1:r0']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/LB+rlx-addr-rlx+acq-cas.rlx.litmus
  digest: sha256:27fe6f7b219f81ff
  origin: {template: kernel-cycles, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:r0', '1:r0', '1:r1']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0, 0], [0, 1, 0], [1, 0, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 1, 0], [1, 0, 0], [1, 1, 0]]
- file: kernel-cycles/ISA2+cas.rlx-rlx+po+po.litmus
  digest: sha256:65caf6089ae7d457
  origin: {template: kernel-cycles, seed: 0, number: 4}
  purpose: One of the first tests of its template
  keys: ['0:r0', '1:r0', '2:r0', '2:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1]]
- file: kernel-cycles/MP.litmus
  digest: sha256:29329568d3cbceb2
  origin: {template: kernel-cycles, seed: 0, number: 5}
  purpose: One of the first tests of its template
  keys: ['1:r0', '1:r1']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 0], [0, 1], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: kernel-cycles/R+_xchg.rlx-cas.acq+rel-acq.litmus
  digest: sha256:71d49e1dbdda4aa3
  origin: {template: kernel-cycles, seed: 0, number: 6}
  purpose: One of the first tests of its template
  keys: ['0:r0', '1:r0', 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 2], [2, 0, 2], [2, 1, 2]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 2], [0, 1, 2], [2, 0, 2], [2, 1, 2]]
- file: chains/index+release+rcu-nested+copy+load+marked.litmus
  digest: sha256:4a206187535fb1e9
  origin: {template: chains, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+consume+load+marked.litmus
  digest: sha256:2a58467ae19f5423
  origin: {template: chains, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+rcu+unmarked-parameter+integer-offset+load+marked.litmus
  digest: sha256:fe0fb3b08d17d93b
  origin: {template: chains, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+dependent-release+listed+callee+marked.litmus
  digest: sha256:aba1be9ede8133fb
  origin: {template: chains, seed: 0, number: 4}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+load+marked.litmus
  digest: sha256:92c9c9feee7e85a7
  origin: {template: chains, seed: 0, number: 5}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+consume+if-equal-dep+load+unmarked.litmus
  digest: sha256:7e50bd4dd9ebe1de
  origin: {template: chains, seed: 0, number: 6}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+dependent-release+consume+update+marked.litmus
  digest: sha256:5f35f227c71af0e1
  origin: {template: chains, seed: 0, number: 7}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+load+unmarked.litmus
  digest: sha256:f9af446251803aae
  origin: {template: chains, seed: 0, number: 8}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+listed+equal-afterwards+extern-callee+unmarked.litmus
  digest: sha256:3afff05b66d5797c
  origin: {template: chains, seed: 0, number: 9}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-restricted, p0098-wording,
      p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index.plain+release+relaxed+ternary-operand+add+load+mmmu.litmus
  digest: sha256:a8b2e99350a9dc1c
  origin: {template: chains, seed: 0, number: 10}
  purpose: One of the first tests of its template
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1]]
    flags: [data-race]
    undefined: true
- file: chains/index+release+consume+load+unmarked.litmus
  digest: sha256:551a73e0806c526b
  origin: {template: chains, seed: 0, number: 11}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer+release+unlisted+unmarked-return+cast+equal-afterwards+load+mummm.litmus
  digest: sha256:e3c93ebe52cb2a04
  origin: {template: chains, seed: 0, number: 12}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-restricted,
      p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+consume+if-unequal+lock+unmarked.litmus
  digest: sha256:dea071c9ee32a683
  origin: {template: chains, seed: 0, number: 13}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-storage-class]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+release+listed+load+marked.litmus
  digest: sha256:d60b261b7e36f923
  origin: {template: chains, seed: 0, number: 14}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+returned+unmarked-parameter+if-nonzero+callee+marked.litmus
  digest: sha256:d76e92ec02c94cd9
  origin: {template: chains, seed: 0, number: 15}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2260, p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+dependent-release+consume+extern-call+cancel+index-mask+load+ummmm.litmus
  digest: sha256:75b14b07298a1fb7
  origin: {template: chains, seed: 0, number: 16}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-typed-semantic, p0098-typed, p0098-whole-program, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - observation: never
    states: [[0, 0], [1, 0], [1, 1]]
- file: chains/pointer+release+listed+load+unmarked.litmus
  digest: sha256:a0cb8a3ec93d97c4
  origin: {template: chains, seed: 0, number: 17}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+consume+not-not+extern-call+load+unmarked.litmus
  digest: sha256:2026c4dfaeab3c51
  origin: {template: chains, seed: 0, number: 18}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, n2260, p0098-typed-semantic, p0098-typed, p0098-locals, p0098-marked-locals, p0098-tail, p0098-head,
      p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer.plain+release+rcu-ended+integer-offset+equal-afterwards+load+unmarked.litmus
  digest: sha256:3b2f759e2f718466
  origin: {template: chains, seed: 0, number: 19}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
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
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+returned+if-equal+extern-callee+marked.litmus
  digest: sha256:f9e8478864b3b7f5
  origin: {template: chains, seed: 0, number: 21}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-whole-program, p0098-tail, p0098-head, p0098-restricted, p0098-wording]
    observation: sometimes
    states: [[-1, old], [0, fresh], [1, fresh]]
  - observation: never
    states: [[-1, old], [1, fresh]]
- file: chains/pointer+release+rcu-ended+compare+copy+relay+load+unmarked.litmus
  digest: sha256:c2302f86a4a25bd2
  origin: {template: chains, seed: 0, number: 22}
  purpose: One of the first tests of its template
  keys: ['1:v1', '2:r', '2:v4']
  answers:
  - models: [sc]
    observation: never
    states: [[fresh, 1, 1], [fresh, 7, 0], [old, 7, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[fresh, 0, 1], [fresh, 1, 1], [fresh, 7, 0], [old, 7, 0]]
- file: chains/pointer+release+unlisted+load+unmarked.litmus
  digest: sha256:0808417d804a0b24
  origin: {template: chains, seed: 0, number: 23}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer.plain+release+consume+mask+compare+unused-bit+load+marked.litmus
  digest: sha256:c5ab5fc3066837b6
  origin: {template: chains, seed: 0, number: 24}
  purpose: One of the first tests of its template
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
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
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer+release+returned+load+marked.litmus
  digest: sha256:85ff3f73a6bc0f2b
  origin: {template: chains, seed: 0, number: 26}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [p0098-tail, p0098-head]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/pointer.plain+release+listed+char-offset+cancel-pointer+load+marked.litmus
  digest: sha256:ab341ac21afee518
  origin: {template: chains, seed: 0, number: 27}
  purpose: One of the first tests of its template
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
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
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [p0098-typed-semantic, p0098-typed, p0098-marked-locals, p0098-tail, p0098-head, p0098-storage-class]
    observation: sometimes
    states: [[0, fresh], [1, fresh], [7, old]]
  - observation: never
    states: [[1, fresh], [7, old]]
- file: chains/index+release+returned+load+marked.litmus
  digest: sha256:70e123f25ce5bd73
  origin: {template: chains, seed: 0, number: 29}
  purpose: One of the first tests of its template
  keys: ['1:r', '1:v1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [n2195, p0098-tail, p0098-head, p0098-restricted, p0098-wording, p0098-storage-class]
    observation: sometimes
    states: [[0, 1], [1, 1], [7, 0]]
  - observation: never
    states: [[1, 1], [7, 0]]
- file: chains/pointer.plain+dependent-release+consume+if-unequal+field-address+store+marked.litmus
  digest: sha256:b1090afdbef939ba
  origin: {template: chains, seed: 0, number: 30}
  purpose: One of the first tests of its template
  keys: ['1:v1', fresh.a]
  answers:
  - models: [p0098-whole-program, p0098-tail, p0098-head]
    observation: sometimes
    states: [[fresh, 1], [fresh, 2], [old, 1]]
    flags: [data-race]
    undefined: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[fresh, 2], [old, 1]]
- file: rcu/LB+o-mb-o+o-sr-o+o-sr-o+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:270d9f14387530ba
  origin: {template: rcu, seed: 0, number: 1}
  purpose: One of the first tests of its template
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+o-sr-o.litmus
  digest: sha256:547894fcc0b4746b
  origin: {template: rcu, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, lkmm, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [c++26, p0868-synchronizes, p0868-happens-before]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/LB+o-sr-o+rlk-o-o-rulk.litmus
  digest: sha256:b886eebd041a316d
  origin: {template: rcu, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:r1', '1:r1']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - {unsupported: 'line 8: this model does not define synchronize_rcu'}
- file: rcu/MP+rlk-o-rulk-o+o-sr-o+o-sr-o+o-sr-o.litmus
  digest: sha256:46a510bb5fab3a5c
  origin: {template: rcu, seed: 0, number: 4}
  purpose: One of the first tests of its template
  keys: ['1:r1', '2:r1', '3:r1', '3:r2']
  answers:
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, lkmm, c++26, p0868-synchronizes, p0868-happens-before, p0868-split]
    observation: never
    states: [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 1], [0, 1, 1, 0], [
        0, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 0, 1, 0], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 1], [1, 1,
        1, 1]]
  - {unsupported: 'line 16: this model does not define synchronize_rcu'}
- file: rcu/LB+rlk-o-o-rulk+rlk-o-o-rulk.litmus
  digest: sha256:d628e0ceb91c9760
  origin: {template: rcu, seed: 0, number: 5}
  purpose: One of the first tests of its template
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: rcu/LB+rlk-o-o-rulk+rlk-o-rulk-o.litmus
  digest: sha256:727a44d2f0993c3e
  origin: {template: rcu, seed: 0, number: 6}
  purpose: One of the first tests of its template
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
- file: thin-air/LB+constant.sc.rlx+data+data.litmus
  digest: sha256:20f66a796f8aff80
  origin: {template: thin-air, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['0:r', '1:r', '2:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 6: this model does not define a load with memory_order_seq_cst'
  - models: [sc, rc11, n2237, n2237-control]
    observation: never
    states: [[0, 0, 0], [0, 42, 0], [0, 42, 42]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0, 0], [0, 42, 0], [0, 42, 42], [42, 42, 42]]
- file: thin-air/LB+data+data.litmus
  digest: sha256:9fe0cad062342dd8
  origin: {template: thin-air, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:r', '1:r']
  answers:
  - models: [p1239]
    observation: sometimes
    states: [[0, 0]]
    flags: [unspecified-value]
    endless: true
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - models: [sc, rc11, lkmm, p1780, n2237, n2237-control]
    observation: never
    states: [[0, 0]]
  - observation: sometimes
    states: [[0, 0]]
    endless: true
- file: thin-air/LB+flipped+data.sc.rlx.litmus
  digest: sha256:192f29cb11edb655
  origin: {template: thin-air, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:r', '1:r']
  answers:
  - models: [lkmm]
    unsupported: 'line 12: this model does not define a load with memory_order_seq_cst'
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: never
    states: [[0, 0], [0, 1]]
- file: thin-air/LB+data.ls.rlx+both-branches.litmus
  digest: sha256:f95a7c11ddb82605
  origin: {template: thin-air, seed: 0, number: 4}
  purpose: One of the first tests of its template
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
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - {unsupported: 'line 6: this model does not define memory_order_load_store'}
- file: thin-air/LB+constant+constant.litmus
  digest: sha256:29d968d0f3b704f3
  origin: {template: thin-air, seed: 0, number: 5}
  purpose: One of the first tests of its template
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: thin-air/LB+both-branches+cancelled.rlx.rel.litmus
  digest: sha256:abca478e2d5b3778
  origin: {template: thin-air, seed: 0, number: 6}
  purpose: One of the first tests of its template
  keys: ['0:r', '1:r']
  answers:
  - models: [sc, rc11, lkmm]
    observation: never
    states: [[0, 0], [0, 42], [42, 0]]
  - models: [armv8, rvwmo, power, x86-tso]
    unsupported: 'this model is for assembly tests; the sim: and asm: oracles run tests in C'
  - observation: sometimes
    states: [[0, 0], [0, 42], [42, 0], [42, 42]]
- file: aarch64-cycles/2+2W+dmb.sy+po-swpal.litmus
  digest: sha256:6c765160c8b807b1
  origin: {template: aarch64-cycles, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['1:X3', x, 'y']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 2, 1], [2, 1, 1], [2, 1, 2]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: aarch64-cycles/SB.litmus
  digest: sha256:23d8990aa83adcf5
  origin: {template: aarch64-cycles, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:X2', '1:X2']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [armv8]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: aarch64-cycles/LB+ldaxr-data-stlr+dmb.ld.litmus
  digest: sha256:8c7320feb9f57bf0
  origin: {template: aarch64-cycles, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:X0', '1:X0']
  answers:
  - models: [sc, armv8]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - {unsupported: this model does not define AArch64 instructions; armv8 does}
- file: riscv-cycles/2+2W+po-amoswap.w.rl+fence.rw.rw.litmus
  digest: sha256:2ee2b060c7645f7d
  origin: {template: riscv-cycles, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['0:x8', x, 'y']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 1, 2], [2, 1, 1], [2, 2, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: riscv-cycles/SB.litmus
  digest: sha256:a188b2bba02e733d
  origin: {template: riscv-cycles, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:x7', '1:x7']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [rvwmo]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: riscv-cycles/LB+lr.w-addr-sw.rl+fence.r.rw.litmus
  digest: sha256:e858a8c0367f7dbf
  origin: {template: riscv-cycles, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:x5', '1:x5']
  answers:
  - models: [sc, rvwmo]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - {unsupported: this model does not define RISCV instructions; rvwmo does}
- file: ppc-cycles/2+2W+sync+po-stwcx..litmus
  digest: sha256:3e6d76c797ed937b
  origin: {template: ppc-cycles, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['1:r6', x, 'y']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [1, 2, 1], [1, 2, 2]]
  - models: [power]
    observation: sometimes
    states: [[0, 1, 1], [0, 1, 2], [0, 2, 1], [0, 2, 2], [1, 2, 1], [1, 2, 2]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: ppc-cycles/SB.litmus
  digest: sha256:1c4bedf22b5a09a0
  origin: {template: ppc-cycles, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:r3', '1:r3']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [power]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: ppc-cycles/LB+data+sync.litmus
  digest: sha256:eb139d608548e8f6
  origin: {template: ppc-cycles, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:r1', '1:r1']
  answers:
  - models: [sc, power]
    observation: never
    states: [[0, 0], [0, 1], [1, 0]]
  - {unsupported: this model does not define PPC instructions; power does}
- file: x86-cycles/2+2W+po+po-xchgl.litmus
  digest: sha256:c11da3a2097881b1
  origin: {template: x86-cycles, seed: 0, number: 1}
  purpose: One of the first tests of its template
  keys: ['1:rcx', x, 'y']
  answers:
  - models: [sc, x86-tso]
    observation: never
    states: [[0, 2, 1], [2, 1, 1], [2, 1, 2]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: x86-cycles/SB.litmus
  digest: sha256:bdb5bce3f5f69dd8
  origin: {template: x86-cycles, seed: 0, number: 2}
  purpose: One of the first tests of its template
  keys: ['0:rbx', '1:rbx']
  answers:
  - models: [sc]
    observation: never
    states: [[0, 1], [1, 0], [1, 1]]
  - models: [x86-tso]
    observation: sometimes
    states: [[0, 0], [0, 1], [1, 0], [1, 1]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
- file: x86-cycles/LB+po+po-xchgl.litmus
  digest: sha256:cc9ef773be9b8f36
  origin: {template: x86-cycles, seed: 0, number: 3}
  purpose: One of the first tests of its template
  keys: ['0:rax', '1:rax', '1:rcx']
  answers:
  - models: [sc, x86-tso]
    observation: never
    states: [[0, 0, 0], [0, 1, 0], [1, 0, 0]]
  - {unsupported: this model does not define X86_64 instructions; x86-tso does}
