# The pump motor, redesigned within its outer size so that injection finds its rotor's position at a higher torque.
name: self-sensing
include: ../reference/pump-motor.yaml
machine:
  fidelity: fast
  bore_diameter: {min: 85 mm, max: 120 mm, start: 110 mm}
  inner_diameter: 0.364 * bore_diameter
  stator:
    yoke_depth: {min: 11 mm, max: 26 mm, start: 12.6 mm}
    tooth_width: tooth_share * pi * bore_diameter / slots
  slot: {opening_width: 2 mm}
  rotor:
    barrier_1: {angle: {min: 18 deg, max: 45 deg, start: 37.6 deg}}
    barrier_2: {angle: {min: 40 deg, max: 68 deg, start: 55.9 deg}}
    barrier_3: {angle: {min: 62 deg, max: 86 deg, start: 73.5 deg}}
    insulation_ratio: {min: 0.3, max: 0.65, start: 0.516}
variables:
  tooth_share: {min: 0.45, max: 0.72, start: 0.503}
drive: {dc_voltage: 800 V, max_current: 65 A rms}       # room for designs that need more current
duty:
  rated: {torque: 90 Nm, current_angle: null}
objectives: [maximize self_sensing_torque, maximize rated_efficiency]
constraints:
  - torque_ripple <= 15 %
optimizer: {islands: 2, population: 16, evaluations: 480, recheck: {fidelity: standard, designs: 8, rounds: 0}}
