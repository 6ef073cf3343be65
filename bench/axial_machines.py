"""Fluxfront against the disc machines of Mrad 2022, and its spoke rotor against its surface one."""

import cmath
import math
from typing import Any

from getdp.programs import print_table
from reference_machines import analyze, metrics

SPOKE = "axial-spoke-prototype.yaml"
SURFACE = "axial-surface.yaml"
SIZING = "machine.solver=sizing"
FINE, NETWORK = "machine.fidelity=fine", "machine.solver=network"
SOLVERS: dict[str, list[str]] = {
    "slices": [], "slices, fine": [FINE], "plain slices": ["machine.edge_correction=false"], "network": [NETWORK],
    "network, fine": [NETWORK, FINE], "the same, nearly smooth": [NETWORK, FINE, "machine.slot.opening_width=0.5 mm"]}
ASSUMED = ("magnet.shape=block", "rotor_steel=M235-35A", "stacking_factor=0.98", "magnet.recoil_permeability=1.1",
           "air_gap=1.8 mm", "winding.end_length=null")
RATED = 1.5 * math.sqrt(2)  # A, peak


def first_cogging_harmonic(point: Any) -> float:
    waveform = point["torque_waveform_Nm"]
    return float(2 / len(waveform) * abs(sum(
        torque * cmath.exp(12j * math.pi * i / len(waveform)) for i, torque in enumerate(waveform))))


def prototype(*settings: str) -> list[float]:
    idle = analyze(SPOKE, *settings, speed=400)
    angle = math.radians(93.3)
    loaded = analyze(SPOKE, *settings, speed=400, id=RATED * math.cos(angle), iq=RATED * math.sin(angle))
    emf = {row["order"]: row["phase_emf_peak_V"] for row in idle["emf_harmonics"]}
    l_d, l_q = idle["inductance_dd_mH"], idle["inductance_qq_mH"]
    return [idle["flux_d_Wb"], idle["phase_emf_peak_V"], l_d, l_q, l_q - l_d, loaded["torque_Nm"],
            first_cogging_harmonic(idle), 100 * emf.get(5, 0) / 5 / emf[1]]


def against_measurements() -> None:
    headings = ["flux [Wb]", "EMF [V]", "Ld [mH]", "Lq", "Lq - Ld", "torque [N m]", "cogging", "fifth [%]"]
    rows = {"measured": [0.4625, 152, 48.9, 61.5, 12.6, 11.87, 0.74, 2.9]}
    rows |= {name: prototype(*settings) for name, settings in SOLVERS.items()}
    rows |= {setting: prototype(f"machine.{setting}") for setting in ASSUMED}
    print_table(["prototype", *headings], [[name, *(f"{value:.4g}" for value in row)] for name, row in rows.items()])


def one_stator() -> None:
    """With 16 poles and a gap of 2 mm. A spoke rotor's height follows from the flux density of the stator's yoke."""
    rotors: dict[str, list[str]] = {
        "surface": ["machine.rotor={type: surface, yoke_depth: 8 mm}", "machine.magnet.height=18 mm"],
        "spoke, 1.26 T": ["machine.magnet.for_yoke_flux_density=1.26 T"],
        "spoke, 0.76 T": ["machine.magnet.for_yoke_flux_density=0.76 T"], "spoke, as built": []}
    rows = []
    for name, settings in rotors.items():
        for arc in (0.6, 0.7, 0.8, 0.9):
            design = [*settings, f"machine.rotor.pole_arc={arc}"]
            sized = metrics(SPOKE, *design, SIZING)
            if "active_mass_kg" not in sized:
                continue
            mass = sized["active_mass_kg"]
            torques = [found["rated_air_gap_torque_Nm"] for found in (sized, metrics(SPOKE, *design))]
            rows.append([name, f"{arc}", f"{sized['magnet_height_mm']:.1f}", f"{sized['active_height_mm']:.1f}",
                         f"{mass:.2f}", *(f"{torque:.2f}; {torque / mass:.3f}" for torque in torques)])
    print_table(["rotor", "arc", "magnets [mm]", "height", "mass [kg]", "sizing [N m; N m/kg]", "slices"], rows)


def surface_motor() -> None:
    found = metrics(SURFACE, SIZING)
    shown = [key for key in found if any(word in key for word in ("flux_density", "mass", "height"))]
    print_table(["surface motor", "Fluxfront"], [[key, f"{found[key]:.4g}"] for key in shown])


if __name__ == "__main__":
    against_measurements()
    one_stator()
    surface_motor()
