"""A *guarantee* is a formula that limits the colors; a *bound* is its value on one instance."""

from __future__ import annotations

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from wecolor.errors import InputError
from wecolor.model.instance import Instance
from wecolor.model.notation import short_text
from wecolor.model.structure import largest_weight, max_degree, multiplicity
from wecolor.wording import quoted, span

Verdict = Literal["holds", "exceeded", "undecided"]

ANY_GRAPH = "any multigraph"

_TOKEN = re.compile(r"ρ\(M\)|ρ\(12\)|⌈n⌉|\d+\.?\d*|\S")
_SYMBOLS = ("m", "n", "t", "y", "M", "ρ(M)", "ρ(12)", "⌈n⌉", "Δ", "μ", "B")
_PYTHON = {"−": "-", "·": "*", "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")"}
_PYTHON |= {sign: sign for sign in "+-*/()"}
_MEASURES: dict[str, Callable[[Instance], Fraction | int]] = {
    "t": lambda instance: instance.t,
    "n": lambda instance: instance.n,
    "⌈n⌉": lambda instance: max(1, math.ceil(instance.n)),
    "Δ": max_degree,
    "μ": multiplicity,
    "B": largest_weight,
}
_OPERATORS: dict[type, Callable[[Fraction, Fraction], Fraction]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


class Guarantee(NamedTuple):
    """A limit on the highest color. The text that is shown is the formula that is evaluated."""

    formula: str
    source: str
    condition: str = ANY_GRAPH
    proved: bool = True
    y: tuple[int, bool] = (0, True)
    """`structure.count_cycles` of the instance, for a formula that uses y."""


class Bound(NamedTuple):
    """A guarantee's value, from `lower` to `upper`. `upper` is None if y was not fully counted."""

    formula: str
    source: str
    condition: str
    proved: bool
    filled: str
    lower: int
    upper: int | None
    verdict: Verdict

    @property
    def value(self) -> str:
        """`30`, `30–33` or `≥ 30`."""
        return f"≥ {self.lower:,}" if self.upper is None else span(self.lower, self.upper)

    @property
    def symbols(self) -> list[str]:
        """Which of m, n, t, y, Δ, μ and B the formula uses."""
        return [symbol for symbol in "mntyΔμB" if symbol in self.formula]

    def to_json(self) -> dict[str, Any]:
        return self._asdict()


def rho(types: int) -> Fraction:
    """Lee and Lee's ratio for Harmonic with `types` ≥ 2 classes.

    >>> rho(12)
    Fraction(391, 231)
    """
    ratio, k = Fraction(0), 1
    while k < types:
        ratio, k = ratio + Fraction(1, k), k * (k + 1)
    return ratio + Fraction(types, k * (types - 1))


def evaluate(formula: str, values: Mapping[str, Fraction | int]) -> Fraction:
    """The exact value of a formula such as `2ρ(M)m + 2Mt` or `⌈2.2m⌉`."""
    terms: list[Fraction] = []
    code = []
    try:
        for token in _tokens(formula):
            if token in _PYTHON:
                code.append(_PYTHON[token])
            else:
                code.append(str(len(terms)))
                terms.append(Fraction(values.get(token, token)))
        return _value(ast.parse("".join(code), mode="eval").body, terms)
    except (SyntaxError, ValueError, KeyError, ZeroDivisionError):
        raise InputError(
            f"The bound {quoted(formula)} has no value. Write it like 2m + t − 1, "
            "with numbers, m, n, t, M, Δ, μ, brackets and + − * /."
        ) from None


def judge(
    guarantee: Guarantee, instance: Instance, m: tuple[int, int], types: int, highest_color: int
) -> Bound:
    """Fill in a guarantee for an instance whose m lies in the interval `m`."""
    formula = guarantee.formula
    y, y_is_exact = guarantee.y
    values = {name: _MEASURES[name](instance) for name in _tokens(formula) if name in _MEASURES}
    values |= {"y": y, "M": types, "ρ(M)": rho(types), "ρ(12)": rho(12)}
    if "B" in values and "n" in values:  # The bound for light edges takes n as at least 1.
        values["n"] = max(values["n"], 1)
    limits = [math.floor(evaluate(formula, values | {"m": k})) for k in range(m[0], m[1] + 1)]
    lower, upper = min(limits), max(limits) if y_is_exact else None
    verdict: Verdict = "undecided"
    if highest_color <= lower or not instance.size:
        verdict = "holds"
    elif upper is not None and highest_color > upper:
        verdict = "exceeded"
    texts = {symbol: short_text(Fraction(value)) for symbol, value in values.items()}
    texts["m"] = str(m[0]) if m[0] == m[1] else f"[{m[0]}, {m[1]}]"
    if not y_is_exact:
        texts["y"] = f"(at least {y:,})"
    filled = "".join(f" {t} " if t in "+−-" else texts.get(t, t) for t in _tokens(formula))
    source, condition, proved = guarantee.source, guarantee.condition, guarantee.proved
    return Bound(formula, source, condition, proved, filled, lower, upper, verdict)


def _tokens(formula: str) -> list[str]:
    """The formula's tokens, with a dot where a product is implied."""
    tokens: list[str] = []
    for token in _TOKEN.findall(formula):
        operand = token in _SYMBOLS or token[0].isdigit() or token in "(⌈⌊"
        if operand and tokens and tokens[-1] not in "+-−*·/(⌈⌊":
            tokens.append("·")
        tokens.append(token)
    return tokens


def _value(node: ast.expr, terms: list[Fraction]) -> Fraction:
    match node:
        case ast.Constant(value=int(index)):
            return terms[index]
        case ast.BinOp(left, op, right):
            return _OPERATORS[type(op)](_value(left, terms), _value(right, terms))
        case ast.Call(ast.Name(rounding), [inner]):
            return Fraction(getattr(math, rounding)(_value(inner, terms)))
    raise SyntaxError
