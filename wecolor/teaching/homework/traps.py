"""The textbook inputs on which an algorithm wastes colors, from which a "build" key is taken."""

from __future__ import annotations

from collections.abc import Iterator
from string import ascii_lowercase
from typing import Any

Row = list[Any]


def known(shape: str, capacity: int, most: int) -> list[list[Any]]:
    """The inputs of at most `most` edges, shortest first, in the form of answers."""
    traps: list[list[Any]]
    if shape == "items":
        traps = list(_items(capacity, most))
    elif shape == "edges":
        traps = list(_forests(most))
    else:
        traps = [[["a", "b", size] for size in sizes] for sizes in _items(capacity, most)]
        traps += [[[*ends, capacity] for ends in forest] for forest in _forests(most)]
        # A color that belongs to one pair is wasted on a light edge.
        traps += [
            [["a", leaf, 1] for leaf in ascii_lowercase[1 : k + 1]] for k in range(2, most + 1)
        ]
    return sorted((trap for trap in traps if len(trap) <= most), key=len)


def _items(capacity: int, most: int) -> Iterator[list[int]]:
    under_half = (capacity - 1) // 2
    for k in range(1, most // 2 + 1):
        # The small halves pair up, and leave no room for the large ones.
        yield [under_half] * 2 * k + [capacity - under_half] * 2 * k
        # Each full item closes a bin that is nearly empty.
        yield [1, capacity] * k + [1]
    # One small item of each of Harmonic's types.
    one_of_each = sorted({capacity // k for k in range(2, 13)} - {0})
    yield from (one_of_each[:k] for k in range(2, len(one_of_each) + 1))
    # Sorting puts the two large items together, and then four small ones need two bins.
    small = capacity // 4 + 1
    yield [capacity - 2 * small] * 2 + [small] * 4


def _forests(most: int) -> Iterator[list[Row]]:
    """Δ stars take the same Δ − 1 colors, and then a hub's edges to their centers need Δ more."""
    for degree in range(2, int(most**0.5) + 1):
        hub, *names = list(ascii_lowercase[: degree * degree + 1])
        stars = [names[i::degree] for i in range(degree)]
        leaves = [[center, leaf] for center, *rest in stars for leaf in rest]
        yield leaves + [[hub, center] for center, *_ in stars]
