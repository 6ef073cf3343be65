"""Flux maps and efficiency maps as other programs and benches write them, and in runs."""

import math
import shutil
import sqlite3

import numpy as np
import pytest
import scipy.io

from known import CASES, CURRENTS, assert_point, fluxes, motor_loss, point, table, torque
from page import Page

HEADING = "id [A],iq [A],flux_d [Wb],flux_q [Wb]"
AT_SPEED = "losses.speed=3000 rpm"
SPEEDS = [500, 1500, 3000, 4500, 6000]
TORQUES = [5, 20, 40, 60]
DUTY = """drive: {dc_voltage: 400 V, max_current: 100 A peak}
duty: {cycle: duty.csv}
objectives: [minimize cycle_loss, minimize material_cost]
"""


def polar(heading, angle, current=1):
    arcs = [(i, a, -i * math.sin(math.radians(a)), i * math.cos(math.radians(a))) for i in range(0, 121, 30)
            for a in range(0, 91, 15)]
    return table(heading + ",psi_d [Wb],psi_q [Wb]", *([current * i, angle(a), *fluxes(d, q)] for i, a, d, q in arcs))


@pytest.mark.parametrize("text", [
    polar("I1 [A rms],Beta [deg]", lambda a: -a, math.sqrt(0.5)),
    polar("Current [A],Current angle [rad]", lambda a: math.radians(90 + a)),
    polar("Is_peak,gamma", lambda a: a),
    polar("I [A],angle [deg]", lambda a: a)])
def test_a_current_and_its_angle(fluxfront, text):
    fluxfront.write("map.csv", text)
    assert_point(fluxfront.json(*point("map.csv")))


@pytest.mark.parametrize("angles", [range(0, 61, 10), range(0, 60, 10), [0, 5, 15, 25, 30, 35, 45, 55, 60]])
def test_positions_are_averaged_and_give_the_ripple(fluxfront, angles):
    def row(d, q, angle):
        wave = math.cos(math.radians(6 * angle))
        return [d, q, fluxes(d, q)[0] + 0.01 * wave, fluxes(d, q)[1], angle, torque(d, q) + 2 * wave]
    fluxfront.write("map.csv",
                    table(HEADING + ",theta_e [deg],T [Nm]", *(row(*i, a) for a in angles for i in CURRENTS)))
    found = fluxfront.json(*point("map.csv"))
    assert_point(found)
    assert found["torque_peak_to_peak_Nm"] == pytest.approx(4)


def with_losses(**watts):
    names = [name.replace("__", " ") for name in watts]
    return table(",".join([HEADING, *names]), *([*i, *fluxes(*i), *watts.values()] for i in CURRENTS))


@pytest.mark.parametrize("watts, expected", [
    (dict(Iron_Loss_Stator_Tooth=30, Iron_Loss_Stator_Back_Iron=20, Iron_Loss_Rotor_Pole=5, Sleeve_Loss=1,
          Magnet_Loss=2),
     dict(stator_iron=50, rotor_iron=5, magnet=3)),
    (dict(Iron_Loss=55, Iron_Loss_Stator=50, Iron_Loss_Rotor=5, Iron_Loss_Stator_Tooth=30, Total_Loss=300),
     dict(stator_iron=50, rotor_iron=5)),
    (dict(CoreLoss=60, HysteresisLoss=25, EddyCurrentLoss=20, ExcessLoss=15), dict(stator_iron=60)),
    (dict(Core__loss=60, Rotor__core__loss=10), dict(stator_iron=50, rotor_iron=10)),
    (dict(AC__winding__loss=7, DC__copper__loss=99, PM__eddy__loss=4, Windage_Loss=3, Friction_Loss=2),
     dict(copper_ac=7, magnet=4, windage=3, bearing=2))])
def test_losses_are_counted_once(fluxfront, watts, expected):
    fluxfront.write("map.csv", with_losses(**watts))
    assert fluxfront.json(*point("map.csv", AT_SPEED))["losses_W"] == pytest.approx({"copper_dc": 187.5,
                                                                                     "circulating": 0, **expected})


@pytest.mark.parametrize("name", ["Stray_Load_Loss", "Total_Loss", "Copper_Loss"])
def test_a_loss_that_cannot_be_placed_is_refused(fluxfront, name):
    fluxfront.write("map.csv", with_losses(**{name: 9}))
    assert name in fluxfront.refusal(*point("map.csv"))
    assert_point(fluxfront.json(*point("map.csv", f"map.columns={name}=ignore")))
    assert_point(fluxfront.json(*point("map.csv", AT_SPEED, f"map.columns.{name}=magnet_loss")), 196.5)


def test_mat_files(fluxfront):
    def save(name, variables):
        scipy.io.savemat(fluxfront.folder / name, variables, do_compression=True)
    along, across = np.meshgrid(np.arange(0, 101, 25, dtype=np.uint8), np.linspace(0, 100, 6))
    flux_d, flux_q = fluxes(-across, 1.0 * along)
    grid = {"Id": along, "Iq": across}
    syre = {**grid, "Fd": flux_q, "Fq": -flux_d}
    save("motor.mat", {"motorModel": {
        "data": {"name": "made up", "p": 4, "list": np.array([1, "a"], dtype=object), "z": 1j},
        "FluxMap_dq": syre, "FluxMapInv_dq": {**syre, "Id": 2 * along}, "Empty": np.zeros((0, 0)),
        "IronPMLossMap_dq": {**grid, "Pfes_h": 0 * across + 10, "Ppm": 0 * across + 1, "n0": 1500}}})
    bare = ["map.amplitude=null", "map.current_unit=null", "map.flux_unit=null"]
    assert_point(fluxfront.json(*point("motor.mat", *bare)), 187.5 + 20 + 4)
    assert "motorModel.FluxMapInv_dq" in fluxfront.errors and "motorModel.data" in fluxfront.errors
    assert_point(fluxfront.json(*point("motor.mat#motorModel.FluxMap_dq")))

    d, q = np.linspace(-100, 0, 5), np.linspace(0, 100, 6)
    flux_d, flux_q = fluxes(*np.meshgrid(d, q))
    flux_d[-1, 0] = np.nan
    save("axes.mat", {"id": d, "iq": q, "psi_d": flux_d.astype(np.float32), "psi_q": flux_q})
    assert_point(fluxfront.json(*point("axes.mat")))
    (fluxfront.folder / "cut.mat").write_bytes((fluxfront.folder / "motor.mat").read_bytes()[:400])
    assert "damaged" in fluxfront.refusal(*point("cut.mat"))


def test_our_own_exports_read_back(fluxfront):
    fluxfront.write("duty.csv", table("t [s],n [rpm],M [Nm]", [0, 6000, 10], [9, 1000, 20]))
    fluxfront.write("motor.yaml", f"include: {CASES}/map-machine.yaml\n" + DUTY.split("objectives")[0])
    keys = ["--set", "machine.map.file=" + str(CASES / "map-mat-file.mat")]
    fluxfront.json("export", "motor.yaml", *keys, "--out", "ours.mat")
    assert_point(fluxfront.json(*point("ours.mat", "map.amplitude=null", "map.current_unit=null",
                                       "map.flux_unit=null")))
    fluxfront.json("evaluate", "motor.yaml", *keys, "--efficiency-map", "ours.csv")
    direct = fluxfront.json("analyze", "motor.yaml", *keys, "--speed=3000", "--torque=-33")
    assert fluxfront.json(*point("ours.csv",
                                 at=["--torque=-33"]))["total_loss_W"] == pytest.approx(direct["total_loss_W"],
                                                                                        rel=0.005)


def efficiency(rpm, newton_metres):
    power = rpm * newton_metres * math.pi / 30
    return power / (power + motor_loss(rpm, newton_metres))


@pytest.mark.parametrize("text", [
    table("Torque [Nm] \\ Speed [rpm]," + ",".join(map(str, SPEEDS)),
          *([m, *(100 * efficiency(n, m) for n in SPEEDS)] for m in TORQUES)),
    table(["Torque (Nm) / Speed (rpm)", *SPEEDS], *([m, *(efficiency(n, m) for n in SPEEDS)] for m in TORQUES)),
    table("Loss in kW", ["rpm", *(f"{m} Nm" for m in TORQUES)],
          *([n, *(motor_loss(n, m) / 1e3 for m in TORQUES)] for n in SPEEDS)),
    table("n_rpm,T_lb_ft,eta_motor,eta_inverter",
          *([n, m / 1.3558179, efficiency(n, m), 0.9] for m in TORQUES for n in SPEEDS)),
    table("Speed [rad/s],Shaft power [W],Input power [W]",
          *([n * math.pi / 30, n * m * math.pi / 30, n * m * math.pi / 30 + motor_loss(n, m)] for m in TORQUES
            for n in SPEEDS))])
def test_efficiency_maps(fluxfront, text):
    fluxfront.write("map.csv", text)
    fluxfront.write("motor.yaml", "machine: {type: flux_map, map: {file: map.csv}}")
    for rpm, newton_metres in ((2222, 31), (100, 1), (6000, -60)):
        found = fluxfront.json("analyze", "motor.yaml", f"--speed={rpm}", f"--torque={newton_metres}")
        assert found["total_loss_W"] == pytest.approx(motor_loss(rpm, newton_metres), rel=1e-3)
    for flags in (["--speed=3000", "--torque=61"], ["--speed=6100", "--torque=1"]):
        assert "beyond the machine's map" in fluxfront.json("analyze", "motor.yaml", *flags, code=3)["error"]
    assert "no currents" in fluxfront.refusal("analyze", "motor.yaml", "--speed=1", "--iq=1")


def test_a_bought_motor_runs_on_a_cycle_and_is_compared(fluxfront, browser):
    fluxfront.write("duty.csv", table("duration [s],n [rpm],M [Nm]", [10, 1000, 30], [20, 4000, -10]))
    shutil.copy(CASES / "map-efficiency-only.csv", fluxfront.folder / "map.csv")
    fluxfront.write("bought.yaml", "machine: {type: flux_map, map: {file: map.csv}, price: 300,\n"
                    "  thermal: {resistance: 0.1 K/W, time_constant: 1 h}}\n"
                    "cooling: {coolant_temperature: 40 degC}\n" + DUTY)
    design = fluxfront.json("evaluate", "bought.yaml", "--efficiency-map", "again.csv")
    loss = 10 * motor_loss(1000, 30) + 20 * motor_loss(4000, 10)
    assert design["feasible"]
    expected = {"cycle_loss_J": loss, "material_cost": 300, "peak_torque_Nm": 60,
                "winding_temperature_degC": 40 + 0.1 * loss / 30}
    assert {name: design["metrics"][name] for name in expected} == pytest.approx(expected, rel=2e-3)
    assert not [name for name in design["metrics"] if "current" in name or "copper" in name or "inverter" in name]
    assert list(fluxfront.rows("again.csv")[0]) == ["speed [rpm]", "torque [Nm]", "efficiency [%]", "total_loss [W]"]
    assert not fluxfront.json("evaluate", "bought.yaml", "--set", "duty.torque_scale=2.1")["feasible"]
    assert "needs a flux map" in fluxfront.refusal("check", "bought.yaml", "--set",
                                                   "constraints=[line_current <= 9 A rms]")

    fluxfront.write("own.yaml", f"""include: {CASES}/map-machine.yaml
machine: {{map: {{file: {CASES}/map-mat-file.mat, turns: 10}}, winding: {{turns: {{min: 8, max: 12}}}}, price: 400}}
{DUTY}""")
    fluxfront.json("compare", "bought.yaml", "own.yaml", "--out", "both")
    assert "evaluations, but" not in fluxfront.errors
    (fluxfront.folder / "map.csv").unlink()
    front, = fluxfront.rows("both/1-bought/front.csv")
    assert float(front["cycle_loss [J]"]) == pytest.approx(loss, rel=2e-3)
    assert fluxfront.json("evaluate", "both/1-bought", "--design", front["id"])["metrics"] == design["metrics"]
    assert {"bought", "own"} <= {value for row in fluxfront.rows("both/compare.csv") for value in row.values()}
    for name, shown in (("compare.html", "bought"), ("1-bought/report.html", "Losses by kind")):
        with Page(browser, fluxfront.folder / "both" / name) as page:
            text = page.one("body").text
            assert shown in text and "NaN" not in text


def searched(fluxfront, *keys):
    words = [word for key in ("optimizer={evaluations: 4}", *keys) for word in ("--set", key)]
    return fluxfront.json("optimize", "motor.yaml", "--out", "run", *words)["front"][0]


def test_a_run_needs_none_of_its_files(fluxfront):
    fluxfront.write("motor.yaml", fluxfront.text("init", "slotless"))
    for name in ("steel-sheet-per-frequency.xlsx", "steel-no-headings.xlsx", "magnet-own-curve.tab"):
        shutil.copy(CASES / name, fluxfront.folder)
    best = searched(fluxfront, "machine.magnet.bh=magnet-own-curve.tab", "constraints=null",
                    "machine.steel={losses: steel-sheet-per-frequency.xlsx, bh: steel-no-headings.xlsx,"
                    " columns: {bh.1: A/m}}")
    for file in [*fluxfront.folder.glob("*.xlsx"), *fluxfront.folder.glob("*.tab")]:
        file.unlink()
    metrics = fluxfront.json("evaluate", "run", "--design", best["id"])["metrics"]
    assert all(metrics[name] == value for name, value in best.items() if name in metrics)
    fluxfront.json("export", "run", "--design", best["id"], "--out", "fixed.yaml")
    assert fluxfront.json("evaluate", "fixed.yaml")["metrics"] == metrics
    fluxfront.json("optimize", "run", "--resume", "--set", "optimizer.evaluations=8")


def test_a_run_of_the_first_version_keeps_its_meaning(fluxfront):
    fluxfront.write("duty.csv", table("t [s],n [rpm],M [Nm]", [0, 1000, 10], [9, 1000, 20]))
    fluxfront.write("motor.yaml", f"include: {CASES}/map-machine.yaml\n" + DUTY)
    best = searched(fluxfront, "machine.losses.speed=3000 rpm", "machine.price=1",
                    "drive.dc_voltage={min: 300 V, max: 400 V}")
    words = ["analyze", "run", "--design", best["id"], "--id=-50", "--iq=50", "--speed=3000"]
    assert_point(fluxfront.json(*words), 537.5)
    with sqlite3.connect(fluxfront.folder / "run/run.sqlite") as store:
        store.execute("UPDATE documents SET text = replace(text, 'table_rules', 'other') WHERE name = 'defaults.yaml'")
    store.close()
    assert_point(fluxfront.json(*words), 387.5)
    assert "Stator_Copper_Loss_AC" in fluxfront.errors
