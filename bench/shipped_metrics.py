"""Records every figure of the shipped problems and reference machines, to show what a change of the code moves.

    /usr/bin/python3 bench/shipped_metrics.py record build/fluxfront after.json
    /usr/bin/python3 bench/shipped_metrics.py compare before.json after.json
"""

import json
import resource
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
NOTED_CHANGE = 1e-3
# Machines without a duty, at a loaded point.
POINTS: dict[str, list[str]] = {
    "prius-2004": ["--speed", "1200", "--id", "-150", "--iq", "150"],
    "prius-2004-fitted": ["--speed", "1200", "--id", "-150", "--iq", "150"],
    "slotless-benchmark": ["--speed", "50000", "--iq", "2"],
    "slotless-pwm-motor": ["--speed", "50000", "--iq", "2"],
    "spm-18s16p": ["--speed", "1000", "--iq", "20"],
}
# Settings that reach the solvers and laws which no shipped problem does as it stands.
VARIANTS: dict[str, list[list[str]]] = {
    "traction-ipm": [["machine.fidelity=fast"], ["drive.switching_frequency=10 kHz", "machine.skew.angle=5 deg",
                                                 "machine.winding.connection=delta", "machine.fidelity=fast"]],
    "traction-axial": [["machine.solver=network", "machine.fidelity=fast"]],
    "axial-surface": [["machine.solver=sizing"]],
    "traction-flux-switching": [[f"machine.solver={solver}", "machine.fidelity=fast"]
                                for solver in ("fourier", "tooth_contour", "conformal")],
    "pump-motor": [["machine.solver=analytical"]],
}

Record = dict[str, dict[str, Any]]


def commands() -> Iterator[tuple[str, list[str]]]:
    for path in sorted((ROOT / "configs").rglob("*.yaml")):
        if path.parent.name == "parts":
            continue
        name = str(path.relative_to(ROOT / "configs"))
        words = ["analyze", str(path), *POINTS[path.stem]] if path.stem in POINTS else ["evaluate", str(path)]
        as_shipped: list[str] = []
        for settings in [as_shipped] + VARIANTS.get(path.stem, []):
            yield " ".join([name, *settings]), words + [word for setting in settings for word in ("--set", setting)]


def figures_in(answer: Any, path: str = "") -> Iterator[tuple[str, float]]:
    if isinstance(answer, dict):
        for key, value in answer.items():
            yield from figures_in(value, f"{path}.{key}".lstrip("."))
    elif isinstance(answer, (int, float)):
        yield path, float(answer)


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def record(program: str) -> Record:
    results: Record = {}
    for name, words in commands():
        start = processor_seconds()
        output = subprocess.run([program, *words, "--json"], capture_output=True, text=True).stdout
        answer = json.loads(output)
        if "error" in answer:
            print(f"{name} is left out: {answer['error']}", file=sys.stderr)
        else:
            results[name] = {"seconds": processor_seconds() - start, "figures": dict(figures_in(answer))}
    return results


def compare(before: Record, after: Record) -> None:
    for name, old in before.items():
        new = after[name]
        changes = {key: abs(new["figures"][key] - value) / max(abs(value), 1e-9)
                   for key, value in old["figures"].items() if key in new["figures"]}
        print(f"{name}: {len(changes)} figures, within {max(changes.values()):.1e}; "
              f"{old['seconds']:.2f} s, then {new['seconds']:.2f} s")
        for key, value in old["figures"].items():
            if changes.get(key, 1) > NOTED_CHANGE:
                print(f"    {key}: {value:.6g}, then {new['figures'].get(key, 'absent')}")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["record", program, output]:
            Path(output).write_text(json.dumps(record(program), indent=1))
        case ["compare", first, second]:
            compare(json.loads(Path(first).read_text()), json.loads(Path(second).read_text()))
        case _:
            sys.exit(__doc__)
