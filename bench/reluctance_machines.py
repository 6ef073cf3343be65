"""Fluxfront against the published field solutions of motors A, C and D of Bacco 2019."""

import math

from getdp.programs import print_table
from reference_machines import at_angle, compared, metrics

HEADINGS = ["published", "Fluxfront", "difference"]
PUMP = "pump-motor.yaml"
HIGH_SPEED = "high-speed-reluctance.yaml"


def pump_motor() -> None:
    point = at_angle(PUMP, 575 / 9, 90 + 68, 2000, temperature=120)
    free = metrics(PUMP, "duty.rated.current_angle=null", "duty.max_speed=8000 rpm", "duty.overspeed=1")
    losses = point["losses_W"]
    print_table(["motor C", *HEADINGS], [
        compared("12 torque [N m]", 92.195, point["torque_Nm"]),
        compared("13 flux linkage [Wb]", 0.0745, math.hypot(point["flux_d_Wb"], point["flux_q_Wb"]) / 9),
        compared("14 angle of most torque [deg]", 68, free["rated_current_angle_deg"]),
        compared("15 ripple [%]", 10.06, point["torque_ripple_pct"]),
        compared("16 copper loss [W]", 1093.6, losses["copper_dc"]),
        compared("16 stator iron loss [W]", 198.19, losses["stator_iron"]),
        compared("16 all iron loss [W]", 198.19, losses["stator_iron"] + losses["rotor_iron"]),
        compared("17 stress at 8000 rpm [MPa]", 85.1, free["rotor_stress_MPa"]),
        compared("18 the prototype's torque [N m]", 20, point["torque_Nm"] * 64.5 / 288),
        compared("19 self-sensing torque [N m]", 45, free["self_sensing_torque_Nm"])])


def high_speed_motor() -> None:
    point = at_angle(HIGH_SPEED, 85.3, 90 + 47.5, 30000, temperature=120)
    losses = point["losses_W"]
    angle = math.radians(47.5)
    print_table(["motor D", *HEADINGS], [
        compared("20 torque [N m]", 5.91, point["torque_Nm"]),
        compared("20 Lq [mH]", 0.910, 1000 * point["flux_q_Wb"] / (85.3 * math.cos(angle))),
        compared("20 Ld [mH]", 0.367, -1000 * point["flux_d_Wb"] / (85.3 * math.sin(angle))),
        compared("21 ripple [%]", 9.16, point["torque_ripple_pct"]),
        compared("22 copper loss [W]", 194, losses["copper_dc"]),
        compared("22 stator iron loss [W]", 579, losses["stator_iron"]),
        compared("22 rotor iron loss [W]", 159, losses["rotor_iron"]),
        compared("23 stress [MPa]", 200, metrics(HIGH_SPEED, "machine.fidelity=fast")["rotor_stress_MPa"])])


def two_barrier_motor() -> None:
    solvers: dict[str, list[str]] = {
        "24, 25 ideal steel": ["machine.solver=analytical", "machine.analytical.saturation=false"],
        "26 analytical": ["machine.solver=analytical"], "26 finite elements": []}
    linear = {(49.5, 78): (27.39, 42.66), (49.5, 70): (27.24, 103.64), (40.5, 80): (27.57, 99.06)}
    saturated = {(49.5, 78): (13.50, 38.41), (49.5, 70): (13.52, 76.23), (40.5, 80): (13.63, 68.34)}
    rows = []
    for name, settings in solvers.items():
        for angles, (torque, ripple) in (linear if "ideal" in name else saturated).items():
            rotor = [f"machine.rotor.barrier_{j}.angle={angle} deg" for j, angle in enumerate(angles, 1)]
            found = metrics("two-barrier-motor.yaml", *settings, *rotor)
            rows.append(compared(f"{name}, {angles}: torque [N m]", torque, found["rated_air_gap_torque_Nm"]))
            rows.append(compared(f"{name}, {angles}: ripple [%]", ripple, found["torque_ripple_pct"]))
    print_table(["motor A", *HEADINGS], rows)


if __name__ == "__main__":
    pump_motor()
    high_speed_motor()
    two_barrier_motor()
