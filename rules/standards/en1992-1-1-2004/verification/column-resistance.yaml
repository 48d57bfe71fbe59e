# A column under the forces of one case. Compression is positive.
standard: en1992-1-1
entity: rc_column_case
source: structuralcodes (fib), Blueprints, and other open-source design code that cites these clauses
confidence: secondary

tables:
  biaxial_exponent:
    title: Exponent for biaxial bending of a rectangular section
    clause: 5.8.9(4)
    by: {axial_ratio: linear}
    rows:
      - [0.1, 1.0]
      - [0.7, 1.5]
      - [1.0, 2.0]

functions:
  separate_checks_suffice:
    title: The two directions may be checked apart
    clause: 5.8.9(3)
    equation: 5.38a, 5.38b
    of: {along_h: kNm, along_b: kNm}
    formula: max(lambda_h, lambda_b) <= 2 * min(lambda_h, lambda_b) and min(along_h / h, along_b / b) <= 0.2 * max(along_h / h, along_b / b)

  biaxial_sum:
    title: Interaction of the two moments
    symbol: eta
    clause: 5.8.9(4)
    equation: "5.39"
    of: {along_h: kNm, along_b: kNm}
    formula: (along_h / M_Rd_h)^a_biaxial + (along_b / M_Rd_b)^a_biaxial

  shear_with_links:
    title: Shear resistance with links
    symbol: V_Rd
    clause: 6.2.3(3)
    of: {width: mm, depth: mm, A_sw: mm2, cot_theta: ""}
    unit: kN
    formula: min(shear_of_links(A_sw, s_link, lever_arm(depth), f_ywd, cot_theta), shear_of_struts(width, lever_arm(depth), f_ck, f_cd, cot_theta))

  rows_of_bars:
    title: Areas of the pairs of bars along the sides, and of the other bars at each of the two faces
    of: {n_side: "", n_face: ""}
    unit: mm2
    formula: >-
      join(evenly(area_of_bars(2, phi_bar), area_of_bars(2, phi_bar), n_side),
      [area_of_bars(n_face - 2, phi_bar), area_of_bars(n_face - 2, phi_bar)])

solvers:
  section_h:
    title: The section at failure, bent along h
    clause: 6.1(2)P
    run: section.resistance
    takes:
      <<: &loaded {"N [kN]": N_Ed, "f_cd [MPa]": f_cd, "eps_c2 [‰]": eps_c2, "eps_cu2 [‰]": eps_cu2, n: n_parabola, "E_s [GPa]": E_s}
      layers: {"width [mm]": "[b]", "depth [mm]": "[h]"}
      bars:
        depth [mm]: join(evenly(d_1, h - d_1, n_along_h), [d_1, h - d_1])
        area [mm2]: rows_of_bars(n_along_h, n_along_b)
        f_yd [MPa]: evenly(f_yd, f_yd, n_along_h + 2)
    gives: &at_failure
      {N_min: kN, N_max: kN,
       M_top: kNm, x_top: mm, eps_c_top: "", eps_s_top: "", A_t_top: mm2,
       M_bottom: kNm, x_bottom: mm, eps_c_bottom: "", eps_s_bottom: "", A_t_bottom: mm2}

  section_b:
    title: The section at failure, bent along b
    clause: 6.1(2)P
    run: section.resistance
    takes:
      <<: *loaded
      layers: {"width [mm]": "[h]", "depth [mm]": "[b]"}
      bars:
        depth [mm]: join(evenly(d_1, b - d_1, n_along_b), [d_1, b - d_1])
        area [mm2]: rows_of_bars(n_along_b, n_along_h)
        f_yd [MPa]: evenly(f_yd, f_yd, n_along_b + 2)
    gives: *at_failure

values:
  M_Rd_h:
    title: Moment resistance along h, under N_Ed
    clause: 6.1(2)P
    unit: kNm
    formula: section_h.M_top

  V_Rd_c_h:
    title: Shear resistance along h without links
    clause: 6.2.2(1)
    unit: kN
    formula: shear_without_links(b, h - d_1, area_of_bars(n_along_b, phi_bar), sigma_cp, f_ck, f_cd, gamma_c)

  A_sw_h:
    title: Area of the legs along h
    unit: mm2
    formula: area_of_bars(n_legs_h, phi_link)

  V_Rd_h:
    title: Shear resistance along h
    clause: 6.2.3(3)
    unit: kN
    formula: max(V_Rd_c_h, shear_with_links(b, h - d_1, A_sw_h, best_cot_theta(A_sw_h / (s_link * b))))

  M_Rd_b:
    title: Moment resistance along b, under N_Ed
    clause: 6.1(2)P
    unit: kNm
    formula: section_b.M_top

  V_Rd_c_b:
    title: Shear resistance along b without links
    clause: 6.2.2(1)
    unit: kN
    formula: shear_without_links(h, b - d_1, area_of_bars(n_along_h, phi_bar), sigma_cp, f_ck, f_cd, gamma_c)

  A_sw_b:
    title: Area of the legs along b
    unit: mm2
    formula: area_of_bars(n_legs_b, phi_link)

  V_Rd_b:
    title: Shear resistance along b
    clause: 6.2.3(3)
    unit: kN
    formula: max(V_Rd_c_b, shear_with_links(h, b - d_1, A_sw_b, best_cot_theta(A_sw_b / (s_link * h))))

  sigma_cp:
    title: Mean axial stress
    clause: 6.2.2(1)
    unit: MPa
    formula: N_Ed / A_c

  N_Rd:
    title: Axial resistance, in the sense of N_Ed
    clause: 6.1(2)P
    unit: kN
    cases:
      - {title: Tension, when: N_Ed < 0, formula: A_s * f_yd}
      - {title: Compression, formula: section_h.N_max}

  a_biaxial:
    title: Exponent for biaxial bending
    clause: 5.8.9(4)
    formula: biaxial_exponent(clamp(n_rel / (1 + omega), 0.1, 1.0))

  biaxial_ratio:
    title: Interaction of the two moments, with the imperfection in the worse direction
    symbol: eta
    clause: 5.8.9(4)
    formula: max(biaxial_sum(M_with_h, M_without_b), biaxial_sum(M_without_h, M_with_b))

checks:
  rc_column.axial:
    title: Axial force
    clause: 6.1(2)P
    valid_if: {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile columns are not covered}
    require: abs(N_Ed) <= N_Rd

  rc_column.bending.h:
    title: Axial force and bending along h
    clause: 6.1(2)P
    valid_if: {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile columns are not covered}
    require:
      - M_Ed_h <= M_Rd_h
      - {that: M_Rd_h > 0, otherwise: the axial force leaves no moment resistance}

  rc_column.shear.h:
    title: Shear along h
    clause: 6.2.3(3)
    valid_if: {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile columns are not covered}
    require:
      - abs(V_h) <= V_Rd_h
      - that: not (given(M_h_top) and abs(M_h_top - M_h_bottom) / l > V_Rd_h)
        otherwise: the end moments need more shear than the column resists

  rc_column.bending.b:
    title: Axial force and bending along b
    clause: 6.1(2)P
    valid_if: {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile columns are not covered}
    require:
      - M_Ed_b <= M_Rd_b
      - {that: M_Rd_b > 0, otherwise: the axial force leaves no moment resistance}

  rc_column.shear.b:
    title: Shear along b
    clause: 6.2.3(3)
    valid_if: {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile columns are not covered}
    require:
      - abs(V_b) <= V_Rd_b
      - that: not (given(M_b_top) and abs(M_b_top - M_b_bottom) / l > V_Rd_b)
        otherwise: the end moments need more shear than the column resists

  rc_column.bending.biaxial:
    title: Axial force and bending in both directions
    clause: 5.8.9(4)
    when:
      that: not (separate_checks_suffice(M_with_h, M_without_b) and separate_checks_suffice(M_without_h, M_with_b))
      otherwise: the two directions may be checked apart
    valid_if: {that: not needs_capacity_design, otherwise: the rules of EN 1998-1 for ductile columns are not covered}
    require: biaxial_ratio <= 1

examples:
  - {given: {needs_capacity_design: false, V_h: 0 kN, V_Rd_h: 20 kN, l: 3 m, M_h_top: -40 kNm, M_h_bottom: 40 kNm}, expect: {rc_column.shear.h: fail}}
