# The design load of the whole building, and the load at which its walls would buckle together, by sway or by twist.
title: Buckling of the whole building
entity: storey
source: Elastic stability

exports: [P_over, N_sway, N_buckling, EI_equivalent]

solvers:
  frame_buckling:
    entity: building
    title: The frame's load over its buckling load
    run: frame.buckling.load_ratio
    like: frame_layout
    when: framed
    takes:
      leaning:
        each: s in storeys if not s.attic
        P [kN]: s.P_over
        x [m]: s.x_leaning if floors_twist else 0[m]
        y [m]: s.y_leaning if floors_twist else 0[m]
        radius [m]: s.r_leaning if floors_twist else 0[m]
    gives: {ratio: ""}
    titles: {ratio: Load over the buckling load of the frame}

values:
  G_walls_like:
    title: Weight of the storey's walls and columns, or of those below where the model leaves them out
    unit: kN
    cases:
      - {when: count(masonry_walls) + count(rc_storeys) + count(rc_columns) > 0, formula: W_walls}
      - {when: attic, formula: "0[kN]"}
      - formula: height * max(s.W_walls / s.height for s in all_below if count(s.masonry_walls) + count(s.rc_storeys) > 0)
  P_own:
    title: Design vertical load of the storey, with its imposed load and snow in full
    unit: kN
    cases:
      - {title: A given mass takes the greater factor, when: given(mass), formula: "max(gamma_G_sup, gamma_Q) * mass * 1[g]"}
      - when: floors_detailed
        formula: gamma_G_sup * (area_scale * G_floors + W_beams + G_walls_like) + gamma_Q * (area_scale * Q_floors + S_open)
      - formula: gamma_G_sup * (g_k * floor_area + W_beams + G_walls_like) + gamma_Q * (q_k * floor_area + S_open)
  S_open: {title: Snow on the storey's floor, unit: kN, formula: "0[kN] if A_roof == 0 or not snow else s_roof * A_roof"}
  P_over: {title: Design vertical load of this storey and those above, unit: kN, formula: sum(s.P_own for s in from_here_up)}
  N_sway:
    entity: building
    title: Design vertical load of the storeys that sway
    unit: kN
    formula: sum(s.P_own for s in storeys if not s.rigid_box)

  x_leaning: {title: "Place of the storey's load, x", unit: m, formula: x_m if is_known(x_m) else x_floors}
  y_leaning: {title: "Place of the storey's load, y", unit: m, formula: y_m if is_known(y_m) else y_floors}
  r_leaning: {title: Its radius of gyration, unit: m, formula: l_s if is_known(l_s) else r_floors}

  xi_bending:
    entity: building
    title: Buckling load of a cantilever with equal loads on its floors, over EI / H^2
    formula: 7.8 * n_swaying / (n_swaying + 1.6)
  ratio_by_hand:
    entity: storey_direction
    title: The storey's load over the buckling load of cantilevers like its walls, with sway and twist added
    formula: >-
      storey.P_over / H_total * (1 - (bending_mean if is_known(bending_mean) else 0) * (1 - 3 / xi_bending))
      * (1 / K_storey + (storey.r_leaning^2 + (storey.x_leaning - storey.x_cs)^2 + (storey.y_leaning - storey.y_cs)^2) / storey.K_twist)
  N_buckling:
    entity: building
    title: Buckling load of the building, with uncracked walls
    unit: kN
    cases:
      - {title: In the frame, when: framed, formula: N_sway / (cracked_stiffness * frame_buckling.ratio)}
      - title: By hand, where a given stiffness counts as uncracked
        formula: >-
          N_sway / (1 if any(w.stiffness_given for w in masonry_walls) or any(w.stiffness_given for w in all_rc_storeys) else cracked_stiffness)
          / max(max(s.ratio_by_hand for s in d.storeys if s.storey.sways and count(s.storey.masonry_walls) + count(s.storey.rc_storeys) > 0) for d in directions)
  EI_equivalent:
    entity: building
    title: Bending rigidity of the one cantilever that has this buckling load
    unit: MN*m2
    formula: N_buckling * H_sway^2 / xi_bending

examples:
  - title: 1.35 x (400 + 90) + 1.5 x 160 kN, and on the roof 1.35 x (400 + 60) + 1.5 x (80 + 80) kN
    model:
      building: {outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]], s_roof: 1 kN/m2}
      storeys:
        - {id: 1, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, W_beams: 30 kN}
        - {id: 2, height: 3 m, mass: 100 t}
        - {id: 3, height: 2 m, thickness: 16 cm, g_finishes: 1 kN/m2, q_k: 1 kN/m2, W_beams: 20 kN}
      masonry_walls: [{id: A, storey: 1, G_wall: 60 kN}]
    expect:
      - {at: [1], P_own: 901.5 kN, P_over: 3234.0 kN}
      - {at: [2], P_own: 1471.5 kN}
      - {at: [3], G_walls_like: 40.00 kN, P_own: 861.0 kN}
      - {at: [], N_sway: 3234.0 kN, xi_bending: 5.087}
  - model:
      building: {outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]], s_roof: 1 kN/m2}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 2 m, attic: true, g_k: 1 kN/m2, q_k: 0.5 kN/m2}]
      masonry_walls: [{id: A, storey: 1, G_wall: 60 kN}]
    expect: [{at: [2], P_own: 288.0 kN}]
  # Each wall has 100 MN/m. The floor sways at 200 MN/m x 3 m, and twists at 100 MN/m x 104 m2 x 3 m / r^2.
  - title: Four equal walls, which buckle by sway
    model:
      building: &box {rigid_floors: true, cracked_stiffness: 0.5}
      storeys: [&floor {id: 1, height: 3 m, P_own: 6 MN, x_m: 6 m, y_m: 4 m, l_s: 4 m}]
      types: &types {wall: {storey: 1, l: 3 m, t: 25 cm, E: 2.8 GPa, G: 1.12 GPa, primary: true}}
      masonry_walls: &walls
        - &S {id: S, type: wall, direction: x, x: 6 m, y: 0 m}
        - &N {id: N, type: wall, direction: x, x: 6 m, y: 8 m}
        - &W {id: W, type: wall, direction: y, x: 0 m, y: 4 m}
        - &E {id: E, type: wall, direction: y, x: 12 m, y: 4 m}
    expect: [{at: [], N_buckling: 600.0 MN, EI_equivalent: 1800 MN*m2}]
  - title: The same under a wide floor, which buckle by twist
    model: {building: *box, storeys: [{<<: *floor, l_s: 10 m}], types: *types, masonry_walls: *walls}
    expect: [{at: [], N_buckling: 312.0 MN}]
  - title: By hand, 3 m / (1 / 200 + (16 + 1 + 4) / 10,400) MN/m
    model:
      building: *box
      storeys: [{<<: *floor, x_m: 7 m, y_m: 2 m}]
      types: *types
      masonry_walls: [{<<: *S, k_wall: 100 MN/m}, {<<: *N, k_wall: 100 MN/m}, {<<: *W, k_wall: 100 MN/m}, {<<: *E, k_wall: 100 MN/m}]
    expect: [{at: [], N_buckling: 427.4 MN}]
  - title: Two storeys by hand, of which the lower stands for both; bending alone would give 4.333 / 3 times the load
    model:
      building: {<<: *box, framed: false}
      storeys: [{<<: *floor, K_twist: 8000 MNm}, {<<: *floor, id: 2}]
      directions: [{id: x, storeys: [{id: 1, K_storey: 100 MN/m, bending_mean: 0.5}]}, {id: y, storeys: [{id: 1, K_storey: 500 MN/m}]}]
      types: *types
      masonry_walls: *walls
    expect: [{at: [x, 1], ratio_by_hand: 0.02031}, {at: [], N_buckling: 1182 MN}]
