"""The rules on weights: which column, how spelled, what if missing, and the capacity."""

from __future__ import annotations

from collections import Counter
from fractions import Fraction
from itertools import islice

from wecolor.errors import InputError, Setting, refusal
from wecolor.formats import vocabulary
from wecolor.formats.numerals import Spelling, bare, is_amount, is_no_value, is_number
from wecolor.formats.records import UNIT_WEIGHTS, Records, bad_weight
from wecolor.model.notation import short_text
from wecolor.model.weights import exact_text, parse_number, to_fraction
from wecolor.wording import quoted, quoted_list

_SAMPLE = 1000
_OTHER_SHAPES = (
    Setting("read the rows as a matrix", "format", ("matrix",)),
    Setting("read all the numbers as sizes", "format", ("sizes",)),
)


def weigh(records: Records, color: str | None) -> tuple[tuple[Fraction, ...], Fraction]:
    """Each edge's weight as a part of 1, and the capacity in the user's units.

    Equal weights are one object, which later code relies on for speed.
    """
    name = None if records.options.unit_weights else _choose(records, color)
    texts = ["1"] * len(records.places) if name is None else _texts(records, name)
    values = _values(records, texts)
    own = records.capacity if name is not None else None
    capacity = _capacity(records, own, values)
    for text, value in values.items():
        if value > capacity:
            raise _too_heavy(records, texts.index(text), text, capacity, max(values.values()))
    if capacity != 1:
        values = {text: value / capacity for text, value in values.items()}
    shared: dict[tuple[int, int], Fraction] = {}
    values = {text: shared.setdefault(w.as_integer_ratio(), w) for text, w in values.items()}
    saved = 1 if records.options.unit_weights else records.scaled_by
    return tuple(map(values.__getitem__, texts)), capacity * saved


def _choose(records: Records, color: str | None) -> str | None:
    """The attribute with the weights, or None if there are none."""
    if not records.places:
        return None
    names = [name for name in records.attributes if name != color]
    filled = [name for name in names if records.defaults.get(name) or any(records.column(name))]
    numeric = [name for name in filled if _is_numeric(records, name)]
    numeric.sort(
        key=lambda name: (records.is_unlikely_weight(name), not vocabulary.like_amount(name))
    )
    chosen: str | None
    if records.options.weight is not None:
        chosen = vocabulary.find(
            "weight", records.options.weight, [*dict.fromkeys(numeric + names)]
        )
    elif records.weight in filled:
        chosen = records.weight
    else:
        chosen = _infer(records, filled, numeric)
    if chosen is None:
        use = Setting(f"take them from {quoted_list(numeric)}", "weight", tuple(numeric))
        records.note("No weights were found, so every edge weighs 1.", *[use] * bool(numeric))
    records.offer("weight", chosen, (n for n in numeric if not vocabulary.like_serial(n)))
    return chosen


def _infer(records: Records, filled: list[str], numeric: list[str]) -> str | None:
    named = [name for name in filled if vocabulary.like_weight(name)]
    plainly = [name for name in named if vocabulary.words(name) == "weight"]
    measured = [name for name in numeric if not records.is_unlikely_weight(name)]
    # A column `weight_unit` beside `weight_kg` is no rival.
    found = plainly or [name for name in named if name in numeric] or named or measured
    found = found or [name for name in filled if vocabulary.like_amount(name)]
    if len(found) > 1:
        cause = f"The weights could be in any of the {records.noun}s {quoted_list(found)}."
        choose = Setting("choose one", "weight", tuple(dict.fromkeys(found + numeric)))
        if records.bare_names and all(map(is_number, records.index)):
            raise refusal(cause, choose, *_OTHER_SHAPES)
        raise refusal(cause, choose, UNIT_WEIGHTS)
    if found and not plainly:
        why = "by its name" if named else f"the only numeric {records.noun}"
        records.note(f"The weights were taken from {quoted(found[0])}, {why}.")
    return found[0] if found else None


def _is_numeric(records: Records, name: str) -> bool:
    """Whether half the column is numbers: a typo must be reported, and not hide the column."""
    column = [*filter(None, records.column(name))] or [records.defaults[name]]
    counts = Counter(map(str.strip, column[:: len(column) // _SAMPLE + 1]))
    amounts = sum(count for text, count in counts.items() if is_amount(text))
    gaps = sum(count for text, count in counts.items() if is_no_value(text))
    return amounts > 0 and 2 * amounts >= counts.total() - gaps


def _texts(records: Records, name: str) -> list[str]:
    texts = records.column(name)
    if not (missing := texts.count("")):
        return texts
    default = records.defaults.get(name) or (records.standard_weight if name == "weight" else None)
    if not default:
        cause = f"the weight is missing from {quoted(name)}."
        raise refusal(cause, "Fill it in.", UNIT_WEIGHTS, at=records.place_of(texts.index("")))
    records.note(f"{missing:,} of the edges had no weight, and took the default {quoted(default)}.")
    return [text or default for text in texts]


def _values(records: Records, texts: list[str]) -> dict[str, Fraction]:
    """The number that each distinct text means."""
    trimmed = {text: bare(text.strip()) for text in dict.fromkeys(texts)}
    spelling = Spelling(trimmed.values())
    values = {}
    for text, number in trimmed.items():
        try:
            values[text] = parse_number(spelling.plain(number), records.max_characters)
            if values[text].numerator < 0:
                raise InputError(f"{quoted(number)} is negative")
        except InputError as error:
            raise bad_weight(records.place_of(texts.index(text)), error) from None
    if example := spelling.example:
        meaning = short_text(parse_number(spelling.plain(example), records.max_characters))
        records.note(f"Weights such as {quoted(example)} were read as {meaning}.")
    _note_printed_floats(values, records)
    return values


def _note_printed_floats(values: dict[str, Fraction], records: Records) -> None:
    """numpy saves 0.1 as 1.000000000000000056e-01, and ten of those overfill a bin."""
    for text, value in islice(values.items(), _SAMPLE):
        if len(text) < 18 or "/" in text or value > 1e300:
            continue
        short = f"{float(value):.12g}"
        if float(short) == float(value) and parse_number(short) != value:
            records.note(
                f"Weights are exact, so {quoted(text)} is not quite {short}. "
                f"If {short} was meant, save the file with fewer digits."
            )
            return


def _capacity(records: Records, own: str | None, values: dict[str, Fraction]) -> Fraction:
    given = records.options.capacity
    largest = isinstance(given, str) and given.strip().casefold() == "max"
    if own is not None and (given is None or largest):
        capacity, why = positive(own, "The file's capacity"), "the file's own capacity"
    elif largest:
        capacity, why = max(values.values(), default=None) or Fraction(1), "the largest of them"
    elif given is not None:
        capacity, why = positive(given, "The capacity"), "the capacity given"
    else:
        return Fraction(1)
    if capacity != 1:
        records.note(f"The weights were divided by {short_text(capacity)}, {why}.")
    return capacity


def positive(given: object, what: str) -> Fraction:
    try:
        value = to_fraction(Spelling([given]).plain(given) if isinstance(given, str) else given)
    except InputError as error:
        raise InputError(f"{what} {error.cause}.") from None
    if value <= 0:
        raise InputError(f"{what} must be more than 0, not {short_text(value)}.")
    return value


def _too_heavy(
    records: Records, edge: int, text: str, capacity: Fraction, largest: Fraction
) -> InputError:
    # `max` leaves a bin-packing file's own capacity in force, so there it is no way out.
    value = "max" if records.capacity is None else exact_text(largest)
    purpose = f"divide every weight by the largest, {short_text(largest)}"
    cause = f"the weight {quoted(text)} is over the capacity of {short_text(capacity)}."
    return refusal(cause, Setting(purpose, "capacity", (value,)), at=records.place_of(edge))
