"""Remake the pictures in docs/images from the running app: all, or those named."""

from __future__ import annotations

import sys
from pathlib import Path

from tools.browser import app, chromium
from tools.gallery import photograph
from tools.scenes import SCENES, Scene
from tools.visitor import Visitor

IMAGES = Path(__file__).parent.parent / "docs" / "images"

SHOTS = {
    "replay": (Scene("/?example=first-look&step=11"), "light"),
    "open": (SCENES["page-open"], "light"),
    "learn": (Scene("/learn?course=bin-packing&screen=10"), "light"),
    "draw": (SCENES["page-draw"], "dark"),
    "compare": (Scene("/compare?example=first-fit-17-10", ".wc-footnotes"), "light"),
}


def main() -> None:
    with chromium(light=True) as browser, app() as server:
        for name in sys.argv[1:] or SHOTS:
            scene, theme = SHOTS[name]
            user = Visitor(browser, server.url)
            with user.context:
                [(_, picture)] = photograph(user, scene, [theme])
            if user.problems:
                raise SystemExit("\n".join(user.problems))
            (IMAGES / f"{name}.png").write_bytes(picture)


if __name__ == "__main__":
    main()
