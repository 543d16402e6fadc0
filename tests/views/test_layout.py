import json
import math
import random
import subprocess
import sys
from itertools import combinations, product

import networkx as nx
import pytest
from hypothesis import given

import wecolor
from tests.support import instances
from wecolor import Instance
from wecolor.families.examples import EXAMPLES, instance_of
from wecolor.model.structure import pairs
from wecolor.views.layout import fitted, layout_of, positions
from wecolor.views.layout.geometry import clearance, crossings


def shuffled(graph, weight=1):
    """The graph as a stranger's file would have it: other names, and edges in another order."""
    dice = random.Random(1)
    names = dict(zip(graph, dice.sample(range(len(graph)), len(graph))))
    edges = [(names[u], names[v], weight) for u, v in graph.edges]
    return Instance.from_edges(dice.sample(edges, len(edges)), names.values())


def of_pairs(text, weight=1):
    return Instance.from_edges((u, v, weight) for u, v in text.split())


def on_panel(instance, **options):
    layout = layout_of(instance, **options)
    return fitted([complex(*point) for point in layout.points], 800, 360, layout.stretch)


def named(instance, **options):
    return dict(zip(instance.vertices, layout_of(instance, **options).points))


@given(instances())
def test_every_vertex_gets_a_point_and_a_place_in_the_matrix(instance):
    layout = layout_of(instance)
    assert len(set(layout.points)) == len(instance.vertices)
    assert len(set(positions(instance).values())) == len(instance.vertices)
    assert {*layout.rows, *layout.columns} == set(range(len(instance.vertices)))
    assert layout.view in layout.views
    if layout.sides:
        assert all(layout.sides[u] != layout.sides[v] for u, v in pairs(instance))
    keys = ["view", "views", "points", "stretch", "sides", "rows", "columns"]
    assert list(json.loads(json.dumps(layout.to_json(), allow_nan=False))) == keys


@pytest.mark.parametrize(
    ("instance", "view", "views"),
    [
        (instance_of("bin-packing"), "bins", "bins graph matrix switch"),
        (instance_of("first-look"), "graph", "graph matrix"),
        (instance_of("clos"), "switch", "graph matrix switch"),
        (instance_of("tight-harmonic"), "graph", "graph matrix switch"),
        (of_pairs("ax ay bx by"), "graph", "graph matrix switch"),
        (shuffled(nx.complete_graph(7)), "graph", "graph matrix"),
        (shuffled(nx.complete_graph(12), 0.2), "matrix", "graph matrix"),
        (shuffled(nx.complete_bipartite_graph(17, 17), 0.2), "matrix", "graph matrix"),
        (shuffled(nx.cycle_graph(301)), "graph", "graph"),
        (Instance.from_edges([]), "graph", "graph matrix"),
    ],
)
def test_the_view_is_chosen_from_the_instance(instance, view, views):
    assert layout_of(instance)[:2] == (view, tuple(views.split()))


def test_inputs_are_rows_in_natural_order():
    edges = [("in10", "out2", 1), ("in2", "out2", 1), ("out1", "in2", 1), ("in1", "out7", 1)]
    instance = Instance.from_edges(edges, ["out3"])
    layout = layout_of(instance)
    assert [instance.vertices[v] for v in layout.rows] == ["in1", "in2", "in10"]
    assert [instance.vertices[v] for v in layout.columns] == ["out1", "out2", "out3", "out7"]


def test_a_table_of_words_keeps_its_order():
    days = Instance.from_edges((u, v, 1) for u, v in combinations(["Mon", "Tue", "Fri"], 2))
    assert layout_of(days).rows == (0, 1, 2)


def test_a_tree_hangs_from_the_root_in_levels():
    tree = of_pairs("ra rb rc ad ae")
    for root, levels in (None, ["r", "abc", "de"]), ("d", ["d", "a", "er", "bc"]):
        points = named(tree, root=root, hang=True)
        heights = sorted({y for _, y in points.values()})
        assert ["".join(sorted(v for v in points if points[v][1] == y)) for y in heights] == levels
    assert named(tree) == named(tree, hang=True) == named(tree, root="d")


def test_a_graph_with_separate_cycles_hangs_too():
    instance = instance_of("two-cycles")
    for root in instance.vertices:
        points = on_panel(instance, root=root, hang=True)
        assert crossings(points, list(pairs(instance))) == 0
    points = named(instance, hang=True)
    assert points["a"][1] < points["b"][1] == points["d"][1] < points["e"][1] < points["f"][1]


def test_two_columns_are_ordered_for_few_crossings():
    instance = of_pairs("az ay by bz bw cw cx dx")
    points = named(instance)
    assert len({points[v][0] for v in "abcd"}) == len({points[v][0] for v in "wxyz"}) == 1
    assert crossings(on_panel(instance), list(pairs(instance))) == 1


@pytest.mark.parametrize(
    ("graph", "rings", "crossed"),
    [
        (nx.petersen_graph(), [5, 5], 5),
        (nx.cubical_graph(), [4, 4], 0),
        (nx.circular_ladder_graph(5), [5, 5], 0),
        (nx.dodecahedral_graph(), [5, 5, 5, 5], 0),
        (nx.octahedral_graph(), [3, 3], 0),
        (nx.cycle_graph(9), [9], 0),
        (nx.wheel_graph(7), [1, 6], 0),
        (nx.complete_graph(4), [1, 3], 0),
        (nx.complete_graph(5), [5], 5),
        (nx.heawood_graph(), [14], 14),
        (nx.mycielski_graph(4), [1, 5, 5], 5),
    ],
)
def test_famous_graphs_stand_as_in_the_books(graph, rings, crossed):
    instance = shuffled(graph)
    points = on_panel(instance)
    radii = [round(abs(point - sum(points) / len(points)) / 5) for point in points]
    assert [radii.count(radius) for radius in sorted(set(radii))] == rings
    assert crossings(points, list(pairs(instance))) == crossed


def random_planar(count, seed):
    graph, dice = nx.random_labeled_tree(count, seed=seed), random.Random(seed)
    for _ in range(2 * count):
        graph.add_edge(*(edge := dice.sample(range(count), 2)))
        if not nx.is_planar(graph):
            graph.remove_edge(*edge)
    return graph


@pytest.mark.parametrize(
    "graph",
    [nx.icosahedral_graph(), nx.frucht_graph(), nx.grid_2d_graph(3, 4), nx.tutte_graph()]
    + [random_planar(count, seed) for count, seed in product((6, 9, 14), range(3))],
)
def test_small_planar_graphs_have_no_crossings_and_clear_lines(graph):
    instance = shuffled(graph)
    points, lines = on_panel(instance), list(pairs(instance))
    assert crossings(points, lines) == 0
    assert clearance(points, lines) > 12


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_vertex_of_an_example_is_near_another_line(name):
    assert clearance(on_panel(instance_of(name)), list(pairs(instance_of(name)))) > 25


@pytest.mark.parametrize("count", [120, 400])
def test_a_large_sparse_graph_keeps_neighbors_near_and_vertices_apart(count):
    graph = nx.random_geometric_graph(count, 1.4 / math.sqrt(count), seed=1)
    instance = shuffled(graph)
    points = on_panel(instance)
    gaps = [abs(p - q) for p, q in combinations(points, 2)]
    lengths = [abs(points[u] - points[v]) for u, v in pairs(instance)]
    assert sum(lengths) / len(lengths) < sum(gaps) / len(gaps) / 4
    assert min(gaps) > 100 / math.sqrt(count)
    assert layout_of(shuffled(graph)) == layout_of(instance)


def test_a_graph_too_large_to_draw_has_no_points():
    assert layout_of(wecolor.generate("random", vertices=200, edges=9000)).points is None


def test_own_positions_are_kept_and_automatic_ones_do_not_stop_a_tree_hanging():
    tree, own = of_pairs("ab bc"), {"a": (0, 5), "b": (7, 5), "c": (9, 1)}
    assert named(tree, positions=own, hang=True) == own == positions(tree, own)
    assert not layout_of(tree, own).stretch
    assert layout_of(tree, positions(tree), "b", True) == layout_of(tree, None, "b", True)
    assert layout_of(tree, own | {"c": (0, 5)}) == layout_of(tree)


def test_the_first_example_is_laid_out_with_no_heavy_library():
    code = (
        "import sys; from wecolor.families import examples as e; from wecolor.views import layout;"
        "layout.layout_of(e.instance_of(e.DEFAULT));"
        "print({'numpy', 'scipy', 'networkx', 'pyvis'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_forest_of_stars_stands_in_one_row_in_its_order():
    points = named(instance_of("worst-fit-trap"))
    centers = [points[f"u{k}"] for k in range(1, 6)]
    assert centers == sorted(centers)
    assert {y for _, y in centers} == {min(y for _, y in points.values())}
