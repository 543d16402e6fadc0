"""The options that a user can give an algorithm: Harmonic's M, and the root of a search."""

from __future__ import annotations

from dataclasses import dataclass

from wecolor.errors import InputError
from wecolor.model.instance import Instance, vertex_name
from wecolor.model.weights import is_integer
from wecolor.wording import quoted

TYPES = 12
TYPE_RANGE = range(2, 101)


@dataclass(frozen=True)
class Options:
    """The parameters of the algorithms that have any."""

    types: int = TYPES
    root: str | None = None

    def __post_init__(self) -> None:
        if not is_integer(self.types) or self.types not in TYPE_RANGE:
            raise InputError(f"M, the number of types, must be from 2 to 100, not {self.types!r}.")
        object.__setattr__(self, "types", int(self.types))
        if self.root is not None:  # `from_edges` turns the vertex 1 into "1".
            object.__setattr__(self, "root", vertex_name(self.root))

    def checked_for(self, instance: Instance) -> Options:
        """Refuse a root that is no vertex, whether or not an algorithm would come to use it."""
        self.root_in(instance)
        return self

    def root_in(self, instance: Instance) -> int | None:
        """The index of the chosen root, if one was chosen."""
        if self.root is None:
            return None
        if self.root not in instance.vertices:
            raise InputError(f"The root {quoted(self.root)} is not a vertex of this instance.")
        return instance.vertices.index(self.root)
