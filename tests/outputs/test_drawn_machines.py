"""What is done with a drawn machine: sizes, moves, mixed parts, poles without a mirror line, runs and exports."""

import math
import re

import pytest
import yaml

from laminations import MAGNET, flags, motor, solve

SLANTED = [[(48, -14), (52, -14.5), (55, 9.5), (51, 10)], [(51, 11), (56, 12), (53.5, 21), (36, 13)]]
PROBLEM = """machine:
  type: drawing
  drawing: {file: motor.dxf}
  stack_length: 100 mm
  winding: {turns_per_coil: 10}
"""
DUTY = """cooling: {type: water_jacket}
drive: {dc_voltage: 600 V, max_current: 120 A rms}
duty: {points: [{name: run, torque: 40 Nm, speed: 3000 rpm, weight: 1}], max_speed: 9000 rpm}
"""


def write_motor(fluxfront, drawing=None, more=""):
    (drawing or motor()).saveas(fluxfront.folder / "motor.dxf")
    fluxfront.write("motor.yaml", PROBLEM + more)


def reimported(fluxfront, *settings):
    fluxfront.json("export", "motor.yaml", "--out", "moved.dxf", "--overwrite", *flags(*settings))
    return fluxfront.json("import", "moved.dxf")


def move(region, **amounts):
    return "machine.moves.one=" + yaml.safe_dump({"region": region, **amounts}, default_flow_style=True)


def test_sizes_scale_the_drawing(fluxfront):
    write_motor(fluxfront)
    found = reimported(fluxfront, "machine.outer_diameter=300 mm", "machine.air_gap=1.5 mm")
    assert (found["bore_diameter_mm"], found["inner_diameter_mm"]) == pytest.approx((180, 60))
    assert found["magnet_area_mm2"] == pytest.approx(896 * 1.5 ** 2)
    found = reimported(fluxfront, "machine.outer_diameter=190 mm", "machine.bore_diameter=120 mm",
                       "machine.air_gap=0.5 mm")
    assert (found["outer_diameter_mm"], found["rotor_diameter_mm"]) == pytest.approx((190, 119))
    assert "cross" in fluxfront.refusal("check", "motor.yaml", *flags("machine.inner_diameter=104 mm"))


def test_each_move_changes_the_area_that_it_should(fluxfront):
    write_motor(fluxfront, motor([MAGNET, [(30, -3), (34, -3), (36, 0), (34, 3), (30, 3)]]))
    plain = reimported(fluxfront)

    def added(part, region, **amounts):
        return reimported(fluxfront, move(region, **amounts))[f"{part}_area_mm2"] - plain[f"{part}_area_mm2"]

    assert added("magnet", "magnet_1", thicken="1 mm") == pytest.approx(8 * 28)
    assert added("magnet", "magnet_1", lengthen="-3 mm", shift="-2 mm") == pytest.approx(-8 * 4 * 3)
    assert added("rotor_steel", "30 1", offset="1 mm") == pytest.approx(-8 * 6)
    assert added("stator_steel", "slot_bottom", offset="0.1 mm") == pytest.approx(-24 * 10 * 0.1, rel=0.01)
    assert added("stator_steel", "tooth", offset="0.1 mm") == pytest.approx(24 * 2 * 20 * 0.1, rel=0.01)
    girth = 6 + 2 * 4 + 2 * math.hypot(2, 3)
    assert added("rotor_steel", "hole_1", offset="0.05 mm") == pytest.approx(-8 * girth * 0.05, rel=0.02)
    even = {f"control_{point}": "0.05 mm" for point in (1, 2, 3)}
    assert added("rotor_steel", "hole_1", **even) == pytest.approx(-8 * girth * 0.05, rel=0.03)
    assert -8 * girth * 0.3 < added("rotor_steel", "hole_1", control_2="0.5 mm", control_3="0 mm") < -8 * girth * 0.1


def test_moves_that_go_too_far_are_refused_with_their_cause(fluxfront):
    write_motor(fluxfront)
    for setting, words in ((move("magnet_1", shift="4 mm"), "cross"), (move("magnet_1", shift="3.2 mm"), "thinner"),
                           (move("magnet_1", turn="3 deg"), "mirror line"), (move("magnet1"), "Did you mean magnet_1"),
                           (move("tooth", thicken="1 mm"), "does not apply"), (move("tooth", ofset="1 mm"), "offset"),
                           ("machine.slots=36", "drawn"), ("machine.poles=6", "repeats 8"),
                           ("machine.slot.opening_width=2 mm", "no effect"), ("machine.field.turns=3", "no use")):
        assert words in fluxfront.refusal("check", "motor.yaml", *flags(setting)), setting


@pytest.mark.parametrize("kind", ["ipm", "spm", "reluctance", "wound_field"])
def test_the_proposed_moves_give_machines_or_reasons(fluxfront, kind):
    fluxfront.write("twin.yaml", fluxfront.text("init", kind))
    fluxfront.json("export", "twin.yaml", "--out", "motor.fem")
    fluxfront.json("import", "motor.fem", "--out", "motor.yaml")
    ended = fluxfront.json("optimize", "motor.yaml", "--out", "run", "--report-designs", 1,
                           *flags("machine.fidelity=fast", "optimizer={algorithm: lhs, islands: 1, population: 8}",
                                  "optimizer.generations=0", "constraints=null"))
    assert all(row["outcome"] != "failed" for row in ended.get("ended_early", []))
    assert ended["feasible_share_pct"] >= 50


def test_a_run_holds_its_drawing(fluxfront):
    write_motor(fluxfront, more="""  fidelity: fast
  moves:
    magnet: {region: magnet_1, thicken: {min: -1 mm, max: 1 mm}}
    face: {region: rotor_face, control_1: 0 mm, control_3: {min: 0 mm, max: 0.8 mm}}
""" + DUTY + """objectives: [minimize mean_loss, minimize magnet_mass]
optimizer: {islands: 1, population: 4, generations: 1}
""")
    fluxfront.json("optimize", "motor.yaml", "--out", "run", "--report-designs", 1)
    (fluxfront.folder / "motor.dxf").unlink()
    row = fluxfront.rows("run/front.csv")[0]
    stored = fluxfront.json("evaluate", "run", "--design", row["id"])["metrics"]
    fluxfront.json("export", "run", "--design", row["id"], "--out", "one.yaml")
    assert len(list(fluxfront.folder.glob("one-*.dxf"))) == 1
    assert fluxfront.json("evaluate", "one.yaml")["metrics"]["mean_loss_W"] == pytest.approx(stored["mean_loss_W"])


@pytest.mark.parametrize("kind", ["ipm", "spm", "reluctance", "wound_field"])
def test_a_drawn_part_goes_with_a_parametric_one(fluxfront, kind):
    twin = {"type": kind, "slots": 36, "poles": 6, "outer_diameter": "200 mm", "bore_diameter": "130 mm",
            "stack_length": "100 mm", "air_gap": "0.8 mm", "winding": {"turns_per_coil": 6}}
    fluxfront.write("twin.yaml", yaml.safe_dump({"machine": twin}))
    fluxfront.json("export", "twin.yaml", "--out", "motor.dxf")
    point = [-80, 120, *(["--field-current", 8] if kind == "wound_field" else [])]
    flux, torque = solve(fluxfront, "twin.yaml", *point)
    for more in ({"drawing": {"rotor": "motor.dxf"}}, {"drawing": {"stator": "motor.dxf"}, "rotor": {"type": kind}}):
        fluxfront.write("mixed.yaml", yaml.safe_dump({"machine": {**twin, "type": "drawing", **more}}))
        assert solve(fluxfront, "mixed.yaml", *point) == pytest.approx((flux, torque), rel=0.005)


@pytest.mark.parametrize("winding", [{"turns_per_coil": 6}, {"type": "hairpin", "conductors_per_slot": 6}])
def test_heat_stress_and_losses_are_those_of_the_twin(fluxfront, winding):
    common = {"stack_length": "120 mm", "winding": {**winding, "parallel_paths": 2}}
    twin = {"type": "ipm", "slots": 48, "poles": 8, "outer_diameter": "200 mm", "bore_diameter": "130 mm", **common}
    fluxfront.write("twin.yaml", yaml.safe_dump({"machine": twin}) + DUTY)
    fluxfront.json("export", "twin.yaml", "--out", "motor.dxf")
    drawn = {"type": "drawing", "drawing": {"file": "motor.dxf"}, **common}
    fluxfront.write("motor.yaml", yaml.safe_dump({"machine": drawn}) + DUTY)
    wanted, found = (fluxfront.json("evaluate", name)["metrics"] for name in ("twin.yaml", "motor.yaml"))
    for metric, tolerance in {"mass_kg": 0.005, "mean_loss_W": 0.02, "winding_temperature_degC": 0.02,
                              "magnet_temperature_degC": 0.02, "rotor_stress_MPa": 0.05, "peak_torque_Nm": 0.005,
                              "short_circuit_current_peak_A": 0.01}.items():
        assert found[metric] == pytest.approx(wanted[metric], rel=tolerance), metric


def test_a_pole_without_a_mirror_line_is_solved_whole(fluxfront):
    write_motor(fluxfront, motor(SLANTED), "  end_factor: 1\n" + DUTY)
    found = fluxfront.json("import", "motor.dxf")
    assert found["poles"] == 8 and "mirror image" in " ".join(found["guesses"])
    idle = solve(fluxfront, "motor.yaml", 0, 0)[0]
    assert abs(idle.imag) < 0.001 * idle.real
    forward, backward = (solve(fluxfront, "motor.yaml", -60, q)[1] for q in (90, -90))
    assert abs(forward + backward) > 0.03 * forward

    ours = fluxfront.json("export", "motor.yaml", "--format", "getdp", "--out", "motor.pro", "--id=-60", "--iq=-90")
    fluxfront.other("gmsh", "-2", "motor.geo")
    printed = fluxfront.other("getdp", "motor.pro", "-solve", "Torque", "-v", 3) + fluxfront.errors
    assert float(re.search(r"Mean torque: (\S+)", printed)[1]) == pytest.approx(ours["torque_Nm"], rel=0.01)

    # The maps hold both signs of iq: their currents give the torque in a direct solution.
    for torque in (40, -40):
        point = fluxfront.json("analyze", "motor.yaml", "--speed", 3000, f"--torque={torque}")
        assert point["shaft_torque_Nm"] == pytest.approx(torque, rel=0.005)
    peak = fluxfront.json("evaluate", "motor.yaml")["metrics"]["peak_torque_Nm"]

    write_motor(fluxfront, motor([[(x, -y) for x, y in hole] for hole in SLANTED]), "  end_factor: 1\n" + DUTY)
    assert solve(fluxfront, "motor.yaml", -60, -90)[1] == pytest.approx(-forward, rel=0.003)
    assert abs(fluxfront.json("evaluate", "motor.yaml")["metrics"]["peak_torque_Nm"] / peak - 1) > 0.02


def test_a_small_hole_on_one_side_changes_nothing(fluxfront):
    hole = [(x + 26, y + 4) for x, y in [(0, 0), (1, 0), (1.5, 4)]]
    metrics = []
    for holes in ([MAGNET], [MAGNET, hole, [(x + 3, y) for x, y in hole], [(x + 6, y) for x, y in hole]]):
        write_motor(fluxfront, motor(holes), DUTY)
        metrics.append(fluxfront.json("evaluate", "motor.yaml")["metrics"])
    for metric in ("peak_torque_Nm", "mean_loss_W", "magnet_temperature_degC", "magnet_mass_kg"):
        assert metrics[1][metric] == pytest.approx(metrics[0][metric], rel=0.005), metric
