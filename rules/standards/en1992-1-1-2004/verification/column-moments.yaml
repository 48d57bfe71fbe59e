# The design moments of an isolated column: imperfections, and second-order effects by nominal curvature.
# Compression is positive. A name that ends in _h concerns bending along the side h, and one in _b along the side b.
standard: en1992-1-1
entity: rc_column_case
source: MIDAS design guides and Blueprints, which cite these clauses
confidence: secondary

inputs:
  phi_ef: {entity: rc_column, title: Effective creep ratio, clause: 5.8.4(2), range: [0, 6]}
  c_curvature: {entity: rc_column, title: "Factor c for the distribution of the curvature, if not 8 for a constant moment and 10 otherwise", range: [8, 10]}

functions:
  M_imperfection:
    title: Moment of the imperfection
    clause: 5.2(7)
    equation: "5.2"
    of: {l_0: m}
    unit: kNm
    formula: max(0, N_Ed) * theta_i * l_0 / 2

  M_end_larger:
    title: The larger end moment, by size
    of: {top: kNm, bottom: kNm}
    unit: kNm
    formula: max(abs(top), abs(bottom))

  M_end_smaller:
    title: The smaller end moment, negative in double curvature
    of: {top: kNm, bottom: kNm}
    unit: kNm
    formula: sign(top * bottom) * min(abs(top), abs(bottom))

  slenderness_limit:
    title: Slenderness up to which second-order effects may be ignored
    clause: 5.8.3.1(1)
    equation: 5.13N
    of: {r_m: ""}
    national: true
    formula: 20 * A_creep * sqrt(1 + 2 * omega) * (1.7 - r_m) / sqrt(n_rel)

  K_phi:
    title: Factor on the curvature for creep
    clause: 5.8.8.3(4)
    equation: "5.37"
    of: {slenderness: ""}
    formula: max(1, 1 + (0.35 + f_ck / 200[MPa] - slenderness / 150) * phi_ef)

  curvature:
    title: Nominal curvature
    clause: 5.8.8.3(1)
    equation: "5.34"
    of: {slenderness: "", depth: mm}
    unit: 1/m
    formula: K_r * K_phi(slenderness) * f_yd / E_s / (0.45 * depth)

  c_distribution:
    title: Factor for the distribution of the curvature
    clause: 5.8.8.2(4)
    of: {top: kNm, bottom: kNm}
    cases:
      - {when: given(c_curvature), formula: c_curvature}
      - {title: The first-order moment is constant, when: top == bottom, formula: 8}
      - formula: 10

  M_column:
    title: The greatest moment over the height, from the end moments and the second-order moment
    clause: 5.8.8.2(1)
    equation: 5.31, 5.32
    of: {M_02: kNm, M_01: kNm, M_2: kNm}
    unit: kNm
    cases:
      - when: braced
        formula: max(M_02, max(0.6 * M_02 + 0.4 * M_01, 0.4 * M_02) + M_2, abs(M_01) + 0.5 * M_2)
      - formula: M_02 + M_2

  M_least:
    title: Moment of the least eccentricity
    clause: 6.1(4)
    of: {side: mm}
    unit: kNm
    formula: N_Ed * max(side / 30, 20[mm])

values:
  theta_i:
    entity: rc_column
    title: Inclination that stands for the imperfections
    clause: 5.2(5)
    equation: "5.1"
    formula: theta_0 * clamp(2 / sqrt(l / 1[m]), 2 / 3, 1)

  A_creep:
    entity: rc_column
    title: Factor on the slenderness limit for creep
    clause: 5.8.3.1(1)
    cases:
      - {when: given(phi_ef), formula: 1 / (1 + 0.2 * phi_ef)}
      - formula: 1 / (1 + 0.2 * 6)
        note: With no phi_ef, the slenderness limit is that of the greatest creep ratio, 6.

  n_rel:
    title: Relative axial force
    clause: 5.8.3.1(1)
    formula: N_Ed / (A_c * f_cd)

  omega:
    title: Mechanical ratio of the reinforcement
    clause: 5.8.3.1(1)
    formula: A_s * f_yd / (A_c * f_cd)

  K_r:
    title: Factor on the curvature for the axial force
    clause: 5.8.8.3(3)
    equation: "5.36"
    formula: clamp((1 + omega - n_rel) / (1 + omega - 0.4), 0, 1)

  M_h_top:
    title: First-order moment along h at the top; both ends have the same sign in single curvature
    unit: kNm
    may_be_given: true
    range: [-5e4 kNm, 5e4 kNm]
    when: not given(M_h_bottom)
    formula: M_h

  M_h_bottom:
    title: First-order moment along h at the bottom; both ends have the same sign in single curvature
    unit: kNm
    may_be_given: true
    range: [-5e4 kNm, 5e4 kNm]
    when: not given(M_h_top)
    formula: M_h

  M_i_h:
    title: Moment of the imperfection along h
    clause: 5.2(7)
    unit: kNm
    formula: M_imperfection(l_0_h)

  M_02_h:
    title: The larger end moment along h, with the imperfection
    clause: 5.8.8.2(2)
    unit: kNm
    formula: M_end_larger(M_h_top, M_h_bottom) + M_i_h

  M_01_h:
    title: The smaller end moment along h, with the imperfection
    clause: 5.8.8.2(2)
    unit: kNm
    formula: M_end_smaller(M_h_top, M_h_bottom) + M_i_h

  lambda_lim_h:
    title: Slenderness limit along h
    clause: 5.8.3.1(1)
    valid_if: {that: N_Ed > 0, otherwise: the column is not in compression}
    cases:
      - when: braced and M_02_h > 2 * M_i_h
        formula: slenderness_limit(M_01_h / M_02_h)
      - title: The column is unbraced, or its moments come mostly from the imperfection
        formula: slenderness_limit(1)

  M_2_h:
    title: Second-order moment along h
    clause: 5.8.8.2(3)
    unit: kNm
    cases:
      - title: The column is not slender
        when: N_Ed <= 0 or lambda_h <= lambda_lim_h
        formula: 0
      - equation: "5.33"
        formula: N_Ed * curvature(lambda_h, d_curvature(h, n_along_h, n_along_b)) * l_0_h^2 / c_distribution(M_h_top, M_h_bottom)

  M_with_h:
    title: Moment along h, with the imperfection along h
    clause: 5.8.8.2(1)
    unit: kNm
    formula: M_column(M_02_h, M_01_h, M_2_h)

  M_without_h:
    title: Moment along h, with the imperfection along b
    clause: 5.8.9(2)
    unit: kNm
    formula: M_column(M_02_h - M_i_h, M_01_h - M_i_h, M_2_h)

  M_Ed_h:
    title: Design moment along h
    clause: 6.1(4)
    unit: kNm
    formula: max(M_with_h, M_least(h))

  M_b_top:
    title: First-order moment along b at the top; both ends have the same sign in single curvature
    unit: kNm
    may_be_given: true
    range: [-5e4 kNm, 5e4 kNm]
    when: not given(M_b_bottom)
    formula: M_b

  M_b_bottom:
    title: First-order moment along b at the bottom; both ends have the same sign in single curvature
    unit: kNm
    may_be_given: true
    range: [-5e4 kNm, 5e4 kNm]
    when: not given(M_b_top)
    formula: M_b

  M_i_b:
    title: Moment of the imperfection along b
    clause: 5.2(7)
    unit: kNm
    formula: M_imperfection(l_0_b)

  M_02_b:
    title: The larger end moment along b, with the imperfection
    clause: 5.8.8.2(2)
    unit: kNm
    formula: M_end_larger(M_b_top, M_b_bottom) + M_i_b

  M_01_b:
    title: The smaller end moment along b, with the imperfection
    clause: 5.8.8.2(2)
    unit: kNm
    formula: M_end_smaller(M_b_top, M_b_bottom) + M_i_b

  lambda_lim_b:
    title: Slenderness limit along b
    clause: 5.8.3.1(1)
    valid_if: {that: N_Ed > 0, otherwise: the column is not in compression}
    cases:
      - when: braced and M_02_b > 2 * M_i_b
        formula: slenderness_limit(M_01_b / M_02_b)
      - title: The column is unbraced, or its moments come mostly from the imperfection
        formula: slenderness_limit(1)

  M_2_b:
    title: Second-order moment along b
    clause: 5.8.8.2(3)
    unit: kNm
    cases:
      - title: The column is not slender
        when: N_Ed <= 0 or lambda_b <= lambda_lim_b
        formula: 0
      - equation: "5.33"
        formula: N_Ed * curvature(lambda_b, d_curvature(b, n_along_b, n_along_h)) * l_0_b^2 / c_distribution(M_b_top, M_b_bottom)

  M_with_b:
    title: Moment along b, with the imperfection along b
    clause: 5.8.8.2(1)
    unit: kNm
    formula: M_column(M_02_b, M_01_b, M_2_b)

  M_without_b:
    title: Moment along b, with the imperfection along h
    clause: 5.8.9(2)
    unit: kNm
    formula: M_column(M_02_b - M_i_b, M_01_b - M_i_b, M_2_b)

  M_Ed_b:
    title: Design moment along b
    clause: 6.1(4)
    unit: kNm
    formula: max(M_with_b, M_least(b))

refuse:
  - {if: given(M_h) and (given(M_h_top) or given(M_h_bottom)), at: M_h, because: give either M_h or the moments at the two ends}
  - {if: given(M_b) and (given(M_b_top) or given(M_b_bottom)), at: M_b, because: give either M_b or the moments at the two ends}

examples:
  - {title: A constant moment alone is accepted, given: {M_h: 9 kNm, M_b: 9 kNm}, expect: {M_h: 9 kNm}}
