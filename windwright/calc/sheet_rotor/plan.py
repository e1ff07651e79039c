"""A sheet rotor's outline: all that the aerodynamics need, before any thickness is known."""

from dataclasses import dataclass, replace
from math import cos, pi, radians, tan

from windwright.calc.bicycle_hub import Hub
from windwright.calc.blade import Blade, best_angles_deg, best_chord_mm
from windwright.calc.ledger import Ledger, round_to, round_up
from windwright.design.rotor import HUB_FOR_BLADE, FoldedBlade, OnePieceHub, PlateHub, Rotor
from windwright.errors import require
from windwright.stock.airfoils import AIRFOILS
from windwright.stock.fasteners import THREADS
from windwright.stock.tables import choose

FOLDED_DRAG_FACTOR = 0.07 / 0.04  # KD 678 §4
CENTRING_CLEARANCE_MM = 0.2  # KD 678 §2
CHORD_RANGE_MM = (40, 600)


@dataclass(frozen=True)
class RotorPlan:
    """`hand` is +1 for a rotor that turns clockwise seen from upwind, and -1 for its mirror image."""

    blade: Blade
    hand: int
    flat_radius_mm: float
    centre_hole_mm: float
    drag_factor: float


@dataclass(frozen=True)
class Ears:
    width_mm: float
    length_mm: float
    overlap_mm: float
    fillet_radius_mm: float


def ear_corner_mm(blades: int, width_mm: float, fillet_radius_mm: float) -> float:
    """How far along an ear the fillet between two ears ends."""
    return (width_mm / 2 + fillet_radius_mm) / tan(pi / blades)


def plan_rotor(spec: Rotor, hub: Hub, ledger: Ledger) -> tuple[RotorPlan, Ears | None]:
    folded = isinstance(spec.blade, FoldedBlade)
    require(
        spec.hub.kind == HUB_FOR_BLADE[spec.blade.kind],
        "rotor.hub.kind",
        f'a {spec.blade.kind} blade needs "{HUB_FOR_BLADE[spec.blade.kind]}": only a folded blade has a flat web to '
        "bolt to an ear, and only a camber can run out into a flat centre. Set rotor.hub=auto for a fresh hub.",
    )
    count = ledger.size("rotor.blades", spec.blades, "as the report's rotor", lambda: 3 if folded else 2)
    require(folded or count == 2, "rotor.blades", f'one strip makes 2 blades, not {count}; use "folded-sheet" blades')
    tsr = ledger.size(
        "rotor.tip_speed_ratio", spec.tip_speed_ratio, "as the report's rotor", lambda: 3.5 if folded else 4.25
    )
    radius_mm = spec.diameter_mm / 2
    chord_mm = ledger.size(
        "rotor.blade.chord_mm", spec.blade.chord_mm, "Cl = 0.6 at the tip", lambda: best_chord_mm(radius_mm, tsr, count)
    )
    require(
        CHORD_RANGE_MM[0] <= chord_mm <= min(CHORD_RANGE_MM[1], radius_mm),
        "rotor.blade.chord_mm",
        f"{chord_mm:g} mm is no sheet blade for this rotor: use {CHORD_RANGE_MM[0]} to "
        f"{min(CHORD_RANGE_MM[1], radius_mm):g} mm, or change rotor.tip_speed_ratio or rotor.diameter_mm",
    )
    if isinstance(spec.hub, PlateHub):
        flat_mm, ears = _ears(spec.hub, hub, count, radius_mm, chord_mm, ledger)
        root_mm, start_mm, root_key = ears.length_mm, ears.length_mm - ears.overlap_mm, "rotor.hub.ear_length_mm"
    else:
        flat_mm, root_mm = _transition(spec.hub, hub, radius_mm, ledger)
        ears, start_mm, root_key = None, root_mm, "rotor.hub.transition_mm"
    require(
        root_mm <= radius_mm / 2,
        root_key,
        f"the blade would start {root_mm:g} mm from the axis, over half way to its tip; shorten this or raise "
        "rotor.diameter_mm",
    )
    centre_hole_mm = ledger.size(
        "rotor.hub.centre_hole_mm",
        spec.hub.centre_hole_mm,
        "centres on the hub's collar",
        lambda: round(hub.spec.collar_diameter_mm + CENTRING_CLEARANCE_MM, 3),
    )
    hub.require_centre_hole("rotor.hub.centre_hole_mm", centre_hole_mm)
    airfoil = choose(AIRFOILS, spec.blade.airfoil, "rotor.blade.airfoil")
    blade = _with_angles(Blade(airfoil, count, tsr, radius_mm, root_mm, start_mm, chord_mm), spec, ledger)
    if ears:
        least_mm = chord_mm / 2 * cos(radians(blade.root_angle_deg)) / tan(pi / count) + 5
        require(
            start_mm >= least_mm,
            root_key,
            f"the roots of {count} blades this wide run into each other; use at least "
            f"{round_up(least_mm + ears.overlap_mm):g} mm",
        )
    hand = 1 if spec.rotation == "clockwise" else -1
    return RotorPlan(blade, hand, flat_mm, centre_hole_mm, FOLDED_DRAG_FACTOR if folded else 1), ears


def _with_angles(blade: Blade, spec: Rotor, ledger: Ledger) -> Blade:
    rule = "fitted to the theoretical angles"
    root_deg = ledger.size(
        "rotor.blade.root_angle_deg", spec.blade.root_angle_deg, rule, lambda: best_angles_deg(blade)[0]
    )
    tip_deg = ledger.size(
        "rotor.blade.tip_angle_deg", spec.blade.tip_angle_deg, rule, lambda: best_angles_deg(blade)[1]
    )
    require(
        tip_deg <= root_deg,
        "rotor.blade.tip_angle_deg",
        f"{tip_deg:g}° is more than rotor.blade.root_angle_deg, {root_deg:g}°; a blade gets flatter towards its tip",
    )
    return replace(blade, root_angle_deg=root_deg, tip_angle_deg=tip_deg)


def _flat_radius_mm(given: float | None, hub: Hub, corner_mm: float, ledger: Ledger) -> float:
    key = "rotor.hub.flat_radius_mm"
    least_mm = max(hub.spec.flange_diameter_mm / 2, hub.washer_reach_mm, corner_mm)
    flat_mm = ledger.size(key, given, "clears the flange", lambda: round_up(least_mm + 3))
    require(
        flat_mm >= least_mm + 0.5,
        key,
        f"{flat_mm:g} mm would twist the sheet where it must lie flat, on the flange or between two ears; "
        f"use at least {round_up(least_mm + 0.5):g} mm",
    )
    return flat_mm


def _ears(
    spec: PlateHub, hub: Hub, count: int, radius_mm: float, chord_mm: float, ledger: Ledger
) -> tuple[float, Ears]:
    """The proportions that are sized are those of the VIRYA-1.02."""
    key = "rotor.hub"
    washer_mm = choose(THREADS, spec.bolt, f"{key}.bolt").washer_diameter_mm
    least_width_mm = 2 * hub.washer_reach_mm + 2
    width_mm = ledger.size(
        f"{key}.ear_width_mm", spec.ear_width_mm, "0.57 chord", lambda: round_up(max(0.565 * chord_mm, least_width_mm))
    )
    require(
        width_mm >= least_width_mm,
        f"{key}.ear_width_mm",
        f"with {width_mm:g} mm the flange bolts come off the plate; use at least {least_width_mm:g} mm",
    )
    require(width_mm <= chord_mm, f"{key}.ear_width_mm", f"{width_mm:g} mm is wider than the blade, {chord_mm:g} mm")
    flat_mm = _flat_radius_mm(spec.flat_radius_mm, hub, ear_corner_mm(count, width_mm, spec.fillet_radius_mm), ledger)
    overlap_mm = ledger.size(
        f"{key}.overlap_mm", spec.overlap_mm, "0.21 chord", lambda: round_to(max(0.21 * chord_mm, 2 * washer_mm))
    )
    require(
        overlap_mm >= 1.5 * washer_mm,
        f"{key}.overlap_mm",
        f"{overlap_mm:g} mm leaves too little metal around an {spec.bolt} hole; use at least {1.5 * washer_mm:g} mm",
    )
    clear_mm = max(
        0.235 * radius_mm, flat_mm + 0.9 * width_mm + overlap_mm, chord_mm / 2 / tan(pi / count) + 5 + overlap_mm
    )
    length_mm = ledger.size(f"{key}.ear_length_mm", spec.ear_length_mm, "room to twist", lambda: round_up(clear_mm, 5))
    least_mm = flat_mm + overlap_mm + width_mm / 4
    require(
        length_mm >= least_mm,
        f"{key}.ear_length_mm",
        f"{length_mm:g} mm leaves no length to twist between the flat centre and the blade; "
        f"use at least {round_up(least_mm):g} mm",
    )
    return flat_mm, Ears(width_mm, length_mm, overlap_mm, spec.fillet_radius_mm)


def _transition(spec: OnePieceHub, hub: Hub, radius_mm: float, ledger: Ledger) -> tuple[float, float]:
    flat_mm = _flat_radius_mm(spec.flat_radius_mm, hub, 0, ledger)
    transition_mm = ledger.size(
        "rotor.hub.transition_mm", spec.transition_mm, "0.14 radius, as KD 574", lambda: round_to(0.14 * radius_mm, 5)
    )
    return flat_mm, flat_mm + transition_mm
