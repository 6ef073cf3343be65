"""Fits magnetisation curves and loss coefficients to data-sheet tables. docs/materials.md gives the equations."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

Array = NDArray[np.float64]
MU0 = 4e-7 * np.pi
HELD_OUT_FREQUENCY = 200.0  # Hz


@dataclass(frozen=True)
class Grade:
    name: str
    thickness: float  # m
    density: float  # kg/m3
    resistivity: float  # ohm m
    strength: float  # Pa
    origin: str
    assumed: str


def read_table(path: Path) -> Array:
    return np.loadtxt(path, delimiter=",", skiprows=1)


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))


def flux_density(terms: Array, field: Array) -> Array:
    total = MU0 * field
    for polarization, knee, sharpness in terms:
        total = total + polarization * (field / knee) / (1 + (field / knee) ** sharpness) ** (1 / sharpness)
    return total


def saturation_from_resistivity(resistivity: float) -> float:
    """Each per cent of silicon adds about 0.113 micro-ohm m to iron's 0.12, and takes 0.048 T from its 2.158 T."""
    return 2.158 - 0.048 * (resistivity - 0.12e-6) / 0.113e-6


def needs_tail(table: Array) -> bool:
    """Whether the polarisation still rises by more than 0.05 T over the last halving of H."""
    polarization = table[:, 1] - MU0 * table[:, 0]
    return bool(polarization[-1] - np.interp(table[-1, 0] / 2, table[:, 0], polarization) > 0.05)


def with_tail(table: Array, saturation: float) -> Array:
    """Continues a curve at its last slope, closing exponentially on the saturation polarisation."""
    field = table[:, 0]
    polarization = table[:, 1] - MU0 * field
    gap = saturation - polarization[-1]
    slope = (polarization[-1] - polarization[-2]) / np.log(field[-1] / field[-2]) / field[-1]
    beyond = np.geomspace(1.5 * field[-1], 3e5, 8)
    tail = saturation - gap * np.exp(-(beyond - field[-1]) * slope / gap) + MU0 * beyond
    return np.vstack([table, np.column_stack([beyond, tail])])


def fit_curve(table: Array, resistivity: float) -> Array:
    """Three concave terms. The foot of a measured curve is convex, so below 1 T the points count for little."""
    table = table[table[:, 1] > 0.45]
    if needs_tail(table):
        table = with_tail(table, saturation_from_resistivity(resistivity))
    field, measured = table.T
    weight = np.where(measured >= 0.99, 1.0, 0.03) * np.sqrt(np.gradient(np.log(field)))
    saturation = float(np.max(measured - MU0 * field))

    def residuals(logs: Array) -> Array:
        terms = np.exp(logs).reshape(3, 3)
        misfit = weight * (flux_density(terms, field) / measured - 1)
        return np.append(misfit, 0.5 * (terms[:, 0].sum() - saturation))

    bounds = np.log([[0.01, 10, 0.8] * 3, [2.4, 1e5, 8] * 3])
    knee = float(np.interp(1.0, measured, field))
    starts = [np.log([1.1, knee, 2, 0.4, middle * knee, 1.5, 0.5, 1.5e4, 2]) for middle in (1.5, 4, 20)]
    best = min((least_squares(residuals, start, bounds=bounds) for start in starts), key=lambda fit: float(fit.cost))
    terms: Array = np.exp(best.x).reshape(3, 3)
    return terms[np.argsort(terms[:, 1])]


def curve_error(terms: Array, table: Array, above: float = 1.0) -> float:
    """The largest relative error in B."""
    field, measured = table[table[:, 1] >= above].T
    return float(np.max(np.abs(flux_density(terms, field) / measured - 1)))


def loss_errors(model: Array, table: Array) -> Array:
    hysteresis, exponent, eddy, excess = model
    frequency, peak, measured = table.T
    rate = frequency * peak
    errors: Array = (hysteresis * frequency * peak**exponent + eddy * rate**2 + excess * rate**1.5) / measured - 1
    return errors


def working_range(table: Array) -> Array:
    frequency, peak, _ = table.T
    rows: Array = table[(frequency >= 50) & (frequency <= 1000) & (peak >= 0.39) & (peak <= 1.71)]
    return rows


def classical_eddy(grade: Grade) -> float:
    return float((np.pi * grade.thickness) ** 2 / (6 * grade.resistivity * grade.density))


def weighted_loss_errors(model: Array, table: Array) -> Array:
    """Weighted by B, since a machine's loss arises where the flux density is high."""
    weighted: Array = table[:, 1] * loss_errors(model, table)
    return weighted


def fit_loss(table: Array) -> Array:
    start = np.array([0.015, 2, 5e-5, 3e-4])
    bounds = ([0, 1.4, 0, 0], [1, 3, 1, 1])
    return np.asarray(least_squares(weighted_loss_errors, start, bounds=bounds, x_scale=start, args=(table,)).x)


def fit_hysteresis(table: Array, eddy: float, excess: float) -> Array:
    """One frequency cannot separate the terms, so the two dynamic ones are given."""
    fit = least_squares(lambda free: weighted_loss_errors(np.append(free, [eddy, excess]), table), [0.02, 2.0])
    return np.array([*fit.x, eddy, excess])
