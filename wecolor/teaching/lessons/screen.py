"""Work out a screen in a state, as the browser shows it. `web/learn/types.d.ts` has the shapes."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from jinja2 import TemplateError

from wecolor.errors import InputError, WecolorError
from wecolor.teaching.lessons import figures, prose, templates
from wecolor.teaching.lessons.course import Course, Screen, Table, check_keys
from wecolor.teaching.lessons.scope import Scope, State, text_of
from wecolor.teaching.lessons.stage import replay_link, stage
from wecolor.teaching.lessons.tasks import basic, beat, send
from wecolor.teaching.lessons.tasks.blocking import Block, blocking
from wecolor.views.payload import Json
from wecolor.wording import quoted

TASKS: dict[str, type[basic.Task]] = {
    "color": basic.Color,
    "watch": basic.Steps,
    "predict": basic.Steps,
    "number": basic.Number,
    "choose": basic.Choose,
    "pick": basic.Pick,
    "slide": basic.Slide,
    "block": Block,
    "answer": beat.Answer,
    "send": send.Send,
}
PICTURES: dict[str, Callable[..., Json]] = {
    "stage": stage,
    "pour": figures.pour,
    "pairs": figures.pairs,
    "closers": figures.closers,
    "stack": figures.stack,
    "scores": figures.scores,
    "bars": figures.bars,
    "timetable": figures.timetable,
    "blocking": blocking,
}
_FRAME_KEYS = "kind", "title", "beside", "when"


def screen_data(screen: Screen, state: State) -> Json:
    """With `solve` in the state, it is the screen once its task is done."""
    with _blaming(screen):
        task = task_of(screen, state)
        if "solve" in state:
            task = task_of(screen, {**state, **task.solution()})
        scope, solved = task.scope, task.solved
        pictures = scope.table.get("picture") or task.pictures()
        shown = pictures if isinstance(pictures, list) else [pictures]
        say = partial(prose.spans, instance=scope.instance)
        return {
            "title": screen.title,
            "text": say(scope.get("text")),
            "ask": say(scope.get("ask")),
            "remark": say(task.outcome() if solved else task.remark()),
            "solvable": task.solvable,
            "solved": solved,
            "missed": task.missed,
            "task": {"kind": scope.table["task"]} | task.data(),
            "sliders": [_slider(scope, name) for name in scope.sliders],
            "pictures": [_picture(task, p) for p in shown if templates.applies(p, scope.lookup)],
            "guess": task.typed,
            "moves": task.moves,
            "replay": replay_link(scope),
        }


def task_of(screen: Screen, state: State) -> basic.Task:
    kind = screen.table["task"]
    if kind not in TASKS:
        raise InputError(f"There is no task {quoted(str(kind))}. Choose: {', '.join(TASKS)}.")
    return TASKS[kind](Scope(screen.table, state))


def check_course(course: Course) -> None:
    """Work out each screen as it starts and once it is done, to find a mistake before class."""
    for screen in course.screens:
        solvable = screen_data(screen, {})["solvable"]
        if solvable and not screen_data(screen, {"solve": "1"})["solved"]:
            raise InputError(f"{screen.place}: its solution does not reach its goal.")


@contextmanager
def _blaming(screen: Screen) -> Iterator[None]:
    """A lesson's file can be wrong in as many ways as an expression can. Say where it is."""
    try:
        yield
    except KeyError as error:
        raise InputError(f"{screen.place}: {error} is missing.") from error
    except RecursionError:
        raise InputError(f"{screen.place}: a value is computed from itself.") from None
    except WecolorError as error:
        raise InputError(f"{screen.place}: {error}") from error
    except _MISTAKES as error:
        raise InputError(f"{screen.place}: {str(error) or 'a value cannot be found'}.") from error


_MISTAKES = (
    *(TemplateError, ArithmeticError, AttributeError, IndexError),
    *(StopIteration, TypeError, ValueError),
)


def _slider(scope: Scope, name: str) -> Json:
    label, values, _, options = scope.sliders[name]
    setting = scope.setting(name)
    return {"name": name, "label": label, "values": [*values], "value": setting, "options": options}


def _picture(task: basic.Task, table: Table) -> Json:
    keys = task.scope.fill(table)
    kind, title = keys.pop("kind", "stage"), text_of(keys.pop("title", ""))
    beside = bool(keys.pop("beside", False))
    if kind not in PICTURES:
        raise InputError(f"There is no picture {quoted(kind)}. Choose: {', '.join(PICTURES)}.")
    check_keys(keys, [*picture_keys(kind), *_FRAME_KEYS], f"The picture {quoted(kind)}")
    draw = PICTURES[kind]
    if kind == "blocking":
        draw = partial(blocking, task=task)
    return {"kind": kind, "title": title, "beside": beside} | draw(task.scope, **keys)


def picture_keys(kind: str) -> list[str]:
    parameters = inspect.signature(PICTURES[kind]).parameters.values()
    return [each.name for each in parameters if each.kind is each.KEYWORD_ONLY]
