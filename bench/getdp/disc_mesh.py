"""Half a pole of one gap of a disc machine, from the middle of a north pole. Heights rise from the rotor's face."""

import cmath
import math
from typing import Any, Mapping

from .prisms import PlaneDrawing, graded_heights


class DiscShape:
    """SI, from the probe's sizes."""

    def __init__(self, sizes: Mapping[str, Any]) -> None:
        self.sizes = sizes
        self.inner: float = sizes["inner"]
        self.outer: float = sizes["outer"]
        self.gap: float = sizes["air_gap"]
        self.spoke_angle: float = math.pi / sizes["poles"]
        self.slot_pitch: float = 2 * math.pi / sizes["slots"]
        self.belt: float = sizes["slots"] / sizes["poles"] / 3
        self.shoulder: float = self.gap + sizes["tip_depth"]
        self.bottom: float = self.shoulder + sizes["wound_depth"]
        self.back: float = self.bottom + sizes["yoke_depth"]
        self.reach = 1.5 * self.spoke_angle * (self.inner + self.outer)

    def group_at(self, point: complex, height: float) -> str:
        sizes, radius = self.sizes, abs(point)
        if not sizes["spokes"] and 0 < -height - sizes["height"] < sizes["disc"]:
            return "Solid" if radius < self.outer else "Air"
        if not self.inner < radius < self.outer:
            return "Air"
        if -sizes["height"] < height < 0:
            on_pole = cmath.phase(point) < sizes["pole_arc"] * self.spoke_angle
            if sizes["spokes"]:
                return "Solid" if on_pole else "Spoke"
            return "AxialMagnet" if on_pole else "Air"
        off_slot = radius * math.sin(abs(math.remainder(cmath.phase(point) - self.slot_pitch / 2, self.slot_pitch)))
        width = sizes["opening_width" if height < self.shoulder else "slot_width"]
        in_core = self.gap < height < self.back and (height > self.bottom or off_slot > width / 2)
        return "StatorSheets" if in_core else "Air"

    def is_floor_open(self) -> bool:
        return bool(self.sizes["flux_through"])

    def is_flux_tight(self, point: complex) -> bool:
        return cmath.phase(point) < (1 - 1e-6) * self.spoke_angle

    def plane_geometry(self, refinement: float) -> str:
        sizes = self.sizes
        plane = PlaneDrawing(self.spoke_angle, (sizes["shaft"], self.inner, self.outer, self.outer + self.reach))
        plane.add_ring(self.inner, self.outer, sizes["pole_arc"] * self.spoke_angle)
        for slot in range(math.ceil(1.5 * self.belt)):
            for width in sorted({sizes["slot_width"], sizes["opening_width"]}):
                plane.add_bar(0, 2 * self.outer, width, (slot + 0.5) * self.slot_pitch, self.inner, self.outer)
        middle, half_length = 500 * (self.inner + self.outer), 500 * (self.outer - self.inner)
        beyond = f"Max(0, Fabs(Sqrt(x^2 + y^2) - {middle}) - {half_length})"
        return plane.text(f"({500 * sizes['opening_width']} + 0.5 * {beyond}) / {refinement}")

    def heights(self, refinement: float) -> list[float]:
        heel = -self.sizes["height"]
        behind = heel - self.sizes["disc"]
        lowest = behind if self.sizes["mirrored_rotor"] else behind - self.reach
        highest = self.back if self.sizes["mirrored_stator"] else self.back + self.reach
        breaks = (lowest, behind, heel, 0, self.gap, self.shoulder, self.bottom, self.back, highest)
        return graded_heights(breaks, (heel, 0, self.gap), self.gap, refinement)
