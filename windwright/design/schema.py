"""The top level of the design file."""

from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from windwright.design.fields import Column, Line, Name, RisingColumn, Table, number, require_same_length, word
from windwright.design.generator import AxialFluxGenerator
from windwright.design.rotor import Rotor

FORMAT = 1


class BatteryLoad(Table):
    kind: Literal["battery"] = word("battery", "Kind of load.")
    battery_v: float = number(12, 6, 240, "Nominal voltage of the lead-acid battery.")


class YawCurve(Table):
    """An estimated δ-V curve, up to the rated wind speed."""

    wind_ratio: RisingColumn = word(..., "Wind speeds over the rated wind speed; the last is 1.")
    yaw_deg: Column = word(..., "Yaw angle at each, from 0.")

    @model_validator(mode="after")
    def _turns_away(self) -> Self:
        require_same_length(self, "wind_ratio", "yaw_deg")
        if self.wind_ratio[-1] != 1:
            raise ValueError("wind_ratio must end at 1: divide each wind speed by safety.rated_wind_m_s")
        if self.yaw_deg[0] != 0 or self.yaw_deg[-1] > 60 or any(b < a for a, b in pairwise(self.yaw_deg)):
            raise ValueError("yaw_deg must start at 0 and rise to at most 60")
        return self


class SideVane(Table):
    """The hinged side vane that turns the rotor out of a strong wind. Its parts are not in the kit."""

    kind: Literal["side-vane"] = word("side-vane", "Kind of safety system.")
    rated_wind_m_s: float = number(8, 5, 16, "Wind speed above which the rotor gains no more speed or thrust.")
    yaw_curve: YawCurve | None = None


class Acceptance(Table):
    """A failing check that the designer answers for. It shows as a warning, with the reason."""

    check: Name = word(..., "Name of the check.")
    value: float = word(..., "The worst value accepted; beyond it the check fails again.")
    reason: Line = Field(min_length=1, description="Why it is acceptable; printed on the manual's first page.")


class Spec(Table):
    format: int = number(FORMAT, 1, FORMAT, "Version of the file format.")
    name: Name = word(..., "Printed on every page; the file's name if left out.")
    description: Line | None = word(None, "One line about the design.")
    rotor: Rotor
    generator: AxialFluxGenerator
    load: BatteryLoad = BatteryLoad()
    safety: SideVane = SideVane()
    accept: list[Acceptance] = Field(default_factory=list)
