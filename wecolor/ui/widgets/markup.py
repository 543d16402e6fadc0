"""Escaped HTML for text that may hold a user's names, which Streamlit would read as Markdown."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable, Sequence
from functools import cache
from html import escape
from typing import Literal

import streamlit as st

from wecolor.views.assets import WEB

Tone = Literal["plain", "hint", "info", "good", "warning", "error"]


class Markup(str):
    """HTML of our own, in which all text is already escaped."""


def tag(name: str, *parts: object, css: str = "") -> Markup:
    inner = "".join(part if isinstance(part, Markup) else escape(str(part)) for part in parts)
    return Markup(f'<{name} class="{css}">{inner}</{name}>')


def image(svg: str, about: str = "") -> Markup:
    """An SVG picture as an element. Without `about`, screen readers skip it."""
    return Markup(f'<img class="wc-image" alt="{escape(about)}" src="{_data_url(svg)}">')


@cache
def page_style() -> Markup:
    """The style of Streamlit's own parts. It holds the logo, since `st.logo` would load numpy."""
    logo, *sheets = (
        (WEB / "app" / name).read_text(encoding="utf-8")
        for name in ("logo.svg", "app.css", "bar.css")
    )
    return Markup(f"<style>:root {{ --wc-logo: url({_data_url(logo)}) }}{''.join(sheets)}</style>")


def _data_url(svg: str) -> str:
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


def say(*parts: object, tone: Tone = "plain") -> None:
    role = ' role="alert"' if tone == "error" else ""
    st.html(f"<div{role}>{tag('p', *parts, css=f'wc-say wc-say-{tone}')}</div>")


def table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A table that wraps its text and that screen readers can walk."""
    st.html(table_of(head, rows))


def table_of(head: Sequence[str], rows: Iterable[Sequence[object]]) -> Markup:
    header = tag("thead", tag("tr", *(tag("th", name) for name in head)))
    body = tag("tbody", *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows))
    whole = tag("table", header, body, css="wc-list")
    return Markup(f'<div class="wc-scroll" tabindex="0">{whole}</div>')


def figures(*pairs: tuple[object, str]) -> None:
    """Numbers with their labels, in a row."""
    cells = (tag("div", tag("b", value), tag("span", label)) for value, label in pairs)
    st.html(tag("div", *cells, css="wc-figures"))
