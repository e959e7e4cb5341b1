"""Asks z3 for the executions of a model. Values stay symbolic."""
