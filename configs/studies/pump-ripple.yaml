# The rotor of the pump motor: torque against ripple, in its given stator.
name: pump-ripple
include: ../reference/pump-motor.yaml
machine:
  fidelity: fast
  rotor:
    barrier_1: {angle: {min: 18 deg, max: 45 deg}}
    barrier_2: {angle: {min: 40 deg, max: 68 deg}}
    barrier_3: {angle: {min: 62 deg, max: 86 deg}}
    insulation_ratio: {min: 0.3, max: 0.65}
duty:
  rated: {current_angle: null}      # each design runs at its own angle of most torque
objectives: [maximize rated_air_gap_torque, minimize torque_ripple]
optimizer: {islands: 2, population: 20, evaluations: 1000, start_from: ripple_minima, recheck: {fidelity: standard, designs: 20}}
