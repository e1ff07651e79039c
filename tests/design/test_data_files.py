"""Data files in a design: where they are found, what a later layer does to them, and a copy that needs none of them."""

import shutil

import pytest
from data_files import naca, saved, selig, xfoil

import windwright
from windwright import DesignError
from windwright.design.loader import load_design
from windwright.design.writer import design_text

FILES = {
    "section.dat": selig(*naca()),
    "low.txt": xfoil(0.1),
    "high.txt": xfoil(0.25),
    "mast.csv": "Time,Spd30m (m/s),Spd12m (km/h)\n00:00,4,9\n00:10,8,18\n00:20,6,27\n",
    "curve.csv": "rpm,mech_w,electric_w\n150,5,0\n300,380,270\n450,850,560\n",
    "prices.csv": 'item,price,per\n"Łódź ""x"" # \\",€2.5,m\nS235,€1.2,kg\n',
    "stock.csv": "kind,material,size\nsheet,1.4301,1.5\nsheet,S235,4\n"
    + "".join(f"pipe,,{size}\n" for size in ("33.7x3.25", "76.1x3.65", "139.7x5", "219.1x6.3")),
}
DESIGN = """extends = "virya-2.7"
rotor.blade = { airfoil = "data/section.dat", polar = ["data/low.txt", 'data\\high.txt'], root = "bevelled" }
generator.bench.load.file = "data/curve.csv"
site = { wind_file = "data/mast.csv", wind_column = "30m" }
prices = { file = "data/prices.csv", items = [{ item = "s235", price = 2, per = "kg" }] }
stock = { file = "data/stock.csv", thickness_mm = { S235 = [4, 5] } }
"""


@pytest.fixture
def design(tmp_path):
    (tmp_path / "data").mkdir()
    for name, text in FILES.items():
        saved(tmp_path / "data", text, name)
    return saved(tmp_path, DESIGN, "mine.toml")


@pytest.fixture
def copy(design):
    """The design as it stands alone, beside its data files."""
    return saved(design.parent / "data", design_text(load_design(design)), "copy.toml")


def test_every_file_is_read_and_listed(design):
    loaded = load_design(design)
    assert {file.name for file in loaded.files} == {*FILES, "mine.toml", "virya-2.7.toml"}
    site, prices, stock = loaded.spec.site, loaded.spec.prices, loaded.spec.stock
    assert (site.wind_file, site.wind_column, site.wind_unit, site.wind_height_m) == (
        "mast.csv",
        "Spd30m (m/s)",
        "m/s",
        30,
    )
    assert (site.histogram.wind_m_s, site.histogram.interval_s) == ([4, 6, 8], 600)
    assert (prices.currency, [item.price for item in prices.items]) == ("EUR", [2.5, 2])
    assert (stock.thickness_mm, stock.pipe_mm) == (
        {"1.4301": [1.5], "S235": [4, 5]},
        [[33.7, 3.25], [76.1, 3.65], [139.7, 5], [219.1, 6.3]],
    )


def test_new_and_a_kits_design_need_none_of_the_files(design, tmp_path):
    original = load_design(design).spec
    new = windwright.new(tmp_path / "new.toml", design, {"name": "mine"})
    kit = windwright.build(design, tmp_path / "kit", only=[], force=True)
    shutil.rmtree(tmp_path / "data")
    assert load_design(new).spec.model_dump() == original.model_dump()
    assert windwright.check(kit.folder / "design.toml").to_json() == kit.results.to_json()


@pytest.mark.parametrize("start", ["design", "copy"])
def test_a_later_layer_chooses_another_column(request, start):
    site = load_design(request.getfixturevalue(start), {"site.wind_column": "12m"}).spec.site
    assert (site.histogram.wind_m_s, site.wind_unit, site.wind_height_m) == ([2.5, 5, 7.5], "km/h", 12)


def test_a_copy_in_which_a_file_is_renamed_reads_that_file(copy):
    saved(copy.parent, "Wind (knots)\n9\n9\n", "other.csv")
    saved(copy.parent, FILES["curve.csv"].replace("560", "500"), "bench.csv")
    text = copy.read_text("utf-8").replace('\nwind_file = "mast.csv"', '\nwind_file = "other.csv"')
    copy.write_text(text.replace('\nfile = "curve.csv"', '\nfile = "bench.csv"'), "utf-8")
    spec = load_design(copy).spec
    assert (spec.site.wind_unit, spec.site.histogram.wind_m_s[0]) == ("knots", 4.63)
    assert (spec.generator.bench.source, spec.generator.bench.load.electric_w[-1]) == ("bench.csv", 500)


@pytest.mark.parametrize("start", ["design", "copy"])
def test_a_later_layer_sets_files_aside(request, start):
    file = request.getfixturevalue(start)
    off = dict.fromkeys(("prices.file", "stock.file", "generator.bench.load.file"), "auto")
    loaded = load_design(file, {"site.mean_wind_m_s": 5, "rotor.blade.airfoil": "goe711", **off})
    spec = loaded.spec
    assert (spec.site.mean_wind_m_s, spec.site.histogram, spec.site.wind_file) == (5, None, None)
    assert (spec.rotor.blade.coordinates, spec.rotor.blade.polar, spec.rotor.blade.polar_data) == (None, None, [])
    assert (spec.prices.items, spec.stock.pipe_mm, spec.generator.bench) == ([], None, None)
    assert all(file.suffix == ".toml" for file in loaded.files)


def test_a_wind_file_replaces_an_inherited_mean_and_its_height(design):
    parent = saved(design.parent, 'extends = "virya-1"\nsite = { mean_wind_m_s = 4, wind_height_m = 10 }', "a.toml")
    settings = {"site.wind_file": design.parent / "data" / "mast.csv", "site.wind_column": "30m"}
    site = load_design(parent, settings).spec.site
    assert (site.mean_wind_m_s, site.wind_height_m, site.histogram.wind_m_s) == (None, 30, [4, 6, 8])
    assert load_design(parent, settings | {"site.wind_height_m": 28}).spec.site.wind_height_m == 28


def test_a_mean_beside_a_wind_file_is_said_not_to_count(design, caplog):
    from windwright.design.notes import note

    note.cache_clear()
    design.write_text(DESIGN.replace('wind_column = "30m"', 'wind_column = "30m", mean_wind_m_s = 3'))
    assert load_design(design).spec.site.histogram
    assert "site.mean_wind_m_s is not used" in caplog.text
    assert 'took column "Spd30m (m/s)" in m/s' in caplog.text


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"site.wind_column": "auto"}, 'site.wind_column: mast.csv: 2 columns.*"Spd30m'),
        ({"site.wind_unit": "beaufort"}, "site.wind_unit:.*knots"),
        ({"prices.file": "nowhere.csv"}, "prices.file: there is no file"),
        ({"stock.thickness_mm.S253": [3]}, 'stock.thickness_mm: "S253" is not a material'),
        ({"stock.pipe_mm": [[3.25, 33.7]]}, "stock.pipe_mm: a pipe's diameter of 3.25 mm"),
        ({"stock.wire_mm": [56]}, "stock.wire_mm: a wire of 56 mm"),
        ({"rotor.blade": {"kind": "folded-sheet", "airfoil": "a.dat"}}, 'is for a blade of kind "wood"'),
        ({"rotor.blade": {"airfoil": "goe623", "polar": "goe711"}}, "goe623 has measured polars of its own"),
        ({"load.kind": "inverter"}, "generator.bench: a curve into a battery"),
    ],
)
def test_refusals_name_the_key(design, settings, message):
    with pytest.raises(DesignError, match=message):
        windwright.check(design, settings)
