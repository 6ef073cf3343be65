# A wound-field motor for the compact car of traction-ipm.yaml: cycle loss against material cost.
name: traction-wound-field
include: parts/compact-car.yaml
machine:
  type: wound_field
  slots: 48
  poles: 8
  outer_diameter: {min: 190 mm, max: 270 mm, start: 240 mm}
  bore_diameter: split_ratio * outer_diameter
  stack_length: {min: 80 mm, max: 200 mm, start: 150 mm}
  air_gap: 0.7 mm
  steel: {choices: [M270-35A, NO20-1200H], start: NO20-1200H}
  stator:
    yoke_depth: yoke_share * (outer_diameter - bore_diameter) / 2
    tooth_width: tooth_share * pi * bore_diameter / slots
  slot: {bottom: round, opening_width: 1.8 mm}
  winding:
    layers: 2
    coil_pitch: 5
    turns_per_coil: {min: 4, max: 9, start: 6}
    parallel_paths: 4
    fill_factor: 0.45
  rotor:
    pole_arc: {min: 0.6, max: 0.82, start: 0.72}
    edge_drop: {min: 0.7 mm, max: 4 mm, start: 2.5 mm}
    tip_depth: {min: 1.5 mm, max: 5 mm, start: 3 mm}
    pole_width: body_share * bore_diameter
    yoke_depth: rotor_yoke_share * rotor.pole_width
  field: {turns: 100}
variables:
  split_ratio: {min: 0.6, max: 0.76, start: 0.68}
  yoke_share: {min: 0.3, max: 0.55, start: 0.42}
  tooth_share: {min: 0.45, max: 0.68, start: 0.56}
  body_share: {min: 0.12, max: 0.19, start: 0.15}
  rotor_yoke_share: {min: 0.6, max: 1.1, start: 0.8}
constraints:
  - winding_temperature <= 180 degC           # insulation class H, for both windings
  - rotor_stress <= 360 MPa                   # 80 % of the steel's yield strength
  - rotor_stress_ratio <= 85 %                # for the wedges and end rings
  - torque_ripple <= 15 %
optimizer: {algorithm: surrogate, islands: 2, population: 12, evaluations: 300, seed: 1}
