"""The command, and what must hold for every reader."""

import json
import subprocess
import sys
import zipfile

import pytest
from data_files import ENCODINGS, naca, polar_rows, saved, selig, spreadsheets, stamps, workbook, xfoil
from hypothesis import given, settings
from hypothesis import strategies as st

import windwright
from windwright import InputError
from windwright.cli import main

SAMPLES = {
    "airfoil": (selig(*naca()), {"thickness_ratio": pytest.approx(0.12, abs=3e-4)}),
    "polar": (xfoil(), {"reynolds": 200_000, "cl_max": 1.5}),
    "wind": ("Date,Wind speed (km/h)\n2021-01-01,9\n2021-01-02,27\n", {"mean_m_s": 5, "samples": 2, "unit": "km/h"}),
    "histogram": ("Wind (m/s),Hours\n0-2,1\n2-4,2\n4-6,1\n", {"kind": "wind", "mean_m_s": 3}),
    "generator": ("rpm,volts,amps,Nm\n100,12,0,1\n200,13,1,2\n300,14,2,3\n", {"rows": 3, "max_electric_w": 28}),
    "prices": ("item,price,per\nS235,$1.20,kg\nBolt,$9,100 pcs\n", {"rows": 2, "currency": "$"}),
    "stock": ("kind,material,size\nsheet,S235,3\npipe,,33.7x3\nmagnet,,20x5\n", {"thickness_mm": {"S235": [3]}}),
}
few = settings(max_examples=30)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("read")


@pytest.mark.parametrize("kind", SAMPLES)
def test_the_command(capsys, folder, kind):
    text, expected = SAMPLES[kind]
    assert main(["read", str(saved(folder, text)), "--json"]) == 0
    found, expected = json.loads(capsys.readouterr().out), {"kind": kind} | expected
    assert {key: found[key] for key in expected} == expected
    assert main(["read", str(folder / "data.csv")]) == 0
    assert capsys.readouterr().out.count("\nwarning: ") == len(found["warnings"])


def test_an_ambiguous_file_exits_2_with_the_candidates(capsys, folder):
    file = str(saved(folder, "Time,WS north,WS south\n00:00,4,5\n00:10,4,5\n"))
    for options, candidate in (([], '"WS north", "WS south"'), (["--column", "south"], '"km/h", "mph"')):
        assert main(["read", file, "--json", *options]) == 2
        out, err = capsys.readouterr()
        assert (out, candidate in err) == ("", True)
    assert main(["read", file, "--column", "south", "--unit", "m/s"]) == 0
    assert 'column "WS south"' in capsys.readouterr().out


def test_read_loads_no_heavy_library(folder):
    heavy = "{'numpy', 'scipy', 'pydantic', 'OCP', 'pandas'}"
    program = f"import sys, windwright; windwright.read(sys.argv[1]); sys.exit(bool({heavy} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", program, saved(folder, SAMPLES["wind"][0])]).returncode == 0


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b" \r\n", "empty"),
        (b"%PDF-1.7", "a PDF"),
        (bytes(range(256)), "neither text nor a workbook"),
        (b"PK\x03\x04 cut short", "not a workbook"),
        (b"x" * 200_000, "line 1: longer than"),
        (b"a,b\nfoo,1\nbar,2\n", "Its columns are a, b"),
        (xfoil().encode() + (b"#" * 9999 + b"\n") * 1001, "larger than 10 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_data_file_is_named(folder, content, message):
    with pytest.raises(InputError, match=message):
        windwright.read(saved(folder, content))


def test_folders_archives_and_vast_sheets(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("wind.csv", SAMPLES["wind"][0])
    vast = workbook(tmp_path, Sheet=[["a"], *[[]] * 3000, {"XFD": 1}])
    for file, message in (
        (tmp_path, "not a file"),
        (tmp_path / "no", "cannot read"),
        (tmp_path / "a.zip", "unpack"),
        (vast, "XFD3002"),
    ):
        with pytest.raises(InputError, match=message):
            windwright.read(file)


def hundredths(low, high):
    return st.integers(round(100 * low), round(100 * high)).map(lambda number: number / 100)


@few
@given(st.data(), hundredths(0.06, 0.3), hundredths(0, 0.08), st.integers(25, 60), st.sampled_from([1, 100, 150]))
def test_any_airfoil_in_any_order(folder, data, thickness, camber, points, scale):
    upper, lower = ([(scale * x, scale * y) for x, y in side] for side in naca(thickness, camber, points))
    orders = [
        upper[::-1] + lower[1:],
        lower[::-1] + upper,
        upper + lower,
        upper + lower[:0:-1],
        [(points + 1,) * 2, *upper, *lower],
    ]
    form = data.draw(st.sampled_from(["{:.7f} {:.7f}", "{:.7f},{:.7f}", "  {:.6e}\t{:.6e} ! x", "{:.7f};{:.7f};0"]))
    text = "\n".join(form.format(*point) for point in data.draw(st.sampled_from(orders)))
    text = text.replace(".", ",") if "," not in form and data.draw(st.booleans()) else text
    text = data.draw(st.sampled_from(["", "Gö 12\n", "4412\n", "# from a book, 1932\n\n"])) + text
    airfoil = windwright.read(saved(folder, text, encoding=data.draw(st.sampled_from(ENCODINGS))))
    assert airfoil.thickness_ratio == pytest.approx(thickness, rel=0.003)
    assert airfoil.upper[9][1] > airfoil.lower[9][1]


@few
@given(st.data(), st.integers(6, 16))
def test_any_polar_table(folder, data, stall_deg):
    rows = data.draw(st.permutations(polar_rows(stall_deg)))
    polar = windwright.read(saved(folder, data.draw(spreadsheets(["Alpha (deg)", "Cl", "Cd", "Cm"], rows))))
    assert (polar.cl_max, len(polar.polars[0].cm)) == (pytest.approx(0.4 + 0.1 * stall_deg), 26)


@few
@given(
    st.data(),
    st.lists(hundredths(0.5, 40), min_size=2, max_size=30),
    st.sampled_from([("m/s", 1), ("km/h", 1 / 3.6), ("mph", 0.44704), ("knots", 0.514444), ("0.1 m/s", 0.1)]),
    st.sampled_from(["%Y-%m-%dT%H:%M:%SZ", "%d.%m.%Y %H:%M", "%m/%d/%y %I:%M %p", "%d %b %Y %H:%M", "%Y%m%d%H%M"]),
)
def test_any_wind_record(folder, data, speeds, unit, form):
    cells = [*speeds, *data.draw(st.lists(st.sampled_from(["", "NaN", -999, 9999, "-"]), max_size=3))]
    rows = [(time, cell, 50.0, 270) for time, cell in zip(stamps(len(cells), 60, form), cells, strict=True)]
    header = ["Time", f"Wind speed ({unit[0]})", f"Gust ({unit[0]})", "Direction"]
    wind = windwright.read(saved(folder, data.draw(spreadsheets(header, rows))))
    assert (wind.samples, wind.unit, wind.interval_s) == (len(speeds), unit[0], 3600)
    assert wind.mean_m_s == pytest.approx(unit[1] * sum(speeds) / len(speeds), rel=1e-4)


@few
@given(st.data(), st.lists(st.integers(2, 3000), min_size=3, max_size=20))
def test_any_histogram(folder, data, hours):
    rows = [(f"{low}-{low + 1}", count) for low, count in enumerate(hours)]
    wind = windwright.read(saved(folder, data.draw(spreadsheets(["Wind speed (m/s)", "Hours"], rows))))
    assert wind.mean_m_s == pytest.approx(
        sum((low + 0.5) * count for low, count in enumerate(hours)) / sum(hours), rel=1e-5
    )


@few
@given(st.data(), st.dictionaries(st.integers(1, 3000), hundredths(1, 9000), min_size=3, max_size=12))
def test_any_generator_curve(folder, data, watts):
    rows = [(rpm, power, 2 * power) for rpm, power in watts.items()]
    curve = windwright.read(saved(folder, data.draw(spreadsheets(["Speed (rpm)", "P el (W)", "P mech (W)"], rows))))
    assert list(zip(curve.rpm, curve.electric_w, strict=True)) == sorted(watts.items())


@few
@given(
    st.data(),
    st.dictionaries(
        st.sampled_from(['1" pipe', "Bolt, M8; long", "=1+1", "Öl", "101", "#8 screw"]), hundredths(0, 9000), min_size=1
    ),
)
def test_any_price_list(folder, data, prices):
    rows = [(item, price, "kg") for item, price in prices.items()]
    reading = windwright.read(saved(folder, data.draw(spreadsheets(["Item", "Price", "Per"], rows))))
    assert {item.item: item.price for item in reading.items} == prices


@few
@given(st.data(), st.lists(hundredths(0.5, 30), min_size=1, max_size=6), st.lists(hundredths(20, 600), max_size=4))
def test_any_stock_list(folder, data, sheets, pipes):
    rows = [("Sheet", "1.4301", "", size) for size in sheets] + [("Pipe", "", size, 2.5) for size in pipes]
    stock = windwright.read(saved(folder, data.draw(spreadsheets(["Kind", "Material", "Diameter", "Thickness"], rows))))
    assert (stock.thickness_mm, stock.pipe_mm) == (
        {"1.4301": sorted(set(sheets))},
        [[size, 2.5] for size in sorted(set(pipes))],
    )


@pytest.mark.parametrize("kind", SAMPLES)
@settings(max_examples=60)
@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 40), st.text('\n\t ,;"-.#09e(é\0', max_size=4)), max_size=4))
def test_a_damaged_file_gives_finite_figures_or_an_input_error(folder, kind, damage):
    text = SAMPLES[kind][0]
    for place, lost, typed in damage:
        at = int(place * len(text))
        text = text[:at] + typed + text[at + lost :]
    try:
        reading = windwright.read(saved(folder, text))
    except InputError as error:
        assert "data.csv" in str(error)
    else:
        assert json.dumps(reading.to_json(), allow_nan=False) and list(reading.describe())
