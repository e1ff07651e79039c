"""Find a table's delimiter and its header, below whatever titles and preamble stand above it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from windwright.design.readers.cells import SPACES, WIDE_SPACES, Record, records, trimmed
from windwright.design.readers.source import Source, fold, one_line

DELIMITERS = ("\t", ";", "|", ",", WIDE_SPACES, SPACES)
ROWS_TRIED = 12
MOST_LABEL_ROWS = 3
VALUE = re.compile(r"[-+−–(<>≥.,€$£ ]*\d[-+−–\d .,:/'’eE)%€$£]*|\d{1,4}[-./]\d\d?[-./]\d.*|\d\d?:\d\d.*")
UNIT_LIKE = re.compile(
    r"[(\[].*[)\]]|[-=:_ ]*|[%°€$£]|unit|text|[a-z]{1,3}|\S{1,4}/\S{1,3}|deg[a-z]|volts?|amps?|k?watts?"
)
NUMBERED_LABEL = re.compile(r"0[.,]1 ?m.*|1/.*|\d+([.,]\d+)? ?(m|min)\b(?!/).*")
ONE_NAME = re.compile(r"[^,;]*(, ?(\S+/\S+|mph|knots))?")  # else 3,300 below two names would be one number
Recogniser = Callable[[str], object]


@dataclass(frozen=True)
class Header:
    """`below` are the rows of units and the like under the names. The data follow line `end`."""

    delimiter: str
    line: int
    names: tuple[str, ...]
    below: tuple[tuple[str, ...], ...]
    end: int
    known: int


def is_value(cell: str) -> bool:
    return VALUE.fullmatch(cell.strip()) is not None


@lru_cache(maxsize=8)
def _top_rows(source: Source) -> dict[str, list[tuple[Record, bool]]]:
    """For each delimiter the rows down to where the data are well under way, and whether each holds a value."""
    tops = {}
    for delimiter in (DELIMITERS[0],) if source.is_sheet else DELIMITERS:
        if delimiter != DELIMITERS[0] and not any(delimiter in line for line in source.head):
            continue
        top: list[tuple[Record, bool]] = []
        run = 0
        for number, cells in records(source.head, delimiter):
            if any(cell.strip() for cell in cells):
                top.append(((number, cells), any(map(is_value, cells))))
                run = run + 1 if top[-1][1] else 0
                if run > 100 or len(top) > 1500:
                    break
        tops[delimiter] = top
    return tops


def _names(cells: list[str], delimiter: str) -> tuple[str, ...]:
    names = [one_line(cell) for cell in cells]
    if names[0] in ("#", "!", "//") and delimiter.isspace() and delimiter != "\t":
        return tuple(names[1:])
    return (names[0].lstrip("#!/ ") or names[0], *names[1:])


def _fits(names: tuple[str, ...], row: list[str], delimiter: str) -> bool:
    if delimiter in (SPACES, WIDE_SPACES):
        return len(row) == len(names) > 1 and all(is_value(cell) or not re.search("[;,]", cell) for cell in row)
    if len(names) == 1:
        return (
            len(row) == 1
            and re.fullmatch(r"[-+−]?\d*[.,]?\d+([eE][-+]?\d+)?( ?[a-zA-Z/]+)?", row[0].strip()) is not None
        )
    filled = sum(bool(cell.strip()) for cell in row)
    return len(row) > 1 and len(trimmed(row)) <= len(names) and filled <= 2 * sum(map(bool, names)) - bool(names[0])


def _is_label_row(cells: list[str], any_words: bool) -> bool:
    words = [fold(cell) for cell in cells]
    if any_words:
        return not any(re.match(r"[-+<>]?\d", word) and not NUMBERED_LABEL.fullmatch(word) for word in words)
    return all(UNIT_LIKE.fullmatch(word) for word in words)


def _known(cells: list[str], delimiter: str, recognise: Recogniser) -> int:
    return sum(bool(recognise(fold(name))) for name in _names(cells, delimiter))


def _holds_units(row: Record, above: Record, above_has_value: bool) -> bool:
    """Whether a row is one of units, with a name above each."""
    names, units = trimmed(above[1]), trimmed(row[1])
    is_under = not above_has_value and len(names) >= len(units) > 1 and all(name.strip() for name in names)
    return is_under and sum(bool(UNIT_LIKE.fullmatch(fold(unit))) for unit in units) >= 0.7 * len(units)


def find_header(source: Source, recognise: Recogniser, *, any_words_below: bool = False) -> Header | None:
    """The row of names that the rows below it fit; of several, the one with most names that `recognise` knows."""
    best: tuple[tuple[int, ...], str, int] | None = None
    tops = _top_rows(source)
    for rank, (delimiter, top) in enumerate(tops.items()):
        is_spaced = delimiter in (SPACES, WIDE_SPACES)
        others = ";," if is_spaced else "\t;".partition(delimiter)[0]
        for index, ((_, cells), has_value) in enumerate(top):
            if has_value or (len(cells) > 1 and any(other in cell for cell in cells for other in others)):
                continue
            names = _names(cells, delimiter)
            if not names or (len(names) == 1 and not ONE_NAME.fullmatch(fold(names[0]))):
                continue
            rows = [row for (_, row), _ in top[index + 1 : index + 1 + ROWS_TRIED] if re.search(r"\d", "".join(row))]
            fits = bool(rows) and sum(_fits(names, row, delimiter) for row in rows) >= 0.6 * len(rows)
            if not fits and (is_spaced or len(names) == 1):
                continue
            known = _known(cells, delimiter, recognise)
            score = (
                fits and known > 0,
                fits and known > 0 and not is_spaced,
                known,
                fits,
                -rank,
                len(set(names) - {""}),
                index,
            )
            if (fits or known > 1) and (best is None or score > best[0]):
                best = (score, delimiter, index)
    if best is None:
        return None
    _, delimiter, index = best
    top = tops[delimiter]
    while index and _holds_units(top[index][0], *top[index - 1]) and _known(top[index - 1][0][1], delimiter, recognise):
        index -= 1
    # In files that were joined, the header comes again; the data start under the first.
    index = next(earlier for earlier, ((_, cells), _) in enumerate(top) if cells == top[index][0][1])
    (line, cells), _ = top[index]
    names, below, end = _names(cells, delimiter), [], line
    for (number, row), has_value in islice(top, index + 1, index + 1 + MOST_LABEL_ROWS):
        if has_value or not _is_label_row(row, any_words_below) or (len(names) == 1 and not _is_label_row(row, False)):
            break
        below.append(_names(row, delimiter) + ("",) * len(names))
        end = number
    return Header(delimiter, line, names, tuple(below), end, _known(cells, delimiter, recognise))


def no_header(source: Source) -> Header | None:
    """For bare columns of values: they are numbered."""
    options = []
    for rank, (delimiter, top) in enumerate(_top_rows(source).items()):
        rows = [record for record, has_value in top if has_value]
        if rows:
            width = len(trimmed(rows[0][1]))
            names = tuple(f"column {index + 1}" for index in range(width))
            if all(_fits(names, row, delimiter) for _, row in rows[:ROWS_TRIED]):
                options.append((-len(rows), rank, Header(delimiter, rows[0][0], names, (), rows[0][0] - 1, 0)))
    return min(options)[2] if options else None
