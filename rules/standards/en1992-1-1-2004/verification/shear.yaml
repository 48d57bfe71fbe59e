# Shear resistance, written once for slabs, beams, columns, walls and tie-columns. Compression is positive.
# Callers pass the ordinary f_cd: where an annex has its own alpha_cc for shear, f_cd_shear converts it.
standard: en1992-1-1
entity: building
source: structuralcodes (fib), module ec2_2004.shear; V. Černac, thesis, Ljubljana 2006
confidence: confirmed

values:
  k_1_shear: {title: Factor on the axial stress in shear, clause: 6.2.2(1), national: true, range: [0.05, 0.2], formula: 0.15}
  C_Rd_c_gamma_c: {title: "C_Rd,c times the partial factor for concrete", clause: 6.2.2(1), national: true, range: [0.1, 0.25], formula: 0.18}
  v_min_factor: {title: Factor of the least shear strength, clause: 6.2.2(1), equation: 6.3N, national: true, range: [0.01, 0.06], formula: 0.035}
  cot_theta_min: {title: Least cotangent of the strut angle, clause: 6.2.3(2), equation: 6.7N, national: true, range: [0.4, 2], formula: 1.0}
  cot_theta_max: {title: Greatest cotangent of the strut angle, clause: 6.2.3(2), equation: 6.7N, national: true, range: [1, 3], formula: 2.5}

functions:
  f_cd_shear:
    title: Design compressive strength in shear
    clause: 3.1.6(1)P
    of: {f_cd: MPa}
    unit: MPa
    formula: f_cd * alpha_cc_shear / alpha_cc

  k_depth:
    title: Size factor in shear
    symbol: k
    clause: 6.2.2(1)
    of: {d: mm}
    formula: min(1 + sqrt(200[mm] / d), 2.0)

  v_Rd_c_0:
    title: Shear strength without links or axial force
    clause: 6.2.2(1)
    equation: 6.2.a, 6.3N
    of: {k: "", rho_l: "", f_ck: MPa, gamma_c: ""}
    unit: MPa
    empirical: {f_ck: MPa}
    formula: max(C_Rd_c_gamma_c / gamma_c * k * (100 * min(rho_l, 0.02) * f_ck)^(1/3), v_min_factor * k^1.5 * sqrt(f_ck))

  shear_without_links:
    title: Shear resistance without shear reinforcement
    symbol: V_c
    clause: 6.2.2(1)
    equation: "6.2"
    of: {b_w: mm, d: mm, A_sl: mm2, sigma_cp: MPa, f_ck: MPa, f_cd: MPa, gamma_c: ""}
    unit: kN
    formula: max(0, v_Rd_c_0(k_depth(d), A_sl / (b_w * d), f_ck, gamma_c) + k_1_shear * min(sigma_cp, 0.2 * f_cd_shear(f_cd))) * b_w * d

  nu_cracked:
    title: Strength reduction for concrete cracked in shear
    clause: 6.2.2(6)
    equation: 6.6N
    of: {f_ck: MPa}
    formula: 0.6 * (1 - f_ck / 250[MPa])

  shear_of_links:
    title: Shear resistance of links at right angles to the axis
    symbol: V_Rd_s
    clause: 6.2.3(3)
    equation: "6.8"
    of: {A_sw: mm2, s: mm, z: mm, f_ywd: MPa, cot_theta: ""}
    unit: kN
    formula: A_sw / s * z * f_ywd * cot_theta

  shear_of_struts:
    title: Shear resistance of the compression struts, without prestress
    symbol: V_Rd_max
    clause: 6.2.3(3)
    equation: "6.9"
    of: {b_w: mm, z: mm, f_ck: MPa, f_cd: MPa, cot_theta: ""}
    unit: kN
    formula: b_w * z * nu_cracked(f_ck) * f_cd_shear(f_cd) / (cot_theta + 1 / cot_theta)

  best_cot_theta:
    entity: framing_case
    title: The strut angle at which links and struts fail together, within its limits
    symbol: cot_theta
    clause: 6.2.3(2)
    source: Open-source design code that cites these clauses
    confidence: secondary
    of: {rho_sw: ""}
    formula: clamp(sqrt(max(0, nu_cracked(f_ck) * f_cd_shear(f_cd) / (rho_sw * f_ywd) - 1)), cot_theta_min, cot_theta_max)

  lever_arm:
    entity: framing_case
    title: Inner lever arm in shear
    symbol: z
    clause: 6.2.3(1)
    source: Open-source design code that cites these clauses
    confidence: secondary
    of: {depth: mm}
    unit: mm
    formula: 0.9 * depth

examples:
  - title: Compression counts up to 0.2 f_cd
    entity: rc_column_case
    given: &column {f_ck: 30 MPa, situation: persistent, b: 300 mm, h: 400 mm, d_1: 48 mm, bars: 4Ø20, N_Ed: 2000 kN}
    expect: {V_Rd_c_h: 121.44 kN}
  - title: A small compression
    entity: rc_column_case
    given: {<<: *column, N_Ed: 200 kN}
    expect: {V_Rd_c_h: 84.481 kN}
  - title: Tension lowers the resistance
    entity: rc_column_case
    given: {<<: *column, N_Ed: -200 kN}
    expect: {V_Rd_c_h: 31.681 kN}
  - title: But never below zero
    entity: rc_column_case
    given: {<<: *column, N_Ed: -600 kN}
    expect: {V_Rd_c_h: 0.000 N}
  - title: The size factor and the steel are at their limits
    entity: rc_column_case
    given: {<<: *column, h: 200 mm, bars: 4Ø32, N_Ed: 0 kN}
    expect: {V_Rd_c_h: 42.844 kN}
