from math import pi, tan

import numpy as np
import pytest

from windwright.cad.arcs import fitted_arcs
from windwright.cad.profile import wire


@pytest.mark.parametrize("sense", [1, -1])
def test_a_quarter_circle_is_one_arc(sense):
    angles = sense * np.linspace(0, pi / 2, 50)
    start, _ = fitted_arcs(30 * np.column_stack([np.cos(angles), np.sin(angles)]), 0.01)
    assert start.bulge == pytest.approx(sense * tan(pi / 8))


def test_a_few_arcs_follow_half_an_ellipse():
    angles = np.linspace(0, pi, 400)
    vertices = fitted_arcs(np.column_stack([100 * np.cos(angles), 15 * np.sin(angles)]), 0.02)
    points = np.array([point.toTuple()[:2] for point in wire(tuple(vertices)).positions(np.linspace(0, 1, 200))])
    x, y = points[points[:, 1] > 1e-6].T
    off_mm = ((x / 100) ** 2 + (y / 15) ** 2 - 1) / (2 * np.hypot(x / 100**2, y / 15**2))
    assert len(vertices) < 20 and abs(off_mm).max() < 0.021
