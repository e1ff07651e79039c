"""An independent validator reads the schema that editors get."""

import json
import tomllib

import pytest
from helpers import BUILT_IN
from jsonschema import Draft202012Validator

from windwright import new
from windwright.cli import main
from windwright.design.catalogue import builtin_files
from windwright.design.json_schema import json_schema

VALIDATOR = Draft202012Validator(json_schema())


def test_the_command_prints_a_valid_schema(capsys):
    assert main(["schema"]) == 0
    Draft202012Validator.check_schema(printed := json.loads(capsys.readouterr().out))
    assert "rotor" in printed["properties"]


@pytest.mark.parametrize("design", BUILT_IN)
def test_it_accepts_the_built_in_designs_and_their_copies(tmp_path, design):
    for file in (builtin_files()[design], new(tmp_path / "copy.toml", design)):
        assert [error.json_path for error in VALIDATOR.iter_errors(tomllib.loads(file.read_text("utf-8")))] == []


@pytest.mark.parametrize("text", ["rotor.diamter_mm = 1000", "rotor.diameter_mm = 2.7", 'tower.kind = "guyed"'])
def test_it_flags_a_mistake(text):
    assert not VALIDATOR.is_valid(tomllib.loads(text))
