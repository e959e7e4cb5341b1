"""The engines that answer a test, behind one oracle interface."""
