"""A sweep's table, and its plot."""

import csv
import io
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from windwright.calc.results import Variant

FIGURES = ("energy_kwh_year", "mass_kg", "top_mass_kg", "max_w", "cut_in_m_s")
MOST_NAMED_LINES = 10


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return f"'{value}" if value.startswith(("=", "+", "-", "@")) else value
    return "" if value is None else f"{value:.6g}"


def sweep_table(variants: Sequence["Variant"]) -> bytes:
    text = io.StringIO(newline="")
    writer = csv.writer(text)
    writer.writerow([*variants[0].settings, "status", *FIGURES, "failed_checks", "failed", "warned", "reason"])
    for row in variants:
        count = None if row.status == "refused" else len(row.failed)
        figures = (getattr(row, name) for name in FIGURES)
        cells = (
            *row.settings.values(),
            row.status,
            *figures,
            count,
            " ".join(row.failed),
            " ".join(row.warned),
            row.reason,
        )
        writer.writerow(map(_cell, cells))
    return text.getvalue().encode("utf-8-sig")


def sweep_plot(name: str, variants: Sequence["Variant"]) -> bytes:
    """A PNG: against the first key, a line for each combination of the others."""
    from matplotlib import colormaps
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    first, *others = variants[0].settings
    has_words = any(isinstance(row.settings[first], str) for row in variants)

    def place(row: "Variant") -> Any:
        return _cell(row.settings[first]) if has_words else row.settings[first]

    lines: dict[str, list[Variant]] = {}
    for row in variants:
        lines.setdefault(", ".join(f"{key} = {_cell(row.settings[key])}" for key in others), []).append(row)
    figure = Figure((8, 9), layout="constrained")
    energy, mass, failures = figure.subplots(3, sharex=True)
    panels = ((energy, "Yearly energy (kWh)"), (mass, "Mass above the foundation (kg)"), (failures, "Failed checks"))
    marked: list[list[list[Any]]] = [[], [], []]
    for index, (label, rows) in enumerate(lines.items()):
        colour = colormaps["viridis"](0.9 * index / max(len(lines) - 1, 1))
        is_named = bool(label) and (len(lines) <= MOST_NAMED_LINES or index in (0, len(lines) // 2, len(lines) - 1))
        places = list(map(place, rows))
        columns = zip(
            *((row.energy_kwh_year, row.mass_kg, None if row.status == "refused" else len(row.failed)) for row in rows),
            strict=True,
        )
        for (axes, _), column, marks in zip(panels, columns, marked, strict=True):
            axes.plot(places, column, ".-", color=colour, label=label if is_named else None)
            marks += [[x, y] for x, y, row in zip(places, column, rows, strict=True) if row.status == "fail"]
    refused = [place(row) for row in variants if row.status == "refused"]
    for (axes, title), marks in zip(panels, marked, strict=True):
        if marks:
            axes.plot(*zip(*marks, strict=True), "x", color="tab:red", label="fails a check")
        if refused:
            axes.plot(
                refused,
                [0.02] * len(refused),
                "^",
                color="grey",
                transform=axes.get_xaxis_transform(),
                label="cannot be built",
            )
        axes.set_ylabel(title)
        axes.grid(alpha=0.3)
    failures.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    failures.set_xlabel(first, parse_math=False)
    energy.set_title(f"{name}: estimates", parse_math=False)
    if energy.get_legend_handles_labels()[0]:
        for text in figure.legend(
            *energy.get_legend_handles_labels(), loc="outside lower center", ncols=1 if len(others) > 1 else 2
        ).get_texts():
            text.set_parse_math(False)
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=110, metadata={"Software": None})
    return picture.getvalue()
