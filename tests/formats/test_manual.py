"""Every example file in docs/formats.md reads as the page says."""

import re

import pytest

from tests.formats.support import PATH, load
from tests.support import ROOT
from wecolor.formats import FORMATS

PAGE = (ROOT / "docs" / "formats.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("example", re.findall(r"(?s)```(?:text|xml|json)\n(.*?)```", PAGE))
def test_example(example):
    is_graph6 = len(example.split()) == 1
    assert list(load(example).weights) == ([1, 1] if is_graph6 else PATH)


def test_every_format_is_named():
    assert [name for name in FORMATS if f"`{name}`" not in PAGE] == []
