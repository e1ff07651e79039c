"""Every sheet of every built-in design, before it is painted."""

from functools import cache

import pytest
import shapely
from helpers import MODELLED, turbine

from windwright.assemblies.turbine import build_turbine
from windwright.cad.assembly import Assembly
from windwright.cad.sketch import Label, Stroke
from windwright.calc.worksheets.book import write_up
from windwright.outputs.drawing.book import sheets
from windwright.outputs.job import Job
from windwright.outputs.paint import label_bounds


@cache
def drawn(design):
    calculated = turbine(design)
    return list(sheets(Job(build_turbine(calculated), write_up(calculated), calculated.design.spec, "", 1)))


def texts(design, name):
    return [
        item.text
        for subject, sketch in drawn(design)
        if subject.name == name
        for item in sketch
        if isinstance(item, Label)
    ]


@pytest.mark.parametrize("design", MODELLED)
def test_no_text_touches_a_line_or_other_text_or_leaves_the_sheet(design):
    for subject, sketch in drawn(design):
        labels = [item for item in sketch if isinstance(item, Label)]
        boxes = [shapely.box(*label_bounds(label)) for label in labels]
        lines = [shapely.LineString(item.points) for item in sketch if isinstance(item, Stroke)]
        tree = shapely.STRtree([*boxes, *lines])
        for index, (label, box) in enumerate(zip(labels, boxes, strict=True)):
            assert tree.query(box, "intersects").tolist() == [index], (subject.number, label.text)
        assert shapely.box(14.9, 4.9, 415.1, 292.1).contains(shapely.GeometryCollection([*boxes, *lines]))


@pytest.mark.parametrize("design", MODELLED)
def test_each_member_of_an_assembly_has_one_balloon_and_one_row(design):
    for subject, _ in drawn(design):
        if isinstance(subject, Assembly):
            for number in {member.number for member in subject.members}:
                assert texts(design, subject.name).count(number) == 2, (subject.number, number)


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
