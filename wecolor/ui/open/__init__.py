"""The ways to open an instance."""
