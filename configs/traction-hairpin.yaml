# The motor of a large 800 V car: hairpins, oil, a notched double V with stepped skew, and a limit on noise.
# The battery is sized for a range, so the loss has its price. Every figure is a typical value, not that of one product.
name: traction-hairpin
machine:
  type: ipm
  fidelity: fast
  slots: 48
  poles: 8
  outer_diameter: {min: 170 mm, max: 240 mm, start: 220 mm}
  bore_diameter: split_ratio * outer_diameter
  stack_length: {min: 80 mm, max: 170 mm, start: 135 mm}
  air_gap: 0.8 mm
  steel: NO20-1200H
  skew: {angle: 7.5 deg, steps: 2}
  stator: {yoke_depth: yoke_share * (outer_diameter - bore_diameter) / 2}
  slot: {opening_width: 1.6 mm, liner_thickness: 0.2 mm, wedge_depth: {min: 0 mm, max: 2.5 mm, start: 1 mm}}
  winding:
    type: hairpin
    conductors_per_slot: {min: 6, max: 12, step: 2, start: 6}
    conductor_width: conductor_share * pi * bore_diameter / slots
    parallel_paths: 2
  magnet:
    layout: double_v
    material: {choices: [N42SH, N42UH], start: N42UH}
    thickness: {min: 3 mm, max: 7 mm, start: 4.5 mm}
    axial_segments: 12
  rotor:
    pole_arc: {min: 0.62, max: 0.82, start: 0.76}
    v_angle: {min: 90 deg, max: 135 deg, start: 110 deg}
    web_width: 3 mm
    bridge_thickness: {min: 1 mm, max: 2.5 mm, start: 1.6 mm}
    post_width: {min: 1.2 mm, max: 4 mm, start: 3.4 mm}
    fillet_radius: 0.5 mm
    outer_layer: {pole_arc: {min: 0.3, max: 0.48, start: 0.4}}
    notch_1: {depth: {min: 0 mm, max: 0.8 mm, start: 0.4 mm}, width: 4 mm, position: {min: 0.1, max: 0.65, start: 0.25}}
    hole_1: {diameter: 6 mm, centre_radius: 0.25 * bore_diameter, position: 1}
variables:
  split_ratio: {min: 0.58, max: 0.72, start: 0.66}
  yoke_share: {min: 0.35, max: 0.62, start: 0.48}
  conductor_share: {min: 0.3, max: 0.48, start: 0.4}
cooling:
  type: water_jacket
  coolant_temperature: 65 degC
  oil: {temperature: 75 degC, spray_flow: 5 L/min, duct_flow: 3 L/min}
drive: {dc_voltage: 800 V, max_current: 360 A rms, switching_frequency: 16 kHz, inverter: sic}
prices: {copper: 10 /kg, steel: 3 /kg, ndfeb: 70 /kg, N42UH: 85 /kg}
duty:
  cycle: nedc                     # or a file: --set duty.cycle=wltc.csv
  vehicle: {mass: 1900 kg, drag_area: 0.62 m2, rolling_resistance: 0.008, wheel_radius: 0.34 m, gear_ratio: 11}
  auxiliary_power: 300 W
  battery: {range: 500 km, price: 100 /kWh}
  points:
    - {name: launch, torque: 350 Nm, speed: 4100 rpm, duration: 20 s}
    - {name: peak_top, power: 120 kW, speed: 16000 rpm, duration: 10 s}
    - {name: climb, power: 70 kW, speed: 6000 rpm, continuous: true}
    - {name: top, power: 60 kW, speed: 16000 rpm, continuous: true}
  max_speed: 16000 rpm
constraints:
  - winding_temperature <= 180 degC
  - magnet_temperature <= 150 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress_ratio <= 90 %
  - line_emf <= 1600 V
  - sound_power <= 82 dBA
objectives: [minimize total_cost, minimize mass]
optimizer: {algorithm: surrogate, convergence: 1 %, evaluations: 2000, recheck: {fidelity: standard, designs: 24}}
