import numpy as np
import pytest

from windwright.cad.assembly import Placed, shift
from windwright.cad.part import Part
from windwright.cad.solids import rod
from windwright.outputs.render import camera, render


def test_the_nearer_solid_hides_the_farther_one():
    large, small = (Part("1", "disc", "bought", "", solid=rod(diameter, 0, 1)) for diameter in (100, 50))
    pieces = [Placed(small, shift(y=20, z=5)), Placed(large), Placed(small, shift(z=-5))]
    picture = render(pieces, [(1, 0, 0), (0, 0, 1), (0, 1, 0)], camera((0, 0, 1), (0, 1, 0)), (400, 400))
    pixels = np.array(picture.image).astype(int)
    red, green, blue = ((pixels[..., i] - np.delete(pixels, i, axis=2).max(axis=2) > 100) for i in range(3))
    assert red.sum() / (red.sum() + blue.sum()) == pytest.approx(1 / 4, abs=0.01)
    assert np.nonzero(red)[0].mean() == pytest.approx(200 - 80, abs=3)  # y is up
    assert not green.any()
    assert set(picture.anchors) == {0, 1}
