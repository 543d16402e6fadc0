"""Ready-made sweeps. Each runs in seconds, on instances small enough for the app."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from wecolor.experiment.sweep import Sweep

_ONLINE = ("next-fit", "harmonic", "first-fit")


class ReadyMade(NamedTuple):
    title: str
    summary: str
    sweep: Sweep
    limits: Mapping[str, float] = {}
    """Horizontal lines to draw on the chart: the height of each, by its label."""


READY_MADE = {
    "harmonic-limit": ReadyMade(
        "Harmonic passes 3.3",
        "On its tight family, Harmonic's colors over m climb toward 3.381 as the hub gains spokes.",
        Sweep(
            "tight-harmonic",
            "spokes",
            (2, 3, 4, 6, 10, 16, 24),
            fixed={"groups": 42},
            algorithms=("harmonic",),
            time_limit=0,
        ),
        {"limit 3.381": 2 * 71 / 42},
    ),
    "next-fit-limit": ReadyMade(
        "Next-Fit passes 3.8",
        "On its tight family, every color closes half empty and Next-Fit climbs toward 4.",
        Sweep(
            "tight-next-fit",
            "spokes",
            (2, 3, 4, 6, 10, 16, 24, 32),
            fixed={"groups": 10},
            algorithms=("next-fit",),
            time_limit=0,
        ),
        {"limit 4": 4.0},
    ),
    "best-fit-unbounded": ReadyMade(
        "Best-Fit has no bound",
        "On its trap m stays 2, and Best-Fit takes as many colors as the trap asks for.",
        Sweep(
            "best-fit-trap",
            "colors",
            (2, 4, 8, 12, 16, 24, 32),
            algorithms=("best-fit", "first-fit"),
            time_limit=0,
        ),
    ),
    "worst-fit-unbounded": ReadyMade(
        "Worst-Fit has no bound",
        "On its trap m stays 2, and Worst-Fit takes as many colors as the trap asks for.",
        Sweep(
            "worst-fit-trap",
            "colors",
            (2, 4, 8, 12, 16, 24, 32),
            algorithms=("worst-fit", "first-fit"),
            time_limit=0,
        ),
    ),
    "cost-of-t": ReadyMade(
        "The cost of t",
        "The same number of light edges among more vertices: Next-Fit and Harmonic pay for "
        "every neighbor, and First-Fit does not.",
        Sweep(
            "random",
            "vertices",
            (2, 4, 8, 12, 16, 24, 32),
            fixed={"edges": 1000, "weights": "light"},
            algorithms=_ONLINE,
            time_limit=0,
        ),
    ),
    "random-input": ReadyMade(
        "First-Fit ahead on random input",
        "First-Fit has the weakest guarantee in m, yet on random edges it uses the fewest colors.",
        Sweep(
            "random",
            "edges",
            (50, 100, 200, 400, 800, 1600, 3200),
            fixed={"vertices": 8},
            algorithms=_ONLINE,
            time_limit=0,
        ),
    ),
}
