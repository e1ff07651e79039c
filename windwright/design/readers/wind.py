"""Wind records and histograms, from loggers and weather services."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from windwright.design.readers import wind_histogram as histogram
from windwright.design.readers.cells import SPACES, split, trimmed
from windwright.design.readers.header import Header, find_header, is_value, no_header
from windwright.design.readers.numbers import small_number
from windwright.design.readers.reading import AmbiguousFile
from windwright.design.readers.source import Source, fold
from windwright.design.readers.table import Table
from windwright.design.readers.wind_columns import (
    M_S_PER,
    SpeedColumn,
    is_known,
    named_unit,
    speed_columns,
    unit_above,
    unit_in,
)
from windwright.design.readers.wind_record import count_cells, left_out, speeds_of
from windwright.design.readers.wind_summary import WindReading, summary
from windwright.design.readers.wind_times import DAY_S, MONTH_S, Clock, in_words

LONG_INTERVAL_S = 3 * 3600
LIKELY_MEANS_M_S = (1, 15)
# Formats without a header, by the names that we give their columns.
EPW = ("year", "month", "day", "hour", *[""] * 17, "Wind speed at 10 m (m/s)", *[""] * 13)
ISD_LITE = ("year", "month", "day", "hour", *[""] * 4, "Wind speed (0.1 m/s)", *[""] * 3)


def _recognise(name: str) -> bool:
    return is_known(name) or histogram.is_share_name(name)


def _fixed_table(source: Source) -> Table | None:
    for number, line in enumerate(source.head[:12], 1):
        if (start := re.match(r"(?i)\W*data periods\W*?([,;\t])", line)) and "location" in fold(
            "".join(source.head[:4])
        ):
            return Table(source, Header(start[1], 1, EPW, (), number, 1))
    first = split(next(line for line in source.head if line.strip()), SPACES)
    if len(first) == len(ISD_LITE) and re.fullmatch(r"(19|20)\d\d( [0-3]\d){3}( -?\d+){8}", " ".join(first)):
        return Table(source, Header(SPACES, 1, ISD_LITE, (), 0, 1))
    return None


def wind_table(source: Source) -> Table | None:
    if table := _fixed_table(source):
        return table
    header, bare = find_header(source, _recognise, any_words_below=True), no_header(source)
    if header is None or (bare and not header.known and bare.line < header.line):
        header = bare
    return Table(source, header) if header else None


def is_wind(source: Source, is_sure: bool) -> bool:
    """If `is_sure`, only a file that names a wind speed counts; else also one that has times, or a single column."""
    table = wind_table(source)
    if table is None:
        return histogram.wasp_bins(source) is not None
    if is_sure:
        columns, candidates = speed_columns(table)
        named = candidates or any("wind" in column.label or column.unit for column in columns)
        return bool(named or histogram.edge_columns(table) or histogram.wasp_bins(source))
    first = next((row for _, row in table.stream(head_only=True) if trimmed(row)), [])
    has_shape = (
        Clock.found(table.header.names, first).columns or len(table.names) == 1 or histogram.share_columns(table)
    )
    return bool(has_shape) and any(map(is_value, first))


def _with_unit(
    table: Table, speed: SpeedColumn, given: str | None, rows: list[list[str]]
) -> tuple[str, str, list[str]]:
    """The unit, where it was found, and any warning."""
    cells = (cell for row in rows[:50] for cell in row[speed.index :][:1] if re.match(r"\s*\d", cell))
    in_cells = next(filter(None, map(unit_in, cells)), None)
    found = ((speed.unit, speed.unit_from), (in_cells, "the cells"), unit_above(table))
    unit, unit_from = next((pair for pair in found if pair[0]), (None, ""))
    if given:
        return (
            given,
            "your choice",
            [f"The unit is {unit} by {unit_from}, but {given} was asked for and used."] * (unit not in (None, given)),
        )
    if unit is None:
        raise AmbiguousFile(
            f'{table.source.name}: no unit is stated for "{table.names[speed.index]}"', "unit", tuple(M_S_PER)
        )
    return (
        unit,
        unit_from,
        [f"The column names no unit; {unit} was taken from {unit_from}."] * unit_from.startswith("line"),
    )


def _from_bins(
    source: Source, bins: histogram.Bins, column: str, unit: str, unit_from: str, height_m: float | None
) -> WindReading:
    counts: dict[float, float] = {}
    for speed, share in zip(bins.speeds, bins.shares, strict=True):
        counts[speed * M_S_PER[unit]] = counts.get(speed * M_S_PER[unit], 0) + share
    return WindReading(
        layout="histogram",
        column=column,
        unit=unit,
        unit_from=unit_from,
        samples=len(bins.speeds),
        left_out=0,
        interval_s=None,
        height_m=height_m,
        warnings=tuple(bins.warnings),
        **summary(counts, source),
    )


def _histogram(
    table: Table,
    columns: list[SpeedColumn],
    candidates: list[int],
    rows: list[list[str]],
    column: str | None,
    unit: str | None,
) -> WindReading | None:
    """In a histogram, `column` may name the speed or one of several columns of time."""
    shares = [index for option in histogram.share_columns(table) for index in option]
    edges = histogram.edge_columns(table)
    speeds = [i for i in candidates or table.matching(f"{histogram.BIN}|wind|speed") if i not in shares]
    if not shares:
        return None
    named = None if column is None else table.choose([*speeds, *shares], column, "wind speed")
    names_speed = named is not None and named not in shares
    index = (
        edges[0]
        if edges and set(speeds) <= set(edges)
        else table.choose(speeds, column if names_speed else None, "wind speed")
    )
    if not histogram.is_histogram(table, index, rows):
        return None
    bins = histogram.read_bins(
        table, index, edges if edges and index in edges else None, None if names_speed else column
    )
    unit, unit_from, warnings = _with_unit(table, columns[index], unit, rows)
    bins = replace(bins, warnings=bins.warnings + warnings)
    return _from_bins(table.source, bins, table.names[index], unit, unit_from, columns[index].height_m)


def _record(table: Table, speed: SpeedColumn, clock: Clock, rows: list[list[str]], unit: str | None) -> WindReading:
    if not clock.columns and histogram.is_curve(speed.index, rows):
        raise table.source.error(
            'its wind speeds run in order, so it is no record. For a histogram, head the other column "hours" or "%"'
        )
    is_stamped = any(re.search(r"\d", rows[0][index]) for index in clock.columns.values())
    unit, unit_from, warnings = _with_unit(table, speed, unit, rows)
    tally = count_cells(table, speed.index, clock, is_stamped)
    speeds = speeds_of(tally, unit)
    warnings += left_out(table, speed.index, tally, speeds, unit)
    interval_s = clock.interval_s(rows)
    if interval_s is None:
        interval_s = DAY_S if "daily" in speed.label else MONTH_S if "monthly" in speed.label else None
    elif tally.repeats:
        warnings.append(f"Rows with the time of an earlier row: {tally.repeats}. All were counted.")
    if not speed.is_mean:
        warnings.append(f"{table.names[speed.index]} does not look like a mean wind speed.")
    samples = round(sum(speeds.counts.values()))
    return WindReading(
        layout="record",
        column=table.names[speed.index],
        unit=unit,
        unit_from=unit_from,
        samples=samples,
        left_out=tally.cells.total() + tally.broken_count - samples,
        interval_s=interval_s,
        height_m=speed.height_m,
        warnings=(*warnings, *_span_warnings(interval_s, samples)),
        **summary(speeds.counts, table.source),
    )


def _span_warnings(interval_s: float | None, samples: int) -> Iterator[str]:
    if interval_s is None:
        yield "The time between readings is not known. If they are daily means, they understate the energy."
        return
    if interval_s > LONG_INTERVAL_S:
        means = {"day": "Daily means", "month": "Monthly means"}.get(
            in_words(interval_s), f"Means over {in_words(interval_s)}"
        )
        yield f"{means} understate the energy, which goes with the cube of the speed. Use hourly or ten-minute means."
    if (days := samples * interval_s / DAY_S) < 330:
        yield f"The readings cover {days:.3g} days. Wind changes with the seasons, so use whole years."


def _read(source: Source, column: str | None, unit: str | None) -> WindReading:
    if wasp := histogram.wasp_bins(source):
        return _from_bins(
            source, wasp[0], "all sectors", unit or "m/s", "your choice" if unit else "the format of WAsP", wasp[1]
        )
    if (table := wind_table(source)) is None:
        raise source.error("no table of wind speeds was found; it needs a header, with rows of numbers below it")
    rows = [row for _, row in islice(table.stream(head_only=True), 500) if re.search(r"\d", "".join(row))]
    if not rows:
        raise source.error("there are no readings below the header", table.header.line)
    clock = Clock.found(table.header.names, rows[0])
    columns, candidates = speed_columns(table)
    candidates = [index for index in candidates if index not in clock.columns.values()]
    is_timed = not set(clock.columns) <= {"hour", "minute"}
    if not is_timed and (bins := _histogram(table, columns, candidates, rows, column, unit)):
        return bins
    if not candidates and table.header.names[0] == "column 1":
        candidates = [
            i
            for i, cell in enumerate(rows[0])
            if i not in clock.columns.values() and small_number(cell.strip()) is not None
        ]
    return _record(table, columns[table.choose(candidates, column, "mean wind speed")], clock, rows, unit)


def read_wind(source: Source, column: str | None = None, unit: str | None = None) -> WindReading:
    reading = _read(source, column, None if unit is None else named_unit(unit))
    if not LIKELY_MEANS_M_S[0] <= reading.mean_m_s <= LIKELY_MEANS_M_S[1]:
        doubt = f"A mean of {reading.mean_m_s:.3g} m/s is unlikely: check the column and the unit."
        return replace(reading, warnings=(doubt, *reading.warnings))
    return reading
