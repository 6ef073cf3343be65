"""Sweeps of currents and rotor positions in GetDP."""

import cmath
import math
from dataclasses import dataclass
from typing import Iterable, Sequence

import numpy as np

from .programs import ProgramError, run_getdp
from .section import MU0
from .sector import Sector

MAX_ITERATIONS = 60


@dataclass(frozen=True)
class SweepResult:
    """At one current."""

    torques: list[float]  # N m, by position
    flux: complex  # Wb, the mean of psi_d + j psi_q, with the end winding's leakage
    iterations: int
    seconds: float  # of CPU time, without start-up
    iteration_seconds: float  # the part of it that went into Newton iterations

    @property
    def torque(self) -> float:
        return float(np.mean(self.torques))

    @property
    def ripple(self) -> float:
        """Peak to peak, of the Fourier series through the samples."""
        count = len(self.torques)
        spectrum = np.fft.rfft(self.torques)
        spectrum[-1] *= 1 if count % 2 else 0.5
        return float(np.ptp(np.fft.irfft(spectrum, 16 * count)) * 16)


def getdp_list(values: Iterable[float]) -> str:
    return "{" + ", ".join(f"{value:.10g}" for value in values) + "}"


def reluctivity_table(curve: list[list[float]], stacking_factor: float) -> str:
    """Pairs of B squared and H / B, for steel and air in parallel."""
    stack = [(h, stacking_factor * b + (1 - stacking_factor) * MU0 * h) for h, b in curve]
    return getdp_list([0, stack[0][0] / stack[0][1], *(value for h, b in stack for value in (b * b, h / b))])


def source_definitions(sector: Sector) -> list[str]:
    section = sector.section
    lines = []
    for group, (direction, sign) in sector.magnetizations.items():
        angle = "$rotation" if group.startswith("Rotor") else "0"
        turned = f"Rotate[Vector[{direction.real:.12f}, {direction.imag:.12f}, 0], 0, 0, {angle}]"
        lines.append(f"br[{group}] = {sign * section.remanence:.10g} * {turned if direction else 'Unit[XYZ[]]'};")
    for group in sector.mesh.groups:
        if group.startswith("Coil"):
            _, phase, layer, way = group.split("_")[:4]
            density = (1 if way == "out" else -1) * section.turns / sector.layer_areas[int(layer)]
            lines += [f"turn_density[{group}] = {density:.10g};", f"phase_axis[{group}] = {phase} * 2 * Pi / 3;"]
        if group.startswith("FieldCoil"):
            density = (1 if group.endswith("out") else -1) * section.field_turns / section.field_coil_area
            lines.append(f"field_density[{group}] = {density:.10g};")
    return lines


def problem_data(sector: Sector, currents: Sequence[complex], fields: Sequence[float], positions: int,
                 tolerance: float) -> str:
    section, mesh = sector.section, sector.mesh
    numbers = {"sectors": sector.count, "sector_sign": section.sector_sign(sector.count),
               "pole_pairs": section.poles // 2, "stack_length": section.stack_length, "gap": section.gap,
               "rotor_side": -1 if section.outer_rotor else 1,
               "recoil": section.recoil_permeability, "positions": positions, "tolerance": tolerance,
               "electrical_step": section.torque_period() / positions, "max_iterations": MAX_ITERATIONS}
    return "\n".join([
        *(f"{name} = {value:.15g};" for name, value in numbers.items()),
        f"currents_d() = {getdp_list(current.real for current in currents)};",
        f"currents_q() = {getdp_list(current.imag for current in currents)};",
        f"currents_field() = {getdp_list(fields)};",
        *(f"{part}_table() = {reluctivity_table(curve, section.stacking_factor)};"
          for part, curve in section.curves.items()),
        "Group {", *mesh.group_definitions(), "DefineGroup[StatorAir, RotorAir];",
        f"Coils = {mesh.union('Coil')};", f"RotorMagnets = {mesh.union('RotorMagnet')};",
        f"FieldCoils = {mesh.union('FieldCoil')};",
        f"StatorMagnets = {mesh.union('StatorMagnet')};", "Magnets = Region[{RotorMagnets, StatorMagnets}];", "}",
        "Function {", *source_definitions(sector), "}", ""])


def sweep(sector: Sector, currents: Sequence[complex], positions: int, tolerance: float,
          cached: bool, fields: Sequence[float] = ()) -> list[SweepResult]:
    """In one process, each solution starting from the last. Currents are id + j iq [A, peak].

    `fields` are those of a winding on the rotor.
    """
    section = sector.section
    data = problem_data(sector, currents, fields or [0] * len(currents), positions, tolerance)
    rows = run_getdp("magnetics.pro", data, sector.mesh.text(), cached)
    results = []
    for index, current in enumerate(currents):
        angles, torques, alphas, betas, iterations, seconds, iteration_seconds = zip(
            *sorted(rows[index * positions:(index + 1) * positions]))
        if max(iterations) >= MAX_ITERATIONS or not all(map(math.isfinite, torques)):
            raise ProgramError(f"GetDP did not converge at id = {current.real:.4g} A, iq = {current.imag:.4g} A")
        flux = sum(complex(alpha, beta) * cmath.rect(1, -angle) for alpha, beta, angle in zip(alphas, betas, angles))
        results.append(SweepResult(list(torques), flux / positions + section.end_leakage * current,
                                   round(sum(iterations)), sum(seconds), sum(iteration_seconds)))
    return results
