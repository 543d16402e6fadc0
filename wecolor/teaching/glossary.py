"""The terms that the app defines wherever it uses them. `terms.toml` has their definitions."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

from wecolor.teaching.lessons.course import BUILT_IN, FOLDER, read_course, read_table


@cache
def terms() -> list[dict[str, Any]]:
    """Each term with the address of the screen that introduces it, the longest patterns first.

    The browser takes the first pattern that matches, and “lower bound” must win over “bound”.
    """
    screens = {
        (name, screen.title): (f"learn?course={name}&screen={number}", screen.title)
        for name in BUILT_IN
        for number, screen in enumerate(read_course(FOLDER / name).screens, 1)
    }
    found = []
    for name, entry in read_table(Path(__file__).parent / "terms.toml").items():
        address, lesson = screens[tuple(entry["screen"])]
        first = f"[{name[0].upper()}{name[0].lower()}]"
        found.append(
            {
                "name": name,
                "pattern": entry.get("pattern", f"{first}{name[1:]}s?"),
                "meaning": entry["meaning"],
                "plain": entry.get("plain", False),
                "lesson": lesson,
                "address": address,
            }
        )
    return sorted(found, key=lambda term: -len(term["name"]))
