"""`info`, `color`, `compare`, and what all commands share."""

import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.plugins.support import BEST_FIT, ONE_END
from tests.support import ROOT, case, case_file
from wecolor import color, read
from wecolor.algorithms import REGISTRY

TRIANGLE = case_file("fat-triangle")
MIXED = case_file("mixed-multigraph")
WITH_JSON = [
    ("info", MIXED),
    ("color -a best-fit", MIXED),
    ("compare", MIXED),
    ("explain -a best-fit", MIXED),
    ("shrink -a one-end --while improper", MIXED),
    ("hunt -a one-end --until improper",),
    ("generate random -o out.csv",),
    ("experiment random --values 9 --seeds 1",),
]


def test_info_reads_standard_input_and_keeps_notices_apart(wecolor, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"a b 0.6\nb c 0.5\nc c 1\n")))
    done = wecolor("info - --json")
    (notice,) = done.json["notices"]
    assert done.err == f"note: {notice}\n" and "loop" in notice
    assert done.json == {
        "vertices": 3,
        "edges": 2,
        "m": {"lower": 2, "upper": 2},
        "n": "11/10",
        "t": 2,
        "simple": True,
        "forest": True,
        "bipartite": True,
        "y": {"lower": 0, "upper": 0},
        "notices": [notice],
    }


def test_color_prints_and_saves_the_coloring(wecolor):
    expected = color(case("mixed-multigraph"), "harmonic", types=3)
    done = wecolor("color", MIXED, "-a harmonic --types 3 --json -o out.csv")
    assert (done.status, done.json) == (0, expected.to_json())
    assert read("out.csv").edges == expected.instance.edges
    assert (
        wecolor("check out.csv --time-limit 0 --json").json["colors_used"] == expected.colors_used
    )
    assert (
        f"colors used    {expected.colors_used}\n"
        in wecolor("color", MIXED, "-a harmonic --types 3").out
    )


def test_compare_accounts_for_every_algorithm(wecolor):
    data = wecolor("compare", TRIANGLE, "--json --time-limit inf").json
    listed = {entry["algorithm"]: entry for entry in data["results"] + data["skipped"]}
    assert set(listed) == set(REGISTRY)
    assert listed["best"]["optimal"] and "is a cycle" in listed["tree-harmonic"]["reason"]
    assert wecolor("compare", TRIANGLE).out.startswith(
        "Every algorithm uses 9 colors. That is optimal.\nm 6, optimum 9."
    )


def test_an_exceeded_claim_is_shown_as_one(wecolor):
    out = wecolor("color", case_file("tree-harmonic-exceeds"), "-a tree-harmonic").out
    assert "claimed 1.693m + 12 = 1.693·12 + 12 → 32: exceeded" in out


def test_capacity_is_offered_and_taken(wecolor):
    Path("big.txt").write_text("a b 30\nb c 40\n")
    assert "--capacity" in wecolor("info big.txt").err
    assert wecolor("info big.txt --capacity max --json").json["n"] == "7/4"


@pytest.mark.parametrize("parts", WITH_JSON, ids=lambda parts: parts[0].split()[0])
def test_a_plugins_prints_never_spoil_the_json(wecolor, parts):
    done = wecolor(
        *parts,
        "--json --time-limit 1" if "generate" not in parts[0] else "--json",
        "--plugin",
        ONE_END,
        "--plugin",
        BEST_FIT,
    )
    assert done.status == 0 and done.json and "loading one-end" in done.err


def test_a_plugin_shows_in_the_help_and_may_be_named_first(wecolor):
    assert "one-end" not in wecolor("color --help").out
    assert "one-end" in re.sub(r"-\s+", "-", wecolor("color --help --plugin", ONE_END).out)
    assert "claimed 5m" in wecolor("--plugin", BEST_FIT, "color -a best-fit", MIXED).out


@pytest.mark.parametrize(
    ("parts", "reason"),
    [
        (["info missing.csv"], "missing.csv"),
        (["info", MIXED, "--time-limit -1"], "time limit"),
        (["info", MIXED, "--time-limit soon"], "invalid seconds"),
        (["info", MIXED, "--plugin missing.py"], "Cannot load the plug-in missing.py"),
        (["app --plugin missing.py"], "Cannot load the plug-in missing.py"),
        (["info", MIXED, "--plugin"], "expected one argument"),
        (["color", MIXED, "-a tight-fit"], "no algorithm “tight-fit”"),
        (["color", TRIANGLE, "-a tree-next-fit"], "is a cycle"),
        (["color", MIXED, "-a harmonic --types 1"], "from 2 to 100"),
        (["color", case_file("light-star"), "-a bfs-packing --root nowhere"], "not a vertex"),
        (["color", MIXED, "-a harmonic -o out.doc"], "end it in"),
        (["color", MIXED, "-a harmonic -o no/out.csv"], "no folder"),
        (["color", MIXED, "-a harmonic -o out.json --step 99"], "from 0 to 30"),
        (["color", MIXED, "-a one-end --plugin", ONE_END], "one-end fails at step"),
        (["check", MIXED], "gives no color"),
        (["explain", MIXED, "--why 2"], "name one with -a"),
        (["explain", MIXED, "-a first-fit --why 99"], "No edge has color 99"),
        (["shrink", MIXED, "-a first-fit --while improper"], "false at the start"),
        (["shrink", MIXED, "-a first-fit --while slow"], "no condition “slow”"),
        (["hunt -a first-fit -o out.svg"], "end it in"),
        (["hunt -a first-fit --edges 0"], "from 1 to"),
        (["color", MIXED, "-a harmonic --step 1"], "name one with -o"),
        (["generate mesh"], "no family “mesh”"),
        (["generate clos --spokes 3"], "no parameter “spokes”"),
        (["experiment mesh"], "no family or sweep"),
        (["experiment random --values 1,x"], "not “x”"),
        (["experiment random --values ,"], "names no value"),
        (["color", MIXED, "-a first-fit --root nowhere"], "not a vertex"),
        (["experiment random --edges 5 --values 6"], "both swept and fixed"),
        (["experiment random -o out.json"], "end it in .csv"),
    ],
    ids=lambda value: value if isinstance(value, str) else value[0].split()[0],
)
def test_a_mistake_exits_with_2_and_a_message(wecolor, parts, reason):
    done = wecolor(*parts)
    assert (done.status, done.out) == (2, "") and reason in done.err
    assert not os.listdir()


@pytest.mark.parametrize("output", ["calls.csv", "./link.csv"])
def test_the_file_being_read_is_never_written_over(wecolor, output):
    Path("calls.csv").write_text(text := "from,to,weight,note\na,b,0.5,keep me\n")
    Path("link.csv").symlink_to("calls.csv")
    done = wecolor("color calls.csv -a first-fit -o", output)
    assert done.status == 2 and "the file being read" in done.err
    assert Path("calls.csv").read_text() == text


def test_control_characters_in_names_do_not_reach_the_terminal(wecolor):
    Path("odd.json").write_text(
        '{"format": "wecolor", "version": 1, "vertices": [], "colors": [1, 1],'
        ' "edges": [["\\u001b[2J", "b", "1"], ["\\u001b[2J", "b", "1"]]}'
    )
    for words in "info", "check", "explain -a first-fit", "color -a bfs-packing":
        done = wecolor(words, "odd.json")
        assert "\x1b" not in done.out + done.err and "\\x1b[2J" in done.out + done.err


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("hunt -a first-fit --tries 5", "Tried 1 instance"),
        ("experiment clos --values 5", "0 of 15"),
    ],
)
def test_progress_shows_on_a_terminal_only(wecolor, monkeypatch, words, shown):
    assert wecolor(words).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    err = wecolor(words).err
    assert shown in err and err.split("\r")[-2].isspace() and err.endswith("\r")


def test_a_narrow_encoding_and_a_closed_pipe_show_no_traceback():
    start = [sys.executable, "-m", "wecolor"]
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run(
        [*start, "compare", TRIANGLE], cwd=ROOT, env=ascii_only, capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*start, "generate", "random"], cwd=ROOT, **pipes) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_the_manual_has_every_command_and_flag(wecolor):
    manual = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    names = re.findall(r"^    (\w+)", wecolor("--help").out, re.MULTILINE)
    helps = " ".join(wecolor(name, "--help").out for name in names)
    flag = re.compile(r"--[a-z][a-z-]+")
    assert set(re.findall(r"`wecolor (\w+)", manual)) == set(names)
    assert set(flag.findall(manual)) == {"--version", *flag.findall(helps)}


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize(
    ("rest", "reason"),
    [("info - <&-", "input is closed"), ("generate tree >/dev/full", "No space")],
)
def test_a_stream_that_cannot_be_used(rest, reason):
    line = f"'{sys.executable}' -m wecolor {rest}"
    done = subprocess.run(line, shell=True, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 2 and reason in done.stderr and "Traceback" not in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="needs a POSIX shell")
def test_a_closed_stream_changes_neither_the_output_nor_the_verdict(tmp_path):
    (path := tmp_path / "over.csv").write_text("from,to,color\na,b,1\na,b,1\n")
    line = f"'{sys.executable}' -m wecolor check '{path}' --json"
    done = subprocess.run(line + " 2>&-", shell=True, cwd=ROOT, capture_output=True)
    assert (done.returncode, json.loads(done.stdout)["proper"]) == (1, False)
    with subprocess.Popen(line, shell=True, cwd=ROOT, stdout=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.wait() == 1


def test_color_saves_a_strip_in_a_view_and_refuses_before_it_searches(wecolor, tmp_path):
    out = tmp_path / "strip.svg"
    wecolor("color -a first-fit --view matrix --steps 2,5-6 -o", out, TRIANGLE)
    assert out.read_text("utf-8").count("A cell holds") == 3
    assert "with -o" in wecolor("color -a best --view graph", TRIANGLE).err
    assert "Choose: graph, matrix" in wecolor("color -a best --view bins -o", out, TRIANGLE).err
