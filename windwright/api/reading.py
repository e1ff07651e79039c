"""Say what is understood of a data file."""

from pathlib import Path

from windwright.design.readers.reading import Reading


def read(file: str | Path, *, column: str | None = None, unit: str | None = None) -> Reading:
    """Read an airfoil, a polar, a wind record or histogram, a generator curve, a price list or a stock list.

    The result's `kind` says which it is. Where several columns or units could be meant, AmbiguousFile lists them, and
    `column` or `unit` chooses.
    """
    from windwright.design.readers.kinds import read_file

    return read_file(Path(file), column=column, unit=unit)
