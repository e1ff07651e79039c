"""The PDFs' font. reportlab's own lack most letters outside Western Europe, so we use matplotlib's DejaVu."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

CAP_HEIGHT = 0.73
DESCENT = 0.22


def font(bold: bool = False) -> str:
    """The font's name, registered on first use."""
    return _registered(bold)


@cache
def _registered(bold: bool) -> str:
    package = find_spec("matplotlib")  # found, not imported: importing it takes a second
    assert package and package.origin
    name = "DejaVuSans-Bold" if bold else "DejaVuSans"
    pdfmetrics.registerFont(
        TTFont(name, str(Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf"))
    )
    return name


def printable(text: str) -> str:
    """A letter that the font lacks is shown by its code, rather than as a blank box."""
    if text.isascii() and text.isprintable():
        return text
    known = pdfmetrics.getFont(font(bold=True)).face.charToGlyph
    return "".join(
        letter if ord(letter) in known and ord(letter) < 0x10000 else f"[U+{ord(letter):04X}]" for letter in text
    )


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * _unit_width(text, bold)


@lru_cache(maxsize=8192)
def _unit_width(text: str, bold: bool) -> float:
    return float(pdfmetrics.stringWidth(printable(text), font(bold), 1))


def wrapped(text: str, size: float, width: float) -> list[str]:
    lines, used, space = [""], 0.0, text_width(" ", size)
    for word in text.split():
        length = text_width(word, size)
        if lines[-1] and used + length > width:
            lines.append("")
            used = 0
        lines[-1], used = f"{lines[-1]} {word}".lstrip(), used + length + space
    return lines


def fitted(text: str, size: float, width: float, bold: bool = False) -> tuple[str, float]:
    """The text and a size at which it fits; it shrinks by a third at most, and is then cut short."""
    size = max(min(size, size * width / max(text_width(text, size, bold), 1e-9)), 0.67 * size)
    while text_width(text, size, bold) > width + 1e-6:
        text = text[:-2] + "…"
    return text, size
