"""What a screen asks of the learner, and whether a state has done it."""
