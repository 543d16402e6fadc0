"""`generate` and `experiment`."""

import csv
from pathlib import Path

import pytest

from tests.support import case
from wecolor import generate, read
from wecolor.families import FAMILIES


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("extension", ["csv", "graphml", "json"])
def test_what_is_generated_reads_back(wecolor, family, extension):
    done = wecolor("generate", family, f"--seed 3 -o out.{extension} --json")
    expected = generate(family, seed=3)
    assert read(f"out.{extension}").edges == expected.edges
    assert (done.json["vertices"], done.json["edges"]) == (len(expected.vertices), expected.size)


@pytest.mark.parametrize("flag", ["", "--json"])
def test_with_no_output_the_instance_is_printed(wecolor, flag):
    Path("out").write_text(wecolor("generate tight-harmonic --groups 6 --spokes 4", flag).out)
    assert read("out").edges == case("tight-harmonic").edges


def test_an_experiment_saves_its_rows_and_notes_what_did_not_apply(wecolor):
    done = wecolor(
        "experiment clos --sweep inputs --values 1..2 --edges 12 --seeds 2",
        "-a first-fit,bfs-packing -a harmonic -o rows.csv",
    )
    rows = list(csv.DictReader(Path("rows.csv").read_text().splitlines()))
    assert [(row["inputs"], row["edges"]) for row in rows] == [("1", "12")] * 6 + [("2", "12")] * 6
    assert done.err.startswith("note: bfs-packing does not apply to 4 of 4 instances")
    assert len(done.out.splitlines()) == 1 + 2 * 2


def test_flags_change_a_ready_made_sweep(wecolor):
    data = wecolor("experiment next-fit-limit --spokes 10 --json").json
    assert data["sweep"]["fixed"] == {"groups": 10}
    assert [(row["colors"], row["m_upper"]) for row in data["rows"]] == [(380, 101)]
    data = wecolor("experiment next-fit-limit --sweep groups --values 2 --spokes 3 --json").json
    assert data["summary"][0]["mean"] == 20 / 7


def test_what_an_adversary_sent_is_an_ordinary_instance(wecolor):
    game = wecolor("adversary bin-packing -a best-fit -o sent.json --json").json
    assert (game["edges"][0], game["colors_used"], game["optimum"]) == (["a", "b", "0.15"], 10, 6)
    again = wecolor("color sent.json -a best-fit --json").json
    assert again["colors"] == game["colors"]
    assert [(b["formula"], b["upper"]) for b in again["special_bounds"]] == [("⌊1.7m⌋", 10)]
