version: 1
generator: rcu
description: Rings of RCU readers and grace periods, named as in P0868R0 section 6
count: 200

classes: {LB: 2, SB: 1, MP: 1}
threads: {2: 6, 3: 6, 4: 4, 5: 1, 6: 1}

# Each thread of a ring is one of these descriptors.
processes:
  o-sr-o: 12
  rlk-o-o-rulk: 12
  o-sr-sr-o: 2
  rlk-o-rlk-o-rulk-rulk: 1   # nested readers
  rlk-rlk-o-rulk-o-rulk: 1
  rlk-o-rulk-rlk-o-rulk: 1   # two readers, one after the other
  rlk-o-rulk-o: 1            # an access outside the reader
  o-rlk-o-rulk: 1
  o-o: 1
  o-mb-o: 1
  a-r: 1
