"""`windwright nest`."""

import json
from math import pi, sqrt, tan

import pytest
import shapely
from cut_files import assert_sound, read
from helpers import whole

import windwright
from windwright.cli import main


def run(capsys, line, *more):
    status = main(["nest", *line.split(), *map(str, more)])
    return status, *capsys.readouterr()


@pytest.fixture
def quick(monkeypatch):
    """For what does not depend on the model: the VIRYA-1's, made once."""
    product = type("Product", (), {"assembly": whole("virya-1")})
    monkeypatch.setattr("windwright.assemblies.turbine.build_turbine", lambda turbine: product)


@pytest.mark.parametrize(
    ("line", "count", "area_mm2"),
    [
        # KD 717 §2: three ears of 300 × 130, less their overlap in the centre
        ("virya-2.7 --part hub-plate --sheet 1000x2000 --spacing 2", 10, 3 * 130 * 300 - sqrt(3) / 4 * 130**2),
        # KD 678 §2: 125 × 416 with corners of R5
        ("virya-1.02 --part blade --sheet 1250x2500 --spacing 0", 60, 125 * 416 - (4 - pi) * 25),
        # KD 574 §2: a dodecagon from a square of 125
        ("virya-1 --part armature-sheet --sheet 1250x2500 --spacing 0", 200, 3 * 125**2 * tan(pi / 12)),
    ],
)
def test_a_sheet_holds_as_many_as_the_report_says(capsys, tmp_path, line, count, area_mm2):
    status, out, _ = run(capsys, line, "-o", tmp_path / "nest.dxf")
    assert (status, out.split()[0]) == (0, str(count))
    *_, sheet, _, spacing = line.split()
    cut = read(tmp_path / "nest.dxf")
    assert shapely.area(cut.outers) == pytest.approx([area_mm2] * count, rel=0.003)
    assert_sound(cut.outers, *map(float, sheet.split("x")), float(spacing), 0)
    for things in (cut.inners, [box for text, box in cut.texts if text.isdigit()]):
        holders = shapely.STRtree(cut.outers).query(things, "within")[1].tolist()
        assert sorted(holders) == sorted([*range(count)] * (len(things) // count)) != []


def test_with_any_spacing_dodecagons_are_staggered(quick, tmp_path):
    sheet = windwright.nest("virya-1", tmp_path / "a.dxf", part=211, sheet_mm=(1330, 2500), spacing_mm=1)
    assert sheet.count >= 22 * 10  # rows 126 · sin 60° apart; in square rows there is room for 10 × 19
    assert_sound(read(tmp_path / "a.dxf").outers, 1330, 2500, 1, 1)


def test_without_a_file_it_only_counts(quick, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, out, _ = run(capsys, "virya-1 --part 101 --sheet 2000x1000 --spacing 0 --json")
    assert (status, json.loads(out)["count"], json.loads(out)["file"]) == (0, 16, None)  # KD 574 §5
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("settings", "options", "gaps"),
    [
        ({}, {}, (3, 5)),
        ({}, {"spacing_mm": 1}, (1, 1)),
        ({"workshop.margin_mm": 12}, {"spacing_mm": 1}, (1, 12)),
        ({"workshop.margin_mm": 12, "workshop.spacing_mm": 7}, {"margin_mm": 0}, (7, 0)),
    ],
)
def test_what_is_not_given_comes_from_the_design(quick, tmp_path, settings, options, gaps):
    sheet = windwright.nest("virya-1", tmp_path / "a.dxf", settings, part="Stop arm", count=30, **options)
    assert (sheet.spacing_mm, sheet.margin_mm, sheet.width_mm, sheet.height_mm) == (*gaps, 2000, 1000)
    outers = read(tmp_path / "a.dxf").outers
    assert len(outers) == 30
    assert_sound(outers, 2000, 1000, *gaps)


def test_a_file_is_overwritten_only_when_asked(quick, capsys, tmp_path):
    (file := tmp_path / "mine.svg").write_text("mine")
    status, _, err = run(capsys, "virya-1 --part vane -o", file)
    assert (status, file.read_text()) == (2, "mine")
    assert "--overwrite" in err
    assert run(capsys, "virya-1 --part vane --overwrite -o", file)[0] == 0
    assert "<svg" in file.read_text()
    assert list(tmp_path.iterdir()) == [file]


def test_a_failing_design_is_nested_only_by_force(quick, capsys, tmp_path):
    line, file = "virya-1 --set rotor.diameter_mm=1200 --part vane -o", tmp_path / "a.dxf"
    assert (run(capsys, line, file)[0], file.exists()) == (1, False)
    status, _, err = run(capsys, line, file, "--force")
    assert (status, file.exists()) == (1, True)
    assert "DO NOT BUILD" in err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--part blade", 'no part "blade". This design\'s sheet parts: 101 rotor-strip'),
        ("--part rectifier", "is not cut from sheet"),
        ("--part 101 --sheet 1x2", "Sizes are in millimetres"),
        ("--part 101 --sheet big", "such as 1000x2000"),
        ("--part 101 --sheet 1000x500", "needs a sheet of 1010 × 135 mm"),
        ("--part 101 --spacing -1", "spacing: -1 is out of range"),
        ("--part 101 --margin nan", "margin: nan is out of range"),
        ("--part 101 --count 0", "from 1 to 20000"),
        ("--part 101 --count 50", "count: only"),
        ("--part upright --sheet 12000x12000", "more than 20000 parts"),
        ("--part 101 -o design.toml", "must end in .dxf or .svg"),
        ("--part 101 -o a.dxf --format svg", "must end in .svg"),
        ("--part 101 -o missing/a.dxf", "cannot write"),
    ],
)
def test_bad_input_is_explained_and_writes_nothing(quick, capsys, tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    status, _, err = run(capsys, f"virya-1 {options}")
    assert status == 2
    assert message in err
    assert not list(tmp_path.iterdir())
