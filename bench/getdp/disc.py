"""The no-load linkage of a disc machine, by each of its solvers, against edge elements in GetDP."""

from dataclasses import replace
from typing import Any, Mapping

from .disc_mesh import DiscShape
from .magnetics import reluctivity_table
from .prisms import linked_flux, prism_mesh
from .programs import Machine, ProgramError, print_table

DENSITIES = (0.7, 1, 1.5, 2)
SOLVERS: dict[str, tuple[str, list[str]]] = {
    "network": ("machine.solver=network", ["fine"]),
    "corrected slices": ("machine.edge_correction=true", ["standard", "fine"]),
    "plain slices": ("machine.edge_correction=false", [])}
LIMIT = 0.03


def getdp_linkage(machine: Any, mesh: str) -> float:
    """Wb, of the phase on whose axis the north pole lies."""
    sizes = machine["sizes"]
    shape = DiscShape(sizes)
    derived = {name: getattr(shape, name) for name in ("spoke_angle", "slot_pitch", "belt", "shoulder", "bottom")}
    tape = reluctivity_table(machine["curves"]["stator"], sizes["stacking_factor"])
    tables = {"stator": tape, "rotor": tape, "solid": reluctivity_table(machine["curves"]["rotor"], 1)}
    in_sector = linked_flux("disc.pro", sizes | derived, tables, mesh)
    return float(2 * sizes["poles"] * sizes["gaps"] * sizes["path_turns"] * in_sector)


def compare_disc(machines: Mapping[str, Machine], refinements: list[float]) -> bool:
    """The last refinement is the reference. The limit holds for the fidelities that SOLVERS names."""
    agrees = True
    for name, machine in machines.items():
        described = machine.ask("disc", densities=DENSITIES)
        sizes = described["sizes"]
        if sizes["layers"] != 1 or sizes["slots"] not in (3 * sizes["poles"], 6 * sizes["poles"]) or sizes["blocks"]:
            raise ProgramError("this comparison needs sector magnets, and one layer in 3 or 6 slots for each pole")
        rows, reference = [], 0.0
        for refinement in refinements:
            mesh, prisms = prism_mesh(DiscShape(sizes), refinement)
            reference = getdp_linkage(described, mesh)
            rows.append([f"GetDP, {prisms} prisms", f"{1000 * reference:.2f}", ""])
        ours = {f"network of density {density}, {nodes} nodes": linkage
                for density, (nodes, linkage) in zip(DENSITIES, described["refined"])}
        for solver, (setting, checked) in SOLVERS.items():
            for fidelity in ("fast", "standard", "fine"):
                with_solver = replace(machine, settings=(*machine.settings, setting))
                linkage = ours[f"{solver}, {fidelity}"] = with_solver.ask("disc", fidelity, densities=[])["linkage"]
                agrees &= fidelity not in checked or abs(linkage / reference - 1) <= LIMIT
        rows += [[label, f"{1000 * linkage:.2f}", f"{100 * (linkage / reference - 1):+.1f} %"]
                 for label, linkage in ours.items()]
        print_table([name, "linkage [mWb]", "difference"], rows)
    return agrees
