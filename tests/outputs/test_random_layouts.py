"""One known table, in random layouts and units, gives the same values or a refusal that names the cause."""

import json
import math
import os
import random
import subprocess

import openpyxl
import pytest

import known
from program import BINARY

ROUNDS = int(os.environ.get("FLUXFRONT_LAYOUTS", 150))
UNKNOWN_UNIT = "zorks"
# Each unit has its value in the first.
SECONDS = {"s": 1, "sec": 1, "seconds": 1, "ms": 1e-3, "min": 60, "Minutes": 60, "milliseconds": 1e-3}
SPEEDS = {"m/s": 1, "km/h": 1 / 3.6, "KPH": 1 / 3.6, "mph": 0.44704, "miles per hour": 0.44704, "ft/s": 0.3048,
          "meters_per_second": 1, "kilometres per hour": 1 / 3.6}
RPM = {"rpm": 1, "RPM": 1, "1/min": 1, "rad/s": 30 / math.pi, "rad_per_sec": 30 / math.pi, "rev/min": 1}
TORQUES = {"Nm": 1, "N·m": 1, "NewtonMeter": 1, "kNm": 1e3, "lb-ft": 1.3558179, "ft-lbs": 1.3558179,
           "lbf ft": 1.3558179,
           "oz-in": 0.00706155, "kgf m": 9.80665, "Ncm": 0.01, "mNm": 1e-3}
FIELDS = {"A/m": 1, "A_per_meter": 1, "kA/m": 1e3, "Oe": 79.577472, "oersted": 79.577472, "A/cm": 100}
DENSITIES = {"T": 1, "tesla": 1, "mT": 1e-3, "mTesla": 1e-3, "kG": 0.1, "Gauss": 1e-4}
LOSSES = {"W/kg": 1, "w/Kg": 1, "W/lb": 2.2046226, "watts per pound": 2.2046226, "mW/g": 1}
HERTZ = {"Hz": 1, "HZ": 1, "kHz": 1e3, "hertz": 1}
AMPERES = {"A": 1, "Amps": 1, "kA": 1e3, "mA": 1e-3}
WEBERS = {"Wb": 1, "Vs": 1, "mWb": 1e-3, "weber": 1, "V·s": 1}
SWEEP = [(f, b) for f in known.FREQUENCIES for b in known.PEAKS]


def assert_duty(duty):
    figures = (duty["duration_s"], duty["top_speed_rpm"], duty["min_torque_Nm"], duty["max_torque_Nm"])
    assert figures == pytest.approx((30, 3000, -12.5, 40), rel=1e-4)


# The command, its check, and for each column its names, its units and its values.
KINDS = {
    "trip": (lambda file: ["cycle", file], known.assert_trip, [
        (["Time", "t", "elapsed time", "Zeit"], SECONDS, range(9)),
        (["Speed", "v", "Vehicle Speed", "velocity"], SPEEDS, known.TRIP)]),
    "duty": (lambda file: ["cycle", file], assert_duty, [
        (["Time", "t"], SECONDS, [0, 10, 20, 30]),
        (["Speed", "n", "Motor Speed", "Drehzahl"], RPM, [0, 3000, 2500, 0]),
        (["Torque", "Shaft torque", "Drehmoment", "Tq"], TORQUES, [0, 40, -12.5, 0])]),
    "curve": (lambda file: ["material", file], known.assert_curve, [
        (["H", "Hmax", "Field strength"], FIELDS, [h for h, _ in known.CURVE]),
        (["B", "Bpeak", "Flux density", "Induction"], DENSITIES, [b for _, b in known.CURVE])]),
    "losses": (lambda file: ["material", file], known.assert_losses, [
        (["f", "Frequency"], HERTZ, [f for f, _ in SWEEP]),
        (["B", "Jmax", "Polarisation"], DENSITIES, [b for _, b in SWEEP]),
        (["Ps", "Core loss", "loss"], LOSSES, [known.specific_loss(f, b) for f, b in SWEEP])]),
    "map": (lambda file: known.point(file, "map.current_unit=null", "map.flux_unit=null"), known.assert_point, [
        (["id", "I_d", "d-axis current"], AMPERES, [d for d, _ in known.CURRENTS]),
        (["iq", "Isq", "Stator Current Q"], AMPERES, [q for _, q in known.CURRENTS]),
        (["psi_d", "Flux Linkage D", "Fd"], WEBERS, [known.fluxes(*i)[0] for i in known.CURRENTS]),
        (["psi_q", "lambda_q", "Q-axis flux"], WEBERS, [known.fluxes(*i)[1] for i in known.CURRENTS])])}


def random_columns(chance, wanted):
    """Gives names, units and values, and the columns that must be named as unread."""
    columns = []
    for names, units, values in wanted:
        unit = chance.choice(list(units))
        columns.append([chance.choice(names), unit, [value / units[unit] for value in values]])
    if chance.random() < 0.1:
        columns[-1][1] = UNKNOWN_UNIT
    rows = len(columns[0][2])
    others = [["Coolant", "degC", [chance.choice([41.5, 43, "-", "n/a"]) for _ in range(rows)]],
              ["Pressure", "bar", [2.25 if row < rows / 2 else None for row in range(rows)]],
              ["Remark", "", [chance.choice(["ok", "checked", None]) for _ in range(rows)]]]
    others = chance.sample(others, chance.randint(0, 3))
    columns += others
    chance.shuffle(columns)
    return columns, [name for name, _, _ in others]


def random_rows(chance, columns):
    rows = chance.sample([["Bench 4, second run"], ["Operator:", "K. Ito"], ["Ambient", 23], [], ["# exported"]],
                         chance.randint(0, 3))
    form = chance.choice(["{} [{}]", "{} ({})", "{}({})", "{}, {}", "{} in {}", "{}_{}", "rows", "brackets", "sources"])
    if "{" in form:
        rows.append([form.format(name, unit) if unit else name for name, unit, _ in columns])
    else:
        rows.append([name for name, _, _ in columns])
        rows.append([f"[{unit or '-'}]" if form == "brackets" else unit for _, unit, _ in columns])
        if form == "sources":
            rows.append([chance.choice(["ECU", "calc"]) for _ in columns])
    rows += [list(row) for row in zip(*(values for _, _, values in columns))]
    return rows + chance.choice([[], [], [[], ["End of file"]]])


def save(chance, rows, folder):
    if chance.random() < 0.2:
        book = openpyxl.Workbook()
        book.active.append(["Cover"])
        sheet = book.create_sheet("Data")
        indent = [None] * chance.randint(0, 2)
        for row in rows:
            sheet.append(indent + row)
        book.save(folder / "table.xlsx")
        return "table.xlsx"
    delimiter, mark = chance.choice([",.", ";,", ";.", "\t.", "\t,", "|."])
    number = chance.choice(["{:.8g}", "{:.7e}"])

    def cell(value):
        if value is None or isinstance(value, str):
            return f'"{value}"' if value and delimiter in value else value or ""
        return number.format(value).replace(".", mark)

    text = "".join(delimiter.join(map(cell, row)) + chance.choice(["\n", "\r\n"]) for row in rows)
    (folder / "table.txt").write_bytes(text.encode(chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
    return "table.txt"


@pytest.mark.parametrize("kind", KINDS)
def test_every_layout_gives_the_values_or_names_the_cause(tmp_path, kind):
    command, check, wanted = KINDS[kind]
    read = doubted = 0
    for seed in range(ROUNDS):
        chance = random.Random(f"{kind} {seed}")
        columns, unread = random_columns(chance, wanted)
        rows = random_rows(chance, columns)
        words = [BINARY, *map(str, command(save(chance, rows, tmp_path))), "--json"]
        ended = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True)
        context = f"seed {seed}: {ended.stderr}{rows[:7]}"
        if any(unit == UNKNOWN_UNIT for _, unit, _ in columns):
            name = next(name for name, unit, _ in columns if unit == UNKNOWN_UNIT)
            assert ended.returncode == 2 and (name in ended.stderr or UNKNOWN_UNIT in ended.stderr), context
        elif ended.returncode != 0:
            assert ended.returncode == 2 and "decimal mark or a thousands separator" in ended.stderr, context
            doubted += 1
        else:
            try:
                check(json.loads(ended.stdout))
            except (AssertionError, KeyError) as error:
                raise AssertionError(context) from error
            assert all(name in ended.stdout + ended.stderr for name in unread), context
            read += 1
    print(f"{kind}: {read} of {ROUNDS} were read, and {doubted} refused for a number that reads in two ways")
    assert doubted < 0.05 * read
