"""The radial-flux generator in a motor's housing (KD 622 §6 to §8): magnets in grooves, and iron poles between them."""

from dataclasses import dataclass, replace
from math import ceil, pi, sqrt

from windwright.calc.drives.loads import CubicLoad, inverter_load, pump_load, rpm_at
from windwright.calc.drives.radial_machine import (
    SATURATION_T,
    RadialMachine,
)
from windwright.calc.generator_curve import COPPER_OHM_MM2_M
from windwright.calc.ledger import Ledger, first_that
from windwright.calc.performance import Performance
from windwright.design.loads import InverterLoad, PumpLoad
from windwright.errors import require
from windwright.stock.electrical import WIRES, Wire, wire_of
from windwright.stock.materials import MATERIALS

LINKED_SHARE = 0.8  # our estimate of the spoke's flux that its coil sees; KD 622's worked example implies as much
SLOT_FILL = 0.65  # d²·turns over the slot's area, for wire laid by hand in a lined slot
NOMINAL_HZ, NOMINAL_V = 50, 230  # the winding for an inverter


@dataclass(frozen=True)
class RadialGenerator:
    machine: RadialMachine
    load: PumpLoad | InverterLoad
    curve: CubicLoad
    turns: int = 1
    wire: Wire = WIRES[0]
    basis = "estimated rotor, generator and load of assumed efficiency; nothing measured"
    matching_advice = "another load.motor_w"

    @property
    def mass_kg(self) -> float:
        """An estimate: a motor weighs about one and a half times a solid core of iron."""
        stator = self.machine.spec.stator
        return 1.5 * pi / 4 * stator.diameter_mm**2 * stator.length_mm * 1e-9 * MATERIALS["lamination"].density_kg_m3

    @property
    def frequency_hz(self) -> float:
        return self.load.frequency_hz if isinstance(self.load, PumpLoad) else NOMINAL_HZ

    @property
    def loaded_v(self) -> float:
        return self.load.phase_v if isinstance(self.load, PumpLoad) else NOMINAL_V

    @property
    def rpm(self) -> float:
        return rpm_at(self.frequency_hz, self.machine.winding.poles)

    @property
    def paths(self) -> int:
        return 2 if self.machine.spec.connection == "parallel" else 1

    @property
    def coil_volts_per_turn(self) -> float:
        """Open, in one coil, at the nominal frequency."""
        machine = self.machine
        if test := machine.spec.test_winding:
            return test.volts / test.turns / test.coils / machine.winding.factor(test.coils)
        return self.predicted_volts_per_turn

    @property
    def predicted_volts_per_turn(self) -> float:
        machine = self.machine
        spoke_wb = min(machine.spoke_flux_t, SATURATION_T) * machine.spec.stator.spoke_mm * machine.active_mm / 1e6
        return sqrt(2) * pi * self.frequency_hz * LINKED_SHARE * spoke_wb

    @property
    def phase_volts_per_turn(self) -> float:
        winding = self.machine.winding
        return self.coil_volts_per_turn * winding.coils_per_phase / self.paths * winding.factor()

    @property
    def turns_required(self) -> float:
        return self.machine.spec.open_voltage_ratio * self.loaded_v / self.phase_volts_per_turn

    @property
    def fill(self) -> float:
        return self.turns * self.wire.overall_mm**2 / self.machine.slot_mm2

    @property
    def wire_length_m(self) -> float:
        return self.turns * self.machine.turn_mm / 1000

    @property
    def phase_ohm(self) -> float:
        coil_ohm = COPPER_OHM_MM2_M * self.wire_length_m / self.wire.area_mm2
        return coil_ohm * self.machine.winding.coils_per_phase / self.paths**2

    @property
    def power_factor(self) -> float:
        """Typical of a small motor, and of a rectifier."""
        return 0.8 if isinstance(self.load, PumpLoad) else 0.95

    def open_v(self, rpm: float) -> float:
        """Of one phase."""
        return self.turns * self.phase_volts_per_turn * rpm / self.rpm

    def current_a(self, rpm: float) -> float:
        """In one phase; the voltage rises in step with the speed."""
        volts = self.loaded_v * max(rpm, 1) / self.rpm
        return float(self.curve.electric_w(rpm)) / (3 * volts * self.power_factor)


def radial_generator(
    machine: RadialMachine, load: PumpLoad | InverterLoad, rotor: Performance, ledger: Ledger
) -> RadialGenerator:
    spec = machine.spec
    if isinstance(load, PumpLoad):
        require(load.frequency_hz < load.max_hz, "load.max_hz", "this must be above load.frequency_hz")
        curve = pump_load(load, machine.winding.poles, spec.efficiency, rotor, spec.sticking_torque_nm)
    else:
        curve = inverter_load(load, rotor, spec.sticking_torque_nm)
    require(
        not spec.test_winding or spec.test_winding.coils <= machine.winding.coils_per_phase,
        "generator.test_winding.coils",
        f"a phase has only {machine.winding.coils_per_phase} coils",
    )
    bare = RadialGenerator(machine, load, curve)
    turns = ledger.size(
        "generator.turns", spec.turns, "the load's voltage", lambda: max(ceil(bare.turns_required - 1e-6), 3)
    )
    require(
        turns <= 2000,
        "generator.turns",
        f"{turns} turns would be needed; check the test winding and the load's voltage",
    )
    wire_mm = ledger.size(
        "generator.wire_mm",
        spec.wire_mm,
        "thickest that fits the slot",
        lambda: max(
            first_that(
                ledger.supply.wires[::-1], lambda wire: replace(bare, turns=turns, wire=wire).fill <= SLOT_FILL
            ).copper_mm,
            0.2,
        ),
    )
    return replace(bare, turns=turns, wire=wire_of(wire_mm))
