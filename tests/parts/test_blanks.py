"""Each cut file, read back as a laser shop would, against the formed solid."""

from itertools import combinations
from math import dist

import ezdxf
import numpy as np
import pytest
import shapely
from ezdxf.path import make_path
from helpers import MODELLED, SMALL, corner_points, model, part, slice_at, whole

from windwright.design.workshop import Workshop
from windwright.outputs.dxf import write_cut_file

CASES = [(design, None) for design in MODELLED] + [(design, {"rotor.diameter_mm": 1200}) for design in SMALL[:2]]


def read_back(sheet, folder):
    write_cut_file(sheet.profile, folder, "blank.dxf", Workshop())
    space = ezdxf.readfile(folder / "blank.dxf").modelspace()
    (outer,) = space.query("*[layer=='CUT_OUTER']")
    outline = shapely.Polygon([(point.x, point.y) for point in make_path(outer).flattening(0.002)])
    return outline, [(tuple(hole.dxf.center)[:2], hole.dxf.radius) for hole in space.query("*[layer=='CUT_INNER']")]


def bores(solid, thickness_mm):
    """Centre and radius of each full cylindrical face, from its area."""
    faces = [face for face in solid.Faces() if face.geomType() == "CYLINDER"]
    whole = [face for face in faces if any(edge.IsClosed() for edge in face.Edges())]
    return [(face.Center().toTuple(), face.Area() / (2 * np.pi * thickness_mm)) for face in whole]


@pytest.mark.parametrize(("design", "settings"), CASES)
def test_each_blank_has_the_metal_and_the_holes_of_its_solid(design, settings, tmp_path):
    sheets = [item for item in whole(design, settings).quantities() if item.kind == "sheet"]
    assert len(sheets) >= 2
    for sheet in sheets:
        outline, holes = read_back(sheet, tmp_path)
        assert sheet.solid.isValid()
        assert len(sheet.solid.Solids()) == 1
        area_mm2 = outline.area - sum(np.pi * radius**2 for _, radius in holes)
        assert area_mm2 * sheet.thickness_mm == pytest.approx(sheet.solid.Volume(), rel=0.001), sheet.name
        assert all(outline.contains(shapely.Point(centre).buffer(radius + 1)) for centre, radius in holes)
        if any(view.title == "Section, as formed" for view in sheet.views):
            continue  # a camber makes its holes conical; the volume has shown that they are there
        holes = [hole for hole in holes if hole[1] < 20]
        formed = [bore for bore in bores(sheet.solid, sheet.thickness_mm) if bore[1] < 20]
        assert sorted(radius for _, radius in formed) == pytest.approx(sorted(radius for _, radius in holes))
        # Twisting turns a hole about its arm's axis, which keeps its distance from the part's origin.
        middle_mm = 0 if sheet.solid.BoundingBox().zmin < -0.01 else sheet.thickness_mm / 2
        reach = sorted(dist(centre, (0, 0, middle_mm)) for centre, _ in formed)
        assert reach == pytest.approx(sorted(dist(centre, (0, 0)) for centre, _ in holes), abs=1e-3)


@pytest.mark.parametrize(
    ("design", "name", "length_mm", "width_mm", "stations_mm"),
    [("virya-1.02", "blade", 416, 125, (22, 200, 405)), ("virya-1", "rotor-strip", 1000, 125, (28, 40, 75, 300, -490))],
)
def test_blade_blanks_are_the_reports_and_every_section_unrolls_to_them(
    design, name, length_mm, width_mm, stations_mm, tmp_path
):
    sheet = part(model(design), name)
    x0, y0, x1, y1 = read_back(sheet, tmp_path)[0].bounds
    assert (x1 - x0, y1 - y0) == pytest.approx((length_mm, width_mm))
    for x in stations_mm:
        assert slice_at(sheet.solid, x).Area() / sheet.thickness_mm == pytest.approx(width_mm, abs=0.05)


def test_the_folded_section_is_as_kd_678_describes_it():
    points = corner_points(slice_at(part(model("virya-1.02"), "blade").solid, 22))
    assert np.ptp(points[:, 1]) == pytest.approx(70 + 55 * np.cos(np.radians(15)) + np.sin(np.radians(15)), abs=0.1)
    assert np.ptp(points[:, 2]) == pytest.approx(27.5 * np.sin(np.radians(15)) + 1, abs=0.1)


def test_the_strip_is_flat_in_the_middle_and_cambered_7_14_percent_outside():
    solid = part(model("virya-1"), "rotor-strip").solid
    assert slice_at(solid, 28).BoundingBox().zlen == pytest.approx(1.5, abs=1e-3)
    for x, camber in ((45, 0), (75, 0.0357), (101, 0.0714), (400, 0.0714)):
        face = min(slice_at(solid, x).Edges(), key=lambda edge: -edge.Length())
        (a, b), middle = corner_points(face), face.positionAt(0.5).toTuple()
        assert dist(middle, (a + b) / 2) / dist(a, b) == pytest.approx(camber, abs=0.0005)


def test_the_hub_plates_ears_are_alike():
    plate = part(model("virya-1.02"), "hub-plate")
    ends = [centre for centre, radius in bores(plate.solid, 1.5) if radius == pytest.approx(2.65)]
    for side in (1, -1):
        same_side = [centre for centre in ends if centre[2] * side > 0]
        assert np.ptp([dist(a, b) for a, b in combinations(same_side, 2)]) < 1e-6
        assert len(same_side) == 3
