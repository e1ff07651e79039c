"""A tubular tower's pipes, rings and foot, and its concrete block."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import cadquery as cq

from windwright.cad.part import Part
from windwright.cad.profile import Profile, holes, rectangle, turned
from windwright.cad.purchase import Amount, Article, round_bar
from windwright.cad.solids import block, bore, one_solid, rod
from windwright.cad.views import MINUS_X, Annotation, Callout, CentreLine, Linear, Note, View, Y, Z, cross, middles, mm
from windwright.calc.joints import Joint
from windwright.calc.tower.ground import CLEAR_OF_GROUND_MM, Block
from windwright.calc.tower.joints import Foot, ring_thickness_mm
from windwright.parts import colours
from windwright.parts.callouts import ORIGIN, drilled, hole, overall, spacing, threaded
from windwright.parts.pitch.blocks import WELDED_FINISH, from_above, front, machined
from windwright.parts.reinforcement import BAR_MM, COVER_MM, PITCH_MM
from windwright.parts.stock_shapes import flat_part, pipe_part, pipe_sizes, pipe_solid, plain_stretches, turned_ring
from windwright.stock.materials import MATERIALS
from windwright.stock.pipes import PIPE_STEEL, Pipe
from windwright.stock.standards import designation, sheet_designation

ROD_MM = 20
COATED_DEPTH_MM = 100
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
    centres = tuple((x, 0.0) for x in depths_mm)
    *marks, _ = drilled(centres, joint.hole_mm)
    size = Note(f"{4 * len(centres)} × Ø{mm(joint.hole_mm)}")
    annotations = (
        *pipe_sizes(pipe, (0, -radius_mm), (length_mm, -radius_mm), "{} ±3"),
        *(Linear((0, radius_mm), (x, 0), "top") for x in depths_mm),
        *marks,
        Callout(centres, (size, Note("4 at 90° in each ring" if len(centres) > 1 else "at 90°")), joint.hole_mm),
    )
    view = View(
        "The top is on the left",
        (0, 0),
        annotations=annotations,
        breaks=plain_stretches([0, *depths_mm, length_mm], 1.2 * radius_mm),
    )
    note = (
        "Mark the holes with a strip of paper that is wrapped round the pipe and folded in four, clear of its seam. "
        "Grind the seam flush inside the top, as deep as what slides into it."
    )
    solid = pipe_solid(pipe, 0, length_mm).cut(*cuts)
    return pipe_part(number, name, pipe, solid, length_mm, (view,), note, longest_key=longest_key)


def tower_ring(number: str, name: str, inner: Pipe, outer: Pipe, joint: Joint) -> Part:
    thickness_mm = ring_thickness_mm(joint)
    cuts = radial_holes(joint.thread.diameter_mm, thickness_mm / 2, inner.outer_mm / 4, outer.outer_mm)
    marks = (
        *threaded([(thickness_mm / 2, 0)], joint.thread, count=4, where="at 90°, in the middle"),
        CentreLine((thickness_mm / 2, -outer.inner_mm / 2), (thickness_mm / 2, outer.inner_mm / 2)),
    )
    note = (
        "Hold it in the outer pipe, spot it through that pipe's holes, and mark how it lay. Drill and tap it before it "
        "goes on its own pipe: a drill's mark on that pipe starts a crack."
    )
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
            hole(ORIGIN, foot.pipe.outer_mm, tolerance=", to suit", purpose="0.2 over the pipe as measured"),
        ),
        from_above(
            *middles((-half, half), (-thickness_mm, 0)),
            Linear((-half, -thickness_mm), (-half, 0), "left"),
            spacing(centres, "bottom"),
            *threaded(centres, joint.thread, joint.tapped_mm, count=4, where="2 in each of two opposite edges"),
        ),
    )
    solid = block((-half, half), (-half, half), (0, thickness_mm)).cut(rod(foot.pipe.outer_mm, 0, thickness_mm), *cuts)
    note = (
        "Mill the two tapped edges of both plates together, so that they are equally wide. Bore the middle, and "
        "then drill and tap the edges."
    )
    return machined(
        number,
        "base-plate",
        _plate(thickness_mm, 2 * half + 5),
        solid,
        views,
        note,
        material=PIPE_STEEL,
        finish=WELDED_FINISH,
    )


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
        coating(top_mm),
        breaks=plain_stretches([bottom_mm, 0], half),
    )
    return coated_to_the_ground(strip, top_mm, top_mm - bottom_mm)


def coating(above_foot_mm: float) -> str:
    """For a strip that stands so far above the tower's foot."""
    return (
        f"Coat the {mm(above_foot_mm + CLEAR_OF_GROUND_MM + COATED_DEPTH_MM)} mm at the bolts' end thickly, which "
        f"reaches {COATED_DEPTH_MM} mm into "
        "the concrete: it rusts where it leaves the block. Leave the rest bare. Drill each pair of strips together."
    )


def coated_to_the_ground(strip: Part, above_foot_mm: float, length_mm: float) -> Part:
    """A strip that is cast in, and painted as `coating` says."""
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
        making=("Saw it from bar, and deburr it.", note),
        bought_as=cut,
        painted_share=0,
    )


def _cage(half: float, bottom_mm: float, top_mm: float) -> list[Annotation]:
    x, low, high = half - COVER_MM, bottom_mm + COVER_MM, top_mm - COVER_MM
    corners = ((-x, low), (x, low), (x, high), (-x, high), (-x, low))
    notes = (Note(f"Cage of Ø{BAR_MM} bars at {PITCH_MM}"), Note(f"{COVER_MM} inside every face"))
    return [*(CentreLine(a, b) for a, b in pairwise(corners)), Callout(((-0.8 * x, high),), notes)]


def concrete(number: str, size: Block, top_mm: float, cast_in: Sequence[cq.Shape], strips_x: float = 0) -> Part:
    half, bottom_mm = 500 * size.side_m, top_mm - 1000 * size.depth_m
    solid = one_solid(block((-half, half), (-half, half), (bottom_mm, top_mm)).cut(*cast_in))
    plan: tuple[Annotation, ...] = (*cross(half), *overall((-half, half), (-half, half)))
    views = (
        View("From above", (0, 1), right=Y, up=MINUS_X, annotations=plan),
        View(
            "Section through the strips",
            (0, 0),
            "slice",
            Y,
            Z,
            strips_x,
            annotations=(Linear((half, bottom_mm), (half, top_mm), "right"), *_cage(half, bottom_mm, top_mm)),
        ),
    )
    notes = (
        "Cast it against undisturbed, drained soil, with its top level with the ground and falling away from the "
        "strips.",
        f"Put a cage of Ø{BAR_MM} bars, both ways at centres of {PITCH_MM} or less, {COVER_MM} inside every face. That "
        "is usual "
        "practice, not a calculation: have the block and the soil checked locally.",
        "The sizes are the least; the general tolerances do not apply. The foundation's sheet places the steel.",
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
