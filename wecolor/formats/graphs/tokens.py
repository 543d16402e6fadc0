"""A text as tokens with line numbers, for GML and DOT."""

from __future__ import annotations

import re

from wecolor.errors import InputError, Place, refusal
from wecolor.formats.decoding import with_newlines
from wecolor.wording import quoted

END = "end"


class Tokens:
    """The current token. `pattern` skips what is not one, then names its kind by a group."""

    def __init__(self, text: str, pattern: re.Pattern[str]) -> None:
        self.source = with_newlines(text)
        self.kind = self.text = ""
        self.line = 1
        self.start = self.stop = 0
        self._match = pattern.match
        self.advance()

    def advance(self) -> str:
        """Move on, and return the text of the token passed."""
        passed, match = self.text, self._match(self.source, self.stop)
        assert match and match.lastgroup, "a pattern ends with groups for the end and for the rest"
        self.kind = kind = match.lastgroup
        start, self.stop = match.span(kind)
        if kind != END:
            self.line += self.source.count("\n", self.start, start)
        self.start, self.text = start, match[kind]
        return passed

    def take(self, mark: str) -> bool:
        """Pass a punctuation mark, if it is next."""
        if self.text != mark:
            return False
        self.advance()
        return True

    def unexpected(self, wanted: str) -> InputError:
        found = self.source[self.start : self.start + 50].partition("\n")[0]
        what = "the file ends" if self.kind == END else f"found {quoted(found)}"
        return refusal(f"expected {wanted}, but {what}.", at=Place(self.line))
