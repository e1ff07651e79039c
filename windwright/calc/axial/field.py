"""The voltage in one turn of a coil, from the magnets' three-dimensional field.

Between two flat, endless, unsaturated steel sheets each spatial wave of the magnets' pattern has a closed form,
so the field is solved by a Fourier transform.
"""

from functools import lru_cache
from math import pi

import numpy as np

from windwright.calc.axial.coils import CoilCore
from windwright.calc.axial.magnets import Magnets
from windwright.calc.joints import polar

GRID = 192
ANGLES = 24
# Real sheets are finite and leak. The model gives 2.64 V for KD 574's test coil, on which 2.37 V was measured.
CALIBRATION = 2.37 / 2.64


@lru_cache(maxsize=64)
def ideal_volts_per_turn_rpm(magnets: Magnets, core: CoilCore, sheet_distance_mm: float) -> float:
    """RMS voltage in the mean turn of a full coil, for each rpm, before calibration."""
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

    waves = 2 * pi * np.fft.fftfreq(GRID, cell_mm)
    k = np.maximum(np.hypot(*np.meshgrid(waves, waves)), 1e-6)
    near_mm = core.film_mm + core.back_flange_mm
    far_mm = near_mm + core.winding_width_mm
    # At height z above the stator sheet B ∝ sinh(k·t)·cosh(k·z)/sinh(k·H); this is its mean over the winding.
    mean_cosh = (np.sinh(k * far_mm) - np.sinh(k * near_mm)) / (k * core.winding_width_mm)
    reaching = np.sinh(k * magnets.thickness_mm) / np.sinh(k * sheet_distance_mm) * mean_cosh
    spectrum = np.fft.fft2(pattern) * np.fft.fft2(enclosed) * reaching

    # The coil is round, so moving it along the pitch circle is the same as turning the armature.
    angles = np.arange(ANGLES) * 4 * pi / magnets.count / ANGLES
    to_x = np.exp(1j * np.outer(magnets.pitch_circle_mm / 2 * np.cos(angles), waves))
    to_y = np.exp(1j * np.outer(magnets.pitch_circle_mm / 2 * np.sin(angles), waves))
    linked_wb = ((to_x @ spectrum) * to_y).sum(axis=1).real * magnets.grade.remanence_t * (cell_mm / 1000 / GRID) ** 2

    harmonics_wb = 2 * np.abs(np.fft.rfft(linked_wb)) / ANGLES
    peaks_v = harmonics_wb * np.arange(len(harmonics_wb)) * magnets.count / 2 * pi / 30
    return float(np.sqrt(np.sum(peaks_v**2) / 2))
