"""The top level of the design file."""

from typing import Any

from pydantic import Field, model_validator

from windwright.design.fields import (
    Line,
    Name,
    Table,
    number,
    with_kind,
    word,
)
from windwright.design.generator import AxialFluxGenerator
from windwright.design.loads import BatteryLoad, GridLoad, InverterLoad, PumpLoad
from windwright.design.machines import AsynchronousGenerator, DatasheetGenerator, RadialFluxGenerator
from windwright.design.rotor import Rotor
from windwright.design.safety import PitchControl, SideVane
from windwright.design.site import Site
from windwright.design.supplies import OwnStock, Prices
from windwright.design.tower import LatticeTower, TubularTower
from windwright.design.workshop import Workshop

FORMAT = 1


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
    generator: AxialFluxGenerator | DatasheetGenerator | RadialFluxGenerator | AsynchronousGenerator = Field(
        discriminator="kind"
    )
    load: BatteryLoad | InverterLoad | GridLoad | PumpLoad = Field(BatteryLoad(), discriminator="kind")
    safety: SideVane | PitchControl = Field(SideVane(), discriminator="kind")
    tower: TubularTower | LatticeTower = Field(TubularTower(), discriminator="kind")
    site: Site = Site()
    workshop: Workshop = Workshop()
    stock: OwnStock = OwnStock()
    prices: Prices = Prices()
    accept: list[Acceptance] = Field(default_factory=list)

    @model_validator(mode="before")
    @classmethod
    def _usual_kinds(cls, data: Any) -> Any:
        usual = {"load": "battery", "safety": "side-vane", "tower": "tubular"}
        if not isinstance(data, dict):
            return data
        return data | {name: with_kind(data[name], kind) for name, kind in usual.items() if name in data}
