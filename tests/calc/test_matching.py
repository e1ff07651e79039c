from math import cos, pi, radians

import numpy as np
import pytest
from helpers import SMALL, turbine

from windwright import check


@pytest.mark.parametrize("design", SMALL)
def test_at_each_working_point_the_rotor_gives_what_the_generator_takes(design):
    calculated = turbine(design)
    radius_m = calculated.design.spec.rotor.diameter_mm / 2000
    running = [point for point in calculated.matching.points if point.rpm]
    assert len(running) > 40
    for point in running:
        axial = point.wind_m_s * cos(radians(point.yaw_deg))
        cp = calculated.performance.curve.cp(point.rpm * pi / 30 * radius_m / axial)
        assert point.mech_w == pytest.approx(cp * 0.6 * pi * radius_m**2 * axial**3, rel=0.005)
        assert point.electric_w < point.mech_w


def test_the_power_curve_runs_to_25_m_s_and_is_level_above_rated_wind():
    curve = check("virya-1.02").tables["power.curve"]
    assert (curve[0]["wind_m_s"], curve[-1]["wind_m_s"]) == (0, 25)
    assert (np.diff([row["electric_w"] for row in curve]) >= 0).all()
    assert len({row["electric_w"] for row in curve if row["wind_m_s"] >= 8}) == 1


def test_the_virya_1_02_cuts_in_and_reaches_its_best_efficiency_where_kd_678_says():
    results = check("virya-1.02")
    curve = results.tables["power.curve"]
    assert results.values["power.cut_in_m_s"] == pytest.approx(2.7, abs=0.15)
    assert results.values["power.hysteresis_m_s"] == 0
    wind_m_s = np.interp(350, [row["rpm"] for row in curve[:17]], [row["wind_m_s"] for row in curve[:17]])
    assert wind_m_s == pytest.approx(4.3, abs=0.1)


def test_a_stiff_generator_gives_hysteresis():
    results = check("virya-1", {"generator.sticking_torque_nm": 0.12})
    values = results.values
    start_m_s = (0.12 / (0.021 * 0.6 * pi * 0.5**3)) ** 0.5  # KD 574 formula 10
    assert values["power.cut_in_m_s"] + values["power.hysteresis_m_s"] == pytest.approx(start_m_s, abs=0.05)
    between = next(row for row in results.tables["power.curve"] if row["wind_m_s"] == 4.5)
    assert between["from_rest_w"] == 0 < between["electric_w"]


def test_a_rotor_that_never_reaches_charging_speed_has_no_cut_in():
    results = check("virya-1", {"load.battery_v": 96})
    assert "power.reaches_cut_in" in results.failed
    assert "power.cut_in_m_s" not in results.values
    assert results.values["power.max_w"] == 0
