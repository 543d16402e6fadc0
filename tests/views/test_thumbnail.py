from xml.etree import ElementTree

import pytest
from hypothesis import given

import wecolor
from tests.support import instances
from wecolor import Instance
from wecolor.families.examples import example
from wecolor.model.document import Document
from wecolor.views import palette
from wecolor.views.thumbnail import thumbnail


def elements(document):
    return list(ElementTree.fromstring(thumbnail(document)).iter())[1:]


@given(instances())
def test_every_instance_has_a_thumbnail(instance):
    assert elements(Document(instance))


def test_bin_packing_is_drawn_as_bins_and_a_graph_with_its_names():
    fills = [element.get("fill") for element in elements(example("ffd-misses-m"))]
    assert [fill for fill in fills if fill] == [*palette.HUES[:3]]
    graph = Document(Instance.from_edges([("<b>", "&", 1), ("&", "c", 1)]))
    assert [element.text for element in elements(graph) if element.text] == ["<b>", "&", "c"]


@pytest.mark.parametrize("vertices", [2, 100, 5000])
def test_a_large_instance_has_a_small_thumbnail(vertices):
    instance = wecolor.generate("random", vertices=vertices, edges=10_000)
    assert 1000 < len(thumbnail(Document(instance))) < 8000
