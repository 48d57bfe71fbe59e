# A beam under the forces of one case, without axial force or torsion.
standard: en1992-1-1
entity: rc_beam_case
source: structuralcodes (fib), Blueprints, and other open-source design code that cites these clauses
confidence: secondary

solvers:
  section:
    title: The section at failure, with its compressed face on top
    clause: 6.1(2)P
    run: section.resistance
    takes:
      N [kN]: 0
      layers: {"width [mm]": "[b_c, b_w]", "depth [mm]": "[h_flange, h - h_flange]"}
      bars: {"depth [mm]": "[d, d_2]", "area [mm2]": "[A_s1, A_s2]", "f_yd [MPa]": "[f_yd, f_yd]"}
      f_cd [MPa]: f_cd
      eps_c2 [‰]: eps_c2
      eps_cu2 [‰]: eps_cu2
      n: n_parabola
      E_s [GPa]: E_s
    gives: {N_min: kN, N_max: kN,
            M_top: kNm, x_top: mm, eps_c_top: "", eps_s_top: "", A_t_top: mm2,
            M_bottom: kNm, x_bottom: mm, eps_c_bottom: "", eps_s_bottom: "", A_t_bottom: mm2}

values:
  M_Rd:
    title: Moment resistance
    clause: 6.1(2)P
    unit: kNm
    formula: section.M_top

  A_s_req:
    title: Tension steel that the moment needs
    clause: 3.1.7(3)
    unit: mm2
    formula: rho_req * b_c * d

  A_s_max:
    entity: rc_beam
    title: Most steel at one face
    clause: 9.2.1.1(3)
    unit: mm2
    formula: rho_max_flexure * A_c

  A_sl:
    title: Tension steel anchored beyond the section
    clause: 6.2.2(1)
    unit: mm2
    may_be_given: true
    range: [0 mm2, 1e5 mm2]
    note: No tension steel of a beam counts in shear, unless A_sl says how much is anchored beyond the section.
    formula: 0[mm2]

  V_Rd_c:
    title: Shear resistance without shear reinforcement
    clause: 6.2.2(1)
    unit: kN
    formula: shear_without_links(b_w, d, A_sl, 0[MPa], f_ck, f_cd, gamma_c)

  cot_theta:
    title: Cotangent of the strut angle
    clause: 6.2.3(2)
    may_be_given: true
    range: [0.3, 5]
    formula: best_cot_theta(rho_w)

  V_Rd_s:
    title: Shear resistance of the links
    clause: 6.2.3(3)
    unit: kN
    formula: shear_of_links(A_sw, s_link, lever_arm(d), f_ywd, cot_theta)

  V_Rd_max:
    title: Shear resistance of the struts
    clause: 6.2.3(3)
    unit: kN
    formula: shear_of_struts(b_w, lever_arm(d), f_ck, f_cd, cot_theta)

  V_Rd:
    title: Shear resistance
    clause: 6.2.3(3)
    unit: kN
    valid_if: {that: cot_theta_min <= cot_theta <= cot_theta_max, otherwise: the strut angle is outside its limits}
    formula: max(V_Rd_c, min(V_Rd_s, V_Rd_max))

  s_l_max:
    title: Greatest spacing of the links
    clause: 9.2.2(6)
    equation: 9.6N
    unit: mm
    national: true
    range: [20 mm, 3 m]
    formula: 0.75 * d

  s_t_max:
    title: Greatest distance between the legs of a set of links
    clause: 9.2.2(8)
    equation: 9.8N
    unit: mm
    national: true
    range: [20 mm, 3 m]
    formula: min(0.75 * d, 600[mm])

  deep_beam:
    entity: rc_beam
    title: The span is less than three times the depth
    clause: 5.3.1(3)
    formula: l_eff < 3 * h and (system != cantilever or 2 * l_eff < 3 * h)

checks:
  rc_beam.bending:
    title: Bending
    clause: 6.1(2)P
    valid_if:
      - {that: not deep_beam, otherwise: deep beams are not covered}
      - {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile beams are not covered}
    require: abs(M_Ed) <= M_Rd

  rc_beam.shear:
    title: Shear
    clause: 6.2.3(3)
    valid_if:
      - {that: not deep_beam, otherwise: deep beams are not covered}
      - {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile beams are not covered}
    require: abs(V_Ed) <= V_Rd

  rc_beam.steel.max:
    entity: rc_beam
    title: Most steel at one face
    clause: 9.2.1.1(3)
    require: max(A_s_bottom, A_s_top) <= A_s_max

  rc_beam.links.spacing:
    title: Spacing of the links
    clause: 9.2.2(6)
    require: s_link <= s_l_max

  rc_beam.links.legs:
    title: Distance between the legs of the links
    clause: 9.2.2(8)
    require: s_legs <= s_t_max

refuse:
  - {if: A_sl > A_s1, at: A_sl, because: more steel is anchored than the section has in tension}

examples:
  - given: {b_c: 60 cm, b_w: 30 cm, h: 50 cm, h_flange: 15 cm}
    expect: {section.takes: &flanged {N: 0.0000 kN, layers: {depth: [150 mm, 350 mm]}}, singly_reinforced.takes: *flanged}
  - {given: {bottom: 3Ø16, top: 2Ø12, M_Ed: 9 kNm, A_sl: 700 mm2}, expect: {refused: more steel is anchored}}
