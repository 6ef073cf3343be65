name: axial-flux
include: ../parts/comparison.yaml
machine:
  type: axial_flux
  fidelity: standard                          # fast misses the magnets' corners that demagnetise
  layout: two_stators
  poles: {choices: [8, 10, 12], start: 8}
  slots: 3 * poles
  outer_diameter: {min: 190 mm, max: 300 mm, start: 236 mm}
  inner_diameter: bore_share * outer_diameter
  air_gap: 1.2 mm                             # wider than a radial one, for the discs' run-out
  stator: {yoke_depth: yoke_share * outer_diameter / poles}
  slot:
    width: slot_share * pi * inner_diameter / slots
    depth: {min: 18 mm, max: 48 mm, start: 28.1 mm}
    opening_width: 1.8 mm
    tip_depth: 2.5 mm
  winding: {turns_per_coil: {min: 14, max: 40, start: 20}, parallel_paths: poles / 2}
  magnet:
    material: N42UH
    height: {min: 2 mm, max: 10 mm, start: 4.07 mm}
    radial_segments: 20
    width_segments: 2
  rotor:
    pole_arc: {min: 0.5, max: 0.9, start: 0.679}
    flux_path: through
    yoke_depth: {min: 2 mm, max: 8 mm, start: 3.06 mm}
  sleeve: {thickness: {min: 2 mm, max: 10 mm, start: 3.83 mm}}
variables:
  gear: {start: 9.02}
  bore_share: {min: 0.5, max: 0.75, start: 0.563}
  slot_share: {min: 0.35, max: 0.7, start: 0.423}
  yoke_share: {min: 0.5, max: 1.2, start: 0.81}
constraints:                                  # a list replaces the included one, so this repeats it, and adds the last
  - winding_temperature <= 180 degC
  - magnet_temperature <= 150 degC
  - demagnetized_fraction <= 1 %
  - rotor_stress_ratio <= 80 %
  - line_emf <= 1000 V
  - electrical_frequency <= 1500 Hz
  - overall_diameter <= 330 mm
  - overall_length <= 400 mm
  - mass <= 65 kg
  - gap_closure <= 25 %
optimizer: {recheck: null}
