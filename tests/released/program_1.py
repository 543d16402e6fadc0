"""A program written against release 1, which must run unchanged on every later release.

It uses only what that release's manual names. Run it in an empty folder.
"""

import json
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import networkx as nx

import wecolor
from wecolor.algorithms import REGISTRY
from wecolor.algorithms.base import Algorithm, Rule, Step
from wecolor.algorithms.bins import Bins

FIRST_NINE = [
    *("next-fit", "harmonic", "first-fit", "first-fit-decreasing", "bfs-packing"),
    *("tree-next-fit", "tree-harmonic", "khan-singh", "gajjala-khan"),
]


def command(*words, status=0):
    done = subprocess.run([sys.executable, "-m", "wecolor", *words], capture_output=True)
    assert done.returncode == status, done.stderr
    return json.loads(done.stdout) if "--json" in words else None


def refusal(kind, call, *arguments):
    try:
        call(*arguments)
    except kind as error:
        assert isinstance(error, wecolor.WecolorError) and isinstance(error, ValueError)
        return error
    raise AssertionError(f"{call.__name__} did not raise {kind.__name__}")


# Instances
instance = wecolor.Instance.from_edges([("a", "b", 0.6), ("b", "c", "1/3"), ("a", "b", 0.5)])
assert (instance.vertices, instance.size, instance.t) == (("a", "b", "c"), 3, 2)
assert instance.n == Fraction(43, 30) and instance.notices == ()
assert instance.edges[1] == wecolor.Edge("b", "c", Fraction(1, 3))
graph = instance.to_networkx([1, 1, 2])
assert graph["b"]["c"][0] == {"weight": Fraction(1, 3), "order": 2, "color": 1}
assert wecolor.Instance.from_networkx(graph) == instance
assert wecolor.Instance.from_networkx(nx.path_graph(3), "weight").size == 2
drawn = wecolor.generate("random", seed=3, vertices=4, edges=3)
assert [(u, v, str(w)) for u, v, w in drawn.edges] == [
    ("a", "c", "1/50"),
    ("b", "c", "21/25"),
    ("c", "a", "13/50"),
]

# Results
result = wecolor.color(instance, "harmonic", types=12, root=None, time_limit=0, seed=0)
assert (result.colors, result.colors_used, result.highest_color) == ([1, 2, 3], 3, 3)
assert (result.m.lower, result.m.upper, result.m.exact) == (2, 2, True)
assert (result.lower_bound, result.optimal) == (2, False)
(bound,) = result.bounds
assert (bound.formula, bound.lower, bound.upper, bound.verdict) == ("3.386m + 24t", 54, 54, "holds")
edge, color, rule, closed, type_, at = result.steps[1]
assert (edge, color, rule, closed, type_, at) == (1, 2, "opens", 0, 3, -1)
items = wecolor.generate("bin-packing", items=5)
(bound,) = wecolor.color(items, "first-fit").bounds
assert bound.formula == "5m"
assert wecolor.check(instance, [1, 1, 2]).proper
assert wecolor.check(instance, [1, None, "1"]).violations[0].edges == (1, 3)

star = wecolor.Instance.from_edges([("a", "b", 1), ("a", "c", 1)])
comparison = wecolor.compare(star, time_limit=0)
names = [each.algorithm for each in comparison.results]
assert names[:9] == FIRST_NINE and names[-1] == "best"
assert "bfs-packing" in wecolor.compare(instance, time_limit=0).skipped
refusal(wecolor.NotApplicable, wecolor.color, instance, "bfs-packing")

# Files and figures
for extension in "csv", "graphml", "json":
    wecolor.save(result, f"saved.{extension}")
    assert wecolor.read(f"saved.{extension}") == instance
for extension in "svg", "tex", "tikz", "html":
    wecolor.save(result, f"saved.{extension}", step=2)
    assert Path(f"saved.{extension}").stat().st_size > 500
Path("traffic.csv").write_text("source,target,weight\na,b,30\nb,c,60\n")
assert refusal(wecolor.InputError, wecolor.read, "traffic.csv").choice.option == "capacity"
assert str(wecolor.InputError("Mine.")) == "Mine." and wecolor.InputError("Mine.").choice is None
traffic = wecolor.read("traffic.csv", capacity="max")
assert traffic == wecolor.Instance.from_edges([("a", "b", 0.5), ("b", "c", 1)])
scaled = wecolor.color(traffic, "first-fit")
assert wecolor.bins_figure(scaled, ["b"]).data[0].y == (0.5, 1)
wecolor.save(scaled, "scaled.json")
assert [row[2] for row in json.loads(Path("scaled.json").read_text())["edges"]] == ["0.5", "1"]
labels = [line["label"] for line in wecolor.network(result, step=2).edges]
assert labels == ["1: 0.6", "2: 1/3", "0.5"]
assert wecolor.comparison_figure(comparison).data

# Debugging
audit = wecolor.audit(instance, [1, 1, 1], time_limit=0)
assert not audit.proper and audit.first_overflow[0] == 3 and len(audit.steps) == 3
assert wecolor.explain(instance, time_limit=0).vertices[0].bins_upper == 2
assert [b.cause for b in wecolor.explain_color(result, 3).blockers] == ["other-type", "other-pair"]
assert wecolor.shrink(instance, "not-optimal", "harmonic").instance.size == 2
assert wecolor.hunt("next-fit", "not-optimal", edges=4, vertices=3, tries=200).found

# Experiments
assert wecolor.Sweep("random").algorithms == ("next-fit", "harmonic", "first-fit")
table = wecolor.experiment(wecolor.Sweep("clos", "edges", [4], seeds=1, time_limit=0))
assert len(table.rows) == table.total == 3 and table.to_csv().startswith("edges,seed,algorithm")

# Plug-ins, under names that were free
Path("mine.py").write_text(
    "import wecolor\n"
    "@wecolor.online('best-fit', bound='5m')\n"
    "def apart(edge, bins):\n"
    "    return bins.new_color\n"
)
assert wecolor.load_plugins("mine.py") == ["best-fit"]
assert wecolor.color(instance, "best-fit").colors == [1, 2, 3]
assert wecolor.Sweep("random").algorithms == ("next-fit", "harmonic", "first-fit", "best-fit")


@wecolor.offline
def worst_fit(instance):
    return [1] * instance.size


assert len(refusal(wecolor.AlgorithmError, wecolor.color, instance, "worst-fit").steps) == 3


# The registry entry of the architecture page
def apart(instance, options, solver):
    bins = Bins(instance)
    for edge, (u, v) in enumerate(zip(instance.sources, instance.targets)):
        color = bins.least_empty(u, v)
        bins.place(edge, color)
        yield Step(edge, color, "empty")


REGISTRY["apart"] = Algorithm(
    name="apart",
    title="Apart",
    summary="Never puts two edges in one bin.",
    online=True,
    run=apart,
    guarantees=lambda instance, options: [],
    pseudocode=("for each arriving edge u–v:", "  take the least color empty at u and v"),
    rules={"empty": Rule((2,), "Color {color} is the least that is empty at {u} and {v}.")},
    policy="free",
)
assert wecolor.color(items, "apart").colors == [1, 2, 3, 4, 5]

# Commands
printed = command("color", "traffic.csv", "--capacity", "max", "-a", "first-fit", "--json")
assert printed["colors"] == [1, 2] and printed["bounds"][0]["formula"] == "5m"
mine = command("color", "saved.csv", "--plugin", "mine.py", "-a", "best-fit", "--json")
assert mine["colors"] == [1, 2, 3]
assert command("compare", "saved.csv", "--json")["results"][-1]["algorithm"] == "best"
assert command("check", "saved.csv", "--json")["proper"]
command("generate", "clos", "--edges", "6", "-o", "calls.csv")
assert command("info", "calls.csv", "--json")["edges"] == 6
command("info", "traffic.csv", status=2)
