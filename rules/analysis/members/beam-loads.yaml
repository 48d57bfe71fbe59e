# The characteristic effects of gravity in a beam, from which its cases are generated. Each is the greatest along the member.
title: Gravity loads on a beam
entity: rc_beam
source: Statics

values:
  M_G:
    title: Sagging moment from permanent actions
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and G_known and design_known
    formula: path.sagging_G + path.sagging_design / gamma_G_sup
  M_Q:
    title: Sagging moment from imposed loads
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and Q_known
    formula: beam_reduction * path.sagging_Q
  M_S:
    title: Sagging moment from snow
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and S_known
    formula: path.sagging_S
  M_G_hogging:
    title: Hogging moment from permanent actions
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and G_known and design_known
    formula: path.hogging_G + path.hogging_design / gamma_G_sup
  M_Q_hogging:
    title: Hogging moment from imposed loads
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and Q_known
    formula: beam_reduction * path.hogging_Q
  M_S_hogging:
    title: Hogging moment from snow
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and S_known
    formula: path.hogging_S
  V_G:
    title: Shear from permanent actions
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    when: by_plan and G_known and design_known
    formula: path.shear_G + path.shear_design / gamma_G_sup
  V_Q:
    title: Shear from imposed loads
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    when: by_plan and Q_known
    formula: beam_reduction * path.shear_Q
  V_S:
    title: Shear from snow
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    when: by_plan and S_known
    formula: path.shear_S

  combine:
    title: Load cases are generated from the characteristic effects
    may_be_given: true
    formula: given(M_G) or given(M_Q) or given(V_G) or by_plan

examples:
  - title: A floor of 8 m by 6 m spans from two walls to a beam of 6 m, which takes half of it and rests on two columns
    model:
      building: {snow: false, outline: [[0 m, 0 m], [8 m, 0 m], [8 m, 6 m], [0 m, 6 m]]}
      storeys: [{id: ground, height: 3 m, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A, spans: x, continuous: false}]
      types:
        wall: {storey: ground, t: 25 cm, h: 2.8 m, unit_weight: 10 kN/m3}
        column: {storey: ground, x: 4 m, b: 30 cm, h: 30 cm}
      masonry_walls: [{id: W, type: wall, start: [0 m, 0 m], end: [0 m, 6 m]}, {id: E, type: wall, start: [8 m, 0 m], end: [8 m, 6 m]}]
      rc_columns: [{id: C1, type: column, y: 0 m}, {id: C2, type: column, y: 6 m}]
      rc_beams: [{id: B, storey: ground, start: [4 m, 0 m], end: [4 m, 6 m], b_w: 30 cm, h: 40 cm}]
    expect:
      - {at: [B], M_G: 103.5 kNm, M_Q: 36 kNm, V_G: 69 kN, V_Q: 24 kN, M_G_hogging: 0 kNm}
      - {at: [B, span], M_Ed: 193.7 kNm}
      - {at: [C1], N_G: 75.75 kN, N_Q: 24 kN}
      - {at: [C1, gravity], N_Ed: 138.3 kN}
  - title: A written design load counts as a permanent one, divided by 1.35
    given:
      <<: &known {G_known: true, Q_known: true, S_known: true, design_known: true, beam_reduction: 0.8}
      by_plan: true
      path: &path {sagging_G: 40 kNm, sagging_design: 27 kNm, hogging_G: 30 kNm, hogging_design: 13.5 kNm, hogging_Q: 10 kNm, shear_G: 50 kN, shear_design: 54 kN}
    expect: {M_G: 60.0 kNm, M_G_hogging: 40.0 kNm, M_Q_hogging: 8.0 kNm, V_G: 90.0 kN}
  - title: A beam outside the plan asks for its loads
    given: {<<: *known, by_plan: false, path: *path}
    expect:
      {M_G: unknown, M_Q: unknown, M_S: unknown, M_G_hogging: unknown, M_Q_hogging: unknown, M_S_hogging: unknown,
       V_G: unknown, V_Q: unknown, V_S: unknown}
