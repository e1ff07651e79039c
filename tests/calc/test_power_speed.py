"""Table 2 of KD 574 and of KD 678, cell by cell, and the formulas for Cp."""

import numpy as np
import pytest

from windwright import check
from windwright.calc import aero
from windwright.calc.cp_curve import RotorCurve

# A row is λ and Cp, then n and P for each wind speed.
# KD 574's misprints are corrected: 154.7 to 157.6 rpm, and 107.1 to 105.6 W in two places.
KD_574 = """
2    0.1   114.6 1.27 152.8 3.02  191.0 5.89  229.2 10.2 267.0 16.1 298.9 22.6 320.9 28.0  330.8 30.6
2.75 0.24  157.6 3.05 210.1 7.24  262.6 14.14 315.1 24.4 367.1 38.6 411.0 54.2 441.3 67.1  454.8 73.5
3.5  0.345 200.5 4.39 267.4 10.40 334.2 20.32 401.1 35.1 467.3 55.5 523.1 77.9 561.6 96.4  578.9 105.6
4.25 0.38  243.5 4.83 324.7 11.46 405.8 22.38 487.0 38.7 567.4 61.2 635.2 85.8 682.0 106.2 702.9 116.3
5    0.345 286.5 4.39 382.0 10.40 477.5 20.32 573.0 35.1 667.5 55.5 747.2 77.9 802.4 96.4  827.0 105.6
5.75 0.25  329.5 3.18 439.3 7.54  549.1 14.73 658.9 25.4 767.7 40.2 859.3 56.4 922.7 69.9  951.0 76.5
6.5  0.08  372.4 1.02 496.6 2.41  620.7 4.71  744.8 8.1  867.8 12.9 971.4 18.1 1043  22.4  1075  24.5
6.8  0     389.6 0    519.5 0     649.4 0     779.2 0    907.8 0    1016  0    1091  0     1125  0
"""
KD_678 = """
2   0.18  74.9  0.71 112.3 2.38 149.8 5.65  187.2 11.03 223.5 18.75 249.3 26.04 259.4 29.35
2.5 0.265 93.6  1.04 140.4 3.51 187.2 8.32  234.1 16.24 279.3 27.61 311.6 38.34 324.3 43.21
3   0.32  112.3 1.26 168.5 4.24 224.7 10.04 280.9 19.61 335.2 33.34 374.0 46.29 389.2 52.18
3.5 0.34  131.1 1.33 196.6 4.50 262.1 10.67 327.7 20.84 391.0 35.42 436.3 49.19 454.0 55.44
4   0.32  149.8 1.26 224.7 4.24 299.6 10.04 374.5 19.61 446.9 33.34 498.6 46.29 518.9 52.18
4.5 0.265 168.5 1.04 252.8 3.51 337.0 8.32  421.3 16.24 502.8 27.61 560.9 38.34 583.8 43.21
5   0.17  187.2 0.67 280.9 2.25 374.5 5.33  468.1 10.42 558.6 17.71 623.3 24.59 648.6 27.72
5.6 0     209.7 0    314.6 0    419.4 0     524.3 0     625.7 0     698.1 0     726.5 0
"""


def last_digit(printed):
    return 10.0 ** -len(printed.partition(".")[2])


@pytest.mark.parametrize(
    ("design", "table", "yaws", "printed_cp_max"),
    [
        ("virya-1", KD_574, {3: 0, 4: 0, 5: 0, 6: 0, 7: 3, 8: 12, 9: 21, 10: 30}, 0.38),
        ("virya-1.02", KD_678, {2: 0, 3: 0, 4: 0, 5: 0, 6: 6, 7: 18, 8: 30}, 0.34),
    ],
    ids=["KD 574", "KD 678"],
)
def test_every_cell(design, table, yaws, printed_cp_max):
    results = check(design)
    ours = {(row["wind_m_s"], round(row["tsr"], 6)): row for row in results.tables["rotor.power_speed"]}
    # The reports round Cp max to two digits before they work the table; we do not.
    rounding = printed_cp_max / results.values["rotor.cp_max"]
    assert rounding == pytest.approx(1, abs=0.006)
    for line in table.strip().splitlines():
        tsr, cp, *cells = line.split()
        for (wind, yaw), rpm, power in zip(yaws.items(), cells[::2], cells[1::2], strict=True):
            row = ours[wind, float(tsr)]
            assert row["yaw_deg"] == pytest.approx(yaw)
            assert row["cp"] * rounding == pytest.approx(float(cp))
            assert row["rpm"] == pytest.approx(float(rpm), abs=last_digit(rpm))
            assert row["power_w"] * rounding == pytest.approx(
                float(power), abs=last_digit(power) if float(cp) else 1e-9
            )


@pytest.mark.parametrize(
    ("blades", "tsr", "drag_lift", "read_from_graph"),
    [(3, 3.5, 0.07, 0.38), (3, 6, 0.032, 0.44), (2, 7, 0.02, 0.46), (2, 4.25, 0.04, 0.415)],
)
def test_theoretical_cp_rounds_to_what_four_reports_read(blades, tsr, drag_lift, read_from_graph):
    assert aero.theoretical_cp(blades, tsr, drag_lift) == pytest.approx(read_from_graph, abs=0.005)


def test_the_cubic_line_passes_through_the_printed_peak():
    assert check("virya-1.02").values["rotor.cubic_line_w_at_100_rpm"] * 4.54**3 == pytest.approx(55.44, rel=0.006)


def test_the_default_curve_has_the_reports_shape():
    curve = RotorCurve(3.5, 0.34, 0.035)
    printed = np.array([line.split()[:2] for line in KD_678.strip().splitlines()], dtype=float)
    assert curve.cp(printed[:, 0]) == pytest.approx(printed[:, 1], abs=0.05 * 0.34)
    tsr = np.linspace(0, 5.6, 561)
    assert tsr[curve.cp(tsr).argmax()] == pytest.approx(3.5)
    assert curve.cq(0) == pytest.approx(0.035)
    assert (np.diff(curve.cq(tsr[tsr < 2])) > 0).all()
    assert abs(np.diff(curve.cq(tsr))).max() < 0.001
