"""Compute what stands in {{ }} in a lesson. It is Jinja, in its sandbox, with exact arithmetic."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Any

from jinja2 import StrictUndefined, Undefined, meta
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from wecolor.model.notation import short_text
from wecolor.wording import listed

Lookup = Callable[[str], Any]

_ONE_EXPRESSION = re.compile(r"\{\{((?:(?!\}\}).)*)\}\}", re.DOTALL)


def written(value: Any) -> Any:
    """A value as it stands in a sentence: `0.35`, `1/3`, or `1, 2 and 4`."""
    if isinstance(value, Fraction):
        return short_text(value)
    if isinstance(value, list | tuple | range):
        return listed([written(each) for each in value]) if value else ""
    return value


class _ExactDecimals(Extension):
    """Reads 1.7 as (17/10)."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            if token.type != "float":
                yield token
                continue
            p, q = Fraction(str(token.value)).as_integer_ratio()
            parts = ("lparen", "("), ("integer", p), ("div", "/"), ("integer", q), ("rparen", ")")
            yield from (Token(token.lineno, kind, value) for kind, value in parts)  # type: ignore[arg-type]


class _Environment(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset("/")

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Fraction:
        return Fraction(left) / Fraction(right)


_JINJA = _Environment(undefined=StrictUndefined, finalize=written, extensions=[_ExactDecimals])


def fill(value: Any, lookup: Lookup) -> Any:
    """The value with its templates computed, and without the tables whose `when` is false.

    A text that is one expression and no more gives that expression's own value.

    >>> values = ["{{ m / 4 }} of {{ [1, 2] }}", "{{ 0.1 * m }}", {"when": "{{ m > 3 }}"}]
    >>> fill(values, {"m": 3}.get)
    ['0.75 of 1 and 2', Fraction(3, 10)]
    """
    if isinstance(value, dict):
        return {key: fill(each, lookup) for key, each in value.items() if key != "when"}
    if isinstance(value, list):
        return [fill(each, lookup) for each in value if applies(each, lookup)]
    if not isinstance(value, str) or "{" not in value:
        return value
    names, compute = _compiled(value.strip())
    result = compute(**{name: lookup(name) for name in names})
    return str(result) if isinstance(result, Undefined) else result  # `str` raises its error.


def applies(value: Any, lookup: Lookup) -> bool:
    return not isinstance(value, dict) or bool(fill(value.get("when", True), lookup))


@lru_cache(4096)
def _compiled(source: str) -> tuple[set[str], Callable[..., Any]]:
    names = meta.find_undeclared_variables(_JINJA.parse(source))
    if only := _ONE_EXPRESSION.fullmatch(source):
        return names, _JINJA.compile_expression(only[1], undefined_to_none=False)
    return names, _JINJA.from_string(source).render
