"""No two solids overlap, and all hang together. The kernel's exact booleans decide."""

from itertools import combinations

import numpy as np
import pytest
from helpers import MODELLED, model, whole

from windwright.cad.assembly import Placed, shift
from windwright.outputs.tessellation import matrix_of

TOUCHING_MM = 0.01
SIZED_AFRESH = {
    "rotor.diameter_mm": 1200,
    "rotor.blades": 4,
    "rotor.rotation": "anticlockwise",
    "rotor.blade": {"chord_mm": "auto", "thickness_mm": "auto", "fold_width_mm": "auto"},
    "rotor.hub": {"thickness_mm": "auto", "ear_length_mm": "auto", "ear_width_mm": "auto", "flat_radius_mm": "auto"},
    "rotor.assumptions": "auto",
    "generator.poles": 12,
    "generator.coils": "auto",
    "generator.core": "auto",
    "generator.winding": "auto",
}


def survey(pieces):
    """The pairs that overlap, and the number of groups that do not touch one another."""
    solids = [piece.solid for piece in pieces]
    boxes = np.array([(b.xmin, b.ymin, b.zmin, b.xmax, b.ymax, b.zmax) for b in (s.BoundingBox() for s in solids)])
    overlapping, group, matrices = [], list(range(len(pieces))), [matrix_of(piece.location) for piece in pieces]
    known = {}  # bolts and braces meet in the same way many times over
    for i, j in combinations(range(len(pieces)), 2):
        apart_mm = max((boxes[i, :3] - boxes[j, 3:]).max(), (boxes[j, :3] - boxes[i, 3:]).max())
        if apart_mm >= TOUCHING_MM:
            continue
        meeting = (pieces[i].part, pieces[j].part, *np.linalg.solve(matrices[i], matrices[j]).round(6).ravel())
        if apart_mm < -1e-3 and meeting not in known:
            known[meeting] = solids[i].intersect(solids[j]).Volume() > 0.01
        if known.get(meeting):
            overlapping.append((pieces[i].part.name, pieces[j].part.name))
        if group[i] != group[j] and solids[i].distance(solids[j]) < TOUCHING_MM:
            group = [group[i] if member == group[j] else member for member in group]
    return overlapping, len(set(group))


@pytest.mark.parametrize(
    ("design", "settings"), [*((design, None) for design in MODELLED), ("virya-1.02", SIZED_AFRESH)]
)
def test_nothing_overlaps_and_nothing_floats(design, settings):
    assert survey(whole(design, settings).pieces()) == ([], 1)


def test_the_survey_finds_a_sunk_blade_and_a_floating_one():
    plate, blade = model("virya-1.02").members[0].members[:2]
    sunk, floating = (Placed(blade.part, blade.location * shift(z=z)) for z in (-0.05, 0.05))
    assert survey([plate, sunk])[0] == [("hub-plate", "blade")]
    assert survey([plate, floating]) == ([], 2)
