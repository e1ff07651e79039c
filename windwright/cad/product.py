"""A whole machine: its assembly, and what the manual says about building it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import cadquery as cq

from windwright.cad.assembly import Assembly, Member, Placed
from windwright.cad.jig import Jig
from windwright.cad.part import Part
from windwright.cad.sketch import Sketch
from windwright.cad.views import Direction

Figures = tuple[tuple[str, str], ...]


def origin_of(location: cq.Location) -> Direction:
    x, y, z = location.toTuple()[0]
    return x, y, z


@dataclass(frozen=True)
class Diagram:
    caption: str
    sketch: Sketch


@dataclass(frozen=True)
class Detail:
    """A further picture of a step: another view of it, or with `added`, more of its new parts on their own."""

    caption: str
    centre: Direction = (0, 0, 0)
    close_up_mm: float | None = None
    eye: Direction | None = None
    added: tuple[Member, ...] = ()


@dataclass(frozen=True)
class Step:
    """`present` is what is there already; `added` is drawn in colour, set off from where it goes.

    `eye` is the direction from which the picture is taken, and `up` the model's direction that points up in it.
    With `close_up_mm` it shows only about that much above and below `centre`.
    `readings` are the figures to be measured, each with its tolerance; the test record repeats them.
    """

    title: str
    instructions: tuple[str, ...]
    added: tuple[Placed | Assembly, ...]
    present: tuple[Placed, ...] = ()
    eye: Direction = (0.5, -0.8, 0.7)
    up: Direction = (0, 0, 1)
    close_up_mm: float | None = None
    supplies: tuple[Part, ...] = ()
    tools: tuple[str, ...] = ()
    figures: Figures = ()
    diagrams: tuple[Diagram, ...] = ()
    centre: Direction = (0, 0, 0)
    details: tuple[Detail, ...] = ()
    readings: Figures = ()

    @property
    def members(self) -> tuple[Member, ...]:
        """All that it adds."""
        return (*self.added, *(member for detail in self.details for member in detail.added))


@dataclass(frozen=True)
class Chapter:
    """`topics` are paragraphs that each have a heading beside them. `readings` are as a Step's."""

    title: str
    paragraphs: tuple[str, ...]
    figures: Figures = ()
    topics: Figures = ()
    readings: Figures = ()


@dataclass(frozen=True)
class Product:
    """`chapters` open the manual and `last_chapters` close it. Its cover shows `cover`, from the direction `eye`."""

    assembly: Assembly
    steps: tuple[Step, ...]
    chapters: tuple[Chapter, ...]
    eye: Direction
    cover: tuple[Assembly, ...]
    last_chapters: tuple[Chapter, ...]
    make_tools: Callable[[], tuple[Jig, ...]] = tuple

    @cached_property
    def tools(self) -> tuple[Jig, ...]:
        """The jigs, in order of number. They are modelled when they are first asked for."""
        return self.make_tools()
