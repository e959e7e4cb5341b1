"""Why a model allows or forbids an outcome: an execution, or an axiom and a cycle."""
