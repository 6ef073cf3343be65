"""The AC loss of hairpins against a solution in time, with every conductor meshed and solid."""

import cmath
import math
import statistics
from typing import Any, Mapping, Sequence

from .magnetics import MAX_ITERATIONS, problem_data
from .programs import Machine, ProgramError, print_table, run_getdp
from .section import Section
from .sector import Sector

# Electrical frequency [Hz], rms current density [A/mm2], and advance from q [deg].
LOADS = ((1067, 18, 36), (1067, 18, 72), (1067, 40, 36), (1067, 0, 0), (400, 30, 45))
STEPS_IN_PERIOD = 24  # of the torque
PERIODS = 3  # of which the last counts
LIMIT = 0.10


def getdp_losses(described: Any, current: complex, frequency: float, refinement: float) -> tuple[float, float]:
    """W beyond the DC loss: of all conductors, and of those at the gap."""
    section = Section({**described, "stator": described["stator_as_drawn"]})
    sector = Sector(section, 2 * refinement * math.tau * section.stator_face / section.feature, True, PERIODS + 1)
    first = next(i for i, region in enumerate(section.stator.regions) if region.kind == "winding")
    at_gap = [name for name in sector.mesh.groups if name.startswith("Coil") and name.endswith(f"_{first}")]
    data = problem_data(sector, [current], [0], STEPS_IN_PERIOD, 1e-5) + "\n".join([
        f"sigma = {described['conductivity']:.10g};", f"steps = {PERIODS * STEPS_IN_PERIOD + 2};",
        f"time_step = {section.torque_period() / STEPS_IN_PERIOD / (math.tau * frequency):.12g};",
        f"Group {{ GapLayer = Region[{{{', '.join(at_gap)}}}]; }}", ""])
    everywhere, in_gap_layer, iterations = zip(*run_getdp("hairpin.pro", data, sector.mesh.text(), cached=True))
    if max(iterations) >= MAX_ITERATIONS:
        raise ProgramError("GetDP's solution in time has not converged")
    return statistics.mean(everywhere[-STEPS_IN_PERIOD:]), statistics.mean(in_gap_layer[-STEPS_IN_PERIOD:])


def compare_hairpins(machines: Mapping[str, Machine], refinement: float,
                     loads: Sequence[tuple[float, float, float]] = LOADS) -> bool:
    """At 20 degC, and without the end windings."""
    rows = []
    worst = 0.0
    for name, machine in machines.items():
        described = machine.ask("section")
        if "stator_as_drawn" not in described:
            raise ProgramError("this comparison needs machine.winding.type: hairpin")
        for frequency, density, advance in loads:
            current = cmath.rect(math.sqrt(2) * density * 1e6 * described["conductor_area"], math.radians(90 + advance))
            theirs = getdp_losses(described, current, frequency, refinement)
            row = [name, f"{frequency:g} Hz, {density:g} A/mm2, {advance:g} deg", *(f"{loss:.1f}" for loss in theirs)]
            for fidelity in ("fast", "standard"):
                ours = machine.ask("copper", fidelity, current=[current.real, current.imag], frequency=frequency)
                errors = [ours[key] / loss - 1 for key, loss in zip(("ac", "ac_at_gap"), theirs)]
                row.append(" / ".join(f"{100 * error:+.1f}" for error in errors))
            # Without current the loss is a few watts, and shows only how well the opening's field is resolved.
            worst = max(worst, abs(errors[0]) if density > 0 else 0)
            rows.append(row)
    print("Loss beyond that at DC in GetDP, and Fluxfront's error in % of all / of the layer at the gap:\n")
    print_table(["machine", "load", "all [W]", "at the gap [W]", "fast", "standard"], rows)
    return worst <= LIMIT
