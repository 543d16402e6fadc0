"""A module for each view. Its `draw` fills a box, and its `caption` says how to read that."""
