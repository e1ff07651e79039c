"""The forces of raising a complete turbine about a hinge at its tower's foot. The method is ours."""

from dataclasses import dataclass
from math import hypot

import numpy as np

from windwright.calc.generator_curve import GRAVITY_M_S2
from windwright.calc.tower.tubular import Tower

JERK = 1.25  # on the weights, for a winch that starts and stops
GIN_POLE_SHARE, ANCHOR_SHARE = 1 / 3, 1 / 2  # of the tower's height: the pole's length, and the winch's distance


@dataclass(frozen=True)
class Erection:
    """The tower lies level. A rope runs from `lift_m` along it, over an upright gin pole at its hinge."""

    height_m: float
    lift_m: float
    moment_nm: float
    stress_mpa: float

    @property
    def pole_m(self) -> float:
        return GIN_POLE_SHARE * self.height_m

    @property
    def anchor_m(self) -> float:
        return ANCHOR_SHARE * self.height_m

    @property
    def rope_n(self) -> float:
        return self.moment_nm * hypot(self.lift_m, self.pole_m) / (self.lift_m * self.pole_m)

    @property
    def winch_n(self) -> float:
        return self.moment_nm * hypot(self.anchor_m, self.pole_m) / (self.anchor_m * self.pole_m)

    @property
    def pole_n(self) -> float:
        return self.moment_nm / self.lift_m + self.moment_nm / self.anchor_m


def _weight_nm(tower: Tower, at_m: float) -> float:
    """Of all that lies beyond a point."""
    kg_m = tower.exposure.top_kg * (tower.exposure.height_mm / 1000 - at_m)
    for section in tower.sections:
        far_m, near_m = (max(mm / 1000 - at_m, 0) for mm in (section.top_mm, section.top_mm - section.length_mm))
        kg_m += section.pipe.kg_m * (far_m**2 - near_m**2) / 2
    return JERK * GRAVITY_M_S2 * kg_m


def _lifted(tower: Tower, lift_m: float) -> Erection:
    """Its stress is the highest along the tower: bending, and the rope's push along it."""
    height_m, moment_nm, worst_mpa = tower.exposure.height_mm / 1000, _weight_nm(tower, 0), 0.0
    for section in tower.sections:
        places = [*np.linspace(section.foot_mm / 1000, section.top_mm / 1000, 20).tolist()]
        places += [lift_m] * (places[0] <= lift_m <= places[-1])
        for at_m in places:
            bending_nm = _weight_nm(tower, at_m) - moment_nm / lift_m * max(lift_m - at_m, 0)
            push_n = moment_nm / (GIN_POLE_SHARE * height_m) * (at_m <= lift_m)
            worst_mpa = max(
                worst_mpa, 1000 * abs(bending_nm) / section.pipe.modulus_mm3 + push_n / section.pipe.area_mm2
            )
    return Erection(height_m, lift_m, moment_nm, worst_mpa)


def tubular_erection(tower: Tower) -> Erection:
    """With the rope where it bends the tower least."""
    places_m = (round(share / 100 * tower.exposure.height_mm / 1000, 1) for share in range(60, 96, 5))
    return min((_lifted(tower, lift_m) for lift_m in places_m), key=lambda erection: erection.stress_mpa)
