"""Dotted keys: the flat view of the design file's nested tables."""

import json
import tomllib
from collections.abc import Mapping
from typing import Any

from windwright.errors import DesignError, InputError

TEXT_KEYS = ("name", "description", "material")  # text even where it looks like a number, as steel 1.4301 does


def flatten(tables: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat = {}
    for name, value in tables.items():
        if isinstance(value, Mapping):
            flat.update(flatten(value, f"{prefix}{name}."))
        else:
            flat[prefix + name] = value
    return flat


def nest(flat: Mapping[str, Any]) -> dict[str, Any]:
    tables: dict[str, Any] = {}
    for key, value in flat.items():
        *path, last = key.split(".")
        table = tables
        for name in path:
            table = table.setdefault(name, {})
            if not isinstance(table, dict):
                raise DesignError(key, f"{name} is set to a value, so it cannot also hold keys")
        table[last] = value
    return tables


def parse_setting(setting: str) -> tuple[str, Any]:
    """Split `KEY=VALUE`. The value is read as TOML, or else kept as text, so that words need no quotes."""
    key, equals, text = (piece.strip() for piece in setting.partition("="))
    if not (key and equals and text):
        raise InputError(f"{setting!r} is not KEY=VALUE, such as rotor.diameter_mm=1200")
    if key.rpartition(".")[2] in TEXT_KEYS and text[0] not in "\"'":
        return key, text
    try:
        parsed = tomllib.loads(f"value = {text}")
    except ValueError:
        return key, text
    return key, parsed["value"] if len(parsed) == 1 else text


def toml_value(value: Any) -> str:
    """A number, text or list as TOML writes it; for these, JSON's spelling is TOML's."""
    if isinstance(value, list):
        return f"[{', '.join(map(toml_value, value))}]"
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < 1e15 else repr(value)
    return json.dumps(value, ensure_ascii=False, default=str)
