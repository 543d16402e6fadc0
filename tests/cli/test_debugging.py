"""`check`, `explain`, `shrink` and `hunt`."""

from pathlib import Path

from tests.plugins.support import ONE_END
from tests.support import case_file
from wecolor import color, online
from wecolor.formats import ReadOptions, read_path


def saved(name):
    return read_path(name, ReadOptions()).document


def test_check_lists_what_is_wrong_and_exits_with_1(wecolor):
    Path("homework.csv").write_text(
        "source,target,weight,color\na,b,0.6,red\nb,c,1/3,\nc,d,0.2,2\nd,a,0.5,red\n"
    )
    done = wecolor("check homework.csv --json")
    assert (done.status, done.json["proper"], done.json["uncolored"]) == (1, False, [2])
    assert done.json["violations"] == [
        {"vertex": "a", "color": "red", "load": "11/10", "edges": [1, 4]}
    ]
    text = wecolor("check homework.csv").out
    assert "a       red    11/10  1 4" in text and "Uncolored edges: 2" in text


def test_check_passes_a_proper_coloring_and_rates_it(wecolor):
    wecolor("color", case_file("light-star"), "-a next-fit -o star.graphml")
    done = wecolor("check star.graphml")
    assert done.status == 0 and "The optimum is 1, so 9 can be saved." in done.out


def test_explain_sorts_the_vertices_and_tells_why_a_color_was_needed(wecolor):
    Path("path.txt").write_text("z y 0.6\ny x 0.5\n")
    data = wecolor("explain path.txt -a first-fit --sort vertex --json").json
    assert [row["vertex"] for row in data["vertices"]] == ["x", "y", "z"]
    assert (data["forced_by"], data["lower_bound"], data["first_need"]["step"]) == (["y"], 2, 2)
    assert data["first_need"]["blockers"][0]["load"] == "3/5"
    assert (
        "Color 1 holds 0.6 at y, and 0.6 + 0.5 > 1." in wecolor("explain path.txt -a first-fit").out
    )
    assert wecolor("explain path.txt --json").json["first_need"] is None


def test_a_shrunk_failure_opens_on_its_step_and_fails_check(wecolor):
    wecolor("generate random --edges 100 -o big.csv")
    done = wecolor("shrink big.csv -a one-end --while improper -o small.json --plugin", ONE_END)
    small = saved("small.json")
    assert "Shrunk from 100 edges to 2. No single edge can go." in done.out
    assert (small.instance.size, small.replay.algorithm, small.replay.step) == (2, "one-end", 2)
    assert wecolor("check small.json").status == 1


def test_ctrl_c_saves_the_smallest_so_far(wecolor):
    @online
    def interrupted(edge, bins):
        calls.append(edge)
        if len(calls) == 3:
            raise KeyboardInterrupt

    calls = []
    wecolor("generate random --edges 100 -o big.csv")
    assert wecolor("shrink big.csv -a interrupted --while improper -o small.csv").status == 130
    assert saved("small.csv").instance.size == 50


def test_a_hunts_find_opens_in_replay(wecolor):
    data = wecolor("hunt -a first-fit --until not-optimal --time-limit 300 -o f.json --json").json
    find = saved("f.json")
    assert data["found"] and len(data["edges"]) == find.instance.size
    assert find.replay.algorithm == "first-fit"
    assert max(find.colors) > color(find.instance, "best").colors_used


def test_a_hunt_that_finds_nothing_saves_nothing(wecolor):
    done = wecolor("hunt -a first-fit --until improper --tries 9 -o f.json")
    assert (done.status, done.out) == (
        0,
        "None of 9 instances meets the condition. Nothing was saved.\n",
    )
    assert not Path("f.json").exists()


def test_check_takes_a_fourth_column_for_the_colors(wecolor):
    Path("bare.txt").write_text("a b 0.5 1\nb c 0.6 1\n")
    done = wecolor("check bare.txt --json")
    assert (done.status, done.json["violations"][0]["load"]) == (1, "11/10")
    assert "column 4 as the colors" in done.err
