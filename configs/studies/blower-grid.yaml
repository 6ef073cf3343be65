# The study of Jumayev 2017, chapter 5: the least input power at the cycle's rms torque and 80,000 rpm, on 87,360 points.
# For the other windings: --set machine.winding.type=concentrated --set machine.winding.fill_factor=0.25,
# and faulhaber with 0.35. For all points: --set "optimizer={algorithm: grid, evaluations: 87360}".
name: blower-grid
include: ../parts/blower.yaml
machine:
  stack_length: {min: 15 mm, max: 35 mm, step: 1 mm}
  stator: {yoke_depth: 5 mm}
  magnet: {diameter: {min: 4 mm, max: 6.5 mm, step: 0.1 mm}}
  sleeve: {material: {choices: [none, stainless, titanium, inconel]}}
  winding:
    type: toroidal
    fill_factor: 0.55
    strands: {min: 1, max: 4}
  sizing:
    speed: 80000 rpm
    emf: 0.9 * 12 V
    current_density: {min: 6 A/mm2, max: 24 A/mm2, step: 2 A/mm2}
    torque: 4.8 mNm                     # this and the next are the rms values of the duty
    acceleration: 86100 rad/s2
    inertia: 2e-8 kg m2
duty: {rms_at_speed: 80000 rpm}
objectives: [minimize mean_input_power]
optimizer: {algorithm: de, islands: 2, population: 32, evaluations: 4000, seed: 1}
