"""A wooden rotor. Each blade lies behind its arm, flat side to the wind; the first points along x."""

import cadquery as cq

from windwright.assemblies.builds import RotorBuild, front_view
from windwright.assemblies.painting import with_paint
from windwright.assemblies.pitch.hub import build_pitch_hub
from windwright.assemblies.spokes import build_spokes
from windwright.assemblies.store import Bolts, Store, spanners, tightening
from windwright.cad.assembly import Assembly, Member, Placed, pieces_of, shift, turn
from windwright.cad.product import Step
from windwright.cad.views import View, X, Y, Z, mm
from windwright.calc.ear_plate import EarPlate
from windwright.calc.joints import Joint, ring_angles_deg
from windwright.calc.pitch.hub import PitchHub
from windwright.calc.wood.rotor import WoodRotor
from windwright.calc.wood.spokes import Spokes
from windwright.parts.hub_plate import hub_plate
from windwright.parts.keyed import shaft_nut
from windwright.parts.wood_blade import clamping_strip, wood_blade

TRACKING_SHARE = 0.002  # of the diameter
BALANCE_SHARE = 0.001  # of the blades' mass, at a tip


def build_wood_rotor(rotor: WoodRotor, store: Store) -> RotorBuild:
    hub, plan, thickness_mm = rotor.hub, rotor.timber.plan, rotor.arm.thickness_mm
    blade, members = plan.blade, tuple[Member, ...]()
    joint: Joint | None
    if isinstance(hub, PitchHub):
        members, steps, views = build_pitch_hub(hub, store)
        joint, face_mm = hub.end_joint, thickness_mm
    else:
        if isinstance(hub, Spokes):
            members, steps, views = build_spokes(hub, store)
            joint, face_mm = hub.end_joint, thickness_mm + hub.disc_mm
        else:
            members, steps, views = (Placed(hub_plate("101", hub), shift(z=thickness_mm / 2)),), (), ()
            joint, face_mm = hub.flange_joint, thickness_mm
        blades, blade_step = _blades(rotor, members, store)
        members, steps, views = (*members, *blades), (*steps, blade_step), (_joint_view(rotor), *views)
    supplies = ((store.locking_fluid(), 10),)
    angles = f"{blade.root_angle_deg:g}°" + (
        f" at the root and {blade.tip_angle_deg:g}° at the tip" if blade.root_angle_deg != blade.tip_angle_deg else ""
    )
    notes = (
        f"The blades' flat sides face the wind, at {angles} from the rotor plane, ±0.5°, leading edges forward.",
        "Wood shrinks: tighten the blades' bolts again after a month, and then every year. Renew any locking fluid "
        "then.",
        *_swept_zone(rotor),
    )
    assembly = with_paint(Assembly("100", "rotor", members, supplies, (front_view(plan), *views), notes), store)
    tracking_mm = round(TRACKING_SHARE * 2 * blade.radius_mm)
    if joint:
        fixings = store.bolt(joint, shift(z=face_mm))
    else:
        assert not isinstance(hub, EarPlate)
        fixings = Bolts((Placed(shaft_nut("190", hub.shaft), shift(z=face_mm)),), (), (), ())
    slack = (hub.halves_joint, hub.strip_joint) if isinstance(hub, PitchHub) else ()
    hazard = f"It weighs {assembly.mass_kg:.0f} kg, and a breeze turns it while you lift it."
    return RotorBuild(
        assembly,
        (*steps, _truing_step(rotor, assembly, tracking_mm)),
        fixings,
        (*slack, *([joint] if joint else [])),
        _mounting(rotor),
        tracking_mm,
        hazard,
    )


def _swept_zone(rotor: WoodRotor) -> tuple[str, ...]:
    if not (isinstance(rotor.hub, PitchHub) and (weight := rotor.hub.mechanism.weight)):
        return ()
    mechanism, radius_mm = rotor.hub.mechanism, weight.diameter_mm / 2
    inner_mm, back_mm = mechanism.lever_radius_mm - radius_mm, mechanism.axis_depth_mm + weight.distance_mm + radius_mm
    return (
        f"The balance weights sweep everything beyond {inner_mm:.0f} from the axis, up to {back_mm:.0f} behind the "
        "strip. Keep the head out of that.",
    )


def _mounting(rotor: WoodRotor) -> str:
    if isinstance(rotor.hub, EarPlate):
        return (
            "Put the plate on the generator's face, with the blades behind it. Fit the screws with their washers, turn "
            "the rotor to see that it is centred, and tighten them crosswise."
        )
    fixing = "screw in the shaft's end" if rotor.hub.end_joint else "nut on the shaft's end, with thread-locking fluid"
    mounting = (
        f"Grease the shaft, fit its key, and slide the hub on. Pull it against the shoulder with the {fixing}; do not "
        "hammer it. The hub must not touch the housing."
    )
    if isinstance(rotor.hub, PitchHub):
        return (
            f"Slacken the hub's six bolts. {mounting} Then tighten the halves' four bolts, the strip's two with fresh "
            "fluid, and last the screw in the shaft. Turn the rotor by hand with the blades at each stop: nothing "
            "may touch the head."
        )
    return mounting


def _blades(rotor: WoodRotor, centre: tuple[Member, ...], store: Store) -> tuple[tuple[Placed, ...], Step]:
    timber, joint, arm_mm = rotor.timber, rotor.blade_joint, rotor.arm.thickness_mm
    blade, back_mm, line_mm = timber.plan.blade, joint.grip_mm - arm_mm, joint.centres[0][1]
    on_arm = (
        shift(z=arm_mm / 2)
        * turn(X, -timber.plan.hand * blade.root_angle_deg)
        * shift(blade.start_radius_mm, 0, -arm_mm / 2)
    )
    frames = [turn(Z, angle) * on_arm for angle in ring_angles_deg(blade.count, 0)]
    wood, strip = wood_blade("102", timber), clamping_strip("103", timber)

    def placed(drawn_back_mm: float) -> tuple[Placed, ...]:
        behind: cq.Location = shift(0, line_mm, timber.strip.thickness_mm / 2 - back_mm - 2 * drawn_back_mm)
        return (
            *(Placed(wood, frame * shift(z=-drawn_back_mm)) for frame in frames),
            *(Placed(strip, frame * behind) for frame in frames),
        )

    bolts = store.bolt(joint, *(frame * shift(0, 2 * line_mm, -back_mm) * turn(X, 180) for frame in frames))
    gap_mm = blade.chord_mm / 3
    step = Step(
        "Bolt the blades on",
        (
            "Lay the centre face down. Put each blade on the back of an arm, flat side on the steel, and a clamping "
            "strip on the blade. Fit the bolts from the back, with a washer under each head, and the nuts on the arm.",
            "Before you tighten them, set the blades so that their tips are equally far apart. More than this torque "
            "crushes the wood.",
        ),
        added=(
            *(m for m in centre if len(centre) == 1),
            *placed(gap_mm),
            *bolts.exploded(3.2 * gap_mm, gap_mm / 2, gap_mm / 2),
        ),
        present=tuple(piece for member in centre if len(centre) > 1 for piece in pieces_of(member)),
        eye=(0.35, 0.8, -0.6),
        up=(0, 0, -1),
        close_up_mm=1.5 * blade.root_radius_mm,
        tools=(*spanners(joint), "tape measure"),
        figures=(tightening(joint),),
        readings=(("Distances between tips", f"equal within {TRACKING_SHARE * 2 * blade.radius_mm:.0f} mm"),),
    )
    return (*placed(0), *bolts.pieces), step


def _joint_view(rotor: WoodRotor) -> View:
    timber = rotor.timber
    reach_mm, depth_mm = (
        timber.plan.blade.chord_mm - timber.axis_mm + 5,
        timber.plan.blade.start_radius_mm + timber.bolts_mm[-1],
    )
    title = "A blade's outer bolt in section, from its tip; wind from above"
    return View(title, (0, 1), "slice", Y, Z, depth_mm, window=(-reach_mm, -reach_mm, reach_mm, reach_mm), zoom=3)


def _truing_step(rotor: WoodRotor, assembly: Assembly, tracking_mm: float) -> Step:
    blade = rotor.timber.plan.blade
    angle = (
        "Set it with the start stop."
        if isinstance(rotor.hub, PitchHub)
        else "Correct it with a thin, tapered shim of stainless steel between arm and blade."
    )
    return Step(
        "True and balance the rotor",
        (
            "Clamp the rotor's centre level, flat sides up. Measure the height of each tip, and shim under a root "
            "until they agree.",
            f"Measure each blade's angle with a gauge on its flat side. {angle}",
            "Indoors, fix the rotor on a mandrel that is stepped to fit its hub and its centre hole, and set that on "
            "two level rails, higher than a blade is long. Give a light blade more coats of paint until the rotor "
            "rests in any position. Never glue a weight in: it would fly out.",
        ),
        added=(assembly,),
        eye=(0.35, -0.8, 0.6),
        supplies=tuple(part for part, _ in assembly.supplies),
        tools=("spirit level", "mandrel and rails"),
        readings=(
            ("Heights of the tips", f"equal within {mm(tracking_mm)} mm"),
            ("Blade angle at the root", f"{blade.root_angle_deg:g}° ±0.5°"),
            ("Blade angle at the tip", f"{blade.tip_angle_deg:g}° ±0.5°"),
            (
                "Balance",
                f"{1000 * BALANCE_SHARE * blade.count * rotor.timber.mass.mass_kg:.0f} g on any level tip brings it "
                "down",
            ),
        ),
    )
