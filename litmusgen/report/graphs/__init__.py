"""Execution graphs, with threads as columns."""
