"""Evaluates every design of a run's front at `standard` and `fine`, for docs/validation.md.

Usage: front_at_fine.py RUN. It exits with 1 if a design is infeasible at `standard`, or at `fine` exceeds a limit by over
2 % of it (0.2 point for the demagnetised fraction). Temperatures count in degC.
"""

import csv
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

PROGRAM = Path(__file__).resolve().parent.parent / "build/fluxfront"


def evaluated(run: str, design: str, fidelity: str) -> Any:
    command = [str(PROGRAM), "evaluate", run, "--design", design, "--set", f"machine.fidelity={fidelity}", "--json"]
    return json.loads(subprocess.run(command, capture_output=True, text=True).stdout)


def main(run: str) -> int:
    with open(Path(run) / "front.csv", encoding="utf-8") as table:
        designs = [row["id"] for row in csv.DictReader(table)]
    infeasible = sum(not evaluated(run, design, "standard")["feasible"] for design in designs)
    print(f"{infeasible} of {len(designs)} designs are infeasible at standard", flush=True)
    excesses: dict[str, float] = {}
    for design in designs:
        for limit in evaluated(run, design, "fine")["constraints"]:
            excess = 0 if limit["met"] else abs(limit["value"] - limit["limit"])
            allowed = 0.2 if limit["name"] == "demagnetized_fraction" else 0.02 * abs(limit["limit"])
            if excess > 0:
                print(f"at fine, design {design} has {limit['name']} {limit['value']:.5g} {limit['unit']}", flush=True)
                excesses[limit["name"]] = max(excesses.get(limit["name"], 0), excess / allowed)
    return 0 if designs and infeasible == 0 and max(excesses.values(), default=0) <= 1 else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
