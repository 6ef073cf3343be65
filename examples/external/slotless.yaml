# A motor for a small turbo compressor. The program returns characteristics, and Fluxfront adds control, heat and cost.
#   fluxfront optimize examples/external/slotless.yaml
machine:
  type: external
  command: [python3, slotless.py]
  returns: characteristics
  timeout: 30 s
  parameters:
    magnet_radius: {min: 5 mm, max: 14 mm, start: 9 mm}
    gap: 1 mm
    winding_depth: {min: 2 mm, max: 12 mm, start: 6 mm}
    yoke_depth: {min: 2 mm, max: 12 mm, start: 6 mm}
    length: {min: 20 mm, max: 80 mm, start: 50 mm}
    turns: {min: 10, max: 80, integer: true, start: 36}
    strand_diameter: 0.1 mm
    overspeed: duty.overspeed * duty.max_speed
  metrics: {rotor_stress: MPa}
drive: {dc_voltage: 300 V, max_current: 10 A rms}
cooling: {coolant_temperature: 40 degC}
prices: {copper: 25 /kg, steel: 4 /kg, ndfeb: 80 /kg}
duty:
  points:
    - {name: rated, torque: 0.15 Nm, speed: 90000 rpm, weight: 1, continuous: true}
    - {name: part_load, torque: 0.06 Nm, speed: 55000 rpm, weight: 3}
  max_speed: 90000 rpm
objectives: [minimize mean_loss, minimize material_cost]
constraints:
  - winding_temperature <= 120 degC
  - rotor_stress <= 50 MPa
optimizer: {islands: 2, population: 24, generations: 40}
