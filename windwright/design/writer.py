"""Write a design as a commented file that stands alone."""

import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from windwright.design.fields import AUTO, Table
from windwright.design.keys import flatten, toml_value
from windwright.design.loader import Design

HEADER = '# A Windwright design. Sizes are in millimetres. A key that is "auto" or left out is sized, or has a default.'
SOURCES_NOTE = (
    "Where the values come from. An entry counts only while its key still has the value named here, "
    "so you need not keep this table up to date."
)


def design_text(design: Design, resolved: Mapping[str, tuple[Any, str]] | None = None) -> str:
    """The design as TOML. `resolved` gives the value and source of keys that the design itself leaves open."""
    resolved = resolved or {}
    values = {key: value for key, (value, _) in resolved.items()}
    lines = [HEADER, *_table_lines(design.spec, "", values)]
    stated = flatten(design.spec.model_dump())
    claims = {key: (stated[key], source) for key, source in design.sources.items() if stated.get(key) is not None}
    by_source: dict[str, list[str]] = {}
    for key, (value, source) in sorted({**claims, **resolved}.items()):
        by_source.setdefault(source, []).append(f"{key} = {toml_value(value)}")
    if by_source:
        lines += ["", *_comment(SOURCES_NOTE), "[sources]"]
    for source, entries in sorted(by_source.items()):
        lines += [f"{toml_value(source)} = [", *(f"    {toml_value(entry)}," for entry in entries), "]"]
    return "\n".join(lines) + "\n"


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, 118, initial_indent="# ", subsequent_indent="# ")


def _table_lines(table: Table, prefix: str, values: Mapping[str, Any]) -> Iterator[str]:
    fields = type(table).model_fields
    inner: list[str] = []
    for name in sorted(fields, key=lambda name: name != "kind"):
        field, key = fields[name], prefix + name
        value = values.get(key, getattr(table, name))
        if isinstance(value, Table):
            inner += ["", f"[{key}]", *_comment(value.__doc__ or ""), *_table_lines(value, f"{key}.", values)]
        elif isinstance(value, dict):
            inner += ["", f"[{key}]", *_comment(field.description or "")]
            inner += [f"{inner_key} = {toml_value(item)}" for inner_key, item in flatten(value).items()]
        elif isinstance(value, list) and not field.description:
            for item in value:
                inner += ["", f"[[{key}]]", *_table_lines(item, f"{key}.", {})]
        elif value is not None or (field.description and prefix and ".bench." not in key):
            setting = f"{name} = {toml_value(AUTO if value is None else value)}"
            is_default = name not in table.model_fields_set and key not in values and value is not None
            # A default stays a comment, so that it is not taken for the designer's own choice.
            setting = f"# {setting}" if is_default and name not in ("kind", "format") else setting
            yield f"{setting:<34} # {field.description}"
    yield from inner
