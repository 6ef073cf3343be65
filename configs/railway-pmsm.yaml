# The magnet-only twin of railway-desm.yaml. As in the thesis, a housing of 3 mm is left of the outer yoke.
name: railway-pmsm
include: railway-desm.yaml
machine:
  excitation: magnets_only
  outer_yoke: {thickness: 3 mm}
  side_magnet: null
  field: null
