"""A plot as DXF R2000 or R12.

ezdxf writes the header and the tables. The entities are formatted here, as its objects take a second for a full sheet.
"""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

import ezdxf
from ezdxf import zoom
from ezdxf.document import Drawing

from windwright.cad.profile import Circle, Outline, Point
from windwright.outputs.cutting.blanks import Figure
from windwright.outputs.cutting.contours import Edge
from windwright.outputs.cutting.numbering import Text
from windwright.outputs.cutting.plot import LAYERS, Plot, decimal

FIRST_HANDLE = 0x1000  # above all that ezdxf gives out for an empty drawing
ENTITIES = "  2\nENTITIES\n"


@contextmanager
def _without_dates() -> Iterator[None]:
    """ezdxf's only switch that keeps times and random identifiers out of a file."""
    before, ezdxf.options.write_fixed_meta_data_for_testing = ezdxf.options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def dxf_text(plot: Plot, version: str = "R2000") -> str:
    with _without_dates():
        # R12 cannot state its unit, and ezdxf.new would say so on the console.
        document = Drawing.new(version) if version == "R12" else ezdxf.new(version, units=ezdxf.units.MM)
        document.header["$MEASUREMENT"] = 1
        for layer, (colour, _) in LAYERS.items():
            document.layers.add(layer, color=colour)
        space, (x0, y0, x1, y1) = document.modelspace(), (round(side, 6) + 0.0 for side in plot.extent)
        space.dxf.extmin, space.dxf.extmax = (x0, y0, 0), (x1, y1, 0)
        document.header["$EXTMIN"], document.header["$EXTMAX"] = (x0, y0, 0), (x1, y1, 0)
        zoom.window(space, (x0, y0), (x1, y1))
        writer = _Entities(None if version == "R12" else space.block_record_handle)
        entities = "".join(writer.entity(figure, at) for figures, at in plot.groups for figure in figures)
        document.entitydb.handles.reset(f"{next(writer.handles):X}")
        # On saving, ezdxf would add these in the order of a set, which differs from run to run.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.write(stream := io.StringIO())
    head, tail = stream.getvalue().split(ENTITIES)
    return head + ENTITIES + entities + tail


class _Entities:
    """`owner` is the handle of the model space; R12 has neither owners nor subclasses."""

    def __init__(self, owner: str | None) -> None:
        self.owner, self.handles = owner, count(FIRST_HANDLE)

    def _start(self, kind: str, layer: str, subclass: str = "") -> str:
        start = f"  0\n{kind}\n  5\n{next(self.handles):X}\n"
        if self.owner is None:
            return f"{start}  8\n{layer}\n"
        return f"{start}330\n{self.owner}\n100\nAcDbEntity\n  8\n{layer}\n100\n{subclass}\n"

    def entity(self, figure: Figure, origin: Point) -> str:
        layer, item = figure

        def point(at: Point, index: int = 0) -> str:
            return f" 1{index}\n{decimal(at[0] + origin[0])}\n 2{index}\n{decimal(at[1] + origin[1])}\n"

        if isinstance(item, Circle):
            return (
                f"{self._start('CIRCLE', layer, 'AcDbCircle')}{point(item.centre)} 40\n{decimal(item.diameter / 2)}\n"
            )
        if isinstance(item, Edge):
            return self._start("LINE", layer, "AcDbLine") + point(item.start) + point(item.end, 1)
        if isinstance(item, Text):
            words = f" 40\n{decimal(item.height)}\n  1\n{_escaped(item.text)}\n 50\n{decimal(item.angle_deg)}\n"
            centred = f" 72\n1\n{point(item.at, 1)}" + ("100\nAcDbText\n" if self.owner else "") + " 73\n2\n"
            return self._start("TEXT", layer, "AcDbText") + point(item.at) + words + centred
        vertices = _closed_by_a_line(item)
        corners = [point((v.x, v.y)) + (f" 42\n{decimal(v.bulge, 10)}\n" if v.bulge else "") for v in vertices]
        if self.owner:
            return f"{self._start('LWPOLYLINE', layer, 'AcDbPolyline')} 90\n{len(item)}\n 70\n1\n{''.join(corners)}"
        start = self._start("POLYLINE", layer) + " 66\n1\n 10\n0\n 20\n0\n 30\n0\n 70\n1\n"
        return (
            start + "".join(self._start("VERTEX", layer) + corner for corner in corners) + self._start("SEQEND", layer)
        )


def _closed_by_a_line(outline: Outline) -> Outline:
    """A reader that works out a closing arc may end a rounding error past the start, and find the contour crossed."""
    last = max((index for index, vertex in enumerate(outline) if not vertex.bulge), default=-1)
    return (*outline[last + 1 :], *outline[: last + 1])


def _escaped(text: str) -> str:
    """All but plain ASCII is written by its code, as are the signs that start a command in DXF text."""
    codes = (ord(letter) if ord(letter) < 0x10000 else ord("?") for letter in text)
    return "".join(chr(code) if 32 <= code < 127 and chr(code) not in "\\^%" else f"\\U+{code:04X}" for code in codes)
