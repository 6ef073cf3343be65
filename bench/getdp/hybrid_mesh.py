"""A quarter of a pole pair of a homopolar double-excitation machine, in prisms: from the middle of a north pole to that
of the next south pole, and from the middle of the stack to beyond an end shield."""

import cmath
import math
from typing import Mapping

from .prisms import PlaneDrawing, graded_heights


class HybridShape:
    """SI, from the keys of the machine."""

    def __init__(self, sizes: Mapping[str, float]) -> None:
        self.sizes = sizes
        self.bore = sizes["bore_diameter"] / 2
        self.surface = self.bore - sizes["air_gap"]
        self.back = sizes["outer_diameter"] / 2
        self.outside = self.back + sizes["outer_yoke.thickness"]
        self.shoulder = self.bore + sizes["slot.tip_depth"]
        self.bottom = self.back - sizes["stator.yoke_depth"]
        self.top = self.surface - sizes["rotor.tip_depth"]
        self.heel = self.top - sizes["magnet.width"]
        self.foot = math.hypot(self.heel, sizes["magnet.thickness"] / 2)
        self.slot_pitch = 2 * math.pi / sizes["slots"]
        self.spoke_angle = math.pi / sizes["poles"]
        self.stack_end = sizes["stack_length"] / 2
        self.collector_start = self.stack_end + sizes["side_magnet.thickness"]
        self.collector_end = self.collector_start + sizes["collector.thickness"]
        self.shield_start = self.stack_end + sizes["end_space"]
        self.shield_end = self.shield_start + sizes["end_shield.thickness"]
        self.coil_start = self.stack_end + sizes["field.clearance"]
        self.coil_end = self.shield_start - sizes["field.clearance"]

    def in_stator(self, point: complex, height: float) -> str:
        radius, sizes = abs(point), self.sizes
        if radius > self.back or (height > self.shield_start and radius > self.surface + sizes["end_shield.gap"]):
            return "Solid"
        off_tooth = abs(math.remainder(cmath.phase(point), self.slot_pitch))
        in_tooth = radius * math.sin(off_tooth) < sizes["stator.tooth_width"] / 2
        off_slot = self.slot_pitch / 2 - off_tooth
        in_tip = radius < self.shoulder and radius * math.sin(off_slot) > sizes["slot.opening_width"] / 2
        in_core = radius > self.bottom or in_tooth or in_tip
        return "StatorSheets" if in_core and radius > self.bore and height < self.stack_end else "Air"

    def in_rotor(self, point: complex, height: float) -> str:
        along = point * cmath.rect(1, -self.spoke_angle)
        in_spoke = abs(along.imag) < self.sizes["magnet.thickness"] / 2 and along.real < self.top
        in_pole = abs(point) > self.foot and not in_spoke and abs(along.imag) > self.sizes["rotor.opening_width"] / 2
        if height < self.stack_end and in_spoke and along.real > self.heel:
            return "Spoke"
        if height < self.collector_start:
            south = "RotorSheets" if height < self.stack_end else "AxialMagnet"
            return ("Solid" if along.imag < 0 else south) if in_pole else "Air"
        inner = self.foot if height < self.collector_end else self.sizes["rim_radius"]
        return "Solid" if abs(point) > inner else "Air"

    def group_at(self, point: complex, height: float) -> str:
        if height > self.shield_end:
            return "Air"
        return self.in_stator(point, height) if abs(point) > self.surface else self.in_rotor(point, height)

    def is_floor_open(self) -> bool:
        return False

    def is_flux_tight(self, point: complex) -> bool:
        return True

    def plane_geometry(self, refinement: float) -> str:
        sizes = self.sizes
        shaft = sizes["inner_diameter"] / 2
        plane = PlaneDrawing(2 * self.spoke_angle, (
            shaft, self.foot, sizes["rim_radius"], self.surface, self.surface + sizes["end_shield.gap"], self.bore,
            self.shoulder, self.bottom, self.back, self.outside))
        slots = round(2 * self.spoke_angle / self.slot_pitch)
        for tooth in range(slots + 1):
            plane.add_bar(0, self.outside, sizes["stator.tooth_width"], tooth * self.slot_pitch, self.shoulder,
                          self.bottom)
        for slot in range(slots):
            plane.add_bar(0, self.outside, sizes["slot.opening_width"], (slot + 0.5) * self.slot_pitch, self.bore,
                          self.shoulder)
        plane.add_bar(self.heel, self.top, sizes["magnet.thickness"], self.spoke_angle, shaft, self.surface)
        plane.add_bar(self.top, self.outside, sizes["rotor.opening_width"], self.spoke_angle, shaft, self.surface)
        size = f"({1500 * sizes['air_gap']} + 0.3 * Fabs(Sqrt(x^2 + y^2) - {1000 * self.bore})) / {refinement}"
        return plane.text(f"Min({size}, {40 * self.bore / refinement})")

    def heights(self, refinement: float) -> list[float]:
        edges = (self.stack_end, self.shield_start, self.shield_end)
        breaks = (0, *edges, self.collector_start, self.collector_end, self.coil_start, self.coil_end,
                  self.shield_end + self.sizes["end_space"] / 2)
        return graded_heights(breaks, edges, 2 * self.sizes["air_gap"], refinement)
