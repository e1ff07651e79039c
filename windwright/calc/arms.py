"""The arms between a rotor's flat centre and its blades: ears, spokes, a connecting strip, or a strip's transition."""

from dataclasses import dataclass
from math import pi, tan

from windwright.calc.ledger import Ledger, round_to, round_up
from windwright.calc.mounts import Flange, Shaft
from windwright.design.rotor import OnePieceHub, PlateHub
from windwright.design.wood import PitchHub, SpokeHub
from windwright.errors import require
from windwright.stock.fasteners import THREADS
from windwright.stock.tables import choose

KEY = "rotor.hub"
CENTRING_CLEARANCE_MM = 0.2  # KD 678 §2
# Ear width and overlap over the chord, and ear length over the radius: KD 678's for sheet, KD 717's for wood.
EAR_SHARES = {False: (0.565, 0.21, 0.235), True: (0.865, 1.067, 0.222)}
CLAMP_BOLT = THREADS["M12"]


@dataclass(frozen=True)
class Arms:
    """Flat up to `flat_radius_mm`, twisted from there to the blade, and under it for the last `overlap_mm`."""

    length_key: str
    flat_radius_mm: float
    length_mm: float
    centre_hole_mm: float
    overlap_mm: float = 0
    width_mm: float = 0
    fillet_radius_mm: float = 0
    corner_radius_mm: float = 0

    @property
    def blade_from_mm(self) -> float:
        return self.length_mm - self.overlap_mm


def _flat_centre(spec: PlateHub | OnePieceHub, flange: Flange, corner_mm: float, ledger: Ledger) -> tuple[float, float]:
    """Its radius, and its centre hole."""
    least_mm = max(flange.diameter_mm / 2, flange.washer_reach_mm + 0.5, corner_mm + 0.5)
    flat_mm = ledger.size(
        f"{KEY}.flat_radius_mm", spec.flat_radius_mm, "clears the flange", lambda: round_up(least_mm + 2.5)
    )
    require(
        flat_mm >= least_mm,
        f"{KEY}.flat_radius_mm",
        f"{flat_mm:g} mm would twist the sheet where it must lie flat, on the flange or between two ears; "
        f"use at least {round_up(least_mm):g} mm",
    )
    hole_mm = ledger.size(
        f"{KEY}.centre_hole_mm",
        spec.centre_hole_mm,
        "centres on the hub's collar" if flange.collar_mm else "to hang the rotor by",
        lambda: (
            round(flange.collar_mm + CENTRING_CLEARANCE_MM, 3) if flange.collar_mm else round_to(flange.circle_mm / 3)
        ),
    )
    flange.require_centre_hole(f"{KEY}.centre_hole_mm", hole_mm)
    return flat_mm, hole_mm


def strip_centre(spec: OnePieceHub, flange: Flange, radius_mm: float, ledger: Ledger) -> Arms:
    flat_mm, hole_mm = _flat_centre(spec, flange, 0, ledger)
    key = f"{KEY}.transition_mm"
    transition_mm = ledger.size(
        key, spec.transition_mm, "0.14 radius, as KD 574", lambda: round_to(0.14 * radius_mm, 5)
    )
    return Arms(key, flat_mm, flat_mm + transition_mm, hole_mm)


def plate_ears(
    spec: PlateHub, flange: Flange, count: int, radius_mm: float, chord_mm: float, is_wood: bool, ledger: Ledger
) -> Arms:
    width_share, overlap_share, length_share = EAR_SHARES[is_wood]
    washer_mm = choose(THREADS, spec.bolt, f"{KEY}.bolt").washer_diameter_mm
    least_width_mm = 2 * flange.washer_reach_mm + 2
    width_mm = ledger.size(
        f"{KEY}.ear_width_mm",
        spec.ear_width_mm,
        f"{width_share:.2f} chord",
        lambda: round_up(max(width_share * chord_mm, least_width_mm)),
    )
    require(
        width_mm >= least_width_mm,
        f"{KEY}.ear_width_mm",
        f"with {width_mm:g} mm the flange bolts come off the plate; use at least {least_width_mm:g} mm",
    )
    require(width_mm <= chord_mm, f"{KEY}.ear_width_mm", f"{width_mm:g} mm is wider than the blade, {chord_mm:g} mm")
    fillet_end_mm = (width_mm / 2 + spec.fillet_radius_mm) / tan(pi / count)
    flat_mm, hole_mm = _flat_centre(spec, flange, fillet_end_mm, ledger)
    overlap_mm = ledger.size(
        f"{KEY}.overlap_mm",
        spec.overlap_mm,
        f"{overlap_share:.2f} chord",
        lambda: round_to(max(overlap_share * chord_mm, 2 * washer_mm)),
    )
    require(
        overlap_mm >= 1.5 * washer_mm,
        f"{KEY}.overlap_mm",
        f"{overlap_mm:g} mm leaves too little metal around an {spec.bolt} hole; use at least {1.5 * washer_mm:g} mm",
    )
    require(
        spec.corner_radius_mm <= min(overlap_mm, width_mm) / 4,
        f"{KEY}.corner_radius_mm",
        f"{spec.corner_radius_mm:g} mm cuts too near to the bolts; use at most {min(overlap_mm, width_mm) / 4:g} mm",
    )
    blade_from_mm = max(flat_mm + (0.65 if is_wood else 0.9) * width_mm, chord_mm / 2 / tan(pi / count) + 5)
    key, clear_mm = f"{KEY}.ear_length_mm", max(length_share * radius_mm, blade_from_mm + overlap_mm)
    length_mm = ledger.size(key, spec.ear_length_mm, "room to twist", lambda: round_up(clear_mm, 5))
    _require_room_to_twist(key, length_mm, flat_mm + overlap_mm + width_mm / 4)
    return Arms(key, flat_mm, length_mm, hole_mm, overlap_mm, width_mm, spec.fillet_radius_mm, spec.corner_radius_mm)


def _require_room_to_twist(key: str, length_mm: float, least_mm: float) -> None:
    require(
        length_mm >= least_mm,
        key,
        f"{length_mm:g} mm leaves no length between the flat centre and the blade; use at least "
        f"{round_up(least_mm):g} mm",
    )


def bar_arms(
    spec: SpokeHub | PitchHub,
    shaft: Shaft,
    generator_radius_mm: float,
    count: int,
    radius_mm: float,
    chord_mm: float,
    ledger: Ledger,
) -> Arms:
    """What is sized keeps the proportions of KD 579's spokes, or of KD 622's connecting strip."""
    rule, spokes = "in the report's proportions", isinstance(spec, SpokeHub)
    width_mm = ledger.size(
        f"{KEY}.width_mm", spec.width_mm, rule, lambda: round_to(0.4 * chord_mm, 10) if spokes else 50.0
    )
    require(width_mm <= chord_mm, f"{KEY}.width_mm", f"{width_mm:g} mm is wider than the blade, {chord_mm:g} mm")
    if isinstance(spec, SpokeHub):
        inside_mm = max(shaft.nut_diameter_mm, 2 * shaft.keyway_radius_mm)
        least_mm = max(inside_mm + 2 * CLAMP_BOLT.washer_diameter_mm + 8, width_mm / tan(pi / count) + 10)
        diameter_mm = ledger.size(
            f"{KEY}.diameter_mm", spec.diameter_mm, rule, lambda: round_up(max(1.25 * width_mm, least_mm), 10)
        )
        require(
            diameter_mm >= least_mm,
            f"{KEY}.diameter_mm",
            f"{diameter_mm:g} mm does not cover the welds, or hold the bolts beside the shaft; "
            f"use at least {round_up(least_mm):g} mm",
        )
        flat_mm, overlap_share = diameter_mm / 2, 0.126
        blade_from_mm = flat_mm + max(1.4 * width_mm, chord_mm / 2 / tan(pi / count))
    else:  # it is flat up to its bolts into the split hub
        flat_mm, overlap_share = round_up(shaft.keyway_radius_mm + 20, 5), 0.14
        blade_from_mm = max(150, generator_radius_mm + 10)  # a pitched root's tail swings far back
    overlap_mm = ledger.size(
        f"{KEY}.overlap_mm",
        spec.overlap_mm,
        rule,
        lambda: max(round_to(overlap_share * radius_mm, 10), 100.0 if spokes else 300.0),
    )
    key = f"{KEY}.arm_length_mm"
    length_mm = ledger.size(key, spec.arm_length_mm, rule, lambda: round_up(blade_from_mm + overlap_mm, 10))
    _require_room_to_twist(key, length_mm, flat_mm + overlap_mm + max(width_mm / 2, 50))
    return Arms(key, flat_mm, length_mm, shaft.end_hole_mm, overlap_mm, width_mm)
