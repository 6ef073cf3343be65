# The rotor of the 30,000 rpm motor: torque against ripple, with the thesis's budget of 2,000 designs.
name: high-speed-ripple
include: ../reference/high-speed-reluctance.yaml
machine:
  fidelity: fast
  rotor:
    barrier_1: {angle: {min: 20 deg, max: 60 deg}}
    barrier_2: {angle: {min: 50 deg, max: 85 deg}}
    insulation_ratio: {min: 0.3, max: 0.65}
duty:
  rated: {current_angle: null}      # each design runs at its own angle of most torque
objectives: [maximize rated_air_gap_torque, minimize torque_ripple]
optimizer: {islands: 2, population: 20, evaluations: 2000, start_from: ripple_minima, recheck: {fidelity: standard, designs: 20}}
