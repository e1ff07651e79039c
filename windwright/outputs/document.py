"""What the manual and the calculation report share: page, styles, tables, pictures and contents."""

import io
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from PIL.Image import Image
from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageTemplate, Paragraph, Table

from windwright.cad.sketch import Item, Label
from windwright.calc.results import Check, figure
from windwright.outputs.fonts import fitted, font, printable
from windwright.outputs.job import Job
from windwright.outputs.paint import bounds, paint

MARGIN_MM = 20
WIDTH_MM = 210 - 2 * MARGIN_MM
INK = colors.Color(0.1, 0.25, 0.42)
STATUS_COLOURS = {"pass": "#1a7032", "warn": "#a86200", "fail": "#c00000"}
# Size, bold, space before and space after, in points.
STYLES = {
    "title": (24, True, 0, 8),
    "chapter": (15, True, 14, 6),
    "section": (11, True, 10, 4),
    "body": (9.5, False, 0, 5),
    "item": (9.5, False, 0, 3),
    "caption": (8.5, False, 3, 7),
    "cell": (8, False, 0, 0),
    "heading": (8, True, 0, 0),
}


@cache
def style(name: str) -> ParagraphStyle:
    size, bold, before, after = STYLES[name]
    is_heading = bold and name != "heading"
    return ParagraphStyle(
        name,
        fontName=font(bold),
        bulletFontName=font(),
        bulletFontSize=size,
        fontSize=size,
        leading=1.35 * size,
        spaceBefore=before,
        spaceAfter=after,
        leftIndent=16 if name == "item" else 0,
        textColor=INK if is_heading else colors.black,
        keepWithNext=is_heading,
    )


def text(words: str, name: str = "body", colour: str | None = None, bullet: str | None = None) -> Paragraph:
    """Plain text: nothing in it is taken for markup."""
    markup = escape(printable(words))
    return Paragraph(f'<font color="{colour}">{markup}</font>' if colour else markup, style(name), bulletText=bullet)


def numbered(lines: Sequence[str]) -> list[Paragraph]:
    return [text(line, "item", bullet=f"{number}.") for number, line in enumerate(lines, 1)]


def table(rows: Sequence[Sequence[Any]], widths_mm: Sequence[float], headed: bool = True) -> Table:
    cells = [
        [text(cell, "heading" if headed and index == 0 else "cell") if isinstance(cell, str) else cell for cell in row]
        for index, row in enumerate(rows)
    ]
    rules = [
        ("FONTNAME", (0, 0), (-1, -1), font()),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LINEBELOW", (0, 0), (-1, -1), 0.25, colors.lightgrey),
        *((f"{side}PADDING", (0, 0), (-1, -1), 2) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")),
        *([("BACKGROUND", (0, 0), (-1, 0), colors.Color(0.9, 0.93, 0.96))] if headed else []),
    ]
    return Table(
        cells, [width * mm for width in widths_mm], style=rules, repeatRows=int(headed), hAlign="LEFT", spaceAfter=7
    )


def checks_table(checks: Sequence[Check]) -> Table:
    rows: list[Sequence[Any]] = [("Check", "Value", "Limit", "Status")]
    for check in checks:
        remark = "" if check.status == "pass" else f". {check.remark}"
        status = text(check.status + remark, "cell", STATUS_COLOURS[check.status])
        rows.append((check.name, f"{figure(check.value)} {check.unit}", check.limit_text, status))
    return table(rows, (56, 27, 18, WIDTH_MM - 101))


def key_figures_table(job: Job) -> Table:
    rows = [
        (entry.label, f"{figure(entry.value, 4 if entry.unit == 'mm' else 3)} {entry.unit}")
        for entry in job.results.key_figures
    ]
    return table(rows, (70, 35), headed=False)


class Illustration(Flowable):
    """A sketch, centred, and shrunk if it is too wide; an image may lie under it from (0, 0) to `image_mm`."""

    def __init__(
        self, items: Sequence[Item], image: Image | None = None, image_mm: tuple[float, float] = (0, 0)
    ) -> None:
        super().__init__()
        self._items, self._image_mm, self._image = items, image_mm, None
        corners = [bounds(items)] if items else []
        if image:
            corners.append((0, 0, *image_mm))
            packed = io.BytesIO()
            image.save(packed, "JPEG", quality=90, subsampling=0)
            self._image = ImageReader(packed)
        self._x0, self._y0 = (min(corner[axis] for corner in corners) for axis in (0, 1))
        x1, y1 = (max(corner[axis] for corner in corners) for axis in (2, 3))
        self._shrink = min(1, WIDTH_MM / (x1 - self._x0))
        self.width, self.height = (x1 - self._x0) * self._shrink * mm, (y1 - self._y0) * self._shrink * mm
        self.hAlign, self.spaceBefore, self.spaceAfter = "CENTER", 5, 7

    def draw(self) -> None:
        self.canv.scale(self._shrink, self._shrink)
        self.canv.translate(-self._x0 * mm, -self._y0 * mm)
        if self._image:
            self.canv.drawImage(self._image, 0, 0, self._image_mm[0] * mm, self._image_mm[1] * mm)
        paint(self.canv, self._items)


class Document(BaseDocTemplate):
    """A4 pages with a footer, bookmarks for the headings, and the stamp of a design that fails."""

    def __init__(self, job: Job, file: Path, title: str) -> None:
        super().__init__(str(file), pagesize=A4, title=f"{job.name}: {title}", author="Windwright", invariant=True)
        self._job, self._title = job, title
        frame = Frame(MARGIN_MM * mm, 20 * mm, WIDTH_MM * mm, 259 * mm, 0, 0, 0, 0)
        self.addPageTemplates(PageTemplate(frames=[frame], onPage=self._decorate))

    def _decorate(self, canvas: Any, _: Any) -> None:
        grey = (0.35, 0.35, 0.35)
        name, size = fitted(self._job.name, 2.8, 80)
        items = [
            Label((MARGIN_MM, 12), name, size, 0, colour=grey),
            Label(
                (210 - MARGIN_MM, 12),
                f"{self._title}, revision {self._job.revision}, page {self.page}",
                2.8,
                1,
                colour=grey,
            ),
        ]
        if self._job.stamp:
            stamp, size = fitted(self._job.stamp, 3.6, WIDTH_MM + 20, bold=True)
            items.append(Label((105, 287), stamp, size, bold=True, colour=(0.8, 0, 0)))
        paint(canvas, items)

    def afterFlowable(self, flowable: Any) -> None:
        if isinstance(flowable, Paragraph) and flowable.style.name in ("chapter", "section"):
            level, title = int(flowable.style.name == "section"), flowable.getPlainText()
            key = f"{self.page}-{title.encode().hex()}"  # the contents cannot link to a key with a quote in it
            self.canv.bookmarkPage(key)
            self.canv.addOutlineEntry(title, key, level)
            self.notify("TOCEntry", (level, escape(title), self.page, key))
