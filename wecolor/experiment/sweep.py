"""The sweep: the settings of an experiment, checked when it is made."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field

from wecolor.algorithms import REGISTRY, REPLACEABLE, lookup
from wecolor.errors import InputError
from wecolor.families import Parameter, Value, family_named, generate
from wecolor.formats.options import MAX_EDGES
from wecolor.model.instance import Instance
from wecolor.model.options import TYPES, Options
from wecolor.model.weights import checked_seed, is_integer
from wecolor.optimum.deadline import checked_time_limit
from wecolor.optimum.solver import TIME_LIMIT
from wecolor.wording import quoted

SEEDS = 5
MAX_POINTS = 100_000

_RUN = re.compile(r"(\d{1,9})(?:\.\.(\d{1,9})(?::([1-9]\d{0,8}))?)?", re.ASCII)


@dataclass(frozen=True)
class Sweep:
    """A family, the values of one of its parameters, and the algorithms to run on each.

    What is left out is filled in: the parameter that makes the family grow, four values that
    double from its default, and `default_algorithms`.

    >>> Sweep("random", seeds=2).points[:3]
    [(24, 0), (24, 1), (48, 0)]
    """

    family: str
    parameter: str = ""
    values: Sequence[Value] = ()
    _: KW_ONLY
    fixed: Mapping[str, Value] = field(default_factory=dict)
    algorithms: Sequence[str] = ()
    seeds: int = SEEDS
    """How many instances a value gets. A family with nothing random gets one."""
    seed: int = 0
    """The first seed."""
    types: int = TYPES
    time_limit: float = TIME_LIMIT
    """Seconds for all searching together. Each instance gets an equal share."""
    max_edges: int = MAX_EDGES

    def __post_init__(self) -> None:
        family = family_named(self.family)
        swept = family.parameter(self.parameter or family.grows)
        if swept.name in self.fixed:
            raise InputError(f"{swept.label} cannot be both swept and fixed.")
        if not is_integer(self.seeds, 1):
            raise InputError(f"The number of seeds must be 1 or more, not {self.seeds}.")
        checked_time_limit(self.time_limit)
        names = [self.algorithms] if isinstance(self.algorithms, str) else self.algorithms
        names = names or default_algorithms()
        values = parse_values(self.values) if isinstance(self.values, str) else self.values
        settled = {
            "parameter": swept.name,
            "values": tuple(dict.fromkeys(map(swept.check, values))) or _default_values(swept),
            "fixed": {name: family.parameter(name).check(v) for name, v in self.fixed.items()},
            "algorithms": tuple(dict.fromkeys(lookup(name).name for name in names)),
            "seeds": int(self.seeds) if family.seeded else 1,
            "seed": checked_seed(self.seed),
            "types": Options(self.types).types,
        }
        for name, setting in settled.items():
            object.__setattr__(self, name, setting)
        _check_points(len(self.values) * self.seeds)
        for value in self.values:
            family.settle({**self.fixed, swept.name: value}, self.max_edges)

    @property
    def points(self) -> list[tuple[Value, int]]:
        """The value and the seed of each instance."""
        return [(value, self.seed + i) for value in self.values for i in range(self.seeds)]

    def instance(self, value: Value, seed: int = 0) -> Instance:
        """The instance at a point, the same each time."""
        parameters = {**self.fixed, self.parameter: value}
        return generate(self.family, seed=seed, max_edges=self.max_edges, **parameters)


def default_algorithms() -> list[str]:
    """Next-Fit, Harmonic, First-Fit and every online plug-in."""
    return [name for name, entry in REGISTRY.items() if entry.online and entry not in REPLACEABLE]


def parse_values(text: str) -> list[Value]:
    """The values in a text of numbers, ranges and names, separated by commas or spaces.

    >>> parse_values("2..4, 10..30:10, 100")
    [2, 3, 4, 10, 20, 30, 100]
    """
    values: list[Value] = []
    for word in text.replace(",", " ").split():
        if not (match := _RUN.fullmatch(word)):
            values.append(word)
            continue
        run = range(int(match[1]), int(match[2] or match[1]) + 1, int(match[3] or 1))
        if not run:
            raise InputError(f"{quoted(word)} holds no number. Write the lower end first.")
        _check_points(len(values) + len(run))
        values += run
    return values


def _default_values(parameter: Parameter) -> tuple[Value, ...]:
    if not isinstance(parameter.values, range):
        return parameter.values
    return tuple(int(parameter.default) * factor for factor in (1, 2, 4, 8))


def _check_points(points: int) -> None:
    if points > MAX_POINTS:
        raise InputError(f"That makes {points:,} instances, past the limit of {MAX_POINTS:,}.")
