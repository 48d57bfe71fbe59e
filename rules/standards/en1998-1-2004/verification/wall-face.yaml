# Every masonry wall resists the earthquake on its face: as a strip from floor to floor, or else as the panel that its supports make it.
standard: en1998-1
entity: masonry_wall
source: EN 1996-1-1 6.3.1 and 6.4.2, with the partial factors of EN 1998-1 9.6(3)
confidence: secondary

functions:
  gamma_shaken:
    title: Partial factor for masonry in an earthquake
    clause: 9.6(3)
    of: {gamma_mode: ""}
    formula: max(gamma_M_seismic_min, gamma_M_seismic_share * gamma_mode)
  N_Rd_shaken:
    title: Vertical resistance at mid-height in an earthquake, for an eccentricity
    clause: en1996-1-1 6.1.2.1(2)
    of: {e: mm}
    unit: kN
    formula: Phi_m(e + h_ef_max / 450, h_ef_max / t_ef) * A * k_A * f_k / gamma_shaken(gamma_M)

values:
  f_xd1_shaken:
    title: Design flexural strength in an earthquake, failure parallel to the bed joints
    clause: 9.6(3)
    unit: MPa
    cases:
      - {title: The bond is not relied on under earth pressure, when: p_lasting > 0, formula: "0[MPa]"}
      - formula: f_xk1 / gamma_shaken(gamma_M_flexure)
  M_Rd_uncracked:
    title: Moment resistance of the strip in flexure, up to the failure of its worst pier
    clause: en1996-1-1 6.3.1(4)
    unit: kNm
    cases:
      - {when: l_net == 0, out_of_range: the openings take the whole length of the wall and leave no pier}
      - formula: (f_xd1_shaken * l / k_worst_pier + min(N_shaken, 0.15 * N_Rd_shaken(0[mm]) * l / k_worst_pier / l_net) / t) * Z
  M_Rd_cracked:
    title: Moment resistance of the strip with its load a third of the thickness off centre
    clause: en1996-1-1 6.4.2
    unit: kNm
    cases:
      - when: N_shaken_most <= N_Rd_shaken(t / 3)
        formula: max(0, N_shaken) * t / 3
      - {title: The wall cannot carry its load so far off centre, formula: "0[kNm]"}
  p_Rd_strip:
    title: Pressure that the wall takes as a strip from floor to floor
    clause: en1996-1-1 6.3.1(1)P
    unit: kN/m2
    formula: (max(M_Rd_uncracked, M_Rd_cracked) - M_shaken) * 8 / (l * h^2)

  W_Rd_shaken:
    entity: masonry_case
    title: Pressure that the panel takes beside the moment from the floors
    clause: en1996-1-1 6.3.1(1)P
    unit: kN/m2
    cases:
      - {when: by_flexure or spans == horizontally or M_shaken == 0, formula: W_Rd}
      - title: No vertical check adds the earthquake's pressure to that moment, so it takes its share here
        formula: W_Rd * (1 - M_shaken / (M_Rd1 * l_net)) if M_shaken < M_Rd1 * l_net else 0
  p_Rd_a:
    title: Pressure that the wall takes in an earthquake
    clause: en1996-1-1 6.3.1(1)P
    unit: kN/m2
    cases:
      - when: held_by_floors and (p_a + p_lasting <= p_Rd_strip or support == vertical and not (gabled and spans == two_ways) and any(c.speaks_for_earthquake for c in cases))
        formula: max(0, p_Rd_strip)
      - when: stands_for_top_storey
        out_of_range: the wall repeats up to the roof, and is too weak there as a strip; model the walls of the top storey
      - title: As a panel
        when: any(c.speaks_for_earthquake for c in cases)
        formula: min(c.W_Rd_shaken for c in cases if c.speaks_for_earthquake)
      - out_of_range: "no case tells the axial force in an earthquake: write a seismic one, or give the wall's loads"

checks:
  masonry.lateral.earthquake:
    title: The earthquake on the wall's face
    clause: 4.3.5.1(1)P
    also_under: masonry.seismic
    unit: kN/m2
    when: {that: seismic, otherwise: the model describes no earthquake}
    valid_if: {that: p_a + p_lasting <= p_Rd_a or construction != reinforced, otherwise: reinforced masonry (6.6) is not covered}
    require: p_a + p_lasting <= p_Rd_a
  masonry.lateral.earthquake_ties:
    title: Ties between the leaves in an earthquake
    clause: 4.3.5.1(1)P
    also_under: masonry.seismic
    when:
      - {that: given(t_outer), otherwise: the wall has one leaf}
      - {that: seismic, otherwise: the model describes no earthquake}
    require: n_wall_ties >= max(p_a * 1[m2] / F_wall_tie, n_ties_min)

# The figures are model-calculated, by tests/reference/wall_face.py.
examples:
  - title: A written seismic case without a pressure on the face does not hide it
    given: &wall
      {a_g: 0.25 g, S: 1.2, construction: unreinforced, t: 30 cm, l: 4 m, h: 3 m, unit_weight: 11 kN/m3, floors: timber, support: vertical,
       f_k: 4 MPa, f_xk1: 0.1 MPa, gamma_M: 2.4, cases: [{id: quake, situation: seismic, N_Ed: 30 kN, M_mid: -0.5 kNm, W_Ed: 0 kN/m2}]}
    expect:
      M_Rd_uncracked: 5.250 kNm
      M_Rd_cracked: 3.000 kNm
      masonry.lateral.earthquake: {status: fail, demand: 2.7225 kN/m2, capacity: 1.056 kN/m2}
  - title: A well loaded wall holds without its bond
    given: {<<: *wall, f_xk1: 0 MPa, cases: [{id: quake, situation: seismic, N_Ed: 130 kN, M_mid: 0 kNm}]}
    expect: {masonry.lateral.earthquake: {status: pass, capacity: 2.889 kN/m2}}
  - title: A heavily loaded one counts only a part of its load
    given: {<<: *wall, cases: [{id: a, situation: seismic, N_Ed: 500 kN, M_mid: 0 kNm}, {id: b, situation: seismic, N_Ed: 900 kN, M_mid: 0 kNm}]}
    expect: {M_Rd_uncracked: 22.61 kNm, M_Rd_cracked: 0.000 kNm, masonry.lateral.earthquake: pass}
  - {given: {<<: *wall, N_shaken_most: 626 kN}, expect: {M_Rd_cracked: 3.000 kNm}}
  - {given: {<<: *wall, N_shaken_most: 627 kN}, expect: {M_Rd_cracked: 0.000 kNm}}
  - {given: {<<: *wall, N_shaken: -200 kN}, expect: {M_Rd_cracked: 0.000 kNm, p_Rd_a: 0.000 kN/m2}}
  - {given: {<<: *wall, gamma_M_flexure: 1.8}, expect: {f_xd1_shaken: 0.06667 MPa}}
  - {given: {<<: *wall, construction: reinforced}, expect: {masonry.lateral.earthquake: out_of_range}}
  - {given: {<<: *wall, construction: reinforced, S_a: 0.5}, expect: {masonry.lateral.earthquake: pass}}
  - title: Earth pressure acts with the earthquake
    given: {<<: *wall, S_a: 0.2, p_lasting: 0.3 kN/m2}
    expect: {f_xd1_shaken: 0.000 MPa, masonry.lateral.earthquake: {status: fail, demand: 0.6300 kN/m2, capacity: 0.5556 kN/m2}}
  - {given: {<<: *wall, S_a: 0.2, p_lasting: 0.3 kN/m2, construction: reinforced}, expect: {masonry.lateral.earthquake: out_of_range}}
  - {given: {<<: *wall, S_a: 0.2, p_lasting: 0.3 kN/m2, support: E, cases: [{id: a, situation: seismic, N_Ed: 30 kN, M_mid: 0.5 kNm, W_Rd: 3 kN/m2}]}, expect: {p_Rd_a: 2.714 kN/m2}}
  - {given: {<<: *wall, cases: [{id: a, situation: persistent}, {id: b, situation: seismic, N_Ed: 30 kN, M_mid: 0 kNm, W_Rd: 9 kN/m2}]}, expect: {p_Rd_a: 1.167 kN/m2}}
  - title: A narrow pier has less resistance
    given: {<<: *wall, l: 0.2 m}
    expect: {M_Rd_cracked: 0.000 kNm}
  - title: Where the strip is too weak, the sides may help
    given: {<<: *wall, support: E, cases: [{id: a, situation: seismic, N_Ed: 30 kN, M_mid: 0 kNm, W_Rd: 3 kN/m2}, {id: b, situation: seismic, N_Ed: 40 kN, M_mid: 0 kNm, W_Rd: 4 kN/m2}]}
    expect: {masonry.lateral.earthquake: {status: pass, capacity: 3.000 kN/m2}}
  - {given: {<<: *wall, support: E, stands_for_top_storey: true, N_shaken: 30 kN}, expect: {masonry.lateral.earthquake: out_of_range}}
  - title: A design force of another situation does not hold the wall down
    given: {<<: *wall, cases: [{id: ULS, situation: persistent, N_Ed: 400 kN, M_mid: 0 kNm}]}
    expect: {masonry.lateral.earthquake: out_of_range}
  - {given: {t: 30 cm}, expect: {masonry.lateral.earthquake: not_applicable}}
  - title: A parapet on a roof falls, however the building is analysed
    model:
      building: &site {a_g: 0.25 g, S: 1.15, snow: false, wind: false, floor_moments: false, gravity_shear: false}
      storeys: [{id: top, height: 3.7 m}]
      masonry_walls: &parapet
        - &P
          {id: P, storey: top, construction: unreinforced, primary: false, A_trib: 0 m2, unit_weight: 18 kN/m3, t: 15 cm, l: 8 m, h: 1.4 m,
           floors: none, h_ef: 2.8 m, support: cantilever, f_k: 2.76 MPa, f_xk1: 0.1 MPa, gamma_M: 2, phi_inf: 1}
    expect: &falls [{at: [P], masonry.lateral.earthquake: fail}]
  - {model: {building: {<<: *site, seismic_analysis: none}, storeys: [{id: top, height: 3.7 m}], masonry_walls: *parapet}, expect: *falls}
  - {model: {building: {<<: *site, seismic_analysis: external}, storeys: [{id: top, height: 3.7 m}], masonry_walls: [{<<: *P, N_E: 0 kN}]}, expect: *falls}
  - title: A pier of 0.5 m that carries 2.5 m has a fifth of the bond of a solid wall
    given: {<<: *wall, l: 7.5 m, openings: [{offset: 1.5 m, width: 2 m, height: 2 m}, {offset: 4 m, width: 2 m, height: 2 m}]}
    expect: {M_Rd_uncracked: 2.906 kNm}
  - title: A wall that is open along its whole length
    given: {<<: *wall, l: 4 m, openings: [{width: 4 m, height: 2 m}]}
    expect: {masonry.lateral.earthquake: out_of_range}
  - title: The ties hold the unloaded leaf, which makes 0.5 x (3.3 + 2) / 2 kN/m2
    given: &cavity {<<: *wall, S_a: 0.5, t_outer: 100 mm, unit_weight_outer: 20 kN/m3, F_wall_tie: 0.5 kN, n_wall_ties: 2.5}
    expect: {masonry.lateral.earthquake_ties: {status: fail, utilisation: 1.060}}
  - {given: {<<: *cavity, n_wall_ties: 3}, expect: {masonry.lateral.earthquake_ties: pass}}
  - {given: {<<: *cavity, n_wall_ties: 1.9, F_wall_tie: 5 kN}, expect: {masonry.lateral.earthquake_ties: fail}}
  - {given: *wall, expect: {masonry.lateral.earthquake_ties: not_applicable}}
  - title: The floors' moment takes 0.5 kNm of the 5.25 kNm that a cantilever resists
    given: {<<: *wall, support: cantilever, E: 4000 MPa, phi_inf: 1}
    expect: {p_Rd_a: 0.2639 kN/m2}
  - {given: {N_shaken: -9 kN, N_shaken_most: 0 kN, t: 30 cm, l: 4 m, h: 3 m, f_k: 4 MPa, gamma_M: 2, floors: concrete, construction: unreinforced}, expect: {M_Rd_cracked: 0.000000 kNm}}
  - {entity: masonry_case, given: {by_flexure: true, spans: two_ways, M_shaken: 9 kNm, W_Rd: 2 kN/m2}, expect: {W_Rd_shaken: 2.00 kN/m2}}
  - {entity: masonry_case, given: {by_flexure: false, spans: two_ways, M_shaken: 9 kNm, M_Rd1: 1 kNm/m, l: 4 m}, expect: {W_Rd_shaken: 0.0000 kN/m2}}
