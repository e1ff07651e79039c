"""Notes on leaders. Each takes the cheapest free place: a short leader, few crossings, and a view that stays small."""

from collections.abc import Iterator

import shapely

from windwright.cad.profile import Point
from windwright.cad.sketch import Item, Label, Stroke, along, arrowhead
from windwright.cad.views import Callout
from windwright.outputs.drawing.board import TEXT_MM, Board, NoRoom
from windwright.outputs.fonts import text_width
from windwright.outputs.paint import bounds

LINE_MM = 5.2
# Costs, in millimetres of leader.
PER_DIMENSION_CROSSED = 14
PER_EDGE_CROSSED = 6
PER_MM_GROWTH = 0.9
PER_DEGREE_ASKEW = 3  # beyond FREE_DEG from the direction that is wanted
FREE_DEG = 30
# Never level or upright, where a leader would pass for an edge.
DIRECTIONS_DEG = tuple(angle for angle in range(0, 360, 15) if angle % 90)
LENGTHS_MM = (*range(8, 100, 5), *range(100, 240, 10))


def _leaders(callout: Callout, board: Board) -> Iterator[tuple[Point, Point, float]]:
    """Tip, elbow and cost of every leader worth trying."""
    for angle in DIRECTIONS_DEG:
        askew_deg = 0 if callout.direction_deg is None else abs((angle - callout.direction_deg + 180) % 360 - 180)
        penalty = PER_DEGREE_ASKEW * max(askew_deg - FREE_DEG, 0)
        for target in callout.targets:
            tip = along(board.paper(target), callout.diameter / 2 * board.scale, angle)
            yield from ((tip, along(tip, length, angle), length + penalty) for length in LENGTHS_MM)


def add_callout(board: Board, callout: Callout) -> None:
    texts = [board.marked(note.text, note.keys) for note in callout.notes]
    width, height = max(text_width(text, TEXT_MM) for text in texts) + 2, LINE_MM * len(texts)
    x0, y0, x1, y1 = bounds(board.items)
    options = []
    for tip, elbow, cost in _leaders(callout, board):
        left = elbow[0] if elbow[0] > tip[0] else elbow[0] - width
        growth = max(x0 - left, 0) + max(left + width - x1, 0) + max(y0 - elbow[1], 0) + max(elbow[1] + height - y1, 0)
        options.append((cost + PER_MM_GROWTH * growth, tip, elbow, left))

    best: tuple[float, Point, Point, float] | None = None
    for cost, tip, elbow, left in sorted(options):
        if best and cost >= best[0]:
            break
        block = shapely.box(left - 1, elbow[1] - 1.5, left + width + 1, elbow[1] + height + 1)
        if block.intersects(board.body) or board.hits_text(block) or board.line_crossings(block):
            continue
        leader = shapely.LineString([tip, elbow])
        if board.hits_text(leader) or board.part_crossings(block):
            continue
        cost += PER_DIMENSION_CROSSED * board.line_crossings(leader) + PER_EDGE_CROSSED * board.part_crossings(leader)
        if best is None or cost < best[0]:
            best = cost, tip, elbow, left
    if best is None:
        raise NoRoom(board.view.title)

    _, tip, elbow, left = best
    far = (left + width if elbow[0] > tip[0] else left, elbow[1])
    items: list[Item] = [Stroke([tip, elbow, far]), arrowhead(tip, elbow)]
    for row, text in enumerate(reversed(texts)):
        items.append(Label((left + 1, elbow[1] + 2.7 + LINE_MM * row), text, TEXT_MM, align=0))
    board.add(*items)
