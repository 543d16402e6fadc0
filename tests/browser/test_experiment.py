import csv
import re

from playwright.sync_api import expect


def test_a_sweep_gives_a_chart_a_csv_and_a_replay(visit, tmp_path):
    user = visit("/experiment")
    expect(user.button("Open in Replay")).to_be_visible()
    user.choose("Family", "Tight for Next-Fit")
    user.page.get_by_label("Values", exact=True).fill("2..4")
    user.page.keyboard.press("Enter")
    user.settle()
    user.press("Run the sweep")
    expect(user.main).to_contain_text("Tight for Next-Fit, by spokes")
    user.settle()
    with user.download("CSV", tmp_path / "sweep.csv").open() as file:
        rows = {(row["spokes"], row["algorithm"]): row["colors"] for row in csv.DictReader(file)}
    assert len(rows) == 9
    assert rows["3", "next-fit"] == "20"
    point = user.main.locator(".scatterlayer .trace").first.locator(".point").nth(1)
    point.hover(force=True)
    user.page.wait_for_selector(".hovertext")
    point.click(force=True)
    expect(user.page.get_by_role("combobox", name="Spokes")).to_have_value("3")
    user.press("Open in Replay")
    expect(user.sentence).to_contain_text("72 edges with Next-Fit")


def test_a_sweep_can_be_stopped(visit):
    user = visit("/experiment")
    expect(user.button("Open in Replay")).to_be_visible()
    user.page.get_by_label("Values", exact=True).fill("50, 90000..100000:100")
    user.page.keyboard.press("Enter")
    user.settle()
    user.press("Run the sweep")
    expect(user.main).to_contain_text(re.compile(r"[1-9]\d* of 1,530 runs are done"))
    user.press("Stop")
    expect(user.main).to_contain_text("Stopped.")
    expect(user.button("CSV")).to_be_visible()
