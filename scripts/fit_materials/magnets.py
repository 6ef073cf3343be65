"""Reads magnet grades, and fits a straight line to the knee field against temperature."""

import csv
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from steels import MU0

# Grades that are left out have no figure for the knee's change with temperature.
RENAMED = {"Recoma 30HE": "Recoma-30HE", "Recoma 35E": "Recoma-35E", "BMHFa-32/27 H": "BMHFa-32/27H"}
ASSUMED = {
    "NdFeB": {"alpha_Br_pct_per_K": "-0.12", "resistivity_uohm_m": "1.6"},
    "SmCo": {"max_temperature_C": "300"},
    "ferrite": {"max_temperature_C": "250", "resistivity_uohm_m": "1e10"},
}
ASSUMED_NAMES = {
    "alpha_Br_pct_per_K": "remanence coefficient",
    "resistivity_uohm_m": "resistivity",
    "max_temperature_C": "maximum temperature",
}
ORIGINS = {
    "shanghaimagnet": "shanghaimagnet.com grade table",
    "pyleecan": "Pyleecan's material library",
    "SyR-e": "SyR-e's material library",
    "eMach": "eMach's material library",
}


@dataclass(frozen=True)
class Knee:
    field: float  # A/m at 20 degC
    coefficient: float  # 1/K
    note: str


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def fit_knee(grade: dict[str, str], points: list[dict[str, str]]) -> Knee:
    """Fitted where demagnetisation is decided: from 60 degC up to the rating, or for ferrite up to 100 degC."""
    coldest, hottest = (-40.0, 100.0) if grade["family"] == "ferrite" else (60.0, float(grade["max_temperature_C"]))
    table = np.array([[float(row[key]) for key in ("temperature_C", "Br_T", "B_knee_T")] for row in points])
    table = table[(table[:, 0] >= coldest) & (table[:, 0] <= hottest)]
    rise, drop = table[:, 0] - 20, table[:, 1] - table[:, 2]
    slope, intercept = np.polyfit(rise, drop, 1)
    error = np.max(np.abs(intercept + slope * rise - drop))
    note = f"knee fitted within {error:.2f} T from {coldest:.0f} to {hottest:.0f} degC"
    return Knee(float(intercept / (MU0 * float(grade["recoil_mu_r"]))), float(slope / intercept), note)


def coercivity_class(name: str) -> str:
    return re.sub(r"^N\d+", "N", name)


def knee_of(grade: dict[str, str], fitted: dict[str, Knee]) -> Knee | None:
    if grade["grade"] in fitted:
        return fitted[grade["grade"]]
    for name, knee in reversed(fitted.items()):
        if coercivity_class(name) == coercivity_class(grade["grade"]):
            return Knee(knee.field, knee.coefficient, f"knee as fitted for {name}, of the same coercivity class")
    if not grade["alpha_Hcj_pct_per_K"]:
        return None
    field, coefficient = 1e3 * float(grade["Hcj_20C_kA_per_m"]), float(grade["alpha_Hcj_pct_per_K"]) / 100
    return Knee(field, coefficient, "knee assumed at the least intrinsic coercivity of its class")


def magnet_rows(folder: Path) -> list[str]:
    """Initialisers of MagnetGrade."""
    grades = read_rows(folder / "magnets.csv")
    points = read_rows(folder / "magnets-vs-temperature.csv")
    fitted = {}
    for grade in grades:
        blanks = {key: value for key, value in ASSUMED[grade["family"]].items() if not grade[key]}
        grade.update(blanks, assumed="".join(f"{ASSUMED_NAMES[key]}, " for key in blanks))
        if own := [row for row in points if row["grade"] == grade["grade"]]:
            fitted[grade["grade"]] = fit_knee(grade, own)
    rows = []
    for grade in sorted(grades, key=lambda row: (row["family"], float(row["max_temperature_C"]), row["grade"])):
        if (knee := knee_of(grade, fitted)) is None:
            continue
        name = RENAMED.get(grade["grade"], grade["grade"])
        origin = next(text for start, text in ORIGINS.items() if grade["source"].startswith(start))
        figures = [
            float(grade["Br_20C_T"]), float(grade["alpha_Br_pct_per_K"]) / 100, float(grade["recoil_mu_r"]),
            knee.field, knee.coefficient, float(grade["max_temperature_C"]), float(grade["density_kg_m3"]),
            1e-6 * float(grade["resistivity_uohm_m"]),
        ]
        print(f"| {name} | {figures[0]:.3f} | {100 * figures[1]:.3g} | {knee.field / 1e3:.0f} "
              f"| {100 * knee.coefficient:+.2f} | {figures[5]:.0f} | {knee.note} |")
        numbers = ", ".join(f"{figure:.4g}" for figure in figures)
        source = f"{origin}; {knee.note}. Assumed: {grade['assumed']}thermal and mechanical figures."
        rows.append(f'{{"{name}", "{grade["family"].lower()}", {numbers}, "{source}"}}')
    return rows
