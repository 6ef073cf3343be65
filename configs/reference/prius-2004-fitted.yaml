# prius-2004.yaml with one FITTED value: the remanence at which it gives the measured back-EMF.
# The real magnets measure 1.255 T, so this stands for something that the drawing or the 2D model leaves out.
name: prius-2004-fitted
include: prius-2004.yaml
machine:
  magnet:
    remanence: 1.044 T
drive:
  voltage_utilization: 1.1        # assumed: square waves, without which some measured points are out of reach
  switching_frequency: 5 kHz      # assumed
