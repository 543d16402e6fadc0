"""Documents out, as CSV, GraphML and our JSON. Each reads back exactly."""

from __future__ import annotations

import csv
import io
import json
import os
import shutil
from collections.abc import Callable, Collection
from pathlib import Path

from wecolor.errors import InputError, refusal
from wecolor.formats import native
from wecolor.formats.graphs.graphml_writer import to_graphml
from wecolor.formats.tables.escaping import spreadsheet_safe
from wecolor.model.document import Document
from wecolor.model.instance import Instance
from wecolor.model.weights import parse_number
from wecolor.wording import quoted


def csv_weights(instance: Instance) -> list[str]:
    """The weights as text for CSV. One that would not read back is refused."""
    weights = native.weight_texts(instance.weights)
    for text in set(weights):
        try:
            parse_number(text)
        except InputError as error:
            fix = "Save it as .json or .graphml."
            raise refusal(f"In CSV the weight {error.cause}.", fix) from None
    return weights


def to_csv(document: Document) -> str:
    """A row an edge, then a row for each isolated vertex."""
    instance = document.instance
    names = list(map(spreadsheet_safe, instance.vertices))
    weights = csv_weights(instance)
    columns: dict[str, list[object]] = {
        "source": [names[v] for v in instance.sources],
        "target": [names[v] for v in instance.targets],
        "weight": list(weights),
    }
    if document.colors is not None:
        columns["color"] = [
            spreadsheet_safe(c) if isinstance(c, str) else c for c in document.colors
        ]
    isolated = sorted(set(range(len(names))).difference(instance.sources, instance.targets))
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(columns)
    writer.writerows(zip(*columns.values()))
    writer.writerows([names[v]] + [""] * (len(columns) - 1) for v in isolated)
    text = out.getvalue()
    # Without the mark, Excel shows Zoë as ZoÃ«.
    return text if text.isascii() else "\ufeff" + text


def to_json(document: Document) -> str:
    return json.dumps(native.to_json(document), ensure_ascii=False) + "\n"


WRITERS: dict[str, Callable[[Document], str]] = {
    ".csv": to_csv,
    ".graphml": to_graphml,
    ".json": to_json,
}


def check_extension(path: str | Path, extensions: Collection[str]) -> str:
    """The extension that picks the format."""
    file = Path(path)
    if file.suffix.lower() not in extensions:
        raise InputError(f"Cannot save {quoted(file.name)}: end it in {', '.join(extensions)}.")
    return file.suffix.lower()


def write_document(document: Document, path: str | Path) -> None:
    """Save in the format that the path's extension names."""
    write_file(path, WRITERS[check_extension(path, WRITERS)](document))


def write_file(path: str | Path, content: str | bytes) -> None:
    """Save bytes, or text as UTF-8 with its own line ends. The file changes whole or not at all."""
    try:
        _replace(Path(path), content.encode() if isinstance(content, str) else content)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot write {path}: {getattr(error, 'strerror', error)}.") from None


def _replace(path: Path, content: bytes) -> None:
    """Write a new file beside the old one, and rename it once it is on the disk."""
    file = Path(os.path.realpath(path))
    replaceable = path.is_file() and os.access(path, os.W_OK) and os.access(file.parent, os.W_OK)
    if path.exists() and not replaceable:  # Such as a named pipe, or a read-only file.
        path.write_bytes(content)
        return
    draft = file.with_name(f".wecolor-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as out:
            if replaceable:
                shutil.copymode(file, draft)
            out.write(content)
            out.flush()
            os.fsync(out.fileno())
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)
