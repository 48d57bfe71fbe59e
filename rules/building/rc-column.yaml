# A rectangular column with equal bars along its faces: its size, bars and links.
entity: rc_column
source: Open-source design code that cites these clauses
confidence: secondary

entities:
  rc_column:
    title: Concrete column
    collection: rc_columns
    if_empty: none
    includes: [rc_member, framing_member]
    links:
      storey: {to: storey, reverse: rc_columns, optional: true}
  rc_column_case:
    title: Load case of a column
    parent: rc_column
    collection: cases
    label: case
    if_empty: placeholder
    includes: [rc_member_case, framing_case]

inputs:
  b: {title: Width of the section, unit: mm, range: [100 mm, 3 m], sizes: [200 mm, 250 mm, 300 mm, 350 mm, 400 mm, 500 mm, 600 mm]}
  x: {title: "Centre of the column in plan, x", unit: m, range: [-1e7 m, 1e7 m]}
  y: {title: "Centre of the column in plan, y", unit: m, range: [-1e7 m, 1e7 m]}
  angle: {title: "Angle of the side h from the x axis, anticlockwise", unit: deg, range: [-360 deg, 360 deg], default: 0 deg}
  braced: {title: Walls or other bracing hold the ends against sway in both directions, yes_no: true, judgement: true}
  bars:
    title: All the longitudinal bars, as drawn
    notation: ["{n_bars}Ø{phi_bar:mm}"]
  n_bars: {title: Number of longitudinal bars, whole: true, range: [4, 200], sizes: [4, 8, 12, 16]}
  phi_bar: {title: Diameter of the longitudinal bars, unit: mm, range: [6 mm, 40 mm], sizes: [12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 32 mm]}
  n_legs_h: {title: Number of legs of the links that run along h, whole: true, range: [2, 20], default: 2}
  n_legs_b: {title: Number of legs of the links that run along b, whole: true, range: [2, 20], default: 2}

functions:
  bar_pitch:
    title: Distance between the centres of the bars along a side
    symbol: s_bars
    of: {side: mm, n: ""}
    unit: mm
    formula: (side - 2 * d_1) / (n - 1)

exports: [sized]

values:
  l:
    title: Clear height between the end restraints
    description: Without it, the height of the column's storey counts.
    unit: m
    may_be_given: true
    range: [0.3 m, 30 m]
    when: exists(storey)
    formula: storey.height
  sized: {title: The model gives its sizes in plan, aside: true, formula: given(h) and given(b)}
  n_along_b:
    title: Number of bars along each side b, corner bars included
    may_be_given: true
    whole: true
    range: [2, 100]
    when: n_bars == 4
    formula: 2

  n_along_h:
    title: Number of bars along each side h, corner bars included
    formula: n_bars / 2 + 2 - n_along_b

  A_c: {title: Area of the concrete, unit: mm2, formula: b * h}
  A_s:
    title: Longitudinal steel
    unit: mm2
    formula: area_of_bars(n_bars, phi_bar)

  d_1:
    title: From a face to the centres of the bars
    unit: mm
    formula: cover + phi_link + phi_bar / 2

  s_link_end:
    title: Spacing of the links next to beams and slabs, and at laps
    unit: mm
    may_be_given: true
    range: [40 mm, 1 m]
    formula: s_link

refuse:
  - {if: n_bars != 2 * floor(n_bars / 2), at: n_bars, because: "the bars must be symmetric, so their number is even"}
  - {if: n_along_h < 2, at: n_along_b, because: the two sides b hold more bars than the column has}
  - {if: n_legs_h > n_along_b, at: n_legs_h, because: each leg needs a bar of the side b to go round}
  - {if: n_legs_b > n_along_h, at: n_legs_b, because: each leg needs a bar of the side h to go round}
  - {if: 2 * d_1 >= b or 2 * d_1 >= h, at: cover, because: the cover and links leave no room for the bars}

examples:
  - {given: {bars: 8Ø16}, expect: {n_along_b: unknown}}
  - {given: {b: 101 mm, h: 101 mm, d_1: 50 mm}, expect: {A_c: 10201 mm2}}
  - {given: {b: 100 mm, h: 300 mm, d_1: 50 mm}, expect: {refused: leave no room}}
  - {given: {n_bars: 7}, expect: {refused: their number is even}}
  - {given: {n_bars: 10, n_along_b: 3, n_legs_h: 3, n_legs_b: 4}, expect: {n_along_h: 4.000}}
  - {given: {n_bars: 10, n_along_b: 3, n_legs_h: 4}, expect: {refused: a bar of the side b}}
  - {given: {n_bars: 10, n_along_b: 3, n_legs_b: 5}, expect: {refused: a bar of the side h}}
  - {given: {h: 30 cm}, expect: {sized: false}}
