# V magnets in 48 slots and 8 poles, with a single-layer winding.
machine:
  type: ipm
  slots: 48
  poles: 8
  outer_diameter: 220 mm
  bore_diameter: 145 mm
  stack_length: 120 mm
  winding: {turns_per_coil: 4}
