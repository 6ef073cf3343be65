# Motor E of Bacco 2019, with its rotor designed for each speed. Torque falls as the ribs widen, so the front of power
# against torque traces the best rotor of every speed, up to that of the most power.
name: power-against-speed
machine:
  type: reluctance
  fidelity: fast
  slots: 48
  poles: 4
  outer_diameter: 240 mm
  bore_diameter: 140 mm
  inner_diameter: 45 mm             # assumed
  stack_length: 140 mm
  air_gap: 1 mm
  steel: NO20-1200H
  build_factor: 1
  bearing_diameter: 0 mm
  stator: {yoke_depth: 25 mm, tooth_width: 5 mm}
  slot: {opening_width: 2.5 mm, tip_depth: 1 mm, taper_depth: 0.5 mm}                   # assumed
  winding: {turns_per_coil: 2, parallel_paths: 2, fill_factor: 0.32, strand_diameter: 0.2 mm}   # assumed
  rotor:
    barriers: 3
    barrier_1: {angle: {min: 22 deg, max: 48 deg, start: 34 deg}}
    barrier_2: {angle: {min: 45 deg, max: 68 deg, start: 58 deg}}
    barrier_3: {angle: {min: 62 deg, max: 86 deg, start: 68 deg}}
    insulation_ratio: {min: 0.3, max: 0.65, start: 0.42}
    tangential_rib: 0.5 mm          # assumed
    design_speed: speed
    rib_stress: 200 MPa
variables:
  speed: {min: 15000 rpm, max: 50000 rpm, step: 2500 rpm, start: 20000 rpm}
drive: {dc_voltage: 2000 V, max_current: 450 A peak}    # 47 kA/m; the voltage is not to bind
duty:
  rated: {speed: speed, temperature: 120 degC}
  overspeed: 1
objectives: [maximize rated_power, maximize rated_air_gap_torque]
constraints:
  - torque_ripple <= 25 %
optimizer: {islands: 2, population: 20, evaluations: 600}
