name: fan
machine:
  type: spm
  fidelity: fast
  slots: 18
  poles: 10
  outer_diameter: 120 mm
  bore_diameter: 70 mm
  air_gap: 1.2 mm
  stack_length: {min: 40 mm, max: 80 mm}
  winding: {turns_per_coil: 12}
  magnet: {thickness: {min: 3 mm, max: 5 mm}}
drive: {dc_voltage: 300 V, max_current: 20 A rms}
duty:
  points: [{torque: 3 Nm, speed: 2000 rpm, weight: 1}]
objectives: [minimize mean_loss, minimize mass]
optimizer: {islands: 1, population: 2, generations: 1}
