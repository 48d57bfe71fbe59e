# The design strengths of concrete and steel, by design situation.
standard: en1992-1-1
entity: concrete_design
source: structuralcodes (fib), module ec2_2004, which quotes Table 3.1 and Expressions 3.15 and 3.16
confidence: confirmed

functions:
  f_yd_of:
    entity: rc_wall
    title: Design yield strength of the reinforcement
    symbol: f_yd
    clause: 3.2.7(2)
    source: V. Černac, thesis, Ljubljana 2006
    of: {f_y: MPa, gamma: ""}
    unit: MPa
    valid_if: {that: "400[MPa] <= f_y <= 600[MPa]", otherwise: EN 1992-1-1 covers reinforcement of 400 to 600 MPa}
    formula: f_y / gamma

values:
  gamma_c:
    title: Partial factor for concrete
    clause: 2.4.2.4(1)
    cases:
      - {when: situation == accidental, formula: gamma_c_accidental}
      - {when: situation == seismic, formula: gamma_c_seismic_rc}
      - formula: gamma_c_persistent

  gamma_s:
    title: Partial factor for reinforcement
    clause: 2.4.2.4(1)
    cases:
      - {when: situation == accidental, formula: gamma_s_accidental}
      - {when: situation == seismic, formula: gamma_s_seismic_rc}
      - formula: gamma_s_persistent

  f_cd:
    title: Design compressive strength of the concrete
    clause: 3.1.6(1)P
    equation: "3.15"
    unit: MPa
    formula: alpha_cc * f_ck / gamma_c

  f_ctd:
    title: Design tensile strength of the concrete
    clause: 3.1.6(2)P
    equation: "3.16"
    unit: MPa
    formula: alpha_ct * f_ctk_005 / gamma_c

  f_yd:
    entity: rc_member_case
    title: Design yield strength of the reinforcement
    clause: 3.2.7(2)
    source: Open-source design code that cites these clauses
    confidence: secondary
    unit: MPa
    valid_if: {that: "400[MPa] <= f_yk <= 600[MPa]", otherwise: EN 1992-1-1 covers reinforcement of 400 to 600 MPa}
    formula: f_yk / gamma_s

  f_ywd:
    entity: framing_case
    title: Design yield strength of the links
    clause: 3.2.7(2)
    source: Open-source design code that cites these clauses
    confidence: secondary
    unit: MPa
    valid_if: {that: "400[MPa] <= f_ywk <= 600[MPa]", otherwise: EN 1992-1-1 covers reinforcement of 400 to 600 MPa}
    formula: f_ywk / gamma_s

  needs_capacity_design:
    entity: framing_case
    title: The rules of EN 1998-1 for ductile frames apply
    source: Open-source design code that cites these clauses
    confidence: secondary
    formula: situation == seismic and (primary and not (low_seismicity and ductility_class == DCL) if exists(loading) else dissipative)

  f_yd_web: {entity: rc_case, title: Design yield strength of the web's bars, unit: MPa, formula: "f_yd_of(f_yk_web, gamma_s)", source: "V. Černac, thesis, Ljubljana 2006"}
  f_yd_boundary: {entity: rc_case, title: Design yield strength of the boundary bars, unit: MPa, formula: "f_yd_of(f_yk_boundary, gamma_s)", source: "V. Černac, thesis, Ljubljana 2006"}

examples:
  - entity: rc_case
    given: {situation: persistent, f_yk_web: 399 MPa, f_yk_boundary: 601 MPa}
    expect: {f_yd_web: out_of_range, f_yd_boundary: out_of_range}
  - {entity: rc_case, given: {situation: persistent, f_yk_web: 600 MPa}, expect: {f_yd_web: 521.7 MPa}}
  - model:
      building: {a_g: 0.05 g, low_seismicity: true, ductility_class: DCL, seismic_analysis: external, wind: false}
      rc_columns: [&column {id: C, N_G: 90 kN, primary: true}]
    expect: {at: [C, G+E], needs_capacity_design: false}
  - model:
      building: {a_g: 0.2 g, low_seismicity: false, ductility_class: DCL, seismic_analysis: external, wind: false}
      rc_columns: [*column, {<<: *column, id: secondary, primary: false}]
    expect: [{at: [C, G+E], needs_capacity_design: true}, {at: [secondary, G+E], needs_capacity_design: false}]
