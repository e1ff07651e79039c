"""Read an airfoil's coordinates from a Selig or a Lednicer file."""

import re
from itertools import pairwise
from math import isfinite

from windwright.errors import DesignError

KEY = "rotor.blade.airfoil"
LEAST_POINTS = 5  # on each side
Point = tuple[float, float]


def _point(line: str) -> Point | None:
    spaced = len(re.split(r"[\s;]+", line)) == 2 and not re.search(r",\s", line)
    words = re.split(r"[\s;]+", line.replace(",", ".")) if spaced else re.split(r"[\s,]+", line)
    try:
        x, y = (float(word.strip("\"'").replace("−", "-")) for word in words)
    except ValueError:
        return None
    return (x, y) if isfinite(x) and isfinite(y) else None


def _points(name: str, text: str) -> list[Point]:
    """Titles and comments are passed over, but not a line among the points that starts as a number."""
    points: list[Point] = []
    for number, raw in enumerate(text.splitlines(), 1):
        line = re.split(r"[#!]", raw)[0].strip().strip(",;")
        if point := _point(line):
            points.append(point)
        elif points and re.match(r"[-+.\d]", line):
            raise DesignError(KEY, f"{name}, line {number}: {line[:40]!r} is not two numbers, x and y")
    return points


def read_coordinates(name: str, text: str) -> dict[str, list[float]]:
    """Both sides from nose to tail, in shares of the chord."""
    points = _points(name, text)
    if len(points) < 2 * LEAST_POINTS:
        raise DesignError(
            KEY, f"{name} has {len(points)} lines of x and y; an airfoil needs at least {2 * LEAST_POINTS}"
        )
    counts = points[0]
    if min(counts) >= LEAST_POINTS and sum(counts) == len(points) - 1:  # Lednicer: the two sides' counts come first
        sides = [points[1 : 1 + int(counts[0])], points[1 + int(counts[0]) :]]
    else:
        nose = min(range(len(points)), key=lambda index: points[index][0])
        sides = [points[nose::-1], points[nose:]]
    sides = [[point for point, before in zip(side, [None, *side], strict=False) if point != before] for side in sides]
    if any(len(side) < LEAST_POINTS or any(b[0] <= a[0] for a, b in pairwise(side)) for side in sides):
        raise DesignError(
            KEY, f"{name} is neither Selig (tail, round the nose, tail) nor Lednicer (nose to tail, twice)"
        )
    sides.sort(key=lambda side: -sum(y for _, y in side) / len(side))
    nose_x, chord = sides[0][0][0], max(side[-1][0] for side in sides) - sides[0][0][0]
    coordinates = {}
    for side_name, side in zip(("upper", "lower"), sides, strict=True):
        coordinates[f"{side_name}_x"] = [round((x - nose_x) / chord, 7) for x, _ in side]
        coordinates[f"{side_name}_y"] = [round(y / chord, 7) for _, y in side]
    return coordinates
