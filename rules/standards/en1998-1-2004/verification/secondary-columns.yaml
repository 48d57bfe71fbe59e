# Secondary columns may add little to the stiffness. Their seismic cases hold the forces at the design drift.
standard: en1998-1
entity: storey_direction
source: As recalled
confidence: unconfirmed

values:
  secondary_part:
    title: Stiffness of the secondary members, over that of the primary ones
    clause: 4.2.2(4)
    formula: K_columns * d_r / (q * V_i) + (K_secondary / K_along if any(not w.primary for w in storey.masonry_walls) else 0)

checks:
  seismic.bracing.secondary_columns:
    title: Secondary columns add little stiffness
    resistance: false
    clause: 4.2.2(4)
    when:
      - {that: analysed and storey.sways, otherwise: this model's earthquake does not sway the storey}
      - {that: any(not c.primary for c in storey.rc_columns), otherwise: the storey has no secondary columns}
    require: secondary_part <= 15[%]

examples:
  - model:
      building: {a_g: 0.2 g}
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      directions:
        - {id: x, q: 2, storeys: [{id: ground, d_r: 4 mm, V_i: 500 kN, K_columns: 30 MN/m, K_secondary: 2 MN/m, K_along: 100 MN/m}]}
        - {id: y, q: 2, storeys: [{id: ground, d_r: 4 mm, V_i: 500 kN, K_columns: 33 MN/m, K_secondary: 2 MN/m, K_along: 100 MN/m}]}
      masonry_walls: [{id: W, storey: ground, primary: false}]
      rc_columns: [{id: C, storey: ground}]
    expect:
      - {at: [x, ground], secondary_part: 0.1400, seismic.bracing.secondary_columns: pass}
      - {at: [y, ground], seismic.bracing.secondary_columns: fail}
      - {at: [x, first], seismic.bracing.secondary_columns: not_applicable}
  - model:
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, q: 2, storeys: [{id: 1, K_columns: 0 MN/m, d_r: 4 mm, V_i: 90 kN, K_secondary: 10 MN/m, K_along: 100 MN/m}]}]
      masonry_walls: [{id: A, storey: 1, primary: true}, {id: B, storey: 1, primary: false}]
    expect: {secondary_part: 0.100}
  - model:
      building: {analysed: false}
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, q: 2, storeys: [{id: 1, K_columns: 0 MN/m, d_r: 4 mm, V_i: 90 kN}]}]
      rc_columns: [{id: C, storey: 1, primary: false}]
    expect: {secondary_part: 0.000, seismic.bracing.secondary_columns: not_applicable}
