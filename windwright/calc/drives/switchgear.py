"""Ratings of what lies between a bought generator and its battery (KD 717 §6)."""

from dataclasses import dataclass

from windwright.calc.drives.datasheet import FULL_BATTERY_RATIO, STRAIGHT_UP_TO, BoughtGenerator
from windwright.calc.generator_curve import COPPER_OHM_MM2_M
from windwright.calc.ledger import first_that, round_up
from windwright.design.loads import BatteryLoad
from windwright.stock.electrical import CABLES, Cable

MARGIN = 1.5
MOST_DROP = 0.05
DUMP_MODULE_W = 200  # KD 717's


@dataclass(frozen=True)
class Switchgear:
    generator: BoughtGenerator
    load: BatteryLoad
    power_w: float
    runaway_rpm: float

    @property
    def full_v(self) -> float:
        return FULL_BATTERY_RATIO * self.load.battery_v

    @property
    def current_a(self) -> float:
        return self.power_w / self.full_v

    @property
    def braking_a(self) -> float:
        """Current goes with torque, so this is the data sheet's point's, scaled to the end of the straight line."""
        sheet = self.generator.sheet
        return STRAIGHT_UP_TO * sheet.spec.electric_w / sheet.dc_v

    @property
    def rectifier_a(self) -> float:
        return max(round_up(MARGIN * self.current_a, 5), 5)

    @property
    def rectifier_v(self) -> float:
        return round_up(2 * self.generator.sheet.open_v_per_rpm * self.runaway_rpm, 100)

    @property
    def switch_a(self) -> float:
        return round_up(MARGIN * max(self.braking_a, self.current_a), 5)

    @property
    def dump_w(self) -> float:
        return max(round_up(self.power_w, DUMP_MODULE_W), DUMP_MODULE_W)

    def drop(self, cable: Cable) -> float:
        return 2 * self.load.cable_m * COPPER_OHM_MM2_M / cable.area_mm2 * self.current_a / self.full_v

    @property
    def cable(self) -> Cable:
        """Its fuse must not blow in a gust, as that would leave the rotor without a load."""
        return first_that(
            CABLES, lambda cable: cable.fuse_a >= MARGIN * self.current_a and self.drop(cable) <= MOST_DROP
        )
