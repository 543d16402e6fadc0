"""What a format found in a file, as text. The rules come later, the same for every format."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import chain, compress, repeat
from operator import ne
from typing import Any

from wecolor.errors import Choice, InputError, Place, Setting, refusal
from wecolor.formats import vocabulary
from wecolor.formats.limits import MAX_COLUMNS, check_count
from wecolor.formats.numerals import is_number, is_whole
from wecolor.formats.options import Notice, ReadOptions
from wecolor.model.weights import MAX_CHARACTERS, parse_number
from wecolor.wording import quoted, quoted_list

UNIT_WEIGHTS = Setting("give every edge the weight 1", "unit_weights", (True,))

_LONG_EXPONENT = re.compile(r"[eE][+-]?\d{3}")


class _Numbering(dict[str, int]):
    def __missing__(self, key: str) -> int:
        self[key] = number = len(self)
        return number


class Records:
    """Vertices and edges in the file's order. The limits are checked as they arrive."""

    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self.notices: list[Notice] = []
        self.choices: list[Choice] = []
        self.consulted: set[str] = set()
        """The format-specific options that this file used."""

        # What a format may say about its file.
        self.title = ""
        """The format's name for people."""
        self.name = ""
        self.unit = "Line"
        """What a place in this file is: a line, a sheet's row or an edge."""
        self.noun = "attribute"
        self.directed = self.lists_items = False
        self.two_sided = options.two_sided
        self.capacity: str | None = None
        self.scaled_by = Fraction(1)
        """The capacity that the weights were divided by before the file was saved."""
        self.weight: str | None = None
        """The attribute that holds the weights, if the format settles that."""
        self.color: str | None = None
        """The attribute that holds the colors, if its position settles that."""
        self.defaults: dict[str, str] = {}
        """Values that the file gives to edges with none of their own."""
        self.standard_weight: str | None = None
        """What the format's specification gives an edge with no `weight`."""
        self.decoration: set[str] = set()
        """Attributes that are never taken for weights unasked."""
        self.guarded = False
        """Whether names may carry the apostrophes that `spreadsheet_safe` adds."""
        self.bare_names = False
        """Whether the names are cells with no header over them, and so may have been cut wrong."""
        self.own_positions = False
        """Whether the positions are wecolor's, to be kept as they are."""
        self.max_characters = MAX_CHARACTERS

        self.index = _Numbering()
        self.declared: set[str] = set()
        self.labels: dict[str, str] = {}
        self.positions: dict[str, tuple[Any, Any]] = {}
        self.places = array("q")
        self.sources: list[int] = []
        self.targets: list[int] = []
        self.loops = array("q")
        self._columns: dict[str, list[str]] = {}
        self._kept: dict[str, bool] = {}
        self._texts: dict[str, str] = {}

    def at(self, place: int) -> Place:
        return Place(place, self.unit)

    def error(self, place: int, cause: str, *way_out: str | Setting) -> InputError:
        return refusal(cause, *way_out, at=self.at(place))

    def note(self, fact: str, *way_out: str | Setting) -> None:
        """Tell the user, once, what was assumed or left out."""
        if (fact, way_out) not in self.notices:
            self.notices.append((fact, way_out))

    def whole(self, place: int, text: str, what: str) -> int:
        """A count or a vertex's number."""
        if not is_whole(text):
            raise self.error(place, f"{what} must be a whole number, not {quoted(text)}.")
        if len(text) > MAX_CHARACTERS:
            limit = f"the limit of {MAX_CHARACTERS} characters"
            raise self.error(place, f"{quoted(text)} is past {limit}.")
        return int(text)

    def expect(self, place: int, vertices: int = 0, edges: int = 0) -> None:
        """Refuse sizes that a file declares before anything is made for them."""
        if max(vertices, edges) > self.options.max_edges:
            check_count(vertices, "vertices", 2 * self.options.max_edges, self.at(place))
            check_count(edges, "edges", self.options.max_edges, self.at(place))

    def vertex(
        self, place: int, key: str, label: str = "", position: tuple[Any, Any] | None = None
    ) -> None:
        """Declare a vertex. Edges refer to it by `key`, and people by `label`."""
        self.declared.add(key)
        if self.index[key] >= self.options.max_edges:
            self.expect(place, vertices=len(self.index))
        if label and label != key and self.labels.setdefault(key, label) != label:
            raise self.taken(place, key)
        if position:
            self.positions[key] = position

    def taken(self, place: int, key: str) -> InputError:
        return self.error(place, f"the id {quoted(key)} is taken.", "Give each node its own.")

    def numbered_vertices(self, place: int, count: int, first: int = 1, prefix: str = "") -> None:
        self.expect(place, vertices=len(self.index) + count)
        for number in range(first, first + count):
            self.vertex(place, f"{prefix}{number}")

    def edge(self, place: int, source: str, target: str, values: Mapping[str, str]) -> None:
        u, v = self.index[source], self.index[target]
        if u == v and not self.two_sided:
            self.loops.append(place)
            check_count(len(self.loops), "self-loops")
        else:
            for name, text in values.items():
                if self.keeps(name):
                    if text not in self._texts:
                        self.check_number(place, name, text, beside=values)
                    self.column(name).append(self._texts.setdefault(text, text))
            self.places.append(place)
            self.sources.append(u)
            self.targets.append(v)
        if max(u, v, len(self.places)) >= self.options.max_edges:
            self.expect(place, len(self.index), len(self.places))

    def edges(
        self,
        places: Sequence[int],
        sources: Iterable[str],
        targets: Iterable[str],
        columns: Mapping[str, Sequence[str]],
    ) -> None:
        """Many edges at once, as columns: several times quicker than `edge`."""
        ends = list(map(self.index.__getitem__, chain.from_iterable(zip(sources, targets))))
        us, vs = ends[::2], ends[1::2]
        kept = [True] * len(us) if self.two_sided else list(map(ne, us, vs))
        if not all(kept):
            self.loops.extend(place for place, keep in zip(places, kept) if not keep)
            check_count(len(self.loops), "self-loops")
        for name, texts in columns.items():
            self.check_numbers(places, name, texts)
            self.column(name).extend(compress(map(self._texts.setdefault, texts, texts), kept))
        self.places.extend(compress(places, kept))
        self.sources.extend(compress(us, kept))
        self.targets.extend(compress(vs, kept))
        if len(self.places) > self.options.max_edges:
            self.expect(self.places[self.options.max_edges], edges=len(self.places))
        if places:
            self.expect(places[-1], vertices=len(self.index))

    def check_number(self, place: int, name: str, text: str, beside: Iterable[str] = ()) -> None:
        """Refuse a weight past the limits on numbers now, and not when the whole file is read."""
        suspect = len(text) > MAX_CHARACTERS or _LONG_EXPONENT.search(text)
        if suspect and is_number(text) and self._may_be_weight(name, beside):
            try:
                parse_number(text.replace(",", "."), self.max_characters)
            except InputError as error:
                raise bad_weight(self.at(place), error) from None

    def check_numbers(self, places: Iterable[int], name: str, texts: Sequence[str]) -> None:
        """`check_number` for a column, skipped when no text in it can be past a limit."""
        longest = max(map(len, texts), default=0)
        if longest > MAX_CHARACTERS or _LONG_EXPONENT.search(" ".join(texts)):
            for place, text in zip(places, texts):
                self.check_number(place, name, text)

    def _may_be_weight(self, name: str, beside: Iterable[str]) -> bool:
        if self.options.unit_weights or name == self.options.color:
            return False
        if self.options.weight is not None:
            return vocabulary.same_name(name, self.options.weight)
        if self.weight is not None:
            return name == self.weight
        if any(map(vocabulary.like_weight, [name, *beside, *self._kept, *self.defaults])):
            return vocabulary.like_weight(name)
        return not self.is_unlikely_weight(name)

    def is_unlikely_weight(self, name: str) -> bool:
        return (
            name in self.decoration or vocabulary.like_serial(name) or vocabulary.like_color(name)
        )

    def keeps(self, name: str) -> bool:
        """Whether to store an attribute. A file could otherwise give each edge a new column."""
        if name not in self._kept:
            asked = filter(None, (self.options.weight, self.options.color))
            self._kept[name] = (
                len(self._kept) < MAX_COLUMNS
                or any(vocabulary.same_name(name, wanted) for wanted in asked)
                or name in ("weight", "Weight", "color", "Color")
            )
            if len(self._kept) == MAX_COLUMNS + 1:
                fact = f"Only the first {MAX_COLUMNS} {self.noun}s were searched for weights."
                self.note(fact, Setting("name a later one", "weight"))
        return self._kept[name]

    @property
    def attributes(self) -> list[str]:
        return list(dict.fromkeys([*self._columns, *filter(self.keeps, self.defaults)]))

    def column(self, name: str) -> list[str]:
        """An attribute's text for each edge so far, blank where an edge has none."""
        column = self._columns.setdefault(name, [])
        if len(column) < len(self.places):
            column.extend(repeat("", len(self.places) - len(column)))
        return column

    def offer(self, option: str, chosen: Any, values: Iterable[Any]) -> None:
        """Note the other values that an option could sensibly have."""
        if others := [value for value in values if value != chosen]:
            self.choices.append(Choice(option, (chosen, *others)))

    def choose(self, option: str, names: Sequence[str], things: str) -> str:
        """Which of the several instances or sheets in a file to read."""
        wanted = getattr(self.options, option)
        self.consulted.add(option)
        if wanted is None and len(names) > 1:
            cause = f"The file holds {len(names):,} {things}: {quoted_list(names)}."
            raise refusal(cause, Setting("choose one", option, tuple(names)))
        chosen = names[0] if wanted is None else vocabulary.find(option, wanted, names)
        self.offer(option, chosen, names)
        return chosen

    def wants_graph(self, number: int) -> bool:
        """Whether to read this graph (from 1) of a file that may hold several."""
        return (self.options.instance or "1").strip() == str(number)

    def count_graphs(self, count: int) -> None:
        """Refuse a file with no graph, or with several if the user has not said which to read."""
        if not count:
            raise InputError(f"This {self.title} file holds no graph.")
        self.choose("instance", [str(number + 1) for number in range(count)], "graphs")

    def place_of(self, edge: int) -> Place:
        """Where an edge is. Its ends help in a file that is all one line."""
        keys = list(self.index)
        ends = " – ".join(quoted(keys[side[edge]]) for side in (self.sources, self.targets))
        return Place(self.places[edge], self.unit, ends if len(keys) > 2 else "")


def bad_weight(place: Place, error: InputError) -> InputError:
    return refusal(f"the weight {error.cause}.", "Correct it.", UNIT_WEIGHTS, at=place)
