# The forces of wind and earthquake in the beams and columns of the frame. Each is a size without a sign.
title: Forces in the beams and columns of the frame
entity: rc_column
source: Structural analysis

exports:
  [in_frame, V_E_frame, M_E_frame, V_W_frame, M_W_frame, N_E_frame, V_E_h, V_E_b, M_E_h, M_E_b, N_W_frame, V_W_h, V_W_b, M_W_h, M_W_b]

values:
  in_frame: {title: The column is a part of the frame, aside: true, formula: in_frame_placed}
  k_member:
    entity: framing_member
    title: Factor for second-order effects
    formula: storey.k_second_order

  V_E_frame: {entity: &beams [rc_beam, coupling_beam], title: Shear from the design earthquake, unit: kN, formula: k_member * span_quake.V}
  M_E_frame: {entity: *beams, title: Larger end moment from the design earthquake, unit: kNm, formula: k_member * span_quake.M}
  V_W_frame: {entity: *beams, title: Characteristic shear from wind, unit: kN, formula: span_gust.V}
  M_W_frame: {entity: *beams, title: Larger characteristic end moment from wind, unit: kNm, formula: span_gust.M}

  N_E_frame: {title: Axial force from the design earthquake, unit: kN, formula: k_member * column_quake.N}
  V_E_h: {title: Shear along h from the design earthquake, unit: kN, formula: k_member * column_quake.V_h}
  V_E_b: {title: Shear along b from the design earthquake, unit: kN, formula: k_member * column_quake.V_b}
  M_E_h: {title: Larger end moment along h from the design earthquake, unit: kNm, formula: k_member * column_quake.M_h}
  M_E_b: {title: Larger end moment along b from the design earthquake, unit: kNm, formula: k_member * column_quake.M_b}
  N_W_frame: {title: Characteristic axial force from wind, unit: kN, formula: column_gust.N}
  V_W_h: {title: Characteristic shear along h from wind, unit: kN, formula: column_gust.V_h}
  V_W_b: {title: Characteristic shear along b from wind, unit: kN, formula: column_gust.V_b}
  M_W_h: {title: Larger characteristic end moment along h from wind, unit: kNm, formula: column_gust.M_h}
  M_W_b: {title: Larger characteristic end moment along b from wind, unit: kNm, formula: column_gust.M_b}

examples:
  - given: {k_member: 1.2, column_quake: {N: 10 kN, V_h: 20 kN, V_b: 30 kN, M_h: 40 kNm, M_b: 50 kNm}}
    expect: {N_E_frame: 12.0 kN, V_E_h: 24.0 kN, V_E_b: 36.0 kN, M_E_h: 48.0 kNm, M_E_b: 60.0 kNm}
  - {entity: rc_beam, given: {k_member: 1.2, span_quake: {M: 40 kNm}}, expect: {M_E_frame: 48.0 kNm}}
