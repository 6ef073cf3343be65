"""A slotless two-pole motor, as a model that returns characteristics. See slotless.yaml.

A solid round magnet, magnetised across its diameter, turns inside a winding of six 60-degree belts and a ring of steel.
The field is that of a plane, with steel that does not saturate and a magnet as permeable as air. Every number is SI.
"""

import json
import math
import sys
from dataclasses import dataclass
from typing import Any

MU0 = 4e-7 * math.pi
BELT_FACTOR = 3 / math.pi
# Assumed: sintered NdFeB, 0.2 mm silicon steel, and litz wire of copper.
REMANENCE, REMANENCE_PER_KELVIN, MAGNET_DENSITY, POISSON = 1.25, -0.0012, 7500, 0.24
SHEET, STEEL_RESISTIVITY, STEEL_DENSITY, MAX_YOKE_FLUX_DENSITY = 0.2e-3, 5.2e-7, 7650, 1.5
HYSTERESIS = 130  # J/m3 in a cycle at 1 T
COPPER_RESISTIVITY, COPPER_DENSITY, FILL_FACTOR = 1.724e-8, 8960, 0.35
HEAT_TRANSFER, SPECIFIC_HEAT = 300, 430  # W/(m2 K) from the winding to the coolant, by the yoke's outside; J/(kg K)


@dataclass
class Motor:
    """The parameters of slotless.yaml."""

    magnet_radius: float
    gap: float
    winding_depth: float
    yoke_depth: float
    length: float
    turns: int  # of a phase, in series
    strand_diameter: float
    overspeed: float

    def __post_init__(self) -> None:
        self.inner = self.magnet_radius + self.gap
        self.bore = self.inner + self.winding_depth
        self.outer = self.bore + self.yoke_depth
        self.winding_area = math.pi * (self.bore**2 - self.inner**2)
        # The magnet's vector potential is dipole * (1 / r + r / bore^2) * sin(angle).
        self.dipole = REMANENCE * self.magnet_radius**2 / 2
        self.yoke_flux_density = 2 * self.dipole / (self.bore * self.yoke_depth)
        self.yoke_volume = math.pi * (self.outer**2 - self.bore**2) * self.length


def flux_linkages(motor: Motor, i_d: float, i_q: float) -> tuple[float, float]:
    """Of the fundamental wave, without the end windings.

    With FEMM, solve here instead: draw the motor once for each request, then for each pair of currents set the three
    circuits with mi_setcurrent, call mi_analyze and mi_loadsolution, and turn the flux linkages of
    mo_getcircuitproperties into d and q. Average over some rotor positions, more of them at a finer fidelity.
    """
    a, b = motor.inner, motor.bore
    turn_density = 2 * math.pi * BELT_FACTOR * motor.turns / motor.winding_area
    cubes = (b**3 - a**3) / 3
    magnet = 2 * turn_density * motor.length * motor.dipole * (b - a + cubes / b**2)
    coupling = (b**4 - a**4) / 6 - 2 * a**3 * (b - a) / 3 + (cubes / b) ** 2
    inductance = 3 * MU0 / math.pi * motor.length * turn_density**2 * coupling
    return magnet + inductance * i_d, inductance * i_q


def losses(motor: Motor) -> list[dict[str, Any]]:
    """At 1 rad/s. The winding's field is weak beside the magnet's, so one value stands for a table over currents."""
    a, b = motor.inner, motor.bore
    yoke = motor.yoke_flux_density**2 * motor.yoke_volume
    # The squares of the radial and tangential amplitudes, integrated over the winding.
    winding = 2 * math.pi * motor.dipole**2 * motor.length * (1 / a**2 - a**2 / b**4)
    strands = FILL_FACTOR * winding * motor.strand_diameter**2 / (32 * COPPER_RESISTIVITY)
    return [{"kind": "stator_iron", "speed": 1, "exponent": 1, "power": yoke * HYSTERESIS / (2 * math.pi)},
            {"kind": "stator_iron", "speed": 1, "exponent": 2, "power": yoke * SHEET**2 / (24 * STEEL_RESISTIVITY)},
            {"kind": "copper_ac", "speed": 1, "exponent": 2, "power": strands}]


def characteristics(motor: Motor, max_current: float, steps: int) -> dict[str, Any]:
    iq = [max_current * step / steps for step in range(steps + 1)]
    i_d = [current - iq[-1] for current in iq]
    flux = [[flux_linkages(motor, d, q) for q in iq] for d in i_d]

    conductor_area = FILL_FACTOR * motor.winding_area / (6 * motor.turns)
    phase_length = 2 * motor.turns * (motor.length + math.pi * (motor.inner + motor.bore) / 2)
    copper = 3 * COPPER_DENSITY * conductor_area * phase_length
    steel = STEEL_DENSITY * motor.yoke_volume
    magnet = MAGNET_DENSITY * math.pi * motor.magnet_radius**2 * motor.length
    thermal_resistance = 1 / (HEAT_TRANSFER * 2 * math.pi * motor.outer * motor.length)
    return {
        "pole_pairs": 1,
        "resistance": COPPER_RESISTIVITY * phase_length / conductor_area,
        "id": i_d,
        "iq": iq,
        "flux_d": [[d for d, _ in row] for row in flux],
        "flux_q": [[q for _, q in row] for row in flux],
        "magnet_flux_coefficient": REMANENCE_PER_KELVIN,
        "losses": losses(motor),
        "materials": [
            {"part": "winding", "name": "copper", "mass": copper},
            {"part": "magnet", "name": "ndfeb", "mass": magnet},
            {"part": "core", "name": "steel", "mass": steel,
             "bought_mass": STEEL_DENSITY * (2 * motor.outer) ** 2 * motor.length}],
        "inertia": magnet * motor.magnet_radius**2 / 2,
        "conductor_area": conductor_area,
        "heat": {"resistance": thermal_resistance, "magnet_share": 1,
                 "time_constant": thermal_resistance * SPECIFIC_HEAT * (copper + steel + magnet)}}


def answer(request: dict[str, Any]) -> dict[str, Any]:
    motor = Motor(**request["parameters"])
    if motor.yoke_flux_density > MAX_YOKE_FLUX_DENSITY:
        return {"infeasible": "the yoke saturates", "severity": motor.yoke_flux_density / MAX_YOKE_FLUX_DENSITY - 1}
    max_current = request["drive"]["max_current"]
    steps = {"fast": 2, "standard": 4, "fine": 8}[request["fidelity"]]
    # On the axis of a long spinning cylinder.
    stress = (3 - 2 * POISSON) / (8 - 8 * POISSON) * MAGNET_DENSITY * (motor.overspeed * motor.magnet_radius) ** 2
    return {"characteristics": characteristics(motor, max_current, steps), "metrics": {"rotor_stress": stress}}


if __name__ == "__main__":
    for line in sys.stdin:
        question = json.loads(line)
        print(json.dumps({"id": question["id"], **answer(question)}), flush=True)
