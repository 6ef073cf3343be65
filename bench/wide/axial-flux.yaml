name: axial-flux
include: parts/car.yaml
machine:
  type: axial_flux
  slots: 24
  poles: 8
  outer_diameter: 260 mm
  inner_diameter: {min: 130 mm, max: 190 mm}
  air_gap: {min: 0.3 mm, max: 2 mm}
  winding: {turns_per_coil: 12, parallel_paths: 2}
  stator: {yoke_depth: {min: 0.2 mm, max: 25 mm}}
  slot:
    width: {min: 1 mm, max: 16 mm}
    depth: {min: 4 mm, max: 40 mm}
    opening_width: slot.width - tip_share * (slot.width - 0.1 mm)
    tip_depth: {min: 0.05 mm, max: 3 mm}
  magnet: {height: {min: 0.2 mm, max: 10 mm}}
  rotor:
    type: {choices: [surface, spoke]}
    pole_arc: {min: 0.1, max: 0.97}
    yoke_depth: {min: 0.2 mm, max: 20 mm}
    carrier_thickness: {min: 0.2 mm, max: 20 mm}
  sleeve: {thickness: {min: 0 mm, max: 5 mm}}
variables:
  tip_share: {min: 0, max: 0.999}
