"""Cuts a row that says several things, such as `V = {…}, E = {…}`, into a row for each."""

from __future__ import annotations

import re

from wecolor.formats import vocabulary
from wecolor.formats.typed.contents import CAPACITY_LETTERS, subject_of
from wecolor.formats.typed.nodes import Node, Phrase, kinds_of, trimmed

_WORDS_AND_VALUE = re.compile(r"(?:^|(?<=[gn,;]))(w{1,7})(:?)(?=[gn])")
_JOINING = ("and", "with", "where")


def clauses(row: Phrase) -> list[Phrase]:
    """A clause starts at a labelled list, or at a capacity that follows a list.

    >>> from wecolor.formats.typed import nodes, syntax
    >>> (row,) = syntax.rows("Pack the sizes 5, 7 into bins of capacity 10")
    >>> [nodes.as_written(clause) for clause in clauses(row)]
    ['Pack the sizes 5, 7', 'capacity: 10']
    """
    kinds = kinds_of(row)
    found: list[Phrase] = []
    start, listed = 0, False
    label: list[Node] = []
    for match in _WORDS_AND_VALUE.finditer(kinds):
        first, value = match.start(), match.end()
        words = [node.text for node in row[first : match.end(1)]]
        if _says_capacity(words, kinds[:first]) and kinds[value] == "n" and (listed or not first):
            found.append([*label, *row[start:first]])
            line = row[first].line
            start, label = value, [Node("w", "capacity", line), Node(":", ":", line, True)]
        elif first and match[2] and _labels_a_list(words[-1], kinds[value]):
            found.append([*label, *row[start:first]])
            start, label = first + (words[0] in _JOINING), []
        listed |= any(_labels_a_list(word, kinds[value]) for word in words)
    if not found or (label and kinds_of(trimmed(row[start:])) != "n"):
        return [row]
    return list(filter(None, map(trimmed, [*found, [*label, *row[start:]]])))


def _says_capacity(words: list[str], before: str) -> bool:
    """A lone letter counts only after a list in brackets: in `A: 5, B: 7` it names an item."""
    by_letter = words[-1] in CAPACITY_LETTERS and re.search("g[,;]?$", before[-2:])
    return bool(by_letter) or any(map(vocabulary.like_capacity, words[-2:]))


def _labels_a_list(word: str, value_kind: str) -> bool:
    return bool(subject_of(word)) and (value_kind == "g" or len(word) > 1)
