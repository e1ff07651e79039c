"""How a rotor's drawing shows the holes for the generator's flange."""

from windwright.cad.views import Annotation
from windwright.calc.bicycle_hub import Hub
from windwright.calc.joints import Joint, ring_angles_deg
from windwright.calc.sheet_rotor.plan import RotorPlan
from windwright.parts.callouts import ORIGIN, bearing, hole, hole_ring


def flange_hole_annotations(plan: RotorPlan, joint: Joint, hub: Hub, reach_mm: float) -> tuple[Annotation, ...]:
    """The centre hole, and the ring of bolt holes with its angle from the first blade, drawn at `reach_mm`."""
    first_deg = min(angle % 360 for angle in ring_angles_deg(len(joint.centres)) if angle % 360)
    return (
        *bearing(0, first_deg, reach_mm),
        hole(ORIGIN, plan.centre_hole_mm, ("rotor.hub.centre_hole_mm",), " +0.1/0"),
        *hole_ring(joint, hub.spec.spoke_circle_mm, ("generator.hub.spoke_circle_mm",)),
    )
