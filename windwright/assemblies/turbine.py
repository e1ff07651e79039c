"""The whole turbine. The wind blows towards -z, y is up, and the origin is on the axis at the rotor's seat."""

from windwright.assemblies import advice
from windwright.assemblies.generator import build_generator
from windwright.assemblies.rotor import RotorBuild, build_rotor, rotation_marks
from windwright.assemblies.store import Store, spanners, tightening
from windwright.cad.assembly import Assembly, Member
from windwright.cad.product import Product, Step
from windwright.cad.views import View, Y, Z
from windwright.calc.turbine import Turbine
from windwright.parts.callouts import sense


def build_turbine(turbine: Turbine) -> Product:
    store, hub = Store(), turbine.generator.machine.hub
    rotor = build_rotor(turbine.rotor, hub, store)
    generator, generator_steps = build_generator(turbine.generator, store)
    machine = turbine.generator.machine
    reach_mm = max(machine.stator.corner_radius_mm, machine.armature.corner_radius_mm) + 2
    front_mm = hub.overhang_mm + hub.front_axle_mm + 3
    window = (front_mm - hub.axle_length_mm - 25, -reach_mm, front_mm, reach_mm)
    views = (
        View("Seen from upwind", (0, 0), annotations=rotation_marks(turbine.rotor.plan)),
        View("The centre in section; wind from the right", (0, 1), "section", Z, Y, window=window, zoom=3),
    )
    notes = ("Head, vane and tower are not part of this kit. The generator is held by the back end of its axle.",)
    members: tuple[Member, ...] = (rotor.assembly, generator, *rotor.flange_bolts.pieces)
    return Product(
        assembly=Assembly("000", "rotor-and-generator", members, views=views, notes=notes),
        steps=(
            *generator_steps,
            advice.bench_test(turbine, generator),
            *rotor.steps,
            _rotor_step(turbine, rotor, generator),
        ),
        chapters=(advice.scope(), advice.safety(turbine), advice.hub_first(turbine)),
        eye=(-0.8, 0.3, 0.75),
    )


def _rotor_step(turbine: Turbine, rotor: RotorBuild, generator: Assembly) -> Step:
    joint = turbine.rotor.flange_joint
    return Step(
        "Mount the generator and the rotor",
        (
            "Mount the head on its tower pipe; they are not in this kit.",
            "Take the axle nut and washer off; the magnets hold the stator. Put the axle through the head's bracket, "
            "with the rectifier clear of it, and tighten washer and nut again. Check the air gap once more.",
            "Put the rotor on the front flange, hollow sides of the blades to the wind. Fit the screws from the front, "
            "with a washer under each head, and tighten them crosswise.",
            "Turn the rotor past a fixed pointer, to see that its tips still track. Connect the battery before you let "
            "it run.",
        ),
        added=(rotor.assembly.lifted(70), *rotor.flange_bolts.exploded(135, 16, 25)),
        present=tuple(generator.pieces()),
        eye=(-0.8, 0.45, 0.6),
        up=Y,
        close_up_mm=1.2 * turbine.generator.machine.stator.across_flats_mm,
        tools=spanners(joint),
        figures=(
            tightening(joint),
            ("Rotation, seen from upwind", sense(-turbine.rotor.plan.hand)),
            ("Tips track within", "3 mm"),
        ),
    )
