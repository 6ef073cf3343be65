"""The steel, trip and machine that the files of tests/cases hold, for tests that write them in other ways."""

import math

import pytest

from program import ROOT

CASES = ROOT / "tests/cases"
MU0 = 4e-7 * math.pi
CURVE = [(55, 0.2), (95, 0.4), (150, 0.6), (230, 0.8), (390, 1.0), (620, 1.15), (1000, 1.27), (2500, 1.42),
         (5000, 1.53), (10000, 1.65), (20000, 1.78)]  # A/m, T
PEAKS = [0.4, 0.6, 0.8, 1.0, 1.2, 1.5]
FREQUENCIES = [50, 400, 1000]
TRIP = [0, 2, 4, 6, 6, 4, 2, 0, 0]  # m/s, a second apart
CURRENTS = [(d, q) for d in range(-100, 1, 25) for q in range(0, 101, 25)]


def specific_loss(frequency, peak):
    return 0.018 * frequency * peak**2 + 3.5e-5 * (frequency * peak)**2


def fluxes(d, q):
    return 0.08 + 3e-4 * d, 8e-4 * q


def torque(d, q):
    return 6 * (fluxes(d, q)[0] * q - fluxes(d, q)[1] * d)


def motor_loss(rpm, newton_metres):
    """Of the bought motor."""
    return 0.25 * newton_metres**2 + 0.05 * rpm


def table(*rows, delimiter=","):
    def cell(value):
        return "" if value is None else value if isinstance(value, str) else f"{value:.8g}"
    return "".join((row if isinstance(row, str) else delimiter.join(map(cell, row))) + "\n" for row in rows)


def point(file, *keys, at=("--id=-50", "--iq", 50)):
    """The words of `analyze` for the machine with this map."""
    sets = [word for key in (f"map.file={file}", *keys) for word in ("--set", "machine." + key)]
    return ["analyze", CASES / "map-machine.yaml", "--speed", 3000, *at, *sets]


def assert_curve(steel):
    curve = {row["H_A_per_m"]: row["B_T"] for row in steel["bh"]}
    assert (curve[1000], curve[10000]) == pytest.approx((1.27, 1.65), rel=0.005)


def assert_losses(steel):
    assert len(steel["losses"]) == 6
    for row in steel["losses"]:
        assert row["loss_W_per_kg"] == pytest.approx(specific_loss(row["frequency_Hz"], row["B_T"]), rel=0.02)


def assert_trip(trip):
    assert (trip["duration_s"], trip["distance_m"], trip["top_speed_km_per_h"]) == pytest.approx((8, 24, 21.6),
                                                                                                 rel=1e-3)


def assert_point(found, loss=187.5):
    figures = [found[field] for field in ("flux_d_Wb", "flux_q_Wb", "torque_Nm", "total_loss_W")]
    assert figures == pytest.approx([0.065, 0.04, 31.5, loss], rel=0.005)
