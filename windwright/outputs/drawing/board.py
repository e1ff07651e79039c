"""A view in the making: what is drawn so far, so that the next text can find a free place."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import shapely

from windwright.cad.profile import Point
from windwright.cad.sketch import Fill, Item, Label
from windwright.cad.views import Keys, View
from windwright.outputs.paint import Bounds, label_bounds

TEXT_MM = 3.5
TEXT_CLEARANCE_MM = 0.45
BREAK_GAP_MM = 4
OUR_CHOICE = "*"


def footprint(item: Item) -> shapely.Geometry:
    if isinstance(item, Label):
        x0, y0, x1, y1 = label_bounds(item)
        return shapely.box(
            x0 - TEXT_CLEARANCE_MM, y0 - TEXT_CLEARANCE_MM, x1 + TEXT_CLEARANCE_MM, y1 + TEXT_CLEARANCE_MM
        )
    return shapely.Polygon(item.points) if isinstance(item, Fill) else shapely.LineString(item.points)


class Board:
    """Coordinates are millimetres of paper, with the model's origin at (0, 0)."""

    def __init__(self, view: View, scale: float, cited: frozenset[str]) -> None:
        self.view, self.scale = view, scale
        self.items: list[Item] = []
        self.outline: Bounds = (0, 0, 0, 0)
        self._cited = cited
        self._lines: list[shapely.Geometry] = []
        self._texts: list[shapely.Geometry] = []
        self._part = shapely.STRtree([])

    def paper(self, point: Point) -> Point:
        """Where a point of the model is drawn. Breaks close up towards the origin."""
        x = point[0]
        closed = 0.0
        for start, end in self.view.breaks:
            shortening = (end - start) * self.scale - BREAK_GAP_MM
            closed += shortening * (min(max(x, start), end) - min(max(0, start), end)) / (end - start)
        return x * self.scale - closed, point[1] * self.scale

    def marked(self, text: str, keys: Keys) -> str:
        is_ours = keys is not None and not (keys and self._cited.issuperset(keys))
        return text + OUR_CHOICE if is_ours else text

    def add_part(self, items: Sequence[Item]) -> None:
        shapes = [footprint(item) for item in items]
        self.items += items
        self._part = shapely.STRtree(shapes)
        self.outline = tuple(shapely.total_bounds(shapes).tolist())

    @cached_property
    def body(self) -> shapely.Geometry:
        """The area that the part covers: its lines, thickened enough to close the breaks, and filled."""
        lines = shapely.buffer(shapely.simplify(self._part.geometries, 0.5), 0.6 * BREAK_GAP_MM, quad_segs=1)
        return shapely.union_all(
            [shapely.Polygon(area.exterior) for area in shapely.get_parts(shapely.union_all(lines))]
        )

    def add(self, *items: Item) -> None:
        self.items += items
        for item in items:
            (self._texts if isinstance(item, Label) else self._lines).append(footprint(item))

    def part_crossings(self, shape: shapely.Geometry) -> int:
        return len(self._part.query(shape, "intersects"))

    def line_crossings(self, shape: shapely.Geometry) -> int:
        return int(shapely.intersects(self._lines, shape).sum()) if self._lines else 0

    def hits_text(self, shape: shapely.Geometry) -> bool:
        return bool(self._texts and shapely.intersects(self._texts, shape).any())

    def is_free(self, label: Label) -> bool:
        shape = footprint(label)
        return not (self.hits_text(shape) or self.line_crossings(shape) or self.part_crossings(shape))

    def place(self, choices: Iterable[Sequence[Item]]) -> None:
        """Draw the first choice whose text is free and whose lines cross no text."""
        for items in choices:
            if all(self.is_free(i) if isinstance(i, Label) else not self.hits_text(footprint(i)) for i in items):
                self.add(*items)
                return
        raise NoRoom(self.view.title)


class NoRoom(Exception):
    """A text finds no free place in a view at this scale."""
