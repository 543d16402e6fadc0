"""Short ways to read a text, and one small sample of every format."""

import io
import re
import zipfile
from fractions import Fraction

import openpyxl
import pytest

from wecolor import InputError
from wecolor.formats import ReadOptions, read_bytes


def reading(content, filename="", **options):
    data = content.encode() if isinstance(content, str) else content
    return read_bytes(data, filename, ReadOptions(**options))


def load(content, filename="", **options):
    return reading(content, filename, **options).document.instance


def edges(content, filename="", **options):
    """As `a b 1/2; b c 1`."""
    found = load(content, filename, **options).edges
    return "; ".join(f"{u} {v} {weight}" for u, v, weight in found)


def sizes(content, filename="", **options):
    instance = load(content, filename, **options)
    assert len(instance.vertices) == 2
    return " ".join(map(str, instance.weights))


def notices(content, filename="", **options):
    return " ".join(load(content, filename, **options).notices)


def refusal(content, filename="", **options):
    with pytest.raises(InputError) as caught:
        reading(content, filename, **options)
    return caught.value


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return saved(book)


def saved(book):
    """Without the time of saving, so that a seeded test sees the same bytes on every run."""
    out = io.BytesIO()
    book.save(out)
    moment = re.compile(rb"[\d-]{10}T[\d:]{8}")
    return with_member(out.getvalue(), "core", lambda xml: moment.sub(b"2020-01-01T00:00:00", xml))


def with_member(data, name, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out, "w") as new:
        for member in old.namelist():
            content = change(old.read(member)) if name in member else old.read(member)
            new.writestr(zipfile.ZipInfo(member), content, zipfile.ZIP_DEFLATED, 1)
    return out.getvalue()


def graphml(body, keys='<key id="w" for="edge" attr.name="weight"/>'):
    return f'<graphml>{keys}\n<graph edgedefault="undirected">\n{body}\n</graph></graphml>'


def gexf(body):
    return f'<gexf version="1.3"><graph>\n{body}\n</graph></gexf>'


PATH = [Fraction(1, 2), Fraction(1, 4)]
"""The weights of every sample."""

SAMPLES = {
    "edges.csv": 'Source,Target,Weight\nZoë,"Bo, Jr.",0.5\n"Bo, Jr.",Åsa,0.25\n',
    "edges.tsv": "Zoë\tBo\t0.5\nBo\tÅsa\t0.25\n",
    "edges.txt": "# calls\nZoë Bo 1/2\nBo Åsa 25%\n",
    "semicolons.csv": "Calls\n\nfrom;to;load\nZoë;Bo;0,5\nBo;Åsa;0,25\n",
    "out.konect": "% asym posweighted\n% 2 3 3\n1 2 0.5 1700000000\n2 3 0.25 1700000001\n",
    "networkx.edgelist": "a b {'weight': 0.5}\nb c {'weight': 0.25, 'kind': 'x, y'}\n",
    "matrix.csv": ",Zoë,Bo,Åsa\nZoë,0,0.5,0\nBo,0.5,0,0.25\nÅsa,0,0.25,0\n",
    "sides.csv": ",x,y,z\na,0.5,,\nb,0,0,0.25\n",
    "matrix.mtx": (
        "%%MatrixMarket matrix coordinate real symmetric\n% note\n3 3 2\n2 1 0.5\n3 2 .25\n"
    ),
    "array.mtx": "%%MatrixMarket matrix array real general\n2 2\n0\n0.5\n0.25\n0\n",
    "graph.graphml": '<?xml version="1.0" encoding="UTF-8"?>\n'
    + graphml(
        '<node id="Zoë"/><node id="b"/><node id="c"/>\n'
        '<edge source="Zoë" target="b"><data key="w">0.5</data></edge>\n'
        '<edge source="b" target="c"><data key="w">0.25</data></edge>'
    ),
    "graph.gexf": gexf(
        '<nodes><node id="0" label="Zoë"><viz:position x="1" y="90"/></node>\n'
        '<node id="1"/><node id="2"/></nodes>\n<edges><edge source="0" target="1" weight="0.5"/>\n'
        '<edge source="1" target="2" weight="0.25"/></edges>'
    ),
    "graph.gml": (
        'Creator "me"\ngraph [\n node [ id 1 label "Zoë" graphics [ x 1 y 2 ] ]\n node [ id 2 ]\n'
        " node [ id 3 ]\n edge [ source 1 target 2 weight 0.5 ]\n"
        " edge [ source 2 target 3 weight 0.25 ]\n]\n"
    ),
    "graph.dot": (
        '// calls\ngraph G {\n Zoë [label=<<b>Z</b>>, pos="1,2"]\n edge [weight=0.5]\n'
        ' Zoë -- b\n b:n -- { c } [weight="1/4"]\n}\n'
    ),
    "graph.net": '*Vertices 3\n1 "Zoë" 0.1 0.2\n2 "b"\n*Arcs\n1 2 0.5\n*Edges\n2 3 0.25 c Red\n',
    "matrix.net": "*Vertices 3 1\n*Matrix\n0.5 0.25\n",
    "graph.col": "c note\np edge 3 3\ne 1 2 0.5\ne 2 1 0.5\ne 2 3 0.25\n",
    "links.json": (
        '{"nodes": [{"id": "Zoë", "x": 1, "y": 2}, {"id": "b"}, {"id": "c"}],\n"links": [\n'
        '{"source": "Zoë", "target": "b", "weight": 0.5},\n'
        '{"source": "b", "target": "c", "weight": 0.25}]}\n'
    ),
    "cytoscape.json": (
        '{"elements": [{"data": {"id": "a"}, "position": {"x": 1, "y": 2}},\n'
        '{"data": {"source": "a", "target": "b", "weight": 0.5}},\n'
        '{"data": {"source": "b", "target": "c", "weight": 0.25}}]}\n'
    ),
    "ours.json": (
        '{"format": "wecolor", "version": 1, "vertices": ["a", "b", "c"],\n'
        '"edges": [["a", "b", "0.5"], ["b", "c", "1/4"]], "colors": [1, 1],\n'
        '"positions": [[0, 0], [1.5, 2], null], "replay": {"algorithm": "best", "step": 1}}\n'
    ),
    "bpplib.txt": "2\n100\n50\n25\n",
    "demands.txt": "2\n100\n50 1\n25 1\n",
    "orlib.txt": "1\n u2_00\n 100 2 1\n50\n25\n",
    "sizes.txt": "size\n0.5\n0.25\n",
}
UNWEIGHTED = {"graph.g6": "DQc\n", "graph.s6": ":Fa@x^\n"}
