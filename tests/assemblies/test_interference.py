"""No two solids overlap, and all hang together. Meshes find the pairs that meet, and the kernel judges them."""

import numpy as np
import pytest
from bodies import bodies
from helpers import MODELLED, model, whole

from windwright.cad.assembly import Placed, shift
from windwright.outputs.tessellation import TOLERANCE_MM, matrix_of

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
    meshes = [body for _, body in bodies(pieces)]
    boxes, matrices = (
        np.array([body.bounding_box() for body in meshes]),
        [matrix_of(piece.location) for piece in pieces],
    )
    apart_mm = (boxes[:, None, :3] - boxes[None, :, 3:]).max(axis=2)
    near = np.triu(np.maximum(apart_mm, apart_mm.T) < 2 * TOLERANCE_MM, 1)
    overlapping, doubtful, group = [], [], list(range(len(pieces)))

    def join(i, j):
        group[:] = [group[i] if member == group[j] else member for member in group]

    known = {}  # bolts and braces meet in the same way many times over
    for i, j in np.argwhere(near).tolist():
        meeting = (pieces[i].part, pieces[j].part, *np.linalg.solve(matrices[i], matrices[j]).round(6).ravel())
        if meeting not in known:
            shared = (meshes[i] ^ meshes[j]).volume() > 0.01
            known[meeting] = shared, shared and pieces[i].solid.intersect(pieces[j].solid).Volume() > 0.01
        shared, overlaps = known[meeting]
        if overlaps:
            overlapping.append((pieces[i].part.name, pieces[j].part.name))
        if group[i] != group[j]:
            gap_mm = 0 if shared else meshes[i].min_gap(meshes[j], 2 * TOLERANCE_MM)
            if gap_mm < TOUCHING_MM:
                join(i, j)
            elif gap_mm < 2 * TOLERANCE_MM:
                doubtful.append((i, j))
    for i, j in doubtful:  # the meshes of two round faces that touch need not
        if group[i] != group[j] and pieces[i].solid.distance(pieces[j].solid) < TOUCHING_MM:
            join(i, j)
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
