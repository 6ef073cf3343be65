# Salient poles with shaped faces, in 36 slots and 6 poles.
machine:
  type: wound_field
  slots: 36
  poles: 6
  outer_diameter: 220 mm
  bore_diameter: 145 mm
  stack_length: 120 mm
  winding: {turns_per_coil: 4}
