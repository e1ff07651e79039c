"""A rotor of sheet metal. z = 0 is its seat on the generator's flange; the first blade points along x."""

from windwright.assemblies.builds import RotorBuild, front_view
from windwright.assemblies.painting import with_paint
from windwright.assemblies.store import Bolts, Store, spanners, tightening
from windwright.cad.assembly import Assembly, Placed, shift, turn
from windwright.cad.product import Step
from windwright.cad.views import View, X, Y, Z, mm
from windwright.calc.joints import ring_angles_deg
from windwright.calc.plan import RotorPlan
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.sheet_rotor.strip import StripRotor
from windwright.parts.folded_blade import folded_blade
from windwright.parts.hub_plate import hub_plate
from windwright.parts.rotor_strip import rotor_strip

BALANCE_SHARE = 0.001  # of the rotor's mass, at a tip


def build_sheet_rotor(rotor: FoldedRotor | StripRotor, store: Store) -> RotorBuild:
    middle = shift(z=rotor.arm.thickness_mm / 2)
    steps: tuple[Step, ...] = ()
    if isinstance(rotor, FoldedRotor):
        plate = Placed(hub_plate("101", rotor.hub), middle)
        blades, bolts = _blades(rotor, store)
        members, steps = (plate, *blades, *bolts.pieces), (_blade_step(rotor, plate, blades, bolts),)
        views = (front_view(rotor.plan), _joint_view(rotor))
    else:
        members = (Placed(rotor_strip("101", rotor), middle),)
        views = (
            front_view(rotor.plan),
            View("A blade's root; wind from above", (1, 0), "slice", Y, Z, rotor.plan.blade.root_radius_mm, zoom=2),
        )
    blade = rotor.plan.blade
    notes = (
        f"Blade angle from the rotor plane: {blade.root_angle_deg:g}° ±0.5° at {mm(blade.root_radius_mm)} from the "
        f"axis, and {blade.tip_angle_deg:g}° ±1° at the tip. The blades must match within 0.5°. The leading edges and "
        "the hollow sides face the wind.",
        "Balance the rotor by grinding a little off the heavy tip.",
    )
    assembly = with_paint(Assembly("100", "rotor", members, views=views, notes=notes), store)
    joint = rotor.hub.flange_joint if isinstance(rotor, FoldedRotor) else rotor.flange_joint
    return RotorBuild(
        assembly,
        (*steps, _truing_step(rotor.plan, assembly)),
        store.bolt(joint, shift(z=rotor.arm.thickness_mm)),
        (joint,),
        "Put the rotor on the front flange, hollow sides of the blades to the wind. Fit the screws from the front, "
        "with a washer under each head, and tighten them crosswise.",
        tracking_mm=3,
        hazard="The blades are thin metal, and cut.",
    )


def _blades(rotor: FoldedRotor, store: Store) -> tuple[tuple[Placed, ...], Bolts]:
    """Each blade lies on the upwind face of its ear, so that the thrust presses it on."""
    blade, plate_mm, sheet_mm = rotor.plan.blade, rotor.arm.thickness_mm, rotor.section.thickness_mm
    on_ear = (
        shift(z=plate_mm / 2)
        * turn(X, -rotor.plan.hand * blade.root_angle_deg)
        * shift(blade.start_radius_mm, 0, (plate_mm + sheet_mm) / 2)
    )
    part, frames = folded_blade("102", rotor), [turn(Z, angle) * on_ear for angle in ring_angles_deg(blade.count, 0)]
    bolts = store.bolt(rotor.blade_joint, *(frame * shift(z=sheet_mm / 2) for frame in frames))
    return tuple(Placed(part, frame) for frame in frames), bolts


def _joint_view(rotor: FoldedRotor) -> View:
    depth_mm = rotor.plan.blade.start_radius_mm + rotor.ears.overlap_mm / 2
    half = rotor.section.width_mm / 2 + 2
    title = "A blade's bolts in section, from its tip; wind from above"
    return View(title, (0, 1), "slice", Y, Z, depth_mm, window=(-half, -half, half, half), zoom=3)


def _blade_step(rotor: FoldedRotor, plate: Placed, blades: tuple[Placed, ...], bolts: Bolts) -> Step:
    lifted = tuple(Placed(piece.part, piece.location * shift(z=35)) for piece in blades)
    return Step(
        "Bolt the blades to the hub plate",
        (
            "Check the angle of each ear first, with the gauge that the next step shows.",
            "Lay each blade on an ear, hollow side away from the plate. Fit the screws from the hollow side, with a "
            "washer under each head and the nuts on the plate.",
            "Before you tighten them, set the blades so that their tips are equally far apart.",
        ),
        added=(plate, *lifted, *bolts.exploded(85, 30, 25)),
        eye=(0.35, -0.8, 0.6),
        close_up_mm=2.1 * rotor.ears.length_mm,
        tools=(*spanners(rotor.blade_joint), "tape measure"),
        figures=(tightening(rotor.blade_joint),),
        readings=(("Distances between tips", "equal within 2 mm"),),
    )


def _truing_step(plan: RotorPlan, rotor: Assembly) -> Step:
    blade = plan.blade
    return Step(
        "True and balance the rotor",
        (
            "Clamp the rotor on the gauges' stand, as told below. Measure the height of each tip's middle, and "
            "bend the sheet gently beside the centre until they agree.",
            "Measure each blade's angles with the gauges. Twist it a little "
            "more or less until they are right, and then check the heights again.",
            "Hang the rotor, lying flat, from a cord that leaves the exact middle of a plug in its centre hole, about "
            "10 mm above the sheet. Grind a little off the tip that sinks, far from the generator: its magnets would "
            "catch the dust.",
        ),
        added=(rotor,),
        eye=(0.35, -0.8, 0.6),
        tools=("plug and cord", "grinder"),
        readings=(
            ("Heights of the tips", "equal within 2 mm"),
            (f"Blade angle at {mm(blade.root_radius_mm)} mm from the axis", f"{blade.root_angle_deg:g}° ±0.5°"),
            ("Blade angle at the tip", f"{blade.tip_angle_deg:g}° ±1°; all blades within 0.5°"),
            ("Balance", f"{1000 * BALANCE_SHARE * rotor.mass_kg:.1f} g on the highest tip brings it down"),
        ),
    )
