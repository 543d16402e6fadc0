"""Where a question's instance comes from: the set's own text, an example, or a family."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from wecolor.errors import InputError
from wecolor.families import FAMILIES
from wecolor.families.dice import Dice
from wecolor.families.examples import EXAMPLES, instance_of
from wecolor.formats import ReadOptions, read_bytes
from wecolor.model.instance import Instance
from wecolor.teaching.homework.fields import Fields

MAX_EDGES = 60
CAPACITIES = range(1, 1_000_001)


class Source(NamedTuple):
    """`fixed` says that `draw` gives everyone the same instance."""

    draw: Callable[[Dice], Instance]
    fixed: bool


def read_source(fields: Fields) -> Source:
    given = [key for key in ("family", "instance", "example") if fields.get(key) is not None]
    if len(given) != 1:
        raise InputError(
            'It needs exactly one of family = "bin-packing" (each student draws their own), '
            'instance = "a b 0.6\\nb c 0.5" and example = "petersen".'
        )
    capacity = Fraction(fields.whole("capacity", 1, CAPACITIES))
    if given == ["family"]:
        return _family(fields, capacity)
    if given == ["example"]:
        instance = instance_of(fields.choice("example", EXAMPLES))
        instance = replace(instance, capacity=capacity) if capacity > 1 else instance
    else:
        instance = _typed(fields.text("instance", 5_000), capacity)
    _check_size(instance.size)
    return Source(lambda dice: without_isolated(instance), fixed=True)


def _family(fields: Fields, capacity: Fraction) -> Source:
    family = FAMILIES[fields.choice("family", FAMILIES)]
    parameters = family.settle({p.name: fields.get(p.name, p.default) for p in family.parameters})
    vertices, edges = family.size(**parameters)
    _check_size(edges)
    if vertices > 2 * MAX_EDGES:
        raise InputError(f"It has {vertices:,} vertices. Use at most {2 * MAX_EDGES}.")

    def draw(dice: Dice) -> Instance:
        return without_isolated(replace(family.build(dice, **parameters), capacity=capacity))

    return Source(draw, fixed=not family.seeded)


def _typed(text: str, capacity: Fraction) -> Instance:
    options = ReadOptions(capacity=capacity if capacity > 1 else None, max_edges=10_000)
    try:
        return read_bytes(text.encode(), "", options).document.instance
    except InputError as error:
        heavy = error.choice and error.choice.option == "capacity"
        fix = " Say what a bin holds, like this: capacity = 100" if heavy else ""
        raise InputError(f"Its instance cannot be read. {error.worded(None)}{fix}") from None


def _check_size(edges: int) -> None:
    if not 0 < edges <= MAX_EDGES:
        raise InputError(f"It has {edges:,} edges or items. Use from 1 to {MAX_EDGES}.")


def part_of(instance: Instance, edges: list[int]) -> Instance:
    """These edges in this order, and the vertices that they touch."""
    kept = sorted({ends[e] for ends in (instance.sources, instance.targets) for e in edges})
    index = {vertex: i for i, vertex in enumerate(kept)}
    return Instance(
        tuple(instance.vertices[vertex] for vertex in kept),
        tuple(index[instance.sources[e]] for e in edges),
        tuple(index[instance.targets[e]] for e in edges),
        tuple(instance.weights[e] for e in edges),
        capacity=instance.capacity,
    )


def without_isolated(instance: Instance) -> Instance:
    if len({*instance.sources, *instance.targets}) == len(instance.vertices):
        return instance
    return part_of(instance, list(range(instance.size)))
