"""The parts of the Experiment page."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any

import streamlit as st

from wecolor.algorithms import REGISTRY
from wecolor.errors import InputError
from wecolor.experiment import READY_MADE, ReadyMade, Sweep, Table, experiment, parse_values
from wecolor.experiment.table import Row
from wecolor.families import FAMILIES
from wecolor.launch import APP_EDGES
from wecolor.model.document import Document, Replay
from wecolor.model.options import Options
from wecolor.ui import remembered
from wecolor.ui.session import open_in_replay
from wecolor.ui.widgets import charts, family_form, markup, progress
from wecolor.views import figures
from wecolor.workers import Job

_FIRST = "random-input"
_MOST_POINTS = 2_000

_finished: dict[str, Table] = {}
"""The ready-made sweeps give the same table every time, so a class runs each once."""


@dataclass
class Run:
    about: ReadyMade
    job: Job[Table] | None
    known: Table | None = None
    """The table of a run that needs no job."""
    recalled: bool = False
    """Whether that table came back from the browser."""

    @property
    def table(self) -> Table | None:
        return self.job.latest if self.job else self.known


def current_run() -> Run:
    if "run" not in st.session_state and not _recall():
        start_ready_made(_FIRST)
    run: Run = st.session_state.run
    if run.job and run.job.finished and run.job.latest and run.about in READY_MADE.values():
        _finished[run.about.title] = run.job.latest
    return run


def _to_json(about: ReadyMade, outcome: object) -> dict[str, Any]:
    """What to remember. A ready-made sweep is quick to run again, so its rows are left out."""
    own = about not in READY_MADE.values()
    rows = outcome.rows if own and isinstance(outcome, Table) else None
    return about._asdict() | {"sweep": asdict(about.sweep), "rows": rows}


def _recall() -> bool:
    """Show the last sweep that this browser stored, or run it if it was cut short by a refresh."""
    stored = remembered.get("sweep")
    try:
        sweep = Sweep(**stored["sweep"] | {"max_edges": APP_EDGES})
        about = ReadyMade(str(stored["title"]), str(stored["summary"]), sweep)
        about = next((ready for ready in READY_MADE.values() if ready.title == about.title), about)
        _check_size(sweep)
        if stored["rows"] is None:
            _start(about)
        else:
            table = Table(sweep, tuple(Row(*row) for row in stored["rows"]))
            table.summary()  # It fails on rows that are not of this sweep.
            st.session_state.run = Run(about, None, table, recalled=True)
    except (InputError, AttributeError, KeyError, TypeError):
        return False
    return True


def _check_size(sweep: Sweep) -> None:
    if len(sweep.points) > _MOST_POINTS:
        raise InputError(
            f"That makes {len(sweep.points):,} instances, and the app runs "
            f"{_MOST_POINTS:,}. For more, use the command: wecolor experiment"
        )


def start_ready_made(name: str) -> None:
    """Its settings go into the form too, as a start for one's own."""
    about, state = READY_MADE[name], st.session_state
    sweep, prefix = about.sweep, f"sweep-{about.sweep.family}"
    state.update({"sweep-family": sweep.family, f"{prefix}-swept": sweep.parameter})
    state[f"{prefix}-{sweep.parameter}-values"] = ", ".join(map(str, sweep.values))
    state.update({f"{prefix}-{key}": value for key, value in sweep.fixed.items()})
    state.update({"sweep-algorithms": list(sweep.algorithms), f"{prefix}-seeds": sweep.seeds})
    _start(about)


def form() -> None:
    family = family_form.choose_family("sweep")
    prefix = f"sweep-{family.name}"
    kept = remembered.field(f"{prefix}-swept", family.grows)
    swept = st.selectbox("Parameter to vary", [p.name for p in family.parameters], **kept)
    kept = remembered.field(f"{prefix}-{swept}-values", _usual_values(family.name, swept))
    values = st.text_input("Values", help="Such as 2, 4, 8 or 10..50:10", **kept)
    others = [p for p in family.parameters if p.name != swept]
    with st.container(horizontal=True, key="sweep-settings"):
        fixed = family_form.settings(others, prefix)
        seeds = 1
        if family.seeded:
            kept = remembered.field(f"{prefix}-seeds", 5)
            seeds = st.number_input("Seeds", 1, 200, help="Random instances for each value", **kept)
    algorithms = st.multiselect(
        "Algorithms",
        REGISTRY,
        format_func=lambda name: REGISTRY[name].title,
        placeholder="The online ones",
        **remembered.field("sweep-algorithms", []),
    )
    if st.button("Run the sweep", type="primary", width="stretch"):
        try:
            sweep = Sweep(
                family.name,
                swept,
                parse_values(values),
                fixed=fixed,
                algorithms=algorithms,
                seeds=seeds,
                max_edges=APP_EDGES,
            )
            _check_size(sweep)
        except InputError as error:
            markup.say(error, tone="error")
        else:
            _start(ReadyMade(f"{family.title}, by {swept}", family.summary, sweep))
            st.rerun()


def _usual_values(family: str, parameter: str) -> str:
    try:
        return ", ".join(map(str, Sweep(family, parameter).values))
    except InputError:  # Doubling this parameter alone leads to no instance.
        return str(FAMILIES[family].parameter(parameter).default)


def _start(about: ReadyMade) -> None:
    earlier: Run | None = st.session_state.get("run")
    if earlier and earlier.job:
        earlier.job.stop()
    known = _finished.get(about.title) if about in READY_MADE.values() else None
    job = None if known else Job(experiment, about.sweep)
    st.session_state.run = Run(about, job, known)
    remembered.watch(
        "sweep",
        lambda: job.latest if job and job.latest and not job.running else about,
        partial(_to_json, about),
    )


def results(run: Run) -> None:
    about, job = run.about, run.job
    st.subheader(about.title, anchor=False)
    markup.say(about.summary, tone="hint")
    if job and job.running:
        progress.follow(job, "sweep", _describe, lambda table: _chart(table, about, live=True))
        return
    if job and job.error:
        markup.say(job.error, tone="error")
    table = run.table
    if job and not job.finished:
        markup.say(f"Stopped. {_describe(table)[1]}", tone="info")
    elif table and run.recalled:
        markup.say(f"This sweep was run earlier. {_describe(table)[1]}", tone="hint")
    if not table or not table.rows:
        return
    _chart(table, about, live=False)
    for name in table.sweep.algorithms:
        if problems := [row.problem for row in table.rows if row.algorithm == name and row.problem]:
            title = REGISTRY[name].title
            markup.say(
                f"{title} gave no coloring on {len(problems):,}. {problems[0]}", tone="warning"
            )
    _open_a_point(table)


def _describe(table: Table | None) -> tuple[float, str]:
    if not table:
        return 0, "No run has ended yet."
    return len(table.rows) / table.total, f"{len(table.rows):,} of {table.total:,} runs are done."


def _chart(table: Table, about: ReadyMade, live: bool) -> None:
    def choose(point: list[Any]) -> None:
        st.session_state.update({"point-algorithm": point[0], "point-value": point[1]})

    figure = figures.sweep(table, about.limits)
    charts.show(figure, f"sweep-{live}", "Colors over m", None if live else choose)
    spread = (
        "the mean over the seeds, with whiskers to the least and the most"
        if table.sweep.seeds > 1
        else "one instance"
    )
    unproved = any(row.m_lower < row.m_upper for row in table.rows)
    caveat = " Where m is an interval, its upper end is used." * unproved
    markup.say(
        "No coloring beats m, the most bins that any vertex needs; t is the most neighbors. "
        f"Each point is {spread}. Dashed bounds may run above the chart.{caveat}",
        tone="hint",
    )


def _open_a_point(table: Table) -> None:
    sweep = table.sweep
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox(
            "Click a point, or pick one",
            sweep.algorithms,
            key="point-algorithm",
            format_func=lambda name: REGISTRY[name].title,
        )
        value = st.selectbox(
            sweep.parameter.capitalize(), sweep.values, key="point-value", width=110
        )
        seeds = range(sweep.seed, sweep.seed + sweep.seeds)
        seed = (
            st.selectbox("Seed", seeds, key="point-seed", width=90) if len(seeds) > 1 else seeds[0]
        )
        if st.button("Open in Replay"):
            title = f"{FAMILIES[sweep.family].title}, {sweep.parameter} {value}"
            instance = replace(sweep, max_edges=APP_EDGES).instance(value, seed)
            open_in_replay(Document(instance, title, replay=Replay(name, Options(sweep.types))))
        st.download_button(
            "CSV", table.to_csv(), f"{sweep.family}.csv", "text/csv", on_click="ignore"
        )
