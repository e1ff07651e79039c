"""The two leads from a rectifier to the battery."""

from dataclasses import dataclass

from windwright.calc.generator_curve import COPPER_OHM_MM2_M
from windwright.calc.ledger import first_that
from windwright.stock.electrical import CABLES, Cable

MARGIN = 1.5
MOST_DROP = 0.05
FULL_BATTERY_RATIO = 27.6 / 24


@dataclass(frozen=True)
class BatteryCable:
    power_w: float
    battery_v: float
    length_m: float

    @property
    def full_v(self) -> float:
        return FULL_BATTERY_RATIO * self.battery_v

    @property
    def current_a(self) -> float:
        return self.power_w / self.full_v

    def drop(self, cable: Cable) -> float:
        return 2 * self.length_m * COPPER_OHM_MM2_M / cable.area_mm2 * self.current_a / self.full_v

    @property
    def cable(self) -> Cable:
        """Its fuse must not blow in a gust, as that would leave the rotor without a load."""
        return first_that(
            CABLES, lambda cable: cable.fuse_a >= MARGIN * self.current_a and self.drop(cable) <= MOST_DROP
        )
