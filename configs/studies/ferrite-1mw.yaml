# Motor F of Bacco 2019: a ferrite-assisted direct drive of 1 MW at 22 rpm for a cableway, with the thesis's ranges.
name: ferrite-1mw
machine:
  type: reluctance
  fidelity: fast
  slots: 360
  poles: 30
  outer_diameter: 2500 mm
  bore_diameter: outer_diameter - 2 * (stator.yoke_depth + slot_height)
  inner_diameter: bore_diameter - 240 mm                # assumed
  stack_length: 1500 mm
  air_gap: 2 mm
  steel: M400-50A                                       # assumed
  stacking_factor: 0.97
  build_factor: 1
  bearing_diameter: 0 mm
  stator:
    yoke_depth: {min: 25 mm, max: 75 mm}
  slot:
    shape: trapezoid                                    # of one width
    top_width: {min: 2.85 mm, max: 8.55 mm, start: 7.5 mm}
    opening: open
  winding: {turns_per_coil: 7, parallel_paths: 15, fill_factor: 0.6, strand_diameter: 3 mm}
  magnet: {material: BMHF-32/32}                        # assumed
  rotor:
    barriers: 3
    barrier_1:
      angle: {min: 27 deg, max: 33 deg}
      magnet_width: {min: 33.75 mm, max: 56.25 mm, start: 36 mm}
      magnet_thickness: {min: 6 mm, max: 10 mm}
    barrier_2:
      angle: {min: 45 deg, max: 55 deg}
      magnet_width: {min: 63.75 mm, max: 106.25 mm}
      magnet_thickness: {min: 13.5 mm, max: 22.5 mm}
    barrier_3:
      angle: {min: 63 deg, max: 77 deg}
      magnet_width: {min: 93.75 mm, max: 156.25 mm}
      magnet_thickness: {min: 21 mm, max: 35 mm}
    insulation_ratio: {min: 0.4, max: 0.7, start: 0.45}
    tangential_rib: 2 mm                                # assumed
variables:
  slot_height: {min: 22.5 mm, max: 67.5 mm, start: 60 mm}
drive: {dc_voltage: 690 V, max_current: 4000 A rms}     # the current is not to bind
prices: {copper: 9 /kg, steel: 0.4 /kg, ferrite: 6 /kg} # assumed; steel is paid for as a square blank, 5 times the ring
duty:
  rated: {speed: 22 rpm, torque: 434 kNm, temperature: 120 degC}
objectives: [minimize material_cost, minimize torque_ripple, maximize rated_efficiency]
optimizer: {islands: 2, population: 20, evaluations: 800}
