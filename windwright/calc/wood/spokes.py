"""Welded spokes, clamped between a keyed hub and a disc (KD 579 §2)."""

from dataclasses import dataclass
from math import log, pi, sin

from windwright.calc.arms import CLAMP_BOLT
from windwright.calc.joints import Joint, polar, ring_angles_deg
from windwright.calc.ledger import Ledger, first_that
from windwright.calc.mounts import Shaft
from windwright.calc.plan import RotorPlan
from windwright.calc.strength import BladeLoads, FlatArm, allowable_mpa, sized_arm
from windwright.calc.wood.timber import Timber
from windwright.design.wood import SpokeHub
from windwright.errors import require
from windwright.stock.materials import BAR_STEELS, MATERIALS, material_for

HUB_STEEL = MATERIALS["S235"]
TAPPED_MM = 25
BEARING_BAND_MM = 10  # from the centre hole to where a spoke's inner end presses on the disc


@dataclass(frozen=True)
class Spokes:
    plan: RotorPlan
    arm: FlatArm
    shaft: Shaft
    blade_joint: Joint

    @property
    def diameter_mm(self) -> float:
        return 2 * self.plan.arms.flat_radius_mm

    @property
    def circle_mm(self) -> float:
        return self.diameter_mm - CLAMP_BOLT.washer_diameter_mm - 6

    @property
    def bolt_offset_deg(self) -> float:
        """Each spoke has two bolts, this far to either side of its centre line."""
        return 90 / self.plan.blade.count

    @property
    def bearing_radius_mm(self) -> float:
        return self.plan.arms.centre_hole_mm / 2 + BEARING_BAND_MM

    @property
    def moment_nm(self) -> float:
        arm, rpm = self.arm, self.arm.loads.rpm
        return arm.thrust_share(rpm) * arm.thrust_moment_nm + arm.carried.gyroscopic_nm(rpm, arm.loads.yaw_rate.value)

    @property
    def lever_n(self) -> float:
        """With no help from the welds, a spoke pivots on the hub's edge and its inner end lifts the disc."""
        return 1000 * self.moment_nm / (self.diameter_mm / 2 - self.bearing_radius_mm)

    @property
    def disc_factor(self) -> float:
        """Of a plate that rests on the bolt circle, with a ring load inside it."""
        ratio = min(self.bearing_radius_mm / (self.circle_mm / 2), 1)
        return 6 / (4 * pi) * (1.3 * -log(ratio) + 0.35 * (1 - ratio**2))

    def disc_stress_mpa(self, thickness_mm: float) -> float:
        return self.disc_factor * self.plan.blade.count * self.lever_n / thickness_mm**2

    @property
    def disc_mm(self) -> float:
        thick_enough = [size for size in HUB_STEEL.thicknesses_mm if size >= 0.8 * self.arm.thickness_mm] or [20.0]
        return first_that(thick_enough, lambda size: self.disc_stress_mpa(size) <= allowable_mpa(HUB_STEEL))

    @property
    def clamp_joint(self) -> Joint:
        angles = ring_angles_deg(2 * self.plan.blade.count, self.bolt_offset_deg)
        centres = tuple(polar(self.circle_mm / 2, angle) for angle in angles)
        grip_mm = self.disc_mm + self.arm.thickness_mm
        return Joint("rotor.hub.thickness_mm", CLAMP_BOLT, "hex", centres, grip_mm, "head", tapped_mm=TAPPED_MM)

    @property
    def end_joint(self) -> Joint | None:
        return self.shaft.end_joint(self.disc_mm + self.arm.thickness_mm)

    @property
    def centre_kg(self) -> float:
        solid_mm3 = self.diameter_mm**2 * (self.shaft.hub_length_mm + self.arm.thickness_mm + self.disc_mm)
        bore_mm3 = self.shaft.spec.diameter_mm**2 * self.shaft.hub_length_mm
        return pi / 4 * (solid_mm3 - bore_mm3) * 1e-9 * HUB_STEEL.density_kg_m3


def spoke_hub(spec: SpokeHub, timber: Timber, shaft: Shaft, loads: BladeLoads, ledger: Ledger) -> Spokes:
    plan, material = timber.plan, material_for("rotor.hub.material", spec.material, BAR_STEELS)
    flexible_mm = plan.blade.start_radius_mm + timber.bolts_mm[0] - plan.arms.flat_radius_mm
    arm = sized_arm(material, spec.thickness_mm, plan.arms, flexible_mm, timber.mass, loads, ledger)
    spokes = Spokes(plan, arm, shaft, timber.joint(arm.thickness_mm))
    offset_mm = spokes.circle_mm / 2 * sin(pi / 2 / plan.blade.count)
    require(
        CLAMP_BOLT.washer_diameter_mm / 2 <= offset_mm <= plan.arms.width_mm / 2 - CLAMP_BOLT.diameter_mm,
        "rotor.hub.diameter_mm",
        f"on a {spokes.diameter_mm:g} mm hub the clamping bolts come off the spokes, or touch each other",
    )
    _ = spokes.clamp_joint, spokes.end_joint  # reading a joint checks that it can be made
    return spokes
