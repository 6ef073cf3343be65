# Surface magnets between two stators, on the duty of traction-ipm.yaml.
name: traction-axial
include: parts/compact-car.yaml
machine:
  type: axial_flux
  layout: two_stators
  slots: 24
  poles: 8
  outer_diameter: {min: 200 mm, max: 290 mm, start: 237 mm}
  inner_diameter: bore_share * outer_diameter
  air_gap: 1.2 mm
  steel: NO20-1200H
  stator: {yoke_depth: {min: 15 mm, max: 36 mm, start: 28 mm}}
  slot:
    width: slot_share * pi * inner_diameter / slots
    depth: {min: 20 mm, max: 45 mm, start: 32 mm}
    opening_width: 2 mm
    tip_depth: 2.5 mm
  winding:
    turns_per_coil: {min: 8, max: 18, start: 10}
    parallel_paths: 2
    fill_factor: 0.45
  magnet:
    material: {choices: [N42SH, N42UH], start: N42UH}
    height: {min: 3 mm, max: 10 mm, start: 3.8 mm}
    radial_segments: 16
    width_segments: 2
  rotor:
    pole_arc: {min: 0.55, max: 0.9, start: 0.712}
    flux_path: through
    yoke_depth: {min: 2 mm, max: 6 mm, start: 3 mm}
  sleeve: {thickness: {min: 3 mm, max: 10 mm, start: 4 mm}}
variables:
  bore_share: {min: 0.5, max: 0.75, start: 0.57}
  slot_share: {min: 0.35, max: 0.7, start: 0.44}
constraints:
  - winding_temperature <= 180 degC           # insulation class H
  - magnet_temperature <= 150 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress_ratio <= 80 %
  - gap_closure <= 25 %
  - torque_ripple <= 15 %
  - line_emf <= 1000 V                        # for 1200 V switches
optimizer: {algorithm: surrogate, islands: 2, population: 16, generations: 34, seed: 1}    # 8 designs in each generation
