"""From a stream to bytes, to text, to numbered lines."""

from __future__ import annotations

import codecs
import gzip
import html
import io
import re
import zlib
from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from wecolor.errors import InputError, Place, Setting, refusal
from wecolor.formats.limits import MAX_BYTES, check_bytes
from wecolor.formats.records import Records
from wecolor.wording import quoted

COMMENT = ("#", "%")

ENCODINGS = (
    *("windows-1252", "utf-8", "windows-1250", "windows-1251", "windows-1253", "windows-1254"),
    *("windows-1255", "windows-1256", "iso-8859-2", "iso-8859-15", "koi8-r", "mac-roman"),
    *("cp437", "cp850", "shift-jis", "euc-jp", "gb18030", "big5", "euc-kr", "utf-16-le"),
)
"""The ones on offer, the one assumed first. Any other that Python knows may be named."""

_NOT_FOR_FILES = ("idna", "punycode", "unicode-escape", "raw-unicode-escape")
_GZIP_LAYERS = 3
_CHUNK = 1 << 20
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UNMARKED = {
    rb"([^\0]\0\0\0){2}": "utf-32-le",
    rb"(\0\0\0[^\0]){2}": "utf-32-be",
    rb"([^\0]\0){2}": "utf-16-le",
    rb"(\0[^\0]){2}": "utf-16-be",
}
_BINARY = {
    rb"\xd0\xcf\x11\xe0": ("an old or password-protected Excel file", "Save it as .xlsx or CSV."),
    rb"BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|(?s:.{257})ustar[ \0]": (
        "an archive other than gzip",
        "You need to unpack it first.",
    ),
    rb"%PDF-|\x89PNG|\xff\xd8\xff|GIF8[79]a": ("a picture or a PDF", "Give the edges as text."),
}
_NOT_TEXT = "This is not text, gzip or an .xlsx workbook.", "Save it as CSV, in UTF-8."
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,200}encoding\s*=\s*["']([\w.-]+)""")
_ENTITY = re.compile(r"&#?\w{1,10};")
_LINE_END = re.compile(r"\r\n?|\n")


def unpack(source: bytes | BinaryIO) -> bytes:
    """The content, out of any gzip, read no further than the limit."""
    data = source if isinstance(source, bytes) else _drain(source)
    check_bytes(len(data))
    for _ in range(_GZIP_LAYERS):
        if not data.startswith(b"\x1f\x8b"):
            break
        try:
            data = _drain(gzip.GzipFile(fileobj=io.BytesIO(data)))
        except (OSError, EOFError, zlib.error):
            raise InputError("This gzip file is damaged or cut short.") from None
    return data


def _drain(stream: BinaryIO | gzip.GzipFile) -> bytes:
    content = io.BytesIO()
    while content.tell() <= MAX_BYTES and (chunk := stream.read(_CHUNK)):
        content.write(chunk)
    check_bytes(content.tell())
    return content.getvalue()


def decode(data: bytes, records: Records) -> str:
    """The text: as the user says, by its mark, as UTF-8, as it declares, or as Windows-1252."""
    for signature, (what, fix) in _BINARY.items():
        if re.match(signature, data):
            raise refusal(f"This is {what}.", fix)
    records.consulted.add("encoding")
    given = records.options.encoding
    text = _detected(data, records) if given is None else _as_given(data, given, records)
    # Files joined end to end keep their marks, and DOS ended a file with Ctrl-Z.
    text = text.lstrip("\ufeff").replace("\n\ufeff", "\n").rstrip("\0\x1a")
    if not text or text.isspace():
        raise InputError("The file is empty.")
    if re.match(r"[^\n\r\0]*+\0", text):
        raise refusal(*_NOT_TEXT)
    return text


def _as_given(data: bytes, encoding: str, records: Records) -> str:
    another = Setting("choose another", "encoding", tuple(e for e in ENCODINGS if e != encoding))
    try:
        if codecs.lookup(encoding).name in _NOT_FOR_FILES:
            raise LookupError
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        cause = f"the byte 0x{data[error.start]:02X} is not {quoted(encoding)} text."
        raise refusal(cause, another, at=Place(line)) from None
    except (LookupError, ValueError):
        raise refusal(f"There is no encoding {quoted(encoding)}.", another) from None
    records.offer("encoding", encoding, ENCODINGS)
    return text


def _detected(data: bytes, records: Records) -> str:
    wide = [name for mark, name in _MARKS.items() if data.startswith(mark)]
    wide += [name for start, name in _UNMARKED.items() if re.match(start, data)]
    try:
        return data.decode(wide[0] if wide else "utf-8")
    except UnicodeDecodeError:
        if wide:
            raise InputError(f"This {wide[0].upper()} text is damaged or cut short.") from None
        return _legacy(data.removeprefix(codecs.BOM_UTF8), records)


def _legacy(data: bytes, records: Records) -> str:
    if declared := _DECLARED.match(data):
        try:
            return data.decode(declared[1].decode())
        except (LookupError, ValueError):
            pass
    if b"\0" in data.rstrip(b"\0"):
        raise refusal(*_NOT_TEXT)
    # Five bytes mean nothing in Windows-1252. As Latin-1 they keep different names different.
    table = [bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256)]
    valid = data.decode(errors="ignore")
    strays = len(data) - len(valid.encode())
    records.offer("encoding", ENCODINGS[0], ENCODINGS)
    fix = Setting("read it otherwise if names look wrong", "encoding")
    if len(valid) - len(valid.encode("ascii", "ignore")) >= strays:
        records.note("Some bytes are not UTF-8, and were read as Windows-1252.", fix)
        escapes = {0xDC00 + byte: character for byte, character in enumerate(table)}
        return data.decode(errors="surrogateescape").translate(escapes)
    records.note("The file is not UTF-8, and was read as Windows-1252.", fix)
    return data.decode("latin-1").translate(table)


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line, with its end, from 1. No second copy of a large text is made."""
    return enumerate(chain.from_iterable(_pieces(text)), 1)


def _pieces(text: str) -> Iterator[io.StringIO]:
    start = 0
    while start < len(text):
        line_end = _LINE_END.search(text, start + _CHUNK // 16)
        end = line_end.end() if line_end else len(text)
        yield io.StringIO(text[start:end], newline="")
        start = end


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments, trimmed."""
    for number, line in numbered_lines(text):
        line = line.strip()
        if line and not line.startswith(COMMENT):
            yield number, line


def without_entities(text: str) -> str:
    """GML and Pajek have no escape but HTML's, and write a quotation mark as `&#34;`."""
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


def with_newlines(text: str) -> str:
    """The text with one kind of line end, for the readers that count lines themselves."""
    return text.replace("\r\n", "\n").replace("\r", "\n")
