"""Measure a sketch, and paint it on a PDF canvas."""

from collections.abc import Iterable
from typing import Any

from reportlab.lib.units import mm

from windwright.cad.profile import Point
from windwright.cad.sketch import Fill, Item, Label, Pen
from windwright.outputs.fonts import CAP_HEIGHT, DESCENT, font, printable, text_width

Bounds = tuple[float, float, float, float]
# Width and dash pattern in millimetres, after ISO 128.
PENS: dict[Pen, tuple[float, tuple[float, ...]]] = {
    "frame": (0.7, ()),
    "thick": (0.45, ()),
    "medium": (0.33, ()),
    "thin": (0.2, ()),
    "hairline": (0.12, ()),
    "hidden": (0.2, (2, 1)),
    "centre": (0.18, (6, 1, 0.6, 1)),
    "zone": (0.25, (0.3, 0.8)),
    "bend": (0.25, (5, 1, 0.5, 1, 0.5, 1)),
}


def label_bounds(label: Label) -> Bounds:
    width, (x, y) = text_width(label.text, label.size, label.bold), label.at
    start, end = -label.align * width, (1 - label.align) * width
    below, above = -(CAP_HEIGHT / 2 + DESCENT) * label.size, (CAP_HEIGHT / 2 + 0.05) * label.size
    if label.upright:
        return x + start, y + below, x + end, y + above
    return x - above, y + start, x - below, y + end


def bounds(items: Iterable[Item]) -> Bounds:
    points: list[Point] = []
    for item in items:
        if isinstance(item, Label):
            x0, y0, x1, y1 = label_bounds(item)
            points += [(x0, y0), (x1, y1)]
        else:
            points += item.points
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def paint(canvas: Any, items: Iterable[Item]) -> None:
    canvas.saveState()
    canvas.scale(mm, mm)
    canvas.setLineJoin(1)
    for item in items:
        if isinstance(item, Label):
            _paint_label(canvas, item)
            continue
        path = canvas.beginPath()
        path.moveTo(*item.points[0])
        for point in item.points[1:]:
            path.lineTo(*point)
        if isinstance(item, Fill):
            canvas.setFillColorRGB(*item.colour)
            canvas.drawPath(path, stroke=0, fill=1)
        else:
            width, dashes = PENS[item.pen]
            canvas.setStrokeColorRGB(*item.colour)
            canvas.setLineWidth(width)
            canvas.setLineCap(0 if dashes else 1)
            canvas.setDash(list(dashes))
            canvas.drawPath(path)
    canvas.restoreState()


def _paint_label(canvas: Any, label: Label) -> None:
    canvas.saveState()
    canvas.translate(*label.at)
    canvas.rotate(0 if label.upright else 90)
    canvas.setFillColorRGB(*label.colour)
    canvas.setFont(font(label.bold), label.size)
    start = -label.align * text_width(label.text, label.size, label.bold)
    canvas.drawString(start, -CAP_HEIGHT / 2 * label.size, printable(label.text))
    canvas.restoreState()
