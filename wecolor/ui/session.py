"""One visitor's current instance, and how it is being replayed."""

from __future__ import annotations

import secrets
from dataclasses import replace
from typing import Any

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.algorithms.entry import Algorithm
from wecolor.formats import native
from wecolor.formats.assemble import check_text
from wecolor.formats.limits import check_count
from wecolor.launch import APP_EDGES
from wecolor.model.document import Document, Replay
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.steps import Step
from wecolor.model.timeline import Timeline
from wecolor.results.result import AlgorithmError, Result
from wecolor.ui import findings
from wecolor.ui.analysis import Analysis, analysis_of
from wecolor.ui.findings import Earlier
from wecolor.views import assets, layout
from wecolor.wording import quoted

DEFAULT_ALGORITHM = "harmonic"


class Session:
    """The server's copy of one tab's open instance. The browser stores it; see `sync`."""

    instance: Instance
    analysis: Analysis
    document: Document
    """The open document, without its replay, which changes far more often."""

    def __init__(self) -> None:
        self.nonce = secrets.token_hex(8)
        """Tells the browser that this is a new session, which has lost any message on its way."""
        self.revision = ""
        """Names the document as it stands. Empty until there is one."""
        self.changes: list[dict[str, Any]] = []
        """What was done here for the browser to do too: `Change` in web/storage/types.d.ts."""
        self.changes_sent = False
        self.answered = ""
        """The id of the browser's last message."""
        self.refused = ""
        """A revision of the browser's that could not be read, for it to undo."""
        self.picked = ""
        """The page that suits an instance that was just picked from My instances."""
        self.remembered: dict[str, str] = {}
        """What `remembered` stored in earlier sessions, as JSON text."""
        self.earlier = Earlier()
        self.replay = Replay(DEFAULT_ALGORITHM)
        self.notices: tuple[str, ...] = ()
        self.problem = ""
        """Why the last link or address could not be opened as it asked."""
        self._carried: Result | None = None
        self._base = ""

    def adopt(self, document: Document, revision: str, found: str | None = None) -> None:
        """Take a revision that the browser has, with what earlier searches `found` about it."""
        self._take(document, revision, found)
        self.changes = []

    def load(
        self, document: Document, mode: str = "watch", *, keep: bool = False, **cues: bool
    ) -> None:
        """Open a document as the current instance.

        With `keep` it joins My instances now. Otherwise, as for an example, it does once edited.
        `cues` are for the player: `present` or `autoplay`.
        """
        replay = document.replay
        if replay is None:
            applies = self.replay.algorithm not in analysis_of(document.instance).obstacles
            name = self.replay.algorithm if applies else DEFAULT_ALGORITHM
            replay = Replay(name, Options(self.replay.options.types))
        bookmark: dict[str, Any] = {"step": replay.step, "mode": mode}
        bookmark |= {"view": replay.view} if replay.view else {}
        self.problem = ""
        if not (keep or replay.moves) and self._is_open(document):
            self._settle(replay)
            self.seek(bookmark, **cues)
            return
        positions = layout.positions(document.instance, document.positions)
        self._take(replace(document, positions=positions, replay=replay), self.revision)
        self.notices = document.instance.notices
        bookmark |= {"moves": _proper(self.instance, replay.moves)} if replay.moves else {}
        self._send("keep" if keep else "look", native.to_json(self.document), bookmark, cues)
        self._base = self.revision

    def seek(self, bookmark: dict[str, Any], **cues: bool) -> None:
        """Set the player's step, mode or view on the current instance."""
        self._send("seek", {}, bookmark, cues)

    def change(self, **fields: Any) -> None:
        """Give the same instance other colors or positions."""
        self.document = replace(self.document, **fields)
        data = native.to_json(self.document)
        self._send("edit", {name: data.get(name) for name in fields}, {}, {})

    def choose(self, algorithm: str, options: Options) -> None:
        self._settle(Replay(algorithm, options))

    @property
    def entry(self) -> Algorithm:
        return REGISTRY[self.replay.algorithm]

    @property
    def obstacle(self) -> str | None:
        """Why the chosen algorithm does not apply."""
        return self.analysis.obstacles.get(self.replay.algorithm)

    @property
    def outcome(self) -> Result | AlgorithmError | None:
        """The chosen algorithm's result or error, or None when it does not apply."""
        if self.obstacle:
            return None
        if self._carried and self._carried.solver is not self.analysis.solver:
            self._settle(self.replay)
        return self._carried or self.analysis.outcome(self.replay.algorithm, self.replay.options)

    def keep_best(self) -> None:
        """Have the browser save what a search found, so that it outlasts this server."""
        if self.replay.algorithm == "best":
            found = self.analysis.outcome("best", self.replay.options)
            carried = self._carried
            if isinstance(found, Result) and not (
                carried and carried.colors_used <= found.colors_used
            ):
                self._settle(replace(self.replay, steps=found.steps))

    def _settle(self, replay: Replay) -> None:
        """Set the replay, without any algorithm, root or saved steps that are not valid here."""
        if replay.algorithm not in REGISTRY:
            self.problem = (
                f"This server has no algorithm {quoted(replay.algorithm)}, so Harmonic is shown. "
                "A plug-in is loaded with: wecolor app --plugin FILE.py"
            )
            replay = Replay(DEFAULT_ALGORITHM, replay.options)
        if replay.options.root not in self.instance.vertices:
            replay = replace(replay, options=Options(replay.options.types))
        replay = replace(replay, step=0, view=None, moves=())  # Only the browser follows these.
        entry, steps, self._carried = REGISTRY[replay.algorithm], replay.steps, None
        if steps is not None and not entry.pinned:
            try:
                self._carried = Result(entry, replay.options, self.analysis.solver, lambda: steps)
            except AlgorithmError:
                self.problem = f"The saved coloring is not proper, so {entry.title} was run afresh."
        self.replay = replay if self._carried else replace(replay, steps=None)
        self.replay_json = assets.compact_json(native.replay_to_json(self.replay))

    def _is_open(self, document: Document) -> bool:
        return (
            bool(self.revision)
            and replace(document, replay=None) == self.document
            and document.instance.capacity == self.instance.capacity
        )

    def _take(self, document: Document, revision: str, found: str | None = None) -> None:
        analysis = analysis_of(document.instance)
        if self.revision and analysis.instance != self.instance:
            self.notices, self.problem = (), ""
        self.analysis, self.instance = analysis, analysis.instance
        self.document = replace(document, instance=self.instance, replay=None)
        self.revision = self._base = revision
        self.earlier = findings.restore(analysis, found) if found else Earlier()
        self._settle(document.replay or self.replay)

    def _send(
        self, kind: str, document: dict[str, Any], bookmark: dict[str, Any], cues: dict[str, bool]
    ) -> None:
        if self.changes_sent:
            self.changes, self.changes_sent = [], False
        if kind in ("look", "keep"):  # An example that was replaced unseen need not be sent.
            self.changes = [change for change in self.changes if change["kind"] != "look"]
        previous, self.revision = self.revision, secrets.token_hex(8)
        names = {"revision": self.revision, "previous": previous, "base": self._base}
        content = {"document": assets.compact_json(document), "replay": self.replay_json}
        self.changes.append({"kind": kind, "bookmark": bookmark, "cues": cues} | names | content)


def _proper(instance: Instance, moves: tuple[int, ...]) -> tuple[int, ...]:
    """A coloring made by hand, as far as the first edge that overfills a bin."""
    steps = [Step(edge, color, "") for edge, color in enumerate(moves)]
    overflows = Timeline(instance, steps).overflows()
    return moves[: overflows[0].step - 1] if overflows else moves


def parse_document(data: object) -> Document:
    """A document from a browser, checked as a file would be."""
    document = native.from_json(data)
    check_count(document.instance.size, "edges", APP_EDGES)
    check_text([document.name, *document.instance.vertices])
    return document


def current() -> Session:
    session: Session = st.session_state.session
    return session


def open_in_replay(document: Document, *, keep: bool = False) -> None:
    current().load(document, keep=keep)
    st.switch_page(st.session_state.pages["replay"])
