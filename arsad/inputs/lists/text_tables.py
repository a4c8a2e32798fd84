"""The cells of a text file: separated by a sign, or marked up as an HTML or XML table."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from html.parser import HTMLParser
from itertools import islice

from arsad.inputs.lists.cells import MOST_COLUMNS, MOST_ROWS, Continued, Table
from arsad.inputs.lists.code_pages import decodings

_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(\d[\d.]*)""")
_STRUCK = ("s", "strike", "del")


def text_tables(content: bytes) -> Iterator[list[Table]]:
    """Each way in which it could be meant, the likeliest first."""
    for text in decodings(content):
        if text.lstrip().startswith("<"):
            reader = _Markup()
            reader.feed(text)
            yield reader.tables
        else:
            yield from ([_delimited(text, each)] for each in ",;\t|" if each in text)


def _delimited(text: str, separator: str) -> Table:
    table = Table([], separator=separator)
    try:
        table.rows = _split(re.sub(rf'" +(?=[{separator}]|\r?$)', '"', text, flags=re.M), separator)
    except csv.Error:  # line by line, then, so that a stray mark swallows no other row
        for number, line in enumerate(text.splitlines()[: MOST_ROWS + 1]):
            try:
                table.rows += _split(line, separator) or [[]]
            except csv.Error:
                table.rows.append([cell.strip().removeprefix('"') for cell in line.split(separator)])
                table.doubts[number] = "its line has a stray quotation mark"
    table.rows = [[_plain(cell) for cell in row[:MOST_COLUMNS]] for row in table.rows]
    return table


def _split(text: str, separator: str) -> list[list[str]]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    return list(islice(reader, MOST_ROWS + 1))


def _plain(cell: str) -> str:
    kept = _KEPT_AS_TEXT.fullmatch(cell.strip())
    return " ".join(((kept[1] or kept[2] or "") if kept else cell).split())


class _Markup(HTMLParser):
    """Of HTML, and of Excel's XML Spreadsheet 2003. Both are often saved under the name of a workbook."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[Table] = []
        self._below: dict[
            int, tuple[int, str]
        ] = {}  # by column: how many more rows a cell spans, and its text
        self._spans, self._text, self._unseen = (0, 0), list[str](), 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: int(value) for name, value in attrs if value and re.fullmatch("[0-9]{1,4}", value)}
        self._unseen += tag in (*_STRUCK, "style", "script", "comment")
        self._text += " " * (tag in ("br", "p", "div"))
        if tag in ("table", "tr", "row", "td", "th", "cell"):
            self._close_cell()
        if tag == "table":
            self.tables.append(Table([]))
        elif tag in ("tr", "row") and self.tables and len(self.tables[-1].rows) <= MOST_ROWS:
            self.tables[-1].rows.append([])
            self._fill_from_above()
        elif tag in ("td", "th", "cell") and self.tables and self.tables[-1].rows:
            row = self.tables[-1].rows[-1]
            row += [""] * (min(given.get("ss:index", 0), MOST_COLUMNS) - 1 - len(row))
            across = given.get("colspan", 1) + given.get("ss:mergeacross", 0)
            self._spans = max(across, 1), given.get("rowspan", 1) + given.get("ss:mergedown", 0)
            self._text = []

    def handle_endtag(self, tag: str) -> None:
        self._unseen -= self._unseen > 0 and tag in (*_STRUCK, "style", "script", "comment")
        if tag in ("table", "tr", "row", "td", "th", "cell"):
            self._close_cell()

    def handle_data(self, data: str) -> None:
        self._text += [data] * (not self._unseen)

    def _close_cell(self) -> None:
        (across, down), self._spans = self._spans, (0, 0)
        for _ in range(across):
            row, text = self.tables[-1].rows[-1], _plain("".join(self._text))
            if len(row) < MOST_COLUMNS:
                self._below[len(row)] = down - 1, text
                row.append(text)
        if across:
            self._fill_from_above()

    def _fill_from_above(self) -> None:
        row = self.tables[-1].rows[-1]
        while (spanning := self._below.get(len(row), (0, "")))[0] > 0:
            self._below[len(row)] = spanning[0] - 1, spanning[1]
            row.append(Continued(spanning[1]))
