"""Calculate a whole design, in the order in which its parts depend on one another."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import hypot, inf, radians, sin

from windwright.calc.axial.electrical import Generator, wind_generator
from windwright.calc.axial.machine import Machine, axial_machine
from windwright.calc.bem.analysis import Analysis, analyse
from windwright.calc.bicycle_hub import bicycle_hub
from windwright.calc.drives.asynchronous import GearedGenerator, geared_generator, geared_mount
from windwright.calc.drives.datasheet import BoughtGenerator, bought_generator, datasheet_mount
from windwright.calc.drives.loads import rpm_at
from windwright.calc.drives.radial import RadialGenerator, radial_generator
from windwright.calc.drives.radial_machine import RadialMachine, radial_machine
from windwright.calc.drives.switchgear import Switchgear
from windwright.calc.head.seat import seat_for
from windwright.calc.head.side_vane import side_vane_head
from windwright.calc.head.yaw_bearing import bundle_mm
from windwright.calc.ledger import Dimension, Ledger
from windwright.calc.load_cases import Conditions, class_for, conditions
from windwright.calc.matching import Matching, match
from windwright.calc.mounts import Flange, Mount
from windwright.calc.performance import Performance, by_blade_elements, rotor_performance
from windwright.calc.pitch.mechanism import Mechanism, pitch_mechanism
from windwright.calc.pitch.regulation import Regulation, regulate, regulated
from windwright.calc.plan import RotorPlan, plan_rotor
from windwright.calc.safety import YawResponse, yaw_response
from windwright.calc.sheet_rotor.folded import FoldedRotor, folded_rotor
from windwright.calc.sheet_rotor.strip import StripRotor, strip_rotor
from windwright.calc.site import Climate, climate
from windwright.calc.strength import BladeLoads, blade_loads, yawing_nm
from windwright.calc.tower.support import Carried, Support, support
from windwright.calc.wood.rotor import WoodRotor, wood_rotor
from windwright.calc.wood.timber import wooden_blade
from windwright.design.combinations import require_buildable
from windwright.design.generator import AxialFluxGenerator
from windwright.design.loader import Design
from windwright.design.loads import BatteryLoad, GridLoad, InverterLoad, PumpLoad
from windwright.design.machines import AsynchronousGenerator, DatasheetGenerator, RadialFluxGenerator
from windwright.design.rotor import CamberedBlade, FoldedBlade, OnePieceHub, PlateHub, Rotor
from windwright.design.safety import PitchControl, SideVane
from windwright.design.schema import Spec
from windwright.design.wood import WoodBlade
from windwright.stock.electrical import CABLES

BLADE_CLEARANCE_MM = 10
AnyGenerator = Generator | BoughtGenerator | RadialGenerator | GearedGenerator
AnyRotor = FoldedRotor | StripRotor | WoodRotor


@dataclass(frozen=True)
class Turbine:
    """`performance` is the reports' `estimate`, or follows the blade-element `analysis`, as the design chooses.

    `regulation` is None unless the blades pitch.
    """

    design: Design
    plan: RotorPlan
    estimate: Performance
    analysis: Analysis
    performance: Performance
    yaw: YawResponse
    mount: Mount
    generator: AnyGenerator
    matching: Matching
    regulation: Regulation | None
    rotor: AnyRotor
    support: Support
    climate: Climate
    cases: Conditions
    dimensions: Mapping[str, Dimension]

    @property
    def switchgear(self) -> Switchgear | None:
        return _switchgear(self.generator, self.matching)


def _switchgear(generator: AnyGenerator, matching: Matching) -> Switchgear | None:
    """For a bought generator on a battery."""
    if not (isinstance(generator, BoughtGenerator) and isinstance(generator.load, BatteryLoad)):
        return None
    load = generator.load
    return Switchgear(matching.top.electric_w, load.battery_v, load.cable_m, generator, load, matching.runaway_rpm)


def _cable_mm(generator: AnyGenerator, matching: Matching) -> float:
    """What comes down through the yaw pin: three phases, two leads from a rectifier, or mains with an earth."""
    if gear := _switchgear(generator, matching):
        return bundle_mm(gear.cable, 3)
    return bundle_mm(generator.leads.cable, 2) if isinstance(generator, Generator) else bundle_mm(CABLES[1], 4)


def calculate(design: Design) -> Turbine:
    """Size what the design leaves open. Raises DesignError if it describes something that cannot exist."""
    spec, ledger = design.spec, Ledger(design)
    require_buildable(spec)
    machine, mount = _hardware(spec, ledger)
    plan = plan_rotor(spec.rotor, mount, ledger)
    estimate = rotor_performance(plan.blade, spec.rotor.assumptions, plan.drag_factor)
    analysis = analyse(plan.blade, plan.drag_factor)
    performance = by_blade_elements(estimate, analysis) if spec.rotor.method == "blade-element" else estimate
    side_vane = (
        side_vane_head(spec.safety, spec.rotor.diameter_mm, ledger) if isinstance(spec.safety, SideVane) else None
    )
    generator, yaw = _generator(spec, machine, performance, ledger), yaw_response(spec.safety, side_vane)
    matching = match(performance, generator.curve, yaw)
    if isinstance(generator, Generator):
        generator = replace(generator, leads=replace(generator.leads, power_w=matching.top.electric_w))

    mechanism = regulation = None
    thrust_wind_m_s = matching.top.axial_wind_m_s
    if isinstance(spec.safety, PitchControl) and isinstance(spec.rotor.blade, WoodBlade):
        mechanism = pitch_mechanism(spec.safety, spec.rotor.blade, plan, ledger)
        regulation = regulate(mechanism, analysis, generator.curve)
        matching = regulated(matching, mechanism, regulation, generator.curve, switch_off_rpm(generator))
        thrust_wind_m_s = yaw.rated_wind_m_s
    loads = blade_loads(
        performance, matching, thrust_wind_m_s, yaw.rated_wind_m_s, spec.rotor.assumptions.yaw_rate_rad_s
    )
    brake_nm = generator.brake_nm if isinstance(generator, GearedGenerator) else None
    if spec.site.wind_class:
        loads = replace(loads, binding=conditions(spec.site.wind_class, plan.blade, matching, brake_nm))
    rotor = _rotor(spec.rotor, plan, mechanism, mount, loads, ledger)
    carried = _carried(plan, rotor, generator, mount, _cable_mm(generator, matching))
    below = support(spec.tower, side_vane, carried, seat_for(generator, mount, carried.moment_nm), ledger)
    site = climate(spec.site, below.hub_height_m, ledger)
    cases = loads.binding or conditions(class_for(site.hub_wind_m_s), plan.blade, matching, brake_nm)
    overhang_mm = hypot(below.frame.rotor_ahead_mm, side_vane.eccentricity_mm if side_vane else 0)
    return Turbine(
        design,
        plan,
        estimate,
        analysis,
        performance,
        yaw,
        mount,
        generator,
        matching,
        regulation,
        rotor,
        below,
        site,
        replace(cases, overhang_m=overhang_mm / 1000),
        ledger.dimensions(),
    )


def _carried(plan: RotorPlan, rotor: AnyRotor, generator: AnyGenerator, mount: Mount, cable_mm: float) -> Carried:
    blade, arm = plan.blade, rotor.arm
    if isinstance(rotor, WoodRotor):
        tip_mm, swept_mm = rotor.depth_mm + rotor.tip_deflection_mm, rotor.swept_back_mm
    else:
        swept_mm = blade.chord_mm / 2 * sin(radians(blade.root_angle_deg))
        tip_mm = swept_mm + arm.tip_back_mm(blade.radius_m)
    length_mm = mount.body[0][0] + (
        generator.sheet.spec.length_mm if isinstance(generator, BoughtGenerator) else mount.axle.lever_mm
    )
    binding = None
    if cases := arm.loads.binding:
        on_shaft = cases.on_shaft(arm.carried.inertia, rotor.mass_kg, mount.axle.lever_mm / 1000)
        binding = cases, max(load.bending_nm for load in on_shaft)
    return Carried(
        blade,
        rotor.mass_kg + generator.mass_kg,
        blade.count * arm.loads.thrust_n,
        yawing_nm(arm, blade.count),
        length_mm,
        tip_mm,
        swept_mm,
        cable_mm,
        max(radius_mm for _, radius_mm in mount.body),
        binding,
    )


def _hardware(spec: Spec, ledger: Ledger) -> tuple[Machine | RadialMachine | None, Mount]:
    """The generator before its winding: all that the rotor has to fit."""
    match spec.generator:
        case AxialFluxGenerator() as axial:
            machine = axial_machine(axial, bicycle_hub(axial.hub), spec.rotor.diameter_mm, ledger)
            return machine, machine.mount
        case RadialFluxGenerator() as radial:
            motor = radial_machine(radial, ledger)
            return motor, motor.mount
        case DatasheetGenerator() as bought:
            return None, datasheet_mount(bought)
        case AsynchronousGenerator() as geared:
            return None, geared_mount(geared)


def _generator(spec: Spec, machine: Machine | RadialMachine | None, rotor: Performance, ledger: Ledger) -> AnyGenerator:
    generator, load = spec.generator, spec.load
    if isinstance(generator, AxialFluxGenerator) and isinstance(machine, Machine) and isinstance(load, BatteryLoad):
        return wind_generator(generator, machine, rotor.blade, load, ledger)
    if isinstance(machine, RadialMachine) and isinstance(load, PumpLoad | InverterLoad):
        return radial_generator(machine, load, rotor, ledger)
    if isinstance(generator, DatasheetGenerator) and isinstance(load, BatteryLoad | InverterLoad):
        return bought_generator(generator, load, rotor, ledger)
    assert isinstance(generator, AsynchronousGenerator) and isinstance(load, GridLoad)
    return geared_generator(generator, load, rotor, ledger)


def switch_off_rpm(generator: AnyGenerator) -> float:
    if isinstance(generator, RadialGenerator) and isinstance(generator.load, PumpLoad):
        return rpm_at(generator.load.max_hz, generator.machine.winding.poles)
    return inf


def _rotor(
    spec: Rotor, plan: RotorPlan, mechanism: Mechanism | None, mount: Mount, loads: BladeLoads, ledger: Ledger
) -> AnyRotor:
    if isinstance(spec.blade, WoodBlade):
        timber = mechanism.timber if mechanism else wooden_blade(spec.blade, plan, ledger)
        return wood_rotor(spec, timber, mechanism, mount, loads, ledger)
    blade, flange = plan.blade, mount.seat
    assert isinstance(flange, Flange)
    behind_mm = blade.chord_mm / 2 * sin(radians(blade.root_angle_deg))
    mount.require_clear(
        "rotor.blade.root_angle_deg", "the trailing edge", plan.arms.flat_radius_mm, behind_mm, BLADE_CLEARANCE_MM
    )
    if isinstance(spec.blade, FoldedBlade) and isinstance(spec.hub, PlateHub):
        return folded_rotor(spec.blade, spec.hub, plan, loads, flange, ledger)
    assert isinstance(spec.blade, CamberedBlade) and isinstance(spec.hub, OnePieceHub)
    return strip_rotor(spec.blade, spec.hub, plan, loads, flange, ledger)
