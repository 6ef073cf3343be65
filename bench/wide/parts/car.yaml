# What the wide problems share. Their lengths reach down to the least that each key allows.
machine: {fidelity: fast}
drive: {dc_voltage: 400 V, max_current: 250 A rms}
cooling: {type: water_jacket, coolant_temperature: 65 degC}
prices: {copper: 9 /kg, steel: 2 /kg, ndfeb: 70 /kg, ferrite: 6 /kg, carbon_fiber: 80 /kg, aluminium: 4 /kg,
         stainless: 8 /kg, titanium: 40 /kg}
duty:
  cycle: nedc
  vehicle: {mass: 1200 kg, drag_area: 0.62 m2, rolling_resistance: 0.009, wheel_radius: 0.3 m, gear_ratio: 7.5}
  points:
    - {name: hill_start, torque: 150 Nm, speed: 1000 rpm, duration: 30 s}
    - {name: motorway, power: 25 kW, speed: 8500 rpm, continuous: true}
  max_speed: 9000 rpm
objectives: [minimize cycle_loss, minimize material_cost]
constraints: [demagnetized_fraction <= 1 %, rotor_stress_ratio <= 100 %]
