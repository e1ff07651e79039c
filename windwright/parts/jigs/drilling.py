"""Templates for holes that are drilled by hand."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import pi

from windwright.cad.part import Part
from windwright.cad.profile import Circle, Point, Profile, holes, polygon
from windwright.cad.views import Annotation, Callout, Linear, Note, cross, mm
from windwright.calc.bicycle_hub import SPOKE_HOLE_MM, Hub
from windwright.calc.joints import ring
from windwright.calc.ledger import round_up
from windwright.parts.callouts import ORIGIN, hole, overall
from windwright.parts.jigs.plates import FILM, STEEL, on_one_sheet, plate
from windwright.parts.stock_shapes import plain_stretches
from windwright.stock.pipes import Pipe

PIN_MM, EDGE_MM = 8, 14
COLLAR_PLAY_MM, RING_MM = 0.1, 4
WRAP_MM, WRAP_WIDTH_MM, PUNCH_MM = 0.25, 50, 3
REAM = "Drill and ream the holes; a laser or plasma cuts them too rough, so let it only mark them."


@dataclass(frozen=True)
class RootHoles:
    """x runs from a blank's root end, and y from one of its long edges. Three pins lie against those two."""

    centres: tuple[Point, ...]
    hole_mm: float
    plate_mm: float

    @property
    def pins(self) -> tuple[Point, ...]:
        """Clear of a blank's rounded corners."""
        xs, ys = zip(*self.centres, strict=True)
        return (-PIN_MM / 2, max(*ys, 25)), (30, -PIN_MM / 2), (max(*xs, 110), -PIN_MM / 2)


def root_template(number: str, root: RootHoles) -> Part:
    end, near, far = root.pins
    low, right, top = -PIN_MM / 2 - EDGE_MM, round_up(far[0] + 20), round_up(end[1] + 20)
    profile = Profile(
        polygon([(low, low), (right, low), (right, top), (low, top)]),
        (*holes(root.centres, root.hole_mm), *holes(root.pins, PIN_MM)),
    )
    xs, ys = {point[0]: point for point in root.centres}, {point[1]: point for point in root.centres}
    annotations: tuple[Annotation, ...] = (
        *overall((low, right), (low, top)),
        Linear((low, low), end, "bottom"),
        Linear((low, low), near, "left"),
        *(Linear(end, pin, "bottom") for pin in (near, far)),
        Linear(near, end, "left"),
        *(Linear(end, point, "top", text="{} ±0.05") for point in xs.values()),
        *(Linear(far, point, "right", text="{} ±0.05") for point in ys.values()),
        Callout(root.centres[-1:], (Note(f"{len(root.centres)} × Ø{mm(root.hole_mm)} +0.1/0"),), root.hole_mm),
        Callout((far,), (Note(f"3 × Ø{PIN_MM} H7"),), PIN_MM),
    )
    return plate(number, "root-template", STEEL, root.plate_mm, profile, (55, low + 10), annotations, REAM)


def index_holes(hub: Hub) -> tuple[Point, ...]:
    """Over two spoke holes that stay as they are; none if all are drilled out."""
    spec = hub.spec
    spokes, step = ring(spec.spoke_holes, spec.spoke_circle_mm), spec.spoke_holes // spec.bolts
    return (spokes[1], spokes[1 + step * (spec.bolts // 2)]) if step > 1 else ()


def flange_template(number: str, hub: Hub) -> Part:
    """In the hub shell's frame."""
    spec, centres, drill_mm, index = hub.spec, hub.flange.centres, hub.thread.diameter_mm, index_holes(hub)
    radius_mm, bore_mm = round_up(spec.flange_diameter_mm / 2 + 5), spec.collar_diameter_mm + COLLAR_PLAY_MM
    profile = Profile(
        Circle(ORIGIN, 2 * radius_mm),
        (Circle(ORIGIN, bore_mm), *holes(centres, drill_mm), *holes(index, SPOKE_HOLE_MM)),
    )
    guides = (
        Note(f"{spec.bolts} × Ø{mm(drill_mm)} +0.05/0, equally spaced", ("generator.hub.bolt",)),
        Note(f"on Ø{mm(spec.spoke_circle_mm)} ±0.05", ("generator.hub.spoke_circle_mm",)),
    )
    pins = (Note(f"2 × Ø{SPOKE_HOLE_MM}, on that circle,"), Note(f"{mm(360 / spec.spoke_holes)}° past a large hole"))
    annotations: tuple[Annotation, ...] = (
        *cross(radius_mm),
        Circle(ORIGIN, spec.spoke_circle_mm),
        Linear((-radius_mm, 0), (radius_mm, 0), "bottom", text="Ø{}"),
        hole(ORIGIN, bore_mm, tolerance=", to suit"),
        Callout(centres[-1:], guides, drill_mm),
        *([Callout(index[:1], pins, SPOKE_HOLE_MM)] if index else []),
    )
    note = "Measure your hub's collar, and bore it to slide on without shake. Chamfer the bore to clear any fillet."
    return plate(number, "flange-template", STEEL, RING_MM, profile, None, annotations, note, REAM)


@dataclass(frozen=True)
class Wrap:
    """For rings of four holes round a pipe, at these depths below its top."""

    part: Part
    pipe: Pipe
    depths_mm: tuple[float, ...]
    hole_mm: float

    @property
    def length_mm(self) -> float:
        return round(pi * (self.pipe.outer_mm + WRAP_MM), 1)

    @property
    def centres(self) -> list[Point]:
        """From the strip's end, and from the edge that is flush with the pipe's top."""
        return [(self.length_mm * (2 * index + 1) / 8, self.depths_mm[0]) for index in range(4)]


def _wrap(number: str, wrap: Wrap) -> Part:
    length, centres, width = wrap.length_mm, wrap.centres, max(WRAP_WIDTH_MM, wrap.depths_mm[0] + 20)
    profile = Profile(polygon([ORIGIN, (length, 0), (length, width), (0, width)]), holes(centres, PUNCH_MM))
    annotations = (
        Linear(ORIGIN, (length, 0), "bottom", text="L = {}"),
        Linear(ORIGIN, (0, width), "left"),
        Linear((0, width), centres[0], "top", text="L/8 = {}", decimals=1),
        Linear(centres[0], centres[1], "top", text="3 × L/4 = 3 × {}", decimals=1),
        Linear((length, 0), centres[-1], "right", text="A = {}"),
        Callout((centres[-1],), (Note(f"4 × Ø{PUNCH_MM}"),), PUNCH_MM),
    )
    note = "The edge from which A is measured must be straight. Thin card or shim of this thickness will do too."
    part = plate(number, "pipe-wrap", FILM, WRAP_MM, profile, (20, width - 10), annotations, note)
    breaks = plain_stretches([x for x, _ in centres[1:]], 20) if length > 330 else ()
    return replace(part, views=(replace(part.views[0], breaks=breaks),))


def pipe_wraps(first: int, wraps: Sequence[Wrap]) -> list[Part]:
    rows = [(wrap.part.number, mm(wrap.pipe.outer_mm), mm(wrap.length_mm), mm(wrap.depths_mm[0])) for wrap in wraps]
    parts = [_wrap(str(number), wrap) for number, wrap in enumerate(wraps, first)]
    return on_one_sheet(parts, ("For pipe", "Its diameter", "L", "A"), rows)
