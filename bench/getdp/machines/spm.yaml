# Arc magnets under a sleeve, in 36 slots and 6 poles, with a short-pitched double-layer winding.
machine:
  type: spm
  slots: 36
  poles: 6
  outer_diameter: 220 mm
  bore_diameter: 130 mm
  stack_length: 120 mm
  winding: {turns_per_coil: 3, coil_pitch: 5}
  sleeve: {thickness: 1 mm}
  air_gap: 0.2 mm + 0.004 * bore_diameter
  inner_diameter: 0.35 * bore_diameter
  stator: {yoke_depth: 0.11 * bore_diameter}
