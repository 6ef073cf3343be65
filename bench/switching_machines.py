"""Fluxfront against the flux-switching machines of Ilhan 2014.

With a run of configs/servo-flux-switching.yaml and a file name, it draws the thesis's designs beside the front.
"""

import csv
import math
import sys
from pathlib import Path

from getdp.programs import print_table
from matplotlib.figure import Figure
from reference_machines import analyze, metrics

PROTOTYPE = "flux-switching-prototype.yaml"
SERVO = "../servo-flux-switching.yaml"
STRAIGHT, PLANE = "machine.skew.angle=0 deg", "machine.end_factor=1"
# Split ratio, tooth ratio, taper and turns of a coil.
DESIGNS = {"initial": (0.6, 1.0, 2.3, 10), "I": (0.7, 1.3, 1.0, 13), "II": (0.55, 1.39, 1.3, 16),
           "III": (0.5, 1.38, 1.3, 18)}


def settings_of(name: str) -> list[str]:
    split, tooth, taper, turns = DESIGNS[name]
    yoke = "12.45 mm" if name in ("initial", "I") else "stator.tooth_width"
    return [f"machine.bore_diameter={split} * outer_diameter", f"machine.stator.tooth_ratio={tooth}",
            f"machine.rotor={{teeth: 10, taper: {taper}, yoke_depth: {yoke}}}",
            f"machine.winding.turns_per_coil={turns}"]


def prototype() -> None:
    rows = []
    cases: dict[str, list[str]] = {"0.77, skewed": [], "own factor, skewed": ["machine.end_factor=null"],
                                   "0.77, straight": [STRAIGHT], "plane, straight": [STRAIGHT, PLANE]}
    for name, settings in cases.items():
        idle = analyze(PROTOTYPE, *settings, speed=1000)
        loaded = analyze(PROTOTYPE, *settings, speed=200, iq=11.6 * math.sqrt(2))
        emf = [row["phase_emf_peak_V"] for row in idle["emf_harmonics"]]
        rows.append([name, *(f"{value:.4g}" for value in (
            idle["line_emf_peak_V"], 1e3 * idle["flux_d_Wb"] / 64, 100 * max(emf[1:], default=0) / emf[0],
            idle["cogging_torque_Nm"], loaded["torque_Nm"], idle["inductance_dd_mH"], idle["phase_resistance_ohm"]))])
    print_table(["prototype", "line EMF [V]", "mWb a turn", "harmonic [%]", "cogging", "N m", "Ld [mH]", "ohm"], rows)


def at_equal_current_density() -> None:
    """2.7 A/mm2 over the coil side, in the plane field."""
    rows = []
    for name in DESIGNS:
        found = metrics(PROTOTYPE, *settings_of(name), STRAIGHT, PLANE,
                        f"duty.rated={{speed: 0 rpm, current_density: {2.7 / 0.412} A/mm2, current_angle: 0 deg, "
                        "temperature: 20 degC}")
        torque, inertia = found["rated_air_gap_torque_Nm"], 1e4 * found["rotor_inertia_kg_m2"]
        rows.append([name, *(f"{value:.4g}" for value in (
            found["slot_area_mm2"] / 2, found["tooth_flux_density_T"], torque, inertia, torque / inertia))])
    print_table(["design", "coil side [mm2]", "tooth [T]", "N m", "kg cm2", "N m / kg cm2"], rows)


def draw_front(run: Path, picture: Path) -> None:
    with open(run / "front.csv", encoding="utf-8-sig") as file:
        front = list(csv.DictReader(file))

    def column(name: str) -> list[float]:
        return [float(value) for row in front for heading, value in row.items() if heading.startswith(name + " ")]

    figure = Figure(figsize=(6.4, 4), layout="tight")
    axes = figure.subplots()
    axes.plot([value / 1e3 for value in column("torque_per_inertia")], column("stall_torque"), "o", label="front")
    for name in ("I", "II", "III"):
        found = metrics(SERVO, *settings_of(name), "variables=null", "machine.fidelity=standard")
        place = (found["torque_per_inertia_Nm_per_kg_m2"] / 1e3, found["stall_torque_Nm"])
        print(name, place, found["tooth_flux_density_T"], found["overload_ratio"], found["line_emf_V"])
        axes.plot(*place, "ks", label="the thesis's designs" if name == "I" else None)
        axes.annotate(name, place, xytext=(6, -10), textcoords="offset points")
    axes.set(xlabel="torque per inertia [krad/s²]", ylabel="stall torque [N m]")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(picture, dpi=100)


if __name__ == "__main__":
    if len(sys.argv) == 3:
        draw_front(Path(sys.argv[1]), Path(sys.argv[2]))
    else:
        prototype()
        at_equal_current_density()
