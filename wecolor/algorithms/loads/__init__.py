"""The bookkeeping that makes the algorithms fast."""
