"""Paints pictures as TikZ that needs no package but tikz, whatever the vertices are called."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence

from wecolor.views.picture.shapes import Box, Line, Picture, Shape, Text, batches

_POINTS = 0.39
"""TeX points to a pixel. This makes a picture about as wide as a page's text, or a 16:9 slide's."""
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
_MOST_AS_TIKZ = 20
"""A longer batch is written in PGF's basic commands, which TeX reads several times as fast."""
_SYMBOLS = "approx le ge cdot times lfloor rfloor lceil rceil"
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
    "−": "$-$",
    "—": "---",
    "’": "'",
    "“": "``",
    "”": "''",
    **{c: f"$\\{name}$" for c, name in zip("≈≤≥·×⌊⌋⌈⌉", _SYMBOLS.split())},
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
_GREEK = "ΓΔΘΛΞΠΣΦΨΩαβγδεζηθικλμνξπρστυφχψω"


def to_tikz(pictures: Sequence[Picture], overlays: bool = False) -> str:
    """A `tikzpicture` to `\\input`. With `overlays`, Beamer shows each picture on its own slide."""
    width, height = (max(sizes) for sizes in zip(*((p.width, p.height) for p in pictures)))
    colors = {c for p in pictures for shape in p.shapes for c in _colors(shape) if c}
    lines = [
        f"\\begin{{tikzpicture}}[x={_POINTS}pt, y=-{_POINTS}pt, inner sep=0]",
        r"\sffamily\fontsize{10}{10}\selectfont",
        *(f"\\definecolor{{{_name(c)}}}{{HTML}}{{{c[1:].upper()}}}" for c in sorted(colors)),
        f"\\useasboundingbox (0,0) rectangle ({width:.0f},{height:.0f});",
    ]
    for slide, picture in enumerate(pictures, 1):
        commands = [_command(batch) for batch in batches(picture.shapes, 100)]
        lines += [f"\\only<{slide}>{{", *commands, "}"] if overlays else commands
    return "\n".join([*lines, "\\end{tikzpicture}%\n"])


def to_latex(pictures: Sequence[Picture], overlays: bool = False) -> str:
    """A whole document: one page the size of the picture, or with `overlays` one Beamer frame."""
    tikz = to_tikz(pictures, overlays)
    if overlays:
        return (
            "\\documentclass[aspectratio=169]{beamer}\n\\usepackage{tikz}\n"
            "\\setbeamertemplate{navigation symbols}{}\n\\begin{document}\n"
            f"\\begin{{frame}}[plain]\n\\centerline{{%\n{tikz}}}\n\\end{{frame}}\n"
            "\\end{document}\n"
        )
    width, height = (f"{size * _POINTS + 8:.0f}pt" for size in pictures[0][1:3])
    return (
        "\\documentclass{article}\n"
        f"\\usepackage[papersize={{{width},{height}}}, margin=2pt]{{geometry}}\n"
        "\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent\n"
        f"{tikz}\\end{{document}}\n"
    )


def _colors(shape: Shape) -> tuple[str, ...]:
    return (shape.fill, shape.line) if isinstance(shape, Box) else (shape.color,)


def _command(batch: list[Shape]) -> str:
    first = batch[0]
    if isinstance(first, Text):
        # One font, scaled, has every size; TeX's own fonts come in only a few.
        style = f"anchor={_ANCHORS[first.anchor]}, scale={first.size * _POINTS / 10:.3f}"
        style += f", text={_name(first.color)}" + ", rotate=90" * first.turned
        text = "\\bfseries " * first.bold + _escaped(first.text)
        return f"\\node[{style}] at {_point(first.baseline)} {{{text}}};"
    if isinstance(first, Line):
        styles = [f"draw={_name(first.color)}, line width={_length(first.width)}"]
        styles += ["dash pattern=on 1.6pt off 1.2pt"] * first.dashed
    else:
        styles = [f"fill={_name(first.fill)}"] * bool(first.fill)
        if first.line:
            styles.append(f"draw={_name(first.line)}, line width={_length(first.line_width)}")
        styles += [f"rounded corners={_length(first.radius)}"] * bool(first.radius)
    outlines = _outlines(batch) if len(batch) <= _MOST_AS_TIKZ else _quick_outlines(batch)
    return f"\\path[{', '.join(styles)}] {' '.join(outlines)};"


def _outlines(batch: list[Shape]) -> Iterator[str]:
    for shape in batch:
        if isinstance(shape, Box):
            size = complex(shape.width, shape.height)
            yield f"{_point(complex(shape.x, shape.y))} rectangle +{_point(size)}"
        elif isinstance(shape, Line):
            controls = " and ".join(map(_point, _cubic_controls(shape)))
            through = f".. controls {controls} .." if controls else "--"
            yield f"{_point(shape.start)} {through} {_point(shape.end)}"


def _quick_outlines(batch: list[Shape]) -> Iterator[str]:
    def at(*points: complex) -> str:
        return "".join(f"{{{_length(p.real)}}}{{{_length(-p.imag)}}}" for p in points)

    yield "\\pgfextra{"
    for shape in batch:
        if isinstance(shape, Box):
            corner, size = complex(shape.x, shape.y), complex(shape.width, shape.height)
            yield f"\\csname pgfsyssoftpath@rect\\endcsname{at(corner, size)}\n"
        elif isinstance(shape, Line):
            controls = _cubic_controls(shape)
            command = "\\pgfpathqcurveto" if controls else "\\pgfpathqlineto"
            yield f"\\pgfpathqmoveto{at(shape.start)}{command}{at(*controls, shape.end)}\n"
    yield "}"


def _cubic_controls(line: Line) -> list[complex]:
    return [] if line.control is None else [(end + 2 * line.control) / 3 for end in line[:2]]


def _point(point: complex) -> str:
    return f"({point.real:.1f},{point.imag:.1f})"


def _length(pixels: float) -> str:
    return f"{pixels * _POINTS:.2f}pt"


def _name(color: str) -> str:
    return f"wc{color[1:]}"


def _escaped(text: str) -> str:
    return "".join(map(_character, unicodedata.normalize("NFC", text)))


def _character(c: str) -> str:
    if c in _COMMANDS or c.isascii():
        return _COMMANDS.get(c, c)
    if c in _GREEK:
        name = unicodedata.name(c).split()[-1].replace("LAMDA", "LAMBDA")
        return f"$\\{name.title() if c.isupper() else name.lower()}$"
    letter, *marks = list(unicodedata.normalize("NFD", c))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    # XeTeX and LuaTeX print any character; pdfTeX prints the code of one that it lacks.
    return f"{{\\ifdefined\\Umathcode {c}\\else[U+{ord(c):04X}]\\fi}}"
