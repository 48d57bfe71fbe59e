# The resistance of a wall's section in its plane: axial force and bending by strain compatibility, and shear.
standard: en1992-1-1
entity: rc_case
source: V. Černac, thesis, Ljubljana 2006
confidence: confirmed

functions:
  at_failure:
    title: The section under N_Ed when its edge reaches a strain
    clause: 6.1(2)P
    of: {strain: ""}
    formula: >-
      section_resistance(N_Ed, layer_widths, layer_depths, bar_depths, bar_areas, bar_f_yd, f_cd, eps_c2, strain, n_parabola, E_s)

solvers:
  diagram:
    title: The N-M diagram
    clause: 6.1(2)P
    run: section.diagram
    takes: &section
      layers: {"width [mm]": layer_widths, "depth [mm]": layer_depths}
      bars: {"depth [mm]": bar_depths, "area [mm2]": bar_areas, "f_yd [MPa]": bar_f_yd}
      f_cd [MPa]: f_cd
      eps_c2 [‰]: eps_c2
      eps_cu2 [‰]: eps_cu2
      n: n_parabola
      E_s [GPa]: E_s
    gives: {N: series kN, M_top: series kNm, M_bottom: series kNm}

  ultimate:
    title: The section at failure
    clause: 6.1(2)P
    run: section.resistance
    takes: {"N [kN]": N_Ed, <<: *section}
    gives: {N_min: kN, N_max: kN,
            M_top: kNm, x_top: mm, eps_c_top: "", eps_s_top: "", A_t_top: mm2,
            M_bottom: kNm, x_bottom: mm, eps_c_bottom: "", eps_s_bottom: "", A_t_bottom: mm2}
    titles:
      N_min: Axial force at which all bars yield in tension
      x_top: Depth of the neutral axis with one end compressed
      x_bottom: Depth of the neutral axis with the other end compressed
      A_t_top: Bars in tension with one end compressed
      A_t_bottom: Bars in tension with the other end compressed

values:
  N_Rd_max: {title: Resistance to pure compression, clause: 6.1(2)P, unit: kN, formula: ultimate.N_max}
  N_Rd_tension: {title: Resistance to pure tension, clause: 6.1(2)P, unit: kN, formula: -ultimate.N_min}
  M_Rd_start: {title: Bending resistance with the start compressed, clause: 6.1(2)P, unit: kNm, formula: ultimate.M_top}
  M_Rd_end: {title: Bending resistance with the end compressed, clause: 6.1(2)P, unit: kNm, formula: ultimate.M_bottom}

  start_governs:
    title: The bending resistance is that with the start compressed
    formula: M_Rd_start < M_Rd_end if compressed == either else compressed == start
  M_Rd_section:
    title: Bending resistance at N_Ed, by section analysis
    clause: 6.1(2)P
    unit: kNm
    formula: M_Rd_start if start_governs else M_Rd_end
  M_Rd:
    title: Bending resistance at N_Ed
    clause: 6.1(2)P
    unit: kNm
    may_be_given: true
    judgement: true
    range: [1 kNm, 1e7 kNm]
    formula: M_Rd_section
  x_n:
    title: Depth of the neutral axis at failure
    clause: 6.1(2)P
    unit: mm
    formula: ultimate.x_top if start_governs else ultimate.x_bottom
  eps_c:
    title: Strain of the compressed edge at failure
    clause: 6.1(2)P
    unit: ‰
    formula: ultimate.eps_c_top if start_governs else ultimate.eps_c_bottom
  eps_s:
    title: Stretch of the farthest bar at failure
    clause: 6.1(2)P
    unit: ‰
    formula: ultimate.eps_s_top if start_governs else ultimate.eps_s_bottom

  diagram_N: {title: Axial forces of the N-M diagram, unit: kN, formula: diagram.N}
  diagram_M_start: {title: Moments of the N-M diagram that compress the start, unit: kNm, formula: diagram.M_top}
  diagram_M_end: {title: Moments of the N-M diagram that compress the end, unit: kNm, formula: diagram.M_bottom}

  d_wall:
    entity: rc_section
    title: Effective depth, to the middle of the boundary element or of the outer 15 % of the wall
    unit: mm
    formula: l_w - max(l_cage, 0.15 * l_w) / 2
  z_shear:
    entity: rc_section
    title: Inner lever arm in shear
    unit: mm
    cases:
      - when: high_ductility
        clause: en1998-1 5.5.3.4.2(1)
        formula: 0.8 * l_w
      - clause: 6.2.3(1)
        formula: 0.9 * d_wall
  cot_theta:
    entity: rc_wall
    title: Cotangent of the angle of the struts
    clause: 6.2.3(2)
    may_be_given: true
    range: [0.5, 4]
    formula: cot_theta_min
  cot_theta_used:
    entity: rc_wall
    title: Cotangent of the angle of the struts, within its limits
    symbol: cot_theta
    cases:
      - {when: high_ductility, clause: en1998-1 5.5.3.4.2(1), formula: 1}
      - {clause: 6.2.3(2), formula: "clamp(cot_theta, cot_theta_min, cot_theta_max)"}

  A_sl:
    title: Area of the bars in tension at failure
    clause: 6.2.2(1)
    unit: mm2
    cases:
      - {when: compressed == start, formula: ultimate.A_t_top}
      - {when: compressed == end, formula: ultimate.A_t_bottom}
      - formula: min(ultimate.A_t_top, ultimate.A_t_bottom)
  V_Rd_c:
    title: Shear resistance without horizontal bars
    clause: 6.2.2(1)
    unit: kN
    formula: shear_without_links(b_w, d_wall, A_sl, N_Ed / A_c, f_ck, f_cd, gamma_c)
  V_Rd_s:
    title: Shear resistance of the horizontal bars
    clause: 6.2.3(3)
    unit: kN
    formula: shear_of_links(A_bars(2, d_bh), s_h, z_shear, f_yd_web, cot_theta_used)
  V_Rd_max:
    title: Shear resistance of the struts
    clause: 6.2.3(3)
    unit: kN
    formula: shear_of_struts(b_w, z_shear, f_ck, f_cd, cot_theta_used)

  bar_f_yd:
    title: Design yield strengths of the rows of bars
    source: Geometry
    unit: MPa
    formula: >-
      join(join(evenly(f_yd_web, f_yd_web, flange_rows), evenly(f_yd_boundary, f_yd_boundary, flange_rows + start_rows + cage_rows)),
      evenly(f_yd_web, f_yd_web, web_rows))

examples:
  - title: Černac's DCM wall with 12 mm bars, for which he prints 622.4, 817.6 and 4393 kN
    model:
      rc_walls:
        - {id: W, concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_boundary: 400 MPa, f_yk_web: 500 MPa, cover: 20 mm, d_bw: 6 mm, web: 2xQ226,
           l_c: 76 cm, boundary_bars: 10Ø12, situation: persistent, N_Ed: 2500 kN, M_Ed: 8862 kNm}
    expect:
      - {at: [W], V_Rd_c: 619.0 kN}    # he counts 0.2 m more mesh in tension
      - {at: [W], within: 0.05 %, V_Rd_s: 817.6 kN, V_Rd_max: 4393 kN, rc_wall.bending: fail}
  - model:
      rc_walls:
        - {id: T, concrete: C30/37, l_w: 5 m, b_w: 20 cm, f_yk_boundary: 400 MPa, f_yk_web: 500 MPa, cover: 20 mm, d_bw: 6 mm, web: 2xQ226,
           l_c: 75 cm, boundary_bars: 10Ø10, shape: T, l_f: 5 m, b_f: 20 cm, sole_web: true, flange_bars: 24Ø10, situation: persistent,
           h_w: 28 m, z: 0 m, N_Ed: 5000 kN,
           sections: [{id: s, cases: [{id: start, compressed: start}, {id: end, compressed: end}, {id: either}]}]}
    expect:
      - {at: [T, start], M_Rd: 9487 kNm, x_n: 82.6 mm, A_sl: 6764 mm2}
      - {at: [T, end], M_Rd: 22008 kNm, x_n: 2054 mm, eps_s: 4.851 ‰, A_sl: 5407 mm2}
      - {at: [T, either], M_Rd: 9487 kNm, A_sl: 5407 mm2}
  - given:
      {concrete: C30/37, l_w: 4 m, b_w: 20 cm, f_yk_boundary: 400 MPa, f_yk_web: 500 MPa, cover: 20 mm, d_bw: 6 mm, web: 2xQ226,
       shape: barbell, b_barbell: 50 cm, l_barbell: 60 cm, l_c: 577 mm,
       boundary_bars: 16Ø20, bars_across: 4, situation: persistent, N_Ed: 6000 kN}
    expect: {M_Rd: 16809 kNm}
  - given: {situation: persistent, l_w: 5 m, boundary_bars: 0, cot_theta: 3}
    expect: {d_wall: 4625.0 mm, z_shear: 4162.5 mm, cot_theta_used: 2.500}
  - {given: {l_w: 5 m, boundary_bars: 12, l_c: 1 m}, expect: {d_wall: 4500.0 mm}}
  - {given: {compressed: end, ultimate: {A_t_top: 500 mm2, A_t_bottom: 900 mm2}}, expect: {A_sl: 900 mm2}}
  - title: 0.035 k^1.5 sqrt(25) with k = 1.316, and 0.15 x 1 MPa, over 0.2 m x 2 m
    given: {b_w: 20 cm, d_wall: 2 m, A_sl: 0 mm2, N_Ed: 500 kN, A_c: 0.5 m2, concrete: C25/30, situation: persistent}
    expect: {V_Rd_c: 165.7 kN}
