"""The mesh of one sector of a machine. A third of the air gap goes with the stator, a third with the rotor, and GetDP
meshes the band between them anew at each position."""

import cmath
import math
from dataclasses import replace

import numpy as np

from .meshing import CellMesh, GetdpMesh, Indices, Sizing, mesh_cell, on_circle
from .section import HalfCell, Region, Section, closed_edges

TILT = 0.1  # rad, of the whole mesh: GetDP fails to mesh a band that ends on a coordinate axis


def with_air_layer(cell: HalfCell, face: float, band: float) -> HalfCell:
    turn = cmath.rect(1, cell.angle)
    layer = Region("gap", closed_edges([(face, 0), (band, cell.angle), (band * turn, 0), (face * turn, -cell.angle)]))
    return replace(cell, regions=(*cell.regions, layer))


def field_sizing(cell: HalfCell, band: float, size: float, feature: float) -> Sizing:
    """Every size is proportional to `size`, that in the band."""
    scale = size / feature
    corners = [edge.start for region in cell.regions[1:] for edge in region.edges]
    spots = [([edge.at(i / 8) for i in range(9)], 0.7 * scale * thickness) for edge, thickness in cell.details]
    return Sizing(growth=0.45 * scale, largest=0.15 * scale * (cell.outer_radius - cell.inner_radius),
                  circles=[(band, size)], spots=[*spots, *([(corners, 1.5 * size)] if corners else [])])


class Sector:
    """`band_sides` is the number of element sides in a whole turn of the band.

    With `solid_bars`, each region of winding in each slot is a group of its own. `periods` are those of the torque
    that the rotor turns through.
    """

    def __init__(self, section: Section, band_sides: float, solid_bars: bool = False, periods: int = 1) -> None:
        self.section = section
        self.solid_bars = solid_bars
        self.periods = periods
        self.count = section.sectors()
        self.mesh = GetdpMesh()
        self.magnetizations: dict[str, tuple[complex, int]] = {}  # by group: direction (0 if radial) and sign
        self.layer_areas = [0.0, 0.0]
        self.band_sides = band_sides
        self.unknowns = 0
        self.add_stator()
        self.add_rotor()

    def band_radius(self, face: float) -> float:
        return (face + self.section.stator_face + self.section.rotor_face) / 3

    def replicate(self, cell: HalfCell, face: float, first_centre: float) -> tuple[CellMesh, list[Indices], Indices]:
        """The half cell's mesh; its node numbers in each copy, of which the even ones are mirror images; and the nodes
        along the band. Groups the nodes on the far circle and on the two cuts."""
        band = self.band_radius(face)
        half = mesh_cell(with_air_layer(cell, face, band),
                         field_sizing(cell, band, math.tau * self.section.stator_face / self.band_sides,
                                      self.section.feature),
                         (band, max(1, round(self.band_sides * cell.angle / math.tau))))
        seams = [np.abs((half.nodes * cmath.rect(1, -angle)).imag) < 1e-8 for angle in (cell.angle, 0)]
        total = round(math.tau / cell.angle / self.count)
        copies: list[Indices] = []
        for copy in range(total):
            numbers = np.full(len(half.nodes), -1)
            if copy > 0:
                numbers[seams[copy % 2]] = copies[-1][seams[copy % 2]]
            if copy == total - 1 and self.count == 1:
                numbers[seams[0]] = copies[0][seams[0]]
            turn = cmath.rect(1, first_centre + 2 * cell.angle * (copy // 2))
            fresh = numbers < 0
            numbers[fresh] = self.mesh.add_nodes(turn * (half.nodes if copy % 2 else half.nodes.conj())[fresh])
            copies.append(numbers)

        far = on_circle(half.nodes, cell.inner_radius + cell.outer_radius - face)
        along_band = on_circle(half.nodes, band)
        fixed = np.unique([numbers[far] for numbers in copies])
        self.mesh.add("Fixed", fixed)
        cut = np.setdiff1d(np.flatnonzero(seams[0]), far)
        self.unknowns += len(np.unique(copies)) - len(fixed) - (len(cut) if self.count > 1 else 0)
        if self.count > 1:
            cut = cut if cell is self.section.stator else np.setdiff1d(cut, along_band)
            self.mesh.add("CutStart", copies[0][cut])
            self.mesh.add("CutEnd", copies[-1][cut])
        chain = [numbers[along_band if copy % 2 else along_band[::-1]][1:] for copy, numbers in enumerate(copies)]
        return half, copies, np.concatenate([copies[0][along_band[-1:]], *chain])

    def add_stator(self) -> None:
        section = self.section
        half, copies, band = self.replicate(section.stator, section.stator_face, TILT + section.stator.angle)
        self.mesh.add_chain("StatorBand", band)
        for copy, numbers in enumerate(copies):
            for index, region in enumerate([*section.stator.regions, Region("gap", ())]):
                group = "Stator" + region.kind.title()
                if region.kind == "winding":
                    second = region.layer == "second" or (region.layer == "by_side" and copy % 2 == 0)
                    layer = int(second and section.layers == 2)
                    phase, sign = section.sides[copy // 2][layer]
                    group = f"Coil_{phase}_{layer}_{'out' if sign > 0 else 'back'}"
                    group += f"_{copy // 2}_{index}" if self.solid_bars else ""
                    self.layer_areas[layer] += half.area(index) if copy < 2 else 0
                if region.kind == "magnet":
                    group += f"_{copy}_{index}"
                    direction = region.magnetization if copy % 2 else region.magnetization.conjugate()
                    turn = cmath.rect(1, TILT + section.stator.angle * (1 + copy // 2 * 2))
                    self.magnetizations[group] = (direction * turn, (-1) ** (copy // 2))
                self.mesh.add(group, numbers[half.triangles[half.regions == index]])

    def add_rotor(self) -> None:
        section = self.section
        cell = section.rotor
        first_centre = TILT + section.phase_a_axis() - (cell.angle if section.centred_on_q else 0)
        half, copies, band = self.replicate(cell, section.rotor_face, first_centre)
        for copy, numbers in enumerate(copies):
            pole, mirror_image = copy // 2, copy % 2 == 0
            for index, region in enumerate([*cell.regions, Region("gap", ())]):
                group = "Rotor" + region.kind.title()
                if region.kind == "winding":  # the current of a north pole comes out of the plane on its left
                    group = "FieldCoil_" + ("back" if (pole + mirror_image) % 2 else "out")
                if region.kind == "magnet":
                    group += f"_{copy}_{index}"
                    direction = region.magnetization.conjugate() if mirror_image else region.magnetization
                    self.magnetizations[group] = (direction * cmath.rect(1, first_centre + 2 * cell.angle * pole),
                                                  (-1) ** (pole + (mirror_image and section.centred_on_q)))
                self.mesh.add(group, numbers[half.triangles[half.regions == index]])
        self.close_rotor_band(band)

    def close_rotor_band(self, band: Indices) -> None:
        """The rotor's side of the band is a whole circle, on which the other sectors' nodes are linked to these."""
        points = np.array(self.mesh.nodes)[band[:-1]]
        circle = [band[:-1]]
        self.mesh.add("Image_0", band[:-1])
        for image in range(1, self.count):
            turned = points * cmath.rect(1, math.tau * image / self.count)
            circle.append(self.mesh.add_nodes(turned) if image > 1
                          else np.concatenate([band[-1:], self.mesh.add_nodes(turned[1:])]))
            self.mesh.add(f"Image_{image}", circle[-1])
        ring = np.concatenate(circle)
        sides = np.column_stack([ring, np.roll(ring, -1)])
        self.mesh.add("RotorBand", sides)
        # The linked nodes that come to face the stator as the rotor turns.
        travel = 2 * self.periods * self.section.torque_period() / self.section.poles
        margin = 4 * math.tau / len(ring)
        passes = (np.angle(np.array(self.mesh.nodes)[ring]) - TILT + travel + margin) % math.tau
        reached = (passes < math.tau / self.count + travel + 2 * margin) & ~np.isin(ring, band[1:-1])
        self.mesh.add("Reached", sides[reached])
