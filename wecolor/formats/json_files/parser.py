"""JSON text to data, a piece at a time, so that a limit is met before the rest is parsed."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from contextlib import suppress
from itertools import chain
from typing import Any, NamedTuple

from wecolor.errors import InputError, Place, refusal
from wecolor.formats.decoding import with_newlines
from wecolor.formats.limits import MAX_NESTING, check_nesting
from wecolor.wording import quoted

Path = tuple[str | int, ...]
"""The keys and places that lead to a value."""

_OPENED = 20
"""This many first members are parsed in pieces, since one may be most of the file."""
_BATCH = 2000
_RUN = 50_000
_SPACE = re.compile(r"[ \t\n\r]*")
_MARK = re.compile(r"[ \t\n\r]*(.?)[ \t\n\r]*")


class Batch(NamedTuple):
    """The next members of a list or an object, as soon as they are parsed."""

    path: Path
    in_list: bool
    first: bool
    items: list[Any]
    text: str


Watch = Callable[[Batch], bool]
"""Sees each batch, and says whether to keep it."""


class _RepeatedKey(Exception):
    pass


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """An object as a dict. A key with two values is refused, where `json` keeps the last."""
    data = dict(pairs)
    if len(data) < len(pairs):
        for key, value in pairs:
            if value != data[key]:
                raise _RepeatedKey(key)
    return data


_AS_TEXT = json.JSONDecoder(object_pairs_hook=_object, parse_float=str, parse_constant=str)
_ALL_TEXT = json.JSONDecoder(
    object_pairs_hook=_object, parse_float=str, parse_constant=str, parse_int=str
)
_AS_FLOATS = json.JSONDecoder(object_pairs_hook=_object, parse_constant=str)


def parse(text: str, watch: Watch, inexact: tuple[str, ...]) -> Any:
    """Numbers that are not whole stay text, except under the top-level keys in `inexact`."""
    parser = _Parser(text, watch, inexact)
    try:
        data, end = parser.value(parser.skip(0), ())
        if parser.skip(end) < len(text):
            raise json.JSONDecodeError("Extra data", text, parser.skip(end))
    except json.JSONDecodeError as error:
        found = with_newlines(text[error.pos : error.pos + 50]).partition("\n")[0]
        place = f"at {quoted(found)}" if found.strip() else "at the end of the line"
        cause = f"this is not valid JSON {place} ({error.msg.lower()})."
        raise refusal(cause, at=Place(parser.line(error.pos))) from error
    return data


class _Parser:
    """Each method takes the place where a thing starts, and returns it with where it ends."""

    def __init__(self, text: str, watch: Watch, inexact: tuple[str, ...]) -> None:
        self.text, self.watch, self.inexact = text, watch, inexact

    def value(self, start: int, path: Path) -> tuple[Any, int]:
        closer = {"[": "]", "{": "}"}.get(self.text[start : start + 1])
        if closer is None:
            return self._whole(start, len(path), self._decoder(path))
        if len(path) >= MAX_NESTING:
            check_nesting(len(path) + 1, self.line(start))
        keys, items, end = self._members(self.skip(start + 1), closer, path)
        try:
            return items if closer == "]" else _object(list(zip(keys, items))), end
        except _RepeatedKey as error:
            raise self._repeated(start, error) from None

    def _members(self, at: int, closer: str, path: Path) -> tuple[list[str], list[Any], int]:
        text, depth, decoder = self.text, len(path) + 1, self._decoder(path)
        keys: list[str] = []
        items: list[Any] = []
        if text.startswith(closer, at):
            return keys, items, at + 1
        shown, shown_to, mark = 0, at, ","
        while mark == ",":
            if closer == "}":
                key, at = self._key(at)
                keys.append(key)
            if len(items) < _OPENED:
                item, end = self.value(at, (*path, keys[-1] if keys else len(items)))
            else:
                item, end = self._whole(at, depth, decoder)
            items.append(item)
            mark, at = self._mark(end, (",", closer))
            run: list[Any] = []
            if len(items) == shown + _OPENED + 1 and not keys and mark == ",":
                run, at = self._run(end, at, depth, decoder)
                items += run
            if run or mark == closer or len(items) == shown + _BATCH or at > shown_to + 4 * _RUN:
                batch = Batch(path, not keys, not shown, items[shown:], text[shown_to:at])
                if not self.watch(batch):
                    del items[shown:]
                shown, shown_to = len(items), at
        return keys, items, at

    def _run(
        self, after: int, start: int, depth: int, decoder: json.JSONDecoder
    ) -> tuple[list[Any], int]:
        """For speed, many items at once, cut where the text looks as it did between the last two.

        A cut inside an item does not parse. Then, as after any fault, the items are taken singly.
        """
        text = self.text
        nested = text[after - 1] in "]}"
        cut = text.rfind(text[after - 1 : start + 1] if nested else ",", start, start + _RUN)
        with suppress(ValueError, RecursionError, _RepeatedKey):
            items = decoder.decode(f"[{text[start : max(cut, 0) + nested]}]")
            if items and not _is_deeper(items, MAX_NESTING - depth + 1):
                return items, self._mark(cut + nested, (",",))[1]
        return [], start

    def _key(self, start: int) -> tuple[str, int]:
        if not self.text.startswith('"', start):
            raise json.JSONDecodeError("Expecting a key in double quotes", self.text, start)
        key, end = _AS_TEXT.raw_decode(self.text, start)
        return key, self._mark(end, (":",))[1]

    def _mark(self, start: int, allowed: tuple[str, ...]) -> tuple[str, int]:
        match = _MARK.match(self.text, start)
        if not match or match[1] not in allowed:
            wanted = " or ".join(map(quoted, allowed))
            raise json.JSONDecodeError(f"Expecting {wanted}", self.text, self.skip(start))
        return match[1], match.end()

    def _whole(self, start: int, depth: int, decoder: json.JSONDecoder) -> tuple[Any, int]:
        try:
            data, end = decoder.raw_decode(self.text, start)
        except json.JSONDecodeError:
            raise
        except ValueError:  # Too many digits for `int`, which matters only in a weight.
            return self._whole(start, depth, _ALL_TEXT)
        except _RepeatedKey as error:
            raise self._repeated(start, error) from None
        except RecursionError:
            check_nesting(MAX_NESTING + 1, self.line(start))
        room = MAX_NESTING - depth
        if end - start > 2 * room and _is_deeper(data, room):
            check_nesting(MAX_NESTING + 1, self.line(start))
        return data, end

    def _decoder(self, path: Path) -> json.JSONDecoder:
        return _AS_FLOATS if path and path[0] in self.inexact else _AS_TEXT

    def _repeated(self, start: int, error: _RepeatedKey) -> InputError:
        cause = f"an object has two values for {quoted(error.args[0])}."
        return refusal(cause, "Remove one.", at=Place(self.line(start)))

    def skip(self, start: int) -> int:
        match = _SPACE.match(self.text, start)
        return match.end() if match else start

    def line(self, at: int) -> int:
        return with_newlines(self.text[:at]).count("\n") + 1


def _is_deeper(data: Any, levels: int) -> bool:
    level = [data]
    for _ in range(levels):
        # `filter` passes over empty ones far faster than a test of each one's type would.
        level = [item for item in filter(None, level) if isinstance(item, (dict, list))]
        if not level:
            return False
        level = list(chain.from_iterable(x.values() if type(x) is dict else x for x in level))
    return any(isinstance(item, (dict, list)) for item in level)
