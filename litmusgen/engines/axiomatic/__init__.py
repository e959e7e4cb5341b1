"""Axiomatic models: a cat file, run by enumeration or by z3."""
