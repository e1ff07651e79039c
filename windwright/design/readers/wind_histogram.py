"""A table of how often each wind speed blows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from windwright.design.readers.cells import loose_cells
from windwright.design.readers.numbers import plain, small_number, split_unit
from windwright.design.readers.source import Source, fold
from windwright.design.readers.table import Table
from windwright.design.readers.wind_columns import unit_in

SURELY_SHARE = r"freq|probab|occur|share|häufigkeit|anteil|fraction|percent|proportion|distribution|% of"
MAYBE_SHARE = (
    r"^(\W*%\W*|h|h/\w+|(no\.? |number |annual )?(of )?(hours|hrs|days|counts?|readings|samples|records|observations|"
    r"stunden|uren|heures|horas)\b.*|n|number|duration.*|time \W?(%|h|hours)\W?)$"
)
NOT_SHARE = r"cumul|exceed|\bhz\b|energy|power|kwh|humid|weibull|rayleigh"
LOWER, UPPER = r"\b(from|lower|low|min|start|von|van)\b", r"\b(to|upper|high|max|end|bis|tot)\b"
BIN = r"\b(bins?|class|range|klasse)\b"
NUMBER = r"(\d+(?:[.,]\d+)?)"
RANGE = re.compile(rf"[(\[]?{NUMBER} ?(?:-|to|\.\.+|;|, |<=? ?\w+ ?<=?) ?<?=? ?{NUMBER}[)\]]?[a-z/ ]*")
BELOW = re.compile(rf"(?:<=?|≤|under|below|less than) ?{NUMBER}[a-z/ ]*")
ABOVE = re.compile(rf"(?:>=?|≥|over|above|more than) ?{NUMBER}[a-z/ ]*|{NUMBER} ?(?:\+|and \w+|or \w+)")
SECTORS = {"n", "ne", "e", "se", "s", "sw", "w", "nw"}
Bin = tuple[float, float | None]  # from and to; both alike for a centre, and no end for the open top bin


@dataclass(frozen=True)
class Bins:
    """`speeds` are in the file's unit."""

    speeds: list[float]
    shares: list[float]
    warnings: list[str]


def is_share_name(name: str) -> bool:
    name = name.replace("_", " ")
    return bool(re.search(f"{SURELY_SHARE}|{MAYBE_SHARE}|{BIN}", name)) or name in ("from", "to")


def _bin(text: str) -> Bin | None:
    text = fold(plain(text))
    for pattern in (RANGE, BELOW, ABOVE):
        if match := pattern.fullmatch(text):
            ends = [float(end.replace(",", ".")) for end in match.groups() if end]
            return (ends[0], ends[1]) if pattern is RANGE else (0, ends[0]) if pattern is BELOW else (ends[0], None)
    value = 0 if text in ("calm", "calms") else small_number(split_unit(text)[0] if unit_in(text) else text)
    return None if value is None else (value, value)


def _is_ordered(values: Sequence[float]) -> bool:
    return all(a < b for a, b in pairwise(values)) or all(a > b for a, b in pairwise(values))


def _firsts(rows: Sequence[Sequence[str]], index: int) -> list[float]:
    return [sum(end or found[0] for end in found) for row in rows if index < len(row) and (found := _bin(row[index]))]


def share_columns(table: Table) -> list[list[int]]:
    """Each way to read the time in a bin: one column, or the sum of a wind rose's directions."""
    names = [fold(name) for name in table.header.names]
    if SECTORS.issubset(names):
        return [[index for index, name in enumerate(names) if re.fullmatch("[nesw]{1,3}", name)]]
    named = table.matching(f"{SURELY_SHARE}|{MAYBE_SHARE}", NOT_SHARE)
    return [[index] for index in named]


def is_histogram(table: Table, speed: int, rows: Sequence[Sequence[str]]) -> bool:
    """For a table without dates. A column of hours may also be the time since a record began."""
    shares = [columns for columns in share_columns(table) if speed not in columns]
    if not shares:
        return False
    speeds = _firsts(rows, speed)
    if _is_ordered(speeds) or len(shares[0]) > 1 or table.matching(SURELY_SHARE, NOT_SHARE):
        return True
    return len(set(speeds)) == len(speeds) and not _is_ordered(_firsts(rows, shares[0][0]))


def is_curve(speed: int, rows: Sequence[Sequence[str]]) -> bool:
    """Whether the speeds run in order, as those of a power curve do and no record's would."""
    speeds = _firsts(rows, speed)
    return len(speeds) >= 8 and _is_ordered(speeds) and len(rows[0]) > 1


def edge_columns(table: Table) -> tuple[int, int] | None:
    lower, upper = (table.matching(end, f"{SURELY_SHARE}|temp") for end in (LOWER, UPPER))
    return (lower[0], upper[0]) if len(lower) == len(upper) == 1 and lower != upper and share_columns(table) else None


def _shares(table: Table, columns: list[int]) -> list[float]:
    decimal = table.decimal_sign([cell for _, row in table.rows for cell in row])
    shares = []
    for line, row in table.rows:
        values = [
            0 if row[i] in ("-", "") and len(columns) > 1 else table.number(row[i].rstrip("% h"), decimal, line, i)
            for i in columns
        ]
        if min(values) < 0:
            raise table.source.error(f"{table.names[columns[0]]} is negative", line)
        shares.append(sum(values))
    if not any(shares):
        raise table.source.error(f"{table.names[columns[0]]} is 0 in every row")
    return shares


def _chosen_shares(table: Table, options: list[list[int]], column: str | None) -> tuple[list[int], list[float]]:
    """Hours and per cent side by side say the same; columns that differ need a choice."""
    indices = [columns[0] for columns in options]
    if column is None or len(options) == 1:
        first, *others = (_shares(table, columns) for columns in options)
        if all(
            abs(a / sum(first) - b / sum(other)) < 0.006 for other in others for a, b in zip(first, other, strict=True)
        ):
            return options[0], first
    chosen = [table.choose(indices, column, "time in each bin")]
    return chosen, _shares(table, chosen)


def read_bins(table: Table, speed: int, edges: tuple[int, int] | None, column: str | None) -> Bins:
    source, warnings = table.source, []
    source.require_small("a histogram")
    bins: list[Bin] = []
    for line, row in table.rows:
        text = (
            row[speed]
            if not edges
            else f"{row[edges[0]]}-{row[edges[1]]}"
            if _bin(row[edges[1]])
            else f"{row[edges[0]]}+"
        )
        if (found := _bin(text)) is None or found[0] < 0 or (found[1] is not None and found[1] < found[0]):
            raise source.error(
                f"{table.names[speed]} {text[:40]!r} is neither a speed nor a range such as 4-5; did a spreadsheet "
                "make a date of it?",
                line,
            )
        bins.append(found)
    columns, shares = _chosen_shares(table, [c for c in share_columns(table) if speed not in c], column)
    starts = sorted({low for low, _ in bins})
    if len(starts) < 2:
        raise source.error("a histogram needs at least 2 bins")
    if len(shares) > 4 and all(a <= b for a, b in pairwise(shares)) and round(shares[-1], 1) in (1, 100):
        raise source.error(f"{table.names[columns[0]]} is cumulative; give the time in each bin")
    if all(low == high for low, high in bins):
        label, step = table.labels[speed], starts[-1] - starts[-2]
        if re.search(UPPER, label):
            bins = [
                (max((start for start in starts if start < low), default=max(2 * low - starts[1], 0)), low)
                for low, _ in bins
            ]
        elif re.search(LOWER, label):
            bins = [(low, min((start for start in starts if start > low), default=low + step)) for low, _ in bins]
        elif not re.search("cent|mid|mean", label):
            warnings.append(
                f'{table.names[speed]} was taken as the middle of each bin. If not, add "from" or "to" to its name.'
            )
    width = next(
        (high - low for low, high in sorted((b for b in bins if b[1]), reverse=True) if high and high > low),
        starts[-1] - starts[-2],
    )
    if any(high is None and share for (_, high), share in zip(bins, shares, strict=True)):
        warnings.append("The top bin has no end, and was taken to be as wide as the one below it.")
    speeds = [low + width / 2 if high is None else (low + high) / 2 for low, high in bins]
    return Bins(speeds, shares, warnings)


def wasp_bins(source: Source) -> tuple[Bins, float] | None:
    """A WAsP .tab file, with its height: each row has a bin's upper end, and its per mille of each sector's time."""
    rows = [[small_number(cell) for cell in loose_cells(line) if cell] for line in source.head[1:] if line.strip()]
    if len(rows) < 6 or any(None in row for row in rows):
        return None
    place, layout, sectors, *table = ([value or 0 for value in row] for row in rows)
    count = len(sectors)
    if not (
        len(place) == 3 and len(layout) in (3, 4) and layout[0] == count and all(len(row) == count + 1 for row in table)
    ):
        return None
    totals = [sum(row[1 + sector] for row in table) or 1 for sector in range(count)]
    shares = [sum(part * row[1 + i] / totals[i] for i, part in enumerate(sectors)) for row in table]
    speeds = [layout[1] * (low + high) / 2 for low, high in pairwise([0, *(row[0] for row in table)])]
    return (Bins(speeds, shares, []), place[2]) if min(shares + speeds) >= 0 and any(shares) else None
