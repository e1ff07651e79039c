"""Write a kit's files."""

from collections.abc import Callable, Collection
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from windwright.outputs.job import Job

# Output: what progress calls it, and its writer. A writer is imported only if it is asked for, as each takes a while.
# It may return entries for kit.json.
OUTPUTS = {
    "step": ("STEP files", "step", "write_step"),
    "mesh": ("meshes", "meshes", "write_meshes"),
    "dxf": ("cut files", "dxf", "write_cut_files"),
    "templates": ("paper templates", "templates.book", "write_templates"),
    "tools": ("the jigs", "tools", "write_tools"),
    "bom": ("the bill of materials", "bom", "write_bom"),
    "drawings": ("drawings", "drawing.book", "write_drawings"),
    "calculations": ("the calculation report", "calculations", "write_calculations"),
    "manual": ("the manual", "manual", "write_manual"),
    "page": ("index.html", "page", "write_page"),  # last, as it links to the files of the others
}


def write_kit(job: "Job", folder: Path, outputs: Collection[str], progress: Callable[[str], None]) -> None:
    from windwright.outputs.manifest import write_json, write_manifest

    entries: dict[str, Any] = {}
    for name, (title, module, writer) in OUTPUTS.items():
        if name in outputs:
            progress(f"Writing {title}")
            entries |= getattr(import_module(f"windwright.outputs.{module}"), writer)(job, folder) or {}
    (folder / "design.toml").write_text(job.design_text, "utf-8", newline="\n")
    write_json(job.results.to_json(), folder / "results.json")
    write_manifest(job, folder, outputs, entries)
