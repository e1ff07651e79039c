"""bom.csv."""

import csv
from pathlib import Path

from windwright.cad.assembly import Placed
from windwright.cad.part import Part
from windwright.outputs.job import Job


def _used_in(job: Job, part: Part) -> str:
    return ", ".join(
        assembly.name
        for assembly in job.product.assembly.assemblies()
        if any(isinstance(member, Placed) and member.part is part for member in assembly.members)
        or any(supply is part for supply, _ in assembly.supplies)
    )


def write_bom(job: Job, folder: Path) -> None:
    rows = [
        {
            "number": part.number,
            "name": part.name,
            "quantity": f"{quantity:g}",
            "unit": part.unit,
            "kit_quantity": f"{quantity * job.turbines:g}",
            "kind": part.kind,
            "material": part.material.title if part.material else "",
            "stock": part.stock,
            "mass_kg": "" if part.mass_kg is None else f"{part.mass_kg:.4f}",
            "used_in": _used_in(job, part),
        }
        for part, quantity in job.quantities.items()
    ]
    # The byte-order mark makes spreadsheets read Ø and × as UTF-8.
    with (folder / "bom.csv").open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
