"""All worksheets of a turbine, in reading order."""

from collections.abc import Iterator

from windwright.calc.axial.electrical import Generator
from windwright.calc.drives.asynchronous import GearedGenerator
from windwright.calc.drives.datasheet import BoughtGenerator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.ear_plate import EarPlate
from windwright.calc.joints import Joint
from windwright.calc.pitch.hub import PitchHub
from windwright.calc.results import Results, Worksheet, apply_acceptances
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.sheet_rotor.strip import StripRotor
from windwright.calc.turbine import Turbine, switch_off_rpm
from windwright.calc.wood.rotor import WoodRotor
from windwright.calc.wood.spokes import Spokes
from windwright.calc.worksheets.asynchronous import geared_worksheet
from windwright.calc.worksheets.bem import bem_worksheet
from windwright.calc.worksheets.blade import blade_worksheet
from windwright.calc.worksheets.charging import charging_worksheet
from windwright.calc.worksheets.datasheet import datasheet_worksheet, switchgear_worksheet
from windwright.calc.worksheets.head import head_worksheet
from windwright.calc.worksheets.hubs import hub_worksheet
from windwright.calc.worksheets.joints import joints_worksheet
from windwright.calc.worksheets.load_cases import load_cases_worksheet
from windwright.calc.worksheets.magnetics import magnetics_worksheet
from windwright.calc.worksheets.matching import matching_worksheet
from windwright.calc.worksheets.performance import performance_worksheet, power_speed_worksheet
from windwright.calc.worksheets.pitch import pitch_worksheet
from windwright.calc.worksheets.radial import pump_worksheet, radial_worksheet
from windwright.calc.worksheets.sheet_blades import folded_worksheet, strip_worksheet
from windwright.calc.worksheets.site import site_worksheet
from windwright.calc.worksheets.spring import spring_worksheet
from windwright.calc.worksheets.strength import strength_worksheet
from windwright.calc.worksheets.tower import tower_worksheets
from windwright.calc.worksheets.unchosen import unchosen_worksheet
from windwright.calc.worksheets.winding import winding_worksheet
from windwright.calc.worksheets.wood import wood_worksheet
from windwright.design.loads import PumpLoad

HEADLINE = (
    "rotor.diameter_mm",
    "rotor.chord_mm",
    "rotor.cp_max",
    "rotor.start_wind_m_s",
    "power.cut_in_m_s",
    "safety.rated_wind_m_s",
    "power.max_w",
    "site.energy_kwh_year",
    "power.max_rpm",
    "rotor.runaway_rpm",
    "generator.turns",
    "generator.coil_resistance_ohm",
    "pitch.start_rpm",
    "load.design_wind_m_s",
    "power.curve",
)


def write_up(turbine: Turbine) -> Results:
    spec, rotor, blade = turbine.design.spec, turbine.rotor, turbine.plan.blade
    by_elements, sticking_nm = spec.rotor.method == "blade-element", spec.generator.sticking_torque_nm
    thickness_key = "rotor.blade.thickness_mm" if isinstance(rotor, StripRotor) else "rotor.hub.thickness_mm"
    wind = turbine.dimensions.get("site.mean_wind_m_s")
    wind_is_assumed = wind is not None and wind.origin == "sized" and not spec.site.histogram
    sheets = (
        blade_worksheet(blade, spec.rotor.stations),
        performance_worksheet(turbine.estimate, not by_elements, sticking_nm),
        bem_worksheet(turbine.analysis, turbine.estimate, by_elements, sticking_nm),
        power_speed_worksheet(turbine.performance, turbine.yaw, getattr(spec.safety, "yaw_curve", None) is not None),
        *unchosen_worksheet(turbine.dimensions),
        *_generator_sheets(turbine),
        matching_worksheet(turbine),
        site_worksheet(turbine.climate, turbine.matching, wind_is_assumed),
        strength_worksheet(blade, rotor.arm, turbine.mount.axle, rotor.mass_kg, thickness_key),
        *_rotor_sheets(turbine),
        joints_worksheet(_joints(turbine)),
        head_worksheet(turbine.support),
        *tower_worksheets(turbine),
        load_cases_worksheet(turbine),
    )
    return Results(spec.name, apply_acceptances(sheets, spec.accept), turbine.dimensions, HEADLINE)


def _generator_sheets(turbine: Turbine) -> Iterator[Worksheet]:
    rotor, matching = turbine.performance, turbine.matching
    match turbine.generator:
        case Generator() as axial:
            yield from (
                magnetics_worksheet(axial.machine),
                winding_worksheet(axial),
                charging_worksheet(axial, matching),
            )
        case BoughtGenerator() as bought:
            yield datasheet_worksheet(bought, rotor, matching)
        case RadialGenerator() as radial:
            yield radial_worksheet(radial, matching)
            if isinstance(radial.load, PumpLoad):
                yield pump_worksheet(radial, radial.load, rotor, matching)
        case GearedGenerator() as geared:
            yield geared_worksheet(geared, rotor, matching, turbine.rotor.mass_kg)
    if turbine.switchgear:
        yield switchgear_worksheet(turbine.switchgear)


def _rotor_sheets(turbine: Turbine) -> Iterator[Worksheet]:
    match turbine.rotor:
        case FoldedRotor() as folded:
            yield folded_worksheet(folded)
        case StripRotor() as strip:
            yield strip_worksheet(strip)
        case WoodRotor() as wooden:
            yield from (wood_worksheet(wooden), hub_worksheet(wooden, _largest_torque_nm(turbine)))
            if isinstance(wooden.hub, PitchHub) and turbine.regulation:
                yield from (
                    pitch_worksheet(
                        wooden.hub, turbine.regulation, turbine.analysis, switch_off_rpm(turbine.generator)
                    ),
                    spring_worksheet(wooden.hub),
                )


def _largest_torque_nm(turbine: Turbine) -> float:
    generator = turbine.generator
    if isinstance(generator, GearedGenerator):
        return generator.brake_nm
    # A short circuit's first jolt is taken as twice the largest steady torque.
    steady_nm = generator.straight_nm if isinstance(generator, BoughtGenerator) else 0
    return 2 * max(steady_nm, float(generator.curve.torque_nm(turbine.matching.top.rpm)))


def _joints(turbine: Turbine) -> dict[str, Joint | None]:
    rotor = turbine.rotor
    joints: dict[str, Joint | None] = {} if isinstance(rotor, StripRotor) else {"Blade to its arm": rotor.blade_joint}
    hub = rotor if isinstance(rotor, StripRotor) else rotor.hub
    if isinstance(hub, StripRotor | EarPlate):
        joints["Rotor to generator"] = hub.flange_joint
    elif isinstance(hub, Spokes):
        joints |= {"Disc and spokes to hub": hub.clamp_joint, "Rotor to shaft": hub.end_joint}
    else:
        joints |= {
            "Housing to strip": hub.housing_joint,
            "Lever to blade's shaft": hub.mechanism.lever_joint,
            "Balance weight": hub.mechanism.weight_joint,
            "Beam to strip": hub.beam_joint,
            "Halves of the hub": hub.halves_joint,
            "Strip to hub": hub.strip_joint,
            "Rotor to shaft": hub.end_joint,
        }
    if isinstance(turbine.generator, Generator):
        machine = turbine.generator.machine
        joints |= {
            "Armature to hub": machine.armature_joint,
            "Coil core to stator": machine.core_joint,
            "Rectifier to stator": machine.rectifier_joint,
        }
    return joints | turbine.support.joints
