"""Annotations that several parts share."""

from math import atan2, degrees

from windwright.cad.profile import Circle, Point
from windwright.cad.sketch import along
from windwright.cad.views import Angle, Annotation, Callout, Keys, Note, mm
from windwright.calc.bicycle_hub import Hub
from windwright.calc.joints import Joint
from windwright.calc.sheet_rotor.plan import RotorPlan

ORIGIN: Point = (0, 0)
DEBURR = "Deburr all edges and holes."
ZONES = "Dotted lines (layer ZONE) only show where the forming changes: do not fold or etch them."
SPRING_BACK = (
    "The sheet springs back a long way, and may need several times the angle before it takes a set: go on in small "
    "steps, and measure with the lever released."
)


def hole(centre: Point, diameter_mm: float, keys: Keys = (), tolerance: str = "", purpose: str = "") -> Callout:
    remark = (Note(purpose, None),) if purpose else ()
    return Callout((centre,), (Note(f"Ø{mm(diameter_mm)}{tolerance}", keys), *remark), diameter_mm)


def hole_ring(joint: Joint, circle_mm: float, circle_keys: Keys) -> tuple[Annotation, ...]:
    """A ring of equally spaced holes: count, size, pitch circle and starting angle."""
    first_deg = min(round(degrees(atan2(y, x)), 2) % 360 for x, y in joint.centres)
    notes = (
        Note(f"{len(joint.centres)} × Ø{mm(joint.hole_mm)}, equally spaced"),
        Note(f"on Ø{mm(circle_mm)} ±0.1", circle_keys),
        Note(f"first at {first_deg:g}° to horizontal"),
    )
    return Circle(ORIGIN, circle_mm), Callout(joint.centres, notes, joint.hole_mm)


def flange_holes(plan: RotorPlan, joint: Joint, hub: Hub) -> tuple[Annotation, ...]:
    """The holes by which a rotor sits on the generator's flange."""
    return (
        hole(ORIGIN, plan.centre_hole_mm, ("rotor.hub.centre_hole_mm",), " +0.1/0"),
        *hole_ring(joint, hub.spec.spoke_circle_mm, ("generator.hub.spoke_circle_mm",)),
    )


def corner(count: int, radius_mm: float, centre: Point, direction_deg: float, keys: Keys = ()) -> Callout:
    """A rounded outside corner, whose arc is about `centre`."""
    note = Note(f"{count} × R{mm(radius_mm)}", keys)
    return Callout((along(centre, radius_mm, direction_deg),), (note,), direction_deg=direction_deg)


def sense(sign: float) -> str:
    """The word for a rotation that is right-handed (+) or left-handed (-) about the axis towards the eye."""
    return "anticlockwise" if sign > 0 else "clockwise"


def pitch_angle(trailing_edge: Point, angle_deg: float, hand: int, reach_mm: float, keys: Keys) -> Angle:
    """A chord's angle from the rotor plane, in a section seen from the tip with the wind coming from above."""
    level_deg = 180 if hand > 0 else 0
    return Angle(trailing_edge, level_deg, level_deg - hand * angle_deg, reach_mm, keys, "{}° ±0.5°")


def leading_edge(at: Point) -> Callout:
    return Callout((at,), (Note("Leading edge", None),))
