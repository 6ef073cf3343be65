name: double-excitation
include: parts/car.yaml
machine:
  type: double_excitation
  slots: 30
  poles: 10
  outer_diameter: 240 mm
  bore_diameter: {min: 140 mm, max: 180 mm}
  stack_length: 150 mm
  air_gap: {min: 0.3 mm, max: 2 mm}
  winding: {turns_per_coil: 17, parallel_paths: 5}
  stator:
    yoke_depth: {min: 0.2 mm, max: 20 mm}
    tooth_width: {min: 0.8 mm, max: 10 mm}
  slot:
    opening_width: {min: 0.1 mm, max: 3 mm}
    tip_depth: {min: 0.1 mm, max: 3 mm}
  magnet:
    thickness: {min: 0.5 mm, max: 20 mm}
    width: {min: 5 mm, max: 30 mm}
  rotor:
    tip_depth: {min: 0.1 mm, max: 6 mm}
    opening_width: 0.1 mm + opening_share * (magnet.thickness - 0.1 mm)
  side_magnet: {thickness: {min: 0.2 mm, max: 10 mm}}
  collector: {thickness: {min: 0.5 mm, max: 15 mm}}
  outer_yoke:
    thickness: {min: 0.2 mm, max: 12 mm}
    fit_gap: {min: 0.0001 mm, max: 0.1 mm}
  end_shield: {gap: {min: 0.05 mm, max: 2 mm}}
  field: {height: {min: 0.01 mm, max: 10 mm}}
variables:
  opening_share: {min: 0, max: 0.9}
