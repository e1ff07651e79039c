"""Measured lift and drag of the built-in airfoils."""

from dataclasses import dataclass

from windwright.stock.tables import rows

Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Polar:
    """Lift and drag coefficients against angle of attack in degrees, at one Reynolds number."""

    reynolds: float
    lift: Points
    drag: Points


@dataclass(frozen=True)
class Airfoil:
    name: str
    title: str
    camber_ratio: float
    stall_deg: float
    polars: tuple[Polar, ...]


def _polars(airfoil: str) -> tuple[Polar, ...]:
    own = [row for row in rows("polars") if row["airfoil"] == airfoil]

    def points(reynolds: str, column: str) -> Points:
        measured = (row for row in own if row["reynolds"] == reynolds and row[column])
        return tuple((float(row["alpha_deg"]), float(row[column])) for row in measured)

    numbers = dict.fromkeys(row["reynolds"] for row in own)
    return tuple(Polar(float(number), points(number, "cl"), points(number, "cd")) for number in numbers)


AIRFOILS = {
    row["name"]: Airfoil(
        row["name"], row["title"], float(row["camber_ratio"]), float(row["stall_deg"]), _polars(row["name"])
    )
    for row in rows("airfoils")
}
