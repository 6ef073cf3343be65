# A ferrite-assisted reluctance motor for the compact car of traction-ipm.yaml: cycle loss against material cost.
name: traction-reluctance
include: parts/compact-car.yaml
machine:
  type: reluctance
  slots: 36
  poles: 6
  outer_diameter: {min: 160 mm, max: 230 mm, start: 193 mm}
  bore_diameter: split_ratio * outer_diameter
  inner_diameter: hub_ratio * bore_diameter
  stack_length: {min: 170 mm, max: 300 mm, start: 268 mm}
  air_gap: 0.5 mm                             # narrower than the IPM's, which its power factor needs
  steel: {choices: [M270-35A, NO20-1200H], start: NO20-1200H}
  stator:
    yoke_depth: yoke_share * (outer_diameter - bore_diameter) / 2
    tooth_width: tooth_share * pi * bore_diameter / slots
  slot: {bottom: round, opening_width: 1.8 mm}
  winding:
    turns_per_coil: {min: 5, max: 12, start: 7}
    parallel_paths: 3
    fill_factor: 0.45
  magnet:
    material: BMHF-32/32
    fill: {min: 0.6, max: 1, start: 1}
    arm_fill: {min: 0.5, max: 1, start: 1}
  rotor:
    layout: straight
    barriers: 3
    barrier_1: {angle: {min: 28 deg, max: 48 deg, start: 37.1 deg}}
    barrier_2: {angle: {min: 48 deg, max: 66 deg, start: 57 deg}}
    barrier_3: {angle: {min: 70 deg, max: 84 deg, start: 78.8 deg}}
    insulation_ratio: {min: 0.28, max: 0.5, start: 0.383}
    end_ratio: {min: 0.4, max: 0.9, start: 0.6}
    tangential_rib: {min: 1 mm, max: 2.4 mm, start: 1.7 mm}
    design_speed: 14400 rpm                   # the top speed, and a fifth more
    rib_stress: {min: 250 MPa, max: 420 MPa, start: 345 MPa}
variables:
  split_ratio: {min: 0.54, max: 0.7, start: 0.61}
  hub_ratio: {min: 0.3, max: 0.5, start: 0.38}
  yoke_share: {min: 0.35, max: 0.6, start: 0.477}
  tooth_share: {min: 0.48, max: 0.7, start: 0.583}
constraints:
  - winding_temperature <= 180 degC           # insulation class H
  - demagnetized_fraction <= 1 %              # at -20 degC, where ferrite is weakest
  - rotor_stress <= 360 MPa                   # 80 % of the steel's yield strength
  - torque_ripple <= 15 %
optimizer: {islands: 2, population: 24, generations: 36, seed: 1}
