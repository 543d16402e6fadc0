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
    for page in "Draw", "Compare", "Debug", "Learn":
        user.go_to(page)
        user.settle()
        expect(user.page.get_by_test_id("stException")).to_have_count(0)
    user.go_to("Experiment")
    expect(user.button("Open in Replay")).to_be_visible()
