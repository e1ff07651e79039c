"""The tubular tower (KD 579 §6): its pipes, the wind on them, and their stress."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil

import numpy as np

from windwright.calc.aero import AIR_DENSITY_KG_M3, AIR_VISCOSITY_M2_S
from windwright.calc.generator_curve import GRAVITY_M_S2
from windwright.calc.ledger import Ledger, first_that, round_to
from windwright.calc.tower.beam import Cantilever, Span, leaning_factor
from windwright.design.tower import TubularTower
from windwright.errors import require
from windwright.stock.pipes import PIPE_STEEL, Pipe

SIZING_STRESS_MPA = 100  # about that of KD 579's tower; it leaves room for fatigue, which is not calculated
MOST_SECTIONS = 4
LEAST_RING_MM = 12  # inside a pipe, for the ring or the housing that its screws go into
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
class Exposure:
    """What any tower has to stand, and the stress and the least section to which its pipes are sized."""

    height_mm: float
    top_kg: float
    top_force_n: float
    storm_m_s: float
    shear_exponent: float
    sizing_mpa: float = SIZING_STRESS_MPA
    least_modulus_mm3: float = 0

    def wind_m_s(self, at_mm: float) -> float:
        return float(self.storm_m_s * (at_mm / self.height_mm) ** self.shear_exponent)

    def section(self, pipe: Pipe, length_mm: float, exposed_mm: float, top_mm: float) -> Section:
        return Section(pipe, length_mm, exposed_mm, top_mm, self.wind_m_s(top_mm - exposed_mm / 2))


@dataclass(frozen=True)
class Tower:
    """`sections` run from the top down."""

    exposure: Exposure
    sections: tuple[Section, ...]

    @property
    def pipes(self) -> tuple[Pipe, ...]:
        return tuple(section.pipe for section in self.sections)

    @property
    def mass_kg(self) -> float:
        return sum(section.mass_kg for section in self.sections)

    @property
    def shear_n(self) -> float:
        return self.exposure.top_force_n + sum(section.drag_n for section in self.sections)

    def moment_nm(self, index: int) -> float:
        """Where a section is clamped."""
        foot_mm, above = self.sections[index].foot_mm, self.sections[: index + 1]
        drag_nmm = sum(section.drag_n * (section.top_mm - section.exposed_mm / 2 - foot_mm) for section in above)
        return (self.exposure.top_force_n * (self.exposure.height_mm - foot_mm) + drag_nmm) / 1000

    def stress_mpa(self, index: int) -> float:
        return 1000 * self.moment_nm(index) / self.sections[index].pipe.modulus_mm3

    def under(self, top_force_n: float, storm_m_s: float) -> "Tower":
        """The same tower in another storm."""
        other = replace(self.exposure, top_force_n=top_force_n, storm_m_s=storm_m_s)
        return Tower(other, tuple(other.section(s.pipe, s.length_mm, s.exposed_mm, s.top_mm) for s in self.sections))

    @property
    def highest_mpa(self) -> float:
        return max(map(self.stress_mpa, range(len(self.sections))))

    def last_holds(self) -> bool:
        stress_mpa, exposure = self.stress_mpa(len(self.sections) - 1), self.exposure
        return stress_mpa <= exposure.sizing_mpa and self.pipes[-1].modulus_mm3 >= exposure.least_modulus_mm3

    def weight_mpa(self, index: int) -> float:
        above_kg = self.exposure.top_kg + sum(section.mass_kg for section in self.sections[: index + 1])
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
        return Cantilever(spans, self.exposure.top_kg)

    @property
    def foot_moment_nm(self) -> float:
        """About the lowest pipe's end, which lies below where it is clamped."""
        return self.moment_nm(len(self.sections) - 1) + self.shear_n * self.sections[-1].foot_mm / 1000

    @property
    def frequencies_hz(self) -> tuple[float, float]:
        return self.beam.frequencies_hz

    @cached_property
    def buckling_factor(self) -> float:
        return self.beam.buckling_factor

    @property
    def deflection_mm(self) -> float:
        return 1000 * leaning_factor(self.buckling_factor) * self.beam.deflection_m(self.exposure.top_force_n)


def _lengths_mm(height_mm: float, overlap_mm: float, stock_mm: float, count: int) -> list[float]:
    """Whole stock lengths below and the rest on top, unless that leaves a stub; then all alike."""
    total_mm = height_mm + (count - 1) * overlap_mm
    rest_mm = total_mm - (count - 1) * stock_mm
    return [rest_mm, *[stock_mm] * (count - 1)] if rest_mm >= stock_mm / 3 else [total_mm / count] * count


def tubular_tower(spec: TubularTower, exposure: Exposure, bush_mm: float, ledger: Ledger) -> Tower:
    """`bush_mm` is the diameter of the yaw bearing's bushes."""
    stock_mm, height_mm = spec.stock_length_mm, exposure.height_mm
    overlap_mm = ledger.size(
        "tower.overlap_mm",
        spec.overlap_mm,
        "in KD 579's proportion, or 300 mm",
        lambda: max(round_to(height_mm / 28, 50), 300.0),
    )
    require(
        overlap_mm <= min(stock_mm, height_mm) / 4, "tower.overlap_mm", f"{overlap_mm:g} mm is over a quarter of a pipe"
    )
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
    tower, top_mm = Tower(exposure, ()), height_mm
    for index, length_mm in enumerate(_lengths_mm(height_mm, overlap_mm, stock_mm, len(given) or needed)):
        exposed_mm = length_mm - overlap_mm
        least_mm = (tower.sections[-1].pipe.outer_mm if index else bush_mm) + 2 * LEAST_RING_MM
        pipes = [pipe for pipe in (given[index : index + 1] or ledger.supply.pipes) if pipe.inner_mm >= least_mm]
        require(
            bool(pipes),
            "tower.outer_mm" if given or not ledger.supply.own.pipe_mm else "stock.pipe_mm",
            f"pipe {index + 1} needs a bore of {least_mm:g} mm or more, to take what stands in it",
        )
        longer = [
            replace(tower, sections=(*tower.sections, exposure.section(pipe, length_mm, exposed_mm, top_mm)))
            for pipe in sorted(pipes, key=lambda pipe: pipe.kg_m)
        ]
        tower, top_mm = first_that(longer, Tower.last_holds), top_mm - exposed_mm
    rule = "lightest stock within the sizing stress"
    ledger.size("tower.outer_mm", spec.outer_mm, rule, lambda: [pipe.outer_mm for pipe in tower.pipes])
    ledger.size("tower.wall_mm", spec.wall_mm, rule, lambda: [pipe.wall_mm for pipe in tower.pipes])
    return tower
