"""Every sheet of every built-in design, before it is painted."""

import re

import pytest
import shapely
import trimesh
from helpers import MODELLED, part, whole
from sheets import drawn, labels, texts

from windwright.cad.assembly import Assembly, Placed
from windwright.cad.sketch import WHITE, Fill, Label, Stroke
from windwright.outputs.drawing.projection import project
from windwright.outputs.paint import bounds, label_bounds
from windwright.outputs.tessellation import TOLERANCE_MM, mesh_of


def collisions(sketch):
    """The texts that touch another text, a line or a filled shape. A part is its lines, hatching and fills."""
    found = labels(sketch)
    boxes = [shapely.box(*label_bounds(label)) for label in found]
    lines = [shapely.linestrings(item.points) for item in sketch if isinstance(item, Stroke)]
    fills = [shapely.polygons(item.points) for item in sketch if isinstance(item, Fill) and item.colour != WHITE]
    own, other = shapely.STRtree([*boxes, *lines, *fills]).query(boxes, "intersects")
    return sorted({found[index].text for index in own[own != other]})


@pytest.mark.parametrize("design", MODELLED)
def test_no_text_touches_a_line_or_other_text_or_leaves_the_sheet(design):
    for subject, sketch in drawn(design):
        assert collisions(sketch) == [], subject.number
        x0, y0, x1, y1 = bounds(sketch)
        assert x0 > 14.9 and y0 > 4.9 and x1 < 415.1 and y1 < 292.1, subject.number


def test_a_collision_is_seen():
    text = Label((0, 0), "Ø20")
    for other in (Stroke([(0, -5), (0, 5)]), Fill([(-9, -9), (9, -9), (0, 20)]), Label((3, 1), "Ø20")):
        assert collisions([text, other]) == ["Ø20"]


@pytest.mark.parametrize("design", MODELLED)
def test_each_member_of_an_assembly_has_one_balloon_and_one_row(design):
    for subject, sketch in drawn(design):
        if isinstance(subject, Assembly):
            shown = [label.text for label in labels(sketch) if label.size in (3, 3.2)]
            for number in {member.number for member in subject.members}:
                assert shown.count(number) == 2, (subject.number, number)


@pytest.mark.parametrize("design", ["virya-1", "virya-2.7", "virya-5"])
def test_each_weldment_shows_the_size_of_its_welds(design):
    for subject, sketch in drawn(design):
        if subject.name.startswith(("head-frame", "crown", "lattice-section")) or subject.name in (
            "tower",
            "foundation",
        ):
            throats = [
                float(found[1]) for label in labels(sketch) if (found := re.fullmatch(r"a([\d.]+)\*", label.text))
            ]
            assert throats and min(throats) >= 2, subject.number


def test_a_drilled_pipes_outline_has_no_gap():
    pipe = part(whole("virya-5"), "lower-pipe")
    lines = [points for pen, points in project([Placed(pipe)], pipe.views[0]).lines if pen == "thick"]
    drawn_lines = shapely.MultiLineString(lines).buffer(0.5)
    for y in (-193.7 / 2, 193.7 / 2):
        assert drawn_lines.contains(shapely.LineString([(0, y), (6000, y)]))


@pytest.mark.parametrize(("design", "name"), [("virya-5", "spring"), ("virya-5", "blade"), ("virya-2.7", "blade")])
def test_our_own_meshes_are_closed_and_within_the_tolerance(design, name):
    made = part(whole(design), name)
    mesh = trimesh.Trimesh(mesh_of(made).vertices, mesh_of(made).triangles)
    assert mesh.is_watertight and mesh.is_winding_consistent
    assert abs(mesh.volume - made.volume_mm3) < TOLERANCE_MM * mesh.area


@pytest.mark.parametrize(
    ("design", "name", "expected"),
    [
        ("virya-1.02", "blade", ["416 ±0.3", "125", "27.5", "26", "4 × R5", "2 × fold up 15°", "9° ±0.5°", "1:2"]),
        ("virya-1.02", "hub-plate", ["120", "70", "30", "94", "Ø35.2 +0.1/0", "19° ±0.5°", "on Ø45 ±0.1", "3 × 120°"]),
        ("virya-1", "rotor-strip", ["500 ±0.2, both ends", "125", "30", "50", "100", "16° ±0.5°", "8° ±0.5°", "1:2"]),
        ("virya-1", "armature-sheet", ["125 across flats", "12 equal sides", "Ø36", "on Ø90"]),
        ("virya-1", "stator-sheet", ["125 across flats", "Ø9.5 +0.1/0", "on Ø90 ±0.1"]),
        ("virya-1", "coil-core", ["Ø58", "Ø36", "12 ±0.05", "1.3", "0.7"]),
        ("virya-1", "coil", ["230 turns", "of Ø0.6 wire", "anticlockwise"]),
        ("virya-1", "coil-reversed", ["clockwise"]),
        ("virya-2.7", "hub-plate", ["300", "130", "55", "6 × R15", "3 × R15", "on Ø90 ±0.1", "7° ±0.5°"]),
        ("virya-2.7", "blade", ["1210", "150", "18.0"]),
        ("virya-5", "connecting-strip", ["1000", "50", "25"]),
        ("virya-5", "grooved-armature", ["17 grooves, equally spaced", "180", "Ø134.2 0/−0.05"]),
        ("virya-6.5", "spoke", ["660", "120", "250", "75"]),
        ("virya-1", "generator", ["1.3 ±0.3", "(26)"]),
    ],
)
def test_the_reports_dimensions_are_on_the_sheet_without_a_star(design, name, expected):
    assert set(expected) <= set(texts(design, name))


def test_our_own_choices_carry_a_star():
    assert {"40 ±0.1*", "107 ±0.1*", "3 × R10*"} <= set(texts("virya-1.02", "hub-plate"))
    assert "140 across flats*" in texts("virya-1.02", "stator-sheet")
