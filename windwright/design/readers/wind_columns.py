"""Which column of a wind file is the mean speed, and in which unit."""

import re
from dataclasses import dataclass

from windwright.design.readers.reading import AmbiguousFile
from windwright.design.readers.source import fold
from windwright.design.readers.table import Table

M_S_PER = {"m/s": 1, "0.1 m/s": 0.1, "km/h": 1 / 3.6, "mph": 0.44704, "knots": 1852 / 3600, "ft/s": 0.3048}
_M_S = r"(m ?/ ?s(ec\w*)?|m[ .·*]?s\W{0,3}[-−]1|mps|m s|(metre|meter)s?( ?/ ?| per )sec\w*|(?<=[ (\[])ms)"
SPELLINGS = {
    "0.1 m/s": rf"(0[.,]1|1/10|tenths?( of)?( a)?) ?[x*]? ?({_M_S}|ms)|dm/s|{_M_S} ?[x*] ?10",
    "m/s": _M_S,
    "km/h": r"km ?[/ ]?h(r|our)?(-1)?|km/u|kph|kmph|kilomet\w+( ?/ ?| per )hour",
    "mph": r"mph|mi/hr?|miles?( ?/ ?| per )h\w*",
    "knots": r"knots?|kts?|kn|knoten|knopen|n[oœ]e?uds?|nudos",
    "ft/s": r"ft/s(ec)?|fps|feet( ?/ ?| per )sec\w*",
}
UNITS = {unit: re.compile(rf"(?<![a-z])({spelling})(?![a-z])") for unit, spelling in SPELLINGS.items()}
SPEED = re.compile(
    r"wind.?(sp|vel|gesch|snel|has|styrk)|speed|spd|anem|velocity|geschwindigkeit|snelheid|hastighe[dt]|vitesse|"
    r"veloci[dt]|prędkość|\bvent(o|os)?\b|viento|(?<![a-z])(ws|vv|ff|wdsp|awnd|sknt|sped|wspd)(?![a-z])|"
    r"^(mean |avg |average )?(wind|v|u)( ?\d+ ?m?)?( (mean|avg|average))?( ?[(\[].*)?$"
)
NOT_THE_MEAN = re.compile(
    r"max|min(imum|imal|i)?(?![a-z])|^min|gust|\bgst|peak|\bhi(gh\w*)?\b|\blow(est)?\b|std|stdev|sd(?![a-z])|sigma|"
    r"deviation|varian|turbul|\bti\b|dir|richt|vector|vect?\b|chill|\brun\b|flag|source|uncert|qual|\bqc\b|status|"
    r"attrib|\bunits?$|count|samp(les)?\b|vertical|component|böe|stoot|rafale|racha|mxspd|rpm|rotor|shaft|generator|"
    r"sound|indicator|code"
)
TIME = re.compile(r"date|time|datum|zeit|fecha|tmstamp|yyyy|^(year|yy|yr|month|mo|day|dy|hour|hh|hr|minute|valid|ts)\b")
# Services whose headers name no unit: a column that marks the service, and its mean speeds.
SERVICES = (
    ("KNMI", "yyyymmdd", {"fg": "0.1 m/s", "fh": "0.1 m/s", "ff": "0.1 m/s"}),
    ("DWD", "mess_datum", {"f": "m/s", "ff": "m/s", "ff_10": "m/s", "fm": "m/s"}),
    ("NOAA's daily summary", "mxspd", {"wdsp": "knots"}),
    ("NOAA's surface data", "report_type", {"wnd": "0.1 m/s"}),
    ("ASOS", "valid", {"sknt": "knots", "sped": "mph"}),
    ("PVGIS", "g(h)", {"ws10m": "m/s"}),
    ("PVGIS", "h_sun", {"ws10m": "m/s"}),
)
SHORT_NAMES = {name for _, _, speeds in SERVICES for name in speeds}


@dataclass(frozen=True)
class SpeedColumn:
    """`label` is all that the file says of it; `unit_from` is where the unit was found."""

    index: int
    label: str
    unit: str | None
    unit_from: str

    @property
    def is_mean(self) -> bool:
        return not NOT_THE_MEAN.search(
            re.sub(r"(?<![a-z\d])(1|2|5|10|15|20|30|60)[ -]?min\w*|data source", "", self.label)
        )

    @property
    def height_m(self) -> float | None:
        if match := re.search(
            r"(?<![\d.,/])(\d{1,3}(?:[.,]\d+)?) ?(m(?:et[re]+s?)?|ft)(?![/p]| ?s\W{0,3}[-−]1| s$)[nsewab]{0,3}\b",
            self.label,
        ):
            height_m = float(match[1].replace(",", ".")) * (0.3048 if match[2] == "ft" else 1)
            return round(height_m, 2) if height_m >= 1 else None
        return None


def unit_in(text: str) -> str | None:
    text = " " + fold(text.replace("_", " "))
    text = re.sub(r"(?<=\d) ?m s\b(?!\W{0,3}[-−]1)", "m", text)  # 80 m S is a boom that points south
    return next((unit for unit, pattern in UNITS.items() if pattern.search(text)), None)


def named_unit(text: str) -> str:
    """The unit that a user names."""
    folded = fold(text.replace("_", " "))
    for unit, pattern in UNITS.items():
        if pattern.fullmatch(" " + folded, 1):
            return unit
    raise AmbiguousFile(f'"{text}" is no unit of wind speed', "unit", tuple(M_S_PER))


def is_known(name: str) -> bool:
    spaced = name.replace("_", " ")
    return (
        bool(SPEED.search(spaced) or TIME.search(spaced) or re.search(r"wind|^ch\d+avg", name)) or name in SHORT_NAMES
    )


def _legend(preamble: list[str], name: str) -> str:
    """What the preamble says of a column: a line that starts with its name, or NRG's block for its channel."""
    if channel := re.match(r"ch(\d+)(avg|sd|max|min)", name):
        starts = [i for i, line in enumerate(preamble) if re.match(r"channel ?#", line)]
        for start, end in zip(starts, [*starts[1:], None], strict=False):
            if re.findall(r"\d+", preamble[start]) == [channel[1]]:
                said = (line for line in preamble[start:end] if re.match("description|height|units", line))
                return " ".join(re.sub(r"^\w+\W*", "", line) for line in said)
    pattern = re.compile(rf"[#\s]*{re.escape(name)}\s*[=:]\W*(.*)|{re.escape(name)} (merra.*)")
    return next((match[1] or match[2] or "" for line in preamble if (match := pattern.match(line))), "")


def speed_columns(table: Table) -> tuple[list[SpeedColumn], list[int]]:
    """Every column as if it were the speed, and which of them look it."""
    preamble = [fold(line) for line in table.source.head[: table.header.line - 1]]
    names = [fold(name) for name in table.header.names]
    service, known = next(((title, speeds) for title, mark, speeds in SERVICES if mark in names), ("", {}))
    columns, candidates = [], []
    for index, (name, heading) in enumerate(zip(names, table.labels, strict=True)):
        legend = _legend(preamble, name) if name else ""
        found = (
            (unit_in(heading), "the header"),
            (unit_in(legend), "the preamble"),
            (known.get(name), f"the format of {service}"),
        )
        unit, unit_from = next((pair for pair in found if pair[0]), (None, ""))
        columns.append(column := SpeedColumn(index, f"{heading} {legend}".strip(), unit, unit_from))
        is_speed = unit or SPEED.search(heading) or SPEED.search(name.replace("_", " ")) or SPEED.search(legend)
        if name in known or (is_speed and column.is_mean):
            candidates.append(index)
    return columns, candidates


def unit_above(table: Table) -> tuple[str | None, str]:
    """The unit, if the lines above the table that speak of wind or of units name just one."""
    found = {
        unit: f"line {number}"
        for number, line in enumerate(table.source.head[: table.header.line - 1], 1)
        if re.search(r"wind|speed|units?\b", fold(line)) and not re.search(r"gust|max|threshold", fold(line))
        for unit in {unit_in(part) for part in re.split(r"[;\t]|,(?!\d)| and | or ", line)}
        if unit
    }
    return next(iter(found.items())) if len(found) == 1 else (None, "")
