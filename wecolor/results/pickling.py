"""An algorithm's entry as plain data, for a pickled result. Its functions cannot be pickled."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from wecolor.algorithms import BUILT_IN
from wecolor.algorithms.entry import Algorithm
from wecolor.model.instance import Instance
from wecolor.model.options import Options


def packed(entry: Algorithm, instance: Instance, options: Options) -> str | Algorithm:
    """A built-in algorithm's name, or a plug-in's description with its bounds on this instance."""
    if BUILT_IN.get(entry.name) is entry:
        return entry.name
    bare: dict[str, Any] = {name: None for name, value in vars(entry).items() if callable(value)}
    bare["guarantees"] = partial(_constant, entry.guarantees(instance, options))
    bare["special"] = partial(_constant, entry.special(instance))
    bare["obstacle"] = partial(_constant, None)
    return replace(entry, **bare)


def unpacked(entry: str | Algorithm) -> Algorithm:
    return BUILT_IN[entry] if isinstance(entry, str) else entry


def _constant(answer: Any, *_: object) -> Any:
    return answer
