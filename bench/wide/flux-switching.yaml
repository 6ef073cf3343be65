name: flux-switching
include: parts/car.yaml
machine:
  type: flux_switching
  slots: 12
  outer_diameter: 215 mm
  bore_diameter: {min: 107 mm, max: 155 mm}
  stack_length: 115 mm
  air_gap: {min: 0.3 mm, max: 2 mm}
  winding: {turns_per_coil: 13, parallel_paths: 2}
  stator:
    tooth_width: {min: 0.2 mm, max: 11 mm}
    yoke_depth: {min: 0.2 mm, max: 12 mm}
  slot: {tip_depth: {min: 0 mm, max: 3 mm}}
  magnet:
    thickness: {min: 0.2 mm, max: 9 mm}
    recess: {min: 0 mm, max: 3 mm}
  rotor:
    teeth: 10
    tooth_ratio: {min: 0.3, max: 1.6}
    taper: {min: 1, max: 2}
    yoke_depth: {min: 0.2 mm, max: 25 mm}
    hole: {web: 1 mm}
