"""The lessons on the online bounds, their tight examples, and Clos networks."""

from __future__ import annotations

from typing import NamedTuple

from wecolor.families import generate
from wecolor.model.bounds import rho
from wecolor.model.notation import short_text
from wecolor.model.options import TYPES
from wecolor.model.timeline import Timeline
from wecolor.results.result import Result
from wecolor.teaching.lessons.lesson import Lesson, Question, Scene, optimum, solved
from wecolor.wording import listed

TIGHT_SLIDERS = {"groups": (1, 12, 6), "spokes": (2, 8, 4)}


class Census(NamedTuple):
    """The colors in use at a vertex, when a replay ends."""

    vertex: str
    closed: int
    open: int


def census(result: Result) -> Census:
    """The closed and open colors at the vertex that has the most colors."""
    timeline, counts = Timeline(result.instance, result.steps), []
    for vertex, name in enumerate(result.instance.vertices):
        states = [held.state for held in timeline.bins(vertex, len(result.steps)).values()]
        counts.append(Census(name, states.count("closed"), states.count("open")))
    return max(counts, key=lambda count: count.closed + count.open)


def bounds() -> Lesson:
    first, star = solved("first-look", "next-fit"), solved("light-star", "next-fit")
    next_fit, harmonic = solved("tight-next-fit", "next-fit"), solved("tight-harmonic", "harmonic")
    closing = next(i for i, step in enumerate(first.steps, 1) if step.closed)
    at, there = census(next_fit), census(harmonic)
    m, t = next_fit.m.upper, next_fit.instance.t
    return Lesson(
        [
            Scene(
                "Open, closed, empty",
                "An **online** algorithm colors each edge as it arrives, for good. In Next-Fit, "
                "each pair of vertices has one **open** color. When an edge does not fit, that "
                "color is **closed**, and the least color that is **empty** at both ends opens. "
                f"That first happens at step {closing}.",
                first,
                closing,
            ),
            Scene(
                "4m + 2t",
                "A closed bin and the edge that closed it weigh over 1 together, so a vertex has "
                "under 2m closed colors, and one open color for each of at most t neighbors. "
                f"Count them in the small charts, at {at.vertex}: {at.closed} closed (2m is "
                f"{2 * m}) and {at.open} open (t is {t}). A new color must avoid both ends, which "
                f"doubles it: **4m + 2t = {next_fit.bounds[0].value}**. The highest here is "
                f"{next_fit.highest_color}.",
                next_fit,
                next_fit.instance.size,
                pin=next_fit.instance.vertices.index(at.vertex),
            ),
            Scene(
                "3.386m + 24t",
                f"Harmonic closes fuller bins: at most {float(rho(TYPES)):.3f}m at a vertex. But "
                f"it keeps up to {TYPES} open for each neighbor. At {there.vertex}: "
                f"{there.closed} closed (of at most {int(rho(TYPES) * harmonic.m.upper)}) and "
                f"{there.open} open (of at most {TYPES * harmonic.instance.t}). Doubled for the "
                f"two ends, that is **3.386m + 24t = {harmonic.bounds[0].value}**. The highest "
                f"here is {harmonic.highest_color}.",
                harmonic,
                harmonic.instance.size,
                pin=harmonic.instance.vertices.index(there.vertex),
            ),
            Scene(
                "Why t matters",
                "At each vertex a color belongs to one pair, so edges to different neighbors "
                f"never share one. This star has m = {star.m} and t = {star.instance.t}, and "
                f"Next-Fit uses **{star.colors_used} colors**. The bounds are good only when "
                "bundles are heavy and neighbors few.",
                star,
            ),
        ],
        Question(
            f"Next-Fit uses {star.colors_used} colors on the light star. How many does First-Fit "
            "use?",
            solved("light-star", "first-fit").colors_used,
            "First-Fit lets different pairs share a color. What do the weights sum to?",
            f"The weights sum to {short_text(star.instance.n)}, so the first color always has "
            "room.",
        ),
    )


def tight(groups: int, spokes: int) -> Lesson:
    harmonic = solved(generate("tight-harmonic", groups=groups, spokes=spokes), "harmonic")
    next_fit = solved(generate("tight-next-fit", groups=groups, spokes=spokes), "next-fit")
    before_hub = harmonic.instance.size * (spokes - 1) // spokes

    def ratio(result: Result) -> str:
        used, m = result.colors_used, result.m.upper
        return f"**{used:,} colors** where m is {m:,}, a ratio of **{used / m:.2f}**"

    weights = listed([*map(short_text, harmonic.instance.weights[:3])])
    return Lesson(
        [
            Scene(
                "Against Harmonic",
                f"A **group** is one bin's worth of edges: {weights}. Harmonic keeps them apart "
                "by type. First each pair u–v uses up the low colors; then the hub w joins every "
                f"u, and must start above them. That takes {ratio(harmonic)}. With many spokes "
                f"and a fourth item in each group, the ratio tends to {2 * 71 / 42:.3f}.",
                harmonic,
                before_hub,
            ),
            Scene(
                "Against Next-Fit",
                "Now a group is 1/2, δ, 1/2, δ for a tiny δ, so every color closes half empty. "
                f"The same two phases take {ratio(next_fit)}. With many groups and spokes it "
                "tends to 4, so the 4 in 4m + 2t cannot be lowered.",
                next_fit,
                next_fit.instance.size * (spokes - 1) // spokes,
            ),
        ],
        Question(
            f"Against Harmonic, the hub's first edge is edge {before_hub + 1:,}. Every color is "
            "still empty at the hub. Which does it get?",
            harmonic.colors[before_hub],
            "It must be empty at the other end too. How many colors has u1 used?",
            f"u1 has used every color up to {harmonic.colors[before_hub] - 1:,}.",
        ),
    )


def clos() -> Lesson:
    greedy, best = solved("clos", "first-fit"), optimum("clos")
    calls = greedy.instance
    e = greedy.colors.index(greedy.highest_color)
    u, v, weight = calls.edges[e]
    return Lesson(
        [
            Scene(
                "Calls as they come",
                "A **Clos network** has input, middle and output switches, and every link carries "
                "at most 1. A call is an edge from an input to an output, its weight is its "
                "bandwidth, and its color is the **middle switch** that it goes through. Routing "
                f"these {calls.size} calls as they come takes **{greedy.colors_used} switches**.",
                greedy,
                as_switch=True,
            ),
            Scene(
                "Rearranged",
                f"If calls may be moved, **{best.colors_used} switches** do, and m is {best.m}. "
                "How many a network must have, to be sure of any calls, is the weighted edge "
                "coloring problem on bipartite graphs. Press *As a switch* to see the same thing "
                "as a graph.",
                best,
                calls.size,
                as_switch=True,
            ),
        ],
        Question(
            f"Call {e + 1} goes from {u} to {v} and weighs {short_text(weight)}. Which middle "
            "switch does First-Fit send it through?",
            greedy.colors[e],
            f"Go to step {e}, and find the first switch with room on both of its links.",
            "Every lower switch is too full on the link in, or on the link out.",
        ),
    )
