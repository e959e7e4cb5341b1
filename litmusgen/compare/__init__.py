"""Disagreements between oracles: finding, shrinking and searching for them."""
