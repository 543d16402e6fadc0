"""The one path from records to a document: names, loops, sides, colors and positions."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Iterable
from itertools import chain

from wecolor.errors import InputError, advised
from wecolor.formats import vocabulary
from wecolor.formats.numerals import is_no_value
from wecolor.formats.records import Records
from wecolor.formats.tables.escaping import as_typed
from wecolor.formats.weighing import weigh
from wecolor.model.checker import Color, color_in
from wecolor.model.document import Document, Positions
from wecolor.model.instance import Instance
from wecolor.wording import quoted_list

_LOOPS_SHOWN = 5
_LEAST_EXTENT, _EXTENT = 50, 600


def assemble(records: Records) -> Document:
    records.consulted |= {"weight", "color"}
    color = _color_attribute(records)
    weights, capacity = weigh(records, color)
    colors = None if color is None else _colors(records, color)
    names, sources, targets = _names(records), records.sources, records.targets
    positions = _positions(records, names)
    if records.two_sided and not set(sources).isdisjoint(targets):
        names, sources, targets = _two_sides(records, names)
        positions = {}
    for fact in _left_out(records):
        records.note(fact)
    notices = tuple(advised(*notice, None) for notice in records.notices)
    instance = Instance(tuple(names), tuple(sources), tuple(targets), weights, notices, capacity)
    return Document(instance, records.name, positions, colors)


def check_text(texts: Iterable[str]) -> None:
    """Refuse a lone surrogate, which JSON can spell but no page or file can hold."""
    try:
        "".join(texts).encode()
    except UnicodeEncodeError as error:
        half = ascii(error.object[error.start])[1:-1]
        raise InputError(f"A name holds {half}, which is only half of a character.") from None


def _names(records: Records) -> list[str]:
    keys = list(records.index)
    names = keys
    if records.guarded:
        names = _unless_merged(keys, [as_typed(key) if "'" in key else key for key in keys])
        if names != keys:
            records.note("Apostrophes that kept names as text were removed.")
        _note_lookalikes(names, "vertices", records)
    elif records.labels:
        labels = [records.labels.get(key, key) for key in keys]
        counts = Counter(labels)
        apart = [
            f"{label} ({key})" if counts[label] > 1 else label for key, label in zip(keys, labels)
        ]
        names = _unless_merged(keys, apart)
        if names != keys:
            shared = ", with the id where several share one" if apart != labels else ""
            records.note(f"Vertices are named by their labels{shared}.")
    check_text(names)
    return names


def _note_lookalikes(names: list[str], things: str, records: Records) -> None:
    """`Zoë` and `ZOË`, or `7` and `7.0`, are two names, which a typist may not have meant."""
    seen: dict[str, str] = {}
    for name in names:
        key = unicodedata.normalize("NFKC", name).casefold().removesuffix(".0")
        if (earlier := seen.setdefault(key, name)) != name:
            records.note(
                f"Names are kept as typed, so {quoted_list([earlier, name])} are two {things}."
            )
            return


def _unless_merged(keys: list[str], names: list[str]) -> list[str]:
    return names if len(set(names)) == len(keys) else keys


def _two_sides(records: Records, names: list[str]) -> tuple[list[str], list[int], list[int]]:
    sources, targets = set(records.sources), set(records.targets)
    left = [v for v in range(len(names)) if v in sources or v not in targets]
    right = sorted(targets)
    records.expect(records.places[-1], vertices=len(left) + len(right))
    records.note("Sources and targets are separate vertices, on two sides.")
    at_left = {v: i for i, v in enumerate(left)}
    at_right = {v: i for i, v in enumerate(right, len(left))}
    return (
        [f"{names[v]} (source)" for v in left] + [f"{names[v]} (target)" for v in right],
        [at_left[v] for v in records.sources],
        [at_right[v] for v in records.targets],
    )


def _left_out(records: Records) -> Iterable[str]:
    if count := len(records.loops):
        places = list(dict.fromkeys(records.loops))
        where = ", ".join(map(str, places[:_LOOPS_SHOWN])) + ", …" * (len(places) > _LOOPS_SHOWN)
        what = "1 self-loop was" if count == 1 else f"{count:,} self-loops were"
        yield f"{what} left out ({records.unit.lower()}{'s' * (len(places) > 1)} {where})."
    if records.directed and records.places and not records.two_sided:
        yield "Directed edges were read as undirected."
    if records.declared and len(records.declared) < len(records.index):
        added = (key for key in records.index if key not in records.declared)
        yield f"Ends that were never declared were added: {quoted_list(added)}."


def _color_attribute(records: Records) -> str | None:
    if records.options.color is not None:
        return vocabulary.find("color", records.options.color, records.attributes)
    names = (name for name in records.attributes if name != records.options.weight)
    return next(filter(vocabulary.like_color, names), records.color)


def _colors(records: Records, name: str) -> tuple[Color | None, ...]:
    def color(text: str) -> Color | None:
        meant = color_in(text)
        return (as_typed(meant) or None) if records.guarded and isinstance(meant, str) else meant

    texts = records.column(name)
    default = records.defaults.get(name, "")
    meanings = {text: color(text or default) for text in dict.fromkeys(texts)}
    check_text(meanings)
    names = [str(color) for color in meanings.values() if color is not None]
    _note_lookalikes(names, "colors", records)
    if gaps := list(filter(is_no_value, names)):
        records.note(
            f"{quoted_list(gaps[:1])} was read as a color. An edge with none needs a blank."
        )
    return tuple(map(meanings.__getitem__, texts))


def _positions(records: Records, names: list[str]) -> Positions:
    """The usable positions, scaled up if a program drew in a unit square."""
    positions = {}
    for key, place in records.positions.items():
        try:
            x, y = map(float, place)
        except (TypeError, ValueError, OverflowError):
            continue
        if abs(x) < 1e9 and abs(y) < 1e9:
            positions[names[records.index[key]]] = x, y
    if records.own_positions or not positions:
        return positions
    extent = max(max(axis) - min(axis) for axis in zip(*positions.values()))
    if extent >= _LEAST_EXTENT:
        return positions
    if extent < 1e-6:
        return {}
    least, scale = min(chain(*positions.values())), _EXTENT / extent
    scaled = {
        name: ((x - least) * scale, (y - least) * scale) for name, (x, y) in positions.items()
    }
    return scaled if max(chain(*scaled.values())) < 1e9 else positions
