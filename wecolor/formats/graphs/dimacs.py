"""DIMACS: a `p` line with the sizes, then `e` or `a` lines. PACE's edges have no letter."""

from __future__ import annotations

from wecolor.errors import InputError
from wecolor.formats.decoding import content_lines
from wecolor.formats.limits import check_count
from wecolor.formats.records import Records
from wecolor.wording import quoted


class Mirrors:
    """Pairs `b a` with an earlier `a b` of the same weight. Any other repeat is a parallel edge."""

    def __init__(self) -> None:
        self.count = 0
        self._unpaired: dict[str, int] = {}

    def is_mirror(self, u: str, v: str, weight: str) -> bool:
        # Text keys take less room than tuples, and the garbage collector passes them by.
        edge, mirror = f"{u} {v} {weight}", f"{v} {u} {weight}"
        if u != v and self._unpaired.get(mirror):
            self._unpaired[mirror] -= 1
            self.count += 1
            return True
        self._unpaired[edge] = self._unpaired.get(edge, 0) + 1
        return False

    def report(self, records: Records) -> None:
        if self.count:
            records.note(f"Edges listed in both directions were kept once: {self.count:,}.")


def read(text: str, records: Records) -> None:
    records.title = "DIMACS"
    declared, found, mirrors = None, 0, Mirrors()
    for line, content in content_lines(text):
        kind, *words = content.split()
        kind, words = ("e", [kind, *words]) if kind.isdigit() else (kind.lower(), words)
        if kind[0] == "c" or kind in ("n", "v", "d", "x"):  # Comments, and data on vertices.
            continue
        if kind == "p" and declared is None and len(words) in (2, 3):
            declared = records.whole(line, words[-1], "the number of edges")
            check_count(declared, "edges", at=records.at(line))
            records.numbered_vertices(line, records.whole(line, words[-2], "the vertex count"))
        elif kind in ("e", "a") and declared is not None and 2 <= len(words) <= 5:
            found += 1
            records.directed |= kind == "a"
            u, v = (str(records.whole(line, word, "a vertex")) for word in words[:2])
            if records.two_sided or not mirrors.is_mirror(u, v, " ".join(words[2:])):
                records.edge(line, u, v, _values(words[2:]))
        else:
            wanted = (
                "“p edge 5 8”, with the sizes" if declared is None else "an edge such as “e 1 2”"
            )
            raise records.error(line, f"expected {wanted}, but found {quoted(content)}.")
    if declared is None:
        raise InputError("This DIMACS file has no line such as “p edge 5 8”, with the sizes.")
    mirrors.report(records)
    # Published files count their lines, their edges, or both directions of each.
    if declared not in (found, found - mirrors.count, 2 * found):
        records.note(
            f"The file declares {declared:,} edges but lists {found:,}. It may be incomplete."
        )


def _values(words: list[str]) -> dict[str, str]:
    names = ("lower bound", "capacity", "cost") if len(words) == 3 else ("weight", "column 5")
    return dict(zip(names, words))
