"""The `[rotor]` tables."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from windwright.design.fields import Column, RisingColumn, Table, number, require_same_length, sized, with_kind, word
from windwright.design.polars import MOST_POLARS, PolarData, PolarFiles
from windwright.design.wood import PitchHub, SpokeHub, WoodBlade


class SheetBlade(Table):
    airfoil: str = word("cambered-7.14", "The polars used for the blade.")
    polar: PolarFiles | None = word(
        None, "A polar file of this blade's own section, or a list of them, to use instead."
    )
    chord_mm: float | None = sized(40, 600, "Chord of the formed blade; the blank is wider, to the nearest 0.5 mm.")
    root_angle_deg: float | None = sized(0, 45, "Blade angle at the innermost station, from the rotor plane.")
    tip_angle_deg: float | None = sized(0, 30, "Blade angle at the tip. The twist in between is linear.")
    thickness_mm: float | None = sized(0.5, 8, "Sheet thickness.")
    corner_radius_mm: float = number(5, 1, 20, "Radius of the blank's corners.")
    polar_data: list[PolarData] = Field(default_factory=list, max_length=MOST_POLARS)


class FoldedBlade(SheetBlade):
    """A flat sheet with both sides folded into the wind (KD 678)."""

    kind: Literal["folded-sheet"] = word(..., "Kind of blade.")
    material: str = word("1.4301", "Sheet material.")
    fold_width_mm: float | None = sized(5, 150, "From the blank's edge to the middle of the bend.")
    fold_angle_deg: float = number(15, 5, 30, "Angle of each fold.")
    bend_radius_mm: float | None = sized(0.5, 30, "Inside radius of the folds.")


class CamberedBlade(SheetBlade):
    """A sheet pressed to a circular arc (KD 574)."""

    kind: Literal["cambered-sheet"] = word(..., "Kind of blade.")
    material: str = word("AW-5754-H24", "Sheet material.")


class SheetHub(Table):
    flat_radius_mm: float | None = sized(15, 300, "From the axis to where the twist starts.")
    centre_hole_mm: float | None = sized(10, 200, "Centre hole; it centres the rotor if the flange has a collar.")


class PlateHub(SheetHub):
    """A plate with a twisted ear for each blade."""

    kind: Literal["plate"] = word(..., "Kind of hub.")
    material: str | None = word(None, "Sheet material.")
    corner_radius_mm: float = number(3, 1, 30, "Radius of an ear's corners.")
    thickness_mm: float | None = sized(0.5, 12, "Sheet thickness.")
    ear_length_mm: float | None = sized(40, 1000, "From the axis to the end of an ear.")
    ear_width_mm: float | None = sized(20, 400, "Width of an ear.")
    overlap_mm: float | None = sized(10, 200, "Length over which blade and ear are bolted together.")
    fillet_radius_mm: float = number(10, 1, 100, "Radius where two ears meet.")
    bolt: str = word("M5", "Thread of the two bolts that hold a folded blade. A wooden blade names its own.")
    bolt_spacing_mm: float | None = sized(8, 380, "Distance between those bolts, across the ear.")


class OnePieceHub(SheetHub):
    """Both blades and the centre are one strip."""

    kind: Literal["one-piece"] = word(..., "Kind of hub.")
    transition_mm: float | None = sized(20, 500, "Length over which the strip twists up to the root angle.")
    camber_run_mm: float | None = sized(10, 500, "Outer part of the transition, over which the camber grows.")


class CpCurve(Table):
    """A drawn Cp-λ curve. Only its shape counts: its peak is moved to the design's λ and Cp max."""

    tsr: RisingColumn = word(..., "Tip speed ratios.")
    cp: Column = word(..., "Power coefficient at each; the last is 0.")

    @model_validator(mode="after")
    def _has_a_peak(self) -> Self:
        require_same_length(self, "tsr", "cp")
        if self.tsr[0] <= 0 or self.cp[-1] != 0 or min(self.cp[:-1]) <= 0 or self.cp[0] == max(self.cp):
            raise ValueError("the curve must start above λ = 0, rise to a peak and end at cp = 0")
        return self


class RotorAssumptions(Table):
    """Judgements that replace a computed default. calculations.pdf shows both."""

    drag_lift_ratio: float | None = sized(0.005, 0.15, "Mean Cd/Cl of the outer blade.")
    effective_length_ratio: float | None = sized(0.2, 1, "Unstalled blade length over rotor radius.")
    start_torque_factor: float | None = sized(0.5, 1, "Share of the calculated starting torque that is counted on.")
    yaw_rate_rad_s: float | None = sized(0.05, 5, "Fastest yawing of the head, for the gyroscopic moment.")
    cp_curve: CpCurve | None = None


class Rotor(Table):
    diameter_mm: float = number(..., 500, 10_000, "Twice the distance from the axis to the middle of a blade's tip.")
    blades: int | None = sized(2, 6, "Number of blades.")
    tip_speed_ratio: float | None = sized(2, 10, "Design tip speed ratio λ.")
    rotation: Literal["clockwise", "anticlockwise"] = word("clockwise", "As seen from upwind.")
    method: Literal["kragten", "blade-element"] = word(
        "kragten", "Source of the Cp-λ curve: the reports' estimate, or blade-element analysis. Both are shown."
    )
    stations: int = number(6, 4, 20, "Rows of the blade table.")
    reynolds_wind_m_s: float = number(5, 2, 12, "Wind speed for the Reynolds numbers of table and blade elements.")
    blade: FoldedBlade | CamberedBlade | WoodBlade = Field(discriminator="kind")
    hub: PlateHub | OnePieceHub | SpokeHub | PitchHub = Field(discriminator="kind")
    assumptions: RotorAssumptions = RotorAssumptions()

    @model_validator(mode="before")
    @classmethod
    def _hub_follows_blade(cls, data: Any) -> Any:
        if not (isinstance(data, dict) and isinstance(data.get("blade"), dict)):
            return data
        kind = "one-piece" if data["blade"].get("kind") == "cambered-sheet" else "plate"
        return {**data, "hub": with_kind(data.get("hub", {}), kind)}
