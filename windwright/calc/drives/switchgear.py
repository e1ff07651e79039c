"""Ratings of what lies between a bought generator and its battery (KD 717 §6)."""

from dataclasses import dataclass

from windwright.calc.battery_cable import MARGIN, BatteryCable
from windwright.calc.drives.datasheet import STRAIGHT_UP_TO, BoughtGenerator
from windwright.calc.ledger import round_up
from windwright.design.loads import BatteryLoad

DUMP_MODULE_W = 200  # KD 717's


@dataclass(frozen=True)
class Switchgear(BatteryCable):
    generator: BoughtGenerator
    load: BatteryLoad
    runaway_rpm: float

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
