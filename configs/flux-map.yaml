# A motor that is known only by its flux map, fitted to a city car by its length, its turns and the gear.
# The map and the machine's figures are computed from the start of quickstart.yaml; the thermal ones are assumed.
name: flux-map
machine:
  type: flux_map
  poles: 8
  map: {file: maps/city-car-ipm.csv, magnet_temperature: 80 degC, stack_length: 160 mm, turns: 7}
  stack_length: {min: 100 mm, max: 200 mm, start: 160 mm}
  winding:
    turns: {min: 5, max: 9, start: 7}
    resistance: 16.56 mohm
    end_share: 0.369
    end_inductance: 11.1 uH
  magnet: {flux_coefficient: -0.17 %/K, material: N42UH}
  losses: {speed: 6000 rpm, bearing: 31 W, windage: 6 W}
  thermal: {resistance: 0.027 K/W, time_constant: 200 s, magnet_share: 1}
  mass: {core: 26.6 kg, winding: 5.59 kg, magnets: 1.15 kg}
  inertia: 0.0169 kg m2
drive: {dc_voltage: 400 V, max_current: 250 A rms}
cooling: {coolant_temperature: 65 degC}
prices: {copper: 9 /kg, steel: 3.2 /kg, N42UH: 85 /kg}
duty:
  cycle: nedc
  vehicle:
    mass: 1400 kg
    drag_area: 0.65 m2
    rolling_resistance: 0.009
    wheel_radius: 0.31 m
    gear_ratio: {min: 6, max: 10, start: 9}
  points:                         # at the wheels, so that they follow the gear
    - name: hill_start
      torque: 1800 Nm / duty.vehicle.gear_ratio
      speed: 110 rpm * duty.vehicle.gear_ratio
      duration: 30 s
    - {name: motorway, power: 35 kW, speed: 1200 rpm * duty.vehicle.gear_ratio, continuous: true}
  max_speed: 12000 rpm
objectives: [minimize cycle_loss, minimize material_cost]
constraints:
  - winding_temperature <= 140 degC
optimizer: {islands: 2, population: 16, generations: 20, seed: 1}
