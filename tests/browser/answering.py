"""A student who answers homework, by tapping the picture wherever it can be tapped."""

import re

from playwright.sync_api import expect

from wecolor.model.structure import is_classical


def start(student, name, number=None):
    student.page.get_by_label("Your name").fill(name)
    if number:
        student.page.get_by_label("Your student ID").fill(number)
    student.press("Start")
    expect(student.page.locator(".wc-hw-question")).to_be_visible()


def go_to(student, number):
    student.page.get_by_role("button", name=re.compile(f"^Question {number},")).tap()


def tap(student, selector):
    """A finger on the middle of something in the picture, or half way along an edge."""
    mark = student.page.locator(f".wc-hw-figure {selector}").first
    mark.evaluate("mark => mark.closest('.wc-hw-figure').scrollIntoView({ block: 'center' })")
    x, y = mark.evaluate(
        """mark => {
          const { x, y, width, height } = mark.getBoundingClientRect();
          if (mark.tagName !== 'path') return [x + width / 2, y + height / 2];
          const point = mark.getPointAtLength(mark.getTotalLength() / 2);
          return (({ x, y }) => [x, y])(point.matrixTransform(mark.getScreenCTM()));
        }"""
    )
    student.page.touchscreen.tap(x, y)


def answer(student, kind, variant, given):
    """Enter an answer, which has the shape that a hand-in gives it."""
    controls, names = student.page.locator(".wc-hw-answer"), variant.instance.vertices
    if kind == "trace":
        for color in given:
            if is_classical(variant.instance):  # Its picture has no bins.
                controls.get_by_role("button", name=f"Color {color}", exact=True).tap()
            else:
                tap(student, f".wc-column[data-color='{color}']")
    elif kind == "color":
        for edge in sorted(range(len(given)), key=given.__getitem__):
            controls.get_by_role("button", name=re.compile(f"^(Item|Edge) {edge + 1},")).tap()
            controls.get_by_role("button", name=re.compile(f"^(Bin|Color) {given[edge]}$")).tap()
    elif kind == "find":
        controls.get_by_label("Your answer").fill(str(given))
    elif kind == "overflow":
        if len(names) > 2:
            tap(student, f".wc-vertex[data-vertex='{names.index(given['vertex'])}']")
        controls.get_by_role("button", name=re.compile(rf"^(Bin|Color) {given['color']}\b")).tap()
    elif kind == "swap":
        for number in given:
            tap(student, f".wc-tag[data-edge='{number - 1}']")
    else:
        for row in given:
            *ends, size = [row] if isinstance(row, int) else [*row, None][:3]
            if size:
                controls.get_by_role("textbox").fill(str(size))
            for end in ends:
                tap(student, f".wc-vertex[data-vertex='{names.index(end)}']")
            if not ends:
                controls.get_by_role("button", name="Add item").tap()
