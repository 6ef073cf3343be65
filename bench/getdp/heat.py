"""The thermal network's rise in slot and stator, against a 2D solution with the true slot shape and a meshed liner."""

import cmath
from dataclasses import replace
from typing import Any, Mapping

from .meshing import GetdpMesh, Sizing, mesh_cell, on_circle
from .programs import Machine, print_table, run_getdp
from .section import HalfCell, Region, Section, closed_edges

AIR_CONDUCTIVITY = 0.030  # W/(m K)
PLACES = ("slot mean", "slot hot spot", "teeth", "yoke")  # as heat.pro prints them
LIMIT = 0.10


def clipped(polygon: list[complex], normal: complex, reach: float) -> list[complex]:
    """The part of a convex polygon that lies no further than `reach` along `normal`."""
    kept = []
    for start, end in zip(polygon, polygon[1:] + polygon[:1]):
        here, there = ((point / normal).real - reach for point in (start, end))
        if here <= 0:
            kept.append(start)
        if here * there < 0:
            kept.append(start + here / (here - there) * (end - start))
    return kept


def inside_liner(cell: HalfCell, thickness: float) -> Region:
    """The liner is stretched around the wound area, which is convex or nearly so."""
    outlines = [region.polygon() for region in cell.regions if region.kind == "winding"]
    points = [point for outline in outlines for half in outline for point in (half, half.conjugate())]
    size = cell.outer_radius
    polygon = [0j, complex(size), complex(size, size), complex(0, size)]
    for outline in outlines:
        for start, end in zip(outline, outline[1:] + outline[:1]):
            for normal in (sign * 1j * (end - start) / abs(end - start) for sign in (1, -1)):
                polygon = clipped(polygon, normal, max((point / normal).real for point in points) - thickness)
    return Region("bundle", closed_edges([(corner, 0) for corner in polygon]))


def stator_mesh(section: Section, inputs: Any, refinement: float) -> tuple[GetdpMesh, dict[str, float]]:
    """The mesh, and the area of each of its groups."""
    cell = section.stator
    back = cell.inner_radius + cell.outer_radius - section.stator_face
    # Just clear of the slot's bottom, which it would otherwise touch.
    root = back + (0.995 if section.outer_rotor else -0.995) * inputs["yoke_depth"]
    turn = cmath.rect(1, cell.angle)
    yoke = Region("yoke", closed_edges([(root, 0), (back, cell.angle), (back * turn, 0), (root * turn, -cell.angle)]))
    cell = replace(cell, regions=(*cell.regions, yoke, inside_liner(cell, inputs["liner_thickness"])))
    half = mesh_cell(cell, Sizing(growth=0, largest=section.stator_face * cell.angle / (20 * refinement)))

    mesh = GetdpMesh()
    numbers = mesh.add_nodes(half.nodes)
    mesh.add_chain("Back", numbers[on_circle(half.nodes, back)])
    areas: dict[str, float] = {}
    for index, region in enumerate(cell.regions):
        group = {"steel": "Teeth", "winding": "Liner"}.get(region.kind, region.kind.title())
        mesh.add(group, numbers[half.triangles[half.regions == index]])
        areas[group] = areas.get(group, 0) + half.area(index)
    return mesh, areas


def bundle_conductivity(inputs: Any, slot_over_bundle: float) -> float:
    """Hashin and Shtrikman's bound for round conductors, as in the network."""
    metal, resin = inputs["metal_conductivity"], inputs["impregnation_conductivity"]
    contrast = inputs["fill_factor"] * slot_over_bundle * (metal - resin) / (metal + resin)
    return float(resin * (1 + contrast) / (1 - contrast))


def reference_rises(section: Section, inputs: Any, refinement: float) -> dict[str, dict[str, float]]:
    """K for one watt, by source and place."""
    mesh, areas = stator_mesh(section, inputs, refinement)
    length = 2 * section.slots * section.stack_length
    numbers = {"steel_conductivity": inputs["steel_conductivity"] * section.stacking_factor,
               "bundle_conductivity": bundle_conductivity(inputs, 1 + areas["Liner"] / areas["Bundle"]),
               "liner_conductivity": inputs["liner_conductivity"], "air_conductivity": AIR_CONDUCTIVITY,
               "contact_film": AIR_CONDUCTIVITY / inputs["contact_gap"], "slot_heat": 1 / (length * areas["Bundle"]),
               "iron_heat": 1 / (length * (areas["Teeth"] + areas["Yoke"])),
               **{f"{group.lower()}_area": area for group, area in areas.items()}}
    data = "\n".join([*(f"{name} = {value:.10g};" for name, value in numbers.items()),
                      "Group {", *mesh.group_definitions(), "DefineGroup[Air];", "}", ""])
    rows = run_getdp("heat.pro", data, mesh.text(), cached=True)
    return {source: dict(zip(PLACES, row)) for source, row in zip(("copper", "iron"), rows)}


def compare_heat(machines: Mapping[str, Machine]) -> bool:
    rows = []
    worst = drift = 0.0
    for name, machine in machines.items():
        section, inputs = Section(machine.ask("section")), machine.ask("heat")
        coarse, reference = (reference_rises(section, inputs, refinement) for refinement in (1, 2))
        for source, rises in reference.items():
            errors = {place: inputs["rises"][source][place] / rises[place] - 1 for place in PLACES}
            worst = max(worst, *(abs(error) for error in errors.values()))
            drift = max(drift, *(abs(coarse[source][place] / rises[place] - 1) for place in PLACES))
            rows.append([name, source, *(f"{1e3 * rises[place]:.1f} ({errors[place]:+.1%})" for place in PLACES)])
    print("Rise over the housing in GetDP [K/kW], and the network's error:\n")
    print_table(["machine", "heat in", *PLACES], rows)
    print(f"Worst error {worst:.1%} (limit {LIMIT:.0%}). Twice the element size moves GetDP by {drift:.2%} at most.\n")
    return worst <= LIMIT
