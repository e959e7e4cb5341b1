"""Operational machines, which run a program step by step and share nothing with the axiomatic engines."""
