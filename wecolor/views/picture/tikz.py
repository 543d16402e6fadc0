"""A picture as TikZ that needs no package but tikz, whatever the vertices are called."""

from __future__ import annotations

import unicodedata

from wecolor.views.picture import HEIGHT, WIDTH, Box, Curve, Picture, Point, Shape

_POINTS = 0.48
"""TeX points to a pixel. This makes the picture about as wide as a page's text."""
_COMMANDS = {
    **{c: f"\\{c}" for c in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "-": "{-}",
    '"': r"\texttt{\char34}",
    "`": r"\textasciigrave{}",
    "–": "--",
    "…": r"\ldots{}",
    "≈": r"$\approx$",
    "ß": r"\ss{}",
    "ø": r"\o{}",
    "Ø": r"\O{}",
    "ł": r"\l{}",
    "Ł": r"\L{}",
    "æ": r"\ae{}",
    "Æ": r"\AE{}",
    "œ": r"\oe{}",
    "→": r"$\rightarrow$",
}
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc")
)
_GREEK = "αβγδεζηθικμνξπρστυφχψω"


def to_tikz(picture: Picture) -> str:
    """A `tikzpicture`, to `\\input` in a paper."""
    return "\n".join(
        [
            f"\\begin{{tikzpicture}}[x={_POINTS}pt, y=-{_POINTS}pt, inner sep=0]",
            "% XeTeX and LuaTeX print any character; pdfTeX prints the code of one that it lacks.",
            r"\ifdefined\Umathcode\def\wcchar#1#2{#1}\else\def\wcchar#1#2{[U+#2]}\fi",
            f"\\useasboundingbox (0,0) rectangle ({WIDTH},{HEIGHT});",
            *map(_command, picture.shapes),
            "\\end{tikzpicture}\n",
        ]
    )


def to_latex(picture: Picture) -> str:
    """A whole document, with the picture as its one page."""
    paper = f"{{{WIDTH * _POINTS + 8:.0f}pt,{HEIGHT * _POINTS + 8:.0f}pt}}"
    return (
        f"\\documentclass{{article}}\n\\usepackage[papersize={paper}, margin=2pt]{{geometry}}\n"
        "\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent\n"
        f"{to_tikz(picture)}\\end{{document}}\n"
    )


def _command(shape: Shape) -> str:
    if isinstance(shape, Curve):
        (x, y), ends = shape.control, (shape.start, shape.end)
        first, second = (_point(((a + 2 * x) / 3, (b + 2 * y) / 3)) for a, b in ends)
        style = f"draw={_color(shape.color)}, line width={_length(shape.width)}"
        return (
            f"\\path[{style}{', dashed' * shape.dashed}] {_point(shape.start)} "
            f".. controls {first} and {second} .. {_point(shape.end)};"
        )
    if isinstance(shape, Box):
        corner = shape.x - shape.width / 2, shape.y - shape.height / 2
        return (
            f"\\path[fill={_color(shape.fill)}, draw={_color(shape.line)}, "
            f"line width={_length(shape.line_width)}, rounded corners={_length(shape.radius)}] "
            f"{_point(corner)} rectangle +{_point((shape.width, shape.height))};"
        )
    anchor, size = "base" if shape.anchor == "middle" else "base west", _length(shape.size)
    return (
        f"\\node[anchor={anchor}, text={_color(shape.color)}, "
        f"font=\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont] "
        f"at {_point((shape.x, shape.y + 0.35 * shape.size))} {{{_escaped(shape.text)}}};"
    )


def _point(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _length(pixels: float) -> str:
    return f"{pixels * _POINTS:.2f}pt"


def _color(fill: str) -> str:
    return "{{rgb,255:red,{};green,{};blue,{}}}".format(*bytes.fromhex(fill[1:]))


def _escaped(text: str) -> str:
    return "".join(map(_character, unicodedata.normalize("NFC", text)))


def _character(c: str) -> str:
    if c in _COMMANDS or c.isascii():
        return _COMMANDS.get(c, c)
    if c in _GREEK:
        return f"$\\{unicodedata.name(c).split()[-1].lower()}$"
    letter, *marks = list(unicodedata.normalize("NFD", c))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    return f"\\wcchar{{{c}}}{{{ord(c):04X}}}"
