"""CSV that a spreadsheet reads as it is meant."""

import csv
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

# Also after a semicolon, at which spreadsheets in much of Europe split a line whatever the quotes say.
FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])""")


def as_text(cell: str) -> str:
    """With an apostrophe before anything that would be taken for a formula."""
    return FORMULA_START.sub(r"\1'", cell)


def write_csv(file: Path, records: Iterable[Mapping[str, str]]) -> None:
    """The first record names the columns. With no records there is no file."""
    if not (rows := list(records)):
        return
    file.parent.mkdir(parents=True, exist_ok=True)
    # The byte-order mark makes spreadsheets read Ø and × as UTF-8.
    with file.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.DictWriter(stream, list(rows[0]))
        writer.writeheader()
        writer.writerows({column: as_text(cell) for column, cell in row.items()} for row in rows)
