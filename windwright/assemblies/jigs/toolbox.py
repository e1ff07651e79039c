"""Which jigs a turbine needs."""

from collections.abc import Iterator

from windwright.assemblies.jigs.airfoil import carving_templates
from windwright.assemblies.jigs.drilling import flange_jig, pipe_jig, sheet_root_jig, wood_root_jig
from windwright.assemblies.jigs.forming import camber_press, folding_jig
from windwright.assemblies.jigs.magnets import magnet_clamp, magnet_jig
from windwright.assemblies.jigs.sheet_gauges import sheet_gauges
from windwright.assemblies.jigs.welding import lattice_jig, spoke_jig
from windwright.assemblies.jigs.winders import coil_former, coil_winder
from windwright.assemblies.jigs.wood_gauges import wood_gauges
from windwright.cad.assembly import Assembly
from windwright.cad.jig import Jig
from windwright.calc.axial.electrical import Generator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.tower.lattice_forces import LatticeTower
from windwright.calc.turbine import Turbine
from windwright.calc.wood.rotor import WoodRotor
from windwright.calc.wood.spokes import Spokes


def build_jigs(turbine: Turbine, whole: Assembly) -> tuple[Jig, ...]:
    """`whole` is the turbine's assembly, whose parts are the workpieces."""
    return tuple(sorted(_jigs(turbine, whole), key=lambda jig: jig.number))


def _jigs(turbine: Turbine, whole: Assembly) -> Iterator[Jig]:
    generator, rotor, tower = turbine.generator, turbine.rotor, turbine.support.tower
    if isinstance(generator, Generator):
        yield magnet_jig(generator.machine, whole)
        yield coil_winder(generator, turbine.matching.top.rpm, whole)
        yield flange_jig(generator.machine.hub, whole)
    elif isinstance(generator, RadialGenerator):
        yield magnet_clamp(generator.machine, whole)
        yield coil_former(generator, whole)
    if isinstance(rotor, WoodRotor):
        yield wood_gauges(rotor, whole)
        yield carving_templates(rotor.timber, whole)
        yield wood_root_jig(rotor.timber, whole)
        if isinstance(rotor.hub, Spokes):
            yield spoke_jig(rotor.hub, whole)
    else:
        yield sheet_gauges(rotor, whole)
        if isinstance(rotor, FoldedRotor):
            yield folding_jig(rotor, whole)
            yield sheet_root_jig(rotor, whole)
        else:
            yield camber_press(rotor, whole)
    yield pipe_jig(turbine.support, whole)
    if isinstance(tower, LatticeTower):
        yield lattice_jig(tower.lattice, whole)
