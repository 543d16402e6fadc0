"""LaTeX without its markup: formulas as plain text, and a table or a matrix as rows of cells."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from wecolor.formats.decoding import with_newlines

_ARGUMENT = r"\{(?:[^{}]|\{[^{}]*+\})*+\}"
_TABLE = re.compile(
    r"\\begin\{(?:(tabularx|tabular\*)|(tabular|longtable|array)|([pbBvV]?matrix|smallmatrix))\}"
    rf"(?(1)\s*+{_ARGUMENT})(?(3)|(?:\[\w\])?\s*+(?:{_ARGUMENT})?)"
)
_SIGN = re.compile(
    r"\\(?:[{(\[]|[dt]?frac\s*+[{\d]|(?<!rom\\)(?<!:\\)to |\w*arrow\b|begin\{|langle\b|omega\()"
    r"|^\s*+(?:\\item\s|\$.*\$[,.;]?\s*$)",
    re.M,
)
_GREEK = (
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi"
)
_SPELLINGS = [
    (re.compile(pattern, re.M), plain)
    for pattern, plain in [
        (r"(?<!\\)%.*", ""),
        (r"\\\\(?:\[[^\]\n]*\])?", " ; "),
        (r"\\(?:text\w*|math\w+|emph|mbox|bm|num|operatorname)\{([^{}]*)\}", r"\1"),
        (
            r"\\(?:[dt]|nice|s)?frac\s*(?:\{\s*(\d+)\s*\}|(\d))\s*(?:\{\s*(\d+)\s*\}|(\d))",
            r"\1\2/\3\4",
        ),
        (r"\b(w|c|s)_\{([^{},]+,[^{},]+)\}", r"\1(\2)"),
        (r"([_^])\{([^{}]*)\}", r"\1\2"),
        (r"\{,\}", ","),
        (rf"\\({_GREEK})(?![a-zA-Z])", lambda m: unicodedata.lookup(f"GREEK SMALL LETTER {m[1]}")),
        (r"\\(?:row|cell)color(?:\[\w+\])?\{[^{}]*\}", ""),
        (r"\\(?:to|mapsto|(?:long)?(?:left)?rightarrow|sim)(?![a-zA-Z])", " → "),
        (r"\\times(?![a-zA-Z])", " × "),
        (r"\\[lr](?=angle|brace)(angle|brace)", lambda m: "(" if m[0][1] == "l" else ")"),
        (r"\\(?:[hc]line|(?:top|c?mid|bottom)rule|addlinespace)\b(?:\(\w+\))?(?:\{[\d-]+\})?", " "),
        (r"\\(?:begin|end)\{(?:align\w*|equation|gather|itemize|enumerate|center)\*?\}", " "),
        (r"\\(?:left|right|[bB]igg?[lr]?|q?quad|item|centering|bfseries|bf)(?![a-zA-Z])", ""),
        (r"\\[,;:! ]|~", " "),
        (r"(?<!\\)\$|\\[()\[\]]", ""),
        (r"\\([{}%_#$])", r"\1"),
    ]
]
_BARE_ROW = re.compile(r"(?:\s++|%.*+|\\(?:hline|toprule))*+(?!.*(?:\\to|[=:]))[^&\n]*+&.*\\\\")
"""The start of a table's rows that were copied without its `\\begin`."""
_AMPERSAND = re.compile(r"(?<!\\)&")
_ROW_END = re.compile(r"\\\\(?:\[[^\]\n]*\])?|\\tabularnewline|\\cr\b")
_SPAN = re.compile(rf"\\multicolumn\{{(\d\d?)\}}{_ARGUMENT}\{{(.*)\}}")


def is_latex(text: str) -> bool:
    return _SIGN.search(text, 0, 10_000) is not None


def plain(text: str) -> str:
    r"""The text as it would be typed without LaTeX, on the same lines.

    >>> plain(r"$w(\{a, v_{1}\}) = \frac{1}{2}$")
    'w({a, v_1}) = 1/2'
    """
    for pattern, spelling in _SPELLINGS:
        text = pattern.sub(spelling, text)  # type: ignore[call-overload]
    return text


def formulas(text: str) -> str:
    """`plain`, less the `&` that lines formulas up."""
    return plain(_AMPERSAND.sub(" ", with_newlines(text)))


def tables(text: str) -> list[tuple[bool, Iterator[tuple[int, list[str]]]]]:
    """For each table, whether it is set as a matrix, and its rows with their line numbers."""
    if "\\" not in text or not (_TABLE.search(text) or _BARE_ROW.match(text[:2000])):
        return []
    text = re.sub(r"(?<!\\)%.*", "", with_newlines(text))
    found = [(bool(start[3]), _rows(text, start.end())) for start in _TABLE.finditer(text)]
    return found or [(False, _rows(text, 0))]


def _rows(text: str, at: int) -> Iterator[tuple[int, list[str]]]:
    end = text.find("\\end{", at)
    line = text.count("\n", 0, at) + 1
    for row in _ROW_END.split(text[at : end if end >= 0 else None]):
        line += row.count("\n")
        cells: list[str] = []
        for cell in _AMPERSAND.split(row):
            span = _SPAN.search(cell)
            cells += [span[2], *[""] * (int(span[1]) - 1)] if span else [cell]
        cells = [" ".join(plain(cell).replace("\\&", "&").split()) for cell in cells]
        if any(cells):
            yield line - row.count("\n", len(row.rstrip())), cells
