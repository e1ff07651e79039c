"""Shaded pictures of placed parts, from a depth buffer in numpy: no display or GPU is needed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from windwright.cad.assembly import Placed
from windwright.cad.part import Colour
from windwright.cad.profile import Point
from windwright.cad.views import Direction
from windwright.outputs.tessellation import matrix_of, mesh_of

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
SUPERSAMPLE = 2
LIGHT = np.array([-0.35, 0.55, 0.76])
CREASE_COS = 0.85
STEP_PIXELS = 10  # a jump in depth of this many pixels is an edge, even within one part
INDEX_BITS = 24


@dataclass(frozen=True)
class Picture:
    """`anchors` holds, for each piece that can be seen, a pixel well inside it and how many pixels of it show."""

    image: Image.Image
    anchors: dict[int, tuple[Point, int]]


def camera(eye: Direction, up: Direction) -> Floats:
    """Rows: right, up and towards the eye."""
    towards = np.array(eye) / np.linalg.norm(eye)
    right = np.cross(up, towards)
    right /= np.linalg.norm(right)
    return np.array([right, np.cross(towards, right), towards])


def _spread(counts: Ints) -> tuple[Ints, Ints]:
    """For runs of these lengths: which run each element is in, and its place within it."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts)[run]


def nearest_triangles(corners: Floats, normals: Floats, width: int, height: int) -> tuple[Ints, Floats]:
    """For each pixel, the nearest triangle that covers it (-1 for none) and its depth. Corners are in pixels."""
    by_y = np.take_along_axis(corners, np.argsort(corners[:, :, 1], axis=1)[:, :, None], axis=1)
    first = np.clip(np.ceil(by_y[:, 0, 1]), 0, height).astype(np.int64)
    triangle, step = _spread(np.clip(np.ceil(by_y[:, 2, 1]), 0, height).astype(np.int64) - first)
    y = first[triangle] + step
    low, middle, high = (by_y[triangle, corner] for corner in range(3))

    def crossing(a: Floats, b: Floats) -> Floats:
        return a[:, 0] + (b[:, 0] - a[:, 0]) * (y - a[:, 1]) / np.maximum(b[:, 1] - a[:, 1], 1e-12)

    ends = crossing(low, high), np.where(y < middle[:, 1], crossing(low, middle), crossing(middle, high))
    start, stop = (np.clip(np.ceil(end(*ends)), 0, width).astype(np.int64) for end in (np.minimum, np.maximum))
    slope = -normals[triangle, :2] / normals[triangle, 2:]
    start_depth = low[:, 2] + slope[:, 0] * (start - low[:, 0]) + slope[:, 1] * (y - low[:, 1])
    row, step = _spread(stop - start)

    # Depth and index share one integer, so that one maximum finds both.
    floor = corners[:, :, 2].min() - 1
    depth = np.maximum((start_depth[row] + slope[row, 0] * step - floor) * 256, 0).astype(np.int64)
    nearest = np.full((height, width), -1, dtype=np.int64)
    np.maximum.at(nearest.ravel(), (y * width + start)[row] + step, depth << INDEX_BITS | triangle[row])
    return np.where(nearest < 0, -1, nearest & (2**INDEX_BITS - 1)), (nearest >> INDEX_BITS) / 256


def _anchors(owner: Ints) -> dict[int, tuple[Point, int]]:
    inside, margin = owner >= 0, np.zeros(owner.shape, dtype=np.int8)
    same_above, same_left = owner[1:] == owner[:-1], owner[:, 1:] == owner[:, :-1]
    for _ in range(6):
        deeper = np.zeros_like(inside)
        deeper[1:-1, 1:-1] = inside[:-2, 1:-1] & inside[2:, 1:-1] & inside[1:-1, :-2] & inside[1:-1, 2:]
        deeper[1:-1] &= same_above[1:] & same_above[:-1]
        deeper[:, 1:-1] &= same_left[:, 1:] & same_left[:, :-1]
        inside = deeper
        margin += inside
    rows, columns = np.nonzero(owner >= 0)
    owners, margins, anchors = owner[rows, columns], margin[rows, columns], {}
    for piece in np.unique(owners).tolist():
        own = np.flatnonzero(owners == piece)
        best = own[margins[own] == margins[own].max()]
        nearest = best[np.argmin(np.hypot(rows[best] - rows[best].mean(), columns[best] - columns[best].mean()))]
        anchors[piece] = ((float(columns[nearest]), float(rows[nearest])), len(own))
    return anchors


def _facing(pieces: Sequence[Placed], axes: Floats) -> tuple[Floats, Floats, Ints]:
    """The triangles that face the eye, in its frame, with their unit normals and the piece that each is of."""
    lists = []
    for piece in pieces:
        mesh, matrix = mesh_of(piece.part), matrix_of(piece.location)
        lists.append(((mesh.vertices @ matrix[:3, :3].T + matrix[:3, 3]) @ axes.T)[mesh.triangles])
    corners, owners = np.concatenate(lists), np.repeat(np.arange(len(lists)), [len(each) for each in lists])
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facing = normals[:, 2] > 1e-4
    return corners[facing], normals[facing], owners[facing]


def visible_points(
    pieces: Sequence[Placed], axes: Floats, window: tuple[float, float, float, float]
) -> dict[int, tuple[Point, int]]:
    """As a picture's anchors, but in millimetres of the view's plane."""
    corners, normals, owners = _facing(pieces, axes)
    x0, y0, x1, y1 = window
    scale = 700 / max(x1 - x0, y1 - y0)
    width, height = int((x1 - x0) * scale) + 1, int((y1 - y0) * scale) + 1
    index, _ = nearest_triangles((corners - (x0, y0, 0)) * scale, normals, width, height)
    found = _anchors(np.append(owners, -1)[index])
    return {piece: ((x0 + x / scale, y0 + y / scale), count) for piece, ((x, y), count) in found.items()}


def render(
    pieces: Sequence[Placed],
    colours: Sequence[Colour],
    axes: Floats,
    size: tuple[int, int],
    close_up_mm: float | None = None,
) -> Picture:
    """A picture no larger than `size`, cropped to the parts. Anchors count pixels from the bottom left."""
    corners, normals, owners = _facing(pieces, axes)
    low, high = corners[:, :, :2].min(axis=(0, 1)), corners[:, :, :2].max(axis=(0, 1))
    if close_up_mm:
        reach = np.array([close_up_mm * size[0] / size[1], close_up_mm])
        low, high = np.maximum(low, -reach), np.minimum(high, reach)
    scale = SUPERSAMPLE * float(((np.array(size) - 4) / (high - low)).min())
    width, height = (SUPERSAMPLE * (np.ceil((high - low) * scale / SUPERSAMPLE).astype(int) + 4)).tolist()
    origin = np.append(low - 2 * SUPERSAMPLE / scale, 0)
    index, depth = nearest_triangles((corners - origin) * scale, normals, width, height)

    light = 0.52 + 0.36 * np.clip(normals @ LIGHT, 0, 1) + 0.24 * normals[:, 2]
    shades = np.clip(np.array(colours)[owners] * light[:, None], 0, 1)
    pixels = (255 * np.vstack([shades, (1, 1, 1)])).astype(np.uint8)[index]
    owner, normals = np.append(owners, -1), np.vstack([normals, (0, 0, 1)])
    for down, right in ((1, 0), (0, 1)):
        rows, columns = np.nonzero(index[down:, right:] != index[: height - down, : width - right])
        here, there = (rows, columns), (rows + down, columns + right)
        a, b = index[here], index[there]
        creased = np.einsum("ij,ij->i", normals[a], normals[b]) < CREASE_COS
        edge = (owner[a] != owner[b]) | creased | (abs(depth[here] - depth[there]) > STEP_PIXELS)
        pixels[rows[edge], columns[edge]] = pixels[rows[edge] + down, columns[edge] + right] = 45
    image = Image.fromarray(pixels[::-1]).reduce(SUPERSAMPLE)
    coarse = 2 * SUPERSAMPLE
    anchors = {
        piece: ((2 * x, 2 * y), count) for piece, ((x, y), count) in _anchors(owner[index[::coarse, ::coarse]]).items()
    }
    return Picture(image, anchors)
