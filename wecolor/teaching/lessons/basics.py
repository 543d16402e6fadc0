"""The lessons on bin packing, on edge coloring, and on the weighted problem."""

from __future__ import annotations

from itertools import product

from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
from wecolor.teaching.lessons.lesson import Lesson, Question, Scene, optimum, solved
from wecolor.wording import listed


def bin_packing() -> Lesson:
    next_fit, first_fit = solved("bin-packing", "next-fit"), solved("bin-packing", "first-fit")
    harmonic, best = solved("bin-packing", "harmonic"), optimum("bin-packing")
    items = next_fit.instance
    types = sorted({step.type for step in harmonic.steps})
    e = next(e for e in range(items.size) if first_fit.colors[e] < next_fit.colors[e])
    weight = short_text(items.weights[e])
    return Lesson(
        [
            Scene(
                "Next-Fit",
                "With two vertices, every edge is an **item** and every color a **bin** of size "
                "1. Next-Fit keeps one bin open. When an item does not fit, that bin closes for "
                f"good, whatever room it has left. These {items.size} items take it "
                f"**{next_fit.colors_used} bins**.",
                next_fit,
            ),
            Scene(
                "First-Fit",
                "First-Fit never closes a bin: each item goes into the first one with room. Small "
                "items fill the gaps that large ones left, and the same items take "
                f"**{first_fit.colors_used} bins**. The price is looking at every bin.",
                first_fit,
            ),
            Scene(
                "Harmonic",
                "An item over 1/(k+1) and at most 1/k has **type k**; the lightest share type M. "
                "Harmonic runs Next-Fit on each type apart, so a bin of type k closes only when it "
                f"has k items. Here the types are {listed([*types])}, in **{harmonic.colors_used} "
                "bins**: on a short list, the open bin of each type is a large share.",
                harmonic,
            ),
            Scene(
                "The optimum",
                f"The weights sum to {short_text(items.n)}, so no packing has fewer than "
                f"{best.lower_bound} bins, and this one has **{best.colors_used}**. Finding it "
                "means seeing all the items first, and is NP-hard in general.",
                best,
                items.size,
            ),
        ],
        Question(
            f"Item {e + 1} weighs {weight}, and Next-Fit puts it in bin {next_fit.colors[e]}. "
            "Which bin does First-Fit put it in?",
            first_fit.colors[e],
            f"Step First-Fit to {e}, and look for the first bin with {weight} to spare.",
            f"Bin {first_fit.colors[e]} still has room for it, and Next-Fit had closed that bin.",
        ),
    )


def edge_coloring() -> Lesson:
    def cycle(length: int) -> Instance:
        return Instance.from_edges((v + 1, (v + 1) % length + 1, 1) for v in range(length))

    odd, even, petersen = optimum(cycle(5)), optimum(cycle(6)), optimum("petersen")
    complete = Instance.from_edges((u, v, 1) for u, v in product("abc", "xyz"))
    konig, greedy = optimum(complete), solved(complete, "first-fit")
    return Lesson(
        [
            Scene(
                "An odd cycle",
                "When every weight is 1, a bin holds one edge: edges that meet need different "
                f"colors. Every vertex here has {odd.m} edges. But two colors must alternate "
                f"around a cycle, and on {odd.instance.size} edges the last meets both, so it "
                f"takes **{odd.colors_used} colors**.",
                solved(odd.instance, "first-fit"),
            ),
            Scene(
                "The Petersen graph",
                "By Vizing's theorem, a simple graph needs its largest degree or one more. Here "
                f"every degree is {petersen.m}, and a complete search shows that "
                f"**{petersen.colors_used} colors** are needed. Try to beat that under "
                "*Color it yourself*.",
                petersen,
                petersen.instance.size,
            ),
            Scene(
                "König",
                "A bipartite graph has no odd cycle, and König proved that its largest degree "
                f"always suffices: here **{konig.colors_used} colors**, each a matching. It takes "
                f"planning, though. First-Fit, edge by edge, uses {greedy.colors_used}.",
                konig,
            ),
        ],
        Question(
            f"How many colors does a cycle of {even.instance.size} edges need?",
            even.colors_used,
            "Alternate two colors, and see what the last edge meets.",
            "An even cycle is bipartite, so its degree suffices.",
        ),
    )


def both_at_once() -> Lesson:
    first, tight, fat = optimum("first-look"), optimum("five-fourths"), optimum("fat-triangle")
    name = first.instance.vertices[first.m.vertex or 0]
    fatter = optimum(Instance.from_edges([(u, v, "2/3") for u, v in ("ab", "bc", "ca")] * 4))
    return Lesson(
        [
            Scene(
                "m is a lower bound",
                "With any weights, each vertex has a bin packing problem of its own, and an edge "
                "takes the same bin at both ends. Call **m** the most bins that one vertex needs "
                f"alone. No coloring has fewer colors. Here {name} needs {first.m}, since "
                f"{first.m.reason}, and a coloring with **{first.colors_used}** exists.",
                first,
                first.instance.size,
            ),
            Scene(
                "Ends that disagree",
                f"Here m is {tight.m}. To reach it, u must pack the shared edges in pairs, and v "
                "must keep them apart, one beside each heavier edge. They cannot both have their "
                f"way, so this tree needs **{tight.colors_used} colors**.",
                tight,
                tight.instance.size,
            ),
            Scene(
                "A fat triangle",
                "Any two of these edges meet at a vertex, and no two fit in one bin. So all "
                f"{fat.instance.size} need colors of their own: **{fat.colors_used} colors**, "
                f"though m is only {fat.m}. That is 3m/2.",
                fat,
                fat.instance.size,
            ),
        ],
        Question(
            f"Give the fat triangle {fatter.instance.size // 3} edges on each side, so that m is "
            f"{fatter.m}. How many colors does it need?",
            fatter.colors_used,
            "Can any two of its edges share a color?",
            "No two edges can share a color, so it needs one for each.",
        ),
    )
