"""The list of courses and games, and which screen an address means."""

from __future__ import annotations

from functools import cache

from wecolor.errors import InputError
from wecolor.families import examples
from wecolor.teaching.lessons import course as courses
from wecolor.teaching.lessons.course import Course, Screen
from wecolor.teaching.lessons.scope import State
from wecolor.teaching.lessons.tasks.basic import whole_number
from wecolor.views.payload import Json
from wecolor.views.thumbnail import thumbnail
from wecolor.wording import quoted

_RELEASED_LESSONS = {
    "1": ("bin-packing", "Pack by hand"),
    "2": ("edge-coloring", "A timetable as a graph"),
    "3": ("weighted", "The lower bound m"),
    "4": ("weighted", "Open, closed and empty"),
    "5": ("weighted", "The tight example"),
    "6": ("weighted", "Offline, on trees and cycles"),
    "7": ("weighted", "Calls through a switch"),
    "8": ("weighted", "A gap in the paper, and its repair"),
}
"""The lesson nearest to each of release 1.0's, whose address was `?lesson=4 · Online`."""


def contents() -> Json:
    """A lecturer's course that cannot be read is named in `problems`, and the others still open."""
    listed, problems = [], []
    for name in courses.course_paths():
        try:
            listed.append(_outline(courses.course(name)))
        except InputError as error:
            problems.append(str(error))
    games = [_outline(courses.game(name)) for name in courses.GAMES]
    moved = {
        number: [name, 1 + [s.lesson for s in _built_in(name).screens].index(lesson)]
        for number, (name, lesson) in _RELEASED_LESSONS.items()
    }
    return {"courses": listed, "games": games, "moved": moved, "problems": problems}


def screen_at(address: State) -> Screen:
    """The screen of `course=NAME&screen=N`, or of `game=NAME&subject=NAME`."""
    if "game" in address:
        screens = {s.table["subject"]: s for s in courses.game(address["game"]).screens}
        subject = address.get("subject", next(iter(screens)))
        if subject not in screens:
            raise InputError(
                f"There is no subject {quoted(subject)}. Choose: {', '.join(screens)}."
            )
        return screens[subject]
    course, asked = courses.course(address.get("course", "")), address.get("screen", "1")
    if not 1 <= (number := whole_number(asked) or 0) <= len(course.screens):
        last = len(course.screens)
        raise InputError(f"{course.title} has screens 1 to {last}, and not {quoted(asked)}.")
    return course.screens[number - 1]


def _built_in(name: str) -> Course:
    return courses.read_course(courses.FOLDER / name)


def _outline(course: Course) -> Json:
    screens = [
        {"key": s.key, "title": s.title, "lesson": s.lesson, "subject": s.table.get("subject")}
        for s in course.screens
    ]
    return course._asdict() | {"screens": screens, "cover": course.cover and _cover(course.cover)}


@cache
def _cover(example: str) -> str:
    return thumbnail(examples.example(example))
