"""What `shrink` and `hunt` return, and report as they go."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal

from wecolor.errors import NotApplicable
from wecolor.model.document import Document, Replay
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import colors_of
from wecolor.model.weights import exact_text
from wecolor.optimum.deadline import Deadline
from wecolor.optimum.solver import Solver
from wecolor.results.result import AlgorithmError
from wecolor.results.run import run
from wecolor.views.export import with_result
from wecolor.wording import counted

Status = Literal["hunting", "shrinking", "minimal", "undecided", "time-limit", "not-found"]

_BETWEEN_REPORTS = 0.2
_MESSAGES: dict[Status, str] = {
    "hunting": "Tried {tries} so far.",
    "shrinking": "Down from {start} to {size:,} so far.",
    "minimal": "Shrunk from {start} to {size:,}. No single edge can go.",
    "undecided": "Shrunk from {start} to {size:,}. Without some edge the condition is neither "
    "proved nor refuted, so more time may remove more.",
    "time-limit": "Time is up. The smallest so far has {size:,} of the {start}, "
    "and more time may remove more.",
    "not-found": "None of {tries} meets the condition.",
}


@dataclass(frozen=True)
class Counterexample:
    """The best instance so far. It is plain data, so it can cross to another process."""

    instance: Instance
    algorithm: str | None
    options: Options
    """The root is renamed along with the vertices."""
    found: bool
    """Whether the instance is proved to meet the condition. If not, it is the nearest miss."""
    evidence: str
    status: Status
    start_edges: int
    """The size before shrinking."""
    tries: int = 0
    """How many instances were tested."""
    failures: int = 0
    """On how many of them an algorithm broke, when that was not the condition."""

    @property
    def minimal(self) -> bool:
        """Proved: without any one edge, the condition is false."""
        return self.status == "minimal"

    @property
    def message(self) -> str:
        """How far the search came."""
        message = _MESSAGES[self.status].format(
            tries=counted(self.tries, "instance"),
            start=counted(self.start_edges, "edge"),
            size=self.instance.size,
        )
        if self.failures:
            message += (
                f" An algorithm failed on {counted(self.failures, 'instance')};"
                " the condition improper finds such a one."
            )
        return message

    def to_document(self, name: str = "") -> Document:
        """With the algorithm's colors, set to open in Replay: on the failure, if there is one."""
        document = Document(self.instance, name)
        if self.algorithm is None:
            return document
        try:
            result = run(self.algorithm, self.options, Solver(self.instance, 0))
        except NotApplicable:  # A predicate may have led out of the algorithm's class.
            return document
        except AlgorithmError as error:
            colors = tuple(color or None for color in colors_of(error.steps, self.instance.size))
            replay = Replay(self.algorithm, self.options, len(error.steps))
            return replace(document, colors=colors, replay=replay)
        return with_result(document, result, 0)

    def to_json(self) -> dict[str, Any]:
        """What `wecolor shrink --json` and `wecolor hunt --json` print."""
        edges = [[u, v, exact_text(weight)] for u, v, weight in self.instance.edges]
        return {
            "found": self.found,
            "status": self.status,
            "minimal": self.minimal,
            "algorithm": self.algorithm,
            "root": self.options.root,
            "evidence": self.evidence,
            "edges": edges if self.found else [],
            "start_edges": self.start_edges,
            "tries": self.tries,
            "failures": self.failures,
        }


Progress = Callable[[Counterexample], object]


class Reporter:
    """Passes on every better instance at once, and the count of tries a few times a second."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._last: Instance | None = None
        self._quiet = Deadline(0)

    def __call__(self, find: Counterexample) -> None:
        if find.instance is not self._last or self._quiet.passed:
            self._progress(find)
            self._last, self._quiet = find.instance, Deadline(_BETWEEN_REPORTS)
