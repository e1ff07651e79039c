"""A tubular tower's pipes, rings and foot, and its concrete block."""

from collections.abc import Sequence
from dataclasses import replace

import cadquery as cq

from windwright.cad.part import Part
from windwright.cad.profile import Profile, holes, rectangle, turned
from windwright.cad.purchase import Amount, Article, round_bar
from windwright.cad.solids import block, bore, one_solid, rod
from windwright.cad.views import Annotation, CentreLine, Linear, View, Y, Z, cross, mm
from windwright.calc.joints import Joint
from windwright.calc.tower.ground import CLEAR_OF_GROUND_MM, Block
from windwright.calc.tower.joints import Foot, ring_thickness_mm
from windwright.parts import colours
from windwright.parts.callouts import ORIGIN, drilled, hole, overall, spacing, tapped
from windwright.parts.pitch.blocks import from_above, front, machined
from windwright.parts.reinforcement import BAR_MM, COVER_MM, PITCH_MM
from windwright.parts.stock_shapes import flat_part, pipe_part, pipe_solid, plain_stretches, turned_ring
from windwright.stock.materials import MATERIALS
from windwright.stock.pipes import PIPE_STEEL, Pipe
from windwright.stock.standards import designation, sheet_designation

ROD_MM = 20
COATED_DEPTH_MM = 100
COAT_STRIP = (
    f"Coat it thickly from {COATED_DEPTH_MM} mm inside the concrete upwards: it rusts where it leaves the block."
)
CONCRETE_SPARE = 0.05  # our allowance for a pit with uneven walls


def radial_holes(diameter_mm: float, z: float, from_mm: float, to_mm: float) -> list[cq.Solid]:
    """Four, about the z axis."""
    directions = (turned((1, 0), angle) for angle in (0, 90, 180, 270))
    return [bore(diameter_mm, (from_mm * x, from_mm * y, z), (x, y, 0), to_mm - from_mm) for x, y in directions]


def tower_pipe(
    number: str,
    name: str,
    pipe: Pipe,
    length_mm: float,
    joint: Joint,
    depths_mm: Sequence[float],
    longest_key: str | None = None,
) -> Part:
    """It hangs along x from its top at the origin; its holes lie at those depths."""
    radius_mm = pipe.outer_mm / 2
    cuts = [
        bore(joint.hole_mm, (x, -2 * radius_mm * dy, -2 * radius_mm * dz), (0, dy, dz), 4 * radius_mm)
        for x in depths_mm
        for dy, dz in ((1, 0), (0, 1))
    ]
    annotations = (
        CentreLine(ORIGIN, (length_mm, 0)),
        Linear((0, -radius_mm), (length_mm, -radius_mm), "bottom", text="{} ±3"),
        Linear((length_mm, -radius_mm), (length_mm, radius_mm), "right", text="Ø{}"),
        *(Linear((0, radius_mm), (x, 0), "top") for x in depths_mm),
        *drilled([(x, 0) for x in depths_mm], joint.hole_mm, f"4 × Ø{mm(joint.hole_mm)} at 90°"),
    )
    view = View(
        "The top is on the left",
        (0, 0),
        annotations=annotations,
        breaks=plain_stretches([0, *depths_mm, length_mm], 1.2 * radius_mm),
    )
    note = "Cut both ends square. Grind any seam flush inside the top, as far as the holes go."
    solid = pipe_solid(pipe, 0, length_mm).cut(*cuts)
    return pipe_part(number, name, pipe, solid, length_mm, (view,), note, longest_key=longest_key)


def tower_ring(number: str, name: str, inner: Pipe, outer: Pipe, joint: Joint) -> Part:
    thickness_mm = ring_thickness_mm(joint)
    cuts = radial_holes(joint.thread.diameter_mm, thickness_mm / 2, inner.outer_mm / 4, outer.outer_mm)
    marks = drilled(
        [(thickness_mm / 2, 0)], joint.thread.diameter_mm, f"4 × {joint.thread.name} at 90°, through, central"
    )
    note = "Drill and tap it through the outer pipe's holes, once it is on its own pipe."
    return turned_ring(number, name, inner.outer_mm, outer.inner_mm, thickness_mm, note, cuts, marks)


def base_plate(number: str, foot: Foot) -> Part:
    """From z = 0 up; its tapped edges face along y."""
    half, thickness_mm, joint = foot.side_mm / 2, foot.plate_mm, foot.joint
    across = (-foot.pitch_mm / 2, foot.pitch_mm / 2)
    cuts = (
        bore(joint.thread.diameter_mm, (x, side * half, thickness_mm / 2), (0, -side, 0), joint.tapped_mm or 0)
        for x in across
        for side in (1, -1)
    )
    centres = [(x, -thickness_mm / 2) for x in across]
    views = (
        front(
            *cross(half),
            *overall((-half, half), (-half, half)),
            hole(ORIGIN, foot.pipe.outer_mm, tolerance=", to suit"),
        ),
        from_above(
            Linear((-half, -thickness_mm), (-half, 0), "left"), spacing(centres, "bottom"), *tapped(centres, joint)
        ),
    )
    solid = block((-half, half), (-half, half), (0, thickness_mm)).cut(rod(foot.pipe.outer_mm, 0, thickness_mm), *cuts)
    note = (
        "Mill the two tapped edges of both plates together, so that they are equally wide. Both edges have these "
        "holes, in the middle of the thickness."
    )
    return machined(number, "base-plate", _plate(thickness_mm, 2 * half + 5), solid, views, note, material=PIPE_STEEL)


def _plate(thickness_mm: float, side_mm: float) -> Article:
    """A square that the supplier cuts."""
    area_m2 = (side_mm / 1000) ** 2
    volume_m3 = area_m2 * thickness_mm / 1000
    return Article(
        "stock",
        f"Plate {mm(side_mm)} × {mm(side_mm)} × {mm(thickness_mm)} {PIPE_STEEL.name}",
        f"Plate {mm(thickness_mm)} mm, {mm(side_mm)} square",
        sheet_designation(PIPE_STEEL, thickness_mm),
        each=Amount(1, volume_m3 * PIPE_STEEL.density_kg_m3, m2=area_m2, m3=volume_m3),
    )


def foundation_strip(number: str, foot: Foot, bottom_mm: float) -> Part:
    """x is the height above the pipe's foot."""
    joint, half, top_mm = foot.joint, foot.side_mm / 2, foot.overlap_mm + foot.thread.diameter_mm
    centres = [(z, x) for x, z in joint.centres]
    annotations = (
        CentreLine((bottom_mm, 0), (top_mm, 0)),
        *overall((bottom_mm, top_mm), (-half, half)),
        Linear(centres[3], (top_mm, half), "top"),
        Linear(centres[1], centres[3], "top", text="{} ±0.2"),
        spacing(centres[2:], "right"),
        *drilled(centres, joint.hole_mm),
    )
    profile = Profile(rectangle(bottom_mm, top_mm, 2 * half), holes(centres, joint.hole_mm))
    strip = flat_part(
        number,
        "foundation-strip",
        profile,
        foot.strip_mm,
        annotations,
        COAT_STRIP,
        breaks=plain_stretches([bottom_mm, 0], half),
    )
    return coated_to_the_ground(strip, top_mm, top_mm - bottom_mm)


def coated_to_the_ground(strip: Part, above_foot_mm: float, length_mm: float) -> Part:
    """A strip that is cast in, and painted as COAT_STRIP says."""
    return replace(strip, painted_share=min((above_foot_mm + CLEAR_OF_GROUND_MM + COATED_DEPTH_MM) / length_mm, 1))


def anchor_rod(number: str, name: str, length_mm: float, tolerance: str, note: str) -> Part:
    """From z = 0 up."""
    radius_mm = ROD_MM / 2
    sizes = (
        CentreLine(ORIGIN, (length_mm, 0)),
        Linear((0, -radius_mm), (length_mm, -radius_mm), "bottom", text="{} " + tolerance),
        Linear((0, -radius_mm), (0, radius_mm), "left", text="Ø{}"),
    )
    view = View("Side", (0, 0), right=Z, up=Y, annotations=sizes)
    cut = round_bar(ROD_MM, length_mm + 3)
    return Part(
        number,
        name,
        "machined",
        cut.text,
        PIPE_STEEL,
        rod(ROD_MM, 0, length_mm),
        colours.STEEL,
        views=(view,),
        notes=(note,),
        making=(note,),
        bought_as=cut,
        painted_share=0,
    )


def concrete(number: str, size: Block, top_mm: float, cast_in: Sequence[cq.Shape], strips_x: float = 0) -> Part:
    half, bottom_mm = 500 * size.side_m, top_mm - 1000 * size.depth_m
    solid = one_solid(block((-half, half), (-half, half), (bottom_mm, top_mm)).cut(*cast_in))
    plan: tuple[Annotation, ...] = (*cross(half), *overall((-half, half), (-half, half)))
    views = (
        View("From above", (0, 0), annotations=plan),
        View(
            "Section through the strips",
            (0, 1),
            "slice",
            Y,
            Z,
            strips_x,
            annotations=(Linear((half, bottom_mm), (half, top_mm), "right"),),
        ),
    )
    notes = (
        "Cast it against undisturbed, drained soil, with its top level with the ground and falling away from the "
        "strips.",
        f"Put a cage of Ø{BAR_MM} bars at {PITCH_MM} centres {COVER_MM} inside every face. That is usual practice, not "
        "a "
        "calculation: have the block and the soil checked locally.",
    )
    return Part(
        number,
        "concrete-block",
        "cast",
        f"{size.volume_m3:.2f} m³, and reinforcement",
        MATERIALS["concrete"],
        solid,
        colours.CONCRETE,
        views=views,
        notes=notes,
        making=notes,
        bought_as=Article(
            "concrete",
            "Concrete",
            "Ready-mixed, or mixed on site",
            designation("EN 206", "C25/30"),
            size.volume_m3,
            "m3",
            CONCRETE_SPARE,
            Amount(kg=MATERIALS["concrete"].density_kg_m3, m3=1),
        ),
    )
