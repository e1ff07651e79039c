"""Table 1 of KD 574 and of KD 678, cell by cell.

Our polars were read from these same tables, so the columns for α, Cl lin and Cd/Cl test only how they are looked up.
"""

import pytest

from windwright import check
from windwright.calc.polar import angle_for_lift_deg, coefficients
from windwright.stock.airfoils import AIRFOILS

# Each column with its tolerance: one unit of the last printed digit.
COLUMNS = {
    "r_m": 0.001,
    "local_tsr": 0.001,
    "phi_deg": 0.1,
    "cl_required": 0.01,
    "cl_actual": 0.01,
    "reynolds": 0.01e5,
    "polar_reynolds": 0,
    "alpha_theory_deg": 0.1,
    "alpha_deg": 0.1,
    "beta_theory_deg": 0.1,
    "beta_deg": 0.1,
    "drag_lift_ratio": 0.001,
}
TABLES = {
    "virya-1": [
        (0.5, 4.25, 8.8, 0.60, 0.72, 1.77e5, 1.7e5, 0, 0.8, 8.8, 8.0, 0.048),
        (0.4, 3.4, 10.9, 0.74, 0.69, 1.42e5, 1.2e5, 1.2, 0.9, 9.7, 10.0, 0.041),
        (0.3, 2.55, 14.3, 0.94, 0.90, 1.08e5, 1.2e5, 2.6, 2.3, 11.7, 12.0, 0.032),
        (0.2, 1.7, 20.3, 1.27, 1.27, 0.75e5, 1.2e5, 6.3, 6.3, 14.0, 14.0, 0.050),
        (0.1, 0.85, 33.1, 1.65, 1.27, 0.44e5, 1.2e5, None, 17.1, None, 16.0, 0.29),
    ],
    "virya-1.02": [
        (0.51, 3.5, 10.6, 0.60, 0.70, 1.46e5, 1.7e5, 0.0, 0.6, 10.6, 10, 0.051),
        (0.432, 2.965, 12.4, 0.69, 0.65, 1.25e5, 1.2e5, 0.9, 0.6, 11.5, 11.8, 0.043),
        # Printed Cl lin = 0.78, off the table's own line; its drag, 0.039 × 0.78, is kept.
        (0.354, 2.429, 14.9, 0.81, 0.75, 1.03e5, 1.2e5, 1.7, 1.3, 13.2, 13.6, 0.039 * 0.78 / 0.75),
        # Printed Re = 0.86e5, a slip.
        (0.276, 1.894, 18.6, 0.98, 1.01, 0.82e5, 1.2e5, 3.0, 3.2, 15.6, 15.4, 0.030),
        (0.198, 1.359, 24.2, 1.19, 1.31, 0.62e5, 1.2e5, 5.1, 7.0, 19.1, 17.2, 0.051),
        (0.12, 0.824, 33.7, 1.37, 1.30, 0.43e5, 1.2e5, 8.2, 14.7, 25.5, 19, 0.23),
    ],
}


@pytest.mark.parametrize("design", TABLES)
@pytest.mark.parametrize("column", COLUMNS)
def test_column(design, column):
    printed = [row[list(COLUMNS).index(column)] for row in TABLES[design]]
    for row, cell in zip(check(design).tables["rotor.stations"], printed, strict=True):
        stalled = column == "drag_lift_ratio" and cell > 0.1  # printed with two decimals
        assert row[column] == (None if cell is None else pytest.approx(cell, abs=0.01 if stalled else COLUMNS[column]))


def test_outside_the_polars_the_coefficients_say_that_they_are_estimates():
    airfoil = AIRFOILS["cambered-7.14"]
    assert coefficients(airfoil, 1.2e5, 5).measured
    below, flat_plate = coefficients(airfoil, 1.2e5, -2), coefficients(airfoil, 1.2e5, 78)
    assert not below.measured
    assert 0 < below.cl < 0.6
    assert not flat_plate.measured
    assert flat_plate.cl == pytest.approx(0.40, abs=0.01)  # KD 574 §6
    assert angle_for_lift_deg(airfoil, 1.2e5, below.cl) == pytest.approx(-2)
