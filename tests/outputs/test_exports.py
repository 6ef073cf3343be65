import math
import re
from xml.etree import ElementTree

import ezdxf
import meshio
import numpy as np
import pytest
import scipy.io
import yaml

from femm_solver import FemmModel
from program import ROOT, formula_problem

COMMON = "drive: {dc_voltage: 400 V, max_current: 100 A rms}\nmachine: {stack_length: 100 mm, "
MACHINES = {
    "v": """type: ipm, slots: 48, poles: 8, outer_diameter: 210 mm, bore_diameter: 130 mm,
        winding: {turns_per_coil: 14, parallel_paths: 2}, magnet: {thickness: 5 mm}}""",
    "hairpin": """type: ipm, slots: 24, poles: 4, outer_diameter: 160 mm, bore_diameter: 100 mm,
        winding: {type: hairpin, conductors_per_slot: 4}, magnet: {layout: double_v, thickness: 4 mm},
        rotor: {v_angle: 120 deg, pole_arc: 0.7, fillet_radius: 0.5 mm, outer_layer: {magnet_material: N30UH},
        notch_1: {depth: 0.6 mm, position: 1}, hole_1: {diameter: 6 mm, centre_radius: 26 mm, position: 1}}}""",
    "spoke": """type: ipm, slots: 12, poles: 8, outer_diameter: 150 mm, bore_diameter: 95 mm, inner_diameter: 45 mm,
        air_gap: 2 mm, winding: {turns_per_coil: 8, layers: 2}, magnet: {layout: spoke, thickness: 6 mm}}""",
    "outer": """type: spm, slots: 9, poles: 6, rotor: {position: outer}, outer_diameter: 150 mm, bore_diameter: 115 mm,
        air_gap: 1.5 mm, winding: {turns_per_coil: 10, layers: 2}, magnet: {thickness: 4 mm, magnetization: radial}}""",
    "unsymmetric": """type: spm, slots: 9, poles: 8, outer_diameter: 120 mm, bore_diameter: 66 mm, air_gap: 1.2 mm,
        sleeve: {material: carbon_fiber, thickness: 1 mm}, winding: {turns_per_coil: 10, layers: 2},
        magnet: {thickness: 4 mm}}""",
    "asymmetric": """type: reluctance, slots: 12, poles: 4, outer_diameter: 150 mm, bore_diameter: 90 mm, air_gap: 1 mm,
        winding: {turns_per_coil: 8}, magnet: {material: N42UH, fill: 0.4}, rotor: {barriers: 2, tangential_rib: 1 mm,
        fillet_radius: 1 mm, barrier_1: {alternate_angle: 50 deg}, barrier_2: {alternate_angle: 76 deg}}}""",
}
POINT = ["--id", -50, "--iq", 110, "--temperature", 80]
PLANE = ["--set", "machine.end_factor=1"]


def machine_file(program, name):
    program.write("motor.yaml", COMMON + MACHINES[name] + "\n")
    return "motor.yaml"


def polyline_area(polyline):
    vertices = list(polyline.vertices)
    area = 0
    for vertex, following in zip(vertices, vertices[1:] + vertices[:1]):
        start, end, sweep = vertex.dxf.location, following.dxf.location, 4 * math.atan(vertex.dxf.bulge)
        area += start.cross(end).z / 2
        if sweep:
            area += (start.distance(end) / 2 / math.sin(sweep / 2))**2 * (sweep - math.sin(sweep)) / 2
    return area


@pytest.mark.parametrize("name", MACHINES)
def test_dxf_has_closed_outlines_with_the_machines_areas(fluxfront, name):
    problem = machine_file(fluxfront, name)
    fluxfront.json("export", problem, "--format", "dxf", "--out", "motor.dxf")
    drawing = ezdxf.readfile(fluxfront.folder / "motor.dxf")
    assert not drawing.audit().has_errors
    areas = {}
    for polyline in drawing.modelspace():
        assert polyline.is_closed and polyline.dxf.layer in drawing.layers
        areas.setdefault(polyline.dxf.layer, []).append(polyline_area(polyline))
    assert max(map(max, areas.values())) == pytest.approx(math.pi / 4 * yaml_diameter(name)**2)
    assert sum(areas["phase_a"]) == pytest.approx(sum(areas["phase_c"]))
    assert sum(area > 0 for area in areas["stator_core"]) == 1

    metrics = fluxfront.json("evaluate", problem, "--set", "machine.fidelity=fast", "--set",
                             "duty.points=[{torque: 1 Nm, speed: 100 rpm, continuous: true}]")["metrics"]
    grades = re.findall(r"N\d+UH", "N42UH" + MACHINES[name])
    densities = [fluxfront.json("material", grade)["density_kg_per_m3"] for grade in grades]
    mean_density = metrics["magnet_mass_kg"] / (sum(areas["magnet_north"] + areas["magnet_south"]) * 1e-7)
    assert min(densities) - 0.01 < mean_density < max(densities) + 0.01


def yaml_diameter(name):
    return float(re.search(r"outer_diameter: (\d+)", MACHINES[name])[1])


@pytest.mark.parametrize("name", MACHINES)
def test_getdp_gives_our_torque(fluxfront, name):
    ours = fluxfront.json("export", machine_file(fluxfront, name), "--format", "getdp", "--out", "my motor.pro", *POINT)
    fluxfront.other("gmsh", "-2", "my motor.geo")
    printed = fluxfront.other("getdp", "my motor.pro", "-solve", "Torque", "-v", 3) + fluxfront.errors
    torque = float(re.search(r"Mean torque: (\S+)", printed)[1])
    print(f"{name}: GetDP {torque:.3f} Nm, ours {ours['torque_Nm']:.3f} Nm")
    assert torque == pytest.approx(ours["torque_Nm"], rel=0.01)
    assert np.loadtxt(fluxfront.folder / "my motor-torque.txt")[:, 1].mean() == pytest.approx(torque)


@pytest.mark.parametrize("name, side", [("spoke", 1), ("outer", -1)])
def test_femm_model_solves_to_our_torque(fluxfront, name, side):
    problem = machine_file(fluxfront, name)
    fluxfront.json("export", problem, "--format", "femm", "--out", "motor.fem", *POINT)
    ours = fluxfront.json("analyze", problem, "--speed", 0, *POINT, *PLANE)["torque_waveform_Nm"][0]
    torque = side * FemmModel((fluxfront.folder / "motor.fem").read_text()).torque(fluxfront)
    print(f"{name}: from the .fem {torque:.3f} Nm, ours {ours:.3f} Nm")
    assert torque == pytest.approx(ours, rel=0.005)


def test_solver_models_of_a_wound_rotor_carry_its_field_current(fluxfront):
    fluxfront.write("motor.yaml", COMMON + """type: wound_field, slots: 12, poles: 4, outer_diameter: 160 mm,
        bore_diameter: 100 mm, air_gap: 2 mm, winding: {turns_per_coil: 8}}""")
    point = [*POINT, "--field-current", 10]
    ours = fluxfront.json("analyze", "motor.yaml", "--speed", 0, *point)
    fluxfront.json("export", "motor.yaml", "--format", "getdp", "--out", "motor.pro", *point)
    fluxfront.other("gmsh", "-2", "motor.geo")
    printed = fluxfront.other("getdp", "motor.pro", "-solve", "Torque", "-v", 3) + fluxfront.errors
    assert float(re.search(r"Mean torque: (\S+)", printed)[1]) == pytest.approx(ours["torque_Nm"], rel=0.01)
    fluxfront.json("export", "motor.yaml", "--format", "femm", "--out", "motor.fem", *point)
    model = FemmModel((fluxfront.folder / "motor.fem").read_text())
    assert model.currents[4] == 10
    assert sorted(int(row[7]) for row in model.labels if row[4] == "4") == 4 * [-120] + 4 * [120]


def test_flux_map_of_a_wound_rotor_is_for_one_field_current(fluxfront):
    fluxfront.write("motor.yaml", COMMON + """type: wound_field, fidelity: fast, slots: 12, poles: 4,
        outer_diameter: 160 mm, bore_diameter: 100 mm, winding: {turns_per_coil: 8}, field: {max_current: 12 A}}""")
    export = ["export", "motor.yaml", "--format", "csv", "--out", "map.csv"]
    assert fluxfront.json(*export, "--field-current", 5)["field_current_A"] == 5
    idle = next(row for row in fluxfront.rows("map.csv") if float(row["id [A peak]"]) == float(row["iq [A peak]"]) == 0)
    solved = fluxfront.json("analyze", "motor.yaml", "--speed", 0, "--field-current", 5)["flux_d_Wb"]
    assert float(idle["flux_d [Wb]"]) == pytest.approx(solved, rel=0.01)
    assert "from 0 to 12 A" in fluxfront.refusal("export", "motor.yaml", "--format", "mat", "--out", "map.mat",
                                                 "--field-current", 20)


def test_femm_file_says_how_its_flux_linkage_relates_to_ours(fluxfront):
    fluxfront.json("export", machine_file(fluxfront, "v"), "--out", "motor.fem", "--set", "machine.fidelity=fast")
    assert "flux linkage is 2 times that of the phase" in (fluxfront.folder / "motor.fem").read_text()


@pytest.mark.parametrize("name", ["v", "spoke"])
def test_vtk_holds_a_whole_field(fluxfront, name):
    fluxfront.json("export", machine_file(fluxfront, name), "--out", "motor.vtk", *POINT)
    mesh = meshio.read(fluxfront.folder / "motor.vtk")
    a, b, c = mesh.points[mesh.cells_dict["triangle"]].transpose(1, 0, 2)
    areas = np.cross(b - a, c - a)[:, 2] / 2
    radii = np.hypot(*mesh.points.T[:2])
    assert areas.min() > 0 and areas.sum() == pytest.approx(math.pi * (radii.max()**2 - radii.min()**2), rel=2e-3)
    flux = mesh.cell_data["flux_density"][0]
    assert 0.5 < np.average(np.hypot(*flux.T[:2]), weights=areas * (mesh.cell_data["region"][0].ravel() == 0)) < 1.6
    # B is the curl of the potential: the flux through a side is the difference at its ends.
    potential = mesh.point_data["vector_potential"].ravel()[mesh.cells_dict["triangle"]]
    assert np.cross(flux, b - a)[:, 2] == pytest.approx(potential[:, 1] - potential[:, 0], abs=1e-7)


def test_svg_is_at_full_size_and_has_a_field_when_asked(fluxfront):
    for point in ([], POINT):
        fluxfront.json("export", machine_file(fluxfront, "v"), "--out", "motor.svg", "--set", "name=a<b&", *point)
        root = ElementTree.parse(fluxfront.folder / "motor.svg").getroot()
        assert root.get("width") == "214.20mm" and root[0].text == "a<b&"
        assert ("flux_lines" in {element.get("class") for element in root.iter()}) == bool(point)


def test_mat_file_has_the_layout_of_syre(fluxfront):
    problem = machine_file(fluxfront, "v")
    fluxfront.json("export", problem, "--format", "mat", "--out", "motor.mat", "--magnet-temperature", 60)
    file = scipy.io.loadmat(fluxfront.folder / "motor.mat", simplify_cells=True)
    assert file["dataSet"]["axisType"] == "SR" and file["dataSet"]["NumOfRotPosPP"] < 20
    assert file["per"]["tempPP"] == pytest.approx(60)
    for name in ("Id", "Iq", "Fd", "Fq", "T", "dTpp"):
        assert file[name].shape == (255, 255) and (file[name] == file["motorModel"]["FluxMap_dq"][name]).all()
    assert file["Id"][7] == pytest.approx(np.linspace(0, 100 * math.sqrt(2), 255)) and (file["Iq"]
                                                                                        == file["Id"].T).all()
    for place in ((90, 200), (254, 254)):
        solved = fluxfront.json("analyze", problem, "--speed", 0, "--iq", file["Id"][place], "--id", -file["Iq"][place],
                                "--magnet-temperature", 60)
        assert file["T"][place] == pytest.approx(solved["torque_Nm"], rel=0.01)
        assert complex(-file["Fq"][place],
                       file["Fd"][place]) == pytest.approx(complex(solved["flux_d_Wb"], solved["flux_q_Wb"]), rel=0.01)


def test_csv_flux_map_is_a_machine_again(searched, fluxfront):
    run = [searched.folder / "run", "--design", 1]
    assert fluxfront.json("export", *run, "--format", "csv", "--out",
                          "maps.csv")["files"] == ["maps.csv", "maps-efficiency.csv"]
    assert 94 < max(float(row["efficiency [%]"]) for row in fluxfront.rows("maps-efficiency.csv")) < 99
    fluxfront.write("map.yaml",
                    "machine: {type: flux_map, poles: 8, map: {file: maps.csv}, winding: {resistance: 1 ohm}}")
    point = ["--speed", 0, "--id", -120, "--iq", 200]
    assert fluxfront.json("analyze", "map.yaml", *point)["torque_Nm"] == pytest.approx(
        fluxfront.json("analyze", *run, *point)["torque_Nm"], rel=0.02)


def test_problem_file_evaluates_to_the_stored_metrics(searched, fluxfront):
    for row in searched.rows("run/front.csv")[:3]:
        run = [searched.folder / "run", "--design", row["id"]]
        fluxfront.json("export", *run, "--format", "yaml", "--out", "one.yaml")
        assert "optimizer" not in yaml.safe_load((fluxfront.folder / "one.yaml").read_text())
        again = fluxfront.json("evaluate", "one.yaml")
        assert again["variables"] == {} and again["metrics"] == fluxfront.json("evaluate", *run)["metrics"]
        assert again["metrics"]["cycle_loss_J"] == pytest.approx(float(row["cycle_loss [J]"]), rel=1e-9)
        assert again["metrics"]["material_cost"] == pytest.approx(float(row["material_cost"]), rel=1e-9)


@pytest.mark.parametrize("word", ["NO", "on", "true", "010", "1:30", "1_000", "2024-05-01", "42"])
def test_problem_file_keeps_its_words_in_yaml_1_1(fluxfront, word):
    fluxfront.write("formula.yaml", formula_problem(word, more=f"    off: {{text: '{word}'}}"))
    fluxfront.json("export", "formula.yaml", "--out", "one.yaml")
    read = yaml.safe_load((fluxfront.folder / "one.yaml").read_text())
    assert read["name"] == word and read["machine"]["parameters"] == {"x": 4, "scale": 1, "off": {"text": word}}


def test_problem_file_takes_its_tables_and_choices_along(fluxfront):
    fluxfront.write("trip.csv", "time [s],speed [km/h]\n0,0\n10,50\n20,0\n")
    fluxfront.write("ipm.yaml", fluxfront.text("init", "ipm"))
    fluxfront.write("formula.yaml", formula_problem(more="    grade: {choices: [soft, hard], start: hard}"))
    (fluxfront.folder / "elsewhere").mkdir()
    for problem in ([ROOT / "configs/flux-map.yaml", "--set", "duty.cycle=trip.csv"], ["formula.yaml"], [
            "ipm.yaml", "--set", "machine.magnet.layout={choices: [v, flat], start: flat}", "--set",
            "machine.rotor.v_angle=120 deg"
    ]):
        fluxfront.json("export", *problem, "--out", "elsewhere/one.yaml")
        assert fluxfront.json("evaluate", "elsewhere/one.yaml")["metrics"] == fluxfront.json("evaluate",
                                                                                             *problem)["metrics"]


def test_mistakes_are_refused_and_nothing_is_lost(fluxfront):
    problem = machine_file(fluxfront, "v")
    assert "no such export" in fluxfront.refusal("export", problem, "--out", problem)
    assert "no such export" in fluxfront.refusal("export", problem, "--format", "dxf", "--out", problem)
    assert (fluxfront.folder / problem).read_text().startswith(COMMON)
    assert "dxf, svg, femm" in fluxfront.refusal("export", problem, "--format", "step", "--out", "a.step")
    assert "--iq" in fluxfront.refusal("export", problem, "--out", "a.dxf", "--iq", 5)
    assert "no folder" in fluxfront.refusal("export", problem, "--out", "none/a.dxf")
    assert "no geometry" in fluxfront.refusal("export", ROOT / "configs/flux-map.yaml", "--out", "a.fem")
    assert [file.name for file in fluxfront.folder.iterdir()] == [problem]
