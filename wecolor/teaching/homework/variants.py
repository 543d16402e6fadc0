"""Draw each student's variants from their name, all about equally hard and none trivial.

A *pilot* draws candidates with no name until one hardness has come up `_PILOT_WINS` times. A
student's variant is the first of their own candidates with that hardness.
"""

from __future__ import annotations

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator

from wecolor.errors import InputError
from wecolor.families.dice import Dice
from wecolor.teaching.homework.kinds.base import Kind, Unfit, Variant
from wecolor.teaching.homework.proofs import Unproved

_PILOT_DRAWS, _PILOT_WINS, _STUDENT_DRAWS = 500, 8, 500


def digest(*parts: object) -> str:
    """16 hexadecimal digits that stand for these JSON values."""
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def pilot(kind: Kind) -> list[Variant]:
    """Variants of the commonest hardness, or a fixed question's only one."""
    if kind.fixed:
        return [kind.draw(Dice(0))]
    by_hardness: defaultdict[object, list[Variant]] = defaultdict(list)
    refusals = []
    for candidate in _candidates(kind, Dice(0), _PILOT_DRAWS):
        if isinstance(candidate, InputError):
            refusals.append(str(candidate))
        elif candidate.hardness is not None:
            (alike := by_hardness[candidate.hardness]).append(candidate)
            if len(alike) == _PILOT_WINS:
                return alike
    fix = "Try other weights, or more edges on fewer vertices."
    if len(refusals) > _PILOT_DRAWS / 2:
        fix = f"Of a typical draw: {refusals[-1]}"
    raise InputError(f"Its family too seldom gives a variant in which {kind.wants}. {fix}")


def draw(kind: Kind, samples: list[Variant], *seed: object) -> Variant:
    """The variant for a seed, as hard as the pilot's `samples`. At worst it is one of them."""
    dice = Dice(int(digest(*seed), 16))
    for candidate in _candidates(kind, dice, 0 if kind.fixed else _STUDENT_DRAWS):
        if isinstance(candidate, Variant) and candidate.hardness == samples[0].hardness:
            return candidate
    return dice.pick(samples)


def _candidates(kind: Kind, dice: Dice, count: int) -> Iterator[Variant | InputError]:
    for _ in range(count):
        try:
            yield kind.draw(dice)
        except (Unfit, Unproved) as refusal:
            yield refusal


def stamp(variant: Variant) -> str:
    """Stands for what a variant shows, so that an answer can say which one it was given for."""
    instance = variant.instance
    edges = [(u, v, str(weight)) for u, v, weight in instance.edges]
    return digest(edges, str(instance.capacity), variant.given)[:8]
