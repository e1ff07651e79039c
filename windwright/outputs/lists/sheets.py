"""The sheet to buy."""

from collections import Counter
from dataclasses import dataclass

from windwright.cad.part import Part, blank_mm
from windwright.outputs.cutting.nests import Nest, nests
from windwright.outputs.job import Job
from windwright.stock.materials import Material


@dataclass(frozen=True)
class SheetStock:
    """`count` whole sheets, and the `parts` that are cut from them. Of the last, only `last_used_mm` is needed."""

    material: Material
    thickness_mm: float
    parts: tuple[tuple[Part, int], ...]
    size_mm: tuple[float, float]
    count: int
    last_used_mm: tuple[float, float]


def blank_m2(part: Part) -> float:
    assert part.profile is not None
    length_mm, width_mm = blank_mm(part.profile)
    return length_mm * width_mm / 1e6


def takes_sheet(part: Part) -> bool:
    """A part that has a cut file but is sawn from flat bar does not."""
    return bool(part.profile and part.material and part.thickness_mm and part.bought_as is None)


def sheets_to_buy(job: Job) -> tuple[SheetStock, ...]:
    """The whole sheets of the nests, by material, thickness and size."""
    groups: dict[tuple[Material, float, float, float], list[Nest]] = {}
    for nest in nests(job):
        if takes_sheet(nest.placements[0].part):
            groups.setdefault((nest.material, nest.thickness_mm, nest.width_mm, nest.height_mm), []).append(nest)
    stocks = []
    for (material, thickness_mm, length_mm, width_mm), group in groups.items():
        parts = Counter[Part]()
        for nest in group:
            for placement in nest.placements:
                parts[placement.part] += nest.copies
        count = sum(nest.copies for nest in group)
        used_mm = group[-1].used_mm if group[-1].copies == 1 else (length_mm, width_mm)
        stocks.append(SheetStock(material, thickness_mm, tuple(parts.items()), (length_mm, width_mm), count, used_mm))
    return tuple(stocks)
