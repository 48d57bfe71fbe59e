# Resistance to mainly vertical load, at the top, middle and bottom. Forces and moments are for the whole wall.
standard: en1996-1-1
entity: masonry_case
source: Pejović, lecture on a confined wall
confidence: confirmed

exports: [small_area]

inputs:
  phi_inf: {entity: masonry_wall, title: Final creep coefficient, range: [0, 5]}

functions:
  small_area:
    entity: masonry_wall
    title: Factor for a small cross-section
    symbol: k_A
    clause: 6.1.2.1(3)
    equation: "6.3"
    of: {area: m2}
    formula: min(1, 0.7 + 3 * area / 1[m2])

  creep:
    entity: masonry_wall
    title: Eccentricity from creep
    symbol: e_k
    clause: 6.1.2.2(1)
    of: {e: mm, ratio: ""}
    unit: mm
    cases:
      - when: ratio <= lambda_c
        clause: 6.1.2.2(2)
        formula: 0[mm]
      - when: e < t / 2
        equation: "6.8"
        formula: 0.002 * phi_inf * ratio * sqrt(t * e)
      - title: The load is outside the section without creep
        formula: 0[mm]

  u:
    entity: masonry_wall
    title: Argument of the buckling curve
    clause: Annex G
    equation: G.3, G.4
    of: {e: mm, ratio: ""}
    formula: (ratio * sqrt(f_k / E) - 0.063) / (0.73 - 1.17 * e / t)

  buckling:
    entity: masonry_wall
    title: Buckling curve
    clause: Annex G
    equation: G.1
    of: {e: mm, ratio: ""}
    cases:
      - when: e < t / 2
        formula: (1 - 2 * e / t) * exp(-(u(e, ratio)^2) / 2)
      - title: The load is outside the section
        formula: 0

  Phi_m:
    entity: masonry_wall
    title: Reduction factor at mid-height for an eccentricity before creep
    clause: 6.1.2.2(1)
    of: {e: mm, ratio: ""}
    formula: buckling(max(e + creep(e, ratio), 0.05 * t), ratio)

values:
  lambda_c:
    entity: building
    title: Slenderness of masonry up to which creep is ignored
    clause: 6.1.2.2(2)
    national: true
    range: [0, 100]
    formula: 15

  k_A:
    entity: masonry_wall
    title: Factor for a small cross-section
    clause: 6.1.2.1(3)
    equation: "6.3"
    formula: small_area(A)

  e_init:
    title: Initial eccentricity
    clause: 5.5.1.1(4)
    unit: mm
    formula: h_ef_d / 450

  e_top:
    title: Eccentricity at the top
    group: Eccentricity
    clause: 6.1.2.2(1)
    equation: "6.5"
    unit: mm
    cases:
      - when: M_top == 0
        formula: max(e_init, 0.05 * t)
      - formula: max(abs(M_top / N_top) + e_init, 0.05 * t)

  e_bottom:
    title: Eccentricity at the bottom
    group: Eccentricity
    clause: 6.1.2.2(1)
    equation: "6.5"
    unit: mm
    cases:
      - when: M_bottom == 0
        formula: max(e_init, 0.05 * t)
      - formula: max(abs(M_bottom / N_bottom) + e_init, 0.05 * t)

  e_m:
    title: Eccentricity of the loads at mid-height
    clause: 6.1.2.2(1)
    equation: "6.7"
    unit: mm
    cases:
      - when: M_mid == 0 and M_wind == 0
        formula: e_init
      - formula: (abs(M_mid) + abs(M_wind)) / abs(N_mid) + e_init

  slenderness_d:
    title: Slenderness ratio in this case
    group: Slenderness
    symbol: lambda
    clause: 5.5.1.4(1)P
    formula: h_ef_d / t_ef

  e_mk:
    title: Eccentricity at mid-height
    group: Eccentricity
    clause: 6.1.2.2(1)
    equation: "6.6"
    unit: mm
    formula: max(e_m + creep(e_m, slenderness_d), 0.05 * t)

  Phi_top:
    title: Reduction factor at the top
    clause: 6.1.2.2(1)
    equation: "6.4"
    may_be_given: true
    range: [0, 1]
    formula: max(0, 1 - 2 * e_top / t)

  Phi_mid:
    title: Reduction factor at mid-height
    clause: 6.1.2.2(1)
    may_be_given: true
    range: [0, 1]
    formula: buckling(e_mk, slenderness_d)

  Phi_bottom:
    title: Reduction factor at the bottom
    clause: 6.1.2.2(1)
    equation: "6.4"
    may_be_given: true
    range: [0, 1]
    formula: max(0, 1 - 2 * e_bottom / t)

  N_Rd_top:
    title: Vertical resistance at the top
    clause: 6.1.2.1(2)
    equation: "6.2"
    unit: kN
    formula: Phi_top * A * k_A * f_d

  N_Rd_mid:
    title: Vertical resistance at mid-height
    clause: 6.1.2.1(2)
    equation: "6.2"
    unit: kN
    formula: Phi_mid * A * k_A * f_d

  N_Rd_bottom:
    title: Vertical resistance at the bottom
    clause: 6.1.2.1(2)
    equation: "6.2"
    unit: kN
    formula: Phi_bottom * A * k_A * f_d

checks:
  masonry.vertical.top:
    title: Vertical resistance at the top
    clause: 6.1.2.1(1)P
    when: &general {that: vertical_method == general, otherwise: the simplified method of EN 1996-3 is chosen, instead: masonry.simplified}
    valid_if:
      - &unreinforced {that: construction != reinforced, otherwise: reinforced masonry (6.6) is not covered}
      - &area {that: "A >= 0.04[m2]", otherwise: the standard does not cover a plan area below 0.04 m2}
    require:
      - N_top <= N_Rd_top
      - {that: N_top >= 0, otherwise: the wall is in net tension}
      - {that: Phi_top > 0, otherwise: the load lies outside the section}

  masonry.vertical.mid:
    title: Vertical resistance at mid-height
    clause: 6.1.2.1(1)P
    when: *general
    hands_over: [{when: by_flexure and takes_pressure and W_Ed != 0, to: masonry.lateral.parallel}]
    valid_if:
      - *unreinforced
      - *area
      - {that: slenderness_d <= 27 or h_ef_max / t_ef <= 27 or sized_as_panel, otherwise: the slenderness is above 27}
    require:
      - N_mid <= N_Rd_mid
      - {that: N_mid >= 0, otherwise: the wall is in net tension}
      - {that: Phi_mid > 0, otherwise: the load lies outside the section}

  masonry.vertical.bottom:
    title: Vertical resistance at the bottom
    clause: 6.1.2.1(1)P
    when: *general
    valid_if: [*unreinforced, *area]
    require:
      - N_bottom <= N_Rd_bottom
      - {that: N_bottom >= 0, otherwise: the wall is in net tension}
      - {that: Phi_bottom > 0, otherwise: the load lies outside the section}

examples:
  - given: &wall {construction: unreinforced, t: 200 mm, l: 2 m, h: 3 m, floors: timber, f_k: 5 MPa, gamma_M_d: 2, N_Ed: 300 kN, M_top: 6 kNm, M_mid: -3 kNm, M_bottom: -9 kNm}
    expect: {e_init: 6.667 mm, Phi_top: 0.7333, Phi_mid: 0.6745, Phi_bottom: 0.6333, masonry.vertical.top: pass, masonry.vertical.mid: pass, masonry.vertical.bottom: pass}
  - {given: {<<: *wall, M_top: 0 kNm, M_mid: 0 kNm, M_bottom: 0 kNm, N_Ed: 900 kN}, expect: {masonry.vertical.top: {status: pass, utilisation: 1.000}, masonry.vertical.mid: {status: fail, utilisation: 1.206}, masonry.vertical.bottom: {status: pass, utilisation: 1.000}}}
  - {given: {<<: *wall, M_top: 0 kNm, M_mid: 0 kNm, M_bottom: 0 kNm, N_Ed: 901 kN}, expect: {masonry.vertical.top: fail, masonry.vertical.mid: fail, masonry.vertical.bottom: fail}}
  - {given: {<<: *wall, Phi_mid: 0.5, N_Ed: 500 kN}, expect: {masonry.vertical.mid: {status: pass, utilisation: 1.000}}}
  - {given: {<<: *wall, M_top: 0 kNm, M_mid: 0 kNm, M_bottom: 0 kNm, N_Ed: 0 kN}, expect: {masonry.vertical.top: pass, masonry.vertical.mid: pass, masonry.vertical.bottom: pass}}
  - {given: {<<: *wall, M_top: 0 kNm, M_mid: 0 kNm, M_bottom: 0 kNm, N_Ed: -0.1 kN}, expect: {masonry.vertical.top: fail, masonry.vertical.mid: fail, masonry.vertical.bottom: fail}}
  - {given: {<<: *wall, N_Ed: 0 kN}, expect: {masonry.vertical.top: fail, masonry.vertical.mid: fail, masonry.vertical.bottom: fail}}
  - {given: {<<: *wall, N_Ed: 30 kN}, expect: {N_Rd_top: 0.000 kN, N_Rd_mid: 0.000 kN, N_Rd_bottom: 0.000 kN, masonry.vertical.top: fail, masonry.vertical.mid: fail, masonry.vertical.bottom: fail}}
  - {given: {<<: *wall, construction: reinforced}, expect: {masonry.vertical.top: out_of_range, masonry.vertical.mid: out_of_range, masonry.vertical.bottom: out_of_range}}
  - {given: {<<: *wall, vertical_method: simplified}, expect: {masonry.vertical.top: not_applicable, masonry.vertical.mid: not_applicable, masonry.vertical.bottom: not_applicable}}
  # Least eccentricity and small sections
  - {given: {<<: *wall, M_top: 0 kNm, M_mid: 0 kNm, M_bottom: 0 kNm, h: 5.4 m}, expect: {e_top: 12.00 mm, e_bottom: 12.00 mm, e_m: 12.00 mm}}
  - {given: {<<: *wall, M_top: 0.3 kNm, M_mid: 0.3 kNm, M_bottom: 0.3 kNm}, expect: {e_top: 10.00 mm, e_mk: 10.00 mm, e_bottom: 10.00 mm}}
  - {given: {<<: *wall, M_top: 0 kNm, M_mid: 0 kNm, M_bottom: 0 kNm, l: 0.2 m, N_Ed: 10 kN}, expect: {k_A: 0.8200, N_Rd_top: 73.80 kN, N_Rd_mid: 61.17 kN, N_Rd_bottom: 73.80 kN, masonry.vertical.top: pass, masonry.vertical.mid: pass, masonry.vertical.bottom: pass}}
  - {given: {<<: *wall, l: 0.199 m}, expect: {masonry.vertical.top: out_of_range, masonry.vertical.mid: out_of_range, masonry.vertical.bottom: out_of_range}}
  # Creep and slenderness
  - {given: {<<: *wall, h: 3.01 m}, expect: {masonry.vertical.mid: {status: incomplete, missing: [phi_inf]}}}
  - {given: {<<: *wall, h: 4 m, phi_inf: 1.5, E: 3500 MPa}, expect: {Phi_mid: 0.3956}}
  - {given: {<<: *wall, h: 4 m, N_Ed: 30 kN}, expect: {masonry.vertical.mid: fail}}
  - {given: {<<: *wall, h: 5.4 m, phi_inf: 0, N_Ed: 200 kN, M_mid: 0 kNm}, expect: {masonry.vertical.mid: {status: pass, utilisation: 0.4661}}}
  - {given: {<<: *wall, h: 5.41 m, phi_inf: 0}, expect: {masonry.vertical.mid: out_of_range}}
  - {given: {<<: *wall, h: 4 m, phi_inf: 0.1, e_m: 95 mm}, expect: {e_mk: 95.55 mm, Phi_mid: 0.000174}}
  - {given: {<<: *wall, h: 4 m, e_m: 100 mm}, expect: {e_mk: 100.0 mm, Phi_mid: 0.000}}
  - title: Concrete floors keep the slenderness of this case within 27
    given: {<<: *wall, floors: concrete, h: 6 m, phi_inf: 0, M_mid: 0 kNm}
    expect: {slenderness_d: 22.50, masonry.vertical.mid: {status: pass, utilisation: 0.5314}}
  - {given: {<<: *wall, M_top: -6 kNm}, expect: {e_top: 26.67 mm}}
  - {given: {<<: *wall, N_Ed: -300 kN}, expect: {e_m: 16.67 mm}}
  # With pressure on the face
  - {given: {<<: *wall, W_Ed: -1.2 kN/m2}, expect: {M_wind: 2.700 kNm, Phi_mid: 0.5780}}
  - {given: {<<: *wall, W_Ed: 1.2 kN/m2, M_mid: 0 kNm, lateral_method: eccentricity}, expect: {e_m: 15.67 mm}}
  - {given: {<<: *wall, lateral_method: eccentricity}, expect: {masonry.vertical.mid: {status: incomplete, missing: [W_Ed]}}}
  - {given: {<<: *wall, M_wind: -3 kNm}, expect: {e_m: 26.67 mm}}
