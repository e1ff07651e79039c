"""The radial-flux generator, and the pump that it drives."""

from collections.abc import Iterator
from math import pi

import numpy as np

from windwright.calc import aero
from windwright.calc.checks import at_least, at_most, graded
from windwright.calc.drives.loads import pump_w, rpm_at
from windwright.calc.drives.radial import LINKED_SHARE, SLOT_FILL, RadialGenerator
from windwright.calc.drives.radial_machine import SATURATION_T
from windwright.calc.drives.tooth_winding import valid_poles
from windwright.calc.matching import Matching
from windwright.calc.performance import Performance
from windwright.calc.results import Chart, Column, Entry, Figure, Series, Table, Worksheet
from windwright.calc.worksheets.common import Working
from windwright.design.loads import PumpLoad

CURRENT_DENSITIES_A_MM2 = (6, 9)  # usual for an enclosed motor, and our limit
SHEARS_KPA = (25, 40)  # the same, for the air gap of an air-cooled magnet machine
VOLTAGE_OFF_PERCENT = 10


def radial_worksheet(generator: RadialGenerator, matching: Matching) -> Worksheet:
    return Worksheet(
        "Radial-flux generator",
        (*_layout(generator), *_flux(generator), *_turns(generator), *_heat(generator, matching)),
    )


def _layout(generator: RadialGenerator) -> Iterator[Entry]:
    winding = generator.machine.winding
    yield (
        f"A stator of {winding.slots} slots takes {' or '.join(map(str, valid_poles(winding.slots)))} poles. Every "
        "other spoke has a coil. A phase's coils lie in two opposite groups, of which one is connected the other way "
        "round."
    )
    step = Working({"p": winding.poles, "z": winding.slots, "q": winding.coils_per_phase, "γ": winding.coil_step_deg})
    yield step(
        "Speed for 50 Hz",
        "n",
        "120 · 50 / {p}",
        rpm_at(50, winding.poles),
        "rpm",
        "KD 622 §6",
        "generator.rpm_at_50_hz",
    )
    method = "in one turn: the least common multiple of slots and poles"
    yield Figure("Cogging positions", winding.cogging_positions, "", method, "generator.cogging_positions")
    method = f"the coils' voltages, {winding.coil_step_deg:g}° apart, added as vectors (KD 622 §7)"
    yield Figure("Winding factor", winding.factor(), "", method, "generator.winding_factor")
    columns = (
        Column("coil", "Coil"),
        Column("angle_deg", "Position (°)"),
        Column("phase_angle_deg", "Phase angle (°)"),
        Column("direction", "Connected"),
    )
    rows = [(c.name, c.angle_deg, c.phase_angle_deg, "reversed" if c.reversed else "forward") for c in winding.coils]
    yield Table("generator.coils", "Coils", columns, rows)


def _flux(generator: RadialGenerator) -> Iterator[Entry]:
    machine, spec = generator.machine, generator.machine.spec
    yield (
        "A loop of flux crosses one magnet, t thick and b wide, the gap over it, g_m, and the gap over an iron pole, g."
    )
    step = Working(
        {
            "Br": machine.remanence_t,
            "t": spec.magnet.thickness_mm,
            "g": spec.air_gap_mm,
            "g_m": machine.magnet_gap_mm,
            "b": spec.magnet.width_mm,
            "b_s": spec.stator.spoke_mm,
        }
    )
    yield step(
        "Flux density in the gap",
        "B",
        "{Br} · {t} / ({t} + {g} + {g_m})",
        machine.gap_flux_t,
        "T",
        "KD 622 (15)",
        "generator.air_gap_flux_t",
    )
    yield step(
        "In a spoke", "B_s", "{B} · {b} / {b_s}", machine.spoke_flux_t, "T", "KD 622 §8", "generator.spoke_flux_t"
    )
    yield (
        f"Iron saturates at about {SATURATION_T:g} T. The report wants the spokes there, for the most torque from the "
        "motor's size."
    )
    advice = "The magnets do not fill the spokes, so the generator is weak for its size: use thicker or stronger ones."
    yield at_least("generator.spoke_flux", machine.spoke_flux_t, 0.8 * SATURATION_T, "T", advice, "warn")


def _turns(generator: RadialGenerator) -> Iterator[Entry]:
    machine, spec, winding = generator.machine, generator.machine.spec, generator.machine.winding
    step = Working(
        {
            "f": generator.frequency_hz,
            "share": LINKED_SHARE,
            "B_s": min(machine.spoke_flux_t, SATURATION_T),
            "b_s": spec.stator.spoke_mm,
            "l": machine.active_mm,
            "q": winding.coils_per_phase,
            "a": generator.paths,
            "k_w": winding.factor(),
            "k": spec.open_voltage_ratio,
            "U": generator.loaded_v,
            "N": generator.turns,
            "d_o": generator.wire.overall_mm,
            "A_slot": machine.slot_mm2,
        }
    )
    if test := spec.test_winding:
        step.inputs |= {"U_t": test.volts, "N_t": test.turns, "q_t": test.coils, "k_t": winding.factor(test.coils)}
        expression, source = "{U_t} / ({N_t} · {q_t} · {k_t})", "test winding, KD 622 §7"
    else:
        yield (
            "No test winding is given, so the voltage is PREDICTED, with a share of the spoke's flux that is our "
            "estimate. It may be 25 % off. Wind a test winding before the real one, as the manual says."
        )
        expression, source = "√(2) · π · {f} · {share} · {B_s} · {b_s} · {l} / 1000000", "ours"
    yield step("Open voltage of one turn", "u", expression, generator.coil_volts_per_turn, "V", source)
    yield (
        f"A phase has q coils in a parallel paths; its halves are in {spec.connection}. The open voltage is k times "
        "the load's U."
    )
    yield step(
        "Turns needed", "N_req", "{k} · {U} · {a} / ({u} · {q} · {k_w})", generator.turns_required, "", "KD 622 §7"
    )
    yield Figure(
        "Turns on each coil", generator.turns, "", f"of {generator.wire.copper_mm:g} mm wire", "generator.turns"
    )
    yield step("Fill of a slot", "fill", "{N} · {d_o}² / {A_slot}", generator.fill)
    yield Figure("Resistance of a phase", generator.phase_ohm, "Ω", "at 20 °C", "generator.phase_resistance_ohm")
    off = 100 * abs(generator.turns / generator.turns_required - 1)
    yield at_most(
        "generator.turns_off",
        off,
        VOLTAGE_OFF_PERCENT,
        "%",
        'The voltage does not suit the load: set generator.turns to "auto".',
        "warn",
    )
    yield at_most(
        "generator.wire_fits",
        generator.fill,
        SLOT_FILL,
        "",
        "The winding does not fit its slots: lower generator.wire_mm.",
    )


def _heat(generator: RadialGenerator, matching: Matching) -> Iterator[Entry]:
    machine, rpm = generator.machine, matching.top.rpm
    yield (
        "At the highest working point. Efficiency and the drop in voltage are assumed: the inductance is not "
        "calculated."
    )
    step = Working(
        {
            "I": generator.current_a(rpm),
            "a": generator.paths,
            "A": generator.wire.area_mm2,
            "Q": float(generator.curve.torque_nm(rpm)),
            "D": machine.armature_mm,
            "l": machine.active_mm,
        }
    )
    at = step.inputs
    yield step("Current density", "j", "{I} / ({a} · {A})", at["I"] / (at["a"] * at["A"]), "A/mm²")
    yield step(
        "Shear in the air gap",
        "τ",
        "2000000 · {Q} / (π · {D}² · {l})",
        2e6 * at["Q"] / (pi * at["D"] ** 2 * at["l"]),
        "kPa",
    )
    advice = "The generator is too small for this load: use a larger generator.stator, or a smaller load."
    yield graded("generator.current_density", at["j"], *CURRENT_DENSITIES_A_MM2, "A/mm²", advice)
    yield graded("generator.gap_shear", at["τ"], *SHEARS_KPA, "kPa", advice)


def pump_worksheet(generator: RadialGenerator, pump: PumpLoad, rotor: Performance, matching: Matching) -> Worksheet:
    poles, blade = generator.machine.winding.poles, rotor.blade
    step = Working(
        {
            "P_m": pump.motor_w,
            "x": pump.load_ratio,
            "η_m": pump.motor_efficiency,
            "η": generator.curve.efficiency,
            "n": generator.rpm,
            "R": blade.radius_m,
            "λ": blade.tsr,
            "λ_unl": rotor.curve.tsr_unloaded,
            "Cp": rotor.cp_max,
            "ρ": aero.AIR_DENSITY_KG_M3,
        }
    )
    design_m_s = generator.rpm / aero.rotor_rpm(blade.radius_m, blade.tsr, 1)
    available_w = generator.curve.efficiency * aero.rotor_power_w(blade.radius_m, rotor.cp_max, design_m_s)
    switching = (
        ("Pump off below", "off", pump.off_hz),
        ("Pump on at", "on", pump.frequency_hz),
        ("Pump off above", "max", pump.max_hz),
    )
    entries: tuple[Entry, ...] = (
        "The pump's power goes with its speed cubed, as the rotor's best power does. A relay connects it when the "
        "unloaded rotor reaches the rated frequency, and disconnects it when that falls too low or rises too high.",
        step(
            "Power that the motor takes", "P_el", "{x} · {P_m} / {η_m}", pump_w(pump), "W", "KD 622 §5", "load.pump_w"
        ),
        step(
            "Design wind speed",
            "V_d",
            "π · {n} · {R} / (30 · {λ})",
            design_m_s,
            "m/s",
            "KD 622 §5",
            "load.design_wind_m_s",
        ),
        step(
            "Power there", "P", "{η} · {Cp} · {ρ}/2 · {V_d}³ · π · {R}²", available_w, "W", "KD 622 §5", "load.design_w"
        ),
        step(
            "Wind that switches it on",
            "V_on",
            "π · {n} · {R} / (30 · {λ_unl})",
            generator.curve.from_wind_m_s,
            "m/s",
            "KD 622 §5",
            "load.on_wind_m_s",
        ),
        *(Figure(label, rpm_at(hz, poles), "rpm", f"{hz:g} Hz", f"load.{name}_rpm") for label, name, hz in switching),
        _frequency_chart(generator, pump, rotor),
        at_least(
            "load.pump_runs_up_to",
            max((point.wind_m_s for point in matching.points if point.electric_w), default=0),
            matching.points[-1].wind_m_s,
            "m/s",
            f"By our estimate the rotor passes {pump.max_hz:g} Hz in a stronger wind, and the relay stops the pump: "
            "lower safety.start_wind_m_s if that matters at your site.",
            "warn",
        ),
    )
    return Worksheet("Pump", entries)


def _frequency_chart(generator: RadialGenerator, pump: PumpLoad, rotor: Performance) -> Chart:
    radius_m, tsr = rotor.blade.radius_m, np.linspace(0, rotor.curve.tsr_unloaded, 60)
    series = [
        Series(
            "Rotor at 3, 4 … 9 m/s",
            (tsr * aero.rotor_rpm(radius_m, 1, wind)).tolist(),
            (rotor.curve.cp(tsr) * aero.rotor_power_w(radius_m, 1, wind)).tolist(),
            "faint",
        )
        for wind in range(3, 10)
    ]
    top_w, poles = max(series[-1].y), generator.machine.winding.poles
    lines_hz = sorted({pump.off_hz, *range(5 * int(pump.off_hz / 5) + 5, int(pump.max_hz) + 1, 5), pump.max_hz})
    label = f"{', '.join(f'{hz:g}' for hz in lines_hz)} Hz"
    series += [Series(label, [rpm_at(hz, poles)] * 2, [0, top_w], "dashed") for hz in lines_hz]
    rpm = np.linspace(1.03 * rpm_at(pump.off_hz, poles), rpm_at(pump.max_hz, poles), 30)
    series.append(Series("Pump, at the shaft", rpm.tolist(), (generator.curve.torque_nm(rpm) * rpm * pi / 30).tolist()))
    return Chart("load.frequency", "Lines of constant frequency", "Speed n (rpm)", "Power (W)", tuple(series))
