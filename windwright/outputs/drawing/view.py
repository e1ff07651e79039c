"""One view at one scale: the part's lines, hatching, centre lines, dimensions, notes and balloons."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import atan2, degrees

import numpy as np
import shapely

from windwright.cad.profile import Circle, Lettering, Point
from windwright.cad.sketch import Fill, Item, Label, Pen, Stroke, along, arc, arrowhead, box, curved_arrow
from windwright.cad.views import Angle, Arrow, Callout, CentreLine, CutMark, Linear, View
from windwright.outputs.balloons import balloons
from windwright.outputs.drawing.board import FAR_MM, Board
from windwright.outputs.drawing.callouts import add_callout
from windwright.outputs.drawing.dimensions import add_dimensions
from windwright.outputs.drawing.projection import Projection, point_lists
from windwright.outputs.fonts import text_width, wrapped

BLACKENED_BELOW_MM = 1.1  # a cut face thinner than this on paper is filled, as hatching would not show
CENTRE_OVERSHOOT_MM = 2.5
TITLE_MM = 4
SPECK_MM = 0.15  # a line shorter than this on paper is left out


def draw_view(
    board: Board,
    projection: Projection,
    holes: tuple[Circle, ...],
    anchors: Mapping[str, Point],
    title: str,
    fine: bool,
) -> list[Item]:
    """`holes` get centre marks and `anchors` get balloons. `fine` thins the outlines, for a crowded assembly."""
    view = board.view
    board.add_part([*_hatching(board, projection), *_edges(board, projection, fine)])
    board.add(*_break_lines(board, projection), *_guides(board, holes))
    marks = [note for note in view.annotations if isinstance(note, CutMark)]
    for mark in marks:
        board.add(*_cut_arrows(board, mark))
    add_dimensions(
        board,
        [note for note in view.annotations if isinstance(note, Linear)],
        [note for note in view.annotations if isinstance(note, Angle)],
    )
    for mark in marks:
        for y in _cut_heights(board):
            tip = (board.paper((mark.x, 0))[0] + 5 * mark.looking, y)
            spots = (along(tip, distance, angle) for distance in range(4, 60) for angle in range(0, 360, 45))
            board.place([Label(spot, mark.letter, 4.5, bold=True)] for spot in spots)
    for letter in (*projection.letters, *(note for note in view.annotations if isinstance(note, Lettering))):
        at, size = board.paper(letter.at), min(max(letter.height * board.scale, 2.5), 4.5)
        spots = (along(at, distance, angle) for distance in range(40) for angle in range(0, 360, 45))
        board.place([Label(spot, letter.text, size)] for spot in spots)
    callouts = (note for note in view.annotations if isinstance(note, Callout))
    for callout in sorted(callouts, key=lambda note: note.direction_deg is None):  # those with least freedom first
        add_callout(board, callout)
    board.add(*_balloons(board, anchors))
    x0, y0, x1, _ = board.bounds
    middle = (board.outline[0] + board.outline[2]) / 2
    lines = wrapped(title, TITLE_MM, max(x1 - x0, 62))
    half = max(text_width(line, TITLE_MM) for line in lines) / 2
    middle = min(max(middle, x0 + half), x1 - half) if 2 * half < x1 - x0 else (x0 + x1) / 2
    return [*board.items, *(Label((middle, y0 - 6 - 5.5 * row), line, TITLE_MM) for row, line in enumerate(lines))]


def _shown(view: View) -> list[shapely.Polygon]:
    """The parts of the view's plane that are drawn."""
    x0, y0, x1, y1 = view.window or (-FAR_MM, -FAR_MM, FAR_MM, FAR_MM)
    edges = [x0, *(x for gap in sorted(view.breaks) for x in gap), x1]
    return [shapely.box(start, y0, end, y1) for start, end in list(pairwise(edges))[::2]]


def _clipped(board: Board, shape: shapely.Geometry) -> list[shapely.Geometry]:
    if not (board.view.window or board.view.breaks):
        return [shape]
    pieces = (piece for area in _shown(board.view) for piece in shapely.get_parts(shape.intersection(area)))
    return [piece for piece in pieces if piece.geom_type == shape.geom_type and not piece.is_empty]


def _edges(board: Board, projection: Projection, fine: bool) -> Iterator[Item]:
    lines, owners = projection.shapes, np.arange(len(projection.lines))
    if board.view.window or board.view.breaks:
        clipped = np.concatenate([shapely.clip_by_rect(lines, *area.bounds) for area in _shown(board.view)])
        lines, index = shapely.get_parts(clipped, return_index=True)
        owners = index % len(owners)
    seen = shapely.length(lines) * board.scale > SPECK_MM
    lines = shapely.simplify(lines[seen], SPECK_MM / 10 / board.scale, preserve_topology=False)
    for owner, points in zip(owners[seen].tolist(), point_lists(shapely.transform(lines, board.on_paper)), strict=True):
        pen = projection.lines[owner][0]
        drawn: Pen = pen if pen != "thick" or not fine else "medium" if board.scale >= 0.5 else "thin"
        yield Stroke(points, drawn)


def _hatching(board: Board, projection: Projection) -> Iterator[Item]:
    """Neighbouring pieces differ in the direction or the spacing of their lines."""
    styles: dict[int, int] = {}
    tree = shapely.STRtree([face for _, face in projection.cuts])
    for piece, face in projection.cuts:
        if piece not in styles:
            near = {styles.get(projection.cuts[other][0]) for other in tree.query(face, "dwithin", 2).tolist()}
            styles[piece] = min(set(range(6)) - near, default=0)
        for area in _clipped(board, face):
            area = shapely.transform(area, board.on_paper)
            if 2 * area.area / area.length < BLACKENED_BELOW_MM and not area.interiors:
                yield Fill(
                    list(area.exterior.coords), (0.25, 0.25, 0.25) if styles[piece] % 2 == 0 else (0.65, 0.65, 0.65)
                )
                continue
            slope, pitch = (-1) ** styles[piece], (2.6, 1.7, 3.8)[styles[piece] // 2]
            x0, y0, x1, y1 = area.bounds
            low, high = y0 - max(slope * x0, slope * x1), y1 - min(slope * x0, slope * x1)
            offsets = np.arange(np.floor(low / pitch), high / pitch + 1) * pitch
            lines = shapely.multilinestrings([[(x0, slope * x0 + c), (x1, slope * x1 + c)] for c in offsets.tolist()])
            inside = shapely.get_parts(lines.intersection(area))
            yield from (Stroke(points, "hairline") for points in point_lists(inside[shapely.length(inside) > 0]))


def _break_lines(board: Board, projection: Projection) -> Iterator[Item]:
    if (window := board.view.window) and not shapely.box(*window).contains(shapely.box(*projection.bounds)):
        yield Stroke(box(*board.paper(window[:2]), *board.paper(window[2:])), "hairline")
    low, high = board.outline[1] - 2, board.outline[3] + 2
    kink = low + 0.7 * (high - low)
    for x, _ in (board.paper((x, 0)) for gap in board.view.breaks for x in gap):
        yield Stroke([(x, low), (x, kink - 2), (x - 1.3, kink - 0.7), (x + 1.3, kink + 0.7), (x, kink + 2), (x, high)])


def _guides(board: Board, holes: tuple[Circle, ...]) -> Iterator[Item]:
    for note in board.view.annotations:
        if isinstance(note, CentreLine):
            a, b = board.paper(note.a), board.paper(note.b)
            angle = degrees(atan2(b[1] - a[1], b[0] - a[0]))
            yield Stroke([along(a, -CENTRE_OVERSHOOT_MM, angle), along(b, CENTRE_OVERSHOOT_MM, angle)], "centre")
        elif isinstance(note, Circle):
            yield Stroke(arc(board.paper(note.centre), note.diameter / 2 * board.scale), "centre")
        elif isinstance(note, Arrow):
            yield from curved_arrow(board.paper(note.centre), note.radius * board.scale, note.from_deg, note.to_deg)
    for hole in holes:
        if hole.centre != (0, 0):
            centre, reach = board.paper(hole.centre), hole.diameter / 2 * board.scale + 1.2
            yield from (
                Stroke([along(centre, -reach, angle), along(centre, reach, angle)], "hairline") for angle in (0, 90)
            )


def _cut_heights(board: Board) -> tuple[float, float]:
    return board.outline[1] - 7, board.outline[3] + 7


def _cut_arrows(board: Board, mark: CutMark) -> Iterator[Item]:
    x = board.paper((mark.x, 0))[0]
    for y, inward in zip(_cut_heights(board), (1, -1), strict=True):
        tip = (x + mark.looking * 7, y)
        yield from (Stroke([(x, y), (x, y + inward * 4)], "frame"), Stroke([(x, y), tip]), arrowhead(tip, (x, y)))


def _balloons(board: Board, anchors: Mapping[str, Point]) -> list[Item]:
    """Moved up or down as a whole until no leader runs through a figure."""
    on_paper = {number: board.paper(point) for number, point in anchors.items()}
    best: tuple[int, list[Item]] | None = None
    for lift in (5, -5, 12, -12, 20, -20, 30, -30, 45, -45):
        items = balloons(on_paper, board.bounds, lift)
        hits = sum(board.hits_text(shapely.linestrings(item.points)) for item in items if isinstance(item, Stroke))
        best = best if best and best[0] <= hits else (hits, items)
        if not hits:
            break
    assert best
    return best[1]
