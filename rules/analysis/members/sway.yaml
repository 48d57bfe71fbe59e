# What wind and earthquake do to a beam or a column. A primary one has its forces from the analysis.
# A secondary one follows the storey's drift: a column with both ends fixed, and a beam as far as the columns can bend it.
title: Wind and earthquake on beams and columns
entity: rc_column
source: Elastic beam theory

exports: [drifts, K_columns]

values:
  drifts:
    entity: framing_member
    title: The member is secondary, in a storey that an earthquake sways
    formula: not primary and seismic and seismic_analysis != none and storey.sways
  k_drift_h: {title: Stiffness against drift along h, unit: MN/m, formula: cracked_stiffness * E_cm * b * h^3 / l^3}
  k_drift_b: {title: Stiffness against drift along b, unit: MN/m, formula: cracked_stiffness * E_cm * h * b^3 / l^3}
  K_columns:
    entity: storey_direction
    title: Stiffness of the secondary columns in this direction
    unit: MN/m
    formula: sum(c.k_drift_h * cos(c.angle - angle)^2 + c.k_drift_b * sin(c.angle - angle)^2 for c in storey.rc_columns if not c.primary)
  N_quake:
    title: Axial force from the design earthquake
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and analysed, formula: N_E_frame}
  V_quake_h:
    title: Shear along h from the design earthquake
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: drifts, formula: "k_drift_h * drift_along(angle)"}
      - {when: not primary, formula: 0}
      - {when: in_frame and analysed, formula: V_E_h}
  M_quake_h:
    title: Larger end moment along h from the design earthquake
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    cases:
      - {when: not primary, formula: V_quake_h * l / 2}
      - {when: in_frame and analysed, formula: M_E_h}
  V_quake_b:
    title: Shear along b from the design earthquake
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: drifts, formula: "k_drift_b * drift_along(angle + 90[deg])"}
      - {when: not primary, formula: 0}
      - {when: in_frame and analysed, formula: V_E_b}
  M_quake_b:
    title: Larger end moment along b from the design earthquake
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    cases:
      - {when: not primary, formula: V_quake_b * l / 2}
      - {when: in_frame and analysed, formula: M_E_b}
  N_gust:
    title: Characteristic axial force from wind
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and wind_described, formula: N_W_frame}
  V_gust_h:
    title: Characteristic shear along h from wind
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and wind_described, formula: V_W_h}
  M_gust_h:
    title: Larger characteristic end moment along h from wind
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and wind_described, formula: M_W_h}
  V_gust_b:
    title: Characteristic shear along b from wind
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and wind_described, formula: V_W_b}
  M_gust_b:
    title: Larger characteristic end moment along b from wind
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and wind_described, formula: M_W_b}

  M_of_columns:
    entity: storey
    title: Greatest end moment of the storey's secondary columns at the design drift
    unit: kNm
    formula: max(join([0[kNm]], [max(c.M_quake_h, c.M_quake_b) for c in rc_columns if not c.primary]))
  M_quake:
    entity: rc_beam
    title: Larger end moment from the design earthquake
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    cases:
      - when: drifts and count(storey.rc_columns) > 0
        formula: >-
          min(cracked_stiffness * E_cm * b_w * h^3 / 2 / l_eff * max(d.d_r_secondary for d in storey.directions) / storey.height,
          storey.M_of_columns + (storey.above.M_of_columns if exists(storey.above) else 0))
      - {when: not primary, formula: 0}
      - {when: in_frame and analysed, formula: M_E_frame}
      - {title: Nothing holds the beam's ends against turning, when: in_frame_placed and analysed, formula: 0}
  V_quake:
    entity: rc_beam
    title: Shear from the design earthquake
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: not primary, formula: 2 * M_quake / l_eff}
      - {when: in_frame and analysed, formula: V_E_frame}
      - {title: Nothing holds the beam's ends against turning, when: in_frame_placed and analysed, formula: 0}
  M_gust:
    entity: rc_beam
    title: Larger characteristic end moment from wind
    unit: kNm
    may_be_given: true
    range: [0 kNm, 1e5 kNm]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and wind_described, formula: M_W_frame}
      - {title: Nothing holds the beam's ends against turning, when: in_frame_placed and wind_described, formula: 0}
  V_gust:
    entity: rc_beam
    title: Characteristic shear from wind
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    cases:
      - {when: not primary, formula: 0}
      - {when: in_frame and wind_described, formula: V_W_frame}
      - {title: Nothing holds the beam's ends against turning, when: in_frame_placed and wind_described, formula: 0}

examples:
  - title: A column of 300 by 400 mm and 2.5 m under drifts of 5 mm and 10 mm
    model:
      building: {a_g: 0.2 g, seismic_analysis: external}
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      directions:
        - {id: x, storeys: [{id: ground, d_r: 5 mm}, {id: first, d_r: 1 mm}]}
        - {id: y, storeys: [{id: ground, d_r: 10 mm}, {id: first, d_r: 1 mm}]}
      types:
        member: {E_cm: 30 GPa, primary: false, storey: ground}
      rc_columns:
        - &column {id: C, type: member, b: 30 cm, h: 40 cm, l: 2.5 m}
        - {<<: *column, id: turned, angle: 30 deg}
        - {<<: *column, id: upper, storey: first}
        - {<<: *column, id: strong, primary: true}
      rc_beams:
        - {id: thin, type: member, b_w: 30 cm, h: 40 cm, l_eff: 6 m}
        - {id: deep, type: member, b_w: 30 cm, h: 100 cm, l_eff: 6 m}
        - {id: roof, type: member, storey: first, b_w: 30 cm, h: 100 cm, l_eff: 6 m}
    expect:
      - {at: [C], V_quake_h: 92.16 kN, M_quake_h: 115.2 kNm, V_quake_b: 103.68 kN, M_quake_b: 129.6 kNm, N_quake: 0.0 kN,
         N_gust: 0.0 kN, V_gust_h: 0.0 kN, V_gust_b: 0.0 kN, M_gust_h: 0.0 kNm, M_gust_b: 0.0 kNm}
      - {at: [turned], V_quake_h: 116.1 kN}
      - {at: [strong], M_quake_h: unknown, N_gust: unknown}
      - {at: [x, ground], K_columns: 34.85 MN/m}
      - {at: [thin], M_quake: 80.00 kNm, V_quake: 26.67 kN, M_gust: 0.0 kNm, V_gust: 0.0 kN}
      - {at: [deep], M_quake: 168.2 kNm}
      - {at: [roof], M_quake: 23.04 kNm}
  - {given: {primary: false}, expect: {V_quake_h: 0.0 kN, V_quake_b: 0.0 kN}}
  - {entity: rc_beam, given: {primary: false}, expect: {M_quake: 0.0 kNm}}
  - title: A secondary column takes nothing from the frame
    given: {primary: false, drifts: false}
    expect:
      {N_quake: 0.0000 kN, V_quake_h: 0.0000 kN, V_quake_b: 0.0000 kN, N_gust: 0.0000 kN, V_gust_h: 0.0000 kN, V_gust_b: 0.0000 kN,
       M_gust_h: 0.0000 kNm, M_gust_b: 0.0000 kNm}
  - title: A primary column outside the frame asks for its forces
    given:
      {<<: &loose {primary: true, drifts: false, in_frame: false, analysed: true, wind_described: true, k_member: 1},
       column_quake: {N: 9 kN}, column_gust: {N: 9 kN}}
    expect:
      {N_quake: unknown, V_quake_h: unknown, V_quake_b: unknown, M_quake_h: unknown, M_quake_b: unknown,
       N_gust: unknown, V_gust_h: unknown, V_gust_b: unknown, M_gust_h: unknown, M_gust_b: unknown}
  - entity: rc_beam
    given: {<<: *loose, in_frame_placed: false, span_quake: {V: 9 kN}, span_gust: {V: 9 kN}}
    expect: {M_quake: unknown, V_quake: unknown, M_gust: unknown, V_gust: unknown}
  - entity: rc_beam
    given: {<<: *loose, in_frame_placed: true}
    expect: &none {M_quake: 0.0000 kNm, V_quake: 0.0000 kN, M_gust: 0.0000 kNm, V_gust: 0.0000 kN}
  - {entity: rc_beam, given: {primary: false, drifts: false, l_eff: 4 m}, expect: *none}
  - model:
      storeys: [{id: 1}]
      directions: [{id: u, angle: 30 deg}]
      rc_columns: [{id: C, storey: 1, primary: false, angle: 60 deg, k_drift_h: 8 MN/m, k_drift_b: 4 MN/m}]
    expect: {at: [u, 1], K_columns: 7.00 MN/m}
  - model: {storeys: [{id: 1}]}
    expect: {at: [1], M_of_columns: 0.0000 kNm}
