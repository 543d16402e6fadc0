"""The bookkeeping of room per color, against plain Fractions."""

import random
from collections import defaultdict
from fractions import Fraction
from itertools import count, islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

import wecolor
from tests.support import instances, weights
from wecolor import Instance
from wecolor.algorithms.loads import masks, room
from wecolor.algorithms.loads.exact import EmptyFinder
from wecolor.model.sizes import Sizes

HAIRS = [Fraction(sign, 10**45 + i) for sign in (-1, 1) for i in range(1, 4)]
PALETTES = {
    "unit": [Fraction(1)],
    "over half": [Fraction(1, 2) + HAIRS[-1], Fraction(3, 5)],
    "half and over": [Fraction(1, 2), Fraction(3, 5)],
    "twentieths": [Fraction(k, 20) for k in range(21)],
    "many": [Fraction(k, 997) for k in range(100, 998)],
    "hairs": [Fraction(1, k) + hair for k in (2, 3, 4) for hair in (0, *HAIRS)],
    "complements": [w for hair in HAIRS for w in (Fraction(1, 3) + hair, Fraction(2, 3) - hair)],
}


@pytest.fixture(params=[4, masks.PAGE], ids="pages of {}".format)
def page(request, monkeypatch):
    """Short pages make a small instance cross many of them."""
    for module in masks, room:
        monkeypatch.setattr(module, "PAGE", request.param)
        monkeypatch.setattr(module, "FULL", (1 << request.param) - 1)


class Plain:
    def __init__(self, instance):
        self.edges, self.loads = instance.edges, defaultdict(Fraction)

    def fits(self, edge, color):
        u, v, weight = self.edges[edge]
        return all(self.loads.get((end, color), 0) + weight <= 1 for end in (u, v))

    def place(self, edge, color):
        u, v, weight = self.edges[edge]
        self.loads[u, color] += weight
        self.loads[v, color] += weight


def random_instance(rng, palette):
    return Instance.from_edges(
        [(*rng.sample(range(4), 2), rng.choice(PALETTES[palette])) for _ in range(120)], range(4)
    )


@pytest.mark.parametrize("palette", PALETTES)
def test_room_finds_the_colors_that_fractions_do(page, palette):
    rng = random.Random(palette)
    instance = random_instance(rng, palette)
    bins, plain = room.RoomFinder(instance), Plain(instance)
    for edge in range(instance.size):
        roomy = list(islice((c for c in count(1) if plain.fits(edge, c)), 3))
        assert bins.least_with_room(edge) == roomy[0]
        assert [c for c in range(1, roomy[-1] + 1) if bins.fits(edge, c)] == roomy
        other = rng.randrange(instance.size)
        both = (c for c in count(1) if plain.fits(edge, c) and plain.fits(other, c))
        assert list(islice(bins.colors_with_room([edge, other]), 3)) == list(islice(both, 3))
        color = rng.choices(roomy, [6, 1, 1])[0]
        bins.place(edge, color)
        plain.place(edge, color)


@pytest.mark.parametrize("palette", PALETTES)
def test_bins_find_the_empty_colors_and_the_fits_that_fractions_do(page, palette):
    rng = random.Random(palette)
    instance = random_instance(rng, palette)
    bins, plain = EmptyFinder(instance), Plain(instance)
    for edge, (u, v, weight) in enumerate(instance.edges):
        empty = next(c for c in count(1) if not {(u, c), (v, c)} & plain.loads.keys())
        assert bins.least_empty(int(u), int(v)) == empty
        assert next(bins.empty_colors(int(u))) == next(
            c for c in count(1) if (u, c) not in plain.loads
        )
        other = rng.randrange(instance.size)
        for color in range(1, empty + 1):
            assert bins.fits(edge, color) == plain.fits(edge, color)
            load = plain.loads.get((u, color), 0) + weight + instance.weights[other]
            assert bins.fits_at(int(u), color, [edge, other]) == (load <= 1)
        color = rng.choice([c for c in range(1, empty + 1) if plain.fits(edge, c)])
        bins.place(edge, color)
        plain.place(edge, color)


def test_color_sets_match_plain_sets(page):
    rng = random.Random(0)
    sets, plain = masks.ColorSets(3), [set(), set(), set()]
    for _ in range(2000):
        u, v, color = rng.randrange(3), rng.randrange(3), rng.randint(1, 20)
        if color in plain[u] and rng.random() < 0.15:
            sets.remove(u, color)
            plain[u].remove(color)
        else:
            sets.add(u, color)
            plain[u].add(color)
        assert sets.least_missing(u, v) == min(set(range(1, 22)) - plain[u] - plain[v])


@pytest.mark.parametrize("palette", PALETTES)
def test_first_fit_matches_plain_fractions_across_pages(page, palette):
    assert_first_fit(random_instance(random.Random(palette), palette))


@given(instances())
def test_first_fit_matches_plain_fractions(instance):
    assert_first_fit(instance)


def assert_first_fit(instance):
    plain, colors = Plain(instance), []
    for edge in range(instance.size):
        colors.append(next(c for c in count(1) if plain.fits(edge, c)))
        plain.place(edge, colors[-1])
    assert wecolor.color(instance, "first-fit").colors == colors


def test_first_fit_goes_back_across_full_size_pages():
    heavy = masks.PAGE + 500
    edges = [("a", "b", 1)] * masks.PAGE + [("a", "b", 0.6)] * heavy + [("a", "b", 0.4)] * heavy
    filled = range(masks.PAGE + 1, masks.PAGE + heavy + 1)
    colors = wecolor.color(Instance.from_edges(edges), "first-fit").colors
    assert colors == [*range(1, masks.PAGE + 1), *filled, *filled]


@given(st.lists(weights), st.sampled_from([8, 30, 128]), weights)
def test_sizes_enclose_and_order_the_weights(values, bits, threshold):
    sizes = Sizes(values, bits)
    assert sizes.unit.bit_length() <= bits
    for weight, down, up, rank in zip(values, sizes.down, sizes.up, sizes.ranks, strict=True):
        assert down <= weight * sizes.unit <= up <= down + (not sizes.exact)
        assert rank == sum(other > weight for other in set(values))
    order = sorted(range(len(values)), key=lambda i: -values[i])
    assert sizes.heaviest_first() == order
    assert sizes.heaviest_first(over=threshold) == [i for i in order if values[i] > threshold]
