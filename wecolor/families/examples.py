"""Named instances, each with the algorithm that it shows best and what to watch for."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

from wecolor.algorithms.entry import Algorithm
from wecolor.errors import InputError
from wecolor.formats import read
from wecolor.model.document import Document, Replay
from wecolor.model.instance import Instance
from wecolor.model.structure import Subject
from wecolor.wording import quoted

FOLDER = Path(__file__).parent / "instances"
DEFAULT = "first-look"


class Example(NamedTuple):
    title: str
    subject: Subject
    algorithm: str
    watch: str
    capacity: int = 1
    """What a weight of 1 is in the units that the example is shown in."""


EXAMPLES = {
    DEFAULT: Example(
        "A first look",
        "weighted",
        "harmonic",
        "At every vertex a color is a bin that holds at most 1. "
        "Watch the fourth edge: it does not fit, so a color closes.",
    ),
    "bin-packing": Example(
        "Plain bin packing",
        "bin-packing",
        "next-fit",
        "With two vertices, edges are items and colors are bins. Watch the room that each closed "
        "bin wastes.",
    ),
    "three-fits": Example(
        "Three ways to fit",
        "bin-packing",
        "best-fit",
        "Best-Fit drops the 3 into the fullest bin with room, and ends with three bins. First-Fit"
        " and Worst-Fit both need a fourth.",
        capacity=10,
    ),
    "ffd-misses-m": Example(
        "Sorting is not enough",
        "bin-packing",
        "first-fit-decreasing",
        "The two heaviest items share a bin, and that costs a third bin where two would do.",
    ),
    "exact-sum": Example(
        "Three items, three types",
        "bin-packing",
        "harmonic",
        "The weights sum to exactly 1, yet Harmonic gives each type a bin of its own.",
    ),
    "next-fit-twice": Example(
        "Next-Fit wastes half",
        "bin-packing",
        "next-fit",
        "Each item of 1 keeps the next 50 out, so every bin closes half empty: 10 where 6 would "
        "do.",
        capacity=100,
    ),
    "first-fit-17-10": Example(
        "First-Fit at its worst",
        "bin-packing",
        "first-fit",
        "The small items come first and fill bins of their own. That makes 17 bins where 10 would"
        " do, which is exactly the bound.",
        capacity=101,
    ),
    "ffd-11-9": Example(
        "Sorted, at its worst",
        "bin-packing",
        "first-fit-decreasing",
        "Each 51 takes a 27, and wastes the room that a 26 and a 23 would fill: 11 bins where 9 "
        "would do.",
        capacity=100,
    ),
    "odd-cycle": Example(
        "Odd cycle",
        "edge-coloring",
        "first-fit",
        "Two colors alternate around the cycle until the last edge meets both.",
    ),
    "timetable": Example(
        "A school timetable",
        "edge-coloring",
        "konig",
        "Teachers meet classes, and each color is a period. At steps 9 and 11 no period is free "
        "for both, so two periods swap along a path.",
    ),
    "vizing-fan": Example(
        "Vizing's fan",
        "edge-coloring",
        "vizing",
        "Every degree is 4, so 5 colors must do. The last three edges find none missing at both "
        "ends: watch the fan grow and shift.",
    ),
    "petersen": Example(
        "Petersen graph",
        "edge-coloring",
        "best",
        "With weights of 1 this is classical edge coloring. Every degree is 3, and it takes 4.",
    ),
    "shannon-triangle": Example(
        "Shannon's triangle",
        "edge-coloring",
        "vizing",
        "Every two edges meet, so degree 4 takes 6 colors. That meets both Δ + μ and 3Δ/2.",
    ),
    "fat-triangle": Example(
        "Fat triangle",
        "edge-coloring",
        "first-fit",
        "No two edges can share a color, so it takes 3m/2 colors whatever the algorithm.",
    ),
    "light-star": Example(
        "Light star",
        "weighted",
        "next-fit",
        "One color would hold everything, but each neighbor gets its own: the t in the bound.",
    ),
    "clos": Example(
        "Clos network",
        "weighted",
        "first-fit",
        "Calls from inputs to outputs. Press “As a switch” to see each color as a middle switch.",
    ),
    "five-fourths": Example(
        "Five fourths",
        "weighted",
        "first-fit-decreasing",
        "u and v each need 4 bins, but only by packing their shared edges in different ways.",
    ),
    "four-thirds": Example(
        "Four thirds",
        "weighted",
        "tree-next-fit",
        "A tree that needs 4m/3 colors. Watch p2–leaf2 take colors 1 and 3.",
    ),
    "two-cycles": Example(
        "Edge-disjoint cycles",
        "weighted",
        "bfs-packing",
        "Each visited vertex is packed optimally; closing the triangle costs the one extra color.",
    ),
    "mixed-forest": Example(
        "Multigraph tree",
        "weighted",
        "tree-next-fit",
        "The open color is handed from each parent to its children. Try another root.",
    ),
    "tight-next-fit": Example(
        "Tight for Next-Fit",
        "weighted",
        "next-fit",
        "Every color closes half empty, and then the hub finds the low colors taken.",
    ),
    "tight-harmonic": Example(
        "Tight for Harmonic",
        "weighted",
        "harmonic",
        "Weights just over 1/2, 1/3 and 1/7 would share bins well, and Harmonic keeps them apart.",
    ),
    "tree-harmonic-exceeds": Example(
        "Past the paper's claim",
        "weighted",
        "tree-harmonic",
        "Go to the last step: the claimed bound is exceeded. Tree Merged Harmonic keeps it.",
    ),
    "best-fit-trap": Example(
        "Trap for Best-Fit",
        "weighted",
        "best-fit",
        "Light edges are drawn into full colors, until a vertex has a little in each and its "
        "heavy edge fits none: 11 colors, and m is 2.",
    ),
    "worst-fit-trap": Example(
        "Trap for Worst-Fit",
        "weighted",
        "worst-fit",
        "Worst-Fit spreads light edges over every color, so the heavy edge after them fits none: "
        "5 colors, and m is 2.",
    ),
}


@cache
def instance_of(name: str) -> Instance:
    if name not in EXAMPLES:
        raise InputError(f"There is no example {quoted(name)}. Choose: {', '.join(EXAMPLES)}.")
    return replace(read(FOLDER / f"{name}.csv"), capacity=Fraction(EXAMPLES[name].capacity))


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
