"""The whole turbine. The wind blows towards -z, y is up, and the origin is on the tower's axis at its top."""

from dataclasses import replace
from functools import partial

from windwright.assemblies import advice
from windwright.assemblies.axial.generator import build_axial
from windwright.assemblies.bought_generator import build_bought
from windwright.assemblies.builds import GeneratorBuild, rotation_marks
from windwright.assemblies.head.head import UPRIGHT, build_head
from windwright.assemblies.jigs.toolbox import build_jigs
from windwright.assemblies.mounting import generator_step, head_step, rotor_step
from windwright.assemblies.origins import origins
from windwright.assemblies.radial_generator import build_radial
from windwright.assemblies.sheet_rotor import build_sheet_rotor
from windwright.assemblies.siting import raising_step, running
from windwright.assemblies.store import Store
from windwright.assemblies.toolkit import toolkit
from windwright.assemblies.tower.lattice import build_lattice
from windwright.assemblies.tower.shared import GROUND_MM, TowerBuild
from windwright.assemblies.tower.tubular import build_tubular
from windwright.assemblies.wood_rotor import build_wood_rotor
from windwright.cad.assembly import Assembly, Member, shift, turn
from windwright.cad.product import Product
from windwright.cad.profile import Circle
from windwright.cad.views import MINUS_Z, View, X, Y, Z, reference
from windwright.calc.axial.electrical import Generator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.tower.joints import Foot
from windwright.calc.tower.lattice_forces import LatticeTower
from windwright.calc.tower.support import Support
from windwright.calc.turbine import Turbine
from windwright.calc.wood.rotor import WoodRotor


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
    members: tuple[Member, ...] = (rotor.assembly, generator.assembly, *rotor.fixings.pieces)
    head, tower = build_head(turbine.support, store), _tower(turbine.support, store)
    nacelle = Assembly("010", "rotor-and-generator", members, views=views, notes=(generator.held,), location=head.place)
    height_mm = turbine.support.tower.exposure.height_mm
    standing = replace(tower.assembly, location=shift(y=-height_mm) * UPRIGHT)
    x, y, z = head.place.toTuple()[0]
    ground_mm, radius_mm = -height_mm + GROUND_MM, turbine.plan.blade.radius_mm
    heights = (
        reference((0, -height_mm), (0, 0), "left", "{}, tower"),
        reference((0, ground_mm), (z, round(y)), "right", "{}, hub height"),
    )
    swept = (Circle((x, y), 2 * radius_mm), reference((x - radius_mm, y), (x + radius_mm, y), "top", "Ø{}"))
    overall = (
        View("From upwind", (0, 0), annotations=swept),
        View("Side; wind from the right", (0, 1), right=Z, up=Y, annotations=heights),
        View("From above; wind from below", (0, 2), right=X, up=MINUS_Z, zoom=1),
    )
    whole = Assembly("000", "wind-turbine", (nacelle, head.assembly, standing), views=overall)
    steps = (
        *generator.steps,
        *rotor.steps,
        *head.steps,
        *tower.steps,
        head_step(turbine, head, tower),
        generator_step(head, generator),
        *generator.last_steps,
        rotor_step(turbine, rotor, generator),
        raising_step(turbine, whole, tower.fixing),
    )
    chapters = (
        advice.safety(turbine, rotor, generator),
        origins(turbine),
        advice.ORDER,
        generator.first_chapter,
        toolkit(whole, steps, store.joints),
    )
    # Two level blades would hide the head behind them.
    turned = replace(
        nacelle,
        location=head.place * turn(Z, 0 if turbine.plan.blade.count > 2 else -20),
        members=(rotor.assembly, *rotor.fixings.pieces),
    )
    cover, tools = (
        (turned, replace(nacelle, members=(generator.assembly,)), head.assembly),
        partial(build_jigs, turbine, whole),
    )
    return Product(whole, steps, chapters, (-0.8, 0.3, 0.75), cover, running(turbine), tools)


def _tower(support: Support, store: Store) -> TowerBuild:
    if isinstance(support.foot, Foot):
        return build_tubular(support, support.foot, store)
    assert isinstance(support.tower, LatticeTower)
    return build_lattice(support, support.tower.lattice, support.foot, store)


def _generator(turbine: Turbine, store: Store) -> GeneratorBuild:
    if isinstance(turbine.generator, Generator):
        return build_axial(turbine, turbine.generator, store)
    if isinstance(turbine.generator, RadialGenerator):
        return build_radial(turbine, turbine.generator, store)
    return build_bought(turbine, turbine.generator)
