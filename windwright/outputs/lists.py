"""The kit's lists: bom.csv and kit.json."""

import csv
import json
from collections.abc import Collection
from pathlib import Path
from typing import Any

from windwright.cad.assembly import Placed
from windwright.cad.part import Part
from windwright.outputs.job import Job


def write_json(data: Any, file: Path) -> None:
    file.write_text(json.dumps(data, indent=1, ensure_ascii=False, allow_nan=False) + "\n", "utf-8", newline="\n")


def _mass_kg(part: Part) -> float | None:
    return None if part.mass_kg is None else round(part.mass_kg, 5)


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


def write_manifest(job: Job, folder: Path, outputs: Collection[str]) -> None:
    """A path is null if its output was not asked for."""
    parts = [
        {
            "number": part.number,
            "name": part.name,
            "kind": part.kind,
            "quantity": quantity,
            "unit": part.unit,
            "material": part.material.name if part.material else None,
            "stock": part.stock,
            "density_kg_m3": None if part.density_kg_m3 is None else round(part.density_kg_m3),
            "thickness_mm": part.thickness_mm,
            "mass_kg": _mass_kg(part),
            "step": job.step_file(part) if "step" in outputs else None,
            "dxf": job.dxf_file(part) if "dxf" in outputs else None,
        }
        for part, quantity in job.quantities.items()
    ]
    manifest = {
        "format": 1,
        "design": job.name,
        "revision": job.revision,
        "turbines": job.turbines,
        "failed_checks": job.results.failed,
        "assembly": job.assembly_file if "step" in outputs else None,
        "mass_kg": round(job.product.assembly.mass_kg, 3),
        "parts": parts,
        "nests": [],
    }
    write_json(manifest, folder / "kit.json")
