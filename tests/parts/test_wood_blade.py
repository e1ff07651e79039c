"""Wooden blades, measured on their solids in the assembled rotor."""

import math

import pytest
from helpers import corner_points, model, part, slice_at, solids, turbine

TWISTED = {"rotor.blade": {"root_angle_deg": 12, "tip_angle_deg": 5}}


@pytest.mark.parametrize(
    ("design", "settings", "r_mm", "angle_deg", "hand"),
    [
        ("virya-2.7", None, 1000, 7, 1),
        ("virya-2.7", {"rotor.rotation": "anticlockwise"}, 1000, 7, -1),
        ("virya-2.7", TWISTED, 825, 8.5, 1),
        ("virya-5", None, 2000, 6, 1),
    ],
)
def test_the_flat_side_faces_the_wind_with_its_nose_forward(design, settings, r_mm, angle_deg, hand):
    section = slice_at(solids(model(design, settings), "blade")[design == "virya-5"], r_mm)
    flat = max(
        section.Edges(),
        key=lambda edge: edge.Length() * (edge.Length() - (edge.startPoint() - edge.endPoint()).Length < 0.01),
    )
    nose, tail = sorted(corner_points(flat), key=lambda point: hand * point[1])
    assert math.degrees(math.atan2(nose[2] - tail[2], hand * (tail[1] - nose[1]))) == pytest.approx(angle_deg, abs=0.02)
    assert section.Center().z < flat.Center().z + 0.05 * abs(tail[1] - nose[1]) * math.sin(math.radians(angle_deg))
    assert hand * section.Center().y < hand * flat.Center().y  # the thick end leads


@pytest.mark.parametrize("design", ["virya-2.7", "virya-5", "virya-6.5"])
def test_the_calculated_mass_and_its_centre_are_the_solids(design):
    """The calculation leaves the holes out."""
    timber, blade = turbine(design).rotor.timber, part(model(design), "blade")
    centre_m = (timber.plan.blade.start_radius_mm + blade.solid.Center().x) / 1000
    assert (blade.mass_kg, centre_m) == pytest.approx(
        (timber.mass.mass_kg, timber.mass.moment_kg_m / timber.mass.mass_kg), rel=0.003
    )


def test_the_ordinates_are_the_airfoils():
    """Gö 623 is 9.9, 12 and 9.15 % high at 10, 30 and 60 % of its chord."""
    x, back, front = part(model("virya-2.7"), "blade").table
    heights = {along: (float(top), float(bottom)) for along, top, bottom in list(zip(x, back, front, strict=True))[1:]}
    assert [heights[along] for along in ("15", "45", "90")] == [
        pytest.approx(pair, abs=0.06) for pair in ((14.85, 0.45), (18, 0), (13.73, 0))
    ]


def test_a_twisted_blade_fits_its_plank_and_has_ordinates_at_four_stations():
    blade, (front_mm, back_mm) = (
        part(model("virya-2.7", TWISTED), "blade"),
        turbine("virya-2.7", TWISTED).rotor.timber.plank_faces_mm,
    )
    box = blade.solid.BoundingBox()
    assert (-box.zmax, -box.zmin) == (pytest.approx(front_mm + 0.25, abs=0.27), pytest.approx(back_mm - 0.25, abs=0.27))
    assert [row[0] for row in blade.table[1::2]] == ["Back at 160", "Back at 510", "Back at 860", "Back at 1210"]
