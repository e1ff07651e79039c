from math import cos, pi, radians, sin

import pytest
from helpers import corner_points, slice_at

from windwright.cad.forming import Arm, Folds, formed
from windwright.cad.profile import Circle, Profile, polygon, rectangle


def test_rounded_corners_are_true_arcs():
    assert Profile(rectangle(0, 100, 40, 10)).face().Area() == pytest.approx(4000 - (4 - pi) * 100)
    ell = polygon([(0, 0), (40, 0), (40, 20), (20, 20), (20, 40), (0, 40)], [0, 0, 0, 5, 0, 0])
    assert Profile(ell).face().Area() == pytest.approx(1200 + (1 - pi / 4) * 25)


def test_a_twist_keeps_the_volume_and_turns_the_end_right_handed():
    profile = Profile(rectangle(0, 200, 40), (Circle((100, 10), 6),))  # the hole lies in the twisted zone
    solid = formed(profile, 2, [Arm(40, ((50, 0), (150, 30)))])
    assert solid.isValid()
    assert solid.Volume() == pytest.approx((8000 - 9 * pi) * 2, rel=1e-5)
    end = corner_points(slice_at(solid, 180))
    assert end[end[:, 1] > 0].mean(axis=0)[1:] == pytest.approx(
        (20 * cos(radians(30)), 20 * sin(radians(30))), abs=1e-4
    )


def test_a_square_fold_has_the_textbook_size():
    # Inside radius 3, thickness 2, K = 0.5: each bend takes π/2 × 4 of the 100 mm blank.
    folds = Folds(from_mm=20, allowance_mm=2 * pi, angle_deg=90, inner_radius_mm=3)
    box = formed(Profile(rectangle(0, 50, 100)), 2, [Arm(100, ((0, 0),), folds=folds)]).BoundingBox()
    assert (box.ylen, box.zlen) == pytest.approx((40 + 2 * 5, 5 + 30 - 2 * pi), abs=1e-3)
