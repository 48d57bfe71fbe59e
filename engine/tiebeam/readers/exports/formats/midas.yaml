# The table of wall forces and moments of MIDAS Gen, from one row in a description of its API.
# That Shear-z and Moment-y act in the wall's plane is unconfirmed, and so are the endings of the names.
title: MIDAS Gen
tried: false
tension_positive: true
ends_side_by_side: true

forces:
  storey: Story
  pier: Wall
  case: Load
  end: Part
  N: Axial
  V: Shear-z
  M: Moment-y
  V_across: Shear-y
  M_across: Moment-z
  T: Torsion

words:
  other_forces: "*Force*"
  unused: [Index, Level]
  top: top
  bottom: [bot, bottom]
  earthquake: [E, EX, EY, EQ, "*EQX", "*EQY", RX, RY, RS, RSX, RSY, SPEC, SPECX, SPECY, SPE?TR*, SEIS*, SISM*, "*QUAKE*", POTRES*]

endings: {max: (max), min: (min), spectrum: [(RS), (all)]}
