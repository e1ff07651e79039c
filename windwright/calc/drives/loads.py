"""Loads whose power grows with the speed cubed: a centrifugal pump, and an inverter that follows the cubic line."""

from dataclasses import dataclass
from math import pi

import numpy as np
from numpy.typing import ArrayLike

from windwright.calc import aero
from windwright.calc.generator_curve import Array
from windwright.calc.performance import Performance
from windwright.design.loads import InverterLoad, PumpLoad

RAMP = 0.02  # the load comes in over this share of its switching speed; in between it runs by turns


@dataclass(frozen=True)
class CubicLoad:
    """It takes `shaft_w` at `rpm`, and nothing below `cut_in_rpm`."""

    rpm: float
    shaft_w: float
    efficiency: float
    cut_in_rpm: float
    sticking_torque_nm: float
    from_wind_m_s: float

    def _load_nm(self, rpm: ArrayLike) -> Array:
        speed = np.asarray(rpm, dtype=float)
        engaged = np.clip((speed / self.cut_in_rpm - 1) / RAMP, 0, 1)
        return engaged * self.shaft_w / aero.rad_s(self.rpm) * (speed / self.rpm) ** 2

    def torque_nm(self, rpm: ArrayLike) -> Array:
        return np.maximum(self._load_nm(rpm), self.sticking_torque_nm)

    def electric_w(self, rpm: ArrayLike) -> Array:
        return self.efficiency * self._load_nm(rpm) * np.asarray(rpm) * pi / 30


def inverter_load(spec: InverterLoad, rotor: Performance, sticking_torque_nm: float) -> CubicLoad:
    blade, wind = rotor.blade, spec.start_wind_m_s
    rpm, shaft_w = (
        aero.rotor_rpm(blade.radius_m, blade.tsr, wind),
        aero.rotor_power_w(blade.radius_m, rotor.cp_max, wind),
    )
    return CubicLoad(rpm, shaft_w, spec.efficiency, rpm / (1 + 2 * RAMP), sticking_torque_nm, wind)


def rpm_at(frequency_hz: float, poles: int) -> float:
    return 120 * frequency_hz / poles


def pump_w(spec: PumpLoad) -> float:
    """The electrical power that the motor takes at its rated frequency."""
    return spec.motor_w * spec.load_ratio / spec.motor_efficiency


def pump_load(
    spec: PumpLoad, poles: int, efficiency: float, rotor: Performance, sticking_torque_nm: float
) -> CubicLoad:
    """The relay connects it only once the unloaded rotor reaches the rated frequency."""
    rpm = rpm_at(spec.frequency_hz, poles)
    from_wind_m_s = rpm / aero.rotor_rpm(rotor.blade.radius_m, rotor.curve.tsr_unloaded, 1)
    return CubicLoad(
        rpm, pump_w(spec) / efficiency, efficiency, rpm_at(spec.off_hz, poles), sticking_torque_nm, from_wind_m_s
    )
