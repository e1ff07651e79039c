"""Annotations that several parts share."""

from collections.abc import Sequence
from math import atan2, degrees

from windwright.cad.profile import Circle, Point
from windwright.cad.sketch import along
from windwright.cad.views import Angle, Annotation, Callout, CentreLine, Keys, Linear, Note, Side, mm
from windwright.calc.joints import Joint
from windwright.calc.mounts import Flange
from windwright.calc.plan import RotorPlan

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


def drilled(
    centres: Sequence[Point], diameter_mm: float, text: str | None = None, keys: Keys = ()
) -> tuple[Annotation, ...]:
    """Equal holes seen along their axes, with their centre marks; `text` replaces the plain diameter."""
    reach, count = diameter_mm / 2, f"{len(centres)} × " if len(centres) > 1 else ""
    marks = (CentreLine((x - dx, y - dy), (x + dx, y + dy)) for x, y in centres for dx, dy in ((reach, 0), (0, reach)))
    return *marks, Callout(tuple(centres), (Note(count + (text or f"Ø{mm(diameter_mm)} through"), keys),), diameter_mm)


def tapped(centres: Sequence[Point], joint: Joint) -> tuple[Annotation, ...]:
    return drilled(centres, joint.thread.diameter_mm, f"{joint.thread.name}, thread {joint.tapped_mm:g} deep")


def spacing(pair: Sequence[Point], side: Side) -> Linear:
    """Between two holes that must meet those of another part."""
    return Linear(pair[0], pair[1], side, text="{} ±0.1")


def overall(x: Point, y: Point, x_keys: Keys = (), y_keys: Keys = ()) -> tuple[Linear, Linear]:
    """Length and height of an outline that spans these two ranges."""
    return Linear((x[0], y[0]), (x[1], y[0]), "bottom", x_keys), Linear((x[0], y[0]), (x[0], y[1]), "left", y_keys)


def hole_ring(joint: Joint, circle_mm: float, circle_keys: Keys, is_tapped: bool = False) -> tuple[Annotation, ...]:
    """A ring of equally spaced holes: count, size, pitch circle and starting angle."""
    first_deg = min(round(degrees(atan2(y, x)), 2) % 360 for x, y in joint.centres)
    size = f"{joint.thread.name} × {joint.tapped_mm:g} deep" if is_tapped else f"Ø{mm(joint.hole_mm)}"
    notes = (
        Note(f"{len(joint.centres)} × {size}, equally spaced"),
        Note(f"on Ø{mm(circle_mm)} ±0.1", circle_keys),
        Note(f"first at {first_deg:g}° to horizontal"),
    )
    return Circle(ORIGIN, circle_mm), Callout(joint.centres, notes, joint.hole_mm)


def flange_holes(plan: RotorPlan, joint: Joint, flange: Flange) -> tuple[Annotation, ...]:
    """The holes by which a rotor sits on the generator's flange."""
    return (
        hole(ORIGIN, plan.arms.centre_hole_mm, ("rotor.hub.centre_hole_mm",), " +0.1/0"),
        *hole_ring(joint, flange.circle_mm, (flange.circle_key,)),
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
