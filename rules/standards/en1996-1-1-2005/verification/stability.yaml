# The whole building under wind: its inclination and sway are allowed for, and each bracing wall hands its moment down.
standard: en1996-1-1
entity: building
source: As recalled
confidence: unconfirmed

inputs:
  sway_verified:
    title: The given forces hold the building's inclination and second-order effects, or these are verified elsewhere
    yes_no: true
    judgement: true

values:
  takes_shared_wind:
    entity: masonry_wall
    title: The wall's cases hold its share of the wind on the building
    formula: combine and not (given(V_W) or given(M_W))
  section_takes_wind:
    entity: rc_section
    title: The section's cases hold the wall's share of the wind on the building
    formula: combine and not (given(V_W) or given(M_W))
  whole_in_wind:
    title: The model holds storeys, and describes the wind on them
    formula: n_levels > 0 and wind_described and wind
  wind_pushes:
    title: Some wall takes its share of the wind on the building
    formula: >-
      whole_in_wind and (any(w.takes_shared_wind for w in masonry_walls if w.primary)
      or any(any(s.section_takes_wind for s in w.sections) for w in rc_walls))
  wind_pushes_all:
    title: Every bracing wall does
    formula: >-
      whole_in_wind and all(w.takes_shared_wind for w in masonry_walls if w.primary)
      and all(all(s.section_takes_wind for s in w.sections) for w in rc_walls)

  stands_loose:
    entity: masonry_wall
    title: The wall braces an upper storey, and stands on no wall or footing
    cases:
      - {when: n_levels < 2 or not exists(storey.below) or not primary or storey.attic or exists(footing), formula: false}
      - {when: framed, formula: as_framed.loose}
      - formula: given(carried_elsewhere) and carried_elsewhere
  tipped_by_wind:
    entity: masonry_wall
    title: The wind adds over a tenth to the permanent load at one end of the wall
    formula: gamma_Q * 6 * abs(M_W) / l > 10[%] * N_G

checks:
  stability.sway:
    title: The building does not buckle as a whole
    clause: "5.4"
    unit: kN
    resistance: false
    also_under:
      [masonry.shear, masonry.confined, masonry.equilibrium, rc_wall, footing.bearing, footing.sliding, footing.eccentricity, footing.equilibrium]
    when: {that: wind_pushes, otherwise: no wall takes a share of the wind on the building}
    valid_if: {that: sway_ratio >= 1 or sway_gain >= 1}
    require: N_sway <= k_stability * N_buckling
  stability.verified:
    title: The inclination and the sway of the building are allowed for elsewhere
    clause: "5.3"
    when:
      - {that: walls_in_storeys and is_known(wind), otherwise: the model does not hold a whole building and its wind}
      - {that: not wind_pushes_all, otherwise: they are in the walls' shares of the wind}
      - {that: wind or not seismic, otherwise: the earthquake is the greater horizontal action}
    require: {that: sway_verified, otherwise: "nothing allows for them: describe the wind, and leave its sharing to Tiebeam"}

  stability.wall_support:
    entity: masonry_wall
    title: A wall that braces the building stands on a wall, on columns or on a footing
    clause: 5.1(1)P
    also_under: [masonry.shear, masonry.confined, rc_wall]
    when:
      - &open {that: not (analysed and framed), otherwise: seismic.bracing asks about its support}
      - {that: whole_in_wind or analysed, otherwise: no horizontal action on the building is described}
      - {that: stands_loose, otherwise: it is no bracing wall on a slab or a beam}
      - {that: analysed or tipped_by_wind, otherwise: the wind adds little to its load}
    require: {that: transfer_verified, otherwise: its overturning moment ends in the floor}
  stability.column_support:
    entity: rc_column
    title: A column that braces the building stands on a column or a wall
    clause: 5.1(1)P
    also_under: [rc_column]
    when:
      - *open
      - {that: whole_in_wind and in_frame and exists(storey.below), otherwise: it braces no upper storey against wind}
    require: {that: not column_as_framed.loose or transfer_verified, otherwise: its moment and axial force end in the floor}

examples:
  - given: &house {q_p: 1 kN/m2, storeys: [{id: 1, height: 3 m}], masonry_walls: [&A {id: A, storey: 1, primary: true, N_G: 90 kN}]}
    expect: {wind_pushes: true, stability.sway: incomplete, stability.verified: not_applicable}
  - given: &loaded {<<: *house, N_sway: 10 MN, N_buckling: 90 MN}
    expect: {stability.sway: {status: pass, utilisation: 0.3333}}
  - {given: {<<: *loaded, N_buckling: 30.1 MN}, expect: {stability.sway: out_of_range}}
  - {given: {<<: *loaded, N_buckling: 29.9 MN}, expect: {stability.sway: fail}}
  - given: {<<: *house, masonry_walls: [*A, {<<: *A, id: B, V_W: 9 kN}]}
    expect: {wind_pushes: true, stability.verified: {status: incomplete, missing: [sway_verified]}}
  - given: {<<: *house, sway_verified: true, masonry_walls: [{<<: *A, M_W: 9 kNm}, {<<: *A, id: B, primary: false}]}
    expect: {stability.sway: not_applicable, stability.verified: pass}
  - {given: {<<: *house, masonry_walls: [{<<: *A, combine: false}]}, expect: {wind_pushes: false}}
  - given: {<<: *house, masonry_walls: [], rc_walls: [{id: R, sections: [&s {id: a, z: 0 m, N_G: 9 kN}, {<<: *s, id: b, z: 1 m, V_W: 1 kN}]}, {id: T, sections: [*s]}]}
    expect: {wind_pushes: true, wind_pushes_all: false}
  - given: {<<: *house, masonry_walls: [], rc_walls: [{id: R, sections: [{<<: *s, M_W: 1 kNm}, {id: b, z: 1 m, combine: false}]}]}
    expect: {wind_pushes: false}
  - given: &calm {wind: false, sway_verified: false, storeys: [{id: 1, height: 3 m}], masonry_walls: [*A]}
    expect: {stability.sway: not_applicable, stability.verified: fail}
  - {given: {<<: *calm, a_g: 0.1 g}, expect: {stability.verified: not_applicable}}
  - {given: {storeys: [{id: 1}], masonry_walls: [*A]}, expect: {stability.verified: not_applicable}}
  - {given: {q_p: 1 kN/m2, masonry_walls: [{id: A, N_G: 90 kN}]}, expect: {wind_pushes: false, stability.verified: not_applicable}}

  - title: Walls and columns of the upper storey that stand on those below, and on the slab
    model:
      building: {q_p: 1 kN/m2, rigid_floors: true}
      storeys: &two [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      types:
        wall: {t: 30 cm, E: 4 GPa, G: 1.6 GPa, primary: true, transfer_verified: false, N_G: 90 kN, M_W: -4.01 kNm}
        column: {b: 30 cm, h: 30 cm, concrete: C30/37, primary: true, transfer_verified: false}
      masonry_walls:
        - {id: S, type: wall, storey: 1..2, start: [0 m, 0 m], end: [8 m, 0 m]}
        - {id: N, type: wall, storey: 1..2, start: [0 m, 6 m], end: [8 m, 6 m]}
        - {id: W, type: wall, storey: 1..2, start: [0 m, 0 m], end: [0 m, 6 m]}
        - {id: inner, type: wall, storey: 2, start: [4 m, 1 m], end: [4 m, 5 m]}
        - {id: verified, type: wall, storey: 2, start: [5 m, 1 m], end: [5 m, 5 m], transfer_verified: true}
        - {id: sheltered, type: wall, storey: 2, start: [6 m, 1 m], end: [6 m, 5 m], M_W: 4 kNm}
        - {id: screen, type: wall, storey: 2, start: [7 m, 1 m], end: [7 m, 5 m], primary: false}
      rc_columns:
        - {id: K, type: column, storey: 1..2, x: 8 m, y: 3 m}
        - {id: planted, type: column, storey: 2, x: 2 m, y: 3 m}
    expect:
      - {at: [S @ 1], stands_loose: false}
      - {at: [S @ 2], stands_loose: false}
      - {at: [inner], stability.wall_support: fail}
      - {at: [verified], stability.wall_support: pass}
      - {at: [sheltered], stability.wall_support: not_applicable}
      - {at: [screen], stands_loose: false}
      - {at: [K @ 1], stability.column_support: not_applicable}
      - {at: [K @ 2], stability.column_support: pass}
      - {at: [planted], stability.column_support: fail}
  - title: Shared by hand, in an earthquake
    model:
      building: {a_g: 0.2 g}
      storeys: *two
      masonry_walls: [*A, {id: up, storey: 2, primary: true, rests_on: A}, {id: beside, storey: 2, primary: true, carried_elsewhere: true}]
    expect: [{at: [up], stands_loose: false}, {at: [beside], stability.wall_support: {status: incomplete, missing: [transfer_verified]}}]
