"""Syntax tree to the paths of each thread, with symbolic values."""
