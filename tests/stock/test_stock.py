from math import pi

import pytest

from windwright.stock.electrical import WIRES, wire_of
from windwright.stock.fasteners import THREADS


@pytest.mark.parametrize("thread", THREADS.values(), ids=THREADS)
def test_stress_areas_follow_iso_898(thread):
    assert thread.stress_area_mm2 == pytest.approx(
        pi / 4 * (thread.diameter_mm - 0.9382 * thread.pitch_mm) ** 2, rel=0.003
    )
    assert thread.diameter_mm < thread.clearance_mm < thread.flats_mm < thread.washer_diameter_mm
    assert list(thread.lengths_mm) == sorted(thread.lengths_mm)


def test_enamel_thickens_with_the_wire():
    enamel = [round(wire.overall_mm - wire.copper_mm, 3) for wire in WIRES]
    assert enamel == sorted(enamel)


def test_a_wire_between_stock_sizes_gets_its_neighbours_enamel():
    assert 0.644 + 0.049 <= wire_of(0.644).overall_mm <= 0.644 + 0.052
