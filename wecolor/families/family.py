"""A family and its parameters, from which the command's flags and the app's form are built."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from wecolor.errors import InputError
from wecolor.formats.options import MAX_EDGES
from wecolor.model.instance import Instance
from wecolor.model.weights import is_integer
from wecolor.wording import quoted

Value = int | str


class Parameter(NamedTuple):
    """A whole number in a range, or one of some names."""

    name: str
    label: str
    help: str
    default: Value
    values: range | tuple[str, ...]

    def check(self, value: Any) -> Value:
        """Return the value, with a numpy integer made plain, or refuse it if it is not allowed."""
        if is_integer(value):
            value = int(value)
        if isinstance(value, Value) and type(value) is type(self.default) and value in self.values:
            return value
        if isinstance(self.values, range):
            allowed = f"a whole number from {self.values[0]:,} to {self.values[-1]:,}"
        else:
            allowed = f"one of {', '.join(self.values)}"
        raise InputError(f"{self.label} must be {allowed}, not {quoted(str(value))}.")


def count(name: str, help: str, default: int, least: int = 1) -> Parameter:
    """A parameter that counts something."""
    return Parameter(name, name.capitalize(), help, default, range(least, MAX_EDGES + 1))


@dataclass(frozen=True, kw_only=True)
class Family:
    """A generator of instances."""

    name: str
    title: str
    summary: str
    parameters: tuple[Parameter, ...]
    size: Callable[..., tuple[int, int]]
    """Returns the numbers of vertices and edges to expect, and refuses impossible parameters."""
    build: Callable[..., Instance]
    """Returns the instance, given a `Dice` and the parameters."""
    grows: str
    """The parameter that an experiment sweeps unless told otherwise."""
    seeded: bool = True
    """False when the seed changes nothing."""

    def parameter(self, name: str) -> Parameter:
        by_name = {parameter.name: parameter for parameter in self.parameters}
        if name not in by_name:
            raise InputError(
                f"{self.name} has no parameter {quoted(name)}. It has: {', '.join(by_name)}."
            )
        return by_name[name]

    def settle(self, given: Mapping[str, Value], max_edges: int = MAX_EDGES) -> dict[str, Value]:
        """Check the given parameters, and return them with the defaults filled in."""
        settled = {parameter.name: parameter.default for parameter in self.parameters}
        settled |= {name: self.parameter(name).check(value) for name, value in given.items()}
        check_size(*self.size(**settled), max_edges)
        return settled


def check_size(vertices: int, edges: int, limit: int) -> None:
    for number, things in (edges, "edges"), (vertices, "vertices"):
        if number > limit:
            raise InputError(f"That can make {number:,} {things}, past the limit of {limit:,}.")
