"""The cells of a CSV or XLSX file, in each of the ways that it could be meant."""

from __future__ import annotations

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice

Table = list[list[str]]

MOST_ROWS, _MOST_COLUMNS = 5000, 200
_MOST_UNPACKED = 200e6  # bytes
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN = ("cp1252", "cp1250", "cp1254")
_OTHER_SCRIPTS = ("gb18030", "cp1251", "cp932", "cp949", "big5")


def worksheets(content: bytes) -> Iterator[Table]:
    """Raises ValueError if it is no workbook."""
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(), zipfile.ZipFile(io.BytesIO(content)) as archive:
            warnings.simplefilter("ignore")  # of styles and extensions that it skips
            if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED:
                raise ValueError("it is too large")
            for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()  # some programs write wrong ones
                rows = islice(sheet.iter_rows(values_only=True), MOST_ROWS + 1)
                yield [[_as_text(cell) for cell in row[:_MOST_COLUMNS]] for row in rows]
    except Exception as error:  # zipfile, zlib, the XML parser and openpyxl share no base
        raise ValueError(f"not an XLSX file, or a damaged one ({error})") from None


def _as_text(cell: object) -> str:
    if isinstance(cell, float):  # a fourth decimal keeps 1.125 from looking like thousands
        return re.sub(r"\.\d{3}$", r"\g<0>0", f"{cell:.12g}")
    return "" if cell is None else str(cell).strip()


def delimited(content: bytes) -> Iterator[Table]:
    """The likeliest first."""
    for text in _decoded(content):
        for separator in ",;\t|":
            reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
            try:
                yield [
                    [cell.strip() for cell in row[:_MOST_COLUMNS]] for row in islice(reader, MOST_ROWS + 1)
                ]
            except csv.Error:
                continue


def _decoded(content: bytes) -> Iterator[str]:
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:200]:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or _likely_encodings(content):
        try:
            yield content.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
        except UnicodeError:
            continue


def _likely_encodings(content: bytes) -> list[str]:
    try:
        content.decode("utf-8")
    except UnicodeError:
        from charset_normalizer import from_bytes

        # Accents stand alone among plain letters; other scripts come in runs.
        runs = [len(run) for run in re.findall(rb"[\x80-\xff]+", content)]
        guess = (
            from_bytes(content, cp_isolation=list(_OTHER_SCRIPTS)).best()
            if sum(runs) > 2 * len(runs)
            else None
        )
        return [*([guess.encoding] if guess else []), *_LATIN, *_OTHER_SCRIPTS, "latin-1"]
    return ["utf-8"]
