"""The counterexample that `shrink` and `hunt` return, and their reports of progress."""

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
    """A search's best instance so far. It is plain data, so a worker process can send it."""

    instance: Instance
    algorithm: str | None
    options: Options
    """The algorithm's options, with the root under the name that it has in `instance`."""
    found: bool
    """Whether the instance is proved to meet the condition. If not, it is the nearest miss."""
    evidence: str
    status: Status
    start_edges: int
    """The size before shrinking."""
    tries: int = 0
    """How many instances were tested."""
    failures: int = 0
    """On how many of those an algorithm failed, unless failing was the condition."""

    @property
    def minimal(self) -> bool:
        """Whether it is proved that removing any one edge makes the condition false."""
        return self.status == "minimal"

    @property
    def message(self) -> str:
        """A sentence on how far the search came."""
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
        """The instance with the algorithm's colors, set to open in Replay, at any failing step."""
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
    """Calls `progress` for every better instance, and otherwise a few times a second."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._last: Instance | None = None
        self._quiet = Deadline(0)

    def __call__(self, latest: Counterexample) -> None:
        if latest.instance is not self._last or self._quiet.passed:
            self._progress(latest)
            self._last, self._quiet = latest.instance, Deadline(_BETWEEN_REPORTS)
