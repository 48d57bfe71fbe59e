# The characteristic effects of gravity in a column, from which its cases are generated. Each is the greatest along the member.
title: Gravity loads on a column
entity: rc_column
source: Statics

values:
  N_G:
    title: Axial force at the foot from permanent actions
    unit: kN
    axial: true
    may_be_given: true
    range: [0 kN, 1e5 kN]
    when: by_plan and G_known and design_known
    formula: path.G + path.outer + path.design / gamma_G_sup + G_own
  N_Q:
    title: Axial force from imposed loads
    unit: kN
    axial: true
    may_be_given: true
    range: [0 kN, 1e5 kN]
    when: by_plan and Q_known
    formula: path.Q
  N_S:
    title: Axial force from snow
    unit: kN
    axial: true
    may_be_given: true
    range: [0 kN, 1e5 kN]
    when: by_plan and S_known
    formula: path.S
  M_G_h:
    title: Larger end moment along h from permanent actions
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and G_known and design_known
    formula: max(path.head_h_G, path.foot_h_G)
  M_Q_h:
    title: Larger end moment along h from imposed loads and snow
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and Q_known
    formula: max(path.head_h_Q + path.head_h_S, path.foot_h_Q + path.foot_h_S)
  M_G_b:
    title: Larger end moment along b from permanent actions
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and G_known and design_known
    formula: max(path.head_b_G, path.foot_b_G)
  M_Q_b:
    title: Larger end moment along b from imposed loads and snow
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    when: by_plan and Q_known
    formula: max(path.head_b_Q + path.head_b_S, path.foot_b_Q + path.foot_b_S)

  combine:
    title: Load cases are generated from the characteristic effects
    may_be_given: true
    formula: given(N_G) or given(N_Q) or by_plan

examples:
  - title: The worse end governs, and snow bends the column with the imposed load
    given:
      <<: &known {G_known: true, Q_known: true, S_known: true, design_known: true, G_own: 5 kN}
      by_plan: true
      path: &path
        {G: 100 kN, outer: 10 kN, design: 27 kN, head_h_G: 8 kNm, foot_h_G: 4 kNm, head_b_G: 3 kNm, foot_b_G: 6 kNm,
         head_h_Q: 5 kNm, head_h_S: 2 kNm, foot_h_Q: 1 kNm, foot_b_Q: 3 kNm, foot_b_S: 1 kNm, head_b_Q: 1 kNm}
    expect: {N_G: 135.0 kN, M_G_h: 8.0 kNm, M_G_b: 6.0 kNm, M_Q_h: 7.0 kNm, M_Q_b: 4.0 kNm}
  - given: {<<: *known, by_plan: true, path: {foot_h_Q: 5 kNm, foot_h_S: 2 kNm, head_b_Q: 3 kNm, head_b_S: 1 kNm}}
    expect: {M_Q_h: 7.0 kNm, M_Q_b: 4.0 kNm}
  - title: A column outside the plan asks for its loads
    given: {<<: *known, by_plan: false, path: *path}
    expect: {N_G: unknown, N_Q: unknown, N_S: unknown, M_G_h: unknown, M_Q_h: unknown, M_G_b: unknown, M_Q_b: unknown}
  - {given: {N_G: 90 kN}, expect: {combine: true}}
