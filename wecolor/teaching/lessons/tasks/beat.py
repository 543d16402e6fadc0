"""The game Beat the adversary. A position is its list of moves, so an address can hold it."""

from __future__ import annotations

from fractions import Fraction

from wecolor.errors import InputError
from wecolor.families.adversaries import DEGREE, Game, adversary
from wecolor.model.instance import Instance
from wecolor.teaching.lessons.course import Table
from wecolor.teaching.lessons.scope import Scope
from wecolor.teaching.lessons.tasks.basic import Task, whole_number
from wecolor.views.payload import Json
from wecolor.wording import counted

_MOST_ANSWERS = 400
"""The stars of degree 4 hold out for fewer than half of this."""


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
