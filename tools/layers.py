"""Check that dependencies run one way, and that only the app touches Streamlit."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parent.parent

LAYERS = (
    *("errors", "deadline", "launch", "weights", "instance", "check", "structure", "bounds"),
    *("packing", "search", "solver", "algorithms", "result", "coloring", "document", "formats"),
    *("links", "families", "plugins", "experiment", "views", "export", "notebook", "debug"),
    *("lessons", "ui", "cli", "__init__", "__main__"),
)
"""A module imports only from those before it."""

CONVENIENCES = {("instance", "formats")}
"""`Instance.from_networkx` is the one public name that calls upward."""


def imports(source: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def faults(layer: str, source: str) -> Iterator[str]:
    below = LAYERS[: LAYERS.index(layer) + 1]
    for name in imports(source):
        package, other = [*name.split("."), ""][:2]
        if package == "streamlit" and layer != "ui":
            yield "imports Streamlit"
        elif package == "wecolor" and other not in below and (layer, other) not in CONVENIENCES:
            yield f"imports {name}, which is not below it"


def main() -> int:
    found = [
        f"{path.relative_to(ROOT)} {fault}"
        for path in sorted((ROOT / "wecolor").rglob("*.py"))
        for fault in faults(
            path.relative_to(ROOT).parts[1].removesuffix(".py"), path.read_text(encoding="utf-8")
        )
    ]
    print("\n".join(found) or "Dependencies run one way.")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
