"""A whole machine: its assembly, and what the manual says about building it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from windwright.cad.assembly import Assembly, Placed
from windwright.cad.jig import Jig
from windwright.cad.part import Part
from windwright.cad.sketch import Sketch
from windwright.cad.views import Direction

Figures = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Diagram:
    caption: str
    sketch: Sketch


@dataclass(frozen=True)
class Step:
    """`present` is what is there already; `added` is drawn in colour, set off from where it goes.

    `eye` is the direction from which the picture is taken, and `up` the model's direction that points up in it.
    With `close_up_mm` it shows only about that much on each side of the origin.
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


@dataclass(frozen=True)
class Chapter:
    title: str
    paragraphs: tuple[str, ...]
    figures: Figures = ()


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
