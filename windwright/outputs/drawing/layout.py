"""Choose the largest standard scale at which a sheet's views fit, and arrange them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from windwright.cad.profile import Circle, Point
from windwright.cad.sketch import Item, moved
from windwright.cad.views import View
from windwright.outputs.drawing.board import BREAK_GAP_MM, Board, NoRoom
from windwright.outputs.drawing.projection import Projection
from windwright.outputs.drawing.view import draw_view
from windwright.outputs.paint import Bounds, bounds

SCALES = (5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200)  # ISO 5455
LEAST_GAP_MM = 5


@dataclass(frozen=True)
class Subject:
    """A view with its lines worked out, which do not depend on the scale."""

    view: View
    projection: Projection
    holes: tuple[Circle, ...] = ()
    anchors: Mapping[str, Point] = field(default_factory=dict)
    fine: bool = False

    def bare_bounds(self, scale: float) -> Bounds:
        """About the size of the view without its annotations, and never more."""
        x0, y0, x1, y1 = self.projection.bounds
        if window := self.view.window:
            x0, y0, x1, y1 = max(x0, window[0]), max(y0, window[1]), min(x1, window[2]), min(y1, window[3])
        closed = sum((end - start) * scale - BREAK_GAP_MM for start, end in self.view.breaks)
        return x0 * scale + closed / 2, y0 * scale, x1 * scale - closed / 2, y1 * scale


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def _origins(spans: Sequence[tuple[int, float, float]], start: float, end: float) -> dict[int, float] | None:
    """Along one axis, the origin of each track, given each view's track and reach; None if they do not fit."""
    tracks = sorted({track for track, _, _ in spans})
    lows = [min(low for own, low, _ in spans if own == track) for track in tracks]
    sizes = [max(high for own, _, high in spans if own == track) - low for track, low in zip(tracks, lows, strict=True)]
    spare = end - start - sum(sizes) - LEAST_GAP_MM * (len(tracks) - 1)
    if spare < 0:
        return None
    gap = spare / (len(tracks) + 1)
    edges = accumulate((size + gap + LEAST_GAP_MM for size in sizes), initial=start + gap)
    return {track: edge - low for track, edge, low in zip(tracks, edges, lows, strict=False)}


def _places(views: Sequence[View], sizes: Sequence[Bounds], areas: Sequence[Bounds]) -> list[Point] | None:
    """With two areas, the first view goes in one and the others in the other."""
    if len(areas) == 2 and len(views) > 1:
        first, others = _places(views[:1], sizes[:1], areas[:1]), _places(views[1:], sizes[1:], areas[1:])
        return first + others if first and others else None
    area = areas[0]
    xs = _origins([(view.cell[1], size[0], size[2]) for view, size in zip(views, sizes, strict=True)], area[0], area[2])
    columns = {view.cell[1]: {v.cell[0] for v in views if v.cell[1] == view.cell[1]} for view in views}
    places = []
    for view in views:
        # Columns with the same rows are stacked together, so that they line up; any other is stacked on its own.
        stack = [(v, size) for v, size in zip(views, sizes, strict=True) if columns[v.cell[1]] == columns[view.cell[1]]]
        ys = _origins([(-v.cell[0], size[1], size[3]) for v, size in stack], area[1], area[3])
        if xs is None or ys is None:
            return None
        places.append((xs[view.cell[1]], ys[-view.cell[0]]))
    return places


def arrange(
    subjects: Sequence[Subject], areas: Sequence[Sequence[Bounds]], cited: frozenset[str]
) -> tuple[list[Item], float]:
    """The views, drawn in the first choice of areas that takes them, and the sheet's scale."""
    views = [subject.view for subject in subjects]
    drawn: dict[tuple[int, float, float], list[Item]] = {}

    def draw(index: int, scale: float, sheet_scale: float) -> list[Item]:
        subject, key = subjects[index], (index, scale, sheet_scale)
        title = subject.view.title + ("" if scale == sheet_scale else f" ({scale_text(scale)})")
        if key not in drawn:
            board = Board(subject.view, scale, cited)
            drawn[key] = draw_view(board, subject.projection, subject.holes, subject.anchors, title, subject.fine)
        return drawn[key]

    most_zoom = max(view.zoom for view in views)
    for step, sheet_scale in enumerate(SCALES):
        for zoom in range(most_zoom, most_zoom // 2 if most_zoom > 1 else -1, -1):
            scales = [SCALES[max(step - min(view.zoom, zoom), 0)] for view in views]
            bare = [subject.bare_bounds(scale) for subject, scale in zip(subjects, scales, strict=True)]
            for area in (area for area in areas if _places(views, bare, area)):
                try:
                    sketches = [draw(index, scale, sheet_scale) for index, scale in enumerate(scales)]
                except NoRoom:
                    break
                if places := _places(views, [bounds(sketch) for sketch in sketches], area):
                    placed = (moved(sketch, *place) for sketch, place in zip(sketches, places, strict=True))
                    return [item for sketch in placed for item in sketch], sheet_scale
    raise NoRoom(views[0].title)
