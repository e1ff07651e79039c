"""Entries that several worksheets share."""

from collections.abc import Iterable

from windwright.calc.performance import Assumption
from windwright.calc.results import Column, Table


def assumptions_table(key: str, assumptions: Iterable[Assumption]) -> Table:
    columns = (
        Column("assumption", "Assumption"),
        Column("computed", "Our default", 3),
        Column("stated", "Stated in the design", 3),
        Column("used", "Used", 3),
    )
    return Table(
        key, "Assumptions", columns, [(item.label, item.computed, item.stated, item.value) for item in assumptions]
    )
