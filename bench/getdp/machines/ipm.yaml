# V magnets in 48 slots and 8 poles, with a single-layer winding.
machine:
  type: ipm
  slots: 48
  poles: 8
  outer_diameter: 220 mm
  bore_diameter: 145 mm
  stack_length: 120 mm
  winding: {turns_per_coil: 4}
  air_gap: 0.2 mm + 0.004 * bore_diameter
  inner_diameter: 0.35 * bore_diameter
  stator: {yoke_depth: 0.85 / poles * bore_diameter}
  magnet: {thickness: 0.3 / poles * bore_diameter}
  rotor: {pole_arc: 0.72, v_angle: 130 deg, bridge_thickness: 0.008 * bore_diameter}
