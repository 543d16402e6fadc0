"""An optimal coloring of up to 16 edges, by going through all their subsets."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from wecolor.model.instance import Instance

Subsets = NDArray[np.bool_]
"""A yes or no for each subset of the edges. Edge e is in the subset at index i if bit e is set."""


def optimal_within(instance: Instance, most: int) -> list[int] | None:
    """An optimal coloring, if it has at most `most` colors.

    Layer k holds the subsets that k colors can take. Each is a union of one from layer k − 1 and
    one from layer 1, and such unions are counted for all subsets at once by inclusion–exclusion.
    """
    layers = [one := _fit_in_one_color(instance)]
    below_one = _summed(one.astype(np.int32), np.add)
    while not layers[-1][-1]:
        if len(layers) >= most:
            return None
        # A product may wrap around, but the count that comes out is under 3¹⁶.
        pairs = _summed(layers[-1].astype(np.int32), np.add) * below_one
        layers.append(_summed(pairs, np.subtract) > 0)
    subsets, left, colors = np.arange(len(one)), len(one) - 1, [0] * instance.size
    for number, rest in enumerate([*layers[-2::-1], subsets == 0], 1):
        taken = int(np.argmax(one & (subsets & ~left == 0) & rest[left & ~subsets]))
        left &= ~taken
        colors = [number if taken >> e & 1 else c for e, c in enumerate(colors)]
    return colors


def _fit_in_one_color(instance: Instance) -> Subsets:
    unit = math.lcm(*(weight.denominator for weight in instance.weights))
    sizes = [weight.numerator * unit // weight.denominator for weight in instance.weights]
    fits = np.ones(1 << instance.size, bool)
    for edges in set(instance.incident):
        loads = np.zeros(1, np.int64 if unit < 2**58 else object)
        for e, size in enumerate(sizes):
            loads = np.concatenate([loads, loads + size if e in edges else loads])
        fits &= loads <= unit
    return fits


def _summed(counts: NDArray[np.int32], sign: np.ufunc) -> NDArray[np.int32]:
    """In place, each subset's sum over its own subsets. With `np.subtract`, the inverse."""
    for bit in range(len(counts).bit_length() - 1):
        halves = counts.reshape(-1, 2, 1 << bit)
        sign(halves[:, 1], halves[:, 0], out=halves[:, 1])
    return counts
