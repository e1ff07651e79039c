"""The double vane's spine, cross pipe and sheets."""

from math import cos, radians

import cadquery as cq

from windwright.assemblies.head.welds import double_vane_welds, pin_weld, spine_welds
from windwright.cad.assembly import Placed, shift, turn
from windwright.cad.views import MINUS_Z, Angle, Annotation, CentreLine, Linear, View, X, Y, Z
from windwright.calc.head.double_vane import ANGLE_DEG
from windwright.calc.head.frame import TILT_DEG, DoubleVaneFrame, arm_height_mm
from windwright.parts.head.arms import GUSSET_MM, cross_pipe, gusset, spine, vane_sheet
from windwright.parts.stock_shapes import plain_stretches


def _tilted(frame: DoubleVaneFrame) -> cq.Location:
    return shift(y=arm_height_mm(frame)) * turn(X, -TILT_DEG)


def seat_place(frame: DoubleVaneFrame) -> cq.Location:
    return _tilted(frame) * shift(
        0, frame.pipe.outer_mm / 2 + frame.seat.plate_mm + frame.seat.height_mm, frame.seat_ahead_mm
    )


def arm_pieces(frame: DoubleVaneFrame) -> tuple[Placed, ...]:
    level, sheet = _tilted(frame) * shift(z=-frame.behind_mm) * turn(X, TILT_DEG), vane_sheet("317", frame)
    return (
        Placed(spine("315", frame), _tilted(frame) * turn(Y, -90)),
        Placed(cross_pipe("316", frame), level),
        *(
            Placed(sheet, level * shift(side * 1000 * frame.head.arm_m) * turn(Y, side * (90 - ANGLE_DEG)))
            for side in (1, -1)
        ),
        *(_gussets(frame) if frame.has_gussets else ()),
    )


def _gussets(frame: DoubleVaneFrame) -> list[Placed]:
    part, middle = gusset("318", frame), _tilted(frame) * shift(z=frame.seat_ahead_mm + frame.gusset_mm)
    return [Placed(part, middle * turn(Y, angle) * shift(z=-GUSSET_MM / 2)) for angle in (0, 180)]


def frame_views(frame: DoubleVaneFrame) -> tuple[View, ...]:
    arm_mm, height_mm, size_mm = 1000 * frame.head.arm_m, arm_height_mm(frame), frame.pipe.outer_mm
    behind_mm, front_mm = frame.behind_mm * cos(radians(TILT_DEG)), frame.seat_ahead_mm + frame.seat.front_mm
    plan: tuple[Annotation, ...] = (
        CentreLine((0, -front_mm), (0, behind_mm)),
        Linear((0, behind_mm), (arm_mm, behind_mm), "top", text="{} ±3, each side"),
        Angle((arm_mm, behind_mm), 270, 270 - ANGLE_DEG, 700 * frame.head.side_m, text="{}° ±1°"),
        *double_vane_welds(frame),
    )
    side: tuple[Annotation, ...] = (
        CentreLine((0, -frame.bearing.length_mm), (0, height_mm + size_mm)),
        Angle((0, height_mm), 0, TILT_DEG, 1.2 * front_mm + 30, text="{}° ±0.5°"),
        pin_weld(frame),
        *spine_welds(frame),
    )
    window = (
        -behind_mm - size_mm,
        -frame.bearing.length_mm - 20,
        front_mm + 30,
        height_mm + size_mm + 0.1 * front_mm + 2 * frame.seat.half_mm,
    )
    breaks = plain_stretches([-arm_mm, 0, arm_mm], max(frame.seat.half_mm, 300 * frame.head.side_m) + size_mm)
    return (
        View("From above; wind from below", (0, 0), right=X, up=MINUS_Z, annotations=plan, breaks=breaks),
        View(
            "Section through the pin; wind from the right",
            (1, 0),
            "section",
            Z,
            Y,
            annotations=side,
            window=window,
            zoom=1,
        ),
    )
