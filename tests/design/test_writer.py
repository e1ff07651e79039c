import tomllib

import pytest
from helpers import BUILT_IN

import windwright
from windwright.design.reference import key_reference


@pytest.mark.parametrize("design", BUILT_IN)
def test_a_new_file_stands_alone_and_gives_the_same_results(tmp_path, design):
    file = windwright.new(tmp_path / "mine.toml", design)
    assert "extends" not in tomllib.loads(file.read_text("utf-8"))
    assert windwright.check(file).to_json() == windwright.check(design).to_json() | {"design": "mine"}


def test_an_edited_value_is_used_and_loses_its_source(tmp_path):
    file = windwright.new(tmp_path / "mine.toml", "virya-1")
    file.write_text(file.read_text("utf-8").replace("\ndiameter_mm = 1000", "\ndiameter_mm = 950"), "utf-8")
    dimension = windwright.check(file).dimensions["rotor.diameter_mm"]
    assert (dimension.value, dimension.source) == (950, "design file")


def test_text_and_acceptances_survive(tmp_path):
    accept = [{"check": "hub.running_stress", "value": 200.5, "reason": 'Tested, "twice" \\ # really'}]
    file = windwright.new(tmp_path / "a.toml", "virya-1", {"name": 'Łódź "x" # y', "accept": accept})
    saved = tomllib.loads(file.read_text("utf-8"))
    assert (saved["name"], saved["accept"]) == ('Łódź "x" # y', accept)


def test_new_never_overwrites(tmp_path):
    (tmp_path / "a.toml").write_text("mine")
    with pytest.raises(windwright.InputError, match="exists already"):
        windwright.new(tmp_path / "a.toml", "virya-1")
    assert (tmp_path / "a.toml").read_text() == "mine"


def test_the_key_reference_in_the_docs_is_current(pytestconfig):
    assert (pytestconfig.rootpath / "docs" / "keys.md").read_text("utf-8") == key_reference()
