"""The generator's measurements beside the prediction: whether they apply, and whether they can be believed."""

from collections.abc import Iterator

from windwright.calc.axial import field
from windwright.calc.axial.electrical import Generator
from windwright.calc.checks import Check, at_most, graded
from windwright.calc.drives.datasheet import BoughtGenerator
from windwright.calc.generator_curve import mech_w
from windwright.calc.matching import Matching
from windwright.calc.results import Column, Entry, Figure, Table

# The calibrated model is within 10 % of the measurements in KD 574 and KD 678.
DOUBTFUL_PERCENT, IMPOSSIBLE_PERCENT = 20, 50


def _off_percent(measured: float, expected: float) -> float:
    return 100 * abs(measured - expected) / max(measured, expected)


def voltage_comparison(generator: Generator) -> Iterator[Figure]:
    machine, bench = generator.machine, generator.bench
    if coil := bench.test_coil:
        what, key, measured_v = f"Test coil at {coil.rpm:g} rpm", "generator.test_coil", coil.volts
        source = "measured"
    elif test := bench.open_voltage:
        what, key = f"Open DC voltage at {test.rpm:g} rpm, before the diodes", "generator.open_voltage"
        measured_v, source = (
            test.volts * test.rpm / (test.rpm - test.zero_rpm),
            "the measured line, moved to start at 0",
        )
    else:
        return
    field_v = measured_v * machine.field.volts_per_turn_rpm / generator.volts_per_turn_rpm
    yield Figure(what, measured_v, "V", source, f"{key}_measured_v")
    yield Figure("The same, from the field alone", field_v, "V", "predicted; not used", f"{key}_uncalibrated_v")
    calibrated_v = field.CALIBRATION * field_v
    yield Figure("The same, with the calibration", calibrated_v, "V", "predicted; not used", f"{key}_calibrated_v")


def measurement_checks(generator: Generator) -> Iterator[Check]:
    yield at_most(
        "generator.measurements_set_aside",
        len(generator.differences),
        0,
        "",
        "Measurements in [generator.bench] are of another machine, so the model takes their place: "
        f'{"; ".join(generator.differences[:4]) or "see its valid_for"}. Set generator.bench to "auto" and enter '
        "this machine's, if you have any.",
        "warn",
    )
    advice = "{} far from what this design should give: check the readings in [generator.bench], and what they are of."
    if generator.bench.open_voltage or generator.bench.test_coil:
        predicted = field.CALIBRATION * generator.machine.field.volts_per_turn_rpm
        off = _off_percent(generator.volts_per_turn_rpm, predicted)
        what = advice.format("The measured voltage is")
        yield graded("generator.measured_voltage_off", off, DOUBTFUL_PERCENT, IMPOSSIBLE_PERCENT, "%", what)
    if measured := generator.measured:
        off = _off_percent(measured.powers_w[-1], float(generator.model.electric_w(measured.rpms[-1])))
        what = advice.format("The measured power is")
        yield graded("generator.measured_power_off", off, DOUBTFUL_PERCENT, IMPOSSIBLE_PERCENT, "%", what)


def bought_measurements(generator: BoughtGenerator, matching: Matching) -> Iterator[Entry]:
    spec, measured = generator.sheet.spec, generator.measured
    if spec.bench is None:
        return
    advice = (
        "The curve in [generator.bench] is not one into this battery, so the estimate takes its place: "
        f"{generator.set_aside or 'see its volts'}. Measure it into this battery, or change load.battery_v."
    )
    yield at_most("generator.measurements_set_aside", measured is None, 0, "", advice, "warn")
    if measured is None:
        return
    test = spec.bench.load
    yield (
        f"These measurements replace that estimate in all that follows, but not the brake. Source: {spec.bench.source}."
        + f" The shaft's power was not measured: it rests on the assumed η = {spec.efficiency:g}."
        * (not test.has_shaft)
        + " The first row is ours, where the next two, extended, give no power." * (len(measured.rpms) > len(test.rpm))
        + " The voltage of the test is not stated, and is taken to be this battery's."
        * (not (test.volts or test.battery_v))
    )
    columns = (
        Column("rpm", "n (rpm)"),
        Column("torque_nm", "Q (Nm)", 2),
        Column("mech_w", "P mech (W)", 1),
        Column("electric_w", "P el (W)", 1),
        Column("estimated_w", "P el, estimated (W)", 1),
    )
    shaft_w, estimated_w = (
        mech_w(measured, measured.rpms).tolist(),
        generator.estimate.electric_w(measured.rpms).tolist(),
    )
    rows = list(zip(measured.rpms, measured.torques_nm, shaft_w, measured.powers_w, estimated_w, strict=True))
    yield Table("generator.measured", "Measured, into the battery", columns, rows)
    advice = "The rotor runs faster than the generator was measured, so the last rows are extended: measure further."
    yield at_most("generator.measured_speed", matching.top.rpm, measured.rpms[-1], "rpm", advice, "warn")
    # An estimate from one point is too rough to fail a measurement by.
    advice = (
        "The measured power is far from the data sheet's, on which the brake and the ratings still rest: check the "
        "curve's units, and generator.rpm, electric_w and volts."
    )
    off = _off_percent(measured.powers_w[-1], estimated_w[-1])
    yield at_most("generator.measured_power_off", off, IMPOSSIBLE_PERCENT, "%", advice, "warn")
