# Tooth coils in 12 slots, over 10 poles of surface magnets.
machine:
  type: spm
  slots: 12
  poles: 10
  outer_diameter: 160 mm
  bore_diameter: 96 mm
  stack_length: 80 mm
  air_gap: 0.8 mm
  winding: {turns_per_coil: 12}
  slot: {opening_width: 3 mm}
  inner_diameter: 0.35 * bore_diameter
  stator: {yoke_depth: 0.85 / poles * bore_diameter}
