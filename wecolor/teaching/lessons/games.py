"""The two games as tasks. A position is its list of moves, so an address can hold it."""

from __future__ import annotations

from fractions import Fraction

from wecolor.algorithms import BUILT_IN, REGISTRY
from wecolor.errors import InputError
from wecolor.families.adversaries import DEGREE, Game, adversary
from wecolor.model.bounds import rho
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES
from wecolor.model.weights import parse_number
from wecolor.results.run import color
from wecolor.teaching.lessons.course import Table
from wecolor.teaching.lessons.facts import result_of
from wecolor.teaching.lessons.scope import Scope, Slider, text_of
from wecolor.teaching.lessons.tasks import Task, whole_number
from wecolor.views.payload import Json
from wecolor.wording import counted, quoted, span

_MOST_ANSWERS = 400
"""The stars of degree 4 hold out for fewer than half of this."""
_MOST_SENT = 60
_VERTICES = "abcdefgh"
_CAPACITY = 100
"""Of the bins that a person sends items to."""


class Answer(Task):
    """Beat the adversary: each move is a color for the edge that it has just sent."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        self.subject = scope.need("subject")
        self.noun = "bin" if self.subject == "bin-packing" else "color"
        self.degree = scope.lookup("degree") if "degree" in scope.sliders else DEGREE
        self.game, self.refused = self._replayed()
        self.moves = list(map(str, self.game.colors))
        scope.instance = self.game.instance if self.noun == "bin" else self._with_room()
        scope.names["used"] = lambda: self.game.colors_used

    def _with_room(self) -> Instance:
        """The stars with the vertices that are sure to come, so that the picture holds still."""
        if self.game.over:
            return self.game.instance
        edges = self.game.instance.edges
        stars = max(self.degree, len({edge.source for edge in edges} - {"hub"}))
        leaves = ["", *(f".{leaf}" for leaf in range(1, self.degree))]
        names = [f"s{star}{leaf}" for star in range(1, stars + 1) for leaf in leaves]
        return Instance.from_edges(edges, [*names, "hub"])

    def _replayed(self) -> tuple[Game, int]:
        """The game after the moves that fit, and the last move if that did not."""
        colors = [c for c in map(whole_number, self.moves[:_MOST_ANSWERS]) if c and c < 100]
        try:
            return Game(self.subject, colors, degree=self.degree), 0
        except InputError:
            game, refused = Game(self.subject, degree=self.degree), 0
        for each in colors:
            try:
                game, refused = game.answer(each), 0
            except InputError:
                refused = 0 if game.over else each
        return game, refused

    @property
    def solved(self) -> bool:
        return self.game.over

    def remark(self) -> str:
        return f"**The adversary:** {self.game.reason}"

    def outcome(self) -> str:
        game, (move, why) = self.game, self.trap()
        return (
            f"You used {counted(game.colors_used, self.noun)} where {game.optimum} would do. "
            f"The trap closed at [move {move}](edge {move}), {why}. {super().outcome()}"
        )

    def trap(self) -> tuple[int, str]:
        """The move after which no play could have escaped the outcome, and what it did."""
        game, colors = self.game, self.game.colors
        counts = [len(set(colors[:moves])) for moves in range(1, len(colors) + 1)]
        edges = game.instance.edges
        if edges[-1].source == "hub":
            alike = f"which gave {self.degree} stars the same colors"
            return len(colors) - self.degree, alike
        if self.noun == "bin" and edges[-1].weight > Fraction(1, 2):
            smaller = sum(edge.weight < edges[-1].weight for edge in edges)
            return smaller, "which left every bin more than half full"
        enough = {1: 2, 3: 5}[game.optimum] if self.noun == "bin" else 2 * self.degree - 1
        return counts.index(enough) + 1, f"which took you to {counted(enough, self.noun)}"

    def solution(self) -> dict[str, str]:
        colors = adversary(self.subject, "first-fit", degree=self.degree).colors
        return {"moves": ",".join(map(str, colors))}

    def pictures(self) -> list[Table]:
        game, look = self.game, dict[str, object](view="bins")
        if self.noun == "color":
            look = {"view": "graph", "rings": False, "positions": "stars"}
        yours = look | {"colors": game.colors}
        if not game.over:
            return [yours | {"waiting": True, "trying": self.refused}]
        used, fewest = counted(game.colors_used, self.noun), counted(game.optimum, self.noun)
        return [
            yours | {"title": f"Yours: {used}"},
            look | {"algorithm": "best", "title": f"The optimum: {fewest}"},
        ]

    def data(self) -> Json:
        return {"over": self.game.over}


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


class Send(Task):
    """Be the adversary: each move is a size such as `40`, or an edge such as `a-b` or `a-b:0.4`."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        self.subject = scope.need("subject")
        self.noun = "bin" if self.subject == "bin-packing" else "color"
        self.algorithm, self.title = "first-fit", "Greedy"
        if self.subject != "edge-coloring":  # There the built-in online algorithms all agree.
            online = {name: entry.title for name, entry in REGISTRY.items() if entry.online}
            table = {"label": "Against", "options": online, "start": scope.algorithm}
            scope.sliders = {"against": Slider.read(table)} | scope.sliders
            self.algorithm = scope.setting("against")
            self.title = online[self.algorithm]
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
        self.moves = moves
        if self.noun == "bin":
            scope.instance = Instance.from_sizes((size for _, _, size in edges), _CAPACITY)
        else:
            scope.instance = Instance.from_edges(edges, _VERTICES)
        self.result = color(scope.instance, self.algorithm, time_limit=0)
        self.best = result_of(scope.instance, "best")
        self.ratio = Fraction(self.result.colors_used, self.best.colors_used or 1)
        """If the optimum is not proved, the true ratio may be higher."""
        scope.names |= {"ratio": lambda: self.ratio, "used": lambda: self.result.colors_used}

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
        fewest = span(best.lower_bound, best.colors_used)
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
