"""The tubular tower, on its two strips."""

from windwright.assemblies.store import Store
from windwright.assemblies.tower.shared import (
    GROUND_MM,
    TowerBuild,
    collar_step,
    foundation,
    radial_bolts,
    ring_depths_mm,
    strip_end_mm,
    tower_assembly,
)
from windwright.cad.assembly import Assembly, Member, Placed, shift, turn
from windwright.cad.product import Step
from windwright.cad.views import View, X, Y, Z, reference
from windwright.calc.tower.ground import Block
from windwright.calc.tower.joints import Foot, ring_thickness_mm
from windwright.calc.tower.support import Support
from windwright.parts.head.bearing import housing_bolt_mm
from windwright.parts.tower import anchor_rod, base_plate, foundation_strip, tower_pipe, tower_ring

NAMES = {
    1: ("tower",),
    2: ("upper", "lower"),
    3: ("upper", "middle", "lower"),
    4: ("upper", "second", "third", "lower"),
}


def build_tubular(support: Support, foot: Foot, store: Store) -> TowerBuild:
    tower, joints, overlap_mm = support.tower, support.top_joints, foot.overlap_mm
    names, last = NAMES[len(tower.sections)], len(tower.sections) - 1
    members: list[Member] = []
    views = [
        View("Side", (0, 0), right=X, up=Z, annotations=(reference((0, 0), (0, tower.exposure.height_mm), "left"),))
    ]
    steps: list[Step] = []
    for index, (section, name, joint) in enumerate(zip(tower.sections, names, joints, strict=True)):
        depths = ring_depths_mm(joint, overlap_mm) if index else (housing_bolt_mm(joint),)
        part = tower_pipe(
            f"4{index}1", f"{name}-pipe", section.pipe, section.length_mm, joint, depths, "tower.stock_length_mm"
        )
        pipe, bottom_mm = Placed(part, shift(z=section.top_mm) * turn(Y, 90)), section.top_mm - section.length_mm
        if index < last:
            below, lower = joints[index + 1], tower.pipes[index + 1]
            part = tower_ring(f"4{index}2", f"{name}-ring", section.pipe, lower, below)
            thickness_mm, reach_mm, depth_mm, title = (
                ring_thickness_mm(below),
                lower.outer_mm / 2,
                0.0,
                f"Joint {index + 1}",
            )
        else:
            below, part = None, base_plate(f"4{index}2", foot)
            thickness_mm, reach_mm, depth_mm, title = (
                foot.plate_mm,
                foot.side_mm / 2 + 20,
                foot.pitch_mm / 2,
                "The foot",
            )
        collars = tuple(Placed(part, shift(z=z)) for z in (bottom_mm, bottom_mm + overlap_mm - thickness_mm))
        members += [pipe, *collars]
        if index:
            members += radial_bolts(store, joint, section.pipe, *(section.top_mm - depth for depth in depths)).pieces
        window = (-reach_mm - 40, bottom_mm - 40, reach_mm + 40, bottom_mm + overlap_mm + 40)
        views.append(View(title, (index + 1, index + 1), "slice", Y, Z, depth_mm, window=window, zoom=4))
        steps.append(collar_step(pipe, collars, bottom_mm, overlap_mm, below))
    ground, ground_step = _foundation(support.block, foot)
    faces = (turn(Z, angle) * shift(0, -foot.side_mm / 2 - foot.strip_mm) * turn(X, 90) for angle in (0, 180))
    members += [ground, *store.bolt(foot.joint, *faces).pieces]
    return TowerBuild(
        tower_assembly(members, len(names), views, store),
        (ground_step, *steps),
        "Hinge the tower's lower base plate between the strips, on the two bolts on the side where it lies; leave them "
        "half a turn slack.",
        "Fit the other six bolts, and tighten all eight before you slacken any rope.",
    )


def _foundation(block: Block, foot: Foot) -> tuple[Assembly, Step]:
    half, bottom_mm = foot.side_mm / 2, strip_end_mm(block)
    note = "Face it to the width of the base plates. It is welded between the strips, and anchors them in the concrete."
    strip, rod = (
        foundation_strip("491", foot, bottom_mm),
        anchor_rod("492", "distance-rod", foot.side_mm, "+0.3/0", note),
    )
    standing, rods_mm = (
        turn(X, 90) * turn(Z, 90),
        (GROUND_MM - 150, bottom_mm + 60),
    )  # x up, and the thickness towards -y
    steel = (
        *(Placed(strip, turn(Z, angle) * shift(0, -half) * standing) for angle in (0, 180)),
        *(Placed(rod, shift(0, half, z) * turn(X, 90)) for z in rods_mm),
    )
    annotations = (
        reference((half, GROUND_MM), (half + foot.strip_mm, foot.plate_mm / 2), "right", "{}, to the lower holes"),
        *(reference((-half, bottom_mm), (-half, z), "left") for z in rods_mm),
    )
    jig = (
        "Bolt the two base plates between the strips as a jig. Weld the distance rods between the strips, and take "
        "the plates out only when the concrete has set."
    )
    return foundation(
        block, steel, [View("Section", (0, 0), "slice", Y, Z, annotations=annotations)], jig, foot.plate_mm / 2
    )
