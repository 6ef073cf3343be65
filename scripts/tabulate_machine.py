"""Prints the flux map of a machine with a geometry, for `type: flux_map`. It made configs/maps/city-car-ipm.csv:

    python3 scripts/tabulate_machine.py configs/quickstart.yaml --current 480 --speed 6000 --temperature 80
"""

import argparse
import json
import subprocess

HEADINGS = (
    "id [A peak],iq [A peak],flux_d [Wb],flux_q [Wb],torque_ripple [Nm],stator_hysteresis_loss [W],"
    "stator_eddy_loss [W],rotor_hysteresis_loss [W],rotor_eddy_loss [W],magnet_loss [W],copper_ac_loss [W]"
)
# Shares of the highest current. They lie closer where the iron begins to saturate.
LEVELS = (0, 0.0625, 0.125, 0.1875, 0.25, 0.375, 0.5, 0.625, 0.8125, 1)


def split_by_speed(full: float, third: float) -> tuple[float, float]:
    """The parts of a loss that grow as the speed and as its square, from its values at full speed and at a third."""
    linear = min(max((9 * third - full) / 2, 0), full)
    return linear, full - linear


def row(options: argparse.Namespace, d: float, q: float) -> list[float]:
    """One point of the map, from a field solution at each of two speeds."""
    command = [options.program, "analyze", options.problem, "--json", "--set", "machine.fidelity=standard",
               f"--id={d}", f"--iq={q}", f"--temperature={options.temperature}"]
    full, third = (json.loads(subprocess.run([*command, f"--speed={speed}"], check=True, capture_output=True).stdout)
                   for speed in (options.speed, options.speed / 3))
    values = [d, q, full["flux_d_Wb"], full["flux_q_Wb"] if q else 0, full["torque_peak_to_peak_Nm"]]
    for kind in ("stator_iron", "rotor_iron"):
        values += split_by_speed(full["losses_W"][kind], third["losses_W"][kind])
    return values + [full["losses_W"]["magnet"], full["losses_W"]["copper_ac"]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("problem", help="its variables take their start")
    parser.add_argument("--current", type=float, required=True, help="the highest, in A peak")
    parser.add_argument("--speed", type=float, required=True, help="at which the losses hold, in rpm")
    parser.add_argument("--temperature", type=float, default=20, help="of magnets and winding, in degC")
    parser.add_argument("--program", default="build/fluxfront")
    options = parser.parse_args()
    print(f"# Computed from {options.problem} at {options.temperature:g} degC. Losses hold at {options.speed:g} rpm.")
    print(HEADINGS)
    for d in reversed(LEVELS):
        for q in LEVELS:
            print(",".join(f"{value:.5g}" for value in row(options, 0 - d * options.current, q * options.current)))


if __name__ == "__main__":
    main()
