"""The page is built as a tree, so that text can never turn into markup."""

from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element

Child = Element | str | None


def tag(name: str, /, *children: Child, **attributes: str) -> Element:
    """In an attribute's name, `_` stands for `-`, and is dropped at the end: `class_`, `aria_label`."""
    element = Element(name, {key.rstrip("_").replace("_", "-"): value for key, value in attributes.items()})
    for child in children:
        if isinstance(child, Element):
            element.append(child)
        elif child and len(element):
            element[-1].tail = (element[-1].tail or "") + child
        elif child:
            element.text = (element.text or "") + child
    return element


def table(name: str, headings: Sequence[str], rows: Iterable[Sequence[Child]]) -> Element:
    """`name` is its class in page.css."""
    head = tag("thead", tag("tr", *(tag("th", heading, scope="col") for heading in headings))) if headings else None
    return tag(
        "table", head, tag("tbody", *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows)), class_=name
    )
