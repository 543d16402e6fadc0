"""Named instances, each with the algorithm that it shows best and what to watch for."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from wecolor.algorithms.entry import Algorithm
from wecolor.errors import InputError
from wecolor.formats import read
from wecolor.model.document import Document, Replay
from wecolor.model.instance import Instance
from wecolor.wording import quoted

FOLDER = Path(__file__).parent / "instances"
DEFAULT = "first-look"


class Example(NamedTuple):
    title: str
    algorithm: str
    watch: str


EXAMPLES = {
    DEFAULT: Example(
        "A first look",
        "harmonic",
        "At every vertex a color is a bin that holds at most 1. "
        "Watch the fourth edge: it does not fit, so a color closes.",
    ),
    "bin-packing": Example(
        "Plain bin packing",
        "next-fit",
        "With two vertices, edges are items and colors are bins. Watch the room that each closed "
        "bin wastes.",
    ),
    "ffd-misses-m": Example(
        "Sorting is not enough",
        "first-fit-decreasing",
        "The two heaviest items share a bin, and that costs a third bin where two would do.",
    ),
    "exact-sum": Example(
        "Three items, three types",
        "harmonic",
        "The weights sum to exactly 1, yet Harmonic gives each type a bin of its own.",
    ),
    "light-star": Example(
        "Light star",
        "next-fit",
        "One color would hold everything, but each neighbor gets its own: the t in the bound.",
    ),
    "odd-cycle": Example(
        "Odd cycle",
        "first-fit",
        "Two colors alternate around the cycle until the last edge meets both.",
    ),
    "petersen": Example(
        "Petersen graph",
        "best",
        "With weights of 1 this is classical edge coloring. Every degree is 3, and it takes 4.",
    ),
    "fat-triangle": Example(
        "Fat triangle",
        "first-fit",
        "No two edges can share a color, so it takes 3m/2 colors whatever the algorithm.",
    ),
    "clos": Example(
        "Clos network",
        "first-fit",
        "Calls from inputs to outputs. Press “As a switch” to see each color as a middle switch.",
    ),
    "five-fourths": Example(
        "Five fourths",
        "first-fit-decreasing",
        "u and v each need 4 bins, but only by packing their shared edges in different ways.",
    ),
    "four-thirds": Example(
        "Four thirds",
        "tree-next-fit",
        "A tree that needs 4m/3 colors. Watch p2–leaf2 take colors 1 and 3.",
    ),
    "two-cycles": Example(
        "Edge-disjoint cycles",
        "bfs-packing",
        "Each visited vertex is packed optimally; closing the triangle costs the one extra color.",
    ),
    "mixed-forest": Example(
        "Multigraph tree",
        "tree-next-fit",
        "The open color is handed from each parent to its children. Try another root.",
    ),
    "tight-next-fit": Example(
        "Tight for Next-Fit",
        "next-fit",
        "Every color closes half empty, and then the hub finds the low colors taken.",
    ),
    "tight-harmonic": Example(
        "Tight for Harmonic",
        "harmonic",
        "Weights just over 1/2, 1/3 and 1/7 would share bins well, and Harmonic keeps them apart.",
    ),
    "tree-harmonic-exceeds": Example(
        "Past the paper's claim",
        "tree-harmonic",
        "Go to the last step: the claimed bound is exceeded, and the proved one holds.",
    ),
}


@cache
def instance_of(name: str) -> Instance:
    if name not in EXAMPLES:
        raise InputError(f"There is no example {quoted(name)}. Choose: {', '.join(EXAMPLES)}.")
    return read(FOLDER / f"{name}.csv")


def example(name: str) -> Document:
    """The example, set to open on its algorithm."""
    instance, entry = instance_of(name), EXAMPLES[name]
    return Document(instance, entry.title, replay=Replay(entry.algorithm))


def example_name(document: Document) -> str | None:
    """The name of the example that the document holds, or None if it is none or was edited."""
    named = (name for name, entry in EXAMPLES.items() if entry.title == document.name)
    return next((name for name in named if instance_of(name) == document.instance), None)


def example_for(entry: Algorithm) -> Document:
    """An example that the algorithm applies to, set to open on it."""
    names = sorted(EXAMPLES, key=lambda name: EXAMPLES[name].algorithm != entry.name)
    order = [name for name in names if instance_of(name).t > 1]
    name = next(name for name in order if not entry.obstacle(instance_of(name)))
    return replace(example(name), replay=Replay(entry.name))
