"""The cutting plan, against hand calculations and an exact solver."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import LinearConstraint, milp

from windwright.outputs.lists.packing import Pattern, pack


@pytest.mark.parametrize(
    ("length_mm", "kerf_mm", "chuck_mm", "from_one"),
    [
        (1000, 0, 0, 6),
        (1000, 3, 0, 5),
        (997, 3.6, 0, 6),  # 6 × 997 + 5 × 3.6 = 6000: the last piece needs no cut
        (997, 3.7, 0, 5),
        (992, 3, 30, 6),  # 6 × 995 + 30 = 6000
        (993, 3, 30, 5),
        (6000, 3, 0, 1),
    ],
)
def test_kerf_and_chuck_decide_how_many_pieces_a_length_gives(length_mm, kerf_mm, chuck_mm, from_one):
    assert pack([length_mm], [30], [6000], kerf_mm, chuck_mm) == (Pattern(6000, (from_one,), 30 // from_one),)


def test_it_finds_the_perfect_plan_that_taking_the_longest_first_misses():
    assert pack([450, 330, 220], [2, 2, 2], [1000], 0) == (Pattern(1000, (1, 1, 1), 2),)


def test_it_chooses_among_stock_lengths():
    assert pack([1600], [60], [3300, 6000], 3) == (Pattern(3300, (2,), 30),)
    plan = pack([2675, 722], [3, 1], [1000, 3000, 6000], 3)
    assert plan == (Pattern(6000, (2, 0), 1), Pattern(3000, (1, 0), 1), Pattern(1000, (0, 1), 1))


def test_a_piece_that_is_longer_than_any_stock_gets_a_length_of_its_own():
    assert pack([6022, 500], [2, 1], [1000, 6000], 3) == (Pattern(6022, (1, 0), 2), Pattern(1000, (0, 1), 1))


@settings(max_examples=40)
@given(
    st.lists(st.tuples(st.integers(10, 7000), st.integers(1, 40_000)), min_size=1, max_size=5),
    st.lists(st.integers(50, 6000), min_size=1, max_size=3),
    st.sampled_from([0, 1.6, 3, 10]),
    st.sampled_from([0, 30]),
)
def test_any_plan_gives_exactly_the_pieces_and_can_be_sawn(pieces, stocks_mm, kerf_mm, chuck_mm):
    lengths_mm, demand = zip(*pieces, strict=True)
    plan = pack(lengths_mm, demand, stocks_mm, kerf_mm, chuck_mm)
    assert tuple(sum(pattern.repeats * np.array(pattern.counts) for pattern in plan)) == demand
    for pattern in plan:
        cuts = sum(pattern.counts) - (0 if chuck_mm else 1)
        needed_mm = np.dot(pattern.counts, lengths_mm) + cuts * kerf_mm + chuck_mm
        assert needed_mm <= pattern.stock_mm + 1e-6
        assert pattern.stock_mm in stocks_mm or (sum(pattern.counts) == 1 and needed_mm > max(stocks_mm))


@pytest.mark.parametrize("turbines", [1, 10, 1000])
@pytest.mark.parametrize(
    ("lengths_mm", "each"),
    [((560, 551, 424, 417), (21, 21, 6, 6)), ((2675, 484), (3, 3)), ((2600, 1281), (1, 1)), ((950, 700), (48, 28))],
)
def test_the_lattice_towers_bars_are_within_2_per_cent_of_the_fewest_possible(lengths_mm, each, turbines):
    demand, sizes = turbines * np.array(each), np.array(lengths_mm) + 3
    ways = np.array(list(product(*(range(6003 // size + 1) for size in sizes))))
    left = 6003 - ways @ sizes
    ways = ways[(left >= 0) & (left < sizes.min())]
    ones = np.ones(len(ways))
    fewest = round(milp(ones, constraints=LinearConstraint(ways.T, demand), integrality=ones).fun)
    bought = sum(pattern.repeats for pattern in pack(lengths_mm, demand.tolist(), [6000], 3))
    assert fewest <= bought <= 1.02 * fewest
