# A basement wall arches between its floors, so its vertical load must be neither too small nor too great.
standard: en1996-3
entity: masonry_case
source: A public copy of 4.5, and a program's manual for the factor beta
confidence: confirmed

values:
  beta_basement:
    entity: masonry_wall
    title: Factor for the spacing of the cross walls
    clause: "4.5"
    cases:
      - when: solid and (given(cross_wall_spacing) or placed and n_levels > 0 and junctions.at_start and junctions.at_end)
        formula: clamp(60 - 20 * cross_wall_spacing / h, 20, 40)
      - {title: The wall has an opening or a free end, formula: 20}
  N_fill:
    title: Design axial force at half the height of the fill
    clause: "4.5"
    unit: kN
    formula: N_bottom - (N_bottom - N_top) * fill / (2 * h)
  N_fill_max:
    title: Greatest axial force of a basement wall
    clause: "4.5"
    equation: "4.11"
    unit: kN
    formula: t * l_net * f_d / 3
  N_fill_min:
    entity: masonry_wall
    title: Least axial force of a basement wall
    clause: "4.5"
    equation: "4.12"
    unit: kN
    formula: soil_weight * l * h * fill^2 / (beta_basement * t)

checks:
  masonry.basement.most_load:
    title: Basement wall, greatest vertical load
    clause: "4.5"
    equation: "4.11"
    also_under: masonry.lateral
    when: &simplified
      - {that: retains_earth, otherwise: the wall retains no earth}
      - {that: not earth_on_face, otherwise: the earth pressure is checked on the wall's face, instead: masonry.vertical.mid}
    valid_if: &conditions {that: plain_basement, otherwise: "the conditions of the simplified method do not hold, so choose `earth_method: panel`"}
    require: N_fill <= N_fill_max
  masonry.basement.least_load:
    title: Basement wall, least vertical load
    clause: "4.5"
    equation: "4.12"
    also_under: masonry.lateral
    when: *simplified
    valid_if: *conditions
    require: N_fill >= N_fill_min
  masonry.basement.written:
    title: A written case holds the earth pressure
    clause: en1997-1 9.5.1
    guards: [masonry.vertical.mid, masonry.lateral.parallel, masonry.lateral.perpendicular]
    unit: kN/m2
    when: {that: retains_earth and not exists(combination) and earth_on_face, otherwise: "the case is generated, or no earth presses on the face"}
    require: {that: abs(W_Ed) >= q_earth, otherwise: the pressure on the face is less than that of the earth alone}

examples:
  - title: 19 x 4 x 2.5 x 2² / (20 x 0.365) = 104.1 kN, and 0.365 x 4 x 2 MPa / 3 = 973.3 kN
    given: &wall
      {h: 2.5 m, t: 365 mm, l: 4 m, h_fill: 2 m, rigid_floors: true, soil_weight: 19 kN/m3, surcharge: 5 kN/m2, water_level: 0 m, plain_fill: true,
       no_slip_plane: true, f_d: 2 MPa, situation: persistent, N_top: 100 kN, N_bottom: 150 kN}
    expect:
      masonry.basement.least_load: {status: pass, demand: 104.1 kN, capacity: 130.0 kN}
      masonry.basement.most_load: {status: pass, capacity: 973.3 kN}
      masonry.basement.written: not_applicable
  - {given: {<<: *wall, N_top: 50 kN, N_bottom: 100 kN}, expect: {masonry.basement.least_load: fail}}
  - {given: {<<: *wall, N_top: 1000 kN, N_bottom: 1050 kN}, expect: {masonry.basement.most_load: fail}}
  - {given: {<<: *wall, cross_wall_spacing: 4 m}, expect: {beta_basement: 28.00}}
  - {given: {<<: *wall, cross_wall_spacing: 2 m}, expect: {beta_basement: 40.00}}
  - {given: {<<: *wall, cross_wall_spacing: 6 m}, expect: {beta_basement: 20.00}}
  - {given: {<<: *wall, cross_wall_spacing: 2 m, l_net: 3 m}, expect: {beta_basement: 20.00, N_fill_min: 104.1 kN, N_fill_max: 730.0 kN}}
  - {given: {<<: *wall, h: 2.7 m, earth_method: simplified}, expect: {masonry.basement.least_load: out_of_range}}
  - given: &panel {<<: *wall, K_0: 0.5, floors: concrete, W_Ed: 7.71 kN/m2}
    expect: {masonry.basement.least_load: not_applicable, masonry.basement.written: pass}
  - {given: {<<: *panel, W_Ed: 7.7 kN/m2}, expect: {masonry.basement.written: fail}}
  - title: The plan shows the cross walls
    model:
      types: {wall: {storey: cellar, t: 30 cm, h: 2.5 m}}
      storeys: [{id: cellar}]
      masonry_walls:
        - {id: A, type: wall, start: [0 m, 0 m], end: [3 m, 0 m]}
        - {id: B, type: wall, start: [0 m, 0 m], end: [0 m, 3 m]}
        - {id: C, type: wall, start: [3 m, 3 m], end: [3 m, 0 m]}
    expect: [{at: [A], beta_basement: 36.00}, {at: [B], beta_basement: 20.00}, {at: [C], beta_basement: 20.00}]
  - {entity: masonry_wall, given: {soil_weight: 20 kN/m3, l: 4 m, h: 2.5 m, fill: 1.5 m, beta_basement: 20, t: 30 cm}, expect: {N_fill_min: 75.0 kN}}
  - {given: {retains_earth: true, earth_on_face: true, W_Ed: -12 kN/m2, q_earth: 10 kN/m2}, expect: {masonry.basement.written: pass}}
  - {given: {retains_earth: false, earth_on_face: true}, expect: {masonry.basement.written: not_applicable}}
