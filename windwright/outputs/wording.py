"""How the documents write masses and quantities."""

from windwright.cad.part import Part


def mass_text(mass_kg: float) -> str:
    return f"{mass_kg:.2f} kg" if mass_kg >= 1 else f"{1000 * mass_kg:.{0 if mass_kg >= 0.01 else 1}f} g"


def quantity_text(part: Part, quantity: float) -> str:
    return f"{quantity:g}" if part.unit == "piece" else f"{quantity:g} {part.unit}"
