"""The decorators that turn a function into a registry entry."""

from __future__ import annotations

import inspect
import logging
import re
from collections.abc import Callable
from fractions import Fraction
from typing import TypeVar, overload

from wecolor.algorithms import REGISTRY, REPLACEABLE
from wecolor.algorithms.entry import Algorithm, Rule
from wecolor.errors import InputError
from wecolor.model.bounds import Guarantee, evaluate, rho
from wecolor.model.options import TYPES
from wecolor.plugins.run import (
    RULE,
    Function,
    offline_choices,
    online_choices,
    run_plugin,
    start_plugin,
)
from wecolor.wording import quoted

F = TypeVar("F", bound=Function)

ORIGINS: dict[str, tuple[str, str]] = {}
"""The module and the function behind each plug-in."""

_NAME = re.compile(r"\w[\w.+-]{0,39}")
_SAMPLE: dict[str, Fraction | int] = {"m": 101, "n": Fraction(193, 2), "⌈n⌉": 97, "t": 53}
_SAMPLE |= {"Δ": 211, "μ": 7, "M": TYPES, "ρ(M)": rho(TYPES), "ρ(12)": rho(12)}
_SENTENCE = (
    "The plug-in gives it color {color}, which now holds {afterU} at {u} and {afterV} at {v}."
)


class _Decorator:
    """A decorator, used bare or with a name, a title and a claimed bound such as `2m + t`."""

    def __init__(self, is_online: bool) -> None:
        self._online = is_online

    @overload
    def __call__(self, name: F, /) -> F: ...
    @overload
    def __call__(
        self, name: str | None = None, *, bound: str | None = None, title: str | None = None
    ) -> Callable[[F], F]: ...
    def __call__(
        self,
        name: str | Function | None = None,
        *,
        bound: str | None = None,
        title: str | None = None,
    ) -> Function:
        if callable(name):
            return self()(name)

        def register(function: F) -> F:
            _register(function, self._online, name, bound, title)
            return function

        return register


online = _Decorator(is_online=True)
"""Registers `function(edge, bins)`, which returns the arriving edge's color."""
offline = _Decorator(is_online=False)
"""Registers `function(instance)` or `function(instance, bins)`, which returns the colors in arrival
order or yields (index, color) pairs."""


def is_plugin(name: str) -> bool:
    return name in ORIGINS


def _register(
    function: Function, is_online: bool, name: str | None, bound: str | None, title: str | None
) -> None:
    called = getattr(function, "__name__", type(function).__name__)
    name = called.strip("_").replace("_", "-") if name is None else name
    if not (isinstance(name, str) and _NAME.fullmatch(name)):
        raise InputError(
            "An algorithm needs a name of up to 40 letters, digits and dashes, "
            f"not {quoted(str(name))}."
        )
    # Running a notebook's cell again replaces the function that it defined before.
    origin = function.__module__, called
    replaces = REGISTRY.get(name) in REPLACEABLE
    if name in REGISTRY and not replaces and ORIGINS.get(name) != origin:
        raise InputError(
            f"There is already an algorithm {quoted(name)}. "
            f'Give this one another name, as in @wecolor.{_kind(is_online)}("my-{name}").'
        )
    claims = [] if bound is None else [_claim(bound)]
    call = _with_two_arguments(function, called, is_online)
    choose = online_choices if is_online else offline_choices
    pseudocode = (
        ("for each arriving edge u–v:", f"  take the color that {called}(edge, bins) returns")
        if is_online
        else (f"hand the whole instance to {called}", "take its colors, in the order it gives them")
    )
    if replaces:
        del REGISTRY[name]  # So that it is listed among the plug-ins, after `best`.
        notice = f"The plug-in {quoted(name)} replaces the built-in algorithm of that name."
        logging.getLogger("wecolor").warning(notice)
    REGISTRY[name] = Algorithm(
        name=name,
        title=str(title or name.title()),
        summary=" ".join((inspect.getdoc(function) or "A plug-in.").split("\n\n")[0].split()),
        online=is_online,
        run=lambda instance, options, solver: run_plugin(name, call, choose, instance),
        guarantees=lambda instance, options: claims,
        pseudocode=pseudocode,
        rules={RULE: Rule((2,), _SENTENCE)},
        policy="free",
        pinned=False,  # Nothing says that it chooses the same way twice.
        start=(lambda: start_plugin(name, call)) if is_online else None,
    )
    ORIGINS[name] = origin


def _kind(is_online: bool) -> str:
    return "online" if is_online else "offline"


def _claim(bound: str) -> Guarantee:
    """The claimed bound, evaluated once so that a slip fails on loading, not after a run."""
    evaluate(str(bound), _SAMPLE)
    return Guarantee(str(bound), "the plug-in", proved=False)


def _with_two_arguments(function: Function, called: str, is_online: bool) -> Function:
    if _takes(function, 2):
        return function
    if _takes(function, 1):
        return lambda first, bins: function(first)
    expected = "(edge, bins)" if is_online else "(instance) or (instance, bins)"
    raise InputError(f"{called} is an {_kind(is_online)} algorithm, so it must take {expected}.")


def _takes(function: Function, arguments: int) -> bool:
    try:
        inspect.signature(function).bind(*range(arguments))
    except TypeError:
        return False
    return True
