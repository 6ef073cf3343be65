# Three fluid barriers with radial ribs and no magnets, in 36 slots and 4 poles.
machine:
  type: reluctance
  slots: 36
  poles: 4
  outer_diameter: 200 mm
  bore_diameter: 125 mm
  stack_length: 100 mm
  air_gap: 0.5 mm
  winding: {turns_per_coil: 6}
  rotor: {layout: fluid, barriers: 3, tangential_rib: 0.8 mm, radial_rib: 1 mm}
