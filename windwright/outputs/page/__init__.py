"""index.html: the kit at a glance, in one file that needs no network."""

import base64
import hashlib
from importlib.resources import files as package_files
from pathlib import Path
from xml.etree.ElementTree import Element, tostring

from windwright.outputs.job import Job
from windwright.outputs.page import sections
from windwright.outputs.page.files import files_section, kit_files
from windwright.outputs.page.markup import tag
from windwright.outputs.page.model import model_json, model_section
from windwright.outputs.page.three import three_js

CONTENTS = ("model", "figures", "checks", "files", "parts")


def _resource(name: str) -> str:
    return package_files(__name__).joinpath(name).read_text("utf-8")


def _policy(scripts: list[str]) -> str:
    """The browser then runs only these scripts, and fetches nothing."""
    digests = (base64.b64encode(hashlib.sha256(script.encode()).digest()).decode() for script in scripts)
    allowed = " ".join(f"'sha256-{digest}'" for digest in digests) or "'none'"
    return f"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src {allowed}"


def _head(job: Job, scripts: list[str]) -> Element:
    return tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=_policy(scripts)),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{'DO NOT BUILD: ' if job.stamp else ''}{job.name}: workshop kit"),
        tag("link", rel="icon", href="data:,"),
        tag("style", _resource("page.css")),
    )


def write_page(job: Job, folder: Path) -> None:
    """It links to what is in the folder, so it must be the last writer."""
    library, files = three_js(), kit_files(folder)
    scripts = [library, _resource("orbit.js"), _resource("viewer.js")] if library else []
    turbines = f"{job.turbines} turbine{'s' * (job.turbines > 1)}"
    body = tag(
        "body",
        tag("p", job.stamp, id="stamp", role="alert") if job.stamp else None,
        tag(
            "header",
            tag("h1", job.name),
            tag("p", job.description) if job.description else None,
            tag(
                "p",
                f"Workshop kit for {turbines}, revision {job.revision}. No turbine from this kit has been tested or "
                "certified.",
                class_="quiet",
            ),
            tag("nav", *(tag("a", name.capitalize(), href=f"#{name}") for name in CONTENTS)),
        ),
        tag(
            "main",
            model_section(job, has_viewer=bool(library)),
            sections.figures(job),
            sections.checks(job),
            files_section(files),
            sections.parts(job, files),
        ),
        tag("script", model_json(job), type="application/json", id="model-data") if library else None,
        *(tag("script", script) for script in scripts),
    )
    page = tostring(tag("html", _head(job, scripts), body, lang="en"), "unicode", "html")
    (folder / "index.html").write_text(f"<!DOCTYPE html>\n{page}\n", "utf-8", newline="\n")
