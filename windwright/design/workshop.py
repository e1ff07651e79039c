"""The `[workshop]` table."""

from windwright.design.fields import Table, number


class Workshop(Table):
    spacing_mm: float = number(3, 0, 50, "Between two parts in a nest.")
    kerf_mm: float = number(0, 0, 5, "Width of the cut to compensate for; leave it 0 if the cutter's software does.")
