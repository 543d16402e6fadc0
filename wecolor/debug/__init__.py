"""Debug a coloring (`audit`), an instance (`explain`) or an algorithm (`hunt`, `shrink`).

A *condition* is a property of an instance, and a *counterexample* is an instance that meets one.
"""

from wecolor.debug.audit import GIVEN, Audit, audit
from wecolor.debug.blockers import Blocker, FirstNeed, explain_color, first_need
from wecolor.debug.conditions import CONDITIONS
from wecolor.debug.counterexample import Counterexample
from wecolor.debug.explain import Explanation, VertexRow, explain, explain_with
from wecolor.debug.hunt import hunt
from wecolor.debug.shrink import shrink

__all__ = [
    "CONDITIONS",
    "GIVEN",
    "Audit",
    "Blocker",
    "Counterexample",
    "Explanation",
    "FirstNeed",
    "VertexRow",
    "audit",
    "explain",
    "explain_color",
    "explain_with",
    "first_need",
    "hunt",
    "shrink",
]
