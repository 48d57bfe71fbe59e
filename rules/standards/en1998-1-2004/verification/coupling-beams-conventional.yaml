# A coupling beam without diagonal bars follows the rules for beams. Its whole span is treated as a critical region.
standard: en1998-1
entity: coupling_beam
source: V. Černac, thesis, Ljubljana 2006, which quotes the clauses
confidence: confirmed

inputs:
  top_bars: {title: "Bars at the top, in one row", whole: true, range: [2, 40], notation: ["{top_bars}Ø{d_top:mm}", "{top_bars}"]}
  bottom_bars: {title: "Bars at the bottom, in one row", whole: true, range: [2, 40], notation: ["{bottom_bars}Ø{d_bottom:mm}", "{bottom_bars}"]}
  d_top: {title: Diameter of the top bars, unit: mm, range: [6 mm, 50 mm], sizes: &bars [14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm]}
  d_bottom: {title: Diameter of the bottom bars, unit: mm, range: [6 mm, 50 mm], sizes: *bars}
  A_slab:
    title: Area of the slab's bars along the beam, within its effective width
    clause: 5.4.3.1.1(3)
    unit: mm2
    range: [0 mm2, 2e4 mm2]

solvers:
  ultimate:
    title: The section at failure
    clause: en1992-1-1 6.1(2)P
    run: section.resistance
    takes:
      N [kN]: 0
      layers: {"width [mm]": "[b]", "depth [mm]": "[h]"}
      bars: {"depth [mm]": "[h - d, d]", "area [mm2]": "[A_top, A_bottom]", "f_yd [MPa]": "[f_yd, f_yd]"}
      f_cd [MPa]: f_cd
      eps_c2 [‰]: eps_c2
      eps_cu2 [‰]: eps_cu2
      n: n_parabola
      E_s [GPa]: E_s
    gives: {N_min: kN, N_max: kN,
            M_top: kNm, x_top: mm, eps_c_top: "", eps_s_top: "", A_t_top: mm2,
            M_bottom: kNm, x_bottom: mm, eps_c_bottom: "", eps_s_bottom: "", A_t_bottom: mm2}

values:
  A_top: {title: Area of the top bars with those of the slab, unit: mm2, formula: "A_bars(top_bars, d_top) + A_slab"}
  A_bottom: {title: Area of the bottom bars, unit: mm2, formula: "A_bars(bottom_bars, d_bottom)"}
  d:
    title: Effective depth
    unit: mm
    may_be_given: true
    range: [100 mm, 5 m]
    formula: h - cover - d_bw - max(d_top, d_bottom) / 2

  V_crack:
    title: Shear below which diagonal cracks in both directions are unlikely
    clause: 5.5.3.5(2)
    equation: "5.48"
    unit: kN
    formula: f_ctd * b * d

  M_Rd:
    title: Bending resistance in the weaker sense
    clause: 5.4.3.1.1(1)
    unit: kNm
    formula: min(ultimate.M_top, ultimate.M_bottom)

  V_hinges:
    title: Shear when both ends yield
    confidence: secondary
    source: A summary table of the EN 1998 rules for primary beams, scribd.com document 667150205
    unit: kN
    cases:
      - {when: high_ductility, clause: 5.5.2.1, formula: 1.2 * (ultimate.M_top + ultimate.M_bottom) / l}
      - {clause: 5.4.2.2, formula: (ultimate.M_top + ultimate.M_bottom) / l}
  V_design:
    title: Shear that the hoops and struts must resist
    clause: 5.4.2.2
    unit: kN
    formula: max(V_Ed, V_hinges + V_gravity) if ductile else V_Ed
  V_Rd_s:
    title: Shear resistance of the hoops, with struts at 45 degrees
    clause: en1992-1-1 6.2.3(3)
    unit: kN
    formula: shear_of_links(A_bars(2, d_bw), s_w, 0.9 * d, f_yd_of(f_yk_hoops, gamma_s_seismic_rc), 1)
  V_Rd_max:
    title: Shear resistance of the struts
    clause: en1992-1-1 6.2.3(3)
    unit: kN
    formula: shear_of_struts(b, 0.9 * d, f_ck, f_cd, 1)
  zeta:
    title: Ratio of the least to the greatest shear
    clause: 5.5.3.1.2(3)
    formula: (V_gravity - V_hinges) / (V_gravity + V_hinges)

  mu_phi_beam:
    title: Curvature ductility factor of the beam
    clause: 5.2.3.4(3)
    formula: class_factor(steel_class == 'C') * curvature_ductility(direction.q_0)
  rho_more: {title: Ratio of the bars on the stronger side, formula: "max(A_top, A_bottom) / (b * d)"}
  rho_less: {title: Ratio of the bars on the weaker side, formula: "min(A_top, A_bottom) / (b * d)"}
  rho_min: {title: Least ratio of the bars in tension, clause: 5.4.3.1.2(5)P, equation: "5.12", formula: 0.5 * f_ctm / f_yk_boundary}
  rho_max:
    title: Greatest ratio of the bars in tension
    clause: 5.4.3.1.2(4)
    equation: "5.11"
    formula: rho_less + 0.0018 / (mu_phi_beam * f_yd / E_s) * f_cd / f_yd
  s_w_max:
    title: Greatest spacing of the hoops
    unit: mm
    cases:
      - when: high_ductility
        clause: 5.5.3.1.3(6)P
        equation: "5.29"
        formula: min(h / 4, 24 * d_bw, 175[mm], 6 * min(d_top, d_bottom))
      - when: ductile
        clause: 5.4.3.1.2(6)P
        equation: "5.13"
        formula: min(h / 4, 24 * d_bw, 225[mm], 8 * min(d_top, d_bottom))
      - title: The hoops also hold the compression bars
        when: 15 * min(d_top, d_bottom) < 0.75 * d
        clause: en1992-1-1 9.2.1.2(3)
        confidence: secondary
        formula: 15 * min(d_top, d_bottom)
      - {clause: en1992-1-1 9.2.2(6), confidence: secondary, formula: 0.75 * d}
  rho_w_min_coupling:
    title: Least ratio of the hoops
    clause: en1992-1-1 9.2.2(5)
    equation: 9.5N
    source: A summary table of the EN 1998 rules for primary beams, scribd.com document 667150205
    confidence: secondary
    national: true
    range: [0.0002, 0.005]
    empirical: {f_ck: MPa, f_yk_hoops: MPa}
    formula: 0.08 * sqrt(f_ck) / f_yk_hoops

refuse:
  - if: top_bars * d_top + (top_bars - 1) * max(d_top, 20[mm]) > b - 2 * (cover + d_bw)
    at: top_bars
    because: the bars do not fit the width of the beam
  - if: bottom_bars * d_bottom + (bottom_bars - 1) * max(d_bottom, 20[mm]) > b - 2 * (cover + d_bw)
    at: bottom_bars
    because: the bars do not fit the width of the beam
  - {if: d >= h or d <= h / 2, at: h, because: the effective depth does not lie in the lower half of the beam}
  - if: given(d) and d > h - cover - d_bw - min(d_top, d_bottom) / 2
    at: d
    because: the bars do not fit within the cover and the hoops at this depth

checks:
  coupling_beam.conventional:
    title: The beam may do without diagonal bars
    resistance: false
    clause: 5.5.3.5(2)
    when:
      - &plain {that: not diagonal, otherwise: the diagonal bars resist the earthquake}
      - &high {that: high_ductility, otherwise: the wall is not in class DCH}
    require: V_Ed <= V_crack or l / h >= 3

  coupling_beam.bending:
    title: Bending resistance
    clause: 5.4.3.1.1(1)
    when: *plain
    require:
      - M_Ed <= M_Rd
      - {that: not given(M_Ed) or M_Ed >= 0.99 * V_1 * l / 2, otherwise: the given M_Ed is too small to balance the seismic shear}

  coupling_beam.shear:
    title: Shear resistance
    clause: 5.4.3.1.1(1)
    when: *plain
    require: V_design <= min(V_Rd_s, V_Rd_max)

  coupling_beam.shear.reversal:
    title: A reversing shear is low enough to need no inclined bars
    clause: 5.5.3.1.2(3)
    confidence: secondary
    source: A summary table of the EN 1998 rules for primary beams, scribd.com document 667150205
    when: [*plain, *high, {that: zeta < -0.5, otherwise: the shear does not reverse fully}]
    require: V_design <= (2 + zeta) * V_crack

  coupling_beam.bars.least:
    title: Least bars at the top and the bottom
    clause: 5.4.3.1.2(5)P
    when: *plain
    require: rho_less >= rho_min

  coupling_beam.bars.most:
    title: Most bars in tension, for those in compression
    clause: 5.4.3.1.2(4)
    when: [*plain, {that: ductile, otherwise: the wall is not in class DCM or DCH}]
    require:
      - rho_more <= rho_max
      - rho_less >= rho_more / 2

  coupling_beam.bars.diameter:
    title: Diameter of the bars
    clause: 5.5.3.1.3(5)P
    when: [*plain, *high]
    unit: mm
    require: min(d_top, d_bottom) >= 14[mm]

  coupling_beam.hoops:
    title: Diameter and spacing of the hoops
    clause: 5.4.3.1.2(6)P
    when: *plain
    require:
      - s_w <= s_w_max
      - d_bw >= 6[mm]

  coupling_beam.hoops.ratio:
    title: Least ratio of the hoops
    clause: en1992-1-1 9.2.2(5)
    when: *plain
    require: A_bars(2, d_bw) / (b * s_w) >= rho_w_min_coupling

examples:
  - given:
      {ductility_class: DCM, concrete: C30/37, steel: B400C, b_w: 20 cm, h: 60 cm, cover: 20 mm, top_bars: 3Ø18, bottom_bars: 3Ø20,
       A_slab: 100 mm2, hoops: Ø10/100, l: 2 m, V_analysis: 150 kN, V_gravity: 12 kN}
    expect:
      {d: 560.0 mm, M_Ed: 154.0 kNm, M_Rd: 159.3 kNm, V_design: 178.4 kN, V_Rd_s: 275.4 kN, V_Rd_max: 532.2 kN, rho_more: 0.008415,
       rho_less: 0.007709, rho_min: 0.003621, coupling_beam.bending: pass, coupling_beam.shear: pass, coupling_beam.bars.least: pass,
       coupling_beam.conventional: not_applicable}
  - given:
      {ductility_class: DCH, concrete: C30/37, steel: B400C, b_w: 20 cm, h: 60 cm, cover: 20 mm, top_bars: 3Ø18, bottom_bars: 3Ø20,
       A_slab: 100 mm2, hoops: Ø10/100, l: 2 m, V_analysis: 150 kN, V_gravity: 12 kN}
    expect: {V_hinges: 199.7 kN, zeta: -0.8866, coupling_beam.conventional: pass}
  - title: Černac's equation 38
    given: {f_ctd: 1.33 MPa, b: 20 cm, d: 55 cm}
    expect: {V_crack: 146.3 kN}
  - {given: {ductility_class: DCH, V_crack: 146 kN, h: 60 cm, V_Ed: 146 kN, l: 1 m}, expect: {coupling_beam.conventional: pass}}
  - {given: {ductility_class: DCH, V_crack: 146 kN, h: 60 cm, V_Ed: 147 kN, l: 1.8 m}, expect: {coupling_beam.conventional: pass}}
  - {given: {ductility_class: DCH, V_crack: 146 kN, h: 60 cm, V_Ed: 147 kN, l: 1.79 m}, expect: {coupling_beam.conventional: fail}}
  - {given: {M_Ed: 101 kNm, M_Rd: 100 kNm}, expect: {coupling_beam.bending: fail}}
  - {given: {M_Ed: 99 kNm, M_Rd: 200 kNm, V_analysis: -100 kN, l: 2 m}, expect: {coupling_beam.bending: pass}}
  - {given: {M_Ed: 98.9 kNm, M_Rd: 200 kNm, V_analysis: -100 kN, l: 2 m}, expect: {coupling_beam.bending: fail}}
  - given: {concrete: C30/37, steel: B400C, b: 20 cm, hoops: Ø6/250}
    expect: {coupling_beam.hoops.ratio: {status: pass, demand: 0.001095, capacity: 0.001131}}
  - {given: {concrete: C30/37, steel: B400C, b: 20 cm, hoops: Ø6/260}, expect: {coupling_beam.hoops.ratio: fail}}
  - {given: {h: 60 cm, cover: 20 mm, d_bw: 10 mm, d_top: 20 mm, d_bottom: 24 mm, d: 560 mm}, expect: {diagonal: false}}
  - {given: {h: 60 cm, cover: 20 mm, d_bw: 10 mm, d_top: 20 mm, d_bottom: 24 mm, d: 561 mm}, expect: {refused: at this depth}}
  - {given: {V_design: 101 kN, V_Rd_s: 200 kN, V_Rd_max: 100 kN}, expect: {coupling_beam.shear: fail}}
  - given: {ductility_class: DCL, V_Ed: 90 kN, d: 50 cm, d_top: 25 mm, d_bottom: 25 mm}
    expect: {V_design: 90.00 kN, s_w_max: 375.0 mm, coupling_beam.bars.most: not_applicable}
  - {given: {ductility_class: DCM, V_Ed: 90 kN, V_hinges: 50 kN, V_gravity: 0 kN}, expect: {V_design: 90.00 kN}}
  - {given: {ductility_class: DCH, zeta: -0.51, V_crack: 100 kN, V_design: 149 kN}, expect: {coupling_beam.shear.reversal: pass}}
  - {given: {ductility_class: DCH, zeta: -0.51, V_crack: 100 kN, V_design: 149.5 kN}, expect: {coupling_beam.shear.reversal: fail}}
  - {given: {ductility_class: DCH, zeta: -0.5}, expect: {coupling_beam.shear.reversal: not_applicable}}
  - {given: {rho_less: 0.0036, rho_min: 0.00362}, expect: {coupling_beam.bars.least: fail}}
  - {given: {mu_phi_beam: 9.8, rho_less: 0.0067, f_yd: 347.8 MPa, f_cd: 20 MPa}, expect: {rho_max: 0.01277}}
  - {given: {ductility_class: DCM, rho_max: 0.013, rho_more: 0.013, rho_less: 0.0065}, expect: {coupling_beam.bars.most: pass}}
  - {given: {ductility_class: DCM, rho_max: 0.013, rho_more: 0.0131, rho_less: 0.007}, expect: {coupling_beam.bars.most: fail}}
  - {given: {ductility_class: DCM, rho_max: 0.013, rho_more: 0.013, rho_less: 0.00649}, expect: {coupling_beam.bars.most: fail}}
  - {given: {ductility_class: DCH, d_top: 14 mm, d_bottom: 14 mm}, expect: {coupling_beam.bars.diameter: pass}}
  - {given: {ductility_class: DCH, d_top: 14 mm, d_bottom: 13.9 mm}, expect: {coupling_beam.bars.diameter: fail}}
  - {given: {ductility_class: DCH, h: 600 mm, d_bw: 6 mm, d_top: 22 mm, d_bottom: 32 mm}, expect: {s_w_max: 132.0 mm}}
  - {given: {ductility_class: DCH, h: 500 mm, d_bw: 6 mm, d_top: 25 mm, d_bottom: 32 mm}, expect: {s_w_max: 125.0 mm}}
  - {given: {ductility_class: DCH, h: 900 mm, d_bw: 6 mm, d_top: 25 mm, d_bottom: 32 mm}, expect: {s_w_max: 144.0 mm}}
  - {given: {ductility_class: DCH, h: 900 mm, d_bw: 8 mm, d_top: 32 mm, d_bottom: 32 mm}, expect: {s_w_max: 175.0 mm}}
  - {given: {ductility_class: DCM, h: 500 mm, d_bw: 6 mm, d_top: 25 mm, d_bottom: 32 mm}, expect: {s_w_max: 125.0 mm}}
  - {given: {ductility_class: DCM, h: 900 mm, d_bw: 6 mm, d_top: 25 mm, d_bottom: 32 mm}, expect: {s_w_max: 144.0 mm}}
  - {given: {ductility_class: DCM, h: 900 mm, d_bw: 10 mm, d_top: 18 mm, d_bottom: 32 mm}, expect: {s_w_max: 144.0 mm}}
  - {given: {ductility_class: DCM, h: 1000 mm, d_bw: 10 mm, d_top: 32 mm, d_bottom: 32 mm}, expect: {s_w_max: 225.0 mm}}
  - {given: {s_w_max: 132 mm, hoops: Ø6/132}, expect: {coupling_beam.hoops: pass}}
  - {given: {s_w_max: 132 mm, hoops: Ø6/133}, expect: {coupling_beam.hoops: fail}}
  - {given: {s_w_max: 132 mm, hoops: Ø5.9/100}, expect: {coupling_beam.hoops: fail}}
  - model:
      building: {T_C: 0.6 s}
      directions: [{id: x, q_0: 5.4, T_1: 1.33 s}]
      rc_walls: [{id: P, direction: x, steel_class: B, coupling_beams: [{id: lintel}]}]
    expect:
      - {at: [P, lintel], mu_phi_beam: 14.70}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, top_bars: 4Ø20.1}, expect: {refused: width of the beam}}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, top_bars: 5Ø12.1}, expect: {refused: width of the beam}}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, top_bars: 4Ø20}, expect: {diagonal: false}}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, top_bars: 5Ø12}, expect: {diagonal: false}}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, bottom_bars: 4Ø20.1}, expect: {refused: width of the beam}}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, bottom_bars: 5Ø12.1}, expect: {refused: width of the beam}}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, bottom_bars: 4Ø20}, expect: {diagonal: false}}
  - {given: {b: 20 cm, cover: 20 mm, d_bw: 10 mm, bottom_bars: 5Ø12}, expect: {diagonal: false}}
  - {given: {h: 60 cm, d: 60 cm}, expect: {refused: effective depth}}
  - {given: {h: 60 cm, d: 30 cm}, expect: {refused: effective depth}}
  - {given: {h: 60 cm, d: 59 cm}, expect: {diagonal: false}}
  - {given: {h: 60 cm, d: 31 cm}, expect: {diagonal: false}}
  - {given: {ductility_class: DCL, d: 800 mm, d_top: 12 mm, d_bottom: 16 mm}, expect: {s_w_max: 180.0 mm}}
  - {given: {ductility_class: DCL, d: 310 mm, d_top: 20 mm, d_bottom: 16 mm}, expect: {s_w_max: 232.5 mm}}
  - {given: {ductility_class: DCL, d: 330 mm, d_top: 20 mm, d_bottom: 16 mm}, expect: {s_w_max: 240.0 mm}}
  - {given: {h: 60 cm}, expect: {ultimate.takes: {N: 0.0000 kN}}}
