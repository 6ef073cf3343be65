"""A machine's cross-section as the probe exports it. Points are complex numbers; SI."""

import cmath
import math
from dataclasses import dataclass
from typing import Any, Iterator

MU0 = 4e-7 * math.pi


@dataclass(frozen=True)
class Edge:
    start: complex
    end: complex
    sweep: float = 0  # rad, anticlockwise; 0 is a straight line

    @property
    def centre(self) -> complex:
        return (self.start + self.end) / 2 + 0.5j * (self.end - self.start) / math.tan(self.sweep / 2)

    def at(self, fraction: float) -> complex:
        if self.sweep == 0:
            return self.start + fraction * (self.end - self.start)
        return self.centre + (self.start - self.centre) * cmath.rect(1, fraction * self.sweep)


@dataclass(frozen=True)
class Region:
    kind: str
    edges: tuple[Edge, ...]
    layer: str = "first"
    magnetization: complex = 0  # 0 is radial

    def polygon(self) -> list[complex]:
        pieces = [1 + int(abs(edge.sweep) / 0.02) for edge in self.edges]
        return [edge.at(i / count) for edge, count in zip(self.edges, pieces) for i in range(count)]


@dataclass(frozen=True)
class HalfCell:
    """The wedge from the x axis to `angle`. Each region lies on the earlier ones."""

    angle: float
    inner_radius: float
    outer_radius: float
    regions: tuple[Region, ...]
    details: tuple[tuple[Edge, float], ...]  # thin places, with their thickness


def closed_edges(corners: list[tuple[complex, float]]) -> tuple[Edge, ...]:
    """From corners, each with the sweep of the edge that leaves it."""
    edges = (Edge(start, end, sweep) for (start, sweep), (end, _) in zip(corners, corners[1:] + corners[:1]))
    return tuple(edge for edge in edges if abs(edge.end - edge.start) > 1e-7)


def read_cell(data: Any) -> HalfCell:
    regions = (Region(region["kind"], closed_edges([(complex(x, y), sweep) for x, y, sweep in region["outline"]]),
                      region["layer"], complex(*region["magnetization"])) for region in data["regions"])
    details = ((Edge(complex(*detail["from"]), complex(*detail["to"]), detail["sweep"]), detail["size"])
               for detail in data["details"])
    return HalfCell(data["angle"], data["inner_radius"], data["outer_radius"], tuple(regions), tuple(details))


class Section:
    def __init__(self, data: Any) -> None:
        self.stator = read_cell(data["stator"])
        self.rotor = read_cell(data["rotor"])
        self.centred_on_q: bool = data["centred_on_q"]
        self.stack_length: float = data["stack_length"]
        self.stacking_factor: float = data["stacking_factor"]
        self.curves: dict[str, list[list[float]]] = data["curves"]  # (H, B) of the solid steel, by part
        self.remanence: float = data["remanence"]
        self.recoil_permeability: float = data["recoil_permeability"]
        self.poles: int = data["poles"]
        self.layers: int = data["layers"]
        self.sides: list[list[list[int]]] = data["sides"]  # [slot][layer] is (phase, sign)
        self.turns: float = data["turns_per_coil"] / data["parallel_paths"]
        self.field_turns: int = data["field_turns"]
        self.field_coil_area: float = data["field_coil_area"]  # of one side; 0 without a winding on the rotor
        self.end_leakage: float = data["end_leakage"]
        self.conductor_area: float = data["conductor_area"]
        self.slots = len(self.sides)
        self.stator_magnets = any(region.kind == "magnet" for region in self.stator.regions)
        self.rotor_cells = round(math.pi / self.rotor.angle)
        self.outer_rotor = self.rotor.inner_radius > self.stator.inner_radius
        self.stator_face = self.stator.outer_radius if self.outer_rotor else self.stator.inner_radius
        self.rotor_face = self.rotor.inner_radius if self.outer_rotor else self.rotor.outer_radius
        self.gap = abs(self.stator_face - self.rotor_face)
        # The length that a mesh must resolve: beside a wide gap it is the slots that set it.
        self.feature = min(self.gap, self.stator.angle * self.stator_face / 6)

    def phasors(self) -> Iterator[tuple[complex, ...]]:
        """By slot and layer, the direction of the balanced current."""
        return (tuple(sign * cmath.rect(1, phase * math.tau / 3) for phase, sign in slot) for slot in self.sides)

    def repeats(self, shift: int, turn: float) -> bool:
        """Whether the winding `shift` slots further on carries the same currents, an electrical angle later."""
        phasors = list(self.phasors())
        return all(abs(far - near * cmath.rect(1, turn)) < 1e-9
                   for here, there in zip(phasors, phasors[shift:] + phasors[:shift]) for near, far in zip(here, there))

    def sector_sign(self, count: int) -> int:
        magnets = self.slots if self.stator_magnets else self.poles
        return -1 if magnets // count % 2 else 1

    def sectors(self) -> int:
        common = math.gcd(self.slots, self.rotor_cells)
        return max(count for count in range(1, common + 1) if common % count == 0
                   and self.repeats(self.slots // count, math.pi if self.sector_sign(count) < 0 else 0))

    def torque_period(self) -> float:
        """Electrical radians."""
        sixth = math.tau / 6
        if self.stator_magnets:  # the rotor must move on by whole slots, less whole teeth
            return math.tau * math.gcd(self.slots, self.rotor_cells) / self.slots \
                if self.layers == 2 and self.slots // math.gcd(self.slots, self.rotor_cells) <= 6 else math.tau
        return sixth if any(self.repeats(shift, sixth * step) for shift in range(self.slots) for step in (1, 2)) \
            else math.pi

    def phase_a_axis(self) -> float:
        """Where a north pole, or a tooth under stator magnets, gives phase A its most flux; mechanical radians."""
        total = sum(sign * (-1) ** (slot * self.stator_magnets)
                    * cmath.rect(1, math.pi * self.poles * (slot + 0.5) / self.slots)
                    for slot, sides in enumerate(self.sides) for phase, sign in sides if phase == 0)
        return cmath.phase(total / 1j) * 2 / self.poles
