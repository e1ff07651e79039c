"""The choices that sizing makes. Each is a ladder of values, along which a search takes steps."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

Values = Mapping[str, Any]
# For each design key: its value, and the rule by which it was chosen.
Decisions = dict[str, tuple[Any, str]]
FOR_ENERGY = "the most energy at the site"


@dataclass(frozen=True)
class Ladder:
    values: tuple[Any, ...]
    start: int = 0

    @classmethod
    def near(cls, values: Sequence[float], wanted: float) -> "Ladder":
        return cls(tuple(values), min(range(len(values)), key=lambda index: abs(values[index] - wanted)))


@dataclass(frozen=True)
class Choices:
    """Of one part of the turbine. `decide` turns the values of all ladders into design keys."""

    ladders: Mapping[str, Ladder]
    decide: Callable[[Values], Decisions]


def steps(first: float, last: float, step: float) -> list[float]:
    return [round(value, 6) for value in np.arange(first, last + step / 2, step).tolist()]
