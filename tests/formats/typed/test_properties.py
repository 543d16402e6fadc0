"""Random instances, typed in every form, read back exactly; random text ends in our own error."""

import random
import re
from contextlib import suppress
from fractions import Fraction

import pytest

from tests.formats.typed.test_forms import BARE, NUMBERED, SIZES, WEIGHTED, texts
from wecolor import InputError, Instance, parse
from wecolor.formats import FORMATS

NAMES = [
    list("abcdefuvw"),
    [str(number) for number in range(9)],
    ["v1", "v2", "v10", "x_1", "Ann", "Zoë", "007", "NA", "C#", "a.b", "東京", "O'Neil", "v'", "E"],
    [
        "new-york",
        "f(x)",
        "a b",
        "a, b",
        "x:",
        "(",
        "v 0.5",
        "a->b",
        "1-2",
        "b",
        "c",
        "7",
        "]",
        "p=q",
    ],
]
JOINTS = [" ", ",", "-", "–", "--", "->", "→"]
BRACKETS = ["()", "[]", "{}", "<>"]


def is_bare(name):
    return re.fullmatch(r"[\w#.']+", name)


class Typist:
    """One person's habits, kept for a whole text, with the spaces chosen afresh each time."""

    def __init__(self, rng):
        self.rng = rng
        self.joint, self.mark = rng.choice(JOINTS), rng.choice([" ", ",", ":", "=", *BRACKETS[:2]])
        self.brackets = rng.choice(["", "", *BRACKETS])
        self.weight_inside = rng.random() < 0.3
        self.ending = rng.choice(["", "", ",", ";"])
        self.spell = rng.choice([str, lambda w: str(float(w)), lambda w: f"{float(w * 100):g}%"])

    def spaced(self, mark):
        before, after = (" " * self.rng.choice([0, 0, 1, 1, 2]) for _ in "ab")
        return mark + after if mark in " ,;:" else before + mark + before

    def name(self, name):
        return name if is_bare(name) else f'"{name}"'

    def edge(self, u, v, weight):
        pair = self.name(u) + self.spaced(self.joint) + self.name(v)
        after = ""
        if weight is not None and len(self.mark) == 2:
            after = f"{self.spaced(' ')}{self.mark[0]}{self.spell(weight)}{self.mark[1]}"
        elif weight is not None:
            after = self.spaced(self.mark) + self.spell(weight)
        left, right = self.brackets or ("", "")
        return left + pair + (after + right if self.weight_inside else right + after)

    def rows(self, edges):
        indent = " " * self.rng.choice([0, 0, 2])
        return "\n".join(indent + self.edge(*edge) + self.ending for edge in edges)

    def listed(self, edges):
        self.brackets, self.weight_inside = "()", True
        left, right = self.rng.choice(["()", "[]", "{}"])
        between = self.rng.choice([", ", ",", ",\n  ", "; "])
        inside = between.join(self.edge(*edge) for edge in edges)
        return self.rng.choice(["E = ", "edges: ", "Edges:\n"]) + left + inside + right

    def python(self, edges):
        number = self.rng.choice([float, lambda w: w])
        forms = [
            lambda u, v, w: (u, v) if w is None else (u, v, number(w)),
            lambda u, v, w: (u, v, {} if w is None else {"weight": number(w)}),
        ]
        form = self.rng.choice(forms)
        literal = repr([form(*edge) for edge in edges])
        if edges[0][2] is not None and self.rng.random() < 0.3:
            literal = "{" + ", ".join(f"{(u, v)!r}: {number(w)!r}" for u, v, w in edges) + "}"
        return self.rng.choice(["", "edges = ", "x="]) + literal

    def cells(self, edges, name):
        ends = self.rng.choice([["u", "v"], ["input", "output"], ["Source", "Target"], ["edge"]])
        if ends != ["edge"] and any(end in edge for edge in edges for end in ends):
            ends = ["from", "to"]
        self.joint, self.brackets = self.rng.choice([("-", ""), ("->", ""), (",", "()")])
        rows = [[name(u), name(v)] if ends[1:] else [self.edge(u, v, None)] for u, v, _ in edges]
        rows = [ends, *rows]
        if edges[0][2] is not None:
            weights = ["weight", *(str(weight) for *_, weight in edges)]
            rows = [[*row, weight] for row, weight in zip(rows, weights)]
            if self.rng.random() < 0.3:
                rows.append(["Total", *[""] * (len(ends) - 1), str(sum(e[2] for e in edges))])
        if self.rng.random() < 0.3:
            numbers = [self.rng.choice(["#", "step", "No."]), *range(1, len(edges) + 1), ""]
            rows = [[str(number), *row] for number, row in zip(numbers, rows)]
        return rows

    def markdown(self, edges):
        header, *rows = self.cells(edges, str)
        lines = (self.spaced("|").join(row) for row in [header, ["---"] * len(header), *rows])
        return "\n".join(f"| {line} |" for line in lines)

    def latex(self, edges):
        rows = (self.spaced("&").join(row).replace("#", r"\#") for row in self.cells(edges, str))
        return "\\begin{tabular}{ll}\n" + " \\\\ \\hline\n".join(rows) + "\n\\end{tabular}"

    def counted(self, edges):
        return (
            f"{len({end for edge in edges for end in edge[:2]})} {len(edges)}\n{self.rows(edges)}"
        )


def read_as_advised(text, expected):
    """Whether the text reads right, at once or by one of the readings that its error names."""
    try:
        return [edge[:] for edge in parse(text).edges] == expected
    except InputError as error:
        assert error.choice and len(error.choice.values) == 2, (text, str(error))
        for name in error.choice.values:
            with suppress(InputError):
                if [edge[:] for edge in parse(text, format=name).edges] == expected:
                    return True
        return False


@pytest.mark.parametrize("form", ["rows", "listed", "python", "markdown", "latex", "counted"])
def test_random_instances_read_back(form, cases=300):
    rng = random.Random(form)
    for _ in range(cases):
        names, weighted = rng.choice(NAMES), form == "counted" or rng.random() < 0.75
        edges = [
            (*rng.sample(names, 2), Fraction(rng.randint(0, 20), 20) if weighted else None)
            for _ in range(rng.choice([1, 2, 3, 5, 8]))
        ]
        text = getattr(Typist(rng), form)(edges)
        expected = [(u, v, 1 if weight is None else weight) for u, v, weight in edges]
        is_json_sizes = re.fullmatch(r"\s*\[[\d.,\s]*\]", text)
        assert is_json_sizes or read_as_advised(text, expected), text


PIECES = [
    *"()[]{}<>,;:=-–→ \n\t'\"\\$&|#%./0ax½",
    "->",
    "0.5",
    "1e999",
    "...",
    "\\\\",
    "Total",
    "E = ",
]


@pytest.mark.parametrize("block", [WEIGHTED, BARE, NUMBERED, SIZES], ids=range(4))
def test_damaged_text_ends_in_an_instance_or_our_error(block, cases=1000):
    rng, samples, outcomes = random.Random(block), texts(block), set()
    for _ in range(cases):
        parts = re.findall(r"(?s)[\w.]+|.", rng.choice(samples))
        for _ in range(rng.randint(1, 4)):
            others = re.findall(r"(?s)[\w.]+|.", rng.choice(samples))
            at, width = rng.randrange(len(parts) + 1), rng.choice([0, 1, 1, 3])
            parts[at : at + width] = rng.choice([[], [rng.choice(PIECES)], others[at : at + 4]])
        options = rng.choice([{}] * 6 + [{"capacity": "max"}, {"format": rng.choice(FORMATS)}] * 2)
        try:
            instance = parse("".join(parts), max_edges=1000, **options)
            assert Instance.from_edges(instance.edges, instance.vertices) == instance
            outcomes.add(True)
        except InputError:
            outcomes.add(False)
    assert outcomes == {True, False}
