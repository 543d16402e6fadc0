"""Run an algorithm (`run`), and hold its checked coloring with its bounds (`result`)."""
