"""Templates and strategies that write tests."""
