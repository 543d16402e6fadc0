"""Released import path for `Algorithm`, `Rule` and `Step`."""

from wecolor.algorithms.entry import Algorithm, Rule
from wecolor.model.steps import Step

__all__ = ["Algorithm", "Rule", "Step"]
