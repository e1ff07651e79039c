"""Numbers as they are printed."""


def figure(value: float, digits: int = 3) -> str:
    """A number to so many significant digits, without an exponent; whole numbers are kept whole."""
    if abs(value) >= 10**digits:
        return f"{value:.0f}"
    text = f"{value:.{digits}g}"
    return f"{float(text):.12f}".rstrip("0").rstrip(".") if "e" in text else text
