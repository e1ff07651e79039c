"""A bought generator: an envelope, with the sizes that the rotor is made to."""

from windwright.assemblies.advice import SHOULDER, sizes_to_compare
from windwright.assemblies.builds import GeneratorBuild
from windwright.assemblies.connections import connect
from windwright.assemblies.electrics import electrics
from windwright.cad.assembly import Assembly, Placed
from windwright.cad.product import Chapter, Step
from windwright.cad.views import Annotation, CentreLine, Linear, View, Y, Z, cross, reference
from windwright.calc.drives.asynchronous import GearedGenerator
from windwright.calc.drives.datasheet import DC_PER_AC, BoughtGenerator
from windwright.calc.mounts import END_GAP_MM, Flange, Shaft
from windwright.calc.turbine import Turbine
from windwright.parts.callouts import hole_ring
from windwright.parts.envelopes import datasheet_envelope, geared_envelope
from windwright.parts.keyed import SHAFT_KEYS, key

SHAFT_SIZES = {"Diameter of the shaft": "shaft.diameter_mm", "Its length from the shoulder": "shaft.length_mm"}
HAND_RPM = 60
COLLAR_SIZES = {"Diameter of the back collar; drawing 313 has its holes": "collar_mm"}
FLANGE_SIZES = {
    "Diameter of the raised face": "flange.diameter_mm",
    "Its height above the housing, at least": "flange.height_mm",
    "Tapped holes": "flange.bolts",
    "Their thread": "flange.bolt",
    "Their pitch circle": "flange.bolt_circle_mm",
    "Their usable depth, at least": "flange.depth_mm",
    "Diameter of the fixed shaft": "flange.shaft_diameter_mm",
    "Its free length": "flange.shaft_length_mm",
}


def _test_step(generator: BoughtGenerator | GearedGenerator, members: list[Placed]) -> Step:
    if isinstance(generator, GearedGenerator):
        turning = (
            "Lift the brake by hand, turn the slow shaft once round, and count the turns of the motor's fan. Then "
            "let the brake go. Bolt the generator down, and load a lever on the slow shaft with a spring balance or "
            "weights. Fill the gearbox with the oil that its maker gives for the position on the head."
        )
        tool = "spring balance"
        readings = (
            ("Turns of the motor for one of the shaft", f"{generator.gear_ratio:.1f} ±2 %"),
            ("The brake holds, at the slow shaft", f"{0.9 * generator.brake_nm:.0f} Nm or more"),
        )
    else:
        line_v = generator.sheet.open_v_per_rpm * HAND_RPM / DC_PER_AC
        turning = (
            "Clamp the generator, and crank it steadily with its leads apart. Measure the voltage between each pair "
            "without touching them: it can be dangerous. Then join all three: it must be hard to turn, and evenly so. "
            "If the voltage is "
            "outside its tolerance, correct the data sheet's figures in the design file."
        )
        tool = "tachometer"
        readings = (
            (f"Open AC voltage between two leads at {HAND_RPM} rpm", f"{line_v:.1f} V ±15 %, estimated"),
            ("That voltage on the three pairs", "equal within 3 %"),
        )
    return Step(
        "Test the generator",
        ("Do this as soon as it arrives, while it can still be sent back. Measure its winding at rest.", turning),
        added=tuple(members),
        eye=(0.7, 0.4, 0.6),
        up=Y,
        tools=("multimeter", "insulation tester", tool),
        readings=(
            ("Resistances between the three pairs of leads", "equal within 3 %"),
            ("Insulation to the housing, at 500 V", "10 MΩ or more"),
            *readings,
        ),
    )


def build_bought(turbine: Turbine, generator: BoughtGenerator | GearedGenerator) -> GeneratorBuild:
    seat = turbine.mount.seat
    if isinstance(generator, GearedGenerator):
        assert isinstance(seat, Shaft)
        part, held = geared_envelope("201", generator.spec, seat, turbine.support.frame.seat), "by its gearbox"
    else:
        part = datasheet_envelope("201", generator.sheet.spec, seat, turbine.support.frame.seat)
        held = "by its fixed shaft" if isinstance(seat, Flange) else "by its back collar"
    assert part.solid is not None
    box, members = part.solid.BoundingBox(), [Placed(part)]
    side: list[Annotation] = [
        CentreLine((box.zmin, 0), (box.zmax, 0)),
        reference((box.zmin, 0), (box.zmax, 0), "bottom"),
        reference((box.zmin, box.ymin), (box.zmin, box.ymax), "left"),
    ]
    face: list[Annotation] = [*cross(box.ymax)]
    if isinstance(seat, Flange):
        sizes, radius_mm = FLANGE_SIZES, seat.diameter_mm / 2
        face += hole_ring(
            seat.joint(turbine.rotor.arm.thickness_mm), seat.circle_mm, (seat.circle_key,), is_tapped=True
        )
        side.append(Linear((0, -radius_mm), (0, radius_mm), "right", (f"{seat.key}.diameter_mm",), "Ø{}"))
    else:
        collar = COLLAR_SIZES if isinstance(generator, BoughtGenerator) else {}
        sizes, radius_mm = SHAFT_SIZES | collar, seat.spec.diameter_mm / 2
        members.append(Placed(key("202", seat, part.number)))
        side += [
            Linear((-END_GAP_MM, -radius_mm), (-END_GAP_MM, radius_mm), "right", SHAFT_KEYS, "Ø{}"),
            Linear((-seat.hub_length_mm, radius_mm), (-END_GAP_MM, radius_mm), "top", ("generator.shaft.length_mm",)),
        ]
    views = (
        View("Seen from upwind", (0, 0), annotations=tuple(face)),
        View("Side; the rotor goes on the right", (0, 1), right=Z, up=Y, annotations=tuple(side)),
    )
    notes = (
        "Bought complete. This is an envelope: only what the rotor fits on is dimensioned. Compare it with the "
        "generator itself.",
    )
    assembly = Assembly("200", "generator", tuple(members), electrics(turbine), views, notes)
    step, hazards = connect(turbine, assembly)
    end = ""
    if isinstance(seat, Shaft):
        fixing = (
            f"a threaded end M{seat.spec.thread_mm:g}"
            if seat.spec.thread_mm
            else f"a tapped {seat.end.screw} hole in its end"
        )
        end = f" The shaft must have a key {seat.end.width_mm:g} × {seat.end.height_mm:g}, and {fixing}. {SHOULDER}"
    chapter = Chapter(
        "First buy the generator, and measure it",
        (
            f"The kit is for this generator: {part.stock}. Makers change their products, and the reports do not give "
            f"every size. Before any steel is cut, compare yours with the sizes below.{end}",
            "If one differs, put it in your design file under [generator], with the key in brackets, and make a new "
            "kit: windwright build FILE -o FOLDER.",
        ),
        sizes_to_compare(turbine, "generator", sizes),
    )
    mounting = f"Fix the generator to the head {held}. It weighs {part.mass_kg:.0f} kg."
    window = (box.zmin - 5, box.ymin - 5, max(box.zmax, 60) + 5, box.ymax + 5)
    return GeneratorBuild(
        assembly,
        (_test_step(generator, members),),
        (step,),
        chapter,
        hazards,
        f"The generator is held {held}.",
        mounting,
        window,
    )
