"""Angle gauges for wooden blades."""

from collections.abc import Sequence
from math import cos, radians, sin

import numpy as np

from windwright.assemblies.jigs.shared import (
    group_named,
    parts_named,
    printable,
)
from windwright.assemblies.jigs.stations import (
    STEP,
    Station,
    arm_station,
    gauge_radii_mm,
    half_degree_text,
    placed_gauge,
    twist_lift_mm,
    upwind_of,
)
from windwright.assemblies.pitch.hub import pitched
from windwright.cad.assembly import Assembly, Placed, pieces_of, shift
from windwright.cad.jig import Bought, Jig, Scene
from windwright.cad.views import mm
from windwright.calc.ledger import round_up
from windwright.calc.pitch.hub import PitchHub
from windwright.calc.wood.rotor import WoodRotor
from windwright.parts.jigs.gauges import GAUGE_MM, Wedge, angle_gauges


def _wood_station(rotor: WoodRotor, radius_mm: float, pitch_deg: float) -> Station:
    """Its point is the flat side's tail, with the root turned to `pitch_deg`."""
    timber, plan, arm_mm = rotor.timber, rotor.timber.plan, rotor.arm.thickness_mm
    if isinstance(rotor.hub, PitchHub):
        mechanism = rotor.hub.mechanism
        axis = upwind_of(plan, (0, -mechanism.axis_depth_mm), pitch_deg, -mechanism.blade_offset_mm)
    else:
        axis = upwind_of(plan, (0, arm_mm / 2), pitch_deg, -arm_mm / 2)
    angle_deg = round(pitch_deg + plan.blade.angle_deg(radius_mm) - plan.blade.root_angle_deg, 2)
    tail_mm = plan.blade.chord_mm - timber.axis_mm
    return Station(
        radius_mm, angle_deg, upwind_of(plan, axis, angle_deg, twist_lift_mm(plan, tail_mm, GAUGE_MM), tail_mm)
    )


def _wood_wedge(rotor: WoodRotor, station: Station, where: str) -> Wedge:
    """Its thick end is flush with the tail. Where the front is round all the way, a tooth rests on it."""
    airfoil, chord_mm, angle = rotor.timber.airfoil, rotor.timber.plan.blade.chord_mm, radians(station.angle_deg)
    wedge = Wedge(station.angle_deg, round_up(chord_mm * cos(angle) + 10, 5), 20, where)
    if np.any(airfoil.lower[airfoil.x < 0.6 * chord_mm] < 0.02) or station.on_arm:
        return wedge
    ahead_mm, height_mm = 0.75 * chord_mm, float(airfoil.heights(0.25 * chord_mm)[1])
    x = wedge.length_mm - ahead_mm * cos(angle) - height_mm * sin(angle)
    y = wedge.height_mm(wedge.length_mm) - ahead_mm * sin(angle) + height_mm * cos(angle)
    return Wedge(wedge.angle_deg, wedge.length_mm, wedge.thin_mm, where, (x, y))


def wood_gauges(rotor: WoodRotor, whole: Assembly) -> Jig:
    """The rotor lies level with its flat sides up, and each gauge carries a spirit level."""
    plan, hub = rotor.timber.plan, rotor.hub
    blade, radii = plan.blade, gauge_radii_mm(plan, 50, 20)
    stations = [_wood_station(rotor, radius, blade.root_angle_deg) for radius in radii]
    if isinstance(hub, PitchHub):
        other, other_where = _wood_station(rotor, radii[0], hub.mechanism.end_deg), "the end stop"
    else:
        other, other_where = arm_station(plan, rotor.arm.thickness_mm), "the arms"
    if blade.root_angle_deg == blade.tip_angle_deg:
        wedges = [_wood_wedge(rotor, stations[0], "any radius")]
    else:
        wedges = [_wood_wedge(rotor, station, station.where) for station in stations]
    on_blade = [min(index, len(wedges) - 1) for index in range(len(stations))]
    if other.angle_deg != wedges[0].angle_deg or wedges[0].pip:
        wedges.append(_wood_wedge(rotor, other, other_where))
    on_other = len(wedges) - 1 if wedges[-1].where == other_where else 0
    gauges = angle_gauges(731, wedges, "carries the spirit level")

    def scene(caption: str, uses: Sequence[tuple[int, Station]], workpiece: Sequence[Placed]) -> Scene:
        pieces = tuple(
            placed_gauge(plan, gauges[n], wedges[n], station, wedges[n].length_mm / (2 if station.on_arm else 1))
            for n, station in uses
        )
        view = Scene(caption, pieces, tuple(workpiece), (), (0.8, 0.45 * plan.hand, 0.45), close_up_mm=blade.chord_mm)
        return view.about(uses[0][1].radius_mm, 0, uses[0][1].point[1])

    def scenes() -> tuple[Scene, ...]:
        members = group_named(whole, "rotor").members
        blades = scene(
            "A gauge on a blade's flat side",
            list(zip(on_blade, stations, strict=True)),
            group_named(whole, "rotor").pieces(),
        )
        if isinstance(hub, PitchHub):
            unit = pitched(group_named(whole, "blade-with-shaft"), hub.mechanism, hub.mechanism.end_deg)
            workpiece = (*pieces_of(members[0]), *pieces_of(unit))
            return blades, scene("The blade at its end stop", [(on_other, other)], workpiece)
        (arm,) = parts_named(whole, "hub-plate", "spoke")
        bare = [Placed(arm, shift(z=rotor.arm.thickness_mm / 2))]
        return blades, scene("A gauge on an arm, before its blade is fitted", [(on_other, other)], bare)

    places = ", ".join(f"{gauges[n].number} at {mm(radius)}" for n, radius in zip(on_blade, radii, strict=True))
    if isinstance(hub, PitchHub):
        last = (
            f"Set the start stop in this way with {gauges[0].number}, and the end stop with {gauges[on_other].number}, "
            f"both at {mm(radii[0])} mm."
        )
    else:
        last = f"While you twist the arms, check their flat ends in the same way with {gauges[on_other].number}."
    return Jig(
        "730",
        "blade-angle-gauges",
        "With a spirit level, they check each blade's angle to the rotor plane.",
        dict.fromkeys(gauges, 1),
        parts_named(whole, "hub-plate", "spoke", "blade"),
        (
            "Clamp the rotor's centre with the blades' flat sides up. Level its flat steel both along and across the "
            "blade that you will check: that is the datum.",
            f"Stand a gauge on the flat side, square to the blade, with its thick end flush with the tail: {places} mm "
            "from the axis. Hold the spirit level on it, facing the same way as it did on the centre.",
            f"The bubble must stand as it did there. If a feeler of {half_degree_text(wedges[0].length_mm)} under the "
            "level, at "
            "one end of the gauge, brings it back, the error is 0.5°: at the tail the angle is too large, and at the "
            "nose too small.",
            last,
        ),
        scenes,
        step=STEP,
        bought=(Bought(1, "Short spirit level that shows 1 mm/m"),),
        printable=printable(gauges),
    )
