"""Excel workbooks."""

import datetime
import io
import zipfile

import openpyxl

from tests.formats.support import edges, load, notices, reading, refusal, saved, sizes, workbook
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
