"""The cat language: parser, elaboration to a graph of relations, and its evaluator."""
