"""Edges as people type them and as Python prints them."""
