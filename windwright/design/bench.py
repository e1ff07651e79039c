"""The `[generator.bench]` tables: measurements that replace the generator model."""

from typing import Any, Self

from pydantic import Field, model_validator

from windwright.design.fields import Column, Line, Name, RisingColumn, Table, number, require_same_length, sized, word


class CoilTest(Table):
    """One full coil, held in place on the stator sheet."""

    turns: int = number(..., 1, 5000, "Turns on the test coil.")
    rpm: float = number(..., 10, 5000, "Speed of the armature.")
    volts: float = number(..., 0.01, 1000, "Open AC voltage, RMS.")


class OpenVoltage(Table):
    """The whole generator, unloaded, measured behind the rectifier."""

    turns: int = number(..., 1, 5000, "Turns on each coil.")
    rpm: float = number(..., 10, 5000, "Speed.")
    volts: float = number(..., 0.1, 1000, "Open DC voltage.")
    zero_rpm: float = number(0, 0, 500, "Speed at which the measured line, extended, reaches 0 V.")

    @model_validator(mode="after")
    def _line_rises(self) -> Self:
        if self.zero_rpm > self.rpm / 2:
            raise ValueError(f"zero_rpm = {self.zero_rpm:g} must be less than half of rpm = {self.rpm:g}")
        return self


class IronLoss(Table):
    """Eddy currents in the stator sheet, without the bearing friction."""

    rpm: float = number(..., 10, 5000, "Speed.")
    watts: float = number(..., 0, 5000, "Loss at that speed.")


class LoadTest(Table):
    """The generator charging a battery: electric_w, or volts with amps; and what its shaft takes, in one way."""

    file: Name | None = word(None, "A CSV or XLSX table, from which the columns below are filled in.")
    column: Name | None = word(None, "Its column of electrical power, where there are several.")
    unit: Name | None = word(None, "That column's unit, where it names none: W or kW.")
    rpm: RisingColumn = word(..., "Speeds.")
    mech_w: Column | None = word(None, "Shaft power at each speed.")
    torque_nm: Column | None = word(None, "Torque at each speed.")
    balance_kg: Column | None = word(None, "Reading of a balance that holds the stator's lever.")
    balance_rest_kg: float | None = number(None, 0, 1000, "Reading of that balance at rest.")
    lever_mm: float | None = number(None, 10, 3000, "Length of that lever.")
    efficiency: Column | None = word(None, "Electrical over shaft power at each speed, as a share.")
    electric_w: Column | None = word(None, "DC power at each speed.")
    volts: Column | None = word(None, "DC voltage at each speed.")
    amps: Column | None = word(None, "DC current at each speed.")
    battery_v: float | None = sized(6, 240, "Nominal voltage in the test, if there are no volts; else the design's.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        require_same_length(
            self, "rpm", "mech_w", "torque_nm", "balance_kg", "efficiency", "electric_w", "volts", "amps"
        )
        if self.rpm[0] <= 0:
            raise ValueError("rpm must start above 0")
        if sum(column is not None for column in (self.mech_w, self.torque_nm, self.balance_kg, self.efficiency)) > 1:
            raise ValueError("give only one of mech_w, torque_nm, balance_kg and efficiency")
        if self.balance_kg and (self.balance_rest_kg is None or self.lever_mm is None):
            raise ValueError("balance_kg needs balance_rest_kg and lever_mm")
        if bool(self.electric_w) == bool(self.volts and self.amps):
            raise ValueError("give either electric_w, or both volts and amps")
        return self

    @property
    def has_shaft(self) -> bool:
        """Whether what the shaft takes was measured too."""
        return bool(self.mech_w or self.torque_nm or self.balance_kg or self.efficiency)


class BoughtBench(Table):
    """A curve into a battery, in place of the estimate. A file that has this table inherits nothing of its parent's."""

    source: Line = word("the design file", "Who measured it; printed with the results.")
    load: LoadTest


class Bench(Table):
    """Measurements. A file that has this table inherits nothing of its parent's."""

    source: Line = word("the design file", "Who measured what; printed with the results.")
    valid_for: dict[str, Any] = Field(
        default_factory=dict,
        description="The [generator] keys of the machine measured. If the design differs, the model is used instead.",
    )
    test_coil: CoilTest | None = None
    open_voltage: OpenVoltage | None = None
    iron_loss: IronLoss | None = None
    load: LoadTest | None = None

    @model_validator(mode="after")
    def _one_voltage(self) -> Self:
        if self.test_coil and self.open_voltage:
            raise ValueError('test_coil and open_voltage both give the voltage; keep one, and set the other to "auto"')
        return self
