# The duty of T.-K. Hoang's thesis, 2016, at a hundredth of the torque. Its cycle exists only as a figure, so this train
# and its line are made up. They pass through its corners: 10.45 Nm up to 1547 rpm, 5.39 Nm at 2553 rpm, and in
# braking 9.25 Nm at 1883 rpm. A higher speed_ratio gears the motors up, at the same power and the same highest torque.
variables:
  speed_ratio: 1.65                     # of the top speed to the base speed
  base_speed: 80 km/h / speed_ratio     # of the train
duty:
  route: regional-line.csv
  train:
    mass: 140 t
    resistance_a: 1800 N
    resistance_b: 20 N s/m
    resistance_c: 6 N s2/m2
    adhesion: 0.25
    driven_share: 0.5
    motors: 4
    wheel_radius: 0.42 m
    gear_ratio: 1547 rpm / (1 rad) * duty.train.wheel_radius / base_speed
    max_tractive_force: duty.train.max_power / base_speed
    max_power: 656.9 kW
    weakening_speed: 68.1 km/h
    deceleration: 0.5 m/s2
    max_braking_force: 1.017 * duty.train.max_tractive_force
    max_braking_power: 752 kW
  torque_scale: 0.01
drive:
  dc_voltage: 300 V
  voltage_utilization: 0.866            # 150 V peak in a phase
  max_current: 20 A rms                 # assumed, like the devices
  threshold_voltage: 1 V
  on_resistance: 40 mohm
  switching_frequency: 10 kHz
  switching_energy: 1.5 mJ
  test_voltage: 300 V
  test_current: 20 A
cooling: {type: natural, coolant_temperature: 20 degC, fin_area_ratio: 1, emissivity: 0, heat_transfer_coefficient: 100 W/(m2 K)}
prices: {steel: 1 /kg, copper: 7 /kg, ferrite: 6 /kg}
objectives: [minimize drive_cycle_loss, minimize material_cost]
constraints:
  - winding_temperature <= 155 degC     # of either winding, at its hottest instant
