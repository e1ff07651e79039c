"""The pipes of a head's frame. Each lies along x, with the yaw pin, or the spine, at x = 0."""

from math import cos, radians, sin, tan

from windwright.cad.part import Part
from windwright.cad.profile import Profile, rectangle
from windwright.cad.purchase import End
from windwright.cad.solids import block, bore
from windwright.cad.views import MINUS_Z, Callout, CentreLine, Linear, Note, View, X, Y, Z, mm
from windwright.calc.head.double_vane import ANGLE_DEG, THICKNESS_MM
from windwright.calc.head.frame import ARM_DEG, TILT_DEG, DoubleVaneFrame, SideVaneFrame
from windwright.parts.callouts import ORIGIN, drilled, overall
from windwright.parts.stock_shapes import beyond, flat_part, pipe_part, pipe_sizes, pipe_solid, plain_stretches


def inner_pipe(number: str, frame: SideVaneFrame) -> Part:
    pipe, start_mm, pin_mm = frame.pipe, -frame.pin_from_mm, frame.bearing.pin_mm
    end_mm, size_mm = start_mm + frame.head.lengths_mm[0], pipe.outer_mm
    solid = pipe_solid(pipe, start_mm - size_mm, end_mm).cut(
        beyond((start_mm, 0, 0), (-1, 0, 1), size_mm), bore(pin_mm, (0, -size_mm, 0), Y, 2 * size_mm)
    )
    annotations = (
        *pipe_sizes(pipe, start_mm, end_mm),
        Linear((start_mm, 0), ORIGIN, "top", decimals=0),
        *drilled([ORIGIN], pin_mm, f"Ø{mm(pin_mm)} through both walls"),
        Callout(((start_mm - size_mm / 4, size_mm / 4),), (Note(f"Cut at {ARM_DEG}°"),)),
    )
    view = View(
        "From above", (0, 0), right=X, up=MINUS_Z, annotations=annotations, breaks=plain_stretches([0, end_mm], size_mm)
    )
    return pipe_part(
        number,
        "inner-arm-pipe",
        pipe,
        solid,
        end_mm - start_mm + size_mm / 2,
        (view,),
        "The cut end is parallel to the hole: both stand upright. Lengths are on the axis.",
        ends=(End(ARM_DEG), End()),
    )


def outer_pipe(number: str, frame: SideVaneFrame) -> Part:
    pipe, end_mm, half = frame.head.pipes[1], frame.arm_end_mm, frame.hinges.strip_mm[1] / 2
    start_mm, slot_mm, size_mm = end_mm - frame.outer_mm, end_mm - frame.slot_mm, pipe.outer_mm
    solid = pipe_solid(pipe, start_mm, end_mm).cut(block((slot_mm, end_mm), (-half, half), (-size_mm, size_mm)))
    annotations = (
        *pipe_sizes(pipe, start_mm, end_mm),
        Linear((slot_mm, half), (end_mm, size_mm / 2), "top"),
        Linear((end_mm, -half), (end_mm, half), "right", text="{} +0.5/0"),
    )
    view = View("Side", (0, 0), annotations=annotations, breaks=plain_stretches([start_mm, slot_mm], size_mm))
    return pipe_part(
        number,
        "outer-arm-pipe",
        pipe,
        solid,
        frame.outer_mm,
        (view,),
        "Slot both walls for the vane's strip. Drill a drain hole in the underside if you close the end.",
    )


def spine(number: str, frame: DoubleVaneFrame) -> Part:
    """x points upwind."""
    pipe, cross_mm, pin_mm, size_mm = frame.pipe, frame.head.pipe.outer_mm, frame.bearing.pin_mm, frame.pipe.outer_mm
    start_mm, end_mm, tilt = (
        -frame.behind_mm - round(cross_mm),
        frame.seat_ahead_mm + frame.seat.front_mm,
        radians(TILT_DEG),
    )
    upright = (sin(tilt), cos(tilt), 0.0)
    solid = pipe_solid(pipe, start_mm, end_mm).cut(
        bore(pin_mm, (-size_mm * upright[0], -size_mm * upright[1], 0), upright, 2 * size_mm),
        bore(cross_mm, (-frame.behind_mm, 0, -size_mm), Z, 2 * size_mm),
    )
    annotations = (
        *pipe_sizes(pipe, start_mm, end_mm),
        CentreLine((-size_mm / 2 * tan(tilt), -size_mm / 2), (size_mm / 2 * tan(tilt), size_mm / 2)),
        Linear((-frame.behind_mm, 0), ORIGIN, "top"),
        Linear(ORIGIN, (end_mm, size_mm / 2), "top"),
        *drilled([(-frame.behind_mm, 0)], cross_mm),
        Callout(((0, -size_mm / 2),), (Note(f"Ø{mm(pin_mm)} through, leaning {TILT_DEG}°"),)),
    )
    view = View("Side; the rotor is on the right", (0, 0), annotations=annotations, hidden_lines=True)
    note = (
        f"The pin's hole is square to the cross pipe's, and leans {TILT_DEG}° with its top towards the rotor, so that "
        "the rotor's end is the higher."
    )
    return pipe_part(number, "spine", pipe, solid, end_mm - start_mm, (view,), note)


def cross_pipe(number: str, frame: DoubleVaneFrame) -> Part:
    """z points upwind."""
    pipe, end_mm, angle = frame.head.pipe, 1000 * frame.head.arm_m, radians(ANGLE_DEG)
    size_mm = pipe.outer_mm
    solid = pipe_solid(pipe, -end_mm - size_mm, end_mm + size_mm).cut(
        *(beyond((side * end_mm, 0, 0), (side * cos(angle), 0, sin(angle)), size_mm) for side in (1, -1))
    )
    annotations = (
        *pipe_sizes(pipe, -end_mm, end_mm),
        Callout(((-end_mm, 0),), (Note(f"Both ends cut at {ANGLE_DEG}°"),)),
    )
    view = View(
        "From above; the wind comes from below",
        (0, 0),
        right=X,
        up=MINUS_Z,
        annotations=annotations,
        breaks=plain_stretches([-end_mm, end_mm], 2 * size_mm),
    )
    return pipe_part(
        number,
        "cross-pipe",
        pipe,
        solid,
        2 * end_mm + size_mm * tan(angle),
        (view,),
        "The short side faces the wind. If no pipe is this long, a few centimetres less does no harm.",
        ends=(End(ANGLE_DEG), End(ANGLE_DEG)),
    )


def vane_sheet(number: str, frame: DoubleVaneFrame) -> Part:
    half = 500 * frame.head.side_m
    note = "Its middle is welded on an end of the cross pipe."
    return flat_part(
        number,
        "vane-sheet",
        Profile(rectangle(-half, half, 2 * half)),
        THICKNESS_MM,
        overall((-half, half), (-half, half)),
        note,
    )
