"""Excel workbooks."""

import datetime
import io
import zipfile

import openpyxl

from tests.formats.support import (
    edges,
    load,
    notices,
    reading,
    refusal,
    saved,
    sizes,
    with_member,
    workbook,
)
from wecolor.errors import Choice

ROWS = [["Source", "Target", "Weight"], ["a", "b", 0.1], ["b", 7, "1/3"]]


def test_a_table():
    assert edges(workbook(Edges=ROWS)) == "a b 1/10; b 7 1/3"


def test_titles_margins_and_blank_rows():
    rows = [["Calls"], [], [None, *ROWS[0]], [None, *ROWS[1]], [], ["# note"], [None, *ROWS[2]]]
    assert edges(workbook(Edges=rows, Empty=[])) == "a b 1/10; b 7 1/3"


def test_a_matrix_and_sizes():
    assert edges(workbook(M=[[None, "a", "b"], ["a", None, 0.5], ["b", 0.5]])) == "a b 1/2"
    assert sizes(workbook(S=[["size"], [0.5], [0.25]])) == "1/2 1/4"


def test_several_sheets_need_a_choice():
    data = workbook(Nodes=[["id", "label"], [1, "a"]], Edges=ROWS)
    assert refusal(data).choice == Choice("sheet", ("Edges", "Nodes"))
    assert reading(data, sheet="edges").choices == (Choice("sheet", ("Edges", "Nodes")),)


def test_a_number_shown_as_007_is_that_name():
    book = openpyxl.Workbook()
    book.active.append([7, 7, 0.5])
    book.active["A1"].number_format = "000"
    assert load(saved(book)).vertices == ("007", "7")


def test_a_cell_merged_down_holds_for_each_of_its_rows():
    book = openpyxl.Workbook()
    for row in ROWS[0], ["a", "b", 0.5], [None, "c", 0.25], ["b", "c", 1]:
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    assert edges(saved(book)) == "a b 1/2; a c 1/4; b c 1"


def with_shared_strings(strings, rows):
    """As Excel keeps text: each cell has a number, which stands for a string in another part."""
    cells = ("".join(f'<c t="s"><v>{number}</v></c>' for number in row) for row in rows)
    sheet = "<sheetData>" + "".join(f"<row>{row}</row>" for row in cells) + "</sheetData>"
    space = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    part = f'<Override PartName="/xl/words.xml" ContentType="{kind}"/><Override'.encode()
    data = with_member(workbook(E=[]), "Types", lambda xml: xml.replace(b"<Override", part, 1))
    out = io.BytesIO(
        with_member(data, "sheet1", lambda _: f"<worksheet {space}>{sheet}</worksheet>")
    )
    with zipfile.ZipFile(out, "a") as archive:
        archive.writestr(zipfile.ZipInfo("xl/words.xml"), f"<sst {space}>{strings}</sst>")
    return out.getvalue()


def test_shared_strings_with_mixed_fonts_and_a_phonetic_guide():
    strings = "<si><r><t>A</t></r><r><t>nn</t></r></si><si><t>Bo</t><rPh><t>boh</t></rPh></si>"
    assert edges(with_shared_strings(strings, [[1, 0]])) == "Bo Ann 1"
    assert "damaged" in str(refusal(with_shared_strings(strings, [[1, 0], [1, 2]])))


def test_a_limit_is_met_before_all_the_strings_are_parsed():
    strings = "<si><t>a</t></si><si><t>b</t></si>" * 5000 + "< damaged <"
    assert "app's limit" in str(refusal(with_shared_strings(strings, [[0, 1]] * 3), max_edges=1))


def test_a_fraction_that_became_a_date_is_refused():
    message = str(refusal(workbook(E=[*ROWS, ["c", "d", datetime.date(2024, 1, 4)]])))
    assert "Row 4" in message and "2024-01-04" in message


def test_a_formula_with_no_value_is_not_a_blank():
    data = workbook(E=[ROWS[0], ["a", "b", "=1/4"]])
    assert "“=1/4”" in str(refusal(data))
    assert "no saved value" in notices(data, unit_weights=True)


def test_archives_that_are_no_workbook():
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr("edges.csv", "a,b")
    assert "zip archive" in str(refusal(out.getvalue()))
    assert "damaged" in str(refusal(workbook(E=ROWS)[:-40]))
    assert "empty" in str(refusal(workbook(E=[])))
