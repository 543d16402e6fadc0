"""m and the optimum."""
