"""What is copied along with an instance from a chat, a notebook or a Markdown page.

It is blanked and not cut out, so that each line keeps its number.
"""

from __future__ import annotations

import re

from wecolor.formats.decoding import with_newlines
from wecolor.formats.records import Records
from wecolor.formats.tables.grid import most
from wecolor.wording import quoted

_MOST_CHARACTERS = 500_000
"""Longer text is taken for a file that a program wrote."""

_FENCE = re.compile(r"^ *+```\w*+ *+$|```(?=\s*+\Z)", re.M)
_OUTPUT = re.compile(r"^ *+Out ?\[\d++\]:", re.M)
_INPUT = re.compile(r"^ *+(?:In ?\[[\d ]*+\]|\.\.\.):(?: |$)", re.M)
_SUMMARY = re.compile(
    r"""\[?\d+\ rows\ [x×]\ \d+\ columns\]?                                  # A DataFrame's,
      | (?:Name:\ .*,\ )?(?:Length:\ \d+,\ )?dtype:\ \w+                     # a Series',
      | <[\w ]+\ sparse\ \w+\ of\ dtype.*|with\ \d+\ stored\ .*>|Coords\s+Values  # and scipy's.
      | \d+\ (?:vertices|nodes)(?:,|\ and)?\ \d+\ edges[.:]?""",
    re.VERBOSE,
)
_ELIDED = re.compile(r"(?<!\S)\.{2,3}(?!\S)")
_TABLE = re.compile(r"^ *+\|[-:| ]++$(?:\n *+\|.*+)*+", re.M)
_BULLET = r" *+(?:[-*•+]|\d++[.)]) "
_EMPHASIS = re.compile(r"(\*\*|`)([^*`\n]++)\1")
_WIDE_MARKS = str.maketrans("（）［］，：；＝", "()[],:;=")


def code_block(text: str, records: Records) -> str:
    """What is inside a Markdown code block, if the text has one. It may be of any format."""
    if len(text) > _MOST_CHARACTERS or "```" not in text or text.lstrip().startswith("<"):
        return text
    lines = with_newlines(text)
    fences = list(_FENCE.finditer(lines))
    blocks = list(zip(fences[::2], fences[1::2]))
    if not blocks or lines.count('"', 0, fences[0].start()) % 2:  # It is inside a quoted cell.
        return text
    opening, closing = blocks[0]
    if len(blocks) > 1:
        numbers = [str(number + 1) for number in range(len(blocks))]
        opening, closing = blocks[int(records.choose("instance", numbers, "code blocks")) - 1]
    if lines[: opening.start()].strip() or lines[closing.end() :].strip():
        records.note("The text around the code block was left out.")
    return _from(opening.end(), lines[: closing.start()])


def stripped(text: str, records: Records) -> str:
    """Rows without a notebook's prompts, a printed table's summary, or Markdown's emphasis."""
    if len(text) > _MOST_CHARACTERS or _has_cell_of_lines(text):
        return text
    text = _without_prompts(with_newlines(text), records)
    if "|" in text and (table := _TABLE.search(text)):
        after = text[table.end() :]
        if re.match(r"\n *+\n\s*+\S", after) and "|" not in after:
            records.note("The text under the table was left out.")
            text = text[: table.end()]
    text = _without_summary(text, records)
    first = [line for line in text[:2000].split("\n") if line.strip()]
    if most(bool(re.match(rf"{_BULLET}.*[*`]|\*\*", line)) for line in first):
        text = _EMPHASIS.sub(r"\2", text)
    # Chinese and Japanese keyboards type these wide.
    if most(bool(re.fullmatch(r"[^\t,]*[：，＝）] ?[\d./%]+[）；，]*", line)) for line in first):
        text = text.translate(_WIDE_MARKS)
    return text


def _has_cell_of_lines(text: str) -> bool:
    """Whether a quoted cell runs over a line's end, so that a line may be part of a name."""
    return any("\n" in cell or "\r" in cell for cell in text.split('"')[1::2])


def _from(start: int, text: str) -> str:
    return "\n" * text.count("\n", 0, start) + text[start:]


def _without_prompts(text: str, records: Records) -> str:
    """A notebook cell's output if it is there, and else its input."""
    if "Out" in text and len(outputs := list(_OUTPUT.finditer(text))) == 1:
        if text[: outputs[0].start()].strip():
            records.note(f"The text above {quoted(outputs[0][0].strip())} was left out.")
        return _from(outputs[0].end(), text)
    return _INPUT.sub("", text) if _INPUT.match(text.lstrip()) else text


def _without_summary(text: str, records: Records) -> str:
    """Without the lines in which pandas, scipy or a person says how large the table is."""
    lines = text.rstrip().split("\n")
    for i in sorted({*range(min(len(lines), 5)), len(lines) - 1}):
        if len(lines) > 1 and _SUMMARY.fullmatch(summary := lines[i].strip()):
            if cut := _ELIDED.search(text):
                line = text.count("\n", 0, cut.start()) + 1
                fix = "Print all of it: for a DataFrame, with print(frame.to_csv())."
                raise records.error(line, f"{quoted(cut[0])} leaves a part out.", fix)
            records.note(f"{records.at(i + 1)}, {quoted(summary)}, was left out as a summary.")
            lines[i] = ""
            text = "\n".join(lines)
    return text
