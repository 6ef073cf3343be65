"""The thermal network's rotor and end windings, against finite volumes in radius and length.

Half of the length is solved. Where the slots are, teeth and winding are two media in the same cells, joined through the
slots' walls. Both sides have the same films and materials, so this checks conduction and lumping only.
"""

import math
from dataclasses import dataclass, replace
from typing import Any, Mapping

import numpy as np

from .heat import AIR_CONDUCTIVITY, bundle_conductivity
from .programs import Machine, ProgramError, print_table
from .section import Section

# W/(m2 K), in the air gap and the end space: a slow machine, a fast one, and one that is wet inside.
FILMS = ((60, 30), (150, 100), (150, 600))
PLACES = ("end winding mean", "hot spot", "rotor mean")
ACROSS_SHEETS = 2.0  # W/(m K)
SHAFT_CONDUCTIVITY = 45.0
ROUGHNESS = 1.5  # of the end windings' surface
END_AIR, FRAME = 0, -1  # nodes; the frame is held at 0 K


@dataclass
class Block:
    """A ring of one medium. Nodes are indexed by [radius][length]."""

    radii: list[float]
    heights: list[float]
    radial: float  # W/(m K), of the whole ring
    axial: float
    nodes: list[list[int]]

    def annulus(self, i: int) -> float:
        return math.pi * (self.radii[i + 1] ** 2 - self.radii[i] ** 2)

    def volumes(self) -> dict[int, float]:
        return {node: self.annulus(i) * (self.heights[j + 1] - self.heights[j])
                for i, row in enumerate(self.nodes) for j, node in enumerate(row)}

    def face(self, side: str) -> list[tuple[int, float, float]]:
        """The node, area [m2] and resistance to that node [K/W] of each cell on a side."""
        end = 0 if side in ("inner", "low") else -1
        edges = self.radii if side in ("inner", "outer") else self.heights
        depth = abs(edges[end] - edges[1 if end == 0 else -2]) / 2
        if side in ("low", "high"):
            return [(row[end], self.annulus(i), depth / (self.axial * self.annulus(i)))
                    for i, row in enumerate(self.nodes)]
        areas = [math.tau * edges[end] * (high - low) for low, high in zip(self.heights, self.heights[1:])]
        return [(node, area, depth / (self.radial * area)) for node, area in zip(self.nodes[end], areas)]


class Volumes:
    def __init__(self, cells: int) -> None:
        self.cells = cells
        self.count = 1
        self.links: list[tuple[int, int, float]] = []

    def block(self, inner: float, outer: float, low: float, high: float, radial: float, axial: float) -> Block:
        n = self.cells
        radii, heights = ([start + (end - start) * i / n for i in range(n + 1)]
                          for start, end in ((inner, outer), (low, high)))
        nodes = [[self.count + n * i + j for j in range(n)] for i in range(n)]
        block = Block(radii, heights, radial, axial, nodes)
        self.count += n * n
        dr, dz = (outer - inner) / n, (high - low) / n
        for i in range(n):
            for j in range(n - 1):
                self.links.append((nodes[i][j], nodes[i][j + 1], axial * block.annulus(i) / dz))
                self.links.append((nodes[j][i], nodes[j + 1][i], radial * math.tau * radii[j + 1] * dz / dr))
        return block

    def join(self, one: Block, side: str, other: Block, other_side: str, film: float = math.inf) -> None:
        for (a, area, to_a), (b, _, to_b) in zip(one.face(side), other.face(other_side)):
            self.links.append((a, b, 1 / (to_a + to_b + 1 / (film * area))))

    def expose(self, block: Block, side: str, node: int, film: float) -> None:
        self.links += [(cell, node, 1 / (inside + 1 / (film * area))) for cell, area, inside in block.face(side)]

    def solve(self, heats: list[dict[int, float]]) -> list[list[float]]:
        matrix = np.zeros((self.count + 1, self.count + 1))
        for a, b, conductance in self.links:
            matrix[np.ix_((a, b), (a, b))] += conductance * np.array([[1, -1], [-1, 1]])
        sources = np.array([[heat.get(node, 0) for heat in heats] for node in range(self.count)])
        rises: list[list[float]] = np.linalg.solve(matrix[:FRAME, :FRAME], sources).T.tolist()
        return rises


def spread(*parts: tuple[Block, float]) -> dict[int, float]:
    """Half a watt, evenly over each block, in proportion to its weight."""
    total = sum(weight for _, weight in parts)
    return {node: weight / total / 2 * volume / whole for block, weight in parts
            for volumes in [block.volumes()] for whole in [sum(volumes.values())] for node, volume in volumes.items()}


def reference_rises(section: Section, given: Any, films: tuple[float, float], cells: int) -> dict[str, list[float]]:
    """K for one watt, by source and in the order of PLACES."""
    gap_film, end_film = films
    half, bore, back = section.stack_length / 2, section.stator_face, section.stator.outer_radius
    bottom = back - given["yoke_depth"]
    top, depth, liner = bottom - given["wound_depth"], given["wound_depth"], given["liner_thickness"]
    width = given["wound_area"] / depth
    slot_share = section.slots * width / (math.pi * (top + bottom))
    sheet = given["steel_conductivity"] * section.stacking_factor
    across = bundle_conductivity(given, given["wound_area"] / ((width - 2 * liner) * (depth - 2 * liner)))
    along = given["metal_conductivity"] * given["fill_factor"] * slot_share
    contact = AIR_CONDUCTIVITY / given["contact_gap"]
    through_liner = given["liner_conductivity"] / liner
    shaft_radius = 0.3 * section.rotor_face

    grid = Volumes(cells)
    yoke = grid.block(bottom, back, 0, half, sheet, ACROSS_SHEETS)
    teeth = grid.block(top, bottom, 0, half, sheet * (1 - slot_share), ACROSS_SHEETS * (1 - slot_share))
    tips = grid.block(bore, top, 0, half, sheet * (1 - slot_share), ACROSS_SHEETS * (1 - slot_share))
    slots = grid.block(top, bottom, 0, half, across * slot_share, along)
    # The conductors slant, so heat runs half of a turn's end to cross the overhang.
    ends = grid.block(top, bottom, half, half + given["overhang"], across,
                      across + along * given["overhang"] / (given["end_length"] / 2))
    rotor = grid.block(section.rotor.inner_radius, section.rotor_face, 0, half, sheet, ACROSS_SHEETS)
    hub = grid.block(1e-6, section.rotor.inner_radius, 0, half, SHAFT_CONDUCTIVITY, SHAFT_CONDUCTIVITY)

    grid.expose(yoke, "outer", FRAME, contact)
    grid.join(teeth, "outer", yoke, "inner")
    grid.join(tips, "outer", teeth, "inner")
    grid.join(slots, "outer", yoke, "inner", through_liner * slot_share)
    grid.join(slots, "high", ends, "low")
    walls = 2 * slot_share / width / (1 / through_liner + (width - 2 * liner) / (6 * across))  # W/(m3 K)
    grid.links += [(tooth, slot, walls * volume)
                   for (tooth, volume), slot in zip(teeth.volumes().items(), slots.volumes())]
    grid.join(rotor, "outer", tips, "inner", gap_film)
    grid.join(hub, "outer", rotor, "inner", contact)
    # The shaft's end and its bearing, which conducts as 0.3 mm of air over four times the shaft's section.
    to_frame = (given["end_space"] + shaft_radius / 2) / SHAFT_CONDUCTIVITY + 0.3e-3 / (8 * AIR_CONDUCTIVITY)
    grid.expose(hub, "high", FRAME, (shaft_radius / section.rotor.inner_radius) ** 2 / to_frame)
    for side in ("inner", "outer", "high"):
        grid.expose(ends, side, END_AIR, ROUGHNESS * end_film)
    for block in (yoke, rotor):
        grid.expose(block, "high", END_AIR, end_film)
    grid.links.append((END_AIR, FRAME, end_film * math.pi * back * (back + 2 * given["end_space"])))

    yoke_area, teeth_area = back**2 - bottom**2, (1 - slot_share) * (bottom**2 - bore**2)
    sources = {"copper": spread((slots, section.stack_length), (ends, given["end_length"])),
               "stator iron": spread((yoke, yoke_area), (teeth, teeth_area)), "rotor iron": spread((rotor, 1))}

    def mean(block: Block, rises: list[float]) -> float:
        return 2 * sum(share * rises[node] for node, share in spread((block, 1)).items())

    # The winding's medium is its mean across a slot, and the middle of the slot is warmer.
    def hot_spot(rises: list[float]) -> float:
        arch = (width - 2 * liner) / (12 * across) * walls * width / (2 * slot_share)
        in_slots = (rises[slot] + arch * max(0.0, rises[slot] - rises[tooth])
                    for tooth, slot in zip(teeth.volumes(), slots.volumes()))
        return float(max([*in_slots, *(rises[node] for node in ends.volumes())]))

    return {source: [mean(ends, rises), hot_spot(rises), mean(rotor, rises)]
            for source, rises in zip(sources, grid.solve(list(sources.values())))}


def compare_whole_heat(machines: Mapping[str, Machine]) -> bool:
    """The limit holds for the part in which the heat arises."""
    limit = 0.2
    rows = []
    worst = 0.0
    for name, plain in machines.items():
        section = Section(plain.ask("section"))
        if section.outer_rotor or section.stator_magnets or section.field_coil_area > 0:
            raise ProgramError("this comparison needs an inner rotor without a winding")
        for films in FILMS:
            settings = (f"cooling.films.{key}={film} W/(m2 K)" for key, film in zip(("air_gap", "end_space"), films))
            machine = replace(plain, settings=(*plain.settings, *settings))
            given = machine.ask("heat") | machine.ask("whole_heat")
            for source, rises in reference_rises(section, given, films, 16).items():
                errors = [given["rises"][source][place] / rise - 1 for place, rise in zip(PLACES, rises)]
                heated = {"copper": errors[:2], "rotor iron": errors[2:]}.get(source, [])
                worst = max([worst, *(abs(error) for error in heated)])
                rows.append([name, f"{films[0]} / {films[1]}", source,
                             *(f"{1e3 * rise:.1f} ({error:+.1%})" for rise, error in zip(rises, errors))])
    print("Rise over the frame by finite volumes [K/kW], and the network's error:\n")
    print_table(["machine", "films in gap / end space", "heat in", *PLACES], rows)
    return worst <= limit
