"""A rotor's outline: all that the aerodynamics need, before any thickness is known."""

from dataclasses import dataclass, replace
from math import cos, pi, radians, tan
from typing import Literal

from windwright.calc import aero
from windwright.calc.arms import Arms, bar_arms, plate_ears, strip_centre
from windwright.calc.blade import Blade, best_angles_deg, best_chord_mm
from windwright.calc.ledger import Ledger, round_up
from windwright.calc.mounts import Flange, Mount, Shaft
from windwright.calc.own_polars import chord_tilt_deg, own_airfoil
from windwright.design.rotor import OnePieceHub, PlateHub, Rotor, SheetBlade
from windwright.design.wood import WoodBlade
from windwright.errors import require
from windwright.stock.airfoils import SHEET_AIRFOILS, WOOD_AIRFOILS, Airfoil, coordinates_of
from windwright.stock.tables import choose

FOLDED_DRAG_FACTOR = 0.07 / 0.04  # KD 678 §4
TYPICAL_RADIUS = 0.7  # the middle of the outer blade
USUAL_TIP_LIFT = 0.5
CHORD_RANGE_MM = (40, 600)
# Blades and tip speed ratio of the reports' rotors, by blade and hub.
USUAL = {
    ("folded-sheet", "plate"): (3, 3.5),
    ("cambered-sheet", "one-piece"): (2, 4.25),
    ("wood", "plate"): (3, 6.0),
    ("wood", "spokes"): (3, 6.0),
    ("wood", "pitch"): (2, 7.0),
}


@dataclass(frozen=True)
class RotorPlan:
    """`hand` is +1 for a rotor that turns clockwise seen from upwind, and -1 for its mirror image."""

    blade: Blade
    hand: int
    arms: Arms
    drag_factor: float


def _built_in(blade: SheetBlade | WoodBlade) -> Airfoil:
    key = "rotor.blade.polar"
    airfoils = WOOD_AIRFOILS if isinstance(blade, WoodBlade) else SHEET_AIRFOILS
    if not isinstance(blade, WoodBlade) or blade.airfoil in airfoils or blade.coordinates is None:
        airfoil = choose(airfoils, blade.airfoil, "rotor.blade.airfoil")
        require(
            blade.polar in (None, airfoil.name),
            key,
            f'{airfoil.name} has measured polars of its own; name a polar file, or use "auto"',
        )
        return airfoil
    require(
        blade.polar is not None,
        key,
        "a coordinate file has no lift and drag: name a polar file, or the airfoil most like it, "
        f"{' or '.join(airfoils)}",
    )
    return choose(airfoils, str(blade.polar), key)


def _airfoil(spec: Rotor, tsr: float, chord_mm: float) -> Airfoil:
    """The chord only decides which of a user's polars gives the stall angle and the design lift."""
    blade = spec.blade
    if not blade.polar_data:
        return _built_in(blade)
    files = ", ".join(blade.polar) if isinstance(blade.polar, list) else blade.polar or "the design file"
    require(
        spec.hub.kind != "pitch" or all(polar.cm for polar in blade.polar_data),
        "rotor.blade.polar",
        f"pitch control needs the moment coefficient, and a polar of {files} has none; add a column Cm",
    )
    if not isinstance(blade, WoodBlade):
        section, tilt_deg = choose(SHEET_AIRFOILS, blade.airfoil, "rotor.blade.airfoil"), 0.0
    elif (own := blade.coordinates) and blade.airfoil not in WOOD_AIRFOILS:
        section = Airfoil(blade.airfoil, blade.airfoil, camber_ratio=0, stall_deg=0, tip_lift=0, polars=())
        tilt_deg = chord_tilt_deg(
            tuple(zip(own.upper_x, own.upper_y, strict=True)), tuple(zip(own.lower_x, own.lower_y, strict=True))
        )
    else:
        section = choose(WOOD_AIRFOILS, blade.airfoil, "rotor.blade.airfoil")
        tilt_deg = chord_tilt_deg(*coordinates_of(blade.airfoil))
    if getattr(blade, "polar_angles_from", None) == "flat-side":
        tilt_deg = 0
    reynolds = aero.reynolds(spec.reynolds_wind_m_s, chord_mm / 1000, TYPICAL_RADIUS * tsr)
    return own_airfoil(section, files, blade.polar_data, tilt_deg, reynolds)


def plan_rotor(spec: Rotor, mount: Mount, ledger: Ledger) -> RotorPlan:
    seat = mount.seat
    usual_count, usual_tsr = USUAL[spec.blade.kind, spec.hub.kind]
    count = ledger.size("rotor.blades", spec.blades, "as the report's rotor", lambda: usual_count)
    require(
        count == 2 or spec.hub.kind not in ("one-piece", "pitch"),
        "rotor.blades",
        f"one strip makes 2 blades, not {count}; use another kind of hub",
    )
    require(
        count > 2 or spec.hub.kind != "spokes", "rotor.blades", "spokes meet in a point, so there must be 3 or more"
    )
    tsr = ledger.size("rotor.tip_speed_ratio", spec.tip_speed_ratio, "as the report's rotor", lambda: usual_tsr)
    radius_mm = spec.diameter_mm / 2
    airfoil = _airfoil(spec, tsr, 1000 * aero.chord_times_lift_m(radius_mm / 1000, tsr, count) / USUAL_TIP_LIFT)
    chord_mm = ledger.size(
        "rotor.blade.chord_mm",
        spec.blade.chord_mm,
        f"Cl = {airfoil.tip_lift:g} at the tip",
        lambda: best_chord_mm(airfoil, radius_mm, tsr, count),
    )
    require(
        CHORD_RANGE_MM[0] <= chord_mm <= min(CHORD_RANGE_MM[1], radius_mm),
        "rotor.blade.chord_mm",
        f"{chord_mm:g} mm is no blade for this rotor: use {CHORD_RANGE_MM[0]} to "
        f"{min(CHORD_RANGE_MM[1], radius_mm):g} mm, or change rotor.tip_speed_ratio or rotor.diameter_mm",
    )
    airfoil = _airfoil(spec, tsr, chord_mm)
    is_wood = isinstance(spec.blade, WoodBlade)
    if isinstance(spec.hub, PlateHub | OnePieceHub):
        assert isinstance(seat, Flange)
        if isinstance(spec.hub, PlateHub):
            arms = plate_ears(spec.hub, seat, count, radius_mm, chord_mm, is_wood, ledger)
        else:
            arms = strip_centre(spec.hub, seat, radius_mm, ledger)
    else:
        assert isinstance(seat, Shaft)
        arms = bar_arms(spec.hub, seat, mount.body[0][1], count, radius_mm, chord_mm, ledger)
    require(
        arms.length_mm <= radius_mm / 2,
        arms.length_key,
        f"the blade would start {arms.length_mm:g} mm from the axis, over half way to its tip; shorten this or raise "
        "rotor.diameter_mm",
    )
    # A bevelled root is no airfoil, and gives no starting torque that is counted on.
    lifting_from_mm = arms.length_mm if is_wood and _is_bevelled(spec, ledger) else arms.blade_from_mm
    blade = Blade(airfoil, count, tsr, radius_mm, arms.length_mm, arms.blade_from_mm, lifting_from_mm, chord_mm)
    blade = _with_angles(replace(blade, reynolds_wind_m_s=spec.reynolds_wind_m_s), spec, ledger)
    least_mm = chord_mm / 2 * cos(radians(blade.root_angle_deg)) / tan(pi / count) + 5
    require(
        arms.blade_from_mm >= least_mm,
        arms.length_key,
        f"the roots of {count} blades this wide run into each other; use at least "
        f"{round_up(least_mm + arms.overlap_mm):g} mm",
    )
    hand = 1 if spec.rotation == "clockwise" else -1
    borrows_cambered = spec.blade.kind == "folded-sheet" and not airfoil.own
    return RotorPlan(blade, hand, arms, FOLDED_DRAG_FACTOR if borrows_cambered else 1)


def _is_bevelled(spec: Rotor, ledger: Ledger) -> bool:
    assert isinstance(spec.blade, WoodBlade)
    usual: Literal["airfoil", "bevelled"] = "airfoil" if spec.hub.kind == "plate" else "bevelled"
    return ledger.size("rotor.blade.root", spec.blade.root, "as the report's rotor", lambda: usual) == "bevelled"


def _with_angles(blade: Blade, spec: Rotor, ledger: Ledger) -> Blade:
    twisted = spec.blade.twisted if isinstance(spec.blade, WoodBlade) else True
    given = (spec.blade.root_angle_deg, spec.blade.tip_angle_deg)

    def best(end: int) -> float:
        other = given[1 - end]
        return other if other is not None and not twisted else best_angles_deg(blade, twisted)[end]

    rule = "fitted to the theoretical angles" if twisted else "one angle, fitted to the theoretical ones"
    root_deg = ledger.size("rotor.blade.root_angle_deg", given[0], rule, lambda: best(0))
    tip_deg = ledger.size("rotor.blade.tip_angle_deg", given[1], rule, lambda: best(1))
    require(
        tip_deg <= root_deg,
        "rotor.blade.tip_angle_deg",
        f"{tip_deg:g}° is more than rotor.blade.root_angle_deg, {root_deg:g}°; a blade gets flatter towards its tip",
    )
    return replace(blade, root_angle_deg=root_deg, tip_angle_deg=tip_deg)
