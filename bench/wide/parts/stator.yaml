include: car.yaml
machine:
  slots: 48
  poles: 8
  outer_diameter: 210 mm
  bore_diameter: {min: 105 mm, max: 147 mm}
  stack_length: 130 mm
  air_gap: {min: 0.3 mm, max: 2 mm}
  winding: {turns_per_coil: 4}
  stator:
    yoke_depth: {min: 0.2 mm, max: 20 mm}
    tooth_width: {min: 0.4 mm, max: 5 mm}
  slot:
    bottom: {choices: [flat, round]}
    opening_width: {min: 0.1 mm, max: 2 mm}
    tip_depth: {min: 0.1 mm, max: 1 mm}
    taper_depth: {min: 0 mm, max: 1 mm}
