"""Every size that drives a made part is on its sheet. What is needed comes from the solid; see driving_sizes."""

import re

import driving_patterns as patterns
import pytest
from driving_sizes import Reading, features, near
from helpers import MODELLED, turbine
from sheets import drawn, labels

from windwright.cad.part import Part

# These solids are envelopes, or have the form of what they are cast round. Their figures are tested by name.
NOT_MACHINED = ("wound", "cast")
BOUGHT_AND_DRILLED = "hub-shell"


def figures_on(sketch):
    """Dimensions, notes on leaders and views' titles; not the title block, the tables or the numbered notes."""
    return [label.text.rstrip("*") for label in labels(sketch) if label.size in (3.5, 4) and not label.bold]


def machined(design):
    return [
        (part, figures_on(sketch))
        for part, sketch in drawn(design)
        if isinstance(part, Part) and part.kind not in NOT_MACHINED and part.name != BOUGHT_AND_DRILLED
    ]


def left_open(design, part, texts):
    found = features(part)
    return [
        *Reading(part, found, texts).faults,
        *patterns.counts(part, found, texts),
        *patterns.rings(found, texts),
        *patterns.core_drills(texts),
        *patterns.magnet_marks(turbine(design), part, texts),
        *patterns.forming(turbine(design), part, texts),
    ]


@pytest.mark.parametrize("design", MODELLED)
def test_every_face_hole_fold_and_twist_of_a_made_part_is_dimensioned(design):
    faults = {part.name: left_open(design, part, texts) for part, texts in machined(design)}
    assert len(faults) > 15
    assert {name: found for name, found in faults.items() if found} == {}


@pytest.mark.parametrize("design", MODELLED)
def test_wound_and_cast_parts_show_their_outer_sizes(design):
    for part, sketch in drawn(design):
        if isinstance(part, Part) and part.kind in NOT_MACHINED:
            box = part.solid.BoundingBox()
            shown = [float(found) for found in re.findall(r"\d+(?:\.\d+)?", " ".join(figures_on(sketch)))]
            sizes = [box.zlen] if design == "virya-5" and part.name == "coil" else [box.xlen, box.ylen, box.zlen]
            assert all(near(size, shown, 0.1) for size in sizes), (part.name, sizes)


@pytest.mark.parametrize(
    ("design", "name", "left_out"),
    [
        ("virya-1.02", "blade", "416"),
        ("virya-1.02", "blade", "4 × R5"),
        ("virya-1.02", "blade", "Flat blank, 1 thick"),
        ("virya-1.02", "hub-plate", "on Ø45"),
        ("virya-1.02", "hub-plate", "107"),
        ("virya-1.02", "hub-plate", "94"),
        ("virya-1.02", "yaw-pin", "Groove"),
        ("virya-1.02", "stator-sheet", "140 across flats"),
        ("virya-2.7", "inner-arm-pipe", "45°"),
        ("virya-2.7", "clamp-saddle", "2 × M10"),
        ("virya-5", "keyed-hub-half", "10 JS9"),
        ("virya-5", "connecting-strip", "440"),
        ("virya-5", "connecting-strip", "8 × Ø13"),
        ("virya-5", "lever", "drill"),
        ("virya-5", "upper-pipe", "at 90°"),
        ("virya-1", "rotor-strip", "R220"),
        ("virya-1", "rotor-strip", "16°"),
        ("virya-1", "stator-sheet", "first at"),
        ("virya-1.02", "armature-sheet", "on Ø95"),
        ("virya-1.02", "blade", "inside R"),
        ("virya-1.02", "blade", "2 × fold"),
        ("virya-1.02", "hub-plate", "19°"),
        ("virya-2.7", "hub-plate", "3 × R15"),
        ("virya-2.7", "hub-plate", "7°"),
        ("virya-2.7", "clamping-strip", "160"),
        ("virya-2.7", "clamping-strip", "R260"),
        ("virya-6.5", "spoke", "7.5°"),
    ],
)
def test_a_figure_that_is_left_out_is_missed(design, name, left_out):
    part, texts = next((part, texts) for part, texts in machined(design) if part.name == name)
    fewer = [text for text in texts if not text.startswith(left_out)]
    assert len(fewer) == len(texts) - 1
    assert left_open(design, part, fewer)
