name: reluctance
include: parts/stator.yaml
machine:
  type: reluctance
  slots: 36
  poles: 6
  magnet: {material: BMHF-32/32, fill: {min: 0, max: 1}, arm_fill: {min: 0, max: 1}}
  rotor:
    layout: {choices: [fluid, circular, straight]}
    ends: {choices: [round, square]}
    insulation_ratio: {min: 0.05, max: 0.6}
    end_ratio: {min: 0.1, max: 1}
    fillet_radius: {min: 0 mm, max: 1 mm}
    tangential_rib: {min: 0.1 mm, max: 1.5 mm}
    radial_rib: {min: 0 mm, max: 1 mm}
