"""The files of tests/cases: each has the layout of a data sheet, logger or solver, and a known answer."""

import pytest

from known import CASES, assert_curve, assert_losses, assert_point, assert_trip, point

TIMED = ["--speed-unit", "rpm", "--torque-unit", "Nm"]


@pytest.mark.parametrize("name, curve, losses, said", [
    ("steel-apparent-power.csv", False, True, "apparent power is no loss"),
    ("steel-one-sheet.csv", True, True, None),
    ("steel-one-sheet-blank-h.csv", True, True, "left out of the curve"),
    ("steel-sheet-per-frequency.xlsx", False, True, None),
    ("steel-maker-text-file.txt", True, True, "J[T]"),
    ("steel-maker-text-file-losses.txt", False, True, "0 Hz"),
    ("steel-maxwell-heading.tab", True, False, None),
    ("steel-maxwell-heading-mtesla.csv", True, False, None),
    ("steel-no-headings.BH", True, False, "A/m"),
    ("steel-no-headings.xlsx", True, False, "A/m"),
    ("steel-unit-case.csv", False, True, None),
    ("steel-tab-separated.txt", False, True, None),
    ("steel-curve-per-frequency.csv", True, False, "polarisation")])
def test_steels(fluxfront, name, curve, losses, said):
    steel = fluxfront.json("material", CASES / name)
    assert ("B-H curve" in steel["source"], "fitted" in steel["source"]) == (curve, losses)
    if curve:
        assert_curve(steel)
    if losses:
        assert_losses(steel)
    assert said in " ".join(steel["notes"]) if said else steel["notes"] == []


def test_a_key_takes_the_curve_of_a_sheet_with_blanks(fluxfront):
    assert_curve(fluxfront.json("material", "--set", f"bh={CASES}/steel-one-sheet-blank-h.csv"))


def test_apparent_power_is_refused_as_a_loss(fluxfront):
    assert "apparent power is no loss" in fluxfront.refusal("material", CASES / "steel-apparent-power-alone.csv")


def test_a_magnet_from_its_curve(fluxfront):
    magnet = fluxfront.json("material", CASES / "magnet-own-curve.tab")
    assert (magnet["remanence_T"], magnet["recoil_permeability"]) == pytest.approx((1.1, 1.05), rel=0.01)
    assert 900 < magnet["knee_field_kA_per_m"] < 970


@pytest.mark.parametrize("name, said", [
    ("cycle-unit-in-words.csv", "meters"),
    ("cycle-unit-in-words-mph.csv", "miles"),
    ("cycle-blank-grade.csv", "level"),
    ("cycle-obd-log.csv", "Torque(Nm)"),
    ("cycle-obd-log-month-names.csv", "Device Time"),
    ("cycle-dashes-as-headings.csv", "Intake Air(degC)"),
    ("cycle-third-header-row.csv", "altitude"),
    ("cycle-vecto-by-time.vdri", "km/h"),
    ("cycle-elapsed-seconds.xlsx", "Time")])
def test_trips(fluxfront, name, said):
    trip = fluxfront.json("cycle", CASES / name)
    assert_trip(trip)
    assert said in " ".join(trip["notes"])
    grades = (trip.get("min_grade_pct", 0), trip.get("max_grade_pct", 0))
    assert grades == pytest.approx((-0.1, 0.15) if "vecto" in name else (0, 0))


@pytest.mark.parametrize("name, flags, field, value", [
    ("cycle-torque-unit.csv", [], "max_torque_Nm", 40.675),
    ("cycle-torque-unit-maxwell.csv", [], "max_torque_Nm", 40),
    ("cycle-power-column.csv", [], "max_torque_Nm", 38.197),
    ("cycle-durations.csv", [], "duration_s", 90),
    ("cycle-no-time-column.csv", [*TIMED, "--time-step", "0.5 s"], "duration_s", 2)])
def test_shaft_cycles(fluxfront, name, flags, field, value):
    assert fluxfront.json("cycle", CASES / name, *flags)[field] == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize("unit, newton_metres", [
    ("ft-lb", 1.355818), ("in-lb", 0.1129848), ("oz-in", 0.00706155), ("kgf m", 9.80665)])
def test_other_units_of_torque(fluxfront, unit, newton_metres):
    fluxfront.write("duty.csv", (CASES / "cycle-torque-unit.csv").read_text().replace("lb-ft", unit))
    assert fluxfront.json("cycle", "duty.csv")["max_torque_Nm"] == pytest.approx(30 * newton_metres)


def test_what_a_cycle_lacks_or_leaves_is_named(fluxfront):
    fluxfront.write("duty.csv", (CASES / "cycle-torque-unit.csv").read_text().replace("lb-ft", "stone-yd"))
    assert '"stone-yd" is no unit of torque' in fluxfront.refusal("cycle", "duty.csv")
    assert "coolant [degC]" in fluxfront.json("cycle", CASES / "cycle-power-column.csv")["notes"][-1]
    for flags in (TIMED, [*TIMED, "--time-unit", "s"]):
        assert "--time-step" in fluxfront.refusal("cycle", CASES / "cycle-no-time-column.csv", *flags)


@pytest.mark.parametrize("name, keys, loss", [
    ("map-motorcad-losses.csv", ["losses={speed: 3000 rpm, iron_exponent: 1.5}"], 537.5),
    ("map-motorcad-losses-split.csv", ["losses.speed=3000 rpm"], 387.5),
    ("map-current-and-advance.csv", [], 187.5),
    ("map-rotor-position.csv", [], 187.5),
    ("map-mat-file.mat", [], 187.5),
    ("map-per-length.erg", ["map.stack_length=100 mm"], 187.5)])
def test_flux_maps(fluxfront, name, keys, loss):
    assert_point(fluxfront.json(*point(CASES / name, *keys)), loss)


def test_a_map_per_length_asks_for_the_stack(fluxfront):
    assert "machine.map.stack_length" in fluxfront.refusal(*point(CASES / "map-per-length.erg"))


def test_an_efficiency_map(fluxfront):
    found = fluxfront.json(*point(CASES / "map-efficiency-only.csv", at=["--torque", 40]))
    assert (found["total_loss_W"], found["efficiency_pct"]) == pytest.approx((550, 95.81), rel=2e-4)
    assert "does not read poles" in fluxfront.errors


@pytest.mark.parametrize("name", ["trace-oscilloscope.csv", "trace-oscilloscope-side-notes.csv"])
def test_traces(fluxfront, name):
    found = fluxfront.json("identify", "--poles", 14, "--speed", 1000, "--emf", CASES / name)
    assert found["flux_Wb"] == pytest.approx(0.006, rel=0.005)
