# A ventilator's blower and the fixed data of its motor, after S. Jumayev's thesis, TU Eindhoven and LUT, 2017.
# The thesis gives cycle and load only as figures. These are fitted to the output power of its three optima.
machine:
  type: slotless
  air_gap: 0.75 mm
  stacking_factor: 0.95
  build_factor: 1
  housing: {thickness: 2 mm}
  magnet:
    material: N45SH                     # assumed, for the thesis's N45HX
    remanence: 1.364 T                  # 1.2 T at 120 degC
    remanence_coefficient: -0.12 %/K
    recoil_permeability: 1.05
  sleeve: {thickness: 0.25 mm}
  shaft: {diameter: 3 mm, extra_length: 20 mm}
  bearing: {load: 21.6 N}
drive: {dc_voltage: 24 V, max_current: 8 A rms, voltage_utilization: 1, switching_frequency: 80 kHz}
cooling:
  type: natural
  coolant_temperature: 40 degC
  heat_transfer_coefficient: 30 W/(m2 K)              # with radiation
  emissivity: 0
  fin_area_ratio: 1
  contact_gap: 0.003 mm                 # assumed: 0.03 mm of glue
  impregnation_conductivity: 0.5 W/(m K)
prices: {copper: 12 /kg, steel: 4 /kg, ndfeb: 90 /kg, stainless: 8 /kg, titanium: 40 /kg, inconel: 50 /kg}    # assumed
duty:
  cycle: breathing-cycle.csv
  load: {inertia: 2e-8 kg m2, fan_torque: 7.1 mNm, fan_speed: 72000 rpm}
  max_speed: 80000 rpm
  overspeed: 1
constraints:
  - winding_temperature <= 130 degC
  - magnet_temperature <= 120 degC
  - rotor_stress_ratio <= 100 %         # of the allowance for fatigue
