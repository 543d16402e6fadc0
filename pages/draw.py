"""Build or change the instance: a graph on a canvas, in a table or as text, or a list of sizes."""

from typing import Any

from wecolor.launch import APP_EDGES
from wecolor.results.result import Result
from wecolor.ui import components
from wecolor.ui.open import dialog
from wecolor.ui.session import current
from wecolor.views import layout, payload
from wecolor.wording import counted

session = current()
outcome = session.outcome


def summary(noun: str) -> tuple[str, str]:
    """The count of colors or bins, and how it stands to the lower bound."""
    if not isinstance(outcome, Result):
        verdict = "does not apply" if session.obstacle else "fails"
        return f"{session.entry.title} {verdict}.", str(session.obstacle or outcome)
    least = outcome.solver.lower_bound.colors
    needed = f"and at least {least:,} {'is' if least == 1 else 'are'} needed"
    remark = "which is optimal" if outcome.optimal else needed
    return counted(outcome.colors_used, noun), f"with {session.entry.title}, {remark}."


def answer(message: dict[str, Any]) -> None:
    if message["want"] == "layout":
        session.change(positions=layout.positions(session.instance))
    else:
        dialog.start_with_text(str(message["text"]))


props = {
    "revision": session.revision,
    "colors": outcome.colors if isinstance(outcome, Result) else [],
    "outcome": {"colors": summary("color"), "bins": summary("bin")},
    "palette": payload.PALETTE,
    "limits": {"drawn": payload.MAX_DRAWN, "edges": APP_EDGES},
}
components.mount("draw", "draw", props, answer)
