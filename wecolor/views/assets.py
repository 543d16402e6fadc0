"""Finds the browser's files, ours and the installed libraries', and inlines them in a page."""

from __future__ import annotations

import json
import re
from importlib.util import find_spec
from pathlib import Path


def _installed(package: str, path: str) -> Path:
    spec = find_spec(package)
    if not spec or not spec.origin:
        raise ModuleNotFoundError(f"wecolor needs {package}")
    return Path(spec.origin).parent / path


WEB = Path(__file__).parents[1] / "web"
VIS = _installed("pyvis", "lib/vis-9.1.2/vis-network.min.js")


def library(path: Path) -> str:
    """A library's code, without the comment that sends developer tools after a source map."""
    return re.sub(r"\n//# sourceMappingURL=\S*", "", path.read_text(encoding="utf-8"))


def inline_script(path: Path) -> str:
    code = library(path).replace("</script", r"<\/script")
    return f"<script>{code}</script>"


def compact_json(data: object) -> str:
    return json.dumps(data, separators=(",", ":"))


def inline_json(data: object) -> str:
    """JSON in which no name can end the script element around it."""
    return compact_json(data).replace("<", r"\u003c")
