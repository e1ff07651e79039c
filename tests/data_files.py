"""Data files for tests, made from formulas whose answers are known, and the ways in which people save them."""

import csv
import io
import math
from datetime import datetime, timedelta

from hypothesis import strategies as st

import windwright

ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")


def saved(folder, text, name="data.csv", encoding="utf-8"):
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return folder / name


def read(folder, text, **choices):
    return windwright.read(saved(folder, text), **choices)


def workbook(folder, **sheets):
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(folder / "data.xlsx")
    return folder / "data.xlsx"


def stamps(count, minutes=10, form="%Y-%m-%d %H:%M"):
    return [(datetime(2021, 1, 1) + timedelta(minutes=minutes * step)).strftime(form) for step in range(count)]


def naca(thickness=0.12, camber=0.04, points=30):
    """Upper and lower side from nose to tail; the thickness is laid off square to the chord, so it is exact."""
    xs = [(1 - math.cos(math.pi * step / points)) / 2 for step in range(points + 1)]
    half = [5 * thickness * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1015 * x**4) for x in xs]
    return [[(x, 4 * camber * x * (1 - x) + sign * y) for x, y in zip(xs, half, strict=True)] for sign in (1, -1)]


def selig(upper, lower):
    return "A section\n" + "".join(f"{x:.6f} {y:.6f}\n" for x, y in upper[::-1] + lower[1:])


def polar_rows(stall_deg=11, drag=0.012):
    """Cl = 0.4 + 0.1 α up to stall, and falling after it."""
    return [
        (
            alpha,
            round(0.4 + 0.1 * min(alpha, stall_deg) - 0.04 * max(alpha - stall_deg, 0), 4),
            round(drag + 2e-4 * alpha**2, 5),
            -0.1,
        )
        for alpha in range(-8, 18)
    ]


def xfoil(reynolds=0.2, rows=None):
    return (
        "\n       XFOIL         Version 6.99\n\n Calculated polar for: Test 4412\n\n"
        " 1 1 Reynolds number fixed          Mach number fixed\n\n xtrf =   1.000 (top)        1.000 (bottom)\n"
        f" Mach =   0.000     Re =     {reynolds:.3f} e 6     Ncrit =   9.000\n\n"
        "   alpha    CL        CD       CDp       CM     Top_Xtr  Bot_Xtr\n"
        "  ------ -------- --------- --------- -------- -------- --------\n"
    ) + "".join(
        f"{a:8.3f}{cl:9.4f}{cd:10.5f}   0.00500{cm:9.4f}   0.8000   1.0000\n" for a, cl, cd, cm in rows or polar_rows()
    )


@st.composite
def spreadsheets(draw, header, rows):
    """The table as a CSV file, saved in any of the ways that must not change its meaning."""
    delimiter, decimal = draw(st.sampled_from([(",", "."), (";", ","), (";", "."), ("\t", "."), ("\t", ",")]))
    order = draw(st.permutations(range(len(header))))
    case = draw(st.sampled_from([str, str.upper, str.lower]))
    cells = [[f"{cell:.4f}".replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in rows]
    table = [[row[index] for index in order] for row in ([case(name) for name in header], *cells)]
    table.insert(draw(st.integers(1, len(table))), [""] * draw(st.sampled_from([0, len(header)])))
    title = draw(st.sampled_from([[], [["Müller & Söhne, 2021"], []], [["Export"] + [""] * (len(header) - 1)]]))
    stream = io.StringIO()
    quoting, end = (
        draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
        draw(st.sampled_from(["\n", "\r\n", "\r"])),
    )
    csv.writer(stream, delimiter=delimiter, quoting=quoting, lineterminator=end).writerows(title + table)
    return stream.getvalue().encode(draw(st.sampled_from(ENCODINGS)))
