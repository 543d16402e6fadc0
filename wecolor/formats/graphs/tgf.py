"""The Trivial Graph Format: a vertex a line, a line with `#`, then an edge a line."""

from __future__ import annotations

import re

from wecolor.formats.decoding import numbered_lines
from wecolor.formats.numerals import is_number
from wecolor.formats.records import Records
from wecolor.wording import quoted

_DIVIDER = re.compile(r"[\r\n][ \t]*+#[ \t]*+[\r\n]")


def fits(text: str) -> bool:
    """Whether the lines above a bare `#` each declare a vertex, and those below join them."""
    if not (divider := _DIVIDER.search(text, 0, 1_000_000)):
        return False
    above = [line.split() for line in text[: divider.start()].splitlines() if line.strip()]
    below = [
        line.split() for line in text[divider.end() :][:10_000].splitlines()[:50] if line.strip()
    ]
    ids = {words[0] for words in above}
    labelled = not any(word in ids for words in above for word in words[1:2] if word != words[0])
    joined = all(len(words) > 1 and {*words[:2]} <= ids for words in below)
    return len(ids) == len(above) and labelled and joined and bool(below)


def read(text: str, records: Records) -> None:
    records.title, edges = "Trivial Graph Format", False
    for line, content in numbered_lines(text):
        words = content.strip().split(None, 1 + edges)
        if words == ["#"]:
            edges = True
        elif words and not edges:
            records.vertex(line, words[0], "".join(words[1:]))
        elif len(words) == 1:
            raise records.error(line, f"{quoted(words[0])} lacks an end.")
        elif words:
            label = "".join(words[2:])
            records.edge(
                line, words[0], words[1], {"weight" if is_number(label) else "label": label}
            )
