"""Cutting stock in one dimension, in whole numbers, so that a plan is the same on every machine.

A pattern is repeated for as long as all its pieces are needed, so the time hardly grows with the quantity.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from math import ceil

TENTHS = 10
HANDLING_MM = 200  # one more length to buy counts as this much stock, or the plan would buy a stub for each piece
Counts = tuple[int, ...]
Filler = Callable[[Sequence[int], Sequence[int], int], list[int]]


@dataclass(frozen=True)
class Pattern:
    """`repeats` lengths of stock, each sawn into `counts` of every piece."""

    stock_mm: int
    counts: Counts
    repeats: int


def _longest_first(sizes: Sequence[int], most: Sequence[int], room: int) -> list[int]:
    counts = [0] * len(sizes)
    for index in sorted(range(len(sizes)), key=lambda index: -sizes[index]):
        counts[index] = min(most[index], room // sizes[index])
        room -= counts[index] * sizes[index]
    return counts


def _fullest(sizes: Sequence[int], most: Sequence[int], room: int) -> list[int]:
    """Subset sum: bit n of an integer says that some pieces add up to n. Among equals, long pieces are preferred."""
    bundles = []
    for index in sorted(range(len(sizes)), key=lambda index: -sizes[index]):
        left, count = min(most[index], room // sizes[index]), 1
        while left:  # 1, 2, 4, ... can make up any number
            count = min(count, left)
            bundles.append((index, count))
            left, count = left - count, 2 * count
    sums, mask = [1], (2 << room) - 1
    for index, count in bundles:
        sums.append((sums[-1] | sums[-1] << count * sizes[index]) & mask)
    counts, total = [0] * len(sizes), sums.pop().bit_length() - 1
    for (index, count), without in zip(reversed(bundles), reversed(sums), strict=True):
        if not without >> total & 1:
            counts[index] += count
            total -= count * sizes[index]
    return counts


def _expense(patterns: Sequence[Pattern]) -> tuple[int, int]:
    return sum((pattern.stock_mm + HANDLING_MM) * pattern.repeats for pattern in patterns), len(patterns)


@dataclass(frozen=True)
class _Saw:
    """`sizes` are in tenths of a millimetre, each with its kerf. `spare` is what a length has to keep."""

    sizes: tuple[int, ...]
    stocks_mm: tuple[int, ...]
    spare: int

    def room(self, stock_mm: int) -> int:
        return TENTHS * stock_mm - self.spare

    def size_of(self, counts: Sequence[int]) -> int:
        return sum(size * count for size, count in zip(self.sizes, counts, strict=True))

    def shortest_mm(self, size: int) -> int:
        """A piece that no stock length holds gets a length of its own."""
        fitting = (stock_mm for stock_mm in self.stocks_mm if self.room(stock_mm) >= size)
        return next(fitting, ceil((size + self.spare) / TENTHS))

    def filled(self, demand: Counts, stock_mm: int, fill: Filler) -> Iterator[Pattern]:
        """Each pattern starts with the longest piece that is left, as that is the hardest to place."""
        left = list(demand)
        while any(left):
            first = max((index for index, count in enumerate(left) if count), key=self.sizes.__getitem__)
            room = self.room(max(stock_mm, self.shortest_mm(self.sizes[first]))) - self.sizes[first]
            counts = fill(self.sizes, [count - (index == first) for index, count in enumerate(left)], room)
            counts[first] += 1
            repeats = min(needed // count for needed, count in zip(left, counts, strict=True) if count)
            left = [needed - repeats * count for needed, count in zip(left, counts, strict=True)]
            yield Pattern(self.shortest_mm(self.size_of(counts)), tuple(counts), repeats)

    def plans(self, demand: Counts, longest_mm: int) -> Iterator[list[Pattern]]:
        for stock_mm in (longest_mm, *(stock_mm for stock_mm in self.stocks_mm[::-1] if stock_mm < longest_mm)):
            for fill in (_longest_first, _fullest):
                yield list(self.filled(demand, stock_mm, fill))


def pack(
    lengths_mm: Sequence[int], demand: Sequence[int], stocks_mm: Sequence[int], kerf_mm: float, chuck_mm: int = 0
) -> tuple[Pattern, ...]:
    """A plan that gives exactly `demand` of each length. It is a good one, not proven the best.

    The last piece of a length needs no kerf, unless `chuck_mm` has to be left behind it.
    """
    kerf = ceil(round(TENTHS * kerf_mm, 6))
    sizes = tuple(TENTHS * length_mm + kerf for length_mm in lengths_mm)
    saw = _Saw(sizes, tuple(sorted(set(stocks_mm))), TENTHS * chuck_mm if chuck_mm else -kerf)

    @cache
    def split(stock_mm: int, counts: Counts) -> list[Pattern]:
        """A length that is far from full may be cheaper as several short ones."""
        if saw.room(stock_mm) - saw.size_of(counts) <= TENTHS * HANDLING_MM:
            return [Pattern(stock_mm, counts, 1)]
        return min(saw.plans(counts, stock_mm), key=_expense)

    def improved(plan: list[Pattern]) -> list[Pattern]:
        repeats: Counter[tuple[int, Counts]] = Counter()
        for pattern in plan:
            for share in split(pattern.stock_mm, pattern.counts):
                repeats[share.stock_mm, share.counts] += share.repeats * pattern.repeats
        return [Pattern(stock_mm, counts, count) for (stock_mm, counts), count in repeats.items()]

    patterns = min(map(improved, saw.plans(tuple(demand), saw.stocks_mm[-1])), key=_expense)
    return tuple(sorted(patterns, key=lambda pattern: (-pattern.stock_mm, -pattern.repeats, pattern.counts)))
