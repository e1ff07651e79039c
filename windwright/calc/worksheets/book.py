"""All worksheets of a turbine, in reading order."""

from windwright.calc.results import Results, apply_acceptances
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.turbine import Turbine
from windwright.calc.worksheets.blade import blade_worksheet
from windwright.calc.worksheets.charging import charging_worksheet
from windwright.calc.worksheets.magnetics import magnetics_worksheet
from windwright.calc.worksheets.matching import matching_worksheet
from windwright.calc.worksheets.performance import performance_worksheet, power_speed_worksheet
from windwright.calc.worksheets.sheet_blades import folded_worksheet, joints_worksheet, strip_worksheet
from windwright.calc.worksheets.strength import strength_worksheet
from windwright.calc.worksheets.winding import winding_worksheet

HEADLINE = (
    "rotor.diameter_mm",
    "rotor.chord_mm",
    "rotor.cp_max",
    "rotor.start_wind_m_s",
    "power.cut_in_m_s",
    "safety.rated_wind_m_s",
    "power.max_w",
    "power.max_rpm",
    "generator.turns",
    "generator.coil_resistance_ohm",
    "power.curve",
)


def write_up(turbine: Turbine) -> Results:
    spec, rotor, generator = turbine.design.spec, turbine.rotor, turbine.generator
    blade, machine = turbine.performance.blade, generator.machine
    joints = {
        "Rotor to hub": rotor.flange_joint,
        "Armature to hub": machine.armature_joint,
        "Coil core to stator": machine.core_joint,
        "Rectifier to stator": machine.rectifier_joint,
    }
    if isinstance(rotor, FoldedRotor):
        blade_sheet, thickness_key = folded_worksheet(rotor), "rotor.hub.thickness_mm"
        joints = {"Blade to hub plate": rotor.blade_joint, **joints}
    else:
        blade_sheet, thickness_key = strip_worksheet(rotor), "rotor.blade.thickness_mm"
    sheets = (
        blade_worksheet(blade, spec.rotor.stations),
        performance_worksheet(turbine.performance, spec.generator.sticking_torque_nm),
        power_speed_worksheet(turbine.performance, turbine.yaw, spec.safety.yaw_curve is not None),
        magnetics_worksheet(machine),
        winding_worksheet(generator),
        charging_worksheet(generator, turbine.matching),
        matching_worksheet(turbine),
        strength_worksheet(blade, rotor.arm, machine, thickness_key),
        blade_sheet,
        joints_worksheet(joints),
    )
    return Results(spec.name, apply_acceptances(sheets, spec.accept), turbine.dimensions, HEADLINE)
