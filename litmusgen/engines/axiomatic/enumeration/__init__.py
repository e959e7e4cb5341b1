"""Enumerates candidate executions, and evaluates a model on many of them at once."""
