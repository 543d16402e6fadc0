"""The answer of a comparison, in words: who did best, and how far that is from the optimum."""

from __future__ import annotations

from collections.abc import Sequence

from wecolor.model.instance import Instance
from wecolor.model.structure import is_bin_packing
from wecolor.results.result import Result, optimum_range
from wecolor.wording import counted, listed, span

_MOST_NAMED = 3


def color_word(instance: Instance) -> str:
    """What is counted: a `bin` in bin packing, else a `color`."""
    return "bin" if is_bin_packing(instance) else "color"


def answer(results: Sequence[Result]) -> tuple[str, str]:
    """A sentence on the winners, and one on the optimum. The search `best` does not compete."""
    lower, upper = optimum_range(results)
    rivals = [result for result in results if result.algorithm != "best"]
    names, fewest = _winners(rivals)
    word = color_word(rivals[0].instance)
    winners = f"{names} did best, with {counted(fewest, word)}."
    if all(result.colors_used == fewest for result in rivals):
        winners = f"Every algorithm uses {counted(fewest, word)}."
    if fewest == lower:
        distance = "That is optimal."
    elif lower == upper:
        distance = f"That is {fewest - lower:,} more than the optimum, {lower:,}."
    else:
        least, most = fewest - upper, fewest - lower
        more = span(least, most) if least else f"at most {most:,}"
        distance = f"That is {more} more than the optimum, which is {span(lower, upper)}."
    if online := [result for result in rivals if result.entry.online]:
        names, least = _winners(online)
        if least > fewest:
            tied = all(result.colors_used == least for result in online)
            who = "Every online algorithm uses" if tied else f"The best online: {names}, with"
            distance += f" {who} {least:,}."
    return winners, distance


def _winners(results: Sequence[Result]) -> tuple[str, int]:
    fewest = min(result.colors_used for result in results)
    titles: list[object] = [r.entry.title for r in results if r.colors_used == fewest]
    if len(titles) > _MOST_NAMED:
        titles[_MOST_NAMED - 1 :] = [f"{len(titles) - _MOST_NAMED + 1} others"]
    return listed(titles), fewest
