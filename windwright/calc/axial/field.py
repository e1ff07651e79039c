"""The magnets' three-dimensional field: the voltage in one turn of a coil, and the pull between the sheets.

Between two flat, endless, unsaturated steel sheets each spatial wave of the magnets' pattern has a closed form,
so the field is solved by a Fourier transform.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import pi

import numpy as np

from windwright.calc.axial.coils import CoilCore
from windwright.calc.axial.magnets import Magnets
from windwright.calc.joints import polar

GRID = 192
ANGLES = 24
MU_0 = 4e-7 * pi
# Real sheets are finite and leak. The model gives 2.64 V for KD 574's test coil, on which 2.37 V was measured.
CALIBRATION = 2.37 / 2.64


@dataclass(frozen=True)
class Field:
    """Both before calibration. The voltage is RMS, in the mean turn of a full coil, for each rpm."""

    volts_per_turn_rpm: float
    pull_n: float


@lru_cache(maxsize=64)
def solve_field(magnets: Magnets, core: CoilCore, sheet_distance_mm: float) -> Field:
    span_mm = 2 * (magnets.outer_reach_mm + core.outer_diameter_mm / 2) + sheet_distance_mm
    cell_mm = span_mm / GRID
    line = np.fft.fftfreq(GRID, 1 / span_mm)
    x, y = np.meshgrid(line, line, indexing="ij")

    pattern = np.zeros((GRID, GRID))
    for index in range(magnets.count):
        along_x, along_y = polar(1, 360 * index / magnets.count)
        along, across = x * along_x + y * along_y - magnets.pitch_circle_mm / 2, y * along_x - x * along_y
        reach = np.hypot(along, across) if magnets.is_round else np.maximum(abs(along), abs(across))
        pattern += (-1) ** index * np.clip(0.5 + (magnets.size_mm / 2 - reach) / cell_mm, 0, 1)
    # The share of the coil's turns that enclose each point.
    enclosed = np.clip((core.outer_diameter_mm / 2 - np.hypot(x, y)) / core.depth_mm, 0, 1)

    # On the stator sheet a wave k has B = Br·sinh(k·t)/sinh(k·H), and at height z above it cosh(k·z) times that.
    waves = 2 * pi * np.fft.fftfreq(GRID, cell_mm)
    k = np.maximum(np.hypot(*np.meshgrid(waves, waves)), 1e-6)
    reaching = np.sinh(k * magnets.thickness_mm) / np.sinh(k * sheet_distance_mm)
    on_sheet = magnets.grade.remanence_t * np.fft.fft2(pattern) * reaching
    near_mm = core.film_mm + core.back_flange_mm
    mean_cosh = (np.sinh(k * (near_mm + core.winding_width_mm)) - np.sinh(k * near_mm)) / (k * core.winding_width_mm)
    spectrum, weight_m2 = on_sheet * mean_cosh * np.fft.fft2(enclosed), (cell_mm / 1000 / GRID) ** 2

    # The coil is round, so moving it along the pitch circle is the same as turning the armature.
    angles = np.arange(ANGLES) * 4 * pi / magnets.count / ANGLES
    to_x = np.exp(1j * np.outer(magnets.pitch_circle_mm / 2 * np.cos(angles), waves))
    to_y = np.exp(1j * np.outer(magnets.pitch_circle_mm / 2 * np.sin(angles), waves))
    linked_wb = ((to_x @ spectrum) * to_y).sum(axis=1).real * weight_m2

    harmonics_wb = 2 * np.abs(np.fft.rfft(linked_wb)) / ANGLES
    peaks_v = harmonics_wb * np.arange(len(harmonics_wb)) * magnets.count / 2 * pi / 30
    pull_n = np.sum(np.abs(on_sheet) ** 2) * weight_m2 / (2 * MU_0)
    return Field(float(np.sqrt(np.sum(peaks_v**2) / 2)), float(pull_n))
