"""The δ-V curve of the hinged side vane: how far it turns the rotor out of the wind."""

from dataclasses import dataclass
from math import acos, cos, degrees, radians

import numpy as np

from windwright.calc.head.side_vane import SideVaneHead
from windwright.design.safety import PitchControl, SideVane, YawCurve

DEFAULT_SHAPE = YawCurve(wind_ratio=[0.625, 0.75, 1], yaw_deg=[0, 6, 30])  # KD 678 figure 3, as its table 2 gives it


@dataclass(frozen=True)
class YawResponse:
    """If the head `turns_away`, V·cos δ stays as it is above the last, rated wind speed."""

    winds_m_s: tuple[float, ...]
    yaws_deg: tuple[float, ...]
    turns_away: bool = True

    @property
    def rated_wind_m_s(self) -> float:
        return self.winds_m_s[-1]

    def yaw_deg(self, wind_m_s: float) -> float:
        if wind_m_s <= self.rated_wind_m_s or not self.turns_away:
            return float(np.interp(wind_m_s, self.winds_m_s, self.yaws_deg))
        return degrees(acos(self.axial_wind_m_s(self.rated_wind_m_s) / wind_m_s))

    def axial_wind_m_s(self, wind_m_s: float) -> float:
        wind_m_s = min(wind_m_s, self.rated_wind_m_s) if self.turns_away else wind_m_s
        return wind_m_s * cos(radians(self.yaw_deg(wind_m_s)))


def yaw_response(spec: SideVane | PitchControl, head: SideVaneHead | None) -> YawResponse:
    if isinstance(spec, PitchControl):
        return YawResponse((spec.rated_wind_m_s,), (0,), turns_away=False)
    assert head is not None
    shape = spec.yaw_curve or DEFAULT_SHAPE
    return YawResponse(tuple(head.rated_wind_m_s * ratio for ratio in shape.wind_ratio), tuple(shape.yaw_deg))
