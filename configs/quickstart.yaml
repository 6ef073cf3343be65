# A front of interior-magnet motors for a city car, in under a minute on two cores.
# `fluxfront describe ipm` lists every key; what is not given here has a default.
name: quickstart
machine:
  type: ipm
  fidelity: fast
  slots: 48
  poles: 8
  outer_diameter: {min: 170 mm, max: 230 mm, start: 200 mm}   # a range makes a variable
  bore_diameter: split_ratio * outer_diameter                 # an expression
  stack_length: {min: 80 mm, max: 180 mm, start: 160 mm}
  steel: NO20-1200H
  stator:
    yoke_depth: {min: 10 mm, max: 22 mm, start: 18 mm}
    tooth_width: tooth_share * pi * bore_diameter / slots
  slot: {bottom: round}
  winding:
    turns_per_coil: {min: 5, max: 12, start: 7}               # a count varies in whole numbers
    parallel_paths: 2
    fill_factor: 0.45
  magnet:
    material: {choices: [N42SH, N42UH], start: N42UH}         # a choice
    thickness: {min: 3 mm, max: 7 mm, start: 5 mm}
    axial_segments: 4
  rotor:
    pole_arc: {min: 0.5, max: 0.8, start: 0.55}
    v_angle: {min: 100 deg, max: 160 deg, start: 130 deg}
variables:
  split_ratio: {min: 0.54, max: 0.7, start: 0.57}
  tooth_share: {min: 0.45, max: 0.65, start: 0.56}
drive: {dc_voltage: 400 V, max_current: 250 A rms}
cooling: {type: water_jacket, coolant_temperature: 65 degC}
prices: {copper: 9 /kg, steel: 3.2 /kg, ndfeb: 70 /kg, N42UH: 85 /kg}
duty:
  cycle: nedc
  vehicle: {mass: 1400 kg, drag_area: 0.65 m2, rolling_resistance: 0.009, wheel_radius: 0.31 m, gear_ratio: 9}
  points:
    - {name: hill_start, torque: 200 Nm, speed: 1000 rpm, duration: 30 s}
    - {name: motorway, torque: 30 Nm, speed: 11000 rpm, continuous: true}
  max_speed: 12000 rpm
objectives: [minimize cycle_loss, minimize material_cost]
constraints:
  - winding_temperature <= 160 degC
  - magnet_temperature <= 140 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress <= 360 MPa
optimizer:
  algorithm: surrogate
  islands: 2
  population: 12                                              # of each island, drawn at random to begin with
  generations: 18                                             # of 8 designs, which models of the results choose
  seed: 1
  recheck: {fidelity: standard, designs: 24}                  # the front keeps only what holds there
