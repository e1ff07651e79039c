"""Which stretches of straight lines lie behind triangles, for an eye far out on the z axis.

The CAD kernel's own hidden-line removal can run for ever where round faces touch; this always ends.
"""

from functools import reduce

import numpy as np
import shapely
from numpy.typing import NDArray

from windwright.outputs.render import Floats, Ints, nearest_triangles

BEHIND_MM = 0.02  # a line on a face is not behind it
SIDEWAYS_MM = 1e-4  # a line right behind a triangle's side is hidden, so nothing shows between two triangles
GRAZING_MM = 5e-3  # sideways; else the slivers beside a round face's outline would hide stretches of it
SHORTEST_MM = 1e-3
BATCH = 4000
PIXELS, SMALL_PIXELS = 1200, 4  # across a view, where one is thinner than a line; and across what counts as small


def _extent(shapes: Floats) -> tuple[Floats, Floats]:
    """The lowest and highest corner of the box round each; numpy's own min is slow over so short an axis."""
    corners = shapes.transpose(1, 0, 2)
    return reduce(np.minimum, corners), reduce(np.maximum, corners)


def _diagonals(low: Floats, high: Floats) -> NDArray[np.object_]:
    """They stand for their boxes in a tree, and are quicker to make."""
    return np.asarray(shapely.linestrings(np.stack([low[:, :2] - SIDEWAYS_MM, high[:, :2] + SIDEWAYS_MM], axis=1)))


def _conditions(triangles: Floats, fronts: Floats) -> Floats:
    """For each triangle, five planes; a point is hidden if it is on the positive side of all.

    They are its three sides, its own plane, and where it is cut away in front of a section.
    """
    sides = np.roll(triangles, -1, axis=1)[..., :2] - triangles[..., :2]
    inward = sides[..., ::-1] * (-1, 1) / np.maximum(np.linalg.norm(sides, axis=2, keepdims=True), 1e-30)
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    slopes = -normals[:, :2] / normals[:, 2:]
    heights = triangles[:, 0, 2] - (slopes * triangles[:, 0, :2]).sum(axis=1)
    planes = np.zeros((len(triangles), 5, 4))
    planes[:, :3, :2], planes[:, :3, 3] = inward, SIDEWAYS_MM - (inward * triangles[..., :2]).sum(axis=2)
    margins = BEHIND_MM + GRAZING_MM * np.linalg.norm(slopes, axis=1)
    planes[:, 3, :2], planes[:, 3, 2], planes[:, 3, 3] = slopes, -1, heights - margins
    planes[:, 4, :2], planes[:, 4, 3] = -slopes, fronts - heights
    return planes


def _covered(lines: Floats, triangles: Floats, fronts: Floats) -> tuple[Ints, Floats, Floats]:
    """A line, and the shares of its length between which one triangle hides it."""
    faces, spans = _extent(triangles), _extent(lines)
    planes, tree = _conditions(triangles, fronts).transpose(1, 2, 0).copy(), shapely.STRtree(_diagonals(*faces))
    points, tops = lines.transpose(1, 2, 0).copy(), faces[1][:, 2]
    boxes, lows, found = _diagonals(*spans), spans[0][:, 2] + BEHIND_MM, []
    for first in range(0, len(lines), BATCH):
        line, triangle = tree.query(boxes[first : first + BATCH])
        line += first
        keep = tops[triangle] > lows[line]
        line, triangle = line[keep], triangle[keep]
        start, end = np.zeros(len(line)), np.ones(len(line))
        for index in (3, 0, 1, 2, 4):  # its own plane rules out most
            a, b, c, d = planes[index].take(triangle, axis=1)
            at_start, at_end = (a * x + b * y + c * z + d for x, y, z in points.take(line, axis=2))
            crossing = at_start / np.where(at_start == at_end, 1, at_start - at_end)
            start = np.where(at_start < 0, np.maximum(start, crossing), start)
            end = np.where(at_end < 0, np.minimum(end, crossing), end)
            keep = (start < end) & ((at_start >= 0) | (at_end >= 0))
            line, triangle, start, end = line[keep], triangle[keep], start[keep], end[keep]
        found.append((line, start, end))
    lines_found, starts, ends = zip(*found, strict=True)
    return np.concatenate(lines_found), np.concatenate(starts), np.concatenate(ends)


def split(lines: Floats, triangles: Floats, fronts: Floats) -> tuple[tuple[Ints, Floats], tuple[Ints, Floats]]:
    """The stretches that are seen, and those that are hidden: each as its line's index, and its two ends in x and y.

    `triangles` face the eye; of each, only what lies behind its height in `fronts` is there.
    """
    every = np.arange(len(lines))
    line, start, end = _covered(lines, triangles, fronts)
    # With the lines laid end to end, 2 apart, and the gaps between them hidden, one sort merges all stretches.
    starts = np.concatenate([2 * line + start, [-1], 2 * every + 1])
    ends = np.concatenate([2 * line + end, [0], 2 * every + 2])
    order = np.argsort(starts, kind="stable")
    starts, reached = starts[order], np.maximum.accumulate(ends[order])
    gaps = starts[1:] > reached[:-1]
    seen = np.stack([reached[:-1][gaps], starts[1:][gaps]], axis=1)
    cuts = np.sort(np.concatenate([seen.ravel(), 2 * every, 2 * every + 1]))
    return _stretches(lines, seen), _stretches(lines, cuts.reshape(-1, 2))


def _stretches(lines: Floats, spans: Floats) -> tuple[Ints, Floats]:
    line = (spans.mean(axis=1) // 2).astype(np.int64)
    shares = (spans - 2 * line[:, None])[..., None]
    ends = lines[line, :1, :2] * (1 - shares) + lines[line, 1:, :2] * shares
    long = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) > SHORTEST_MM
    return line[long], ends[long]


def within(shapes: Floats, window: Floats) -> NDArray[np.bool_]:
    """Which lines or triangles may reach into the window."""
    low, high = _extent(shapes)
    return np.asarray(((high[:, :2] >= window[0]) & (low[:, :2] <= window[1])).all(axis=1))


def thinned(lines: Floats, triangles: Floats, window: Floats) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Which of them matter in a crowded view: not small ones that are covered."""
    scale = PIXELS / (window[1] - window[0]).max()
    width, height = (((window[1] - window[0]) * scale).astype(int) + 2).tolist()
    lines, triangles = ((shapes - (*window[0], 0)) * scale for shapes in (lines, triangles))
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    owner, depth = nearest_triangles(triangles, normals, width, height)
    depth = np.pad(np.where(owner < 0, -np.inf, depth + triangles[..., 2].min() - 1), 1, constant_values=-np.inf)

    def is_large(shapes: Floats) -> NDArray[np.bool_]:
        low, high = _extent(shapes)
        return np.asarray(np.maximum(*(high - low).T[:2]) > SMALL_PIXELS)

    x, y = np.clip(lines[..., :2].round().astype(int), 0, (width - 1, height - 1)).transpose(2, 0, 1)
    farthest = reduce(np.minimum, (depth[y + down, x + right] for down in range(3) for right in range(3)))
    covered = (lines[..., 2] + 1 < farthest).all(axis=1)
    seen = np.bincount(owner[owner >= 0], minlength=len(triangles)) > 0
    return is_large(lines) | ~covered, is_large(triangles) | seen
