"""What the commands print."""

from collections import Counter
from collections.abc import Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from windwright.api.building import Kit
from windwright.calc.results import Check, Results, figure

STATUS_STYLES = {"pass": "green", "warn": "yellow", "fail": "bold red"}


def _console() -> Console:
    return Console(markup=False, highlight=False, emoji=False)  # a design's name is text, not markup


def _table(*headings: str) -> Table:
    table = Table(box=None, pad_edge=False)
    for heading in headings:
        table.add_column(heading, justify="right" if heading in ("Value", "Limit") else "left", overflow="fold")
    return table


def show_results(results: Results) -> None:
    figures, sized, checks = (
        _table("Figure", "Value", ""),
        _table("Sized", "Value", "By"),
        _table("Check", "Value", "Limit", "", "Status"),
    )
    for entry in results.key_figures:
        figures.add_row(entry.label, figure(entry.value, 4 if entry.unit == "mm" else 3), entry.unit)
    for key, item in results.dimensions.items():
        if item.origin == "sized":
            sized.add_row(key, item.text, item.basis.removeprefix("ours: "))
    for check in results.checks:
        status = Text(check.status, STATUS_STYLES[check.status])
        checks.add_row(check.name, figure(check.value), check.limit_text, check.unit, status)
    console = _console()
    console.print(Text(results.design, "bold"))
    for table in (figures, sized, checks):
        if table.row_count:
            console.print()
            console.print(table)
    console.print()
    show_verdict(results.checks)


def show_verdict(checks: Sequence[Check]) -> None:
    console = _console()
    for check in checks:
        if check.status != "pass":
            console.print(Text(check.status, STATUS_STYLES[check.status]) + Text(f" {check.summary}"))
    counts = Counter(check.status for check in checks)
    console.print(f"Checks: {counts['pass']} pass, {counts['warn']} warn, {counts['fail']} fail.")


def show_kit(kit: Kit) -> None:
    console, results = _console(), kit.results
    console.print(f"\n{results.design}: {kit.parts} parts, {kit.made_parts} of them to make; {kit.mass_kg:.2f} kg.")
    show_verdict(results.checks)
    stamped = " Every page is stamped DO NOT BUILD." if results.failed else ""
    console.print(f"Wrote {len(kit.files)} files to {kit.folder}.{stamped}", soft_wrap=True)
