"""Whether the generator's measurements apply to this design, and whether they can be believed."""

from collections.abc import Iterator

from windwright.calc.axial import field
from windwright.calc.axial.electrical import Generator
from windwright.calc.results import Check, at_most, graded

# The model is within 8 % of the measurements in KD 574 and KD 678.
DOUBTFUL_PERCENT, IMPOSSIBLE_PERCENT = 20, 50


def _off_percent(measured: float, expected: float) -> float:
    return 100 * abs(measured - expected) / max(measured, expected)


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
