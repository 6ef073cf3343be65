"""A random design is exported, disguised and imported, and must come back. FLUXFRONT_ROUND_TRIPS sets how many."""

import os
from random import Random

import pytest
import yaml

from laminations import disguise_dxf, disguise_femm, flags, solve

SEEDS = range(int(os.environ.get("FLUXFRONT_ROUND_TRIPS", 1)))
KINDS = ["ipm", "spoke", "spm", "outer", "reluctance", "assisted", "alternate", "wound_field"]


def random_machine(kind, random):
    slots, poles = random.choice({"spoke": [(12, 10), (12, 8), (30, 10)], "outer": [(18, 20), (12, 14), (36, 12)],
                                  "spm": [(12, 10), (36, 6), (9, 6), (27, 6)]}.get(kind, [(48, 8), (36, 6), (36, 4)]))
    bore = random.uniform(110, 150)
    machine = {"type": kind, "slots": slots, "poles": poles, "bore_diameter": f"{bore} mm", "stack_length": "100 mm",
               "outer_diameter": f"{bore * random.uniform(1.5, 1.7)} mm", "air_gap": f"{random.uniform(0.6, 1.1)} mm",
               "slot": {"bottom": random.choice(["flat", "round"])}, "winding": {"turns_per_coil": 240 // slots}}
    share = random.uniform
    if kind == "ipm":
        layout = random.choice(["flat", "v", "double_v", "triple_v"])
        machine.update(magnet={"layout": layout, "thickness": f"{share(3, 4.5)} mm"},
                       rotor={"pole_arc": share(0.62, 0.8), "fillet_radius": random.choice(["0 mm", "0.4 mm"]),
                              **({} if layout == "flat" else {"v_angle": f"{share(100, 135)} deg"})})
    elif kind == "spoke":
        machine.update(type="ipm", magnet={"layout": "spoke", "thickness": f"{share(5, 8)} mm"})
    elif kind in ("spm", "outer"):
        machine.update(type="spm", rotor={"pole_arc": share(0.65, 0.9)},
                       magnet={"shape": random.choice(["arc", "bread_loaf"]), "thickness": f"{share(6, 9)} mm",
                               "edge_drop": random.choice(["0 mm", "0.7 mm"])})
        if kind == "outer":
            machine.update(outer_diameter=f"{bore + 36} mm", inner_diameter=f"{0.4 * bore} mm",
                           stator={"yoke_depth": "10 mm", "tooth_width": f"{1.3 * bore / slots} mm"})
            machine["rotor"]["position"] = "outer"
    elif kind == "wound_field":
        machine.update(rotor={"pole_arc": share(0.65, 0.76)})
    else:
        machine.update(type="reluctance", rotor={"layout": random.choice(["fluid", "circular", "straight"]),
                                                 "barriers": random.choice([2, 3])})
        if kind == "alternate":
            machine["rotor"].update(barriers=2, barrier_1={"alternate_angle": f"{share(28, 36)} deg"},
                                    barrier_2={"alternate_angle": f"{share(56, 64)} deg"})
        if kind == "assisted":
            machine.update(magnet={"material": "BMHF-32/32"})
    return machine


def export_buildable(fluxfront, kind, random, path):
    for _ in range(20):
        machine = random_machine(kind, random)
        fluxfront.write("twin.yaml", yaml.safe_dump({"machine": machine}))
        try:
            fluxfront.json("export", "twin.yaml", "--out", path, "--overwrite")
            return machine
        except AssertionError:
            continue
    raise AssertionError("no design could be built")


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("ending", ["dxf", "fem"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_disguised_export_comes_back(fluxfront, kind, ending, seed):
    random = Random(f"{kind} {ending} {seed}")
    path = fluxfront.folder / f"motor.{ending}"
    machine = export_buildable(fluxfront, kind, random, path)
    (disguise_dxf if ending == "dxf" else disguise_femm)(path, random)
    found = fluxfront.json("import", path, "--out", "drawn.yaml")
    assert (found["slots"], found["poles"]) == (machine["slots"], machine["poles"])

    # A DXF file holds outlines alone.
    told = flags("machine.stack_length=100 mm", f"machine.winding.turns_per_coil={240 // machine['slots']}",
                 *["machine.magnet.material=BMHF-32/32"] * (kind == "assisted")) if ending == "dxf" else []
    point = [-120, 160, *(["--field-current", 8] if kind == "wound_field" else [])]
    flux, torque = solve(fluxfront, "twin.yaml", *point)
    drawn_flux, drawn_torque = solve(fluxfront, "drawn.yaml", *point, *told)
    errors = abs(drawn_flux - flux) / abs(flux), abs(drawn_torque / torque - 1)
    print(f"{kind} {ending} {seed}: flux {100 * errors[0]:.2f} %, torque {100 * errors[1]:.2f} %")
    assert max(errors) < 0.005, machine
