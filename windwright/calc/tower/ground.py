"""The concrete block under a tower, and the forces of raising the tower about a hinge at its foot. Both are ours."""

from dataclasses import dataclass
from math import hypot, inf

import numpy as np

from windwright.calc.generator_curve import GRAVITY_M_S2
from windwright.calc.ledger import first_that, round_up
from windwright.calc.tower.tubular import Tower

CONCRETE_KG_M3 = 2300
LEAST_DEPTH_M = 0.8  # below the frost of a temperate climate
OVERTURNING_SAFETY = 1.5
JERK = 1.25  # on the weights, for a winch that starts and stops
GIN_POLE_SHARE, ANCHOR_SHARE = 1 / 3, 1 / 2  # of the tower's height: the pole's length, and the winch's distance


@dataclass(frozen=True)
class Block:
    """Square, and flush with the ground. The soil beside it is not counted on."""

    tower: Tower
    side_m: float
    depth_m: float

    @property
    def volume_m3(self) -> float:
        return self.side_m**2 * self.depth_m

    @property
    def weight_n(self) -> float:
        return GRAVITY_M_S2 * (CONCRETE_KG_M3 * self.volume_m3 + self.tower.mass_kg + self.tower.top_kg)

    @property
    def moment_nm(self) -> float:
        """About its underside."""
        tower = self.tower
        lever_m = tower.sections[-1].foot_mm / 1000 + self.depth_m
        return tower.leaning_factor * tower.moment_nm(len(tower.sections) - 1) + tower.shear_n * lever_m

    @property
    def safety(self) -> float:
        return self.weight_n * self.side_m / 2 / self.moment_nm

    @property
    def pressure_kpa(self) -> float:
        """At its lee edge. Soil takes no pull, so the other edge may lift."""
        off_m, side_m = self.moment_nm / self.weight_n, self.side_m
        if off_m <= side_m / 6:
            return self.weight_n / side_m**2 * (1 + 6 * off_m / side_m) / 1000
        return 2 * self.weight_n / (3 * side_m * (side_m / 2 - off_m)) / 1000 if off_m < side_m / 2 else inf


def concrete_block(tower: Tower, soil_kpa: float) -> Block:
    depth_m = min(max(LEAST_DEPTH_M, round_up(tower.height_mm / 10_000, 0.1)), soil_kpa / 50)
    blocks = [Block(tower, step / 20, depth_m) for step in range(8, 600)]
    return first_that(blocks, lambda block: block.safety >= OVERTURNING_SAFETY and block.pressure_kpa <= soil_kpa)


@dataclass(frozen=True)
class Erection:
    """The tower lies level, complete. A rope runs from `lift_m` along it, over an upright gin pole at its hinge."""

    tower: Tower
    lift_m: float

    @property
    def pole_m(self) -> float:
        return GIN_POLE_SHARE * self.tower.height_mm / 1000

    @property
    def anchor_m(self) -> float:
        return ANCHOR_SHARE * self.tower.height_mm / 1000

    def _weight_nm(self, at_m: float) -> float:
        """Of all that lies beyond a point."""
        kg_m = self.tower.top_kg * (self.tower.height_mm / 1000 - at_m)
        for section in self.tower.sections:
            far_m, near_m = (max(mm / 1000 - at_m, 0) for mm in (section.top_mm, section.top_mm - section.length_mm))
            kg_m += section.pipe.kg_m * (far_m**2 - near_m**2) / 2
        return JERK * GRAVITY_M_S2 * kg_m

    @property
    def moment_nm(self) -> float:
        return self._weight_nm(0)

    @property
    def rope_n(self) -> float:
        return self.moment_nm * hypot(self.lift_m, self.pole_m) / (self.lift_m * self.pole_m)

    @property
    def winch_n(self) -> float:
        return self.moment_nm * hypot(self.anchor_m, self.pole_m) / (self.anchor_m * self.pole_m)

    @property
    def pole_n(self) -> float:
        return self.moment_nm / self.lift_m + self.moment_nm / self.anchor_m

    @property
    def stress_mpa(self) -> float:
        """The highest along the tower: bending, and the rope's push along it."""
        lift_n, worst_mpa = self.moment_nm / self.lift_m, 0.0
        for section in self.tower.sections:
            places = [*np.linspace(section.foot_mm / 1000, section.top_mm / 1000, 20).tolist()]
            places += [self.lift_m] * (places[0] <= self.lift_m <= places[-1])
            for at_m in places:
                bending_nm = self._weight_nm(at_m) - lift_n * max(self.lift_m - at_m, 0)
                push_n = self.moment_nm / self.pole_m * (at_m <= self.lift_m)
                worst_mpa = max(
                    worst_mpa, 1000 * abs(bending_nm) / section.pipe.modulus_mm3 + push_n / section.pipe.area_mm2
                )
        return worst_mpa


def best_erection(tower: Tower) -> Erection:
    choices = (Erection(tower, round(share / 100 * tower.height_mm / 1000, 1)) for share in range(60, 96, 5))
    return min(choices, key=lambda erection: erection.stress_mpa)
