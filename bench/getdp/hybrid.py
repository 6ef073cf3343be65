"""The 3D network of a double-excitation machine against edge elements in GetDP, at no load."""

from typing import Any, Mapping

from .hybrid_mesh import HybridShape
from .magnetics import reluctivity_table
from .prisms import linked_flux, prism_mesh
from .programs import Machine, ProgramError, print_table

FIELD_CURRENTS = (-3.0, 0.0, 3.0)  # A
FIDELITIES = ("fast", "standard", "fine")
LIMIT = 0.03


def getdp_linkage(machine: Any, mesh: str, current: float) -> float:
    """Wb, of the phase on whose axis the north pole lies."""
    sizes = machine["sizes"]
    shape = HybridShape(sizes)
    values = {name: getattr(shape, name) for name in
              ("spoke_angle", "shoulder", "bottom", "stack_end", "coil_start", "coil_end")}
    values |= {name: sizes[name] for name in ("remanence", "recoil", "stacking_factor")}
    values |= {"coil_outer": shape.back, "coil_inner": shape.back - sizes["field.height"],
               "turns": sizes["field.turns"], "current": current}
    tables = {part: reluctivity_table(curve, 1 if part == "solid" else sizes["stacking_factor"])
              for part, curve in machine["curves"].items()}
    flux = linked_flux("hybrid.pro", values, tables, mesh)
    # A pole pair is four such parts. Half of a coil's turns lie to either side of its flux.
    return float(2 * sizes["poles"] * flux * sizes["winding.turns_per_coil"] / 2 / sizes["winding.parallel_paths"])


def compare_hybrid(machines: Mapping[str, Machine], refinements: list[float]) -> bool:
    """The last refinement is the reference."""
    agrees = True
    for name, machine in machines.items():
        ours = {fidelity: machine.ask("hybrid", fidelity, field_currents=FIELD_CURRENTS) for fidelity in FIDELITIES}
        described = ours["fast"]
        sizes = described["sizes"]
        if described["excitation"] != "homopolar" or sizes["slots"] != 3 * sizes["poles"] or sizes.get(
                "winding.layers", 1) != 1:
            raise ProgramError(
                "this comparison needs a homopolar machine with one layer, and one slot per pole and phase")
        rows, reference = [], []
        for refinement in refinements:
            mesh, prisms = prism_mesh(HybridShape(sizes), refinement)
            reference = [getdp_linkage(described, mesh, current) for current in FIELD_CURRENTS]
            rows.append([f"GetDP, {prisms} prisms", *(f"{1000 * linkage:.2f}" for linkage in reference)])
        for fidelity, answer in ours.items():
            errors = [linkage / theirs - 1 for linkage, theirs in zip(answer["linkages"], reference)]
            agrees &= all(abs(error) <= LIMIT for error in errors)
            rows.append([
                f"{fidelity}, {answer['unknowns']} nodes",
                *(f"{1000 * linkage:.2f} ({100 * error:+.1f} %)" for linkage, error in zip(answer["linkages"], errors))
            ])
        print_table([f"{name}: linkage [mWb]", *(f"{current:g} A" for current in FIELD_CURRENTS)], rows)
    return agrees
