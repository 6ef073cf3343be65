# The same, with a carbon sleeve that relieves the ribs and widens the magnetic gap.
name: power-against-speed-sleeved
include: power-against-speed.yaml
machine:
  sleeve: {thickness: 0.5 mm, prestress: 1000 MPa}      # half of the fibre's strength, as in the thesis
