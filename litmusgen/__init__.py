"""A test-corpus generator and differential fuzzer for memory models."""
