# A V-magnet motor for a compact car: cycle loss against material cost. About a minute on two cores.
name: traction-ipm
include: parts/compact-car.yaml
machine:
  type: ipm
  slots: 48
  poles: 8
  outer_diameter: {min: 170 mm, max: 240 mm, start: 190 mm}
  bore_diameter: split_ratio * outer_diameter
  stack_length: {min: 70 mm, max: 180 mm, start: 160 mm}
  air_gap: 0.7 mm
  steel: {choices: [M270-35A, NO20-1200H], start: NO20-1200H}
  stator:
    yoke_depth: yoke_share * (outer_diameter - bore_diameter) / 2
    tooth_width: tooth_share * pi * bore_diameter / slots
  slot: {bottom: round, opening_width: 1.8 mm}
  winding:
    turns_per_coil: {min: 4, max: 10, start: 6}
    parallel_paths: 2
    fill_factor: 0.45
  magnet:
    layout: v
    material: {choices: [N42SH, N42UH], start: N42UH}
    thickness: {min: 3 mm, max: 7 mm, start: 5.5 mm}
    axial_segments: 4
  rotor:
    pole_arc: {min: 0.5, max: 0.8, start: 0.6}
    v_angle: {min: 95 deg, max: 160 deg, start: 140 deg}
    web_width: {min: 3 mm, max: 10 mm, start: 5 mm}
    bridge_thickness: {min: 0.8 mm, max: 2.2 mm, start: 1.7 mm}
    post_width: {min: 0.8 mm, max: 3 mm, start: 1.8 mm}
variables:
  split_ratio: {min: 0.54, max: 0.72, start: 0.6}
  yoke_share: {min: 0.3, max: 0.55, start: 0.44}
  tooth_share: {min: 0.45, max: 0.68, start: 0.56}
constraints:
  - winding_temperature <= 180 degC           # insulation class H
  - magnet_temperature <= 150 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress <= 360 MPa                   # 80 % of the steel's yield strength
  - torque_ripple <= 15 %
  - line_emf <= 1000 V                        # for 1200 V switches
optimizer: {algorithm: surrogate, islands: 2, population: 12, generations: 17, seed: 1}    # 8 designs in each generation
