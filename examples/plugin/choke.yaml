# Mass against resistance, for a choke of 1 mH. The type is declared in choke.hpp.
machine:
  type: choke
  inductance: 1 mH
  mean_radius: {min: 15 mm, max: 80 mm}
  length: {min: 5 mm, max: 60 mm}
  depth: {min: 5 mm, max: 60 mm}
objectives: [minimize mass, minimize resistance]
constraints:
  - 0.3 kg <= mass <= 3 kg
optimizer: {islands: 2, population: 24, generations: 60}
