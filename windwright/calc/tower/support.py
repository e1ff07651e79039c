"""All that carries rotor and generator: the head, the tower under it, and the block under that."""

from dataclasses import dataclass, replace
from math import radians, sin

from windwright.calc.aero import AIR_DENSITY_KG_M3
from windwright.calc.blade import Blade
from windwright.calc.generator_curve import GRAVITY_M_S2
from windwright.calc.head.double_vane import PLATE_COEFFICIENT, DoubleVaneHead, double_vane_head
from windwright.calc.head.frame import TILT_DEG, Frame, SideVaneFrame, arm_height_mm, double_vane_frame, side_vane_frame
from windwright.calc.head.seat import Seat
from windwright.calc.head.side_vane import SideVaneHead
from windwright.calc.head.yaw_bearing import yaw_bearing
from windwright.calc.joints import Joint
from windwright.calc.ledger import Ledger, round_up
from windwright.calc.load_cases import Conditions, ultimate_mpa
from windwright.calc.tower.beam import leaning_factor
from windwright.calc.tower.erection import Erection, tubular_erection
from windwright.calc.tower.ground import CLEAR_OF_GROUND_MM, Block, concrete_block
from windwright.calc.tower.joints import Foot, ring_joint, tower_foot
from windwright.calc.tower.lattice_forces import LatticeTower
from windwright.calc.tower.lattice_sizing import Clevis, lattice_foot, lattice_tower
from windwright.calc.tower.tubular import Exposure, Tower, tubular_tower
from windwright.design import tower as specs
from windwright.errors import require
from windwright.stock.pipes import PIPE_STEEL

COVER_MM = 200  # of concrete, beside the steel that stands in it
YAW_CLEARANCE_MM = 3
GUST_ALLOWANCE = 1.42  # KD 579 §6.2 takes 1800 N for a thrust of 1265 N, to cover gusts and the vane
TURNED_AWAY = 0.5  # our estimate: a turbine that has turned out of a storm has this share of its blades' full drag


@dataclass(frozen=True)
class Carried:
    """Rotor and generator, as the head feels them. The rotor's parts reach `swept_back_mm` behind its seat.

    `binding` are the load cases of a named wind class, with their moment on the shaft as the head yaws.
    """

    blade: Blade
    mass_kg: float
    thrust_n: float
    yawing_nm: float
    length_mm: float
    tip_back_mm: float
    swept_back_mm: float
    cable_mm: float
    body_radius_mm: float
    binding: tuple[Conditions, float] | None = None

    @property
    def moment_nm(self) -> float:
        """On what holds the generator's back end: from yawing, and from a weight half the length ahead."""
        return self.yawing_nm + GRAVITY_M_S2 * self.mass_kg * self.length_mm / 2000


@dataclass(frozen=True)
class Support:
    """`wind_force_n` is our estimate of the force on the top, whatever the design states."""

    frame: Frame
    tower: Tower | LatticeTower
    foot: Foot | Clevis
    block: Block
    erection: Erection
    carried: Carried
    wind_force_n: float
    seat_moment_nm: float

    @property
    def head(self) -> SideVaneHead | DoubleVaneHead:
        return self.frame.head

    @property
    def hub_height_m(self) -> float:
        return (CLEAR_OF_GROUND_MM + self.tower.exposure.height_mm + arm_height_mm(self.frame)) / 1000

    @property
    def top_joints(self) -> tuple[Joint, ...]:
        """For each pipe, the screws that hold what stands in its top: the yaw bearing, or the pipe above."""
        pipes = self.tower.pipes
        inside_mm = (self.frame.bearing.bush_mm, *(pipe.outer_mm for pipe in pipes))
        return tuple(
            ring_joint(pipe, (pipe.inner_mm - size_mm) / 2) for pipe, size_mm in zip(pipes, inside_mm, strict=False)
        )

    @property
    def joints(self) -> dict[str, Joint]:
        tops = {f"Top of tower pipe {number}": joint for number, joint in enumerate(self.top_joints, 1)}
        if isinstance(self.tower, LatticeTower):
            tops |= {
                f"Under lattice section {number}": joint for number, joint in enumerate(self.tower.lattice.joints, 1)
            }
        return tops | {"Tower to foundation": self.foot.joint}

    @property
    def tower_radius_mm(self) -> float:
        """The widest that a blade passes."""
        tip_mm = self.tower.exposure.height_mm - self.carried.blade.radius_mm
        return max(section.pipe.outer_mm for section in self.tower.sections if section.top_mm >= tip_mm) / 2

    @property
    def tip_clearance_mm(self) -> float:
        tilted_mm = self.carried.blade.radius_mm * sin(radians(TILT_DEG))
        return self.frame.rotor_ahead_mm + tilted_mm - self.carried.tip_back_mm - self.tower_radius_mm

    @property
    def root_clearance_mm(self) -> float:
        return self.frame.rotor_ahead_mm - self.carried.swept_back_mm - self.tower.sections[0].pipe.outer_mm / 2


def support(
    spec: specs.TubularTower | specs.LatticeTower,
    side_vane: SideVaneHead | None,
    carried: Carried,
    seat: Seat,
    ledger: Ledger,
) -> Support:
    """Without a side vane, the rotor faces the storm on a double vane."""
    blade, diameter_mm = carried.blade, 2 * carried.blade.radius_mm
    cases, yawing_nm = carried.binding or (None, 0)
    storm_m_s, pipes = max(spec.storm_wind_m_s, cases.extreme_m_s if cases else 0), ledger.supply.pipes
    head = side_vane or double_vane_head(diameter_mm, carried.mass_kg, storm_m_s, pipes)
    blades_n = (
        PLATE_COEFFICIENT * AIR_DENSITY_KG_M3 / 2 * storm_m_s**2 * blade.count * blade.length_mm * blade.chord_mm / 1e6
    )
    storm_n = blades_n + head.storm_drag_n if isinstance(head, DoubleVaneHead) else TURNED_AWAY * blades_n
    force_n = max(GUST_ALLOWANCE * carried.thrust_n, storm_n, cases.tower_thrust_n if cases else 0)
    seat_nm = carried.yawing_nm + force_n * seat.height_mm / 1000
    frame: Frame
    if isinstance(head, SideVaneHead):
        # The generator's weight balances part of the arm's, but the pin must also carry the arm alone.
        bearing = yaw_bearing(
            max(head.weight_moment_nm, head.weight_moment_nm / 2 + carried.yawing_nm + force_n * diameter_mm / 50_000),
            carried.cable_mm,
        )
        frame = side_vane_frame(head, seat, bearing, seat_nm, round_up(force_n, 10))
    else:
        bearing = yaw_bearing(
            seat_nm + force_n * diameter_mm / 50_000 + GRAVITY_M_S2 * carried.mass_kg * head.overhang_m,
            carried.cable_mm,
        )
        frame = double_vane_frame(head, seat, bearing, seat_nm, carried.swept_back_mm, pipes)
    rule = "rotor, generator and head, estimated"
    top_kg = ledger.size("tower.top_mass_kg", spec.top_mass_kg, rule, lambda: round_up(carried.mass_kg + head.mass_kg))
    rule = f"{GUST_ALLOWANCE:g} times the thrust, or a storm's drag"
    top_force_n = ledger.size("tower.top_force_n", spec.top_force_n, rule, lambda: round_up(force_n, 10))
    rule, usual_mm = "4 m above the lowest tip, or 2 diameters", max(4000 + diameter_mm / 2, 2 * diameter_mm)
    height_mm = ledger.size("tower.height_mm", spec.height_mm, rule, lambda: round_up(usual_mm, 100))
    require(height_mm > diameter_mm / 2 + 300, "tower.height_mm", "the blades would hit the ground")
    exposure = Exposure(height_mm, top_kg, top_force_n, storm_m_s, spec.shear_exponent)
    if cases:
        limit_mpa = ultimate_mpa(PIPE_STEEL.yield_mpa)
        exposure = replace(exposure, sizing_mpa=limit_mpa, least_modulus_mm3=1000 * yawing_nm / limit_mpa)
    tower: Tower | LatticeTower
    foot: Foot | Clevis
    if isinstance(spec, specs.LatticeTower):
        tower = lattice_tower(spec, exposure, blade.radius_mm, bearing.bush_mm, ledger)
        foot, erection, steel_mm = lattice_foot(tower), tower.erection, 2 * tower.lattice.radius_mm + 100
    else:
        tower = tubular_tower(spec, exposure, bearing.bush_mm, ledger)
        erection = tubular_erection(tower)
        foot = tower_foot(tower, erection.hinge_n)
        steel_mm = foot.side_mm + 2 * foot.strip_mm
    moment_nm = leaning_factor(tower.buckling_factor) * tower.foot_moment_nm
    block = concrete_block(
        tower.mass_kg + top_kg, moment_nm, tower.shear_n, height_mm, steel_mm + 2 * COVER_MM, spec.soil_pressure_kpa
    )
    whole = Support(frame, tower, foot, block, erection, carried, force_n, seat_nm)
    if isinstance(frame, SideVaneFrame):
        screw_heads_mm = tower.sections[0].pipe.outer_mm / 2 + whole.top_joints[0].thread.diameter_mm
        short_mm = screw_heads_mm + YAW_CLEARANCE_MM - frame.nearest_pass_mm(carried.body_radius_mm)
        require(
            short_mm <= 0,
            "safety.vane.eccentricity_mm",
            f"the generator or its bracket would hit the tower's top as the head turns; add {short_mm + 1:.0f} mm or "
            "more",
        )
    return whole
