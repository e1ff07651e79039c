"""The `[load]` table."""

from typing import Literal

from windwright.design.fields import Table, number, word


class BatteryLoad(Table):
    kind: Literal["battery"] = word("battery", "Kind of load.")
    battery_v: float = number(12, 6, 240, "Nominal voltage of the lead-acid battery.")
    cable_m: float = number(10, 1, 200, "Length of the cable from rectifier to battery.")


class InverterLoad(Table):
    """An inverter that is programmed to follow the optimum cubic line (KD 579 §7)."""

    kind: Literal["inverter"] = word(..., "Kind of load.")
    efficiency: float = number(0.8, 0.4, 0.95, "Assumed for generator, rectifier and inverter together.")
    start_wind_m_s: float = number(3, 1.5, 7, "Wind speed from which the voltage is enough for it.")


class GridLoad(Table):
    kind: Literal["grid"] = word(..., "Kind of load.")
    frequency_hz: float = number(50, 45, 65, "Frequency of the grid.")


class PumpLoad(Table):
    """A centrifugal pump's motor, wired straight to the generator through a frequency relay (KD 622 §5)."""

    kind: Literal["pump"] = word(..., "Kind of load.")
    motor_w: float = number(1100, 100, 15_000, "Rated power of the motor.")
    load_ratio: float = number(0.8, 0.2, 1.1, "Share of that which the pump takes.")
    motor_efficiency: float = number(0.75, 0.4, 0.95, "Efficiency of the motor.")
    phase_v: float = number(230, 24, 500, "Its phase voltage.")
    frequency_hz: float = number(50, 45, 65, "Its rated frequency, at which the relay connects it.")
    off_hz: float = number(35, 10, 44, "Frequency below which it lifts no water, and is disconnected.")
    max_hz: float = number(58, 46, 90, "Frequency above which it is disconnected, to protect it.")
