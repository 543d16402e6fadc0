"""Read the keys of one table in a set, with an error that says how to write each."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from difflib import get_close_matches
from typing import Any

from wecolor.errors import InputError
from wecolor.model.weights import is_integer
from wecolor.wording import quoted


def instead_of(value: object) -> str:
    """What is wrong with a value that should be a number, to end a sentence."""
    if isinstance(value, str):
        return "in digits with no quotation marks"
    return f"not {quoted(str(value))}"


class Fields:
    """A TOML table. It notes which keys were asked for, so that `finish` can refuse the rest."""

    def __init__(self, table: Mapping[str, Any]) -> None:
        self._table = table
        self._known: dict[str, None] = {}

    def get(self, key: str, default: Any = None) -> Any:
        self._known[key] = None
        return self._table.get(key, default)

    def required(self, key: str, example: object) -> Any:
        if (value := self.get(key)) is None:
            near = get_close_matches(key, self._table.keys() - self._known, 1)
            typo = f", though there is {quoted(near[0])}" if near else ""
            raise InputError(f"There is no {quoted(key)}{typo}. Add a line like: {key} = {example}")
        return value

    def text(self, key: str, longest: int) -> str:
        """Text of limited length, which is blank if the key is absent."""
        value = self.get(key, "")
        if not isinstance(value, str):
            raise InputError(f'{quoted(key)} must be text in quotation marks: {key} = "…"')
        if len(value) > longest:
            raise InputError(f"{quoted(key)} is over {longest:,} characters long. Shorten it.")
        return value.strip()

    def flag(self, key: str) -> bool:
        if not isinstance(value := self.get(key, False), bool):
            raise InputError(f"{quoted(key)} must be true or false, with no quotation marks.")
        return value

    def whole(self, key: str, default: int, allowed: range) -> int:
        value = self.get(key, default)
        if not is_integer(value, allowed[0], allowed[-1]):
            raise InputError(
                f"{quoted(key)} must be a whole number from {allowed[0]:,} to {allowed[-1]:,}, "
                f"{instead_of(value)}."
            )
        return int(value)

    def choice(self, key: str, names: Collection[str]) -> str:
        """One of the names, in any letter case. The key is required."""
        value = self.required(key, f'"{next(iter(names))}"')
        if not isinstance(value, str) or value.lower() not in names:
            raise InputError(
                f"{quoted(key)} cannot be {quoted(str(value))}. Choose: {', '.join(names)}."
            )
        return value.lower()

    def finish(self) -> None:
        """Refuse a key that nothing asked for, which is most often misspelled."""
        for key in self._table:
            if key not in self._known:
                near = get_close_matches(key, self._known, 1)
                keys = f"Remove it. The keys here are: {', '.join(self._known)}."
                fix = f"Did you mean {quoted(near[0])}?" if near else keys
                raise InputError(f"{quoted(key)} means nothing here. {fix}")
