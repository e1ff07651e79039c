"""The `[generator]` tables of the kinds that are bought, or made from a bought motor."""

from typing import Literal, Self

from pydantic import model_validator

from windwright.design.bench import BoughtBench
from windwright.design.fields import Column, Name, RisingColumn, Table, number, require_same_length, sized, word


class OutputShaft(Table):
    """A keyed shaft that carries the rotor."""

    diameter_mm: float = number(..., 20, 110, "Diameter.")
    length_mm: float = number(..., 40, 300, "Length of that diameter, from its shoulder.")
    thread_mm: float | None = number(
        None, 12, 100, "Diameter of a threaded end beyond it; without one, the end is tapped."
    )
    thread_length_mm: float = number(60, 20, 150, "Length of that threaded end.")


class GearboxShaft(OutputShaft):
    """The gearbox's keyed shaft, which carries the rotor."""

    diameter_mm: float = number(48, 20, 110, "Diameter.")
    length_mm: float = number(110, 40, 300, "Length of that diameter, from its shoulder.")


class MotorShaft(OutputShaft):
    """The keyed end of the motor's shaft, which carries the rotor."""

    diameter_mm: float = number(38, 20, 110, "Diameter.")
    length_mm: float = number(80, 40, 300, "Length of that diameter, from its shoulder.")


class OuterRotor(Table):
    """The face of a housing that turns, and the fixed shaft behind it."""

    diameter_mm: float = number(..., 50, 400, "Diameter of the raised face.")
    height_mm: float = number(15, 2, 100, "How far it stands out from the housing.")
    bolt_circle_mm: float = number(..., 30, 380, "Pitch circle of its tapped holes.")
    bolts: int = number(..., 3, 16, "Number of those holes.")
    bolt: str = word(..., "Their thread.")
    depth_mm: float = number(22, 5, 80, "Their usable depth.")
    shaft_diameter_mm: float = number(..., 15, 100, "Diameter of the fixed shaft; its bore is taken as half that.")
    shaft_length_mm: float = number(100, 30, 400, "Its free length.")


class EfficiencyCurve(Table):
    """Estimated efficiency into a battery, rectifier included."""

    torque_ratio: RisingColumn = word(..., "Torques, over that of the data sheet's point.")
    efficiency: Column = word(..., "Efficiency at each, as a share.")

    @model_validator(mode="after")
    def _shares(self) -> Self:
        require_same_length(self, "torque_ratio", "efficiency")
        if not all(0.2 <= value < 1 for value in self.efficiency):
            raise ValueError("each efficiency must lie between 0.2 and 1")
        return self


class DatasheetGenerator(Table):
    """A bought permanent-magnet generator, known by one point of its maker's curves into a resistor."""

    kind: Literal["datasheet"] = word(..., "Kind of generator.")
    model: Name = word("Permanent-magnet generator", "Maker and type, for the bill of materials.")
    rpm: float = number(..., 30, 2000, "Speed of that point.")
    electric_w: float = number(..., 10, 50_000, "Electrical power there.")
    volts: float = number(..., 6, 1000, "Loaded voltage there.")
    volts_are: Literal["dc", "ac"] = word("dc", "Whether that is behind a rectifier, or between two phases.")
    efficiency: float = number(0.7, 0.3, 0.97, "Assumed efficiency there.")
    open_voltage_ratio: float = number(1.5, 1.02, 3, "Assumed open voltage over the loaded one.")
    rated_rpm: float | None = sized(30, 2000, "The maker's rated speed.")
    rated_power_w: float | None = sized(10, 50_000, "The maker's rated power.")
    sticking_torque_nm: float = number(0.16, 0.001, 50, "Friction of bearings and seal.")
    diameter_mm: float = number(..., 80, 1200, "Diameter of the housing.")
    length_mm: float = number(
        ..., 40, 1200, "Length without an output shaft, but with a raised face and a fixed shaft."
    )
    collar_mm: float = number(200, 40, 800, "With an output shaft: diameter of the mounting collar at each end.")
    collar_circle_mm: float | None = number(
        None, 30, 780, "Pitch circle of 8 tapped holes in the back collar; 0.8 of its diameter if left out."
    )
    mass_kg: float = number(..., 0.5, 1000, "Mass.")
    flange: OuterRotor | None = None
    shaft: OutputShaft | None = None
    efficiency_curve: EfficiencyCurve | None = None
    bench: BoughtBench | None = None

    @model_validator(mode="after")
    def _one_seat(self) -> Self:
        if (self.flange is None) == (self.shaft is None):
            raise ValueError("give either [generator.flange] or [generator.shaft]")
        return self


class AsynchronousGenerator(Table):
    """A geared brake motor that the rotor drives above its synchronous speed (KD 579)."""

    kind: Literal["asynchronous"] = word(..., "Kind of generator.")
    model: Name = word("Geared brake motor", "Maker and type, for the bill of materials.")
    poles: int = number(4, 2, 8, "Poles of the motor.")
    gear_ratio: float | None = sized(2, 40, "Motor speed over rotor speed.")
    rated_power_w: float = number(4000, 250, 30_000, "Rated power.")
    rated_slip: float = number(0.049, 0.005, 0.12, "Speed above synchronous, as a share, when it gives that power.")
    rated_efficiency: float = number(0.775, 0.5, 0.95, "Of motor and gear together, at that power.")
    no_load_loss_ratio: float = number(0.069, 0.005, 0.2, "Loss when connected but idle, over the rated power.")
    sticking_torque_nm: float = number(4, 0.1, 100, "Friction at the rotor shaft, with the brake lifted.")
    brake_torque_nm: float = number(75, 1, 1000, "Of the spring brake on the motor shaft.")
    bearing_load_n: float = number(
        3350, 100, 100_000, "The catalogue's radial load on the shaft, for `bearing_rpm_hours`."
    )
    bearing_rpm_hours: float = number(5_600_000, 1e5, 1e9, "Speed times life for which that load is given.")
    height_mm: float = number(
        200, 100, 500, "From the gearbox's feet to its shaft; the other sizes of its envelope follow from this."
    )
    mass_kg: float = number(85, 5, 1000, "Mass.")
    shaft: GearboxShaft = GearboxShaft()


class MotorStator(Table):
    """The lamination of the motor that is rebuilt. Motors differ: measure yours."""

    slots: int = number(36, 12, 72, "Number of slots.")
    bore_mm: float = number(135, 60, 400, "Inside diameter.")
    diameter_mm: float = number(200, 100, 600, "Outside diameter.")
    length_mm: float = number(180, 40, 500, "Length.")
    spoke_mm: float = number(7, 3, 20, "Width of the iron between two slots.")
    slot_depth_mm: float = number(20, 8, 60, "Depth of a slot, from the bore.")


class BarMagnet(Table):
    length_mm: float = number(30, 10, 100, "Length, along the shaft.")
    width_mm: float = number(10, 4, 40, "Width.")
    thickness_mm: float = number(8, 3, 20, "Thickness, along which it is magnetised.")
    grade: str = word("N40", "Neodymium grade; buy its H version, which stands 120 °C.")


class WindingTest(Table):
    """Part of one phase, laid with thin wire and measured at the load's frequency."""

    coils: int = number(..., 1, 12, "Neighbouring coils in series.")
    turns: int = number(..., 1, 2000, "Turns on each.")
    volts: float = number(..., 0.1, 2000, "Open AC voltage.")


class RadialFluxGenerator(Table):
    """A grooved armature with magnets, in the rewound stator of an asynchronous motor (KD 622)."""

    kind: Literal["radial-flux"] = word(..., "Kind of generator.")
    poles: int | None = sized(10, 74, "Poles of the armature: two more or fewer than the slots.")
    air_gap_mm: float = number(0.4, 0.2, 2, "Between armature and stator.")
    armature_bore_mm: float = number(50.2, 25, 150, "Bore that is pressed over the motor's shaft.")
    connection: Literal["series", "parallel"] = word("series", "How the two halves of a phase are joined.")
    turns: int | None = sized(3, 2000, "Turns on each coil.")
    wire_mm: float | None = sized(0.2, 3, "Diameter of the bare copper.")
    open_voltage_ratio: float = number(1.217, 1.02, 2, "Assumed open voltage over the loaded one.")
    efficiency: float = number(0.8, 0.4, 0.95, "Assumed efficiency.")
    sticking_torque_nm: float = number(2, 0.1, 50, "Assumed torque to start it turning.")
    stator: MotorStator = MotorStator()
    magnet: BarMagnet = BarMagnet()
    shaft: MotorShaft = MotorShaft()
    test_winding: WindingTest | None = None
