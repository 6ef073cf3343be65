"""Compares how soon `surrogate` and `hybrid` near the best known front of a problem, at fast fidelity.

    /usr/bin/python3 bench/search_convergence.py search configs/traction-ipm.yaml results/ipm --baseline OLD/fluxfront
    /usr/bin/python3 bench/search_convergence.py table results/ipm

`search` makes runs named ALGORITHM-SEED, or resumes them, and prints the table. Every run in the folder joins the joint
front. Hypervolume is scaled from that front's ideal point to its nadir, with the reference at 1.1, and is given as a
share of the joint front's.
"""

import argparse
import bisect
import sqlite3
import statistics
import subprocess
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = 1.1

Point = tuple[float, ...]


@dataclass
class Run:
    name: str
    evaluations: int
    points: list[tuple[int, Point]]  # the id and the minimised objectives of each feasible design

    def until(self, evaluations: int) -> list[Point]:
        return [point for number, point in self.points if number <= evaluations]


def read_run(store: Path, front_only: bool = False) -> Run:
    """The reported front holds only what passed the re-check, if the run has one."""
    chosen = "id IN (SELECT design FROM front)" if front_only else "feasible"
    with closing(sqlite3.connect(f"{store.resolve().as_uri()}?mode=ro", uri=True)) as database:
        values: dict[int, list[float]] = {}
        for number, value in database.execute(
                "SELECT id, iif(maximize, -value, value) FROM designs JOIN design_metrics ON design = id "
                f"JOIN objectives USING (metric) WHERE {chosen} ORDER BY id, position"):
            values.setdefault(number, []).append(value)
        count, = database.execute("SELECT count(*) FROM designs").fetchone()
    return Run(store.parent.name, count, [(number, tuple(point)) for number, point in values.items()])


def non_dominated(points: list[Point]) -> list[Point]:
    front: list[Point] = []
    for point in sorted(set(points)):
        if not any(all(a <= b for a, b in zip(other, point)) for other in reversed(front)):
            front.append(point)
    return front


def hypervolume(points: list[Point]) -> float:
    """Exact, in slices along the first objective."""
    front = non_dominated([point for point in points if max(point) < REFERENCE])
    if not front or len(front[0]) == 1:
        return REFERENCE - front[0][0] if front else 0
    ends = [point[0] for point in front[1:]] + [REFERENCE]
    if len(front[0]) == 2:
        return sum((end - first) * (REFERENCE - second) for (first, second), end in zip(front, ends))
    return sum((end - front[i][0]) * hypervolume([point[1:] for point in front[:i + 1]]) for i, end in enumerate(ends))


class JointFront:
    def __init__(self, runs: list[Run]) -> None:
        self.points = non_dominated([point for run in runs for _, point in run.points])
        self.ideal = [min(values) for values in zip(*self.points)]
        self.nadir = [max(values) for values in zip(*self.points)]
        self.volume = self.volume_of(self.points)

    def volume_of(self, points: list[Point]) -> float:
        return hypervolume([tuple((value - low) / (high - low or 1)
                                  for value, low, high in zip(point, self.ideal, self.nadir)) for point in points])

    def share(self, run: Run, evaluations: int) -> float:
        return self.volume_of(run.until(evaluations)) / self.volume

    def evaluations_for(self, run: Run, share: float) -> str:
        count = bisect.bisect_left(range(run.evaluations + 1), share, key=lambda n: self.share(run, n))
        return str(count) if count <= run.evaluations else "not reached"


def print_table(folder: Path, counts: list[int], baseline_evaluations: int) -> None:
    runs = [read_run(store) for store in sorted(folder.glob("*/run.sqlite"))]
    if not any(run.points for run in runs):
        raise SystemExit(f"{folder} holds no run with a feasible design")
    joint = JointFront(runs)
    spans = " and ".join(f"{low:.5g} to {high:.5g}" for low, high in zip(joint.ideal, joint.nadir))
    print(f"The joint front has {len(joint.points)} designs, out of {sum(run.evaluations for run in runs)} in "
          f"{len(runs)} runs. In SI, it spans {spans}.")
    targets = {"98 %": 0.98}
    if baselines := [joint.share(run, baseline_evaluations) for run in runs if run.name.startswith("hybrid-")]:
        targets[f"hybrid's median, {100 * statistics.median(baselines):.1f} %"] = statistics.median(baselines)
    headings = ["run", "evaluations", *(f"% after {count}" for count in counts), "% at the end",
                *(f"evaluations to {name}" for name in targets)]
    rows = [[run.name, str(run.evaluations),
             *(f"{100 * joint.share(run, count):.1f}" if count <= run.evaluations else ""
               for count in [*counts, run.evaluations]),
             *(joint.evaluations_for(run, share) for share in targets.values())] for run in runs]
    for row in [headings, ["---"] * len(headings), *rows]:
        print("| " + " | ".join(row) + " |")


def search(options: argparse.Namespace) -> None:
    plans = [(options.program, "surrogate", f"surrogate-{seed}", seed, options.surrogate) for seed in options.seeds]
    plans += [(options.baseline, "hybrid", f"hybrid-{seed}", seed, options.hybrid) for seed in options.seeds]
    plans.append((options.program, "surrogate", "long", 0, options.long))
    for program, algorithm, name, seed, evaluations in plans:
        if evaluations == 0:
            continue
        # Only a key that is there can be removed.
        settings = ["machine.fidelity=fast", "optimizer.recheck.rounds=0", "optimizer.recheck=null",
                    "optimizer.generations=0", "optimizer.generations=null",
                    f"optimizer.algorithm={algorithm}", f"optimizer.evaluations={evaluations}"]
        ended = subprocess.run([program, "optimize", options.problem, "--out", options.folder / name, "--resume",
                                "--seed", str(seed), "--threads", str(options.threads), "--report-designs", "0",
                                *(word for setting in settings for word in ("--set", setting))],
                               capture_output=True, text=True)
        if not (options.folder / name / "front.csv").exists() or ended.returncode in (1, 2):
            raise SystemExit(ended.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    searching, tabling = commands.add_parser("search"), commands.add_parser("table")
    searching.add_argument("problem", type=Path)
    for command in (searching, tabling):
        command.add_argument("folder", type=Path)
        command.add_argument("--at", type=int, nargs="+", default=[150, 300], help="evaluations to give a column")
        command.add_argument("--hybrid", type=int, default=2000, help="evaluations of each hybrid run")
    searching.add_argument("--surrogate", type=int, default=400, help="evaluations of each surrogate run")
    searching.add_argument("--long", type=int, default=10000, help="evaluations of one more run, for the joint front")
    searching.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    searching.add_argument("--threads", type=int, default=1)
    searching.add_argument("--program", type=Path, default=ROOT / "build/fluxfront")
    searching.add_argument("--baseline", type=Path, default=ROOT / "build/fluxfront", help="the program for hybrid")
    options = parser.parse_args()
    if options.command == "search":
        search(options)
    print_table(options.folder, options.at, options.hybrid)


if __name__ == "__main__":
    main()
