"""Deliberately faulty, and chatty: First-Fit that looks at one end only."""

from itertools import count

import wecolor

print("loading one-end")


@wecolor.online(bound="5m")
def one_end(edge, bins):
    print("placing", edge)
    return next(c for c in count(1) if bins.load(edge.source, c) + edge.weight <= 1)
