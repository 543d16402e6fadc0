"""The pictures of proofs, which show items where no algorithm puts them, and of bounds.

A function's keywords are its picture's keys. `web/learn/pictures/` paints what they return.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction

from wecolor.algorithms.weight_types import harmonic_types
from wecolor.teaching.lessons.course import check_keys
from wecolor.teaching.lessons.scope import Scope, text_of
from wecolor.views.payload import PALETTE, Json

_MOST_POURED = 14


def pour(scope: Scope, *, bins: int) -> Json:
    """The items as a liquid: each bin is filled to the brim, and the rest is spilled."""
    instance, bins = scope.instance, max(0, min(int(bins), _MOST_POURED))
    if not bins:
        items = [_column([_item(scope, e)], "", "items") for e in range(instance.size)]
        return _stacks(items, _one_bin(scope))
    columns: list[list[Json]] = [[] for _ in range(max(bins, scope.facts.volume))]
    level = Fraction(0)
    for edge, weight in enumerate(instance.weights):
        left = weight
        while left:
            place = int(level)
            piece, block = min(left, place + 1 - level), _item(scope, edge, place + 1)
            if piece < weight:
                block["label"] = f"{instance.notation.label(piece)} of {block['label']}"
            columns[place].append(block | {"size": float(piece), "ghost": place >= bins})
            level, left = level + piece, left - piece
    return _stacks(
        [
            _column(blocks, f"bin {i}", "bins" if blocks else "empty", framed=True)
            if i <= bins
            else _column(blocks, "spilled", "spilled")
            for i, blocks in enumerate(columns, 1)
        ],
        _one_bin(scope),
    )


def pairs(scope: Scope) -> Json:
    """Each even bin's items on top of the bin before it."""
    run, columns = scope.facts.run, []
    for first in range(1, run.used + 1, 2):
        colors = range(first, min(first + 1, run.used) + 1)
        blocks = [_item(scope, edge - 1, color) for color in colors for edge in run.edges(color)]
        label, part = f"bins {first}, {first + 1}", f"pairs, pair {(first + 1) // 2}"
        if len(colors) == 1:
            label, part = f"bin {first}", "single"
        columns.append(_column(blocks, label, part, text_of(sum(map(run.load, colors)))))
    return _stacks(columns, _one_bin(scope), top=2)


def closers(scope: Scope, *, vertex: str) -> Json:
    """Each closed color at a vertex, with the edge that closed it on top."""
    run, columns = scope.facts.run, []
    for color in run.closed(vertex):
        closer = run.closer(color, vertex)
        blocks = [_item(scope, edge - 1, color) for edge in run.edges(color, vertex)]
        blocks.append(_item(scope, closer - 1) | {"ghost": True, "parts": ["closers"]})
        total = run.load(color, vertex) + scope.facts.weight(closer)
        columns.append(_column(blocks, f"color {color}", "closed", text_of(total)))
    return _stacks(columns, _one_bin(scope), top=2)


def stack(scope: Scope, *, sizes: Sequence[Fraction]) -> Json:
    """Some sizes in one bin, whether or not they fit."""
    blocks = [_block(Fraction(size) / scope.instance.capacity, size, 0) for size in sizes]
    column = _column(blocks, "", "stack", text_of(sum(sizes)), framed=True)
    return _stacks([column], _one_bin(scope))


def scores(scope: Scope, *, sizes: Sequence[Fraction], dust: Fraction = Fraction(0)) -> Json:
    """A bin's items beside their Harmonic scores. `dust` is a total of items of the last type."""
    types = [harmonic_types(scope.types)(Fraction(size)) for size in sizes]
    items = [_block(size, size, kind) for size, kind in zip(sizes, types)]
    shares = [_block(Fraction(1, kind), f"1/{kind}" if kind > 1 else 1, kind) for kind in types]
    extra = Fraction(dust * scope.types, scope.types - 1)
    if dust:
        items.append(_block(dust, "", scope.types) | {"parts": ["dust"]})
        shares.append(_block(extra, "", scope.types) | {"parts": ["dust"]})
    total, score = sum(sizes, dust), sum((Fraction(1, kind) for kind in types), extra)
    note = text_of(total) + (": too much" if total > 1 else "")
    columns = [
        _column(items, "sizes", "sizes", note, framed=True),
        _column(shares, "scores", "scores", text_of(round(score, 3))),
    ]
    return _stacks(columns, _one_bin(scope), top=1.7)


def bars(scope: Scope, *, rows: Sequence[Json], line: Json | None = None, most: int = 0) -> Json:
    """A bar a row. It may start `from` a value, and be made of `pieces`."""
    drawn: list[Json] = []
    for row in rows:
        check_keys(row, ("label", "value", "from", "pieces", "text", "note", "part"), "A bar")
        pieces = row.get("pieces") or [{"value": row["value"] - row.get("from", 0), "text": ""}]
        end = row.get("from", 0) + sum(piece["value"] for piece in pieces)
        drawn.append(
            {
                "label": str(row["label"]),
                "note": str(row.get("note", "")),
                "text": text_of(row.get("text", round(end, 2))),
                "parts": [row["part"]] if "part" in row else [],
                "from": float(row.get("from", 0)),
                "end": float(end),
                "pieces": [
                    {"value": float(p["value"]), "text": text_of(p["text"]), "part": p.get("part")}
                    for p in pieces
                ],
            }
        )
    mark = line and {"value": float(line["value"]), "text": text_of(line["text"])}
    reach = max(float(most), *(row["end"] for row in drawn), mark["value"] if mark else 0)
    return {"kind": "bars", "rows": drawn, "line": mark, "most": reach or 1}


def timetable(scope: Scope) -> Json:
    """The first picture's coloring as a table: a row for each first end, and a column a color."""
    return {"kind": "timetable"}


def _stacks(columns: list[Json], line: str, top: float = 1) -> Json:
    tallest = max((sum(b["size"] for b in column["blocks"]) for column in columns), default=0)
    return {
        "kind": "stacks",
        "columns": columns,
        "line": line,
        "top": max(top, tallest),
        "palette": PALETTE,
    }


def _one_bin(scope: Scope) -> str:
    return f"one bin: {scope.instance.notation.capacity_text}"


def _column(
    blocks: Iterable[Json], label: str, parts: str, note: str = "", framed: bool = False
) -> Json:
    named = parts.split(", ")
    return {"blocks": list(blocks), "label": label, "parts": named, "note": note, "framed": framed}


def _block(size: Fraction, label: object, color: int) -> Json:
    return {"size": float(size), "label": text_of(label), "color": color}


def _item(scope: Scope, edge: int, color: int = 0) -> Json:
    weight = scope.instance.weights[edge]
    return _block(weight, scope.instance.notation.label(weight), color) | {"edge": edge}
