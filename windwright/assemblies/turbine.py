"""The whole turbine. The wind blows towards -z, y is up, and the origin is on the axis at the rotor's seat."""

from windwright.assemblies import advice
from windwright.assemblies.axial.generator import build_axial
from windwright.assemblies.bought_generator import build_bought
from windwright.assemblies.builds import GeneratorBuild, RotorBuild, rotation_marks
from windwright.assemblies.radial_generator import build_radial
from windwright.assemblies.sheet_rotor import build_sheet_rotor
from windwright.assemblies.store import Store, spanners, tightening
from windwright.assemblies.wood_rotor import build_wood_rotor
from windwright.cad.assembly import Assembly, Member
from windwright.cad.product import Product, Step
from windwright.cad.views import View, X, Y, Z, mm
from windwright.calc.axial.electrical import Generator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.turbine import Turbine
from windwright.calc.wood.rotor import WoodRotor
from windwright.parts.callouts import sense


def build_turbine(turbine: Turbine) -> Product:
    store = Store()
    rotor = (
        build_wood_rotor(turbine.rotor, store)
        if isinstance(turbine.rotor, WoodRotor)
        else build_sheet_rotor(turbine.rotor, store)
    )
    generator = _generator(turbine, store)
    # Cutting a large assembly's solids is slow, and what lies behind the plane would only crowd the view.
    is_small = isinstance(turbine.generator, Generator)
    views = (
        View("Seen from upwind", (0, 0), annotations=rotation_marks(turbine.plan)),
        View(
            "The centre in section; wind from the right",
            (0, 1),
            "section" if is_small else "slice",
            Z,
            Y if is_small else X,
            window=generator.window,
            zoom=3,
        ),
    )
    notes = (f"Head, vane and tower are not part of this kit. {generator.held}",)
    members: tuple[Member, ...] = (rotor.assembly, generator.assembly, *rotor.fixings.pieces)
    return Product(
        assembly=Assembly("000", "rotor-and-generator", members, views=views, notes=notes),
        steps=(*generator.steps, *rotor.steps, _mounting_step(turbine, rotor, generator), *generator.last_steps),
        chapters=(advice.scope(turbine), advice.safety(turbine, rotor, generator), generator.first_chapter),
        eye=(-0.8, 0.3, 0.75),
    )


def _generator(turbine: Turbine, store: Store) -> GeneratorBuild:
    if isinstance(turbine.generator, Generator):
        return build_axial(turbine, turbine.generator, store)
    if isinstance(turbine.generator, RadialGenerator):
        return build_radial(turbine, turbine.generator, store)
    return build_bought(turbine, turbine.generator)


def _mounting_step(turbine: Turbine, rotor: RotorBuild, generator: GeneratorBuild) -> Step:
    x0, _, x1, reach_mm = generator.window
    lift_mm = max(70, 0.75 * reach_mm)
    return Step(
        "Mount the generator and the rotor",
        (
            "Mount the head on its tower; they are not in this kit.",
            generator.mounting,
            rotor.mounting,
            "Turn the rotor past a fixed pointer, to see that its tips still track. Connect the load before you let "
            "it run.",
        ),
        added=(rotor.assembly.lifted(lift_mm), *rotor.fixings.exploded(2 * lift_mm, 16, 25)),
        present=tuple(generator.assembly.pieces()),
        eye=(-0.8, 0.45, 0.6),
        up=Y,
        close_up_mm=max(2 * reach_mm, 0.8 * (x1 - x0)),
        tools=tuple(dict.fromkeys(tool for joint in rotor.joints for tool in spanners(joint))) or ("pin spanner",),
        figures=(
            *map(tightening, rotor.joints),
            ("Rotation, seen from upwind", sense(-turbine.plan.hand)),
            ("Tips track within", f"{mm(rotor.tracking_mm)} mm"),
        ),
    )
