"""The browser's library against the server's session, with no page between them; see tabs.js."""

import json
import os
import random
import re
from pathlib import Path

import pytest

from wecolor import Instance
from wecolor.families import examples
from wecolor.formats import native
from wecolor.model.document import Document, Replay
from wecolor.model.steps import Step
from wecolor.ui import sync
from wecolor.ui.server import files_url
from wecolor.ui.session import Session
from wecolor.views import layout

SEEDS = range(int(os.environ.get("WECOLOR_SEEDS", 2)))


class Tabs:
    def __init__(self, user):
        self.page, self.sessions = user.page, []
        files = f"{user.url}/{files_url()}"
        self.page.route("**/blank", lambda route: route.fulfill(content_type="text/html", body=""))
        self.page.goto(f"{user.url}/blank")
        self.page.evaluate(Path(__file__).with_name("tabs.js").read_text(encoding="utf-8"), files)

    def run(self, t, code):
        """Evaluate JavaScript, with `workspace` and `library` those of tab `t`."""
        return self.page.evaluate(
            f"async t => {{ const {{ workspace, library }} = app.tabs[t]; return ({code}) }}", t
        )

    def load(self, t=None):
        """Refresh a tab, or open a new one. Either way the server starts a new session."""
        t = len(self.sessions) if t is None else t
        self.sessions[t : t + 1] = [Session()]
        self.page.evaluate("t => app.load(t)", t)
        self.talk(t)
        return t

    def talk(self, t):
        """Pass messages until neither side has more to say."""
        session = self.sessions[t]
        for _ in range(10):
            messages = self.page.evaluate("([t, s]) => app.hear(t, s)", [t, sync.state(session)])
            if not messages:
                return
            for message in messages:
                sync.receive(session, json.loads(message))
        raise AssertionError("the tab and its session never agree")

    def open(self, t, document, **options):
        self.sessions[t].load(document, **options)
        self.talk(t)

    def rest(self):
        self.page.evaluate("app.rest()")
        for t in range(len(self.sessions)):
            self.talk(t)

    def document(self, t):
        return json.loads(self.run(t, "JSON.stringify(workspace.present.document)"))

    def names(self):
        return [entry["present"]["document"]["name"] for entry in self.listed()]

    def listed(self):
        self.page.evaluate("app.rest()")
        return self.page.evaluate("app.listed()")


@pytest.fixture
def tabs(visit):
    tabs = Tabs(visit(None))
    tabs.load()
    return tabs


def upload(name):
    return Document(Instance.from_edges([(name, "b", 0.5), ("b", "c", 0.25)]), name)


def marks(data):
    """Each thing that the random user makes has a mark of its own, like 7000123."""
    return set(re.findall(r"\b7000\d{3}\b", json.dumps(data)))


class RandomUser:
    """`made` must be on show in some instance. `undone` must be there too, or a Redo away."""

    def __init__(self, tabs, seed):
        self.tabs, self.dice = tabs, random.Random(seed)
        self.made, self.undone, self.count = set(), set(), 0

    def mark(self):
        self.count += 1
        self.made.add(str(7_000_000 + self.count))
        return 7_000_000 + self.count

    def edit(self, *ts):
        """Edit in these tabs at one moment. That gives up their redos, as in any editor."""
        code = (
            f"[app.tabs[{t}].workspace.entry.future, app.addEdge({t}, '{self.mark()}')]" for t in ts
        )
        self.undone -= marks(self.tabs.run(0, f"[{','.join(code)}]"))

    def edit_in_two_tabs(self, t):
        self.edit(t, self.dice.randrange(len(self.tabs.sessions)))

    def undo(self, t, way="undo"):
        before, after = self.tabs.run(
            t, f"[workspace.present, (workspace.{way}(), workspace.present)]"
        )
        gone = (marks(before) - marks(after)) & self.made
        self.made -= gone
        self.undone |= gone

    def redo(self, t):
        self.undo(t, "redo")

    def drag(self, t):
        self.tabs.run(t, f"app.drag(t, [{self.dice.randrange(600)}, 5])")

    def type_half_a_line(self, t):
        self.tabs.run(
            t, f"workspace.setDraft('edges', `${{workspace.draft('edges')}} {self.mark()}`)"
        )

    def color_an_edge(self, t):
        mark = self.mark()
        colored = self.tabs.run(
            t,
            f"""(({{ moves = [] }}) => moves.length < workspace.present.document.edges.length &&
                !workspace.setBookmark({{ step: 0, mode: "color", moves: [...moves, {mark}] }})
            )(workspace.bookmark)""",
        )
        if not colored:
            self.made.remove(str(mark))

    def tidy(self, t):
        session = self.tabs.sessions[t]
        session.change(positions=layout.positions(session.instance))

    def upload(self, t):
        self.tabs.open(t, upload(str(self.mark())), keep=True)

    def look_at_an_example(self, t):
        self.tabs.sessions[t].load(examples.example(self.dice.choice(["odd-cycle", "exact-sum"])))

    def clear(self, t):
        self.tabs.run(t, "workspace.startDrawing()")

    def pick_from_the_list(self, t):
        pick = f"library.listed[Math.floor({self.dice.random() ** 3} * library.listed.length)]"
        self.tabs.run(t, f"{pick} && workspace.resume({pick})")

    def refresh(self, t):
        self.tabs.load(t)

    def open_a_tab(self, t):
        if len(self.tabs.sessions) < 4:
            self.tabs.load()

    def restart_the_server(self, t):
        self.tabs.sessions[:] = [Session() for _ in self.tabs.sessions]
        for other in range(len(self.tabs.sessions)):
            self.tabs.talk(other)

    def act(self):
        actions = [
            *[self.edit, self.undo, self.refresh, self.tabs.talk] * 3,
            *[self.edit_in_two_tabs, self.redo, self.drag, self.type_half_a_line],
            *[self.color_an_edge, self.tidy, self.upload, self.look_at_an_example, self.clear],
            *[self.pick_from_the_list, self.open_a_tab, self.restart_the_server],
        ]
        self.dice.choice(actions)(self.dice.randrange(len(self.tabs.sessions)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_user_never_ends_with_less_than_they_made(tabs, seed):
    user = RandomUser(tabs, seed)
    for _ in range(150):
        user.act()
    tabs.rest()
    entries = tabs.listed()
    assert len(user.made) > 10
    assert user.made <= marks([(entry["present"], entry["drafts"]) for entry in entries])
    assert user.undone <= marks([(entry["present"], entry["future"]) for entry in entries])
    for t, session in enumerate(tabs.sessions):
        shown = tabs.document(t)
        assert native.from_json(shown) == session.document
        tabs.load(t)
        assert tabs.document(t) == shown


def test_fifty_instances_in_thirty_tabs_outlast_many_links(tabs):
    for i in range(50):
        tabs.open(0 if i < 21 else tabs.load(), upload(f"i{i}"), keep=True)
    # More than the cache of examples and links holds.
    tabs.run(
        0,
        """Promise.all(Array.from({ length: 110 }, (_, i) => workspace.inTurn(() =>
            app.openDocument(
                workspace, { ...workspace.present.document, name: `link ${i}` }, {}, false))))""",
    )
    assert sorted(tabs.names()) == sorted(f"i{i}" for i in range(50))
    assert tabs.run(0, "library.prune().then(() => library.summaries.length)") <= 50 + 100
    for t in range(1, 30):
        tabs.load(t)
        assert tabs.sessions[t].document.name == f"i{t + 20}"


def test_an_example_joins_the_list_only_when_it_is_edited(tabs):
    example = examples.example("odd-cycle")
    tabs.open(0, example)
    tabs.run(0, "app.drag(0, [1, 2])")
    tabs.open(0, examples.example("petersen"))
    tabs.open(0, example)
    assert tabs.names() == []
    assert tabs.sessions[0].document.positions[example.instance.vertices[0]] == (1, 2)
    tabs.run(0, "app.addEdge(0, 'x')")
    tabs.open(0, example)
    assert len(tabs.document(0)["edges"]) == 5
    assert tabs.names() == ["Odd cycle, edited"]


def test_the_same_file_is_kept_once_until_it_is_edited(tabs):
    for _ in range(2):
        tabs.open(0, upload("flows"), keep=True)
    tabs.run(0, "app.addEdge(0, 'x')")
    tabs.open(0, upload("flows"), keep=True)
    assert tabs.names() == ["flows 2", "flows"]


def test_two_tabs_follow_each_other_and_edits_at_once_are_both_kept(tabs):
    tabs.open(0, upload("shared"), keep=True)
    tabs.rest()
    tabs.load()
    tabs.run(0, "app.addEdge(0, 'first')")
    tabs.rest()
    assert "first" in tabs.sessions[1].instance.vertices
    tabs.run(0, "[app.addEdge(0, 'left'), app.addEdge(1, 'right')]")
    tabs.rest()
    last_edges = {
        e["present"]["document"]["name"]: e["present"]["document"]["edges"][-1][0]
        for e in tabs.listed()
    }
    assert last_edges == {"shared": "left", "shared, second version": "right"}
    assert "changed in another tab" in tabs.run(1, "library.notices[0]")


def test_saved_steps_and_a_hand_made_coloring_follow_their_version(tabs):
    instance = examples.instance_of("odd-cycle")
    steps = tuple(Step(e, 5 - e, "found") for e in range(5))
    replay = Replay("best", steps=steps, view="graph", moves=(1, 2, 2))
    tabs.open(0, Document(instance, "mine", replay=replay), keep=True)
    # The third color overfills a bin.
    assert tabs.run(0, "[workspace.bookmark.moves, workspace.bookmark.view]") == [[1, 2], "graph"]
    tabs.run(
        0,
        """(doc => workspace.edit({ ...doc, edges: doc.edges.toSpliced(1, 1) }))(
            workspace.present.document)""",
    )
    tabs.talk(0)
    assert (tabs.sessions[0].replay.steps, tabs.sessions[0].problem) == (None, "")
    assert tabs.run(0, "workspace.bookmark.moves") == [1]
    tabs.run(0, "workspace.undo()")
    tabs.load(0)
    assert tabs.sessions[0].outcome.colors == [5, 4, 3, 2, 1]
    assert tabs.run(0, "workspace.bookmark.moves") == [1, 2]


def test_an_edit_that_the_server_cannot_read_is_undone(tabs):
    tabs.open(0, upload("mine"), keep=True)
    tabs.run(0, "workspace.edit({ ...workspace.present.document, edges: [['b', 'c', '7']] })")
    tabs.talk(0)
    assert "That edit was undone" in tabs.sessions[0].problem
    assert native.from_json(tabs.document(0)).instance == upload("mine").instance
