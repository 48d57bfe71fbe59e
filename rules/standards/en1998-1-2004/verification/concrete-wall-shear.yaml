# The three ways in which a wall of high ductility fails in shear: crushing of the web, diagonal tension and sliding.
standard: en1998-1
entity: rc_case
source: V. Černac, thesis, Ljubljana 2006, which quotes the clauses
confidence: confirmed

inputs:
  joint: {entity: rc_section, title: Surface of the construction joint, clause: 5.5.3.4.4(2), words: [smooth, rough], default: smooth}
  inclined_bars:
    entity: rc_section
    title: Inclined bars across the section, in both directions together
    whole: true
    range: [0, 400]
    default: 0
    notation: ["{inclined_bars}Ø{d_inclined:mm}", "{inclined_bars}"]
  d_inclined: {entity: rc_section, title: Diameter of the inclined bars, unit: mm, range: [6 mm, 50 mm], sizes: [16 mm, 20 mm, 25 mm, 28 mm, 32 mm]}
  phi_inclined: {entity: rc_section, title: Angle between the inclined bars and the horizontal, unit: deg, range: [15 deg, 80 deg]}
  l_i: {entity: rc_section, title: Distance between the two sets of inclined bars where they cross the section, unit: m, range: [0 m, 100 m]}

values:
  V_Rd_web:
    title: Resistance of the web to diagonal compression
    clause: 5.5.3.4.2(1)
    unit: kN
    formula: 0.4 * V_Rd_max if critical else V_Rd_max

  short_span: {title: The shear ratio is below 2, clause: 5.5.3.4.3(1)P, formula: M_Ed < 2 * V_Ed * l_w}
  shear_ratio: {title: Shear ratio alpha_s, symbol: alpha_s, clause: 5.5.3.4.3(1)P, formula: M_Ed / (V_Ed * l_w)}
  V_Rd_h:
    title: Part of the horizontal bars at a low shear ratio
    clause: 5.5.3.4.3(3)
    equation: "5.38"
    unit: kN
    formula: 0.75 * rho_h * f_yd_web * b_w * shear_ratio * l_w
  V_Rd_tension:
    title: Resistance of the web to diagonal tension
    unit: kN
    cases:
      - {when: not short_span, clause: 5.5.3.4.3(2), formula: V_Rd_s}
      - {title: A critical region in tension, when: critical and N_Ed < 0, clause: 5.5.3.4.3(3), formula: V_Rd_h}
      - {clause: 5.5.3.4.3(3), equation: "5.38", formula: V_Rd_c + V_Rd_h}

  A_sj:
    entity: rc_section
    title: Area of the web's vertical bars, and of any added against sliding
    clause: 5.5.3.4.4(2)
    unit: mm2
    may_be_given: true
    judgement: true
    range: [0 mm2, 1e6 mm2]
    formula: A_sv
  xi:
    title: Normalised depth of the neutral axis
    clause: 5.5.3.4.4(2)
    may_be_given: true
    judgement: true
    range: [0, 1]
    formula: (min(ultimate.x_top, ultimate.x_bottom) if compressed == either else x_n) / l_w
  V_dd:
    title: Dowel resistance of the vertical bars
    clause: 5.5.3.4.4(2)
    equation: "5.41"
    unit: kN
    formula: min(1.3 * A_sj * sqrt(f_cd * f_yd_web), 0.25 * f_yd_web * A_sj)
  mu_f: {entity: rc_section, title: Friction coefficient under cyclic actions, clause: 5.5.3.4.4(2), formula: 0.7 if joint == rough else 0.6}
  V_fd:
    title: Friction resistance
    clause: 5.5.3.4.4(2)
    equation: "5.43"
    unit: kN
    formula: max(0, min(mu_f * ((A_sj * f_yd_web + N_Ed) * xi + M_Ed / z_shear), 0.5 * nu_cracked(f_ck) * f_cd * xi * l_w * b_w))
  V_id:
    title: Resistance of the inclined bars, less the shear that their bending resistance attracts
    clause: 5.5.3.4.4(5)
    equation: "5.46"
    unit: kN
    cases:
      - {when: inclined_bars == 0, formula: 0}
      - when: l_i == 0
        formula: A_bars(inclined_bars, d_inclined) * f_yd_boundary * cos(phi_inclined)
      - formula: >-
          A_bars(inclined_bars, d_inclined) * f_yd_boundary * (cos(phi_inclined) - 0.5 * l_i * sin(phi_inclined) / (shear_ratio * l_w))
  V_Rd_sliding: {title: Resistance to sliding, clause: 5.5.3.4.4(2), equation: "5.40", unit: kN, formula: "max(0, V_dd + V_id + V_fd)"}
  V_Rd:
    title: The least of the shear resistances that apply
    unit: kN
    cases:
      - {when: not (quake and high_ductility), formula: "min(V_Rd_max, max(V_Rd_c, V_Rd_s))"}
      - {when: critical, formula: "min(V_Rd_web, V_Rd_tension, V_Rd_sliding)"}
      - formula: min(V_Rd_web, V_Rd_tension)

  rho_joint:
    entity: rc_section
    title: Ratio of the vertical bars that cross a construction joint
    formula: sum(bar_areas) / (b_w * l_w + A_end + (at(layer_widths, 1) - b_w) * l_start)
  f_yd_joint:
    title: Mean design yield strength of the bars that cross the joint
    unit: MPa
    formula: N_Rd_tension / sum(bar_areas)
  rho_joint_min:
    title: Least ratio of the bars across a construction joint
    clause: 5.5.3.4.5(16)
    equation: "5.47"
    formula: max(0.0025, (1.3 * f_ctd - N_Ed / A_c) / (f_yd_joint * (1 + 1.5 * sqrt(f_ctd / f_yd_joint))))

refuse:
  - {entity: rc_section, if: inclined_bars > 0 and l_i >= l_w, at: l_i, because: the inclined bars lie outside the wall}

checks:
  rc_wall.shear.compression:
    title: Diagonal compression of the web
    clause: 5.5.3.4.2(1)
    when: &high {that: quake and high_ductility, otherwise: this is not a seismic case in class DCH}
    require: V_Ed <= V_Rd_web

  rc_wall.shear.tension:
    title: Diagonal tension of the web
    clause: 5.5.3.4.3(1)P
    when: *high
    require: V_Ed <= V_Rd_tension

  rc_wall.shear.vertical_bars:
    title: The vertical bars balance the horizontal ones
    clause: 5.5.3.4.3(3)
    equation: "5.39"
    when: [*high, {that: short_span, otherwise: the shear ratio is 2 or more}]
    unit: kN
    require: rho_h * f_yd_web * b_w * z_shear <= max(0, rho_v * f_yd_web * b_w * z_shear + N_least)

  rc_wall.shear.sliding:
    title: Sliding
    clause: 5.5.3.4.4(1)P
    when: [*high, {that: critical, otherwise: the section is above the critical region}]
    require: V_Ed <= V_Rd_sliding

  rc_wall.shear.inclined_bars:
    title: Inclined bars of a squat wall
    clause: 5.5.3.4.4(3)
    confidence: unconfirmed
    when: [*high, {that: not slender, otherwise: the wall is slender}]
    require: V_id >= (V_Ed / 2 if at_hinge else V_Ed / 4)

  rc_wall.joint:
    title: Vertical bars across construction joints
    clause: 5.5.3.4.5(16)
    when: *high
    require: rho_joint >= rho_joint_min

examples:
  - given: {ductility_class: DCH, situation: seismic, critical: true, V_Rd_max: 4224 kN, V_Ed: 1690 kN}
    expect: {V_Rd_web: 1689.6 kN, rc_wall.shear.compression: fail}
  - given: {ductility_class: DCH, situation: seismic, critical: false, V_Rd_max: 4224 kN, V_Ed: 1690 kN}
    expect: {rc_wall.shear.compression: pass, rc_wall.shear.sliding: not_applicable}
  - given:
      {ductility_class: DCH, situation: seismic, l_w: 5 m, b_w: 20 cm, rho_h: 0.0023, f_yd_web: 434.8 MPa, V_Rd_c: 600 kN,
       V_Rd_s: 800 kN, V_Ed: 1000 kN, M_Ed: 9990 kNm, N_Ed: 0 kN, critical: true}
    expect: {shear_ratio: 1.998, V_Rd_tension: 2099 kN, rc_wall.shear.tension: pass}
  - given:
      {ductility_class: DCH, situation: seismic, l_w: 5 m, b_w: 20 cm, rho_h: 0.0023, f_yd_web: 434.8 MPa, V_Rd_c: 600 kN,
       V_Rd_s: 800 kN, V_Ed: 1000 kN, M_Ed: 10000 kNm}
    expect: {V_Rd_tension: 800.0 kN, rc_wall.shear.tension: fail, rc_wall.shear.vertical_bars: not_applicable}
  - {given: {short_span: true, V_Rd_h: 500 kN, V_Rd_c: 300 kN, N_Ed: -1 kN, critical: true}, expect: {V_Rd_tension: 500.0 kN}}
  - {given: {short_span: true, V_Rd_h: 500 kN, V_Rd_c: 300 kN, N_Ed: -1 kN, critical: false}, expect: {V_Rd_tension: 800.0 kN}}
  - title: Černac's equation 62
    given:
      {ductility_class: DCH, situation: seismic, short_span: true, l_w: 2 m, b_w: 20 cm, f_yd_web: 434.8 MPa, rho_h: 0.00424,
       rho_v: 0.0023, N_Ed: 244.5 kN}
    expect: {rc_wall.shear.vertical_bars: {status: fail, demand: 589.9 kN, capacity: 564.5 kN}}
  - given:
      {ductility_class: DCH, situation: seismic, short_span: true, l_w: 2 m, b_w: 20 cm, f_yd_web: 434.8 MPa, rho_h: 0.00424,
       rho_v: 0.0023, N_Ed: 270 kN}
    expect: {rc_wall.shear.vertical_bars: pass}
  - title: Černac's rectangular wall
    given:
      {ductility_class: DCH, situation: seismic, critical: true, concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_web: 500 MPa,
       A_sj: 22.6 cm2, xi: 0.344, N_Ed: 2500 kN, M_Ed: 6030 kNm, V_Ed: 1049.9 kN}
    expect: {V_dd: 245.7 kN, V_fd: 1623.3 kN, V_Rd_sliding: 1869 kN, rc_wall.shear.sliding: pass}
  - title: Černac's T wall without inclined bars
    given:
      {ductility_class: DCH, situation: seismic, critical: true, concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_web: 500 MPa,
       A_sj: 32.16 cm2, xi: 0.04, N_Ed: 5000 kN, M_Ed: 9137.1 kNm, V_Ed: 1033.1 kN}
    expect: {V_dd: 349.6 kN, V_fd: 211.2 kN, V_Rd_sliding: 560.8 kN, rc_wall.shear.sliding: fail}
  - {given: {A_sj: 1000 mm2, f_cd: 13 MPa, f_yd_web: 400 MPa, joint: rough}, expect: {V_dd: 93.74 kN, mu_f: 0.7000}}
  - given:
      {ductility_class: DCH, situation: seismic, critical: true, concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_web: 500 MPa,
       A_sj: 1000 mm2, xi: 0.1, N_Ed: -900 kN, M_Ed: 0 kNm}
    expect: {V_fd: 0.000 kN}
  - given: {inclined_bars: 4Ø25, phi_inclined: 60 deg, l_i: 2 m, l_w: 5 m, shear_ratio: 1.25, f_yd_boundary: 400 MPa}
    expect: {V_id: 283.9 kN}
  - {given: {inclined_bars: 4Ø25, phi_inclined: 30 deg, l_i: 0 m, f_yd_boundary: 400 MPa}, expect: {V_id: 680.2 kN}}
  - {given: {V_dd: 10 kN, V_fd: 10 kN, V_id: -50 kN}, expect: {V_Rd_sliding: 0.000 kN}}
  - given: {ductility_class: DCH, situation: seismic, slender: false, V_Ed: 400 kN, z: 0 m, V_id: 200 kN}
    expect: {rc_wall.shear.inclined_bars: pass}
  - given: {ductility_class: DCH, situation: seismic, slender: false, V_Ed: 400 kN, z: 3 m, V_id: 100 kN}
    expect: {rc_wall.shear.inclined_bars: pass}
  - given: {ductility_class: DCH, situation: seismic, slender: false, V_Ed: 400 kN, z: 0 m, V_id: 199 kN}
    expect: {rc_wall.shear.inclined_bars: fail}
  - given: {ductility_class: DCH, situation: seismic, slender: false, V_Ed: 400 kN, z: 3 m, V_id: 99 kN}
    expect: {rc_wall.shear.inclined_bars: fail}
  - given:
      {ductility_class: DCH, situation: seismic, f_ctd: 1.35 MPa, N_Ed: 250 kN, A_wall: 2 m2, f_yd_joint: 400 MPa, rho_joint: 0.0037}
    expect: {rho_joint_min: 0.003748, rc_wall.joint: fail}
  - given:
      {ductility_class: DCH, situation: seismic, f_ctd: 1.35 MPa, N_Ed: 2500 kN, A_wall: 1 m2, f_yd_joint: 400 MPa, rho_joint: 0.0025}
    expect: {rho_joint_min: 0.002500, rc_wall.joint: pass}
  - given:
      {concrete: C30/37, l_w: 4 m, b_w: 20 cm, f_yk_boundary: 400 MPa, f_yk_web: 500 MPa, cover: 20 mm, d_bw: 6 mm, web: 2xQ226,
       shape: barbell, b_barbell: 50 cm, l_barbell: 60 cm, l_c: 577 mm,
       boundary_bars: 16Ø20, bars_across: 4, situation: persistent, N_Ed: 6000 kN}
    expect: {rho_joint: 0.009776, f_yd_joint: 357.7 MPa, xi: 0.2298}
  - {given: {situation: persistent, V_Rd_max: 900 kN, V_Rd_c: 500 kN, V_Rd_s: 600 kN}, expect: {V_Rd: 600.0 kN}}
  - given: {ductility_class: DCH, situation: seismic, critical: true, V_Rd_web: 900 kN, V_Rd_tension: 800 kN, V_Rd_sliding: 700 kN}
    expect: {V_Rd: 700.0 kN}
  - {given: {ductility_class: DCH, situation: seismic, critical: false, V_Rd_web: 900 kN, V_Rd_tension: 800 kN}, expect: {V_Rd: 800.0 kN}}
  - {given: {l_w: 5 m, inclined_bars: 1, l_i: 5 m}, expect: {refused: outside the wall}}
  - {given: {l_w: 5 m, inclined_bars: 1, l_i: 4.9 m}, expect: {mu_f: 0.6000}}
  - given: {ductility_class: DCH, situation: persistent}
    expect:
      {rc_wall.shear.compression: not_applicable, rc_wall.shear.tension: not_applicable, rc_wall.shear.vertical_bars: not_applicable,
       rc_wall.shear.sliding: not_applicable, rc_wall.shear.inclined_bars: not_applicable, rc_wall.joint: not_applicable}
  - given: {ductility_class: DCM, situation: seismic}
    expect:
      {rc_wall.shear.compression: not_applicable, rc_wall.shear.tension: not_applicable, rc_wall.shear.vertical_bars: not_applicable,
       rc_wall.shear.sliding: not_applicable, rc_wall.shear.inclined_bars: not_applicable, rc_wall.joint: not_applicable}
  - given:
      {ductility_class: DCH, situation: seismic, short_span: true, l_w: 2 m, b_w: 20 cm, f_yd_web: 400 MPa, rho_h: 0.002, rho_v: 0.002,
       N_Ed: -900 kN}
    expect: {rc_wall.shear.vertical_bars: {status: fail, capacity: 0.0000 kN}}
  - {given: {ductility_class: DCH, situation: persistent, V_Rd_max: 500 kN, V_Rd_c: 700 kN, V_Rd_s: 600 kN}, expect: {V_Rd: 500.0 kN}}
  - {given: {compressed: either, l_w: 5 m, ultimate: {x_top: 1 m, x_bottom: 2 m}, inclined_bars: 0}, expect: {xi: 0.200, V_id: 0.0000 kN}}
