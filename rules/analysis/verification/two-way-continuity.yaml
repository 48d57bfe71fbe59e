# Lines at 45 degrees leave out continuity. The middle support of two equal spans gets a quarter more than they give it.
title: Continuity of two-way floors
entity: carrying

exports: [under_continuous_slab, N_continuity, continuity_gain]

inputs:
  continuity_checked:
    entity: [masonry_wall, rc_wall, rc_beam, rc_column, footing]
    title: The member carries the reaction that an analysis of the continuous slab gives it
    description: It is asked only where the member lacks the reserve. A floor that spans `x` or `y` has its continuity calculated.
    yes_no: true
    judgement: true

values:
  under_continuous_slab:
    title: Load comes down to the member from a support over which a two-way floor runs on
    formula: by_plan and slabs_run_on and path.inner > 0.1[m2]
  slabs_run_on:
    entity: building
    title: A floor is continuous, and spans both ways
    formula: any(f.way == two_way and f.continuous for f in all_floors if f.roofed)
  w_heaviest:
    entity: building
    title: Design load on the heaviest of those floors
    unit: kN/m2
    formula: max(gamma_G_sup * f.g_plan + gamma_Q * (f.q_k + f.s_open) for f in all_floors if f.roofed and f.way == two_way and f.continuous)
  N_continuity:
    title: Design load that continuity may add
    unit: kN
    formula: 0.25 * path.inner * w_heaviest if under_continuous_slab else 0[kN]
  continuity_gain:
    title: Factor by which continuity may raise the member's load
    symbol: k_continuity
    formula: 1 + N_continuity / max(1[N], gamma_G_sup * G_path + gamma_Q * (Q_path + S_path) + design_path)

examples:
  - {entity: masonry_wall, given: {t: 25 cm}, expect: {under_continuous_slab: false, N_continuity: 0.000 kN}}
  # The beam takes two trapezoids of 8 m by 2 m, 24 m2 in all, and hands half to each wall that it rests on.
  # A quarter of 24 m2 x 11.25 kN/m2 is 67.5 kN, and the beam carries 270 kN and 1.35 x 25 kN of its own.
  - title: What continuity adds to a beam goes on down through its supports
    model:
      building: {outline: [[0 m, 0 m], [8 m, 0 m], [8 m, 8 m], [0 m, 8 m]], s_roof: 1 kN/m2}
      types: {wall: {storey: 1, t: 25 cm, G_wall: 0 kN}}
      storeys: [{id: 1, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, spans: two_way}]
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [8 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 8 m], end: [8 m, 8 m]}
        - {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 8 m]}
        - {id: E, type: wall, start: [8 m, 0 m], end: [8 m, 8 m]}
      rc_beams: [{id: B, storey: 1, b_w: 25 cm, h: 50 cm, start: [0 m, 4 m], end: [8 m, 4 m]}]
    expect:
      - {at: [], w_heaviest: 11.25 kN/m2}
      - {at: [B], N_continuity: 68 kN, continuity_gain: 1.22}
      - {at: [W], N_continuity: 34 kN}
      - {at: [S], under_continuous_slab: false}
  - entity: rc_beam
    given: &beam {by_plan: true, slabs_run_on: true, w_heaviest: 10 kN/m2, path: {inner: 0.101 m2}, G_path: 100 kN, Q_path: 20 kN, S_path: 10 kN, design_path: 20 kN}
    expect: {under_continuous_slab: true}
  - {entity: rc_beam, given: {<<: *beam, path: {inner: 0.1 m2}}, expect: {under_continuous_slab: false}}
  - {entity: rc_beam, given: {<<: *beam, path: {inner: 8 m2}}, expect: {N_continuity: 20.00 kN, continuity_gain: 1.1000}}
  - entity: building
    given:
      storeys:
        - id: 1
          floors:
            - &floor {id: a, roofed: true, spans: two_way, continuous: true, g_plan: 4 kN/m2, q_k: 2 kN/m2, s_open: 0 kN/m2}
            - {<<: *floor, id: b, g_plan: 6 kN/m2}
            - {<<: *floor, id: c, g_plan: 9 kN/m2, spans: x}
            - {<<: *floor, id: d, g_plan: 9 kN/m2, continuous: false}
    expect: {slabs_run_on: true, w_heaviest: 11.10 kN/m2}
  - {entity: building, given: {storeys: [{id: 1, floors: [{<<: *floor, spans: x}, {<<: *floor, id: b, continuous: false}]}]}, expect: {slabs_run_on: false}}
