"""Why a phrase is neither an edge nor a size, as nearly as its shape tells."""

from __future__ import annotations

import re

from wecolor.errors import InputError
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import OWN_LINE
from wecolor.formats.typed.nodes import Phrase, as_written, kinds_of
from wecolor.wording import quoted

QUOTE = "Put quotation marks around a name that has spaces or signs in it."


def not_understood(phrase: Phrase, records: Records) -> InputError:
    kinds, line, found = kinds_of(phrase[:100]), phrase[0].line, quoted(as_written(phrase))
    found, error = " ".join(found.split()), records.error
    if any(node[:2] in (("w", "#"), ("w", "//")) for node in phrase[:100]):
        return error(line, f"{found} has a comment where none may stand.", OWN_LINE)
    if re.search(r"\.\.\.|…|\\[lc]?dots", as_written(phrase)):
        return error(line, f"{found} leaves a part out.", "Write all of it.")
    if re.match("[wnq]:[wnqg]|[wnq]-(?:[wnq],|g$)", kinds) and phrase[1].text != "=":
        cause = f"{found} looks like an adjacency list, which may give an edge once or twice."
        return error(line, cause, "Write each edge once, on a line of its own, as “a b 0.5”.")
    if re.fullmatch(r"\d+ ?[x×*] ?\d+", as_written(phrase)):
        cause = f"{found} is ambiguous: either number could be the size, and the other its count."
        return error(line, cause, "Write two columns under the header “size count”.")
    if kinds[0] == "w" and len(re.findall("[-–—]", phrase[0].text)) > 1:
        cause = f"{found} is ambiguous: it can be cut into two ends in more than one way."
        return error(line, cause, "Join the ends with “->”.")
    cause = f"expected an edge or a size, but found {found}."
    return error(line, cause, "Write an edge as “a b 0.5”, and no code.", QUOTE)
