"""The game Be the adversary. A position is its list of moves, so an address can hold it."""

from __future__ import annotations

from fractions import Fraction

from wecolor.algorithms import BUILT_IN, REGISTRY
from wecolor.errors import InputError
from wecolor.model.bounds import rho
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES
from wecolor.model.weights import parse_number
from wecolor.results.result import AlgorithmError, Result
from wecolor.results.run import color
from wecolor.teaching.lessons.course import Table
from wecolor.teaching.lessons.facts import result_of
from wecolor.teaching.lessons.scope import Scope, Slider, text_of
from wecolor.teaching.lessons.tasks.basic import Task
from wecolor.views.payload import Json
from wecolor.wording import counted, quoted

_MOST_SENT = 60
_VERTICES = "abcdefgh"
_CAPACITY = 100
"""Of the bins that a person sends items to."""
_LONG_LISTS = "on long lists; a short one can go higher"
_WORST_PACKING = {
    "next-fit": (Fraction(2), "approached on long lists"),
    "worst-fit": (Fraction(2), "approached on long lists"),
    "first-fit": (Fraction(17, 10), "reached, and proved the most"),
    "best-fit": (Fraction(17, 10), "reached, and proved the most"),
    "harmonic": (rho(TYPES), _LONG_LISTS),
    "merged-harmonic": (rho(TYPES), _LONG_LISTS),
}
"""The worst ratio of each built-in online algorithm on bins, and in what sense."""


def _opponents(subject: str) -> dict[str, str]:
    """The online algorithms' titles, by name. With no weights the built-in ones are all Greedy."""
    online = {name: entry for name, entry in REGISTRY.items() if entry.online}
    if subject != "edge-coloring":
        return {name: entry.title for name, entry in online.items()}
    plugins = {name: e.title for name, e in online.items() if e is not BUILT_IN.get(name)}
    return {"first-fit": "Greedy"} | plugins


class Send(Task):
    """Be the adversary: each move is a size such as `40`, or an edge such as `a-b` or `a-b:0.4`."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        self.subject, self.solvable = scope.need("subject"), "goal" in scope.table
        self.noun = "bin" if self.subject == "bin-packing" else "color"
        self.algorithm, opponents = "first-fit", _opponents(self.subject)
        if len(opponents) > 1:
            table = {"label": "Against", "options": opponents, "start": scope.algorithm}
            scope.sliders = {"against": Slider.read(table)} | scope.sliders
            self.algorithm = scope.setting("against")
        self.title = opponents[self.algorithm]
        self.problem = ""
        edges: list[tuple[str, str, Fraction]] = []
        moves: list[str] = []
        for move in self.moves[: 2 * _MOST_SENT]:
            try:
                if len(edges) == _MOST_SENT:
                    raise InputError(f"The game ends at {_MOST_SENT} moves. Undo, or start again.")
                edges.append(self._edge(move))
            except InputError as error:
                self.problem = str(error)
            else:
                self.problem, moves = "", [*moves, move]
        try:
            self.result = self._run(edges)
        except AlgorithmError as error:  # A plug-in's fault takes back the moves that led to it.
            self.problem, moves = str(error), moves[: max(len(error.steps) - 1, 0)]
            self.result = self._run(edges[: len(moves)])
        self.moves, scope.instance = moves, self.result.instance
        self.best = result_of(scope.instance, "best")
        self.ratio = Fraction(self.result.colors_used, self.best.colors_used or 1)
        """If the optimum is not proved, the true ratio may be higher."""
        scope.names |= {"ratio": lambda: self.ratio, "used": lambda: self.result.colors_used}

    def _run(self, edges: list[tuple[str, str, Fraction]]) -> Result:
        if self.noun == "bin":
            instance = Instance.from_sizes((size for _, _, size in edges), _CAPACITY)
        else:
            instance = Instance.from_edges(edges, _VERTICES)
        return color(instance, self.algorithm, time_limit=0)

    def _edge(self, move: str) -> tuple[str, str, Fraction]:
        if self.noun == "bin":
            return "a", "b", self._weight(move, _CAPACITY)
        pair, _, weight = move.partition(":")
        u, _, v = pair.partition("-")
        if u == v or not {u, v} <= set(_VERTICES):
            raise InputError("An edge joins two different vertices.")
        return u, v, self._weight(weight, 1) if self.subject == "weighted" else Fraction(1)

    def _weight(self, text: str, capacity: int) -> Fraction:
        try:
            weight = parse_number(text, 8)
        except InputError:
            weight = Fraction(0)
        if not Fraction(capacity, 10**6) <= weight <= capacity:
            raise InputError(f"Send a number over 0, and at most {capacity}.")
        return weight

    @property
    def solved(self) -> bool:
        return bool(self.scope.get("goal", False))

    @property
    def missed(self) -> bool:
        return bool(self.problem)

    def remark(self) -> str:
        return self.problem or (str(self.scope.get("wrong", "")) if len(self.moves) > 2 else "")

    def solution(self) -> dict[str, str]:
        return {name: text_of(value) for name, value in self.scope.need("solution").items()}

    def pictures(self) -> list[Table]:
        result, best = self.result, self.best
        used = counted(result.colors_used, self.noun)
        fewest = counted(best.colors_used, self.noun)
        if not best.optimal:
            fewest = f"{best.lower_bound} to {fewest}"
        look: Table = {"view": "bins"}
        if self.noun == "color":
            look = {"view": "graph", "positions": "circle", "rings": False, "beside": True}
            look["weights"] = self.subject == "weighted"
        # A plug-in may have a built-in's name, so only its colors are passed on.
        theirs = {"algorithm": self.algorithm} if self.built_in else {"colors": result.colors}
        return [
            look | theirs | {"title": f"{self.title}: {used}"},
            look | {"algorithm": "best", "title": f"The optimum: {fewest}"},
            {"kind": "bars", "rows": [self._own_row(), *self._worst_rows()], "most": 2},
        ]

    @property
    def built_in(self) -> bool:
        return REGISTRY[self.algorithm] is BUILT_IN.get(self.algorithm)

    def _own_row(self) -> Table:
        shown = text_of(round(self.ratio, 2))
        text = shown if self.best.optimal else f"{shown} or more"
        note = f"{self.result.colors_used} ÷ {self.best.colors_used}" if self.moves else ""
        return {
            "label": "Your ratio",
            "value": self.ratio,
            "text": text,
            "note": note,
            "part": "ratio",
        }

    def _worst_rows(self) -> list[Table]:
        row = {"label": "The worst case", "part": "worst"}
        if not self.built_in:
            return [row | {"value": 0, "text": "not known for a plug-in"}]
        if self.subject == "bin-packing":
            value, note = _WORST_PACKING[self.algorithm]
            return [row | {"value": value, "note": note}]
        if self.subject == "edge-coloring":
            return [row | {"value": 2, "note": "approached as the degree grows"}]
        if self.algorithm == "first-fit":
            return [row | {"value": 5, "text": "at most 5", "note": "perhaps never reached"}]
        text = "no limit" if self.result.entry.trap else "grows with the neighbors"
        return [row | {"value": 0, "text": text}]

    def data(self) -> Json:
        if self.subject not in ("bin-packing", "edge-coloring", "weighted"):
            raise InputError(f"There is no subject {quoted(self.subject)}.")
        return {"subject": self.subject, "vertices": list(_VERTICES), "capacity": _CAPACITY}
