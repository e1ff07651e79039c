"""Our interpolation, against SciPy's."""

import numpy as np
import pytest
from scipy.interpolate import PchipInterpolator

from windwright.calc.monotone import MonotoneCurve


@pytest.mark.parametrize("seed", range(20))
def test_it_is_scipys_pchip(seed):
    random = np.random.default_rng(seed)
    x = np.cumsum(random.uniform(0.1, 2, 3 + seed))
    y = random.integers(-3, 4, len(x))  # with peaks and level stretches
    at = np.linspace(x[0] - 0.1, x[-1] + 0.1, 200)
    assert MonotoneCurve(x, y)(at) == pytest.approx(PchipInterpolator(x, y)(at), abs=1e-10)
