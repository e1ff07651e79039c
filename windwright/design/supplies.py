"""The `[stock]` and `[prices]` tables: what this workshop can get, and what it pays."""

from typing import Annotated, Literal

from pydantic import Field

from windwright.design.fields import Line, Name, Table, number, word

Sizes = Annotated[list[Annotated[float, Field(gt=0, le=1000)]], Field(min_length=1, max_length=200)]
Pairs = Annotated[list[Annotated[Sizes, Field(min_length=2, max_length=2)]], Field(min_length=1, max_length=200)]


class OwnStock(Table):
    """Sizing chooses from these in place of the common sizes. What is left out stays as it is."""

    file: Name | None = word(None, "A CSV or XLSX list, from which the keys below are filled in.")
    thickness_mm: dict[str, Sizes] | None = word(None, "Thicknesses of sheet or flat bar, by material.")
    pipe_mm: Pairs | None = word(None, "Steel pipes, each as [outside diameter, wall].")
    wire_mm: Sizes | None = word(None, "Winding wires, by the diameter of the bare copper.")
    magnet_mm: Pairs | None = word(None, "Magnets for an axial-flux generator, each as [size, thickness].")


class Price(Table):
    item: Line = word(..., "A part's name or number, a material, or a line of the shopping list.")
    price: float = number(..., 0, 1e12, "What one `per` costs.")
    per: Literal["piece", "kg", "m", "m2", "m3", "l"] = word("piece", "The unit that is priced.")


class Prices(Table):
    file: Name | None = word(None, "A CSV or XLSX price list, from which the items are filled in.")
    currency: Name | None = word(None, "Printed beside each cost.")
    items: list[Price] = Field(default_factory=list, max_length=10_000)
