"""One visitor's current instance, and how it is being replayed."""

from __future__ import annotations

import secrets
from dataclasses import replace
from typing import Any

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.algorithms.entry import Algorithm
from wecolor.formats import native
from wecolor.model.document import Document, Replay
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.results.result import AlgorithmError, Result
from wecolor.ui.analysis import Analysis, analysis_of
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
        self.revision = ""
        self.outgoing: dict[str, Any] | None = None
        """The last revision made on the server, until the browser has a newer one."""
        self.replay = Replay(DEFAULT_ALGORITHM)
        self.notices: tuple[str, ...] = ()
        self.problem = ""
        """Why the last link or address could not be opened as it asked."""
        self._carried: Result | None = None

    def adopt(self, document: Document, revision: str) -> None:
        """Take a revision that the browser already has."""
        analysis = analysis_of(document.instance)
        if self.revision and analysis.instance != self.instance:
            self.notices, self.problem = (), ""
        self.analysis, self.instance = analysis, analysis.instance
        self.document = replace(document, instance=self.instance, replay=None)
        self.revision, self.outgoing = revision, None
        self._settle(document.replay or self.replay)

    def load(self, document: Document, mode: str = "watch") -> None:
        """Open a document as the current instance."""
        replay = document.replay
        if replay is None:
            applies = self.replay.algorithm not in analysis_of(document.instance).obstacles
            name = self.replay.algorithm if applies else DEFAULT_ALGORITHM
            replay = Replay(name, Options(self.replay.options.types))
        positions = layout.positions(document.instance, document.positions)
        self.problem = ""
        self.adopt(replace(document, positions=positions, replay=replay), secrets.token_hex(8))
        self.notices = document.instance.notices
        self._send({"step": replay.step, "mode": mode})

    def change(self, **fields: Any) -> None:
        """Give the same instance other colors or positions."""
        self.document = replace(self.document, **fields)
        self.revision = secrets.token_hex(8)
        self._send(None)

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
        entry, steps, self._carried = REGISTRY[replay.algorithm], replay.steps, None
        if steps is not None and not entry.pinned:
            try:
                self._carried = Result(entry, replay.options, self.analysis.solver, lambda: steps)
            except AlgorithmError:
                self.problem = f"The saved coloring is not proper, so {entry.title} was run afresh."
        self.replay = replay if self._carried else replace(replay, steps=None)
        self.replay_json = assets.compact_json(native.replay_to_json(self.replay))

    def _send(self, bookmark: dict[str, Any] | None) -> None:
        text = assets.compact_json(native.to_json(self.document))
        self.outgoing = {"document": text, "bookmark": bookmark}


def current() -> Session:
    session: Session = st.session_state.session
    return session


def open_in_replay(document: Document) -> None:
    current().load(document)
    st.switch_page(st.session_state.pages["replay"])
