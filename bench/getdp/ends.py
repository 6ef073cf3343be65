"""What a radial machine's no-load flux linkage loses at the ends of the stack, against edge elements in GetDP."""

import cmath
import math
from dataclasses import replace
from typing import Any, Mapping

from .magnetics import reluctivity_table
from .meshing import GeoScript, contains
from .prisms import graded_heights, linked_flux, prism_mesh
from .programs import Machine, ProgramError, print_table
from .section import Edge, HalfCell, Region, Section

SHORT_STACK = 0.3  # of the machine's own length
LIMIT = 0.25


class HalfPole:
    """From a north pole's axis, which faces a tooth, to the q axis; and from the middle of the stack into the air."""

    def __init__(self, section: Section, length: float, with_ends: bool) -> None:
        self.section = section
        self.stack_end = length / 2
        self.with_ends = with_ends
        self.outlines = {cell: [(region, region.polygon()) for region in reversed(cell.regions)]
                         for cell in (section.stator, section.rotor)}
        self.regions_at: dict[complex, Region | None] = {}

    def region_at(self, point: complex) -> Region | None:
        cell: HalfCell = self.section.rotor
        if abs(point) > self.section.stator_face:
            cell = self.section.stator
            point = cmath.rect(abs(point), abs(math.remainder(cmath.phase(point) - cell.angle, 2 * cell.angle)))
        return next((region for region, polygon in self.outlines[cell] if contains(polygon, point)), None)

    def group_at(self, point: complex, height: float) -> str:
        if point not in self.regions_at:
            self.regions_at[point] = self.region_at(point)
        region = self.regions_at[point]
        if region is None or height > self.stack_end or region.kind not in ("steel", "magnet"):
            return "Air"
        if region.kind == "magnet":
            return "Spoke"
        return "StatorSheets" if abs(point) > self.section.stator_face else "RotorSheets"

    def is_floor_open(self) -> bool:
        return False

    def is_flux_tight(self, point: complex) -> bool:
        return cmath.phase(point) < (1 - 1e-6) * self.section.rotor.angle

    def plane_geometry(self, refinement: float) -> str:
        section = self.section
        script = GeoScript()
        angle = section.rotor.angle
        regions = list(section.rotor.regions)
        for half in range(round(angle / section.stator.angle)):
            turn = cmath.rect(1, (half + 1 - half % 2) * section.stator.angle)
            regions += [replace(region, edges=tuple(
                Edge(turn * edge.start, turn * edge.end, edge.sweep) if half % 2 else
                Edge(turn * edge.start.conjugate(), turn * edge.end.conjugate(), -edge.sweep)
                for edge in region.edges)) for region in section.stator.regions]
        inner, outer, side = section.rotor_face, section.stator_face, cmath.rect(1, angle)
        regions.append(Region("air", (Edge(inner, outer), Edge(outer, outer * side, angle),
                                      Edge(outer * side, inner * side), Edge(inner * side, inner, -angle))))
        surfaces = ", ".join(script.surface(region) for region in regions)
        size = f"({1000 * section.gap} + 0.2 * Fabs(Sqrt(x^2 + y^2) - {1000 * inner})) / {refinement}"
        return "\n".join([*script.lines, f"BooleanFragments {{ Surface{{{surfaces}}}; Delete; }} {{}}",
                          f'Field[1] = MathEval; Field[1].F = "{size}"; Background Field = 1;',
                          "Mesh.MeshSizeExtendFromBoundary = 0;", ""])

    def heights(self, refinement: float) -> list[float]:
        if not self.with_ends:
            return [0, self.stack_end]
        beyond = self.stack_end + 2 * self.section.rotor.angle * self.section.stator_face
        return graded_heights((0, self.stack_end, beyond), (self.stack_end,), self.section.gap, 1.5 * refinement)


def getdp_flux(described: Any, shape: HalfPole, refinement: float) -> tuple[float, int]:
    """The fundamental of the flux that the coils link, in any unit; and the number of prisms."""
    section = shape.section
    directions = [region.magnetization for region in section.rotor.regions if region.kind == "magnet"]
    if section.outer_rotor or section.centred_on_q or section.slots % section.poles or not directions or any(
            abs(direction - directions[0]) > 1e-6 or direction == 0 for direction in directions):
        raise ProgramError("this comparison needs whole slots in a pole, and an inner rotor with one layer of blocks")
    wound = [abs(point) for region in section.stator.regions if region.kind == "winding" for point in region.polygon()]
    values = {"spoke_angle": cmath.phase(directions[0]) + math.pi / 2, "remanence": section.remanence,
              "recoil": section.recoil_permeability, "stacking_factor": section.stacking_factor,
              "pole_pairs": section.poles / 2, "shoulder": min(wound), "bottom": max(wound),
              "stack_end": shape.stack_end, "overhang": described["end_overhang"]}
    tables = {part: reluctivity_table(section.curves[curve], section.stacking_factor)
              for part, curve in (("stator", "stator"), ("rotor", "rotor"), ("solid", "rotor"))}
    mesh, prisms = prism_mesh(shape, refinement)
    return linked_flux("ends.pro", values, tables, mesh), prisms


def compare_ends(machines: Mapping[str, Machine], refinement: float) -> bool:
    """The plane reference has the same triangles, so that their error cancels."""
    rows = []
    worst = 0.0
    for name, machine in machines.items():
        described = machine.ask("section")
        section = Section(described)
        plane, _ = getdp_flux(described, HalfPole(section, section.stack_length, False), refinement)
        for share in (1, SHORT_STACK):
            length = share * section.stack_length
            solid, prisms = getdp_flux(described, HalfPole(section, length, True), refinement)
            sized = replace(machine, settings=(*machine.settings, f"machine.stack_length={length} m",
                                               "machine.end_factor=1", "machine.end_factor=null"))
            without, with_ends = (sized.ask("analyze", currents=[[0, 0]], ends=ends)["points"][0]["flux"][0]
                                  for ends in (False, True))
            theirs, ours = 1 - solid / (share * plane), 1 - with_ends / without
            worst = max(worst, abs(ours / theirs - 1))
            rows.append([name, f"{1000 * length:.1f} mm", str(prisms), f"{theirs:.2%}", f"{ours:.2%}",
                         f"{ours / theirs - 1:+.0%}"])
    print_table(["machine", "stack", "prisms", "lost in GetDP", "lost in Fluxfront", "difference"], rows)
    return worst <= LIMIT
