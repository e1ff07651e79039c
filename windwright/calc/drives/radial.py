"""The radial-flux generator in a motor's housing (KD 622 §6 to §8): magnets in grooves, and iron poles between them."""

from dataclasses import dataclass, replace
from math import ceil, hypot, pi, sin, sqrt, tan

from windwright.calc.drives.loads import CubicLoad, inverter_load, pump_load, rpm_at
from windwright.calc.drives.tooth_winding import ToothWinding, tooth_winding
from windwright.calc.generator_curve import COPPER_OHM_MM2_M
from windwright.calc.ledger import Ledger, first_that, round_to, round_up
from windwright.calc.mounts import Axle, Mount, Shaft, keyed_shaft
from windwright.calc.performance import Performance
from windwright.design.loads import InverterLoad, PumpLoad
from windwright.design.machines import RadialFluxGenerator
from windwright.errors import require
from windwright.stock.electrical import MAGNET_GRADES, WIRES, Wire, wire_of
from windwright.stock.materials import MATERIALS
from windwright.stock.tables import choose

SATURATION_T = 1.6
LINKED_SHARE = 0.8  # our estimate of the spoke's flux that its coil sees; KD 622's worked example implies as much
SLOT_FILL = 0.65  # d²·turns over the slot's area, for wire laid by hand in a lined slot
TOOTH_TIP_MM = 2
GROOVE_EXTRA_MM, RELIEF_DEPTH_SHARE = 0.3, 5.3 / 8  # KD 622 §6
NOMINAL_HZ, NOMINAL_V = 50, 230  # the winding for an inverter
FOOT_MM = 16
HOUSING_PER_LAMINATION, END_SPACE_MM, SHIELD_MM, FEET_FROM_MM = 1.3, 45, 25, 90


@dataclass(frozen=True)
class RadialMachine:
    spec: RadialFluxGenerator
    winding: ToothWinding
    shaft: Shaft

    @property
    def armature_mm(self) -> float:
        return self.spec.stator.bore_mm - 2 * self.spec.air_gap_mm

    @property
    def grooves(self) -> int:
        return self.winding.poles // 2

    @property
    def magnets_per_groove(self) -> int:
        return int(self.spec.stator.length_mm / self.spec.magnet.length_mm + 1e-9)

    @property
    def groove_depth_mm(self) -> float:
        """Deep enough that a magnet's corners stay inside the armature's diameter."""
        radius_mm, magnet = self.armature_mm / 2, self.spec.magnet
        sag_mm = radius_mm - sqrt(max(radius_mm**2 - (magnet.width_mm / 2) ** 2, 0))
        return round(magnet.thickness_mm + max(GROOVE_EXTRA_MM, round_up(sag_mm + 0.05, 0.1)), 2)

    @property
    def groove_floor_mm(self) -> float:
        return self.armature_mm / 2 - self.groove_depth_mm

    @property
    def relief_width_mm(self) -> float:
        """On each side of a magnet, so that an iron pole is as wide as the magnet."""
        return round_to((pi * self.armature_mm / self.grooves - 2 * self.spec.magnet.width_mm) / 2, 0.1)

    @property
    def relief_depth_mm(self) -> float:
        return round_to(RELIEF_DEPTH_SHARE * self.spec.magnet.thickness_mm, 0.1)

    @property
    def magnet_gap_mm(self) -> float:
        """Over a flat magnet, on average."""
        top_mm, width_mm = self.groove_floor_mm + self.spec.magnet.thickness_mm, self.spec.magnet.width_mm
        return round(self.spec.stator.bore_mm / 2 - top_mm - width_mm**2 / (24 * top_mm), 1)

    @property
    def remanence_t(self) -> float:
        return choose(MAGNET_GRADES, self.spec.magnet.grade, "generator.magnet.grade").remanence_t

    @property
    def gap_flux_t(self) -> float:
        """A loop of flux crosses one magnet and two gaps (formula 15)."""
        thickness_mm = self.spec.magnet.thickness_mm
        return self.remanence_t * thickness_mm / (thickness_mm + self.spec.air_gap_mm + self.magnet_gap_mm)

    @property
    def spoke_flux_t(self) -> float:
        return self.gap_flux_t * self.spec.magnet.width_mm / self.spec.stator.spoke_mm

    @property
    def active_mm(self) -> float:
        return self.magnets_per_groove * self.spec.magnet.length_mm

    @property
    def slot_radii_mm(self) -> tuple[float, float]:
        bore_mm = self.spec.stator.bore_mm / 2
        return bore_mm + TOOTH_TIP_MM, bore_mm + self.spec.stator.slot_depth_mm

    def slot_width_mm(self, radius_mm: float) -> float:
        half = pi / self.winding.slots
        return 2 * (radius_mm * sin(half) - self.spec.stator.spoke_mm / 2) * hypot(1, tan(half))

    @property
    def slot_mm2(self) -> float:
        inner_mm, outer_mm = self.slot_radii_mm
        return self.slot_width_mm((inner_mm + outer_mm) / 2) * (outer_mm - inner_mm)

    @property
    def turn_mm(self) -> float:
        """With 10 mm at each end for the bend and the liner."""
        return (
            2 * (self.spec.stator.length_mm + 20)
            + 2 * self.spec.stator.spoke_mm
            + pi * self.slot_width_mm(sum(self.slot_radii_mm) / 2)
        )

    @property
    def housing_mm(self) -> float:
        return round_to(HOUSING_PER_LAMINATION * self.spec.stator.diameter_mm, 10)

    @property
    def mount(self) -> Mount:
        shaft, radius_mm = self.shaft, self.housing_mm / 2
        axle = Axle(
            "generator.shaft.diameter_mm", MATERIALS["shaft-steel"], shaft.spec.diameter_mm, shaft.spec.length_mm
        )
        # The corners of the feet reach further.
        return Mount(
            shaft,
            axle,
            ((shaft.hub_length_mm, radius_mm), (shaft.hub_length_mm + FEET_FROM_MM, hypot(radius_mm, radius_mm + 1))),
        )


def radial_machine(spec: RadialFluxGenerator, ledger: Ledger) -> RadialMachine:
    stator, key = spec.stator, "generator.stator"
    poles = ledger.size("generator.poles", spec.poles, "two fewer than the slots", lambda: stator.slots - 2)
    machine = RadialMachine(spec, tooth_winding(stator.slots, poles), keyed_shaft(spec.shaft))
    require(
        stator.diameter_mm >= 2 * machine.slot_radii_mm[1] + 8,
        f"{key}.slot_depth_mm",
        f"slots {stator.slot_depth_mm:g} mm deep break out of a {stator.diameter_mm:g} mm lamination",
    )
    require(
        machine.slot_width_mm(machine.slot_radii_mm[0]) >= 3.5,
        f"{key}.spoke_mm",
        f"{stator.slots} spokes of {stator.spoke_mm:g} mm leave no slots in a {stator.bore_mm:g} mm bore",
    )
    require(machine.magnets_per_groove >= 1, "generator.magnet.length_mm", "a magnet is longer than the armature")
    require(
        1 <= machine.relief_width_mm <= spec.magnet.width_mm,
        "generator.magnet.width_mm",
        f"{machine.grooves} magnets and as many iron poles should nearly fill the armature's circumference; use about "
        f"{0.4 * pi * machine.armature_mm / machine.grooves:.0f} mm",
    )
    relief_mm = machine.armature_mm / 2 - machine.relief_depth_mm
    narrowest_mm = min(
        2 * machine.groove_floor_mm * tan(pi / machine.grooves) - spec.magnet.width_mm,
        2 * relief_mm * tan(pi / machine.grooves) - spec.magnet.width_mm - 2 * machine.relief_width_mm,
    )
    require(
        narrowest_mm >= 3,
        "generator.magnet.thickness_mm",
        "grooves this deep cut the iron poles off; use thinner magnets",
    )
    require(
        machine.shaft.shoulder_mm + 1 <= spec.armature_bore_mm <= 2 * machine.groove_floor_mm - 20,
        "generator.armature_bore_mm",
        f"{spec.armature_bore_mm:g} mm must pass over the shaft's bearing seats, and leave 10 mm of iron under the "
        "grooves",
    )
    require(
        spec.connection == "series" or stator.slots % 12 == 0,
        "generator.connection",
        f"in {stator.slots} slots a phase has no two equal halves to put in parallel",
    )
    return machine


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
