# A sleeved surface-magnet motor for the car of traction-ipm.yaml.
name: traction-spm
include: parts/compact-car.yaml
machine:
  type: spm
  slots: 48
  poles: 8
  outer_diameter: {min: 180 mm, max: 260 mm, start: 230 mm}
  bore_diameter: split_ratio * outer_diameter
  stack_length: {min: 70 mm, max: 200 mm, start: 166 mm}
  air_gap: 0.7 mm
  steel: {choices: [M270-35A, NO20-1200H], start: NO20-1200H}
  stator:
    yoke_depth: yoke_share * (outer_diameter - bore_diameter) / 2
    tooth_width: tooth_share * pi * bore_diameter / slots
  slot:
    bottom: round
    opening_width: 1.8 mm
    tip_depth: {min: 0.6 mm, max: 2.5 mm, start: 1.8 mm}
  winding:
    turns_per_coil: {min: 4, max: 10, start: 6}
    parallel_paths: 2
    fill_factor: 0.45
  magnet:
    material: {choices: [N42SH, N42UH], start: N42UH}
    thickness: {min: 2.5 mm, max: 8 mm, start: 3.6 mm}
    axial_segments: 12
    width_segments: 2
  rotor:
    pole_arc: {min: 0.6, max: 0.92, start: 0.75}
  sleeve:
    material: carbon_fiber
    thickness: {min: 0.5 mm, max: 2.5 mm, start: 1.6 mm}
variables:
  split_ratio: {min: 0.5, max: 0.7, start: 0.55}
  yoke_share: {min: 0.3, max: 0.55, start: 0.48}
  tooth_share: {min: 0.45, max: 0.72, start: 0.66}
constraints:
  - winding_temperature <= 180 degC           # insulation class H
  - magnet_temperature <= 150 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress_ratio <= 60 %                # of the strength of the sleeve, and of the core
  - torque_ripple <= 15 %
  - line_emf <= 1000 V                        # for 1200 V switches
optimizer: {algorithm: surrogate, islands: 2, population: 16, generations: 34, seed: 1}    # 8 designs in each generation
