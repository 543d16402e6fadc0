"""Forms built from a family's parameters."""

from __future__ import annotations

from collections.abc import Iterable

import streamlit as st

from wecolor.families import FAMILIES, Family, Parameter, Value
from wecolor.launch import APP_EDGES
from wecolor.ui import remembered


def choose_family(key: str) -> Family:
    name = st.selectbox(
        "Family",
        FAMILIES,
        format_func=lambda name: FAMILIES[name].title,
        **remembered.field(f"{key}-family"),
    )
    return FAMILIES[name]


def seed_input(key: str) -> int:
    return int(st.number_input("Seed", 0, 10**9, width=130, **remembered.field(f"{key}-seed", 0)))


def settings(parameters: Iterable[Parameter], key: str) -> dict[str, Value]:
    return {p.name: _setting(p, f"{key}-{p.name}") for p in parameters}


def _setting(parameter: Parameter, key: str) -> Value:
    label, values, about = parameter.label, parameter.values, parameter.help
    kept = remembered.field(key, parameter.default)
    if isinstance(values, range):
        most = min(values[-1], APP_EDGES)
        return int(st.number_input(label, values[0], most, help=about, **kept))
    choice: Value = st.selectbox(label, values, help=about, **kept)
    return choice
