"""The tabs of the Debug page."""
