"""The rotor. The wind blows towards -z; z = 0 is its seat on the hub's front flange; the first blade points along x."""

from dataclasses import dataclass

from windwright.assemblies.store import Bolts, Store, spanners, tightening
from windwright.cad.assembly import Assembly, Placed, shift, turn
from windwright.cad.product import Step
from windwright.cad.sketch import along
from windwright.cad.views import Arrow, Callout, Note, View, X, Y, Z, mm, reference
from windwright.calc.bicycle_hub import Hub
from windwright.calc.joints import ring_angles_deg
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.sheet_rotor.plan import RotorPlan
from windwright.calc.sheet_rotor.strip import StripRotor
from windwright.parts.callouts import ORIGIN, sense
from windwright.parts.folded_blade import folded_blade
from windwright.parts.hub_plate import hub_plate
from windwright.parts.rotor_strip import rotor_strip

BALANCE_SHARE = 0.001  # of the rotor's mass, at a tip


@dataclass(frozen=True)
class RotorBuild:
    """`flange_bolts` fix the rotor to the generator, so they are not members of its assembly."""

    assembly: Assembly
    steps: tuple[Step, ...]
    flange_bolts: Bolts


def build_rotor(rotor: FoldedRotor | StripRotor, hub: Hub, store: Store) -> RotorBuild:
    middle = shift(z=rotor.arm.thickness_mm / 2)
    steps: tuple[Step, ...] = ()
    if isinstance(rotor, FoldedRotor):
        plate = Placed(hub_plate("101", rotor, hub), middle)
        blades, bolts = _blades(rotor, store)
        members, steps = (plate, *blades, *bolts.pieces), (_blade_step(rotor, plate, blades, bolts),)
        views = (_front_view(rotor.plan), _joint_view(rotor))
    else:
        members = (Placed(rotor_strip("101", rotor, hub), middle),)
        views = (_front_view(rotor.plan), View("Seen from a tip; wind from above", (1, 0), right=Y, up=Z, zoom=2))
    blade = rotor.plan.blade
    notes = (
        f"Blade angle from the rotor plane: {blade.root_angle_deg:g}° ±0.5° at {mm(blade.root_radius_mm)} from the "
        f"axis, and {blade.tip_angle_deg:g}° ±1° at the tip. The blades must match within 0.5°. The leading edges and "
        "the hollow sides face the wind.",
        "Balance the rotor by grinding a little off the heavy tip.",
    )
    assembly = Assembly("100", "rotor", members, views=views, notes=notes)
    return RotorBuild(
        assembly,
        (*steps, _truing_step(rotor.plan, assembly)),
        store.bolt(rotor.flange_joint, shift(z=rotor.arm.thickness_mm)),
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


def rotation_marks(plan: RotorPlan) -> tuple[Arrow, Callout]:
    """For a view from upwind."""
    radius_mm, middle_deg = 0.62 * plan.blade.radius_mm, 180 / plan.blade.count
    reach_deg = plan.hand * 45 / plan.blade.count
    arrow = Arrow(ORIGIN, radius_mm, middle_deg + reach_deg, middle_deg - reach_deg)
    note = Note(f"Turns {sense(-plan.hand)}", ("rotor.rotation",))
    return arrow, Callout((along(ORIGIN, radius_mm, middle_deg),), (note,), direction_deg=middle_deg)


def _front_view(plan: RotorPlan) -> View:
    radius = reference(ORIGIN, (plan.blade.radius_mm, 0), "bottom", "{} to each tip")
    return View("Seen from upwind", (0, 0), annotations=(radius, *rotation_marks(plan)))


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
            "Lay each blade on an ear, hollow side away from the plate. Fit the screws from the hollow side, with a "
            "washer under each head and the nuts on the plate.",
            "Before you tighten them, set the blades so that their tips are equally far apart.",
        ),
        added=(plate, *lifted, *bolts.exploded(85, 30, 25)),
        eye=(0.35, -0.8, 0.6),
        close_up_mm=2.1 * rotor.ears.length_mm,
        tools=(*spanners(rotor.blade_joint), "tape measure"),
        figures=(
            ("Distances between tips", "equal within 2 mm"),
            tightening(rotor.blade_joint),
        ),
    )


def _truing_step(plan: RotorPlan, rotor: Assembly) -> Step:
    blade = plan.blade
    return Step(
        "True and balance the rotor",
        (
            "Clamp the rotor's centre level, hollow sides up, on a block. Measure the height of each tip's middle, and "
            "bend the sheet gently beside the centre until they agree.",
            "Measure each blade's angles with a gauge on a straightedge laid across its two edges. Twist it a little "
            "more or less until they are right, and then check the heights again.",
            "Hang the rotor, lying flat, from a cord that leaves the exact middle of a plug in its centre hole, about "
            "10 mm above the sheet. Grind a little off the tip that sinks, far from the generator: its magnets would "
            "catch the dust.",
        ),
        added=(rotor,),
        eye=(0.35, -0.8, 0.6),
        tools=("angle gauge", "straightedge", "spirit level", "plug and cord", "grinder"),
        figures=(
            ("Heights of the tips", "equal within 2 mm"),
            (f"Blade angle at {mm(blade.root_radius_mm)} mm from the axis", f"{blade.root_angle_deg:g}° ±0.5°"),
            ("Blade angle at the tip", f"{blade.tip_angle_deg:g}° ±1°; all blades within 0.5°"),
            ("Balance", f"{1000 * BALANCE_SHARE * rotor.mass_kg:.1f} g on the highest tip brings it down"),
        ),
    )
