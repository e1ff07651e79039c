"""A rotor of wooden blades on any hub that takes them."""

from dataclasses import dataclass
from math import cos, hypot, radians, sin

from windwright.calc.ear_plate import EarPlate, ear_arm
from windwright.calc.joints import Joint
from windwright.calc.ledger import Ledger
from windwright.calc.load_cases import Section
from windwright.calc.mounts import Flange, Mount, Shaft
from windwright.calc.pitch.hub import PitchHub, pitch_hub
from windwright.calc.pitch.mechanism import Mechanism
from windwright.calc.strength import BladeLoads, BladeMass, FlatArm
from windwright.calc.wood.spokes import Spokes, spoke_hub
from windwright.calc.wood.timber import Timber
from windwright.design import wood
from windwright.design.rotor import PlateHub, Rotor
from windwright.stock.woods import STRENGTH_OVER_ALLOWABLE

CLEARANCE_MM = 10


@dataclass(frozen=True)
class WoodRotor:
    timber: Timber
    hub: EarPlate | Spokes | PitchHub

    @property
    def arm(self) -> FlatArm:
        return self.hub.arm

    @property
    def blade_joint(self) -> Joint:
        return self.hub.blade_joint

    @property
    def blade_mass(self) -> BladeMass:
        return self.timber.mass

    @property
    def root_section(self) -> Section:
        """The weaker of the airfoil and the holed root. The allowable stress stands in for wood's fatigue limit."""
        timber, shape = self.timber, self.timber.airfoil
        edge_mm3 = shape.second_moments_mm4(*shape.centroid)[0] / (shape.x[-1] - shape.centroid[0])
        modulus_mm3, allowable_mpa = min(shape.modulus_mm3, timber.holed_modulus_mm3), timber.wood.bending_mpa
        return Section(
            shape.area_mm2, modulus_mm3, float(edge_mm3), STRENGTH_OVER_ALLOWABLE * allowable_mpa, allowable_mpa
        )

    @property
    def tip_deflection_mm(self) -> float:
        timber, blade = self.timber, self.timber.plan.blade
        own_mm = (
            self.arm.loads.thrust_n
            * (blade.radius_mm - blade.root_radius_mm) ** 3
            / (8 * timber.wood.modulus_mpa * timber.airfoil.inertia_mm4)
        )
        return self.arm.tip_back_mm(blade.radius_m) + own_mm

    @property
    def depth_mm(self) -> float:
        """How far a blade reaches behind the rotor's seat, at most."""
        blade, mechanism = self.timber.plan.blade, self.hub.mechanism if isinstance(self.hub, PitchHub) else None
        angle = radians(mechanism.end_deg if mechanism else blade.root_angle_deg)
        offset_mm = mechanism.axis_depth_mm + mechanism.blade_offset_mm if mechanism else 0
        return offset_mm + (blade.chord_mm - self.timber.axis_mm) * sin(angle) + self.timber.root.thickness_mm

    @property
    def swept_back_mm(self) -> float:
        if isinstance(self.hub, PitchHub) and (weight := self.hub.mechanism.weight):
            return max(self.depth_mm, self.hub.mechanism.axis_depth_mm + weight.distance_mm + weight.diameter_mm / 2)
        return self.depth_mm

    @property
    def mass_kg(self) -> float:
        """Blades, arms and hub; for the load on the shaft."""
        centre_kg = 0 if isinstance(self.hub, EarPlate) else self.hub.centre_kg
        return self.timber.plan.blade.count * self.arm.carried.mass_kg + centre_kg


def wood_rotor(
    spec: Rotor, timber: Timber, mechanism: Mechanism | None, mount: Mount, loads: BladeLoads, ledger: Ledger
) -> WoodRotor:
    plan, seat = timber.plan, mount.seat
    hub: EarPlate | Spokes | PitchHub
    if isinstance(spec.hub, PlateHub) and isinstance(seat, Flange):
        flexible_mm = plan.blade.start_radius_mm + timber.bolts_mm[0] - plan.arms.flat_radius_mm
        arm = ear_arm(spec.hub, plan, flexible_mm, timber.mass, loads, "S235", ledger)
        hub = EarPlate(plan, arm, seat, timber.joint(arm.thickness_mm))
    elif isinstance(spec.hub, wood.SpokeHub) and isinstance(seat, Shaft):
        hub = spoke_hub(spec.hub, timber, seat, loads, ledger)
    else:
        assert isinstance(spec.hub, wood.PitchHub) and isinstance(seat, Shaft) and mechanism
        hub = pitch_hub(spec.hub, mechanism, seat, loads, ledger)
    _require_clear(timber, mechanism, hub.arm.thickness_mm, mount)
    return WoodRotor(timber, hub)


def _require_clear(timber: Timber, mechanism: Mechanism | None, arm_mm: float, mount: Mount) -> None:
    """The root's end passes nearest to the generator, the more so when it is pitched."""
    plan, key = timber.plan, timber.plan.arms.length_key
    angle = radians(mechanism.end_deg if mechanism else plan.blade.root_angle_deg)
    axis_mm, offset_mm = (
        (mechanism.axis_depth_mm, mechanism.blade_offset_mm) if mechanism else (-arm_mm / 2, arm_mm / 2)
    )
    heads_mm = timber.root.thickness_mm + timber.strip.thickness_mm + timber.thread.diameter_mm
    back = [
        *zip(timber.root.x[::20].tolist(), timber.root.upper[::20].tolist(), strict=True),
        (timber.bolt_line_mm, heads_mm),
    ]
    for x, height_mm in (*back, (plan.blade.chord_mm, float(timber.root.upper[-1]))):
        along_mm, deep_mm = x - timber.axis_mm, offset_mm + height_mm
        radius_mm = hypot(plan.blade.start_radius_mm, along_mm * cos(angle) - deep_mm * sin(angle))
        reach_mm = axis_mm + along_mm * sin(angle) + deep_mm * cos(angle)
        mount.require_clear(key, "the blade's root", radius_mm, reach_mm, CLEARANCE_MM)
    if mechanism and (weight := mechanism.weight):
        inner_mm = mechanism.lever_radius_mm - weight.diameter_mm / 2
        mount.require_clear(key, "the balance weight", inner_mm, axis_mm + weight.arm_back_mm, CLEARANCE_MM)
