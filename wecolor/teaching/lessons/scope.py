"""One screen in one state: its sliders' values, its instance, and the names that templates use."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from wecolor.errors import InputError
from wecolor.families import examples, generate
from wecolor.families.adversaries import adversary
from wecolor.formats import parse
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES
from wecolor.teaching.lessons import templates
from wecolor.teaching.lessons.course import Table, check_keys
from wecolor.teaching.lessons.facts import FUNCTIONS, Facts
from wecolor.wording import quoted

State = Mapping[str, str]
"""As in an address: each slider's value by its name, and `guess`, `moves` and `tried`."""

_MOST_VALUES = 1000


class Slider(NamedTuple):
    """A number to slide, or a few options to choose from. `values` has each by its text."""

    label: str
    values: dict[str, Any]
    start: str
    options: list[str] | None = None

    @classmethod
    def read(cls, table: Table) -> Slider:
        check_keys(table, ("label", "from", "to", "step", "start", "options"), "A slider")
        if options := table.get("options"):
            names = {name: name for name in options}
            return cls(
                table["label"], names, table.get("start", next(iter(names))), [*options.values()]
            )
        first, step = table["from"], table.get("step", 1)
        steps = (table["to"] - first) // step
        if not 0 < steps <= _MOST_VALUES:
            raise InputError(f"A slider has from 2 to {_MOST_VALUES:,} values.")
        values = {text_of(first + i * step): first + i * step for i in range(steps + 1)}
        return cls(table["label"], values, text_of(table.get("start", first)))


def text_of(value: Any) -> str:
    return str(templates.written(value))


class Scope:
    def __init__(self, table: Table, state: State) -> None:
        self.table, self.state = table, state
        self.sliders = {name: Slider.read(each) for name, each in table.get("sliders", {}).items()}
        self.names: dict[str, Callable[[], Any]] = {}
        """What the task adds."""
        self._known: dict[str, Any] = {}

    def setting(self, name: str) -> str:
        """The text of a slider's value. One that the slider does not have counts as its start."""
        slider = self.sliders[name]
        return self.state[name] if self.state.get(name) in slider.values else slider.start

    def get(self, key: str, default: Any = None) -> Any:
        """A value of the screen's, with its templates computed."""
        return self.fill(self.table.get(key, default))

    def need(self, key: str) -> Any:
        if key not in self.table:
            raise InputError(f"The task {quoted(self.table['task'])} needs the key {quoted(key)}.")
        return self.get(key)

    def fill(self, value: Any) -> Any:
        return templates.fill(value, self.lookup)

    def lookup(self, name: str) -> Any:
        if name not in self._known:
            self._known[name] = self._compute(name)
        return self._known[name]

    def _compute(self, name: str) -> Any:
        if name in self.sliders:
            return self.sliders[name].values[self.setting(name)]
        if name in self.table.get("let", {}):
            return self.fill(self.table["let"][name])
        if name in self.names:
            return self.names[name]()
        if name in FUNCTIONS:
            return FUNCTIONS[name]
        if name.startswith("_") or name not in dir(self.facts):
            raise InputError(f"Nothing is called {quoted(name)}.")
        return getattr(self.facts, name)

    @property
    def algorithm(self) -> str:
        return str(self.get("algorithm", "first-fit"))

    @property
    def types(self) -> int:
        return int(self.get("types", TYPES))

    @cached_property
    def facts(self) -> Facts:
        return Facts(self.instance, self.algorithm, self.types)

    @cached_property
    def instance(self) -> Instance:
        """A game replaces it with what has been sent."""
        capacity = self.get("capacity")
        if "example" in self.table:
            return examples.instance_of(self.get("example"))
        if "family" in self.table:
            return _generated(**self.get("family"))
        if "adversary" in self.table:
            game = self.get("adversary")
            return adversary(game["name"], game["against"]).instance
        if "edges" not in self.table:
            return Instance.from_sizes(self.get("sizes", []), capacity)
        edges = self.get("edges")
        if isinstance(edges, str):
            return _typed(edges, capacity)
        return Instance.from_edges(edges, capacity=capacity)


@lru_cache(64)
def _generated(name: str, **parameters: Any) -> Instance:
    return generate(name, **parameters)


@lru_cache(256)
def _typed(edges: str, capacity: Fraction | None) -> Instance:
    return parse(edges.replace(",", "\n"), capacity=capacity)
