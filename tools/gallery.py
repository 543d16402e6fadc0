"""Photograph the app's screens, and lay them out on one sheet: gallery/index.html.

Each scene is taken at three sizes and in both themes, and a replay at three steps. Each also gets
one PNG that holds all its pictures.
"""

from __future__ import annotations

import argparse
import shutil
from collections.abc import Iterator, Sequence
from fnmatch import fnmatch
from pathlib import Path

from playwright.sync_api import Browser

from benchmarks import PUBLIC_DATA
from tools.browser import SCREENS, app, chromium
from tools.scenes import SCENES, Scene
from tools.visitor import Visitor

THEMES = "light", "dark"
_STYLE = """
body { margin: 16px; background: #777; color: #fff; font: 16px sans-serif }
section div { display: flex; flex-wrap: wrap; gap: 8px; align-items: start }
figure { margin: 0 } a { color: inherit } img { display: block; zoom: .5 }
"""


def photograph(user: Visitor, scene: Scene, themes: Sequence[str]) -> Iterator[tuple[str, bytes]]:
    """Each picture of a scene, with its caption."""
    scene.show(user)
    steps = {"": 0}
    if scene.replayed:
        last = int(user.slider.get_attribute("max") or 0)
        steps = {"early ": min(last, 2 + last // 12), "half-way ": last // 2, "end ": last}
    for theme in themes:
        user.page.emulate_media(color_scheme="dark" if theme == "dark" else "light")
        user.settle()
        for moment, step in steps.items():
            if moment:
                user.slider.fill(str(step))
                user.slider.blur()
            user.page.wait_for_timeout(400)
            yield f"{theme} {moment}", user.page.screenshot()
    if scene.solvable:
        user.press("Show me")
        user.page.wait_for_selector(".wc-remark.wc-solved")
        user.page.wait_for_timeout(400)
        yield f"{themes[-1]} done ", user.page.screenshot()


def section(browser: Browser, url: str, name: str, args: argparse.Namespace) -> str:
    """Save a scene's pictures, and return its part of the sheet."""
    figures = []
    for size in args.size or SCREENS:
        user = Visitor(browser, url, **SCREENS[size])
        with user.context:
            pictures = photograph(user, SCENES[name], args.theme or THEMES)
            for row, (caption, picture) in enumerate(pictures):
                file = f"pictures/{name} {caption}{size}.png".replace(" ", "-")
                (args.out / file).write_bytes(picture)
                image = f'<a href="{file}"><img src="{file}" alt=""></a>'
                figures.append((row, f"<figure>{image}{caption}{size}</figure>"))
        print(name, size, *user.problems, flush=True)
    figures.sort(key=lambda figure: figure[0])
    inside = "".join(figure for _, figure in figures)
    return f'<section id="{name}"><h2>{name}</h2><div>{inside}</div></section>'


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.gallery", description=__doc__)
    parser.add_argument("patterns", nargs="*", help="scenes, such as 'file-*'; default: all")
    parser.add_argument("--size", action="append", choices=SCREENS)
    parser.add_argument("--theme", action="append", choices=THEMES)
    parser.add_argument("--out", type=Path, default=Path("gallery"), help="default: gallery")
    args = parser.parse_args()
    names = [n for n in SCENES if any(fnmatch(n, f"*{p}*") for p in args.patterns or ["*"])]
    if not names:
        parser.error(f"No scene matches. They are: {', '.join(SCENES)}")
    if not PUBLIC_DATA.is_dir():
        print("The scenes of real files are left out: the public data is not in ../shared/data")
        names = [name for name in names if not SCENES[name].file]
    shutil.rmtree(args.out / "pictures", ignore_errors=True)
    (args.out / "pictures").mkdir(parents=True)
    sheet = args.out.resolve() / "index.html"
    with chromium(light=True) as browser, app() as server:
        sections = "".join(section(browser, server.url, name, args) for name in names)
        head = f'<meta charset="utf-8"><title>wecolor gallery</title><style>{_STYLE}</style>'
        sheet.write_text(f"<!doctype html>{head}{sections}", encoding="utf-8")
        page = browser.new_page(viewport={"width": 1440, "height": 800}, device_scale_factor=2)
        page.goto(sheet.as_uri())
        for name in names:
            page.locator(f'[id="{name}"]').screenshot(path=args.out / f"{name}.png")
    print(sheet)


if __name__ == "__main__":
    main()
