"""The files among a lecturer's uploads, with each zip opened in memory and held to the limits."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import NamedTuple

from wecolor.formats import limits
from wecolor.teaching.homework import hand_ins
from wecolor.teaching.homework.students import tidied

MAX_FILES = 5_000
MAX_DEPTH = 3
"""A course site zips the files that students sent, and some of those are zips."""

_DAMAGE = zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError, OverflowError
_LITTER = "__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini"
_TOO_LARGE = f"This zip, unpacked, is past the limit of {limits.MAX_BYTES // 10**6} MB."


class File(NamedTuple):
    """A file's content, or the `problem` that kept it from being read."""

    name: str
    content: bytes = b""
    problem: str = ""


def unzipped(upload: File) -> list[File]:
    """The upload itself, or the files in it if it is a zip. Their names start with its own."""
    return list(_Zips().files(upload._replace(name=tidied(upload.name)), MAX_DEPTH))


class _Zips:
    """One upload's allowance, which the zips inside it share."""

    def __init__(self) -> None:
        self._bytes, self._files = limits.MAX_BYTES, MAX_FILES

    def files(self, file: File, depth: int) -> Iterator[File]:
        name, content, _ = file
        if not content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            small = len(content) <= hand_ins.MAX_BYTES
            yield file if small else File(name, problem=hand_ins.OVERSIZED)
        elif len(content) > limits.MAX_BYTES:
            yield File(name, problem=_TOO_LARGE)
        elif not depth:
            yield File(name, problem=f"Zips are opened only {MAX_DEPTH} deep. Unpack this one.")
        else:
            try:
                yield from self._members(name, zipfile.ZipFile(io.BytesIO(content)), depth)
            except _DAMAGE:
                yield File(name, problem="This zip is damaged or cut short. Download it again.")

    def _members(self, name: str, archive: zipfile.ZipFile, depth: int) -> Iterator[File]:
        members = [m for m in archive.infolist() if not _is_litter(m.filename)]
        if any(member.filename in ("[Content_Types].xml", "mimetype") for member in members):
            yield File(name, problem="This is an office document, not a hand-in.")
        elif not members:
            yield File(name, problem="This zip is empty.")
        elif len(members) > self._files:
            yield File(name, problem=f"This zip is past the limit of {MAX_FILES:,} files.")
        else:
            self._files -= len(members)
            for member in members:
                path = f"{name}/{tidied(member.filename)[:300]}"
                yield from self.files(self._read(archive, member, path), depth - 1)

    def _read(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> File:
        if member.file_size > hand_ins.MAX_BYTES and not member.filename.lower().endswith(".zip"):
            return File(name, problem=hand_ins.OVERSIZED)
        if member.file_size > self._bytes:
            return File(name, problem=_TOO_LARGE)
        # With the other methods, zipfile unpacks a whole block however little is asked of it.
        if member.flag_bits & 1 or member.compress_type not in (0, zipfile.ZIP_DEFLATED):
            return File(name, problem="It is encrypted, or packed in a rare way. Unpack it first.")
        self._bytes -= member.file_size
        try:
            with archive.open(member) as stream:
                return File(name, stream.read(member.file_size + 1))
        except _DAMAGE:
            return File(name, problem="This file is damaged in its zip. Download that again.")


def _is_litter(path: str) -> bool:
    """Whether it is a folder, or something that an operating system adds to a zip."""
    parts = PurePosixPath(path).parts
    return path.endswith("/") or any(part in _LITTER or part.startswith("._") for part in parts)
