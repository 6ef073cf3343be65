name: ipm
include: parts/stator.yaml
machine:
  type: ipm
  magnet:
    layout: {choices: [flat, v, double_v, spoke]}
    thickness: {min: 0.3 mm, max: 8 mm}
  rotor:
    pole_arc: {min: 0.3, max: 0.9}
    v_angle: {min: 80 deg, max: 170 deg}
    bridge_thickness: {min: 0.1 mm, max: 1.5 mm}
    post_width: {min: 0 mm, max: 1 mm}
    web_width: {min: 0.2 mm, max: 4 mm}
    stop_height: stop_share * magnet.thickness
variables:
  stop_share: {min: 0, max: 0.5}
