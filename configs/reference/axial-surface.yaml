# The surface-magnet motor from which A. Mrad's thesis starts, on the same core. All its published figures are computed.
name: axial-surface
include: axial-spoke-prototype.yaml
machine:
  poles: 8
  air_gap: 1 mm
  winding: {end_length: null}
  rotor: {type: surface, pole_arc: 0.6667, yoke_depth: 8 mm, carrier_thickness: null}
  magnet: {height: 5 mm}
