"""XML as a stream of elements, with line numbers. It expands no entity and fetches nothing."""

from __future__ import annotations

from typing import NoReturn
from xml.parsers import expat

from wecolor.errors import Place, refusal
from wecolor.formats.decoding import numbered_lines
from wecolor.formats.limits import MAX_NESTING, check_nesting
from wecolor.wording import quoted


class XmlReader:
    """A format overrides `start` and `end`. Tags come with no namespace prefix."""

    root = ""

    def __init__(self) -> None:
        self.path: list[str] = []
        """The tags of the elements around the current one."""
        self._parser = expat.ParserCreate()
        self._text: list[str] = []
        self._leads: list[str | None] = []
        self._skipped = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, tag: str, text: str) -> None:
        """`text` is what the element holds before its first child."""
        raise NotImplementedError

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber + self._skipped

    def required(self, tag: str, attributes: dict[str, str], name: str) -> str:
        if name not in attributes:
            raise refusal(f"this <{tag}> has no “{name}”.", "Give it one.", at=Place(self.line))
        return attributes[name]

    def parse(self, text: str) -> None:
        # XML allows nothing before its declaration, but pasted text often has blank lines there.
        content = text.lstrip()
        self._skipped = text.count("\n", 0, len(text) - len(content))
        parser = self._parser
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text.append
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity
        parser.AttlistDeclHandler = self._refuse_entity
        try:
            parser.Parse(content, True)
        except expat.ExpatError as error:
            line = next((s for number, s in numbered_lines(content) if number == error.lineno), "")
            found = line[max(0, error.offset - 20) :].strip()
            near = f"near {quoted(found)} " if found else ""
            cause = f"this XML is damaged or cut short {near}({expat.ErrorString(error.code)})."
            raise refusal(cause, at=Place(error.lineno + self._skipped)) from None

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        if not self.path and tag != self.root:
            cause = f"this XML starts with {quoted(f'<{name}>')}, and not with <graphml> or <gexf>."
            raise refusal(cause, at=Place(self.line))
        if len(self.path) >= MAX_NESTING:
            check_nesting(len(self.path) + 1, self.line)
        if self._leads and self._leads[-1] is None:
            self._leads[-1] = "".join(self._text)
        self._text.clear()
        self.start(tag, attributes)
        self.path.append(tag)
        self._leads.append(None)

    def _end(self, name: str) -> None:
        lead = self._leads.pop()
        text = "".join(self._text) if lead is None else lead
        self._text.clear()
        self.end(self.path.pop(), text)

    def _refuse_entity(self, name: str, *_: object) -> NoReturn:
        cause = f"the DOCTYPE defines {quoted(name)}; wecolor expands no XML entity or DTD default."
        raise refusal(cause, "Write the values out in place.", at=Place(self.line))
