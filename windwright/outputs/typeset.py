"""Plain text and tables for reportlab's page layout. Its own parse markup in every cell, which is ten times as slow."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from typing import Any, TypeAlias

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether

from windwright.cad.part import Colour
from windwright.cad.sketch import BLACK
from windwright.outputs.fonts import font, printable, text_width

INK: Colour = (0.1, 0.25, 0.42)
SHADE: Colour = (0.9, 0.93, 0.96)
PADDING_PT, GAP_PT = 2, 3.5  # round a cell's text, and to its right
BULLET_PT = 17
UNBROKEN_MM = 50  # a table lower than this stays on one page
# A line may break at any space but that between a number and its unit.
SPACES = re.compile(r"(?<!\d) +| +(?!(?:mm|m|m/s|kg|g|N|kN|Nm|V|A|W|kW|Hz|rpm|MPa|%|Ω|°C)(?:[ ,.;:]|$))")


@dataclass(frozen=True)
class Style:
    """Sizes are in points. A heading starts a new page if less than `room_mm` is left."""

    size: float
    bold: bool = False
    before: float = 0
    after: float = 0
    colour: Colour = BLACK
    room_mm: float = 0

    @property
    def leading(self) -> float:
        return 1.33 * self.size


STYLES = {
    "title": Style(24, True, 0, 6, INK),
    "chapter": Style(15, True, 14, 6, INK, 50),
    "section": Style(11, True, 10, 4, INK, 35),
    "topic": Style(9.5, True, 6, 3, INK, 25),
    "body": Style(9.5, after=5),
    "lead": Style(9.5, True),
    "item": Style(9.5, after=3),
    "caption": Style(8.5, before=3, after=6),
    "cell": Style(8),
    "heading": Style(8, True),
    "small": Style(7),
    "small-heading": Style(7, True),
}


@lru_cache(maxsize=20_000)
def width_of(word: str, bold: bool) -> float:
    """At a size of 1."""
    return text_width(word, 1, bold)


def _lines(words: str, bold: bool, room: float) -> list[str]:
    lines: list[str] = []
    used, space = room, width_of(" ", bold)
    for word in SPACES.split(words) if " " in words else (words,):
        while (needed := width_of(word, bold)) > room + 1e-6 and len(word) > 1:
            fits = max((end for end in range(1, len(word)) if width_of(word[:end], bold) <= room), default=1)
            fits = max(word.rfind(mark, 1, fits) for mark in "._/") + 1 or fits
            lines.append(word[:fits])
            word, used = word[fits:], room
        if used + space + needed <= room:
            lines[-1] += f" {word}"
            used += space + needed
        else:
            lines.append(word)
            used = needed
    return lines


class Pen:
    """One text object, which is told of a font or a colour only when that changes."""

    def __init__(self, canvas: Any) -> None:
        self._canvas, self._text = canvas, canvas.beginText()
        self._style: Style | None = None
        self._colour: Colour | None = None

    def write(self, lines: Sequence[str], x: float, top: float, style: Style, colour: Colour) -> None:
        if style is not self._style:
            self._text.setFont(font(style.bold), style.size, style.leading)
        if colour != self._colour:
            self._text.setFillColorRGB(*colour)
        self._style, self._colour = style, colour
        self._text.setTextOrigin(round(x, 1), round(top - style.size, 1))
        for line in lines:
            self._text.textLine(line)

    def finish(self) -> None:
        self._canvas.drawText(self._text)


class Text(Flowable):
    """A paragraph of plain text: nothing in it is taken for markup."""

    def __init__(self, words: str, style: str = "body", colour: Colour | None = None, bullet: str = "") -> None:
        super().__init__()
        self.words = printable(words.strip())
        self.kind, self.look, self._bullet = style, STYLES[style], bullet
        self._colour, self._indent = colour or self.look.colour, BULLET_PT * bool(bullet)
        self.spaceBefore, self.spaceAfter = self.look.before, self.look.after
        self.room_pt = self.look.room_mm * mm
        self._lines: list[str] = []
        self.width: float = 0

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        if width != self.width:
            self._lines = _lines(self.words, self.look.bold, (width - self._indent) / self.look.size)
            self.width, self.height = width, len(self._lines) * self.look.leading
        return width, self.height if height >= self.room_pt else height + 1

    def write(self, pen: Pen, x: float, top: float) -> None:
        if self._bullet:
            pen.write([self._bullet], x, top, self.look, self._colour)
        if self.words:
            pen.write(self._lines, x + self._indent, top, self.look, self._colour)

    def draw(self) -> None:
        pen = Pen(self.canv)
        self.write(pen, 0, self.height)
        pen.finish()


Cell: TypeAlias = str | Flowable | Sequence[Flowable]


@dataclass(frozen=True)
class Row:
    """`items` are placed by their left and top, from the row's top left corner."""

    items: tuple[tuple[Flowable, float, float], ...]
    height: float
    is_shaded: bool


def _row(cells: Sequence[Cell], widths: Sequence[float], style: str, least_pt: float) -> Row:
    """A shaded row is a heading. One with fewer cells than columns gives the rest to its last."""
    items, x, height = [], 0.0, least_pt
    spans = [*widths[: len(cells) - 1], sum(widths[len(cells) - 1 :])]
    for cell, width in zip(cells, spans, strict=True):
        y, gap = float(PADDING_PT), 0.0
        content: Any = Text(cell, style) if isinstance(cell, str) else cell
        for item in content if isinstance(content, Sequence) else (content,):
            items.append((item, x + PADDING_PT, y + gap))
            y += gap + item.wrap(width - PADDING_PT - GAP_PT, 1e6)[1]
            gap = item.getSpaceAfter()
        x, height = x + width, max(height, y + PADDING_PT)
    return Row(tuple(items), height, style == "heading")


class Grid(Flowable):
    """A table that is measured once, and breaks between rows. `head` is repeated on each page.

    `uprights` are the places of the lines between columns.
    """

    def __init__(
        self, head: Sequence[Row], rows: Sequence[Row], width: float, is_ruled: bool, uprights: Sequence[float]
    ) -> None:
        super().__init__()
        self._head, self._rows, self._is_ruled, self._uprights = head, rows, is_ruled, uprights
        self.width, self.height = width, sum(row.height for row in (*head, *rows))
        self.spaceAfter = 7

    def split(self, width: float, height: float) -> list[Flowable]:
        if self.height < UNBROKEN_MM * mm:
            return []
        left, count = height - sum(row.height for row in self._head), 0
        while count < len(self._rows) and (left := left - self._rows[count].height) >= 0:
            count += 1
        if count and self._rows[count - 1].is_shaded:
            count -= 1
        parts = (self._rows[:count], self._rows[count:])
        return [Grid(self._head, rows, self.width, self._is_ruled, self._uprights) for rows in parts if rows and count]

    def draw(self) -> None:
        canvas, top, rules = self.canv, self.height, []
        pen = Pen(canvas)
        for row in (*self._head, *self._rows):
            if row.is_shaded:
                canvas.setFillColorRGB(*SHADE)
                canvas.rect(0, top - row.height, self.width, row.height, stroke=0, fill=1)
            for item, x, y in row.items:
                if isinstance(item, Text):
                    item.write(pen, x, top - y)
                else:
                    item.drawOn(canvas, x, top - y - item.height)
            if not row.is_shaded:
                rules += [(x, top, x, top - row.height) for x in self._uprights]
            top -= row.height
            rules.append((0, top, self.width, top))
        if self._is_ruled:
            canvas.setStrokeGray(0.8)
            canvas.setLineWidth(0.25)
            canvas.lines(rules)
        pen.finish()


def table(
    rows: Sequence[Sequence[Cell]],
    widths_mm: Sequence[float],
    headed: bool = True,
    *,
    ruled: bool = True,
    columns_ruled: bool = False,
    row_mm: float = 0,
) -> Grid:
    """A row of one text alone, in a table of several columns, heads those below. Other rows are `row_mm` or higher."""
    widths, made = [width * mm for width in widths_mm], []
    for index, cells in enumerate(rows):
        is_heading = (headed and not index) or (len(cells) == 1 < len(widths) and isinstance(cells[0], str))
        made.append(_row(cells, widths, "heading", 0) if is_heading else _row(cells, widths, "cell", row_mm * mm))
    return Grid(made[:headed], made[headed:], sum(widths), ruled, [*accumulate(widths)] if columns_ruled else ())


def together(flowables: Sequence[Flowable]) -> Flowable:
    """On one page, if they fit one. A heading among them needs no room of its own then."""
    for flowable in flowables:
        if isinstance(flowable, Text):
            flowable.room_pt = 0
    return KeepTogether(list(flowables))


def numbered(lines: Sequence[str]) -> list[Text]:
    return [Text(line, "item", bullet=f"{number}.") for number, line in enumerate(lines, 1)]
