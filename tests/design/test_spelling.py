"""A design file and `--set`, as people type them."""

import pytest
from data_files import saved
from hypothesis import given
from hypothesis import settings as examples
from hypothesis import strategies as st

from windwright import InputError
from windwright.design.keys import flatten, parse_setting
from windwright.design.loader import load_design


def typed_in_a_file(folder, key, text):
    return load_design(saved(folder, f'extends = "virya-6.5"\n{key} = {text} # remark\n', "a.toml"))


def typed_as_a_setting(_, key, text):
    return load_design("virya-6.5", dict([parse_setting(f"{key}={text}")]))


BOTH = pytest.mark.parametrize("load", [typed_in_a_file, typed_as_a_setting])


@BOTH
@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        *(
            ("rotor.diameter_mm", text, 2700)
            for text in ('"2700 mm"', "2,7 m", "“2700”", "2,700", "2 700", "2.700 mm", "270cm")
        ),
        ("ROTOR.Diameter_MM", "２７００", 2700),
        ("rotor.tip_speed_ratio", "5,5", 5.5),
        ("rotor.blades", "3.0", 3),
        ("rotor.blade.chord_mm", "10 in", 254),
        ("rotor.blade.tip_angle_deg", "7,5°", 7.5),
        ("rotor.blade.kind", "Wood", "wood"),
        ("rotor.blade.twisted", "True", True),
        ("rotor.blade.airfoil", "GOE 711", "goe711"),
        ("rotor.blade.bolt", "m16", "M16"),
        ("rotor.blade.chord_mm", "AUTO", None),
        ("rotor.method", "‘Blade element’", "blade-element"),
        ("rotor.hub.material", "1.4301", "1.4301"),
        ("generator.rated_power_w", "5,5 kW", 5500),
        ("generator.rated_efficiency", "80 %", 0.8),
        ("site.mean_wind_m_s", "18 km/h", 5),
        ("site.temperature_c", "−5 °C", -5),
        ("stock.wire_mm", "[0,5; 0,56 mm]", [0.5, 0.56]),
        ("stock.thickness_mm.1.4301", "[1.5, 2]", [1.5, 2]),
        ("name", "Auto 2,7", "Auto 2,7"),
    ],
)
def test_understood(tmp_path, load, key, text, value):
    assert flatten(load(tmp_path, key, text).spec.model_dump())[key.lower()] == value


@BOTH
@pytest.mark.parametrize(
    ("key", "text", "message"),
    [
        ("rotor.diameter_mm", "2,7", "millimetres: for 2.7 m, write 2700"),
        ("rotor.diameter_mm", "2.7", "millimetres: for 2.7 m, write 2700"),
        ("tower.outer_mm", "[0.17]", "for 0.17 m, write 170"),
        ("site.wind_height_m", "12000", "in metres: for 12000 mm, write 12"),
        ("generator.rated_efficiency", "80", "for 80 %, write 0.8"),
        ("rotor.diameter_mm", "2700 kg", '"kg" is no unit for it; use mm'),
        ("tower.top_mass_kg", "1,200", "can be 1.2 or 1200"),
        ("stock.wire_mm", "[1,5, 2,5]", "write 2.5, not 2,5"),
    ],
)
def test_explained(tmp_path, load, key, text, message):
    with pytest.raises(InputError, match=message):
        load(tmp_path, key, text)


def test_a_file_from_a_word_processor(tmp_path, caplog):
    text = (
        "Our turbine für the hill\r\nExtends = “VIRYA-2.7”\r\n[Rotor] # größer\r\nDiameter_mm\xa0= 2,8 m\r\n"
        "[rotor.blade]\r\ntip_angle_deg = 6°"
    )
    rotor = load_design(saved(tmp_path, text, "a.toml", "cp1252")).spec.rotor
    assert (rotor.diameter_mm, rotor.blade.tip_angle_deg) == (2800, 6)
    assert "line 1: taken as a title" in caplog.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("extends: virya-1\nname = 'a'", "line 1.*key = value"),
        ("extends = 'virya-1'\nrotor diameter 900\nname = 'a'", "line 2"),
        ("extends = 'virya-1'\nname =\n", "line 2.*no value"),
        ("extends = 'virya-1'\nrotor.blades = 2\nrotor.blades = 3\n", "line 3: 'rotor.blades = 3'"),
        ("extends = 'virya-1'\nrotor.blades = 2\nRotor.Blades = 3\n", "rotor.blades: set twice"),
        ("extends = 'virya-1'\nsite.wind_file = \"data\\new.csv\"\n", "write / in a path"),
    ],
)
def test_slips_that_are_not_passed_over(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        load_design(saved(tmp_path, text, "a.toml"))


WORDS = [
    "[rotor]",
    "[site]",
    "[stock]",
    "[prices]",
    "[copied]",
    "file",
    "kind",
    "diameter_mm",
    "wind_file",
    "items",
    "rotor.blade.polar",
]


@examples(max_examples=150)
@given(st.lists(st.sampled_from([*WORDS, *'\n\n===[]{}",.“”#\\ ', "2", "1e999", "mm", "auto", "é"]), max_size=12))
def test_any_text_gives_a_design_or_an_input_error(tmp_path_factory, words):
    file = saved(tmp_path_factory.getbasetemp(), 'extends = "virya-2.7"\n' + "".join(words), "any.toml")
    try:
        assert load_design(file).spec.rotor.diameter_mm >= 500
    except InputError as error:
        assert str(error)
