"""Angle gauges for blades of sheet."""

from collections.abc import Sequence
from math import ceil, cos, radians, tan

from windwright.assemblies.jigs.shared import (
    BENCH,
    group_named,
    parts_named,
    printable,
    prop,
    screw_text,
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
from windwright.cad.assembly import Assembly, Placed, shift
from windwright.cad.jig import Bought, Jig, Scene
from windwright.cad.profile import Point
from windwright.cad.solids import block
from windwright.cad.views import MINUS_Z, mm
from windwright.calc.ledger import round_up
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.sheet_rotor.strip import StripRotor
from windwright.parts.jigs.gauges import DISC_MM, GAUGE_MM, STAND_BOLT, Wedge, angle_gauges, stand_disc

THINNEST_MM = 14  # of a wedge, for its lettering
SLIDE_MM = 30  # of sloping edge to spare, on each side of a sheet blade


def _sheet_stations(rotor: FoldedRotor | StripRotor) -> list[Station]:
    """The gauge meets the hollow side's two edges."""
    plan, section, arm_mm = rotor.plan, rotor.section, rotor.arm.thickness_mm
    axis: Point = (0, arm_mm / 2)
    if isinstance(rotor, FoldedRotor):
        sheet_mm, slope = rotor.section.thickness_mm, radians(rotor.section.angle_deg)
        axis = upwind_of(plan, axis, plan.blade.root_angle_deg, (arm_mm + sheet_mm) / 2)
    else:
        sheet_mm, slope = arm_mm, rotor.section.half_angle_rad
    depth_mm = section.depth_mm if isinstance(rotor, FoldedRotor) else rotor.section.radius_mm * (1 - cos(slope))
    edges_mm = depth_mm + sheet_mm / 2 * cos(slope) + twist_lift_mm(plan, section.chord_mm / 2, GAUGE_MM)
    angles = {
        r: round(plan.blade.angle_deg(r), 2) for r in gauge_radii_mm(plan, GAUGE_MM, rotor.corner_radius_mm + GAUGE_MM)
    }
    stations = [Station(r, angle, upwind_of(plan, axis, angle, edges_mm)) for r, angle in angles.items()]
    return stations + ([arm_station(plan, arm_mm)] if isinstance(rotor, FoldedRotor) else [])


def sheet_gauges(rotor: FoldedRotor | StripRotor, whole: Assembly) -> Jig:
    """The rotor lies face down on a stand, and the gauges slide under it on the same board."""
    plan, stations, arm_mm = rotor.plan, _sheet_stations(rotor), rotor.arm.thickness_mm
    length_mm = round_up(plan.blade.chord_mm + 2 * SLIDE_MM, 10)
    thin_ends = [station.point[1] + length_mm / 2 * tan(radians(station.angle_deg)) for station in stations]
    discs = ceil((max(thin_ends) + THINNEST_MM - arm_mm) / DISC_MM)
    board_z = arm_mm + discs * DISC_MM
    wedges = [
        Wedge(station.angle_deg, length_mm, round(board_z - z, 1 if station.angle_deg >= 3 else 2), station.where)
        for station, z in zip(stations, thin_ends, strict=True)
    ]
    gauges = angle_gauges(731, wedges, "stands on the board")
    disc, centres = stand_disc("739", 2 * int(plan.arms.flat_radius_mm - 1)), parts_named(whole, "hub-plate")

    def scene(caption: str, on_arm: bool, workpiece: Sequence[Placed], reach_mm: float) -> Scene:
        pieces = [Placed(disc, shift(z=z)) for z in (-DISC_MM, *(arm_mm + DISC_MM * n for n in range(discs)))]
        for part, wedge, station in zip(gauges, wedges, stations, strict=True):
            if station.on_arm == on_arm:  # slid along the board until it touches
                rise_mm, slope = board_z - station.point[1] - wedge.thin_mm, tan(radians(wedge.angle_deg))
                pieces.append(
                    placed_gauge(plan, part, wedge, station, rise_mm / slope if slope > 0.01 else length_mm / 2)
                )
        half = 0.65 * length_mm
        board = prop("board", block((-half, reach_mm + 30), (-half, half), (board_z, board_z + 18)), colour=BENCH)
        eye = (0.75, plan.hand * 0.6, -0.3)
        view = Scene(caption, tuple(pieces), tuple(workpiece), (Placed(board),), eye, MINUS_Z, 0.42 * reach_mm + 60)
        return view.about(0.5 * reach_mm, 0, board_z / 2)

    def scenes() -> tuple[Scene, ...]:
        blades = scene("The gauges under a blade", False, group_named(whole, "rotor").pieces(), plan.blade.radius_mm)
        plates = ([Placed(plate, shift(z=arm_mm / 2))] for plate in centres)
        return blades, *(scene("The gauge under an ear", True, plate, plan.arms.length_mm) for plate in plates)

    places = ", ".join(
        f"{part.number} at {mm(station.radius_mm)}"
        for part, station in zip(gauges, stations, strict=True)
        if not station.on_arm
    )
    ears = f"Before the blades go on, check each ear's flat end in the same way with {gauges[-1].number}."
    return Jig(
        "730",
        "blade-angle-gauges",
        "They check each blade's angle to the flat centre.",
        dict.fromkeys(gauges, 1) | {disc: discs + 1},
        parts_named(whole, "hub-plate", "blade", "rotor-strip"),
        (
            "Lay the rotor on the stand, with the blades' hollow sides down. Centre it, and clamp it with the last "
            "disc. The "
            "board is now parallel to the rotor plane.",
            f"Stand each gauge on the board, square to a blade, with its thin end under the leading edge: {places} mm "
            "from the axis, to the gauge's middle. Slide it along until it just touches, without lifting the blade.",
            f"It must touch both edges. A gap of {half_degree_text(plan.blade.chord_mm)} at one edge is 0.5°: at the "
            "leading "
            "edge the angle is too small, and at the trailing edge too large. Slacken the nut to turn to the next "
            "blade.",
            *([ears] if centres else []),
        ),
        scenes,
        step=STEP,
        bought=(
            Bought(
                1,
                f"Flat board or table, at least {round_up(plan.blade.radius_mm + 100, 50):g} × "
                f"{round_up(length_mm + 100, 50):g}, 18 thick",
            ),
            Bought(1, f"{screw_text(STAND_BOLT, (discs + 2) * DISC_MM + arm_mm + 4)} and two washers"),
        ),
        making=(
            f"Drill the board Ø{STAND_BOLT.clearance_mm:g} near one end, and stack {discs} discs on the screw as a "
            "stand. Let that end overhang the bench, and check the board with a straightedge.",
        ),
        printable=printable(gauges),
        source="KD 574 §5 checks root and tip with two angle jigs, which it does not draw." if not centres else "",
    )
