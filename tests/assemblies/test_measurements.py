"""Measure the solids, as one would the built turbine. The wind blows towards -z."""

import cmath
from math import atan2, degrees, pi

import numpy as np
import pytest
from helpers import corner_points, model, slice_at, solids

from windwright import check

BLADE = {"virya-1": "rotor-strip", "virya-1.02": "blade"}


def first_blade(design, settings=None):
    return solids(model(design, settings), BLADE[design])[0]


def edges_at(blade, radius_mm):
    """The middles of the section's two edges, as (y, z): the one at lower y first."""
    points = corner_points(slice_at(blade, radius_mm))[:, 1:]
    points = points[points[:, 0].argsort()]
    return points[:2].mean(axis=0), points[-2:].mean(axis=0)


def angle_at(blade, radius_mm):
    low, high = edges_at(blade, radius_mm)
    return degrees(atan2(low[1] - high[1], high[0] - low[0]))


@pytest.mark.parametrize(
    ("design", "settings", "diameter_mm"),
    [
        ("virya-1", None, 1000),
        ("virya-1.02", None, 1020),
        ("virya-1", {"rotor.diameter_mm": 1200}, 1200),
        ("virya-1.02", {"rotor.diameter_mm": 1200}, 1200),
    ],
)
def test_rotor_diameter(design, settings, diameter_mm):
    assert 2 * first_blade(design, settings).BoundingBox().xmax == pytest.approx(diameter_mm, abs=0.01)


@pytest.mark.parametrize(
    ("design", "stations"),
    [("virya-1", {100.1: 16, 300: 12, 499.9: 8}), ("virya-1.02", {101: 19, 120.1: 19, 276: 15.4, 509.9: 10})],
)
def test_blade_angles_are_those_of_table_1(design, stations):
    assert [angle_at(first_blade(design), r) for r in stations] == pytest.approx(list(stations.values()), abs=0.05)


@pytest.mark.parametrize("design", BLADE)
@pytest.mark.parametrize(("settings", "torque_sign"), [(None, -1), ({"rotor.rotation": "anticlockwise"}, 1)])
def test_the_wind_turns_the_rotor_the_right_way_and_meets_the_hollow_side(design, settings, torque_sign):
    """Seen from upwind, at +z, a negative torque about z is clockwise."""
    blade = first_blade(design, settings)
    low, high = edges_at(blade, 350)
    chord = high - low
    push = np.array([chord[1], -chord[0]])  # the wind presses square to the chord, downwind
    assert push[1] < 0
    assert np.sign(350 * push[0]) == torque_sign
    belly = np.array(slice_at(blade, 350).Center().toTuple()[1:]) - (low + high) / 2
    assert belly @ push > 0


@pytest.mark.parametrize("design", BLADE)
def test_the_rotor_is_balanced(design):
    rotor = model(design).members[0]
    moment = sum(np.array(piece.solid.Center().toTuple()[:2]) * piece.part.mass_kg for piece in rotor.pieces())
    assert np.hypot(*moment) / rotor.mass_kg < 0.01


def test_the_virya_1_02_rotor_weighs_about_1_5_kg():
    rotor = model("virya-1.02").members[0]
    assert sum(piece.solid.Volume() for piece in rotor.pieces()) * 7.9e-6 == pytest.approx(1.5, abs=0.05)
    assert rotor.mass_kg == pytest.approx(1.5, abs=0.05)


@pytest.mark.parametrize(
    ("design", "gap_mm", "between_sheets_mm"),
    [("virya-1", 1.3, 26), ("virya-1.02", 1, 25), ("virya-1.02-alt-stator", 0.95, 21)],
)
def test_air_gap(design, gap_mm, between_sheets_mm):
    assembly = model(design)
    stator = next(item for item in assembly.assemblies() if item.name == "stator")
    standing_z = max(piece.solid.moved(stator.location).BoundingBox().zmax for piece in stator.pieces())
    assert [magnet.BoundingBox().zmin - standing_z for magnet in solids(assembly, "magnet")] == pytest.approx(
        [gap_mm] * len(solids(assembly, "magnet")), abs=1e-3
    )
    (armature,), (sheet,) = solids(assembly, "armature-sheet"), solids(assembly, "stator-sheet")
    assert armature.distance(sheet) == pytest.approx(between_sheets_mm, abs=1e-3)


@pytest.mark.parametrize(("design", "degrees_apart"), [("virya-1", 90), ("virya-1.02", 120)])
def test_as_placed_and_wound_the_coils_of_a_phase_add_up(design, degrees_apart):
    pieces = model(design).pieces()

    def bearing(piece):
        centre = piece.solid.Center()
        return atan2(centre.y, centre.x)

    magnets = sorted((piece for piece in pieces if piece.part.name.startswith("magnet")), key=bearing)
    assert all(magnet.part is not magnets[index - 1].part for index, magnet in enumerate(magnets))
    phases = {}
    for coil in (piece for piece in pieces if piece.part.kind == "wound"):
        sign = -1 if coil.part.name == "coil-reversed" else 1
        phases.setdefault(coil.label[0], []).append(sign * cmath.exp(1j * bearing(coil) * len(magnets) / 2))
    sums = [sum(voltages) for voltages in phases.values()]
    assert [abs(total) for total in sums] == pytest.approx([2] * len(sums))
    assert [abs(cmath.phase(total / sums[0])) * 180 / pi for total in sums[1:]] == pytest.approx(
        [degrees_apart] * (len(sums) - 1)
    )


def test_the_blade_inertia_in_the_calculation_is_that_of_the_solid():
    blade = first_blade("virya-1")
    about_axis_kg_m2 = type(blade).matrixOfInertia(blade)[2][2] * 2670e-15
    assert 2 * check("virya-1").values["rotor.blade_inertia_kg_m2"] == pytest.approx(about_axis_kg_m2, rel=0.02)


@pytest.mark.parametrize("design", BLADE)
def test_every_screw_shows_a_full_thread_beyond_its_nut(design):
    pieces = model(design).pieces()
    screws, nuts = ([piece for piece in pieces if word in piece.part.name.lower()] for word in ("screw", "lock-nut"))
    assert len(screws) == len(nuts) > 0
    for screw in screws:
        into_screw = screw.location.inverse
        boxes = [nut.solid.moved(into_screw).BoundingBox() for nut in nuts]
        tip_z = screw.part.solid.BoundingBox().zmin
        on_axis = [box for box in boxes if abs(box.center.x) + abs(box.center.y) < 0.01 and tip_z < box.zmax < 0]
        assert len(on_axis) == 1
        assert 0.7 <= on_axis[0].zmin - tip_z + 1e-6 <= 5
