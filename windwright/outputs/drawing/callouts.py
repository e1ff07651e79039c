"""Notes on leaders. Each takes the cheapest free place: a short leader, few crossings, and a view that stays small."""

import numpy as np
import shapely

from windwright.cad.profile import Point
from windwright.cad.sketch import Item, Label, Stroke, arrowhead
from windwright.cad.views import Callout
from windwright.outputs.drawing.board import TEXT_MM, Board, NoRoom
from windwright.outputs.fonts import text_width
from windwright.outputs.render import Floats

LINE_MM = 5.2
# Costs, in millimetres of leader.
PER_DIMENSION_CROSSED = 14
PER_EDGE_CROSSED = 6
PER_MM_GROWTH = 0.9
PER_DEGREE_ASKEW = 3  # beyond FREE_DEG from the direction that is wanted
FREE_DEG = 30
# Never level or upright, where a leader would pass for an edge.
DIRECTIONS_DEG = tuple(angle for angle in range(0, 360, 15) if angle % 90)
BATCH = 64
LENGTHS_MM = (*range(8, 100, 5), *range(100, 240, 10))


def _leaders(callout: Callout, board: Board) -> tuple[Floats, Floats, Floats]:
    """Tips, elbows and costs of every leader worth trying."""
    grid = np.meshgrid(DIRECTIONS_DEG, range(len(callout.targets)), LENGTHS_MM)
    angles, targets, lengths = (values.ravel() for values in grid)
    ways = np.stack([np.cos(np.radians(angles)), np.sin(np.radians(angles))], axis=1)
    tips = board.on_paper(np.array(callout.targets, dtype=float))[targets] + callout.diameter / 2 * board.scale * ways
    askew_deg = 0 if callout.direction_deg is None else abs((angles - callout.direction_deg + 180) % 360 - 180)
    return tips, tips + lengths[:, None] * ways, lengths + PER_DEGREE_ASKEW * np.maximum(askew_deg - FREE_DEG, 0)


def _free_place(board: Board, callout: Callout, width: float, below: float, above: float) -> tuple[Point, Point, float]:
    """The leader's tip and elbow, and the left end of its shelf, for a text that reaches so far below and above it."""
    (tips, elbows, costs), (x0, y0, x1, y1) = _leaders(callout, board), board.bounds
    lefts, heights = elbows[:, 0] - width * (elbows[:, 0] < tips[:, 0]), elbows[:, 1]
    growth = np.maximum([x0 - lefts, lefts + width - x1, y0 - heights + below, heights + above - y1], 0).sum(axis=0)
    costs = (costs + PER_MM_GROWTH * growth).round(6)
    order, best, least = np.argsort(costs, kind="stable"), None, np.inf
    for first in range(0, len(order), BATCH):
        batch = order[first : first + BATCH]
        if costs[batch[0]] >= least:
            break
        left, height = lefts[batch], heights[batch]
        batch = batch[
            sum(board.crossings(shapely.box(left - 1, height - below - 1.5, left + width + 1, height + above + 1))) == 0
        ]
        if not len(batch):
            continue
        edges, lines, texts = board.crossings(shapely.linestrings(np.stack([tips[batch], elbows[batch]], axis=1)))
        totals = np.where(texts, np.inf, costs[batch] + PER_DIMENSION_CROSSED * lines + PER_EDGE_CROSSED * edges)
        for total, index in sorted(zip(totals.tolist(), batch.tolist(), strict=True)):
            if total < least and not board.within_part((lefts[index] + width / 2, heights[index])):
                best, least = index, total
    if best is None:
        raise NoRoom(board.view.title)
    return tuple(tips[best].tolist()), tuple(elbows[best].tolist()), float(lefts[best])


def add_callout(board: Board, callout: Callout) -> None:
    texts = [board.marked(note.text, note.keys) for note in callout.notes]
    width = max(text_width(text, TEXT_MM) for text in texts) + 2
    tip, elbow, left = _free_place(board, callout, width, 0, LINE_MM * len(texts))
    far = (left + width if elbow[0] > tip[0] else left, elbow[1])
    items: list[Item] = [Stroke([tip, elbow, far]), arrowhead(tip, elbow)]
    for row, text in enumerate(reversed(texts)):
        items.append(Label((left + 1, elbow[1] + 2.7 + LINE_MM * row), text, TEXT_MM, align=0))
    board.add(*items)
