"""A quarter of a pole pair of a homopolar double-excitation machine, in prisms: from the middle of a north pole to that
of the next south pole, and from the middle of the stack to beyond an end shield."""

import cmath
import math
from collections import Counter
from typing import Mapping

from .programs import run_on_files

GROUPS = {"Air": 1, "StatorSheets": 2, "RotorSheets": 3, "Solid": 4, "Spoke": 5, "SideMagnet": 6, "Boundary": 7}
PRISM, TRIANGLE, QUADRANGLE = 6, 2, 3  # Gmsh's types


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
            south = "RotorSheets" if height < self.stack_end else "SideMagnet"
            return ("Solid" if along.imag < 0 else south) if in_pole else "Air"
        inner = self.foot if height < self.collector_end else self.sizes["rim_radius"]
        return "Solid" if abs(point) > inner else "Air"

    def group_at(self, point: complex, height: float) -> str:
        if height > self.shield_end:
            return "Air"
        return self.in_stator(point, height) if abs(point) > self.surface else self.in_rotor(point, height)

    def plane_geometry(self, refinement: float) -> str:
        """Every outline of any height, for Gmsh, in mm."""
        sizes, gap = self.sizes, self.sizes["air_gap"]
        shaft = sizes["inner_diameter"] / 2
        radii = sorted({round(radius, 9) for radius in (
            shaft, self.foot, sizes["rim_radius"], self.surface, self.surface + sizes["end_shield.gap"], self.bore,
            self.shoulder, self.bottom, self.back, self.outside)})
        lines = ['SetFactory("OpenCASCADE");', "parts() = {};"]

        def add_ring(name: str, inner: float, outer: float) -> None:
            end = cmath.rect(1000, 2 * self.spoke_angle)
            lines.append("p = newp; c = newl; loop = newll;")
            corners = [0j, complex(1000 * inner), complex(1000 * outer), outer * end, inner * end]
            lines.extend(f"Point(p + {i}) = {{{at.real}, {at.imag}, 0}};" for i, at in enumerate(corners))
            lines.append("Line(c) = {p + 1, p + 2}; Circle(c + 1) = {p + 2, p, p + 3}; Line(c + 2) = {p + 3, p + 4};")
            lines.append("Circle(c + 3) = {p + 4, p, p + 1}; loop = newll; Curve Loop(loop) = {c : c + 3};")
            lines.append(f"{name} = news; Plane Surface({name}) = {{loop}}; Delete {{ Point{{p}}; }}")

        def add_bar(start: float, end: float, width: float, angle: float, inner: float, outer: float) -> None:
            box = f"{1000 * start}, {-500 * width}, 0, {1000 * (end - start)}, {1000 * width}"
            lines.append(f"bar = news; Rectangle(bar) = {{{box}}};")
            lines.append(f"Rotate {{{{0, 0, 1}}, {{0, 0, 0}}, {angle}}} {{ Surface{{bar}}; }}")
            add_ring("ring", inner, outer)
            lines.append("parts() += BooleanIntersection { Surface{bar}; Delete; } { Surface{ring}; Delete; };")

        for inner, outer in zip(radii, radii[1:]):
            add_ring("ring", inner, outer)
            lines.append("parts() += ring;")
        slots = round(2 * self.spoke_angle / self.slot_pitch)
        for tooth in range(slots + 1):
            add_bar(0, self.outside, sizes["stator.tooth_width"], tooth * self.slot_pitch, self.shoulder, self.bottom)
        for slot in range(slots):
            add_bar(0, self.outside, sizes["slot.opening_width"], (slot + 0.5) * self.slot_pitch, self.bore,
                    self.shoulder)
        add_bar(self.heel, self.top, sizes["magnet.thickness"], self.spoke_angle, shaft, self.surface)
        add_bar(self.top, self.outside, sizes["rotor.opening_width"], self.spoke_angle, shaft, self.surface)
        lines.append("BooleanFragments { Surface{parts()}; Delete; } {}")
        size = f"({1500 * gap} + 0.3 * Fabs(Sqrt(x^2 + y^2) - {1000 * self.bore})) / {refinement}"
        lines.append(
            f'Field[1] = MathEval; Field[1].F = "Min({size}, {40 * self.bore / refinement})"; Background Field = 1;')
        lines.append("Mesh.MeshSizeExtendFromBoundary = 0;")
        return "\n".join(lines) + "\n"

    def heights(self, refinement: float) -> list[float]:
        """Closer beside the edges of the two gaps."""
        edges = (self.stack_end, self.shield_start, self.shield_end)
        breaks = sorted({0, *edges, self.collector_start, self.collector_end, self.coil_start, self.coil_end,
                         self.shield_end + self.sizes["end_space"] / 2})
        heights = [0.0]
        for start, end in zip(breaks, breaks[1:]):
            samples = [start + (end - start) * (i + 0.5) / 200 for i in range(200)]
            density = [
                refinement / (2 * self.sizes["air_gap"] + 1.2 * min(abs(z - edge) for edge in edges)) for z in samples
            ]
            layers = max(1, round(sum(density) * (end - start) / 200))
            passed, made = 0.0, 1
            for z, one in zip(samples, density):
                passed += one
                if made < layers and passed >= sum(density) * made / layers:
                    heights.append(z)
                    made += 1
            heights.append(end)
        return heights


def plane_mesh(geometry: str) -> tuple[dict[int, complex], list[tuple[int, int, int]]]:
    """Nodes [m], and anticlockwise triangles."""
    command = ["gmsh", "plane.geo", "-2", "-format", "msh22", "-o", "plane.msh", "-v", "1"]
    text = run_on_files(command, {"plane.geo": geometry}, "plane.msh", True)

    def rows(section: str) -> list[list[str]]:
        return [line.split() for line in text.split(f"${section}\n")[1].split("$End")[0].splitlines()[1:]]

    nodes = {int(row[0]): complex(float(row[1]), float(row[2])) / 1000 for row in rows("Nodes")}
    triangles = []
    for row in rows("Elements"):
        if int(row[1]) == TRIANGLE:
            a, b, c = map(int, row[-3:])
            turn = ((nodes[b] - nodes[a]).conjugate() * (nodes[c] - nodes[a])).imag
            triangles.append((a, b, c) if turn > 0 else (a, c, b))
    return nodes, triangles


def prism_mesh(shape: HybridShape, refinement: float) -> tuple[str, int]:
    """In Gmsh's format 2.2, and the number of prisms."""
    nodes, triangles = plane_mesh(shape.plane_geometry(refinement))
    heights = shape.heights(refinement)
    stride = max(nodes)
    sides = Counter(tuple(sorted(pair)) for a, b, c in triangles for pair in ((a, b), (b, c), (c, a)))
    elements: list[tuple[int, str, list[int]]] = []
    for layer, (low, high) in enumerate(zip(heights, heights[1:])):
        below, above = layer * stride, (layer + 1) * stride
        for triangle in triangles:
            group = shape.group_at(sum(nodes[node] for node in triangle) / 3, (low + high) / 2)
            elements.append((PRISM, group, [node + level for level in (below, above) for node in triangle]))
        elements += [(QUADRANGLE, "Boundary", [a + below, b + below, b + above, a + above])
                     for (a, b), count in sides.items() if count == 1]
    elements += [(TRIANGLE, "Boundary", [node + level for node in triangle])
                 for level in (0, (len(heights) - 1) * stride) for triangle in triangles]
    lines = ["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", str(len(nodes) * len(heights))]
    lines += [f"{node + level * stride} {at.real:.12g} {at.imag:.12g} {z:.12g}"
              for level, z in enumerate(heights) for node, at in nodes.items()]
    lines += ["$EndNodes", "$Elements", str(len(elements))]
    lines += [f"{number} {kind} 2 {GROUPS[group]} {GROUPS[group]} {' '.join(map(str, corners))}"
              for number, (kind, group, corners) in enumerate(elements, 1)]
    return "\n".join([*lines, "$EndElements", ""]), len(triangles) * (len(heights) - 1)
