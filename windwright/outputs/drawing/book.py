"""drawings.pdf: a sheet for each assembly and each made part, in order of number."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import shapely
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from windwright.cad.assembly import Assembly, Placed, pieces_of, tally
from windwright.cad.part import Part
from windwright.cad.profile import Point
from windwright.cad.sketch import Item
from windwright.cad.views import View
from windwright.outputs.drawing import frame
from windwright.outputs.drawing.board import OUR_CHOICE
from windwright.outputs.drawing.layout import Subject, arrange, scale_text
from windwright.outputs.drawing.projection import Projection, project, project_blank
from windwright.outputs.job import Job
from windwright.outputs.paint import bounds, paint
from windwright.outputs.render import visible_points
from windwright.outputs.wording import mass_text, quantity_text

LEGEND = f"{OUR_CHOICE} marks a choice of Windwright or of the design file, not taken from a report. Figures in brackets are for reference."
CUT_PREFERENCE = 1e6  # a balloon goes to a cut face before any face that is merely seen


def subjects_of(job: Job) -> list[Part | Assembly]:
    items: list[Part | Assembly] = [
        *job.product.assembly.assemblies(),
        *(part for part in job.quantities if part.is_made),
    ]
    return sorted(items, key=lambda item: item.number)


def sheets(job: Job) -> Iterator[tuple[Part | Assembly, list[Item]]]:
    items = subjects_of(job)
    for number, item in enumerate(items, 1):
        yield item, _sheet(job, item, f"{number} / {len(items)}")


def write_drawings(job: Job, folder: Path) -> None:
    canvas = Canvas(str(folder / "drawings.pdf"), (frame.WIDTH_MM * mm, frame.HEIGHT_MM * mm), invariant=True)
    canvas.setTitle(f"{job.name}: drawings")
    for item, sketch in sheets(job):
        canvas.bookmarkPage(item.number)
        canvas.addOutlineEntry(f"{item.number} {item.title}", item.number)
        paint(canvas, sketch)
        canvas.showPage()
    canvas.save()


def _sheet(job: Job, item: Part | Assembly, sheet: str) -> list[Item]:
    if isinstance(item, Part):
        subjects, rows = [_part_subject(item, view) for view in item.views], []
        material = item.material.title if item.material else ""
        details = ("Part drawing", material, item.stock, f"{job.quantities[item]:g}")
    else:
        subjects, rows = _assembly_subjects(item), _list_rows(item)
        details = ("Assembly drawing", "See the parts list", "", "1")
    block = frame.TitleBlock(
        job.name, item.number, item.title, *details, mass_text(item.mass_kg or 0), job.revision, sheet
    )
    notes, listed = frame.notes([*item.notes, LEGEND]), frame.parts_list(rows)

    left, right, top = frame.LEFT + 5, frame.RIGHT - 5, frame.TOP - (11 if job.stamp else 5)
    notes_top, list_top = bounds(notes)[3] + 4, (bounds(listed)[3] if listed else frame.BLOCK_TOP) + 4
    areas = [(left, max(notes_top, list_top), right, top), (left, notes_top, frame.BLOCK_LEFT - 4, top)]
    views, scale = arrange(subjects, areas, job.cited)
    return [*frame.border(job.stamp), *frame.title_block(block, scale_text(scale)), *notes, *listed, *views]


def _part_subject(part: Part, view: View) -> Subject:
    if view.shows == "blank":
        assert part.profile is not None
        return Subject(view, project_blank(part.profile), part.profile.holes)
    return Subject(view, project([Placed(part)], view))


def _list_rows(assembly: Assembly) -> list[tuple[str, ...]]:
    parts = tally(
        [*((member.part, 1) for member in assembly.members if isinstance(member, Placed)), *assembly.supplies]
    )
    rows = [(part.number, quantity_text(part, count), part.title, part.stock) for part, count in parts.items()]
    rows += [
        (m.number, "1", m.title, f"Assembly; see drawing {m.number}")
        for m in assembly.members
        if isinstance(m, Assembly)
    ]
    return sorted(rows)


def _assembly_subjects(assembly: Assembly) -> list[Subject]:
    """Each member gets one balloon, in the view that shows most of it."""
    owned = [
        (member.number if isinstance(member, Assembly) else member.part.number, piece)
        for member in assembly.members
        for piece in pieces_of(member)
    ]
    pieces = [piece for _, piece in owned]
    projections = [project(pieces, view) for view in assembly.views]
    best: dict[str, tuple[float, int, Point]] = {}
    for index, (view, projection) in enumerate(zip(assembly.views, projections, strict=True)):
        for piece, point, weight in _sightings(pieces, view, projection):
            number = owned[piece][0]
            best[number] = max(best.get(number, (-1, 0, point)), (weight, index, point))
    return [
        Subject(
            view, projection, anchors={n: point for n, (_, where, point) in best.items() if where == index}, fine=True
        )
        for index, (view, projection) in enumerate(zip(assembly.views, projections, strict=True))
    ]


def _sightings(pieces: Sequence[Placed], view: View, projection: Projection) -> Iterator[tuple[int, Point, float]]:
    """Piece, a point on it, and how well it shows there."""
    window = shapely.box(*(view.window or projection.bounds))
    for piece, face in projection.cuts:
        if not (inside := face.intersection(window)).is_empty:
            yield piece, inside.representative_point().coords[0], CUT_PREFERENCE + round(inside.area, 1)
    whole = projection.whole
    if whole:
        axes = np.array([view.right, view.up, np.cross(view.right, view.up)], dtype=float)
        hidden = shapely.union_all([face for piece, face in projection.cuts])
        for index, (point, count) in visible_points([pieces[i] for i in whole], axes, window.bounds).items():
            on_plane = whole[index] in projection.uncut
            if on_plane or not hidden.contains(shapely.Point(point)):
                yield whole[index], point, count + CUT_PREFERENCE * on_plane
