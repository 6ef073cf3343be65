"""Mean torque, flux linkage and ripple at each fidelity, against GetDP on a fine mesh."""

import cmath
import math
from dataclasses import dataclass, replace
from typing import Iterable, Mapping, Sequence

from .magnetics import SweepResult, sweep
from .programs import Machine, print_table
from .section import Section
from .sector import Sector

Load = tuple[float, float]  # A/mm2 rms in the conductors, and degrees from the q axis towards -d
Errors = tuple[float, float, float]  # relative: of mean torque, flux linkage and ripple
TOLERANCE = 1e-4  # of Newton's last step, after which the error is of second order


@dataclass(frozen=True)
class Study:
    loads: Sequence[Load]
    positions: int
    sides_per_gap: float  # elements along the air gap, in the length Section.feature
    meshes: int  # each with twice the element size of the last
    limits: Mapping[str, Errors]  # by fidelity


LIMITS = {"fast": (0.03, 0.03, math.inf), "standard": (0.01, 0.01, 0.10), "fine": (0.01, 0.01, 0.10)}
FULL = Study([(0, 0), (6, 20), (15, 70), (20, 35), (45, 35)], 24, 4, 3, LIMITS)
# Its reference has too few positions to judge ripple.
QUICK = Study([(20, 35)], 5, 1.5, 2, {"standard": (0.01, 0.01, math.inf)})


def band_sides(section: Section, study: Study) -> int:
    """Where it can, each step of the rotor is a whole number of sides, so that the band keeps its shape."""
    wanted = study.sides_per_gap * math.tau * section.stator_face / section.feature
    cells = math.lcm(2 * section.slots, 2 * section.poles)
    steps = round(study.positions * math.pi * section.poles / section.torque_period())
    unit = math.lcm(cells, steps) if math.lcm(cells, steps) < 1.5 * wanted else cells
    return unit * max(1, round(wanted / unit))


def extrapolated(fine: SweepResult, coarse: SweepResult) -> SweepResult:
    """Richardson's limit of two meshes, one with half the element size, whose error goes as its square."""
    return replace(fine, torques=[(4 * near - far) / 3 for near, far in zip(fine.torques, coarse.torques)],
                   flux=(4 * fine.flux - coarse.flux) / 3)


def worst_of(errors: Sequence[Errors]) -> Errors:
    torque, flux, ripple = (max(column, key=abs) for column in zip(*errors))
    return torque, flux, ripple


def shown(errors: Errors) -> str:
    return f"{100 * errors[0]:+.2f} / {100 * errors[1]:.2f} / {100 * errors[2]:+.1f}"


def reference_solutions(section: Section, currents: Sequence[complex], fields: Sequence[float],
                        study: Study) -> tuple[list[SweepResult], dict[str, list[SweepResult]]]:
    """The limit of the two finest meshes; and, by title, the results that show how far it has converged."""
    sectors = [Sector(section, band_sides(section, study) / 2 ** level) for level in range(study.meshes)]
    sweeps = [sweep(sector, currents, study.positions, TOLERANCE, cached=True, fields=fields) for sector in sectors]
    limits = [list(map(extrapolated, fine, coarse)) for fine, coarse in zip(sweeps, sweeps[1:])]
    return limits[0], {f"finest mesh ({sectors[0].unknowns})": sweeps[0],
                       **{"coarser pair": limit for limit in limits[1:]}}


def compare_machine(name: str, machine: Machine, study: Study) -> bool:
    machine = replace(machine, settings=(*machine.settings, "machine.skew.angle=0 deg"))  # as GetDP solves one slice
    section = Section(machine.ask("section"))
    excited = section.stator_magnets or any(part.kind in ("magnet", "winding") for part in section.rotor.regions)
    loads = [load for load in study.loads if load[0] or excited]
    currents = [cmath.rect(math.sqrt(2) * density * 1e6 * section.conductor_area, math.radians(90 + angle))
                if density else 0j for density, angle in loads]
    # From 3 to 15 A/mm2 over a field coil's section, rising with the load.
    fields = [(3 + 12 * density / 45) * 1e6 * section.field_coil_area / section.field_turns for density, _ in loads]
    references, checks = reference_solutions(section, currents, fields, study)

    def errors_of(values: Iterable[tuple[float, complex, float]]) -> list[Errors]:
        return [(torque / reference.torque - 1 if current else 0, abs(flux / reference.flux - 1),
                 ripple / reference.ripple - 1)
                for (torque, flux, ripple), reference, current in zip(values, references, currents)]

    columns = {title: errors_of((result.torque, result.flux, result.ripple) for result in results)
               for title, results in checks.items()}
    misses = []
    for fidelity, limits in study.limits.items():
        answer = machine.ask("analyze", fidelity, currents=[[current.real, current.imag, field]
                                                            for current, field in zip(currents, fields)])
        errors = errors_of((point["torque"], complex(*point["flux"]), point["ripple"]) for point in answer["points"])
        columns[f"{fidelity} ({answer['unknowns']})"] = errors
        misses += [f"{fidelity} {quantity}" for quantity, error, limit
                   in zip(("torque", "flux", "ripple"), worst_of(errors), limits) if not abs(error) <= limit]

    rows = [[f"{density:g} at {angle:g}", f"{reference.torque:.4g}" if density else "0", f"{abs(reference.flux):.4g}",
             f"{reference.ripple:.4g}", *(shown(errors[row]) for errors in columns.values())]
            for row, ((density, angle), reference) in enumerate(zip(loads, references))]
    print(f"{name}: GetDP's limit, and errors [%] of torque / flux vector / ripple, with unknowns in brackets. "
          f"{'MISSED: ' + ', '.join(misses) if misses else 'Within limits'}.\n")
    print_table(["A/mm2 at deg", "N m", "Wb", "ripple N m", *columns],
                [*rows, ["worst", "", "", "", *(shown(worst_of(errors)) for errors in columns.values())]])
    return not misses


def compare_accuracy(machines: Mapping[str, Machine], study: Study) -> bool:
    verdicts = [compare_machine(name, machine, study) for name, machine in machines.items()]
    return all(verdicts)
