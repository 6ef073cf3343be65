# A flux-switching motor on the duty of traction-ipm.yaml: cycle loss against material cost.
name: traction-flux-switching
include: parts/compact-car.yaml
machine:
  type: flux_switching
  slots: 12
  outer_diameter: {min: 230 mm, max: 330 mm, start: 235 mm}
  bore_diameter: split_ratio * outer_diameter
  inner_diameter: 0.45 * bore_diameter
  stack_length: {min: 80 mm, max: 200 mm, start: 150 mm}
  air_gap: 0.7 mm
  steel: NO20-1200H
  stator:
    tooth_ratio: {min: 0.9, max: 1.5, start: 1.4}
    yoke_depth: yoke_share * stator.tooth_width
  slot:
    tip_depth: {min: 1 mm, max: 6 mm, start: 3.32 mm}
  rotor:
    teeth: 10
    tooth_ratio: {min: 0.9, max: 1.6, start: 0.933}
    taper: {min: 1, max: 2, start: 1.99}
  winding:
    turns_per_coil: {min: 4, max: 12, start: 7}
    parallel_paths: 2
    fill_factor: 0.45
    strand_diameter: 0.5 mm
  magnet:
    material: {choices: [N42SH, N42UH], start: N42SH}
    recess: {min: 1 mm, max: 8 mm, start: 3.94 mm}
    axial_segments: 30
    width_segments: 2
variables:
  split_ratio: {min: 0.48, max: 0.7, start: 0.627}
  yoke_share: {min: 0.7, max: 1.4, start: 1.09}
constraints:
  - winding_temperature <= 180 degC           # insulation class H
  - magnet_temperature <= 150 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress_ratio <= 80 %
  - torque_ripple <= 15 %
  - line_emf <= 1000 V                        # for 1200 V switches
optimizer: {islands: 2, population: 24, generations: 20, seed: 1}
