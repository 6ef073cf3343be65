"""Runs GetDP, Gmsh and Fluxfront's probe, each on one core."""

import hashlib
import json
import os
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Mapping, Sequence

PACKAGE = Path(__file__).parent
ROOT = PACKAGE.parents[1]
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "fluxfront" / "getdp"


class ProgramError(Exception):
    """A program is missing or has failed."""


def missing_programs() -> list[str]:
    return [name for name in ("getdp", "gmsh") if shutil.which(name) is None]


def run(command: Sequence[str], folder: Path | None = None) -> str:
    one_thread = {**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    try:
        done = subprocess.run(command, cwd=folder, env=one_thread, capture_output=True, text=True, check=False)
    except OSError as error:
        raise ProgramError(f"cannot run {command[0]}: {error.strerror}") from error
    if done.returncode != 0:
        raise ProgramError(f"{Path(command[0]).name} failed:\n{done.stderr.strip() or done.stdout[-2000:]}")
    return done.stdout


def run_on_files(command: Sequence[str], files: Mapping[str, str], result: str, cached: bool) -> str:
    """The text of the file `result`, which the command makes from `files`. The cache is keyed by all of the input."""
    key = json.dumps([list(command), dict(files)], sort_keys=True)
    entry = CACHE / hashlib.sha256(key.encode()).hexdigest()
    if cached and entry.exists():
        return entry.read_text()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in files.items():
            (folder / file).write_text(text)
        run(command, folder)
        text = (folder / result).read_text()
    if cached:
        CACHE.mkdir(parents=True, exist_ok=True)
        unfinished = entry.with_suffix(f".{os.getpid()}")
        unfinished.write_text(text)
        unfinished.replace(entry)
    return text


def run_getdp(formulation: str, data: str, mesh: str, cached: bool) -> list[list[float]]:
    """The rows that one of this package's .pro files prints."""
    files = {"problem.pro": (PACKAGE / formulation).read_text(), "data.pro": data, "problem.msh": mesh,
             "plane.pro": (PACKAGE / "plane.pro").read_text()}
    # On a few thousand nodes this is quicker than MUMPS, the default, and than CHOLMOD.
    solver = ["-ksp_type", "preonly", "-pc_type", "cholesky", "-pc_factor_mat_solver_type", "petsc",
              "-pc_factor_mat_ordering_type", "amd"]
    text = run_on_files(["getdp", "problem.pro", "-solve", "Run", "-v", "1", *solver], files, "result.txt", cached)
    return [[float(word) for word in line.split()] for line in text.splitlines() if line.strip()]


@dataclass(frozen=True)
class Machine:
    """The start design of a problem file, or one design of a run folder, as bench/machine_probe.cpp reports it."""

    probe: Path
    source: Path
    design: int | None = None
    settings: tuple[str, ...] = ()  # each as for --set

    def ask(self, task: str, fidelity: str = "standard", **arguments: object) -> Any:
        request: dict[str, object] = {
            "task": task, "source": str(self.source), "design": self.design, "settings": self.settings,
            "fidelity": fidelity, **arguments}
        return json.loads(run([str(self.probe), json.dumps(request)]))


def print_table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """As Markdown."""
    widths = [max(len(row[column]) for row in [headings, *rows]) for column in range(len(headings))]
    for row in [headings, ["-" * width for width in widths], *rows]:
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths)) + " |")
    print(flush=True)
