name: slotless
include: ../../configs/parts/blower.yaml
machine:
  stack_length: {min: 1 mm, max: 35 mm}
  air_gap: {min: 0.02 mm, max: 1 mm}
  stator: {yoke_depth: {min: 0.1 mm, max: 5 mm}}
  housing: {thickness: {min: 0.1 mm, max: 2 mm}}
  magnet:
    diameter: {min: 4 mm, max: 8 mm}
    bore_diameter: {min: 0 mm, max: 2.5 mm}
    overhang: {min: 0 mm, max: 3 mm}
  sleeve:
    material: {choices: [none, stainless, titanium]}
    thickness: {min: 0 mm, max: 0.5 mm}
  winding:
    type: {choices: [toroidal, concentrated, faulhaber, rhombic, diamond]}
    thickness: {min: 0.05 mm, max: 5 mm}
    turns: 15
objectives: [minimize cycle_electrical_energy, minimize material_cost]
