"""One visit that uses every dependency. `make lowest` runs it on their oldest allowed versions.

Its name keeps it out of `make test`, whose other tests cover each part.
"""

import pandas as pd
from playwright.sync_api import expect

from tests.browser.looks import at_step, has_edges
from tests.support import case


def test_a_workbook_is_replayed_compared_and_checked(visit, tmp_path):
    rows = [(u, v, float(weight)) for u, v, weight in case("petersen").edges]
    frame = pd.DataFrame(rows, columns=["source", "target", "weight"])
    frame.to_excel(tmp_path / "petersen.xlsx", index=False)
    user = visit()
    user.upload(tmp_path / "petersen.xlsx")
    has_edges(user, 15)
    user.press("Next step")
    at_step(user, 1)
    user.go_to("Draw")
    user.page.get_by_label("Weight of edge 2").fill("0.15")
    user.go_to("Replay")  # On Streamlit 1.68 the edit's message and the switch can collide.
    user.slider.fill("2")
    expect(user.sentence).to_contain_text("0.15")
    for page in "Compare", "Debug", "Learn", "My instances":
        user.go_to(page)
        user.settle()
        expect(user.page.get_by_test_id("stException")).to_have_count(0)
    user.go_to("Experiment")
    expect(user.button("Open in Replay")).to_be_visible()
