import math

import pytest
from data_files import naca, polar_rows, read, saved, selig, xfoil
from helpers import check_named, turbine

from windwright import DesignError, InputError, check
from windwright.stock.airfoils import AIRFOILS

ROWS = polar_rows()


def table(form, rows=ROWS):
    return "".join(form.format(a=a, l=cl, d=cd, m=cm, r=math.radians(a)) + "\n" for a, cl, cd, cm in rows)


def aerodyn(reynolds, rows=ROWS):
    return (
        f"! data for a table\n {reynolds}   Re   ! Reynolds number in millions\n 0   UserProp   ! Control\n"
        f"False   InclUAdata\n {len(rows)}   NumAlf   ! Number of data lines\n!  Alpha  Cl  Cd  Cm\n!  (deg) (-) (-) "
        "(-)\n"
    ) + table("{a}\t{l}\t{d}\t{m}", rows)


ROUND = [(-180, 0, 0.1, 0), (-45, -1.7, 1, 0), *ROWS, (45, 1.7, 1, 0), (90, 0, 1.8, 0), (180, 0, 0.1, 0)]
AD15 = '! Wind tunnel at Re=.9 Million\n"DEFAULT" InterpOrd ! x\n3 NumCoords ! x\n0.25 0\n1 0\n0 0\n1 NumTabs ! x\n'
AD13 = (
    "A section\nfor AeroDyn 13\n1   Number of airfoil tables in this file\n{}\n11.0  Stall angle (deg)\n"
    "0   No longer used, enter zero\n-4.0  Zero Cn angle of attack (deg)\n"
)
QBLADE = (
    "---QBlade Multi RE Polar File---\nTime : 12:05:50\nt12_Polar   POLARNAME   - the polar name\n"
    "12.0   THICKNESS   - x\n0   ISDECOMPOSED   - x\n"
)
# Text, Reynolds numbers, origin, and whether there is a moment.
POLARS = {
    "xfoil": (xfoil(), [200_000], "predicted", True),
    "xfoil, run both ways": (xfoil(rows=ROWS[8:] + ROWS[8::-1]), [200_000], "predicted", True),
    "xfoil with decimal commas": (xfoil().replace(".", ","), [200_000], "predicted", True),
    "xflr5": (
        xfoil().replace("XFOIL", "xflr5").replace("_Xtr", " Xtr").replace("1.0000\n", "1.0000 0 0 0\n"),
        [200_000],
        "predicted",
        True,
    ),
    "airfoiltools": (
        "Xfoil polar. Reynolds number fixed.\nReynolds number,50000\nMax Cl/Cd alpha,9.75\n\nAlpha,Cl,Cd,Cdp,Cm\n"
        + table("{a},{l},{d},0.01,{m}"),
        [50_000],
        "predicted",
        True,
    ),
    "qblade": (
        QBLADE + "REYNOLDS   1.0000E+05   3.0000E+05   - the list of Reynolds numbers\n---Polar Data---\n"
        "AOA   CL   CD   CM   CL   CD   CM\n[deg]   [-]   [-]   [-]   [-]   [-]   [-]\n"
        + table("{a}  {l} {d} {m}  {l} {d} {m}", ROUND),
        [100_000, 300_000],
        "predicted",
        True,
    ),
    "aerodyn 15": (AD15 + aerodyn(0.1, ROUND) + aerodyn(0.75), [100_000, 750_000], "measured", True),
    "aerodyn 13": (
        AD13.format("0.5  Reynolds number in millions") + table("{a} {l} {d} 0") + "EOT\n",
        [500_000],
        "unknown",
        False,
    ),
    "aerodyn 13 with an id": (
        AD13.format("0.0  Table ID parameter") + table("{a} {l} {d} {m}"),
        [None],
        "unknown",
        True,
    ),
    "spreadsheet": (
        "Measured, Re = 200.000\n\nCd;Angle of attack (°);Lift coefficient\n" + table("{d};{a};{l}").replace(".", ","),
        [200_000],
        "measured",
        False,
    ),
    "radians": ("# Re 150k\n# alpha (rad) cl cd\n" + table("{r:.9f} {l} {d}"), [150_000], "unknown", False),
    "column of Re": (
        "Re,alpha,cl,cd\n" + table("1e5,{a},{l},{d}") + table("200000,{a},{l},{d}"),
        [100_000, 200_000],
        "unknown",
        False,
    ),
    "bare": (table("{a} {l} {d}"), [None], "unknown", False),
}


@pytest.mark.parametrize("layout", POLARS)
def test_polars(tmp_path, layout):
    text, numbers, origin, has_moment = POLARS[layout]
    reading = read(tmp_path, text)
    assert (reading.kind, reading.cl_max, reading.origin) == ("polar", 1.5, origin)
    assert [polar.reynolds for polar in reading.polars] == numbers
    for polar in reading.polars:
        at_5 = polar.alpha_deg.index(5)
        assert (polar.cl[at_5], polar.cd[at_5], polar.cm and polar.cm[at_5]) == (
            0.9,
            0.017,
            -0.1 if has_moment else None,
        )
    assert any("pitch control" in warning for warning in reading.warnings) != has_moment


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (xfoil().replace("0.9000", "0.9OOO"), "line 26: Cl '0.9OOO' is not a number"),
        ("alpha,cl,cd\n-9,x,0.03\n" + table("{a},{l},{d}"), "line 2: Cl 'x'"),
        ("alpha,cl,cd\n" + table("{a},{l},{d}") + "18,1.2\n", "line 28: Cd is missing"),
        (xfoil()[: xfoil().index("  -8.000")], "no rows"),
        (xfoil(0, [(a, cl, 0, cm) for a, cl, _, cm in ROWS]), "no drag"),
        ("alpha cl cd\n" + table("{r} {l} {d}"), "radians"),
        ("alpha cl cd\n" + table("{a} {d} {l}"), "no airfoil's"),
        (AD15 + aerodyn(0.1)[:-60], "NumAlf promises|is missing"),
        (AD15 + aerodyn(0.1) + aerodyn(0.1, [(a, cl + 0.2, cd, cm) for a, cl, cd, cm in ROWS]), "several polars"),
        (AD13.format("0 10  Table ID parameter") + table("{a} {l} {d} {l} {d}"), "side by side"),
    ],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_the_reports_polar_from_a_file_gives_the_reports_rotor(tmp_path):
    polar = AIRFOILS["goe711"].polars[0]
    rows = [(a, cl, cd, cm) for (a, cl), (_, cd), (_, cm) in zip(polar.lift, polar.drag, polar.moment, strict=True)]
    file = saved(tmp_path, "Measured at Re = 4e5\nalpha cl cd cm\n" + table("{a} {l} {d} {m}", rows))
    own = check("virya-5", {"rotor.blade.polar": file, "rotor.blade.polar_angles_from": "flat-side"})
    built_in = check("virya-5")
    for key in ("rotor.stations", "rotor.bem", "power.curve"):
        assert own.tables[key] == built_in.tables[key]
    # KD 622 ends its blade at 12° and asks for 0.57 at the tip.
    assert (own.values["rotor.stall_deg"], own.values["rotor.tip_lift"]) == (11.3, 0.59)
    assert check_named(own, "rotor.predicted_polars").status == "pass"


def test_angles_are_moved_from_the_chord_to_the_flat_side(tmp_path):
    # The lower side falls 0.035 to a tenth of the chord, and is straight from there: atan(0.035 / 0.9) = 2.2°.
    upper = naca()[0]
    lower = [(0, 0), (0.02, -0.02), (0.05, -0.03), (0.1, -0.035), (0.55, -0.0175), (1, 0)]
    files = {
        "airfoil": saved(tmp_path, selig([*upper[:-1], (1, 0)], lower), "a.dat"),
        "polar": saved(tmp_path, xfoil()),
    }
    blade = turbine("virya-2.7", {"rotor.blade": files | {"root": "bevelled"}}).plan.blade
    tip = blade.station(blade.radius_mm)
    assert tip.actual.cl == pytest.approx(0.4 + 0.1 * (tip.alpha_deg + 2.2))
    assert (blade.airfoil.stall_deg, blade.airfoil.tip_lift) == (8.8, 0.6)


def test_each_station_reads_the_nearest_of_several_polars(tmp_path):
    files = [
        saved(tmp_path, xfoil(re, polar_rows(drag=drag)), f"{re}.txt") for re, drag in ((0.25, 0.01), (0.08, 0.03))
    ]
    results = check("virya-2.7", {"rotor.blade.polar": files})
    tip, *_, root, _ = results.to_json()["tables"]["rotor.stations"]
    assert (tip["polar_reynolds"], root["polar_reynolds"], tip["polar"]) == (250_000, 80_000, "predicted")
    assert check_named(results, "rotor.predicted_polars").status == "warn"
    assert check_named(results, "rotor.polar_reynolds_ratio").status == "pass"
    assert check_named(results, "rotor.polar_ends_before_stall").status == "pass"


def test_a_short_polar_of_a_far_larger_blade_warns_on_a_sheet_blade_too(tmp_path):
    results = check("virya-1", {"rotor.blade.polar": saved(tmp_path, xfoil(3, ROWS[:18]))})
    for name in ("rotor.polar_reynolds_ratio", "rotor.polar_ends_before_stall"):
        assert check_named(results, name).status == "warn"


@pytest.mark.parametrize(
    ("design", "texts", "message"),
    [
        ("virya-5", [POLARS["radians"][0]], "pitch control needs the moment coefficient, and a polar of 0.txt"),
        ("virya-2.7", [xfoil(), xfoil()], "both for Re = 200000"),
        ("virya-2.7", [xfoil(), POLARS["bare"][0]], "states no Reynolds number"),
        ("virya-2.7", [xfoil(rows=ROWS[:6])], "at least 0.4"),
        ("virya-2.7", [selig(*naca())], "no polar was found"),
    ],
)
def test_polars_that_a_design_cannot_use(tmp_path, design, texts, message):
    files = [saved(tmp_path, text, f"{index}.txt") for index, text in enumerate(texts)]
    with pytest.raises(DesignError, match=message) as caught:
        check(design, {"rotor.blade.polar": files})
    assert caught.value.key == "rotor.blade.polar"
