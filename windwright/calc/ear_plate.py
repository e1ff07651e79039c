"""A hub plate with a twisted ear for each blade, folded or wooden."""

from dataclasses import dataclass

from windwright.calc.joints import Joint
from windwright.calc.ledger import Ledger
from windwright.calc.mounts import Flange
from windwright.calc.plan import RotorPlan
from windwright.calc.strength import BladeLoads, BladeMass, FlatArm, sized_arm
from windwright.design.rotor import PlateHub
from windwright.stock.materials import material_for


@dataclass(frozen=True)
class EarPlate:
    """`blade_joint` is placed from where the blade's root edge crosses the ear's centre line, x outwards."""

    plan: RotorPlan
    arm: FlatArm
    flange: Flange
    blade_joint: Joint

    @property
    def flange_joint(self) -> Joint:
        return self.flange.joint(self.arm.thickness_mm)


def ear_arm(
    spec: PlateHub, plan: RotorPlan, flexible_mm: float, blade: BladeMass, loads: BladeLoads, usual: str, ledger: Ledger
) -> FlatArm:
    name = ledger.size("rotor.hub.material", spec.material, "as the report's rotor", lambda: usual)
    material = material_for("rotor.hub.material", name)
    return sized_arm(material, spec.thickness_mm, plan.arms, flexible_mm, blade, loads, ledger)
