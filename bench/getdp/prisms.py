"""A sector of a machine in three dimensions: one plane mesh, drawn out into layers of prisms, and solved by GetDP."""

import cmath
from collections import Counter
from typing import Iterable, Mapping, Protocol, Sequence

from .programs import PACKAGE, ProgramError, run_on_files

GROUPS = {"Air": 1, "StatorSheets": 2, "RotorSheets": 3, "Solid": 4, "Spoke": 5, "AxialMagnet": 6, "Boundary": 7}
PRISM, TRIANGLE, QUADRANGLE = 6, 2, 3  # Gmsh's types


class Sector(Protocol):
    """SI."""

    def plane_geometry(self, refinement: float) -> str:
        """Every outline of any height, for Gmsh."""

    def heights(self, refinement: float) -> list[float]:
        """Of the layers' faces, rising."""

    def group_at(self, point: complex, height: float) -> str:
        """A key of GROUPS."""

    def is_floor_open(self) -> bool:
        """Whether the flux meets the lowest face at right angles."""

    def is_flux_tight(self, point: complex) -> bool:
        """Of a point on the sides. Elsewhere, the flux meets them at right angles."""


class PlaneDrawing:
    """Outlines within a sector that starts on +x. It takes metres, and gives Gmsh millimetres."""

    def __init__(self, angle: float, radii: Iterable[float]) -> None:
        self.angle = angle
        self.lines = ['SetFactory("OpenCASCADE");', "parts() = {};"]
        rising = sorted({round(radius, 9) for radius in radii})
        for inner, outer in zip(rising, rising[1:]):
            self.add_ring(inner, outer, angle)

    def _draw_ring(self, inner: float, outer: float, angle: float) -> None:
        end = cmath.rect(1000, angle)
        corners = [0j, complex(1000 * inner), complex(1000 * outer), outer * end, inner * end]
        self.lines += ["p = newp; c = newl;",
                       *(f"Point(p + {i}) = {{{at.real}, {at.imag}, 0}};" for i, at in enumerate(corners)),
                       "Line(c) = {p + 1, p + 2}; Circle(c + 1) = {p + 2, p, p + 3}; Line(c + 2) = {p + 3, p + 4};",
                       "Circle(c + 3) = {p + 4, p, p + 1}; loop = newll; Curve Loop(loop) = {c : c + 3};",
                       "ring = news; Plane Surface(ring) = {loop}; Delete { Point{p}; }"]

    def add_ring(self, inner: float, outer: float, angle: float) -> None:
        self._draw_ring(inner, outer, angle)
        self.lines.append("parts() += ring;")

    def add_bar(self, start: float, end: float, width: float, angle: float, inner: float, outer: float) -> None:
        """The part between two radii of a rectangle that lies along an angle."""
        box = f"{1000 * start}, {-500 * width}, 0, {1000 * (end - start)}, {1000 * width}"
        self.lines.append(f"bar = news; Rectangle(bar) = {{{box}}};")
        self.lines.append(f"Rotate {{{{0, 0, 1}}, {{0, 0, 0}}, {angle}}} {{ Surface{{bar}}; }}")
        self._draw_ring(inner, outer, self.angle)
        self.lines.append("parts() += BooleanIntersection { Surface{bar}; Delete; } { Surface{ring}; Delete; };")

    def text(self, size: str) -> str:
        """With the triangles' size [mm] as a formula in x and y."""
        return "\n".join([*self.lines, "BooleanFragments { Surface{parts()}; Delete; } {}",
                          f'Field[1] = MathEval; Field[1].F = "{size}"; Background Field = 1;',
                          "Mesh.MeshSizeExtendFromBoundary = 0;", ""])


def graded_heights(breaks: Iterable[float], edges: Sequence[float], thinnest: float, refinement: float) -> list[float]:
    """Layers between the breaks, which grow away from the edges."""
    rising = sorted(set(breaks))
    heights = [rising[0]]
    for start, end in zip(rising, rising[1:]):
        samples = [start + (end - start) * (i + 0.5) / 200 for i in range(200)]
        density = [refinement / (thinnest + 1.2 * min(abs(z - edge) for edge in edges)) for z in samples]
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


def prism_mesh(shape: Sector, refinement: float) -> tuple[str, int]:
    """In Gmsh's format 2.2, and the number of prisms."""
    nodes, triangles = plane_mesh(shape.plane_geometry(refinement))
    heights = shape.heights(refinement)
    stride = max(nodes)
    sides = Counter(tuple(sorted(pair)) for a, b, c in triangles for pair in ((a, b), (b, c), (c, a)))
    tight = [(a, b) for (a, b), count in sides.items() if count == 1 and shape.is_flux_tight((nodes[a] + nodes[b]) / 2)]
    elements: list[tuple[int, str, list[int]]] = []
    for layer, (low, high) in enumerate(zip(heights, heights[1:])):
        below, above = layer * stride, (layer + 1) * stride
        for triangle in triangles:
            group = shape.group_at(sum(nodes[node] for node in triangle) / 3, (low + high) / 2)
            elements.append((PRISM, group, [node + level for level in (below, above) for node in triangle]))
        elements += [(QUADRANGLE, "Boundary", [a + below, b + below, b + above, a + above]) for a, b in tight]
    top = (len(heights) - 1) * stride
    elements += [(TRIANGLE, "Boundary", [node + level for node in triangle])
                 for level in ([top] if shape.is_floor_open() else [0, top]) for triangle in triangles]
    lines = ["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", str(len(nodes) * len(heights))]
    lines += [f"{node + level * stride} {at.real:.12g} {at.imag:.12g} {z:.12g}"
              for level, z in enumerate(heights) for node, at in nodes.items()]
    lines += ["$EndNodes", "$Elements", str(len(elements))]
    lines += [f"{number} {kind} 2 {GROUPS[group]} {GROUPS[group]} {' '.join(map(str, corners))}"
              for number, (kind, group, corners) in enumerate(elements, 1)]
    return "\n".join([*lines, "$EndElements", ""]), len(triangles) * (len(heights) - 1)


def linked_flux(functions: str, values: Mapping[str, float], tables: Mapping[str, str], mesh: str) -> float:
    """The integral of `linked` times the flux density. `functions` names the machine's own part of prisms.pro."""
    data = [f"{name} = {value:.12g};" for name, value in values.items()]
    data += [f"{part}_table() = {table};" for part, table in tables.items()]
    data += ["Group {", *(f"{name} = Region[{number}];" for name, number in GROUPS.items()), "}", ""]
    files = {"problem.pro": (PACKAGE / "prisms.pro").read_text(), "machine.pro": (PACKAGE / functions).read_text(),
             "data.pro": "\n".join(data), "problem.msh": mesh}
    command = ["getdp", "problem.pro", "-solve", "Run", "-v", "1", "-pc_type", "cholesky",
               "-pc_factor_mat_solver_type", "mumps"]
    flux, change = map(float, run_on_files(command, files, "result.txt", True).split())
    if not change < 1e-3:
        raise ProgramError("GetDP's 3D solution has not converged")
    return flux
