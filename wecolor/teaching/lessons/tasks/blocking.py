"""The proof by two ends, as a puzzle: choose the colors that each end blocks."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from wecolor.teaching.lessons.course import Table
from wecolor.teaching.lessons.scope import Scope
from wecolor.teaching.lessons.tasks.basic import Task, whole_number
from wecolor.views.payload import PALETTE, Json

ENDS = "u", "v"


class Block(Task):
    """Each end may block `most` colors. The move `u3` blocks color 3 at u, or frees it again."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        self.most = int(scope.need("most"))
        self.blocked: dict[str, list[int]] = {end: [] for end in ENDS}
        for move in self.moves:
            colors, color = self.blocked.get(move[0]), whole_number(move[1:])
            if colors is None or not color or color > 2 * self.most + 1:
                continue
            if color in colors:
                colors.remove(color)
            else:
                colors.append(color)
                del colors[: -self.most]  # With none to spare, the earliest one moves here.
        self.moves = [f"{end}{color}" for end in ENDS for color in self.blocked[end]]
        self.free = _least_free(*self.blocked.values())
        scope.names["free"] = lambda: self.free

    @property
    def solved(self) -> bool:
        return self.free > 2 * self.most

    def remark(self) -> str:
        u, v = self.blocked.values()
        if twice := sorted(set(u) & set(v)):
            return f"Both ends block [color {twice[0]}](color {twice[0]}), and one would do."
        if len(u) == len(v) == self.most:
            return f"[Color {self.free}](color {self.free}) is still free. Move a higher one there."
        return ""

    def solution(self) -> dict[str, str]:
        moves = (f"{ENDS[color > self.most]}{color}" for color in range(1, 2 * self.most + 1))
        return {"moves": ",".join(moves)}

    def pictures(self) -> list[Table]:
        return [{"kind": "blocking"}]


def blocking(
    scope: Scope, task: Task, *, u: Sequence[int] = (), v: Sequence[int] = (), closed: int = 0
) -> Json:
    """The colors blocked at two ends: the task's, or those given. With `closed`, they are bins."""
    most = max(len(u), len(v))
    if isinstance(task, Block):
        (u, v), most = task.blocked.values(), task.most
    return {
        "kind": "blocking",
        "rows": [{"name": end, "colors": list(colors)} for end, colors in zip(ENDS, (u, v))],
        "most": most,
        "closed": closed,
        "free": _least_free(u, v),
        "palette": PALETTE,
    }


def _least_free(u: Sequence[int], v: Sequence[int]) -> int:
    return next(color for color in count(1) if color not in u and color not in v)
