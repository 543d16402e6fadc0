"""Cuts typed text into rows of nodes. Unlike Python, it takes bare names, arrows and no commas."""

from __future__ import annotations

import re
from collections.abc import Iterator

from wecolor.errors import InputError, Place, refusal
from wecolor.formats.decoding import with_newlines
from wecolor.formats.limits import check_count, check_nesting
from wecolor.formats.numerals import VULGAR
from wecolor.formats.options import MAX_EDGES
from wecolor.formats.typed.nodes import GROUP_TEXT, Node, Phrase, add_group, kinds_of
from wecolor.formats.typed.python import string
from wecolor.wording import quoted

ARROW = r"<?[-–—=]++>|<[-–—]++|[→←↔⟶⟵⟷⇒⇔⇄↦➔➜]"

_CLOSERS = dict(zip("([{<⟨", ")]}>⟩"))
_LETTER = rf"(?:(?!{ARROW}|--)[^\s()\[\]{{}}<>⟨⟩,;:=])"
_END = rf"(?!{_LETTER})"
_SIGN = rf"(?:(?!{ARROW})[-–—])"
_NUMBER = r"(?:\d++(?:\.\d*+)?|\.\d++)(?:[eE][-+]?\d++)?(?:\ ?/\ ?\d++)?(?:\ ?%)?"
_TOKEN = re.compile(
    rf"""(?P<space>[^\S\n]*+)(?:
        (?P<end>\n(?:[^\S\n]*+[#%][^\n]*+)?|\Z)
      | (?P<open>[(\[{{⟨])|(?P<close>[)\]}}>⟩])|(?P<mark>[,;])
      | (?P<q>"(?:[^"\\\n]|\\.|"")*+"|'(?:[^'\\\n]|\\.)*+'|“[^”\n]*+”|‘[^’\n]*+’)(?!\w)
      | (?P<n>[-+−]?{_NUMBER}|[{VULGAR}])
        (?:{_END}|(?={_SIGN}(?!\w))|\.(?=[^\S\n]*+(?:\n|\Z)|\ [A-Z][a-z]))
      | (?P<link>{ARROW}|[-–—−]++)|(?P<colon>:=|[:=])|(?P<angle><)
      | (?P<w>(?:(?!{_SIGN}(?:\s|\Z|["'“‘(\[{{])){_LETTER})++)
    )""",
    re.VERBOSE,
)
_KINDS = {"link": "-", "colon": ":"}
BULLET = re.compile(r"[^\S\n]*+(?:[-*•+]|\d{1,7}[.)]|\(\d{1,7}\))[^\S\n]++(?=\S)(?![-–>→]|\d+\.\s)")
_MOST_NODES = 10
"""A list may have this many nodes for each edge that the limit allows."""


def rows(text: str, max_edges: int = MAX_EDGES) -> Iterator[list[Node]]:
    """Each line's nodes. A group may run on over further lines."""
    text = "\n" + with_newlines(text)
    nodes: list[Node] = []
    opened: list[tuple[Node, int, list[Node]]] = []
    line = at = count = 0
    while at < len(text):
        token = _TOKEN.match(text, at)
        assert token and token.lastgroup, "every character starts some token"
        kind, at = token.lastgroup, token.end()
        found, tight = token[kind], not token["space"]
        if kind == "end":
            line += 1
            if opened:
                if nodes and nodes[-1].kind in "wnqg":
                    nodes.append(Node("/", " ", line))
                continue
            if nodes:
                yield nodes
            nodes, count = [], 0
            if bullet := BULLET.match(text, at):
                at = bullet.end()
            continue
        if nodes and nodes[-1].kind == "/" and kind in ("close", "mark", "colon", "link"):
            nodes.pop()
        if kind in ("open", "angle"):
            opened.append((Node("g", found, line, tight), at - 1, nodes))
            check_nesting(len(opened), line)
            nodes = []
        elif kind == "close":
            if not opened or _CLOSERS[opened[-1][0].text] != found:
                raise _unmatched(found, text[text.rfind("\n", 0, at) + 1 : at][-39:], line)
            inside, (opener, start, nodes) = nodes, opened.pop()
            source = text[start : min(at, start + GROUP_TEXT)]
            add_group(nodes, Node("g", source, opener.line, opener.tight, inside))
        elif found[0] == "-" and kind == "n" and tight and nodes and nodes[-1].kind in "qg":
            nodes += Node("-", "-", line, True), Node("n", found[1:], line, True)  # `"a"-7`
        elif kind == "q":
            nodes.append(Node("q", _unquoted(found), line, tight))
        else:
            nodes.append(
                Node(found if kind == "mark" else _KINDS.get(kind, kind), found, line, tight)
            )
        count += 1
        if len(nodes) > 2 * max_edges or count > _MOST_NODES * max_edges:
            _check_size(nodes, count, max_edges, line)
    if opened:
        opener, start, _ = opened[-1]
        raise _unmatched(opener.text, text[start : start + 50].partition("\n")[0], opener.line)
    if nodes:
        yield nodes


def _check_size(nodes: Phrase, count: int, max_edges: int, line: int) -> None:
    """Refuse a list as soon as it is too long to hold edges within the limit."""
    if count > _MOST_NODES * MAX_EDGES:
        check_count(MAX_EDGES + 1, "edges", at=Place(line))
    # The app's limit leaves room for a list of vertices, for attributes, and for a matrix's zeros.
    listed = len(nodes) // 2 * (kinds_of(nodes[-4:]) in (",g,g", ",n,n"))
    if listed > min(2 * max_edges, MAX_EDGES) or count > 4 * _MOST_NODES * max_edges + 1000:
        check_count(max_edges + 1, "edges", max_edges, Place(line))


def _unquoted(found: str) -> str:
    quote, inner = found[0], found[1:-1]
    if "\\" in inner:
        return string(found) or inner
    return inner.replace('""', '"') if quote == '"' else inner


def _unmatched(bracket: str, near: str, line: int) -> InputError:
    cause = f"the bracket “{bracket}” in {quoted(near.strip())} has no partner."
    return refusal(
        cause, "Add it, or put quotation marks around a name that has it.", at=Place(line)
    )
