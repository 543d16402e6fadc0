"""The screens that `tools.gallery` and `tools.screenshots` photograph."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from benchmarks import PUBLIC_DATA
from tools import homework
from tools.visitor import PICTURE, Visitor
from wecolor.families.examples import EXAMPLES
from wecolor.teaching.lessons.course import BUILT_IN, course

CHART = ".js-plotly-plot .main-svg"


class Scene(NamedTuple):
    """A screen: its address, and a selector that matches once it is drawn."""

    address: str
    ready: str = PICTURE
    file: str = ""
    """A file of the public data to upload first. Weights over 1 are divided by the largest."""
    replayed: bool = False
    """Whether to photograph it early, half way and at the end."""
    tab: str = ""
    """A tab of the Open dialog to show."""
    then: Callable[[Visitor], None] | None = None
    """What the visitor does on the page first."""
    solvable: bool = False
    """Whether to photograph it again after Show me."""

    def show(self, user: Visitor) -> None:
        if self.file:
            user.open("/?example=first-look").upload(PUBLIC_DATA / self.file, then=None)
            user.finish_opening(user.dialog.get_by_test_id("stBaseButton-primary").inner_text())
        user.open(self.address)
        if self.tab:
            user.open_tab(self.tab)
        if self.then:
            self.then(user)
        user.page.wait_for_selector(self.ready, state="attached")
        user.settle()


_ITEMS, _TRAFFIC = "bin-packing/falkenauer_u/Falkenauer_u120_00.txt", "traffic/abilene.csv"
_FILES = {
    "Falkenauer_u120_00": (_ITEMS, "first-fit"),
    "polska": ("traffic/polska.csv", "first-fit"),
    "abilene": (_TRAFFIC, "first-fit"),
    "clos-16x16": ("planted/clos-16x16.csv", "first-fit"),
    "anna": ("dimacs/anna.col", "first-fit"),
    "got-edges": ("formats/csv_edges/got-edges.csv", "first-fit"),
}
_QUESTIONS = {
    "trace-items": ("bin-packing", 2),
    "overflow-items": ("bin-packing", 5),
    "pack": ("bin-packing", 7),
    "build-items": ("bin-packing", 8),
    "swap": ("edge-coloring", 4),
    "find": ("edge-coloring", 6),
    "build-edges": ("edge-coloring", 7),
    "overflow": ("weighted", 1),
    "trace": ("weighted", 2),
    "color": ("weighted", 6),
}

_LESSON = ".wc-screen[aria-busy=false]"
_GAMES = {
    "beat-items": "beat-the-adversary&subject=bin-packing&moves=1,1,1,1,1,1,2,3,4,5,2,3",
    "beat-stars": "beat-the-adversary&subject=edge-coloring&moves=1,2,1,3,2,3,1,4,1,2,3,4,2,1,3",
    "send-items": "be-the-adversary&subject=bin-packing&moves=15,15,15,34,34,34,51,51,51",
    "send-edges": "be-the-adversary&subject=edge-coloring&moves=a-b,c-d,d-e,b-e",
    "send-weights": "be-the-adversary&subject=weighted&moves=a-b:0.4,a-c:0.4,a-e:0.6,a-f:0.6",
}

SCENES = {
    "first-screen": Scene("/"),
    **{f"example-{name}": Scene(f"/?example={name}", replayed=True) for name in EXAMPLES},
    **{
        f"file-{name}": Scene(f"/?algorithm={algorithm}", file=file, replayed=True)
        for name, (file, algorithm) in _FILES.items()
    },
    "page-open": Scene("/?example=first-look", ".wc-image", tab="Examples"),
    "page-draw": Scene("/draw?example=first-look", ".wc-rows .wc-chip"),
    "page-draw-sizes": Scene("/draw?algorithm=first-fit", ".wc-packing-bins", _ITEMS),
    "page-compare": Scene("/compare?algorithm=first-fit", ".wc-footnotes", _TRAFFIC),
    "page-compare-charts": Scene("/compare?view=Charts", CHART, _ITEMS),
    "page-instances": Scene("/instances", ".wc-entry img[src]", _TRAFFIC),
    "page-experiment": Scene("/experiment", ".st-key-point-value"),
    "learn-contents": Scene("/learn", ".wc-course"),
    **{
        f"learn-{name}-{number:02}": Scene(
            f"/learn?course={name}&screen={number}", _LESSON, solvable=True
        )
        for name in BUILT_IN
        for number in range(1, len(course(name).screens) + 1)
    },
    **{
        f"learn-game-{label}": Scene(f"/learn?game={query}", _LESSON)
        for label, query in _GAMES.items()
    },
    "homework-set": Scene("/homework", ".wc-list"),
    "homework-marks": Scene("/homework", ".wc-hw-marks", then=partial(homework.mark, 0)),
    "homework-review": Scene("/homework", then=partial(homework.mark, 2)),
    "homework-name": Scene("/homework?set=weighted", ".wc-hw-card"),
    **{
        f"homework-{label}-{'practice' if practice else 'for-marks'}": Scene(
            homework.address(name, practice),
            ".wc-hw-question",
            then=partial(homework.answer, name, practice, number),
        )
        for label, (name, number) in _QUESTIONS.items()
        for practice in (True, False)
    },
    "page-debug-check": Scene("/debug?algorithm=first-fit", file=_TRAFFIC),
    "page-debug-explain": Scene("/debug?tool=Explain&algorithm=first-fit", ".wc-list", _ITEMS),
    "page-debug-shrink": Scene("/debug?tool=Shrink&example=first-look", "[role=radiogroup]"),
    "page-debug-hunt": Scene("/debug?tool=Hunt&example=first-look", "[role=radiogroup]"),
}
