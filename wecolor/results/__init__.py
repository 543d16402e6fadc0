"""Run an algorithm, and check its coloring."""
