"""Compares Fluxfront with GetDP. Run from the repository's root: /usr/bin/python3 -m bench.getdp accuracy

Exit codes: 0 within limits, 1 a limit is missed, 2 an error, 77 GetDP or Gmsh is not installed.
"""

import argparse
import os
import sys
from dataclasses import replace
from pathlib import Path

from .accuracy import FULL, QUICK, compare_accuracy
from .axisymmetric import compare_whole_heat
from .disc import compare_disc
from .ends import compare_ends
from .hairpin import compare_hairpins
from .heat import compare_heat
from .hybrid import compare_hybrid
from .programs import CACHE, PACKAGE, ROOT, Machine, ProgramError, missing_programs
from .speed import compare_speed

FRONT_DESIGNS = 10
NEED_A_SOURCE = ("speed", "hybrid", "disc", "ends", "hairpin", "whole-heat")
OWN_MACHINES = [Path(os.path.relpath(PACKAGE / "machines" / f"{name}.yaml"))
                for name in ("ipm", "fractional", "spm", "reluctance", "wound-field")]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m bench.getdp", description=__doc__,
                                     epilog=f"Meshes and reference solutions are kept in {CACHE}.",
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("comparison", choices=["accuracy", "heat", "quick", *NEED_A_SOURCE],
                        help="quick is heat, and accuracy on a coarser reference; hybrid, disc and ends are 3D")
    parser.add_argument("sources", nargs="*", type=Path, metavar="PROBLEM_OR_RUN",
                        help=f"a problem file's start design, or {FRONT_DESIGNS} designs along a run's front; "
                        "if absent, the machines of bench/getdp/machines")
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="as for fluxfront")
    parser.add_argument("--refine", type=float, nargs="+", default=[0.7, 1.4], metavar="FACTOR",
                        help="for hybrid, disc, ends and hairpin: the meshes, of which the last is the reference")
    parser.add_argument("--probe", type=Path, default=ROOT / "build" / "bench" / "machine_probe",
                        help="the program built from bench/machine_probe.cpp")
    arguments = parser.parse_intermixed_args()
    if arguments.comparison in NEED_A_SOURCE and not arguments.sources:
        parser.error(f"{arguments.comparison} needs a problem file, or a run folder")
    return arguments


def machines_of(machine: Machine) -> dict[str, Machine]:
    if not machine.source.is_dir() and machine.source.suffix != ".sqlite":
        return {str(machine.source): machine}
    front = machine.ask("front")
    if not front:
        raise ProgramError(f"{machine.source} has no feasible design")
    spread = (front[round(i * (len(front) - 1) / (FRONT_DESIGNS - 1))] for i in range(FRONT_DESIGNS))
    return {f"{machine.source} {design}": replace(machine, design=design) for design in spread}


def compare(arguments: argparse.Namespace) -> bool:
    machines: dict[str, Machine] = {}
    for source in arguments.sources or (OWN_MACHINES[:2] if arguments.comparison == "quick" else OWN_MACHINES):
        machines |= machines_of(Machine(arguments.probe, source, settings=tuple(arguments.set)))
    if arguments.comparison == "speed":
        return compare_speed(machines)
    if arguments.comparison == "hybrid":
        return compare_hybrid(machines, arguments.refine)
    if arguments.comparison == "disc":
        return compare_disc(machines, arguments.refine)
    if arguments.comparison == "hairpin":
        return compare_hairpins(machines, arguments.refine[-1])
    if arguments.comparison == "ends":
        return compare_ends(machines, arguments.refine[-1])
    if arguments.comparison == "whole-heat":
        return compare_whole_heat(machines)
    if arguments.comparison == "accuracy":
        return compare_accuracy(machines, FULL)
    heat_agrees = compare_heat(machines)
    return (arguments.comparison == "heat" or compare_accuracy(machines, QUICK)) and heat_agrees


def main() -> int:
    arguments = parse_arguments()
    if missing := missing_programs():
        print(f"skipped: {' and '.join(missing)} must be installed (Debian: apt-get install getdp gmsh)")
        return 77
    try:
        return 0 if compare(arguments) else 1
    except ProgramError as error:
        print(error, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
