"""The built-in designs. Each is only a TOML file."""

import tomllib
from pathlib import Path

FOLDER = Path(__file__).parent / "builtin"


def builtin_files() -> dict[str, Path]:
    return {file.stem: file for file in sorted(FOLDER.glob("*.toml"), key=lambda file: file.stem)}


def list_designs() -> dict[str, str]:
    """The built-in designs' names, with a line about each."""
    return {name: tomllib.loads(file.read_text("utf-8"))["description"] for name, file in builtin_files().items()}
