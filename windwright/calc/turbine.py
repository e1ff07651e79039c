"""Calculate a whole design, in the order in which its parts depend on one another."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import radians, sin

from windwright.calc.axial.electrical import Generator, wind_generator
from windwright.calc.axial.machine import Machine, axial_machine
from windwright.calc.bicycle_hub import bicycle_hub
from windwright.calc.blade import Blade
from windwright.calc.generator_curve import Battery
from windwright.calc.ledger import Dimension, Ledger
from windwright.calc.matching import Matching, match
from windwright.calc.performance import Performance, rotor_performance
from windwright.calc.safety import YawResponse, side_vane_response
from windwright.calc.sheet_rotor.folded import FoldedRotor, folded_rotor
from windwright.calc.sheet_rotor.plan import plan_rotor
from windwright.calc.sheet_rotor.strip import StripRotor, strip_rotor
from windwright.calc.strength import blade_loads
from windwright.design.loader import Design
from windwright.design.rotor import CamberedBlade, FoldedBlade, OnePieceHub, PlateHub
from windwright.errors import require

BLADE_CLEARANCE_MM = 10


@dataclass(frozen=True)
class Turbine:
    design: Design
    performance: Performance
    yaw: YawResponse
    generator: Generator
    matching: Matching
    rotor: FoldedRotor | StripRotor
    dimensions: Mapping[str, Dimension]


def calculate(design: Design) -> Turbine:
    """Size what the design leaves open. Raises DesignError if it describes something that cannot exist."""
    spec, ledger = design.spec, Ledger(design)
    hub = bicycle_hub(spec.generator.hub)
    plan, ears = plan_rotor(spec.rotor, hub, ledger)
    performance = rotor_performance(plan.blade, spec.rotor.assumptions, plan.drag_factor)
    yaw = side_vane_response(spec.safety)

    machine = axial_machine(spec.generator, hub, spec.rotor.diameter_mm, ledger)
    _require_blade_clears(plan.blade, machine)
    generator = wind_generator(spec.generator, machine, plan.blade, Battery(spec.load.battery_v), ledger)
    matching = match(performance, generator.curve, yaw)

    loads = blade_loads(performance, matching, yaw.rated_wind_m_s, spec.rotor.assumptions.yaw_rate_rad_s)
    rotor: FoldedRotor | StripRotor
    match spec.rotor.blade, spec.rotor.hub:
        case FoldedBlade() as blade, PlateHub() as plate if ears:
            rotor = folded_rotor(blade, plate, plan, ears, loads, hub, ledger)
        case CamberedBlade() as strip, OnePieceHub() as centre:
            rotor = strip_rotor(strip, centre, plan, loads, hub, ledger)
    return Turbine(design, performance, yaw, generator, matching, rotor, ledger.dimensions())


def _require_blade_clears(blade: Blade, machine: Machine) -> None:
    """The trailing edge at the root leans back towards the generator's sheets."""
    behind_mm = blade.chord_mm / 2 * sin(radians(blade.root_angle_deg))
    require(
        behind_mm + BLADE_CLEARANCE_MM <= machine.hub.spec.flange_span_mm,
        "rotor.blade.root_angle_deg",
        f"the trailing edge reaches {behind_mm:.0f} mm back, too near to the armature sheet; lower this or "
        "rotor.blade.chord_mm, or raise generator.hub.flange_span_mm",
    )
