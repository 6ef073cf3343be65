"""Meshes a half cell with Gmsh, and writes meshes for GetDP."""

import math
from dataclasses import dataclass, field
from typing import Sequence

import numpy as np
import numpy.typing as npt

from .programs import run_on_files
from .section import Edge, HalfCell, Region

Points = npt.NDArray[np.complex128]
Indices = npt.NDArray[np.int64]
MM = 1e3  # Gmsh's geometry kernel has absolute tolerances that suit millimetres


@dataclass(frozen=True)
class Sizing:
    """An element's size [m] is the least of `size + growth * distance` over all sources."""

    growth: float
    largest: float
    circles: Sequence[tuple[float, float]] = ()  # (radius, size)
    spots: Sequence[tuple[Sequence[complex], float]] = ()  # (points, size)


@dataclass(frozen=True)
class CellMesh:
    nodes: Points
    triangles: Indices
    regions: Indices  # by triangle, the index into the cell's regions

    def area(self, region: int) -> float:
        a, b, c = self.nodes[self.triangles[self.regions == region]].T
        return float(np.abs(((b - a).conj() * (c - a)).imag).sum() / 2)


class GeoScript:
    def __init__(self) -> None:
        self.lines = ['SetFactory("OpenCASCADE");', "Geometry.ToleranceBoolean = 1e-4;"]

    def add(self, entity: str, members: Sequence[object]) -> str:
        """The name of a variable that holds the new entity's tag."""
        tag = f"tag{len(self.lines)}"
        free = "newp" if entity == "Point" else "newreg"
        self.lines.append(f"{tag} = {free}; {entity}({tag}) = {{{', '.join(map(str, members))}}};")
        return tag

    def point(self, at: complex) -> str:
        return self.add("Point", [round(at.real * MM, 9), round(at.imag * MM, 9), 0])

    def surface(self, region: Region) -> str:
        # Gmsh's arcs must be under half a turn.
        edges = [Edge(edge.at(i / count), edge.at((i + 1) / count), edge.sweep / count)
                 for edge in region.edges for count in [1 + int(abs(edge.sweep) / 2)] for i in range(count)]
        corners = [self.point(edge.start) for edge in edges]
        curves = [self.add("Circle", [start, self.point(edge.centre), end]) if edge.sweep
                  else self.add("Line", [start, end])
                  for edge, start, end in zip(edges, corners, corners[1:] + corners[:1])]
        return self.add("Plane Surface", [self.add("Curve Loop", curves)])

    def set_sizes(self, sizing: Sizing) -> None:
        formulas = [f"{size * MM:.6g} + {sizing.growth:.6g} * Abs(Sqrt(x * x + y * y) - {radius * MM:.6f})"
                    for radius, size in sizing.circles]
        for number, (points, size) in enumerate(sizing.spots, 1):
            tags = ", ".join(self.point(at) for at in points)
            self.lines.append(f"Field[{number}] = Distance; Field[{number}].PointsList = {{{tags}}};")
            formulas.append(f"{size * MM:.6g} + {sizing.growth:.6g} * F{number}")
        first = len(sizing.spots) + 1
        last = first + len(formulas)
        for number, formula in enumerate([*formulas, f"{sizing.largest * MM:.6g}"], first):
            self.lines.append(f'Field[{number}] = MathEval; Field[{number}].F = "{formula}";')
        self.lines += [f"Field[{last + 1}] = Min; Field[{last + 1}].FieldsList = {{{first}:{last}}};",
                       f"Background Field = {last + 1};", "Mesh.MeshSizeExtendFromBoundary = 0;",
                       "Mesh.MeshSizeFromPoints = 0;", "Mesh.LcIntegrationPrecision = 1e-4;"]


def contains(polygon: list[complex], point: complex) -> bool:
    rays = np.array(polygon) - point
    return bool(abs(np.angle(np.roll(rays, -1) / rays).sum()) > math.pi)


def read_mesh(text: str, regions: Sequence[Region]) -> CellMesh:
    def rows(name: str) -> list[list[str]]:
        return [line.split() for line in text.split(f"${name}\n")[1].split("$End")[0].splitlines()[1:]]

    places = {int(row[0]): complex(float(row[1]), float(row[2])) / MM for row in rows("Nodes")}
    table = np.array([row[-4:] for row in rows("Elements") if row[1] == "2"], dtype=np.int64)  # surface, three nodes
    used, corners = np.unique(table[:, 1:], return_inverse=True)
    mesh = CellMesh(np.array([places[tag] for tag in used]), corners.reshape(-1, 3), np.zeros(len(table), np.int64))
    for surface in np.unique(table[:, 0]):
        members = table[:, 0] == surface
        a, b, c = mesh.nodes[mesh.triangles[members]].T
        inside = ((a + b + c) / 3)[np.argmax(np.abs(((b - a).conj() * (c - a)).imag))]
        mesh.regions[members] = max(i for i, region in enumerate(regions) if contains(region.polygon(), inside))
    return mesh


def mesh_cell(cell: HalfCell, sizing: Sizing, even_circle: tuple[float, int] | None = None) -> CellMesh:
    """`even_circle` is the radius of one of the cell's two circles, and the number of equal sides to give it."""
    script = GeoScript()
    surfaces = ", ".join(script.surface(region) for region in cell.regions)
    script.lines.append(f"BooleanFragments{{ Surface{{{surfaces}}}; Delete; }}{{ }}")
    if even_circle:
        radius, sides = even_circle
        script.lines.append(f"""
            curves() = Curve{{:}};
            For i In {{0 : #curves() - 1}}
              ends() = PointsOf{{ Curve{{curves(i)}}; }};
              a() = Point{{ends(0)}};
              b() = Point{{ends(1)}};
              If (Abs(Hypot(a(0), a(1)) - {radius * MM:.9f}) + Abs(Hypot(b(0), b(1)) - {radius * MM:.9f}) < 1e-5)
                Transfinite Curve{{curves(i)}} = {sides + 1};
              EndIf
            EndFor""")
    script.set_sizes(sizing)
    command = ["gmsh", "-2", "-format", "msh2", "-v", "1", "cell.geo"]
    text = run_on_files(command, {"cell.geo": "\n".join(script.lines) + "\n"}, "cell.msh", cached=True)
    return read_mesh(text, cell.regions)


@dataclass
class GetdpMesh:
    """Nodes, and points, lines and triangles in named groups."""

    nodes: list[complex] = field(default_factory=list)
    groups: dict[str, list[list[int]]] = field(default_factory=dict)

    def add_nodes(self, points: Points) -> Indices:
        self.nodes.extend(points)
        return np.arange(len(self.nodes) - len(points), len(self.nodes))

    def add(self, group: str, elements: Indices) -> None:
        """A flat array is a list of points."""
        self.groups.setdefault(group, []).extend((elements[:, None] if elements.ndim == 1 else elements).tolist())

    def add_chain(self, group: str, nodes: Indices) -> None:
        self.add(group, np.column_stack([nodes[:-1], nodes[1:]]))

    def union(self, prefix: str) -> str:
        return f"Region[{{{', '.join(name for name in self.groups if name.startswith(prefix))}}}]"

    def group_definitions(self) -> list[str]:
        return [f"{name} = Region[{tag}];" for tag, name in enumerate(self.groups, 1)]

    def text(self) -> str:
        gmsh_types = {1: 15, 2: 1, 3: 2}
        elements = [f"{gmsh_types[len(element)]} 2 {tag} {tag} {' '.join(str(node + 1) for node in element)}"
                    for tag, members in enumerate(self.groups.values(), 1) for element in members]
        return "\n".join(["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", str(len(self.nodes)),
                          *(f"{i} {at.real:.13f} {at.imag:.13f} 0" for i, at in enumerate(self.nodes, 1)),
                          "$EndNodes", "$Elements", str(len(elements)),
                          *(f"{i} {element}" for i, element in enumerate(elements, 1)), "$EndElements", ""])


def on_circle(nodes: Points, radius: float) -> Indices:
    """Anticlockwise."""
    found = np.flatnonzero(np.abs(np.abs(nodes) - radius) < 1e-8)
    return found[np.argsort(np.angle(nodes[found]))]
