"""A user's coordinate file. The sample is a half ellipse on a flat side, whose area is known."""

import math

import pytest
from helpers import check_named, turbine

from windwright import DesignError, check, read
from windwright.design.loader import load_design

X = [(1 - math.cos(math.pi * step / 40)) / 2 for step in range(41)]
UPPER = [(x, 0.24 * math.sqrt(x * (1 - x))) for x in X]
LOWER = [(x, 0.0) for x in X]


def lines(points, form="{:.6f} {:.6f}", scale=1):
    return "\n".join(form.format(x * scale, y * scale) for x, y in points)


SELIG = f"Half ellipse\n{lines(UPPER[::-1] + LOWER[1:])}\n"
FORMS = {
    "selig": SELIG.encode(),
    "lednicer": f"Half ellipse\n41. 41.\n\n{lines(UPPER)}\n\n{lines(LOWER)}\n".encode(),
    "lower side first": lines(LOWER[::-1] + UPPER[1:]).encode(),
    "per cent": lines(UPPER[::-1] + LOWER[1:], scale=100).encode(),
    "csv": ("x,y\n" + lines(UPPER[::-1] + LOWER[1:], "{:.6f},{:.6f}")).encode(),
    "decimal commas": lines(UPPER[::-1] + LOWER[1:], "{:.6f};{:.6f}").replace(".", ",").encode(),
    "windows": SELIG.replace("Half", "Gö").replace("\n", "\r\n").encode("cp1252"),
    "notes below": (SELIG + "\n26/10/2001 redrawn\nThickness:\t12,0\t%\nHE 12\n").encode(),
    "utf-16": SELIG.encode("utf-16"),
}


def settings_for(folder, content):
    (folder / "own.dat").write_bytes(content)
    return {"rotor.blade": {"airfoil": str(folder / "own.dat"), "polar": "goe623", "root": "bevelled"}}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_section(tmp_path, form):
    section = turbine("virya-2.7", settings_for(tmp_path, FORMS[form])).rotor.timber.airfoil
    assert section.area_mm2 == pytest.approx(math.pi / 2 * 75 * 18, rel=0.003)
    assert section.inertia_mm4 == pytest.approx((math.pi / 8 - 8 / (9 * math.pi)) * 75 * 18**3, rel=0.005)


def test_the_file_is_found_beside_the_design(tmp_path):
    (tmp_path / "own.dat").write_text(SELIG)
    (tmp_path / "mine.toml").write_text('extends = "virya-2.7"\n[rotor.blade]\nairfoil = "own.dat"\npolar = "goe623"\n')
    assert max(load_design(tmp_path / "mine.toml").spec.rotor.blade.coordinates.upper_y) == 0.12


@pytest.mark.parametrize(("polar", "status"), [("goe623", "pass"), ("goe711", "warn")])
def test_polars_borrowed_from_an_unlike_airfoil_warn(tmp_path, polar, status):
    settings = settings_for(tmp_path, FORMS["selig"])
    settings["rotor.blade"]["polar"] = polar
    assert check_named(check("virya-2.7", settings), "blade.borrowed_polar").status == status


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("nothing here", "0 lines of x and y"),
        (lines(UPPER[::2] + UPPER[1::2] + LOWER), "neither Selig"),
        (lines(LOWER[::-1] + LOWER[1:]), "cannot be made of wood"),
        (SELIG.replace("0.120000", "nan"), "line 22"),
        (SELIG.replace("0.120000", "0.12O"), "line 22"),
        (SELIG.replace("0.120000", "0.12 (smoothed)"), "line 22"),
        (SELIG[:-2] + "O\n", "line 82"),
    ],
    ids=["empty", "shuffled", "flat", "nan", "typo", "remark", "typo at the end"],
)
def test_a_bad_file_is_refused(tmp_path, content, message):
    with pytest.raises(DesignError, match=message):
        check("virya-2.7", settings_for(tmp_path, content.encode()))


@pytest.mark.parametrize("title", ["MS 2/12", "For speed", "FF 12", "Re from 80k, low Cd and high Cl"])
def test_no_title_makes_it_another_kind(tmp_path, title):
    (tmp_path / "own.dat").write_text(SELIG.replace("Half ellipse", title))
    assert read(tmp_path / "own.dat").to_json()["thickness_ratio"] == 0.12
