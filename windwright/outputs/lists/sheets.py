"""The sheet to buy."""

from dataclasses import dataclass

from windwright.cad.part import Part, blank_mm
from windwright.outputs.job import Job
from windwright.stock.materials import Material


@dataclass(frozen=True)
class SheetStock:
    """`parts` are cut from it, each with its count for all turbines.

    It is `count` whole sheets of `size_mm`; with no size, it is the blanks' own area.
    """

    material: Material
    thickness_mm: float
    parts: tuple[tuple[Part, int], ...]
    size_mm: tuple[float, float] | None = None
    count: int = 0


def blank_m2(part: Part) -> float:
    assert part.profile is not None
    length_mm, width_mm = blank_mm(part.profile)
    return length_mm * width_mm / 1e6


def takes_sheet(part: Part) -> bool:
    """A part that has a cut file but is sawn from flat bar does not."""
    return bool(part.profile and part.material and part.thickness_mm and part.bought_as is None)


def sheets_to_buy(job: Job) -> tuple[SheetStock, ...]:
    """By the area of the blanks."""
    groups: dict[tuple[Material, float], list[tuple[Part, int]]] = {}
    for part, quantity in job.quantities.items():
        if takes_sheet(part) and part.material and part.thickness_mm:
            groups.setdefault((part.material, part.thickness_mm), []).append((part, round(quantity * job.turbines)))
    return tuple(SheetStock(material, thickness_mm, tuple(parts)) for (material, thickness_mm), parts in groups.items())
