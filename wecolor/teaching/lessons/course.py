"""Read courses from their folders, and list those that the app offers."""

from __future__ import annotations

import os
import re
import tomllib
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from wecolor.errors import InputError
from wecolor.launch import COURSES_VARIABLE
from wecolor.wording import quoted

Table = dict[str, Any]

FOLDER = Path(__file__).parents[1] / "courses"
BUILT_IN = "bin-packing", "edge-coloring", "weighted"
GAMES = "beat-the-adversary", "be-the-adversary"
"""Each is a lesson in `games/`, with a screen for each subject."""

SOURCES = "sizes", "edges", "example", "family", "adversary"
"""The ways to give a screen its instance."""
_INHERITED = *SOURCES, "capacity", "positions"
SCREEN_KEYS = (
    *("title", "text", "ask", "right", "wrong", "algorithm", "types", "let", "sliders", "picture"),
    *("task", "answer", "choices", "pick", "goal", "solution", "until", "most", "swaps", "subject"),
    *_INHERITED,
)


class Screen(NamedTuple):
    table: Table
    """As the file has it, with the instance of the screen before if it names none."""
    lesson: str
    path: Path

    @property
    def title(self) -> str:
        return str(self.table["title"])

    @property
    def key(self) -> str:
        """Names the screen in a learner's progress, whatever screens are added before it."""
        return re.sub(r"\W+", "-", self.title.lower()).strip("-")

    @property
    def place(self) -> str:
        return f"{self.path.name}, screen {quoted(self.title)}"


class Course(NamedTuple):
    name: str
    title: str
    screens: list[Screen]
    summary: str = ""
    cover: str = ""
    """The example whose picture stands for it."""
    homework: str = ""
    """The homework set that follows it."""


def read_course(path: Path) -> Course:
    """A folder's lessons in the order of their file names, or one file as a course of its own."""
    if not path.is_dir():
        lesson = read_table(path)
        screens = _screens(path)
        return Course(path.stem, lesson["title"], screens, str(lesson.get("summary", "")))
    about = read_table(path / "course.toml") if (path / "course.toml").exists() else {}
    check_keys(about, ("title", "summary", "cover", "homework"), "course.toml")
    files = sorted(file for file in path.glob("*.toml") if file.name != "course.toml")
    if not files:
        raise InputError(f"The folder {path} has no lesson, which is a .toml file.")
    screens = [screen for file in files for screen in _screens(file)]
    words = {"title": path.name} | {key: str(value) for key, value in about.items()}
    return Course(name=path.name, screens=screens, **words)


def course_paths() -> dict[str, Path]:
    """Each course's place, by name. A lecturer's come first, and may replace a built-in one."""
    own = [Path(name) for name in os.environ.get(COURSES_VARIABLE, "").split(os.pathsep) if name]
    paths = {path.name if path.is_dir() else path.stem: path for path in own}
    return paths | {name: FOLDER / name for name in BUILT_IN if name not in paths}


def course(name: str) -> Course:
    paths = course_paths()
    if name not in paths:
        raise InputError(f"There is no course {quoted(name)}. Choose: {', '.join(paths)}.")
    return read_course(paths[name])


def game(name: str) -> Course:
    if name not in GAMES:
        raise InputError(f"There is no game {quoted(name)}. Choose: {', '.join(GAMES)}.")
    return read_course(FOLDER / "games" / f"{name}.toml")


def check_keys(table: Table, known: Iterable[str], place: str) -> None:
    for key in table.keys() - set(known):
        raise InputError(f"{place} has no key {quoted(key)}. It may have: {', '.join(known)}.")


def read_table(path: Path) -> Table:
    """The file's content, read again once it has changed. Callers must not alter it."""
    try:
        return _parsed(path, path.stat().st_mtime_ns)
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None
    except ValueError as error:
        raise InputError(f"{path.name} is not valid TOML: {error}.") from None


@lru_cache(256)
def _parsed(path: Path, changed: int) -> Table:
    return tomllib.loads(path.read_text(encoding="utf-8-sig"), parse_float=Fraction)


def _screens(path: Path) -> list[Screen]:
    lesson = read_table(path)
    check_keys(lesson, ("title", "summary", "screen"), path.name)
    tables = lesson.get("screen")
    if not (isinstance(lesson.get("title"), str) and isinstance(tables, list) and tables):
        raise InputError(f"{path.name} needs a title, and then at least one [[screen]].")
    screens, instance = [], {}
    for number, table in enumerate(tables, 1):
        if not (isinstance(table, dict) and {"title", "text", "task", "ask"} <= table.keys()):
            raise InputError(f"{path.name}: screen {number} needs a title, text, task and ask.")
        if any(source in table for source in SOURCES):
            instance = {key: table[key] for key in _INHERITED if key in table}
        screens.append(Screen(instance | table, lesson["title"], path))
        check_keys(table, SCREEN_KEYS, screens[-1].place)
    return screens
