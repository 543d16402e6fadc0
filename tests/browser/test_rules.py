"""The browser's side of the table that tests/model/test_rules.py checks in Python."""

from tests.model.rules import RULES, instance_of, timeline_of
from wecolor.algorithms import lookup
from wecolor.views import payload

_ANSWERS = """async ({ numbers, sums, palette, bins }) => {
  const base = performance.getEntriesByType("resource").find(r => r.name.includes("/shared/")).name;
  const { parse } = await import(new URL("exact.js", base));
  const { paint } = await import(new URL("dom.js", base));
  const { Notation } = await import(new URL("notation.js", base));
  const { Instance } = await import(new URL("../player/replay/instance.js", base));
  const { Timeline } = await import(new URL("../player/replay/timeline.js", base));
  return {
    numbers: numbers.map(([data, value]) =>
      ["text", "label", "exact"].map((way) => new Notation(data)[way](parse(value)))),
    sums: sums.map(([data, weights]) => new Notation(data).sumText(...weights.map(parse))),
    palette: palette.map((color) => paint(bins[0].graph.palette, color)),
    bins: bins.map(({ graph, run, vertex, states }) => {
      const timeline = new Timeline(new Instance(graph), run).seek(states.length - 1);
      return states.map((row, done) =>
        row.map((_, c) => timeline.seek(done).bin(vertex, c + 1).state));
    }),
  };
}"""


def _notation(case):
    return payload.notation_data(instance_of(case))


def _bins_question(case):
    timeline = timeline_of(case)
    return {
        "graph": payload.graph_data(timeline.instance),
        "run": payload.run_data(lookup("first-fit"), timeline),
        "vertex": timeline.instance.vertices.index(case["vertex"]),
        "states": case["states"],
    }


def test_the_browser_follows_the_same_rules(visit):
    user = visit()
    user.sentence.wait_for()
    questions = {
        "numbers": [(_notation(case), case["value"]) for case in RULES["numbers"]],
        "sums": [(_notation(case), case["weights"]) for case in RULES["sums"]],
        "palette": [case["color"] for case in RULES["palette"]],
        "bins": list(map(_bins_question, RULES["bins"])),
    }
    assert user.page.evaluate(_ANSWERS, questions) == {
        "numbers": [[case["text"], case["label"], case["exact"]] for case in RULES["numbers"]],
        "sums": [case["text"] for case in RULES["sums"]],
        "palette": [[case["fill"], case["ink"]] for case in RULES["palette"]],
        "bins": [case["states"] for case in RULES["bins"]],
    }
