"""`wecolor homework` and `grade`."""

import json
from html.parser import HTMLParser
from pathlib import Path

from tests.teaching.homework.support import zipped
from wecolor.teaching.homework.archives import File

NAME = Path("<script>=Zoë&")
"""A path, so that the fixture does not split it."""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(Path(path).read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


def test_keys_are_graded_loose_zipped_or_in_a_folder(wecolor):
    Path("late").mkdir()
    for name, file in ("Ann", "ann.json"), ("Bob", "late/bob.json"):
        assert wecolor(f"homework weighted --student {name} --key -o {file}").status == 0
    key = json.loads(Path("ann.json").read_text("utf-8"))
    assert (key["format"], key["version"], key["student"]) == ("wecolor-hand-in", 1, "Ann")
    Path("all.zip").write_bytes(zipped(File("essay.txt", b"Dear lecturer")).content)
    done = wecolor("grade weighted ann.json late all.zip absent.json -o marks.csv --json")
    assert done.status == 0
    assert [(r["student"], r["points"], r["out_of"], r["problem"]) for r in done.json["rows"]] == [
        ("Ann", 20, 20, None),
        ("Bob", 20, 20, None),
        (None, None, 20, "This is not a hand-in. Ask for the file that the Homework page saved."),
        (None, None, 20, "No such file or directory."),
    ]
    assert Path("marks.csv").read_text("utf-8").splitlines()[1].startswith("ann.json,Ann,,20,20,")


def test_a_set_is_the_same_by_name_as_a_file_and_as_a_link(wecolor):
    wecolor("homework bin-packing -o set.toml")
    about = wecolor("homework bin-packing --json").json
    for again in "set.toml", f"https://school.example/wecolor/{about['address']}":
        assert wecolor(f"homework {again} --json").json == about


def test_worksheets_keep_names_as_text_and_only_the_key_has_answers(wecolor):
    Path("class.txt").write_text("Ann\n\nBob\n", "utf-8")
    wecolor("homework edge-coloring --students class.txt --student", NAME, "-o sheets.html")
    wecolor("homework edge-coloring --student", NAME, "--key -o key.html")
    sheets, key = Page("sheets.html"), Page("key.html")
    assert (sheets.tags.count("article"), key.tags.count("article")) == (3, 1)
    for page in sheets, key:
        assert str(NAME) in page.text
        assert "svg" in page.tags
        assert not {"script", "link", "img"} & set(page.tags)
    assert "Swapping colors" in key.text
    assert "Swapping colors" not in sheets.text


def test_mistakes_end_with_status_2(wecolor):
    Path("bad.toml").write_text('title = "A"\n[[question]]\nkind = "trace"\n', "utf-8")
    for command, says in [
        ("homework bad.toml", "Question 1: There is no “algorithm”"),
        ("grade week-9 a.json", "one of: bin-packing, edge-coloring, weighted"),
        ("homework weighted -o key.json", "Give --key"),
        ("homework weighted -o sheet.pdf", ".html, .toml, .json"),
    ]:
        done = wecolor(command)
        assert (done.status, says in done.err) == (2, True), command
