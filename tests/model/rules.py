"""The cases of the rules that Python and JavaScript both follow."""

import json
from dataclasses import replace

from tests.support import ROOT
from wecolor import Instance
from wecolor.model.steps import Step
from wecolor.model.timeline import Timeline
from wecolor.model.weights import to_fraction

RULES = json.loads((ROOT / "tests" / "cases" / "rules.json").read_text(encoding="utf-8"))


def instance_of(case):
    instance = Instance.from_edges(("a", "b", weight) for weight in case["weights"])
    return replace(instance, capacity=to_fraction(case.get("capacity", 1)))


def timeline_of(case):
    return Timeline(Instance.from_edges(case["edges"]), [Step(*step) for step in case["steps"]])
