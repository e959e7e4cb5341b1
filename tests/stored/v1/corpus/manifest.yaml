# Written by `litmusgen corpus build`. An answer without `models` is that of all the remaining models.
version: 1
unroll: 2
models: [sc, rc11]
tests:
- file: cycles/2+2W+rlx-rel+rlx-rel.litmus
  digest: sha256:3284eb8e66796719
  origin: {template: cycles, seed: 0, number: 1}
  keys: [x, 'y']
  answers:
  - models: [sc]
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
