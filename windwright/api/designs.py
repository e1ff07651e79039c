"""Check a design, and copy one to edit."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from windwright.errors import InputError

if TYPE_CHECKING:
    from windwright.calc.results import Results
    from windwright.calc.turbine import Turbine

Settings = Mapping[str, Any] | None


def calculated(design: str | Path, settings: Settings) -> tuple["Turbine", "Results"]:
    from windwright.design.loader import load_design

    loaded = load_design(design, settings)  # a mistake in the file is reported before the rest loads

    from windwright.calc.turbine import calculate
    from windwright.calc.worksheets.book import write_up

    turbine = calculate(loaded)
    return turbine, write_up(turbine)


def check(design: str | Path, settings: Settings = None) -> "Results":
    """Calculate and check a built-in design or a design file. `settings` maps dotted keys to values, as `--set`."""
    return calculated(design, settings)[1]


def new(file: str | Path, design: str | Path, settings: Settings = None) -> Path:
    """Write a commented copy of a design, named after `file`. An existing file is never overwritten."""
    from windwright.design.writer import design_text

    file = Path(file)
    turbine, _ = calculated(design, {"name": file.stem, "description": "auto", **(settings or {})})
    try:
        with file.open("x", encoding="utf-8", newline="\n") as stream:
            stream.write(design_text(turbine.design))
    except FileExistsError:
        raise InputError(f"{file} exists already; choose another name, or delete it first") from None
    except OSError as error:
        raise InputError(f"cannot write {file}: {error.strerror}") from None
    return file
