"""The problem itself."""
