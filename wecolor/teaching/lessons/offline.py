"""The lessons on offline algorithms for trees and cycles, and on the paper's proofs."""

from __future__ import annotations

from wecolor.model.bounds import rho
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES
from wecolor.teaching.lessons.lesson import Lesson, Question, Scene, optimum, solved
from wecolor.teaching.lessons.online import census
from wecolor.wording import listed

_TREE = Instance.from_edges(
    zip("aaabbbccd", "bcdefghij", (0.6, 0.4, 0.7, 0.4, 0.5, 0.5, 0.6, 0.9, 0.3))
)


def shapes() -> Lesson:
    tree, cycles = solved(_TREE, "bfs-packing"), solved("two-cycles", "bfs-packing")
    forest = solved("mixed-forest", "tree-next-fit")
    return Lesson(
        [
            Scene(
                "Trees",
                "An **offline** algorithm sees the whole graph. On a tree, visit the vertices "
                "breadth first and pack each one optimally. Only the edge to its parent has a "
                "color already, so its bin takes that color and the other bins take the rest. "
                f"That always gives m colors: here **{tree.colors_used}**.",
                tree,
            ),
            Scene(
                "Edge-disjoint cycles",
                "The last edge of a cycle finds its far end partly colored. If no edge lies on two "
                "cycles, at most one such edge gets in a vertex's way, and one spare color settles "
                f"it: m + 1. Here m is {cycles.m} and it uses **{cycles.colors_used}**.",
                cycles,
            ),
            Scene(
                "Multigraph trees",
                "With parallel edges, a child inherits many colored edges, packed as its parent "
                "saw fit. Tree Next-Fit hands the open color down, so that each vertex sees one "
                f"unbroken run of Next-Fit. That gives 2m, with no t: here **{forest.colors_used} "
                f"colors**, with m = {forest.m}.",
                forest,
            ),
        ],
        Question(
            f"The graph with cycles has m = {cycles.m}. How few colors can any algorithm use on "
            "it?",
            optimum("two-cycles").colors_used,
            "Look at the triangle a, b, c.",
            "No two edges of the triangle fit together, so the spare color is really needed.",
        ),
    )


def notes() -> Lesson:
    past, three = solved("tree-harmonic-exceeds", "tree-harmonic"), solved("exact-sum", "harmonic")
    cycles, thirds = solved("two-cycles", "bfs-packing"), solved("four-thirds", "tree-next-fit")
    tight = solved("tight-harmonic", "harmonic")
    claimed, proved = past.bounds
    pair = [c for (_, v, _), c in zip(thirds.instance.edges, thirds.colors) if v == "leaf2"]
    return Lesson(
        [
            Scene(
                "Algorithm 4's bound",
                "Sannyasi's paper (arXiv:2012.15056) claims 1.693m + 12 for Tree Harmonic. Here m "
                f"is {past.m}, so that is {claimed.value}, and it uses **{past.highest_color}**. "
                "A child can inherit two part-filled colors of each type, and the proof counts "
                f"one; counting both gives {proved.formula} = {proved.value}. This is about the "
                "algorithm, not the instance, which has a coloring with "
                f"{optimum(past.instance).colors_used}. It also takes a closed color as never "
                "used again, as the paper defines it. One reading of the proof reuses them: that "
                "is no longer Harmonic, and stays under the claim here.",
                past,
                past.instance.size,
            ),
            Scene(
                "Lemma 2.3",
                f"The lemma bounds Harmonic's bins by a multiple of m alone. Here m is {three.m} "
                f"and Harmonic takes **{three.colors_used} bins**, of which "
                f"{census(three).closed} are closed. The bound is true of the closed bins, and "
                "that is all that Theorem 3.6 needs, so the theorem stands.",
                three,
                three.instance.size,
            ),
            Scene(
                "Theorem 4.1",
                "Its proof adds one color for the clashes that cycles cause, without showing that "
                "one suffices. The rule in the pseudocode here is ours. It completes the proof, "
                f"and proves the remark on m + y too. Here it uses **{cycles.colors_used} "
                f"colors**, with m = {cycles.m}.",
                cycles,
                cycles.instance.size,
            ),
            Scene(
                "Algorithm 3's ranges",
                "The paper speaks of a pair's colors as a contiguous range. They need not be: here "
                f"p2–leaf2 gets **{listed([*pair])}**. The bound of 2m does not depend on it.",
                thirds,
                thirds.instance.size,
            ),
            Scene(
                "3.386 is rounded",
                "The paper says so itself. With t small beside m, the ratio's limit is at most "
                f"twice Lee and Lee's {rho(TYPES)}, or about **{float(2 * rho(TYPES)):.5f}**. On "
                f"this small tight example it is {tight.colors_used / tight.m.upper:.2f}.",
                tight,
                tight.instance.size,
            ),
        ],
        Question(
            "By how many colors does Tree Harmonic exceed the claimed bound on the first instance?",
            past.highest_color - claimed.lower,
            "Compare its highest color with the claim, both shown beside the sentence.",
            f"It reaches {past.highest_color}, and the claim allows {claimed.value}. The proved "
            f"bound, {proved.value}, holds.",
        ),
    )
