"""Fluxfront against published results: the Prius 2004 motor and the 18-slot, 16-pole loss benchmark.

Usage: reference_machines.py FOLDER, where FOLDER holds the measurements as prius-2004-*.csv.
"""

import csv
import json
import math
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from getdp.programs import ROOT, print_table

REFERENCE = ROOT / "configs" / "reference"
PRIUS = "prius-2004.yaml"
FITTED = "prius-2004-fitted.yaml"
TEST_TEMPERATURE = 25  # degC: the oil's in the no-load tests, and assumed at locked rotor

Row = dict[str, float]


def analyze(config: str, *settings: str, **flags: float) -> Any:
    command = [str(ROOT / "build" / "fluxfront"), "analyze", str(REFERENCE / config), "--json"]
    command += [f"--{name.replace('_', '-')}={value}" for name, value in flags.items()]
    command += [word for setting in settings for word in ("--set", setting)]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def metrics(config: str, *settings: str) -> Any:
    """Empty for a design that cannot be built."""
    call = [str(ROOT / "build" / "fluxfront"), "evaluate", str(REFERENCE / config), "--json",
            *(f"--set={setting}" for setting in settings)]
    return json.loads(subprocess.run(call, capture_output=True, check=False).stdout).get("metrics", {})


def at_angle(config: str, peak_current: float, degrees: float, speed: float = 0, **flags: float) -> Any:
    angle = math.radians(degrees)
    return analyze(config, id=peak_current * math.cos(angle), iq=peak_current * math.sin(angle), speed=speed, **flags)


def measured(folder: Path, name: str) -> list[Row]:
    with (folder / f"prius-2004-{name}.csv").open() as file:
        return [{key: float(value) for key, value in row.items()} for row in csv.DictReader(file)]


def compared(label: str, reference: float, ours: float) -> list[str]:
    return [label, f"{reference:.4g}", f"{ours:.4g}", f"{100 * (ours / reference - 1):+.1f} %"]


def published_solutions() -> None:
    rows = [compared("back-EMF, fundamental [V rms]", 110.9, analyze(PRIUS, speed=1000)["line_voltage_rms_V"])]
    for current, degrees, torque in ((50, 120.6, 118.8), (100, 129.9, 251.6)):
        rows.append(compared(f"torque at {current} A rms [N m]", torque,
                             at_angle(PRIUS, math.sqrt(2) * current, degrees)["torque_Nm"]))
    print_table(["Prius, as drawn", "published FEMM", "Fluxfront", "difference"], rows)


def back_emf(folder: Path) -> None:
    rows = measured(folder, "back-emf")
    target = 1000 * sum(r["speed_rpm"] * r["line_rms_V"] for r in rows) / sum(r["speed_rpm"] ** 2 for r in rows)

    def emf(config: str, *settings: str) -> float:
        return float(analyze(config, *settings, speed=1000, temperature=TEST_TEMPERATURE)["line_emf_rms_V"])

    print_table(["back-EMF at 1000 rpm [V rms]", "measured", "Fluxfront", "difference"],
                [compared("as drawn", target, emf(PRIUS)), compared("fitted remanence", target, emf(FITTED))])
    low, high = 0.8, 1.3
    while high - low > 2e-4:
        middle = (low + high) / 2
        low, high = (middle, high) if emf(PRIUS, f"machine.magnet.remanence={middle} T") < target else (low, middle)
    print(f"The remanence that fits is {(low + high) / 2:.3f} T.\n")


def locked_rotor(folder: Path) -> None:
    def torque(config: str, row: Row) -> float:
        # The current stays on phase A, so the rotor lags that axis by the current's angle.
        degrees = row["angle_elec_deg"]
        waveform = at_angle(config, row["current_peak_A"], degrees, temperature=TEST_TEMPERATURE)["torque_waveform_Nm"]
        return float(waveform[round(-degrees / 360 * len(waveform)) % len(waveform)])

    rows = measured(folder, "locked-rotor")
    table = []
    for current in sorted({row["current_peak_A"] for row in rows}):
        curve = [row for row in rows if row["current_peak_A"] == current]
        largest = max(row["torque_Nm"] for row in curve)
        drawn, fitted = ([torque(config, row) for row in curve] for config in (PRIUS, FITTED))
        rms = math.sqrt(statistics.mean((ours - row["torque_Nm"]) ** 2 for ours, row in zip(fitted, curve)))
        table.append([*compared(f"{current:g}", largest, max(fitted)), f"{100 * rms / largest:.1f} %",
                      f"{100 * (max(drawn) / largest - 1):+.1f} %"])
    print_table(["A peak", "largest measured [N m]", "fitted remanence", "difference", "rms over the curve",
                 "as drawn"], table)


def at_measured_current(row: Row, least_loss: Any) -> Any:
    """The test's own drive chose its currents. Of the two angles that give the torque, this takes the weaker field."""
    def solve(degrees: float) -> Any:
        return at_angle(FITTED, math.sqrt(2) * row["phase_current_rms_A"], degrees, speed=row["speed_rpm"],
                        temperature=row["winding_temperature_C"])

    angle = math.degrees(math.atan2(least_loss["iq_A"], least_loss["id_A"]))
    point = solve(angle)
    if point["shaft_torque_Nm"] <= row["torque_Nm"]:
        return least_loss
    low, high = angle, 180.0
    while high - low > 0.02 and abs(point["shaft_torque_Nm"] / row["torque_Nm"] - 1) > 0.005:
        point = solve((low + high) / 2)
        low, high = ((low + high) / 2, high) if point["shaft_torque_Nm"] > row["torque_Nm"] else (low, (low + high) / 2)
    return point


def predicted_efficiencies(row: Row) -> tuple[float, float, float]:
    flags = {"speed": row["speed_rpm"], "temperature": row["winding_temperature_C"]}
    point = analyze(FITTED, torque=row["torque_Nm"], **flags)
    sinusoidal = analyze(FITTED, "drive=null", "machine.build_factor=1", id=point["id_A"], iq=point["iq_A"], **flags)
    few_losses = sum(sinusoidal["losses_W"][kind] for kind in ("copper_dc", "stator_iron", "rotor_iron"))
    return (100 / (1 + few_losses / point["shaft_power_W"]), point["efficiency_pct"],
            at_measured_current(row, point)["efficiency_pct"])


def efficiencies(folder: Path) -> None:
    rows = measured(folder, "efficiency")
    with ThreadPoolExecutor() as pool:
        predictions = zip(*pool.map(predicted_efficiencies, rows))
    labels = ("DC copper and data-sheet iron alone", "every loss, least-loss currents", "every loss, measured current")
    table = []
    for label, predicted in zip(labels, predictions):
        errors = [ours - 100 * row["motor_efficiency"] for ours, row in zip(predicted, rows)]
        slow, fast = ([error for error, row in zip(errors, rows) if (row["speed_rpm"] > 3750) == over]
                      for over in (False, True))
        table.append([label, *(f"{statistics.median(part):+.1f}" for part in (errors, slow, fast)),
                      f"{statistics.mean(abs(error) for error in errors):.1f}", f"{max(errors, key=abs):+.1f}"])
    print_table([f"efficiency error [points], {len(rows)} tests", "median", "to 3750 rpm", "above", "mean size",
                 "worst"], table)


def no_load_loss(folder: Path) -> None:
    rows = measured(folder, "no-load-loss")[1::2]
    print_table(["no-load loss [W] at rpm", "measured", "fitted remanence", "difference"],
                [compared(f"{row['speed_rpm']:g}", row["motor_rotor_loss_W"],
                          analyze(FITTED, "drive=null", speed=row["speed_rpm"],
                                  temperature=TEST_TEMPERATURE)["total_loss_W"]) for row in rows])


def loss_benchmark() -> None:
    for magnet_temperature in (20, 60):
        point = analyze("spm-18s16p.yaml", iq=2, speed=4000, temperature=120, magnet_temperature=magnet_temperature)
        rows = [compared("power", 62.30, point["torque_Nm"] * 4000 * math.pi / 30)]
        rows += [compared(kind, watts, point["losses_W"][kind]) for kind, watts in (
            ("stator_iron", 3.41), ("rotor_iron", 0.057), ("magnet", 1.38), ("copper_dc", 4.37), ("copper_ac", 0.06))]
        print_table([f"18/16 [W], magnets at {magnet_temperature} degC", "published", "Fluxfront", "difference"], rows)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    published_solutions()
    loss_benchmark()
    for comparison in (back_emf, locked_rotor, efficiencies, no_load_loss):
        comparison(Path(sys.argv[1]))


if __name__ == "__main__":
    main()
