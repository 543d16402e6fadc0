"""The words around a picture: the sentence, the counts beside it, and why the bound holds."""

from __future__ import annotations

from collections.abc import Iterator

from wecolor.results.result import Result
from wecolor.views import facts
from wecolor.views.descriptions import describe
from wecolor.views.facts import Tile
from wecolor.views.picture.moment import Moment
from wecolor.views.picture.shapes import DANGER, GOOD, INK, MUTED, Box, Shape, Text
from wecolor.views.picture.text import clipped, text_width, wrapped
from wecolor.views.sentences import Sentence, sentence_of
from wecolor.wording import counted

_VERDICTS = {"holds": GOOD, "exceeded": DANGER, "undecided": MUTED}


def title(result: Result, moment: Moment) -> str:
    return f"{_progress(result, moment)}. {' '.join(_sentence(result, moment))}"


def around(body: Box, result: Result, moment: Moment) -> Iterator[Shape]:
    """The sentence and the counts over the body, and the bound's reason and the step under it."""
    left, right = body.x + 8, body.right - 8
    for tile in reversed(_tiles(result, moment)):
        lines = tile.label.split("\n")
        value = text_width(tile.value, 20, bold=True)
        verdict = tile.verdict if moment.finished else None
        mark = 5 + text_width(verdict, 11, bold=True) if verdict else 0
        right -= max(value + mark, *(text_width(line, 11.5) for line in lines))
        yield Text(right, 23, tile.value, 20, INK, "start", bold=True)
        if verdict:
            yield Text(right + value + 5, 26, verdict, 11, _VERDICTS[verdict], "start", bold=True)
        for i, line in enumerate(lines):
            yield Text(right, 45 + 14 * i, line, 11.5, MUTED, "start")
        right -= 24
    yield from _told(_sentence(result, moment), Box(left, 11, right - left, body.y - 14))
    progress = clipped(_progress(result, moment), 330, 12)
    yield (step := Text(body.right - 8, body.bottom + 13, progress, 12, MUTED, "end"))
    if proof := facts.proof(result, moment.subject):
        note = f"Why the bound holds: {proof}"
        size = min(12, (step.box.x - left - 20) / text_width(note, 1))
        yield Text(left, step.y, note, size, MUTED, "start")


def _progress(result: Result, moment: Moment) -> str:
    step = moment.done + bool(moment.beat)
    return f"{result.entry.title}, step {step:,} of {result.instance.size:,}"


def _sentence(result: Result, moment: Moment) -> Sentence:
    instance, entry = result.instance, result.entry
    if moment.edge is not None:
        return sentence_of(moment.timeline, entry, moment.done, moment.passed, moment.subject)
    if not instance.size:
        return Sentence("No edges to color.", "That takes 0 colors.")
    work = f"color {counted(instance.size, 'edge')}"
    if moment.subject == "bin-packing":
        items = counted(instance.size, "item")
        work = f"pack {items} into bins of {instance.notation.capacity_text}"
    return Sentence(f"{entry.title} is about to {work}.", describe(entry, moment.subject).summary)


def _told(sentence: Sentence, box: Box) -> Iterator[Shape]:
    """In the largest type in which it fits."""
    headline, reason = sentence
    for size in range(19, 7, -1):
        small = 0.8 * size
        lines = [(line, 1.0 * size, True) for line in wrapped(headline, box.width, size, True)]
        lines += [(line, small, False) for line in wrapped(reason, box.width, small)]
        if sum(1.28 * line_size for _, line_size, _ in lines) <= box.height:
            break
    y = box.y
    for line, line_size, bold in lines:
        yield Text(box.x, y + 0.64 * line_size, line, line_size, INK, "start", bold)
        y += 1.28 * line_size


def _tiles(result: Result, moment: Moment) -> list[Tile]:
    used, highest = len(moment.used), max(moment.used, default=0)
    label = ("bin" if moment.subject == "bin-packing" else "color") + "s" * (used != 1)
    if not moment.finished:
        label += " so far"
    elif used and result.optimal:
        label += ": optimal"
    tiles = [Tile(f"{used:,}", label, "")]
    if highest != used and not moment.palette_size:
        tiles.append(Tile(f"{highest:,}", "highest", ""))
    return tiles + (facts.tiles(result, moment.subject) if result.instance.size else [])
