"""An engineer who works a printed formula with its printed numbers must get the printed result."""

import math

import pytest
from helpers import BUILT_IN

from windwright import check
from windwright.calc.figures import figure
from windwright.calc.results import Formula

AS_PYTHON = str.maketrans({"·": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "^": "**", "√": "sqrt", "π": "pi"})
IN_DEGREES = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "ln": math.log,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


@pytest.mark.parametrize("design", BUILT_IN)
@pytest.mark.parametrize("scale", [None, 1.17])
def test_each_formula_gives_its_result(design, scale):
    diameter_mm = check(design).values["rotor.diameter_mm"]
    settings = {"rotor.diameter_mm": scale * diameter_mm, "safety.rated_wind_m_s": 9.5} if scale else {}
    formulas = list(check(design, settings).entries(Formula))
    assert len(formulas) > 40
    for formula in formulas:
        worked = eval(formula.in_numbers.translate(AS_PYTHON), dict(IN_DEGREES))
        assert worked == pytest.approx(formula.value, rel=0.003), formula.label


@pytest.mark.parametrize(
    ("value", "text"), [(0, "0"), (0.33825, "0.338"), (146080.4, "146080"), (999.7, "1000"), (0.000015, "0.000015")]
)
def test_figures_have_no_exponent(value, text):
    assert figure(value) == text
