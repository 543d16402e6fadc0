"""The three courses: their numbers, each worked out apart, and the states that they reach."""

import re
from itertools import product

import pytest

from tests.support import ROOT, fewest_colors
from wecolor.teaching import glossary
from wecolor.teaching.lessons.contents import contents, screen_at
from wecolor.teaching.lessons.course import BUILT_IN, FOLDER, course
from wecolor.teaching.lessons.screen import check_course, screen_data, task_of

# For a screen, what it must say as it starts or once it is done; then the answer to its question.
STATED = {
    "bin-packing": {
        "Pour them in": ("add up to 33|rounds up to 4", None),
        "No packing can do better": ("add up to 46|4.6", "5"),
        "Solid items waste room": ("volume bound is 3|optimum is 5", None),
        "What the lids cost": ("6 ÷ 4 = 1.5", "1.5"),
        "Why did it close?": ("held 60|the 60 did not fit", "5"),
        "Count the pairs": ("9 bins make 4 pairs", "3"),
        "Choose the snuggest bin": ("3 bins, where First-Fit took 4", None),
        "A list that fools both": ("First-Fit takes 17, and Best-Fit 17", None),
        "What should have happened": ("17 ÷ 10 = 1.7", "3"),
        "Sorted, at its worst": ("11 bins against 9", None),
        "The price on a short list": ("types are 3, 1 and 9", "3"),
        "Each item pays its share": ("Harmonic uses 10 bins", "10"),
        "The costliest bin": ("about 1.667", None),
        "Where 1.69 comes from": ("scores 1.692|over 1.693", None),
        "Nobody escapes": ("ratio of 5/3", None),
    },
    "edge-coloring": {
        "The busiest vertex": ("has degree 2|Δ = 4", "e"),
        "Round in a circle": ("Δ = 2|optimum is 3", None),
        "Blocked from both sides": ("Ben blocks 3 and 4, and 8B blocks 1 and 2|with 3", "5"),
        "Push it as high as you can": ("at most 3 others|color 7", None),
        "Greedy's promise": ("2 × 6 − 1 = 11", "11"),
        "You run out of ways": ("6 ways", "13"),
        "Stuck, but not for good": ("Color 1 is missing at Ben|Cy–8A could move to color 3", "8"),
        "A chain reaction": ("These 4 edges are the 2/3 path", "7A"),
        "When the fan is not enough": ("both missed 5", None),
        "König from start to end": ("Δ = 3|would use 4 colors|3 colors", None),
        "Shift the fan": ("f–b takes 5", "5"),
        "Why three cannot work": ("just 6 ways|needs 4", "5"),
        "A fat triangle": ("μ = 4|12 colors", None),
    },
    "weighted": {
        "As they come, or planned": ("12 calls|took 4 middle switches|fit in 3", None),
        "One vertex on its own": ("m = 3", "c"),
        "Ends that disagree": ("fit in 4 bins|optimum is 5", "2"),
        "And it never stops": ("m stays 2", None),
        "Next-Fit for each pair": ("closed color 1|Color 2 was empty|color 3 opened", None),
        "The price of keeping pairs apart": ("m = 1|t = 10|First-Fit would use 1", None),
        "The bound on a real run": ("m = 7 and t = 3|up to 20", "34"),
        "Harmonic for each pair": ("1.693m|3.39m + 24t", "24"),
        "When is that better?": ("about 36 times t", None),
        "Use up the low colors": ("climbs to 50|only 18", "21"),
        "More spokes": ("90 colors where m = 30|3.381|3.3853", None),
        "The same trap for Next-Fit": ("20 colors where m = 7|2.86", None),
        "A cycle costs one more": ("m = 2", "3"),
        "A missing term": ("m = 1, and it uses 3", "0"),
        "Past the claim": ("m = 12|allows 32|gives 43|only 12|never reuse a closed color", "2"),
        "One part-filled color too many": ("two part-filled", "2"),
    },
}
SCREENS = [screen for name in BUILT_IN for screen in course(name).screens]


def words(data, *parts):
    """What a screen says, with its pictures' titles."""
    prose = ("".join(s["text"] for s in data[part]) for part in parts or ("text", "ask", "remark"))
    return " ".join([*prose, *(p["title"] for p in data["pictures"])]).replace("\xa0", " ")


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_course_states_the_right_numbers(name):
    screens = {screen.title: screen for screen in course(name).screens}
    for title, (phrases, answer) in STATED[name].items():
        start, done = (screen_data(screens[title], state) for state in ({}, {"solve": "1"}))
        for phrase in phrases.split("|"):
            assert re.search(rf"{re.escape(phrase)}(?!\d)", words(start) + " " + words(done)), title
        assert answer in (None, done["guess"]), title


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_screen_has_something_to_do_and_can_be_done(name):
    check_course(course(name))
    screens = course(name).screens
    assert len({screen.key for screen in screens}) == len(screens)
    for screen in screens:
        data = screen_data(screen, {})
        assert not data["solved"], screen.place
        assert len("".join(span["text"] for span in data["text"]).split()) <= 55, screen.place


def test_a_coloring_by_hand_is_asked_for_no_less_than_the_optimum():
    for screen in SCREENS:
        if screen.table["task"] == "color":
            scope = task_of(screen, {}).scope
            fewest = fewest_colors(scope.instance.edges)
            assert scope.facts.optimum == fewest == scope.get("most", fewest), screen.place


def test_every_wrong_answer_is_shown_on_the_picture():
    for screen in SCREENS:
        kind, start = screen.table["task"], screen_data(screen, {})
        if kind == "number":
            guesses = ["1", "2", "2.5", "3", "4", "7", "12", "15", "1000000"]
        elif kind == "color" and "most" in screen.table:
            guesses = [str(task_of(screen, {}).scope.get("most") + 1)]
        else:
            guesses = [option["guess"] for option in start["task"].get("options", [])]
        for guess in guesses:
            data = screen_data(screen, {"guess": guess})
            assert data["solved"] != data["missed"], (screen.place, guess)
            lit = any(any(span.get("lights", {}).values()) for span in data["remark"])
            assert data["solved"] or lit or data["pictures"] != start["pictures"], screen.place


def test_the_sliders_hold_at_their_ends_and_between():
    for screen in SCREENS:
        sliders = screen_data(screen, {})["sliders"]
        some = [{*s["values"][:: max(len(s["values"]) // 4, 1)], s["values"][-1]} for s in sliders]
        for values in product(*some if len(some) < 3 else (sorted(v)[::2] for v in some)):
            state = {slider["name"]: value for slider, value in zip(sliders, values)}
            data = screen_data(screen, state | {"tried": "1"})
            assert [slider["value"] for slider in data["sliders"]] == list(values)


def test_the_proofs_pictures_show_what_the_proofs_say():
    def heights(title, **state):
        (screen,) = (screen for screen in SCREENS if screen.title == title)
        pictures = screen_data(screen, {k: str(v) for k, v in state.items()})["pictures"]
        (columns,) = (p["columns"] for p in pictures if p["kind"] == "stacks")
        return [sum(b["size"] for b in c["blocks"]) for c in columns if "single" not in c["parts"]]

    for first, second in product(range(5, 101, 15), repeat=2):
        assert min(heights("Stack the bins in pairs", first=first, second=second)) > 1.04
    for heavy, light in product((0.3, 0.5, 0.9), (0.05, 0.5)):
        assert min(heights("Count the closed colors", heavy=heavy, light=light)) > 1.04
    assert heights("Pour them in", bins=5) == pytest.approx([1, 1, 1, 0.3, 0])


@pytest.mark.parametrize(
    ("symbol", "name", "title"),
    [
        ("optimum", "bin-packing", "As few bins as you can"),
        ("ratio", "bin-packing", "What the lids cost"),
        ("online", "bin-packing", "The order matters"),
        ("Δ", "edge-coloring", "The busiest vertex"),
        ("optimum", "edge-coloring", "Is Δ enough?"),
        ("bipartite", "edge-coloring", "Why it always works here"),
        ("μ", "edge-coloring", "A fat triangle"),
        ("m", "weighted", "One vertex on its own"),
        ("t", "weighted", "The price of keeping pairs apart"),
    ],
)
def test_no_symbol_is_used_before_it_is_met(symbol, name, title):
    def uses(screen):
        said = (words(screen_data(screen, state)) for state in ({}, {"solve": "1"}))
        return re.search(rf"(?<![^\W\d])(?<!'){symbol}\b", " ".join(said))

    first = next(filter(uses, course(name).screens))
    assert first.title == title
    assert f"**{symbol}**" in first.table["text"] + first.table["right"]


def test_the_released_lessons_addresses_lead_to_their_subjects():
    moved = contents()["moved"]
    lessons = {n: course(name).screens[k - 1].lesson for n, (name, k) in moved.items()}
    assert list(lessons) == list("12345678")
    assert (lessons["5"], lessons["7"]) == ("The tight example", "Calls through a switch")


def test_links_to_screens_name_the_screens_that_they_open():
    def title(query):
        return screen_at(dict(part.split("=") for part in query.split("&"))).title

    manual = (ROOT / "docs" / "teaching.md").read_text("utf-8")
    links = re.findall(r"\[([^\]]+)\]\(http[^)]*/learn\?(course=[^)]*)\)", manual)
    assert len(links) > 30
    assert [(text, title(query)) for text, query in links] == [(text, text) for text, _ in links]
    game = (FOLDER / "games" / "beat-the-adversary.toml").read_text("utf-8")
    found = map(title, re.findall(r"learn\?([^)]*)", game))
    assert list(found) == ["Nobody escapes", "You run out of ways"]
    assert all(title(t["address"].partition("?")[2]) == t["lesson"] for t in glossary.terms())
