"""Cut files: DXF R2000 in millimetres, each contour one closed polyline with true arcs, or a circle."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf import bbox, zoom
from ezdxf.enums import TextEntityAlignment

from windwright.cad.profile import Circle, Contour, Lettering, Point, Profile
from windwright.outputs.job import Job

LAYER_COLOURS = {"CUT_OUTER": 1, "CUT_INNER": 5, "BEND": 3, "MARK": 6, "ZONE": 8}


def write_cut_files(job: Job, folder: Path) -> None:
    for part in job.quantities:
        if part.profile and (file := job.dxf_file(part)):
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            write_profile(part.profile, folder / file)


@contextmanager
def _without_dates() -> Iterator[None]:
    """ezdxf's only switch that keeps times and random identifiers out of a file."""
    before, ezdxf.options.write_fixed_meta_data_for_testing = ezdxf.options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def write_profile(profile: Profile, file: Path) -> None:
    with _without_dates():
        document = ezdxf.new("R2000", units=ezdxf.units.MM)
        for layer, colour in LAYER_COLOURS.items():
            document.layers.add(layer, color=colour)
        space = document.modelspace()
        _add(space, profile.outline, "CUT_OUTER")
        for hole in profile.holes:
            _add(space, hole, "CUT_INNER")
        for layer, lines in (("BEND", profile.bends), ("ZONE", profile.zones)):
            for start, end in lines:
                space.add_line(_snapped(start), _snapped(end), dxfattribs={"layer": layer})
        for mark in profile.marks:
            _add(space, mark, "MARK")
        extents = bbox.extents(space.query("*[layer=='CUT_OUTER']"))
        zoom.window(
            space, _snapped((extents.extmin.x, extents.extmin.y)), _snapped((extents.extmax.x, extents.extmax.y))
        )
        # On saving, ezdxf would add these in the order of a set, which differs from run to run.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.saveas(file)


def _snapped(point: Point) -> Point:
    return round(point[0], 6) + 0.0, round(point[1], 6) + 0.0


def _add(space: Any, shape: Contour | Lettering, layer: str) -> None:
    attributes = {"layer": layer}
    if isinstance(shape, Circle):
        space.add_circle(_snapped(shape.centre), round(shape.diameter / 2, 6), dxfattribs=attributes)
    elif isinstance(shape, Lettering):
        text = space.add_text(shape.text, height=round(shape.height, 3), dxfattribs=attributes)
        text.set_placement(_snapped(shape.at), align=TextEntityAlignment.MIDDLE_CENTER)
    else:
        points = [(*_snapped((vertex.x, vertex.y)), round(vertex.bulge, 10)) for vertex in shape]
        space.add_lwpolyline(points, format="xyb", close=True, dxfattribs=attributes)
