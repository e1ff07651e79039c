"""The `[tower]` table."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from windwright.design.fields import Table, number, require_same_length, sized, word

Diameters = Annotated[list[Annotated[float, Field(ge=20, le=1000)]], Field(min_length=1, max_length=4)]
Walls = Annotated[list[Annotated[float, Field(ge=1.5, le=30)]], Field(min_length=1, max_length=4)]


class AnyTower(Table):
    height_mm: float | None = sized(2000, 30_000, "From the tower's foot, 100 mm above the ground, to its top.")
    top_mass_kg: float | None = sized(1, 3000, "Rotor, generator and head.")
    top_force_n: float | None = sized(10, 30_000, "The largest force of the wind on those.")
    storm_wind_m_s: float = number(35, 25, 70, "The strongest wind at the top.")
    shear_exponent: float = number(0.18, 0.05, 0.4, "A storm's wind goes with height to this power.")
    soil_pressure_kpa: float = number(100, 30, 400, "What the soil may carry; the default is for firm clay or sand.")


class LatticeTower(AnyTower):
    """Three legs with welded bracing, in bolted sections, and a pipe on top for the blades to pass."""

    kind: Literal["lattice"] = word(..., "Kind of tower.")
    pipe_mm: float | None = sized(500, 5000, "How far the pipe stands out of the lattice.")
    width_mm: float | None = sized(300, 2000, "Between the axes of two legs.")
    section_length_mm: float = number(3000, 2000, 6000, "The longest section that can be transported.")
    leg_mm: float | None = sized(20, 200, "Outside diameter of a stock pipe for all legs; else sized by section.")
    brace_mm: float | None = sized(8, 90, "That of a stock bar or pipe for all braces; else sized by section.")


class TubularTower(AnyTower):
    """Free-standing pipes that stand in one another (KD 579 §6)."""

    kind: Literal["tubular"] = word("tubular", "Kind of tower.")
    stock_length_mm: float = number(6000, 2000, 12_000, "The longest pipe that can be had.")
    overlap_mm: float | None = sized(100, 1500, "Length of a pipe that is clamped in the one below, or at the foot.")
    outer_mm: Diameters | None = word(None, "Outside diameters of the pipes, top first; sized if left out.")
    wall_mm: Walls | None = word(None, "Their walls.")

    @model_validator(mode="after")
    def _pipes(self) -> Self:
        if (self.outer_mm is None) != (self.wall_mm is None):
            raise ValueError("give both outer_mm and wall_mm, or neither")
        if self.outer_mm:
            require_same_length(self, "outer_mm", "wall_mm")
        return self
