"""Files as `new` and `size` wrote them in each format. Users have such files, so these are never edited."""

import tomllib
from pathlib import Path

import pytest

import windwright
from windwright.design.keys import flatten
from windwright.design.loader import load_design
from windwright.design.schema import FORMAT

HERE = Path(__file__).parent


@pytest.mark.parametrize(
    "file", sorted(HERE.glob("format_*/*.toml")), ids=lambda file: f"{file.parent.name}/{file.stem}"
)
def test_a_saved_design_opens_whole(file):
    saved, design = tomllib.loads(file.read_text("utf-8")), load_design(file)
    sources = saved.pop("sources", {})
    read = flatten(design.spec.model_dump(mode="json", by_alias=True))
    assert [key for key, value in flatten(saved).items() if value not in ("auto", read.get(key))] == []
    assert sum(map(len, sources.values())) == len(design.sources)
    assert windwright.check(file).values["rotor.diameter_mm"] == saved["rotor"]["diameter_mm"]


def test_every_format_has_saved_files():
    assert all(list(HERE.glob(f"format_{version}/*.toml")) for version in range(1, FORMAT + 1))
