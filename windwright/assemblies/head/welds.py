"""The weld symbols on the sheet of a head's frame, each in the plane of the view that it is for."""

from math import cos, radians, sin, sqrt

from windwright.cad.profile import Point
from windwright.cad.views import Callout
from windwright.calc.head.double_vane import THICKNESS_MM
from windwright.calc.head.frame import TILT_DEG, DoubleVaneFrame, Frame, SideVaneFrame, arm_height_mm
from windwright.calc.head.seat import Clamps, Feet, Seat
from windwright.parts.welds import fillet


def pin_weld(frame: Frame) -> Callout:
    """Seen level, with the pin at x = 0."""
    top_mm, radius_mm = arm_height_mm(frame) + frame.pipe.outer_mm / 2, frame.bearing.pin_mm / 2
    return fillet(
        ((radius_mm, top_mm), (-radius_mm, top_mm)), "311 to 315 with 309L,\nabove and below", frame.pipe.wall_mm
    )


def _holder(seat: Seat, at: Point) -> tuple[Callout, ...]:
    if isinstance(seat.holder, Feet):
        return ()
    if isinstance(seat.holder, Clamps):
        return (fillet((at,), "313 to 312, on its free sides", seat.plate_mm, all_round=False),)
    joins = "313 to 312, behind; in front a bevel\nweld as large, ground flush"
    return (fillet((at,), joins, min(seat.plate_mm, seat.holder.thickness_mm), False),)


def holder_weld(frame: SideVaneFrame) -> tuple[Callout, ...]:
    """On the bracket's face, with the wind from the left."""
    seat, tilt = frame.seat, radians(TILT_DEG)
    front_mm = seat.front_mm - seat.middle_mm
    at = (-frame.pin_from_mm / sqrt(2) - front_mm * cos(tilt), arm_height_mm(frame) + front_mm * sin(tilt))
    return _holder(seat, at)


def side_vane_welds(frame: SideVaneFrame) -> tuple[Callout, ...]:
    """From above, with x along the arm from the pin."""
    inner, outer = frame.pipe, frame.head.pipes[1]
    radius_mm, step_mm = inner.outer_mm / 2, frame.head.lengths_mm[0] - frame.pin_from_mm
    slot = (frame.arm_end_mm - frame.slot_mm / 4, -outer.outer_mm / 2)
    return (
        fillet(((radius_mm - frame.pin_from_mm, -radius_mm),), "315 to 312", min(inner.wall_mm, frame.seat.plate_mm)),
        fillet(((step_mm, -outer.outer_mm / 2),), "317 to 316;\nseal 316 to 315", outer.wall_mm),
        fillet((slot,), "318 to 317,\nalong both slots", outer.wall_mm),
    )


def double_vane_welds(frame: DoubleVaneFrame) -> tuple[Callout, ...]:
    """From above, with the wind from below."""
    cross, arm_mm = frame.head.pipe, 1000 * frame.head.arm_m
    y = frame.behind_mm * cos(radians(TILT_DEG)) - cross.outer_mm / 2
    return (
        fillet(((frame.pipe.outer_mm / 2, y),), "316 to 315, both sides", min(cross.wall_mm, frame.pipe.wall_mm)),
        fillet(((-arm_mm, y),), "317 to 316, both ends", min(cross.wall_mm, THICKNESS_MM)),
    )


def spine_welds(frame: DoubleVaneFrame) -> tuple[Callout, ...]:
    """From the side, with the wind from the right."""
    seat, tilt = frame.seat, radians(TILT_DEG)

    def on_spine(along_mm: float, above_mm: float) -> Point:
        x, y = frame.seat_ahead_mm + along_mm, frame.pipe.outer_mm / 2 + above_mm
        return x * cos(tilt) - y * sin(tilt), arm_height_mm(frame) + x * sin(tilt) + y * cos(tilt)

    thinner_mm = min(frame.pipe.wall_mm, seat.plate_mm)
    return (
        fillet(
            (on_spine(seat.middle_mm, 0),),
            f"312{' and 318' * frame.has_gussets} to 315, both sides;\nfill the grooves first",
            thinner_mm,
            all_round=False,
        ),
        *_holder(seat, on_spine(seat.front_mm, seat.plate_mm)),
    )
