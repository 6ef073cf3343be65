"""CPU time on one core: the maps' sweep against the same in GetDP, and a whole evaluation in GetDP's iterations."""

import math
import statistics
from typing import Any, Mapping, Sequence

from .magnetics import SweepResult, sweep
from .programs import Machine, ProgramError, print_table
from .section import Section
from .sector import Sector

YARDSTICK_NODES = 3000
LEAST_SPEEDUP = 20
MOST_ITERATIONS = {"standard": 20, "fast": 15}
MOST_BYTES = 100e6


def sector_with(section: Section, unknowns: int) -> Sector:
    """The finest mesh found with no more unknowns than this."""
    too_few, too_many = 1.0, math.inf
    sides = math.pi * section.stator_face / section.gap
    fitting = []
    for _ in range(10):
        sector = Sector(section, sides)
        if sector.unknowns <= unknowns:
            fitting.append(sector)
        if 0.97 * unknowns <= sector.unknowns <= unknowns:
            break
        too_few, too_many = (sides, too_many) if sector.unknowns <= unknowns else (too_few, sides)
        sides *= (0.985 * unknowns / sector.unknowns) ** 0.7
        if not too_few < sides < too_many:
            sides = math.sqrt(too_few * too_many)
    if not fitting:
        raise ProgramError(f"Gmsh makes no mesh with as few as {unknowns} unknowns")
    return max(fitting, key=lambda sector: sector.unknowns)


def iteration_seconds(section: Section, current: complex, positions: int, tolerance: float) -> float:
    """Of one Newton iteration, scaled from a mesh of almost YARDSTICK_NODES."""
    sector = sector_with(section, YARDSTICK_NODES)
    result, = sweep(sector, [current], positions, tolerance, cached=False)
    return result.iteration_seconds / result.iterations * YARDSTICK_NODES / sector.unknowns


def torque_difference(points: Any, results: Sequence[SweepResult]) -> float:
    """The largest, over the highest torque: a check that both solved the same problem."""
    return max(abs(statistics.fmean(point["torques"]) - result.torque)
               for point, result in zip(points, results)) / max(result.torque for result in results)


def measure(machine: Machine) -> dict[str, float]:
    section, ours = Section(machine.ask("section")), machine.ask("sweep")
    # GetDP goes back and forth along the rows, so that each current is next to the last.
    points = [point for index, row in enumerate(ours["rows"]) for point in row[::(-1) ** index]]
    currents = [complex(*point["current"]) for point in points]
    sector = sector_with(section, ours["unknowns"])
    theirs = sweep(sector, currents, ours["positions"], ours["tolerance"], cached=False)
    solutions = len(currents) * ours["positions"]
    seconds = sum(result.seconds for result in theirs)
    figures = {"unknowns": ours["unknowns"], "GetDP's": sector.unknowns, "solutions": solutions,
               "steps each": ours["iterations"] / solutions,
               "GetDP's steps": sum(result.iterations for result in theirs) / solutions,
               "torque apart %": 100 * torque_difference(points, theirs),
               "sweep ms": 1e3 * ours["seconds"], "GetDP ms": 1e3 * seconds, "speed-up": seconds / ours["seconds"]}

    yardstick = iteration_seconds(section, currents[len(currents) // 2], ours["positions"], ours["tolerance"])
    figures["iteration ms"] = 1e3 * yardstick
    for fidelity in MOST_ITERATIONS:
        answer = machine.ask("evaluation", fidelity)
        if not answer["everything"]["complete"]:
            raise ProgramError(f"the {fidelity} evaluation stopped early: {answer['everything']['reason']}")
        figures[f"{fidelity} ms"] = 1e3 * answer["everything"]["seconds"]
        figures[fidelity] = answer["everything"]["seconds"] / yardstick
        searched = answer["search"]
        figures[f"{fidelity} in a search"] = searched["seconds"] / yardstick if searched["complete"] else math.nan
        figures["peak MB"] = max(figures.pop("peak MB", 0), answer["peak_bytes"] / 1e6)
    return figures


def print_figures(measured: Mapping[str, dict[str, float]], names: list[str]) -> None:
    rows = {**measured, "mean": {name: statistics.fmean(row[name] for row in measured.values()) for name in names}}
    print_table(["design", *names],
                [[design, *("-" if math.isnan(row[name]) else f"{row[name]:.{0 if row[name] >= 100 else 1}f}"
                            for name in names)] for design, row in rows.items()])


def compare_speed(machines: Mapping[str, Machine]) -> bool:
    measured = {name: measure(machine) for name, machine in machines.items()}
    names = list(next(iter(measured.values())))
    split = names.index("iteration ms")
    print("The sweep at standard fidelity. Our time includes meshing; GetDP's leaves out meshing and start-up.\n")
    print_figures(measured, names[:split])
    print(f"A whole evaluation, in milliseconds and in GetDP's Newton iterations on {YARDSTICK_NODES} nodes.\n")
    print_figures(measured, names[split:])

    slowest = min(row["speed-up"] for row in measured.values())
    verdicts = {f"least speed-up {slowest:.0f}, target {LEAST_SPEEDUP}": slowest >= LEAST_SPEEDUP}
    for name, limit in {**MOST_ITERATIONS, "peak MB": MOST_BYTES / 1e6}.items():
        most = max(row[name] for row in measured.values())
        verdicts[f"{name} at most {most:.1f}, target {limit:g}"] = most <= limit
    for verdict, met in verdicts.items():
        print(f"{'met' if met else 'MISSED'}: {verdict}")
    return all(verdicts.values())
