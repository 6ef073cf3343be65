"""Draws the fronts of a folder of CSV files, as in results/topologies: topology_fronts.py FOLDER PICTURE.png"""

import csv
import sys
from pathlib import Path

from matplotlib.figure import Figure


def read_front(path: Path) -> list[tuple[float, float]]:
    with open(path, encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    return sorted((float(row["material_cost"]), float(row["drive_cycle_loss [J]"]) / 1e3) for row in rows)


def draw_fronts(folder: Path, picture: Path) -> None:
    figure = Figure(figsize=(8, 4.4), layout="tight")
    axes = figure.subplots()
    for path, marker in zip(sorted(folder.glob("*.csv")), "s^vo*D"):
        front = read_front(path)
        axes.step([cost for cost, _ in front], [loss for _, loss in front], marker + "-", where="post", markersize=4,
                  linewidth=1, label=path.stem)
    axes.set(xlabel="material cost", ylabel="loss of machine and inverter over the NEDC [kJ]")
    axes.grid(alpha=0.3)
    axes.legend(loc="center right")
    figure.savefig(picture, dpi=100)


if __name__ == "__main__":
    draw_fronts(Path(sys.argv[1]), Path(sys.argv[2]))
