"""What runs in a worker, on the page: its progress, and the button that stops it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from wecolor.model.instance import Instance
from wecolor.ui.widgets import markup
from wecolor.workers import Job, isolation


@st.fragment(run_every=0.5)
def follow(
    job: Job[Any],
    key: str,
    describe: Callable[[Any], tuple[float, str]],
    preview: Callable[[Any], None] | None = None,
) -> None:
    """`describe` gives the part done and a line on it. The page runs again when the job ends."""
    if not job.running:
        st.rerun()
    latest = job.latest
    done, line = (0.0, "Waiting for a free core…") if job.started is None else describe(latest)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        with st.container(gap="xxsmall"):
            markup.say(line, tone="hint")
            st.progress(min(done, 1.0))
        st.button("Stop", key=f"stop-{key}", on_click=job.stop)
    if preview and latest:
        preview(latest)


def plugins(instance: Instance) -> dict[str, bool]:
    """Whether each plug-in has finished on the instance. The page runs again as slow ones end."""
    finished = isolation.finished(instance, seconds=1)
    if not all(finished.values()):
        _rerun_on_change(instance, finished)
    return finished


@st.fragment(run_every=0.5)
def _rerun_on_change(instance: Instance, finished: dict[str, bool]) -> None:
    if isolation.finished(instance) != finished:
        st.rerun()
