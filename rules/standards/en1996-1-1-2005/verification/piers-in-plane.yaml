# Each pier between openings under its own shear, moment and axial force from wind or earthquake.
standard: en1996-1-1
entity: pier_case
source: Pejović, lecture on a confined wall
confidence: secondary

values:
  l_pier_masonry:
    entity: pier
    title: Length of masonry between the pier's tie-columns
    unit: m
    formula: max(0, l_pier - sum(c.b_c * c.tie_share for c in tie_columns if pier_start <= c.offset <= pier_end))
  V_Rd_pier_ties:
    title: Shear resistance of the pier's tie-columns, which take all its net tension
    clause: 6.9.2(2)
    unit: kN
    formula: >-
      sum(c.tie_share * shear_without_links(c.t_c, c.b_c - c.a_c, c.A_s / 2, min(0, N_pier_least) / (2 * c.b_c * c.t_c), f_ck, f_cd, gamma_c)
      for c in tie_columns if pier.pier_start <= c.offset <= pier.pier_end)
  V_Rd_pier:
    title: Shear resistance of the pier
    unit: kN
    cases:
      - when: pier.tied_at_both_ends
        clause: 6.9.2(2)
        formula: >-
          shear_strength(max(0, N_pier_least) / pier.A_pier) / gamma_for_mode(gamma_M_shear) * t
          * min(pier.l_pier_masonry, l_c_pier if confined_shear_length == compressed else pier.l_pier) + V_Rd_pier_ties
      - {clause: 6.2(2), formula: "shear_over(N_pier_least, l_c_pier)"}

checks:
  masonry.shear.pier:
    title: Shear resistance of a pier between openings
    also_under: masonry.confined
    clause: 6.2(1)P
    when: &own {that: own_forces, otherwise: the pier has no forces of its own in this case}
    valid_if: &covered {that: construction != reinforced, otherwise: reinforced masonry (6.7) is not covered}
    require: V_Ed_pier <= V_Rd_pier or V_Ed_pier == 0
  masonry.shear.pier_bending:
    title: Bending in plane and axial force of a pier between openings
    also_under: masonry.confined
    clause: 6.2(5)
    when: *own
    valid_if: *covered
    require:
      - M_Ed_pier <= M_Rd_pier or M_Ed_pier == 0
      - {that: N_pier_least >= 0 or M_Rd_pier > 0, otherwise: the pier cannot hold its tension}
      - that: N_pier_most <= N_pier_mid or N_pier_most <= N_Rd_pier_mid
        otherwise: the pier cannot carry the axial force that the spandrels add

# The figures are model-calculated, by tests/reference/members.py.
examples:
  - title: Two piers of 1.5 m under 200 kN each, which the spandrel raises and lowers by 50 kN
    model:
      building: {snow: false, gravity_shear: false, floor_moments: false, seismic_analysis: external}
      types:
        wall: &wall
          {construction: unreinforced, l: 4 m, t: 30 cm, h: 2.7 m, floors: concrete, f_k: 3 MPa, gamma_M: 2.25, f_vk0: 0.2 MPa, f_b: 20 MPa,
           perpends: filled, mortar: general, N_G: 400 kN, G_wall: 0 kN, N_Q: 0 kN, N_E: 20 kN, V_E: 150 kN, M_E: 200 kNm,
           N_W: 0 kN, V_W: 9 kN, M_W: 9 kNm, W_k: 0 kN/m2, openings: [{offset: 1.5 m, width: 1 m, height: 2 m}]}
      masonry_walls:
        - id: W
          type: wall
          piers:
            - &pier {id: pier-1, N_E_pier: 50 kN, V_E_pier: 81 kN, M_E_pier: 60 kNm, M_E_pier_top: 40 kNm,
                     N_W_pier: 10 kN, V_W_pier: 4 kN, M_W_pier: 6 kNm, M_W_pier_top: 8 kNm}
            - {<<: *pier, id: pier-2, M_E_pier_top: 94 kNm}
        - id: lifted
          type: wall
          piers: [{<<: *pier, N_E_pier: 201 kN, M_E_pier: 0 kNm, M_E_pier_top: 0 kNm}, {<<: *pier, id: pier-2, V_E_pier: 0 kN, M_E_pier: 113 kNm}]
        - {id: pressed, type: wall, N_G: 1400 kN, piers: [{<<: *pier, N_E_pier: 100 kN}, {<<: *pier, id: pier-2, N_E_pier: 140 kN, M_E_pier: 1 kNm, M_E_pier_top: 0 kNm}]}
        - {id: leaning, type: wall, V_G: 10 kN, M_G: 0 kNm, piers: [*pier]}
        - id: tied
          type: wall
          construction: confined
          unit_group: 1
          concrete: C25/30
          steel: B500B
          piers: [*pier, {<<: *pier, id: pier-2}]
          tie_columns:
            - &tie {offset: 0.1 m, b_c: 20 cm, t_c: 30 cm, bars: 4Ø12}
            - {<<: *tie, offset: 1.4 m}
            - {<<: *tie, offset: 3.9 m}
        - {id: whole, type: wall}
    expect:
      - {at: [W, G+E], masonry.shear.piers: not_applicable}
      - at: [W, G+E, pier-1]
        l_c_pier: 1.050 m
        N_pier_most: 250.0 kN
        masonry.shear.pier: {status: pass, capacity: 82.00 kN}
        masonry.shear.pier_bending: {status: pass, demand: 60.00 kNm, capacity: 93.75 kNm}
      - {at: [W, G+E, pier-2], masonry.shear.pier: fail, masonry.shear.pier_bending: fail}
      - {at: [W, Ginf+W, pier-1], N_pier_least: 185.0 kN, V_Ed_pier: 6.000 kN, M_Ed_pier: 12.00 kNm, l_c_pier: 1.500 m}
      - {at: [W, Ginf, pier-1], masonry.shear.pier: not_applicable}
      - {at: [lifted, G+E, pier-1], l_c_pier: 0.000 m, masonry.shear.pier_bending: fail}
      - {at: [lifted, G+E, pier-2], l_c_pier: 0.000 m, masonry.shear.pier: pass}
      - {at: [pressed, G+E, pier-1], M_Rd_pier: 66.67 kNm}
      - {at: [pressed, G+E, pier-2], masonry.shear.pier_bending: fail}
      - {at: [leaning, G+E, pier-1], V_Ed_pier: 86.00 kN, M_Ed_pier: 70.00 kNm}
      - {at: [tied, G+E, pier-1], l_c_pier: 1.219 m, V_Rd_pier_ties: 50.22 kN, V_Rd_pier: 123.6 kN}
      - {at: [tied, G+E, pier-2], V_Rd_pier: 82.00 kN, M_Rd_pier: 93.75 kNm}
      - {at: [whole, G+E, pier-1], masonry.shear.pier_bending: not_applicable}
  - title: Tension of 50 kN over two tie-columns takes 0.15 x 0.4 MPa off the 0.517 MPa of each
    model:
      masonry_walls:
        - id: W
          <<: {t: 25 cm, l: 5 m, h: 3 m, concrete: C25/30, situation: persistent, f_E: 1, N_E: 0 kN, N_mid: 100 kN, N_top: 100 kN, N_bottom: 100 kN}
          openings: [{offset: 2 m, width: 1 m, height: 2 m}]
          piers: [{id: pier-1, N_E_pier: 100 kN}]
          tie_columns: [{id: a, offset: 0.125 m, b_c: 25 cm, t_c: 25 cm, a_c: 50 mm, A_s: 400 mm2, tie_share: 0.5}]
          cases: [{id: c}]
    expect: [{at: [W, pier-1], l_pier_masonry: 1.875 m}, {at: [W, c, pier-1], V_Rd_pier_ties: 11.43 kN}]
