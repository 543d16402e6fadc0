"""A whole document in the fragment of a URL, which browsers do not send to any server.

#v1.<our JSON, deflated with zlib, in URL-safe base64>[&mode=predict|color]
"""

from __future__ import annotations

import base64
import json
import re
import zlib

from wecolor.errors import InputError
from wecolor.formats import ReadOptions, native, read_bytes
from wecolor.launch import APP_EDGES
from wecolor.model.document import Document

VERSION = 1
MAX_LENGTH = 8_000
"""Browsers take far more, but mail and chat programs cut longer links."""
MODES = ("watch", "predict", "color")

_MAX_UNPACKED = 4_000_000
_FRAGMENT = re.compile(r"v(\d{1,6})\.([^&]*)(?:&mode=(\w+))?", re.ASCII)
_DAMAGED = "This link is damaged or was cut short, so it cannot be opened. Ask for it again."
_OVERSIZED = "This link is larger than any that wecolor makes. Ask for the instance as a file."


def to_fragment(document: Document, mode: str = "watch") -> str | None:
    """None when the document is too large for a link."""
    text = json.dumps(native.to_json(document), separators=(",", ":")).encode()
    if len(text) > _MAX_UNPACKED:
        return None
    fragment = f"v{VERSION}.{packed(text)}" + (f"&mode={mode}" if mode != "watch" else "")
    return fragment if len(fragment) <= MAX_LENGTH else None


def from_fragment(fragment: str) -> tuple[Document, str]:
    """The document, and the player's mode."""
    if len(fragment) > MAX_LENGTH:
        raise InputError(_OVERSIZED)
    if not (match := _FRAGMENT.fullmatch(fragment)) or (match[3] or "watch") not in MODES:
        raise InputError(_DAMAGED)
    if int(match[1]) != VERSION:
        raise InputError(
            f"This link has version {match[1]}, and this wecolor reads version {VERSION}. "
            "A newer wecolor may open it."
        )
    text = unpacked(match[2], _MAX_UNPACKED)
    try:
        reading = read_bytes(text, "link.json", ReadOptions(format="json", max_edges=APP_EDGES))
    except InputError as error:
        raise InputError(f"This link cannot be opened. {error.worded(None)}") from None
    return reading.document, match[3] or "watch"


def packed(content: bytes) -> str:
    """The content deflated, in characters that are safe anywhere in a URL."""
    return base64.urlsafe_b64encode(zlib.compress(content, 9)).decode().rstrip("=")


def unpacked(code: str, limit: int) -> bytes:
    """The inverse of `packed`, for content of at most `limit` bytes."""
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(code + "=="), limit + 1)
    except (ValueError, zlib.error):
        raise InputError(_DAMAGED) from None
    if len(text) > limit:
        raise InputError(_OVERSIZED)
    if not unpacker.eof:
        raise InputError(_DAMAGED)
    return text
