# The pier tables of ETABS. The headers are those of version 22 and of older exports that users have published.
title: ETABS
tried: true
tension_positive: true
moment_grows_with_shear: true

forces:
  storey: Story
  pier: Pier
  case: [Output Case, Load Case/Combo]
  case_type: Case Type
  step: Step Type
  step_number: Step Number
  end: Location
  N: P
  V: V2
  M: M3
  V_across: V3
  M_across: M2
  T: T

sections:
  storey: Story
  pier: Pier
  angle: [AxisAngle, Axis Angle]
  areas: "# Area Objects"
  lines: "# Line Objects"
  length_bottom: Width Bottom
  length_top: Width Top
  thickness_bottom: Thickness Bottom
  thickness_top: Thickness Top
  x: CG Bottom X
  y: CG Bottom Y
  z_bottom: CG Bottom Z
  z_top: CG Top Z

spandrels:
  storey: Story
  spandrel: Spandrel
  case: [Output Case, Load Case/Combo]

words:
  title: "TABLE:*"
  other_forces: "*Forces*"
  unused: [CG Top X, CG Top Y]
  top: Top
  bottom: Bottom
  max: Max
  min: Min
  mode: [Mode, LinMod*]
  spectrum: LinRespSpec
  combination: Combination
  earthquake: [E, EX, EY, EQ, "*EQX", "*EQY", RS, RSX, RSY, SPEC, SPECX, SPECY, SPE?TR*, SEIS*, SISM*, "*QUAKE*", POTRES*]

# Older versions are recalled to end the name of an envelope so.
endings: {max: Max, min: Min}
