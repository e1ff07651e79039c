"""The screws."""

from collections.abc import Mapping

from windwright.calc.joints import Joint
from windwright.calc.results import Column, Table, Worksheet

COLUMNS = (
    Column("joint", "Joint"),
    Column("grip_mm", "Grip (mm)", 1),
    Column("needed_mm", "Length needed (mm)", 1),
    Column("screw", "Screw"),
    Column("tapped_mm", "Room for thread (mm)"),
    Column("torque_nm", "Torque (Nm)", 1),
)


def joints_worksheet(joints: Mapping[str, Joint | None]) -> Worksheet:
    introduction = (
        "A screw is the shortest in stock that passes grip, washer and lock nut with one full thread to spare, or that "
        "enters a tapped hole by 1.2 diameters in steel and 2 in aluminium. The torque is 0.2·F·d, for a preload F of "
        "half the screw's proof load, or less where it presses on plastic or wood."
    )
    rows = [
        (name, joint.grip_mm, joint.needed_mm, joint.designation, joint.tapped_mm, joint.torque_nm)
        for name, joint in joints.items()
        if joint
    ]
    return Worksheet("Screws", (introduction, Table("joints", "Bolted joints", COLUMNS, rows)))
