"""Whatever is done to a file, it ends in a sound instance or in our error."""

import gzip
import random
import re

import pytest

from tests.formats.support import SAMPLES, UNWEIGHTED, reading, workbook
from wecolor import InputError, Instance
from wecolor.formats import FORMATS

FILES = {name: text.encode() for name, text in (SAMPLES | UNWEIGHTED).items()}
FILES["edges.csv.gz"] = gzip.compress(FILES["edges.csv"], mtime=0)
FILES["book.xlsx"] = workbook(E=[["from", "to", "weight"], ["a", "b", 0.5]])
PIECES = [
    *(bytes([byte]) for byte in b"\0\n\r\t ,;\"'#%*<>[]{}-:=/\\.0\xff"),
    *b"null true 1e999 -1 nan 99999999999 [] {}".split(),
    *b"\xc2\xb2 \xd9\xa3 \xe2\x80\xa8 &#0; \\ud800".split(),
]
OPTIONS = [
    *[{}] * 20,
    *({"format": name} for name in FORMATS),
    *[{"capacity": "max"}, {"unit_weights": True}, {"two_sided": True}, {"instance": "2"}] * 2,
    *({name: value} for name in ("weight", "source", "target", "color") for value in "13"),
]


def mutated(data, rng):
    for _ in range(rng.randint(1, 3)):
        pattern = rng.choice([rb"(?s).", rb"(?s)[\w.]+|.", rb'(?s)"[^"]*"|[\w.]+|.', rb".*\n|.+"])
        parts = re.findall(pattern, data) or [b""]
        i, j = rng.randrange(len(parts)), rng.randrange(len(parts))
        other = rng.choice(list(FILES.values()))
        piece = rng.choice([b"", parts[j], rng.choice(PIECES), other[j : j + 20]])
        parts[i] = rng.choice([piece, piece, parts[i] + piece])
        data = b"".join(parts[: rng.choice([None] * 6 + [j])])
    return data


def survives(data, name, options):
    try:
        document = reading(data, name, max_edges=1000, **options).document
    except InputError as error:
        assert error.choice is None or error.choice.values
        return False
    instance = document.instance
    assert Instance.from_edges(instance.edges, instance.vertices) == instance
    assert document.colors is None or len(document.colors) == instance.size
    assert set(document.positions) <= set(instance.vertices)
    return True


@pytest.mark.parametrize("name", FILES)
def test_mutated(name):
    rng = random.Random(name)
    outcomes = {
        survives(mutated(FILES[name], rng), rng.choice([name, ""]), rng.choice(OPTIONS))
        for _ in range(200)
    }
    assert False in outcomes
