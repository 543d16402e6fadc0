"""Remake the pictures in docs/images from the running app."""

from __future__ import annotations

from pathlib import Path

from tools.browser import app, chromium
from tools.visitor import Visitor

IMAGES = Path(__file__).parent.parent / "docs" / "images"

# Its name, its address, its theme, and what shows when it is ready.
SHOTS = (
    ("replay", "/?example=first-look&step=11", "light", ".wc-overview .point"),
    ("draw", "/draw?example=first-look", "dark", ".wc-rows .wc-chip"),
    ("compare", "/compare?example=five-fourths", "light", ".js-plotly-plot .point"),
    ("learn", "/learn?lesson=7 · Clos networks", "dark", ".wc-graph canvas"),
)


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with chromium() as browser, app() as server:
        for name, address, theme, ready in SHOTS:
            user = Visitor(browser, server.url, color_scheme=theme).open(address)
            user.page.wait_for_selector(ready)
            if name == "learn":
                user.slider.fill("7")
                user.slider.blur()
            user.settle()
            user.page.wait_for_timeout(1500)
            user.page.screenshot(path=IMAGES / f"{name}.png")
            user.context.close()
            if user.problems:
                raise SystemExit("\n".join(user.problems))


if __name__ == "__main__":
    main()
