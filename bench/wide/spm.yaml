name: spm
include: parts/stator.yaml
machine:
  type: spm
  magnet:
    shape: {choices: [arc, bread_loaf]}
    thickness: {min: 0.2 mm, max: 8 mm}
    edge_drop: drop_share * magnet.thickness
  rotor: {pole_arc: {min: 0.1, max: 0.98}}
  sleeve:
    material: {choices: [carbon_fiber, titanium]}
    thickness: {min: 0 mm, max: 2 mm}
variables:
  drop_share: {min: 0, max: 0.5}
