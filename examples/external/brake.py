"""The electromagnet of a spring-applied brake, as a model that returns metrics. See brake.yaml.

A round pole carries the coil, inside a ring. A back plate joins the two, and they pull an armature across a gap.
Every number that comes in or goes out is SI.
"""

import json
import math
import sys
from typing import Any

MU0 = 4e-7 * math.pi
# Assumed: mild steel on the curve B = mu H / (1 + mu H / SATURATION), and copper at 100 degC on a bobbin.
PERMEABILITY = 1500 * MU0
SATURATION = 1.9
STEEL_DENSITY = 7850
COPPER_DENSITY = 8960
RESISTIVITY = 2.27e-8
FILL_FACTOR = 0.6
BOBBIN_WALL = 1e-3


def pull(pole_area: float, gap: float, iron_path: float, ampere_turns: float) -> tuple[float, float]:
    """The force and the flux density, of a magnetic circuit of one cross-section with no leakage or fringing.

    With FEMM, draw and solve here instead: newdocument(0), mi_probdef(0, "meters", "axi"), the mi_draw calls,
    mi_saveas under a name that holds os.getpid(), mi_analyze, mi_loadsolution, and mo_blockintegral(19) over the
    armature. Choose the mesh size by request["fidelity"].
    """
    # ampere_turns = air * B + iron * B / (1 - B / SATURATION), which is a quadratic in B.
    air, iron = 2 * gap / MU0, iron_path / PERMEABILITY
    half_sum = (air + iron + ampere_turns / SATURATION) / 2
    flux_density = ampere_turns / (half_sum + math.sqrt(half_sum**2 - air * ampere_turns / SATURATION))
    return 2 * pole_area * flux_density**2 / (2 * MU0), flux_density


def answer(request: dict[str, Any]) -> dict[str, Any]:
    given = request["parameters"]
    pole, outer, height = given["pole_diameter"] / 2, given["outer_diameter"] / 2, given["coil_height"]
    ring = math.sqrt(max(outer**2 - pole**2, 0))  # its inner radius, for the pole's area
    coil_width = ring - pole - 2 * BOBBIN_WALL
    if coil_width <= 0:
        # The severity shows the search the way back.
        return {"infeasible": "the pole leaves no room for a coil", "severity": (BOBBIN_WALL - coil_width) / outer}

    pole_area = math.pi * pole**2
    plate = pole / 2  # passes the pole's flux at the pole's edge
    copper_area = FILL_FACTOR * coil_width * height
    copper_volume = copper_area * math.pi * (pole + ring)
    steel_volume = 2 * pole_area * height + 2 * math.pi * outer**2 * plate
    iron_path = 2 * (height + plate) + 2 * ring
    force, flux_density = pull(pole_area, given["gap"], iron_path, given["current_density"] * copper_area)
    return {"metrics": {"force": force,
                        "flux_density": flux_density,
                        "power": RESISTIVITY * given["current_density"] ** 2 * copper_volume,
                        "mass": STEEL_DENSITY * steel_volume + COPPER_DENSITY * copper_volume}}


def main() -> None:
    replies, sys.stdout = sys.stdout, sys.stderr  # so that a stray print() does no harm
    # With FEMM, call openfemm(1) here, once, and closefemm() after the loop.
    for line in sys.stdin:
        request = json.loads(line)
        try:
            reply = answer(request)
        except Exception as error:
            reply = {"error": repr(error)}
        print(json.dumps({"id": request["id"], **reply}), file=replies, flush=True)


if __name__ == "__main__":
    main()
