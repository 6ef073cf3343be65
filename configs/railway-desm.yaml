# The double-excitation machine on a train's cycle, with the nine variables of T.-K. Hoang's thesis, 2016.
# What it does not vary is as in reference/desm-prototype.yaml, which marks the assumptions.
name: railway-desm
include: parts/regional-train.yaml
machine:
  type: double_excitation
  fidelity: fast
  slots: 36
  poles: 12
  stack_length: {min: 30 mm, max: 60 mm, start: 50 mm}
  inner_diameter: 2 * shaft_radius
  bore_diameter: 2 * (shaft_radius + magnet.width + 16.5 mm)
  outer_diameter: bore_diameter + 2 * (tooth_length + 11 mm)
  air_gap: 0.5 mm
  steel: M330-35A
  build_factor: 1
  hysteresis: {minor_loops: 0.65, dc_bias: 0.65}
  bearing_diameter: 0 mm
  stator:
    tooth_width: {min: 3 mm, max: 6.5 mm, start: 5.5 mm}
    yoke_depth: 9.5 mm
  slot: {tip_depth: 1.5 mm, opening_width: 0.25 * pi * bore_diameter / slots}
  winding:
    turns_per_coil: 33
    fill_factor: 0.35
    strand_diameter: 1.18 mm
    end_length: 2.14 * pi * (bore_diameter + tooth_length + 3 mm) / poles       # in pole pitches, as in the prototype
  magnet:
    remanence: 0.4 T
    recoil_permeability: 1
    thickness: {min: 4.5 mm, max: 10 mm, start: 6 mm}
    width: {min: 10 mm, max: 32 mm, start: 24 mm}
  rotor: {tip_depth: 3 mm, opening_width: 3 mm}
  side_magnet: {thickness: {min: 3 mm, max: 10 mm, start: 6 mm}}
  collector: {thickness: 10 mm}
  outer_yoke: {thickness: {min: 3 mm, max: 12 mm, start: 7 mm}}
  end_shield: {gap: 0.5 mm}
  field:
    height: {min: 0.05 mm, max: 9 mm, start: 5 mm}
    clearance: 2.5 mm
variables:
  tooth_length: {min: 10 mm, max: 25 mm, start: 16.5 mm}
  shaft_radius: {min: 10 mm, max: 20 mm, start: 17 mm}
optimizer: {islands: 2, population: 25, evaluations: 2500, recheck: {fidelity: standard, designs: 30}}
