"""A cache of each instance's results, shared by all pages and visitors."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import cached_property

from wecolor.algorithms import REGISTRY
from wecolor.debug import Explanation, explain_with
from wecolor.launch import APP_EDGES
from wecolor.model.instance import Instance
from wecolor.model.options import Options
from wecolor.model.structure import GraphClass, classify
from wecolor.optimum.coloring import Optimum
from wecolor.optimum.solver import Proved, Solver
from wecolor.plugins import is_plugin
from wecolor.results.result import AlgorithmError, Result
from wecolor.results.run import Comparison, run
from wecolor.views import assets, payload

_MOST_INSTANCES = 48
_MOST_EDGES = 2 * APP_EDGES
_MOST_OUTCOMES = 32

_recent: OrderedDict[tuple[Instance, Fraction], Analysis] = OrderedDict()
_lock = threading.Lock()


class Analysis:
    """One instance's results. It runs no search: `learn` takes what a worker's search proved."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.proved: Proved | None = None
        self.searched = False
        """Whether `proved` has come from a search on this server, and not only from a browser."""
        self.solver = Solver(instance, 0)
        self._outcomes: dict[tuple[str, Options], Result | AlgorithmError] = {}

    @cached_property
    def kind(self) -> GraphClass:
        return classify(self.instance)

    @cached_property
    def obstacles(self) -> dict[str, str]:
        """For each algorithm that does not apply to the instance, the reason."""
        reasons = {name: entry.obstacle(self.instance) for name, entry in REGISTRY.items()}
        return {name: reason for name, reason in reasons.items() if reason}

    @cached_property
    def graph_json(self) -> str:
        return assets.compact_json(payload.graph_data(self.instance))

    @cached_property
    def explanation(self) -> Explanation:
        return explain_with(self.solver)

    def outcome(self, name: str, options: Options) -> Result | AlgorithmError:
        """The algorithm's result, cached. The algorithm must apply to the instance."""
        used = {field: getattr(options, field) for field in REGISTRY[name].parameters}
        key = name, options if name == "best" else Options(**used)
        outcomes = self._outcomes
        if (outcome := outcomes.get(key)) is None:
            try:
                outcome = run(*key, self.solver)
            except AlgorithmError as error:
                outcome = error.with_traceback(None)
            if len(outcomes) >= _MOST_OUTCOMES:
                outcomes.clear()
            outcomes[key] = outcome
        return outcome

    def comparison(self, options: Options, plugins: Mapping[str, bool] = {}) -> Comparison:
        """The built-in algorithms, and those of `plugins` that are marked as finished."""
        running = {name: "It is still running." for name, done in plugins.items() if not done}
        comparison = Comparison([], running)
        for name in (name for name in REGISTRY if plugins.get(name, not is_plugin(name))):
            outcome = self.obstacles.get(name) or self.outcome(name, options)
            if isinstance(outcome, Result):
                comparison.results.append(outcome)
            else:
                comparison.skipped[name] = str(outcome)
        return comparison

    def learn(self, proved: Proved, searched: bool = True) -> None:
        """Merge a search's bounds with those known, since two visitors may search one instance."""
        above = min(proved.m, self.solver.m, key=lambda m: m.upper)
        below = max(proved.m, self.solver.m, key=lambda m: m.lower)
        m = replace(below, upper=above.upper, plans=above.plans)
        found = [p.optimum for p in (self.proved, proved) if p and p.optimum]
        optimum = None
        if found:
            bound = max((o.lower_bound for o in found), key=lambda bound: bound.colors)
            optimum = Optimum(min(found, key=lambda o: o.upper).colors, bound)
        self.proved = Proved(m, optimum)
        self.searched |= searched
        self.solver = Solver(self.instance, 0, known=self.proved)
        self._outcomes = {}
        vars(self).pop("explanation", None)


def analysis_of(instance: Instance) -> Analysis:
    """The cached analysis of any equal instance, so it outlasts a refresh and serves a class."""
    # Equal instances may differ in their units, and an analysis holds text in those units.
    with _lock:
        analysis = _recent.pop((instance, instance.capacity), None) or Analysis(instance)
        _recent[analysis.instance, instance.capacity] = analysis
        while len(_recent) > _MOST_INSTANCES or sum(i.size for i, _ in _recent) > _MOST_EDGES:
            _recent.popitem(last=False)
    return analysis
