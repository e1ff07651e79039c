"""The tubular tower (KD 579 §6): its pipes, the wind on them, and their stress."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil

import numpy as np

from windwright.calc.aero import AIR_DENSITY_KG_M3, AIR_VISCOSITY_M2_S
from windwright.calc.generator_curve import GRAVITY_M_S2
from windwright.calc.ledger import Ledger, first_that, round_to, round_up
from windwright.calc.tower.beam import Cantilever, Span
from windwright.design.tower import TubularTower
from windwright.errors import require
from windwright.stock.pipes import PIPE_STEEL, PIPES, Pipe

SIZING_STRESS_MPA = 100  # about that of KD 579's tower; it leaves room for fatigue, which is not calculated
MOST_SECTIONS = 4
LEAST_RING_MM = 5  # between two pipes, for the rings that centre them
# KD 579 §6.2 quotes the drag of a smooth pipe below and above its crisis; the line between them is ours.
DRAG_BY_REYNOLDS = ((2e5, 4e5), (1.18, 0.6))


@dataclass(frozen=True)
class Section:
    """`exposed_mm` stands out of what clamps it, and ends at the height `top_mm`."""

    pipe: Pipe
    length_mm: float
    exposed_mm: float
    top_mm: float
    wind_m_s: float

    @property
    def foot_mm(self) -> float:
        return self.top_mm - self.exposed_mm

    @property
    def reynolds(self) -> float:
        return self.wind_m_s * self.pipe.outer_mm / 1000 / AIR_VISCOSITY_M2_S

    @property
    def drag_coefficient(self) -> float:
        return float(np.interp(self.reynolds, *DRAG_BY_REYNOLDS))

    @property
    def drag_n(self) -> float:
        return (
            self.drag_coefficient
            * AIR_DENSITY_KG_M3
            / 2
            * self.wind_m_s**2
            * self.pipe.outer_mm
            * self.exposed_mm
            / 1e6
        )

    @property
    def mass_kg(self) -> float:
        return self.pipe.kg_m * self.length_mm / 1000


@dataclass(frozen=True)
class Tower:
    """`sections` run from the top down."""

    height_mm: float
    top_kg: float
    top_force_n: float
    sections: tuple[Section, ...]

    @property
    def mass_kg(self) -> float:
        return sum(section.mass_kg for section in self.sections)

    @property
    def shear_n(self) -> float:
        return self.top_force_n + sum(section.drag_n for section in self.sections)

    def moment_nm(self, index: int) -> float:
        """Where a section is clamped."""
        foot_mm, above = self.sections[index].foot_mm, self.sections[: index + 1]
        drag_nmm = sum(section.drag_n * (section.top_mm - section.exposed_mm / 2 - foot_mm) for section in above)
        return (self.top_force_n * (self.height_mm - foot_mm) + drag_nmm) / 1000

    def stress_mpa(self, index: int) -> float:
        return 1000 * self.moment_nm(index) / self.sections[index].pipe.modulus_mm3

    def weight_mpa(self, index: int) -> float:
        above_kg = self.top_kg + sum(section.mass_kg for section in self.sections[: index + 1])
        return GRAVITY_M_S2 * above_kg / self.sections[index].pipe.area_mm2

    @cached_property
    def beam(self) -> Cantilever:
        """The joints and the foundation are taken as rigid."""
        spans = [
            Span(
                s.exposed_mm / 1000,
                PIPE_STEEL.modulus_mpa * s.pipe.inertia_mm4 / 1e6,
                s.pipe.kg_m,
                1000 * s.drag_n / s.exposed_mm,
            )
            for s in self.sections
        ]
        return Cantilever(spans, self.top_kg)

    @property
    def leaning_factor(self) -> float:
        """How much the weight of the bent tower adds to its deflection and its moments."""
        return 1 / max(1 - 1 / self.beam.buckling_factor, 0.01)


def _lengths_mm(height_mm: float, overlap_mm: float, stock_mm: float, count: int) -> list[float]:
    """Whole stock lengths below and the rest on top, unless that leaves a stub; then all alike."""
    total_mm = height_mm + (count - 1) * overlap_mm
    rest_mm = total_mm - (count - 1) * stock_mm
    return [rest_mm, *[stock_mm] * (count - 1)] if rest_mm >= stock_mm / 3 else [total_mm / count] * count


def tubular_tower(spec: TubularTower, diameter_mm: float, top_kg: float, top_force_n: float, ledger: Ledger) -> Tower:
    stock_mm, rule = spec.stock_length_mm, "4 m above the lowest tip, or 2 diameters"
    height_mm = ledger.size(
        "tower.height_mm", spec.height_mm, rule, lambda: round_up(max(4000 + diameter_mm / 2, 2 * diameter_mm), 100)
    )
    overlap_mm = ledger.size(
        "tower.overlap_mm",
        spec.overlap_mm,
        "in KD 579's proportion, or 300 mm",
        lambda: max(round_to(height_mm / 28, 50), 300.0),
    )
    require(
        overlap_mm <= min(stock_mm, height_mm) / 4, "tower.overlap_mm", f"{overlap_mm:g} mm is over a quarter of a pipe"
    )
    require(height_mm - overlap_mm > diameter_mm / 2, "tower.height_mm", "the blades would hit the ground")
    needed = ceil((height_mm - overlap_mm) / (stock_mm - overlap_mm) - 1e-9)
    require(
        needed <= MOST_SECTIONS,
        "tower.height_mm",
        f"this takes {needed} pipes of {stock_mm:g} mm, and {MOST_SECTIONS} is the most; lower it, or raise "
        "tower.stock_length_mm",
    )
    given = [Pipe(*pair) for pair in zip(spec.outer_mm or [], spec.wall_mm or [], strict=True)]
    require(
        not given or len(given) >= needed,
        "tower.outer_mm",
        f'this height takes {needed} pipes; list that many, or set tower.outer_mm and tower.wall_mm to "auto"',
    )
    require(
        all(pipe.wall_mm <= pipe.outer_mm / 4 for pipe in given),
        "tower.wall_mm",
        "a wall is over a quarter of its pipe's diameter",
    )
    tower, top_mm = Tower(height_mm, top_kg, top_force_n, ()), height_mm
    for index, length_mm in enumerate(_lengths_mm(height_mm, overlap_mm, stock_mm, len(given) or needed)):
        exposed_mm = length_mm - overlap_mm
        wind_m_s = spec.storm_wind_m_s * (1 - (height_mm - top_mm + exposed_mm / 2) / height_mm) ** spec.shear_exponent
        least_mm = tower.sections[-1].pipe.outer_mm + 2 * LEAST_RING_MM if index else 0
        pipes = [pipe for pipe in (given[index : index + 1] or PIPES) if pipe.inner_mm >= least_mm]
        require(
            bool(pipes),
            "tower.outer_mm",
            f"pipe {index + 1} needs a bore of {least_mm:g} mm or more, to take the one above it",
        )
        longer = [
            replace(tower, sections=(*tower.sections, Section(pipe, length_mm, exposed_mm, top_mm, wind_m_s)))
            for pipe in pipes
        ]
        tower, top_mm = (
            first_that(longer, lambda trial: trial.stress_mpa(len(trial.sections) - 1) <= SIZING_STRESS_MPA),
            top_mm - exposed_mm,
        )
    return tower
