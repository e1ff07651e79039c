"""Speed and blade angle against wind, once the blades pitch. KD 622 could not work this out; ours is a coarse estimate.

Ten strips of the blade, with axial momentum but no wake rotation or tip loss, give torque and moment against λ and
blade angle. Both are scaled to the report's figures at the design point. Bearing friction is left out.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from windwright.calc import aero
from windwright.calc.generator_curve import GeneratorCurve, mech_w
from windwright.calc.matching import Matching, WorkingPoint
from windwright.calc.performance import Performance
from windwright.calc.pitch.mechanism import Mechanism
from windwright.calc.polar import coefficients

Array = NDArray[np.float64]
STRIPS, ANGLES, RATIOS, ITERATIONS = 10, 21, 56, 30
WINDS_M_S = np.arange(2, 25.1, 0.25)


@dataclass(frozen=True)
class Course:
    """The rotor's steady state at each of WINDS_M_S."""

    rpm: Array
    angle_deg: Array

    def at(self, wind_m_s: float) -> tuple[float, float]:
        return float(np.interp(wind_m_s, WINDS_M_S, self.rpm)), float(np.interp(wind_m_s, WINDS_M_S, self.angle_deg))


@dataclass(frozen=True)
class Regulation:
    """`end` is the wind and speed at which the unloaded blades reach their end stop; None if not by 25 m/s."""

    loaded: Course
    unloaded: Course
    end: tuple[float, float] | None


def _coefficients(mechanism: Mechanism, angles_deg: Array, tsr: Array) -> tuple[Array, Array]:
    """Torque and pitching moment for a wind of 1 m/s, to a common scale each; rows are blade angles."""
    blade = mechanism.timber.plan.blade
    share = 1 - (np.arange(STRIPS) + 0.5) / STRIPS * (1 - blade.root_radius_mm / blade.radius_mm)
    table_deg = np.arange(-40.0, 91)
    read = [coefficients(blade.airfoil, 4e5, alpha) for alpha in table_deg.tolist()]
    lift, drag = np.array([max(item.cl, -0.5) for item in read]), np.array([item.cd for item in read])
    local = np.broadcast_to(tsr[:, None] * share, (len(angles_deg), len(tsr), STRIPS))
    solidity, through = blade.count * blade.chord_mm / (2 * np.pi * share * blade.radius_mm), np.full(local.shape, 0.8)
    for _ in range(ITERATIONS):
        phi = np.arctan2(through, local)
        alpha = np.degrees(phi) - angles_deg[:, None, None]
        cl, cd = np.interp(alpha, table_deg, lift), np.interp(alpha, table_deg, drag)
        loading = solidity * (cl * np.cos(phi) + cd * np.sin(phi)) / (4 * np.sin(phi) ** 2)
        through += 0.3 * (1 / (1 + np.clip(loading, -0.3, 0.8)) - through)
    pressure = through**2 + local**2
    return (pressure * (cl * np.sin(phi) - cd * np.cos(phi)) * share).sum(axis=2), (
        -pressure * mechanism.axis.cmh(alpha)
    ).sum(axis=2)


def regulate(mechanism: Mechanism, rotor: Performance, generator: GeneratorCurve) -> Regulation:
    blade, spec = rotor.blade, mechanism.spec
    angles_deg = np.linspace(mechanism.start_deg, mechanism.end_deg, ANGLES)
    tsr = np.linspace(1, 2 * blade.tsr, RATIOS)
    torque, moment = _coefficients(mechanism, angles_deg, tsr)
    torque *= aero.unit_torque_nm(blade.radius_m, 1) * rotor.cp_max / blade.tsr / np.interp(blade.tsr, tsr, torque[0])
    moment *= (
        spec.tip_loss_factor * mechanism.aero_moment_nm / spec.start_wind_m_s**2 / np.interp(blade.tsr, tsr, moment[0])
    )
    flattening = np.array([mechanism.inertia.flattening_kg_m2(angle) for angle in angles_deg.tolist()])
    moment -= np.outer(flattening, (tsr / blade.radius_m) ** 2)
    spring_nm = np.array([mechanism.spring_moment_nm(angle) for angle in angles_deg.tolist()])
    rows = np.arange(ANGLES)

    def course(load_nm: Callable[[Array], Array]) -> Course:
        states = []
        for wind in WINDS_M_S.tolist():
            rpm = tsr * aero.rotor_rpm(blade.radius_m, 1, wind)
            surplus = torque * wind**2 - load_nm(rpm)
            last = np.clip(RATIOS - 1 - (surplus[:, ::-1] > 0).argmax(axis=1), 0, RATIOS - 2) * (surplus > 0).any(
                axis=1
            )
            before, after = surplus[rows, last], surplus[rows, last + 1]
            step = np.clip(before / np.maximum(before - after, 1e-12), 0, 1)
            speeds = rpm[last] + step * (rpm[1] - rpm[0])
            excess = (moment[rows, last] * (1 - step) + moment[rows, last + 1] * step) * wind**2 - spring_nm
            held = np.flatnonzero(excess <= 0)  # the blade turns until the spring holds it
            place = (
                ANGLES - 1.0
                if not len(held)
                else 0.0
                if not held[0]
                else held[0] - excess[held[0]] / (excess[held[0]] - excess[held[0] - 1])
            )
            states.append((np.interp(place, rows, speeds), np.interp(place, rows, angles_deg)))
        return Course(*np.array(states).T)

    free = course(lambda rpm: generator.torque_nm(0 * rpm))
    at_end = np.flatnonzero(free.angle_deg >= mechanism.end_deg - 1e-9)
    end = (float(WINDS_M_S[at_end[0]]), float(free.rpm[at_end[0]])) if len(at_end) else None
    return Regulation(course(generator.torque_nm), free, end)


def regulated(
    unpitched: Matching, mechanism: Mechanism, regulation: Regulation, generator: GeneratorCurve, most_rpm: float
) -> Matching:
    """The working points with the blades free to pitch. Above `most_rpm` the load is switched off."""
    radius_m, start_rpm = mechanism.timber.plan.blade.radius_m, mechanism.start_rpm()

    def pitched(point: WorkingPoint) -> WorkingPoint:
        if point.rpm <= min(start_rpm, most_rpm):
            return point
        rpm = min(max(regulation.loaded.at(point.wind_m_s)[0], start_rpm), point.rpm)
        shaft_w, electric_w = float(mech_w(generator, rpm)), float(generator.electric_w(rpm))
        if rpm > most_rpm:
            rpm = regulation.unloaded.at(point.wind_m_s)[0]
            shaft_w, electric_w = float(generator.torque_nm(0)) * aero.rad_s(rpm), 0
        tsr = rpm / aero.rotor_rpm(radius_m, 1, point.wind_m_s)
        from_rest_w = electric_w if point.from_rest_w else 0
        return replace(point, rpm=rpm, tsr=tsr, mech_w=shaft_w, electric_w=electric_w, from_rest_w=from_rest_w)

    points = tuple(map(pitched, unpitched.points))
    top = max(points, key=lambda point: (point.electric_w, point.wind_m_s))
    return replace(unpitched, points=points, top=top, runaway_rpm=float(regulation.unloaded.rpm.max()))
