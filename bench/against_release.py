"""Times Fluxfront against its last release, which it builds beside it. All times are processor time, on one thread.

    /usr/bin/python3 bench/against_release.py results/speed --cycle WLTC.csv [design] [front] [quickstart]

design      Both programs evaluate the same designs at standard fidelity, as a search does.
front       Each searches its own traction-ipm on the WLTC. Hypervolume is as in search_convergence.py.
quickstart  Each runs its own quickstart, with the report.

The release's two searches take half an hour. They are kept in the folder, with their times; empty it to repeat them.
The exit code is 1 if a target is missed.
"""

import argparse
import json
import resource
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from search_convergence import JointFront, Run, read_run

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "bb50e85"
MISSING_INCLUDES = "460a23a"  # the commit that adds them
SI_UNITS = {"mm": "m", "deg": "rad", "": ""}


@dataclass
class DesignCase:
    title: str
    source: str  # a problem file of the release, or the topology of a starter
    settings: list[str]
    searched: int  # evaluations of the search at fast fidelity, over which the designs are spread
    timed: int  # of those, besides the start design
    most_share: float


DESIGN_CASES = {
    "ipm": DesignCase("48/8 IPM", "configs/traction-ipm.yaml", [], 160, 12, 1 / 3),
    "spm": DesignCase("12/10 SPM", "configs/traction-spm.yaml",
                      ["machine.slots=12", "machine.poles=10", "machine.slot.opening_width=3 mm",
                       "machine.winding.turns_per_coil={min: 12, max: 32, start: 20}"], 48, 5, 1 / 4),
    "two-pole": DesignCase("two-pole reluctance", "reluctance",
                           ["machine.poles=2", "machine.winding.parallel_paths=1",
                            # Its limit on stress would reject it before any field is solved.
                            "constraints=[winding_temperature <= 160 degC, demagnetized_fraction <= 5 %]"],
                           0, 0, 1 / 4),
}


def flags(settings: Sequence[str]) -> list[str]:
    return [word for setting in settings for word in ("--set", setting)]


def optimize(program: Path, problem: Path, out: Path, words: Sequence[str]) -> float:
    """Runs a search into an empty folder, and gives its seconds."""
    shutil.rmtree(out, ignore_errors=True)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    ended = subprocess.run([program, "optimize", problem, "--out", out, "--threads", "1", *words],
                           capture_output=True, text=True)
    if not (out / "run.sqlite").exists() or ended.returncode in (1, 2) or ended.returncode < 0:
        raise SystemExit(ended.stderr)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


class Release:
    def __init__(self, folder: Path) -> None:
        self.folder = folder / "release"
        self.tree = self.folder / "source"
        self.program = self.folder / "build/fluxfront"
        if not self.program.exists():
            self.build()

    def build(self) -> None:
        shutil.rmtree(self.tree, ignore_errors=True)
        self.tree.mkdir(parents=True)
        for git, tool in ((["archive", RELEASE], ["tar", "-x"]),
                          (["diff", RELEASE, MISSING_INCLUDES, "--", "core", "models"], ["patch", "-p1"])):
            subprocess.run(tool, input=subprocess.check_output(["git", *git], cwd=ROOT), cwd=self.tree, check=True)
        subprocess.run(["cmake", "-S", self.tree, "-B", self.program.parent, "-G", "Ninja", "-DCMAKE_UNITY_BUILD=ON",
                        "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"], check=True)
        subprocess.run(["cmake", "--build", self.program.parent, "--target", "fluxfront", "-j", "2"], check=True)

    def seconds(self, problem: Path, name: str, words: Sequence[str]) -> float:
        """Of a search into the folder `name`, which is made only once."""
        kept = self.folder / f"{name}.json"
        if not kept.exists() or json.loads(kept.read_text())["words"] != list(words):
            seconds = optimize(self.program, problem, self.folder / name, words)
            kept.write_text(json.dumps({"words": words, "seconds": seconds}))
        return float(json.loads(kept.read_text())["seconds"])


def solved_designs(run: Path) -> list[dict[str, str]]:
    """Those that went through the duty, as `start_from` takes them."""
    designs: dict[int, dict[str, str]] = {}
    with closing(sqlite3.connect(run / "run.sqlite")) as database:
        for number, name, unit, value, choice in database.execute(
                "SELECT id, variables.name, display_unit, value, choices.name FROM designs "
                "JOIN design_values ON design = id JOIN variables ON variables.position = design_values.variable "
                "LEFT JOIN choices ON choices.variable = variables.position AND choices.position = value "
                "WHERE outcome = 'complete' ORDER BY id"):
            designs.setdefault(number, {})[name] = choice or f"{value:.12g} {SI_UNITS[unit]}".strip()
    return list(designs.values())


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_headings(*headings: str) -> None:
    print()
    print_row(*headings)
    print_row(*["---"] * len(headings))


def compare_designs(release: Release, options: argparse.Namespace) -> bool:
    print_headings("machine", "designs", "release", "now", "share", "target")
    met = True
    for name in options.machines:
        case = DESIGN_CASES[name]
        problem = release.tree / case.source
        if not problem.exists():
            problem = release.folder / f"{name}.yaml"
            problem.write_bytes(subprocess.check_output([release.program, "init", case.source]))
        common = ["--report-designs", "0", *flags([*case.settings, f"duty.cycle={options.cycle}",
                                                   "optimizer.recheck.rounds=0", "optimizer.recheck=null",
                                                   "optimizer.islands=1"])]
        designs = []
        if case.timed > 0:
            release.seconds(problem, f"{name}-fast", common + flags(
                ["machine.fidelity=fast", "optimizer.population=8", f"optimizer.evaluations={case.searched}"]))
            latest_first = solved_designs(release.folder / f"{name}-fast")[:0:-1]
            designs = latest_first[::max(1, len(latest_first) // case.timed)][:case.timed]
        words = common + flags(["machine.fidelity=standard", f"optimizer.evaluations={len(designs) + 1}",
                                "optimizer.population=16", f"optimizer.start_from={json.dumps(designs)}"])
        old = optimize(release.program, problem, release.folder / name, words)
        old /= len(solved_designs(release.folder / name))
        new = optimize(options.program, problem, options.folder / name, words)
        count = len(solved_designs(options.folder / name))
        print_row(case.title, count, f"{old:.2f} s", f"{new / count:.2f} s", f"{new / count / old:.3f}",
                  f"{case.most_share:.3f}")
        met &= new / count <= case.most_share * old
    return met


def compare_searches(release: Release, options: argparse.Namespace, name: str, words: list[str],
                     most_share: float) -> bool:
    problem = Path("configs") / f"{name}.yaml"
    old = release.seconds(release.tree / problem, name, words)
    runs: list[tuple[str, Run, float]] = [("release", read_run(release.folder / name / "run.sqlite"), old)]
    for seed in options.seeds:
        out = options.folder / f"{name}-{seed}"
        seconds = optimize(options.program, ROOT / problem, out, [*words, "--seed", str(seed)])
        runs.append((f"now, seed {seed}", read_run(out / "run.sqlite", front_only=True), seconds))
    joint = JointFront([run for _, run, _ in runs])
    volumes = [joint.share(run, sys.maxsize) for _, run, _ in runs]
    print_headings(f"`{name}`", "evaluations", "hypervolume", "time", f"share (target {most_share:.3f})")
    for (title, run, seconds), volume in zip(runs, volumes):
        print_row(title, run.evaluations, f"{100 * volume:.1f} %", f"{seconds:.0f} s", f"{seconds / old:.3f}")
    # The release's quickstart is not re-checked, so its front is no yardstick.
    return all(seconds <= most_share * old and (volume >= volumes[0] or name == "quickstart")
               for (_, _, seconds), volume in zip(runs[1:], volumes[1:]))


def main() -> int:
    parts = ["design", "front", "quickstart"]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=lambda text: Path(text).resolve())
    parser.add_argument("parts", nargs="*", help="all of them if none is named")
    parser.add_argument("--cycle", type=lambda text: Path(text).resolve(), required=True, help="a file of the WLTC")
    parser.add_argument("--machines", nargs="+", choices=DESIGN_CASES, default=list(DESIGN_CASES))
    parser.add_argument("--seeds", type=int, nargs="*", default=[1, 2, 3], help="of the new program's searches")
    parser.add_argument("--program", type=Path, default=ROOT / "build/fluxfront")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"{', '.join(unknown)}: choose from {', '.join(parts)}")
    release = Release(options.folder)
    met = True
    for part in options.parts or parts:
        if part == "design":
            met &= compare_designs(release, options)
        elif part == "front":
            met &= compare_searches(release, options, "traction-ipm", flags([f"duty.cycle={options.cycle}"]), 1 / 15)
        else:
            met &= compare_searches(release, options, "quickstart", [], 1 / 4)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
