"""Generators of tests, and the YAML templates that configure them."""
