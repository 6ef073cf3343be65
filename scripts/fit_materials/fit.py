#!/usr/bin/python3
"""Fits the built-in steels and magnets, writes core/materials/fitted_grades.cpp, and prints the errors."""

import argparse
import subprocess
from pathlib import Path

import numpy as np

import steels
from magnets import magnet_rows, read_rows
from steels import Array, Grade

PYLEECAN = "Pyleecan's material library"
TATA = "Tata Steel data sheet"
GRADES = [
    Grade("M235-35A", 0.35e-3, 7650, 0.59e-6, 460e6, PYLEECAN, "resistivity, yield strength, "),
    Grade("M250-35A", 0.35e-3, 7600, 0.55e-6, 455e6, TATA + " (2008)", ""),
    Grade("M270-35A", 0.35e-3, 7600, 0.52e-6, 450e6, "Cogent Power brochure (2002)", "yield strength, "),
    Grade("M330-35A", 0.35e-3, 7650, 0.42e-6, 315e6, TATA + " (2009)", "yield strength, "),
    Grade("M400-50A", 0.50e-3, 7650, 0.46e-6, 325e6, PYLEECAN, "yield strength, "),
    Grade("M530-65A", 0.65e-3, 7700, 0.30e-6, 285e6, PYLEECAN, "resistivity, "),
    Grade("M800-50A", 0.50e-3, 7800, 0.23e-6, 300e6, PYLEECAN, "yield strength, "),
    Grade("NO20-1200H", 0.20e-3, 7600, 0.59e-6, 400e6, TATA + " (2019)", "yield strength, "),
    Grade("M19-29ga", 0.3556e-3, 7700, 0.5263e-6, 350e6, PYLEECAN, "yield strength, "),
    Grade("cobalt_iron", 0.35e-3, 8120, 0.4e-6, 210e6, "Vacodur, annealed for magnetic quality, in SyR-e's material "
          "library, whose loss is a formula and not a measurement", "thickness, resistivity, "),
]
DONOR = GRADES[4]  # the nearest grade to those measured at one frequency only
COBALT_TABLE = "Vacodur-opt-mag"
OUTPUT = Path(__file__).resolve().parents[2] / "core/materials/fitted_grades.cpp"
TEMPLATE = """// Written by scripts/fit_materials/fit.py; change that, not this.
#include "core/materials/fitted_grades.hpp"

namespace fluxfront {{

std::vector<SteelGrade> fitted_steel_grades() {{ return {{ {steels}, }}; }}

std::vector<MagnetGrade> fitted_magnet_grades() {{ return {{ {magnets}, }}; }}

}}  // namespace fluxfront
"""


def curve_table(folder: Path, name: str) -> Array:
    return steels.read_table(folder / f"{COBALT_TABLE if name == 'cobalt_iron' else name}-bh.csv")


def loss_table(folder: Path, name: str) -> Array:
    if name != "cobalt_iron":
        return steels.legible_rows(steels.read_table(folder / f"{name}-loss.csv"))
    row = next(row for row in read_rows(folder / "loss-coefficients.csv") if row["grade"] == COBALT_TABLE.lower())
    kh, alpha, beta, ke = (float(row[key]) for key in ("kh", "alpha", "beta", "ke"))
    points = [(f, b) for f in (50, 100, 200, 400, 1000) for b in np.linspace(0.4, 2.2, 10)]
    return np.array([(f, b, kh * f**alpha * b**beta + ke * (f * b) ** 2) for f, b in points])


def fit_one_frequency(folder: Path, grade: Grade, table: Array) -> Array:
    return steels.fit_hysteresis(table, grade, DONOR, steels.fit_loss(loss_table(folder, DONOR.name), DONOR))


def fit_grade_loss(folder: Path, grade: Grade) -> tuple[Array, float, str]:
    """The coefficients, their rms error on the fitted rows, and how they were checked."""
    table = loss_table(folder, grade.name)
    held_out = table[:, 0] == steels.HELD_OUT_FREQUENCY
    if not held_out.any():
        model = fit_one_frequency(folder, grade, table)
        return model, steels.rms(steels.loss_errors(model, table)), "at 50 Hz, and unchecked above it"
    model = steels.fit_loss(table[~held_out], grade)
    errors = steels.loss_errors(model, table)
    check = (f"({100 * np.abs(errors).max():.1f} % at worst) from 50 to {table[:, 0].max():.0f} Hz, and "
             f"{100 * steels.rms(errors[held_out]):.1f} % at the held-out 200 Hz")
    return model, steels.rms(errors[~held_out]), check


def braces(values: Array | list[float]) -> str:
    return "{" + ", ".join(f"{value:.5g}" for value in values) + "}"


def steel_row(folder: Path, grade: Grade) -> str:
    """An initialiser of SteelGrade."""
    table = curve_table(folder, grade.name)
    terms = steels.fit_curve(table, grade.resistivity)
    error = steels.curve_error(terms, table)
    model, loss_error, check = fit_grade_loss(folder, grade)
    print(f"| {grade.name} | {terms[:, 0].sum():.2f} | {table[-1, 1]:.2f} | {100 * error:.1f} "
          f"| {100 * loss_error:.1f} | {check} |")
    tail = "saturation, " if steels.needs_tail(table) else ""
    source = (f"Fitted to: {grade.origin}. B within {100 * error:.1f} % from 1 to {table[-1, 1]:.1f} T; loss within "
              f"{100 * loss_error:.1f} % rms {check}. Assumed: {tail}{grade.assumed}thermal and elastic figures.")
    family = "cobalt_iron" if grade.name == "cobalt_iron" else "steel"
    figures = braces([grade.thickness, grade.density, grade.resistivity, grade.strength])[1:-1]
    curve = ", ".join(braces(term) for term in terms)
    return f'{{"{grade.name}", "{family}", {figures}, {{{curve}}}, {braces(model)}, {loss_error:.3f}, "{source}"}}'


def print_checks(folder: Path) -> None:
    """Tries the two rules for missing data on grades that have the data."""
    for grade in GRADES:
        table = curve_table(folder, grade.name)
        if table[-1, 1] > 1.9 and grade.name != "cobalt_iron":
            terms = steels.fit_curve(table[table[:, 1] < 1.82], grade.resistivity)
            error = steels.curve_error(terms, table, above=1.82)
            print(f"{grade.name}: cut at 1.8 T, the tail is within {100 * error:.1f} % of the rest")
    for grade in GRADES[:4]:
        table = loss_table(folder, grade.name)
        model = fit_one_frequency(folder, grade, table[table[:, 0] == 50])
        error = steels.rms(steels.loss_errors(model, table[table[:, 0] > 50]))
        print(f"{grade.name}: from 50 Hz alone, the loss above it is within {100 * error:.0f} % rms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the source tables: GRADE-bh.csv, GRADE-loss.csv, magnets.csv, ...")
    folder = parser.parse_args().folder
    rows = [steel_row(folder, grade) for grade in GRADES]
    OUTPUT.write_text(TEMPLATE.format(steels=",\n".join(rows), magnets=",\n".join(magnet_rows(folder))))
    subprocess.run(["clang-format", "-i", str(OUTPUT)], check=True)
    print_checks(folder)


if __name__ == "__main__":
    main()
