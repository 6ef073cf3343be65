name: flux-switching-holes
include: flux-switching.yaml
machine:
  rotor:
    yoke_depth: {min: 10 mm, max: 25 mm}
    hole:
      width: {min: 0 mm, max: 8 mm}
      height: {min: 0.2 mm, max: 8 mm}
      web: {min: 0.2 mm, max: 4 mm}
