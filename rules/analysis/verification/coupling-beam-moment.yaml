# The moment at the ends of a coupling beam, from its shear.
title: End moment of a coupling beam
entity: coupling_beam

values:
  M_Ed:
    title: Design moment at the ends, with the gravity loads on a fixed-ended span
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    formula: V_1 * arm_hinge + V_gravity * l / 6
  arm_hinge:
    title: Distance from the point of zero moment to the farther end, which unequal walls make more than half the span
    unit: m
    cases:
      - {when: over_framed and V_1 > 0, formula: "max(l / 2, M_E_spanned / abs(V_analysis))"}
      - {when: not given(V_analysis) and V_1 > 0, formula: "max(l / 2, M_E_frame / V_analysis)"}
      - formula: l / 2

examples:
  - {given: {over_framed: false, V_1: 50 kN, M_E_frame: 40 kNm, V_E_frame: 50 kN, in_frame: true, analysed: true, l: 1.2 m}, expect: {arm_hinge: 0.800 m}}
  - {given: {over_framed: false, V_1: 50 kN, M_E_frame: 20 kNm, V_E_frame: 50 kN, in_frame: true, analysed: true, l: 1.2 m}, expect: {arm_hinge: 0.600 m}}
  - {given: {over_framed: true, V_1: 50 kN, M_E_spanned: 20 kNm, V_analysis: 50 kN, l: 1.2 m}, expect: {arm_hinge: 0.600 m}}
  - {given: {over_framed: true, V_1: 50 kN, M_E_spanned: 40 kNm, V_analysis: -50 kN, l: 1.2 m}, expect: {arm_hinge: 0.800 m}}
