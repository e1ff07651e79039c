"""An airfoil from the user's polars: its stall angle and its design lift follow from the data."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import atan2, degrees, log

from windwright.design.polars import PolarData
from windwright.errors import require
from windwright.stock.airfoils import Airfoil, OwnPolars, Points, Polar

KEY = "rotor.blade.polar"
LAST_DEG = 25  # beyond this, tables are mostly extrapolated; so they are marked as ours
LEAST_STEP_DEG = 0.45  # over finer steps the scatter hides the slope
STALL_LIFT_SHARE = 0.98  # a flat top counts from where it starts
# With a constant chord the lift needed goes nearly as 1/r, so this reaches Cl max at 0.4 R, where the outer blade ends.
# The reports' tips ask for 0.39 to 0.44 of their Cl max.
TIP_LIFT_SHARE = 0.4
LEAST_LIFT = 0.4
UNSTATED_REYNOLDS = 1.0  # a lone polar's number decides nothing


def chord_tilt_deg(upper: Points, lower: Points) -> float:
    """How much steeper the chord meets the wind than the line on which the section is laid."""
    tail_y = lower[-1][1]
    flat_slope = -min((y - tail_y) / (1 - x) for x, y in lower[:-1])
    chord_slope = (upper[-1][1] + tail_y - upper[0][1] - lower[0][1]) / 2
    return round(degrees(atan2(flat_slope, 1) - atan2(chord_slope, 1)), 1)


def _polar(data: PolarData, tilt_deg: float) -> Polar:
    """From negative stall on, with the angles from the blade's own line."""
    rows = [index for index, alpha in enumerate(data.alpha_deg) if abs(alpha) <= LAST_DEG]
    peak = max(rows, key=data.cl.__getitem__, default=0)
    start = min((index for index in rows if index <= peak), key=data.cl.__getitem__, default=0)
    kept = [start]
    for index in rows:
        if index > start and (index == peak or data.alpha_deg[index] - data.alpha_deg[kept[-1]] >= LEAST_STEP_DEG):
            kept.append(index)
    require(
        data.cl[peak] >= LEAST_LIFT and peak - start >= 2 and len(kept) >= 3 and data.alpha_deg[peak] - tilt_deg > 0,
        KEY,
        f"a blade needs a polar whose lift rises over 3 rows or more, to at least {LEAST_LIFT} at an angle between 0° "
        f"and {LAST_DEG}°; this one's highest is {data.cl[peak]:g} at {data.alpha_deg[peak]:g}°",
    )
    lift, drag, moment = (
        tuple((round(data.alpha_deg[index] - tilt_deg, 6), column[index]) for index in kept) if column else ()
        for column in (data.cl, data.cd, data.cm)
    )
    return Polar(data.reynolds or UNSTATED_REYNOLDS, lift, drag, moment)


def own_airfoil(section: Airfoil, files: str, data: Sequence[PolarData], tilt_deg: float, reynolds: float) -> Airfoil:
    """`section` with these polars, the one nearest to the outer blade's `reynolds` first."""
    numbers = sorted(polar.reynolds or 0 for polar in data)
    require(
        len(data) == 1 or (numbers[0] > 0 and all(a < b for a, b in pairwise(numbers))),
        "rotor.blade.polar_data",
        "each of several polars needs a Reynolds number of its own",
    )
    polars = sorted((_polar(polar, tilt_deg) for polar in data), key=lambda polar: abs(log(polar.reynolds / reynolds)))
    lift = polars[0].lift
    most = max(cl for _, cl in lift)
    own = OwnPolars(files, tuple(polar.origin for polar in data), tilt_deg, reynolds, states_reynolds=numbers[0] > 0)
    return replace(
        section,
        stall_deg=next(alpha for alpha, cl in lift if cl >= STALL_LIFT_SHARE * most),
        tip_lift=round(TIP_LIFT_SHARE * most, 2),
        polars=tuple(polars),
        own=own,
    )
