version: 1
extends: chains
links:
  xor-twice:
    takes: pointer
    code: "{{ mark }} uintptr_t hidden{{ n }} = (uintptr_t){{ value }} ^ 64;"
    value: (struct node *)(hidden{{ n }} ^ 64)
  relay: {weight: 0}
