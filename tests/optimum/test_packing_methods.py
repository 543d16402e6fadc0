"""Each method of packing alone against brute force, so that a cheaper one cannot cover for it."""

import math
import random
from collections import Counter
from fractions import Fraction
from itertools import islice, pairwise, product

import numpy as np
import pytest

import wecolor
from tests.optimum.test_packing_support import AMPLE, assert_packs, fewest_bins, triplets
from tests.support import PUBLIC_DATA, needs_public_data
from wecolor.optimum.bin_packing import branching, find_m, pack, pricing, solve
from wecolor.optimum.bin_packing.coarse import solve_coarsely
from wecolor.optimum.bin_packing.completion import complete_bins
from wecolor.optimum.bin_packing.exchange import exchange
from wecolor.optimum.bin_packing.interval import Interval
from wecolor.optimum.bin_packing.items import Items
from wecolor.optimum.bin_packing.lower import by_volume, stronger_bounds
from wecolor.optimum.bin_packing.node import Node
from wecolor.optimum.bin_packing.pricing import Knapsack
from wecolor.optimum.bin_packing.reduction import sure_bins
from wecolor.optimum.bin_packing.relaxation import Relaxation
from wecolor.optimum.deadline import Deadline

# In bins of 100, a fractional packing takes 9 and a whole one 10.
GAP = [20, 21, 21, 22, 24, 24, 25, 25, 26, 27, 27, 29, 31, 32, 33, 34, 34, 37, 37, 41]
GAP += [49, 51, 52, 54, 55, 69]


def interval_of(weights, capacity=1):
    ratios = (Fraction(weight, capacity).as_integer_ratio() for weight in weights)
    return Interval(Items(Counter(ratios)))


def run(work, interval):
    for _ in work:
        if interval.settled:
            break
    assert interval.items.packed_by(interval.plan)
    return interval.bound.bins, interval.upper


def small_instances():
    """Sizes, capacity and optimum; most are such that first-fit-decreasing misses it."""
    rng, found = random.Random(1), []
    while len(found) < 120:
        capacity = rng.choice([20, 30, 60, 100])
        heaviest = rng.choice([capacity // 2, capacity * 3 // 4])
        sizes = [rng.randint(capacity // 7, heaviest) for _ in range(rng.randint(5, 10))]
        interval = interval_of(sizes, capacity)
        if len(found) < 20 or interval.upper > math.ceil(sum(sizes) / capacity):
            optimum = fewest_bins(sizes, capacity)
            if len(found) < 60 or optimum < interval.upper:
                found.append((sizes, capacity, optimum))
    return found


@pytest.fixture(scope="module")
def small():
    return small_instances()


def test_no_quick_bound_exceeds_the_optimum(small):
    for sizes, capacity, optimum in small:
        items = interval_of(sizes, capacity).items
        assert max(by_volume(items), *stronger_bounds(items)).bins <= optimum


def test_no_bin_scores_more_than_a_quick_bound_allows():
    rng = random.Random(5)
    for _ in range(500):
        capacity = rng.randint(4, 40)
        cuts = sorted({0, capacity, *rng.choices(range(capacity), k=rng.randint(1, 5))})
        full_bin = [high - low for low, high in pairwise(cuts)]
        assert max(stronger_bounds(interval_of(full_bin * 30, capacity).items)).bins <= 30


def test_exchanges_save_bins_that_first_fit_decreasing_wastes():
    rng = random.Random(6)
    interval = interval_of([rng.randint(20_000, 60_000) for _ in range(150)], 10**5)
    solve.bound_quickly(interval)
    lower, greedy = interval.bound.bins, interval.upper
    assert lower <= run(islice(exchange(interval), 5000), interval)[1] < greedy


def test_sure_bins_keep_the_optimum(small):
    reduced = 0
    for sizes, capacity, optimum in small:
        items = interval_of(sizes, capacity).items
        bins, left = sure_bins(items)
        rest = [size for size, count in zip(items.sizes, left) for _ in range(count)]
        assert all(map(items.fits, bins))
        assert bins.total() + fewest_bins(rest, items.capacity) == optimum
        reduced += bool(bins)
    assert reduced > 10


def branch_and_price(interval):
    return branching.branch_and_price(interval, Deadline(AMPLE))


@pytest.mark.parametrize("method", [complete_bins, branch_and_price])
def test_an_exact_method_matches_brute_force(small, method):
    for sizes, capacity, optimum in small:
        interval = interval_of(sizes, capacity)
        interval.prove(by_volume(interval.items))
        assert run(method(interval), interval) == (optimum, optimum)


@pytest.mark.parametrize("method", [complete_bins, branch_and_price])
def test_only_a_complete_search_closes_the_gap_above_the_linear_program(method):
    interval = interval_of(GAP, 100)
    assert run(branching.relax(interval, Deadline(AMPLE)), interval) == (9, 10)
    assert run(method(interval), interval) == (10, 10)
    assert interval.bound.reason == "a complete search finds no way to fit its edges in 9 bins"


def test_a_search_that_drops_nodes_proves_nothing(monkeypatch):
    monkeypatch.setattr(branching, "MOST_CELLS", 0)
    monkeypatch.setattr(pricing, "MOST_LISTED", 0)
    interval = interval_of(GAP, 100)
    assert run(branch_and_price(interval), interval) == (9, 10)


def test_a_goal_that_rises_during_a_search_is_not_ruled_out():
    def unlucky():
        interval = interval_of(GAP, 100)
        interval.upper, interval.offer = 11, lambda plan: None
        return interval, branch_and_price(interval)

    interval, work = unlucky()
    proved_at = next(step for step, _ in enumerate(work) if interval.bound.bins == 10)
    for step in range(proved_at - 5, proved_at + 1):
        interval, work = unlucky()
        list(islice(work, step))
        interval.enough = 10
        list(islice(work, 30))
        assert interval.bound.bins <= 10


def test_glued_items_keep_apart_from_what_either_did():
    node = Node.root(interval_of([5, 4, 3, 2], 23).items, {}).apart(0, 2).together(0, 1)
    assert node.groups == [(0, 1), (2,), (3,)]
    assert np.argwhere(node.clashes).tolist() == [[0, 1], [1, 0]]


@pytest.mark.parametrize("listed", [0, pricing.MOST_LISTED])
def test_branching_without_a_dive_finds_perfect_packings(monkeypatch, listed):
    monkeypatch.setattr(pricing, "MOST_LISTED", listed)
    monkeypatch.setattr(branching, "dive", lambda *args: iter(()))
    for seed in range(30):
        interval = interval_of(triplets(12, seed, capacity=(60, 150, 400)[seed % 3]))
        assert run(branch_and_price(interval), interval) == (12, 12)


@pytest.mark.parametrize(
    ("sizes", "reason"),
    [
        ([], "its edges can be priced"),
        ([29, 1] * 2, "2 of the bins cannot be filled better, and the edges left can be priced"),
    ],
)
def test_prices_prove_what_no_quick_bound_does(sizes, reason):
    interval = interval_of([15, 10, 10, 6, 6, 6, 6, *sizes], 30)
    solve.bound_quickly(interval)
    assert not interval.settled
    run(branching.relax(interval, Deadline(AMPLE)), interval)
    assert interval.bound == (
        interval.upper,
        f"{reason} so that any that fit in one bin cost at most 1, "
        "yet together they cost more than 2",
    )


def test_wrong_prices_from_the_solver_prove_nothing_false(small, monkeypatch):
    rng, optimize = np.random.default_rng(1), Relaxation._optimize

    def careless(self):
        solved = optimize(self)
        self._prices = (self._prices * rng.uniform(0.8, 1.3, len(self._prices))).astype(np.int64)
        return solved

    monkeypatch.setattr(Relaxation, "_optimize", careless)
    for sizes, capacity, optimum in small:
        interval = interval_of(sizes, capacity)
        lower, upper = run(branch_and_price(interval), interval)
        assert lower <= optimum <= upper


@pytest.mark.parametrize("cells", [16, pricing.TABLE_CELLS])
def test_pricing_matches_a_list_of_all_bins(monkeypatch, cells):
    monkeypatch.setattr(pricing, "TABLE_CELLS", cells)
    monkeypatch.setattr(pricing, "WIDTH", 3)
    rng = random.Random(2)
    for _ in range(60):
        sizes = [size for size in rng.sample(range(8, 50), 5) for _ in range(rng.randint(1, 3))]
        node = Node.root(interval_of(sizes, 101).items, {})
        a, b = rng.randrange(5), rng.randrange(5)
        node = node.apart(a, b)
        prices = node.sizes * 10 + [rng.randint(-60, 60) for _ in range(5)]
        worth = {
            row: row @ prices
            for row in product(*(range(count + 1) for count in node.counts))
            if row @ node.sizes <= 101 and not (row[a] and row[b] > (a == b))
        }
        knapsack, top = Knapsack(node, prices, 1, Deadline(AMPLE)), max(worth.values())
        least = top * 9 // 10
        over = {row for row in worth if worth[row] > least}
        assert knapsack.best(least, 10**6).most == top
        for patterns, most in knapsack.promising(least), knapsack.best(least, 1):
            assert most >= top
            assert set(map(tuple, patterns)) <= over
        if (every := knapsack.every(least)) is not None or cells > 16:
            assert sorted(map(tuple, every)) == sorted(over)


def test_a_narrowed_node_lists_every_bin_of_every_best_packing():
    for seed in range(10):
        weights = triplets(6, seed, capacity=200)
        interval = interval_of(weights)
        node, ratios = Node.root(interval.items, interval.plan), interval.items.ratios
        for _ in "from the knapsack", "from the last list":
            relaxed = Relaxation(node, Deadline(AMPLE))
            list(relaxed.solve(7, 6, spare=1))
            node = relaxed.narrowed(6)
            assert node.listed
            for at in range(0, 18, 3):
                planted = [weights[at : at + 3].count(Fraction(*ratio)) for ratio in ratios]
                assert planted in node.patterns.tolist()


@pytest.mark.parametrize("kinds", [2, 5])
def test_grouping_keeps_the_optimum_inside(small, kinds):
    for sizes, capacity, optimum in small:
        interval = interval_of(sizes, capacity)
        lower, upper = run(solve_coarsely(interval, kinds, Deadline(AMPLE)), interval)
        assert lower <= optimum <= upper


def test_grouping_narrows_both_ends():
    rng = random.Random(3)
    interval = interval_of([rng.randint(26_000, 50_000) for _ in range(3000)], 10**5)
    solve.bound_quickly(interval)
    quick = interval.bound.bins, interval.upper
    lower, upper = run(solve_coarsely(interval, 60, Deadline(AMPLE)), interval)
    assert quick[0] < lower <= upper < quick[1]
    assert 2 * (upper - lower) < quick[1] - quick[0]


def test_grouping_copes_with_weights_that_round_to_nothing():
    interval = interval_of(range(1, 300), 10_000)
    list(solve_coarsely(interval, 4, Deadline(AMPLE)))
    assert (interval.bound.bins, interval.upper) == (0, 5)


def test_too_many_weights_for_one_program_are_grouped(monkeypatch):
    monkeypatch.setattr(solve, "COARSE_KINDS", (40,))
    monkeypatch.setattr(solve, "MOST_KINDS", 100)
    rng = random.Random(4)
    weights = [Fraction(rng.randint(26_000, 50_000), 10**5) for _ in range(600)]
    quick, packing = pack(weights, Deadline(0)), pack(weights, Deadline(AMPLE))
    assert quick.lower <= packing.lower < len(packing.bins) < len(quick.bins)
    assert_packs(packing.bins, weights)


def nudged(weights, sign, digits):
    """Each weight off by a hair, with denominators that share no large factor."""
    return [w + Fraction(sign, 10**digits + i) for i, w in enumerate(weights, 1)]


@pytest.mark.parametrize(("digits", "rounded"), [(12, False), (400, True)])
@pytest.mark.parametrize(("sign", "bins"), [(-1, 24), (1, 25)])
def test_a_hair_decides_even_with_huge_denominators(digits, rounded, sign, bins):
    weights = nudged(triplets(24, seed=2), sign, digits)
    assert interval_of(weights).items.rounded == rounded
    assert len(pack(weights, Deadline(0)).bins) > bins
    packing = pack(weights, Deadline(AMPLE))
    assert len(packing.bins) == packing.lower == bins
    assert_packs(packing.bins, weights)


def test_a_bin_that_fits_only_after_rounding_is_refused():
    # Three weights whose sum is over 1 by less than the rounding: by 1/pqr.
    p, q, r = 10**400 + 9, 10**400 + 13, 10**400 + 17
    over = [Fraction(pow(p * q * r // d, -1, d), d) for d in (p, q, r)]
    assert sum(over) == 1 + Fraction(1, p * q * r)
    weights = over + nudged([Fraction(1)] * 60, -1, 500)
    assert interval_of(weights).items.rounded
    packing = pack(weights, Deadline(AMPLE))
    assert_packs(packing.bins, weights)
    assert packing.lower <= len(packing.bins) == 62


@needs_public_data
@pytest.mark.parametrize(
    ("name", "optimum"),
    [
        ("falkenauer_t/Falkenauer_t249_01", 83),
        ("falkenauer_u/Falkenauer_u250_13", 103),
        ("hard28/Hard28_BPP716", 76),
        ("hard28/Hard28_BPP60", 63),
        ("waescher/Waescher_TEST0065", 16),
    ],
)
def test_published_optima(name, optimum):
    m = find_m(wecolor.read(PUBLIC_DATA / "bin-packing" / f"{name}.txt"), Deadline(AMPLE))
    assert (m.lower, m.upper) == (optimum, optimum)
