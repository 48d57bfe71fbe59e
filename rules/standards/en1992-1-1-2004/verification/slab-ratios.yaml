# A slab's section under one case, as the ratios that bending and serviceability use, and its least steel.
standard: en1992-1-1
entity: rc_slab_case
source: Open-source design code that cites these clauses
confidence: secondary

values:
  A_s1:
    title: Tension steel
    unit: mm2/m
    formula: A_s_top if hogging else A_s_bottom

  rho_1: {title: Ratio of the tension steel, formula: A_s1 / d}
  rho_2: {title: Ratio of the compression steel, formula: 0}
  delta_2: {title: Depth of the compression steel over d, formula: 0}
  delta_f: {title: Thickness of the flange over d, formula: 0}
  beta_w: {title: Width of the web over that of the compressed face, formula: 1}
  m_Ed: {title: Design moment over d^2, unit: MPa, formula: abs(M_Ed) / d^2}
  m_char: {title: Characteristic moment over d^2, unit: MPa, formula: abs(M_char) / d^2}
  m_qp: {title: Quasi-permanent moment over d^2, unit: MPa, formula: abs(M_qp) / d^2}

  A_s_min:
    title: Least tension steel
    clause: 9.3.1.1(1)
    unit: mm2/m
    formula: rho_min * d

examples:
  - {given: {h: 180 mm}, expect: {delta_2: 0.00, delta_f: 0.00, strip.takes: {N: 0.0000 kN}}}
