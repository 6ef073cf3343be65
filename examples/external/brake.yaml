# The lightest and the coolest electromagnets that release a brake. The program returns metrics.
#   fluxfront optimize examples/external/brake.yaml
machine:
  type: external
  command: [python3, brake.py]
  timeout: 30 s
  parameters:
    outer_diameter: {min: 40 mm, max: 100 mm, start: 70 mm}
    pole_diameter: pole_share * outer_diameter
    coil_height: {min: 8 mm, max: 50 mm, start: 25 mm}
    current_density: {min: 1 A/mm2, max: 8 A/mm2, start: 4 A/mm2}
    gap: 0.3 mm
  metrics: {force: N, flux_density: T, power: W, mass: kg}
variables:
  pole_share: {min: 0.2, max: 0.75, start: 0.45}
objectives: [minimize mass, minimize power]
constraints:
  - force >= 600 N
optimizer: {islands: 2, population: 24, generations: 60}
