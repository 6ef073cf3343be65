# The duty, drive and prices of a compact car with one motor. Every figure is a typical value, not that of one product.
drive:
  dc_voltage: 400 V
  max_current: 320 A rms
cooling:
  type: water_jacket
  coolant_temperature: 65 degC
prices: {copper: 9 /kg, steel: 2 /kg, NO20-1200H: 3.2 /kg, ndfeb: 70 /kg, N42UH: 85 /kg, ferrite: 6 /kg,
         carbon_fiber: 80 /kg, aluminium: 3 /kg}
duty:
  cycle: nedc                     # or a file: --set duty.cycle=wltc.csv
  vehicle:
    mass: 1450 kg
    drag_area: 0.65 m2
    rolling_resistance: 0.009
    wheel_radius: 0.31 m
    gear_ratio: 9
    max_regeneration_power: 50 kW
  points:
    - {name: hill_start, torque: 240 Nm, speed: 1000 rpm, duration: 30 s}
    - {name: peak_power, power: 100 kW, speed: 6000 rpm, duration: 20 s}
    - {name: long_climb, power: 45 kW, speed: 6000 rpm, continuous: true}
    - {name: top_speed, power: 40 kW, speed: 12000 rpm, continuous: true}    # 156 km/h
  max_speed: 12000 rpm
objectives: [minimize cycle_loss, minimize material_cost]
