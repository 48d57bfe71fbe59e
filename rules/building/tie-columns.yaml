# The reinforced concrete tie-columns of a confined wall.
entity: tie_column
source: Geometry
confidence: confirmed

entities:
  masonry_wall:
    includes: [concrete, reinforcing_steel]
  tie_column:
    title: Tie-column
    parent: masonry_wall
    collection: tie_columns
    label: tie_column
    numbered: true
    at_most: 200

inputs:
  bars: {title: "Longitudinal bars, as drawn", notation: ["{n_bars}Ø{d_bar:mm}"]}
  stirrups: {title: "Stirrups, as drawn", notation: ["Ø{d_stirrup:mm}/{s_stirrup:mm}"]}

values:
  offset: {symbol: x_tie, title: From the start of the wall to the tie-column's centre, unit: m, range: [0 m, 200 m], may_be_given: true, when: ties_placed, formula: placed_tie.offset}
  b_c: {title: Side of the tie-column along the wall, unit: mm, range: [50 mm, 2 m], sizes: [150 mm, 200 mm, 250 mm, 300 mm, 380 mm], may_be_given: true, when: ties_placed, formula: placed_tie.along}
  t_c: {title: Side of the tie-column across the wall, unit: mm, range: [50 mm, 2 m], sizes: [150 mm, 200 mm, 250 mm, 300 mm, 380 mm], may_be_given: true, when: ties_placed, formula: placed_tie.across}
  n_bars: {title: Number of longitudinal bars, whole: true, range: [0, 100], sizes: [4, 6, 8], may_be_given: true, when: ties_placed, formula: placed_tie.n_bars}
  d_bar: {title: Diameter of the longitudinal bars, unit: mm, range: [4 mm, 50 mm], sizes: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm], may_be_given: true, when: ties_placed, formula: placed_tie.d_bar}
  d_stirrup: {title: Diameter of the stirrups, unit: mm, range: [3 mm, 25 mm], sizes: [5 mm, 6 mm, 8 mm, 10 mm], may_be_given: true, when: ties_placed, formula: placed_tie.d_stirrup}
  s_stirrup: {title: Spacing of the stirrups, unit: mm, range: [25 mm, 1 m], sizes: [100 mm, 150 mm, 200 mm, 250 mm], may_be_given: true, when: ties_placed, formula: placed_tie.s_stirrup}

  A_s:
    title: Area of the longitudinal bars
    unit: mm2
    may_be_given: true
    range: [0 mm2, 50000 mm2]
    formula: n_bars * pi * d_bar^2 / 4

  l_masonry:
    entity: masonry_wall
    title: Length less the openings and the tie-columns
    source: Pejović, lecture on a confined wall
    confidence: secondary
    unit: m
    formula: max(0, l_net - sum(c.b_c for c in tie_columns))

  tie_start: {entity: masonry_wall, title: Place of the first tie-column, unit: m, formula: min(c.offset for c in tie_columns), source: "Pejović, lecture on a confined wall", confidence: secondary}
  tie_end: {entity: masonry_wall, title: Place of the last tie-column, unit: m, formula: max(c.offset for c in tie_columns), source: "Pejović, lecture on a confined wall", confidence: secondary}
  A_s_start: {entity: masonry_wall, title: Bars of the first tie-column, unit: mm2, formula: min(c.A_s for c in tie_columns if c.offset == tie_start), source: "Pejović, lecture on a confined wall", confidence: secondary}
  A_s_end: {entity: masonry_wall, title: Bars of the last tie-column, unit: mm2, formula: min(c.A_s for c in tie_columns if c.offset == tie_end), source: "Pejović, lecture on a confined wall", confidence: secondary}

refuse:
  - {if: offset > l, at: offset, because: the tie-column lies beyond the end of the wall}
  - {if: A_s > b_c * t_c, at: b_c, because: the bars do not fit the tie-column}

examples:
  - {given: {bars: 4Ø14, stirrups: Ø6/150}, expect: {A_s: 615.8 mm2, d_stirrup: 6 mm, s_stirrup: 150 mm}}
  - {given: {b_c: 150 mm, t_c: 150 mm, A_s: 22501 mm2}, expect: {refused: do not fit the tie-column}}
  - {given: {l: 3 m, offset: 3.01 m}, expect: {refused: beyond the end of the wall}}
  - {entity: masonry_case, given: {construction: confined, t: 250 mm, l: 4 m, confined_shear_length: whole, f_k: 4 MPa, f_b: 10 MPa, f_vk0: 0.2 MPa, perpends: filled, gamma_M: 2, concrete: C25/30, steel: B500B, tie_columns: [{offset: 0.125 m, b_c: 250 mm, t_c: 250 mm, A_s: 600 mm2}, {offset: 3.85 m, b_c: 300 mm, t_c: 200 mm, a_c: 40 mm, A_s: 400 mm2}], situation: persistent, N_Ed: 300 kN, V_Ed: 150 kN, M_Ed: -900 kNm, l_net: 0.5 m}, expect: {l_masonry: 0.000 m}}
  - title: Of two tie-columns at one place, the weaker counts
    entity: masonry_wall
    given: {tie_columns: [{offset: 0.1 m, A_s: 600 mm2}, {offset: 0.1 m, A_s: 500 mm2}, {offset: 3 m, A_s: 300 mm2}, {offset: 3 m, A_s: 400 mm2}]}
    expect: {A_s_start: 500.0 mm2, A_s_end: 300.0 mm2}
  - {entity: masonry_wall, given: {l: 2 m, tie_columns: [{b_c: 100 mm}]}, expect: {l_masonry: 1.900 m}}
